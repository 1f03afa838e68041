steps:
  - confirm: Have point {point} protected. Keep every signal over it at ON until it is rectified.
    asks: points_protected
    done: Point {point} protected; its signals kept at ON
    rules: [GR 3.77(1), GR 3.77(2)]
  - use: report
    with: {gear: "point {point}"}
