steps:
  - use: no-train-coming
  - when: {route.reception: yes}
    steps:
      - choose: Is train {train} the only train being admitted now?
        adds: [{text: "{route.other_trains}", when: {route.other_trains: yes}}]
        asks: only_train
        about: "{route}"
        among: route.alongside
        options:
          yes: It is the only train being admitted
          no: Another is being admitted, on a route not listed here
        done: Another train is admitted on route {value}, as the SWR allow
        rules: GR 3.47
        cites:
          - {text: GR 3.47.1, when: {route.other_trains: yes}}
      - when: {only_train: no}
        end: >-
          No. Admit one train at a time. Wait until the other has stopped or cleared the station,
          with its signals back at ON.
        waits: yes
        outcome: not-now
      - choose: "Have you taken the precautions in the working rules? {route.precautions}"
        when: {route.precautions: yes}
        asks: precautions_taken
        about: "{route}"
        options:
          yes: Precautions in the working rules taken
          no: It is too late, or they are not yet taken
        rules: [SR 3.47, GR 3.47.1]
      - when: {precautions_taken: no}
        end: No. Take them first, or wait until the other train has stopped or cleared the station.
        waits: yes
        outcome: not-now
