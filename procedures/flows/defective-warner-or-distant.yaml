title: Defective Warner or Distant
says: Warner or Distant is defective
group: signals
order: 22
words: [caution, dark, stuck]
card: What has failed
steps:
  - choose: Which signal?
    asks: signal
    among: signals
    where: {signal.kind: [warner, distant]}
    none: The station file has no Warner and no Distant.
    rules: [SR 3.68.1, GR 3.71]
  - use: symptom
  - carry_on: signal-failure
    with: {signal: "{signal}", what: it will not clear}
