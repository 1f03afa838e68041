steps:
  - enter: >-
      Tell {rear-advised.told} that {rear-advised} is in order. Which train do they name as
      the last one warned?
    asks: last_train_warned
    about: "{rear-advised}"
    type: train
    done: "Rear told; last train warned: {value}"
    rules: [GR 3.69(2), GR 3.76]
    records: [{closes: rear-advised}]
