# Running through a loop, and stopping out of course.
steps:
  - when: {route.running_matters: yes}
    steps:
      - use: booked
      - when: {booked: through}
        unless: {line.kind: main}
        steps:
          - confirm: >-
              Train {train} must not exceed {line.turnout_speed} km/h on the turnout to
              {line.title}.
            why: That is the speed sanctioned for this turnout.
            when: {route.slow_loop: no, route.no_running_through: no}
            asks: loop_speed
            about: "{route}"
            done: "{line.turnout_speed} km/h at most on the turnout to {line.title}"
            rules: SR 3.38.3
          - confirm: >-
              Hand over any authority to proceed opposite the station building. Train {train} may
              run through {line.title} at 10 km/h at most.
            when: {route.slow_loop: yes, route.no_running_through: no}
            asks: loop_speed
            about: "{route}"
            done: 10 km/h at most through {line.title}
            rules: [SR 3.38.3.1, SR 3.38.3.3]
          - confirm: Stop train {train} on {line.title}. Only then take its departure signals OFF.
            adds:
              - {text: No train may run through a goods loop with a 1 in 8.5 turnout., when: {route.slow_goods_loop: yes}}
              - {text: A train may run through a loop only on a signal taken OFF., when: {route.slow_goods_loop: no}}
            when: {route.no_running_through: yes}
            asks: stop_on_line
            done: Train {train} is to stop on {line.title}
            rules: SR 3.38.3
            cites:
              - {text: SR 3.38.3.2, when: {route.slow_goods_loop: yes}}
              - {text: SR 3.38.3.1, when: {route.slow_goods_loop: no}}
          - confirm: Stop train {train} at the Outer before you admit it.
            why: This station is not interlocked, and the loop has a 1 in 8.5 turnout.
            when: {route.slow_loop: yes, station.interlocking: non-interlocked}
            asks: train_stopped
            unless: {train_stopped: yes}
            again: yes
            done: Train {train} is at a stand
            rules: SR 3.38.3
            cites:
              - {text: SR 3.38.3.2, when: {route.slow_goods_loop: yes}}
              - {text: SR 3.38.3.1, when: {route.slow_goods_loop: no}}
      - when: {booked: out-of-course, station.signalling: two-aspect}
        steps:
          - confirm: Keep {route.keep_at_on} at ON, to stop train {train} out of course.
            when: {route.keep_at_on: yes}
            asks: kept_at_on
            done: "{route.keep_at_on} kept at ON"
            rules: GR 3.48
          - confirm: Keep the first Stop signal at ON until train {train} has stopped outside it.
            why: There is no working Warner and no Starter to stop the train.
            when: {route.keep_at_on: no}
            asks: train_stopped
            unless: {train_stopped: yes}
            again: yes
            done: Train {train} is at a stand
            rules: GR 3.48
