# An end was seen lying the wrong way. Working the point sends the run back to see it again.
steps:
  - when: {point.set_again: yes}
    end: >-
      No authority. Point {point} has twice been seen lying the wrong way. Call S&T, and use a
      route that does not need it {point.wanted}.
    outcome: no-authority
  - when: {point.worked_by: rodding, point.fault: no}
    carry_on: defective-points
    with:
      point: "{point}"
      trouble: not-set
      train: "{train}"
      route: "{route}"
  - again: yes
    steps:
      - use: release-point
      - use: crank-point
        when: {point.by_crank: yes}
      - use: emergency-point
        when: {point.by_crank: no, point.track_failed: yes}
      - when: {point.by_crank: no, point.track_failed: no}
        steps:
          - when: {point.worked_by: motor, point.disconnected: no}
            steps:
              - choose: Work point {point} to {point.wanted} from the cabin. Does it go over?
                asks: point_responded
                about: "{point}"
                options:
                  yes: {label: "Point {point} went to {point.wanted}", records: [{moves: "{point}"}]}
                  no: Point {point} did not go over
                rules: SR 3.38.7.1
              - when: {point_responded: no}
                carry_on: motor-point-failure
                with: {point: "{point}", train: "{train}", route: "{route}"}
          - confirm: Have point {point} set {point.wanted} at the site.
            unless: {point.worked_by: motor, point.disconnected: no}
            asks: point_worked
            about: "{point}"
            rules: [GR 3.38(1), GR 3.77(2)]
            records: [{moves: "{point}"}]
