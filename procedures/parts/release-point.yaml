steps:
  - confirm: >-
      Point {point} is recorded as CLAMPED. Take the clamps and padlocks off {point.ends} before it
      is worked.
    adds:
      - {text: "Take the collar off its {station.control}.", when: {point.cranked: yes, point.disconnected: no}}
    when: {point.clamped: yes}
    again: yes
    asks: clamps_released
    about: "{point}"
    done: Clamps off point {point}
    rules: [GR 3.38(1), SR 3.68.5]
    basis: inference
    records:
      - {releases: "{point}"}
      - {closes: cap, about: "point {point}", when: {point.cranked: yes, point.disconnected: no}}
