steps:
  - confirm: Put out the light of signal {signal}. If need be, use paper over the glass, or a cross.
    adds:
      - {text: "Do it by day too, so that it is not lit at dusk.", when: {signal.kind: [warner, distant]}}
    asks: light_out
    id: signal-stuck-off.light_out
    about: "{signal}"
    done: Light of signal {signal} put out
    rules: GR 3.68(1)(a)
    cites:
      - {text: SR 3.68.7, when: {signal.kind: [outer, home, routing, starter, last-stop, gate, shunt]}}
      - {text: GR 3.71(1), when: {signal.kind: [warner, distant]}}
    records:
      - {discharges: light_out, about: "signal {signal}"}
      # The Stop signal above it is kept at ON, and stands in for a hand signal (GR 3.71(1)(b)).
      - {discharges: stop_shown, about: "signal {signal}", when: {signal.below: yes}}
