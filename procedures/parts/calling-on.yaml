# with: way.
steps:
  - choose: Take calling-on signal {signal.calling_on} OFF. Does it come OFF?
    asks: signal_cleared
    about: calling-on
    authorises: "{way}"
    options: {yes: "{signal.calling_on} taken OFF", no: "{signal.calling_on} stayed at ON"}
    rules: GR 3.45
    cites:
      - {text: GR 3.69(3)(c), when: {route.reception: yes, way: calling-on}}
      - {text: GR 3.70(4), when: {route.departure: yes}}
      - {text: GR 5.09(2), when: {way: obstructed}}
      - {text: Bhuli note b, when: {route.reception: yes, way: calling-on}}
  - when: {signal_cleared: yes}
    steps:
      - use: counter
        with: {counts: calling-on, reason: "calling-on for train {train}"}
      - use: see-through
      - end: Train {train} was passed on calling-on signal {signal.calling_on}.
        outcome: calling-on
