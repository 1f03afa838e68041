title: Defective shunt signal
says: Shunt signal will not clear
group: signals
order: 23
words: [shunting, indicator]
card: What has failed
steps:
  - choose: Which shunt signal?
    asks: signal
    among: signals
    where: {signal.kind: shunt}
    none: The station file has no shunt signal.
    rules: SR 3.14.1
  - use: confirm-defective
