title: Clear a line
card: What is to be recorded
steps:
  - when: {blocked.cause: passed-at-on}
    steps:
      - confirm: Check that {what} no longer stands beyond signal {blocked.signal}, and that the points are sound.
        asks: overrun_cleared
        done: "Seen: nothing stands beyond signal {blocked.signal}"
        rules: SR 3.69.7
        basis: inference
        records: [{closes: blocked}]
      - end: That part of the yard is recorded as clear.
        outcome: recorded
  - confirm: Get written word, from whoever closed {line.title}, that it is safe for trains again.
    when: {blocked.cause: [traffic-block, unsafe]}
    asks: line_certified
    rules: GR 3.38(1)(c)
    basis: inference
  - confirm: Check that {line.title} is now free of {what}.
    asks: line_cleared
    done: "Seen: {line.title} is free of {what}"
    rules: [SR 3.38.5.2, SR 5.19.2]
    records: [{closes: blocked}]
  - use: caps-off
  - end: "Recorded: {line.title} is free of {what}."
    outcome: recorded
