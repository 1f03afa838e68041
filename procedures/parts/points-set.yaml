# with: way. For the points that no clamp, proof or cleared signal vouches for.
steps:
  - when: {route.points_need_checking: yes}
    steps:
      - choose: >-
          Are the points set for route {route}: {route.settings}? Facing points must be locked;
          trailing points too, if the interlocking needs it.
        asks: points_set
        about: "{route}"
        options:
          yes: The points are set for route {route}
          no: The points are not set for this route
          flashing:
            label: A motor point flashes, or will not set
            when: {route.has_working_motor_point: yes}
        rules: [GR 3.38(1), SR 3.38.1]
        cites:
          - {text: SR 3.38.7.1, when: {route.has_working_motor_point: yes}}
      - when: {points_set: no}
        end: No. With no other train signalled over them, or on them, set the points for route {route} ({route.settings}). {route.cautions}
        sets_points: yes
        waits: yes
        outcome: not-now
      - {use: doubt-points, when: {points_set: flashing}, with: {named_by: point}}
      - when: {points_set: flashing}
        carry_on: motor-point-failure
        with: {train: "{train}", route: "{route}", way_left: "{way}", passed_at_on: "{passed_at_on}"}
      - confirm: Have facing points {route.key_locked} key locked.
        why: >-
          At a crossing, outermost trailing points set against the first train's line do not count
          as an obstruction.
        when: {route.key_locked: yes}
        asks: keys_locked
        about: "{route}"
        done: Facing points {route.key_locked} key locked
        rules: [GR 3.38(1), GR 3.39, SR 3.38.2]
