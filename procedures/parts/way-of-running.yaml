# Running through a loop, and stopping out of course.
steps:
  - when: {route.running_matters: yes}
    steps:
      - use: booked
      - when: {booked: through}
        unless: {line.kind: main}
        steps:
          - confirm: >-
              The turnout to {line.title} is sanctioned for {line.turnout_speed} km/h. The train must
              not exceed that.
            when: {route.slow_loop: no, route.no_running_through: no}
            asks: loop_speed
            about: "{route}"
            rules: SR 3.38.3
          - confirm: >-
              Train {train} may run through {line.title} at 10 km/h at most. Hand over any
              authority to proceed opposite the station building.
            when: {route.slow_loop: yes, route.no_running_through: no}
            asks: loop_speed
            about: "{route}"
            rules: [SR 3.38.3.1, SR 3.38.3.3]
          - confirm: Stop train {train} on {line.title}. Only then take its departure signals off.
            adds:
              - {text: No train may run through a goods loop with a 1 in 8.5 turnout., when: {route.slow_goods_loop: yes}}
              - {text: A train runs through a loop only on a signal that is off., when: {route.slow_goods_loop: no}}
            when: {route.no_running_through: yes}
            asks: stop_on_line
            rules: [SR 3.38.3.2, SR 3.38.3.1]
          - confirm: This station is not interlocked. Stop train {train} at the Outer before you admit it.
            when: {route.slow_loop: yes, station.interlocking: non-interlocked}
            asks: train_stopped
            unless: {train_stopped: yes}
            again: yes
            done: Train {train} is at a stand
            rules: [SR 3.38.3.1, SR 3.38.3.2]
      - when: {booked: out-of-course, station.signalling: two-aspect}
        steps:
          - confirm: Keep {route.keep_at_on} at ON, to stop train {train} out of course.
            when: {route.keep_at_on: yes}
            asks: kept_at_on
            rules: GR 3.48
          - confirm: >-
              There is no working Warner and no Starter. Keep the first Stop signal at ON until
              train {train} has stopped outside it.
            when: {route.keep_at_on: no}
            asks: train_stopped
            unless: {train_stopped: yes}
            again: yes
            done: Train {train} is at a stand
            rules: GR 3.48
