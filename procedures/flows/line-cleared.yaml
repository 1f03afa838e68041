title: Clear a line
steps:
  - confirm: Check that {line.title} is now free of {what}.
    asks: line_cleared
    done: "Seen: {line.title} is free of {what}"
    rules: [SR 3.38.5.2, SR 5.19.2]
    records: [{closes: blocked}]
  - use: caps-off
  - end: "Recorded: {line.title} is free of {what}."
    outcome: recorded
