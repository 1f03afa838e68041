# An end was seen lying the wrong way. Working the point sends the run back to see it again.
card: Put the point right
steps:
  - when: {point.undeclared: yes, point.by_crank: no, point.disconnected: no}
    unless: {point.worked_by: hand}
    again: yes
    steps:
      - choose: How does the cabin show point {point}?
        asks: cabin_shows
        about: "{point}"
        options:
          wanted: It shows {point.wanted}, so the cabin and the ground disagree
          as-seen:
            label: It shows as I saw it, for it had not been set
            when: {point.set_again: no}
            records: [{withdraws: defective, about: "point {point}"}]
        rules: [GR 3.77(1), SR 3.38.7.1]
      - when: {cabin_shows: wanted}
        steps:
          - use: declare
            with: {gear: "point {point}", fault: defective, what: "end {end} lies against its indication"}
          - use: guard-points
  - when: {point.set_again: yes}
    steps:
      - use: declare
        when: {point.worked_by: motor, point.by_crank: no, point.disconnected: no}
        again: yes
        with: {gear: "point {point}", fault: will-not-set, what: it will not set from the cabin}
      - end: >-
          No authority. Point {point} has twice been seen lying the wrong way. Call S&T, and use a
          route that does not need it {point.wanted}, or start again when it can be set.
        outcome: no-authority
  - again: yes
    steps:
      - use: release-point
      - use: crank-point
        when: {point.by_crank: yes}
      - use: emergency-point
        when: {point.by_crank: no, point.track_failed: yes}
      - when: {point.by_crank: no, point.track_failed: no}
        steps:
          - use: track-seen-clear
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
                with: {point: "{point}", train: "{train}", route: "{route}", way_left: "{way}", passed_at_on: "{passed_at_on}"}
          - confirm: Have point {point} set {point.wanted} at the site.
            unless: {point.worked_by: motor, point.disconnected: no}
            asks: point_worked
            about: "{point}"
            rules: [GR 3.38(1), GR 3.77(2)]
            records: [{moves: "{point}"}]
