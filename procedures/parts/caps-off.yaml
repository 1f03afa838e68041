steps:
  - confirm: "Remove the blocked-line reminder from {line.title}: caps, collars or the VDU's block."
    when: {line.capped: yes, line.blocked: no}
    asks: caps_removed
    about: "{line}"
    done: Blocked-line reminder removed from {line.title}
    rules: SR 3.38.5.2
    records: [{closes: cap, about: "{line.title}"}]
