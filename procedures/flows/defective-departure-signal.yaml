title: Defective departure signal
says: Starter or Last Stop signal cannot be taken OFF
group: signals
order: 20
words: [will not clear, advanced starter, LSS, despatch, ticket, PLCT, "1425", red, dark]
card: The signal and the train
paper: {signal_cleared: no}
steps:
  - choose: Which signal?
    asks: signal
    among: signals
    where: {signal.kind: [starter, last-stop]}
    none: The station file has no departure signal.
    rules: [SR 3.68.1, GR 3.70]
  - use: confirm-defective
