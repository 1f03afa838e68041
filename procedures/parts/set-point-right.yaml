# An end was seen lying the wrong way. Working the point sends the run back to see it again.
card: Set the point again
steps:
  - when: {point.fixed: yes}
    end: No authority. Point {point} is {point.fixed}, but does not lie so. Do not work it. Call S&T.
    outcome: no-authority
  - when: {point.undeclared: yes, point.by_crank: no, point.disconnected: no}
    unless: {point.worked_by: hand}
    again: yes
    steps:
      - choose: How does {station.desk} show point {point}?
        asks: cabin_shows
        about: "{point}"
        options:
          wanted: It shows {point.wanted}, which is not what I saw at the site
          as-seen:
            label: "It shows as I saw it: it had not been set"
            when: {point.set_again: no}
            records: [{withdraws: defective, about: "point {point}"}]
        rules: GR 3.77(1)
        cites:
          - {text: SR 3.38.7.1, when: {point.worked_by: motor}}
      - when: {cabin_shows: wanted}
        steps:
          - use: declare
            with: {gear: "point {point}", fault: defective, what: "point {end} lies against its indication"}
          - use: guard-points
  - when: {point.set_again: yes}
    steps:
      - use: declare
        when: {point.worked_by: motor, point.by_crank: no, point.disconnected: no}
        again: yes
        with: {gear: "point {point}", fault: will-not-set, what: "it will not set from {station.desk}"}
      - end: >-
          No authority. Point {point} was twice seen lying the wrong way. Call S&T. Use a route that
          does not need it {point.wanted}, or start again when it can be set.
        outcome: no-authority
  - again: yes
    steps:
      - confirm: Have any clamp that you have just put on {point.ends} removed, before the point is worked.
        why: You clamp at the site and record afterwards, so a clamp may be on that is not yet on record.
        unless: {point.clamped: yes}
        asks: no_clamp_on
        about: "{point}"
        done: No clamp is on point {point}
        rules: GR 3.38(1)
        basis: inference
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
              - choose: See that no train is signalled over point {point}, and nothing is on it. Then work it to {point.wanted} from {station.desk}. Does it set?
                asks: point_responded
                about: "{point}"
                options:
                  yes: {label: "Point {point} went to {point.wanted}", records: [{moves: "{point}"}]}
                  no: Point {point} did not set
                rules: SR 3.38.7.1
              - when: {point_responded: no}
                carry_on: motor-point-failure
                with: {point: "{point}", train: "{train}", route: "{route}", way_left: "{way}", passed_at_on: "{passed_at_on}"}
          - confirm: See that no train is signalled over point {point}, and nothing is on it. Then have it set {point.wanted} at the site.
            unless: {point.worked_by: motor, point.disconnected: no}
            asks: point_worked
            about: "{point}"
            done: Point {point} set {point.wanted} at the site
            rules: [GR 3.38(1), GR 3.77(2)]
            records: [{moves: "{point}"}]
