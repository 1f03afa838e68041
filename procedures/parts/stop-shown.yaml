steps:
  - confirm: Have Stop shown at the foot of signal {signal}, to every train, until it is back at ON.
    asks: stop_shown
    id: signal-stuck-off.stop_shown
    about: "{signal}"
    rules: [SR 3.68.7, GR 3.71(1)(a)]
    records: [{discharges: stop_shown, about: "signal {signal}"}]
