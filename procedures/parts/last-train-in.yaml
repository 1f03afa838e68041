steps:
  - choose: >-
      Look at the Train Signal Register. Has the last train from {section} arrived complete, with
      the signals back at ON behind it?
    asks: last_train_in
    checks: route
    options:
      yes: The last train from {section} is in, complete
      no: {label: "It is not in, or I cannot be sure", when: {route.signal_is_off: no}}
    rules: GR 8.03
  - when: {last_train_in: no}
    end: No. The section to {section} is not clear until that train is in, complete.
    waits: yes
    outcome: not-now
