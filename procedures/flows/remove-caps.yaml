title: Take caps or collars off
says: Take caps or collars off
order: 53
ends: {cap: cap}
card: What is to be recorded
steps:
  - choose: Which?
    asks: cap
    among: open.cap
    none: No cap or collar is recorded.
    done: "{label}"
    rules: SR 3.38.5.2
  - confirm: Take the caps, collars or VDU block off {cap}.
    asks: caps_removed
    rules: SR 3.38.5.2
    records: [{closes: cap}]
  - end: The reminder is off {cap}.
    outcome: recorded
