# Also goes before each way out of a station's own procedure, which may not know that these are live.
steps:
  - when: [{movement.own: yes, movement.way: shunting}, {movement.own: yes, movement.route: no}]
    use: short-move-complete
    again: yes
    with: {route: "{movement.route}", signal: "{movement.signal}"}
  - {use: open-traps, when: {train_complete: answered, route: answered}}
