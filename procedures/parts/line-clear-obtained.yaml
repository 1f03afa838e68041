steps:
  - choose: Have you obtained Line Clear from {section} for train {train}?
    asks: line_clear_obtained
    options: {yes: "Line Clear obtained from {section}", no: No Line Clear yet}
    rules: [GR 3.42(1), GR 3.42(2)(a), GR 3.70(3)]
  - when: {line_clear_obtained: no}
    end: No. Obtain Line Clear from {section} first.
    waits: yes
    outcome: not-now
