title: End of a movement
card: See the train through
steps:
  - use: train-complete
  - end: The movement of train {train} is complete.
    outcome: train-passed
