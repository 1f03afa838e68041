steps:
  - confirm: >-
      With no train signalled over point {point}, remove the clamps and padlocks from {point.ends} before it is worked. It is
      recorded as CLAMPED.
    adds:
      - {text: "Remove the collar from its {station.control}.", when: {point.cranked: yes, point.disconnected: no}}
    when: {point.clamped: yes}
    again: yes
    asks: clamps_released
    about: "{point}"
    done: Clamps removed from point {point}
    rules: [GR 3.38(1), SR 3.68.5]
    basis: inference
    records:
      - {releases: "{point}"}
      - {closes: cap, about: "point {point}", when: {point.cranked: yes, point.disconnected: no}}
