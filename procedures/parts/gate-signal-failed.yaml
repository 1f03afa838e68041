steps:
  - {use: guard-section, with: {gear: "signal {signal}"}}
  - confirm: >-
      Work gate {signal.gates} as non-interlocked. Give each departing train a caution order for it,
      and have {section} do the same.
    asks: far_end_told
    done: Gate {signal.gates} non-interlocked; caution orders from both ends
    rules: [Appendix II, GR 3.73]
    records: [{discharges: far_end_told, about: "signal {signal}"}]
