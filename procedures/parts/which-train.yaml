steps:
  - enter: Which train? Give its number or name.
    asks: train
    type: train
    done: Train {value}
    rules: GR 3.38(1)
