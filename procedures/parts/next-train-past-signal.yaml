card: The train and its route
steps:
  - when: {signal.has_routes: no}
    screen_only: yes
    end: The failure of signal {signal} stays open until S&T rectify it.
    outcome: failure-open
  - choose: Is a train waiting to pass signal {signal}?
    unless: {train: answered}
    asks: train_waiting
    options: {yes: A train is waiting, no: No train is waiting}
    rules: GR 3.68(1)(c)
  - when: {train_waiting: no}
    end: >-
      The failure of signal {signal} is open. Pass each train from the first screen, until it is
      restored.
    outcome: failure-open
  - use: which-train
  - use: which-route
    unless: {route: answered}
  - carry_on: pass-train
    with: {train: "{train}", route: "{route}"}
