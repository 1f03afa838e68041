steps:
  - choose: Is gate {gate} free of obstruction, and closed and locked against the road?
    asks: gate_closed
    about: "{gate}"
    options: {yes: "Gate {gate} is closed and locked", no: "Gate {gate} is open or obstructed"}
    rules: [GR 3.44, GR 3.38(1)(c)]
  - when: {gate_closed: no}
    end: No. Have gate {gate} cleared, closed and locked.
    waits: yes
    outcome: not-now
