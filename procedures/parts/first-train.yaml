# with: way.
steps:
  - when: {route.reconnected: yes}
    screen_only: yes
    steps:
      - choose: >-
          S&T have reconnected {route.reconnected}. Is train {train} the first {signal.up_or_down} main
          line train since?
        asks: first_train
        options: {yes: It is the first since the reconnection, no: Another has run this way since}
        rules: Board order on reconnection
      - confirm: >-
          Show train {train} no green at the first Stop signal. Keep its departure signals at ON
          until it is on the berthing track.
        when: {first_train: yes, route.reception: yes}
        asks: no_green
        rules: Board order on reconnection
      - confirm: Keep signal {signal} at ON until train {train} is on the berthing track of {line.title}.
        when: {first_train: yes, route.departure: yes}
        asks: on_berthing_track
        done: Train {train} is on the berthing track
        rules: Board order on reconnection
