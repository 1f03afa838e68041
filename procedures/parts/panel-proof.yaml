# The first part that is missing ends the proof, and the points are clamped.
card: Check the indications
steps:
  - choose: With route {route} set on {station.desk}, is the whole route lit?
    asks: panel_proof
    about: route-lit
    options: {yes: The route is lit, no: "The route is not lit, or there is no such light"}
    rules: Bhuli panel 5
    basis: training
  - choose: "Does {station.desk} show these points set and locked: {route.settings}?"
    when: {panel_proof: yes}
    asks: panel_proof
    about: points-locked
    options: {yes: The points show set and locked, no: A point does not show set and locked}
    rules: Bhuli panel 5
    basis: training
  - when: {panel_proof: yes}
    steps:
      - choose: Is every point indication steady?
        asks: panel_proof
        about: none-flashing
        options: {yes: No point is flashing, no: A point is flashing}
        rules: Bhuli panel 5
        basis: training
      - when: {panel_proof: no, route.has_working_motor_point: yes}
        steps:
          - {use: doubt-points, with: {named_by: flashing_point}}
          - choose: Which point is flashing? From now, do not trust {station.desk} for it.
            asks: flashing_point
            among: route.points
            where: {point.worked_by: motor}
            done: Point {value} is flashing
            rules: Appendix XI Dos 9
          - use: declare
            with: {gear: "point {flashing_point}", fault: defective, what: its indication flashes}
          - {use: guard-points, with: {point: "{flashing_point}"}}
  - choose: Does {station.desk} show the crank handle in?
    when: {panel_proof: yes}
    asks: panel_proof
    about: handle-in
    options: {yes: The crank handle shows in, no: The crank handle does not show in}
    rules: Bhuli panel 5
    basis: training
  - choose: Do the whole route, {line.title} and the overlap show clear, and are they clear?
    when: {panel_proof: yes}
    asks: panel_proof
    about: track-clear
    options: {yes: The route and the overlap are clear, no: Some part shows occupied}
    rules: [Bhuli panel 5, Bhuli panel 6, GR 3.38(1)(c)]
    cites:
      - {text: GR 3.40(1), when: {route.reception: yes}}
    basis: training
