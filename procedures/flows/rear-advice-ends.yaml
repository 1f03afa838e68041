title: End the advice to the rear
ends: {rear-advised: rear-advised}
card: What is to be recorded
steps:
  - when: {rear-advised.needed: yes}
    end: The advice stands while {rear-advised} is held at ON. It ends when you restore normal working.
    outcome: not-now
  - use: rear-told-of-repair
  - end: The advice to the rear has ended.
    outcome: recorded
