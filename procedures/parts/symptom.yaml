# Goes on only if the trouble is that the signal cannot be taken OFF.
steps:
  - choose: What is wrong with signal {signal}?
    asks: symptom
    options:
      will-not-clear: Signal {signal} cannot be taken OFF
      wrong-aspect: Signal {signal} is dark, shows a wrong light, or flickers for 60 seconds
      stuck-off: Signal {signal} cannot be put back to ON
    rules: [SR 3.68.1, GR 3.74]
  - when: {symptom: stuck-off}
    carry_on: signal-stuck-off
    with: {signal: "{signal}"}
  - when: {symptom: wrong-aspect}
    unless: {signal.fault: defective, signal.declared_here: no, signal.undeclared: no}
    carry_on: signal-failure
    with: {signal: "{signal}", what: "it is dark, or its light is wrong or unsteady"}
  - when: {signal.fault: yes, signal.declared_here: no}
    screen_only: yes
    steps:
      - when: {signal.fault: defective}
        hears: [{opens: failure, about: "signal {signal}", with: {fault: defective, what: it cannot be taken OFF}}]
      - use: next-train-past-signal
