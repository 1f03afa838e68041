title: Temporary single line working
says: "Single line working on a double line: see SR 6.02.1"
group: not-covered
order: 62
words: [TSL, wrong line, relief engine]
card: What has failed
steps:
  - use: not-covered
    with: {topic: temporary single line working, subject: double line working, rule: SR 6.02.1}
