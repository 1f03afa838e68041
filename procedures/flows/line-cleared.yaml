title: Clear a line
card: Clear the line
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
  - confirm: Get it in writing, from whoever closed {line.title}, that it is safe for trains again.
    when: {blocked.cause: [traffic-block, unsafe]}
    asks: line_certified
    done: "Certified safe in writing: {line.title}"
    rules: GR 3.38(1)(c)
    basis: inference
  - confirm: Check that {line.title} is now free of {what}.
    asks: line_cleared
    done: "Seen: {line.title} is free of {what}"
    rules: SR 5.19.2
    cites:
      - {text: SR 3.38.5.2, when: {station.operation: [panel, vdu]}}
    records: [{closes: blocked}]
  - use: caps-off
  - end: "Recorded: {line.title} is free of {what}."
    outcome: recorded
