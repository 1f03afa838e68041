steps:
  - confirm: "Take the blocked-line reminder off {line.title}: caps, collars or the VDU's block."
    when: {line.capped: yes, line.blocked: no}
    asks: caps_removed
    about: "{line}"
    done: Blocked-line reminder off {line.title}
    rules: SR 3.38.5.2
    records: [{closes: cap, about: "{line.title}"}]
