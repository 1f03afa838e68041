title: End of a movement
steps:
  - use: train-complete
  - end: The movement of train {train} is complete.
    outcome: train-passed
