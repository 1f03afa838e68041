# A signal is defective only if it stays at ON with every condition met.
steps:
  - use: symptom
  - use: which-train
  - when: {signal.sets_routes: no}
    steps:
      - when: [{signal.barred: yes}, {signal.kind: [routing, starter, shunt]}]
        use: next-train-past-signal
      - use: lone-signal
        with: {action: Work the signal again., retry: "yes"}
      - when: {signal_cleared: yes}
        end: "Signal {signal} cleared. There is no failure, and it is in the diary."
        outcome: signal-cleared
  - when: {signal.sets_routes: yes}
    steps:
      - use: which-route
      - when: {route.needs_paper_too: yes}
        carry_on: pass-train
        with: {train: "{train}", route: "{route}"}
      - use: proper-reasons
      - use: try-signal
        card: Before you work the signal
        with: {try: again, retry: "yes", action: "Set route {route} again, and work the signal.", rule: SR 3.68.1}
      - when: {signal_cleared: yes}
        steps:
          - use: see-through
          - end: "Signal {signal} cleared. There is no failure, and it is in the diary."
            outcome: signal-cleared
  - carry_on: signal-failure
    with: {signal: "{signal}", what: it will not clear, train: "{train}", route: "{route}"}
