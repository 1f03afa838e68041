title: Automatic signal failure
says: "Automatic signals have failed: see GR 9.12"
group: not-covered
order: 63
words: [automatic block, "T/912"]
card: What has failed
steps:
  - use: not-covered
    with: {topic: a failure of automatic signals, subject: the automatic signals, rule: GR 9.12}
