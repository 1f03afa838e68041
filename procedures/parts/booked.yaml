steps:
  - choose: Is train {train} to stop here?
    asks: booked
    options:
      stops: Booked to stop
      through: It is to run through
      out-of-course: A through train or goods train that must be stopped
    rules: SR 3.38.3
    cites:
      - {text: GR 3.43, when: [{signal.kind: warner}, {signal.warners: yes}]}
      - {text: GR 3.48, when: {station.signalling: two-aspect}}
      - {text: SR 3.48, when: {station.signalling: two-aspect}}
