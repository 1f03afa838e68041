title: Intermediate Block signal failure
says: "Intermediate Block signal has failed: see GR 3.75"
group: not-covered
order: 64
words: [IB, IBS]
card: What has failed
steps:
  - use: not-covered
    with: {topic: a defective Intermediate Block signal, subject: the Intermediate Block signal, rule: GR 3.75}
