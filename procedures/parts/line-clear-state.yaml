steps:
  - choose: Has train {train} been given Line Clear? With a signal stuck at OFF, it was to be withheld.
    when: {route.awaits_line_clear: yes}
    asks: line_clear_state
    id: line-clear-withheld.line_clear_state
    options:
      withheld: Line Clear is not yet given
      given: It was given before the signal stuck
    rules: SR 3.69.4
