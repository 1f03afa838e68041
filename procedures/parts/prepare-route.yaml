# Gets each point to where the route needs it.
card: Get the route ready
steps:
  - confirm: >-
      Touch nothing yet. If you took a signal OFF for train {train}, or gave it Line Clear, take that
      back and see the train at a stand.
    adds:
      - text: Its loco pilot must acknowledge that the signal is back at ON.
        when: {route.departure: yes}
    why: An earlier step told you to do so for another route, and you may have done it.
    when: {train.may_be_permitted: yes}
    screen_only: yes
    asks: permission_withdrawn
    about: "{route}"
    done: Nothing lets train {train} move on its earlier route
    rules: GR 3.36(2)
    basis: inference
  - confirm: 'Keep to what the route control chart says of route {route.name}: "{route.remarks}"'
    why: These are the chart's own words. The program does not check them.
    when: {route.remarks: yes}
    screen_only: yes
    asks: remarks_read
    about: "{route}"
    done: The chart's remarks on route {route.name} are kept to
    rules: GR 3.38(1)
    basis: inference
  - use: line-clear-state
  - confirm: >-
      Touch nothing until train {train} is at a stand at {route.stops_at}. It has Line Clear towards a
      signal stuck at OFF, and this route is not secured for it.
    when: {route.diverted_on_the_run: yes}
    screen_only: yes
    again: yes
    asks: train_stopped
    done: Train {train} is at a stand
    rules: [SR 3.69.4, SR 3.68.5]
  - {use: safe-in-rear, when: {route.departure: yes, route.has_line: no}}
  - use: duties
  - when: {route.leaves_dead_line: yes}
    steps:
      - choose: >-
          Can train {train} leave with no electric stock at work? There is a power block on
          {line.title}.
        asks: not_electric
        options: {yes: It needs no overhead power, no: It is worked by electric traction}
        rules: SR 17.04.12
      - when: {not_electric: no}
        end: No. Move no electric stock on {line.title} until the power block is cancelled.
        outcome: not-now
  - confirm: >-
      Keep the Starter ahead at ON, and tell the loco pilot: overlap point {route.short_of} cannot
      be used. Stop train {train} outside first, and again on {line.title}.
    when: {route.short_of: yes}
    asks: starter_kept_at_on
    done: Starter ahead kept at ON; train to stop outside and on {line.title}
    rules: [GR 3.40(2), GR 3.77(2)]
    basis: inference
  - for_each: route.starters_ahead
    when: {route.reception: yes}
    where: {signal.fault: stuck-off}
    steps:
      - choose: >-
          Use another line if you can: {signal.title} {signal}, beyond {line.title}, is stuck at
          OFF. If you cannot, how is the loco pilot warned?
        asks: starter_warning
        about: "{signal}"
        options:
          caution-order: Warned by caution order at the station in rear
          told: Told of it, and admitted only after a stop
        rules: SR 3.70.3
  - confirm: See that every other train at common Starter {signal} knows that it must not move.
    why: The Starter serves several lines, so a train on any of them could take it as its own.
    when: {route.departure: yes, signal.common: yes}
    asks: others_told
    done: Other trains at Starter {signal} know that they must not move
    rules: GR 5.12
    basis: inference
  - use: dead-telephones
  - use: warn-of-signals-ahead
  - for_each: route.points
    steps:
      - confirm: >-
          Give S&T a memo that disconnected point {point} is needed {point.wanted}. Get their
          permission to set and clamp it. For joint work, get Engineering's too.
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
          - confirm: See that no train is signalled over point {point}, and nothing is on it. Then work it to {point.wanted}.
            unless: [{point.by_crank: yes}, {point.track_failed: yes}]
            asks: point_worked
            about: "{point}"
            done: Point {point} worked to {point.wanted}
            rules: GR 3.38(1)
            records: [{moves: "{point}"}]
      - when: {point.track_failed: yes, point.clamped: no}
        unless: [{point.by_crank: yes}, {point.disconnected: yes}, {point.fixed: yes}]
        steps:
          - choose: Is point {point} already {point.wanted}?
            asks: point_in_place
            about: "{point}"
            options: {yes: "Point {point} is already {point.wanted}", no: "Point {point} must be worked"}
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
