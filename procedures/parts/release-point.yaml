steps:
  - confirm: >-
      Point {point} is recorded as CLAMPED. Take the clamps and padlocks off {point.ends}, and any
      collar off its {station.control}. Do not work it before then.
    when: {point.clamped: yes}
    again: yes
    asks: clamps_released
    about: "{point}"
    done: Clamps off point {point}
    rules: [GR 3.38(1), SR 3.68.5]
    basis: inference
    records: [{releases: "{point}"}]
