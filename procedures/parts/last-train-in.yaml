steps:
  - choose: >-
      Check the Train Signal Register. Has the last train from {section} arrived complete, with the
      signals back at ON behind it?
    asks: last_train_in
    checks: route
    options:
      yes: The last train from {section} arrived complete
      no: {label: "It has not arrived, or I am not sure", when: {route.signal_is_off: no}}
    rules: GR 8.03
  - when: {last_train_in: no}
    end: >-
      No. Wait until the last train from {section} has arrived complete. Until then the section is
      not clear.
    waits: yes
    outcome: not-now
