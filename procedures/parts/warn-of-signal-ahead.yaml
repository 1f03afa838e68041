steps:
  - enter: "{neighbour-defect.station} has a defective signal. On which of its lines will train {train} be received?"
    asks: line_ahead
    example: "2"
    done: "{neighbour-defect.station} will receive it on line {value}"
    rules: SR 3.69.1
  - confirm: Read the form through. If it is right, issue T/369(1) to train {train}.
    asks: warning_issued
    done: T/369(1) issued to train {train}
    rules: [SR 3.69.1, GR 3.69(2)]
    records:
      - {issues: t369-1}
      - {opens: neighbour-defect, with: {last_train: "{train}"}}
  - use: paper-in-hand
  - confirm: Hand T/369(1) to the loco pilot. Take a signature on the record copy.
    asks: warning_handed_over
    done: T/369(1) handed over and signed for
    rules: SR 3.69.1
