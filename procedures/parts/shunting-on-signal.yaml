card: Before you work the signal
steps:
  - when: {signal.kind: [outer, home, routing, last-stop]}
    end: >-
      No. An Outer, a Home or a Last Stop signal is never taken off for shunting. Use a shunt
      signal, or hand signals.
    outcome: not-now
  - when: {signal.advanced_starter: no}
    end: No. There is no Advanced Starter ahead of signal {signal}. Use a shunt signal, or hand signals.
    outcome: not-now
  - use: which-train
  - with: {way: shunting}
    steps:
      - choose: Over which route is the shunt move?
        asks: route
        among: signal.routes
        none: No answer can be given. The station file has no route for signal {signal}.
        checks: route
        rules: GR 3.46(2)
      - {use: dead-telephones, when: {route.may_shunt: yes}}
      - when: {route.may_shunt: no}
        end: No. A failure or a clamp on route {route} keeps signal {signal} at ON.
        outcome: not-now
      - use: duties
      - use: clamp-ends
      - use: gates
      - choose: Is the way set and clear, and does the interlocking let signal {signal} clear for a shunt move?
        asks: starter_free
        options: {yes: The way is set and clear, no: "It is not, or the interlocking is against it"}
        rules: [GR 3.46(2), GR 3.46(1)]
      - when: {starter_free: no}
        end: No. Set and clear the way, and use a shunt signal or hand signals.
        waits: yes
        outcome: not-now
      - confirm: YES. Take signal {signal} off for the shunt move. The Advanced Starter stays at ON.
        asks: taken_off_for_shunting
        authorises: shunting
        rules: [GR 3.46(2), GR 8.09]
      - use: see-out
  - end: Yes. Signal {signal} was taken off for shunting.
    outcome: taken-off
    says_yes: yes
