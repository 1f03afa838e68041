steps:
  - enter: >-
      On which line will {neighbour-defect.station} receive train {train}? Defective there:
      {neighbour-defect.signals}.
    asks: line_ahead
    about: "{neighbour-defect}"
    example: "2"
    done: "{neighbour-defect.station} will receive it on line {value}"
    rules: SR 3.69.1
  - confirm: Read the form. If it is correct, issue T/369(1) to train {train}.
    asks: warning_issued
    about: "{neighbour-defect}"
    done: T/369(1) issued to train {train}
    rules: [SR 3.69.1, GR 3.69(2)]
    records: [{issues: t369-1}]
  - use: paper-in-hand
  - confirm: Hand T/369(1) to the loco pilot of train {train}. Get the record copy signed.
    asks: warning_handed_over
    about: "{neighbour-defect}"
    done: T/369(1) handed over and signed for
    rules: SR 3.69.1
    records: [{opens: neighbour-defect, with: {last_train: "{train}"}}]
