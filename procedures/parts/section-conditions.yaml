# What must hold before Line Clear is given. With a Home already off, the SM waits at the step.
steps:
  - use: last-train-in
  - choose: Has {section} reported the last train that you sent there as arrived complete?
    when: {section.track: single}
    asks: last_train_out
    options:
      yes: The last train to {section} is out of the section
      no: {label: "It is not reported, or I cannot be sure", when: {route.signal_is_off: no}}
    rules: GR 8.01
  - choose: Is the line from {section} clear as far as {section.approach}?
    unless: {last_train_out: no}
    asks: approach_clear
    options:
      yes: The line is clear that far
      no: {label: A train or an obstruction is there, when: {route.signal_is_off: no}}
    rules: GR 8.03
  - when: [{last_train_out: no}, {approach_clear: no}]
    end: No. Give {section} no Line Clear until the line is clear.
    waits: yes
    outcome: not-now
