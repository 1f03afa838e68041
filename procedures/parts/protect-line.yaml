# After an arrival. A clamped point comes free on record before it is worked.
steps:
  - for_each: route.points_against
    where: {point.clamped: yes, point.disconnected: no}
    steps:
      - choose: >-
          Points must now be set against {line.title}. Must point {point}, which is CLAMPED
          {point.wanted}, be worked for that?
        asks: point_to_protect
        about: "{point}"
        options:
          keep: Point {point} stays clamped
          release:
            label: Clamps and any collar removed from point {point}, to work it
            when: {point.track_failed: no}
            records:
              - {releases: "{point}"}
              - {closes: cap, about: "point {point}", when: {point.cranked: yes}}
        rules: GR 3.38(2)
      - use: crank-point
        when: {point_to_protect: release, point.by_crank: yes}
        again: yes
        with: {position: "{point.opposite}"}
  - use: set-against
