steps:
  - choose: Is {line.title} also clear {route.adequate_distance}?
    when: {station.terminal: no, route.panel_proved: no}
    asks: clear_beyond
    about: "{route}"
    options: {yes: The adequate distance is clear, no: The adequate distance is not clear}
    rules: [GR 3.40(1), GR 3.40(3), GR 3.40(4), SR 3.40.1]
