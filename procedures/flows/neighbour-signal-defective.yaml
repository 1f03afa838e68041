title: Defective signal at the station ahead
says: The station ahead advises a defective signal
group: signals
order: 26
words: [rear, neighbour, advice, "T/369(1)", warn]
steps:
  - choose: Which station has advised you?
    asks: section
    among: sections
    rules: GR 3.69(1)
  - enter: Which signals are defective? Give the number and description of each.
    asks: signals_ahead
    example: S2 Down Home
    done: "Defective at {section}: {value}"
    rules: SR 3.69.1
  - choose: Is the signal at ON, or stuck at off?
    asks: state_ahead
    options:
      defective: It is at ON
      stuck-off: "It is stuck at off, so each train needs a paper line clear ticket too"
    rules: SR 3.69.5
  - enter: Acknowledge the advice now. Which train do you name as the first that you will warn?
    asks: first_train_warned
    type: train
    done: "Acknowledged; first train to be warned: {value}"
    rules: GR 3.69(2)
    records:
      - opens: neighbour-defect
        with:
          section: "{section}"
          signals: "{signals_ahead}"
          what: "{signals_ahead} {state_ahead}"
          fault: "{state_ahead}"
          first_train: "{value}"
      - {diary: "{section} advises {signals_ahead} {state_ahead}. First train to be warned: {value}."}
  - end: The advice is recorded. Warn each train for {section} on T/369(1), from the first screen.
    outcome: recorded
