title: Clear a line
says: A blocked line is clear again
order: 51
words: [left, departed, gone, power block cancelled]
ends: {blocked: blocked}
card: What is to be recorded
steps:
  - choose: Which has gone?
    asks: blocked
    among: open.blocked
    none: No line is recorded as blocked.
    done: "{label}"
    rules: SR 3.38.5.2
  - carry_on: line-cleared
    with: {blocked: "{blocked}", line: "{blocked.line}", what: "{blocked.what}"}
