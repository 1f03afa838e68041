title: Defective Outer or Routing signal
says: Outer or Routing signal will not clear
group: signals
order: 21
words: [reception, red, dark]
card: What has failed
steps:
  - choose: Which signal?
    asks: signal
    among: signals
    where: {signal.kind: [outer, routing]}
    none: The station file has no Outer and no Routing signal.
    rules: [SR 3.68.1, GR 3.69(1)]
  - use: confirm-defective
