title: Total interruption of communication
says: "All communication is lost: see SR 6.02.3, 6.02.4"
group: not-covered
order: 61
words: [telephone, TIC, "T/602"]
card: What has failed
steps:
  - use: not-covered
    with: {topic: a total interruption of communication, subject: communication, rule: SR 6.02}
