# with: way.
steps:
  - choose: Take off calling-on signal {signal.calling_on}. Does it clear?
    asks: signal_cleared
    about: calling-on
    authorises: "{way}"
    options: {yes: "{signal.calling_on} cleared", no: "{signal.calling_on} did not clear"}
    rules: [GR 3.45, GR 3.69(3)(c), GR 3.70(4), Bhuli note b]
  - when: {signal_cleared: yes}
    steps:
      - use: counter
        with: {counts: calling-on, reason: "calling-on for train {train}"}
      - use: see-through
      - end: Train {train} was passed on calling-on signal {signal.calling_on}.
        outcome: calling-on
