title: May I take this signal off?
says: May I take this signal off?
group: trains
order: 10
words: [conditions, clear, lower, run through, loop, shunting, calling-on, out of course]
card: The train and its route
steps:
  - choose: Which signal?
    asks: signal
    among: signals
    rules: GR 3.38(1)
  - choose: What is signal {signal} wanted for?
    unless: {signal.kind: [shunt, gate, warner, distant, intermediate-block]}
    asks: purpose
    options:
      train: For a train
      shunting: For shunting
      calling-on: {label: "Its calling-on, {signal.calling_on}, for a train", when: {signal.calling_on: yes}}
    rules: [GR 3.45, GR 3.46]
  - use: shunting-on-signal
    when: {purpose: shunting}
  - use: which-train

  - when: {signal.sets_routes: no}
    steps:
      - when: {signal.kind: [home, routing, starter, shunt]}
        end: No answer can be given. The station file has no signalled route for signal {signal}.
        outcome: not-now
      - use: lone-signal
        with: {action: "YES. You have confirmed every condition. Take it off."}
      - use: would-not-clear
        when: {signal_cleared: no}
      - end: Yes. Signal {signal} was taken off for train {train}.
        outcome: taken-off
        says_yes: yes

  - use: which-route
  - when: [{route.affected: yes}, {route.needs_paper_too: yes}]
    end: >-
      No, not as ordinary working. A recorded failure affects route {route}. Choose "Pass the next
      train" on the first screen.
    outcome: not-now
  - use: prepare-route
  - when: {purpose: calling-on}
    steps:
      - when: {route.may_call_on: no}
        end: No. The calling-on signal cannot be used for route {route}. Use written authority.
        outcome: not-now
      - use: call-on
      - end: The calling-on signal did not clear. Start again with the failure of signal {signal}.
        outcome: not-now
  - use: try-signal
    card: Before you work the signal
    with:
      try: ordinary
      action: YES. You have confirmed every condition. Take it off for route {route}.
      rule: GR 3.40
  - use: would-not-clear
    when: {signal_cleared: no}
  - use: see-through
  - end: Yes. Signal {signal} was taken off, and train {train} has passed.
    outcome: taken-off
    says_yes: yes
