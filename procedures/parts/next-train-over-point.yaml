# way_left: how the train was being passed when the point failed, if it was.
card: The train and its route
steps:
  - when: {way_left: restart}
    screen_only: yes
    carry_on: passed-at-on
    with: {passed_at_on: "{passed_at_on}", train: "{train}", route: "{route}"}
  - when: {way_left: obstructed}
    screen_only: yes
    carry_on: obstructed-line
    with: {train: "{train}", route: "{route}"}
  - choose: Is a train waiting to pass over point {point}?
    unless: {train: answered}
    asks: train_waiting
    options: {yes: A train is waiting, no: No train is waiting}
    rules: GR 3.77(2)
  - when: {train_waiting: no}
    end: The failure is open. Pass each train from the first screen, until it is restored.
    outcome: failure-open
  - use: which-train
  - choose: Which route will train {train} take?
    asks: route
    among: point.routes
    none: The station file has no route over point {point}. The failure is open.
    checks: route
    rules: GR 3.38(1)
  - carry_on: pass-train
    with: {train: "{train}", route: "{route}"}
