# with: way.
steps:
  - when: {route.reconnected: yes}
    screen_only: yes
    steps:
      - choose: >-
          Is train {train} the first {signal.up_or_down} main line train since S&T reconnected
          {route.reconnected}?
        asks: first_train
        options: {yes: The first train since the reconnection, no: Another train has run this way since}
        rules: Board order on reconnection
      - confirm: >-
          Show train {train} no green at the first Stop signal. Keep its departure signals at ON
          until it is on the berthing track.
        when: {first_train: yes, route.reception: yes}
        asks: no_green
        done: No green shown; departure signals kept at ON
        rules: Board order on reconnection
      - confirm: Keep signal {signal} at ON until train {train} is on the berthing track of {line.title}.
        when: {first_train: yes, route.departure: yes}
        asks: on_berthing_track
        done: Train {train} is on the berthing track
        rules: Board order on reconnection
