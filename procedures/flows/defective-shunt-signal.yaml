title: Defective shunt signal
says: Shunt signal cannot be taken OFF
group: signals
order: 23
words: [will not clear, shunting, indicator]
card: The signal and the train
steps:
  - choose: Which shunt signal?
    asks: signal
    among: signals
    where: {signal.kind: shunt}
    none: The station file has no shunt signal.
    rules: SR 3.14.1
  - use: confirm-defective
