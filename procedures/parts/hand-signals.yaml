steps:
  - for_each: route.hand_signalled
    steps:
      - use: post-person
  - when: {route.hand_signalled: yes, route.hand_signal_at_points: yes}
    steps:
      - enter: Post a second person at the points of route {route}, to show Proceed. Who is it?
        unless: {route.person_at_points: yes}
        asks: person_posted
        about: points
        type: person
        done: "{value} posted at the points"
        rules: GR 3.68(1)(c)
        cites:
          - {text: Bhuli panel 6, when: {station.operation: [panel, vdu]}}
          - {text: Bhuli lever frame 6, when: {station.operation: lever-frame}}
          - {text: Bhuli note a, when: {way: pre-warned}}
        basis: training
        records:
          - opens: posted
            about: points of {route.signal}
            with: {person: "{value}", place: "the points beyond signal {route.signal}", signal: "{route.signal}"}
      - confirm: >-
          Check that each is in place: {route.persons_posted}, {route.person_at_points} at the
          points. They show Proceed to train {train} on your word.
        asks: hand_signal
        about: foot-and-points
        done: Hand signallers in place, at the signal and at the points
        rules: GR 3.68(1)(b)
        cites:
          - {text: GR 3.69(3), when: {route.reception: yes}}
          - {text: GR 3.70(1), when: {route.departure: yes}}
          - {text: Bhuli panel 6, when: {station.operation: [panel, vdu]}}
          - {text: Bhuli lever frame 6, when: {station.operation: lever-frame}}
  - confirm: >-
      Check who is in place: {route.persons_posted}. Proceed is shown to train {train} on your word.
    when: {route.hand_signalled: yes, route.hand_signal_at_points: no}
    asks: hand_signal
    about: foot
    done: Hand signaller in place
    rules: GR 3.68(1)(b)
    cites:
      - {text: GR 3.69(3), when: {route.reception: yes}}
      - {text: GR 3.70(1), when: {route.departure: yes, signal.kind: starter}}
      - {text: GR 3.70(2), when: {route.needs_ticket: yes}}
      - {text: SR 3.70.1, when: {route.departure: yes}}
      - {text: SR 3.14.1, when: {route.is_shunt: yes}}
