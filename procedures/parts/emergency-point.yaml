steps:
  - use: track-seen-clear
  - confirm: >-
      See that no train is signalled over point {point}. Then work it with the emergency point
      button.
    asks: point_worked
    about: "{point}"
    done: Point {point} worked with the emergency point button
    rules: Appendix XI 4(c)(vii)
    records:
      - {moves: "{point}"}
      - {diary: "Point {point} worked by emergency operation, after it was seen clear."}
  - use: counter
    with: {counts: emergency-point, always: "yes", reason: "point {point} worked with its track failed"}
