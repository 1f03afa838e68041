# All that must hold before the route's own signal is taken off.
steps:
  - use: clamp-ends
    with: {way: signal}
  - use: points-set
    with: {way: signal}
  - use: line-clear
    with: {way: signal}
  - use: gates
    with: {way: signal}
  - use: line-clear-obtained
    when: {route.enters_section: yes}
  - use: way-of-running
  - when: {route.reception: yes, station.terminal: no}
    steps:
      - choose: Is train {train} already at a stand outside signal {route.waits_outside}?
        asks: train_stopped
        options: {yes: "Train {train} is at a stand", no: "Train {train} is still approaching"}
        rules: [GR 3.40(1), GR 3.40(2)]
      - when: {train_stopped: no}
        steps:
          - use: clear-beyond
            when: {route.may_run_in: yes}
          - confirm: >-
              Not yet: route {route} does not have its adequate distance clear. Keep the signal
              at ON until train {train} has stopped outside signal {route.waits_outside}.
            when: [{route.may_run_in: no}, {clear_beyond: no}]
            again: yes
            asks: train_stopped
            done: Train {train} is at a stand
            rules: [GR 3.40(1), GR 3.40(2)]
