steps:
  - confirm: Have Stop shown to every train at the foot of signal {signal}, until it is back at ON.
    asks: stop_shown
    id: signal-stuck-off.stop_shown
    about: "{signal}"
    done: Stop shown at the foot of signal {signal}
    rules: GR 3.68(1)(b)
    cites:
      - {text: SR 3.68.7, when: {signal.kind: [outer, home, routing, starter, last-stop, gate, shunt]}}
      - {text: GR 3.71(1)(a), when: {signal.kind: [warner, distant]}}
    records: [{discharges: stop_shown, about: "signal {signal}"}]
