title: Block instrument failure
says: "Block instrument has failed: see GR 14.13"
group: not-covered
order: 60
words: [bell, token, line clear, block]
card: What has failed
steps:
  - use: not-covered
    with: {topic: a block instrument failure, subject: the block instrument, rule: GR 14.13}
