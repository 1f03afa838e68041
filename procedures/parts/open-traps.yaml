# After a movement.
card: See the train through
steps:
  - for_each: route.closed_traps
    steps:
      - use: open-trap
