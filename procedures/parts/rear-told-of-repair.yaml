steps:
  - enter: >-
      Tell {rear-advised.told} that {rear-advised} is rectified. Which is the last train that they
      warned?
    asks: last_train_warned
    about: "{rear-advised}"
    type: train
    done: "Rear told; last train warned: {value}"
    rules: [GR 3.69(2), GR 3.76]
    records: [{closes: rear-advised}]
