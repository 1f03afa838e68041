# Gets each point to where the route needs it.
card: Get the route ready
steps:
  - confirm: >-
      Train {train} has Line Clear on another route, towards a signal stuck at off. Touch nothing
      until it is at a stand at {route.stops_at}.
    when: {route.diverted_on_the_run: yes}
    screen_only: yes
    again: yes
    asks: train_stopped
    done: Train {train} is at a stand
    rules: [SR 3.69.4, SR 3.68.5]
  - use: duties
  - when: {route.leaves_dead_line: yes}
    steps:
      - choose: There is a power block on {line.title}. Can train {train} leave with no electric stock at work?
        asks: not_electric
        options: {yes: It needs no overhead power, no: It is worked by electric traction}
        rules: SR 17.04.12
      - when: {not_electric: no}
        end: No. Electric stock does not move on {line.title} until the power block is cancelled.
        outcome: not-now
  - confirm: >-
      Overlap point {route.short_of} cannot be used. Train {train} must stop outside first, and again
      on {line.title}. Keep the Starter ahead at ON, and tell the loco pilot.
    when: {route.short_of: yes}
    asks: starter_kept_at_on
    rules: [GR 3.40(2), GR 3.77(2)]
    basis: inference
  - for_each: route.starters_ahead
    when: {route.reception: yes}
    where: {signal.fault: stuck-off}
    steps:
      - choose: >-
          {signal.title} {signal}, beyond {line.title}, is stuck at off. Use another line if you
          can. If not, how is the loco pilot warned?
        asks: starter_warning
        about: "{signal}"
        options:
          caution-order: Warned by caution order at the station in rear
          told: Told of it, and admitted only after a stop
        rules: SR 3.70.3
  - confirm: Starter {signal} serves several lines. See that every other train on them knows to stay.
    when: {route.departure: yes, signal.common: yes}
    asks: others_told
    rules: GR 5.12
    basis: inference
  - use: dead-telephones
  - use: warn-of-signals-ahead
  - for_each: route.points
    steps:
      - confirm: >-
          Point {point} is disconnected. Give S&T a memo that it must lie {point.wanted}, and get
          their permission to set and clamp it. For joint work, Engineering must agree too.
        when: {point.disconnected: yes}
        asks: st_permission
        about: "{point}"
        done: S&T permit point {point} to be set {point.wanted}
        rules: SR 3.51.7.1
        records: [{issues: position-memo}]
      - when: {point.clamped_against: yes}
        steps:
          - use: release-point
          - {use: track-seen-clear, unless: [{point.by_crank: yes}, {point.track_failed: yes}]}
          - confirm: Work point {point} to {point.wanted}.
            unless: [{point.by_crank: yes}, {point.track_failed: yes}]
            asks: point_worked
            about: "{point}"
            rules: GR 3.38(1)
            records: [{moves: "{point}"}]
      - when: {point.track_failed: yes, point.clamped: no}
        unless: [{point.by_crank: yes}, {point.disconnected: yes}]
        steps:
          - choose: Does point {point} already lie {point.wanted}?
            asks: point_in_place
            about: "{point}"
            options: {yes: "Point {point} lies {point.wanted}", no: "Point {point} must be worked"}
            rules: Appendix XI 4(c)(vii)
          - use: emergency-point
            when: {point_in_place: no}
      - when: {point.needs_cranking: yes}
        steps:
          - use: release-point
          - use: crank-ready
  - for_each: route.points
    where: {point.needs_cranking: yes}
    steps:
      - use: crank-at-site
