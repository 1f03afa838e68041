# A signal that was thought healthy stayed at ON.
steps:
  - when: {signal.kind: home}
    carry_on: defective-home-signal
    with: {signal: "{signal}", symptom: will-not-clear, train: "{train}", route: "{route}"}
  - when: {signal.kind: intermediate-block}
    carry_on: intermediate-block-failure
    with: {section: "{section}", log_it: "yes"}
  - carry_on: signal-failure
    with: {signal: "{signal}", what: it cannot be taken OFF, train: "{train}", route: "{route}"}
