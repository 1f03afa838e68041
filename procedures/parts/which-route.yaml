steps:
  - choose: Which route will train {train} take past signal {signal}?
    asks: route
    among: signal.routes
    none: The station file has no route past signal {signal}. Add it to the file first.
    checks: route
    rules: GR 3.38(1)
  - when: {route.signalled: no}
    screen_only: yes
    carry_on: non-signalled-line
    with: {train: "{train}", route: "{route}"}
