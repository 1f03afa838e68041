title: Remove caps or collars
says: Remove caps or collars
order: 53
words: [take caps or collars off]
ends: {cap: cap}
card: Remove the reminder
steps:
  - choose: Which cap or collar?
    asks: cap
    among: open.cap
    none: No cap or collar is recorded.
    done: "{label}"
    rules: SR 3.38.5.2
  - confirm: Remove the caps, collars or VDU block from {cap}.
    asks: caps_removed
    done: Caps, collars or VDU block removed from {cap}
    rules: SR 3.38.5.2
    records: [{closes: cap}]
  - end: The reminder is removed from {cap}.
    outcome: recorded
