steps:
  - {use: section-gates, when: {section.unproved_gate: yes}}
  - choose: Have you obtained Line Clear from {section} for train {train}?
    asks: line_clear_obtained
    options: {yes: "Line Clear obtained from {section}", no: No Line Clear yet}
    rules: GR 8.01
    cites:
      - {text: GR 3.42(1), when: {section.track: double}}
      - {text: GR 3.42(2)(a), when: {section.track: single}}
      - {text: GR 3.70(3), when: {way: written}}
  - when: {line_clear_obtained: no}
    end: No. Obtain Line Clear from {section} first.
    waits: yes
    outcome: not-now
