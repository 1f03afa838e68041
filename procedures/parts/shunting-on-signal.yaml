steps:
  - when: {signal.kind: [outer, home, routing, last-stop]}
    end: >-
      No. An Outer, a Home or a Last Stop signal is never taken off for shunting. Use a shunt
      signal, or hand signals.
    outcome: not-now
  - when: [{signal.advanced_starter: no}, {signal.barred: yes}]
    end: >-
      No. {signal} has failed, or has no Advanced Starter ahead of it. Use a shunt signal, or hand
      signals.
    outcome: not-now
  - choose: Is the way set and clear, and does the interlocking let {signal} clear for a shunt move?
    asks: starter_free
    options: {yes: The way is set and clear, no: "It is not, or the interlocking is against it"}
    rules: [GR 3.46(2), GR 3.46(1)]
  - when: {starter_free: no}
    end: No. Set and clear the way, and use a shunt signal or hand signals.
    outcome: not-now
  - confirm: YES. Take {signal} off for the shunt move. The Advanced Starter stays at ON.
    asks: taken_off_for_shunting
    authorises: shunting
    rules: GR 3.46(2)
  - end: Yes. {signal} was taken off for shunting.
    outcome: taken-off
