# The duties for any signal once it is known to be defective.
# Given: signal, what; and train and route, if one is waiting.
title: Defective signal
steps:
  - use: declare
    with: {gear: "signal {signal}", fault: defective}
  - confirm: See that signal {signal} is at ON, and keep it there.
    adds:
      - {text: "Outer {signal.outers} counts as defective too.", when: {signal.outers: yes}}
      - text: Give no Line Clear until you have begun the steps that follow.
        when: {signal.kind: [outer, home, routing]}
    asks: signal_at_on
    done: "Signal {signal} is at ON"
    rules: [GR 3.68(1)(a), GR 3.69(4), SR 3.49]
  - use: warner-at-on
  - for_each: signal.with_outer
    where: {signal.kind: [outer, home, routing, starter, warner, distant, gate]}
    steps:
      - use: post-person
  - use: report
    with: {gear: "signal {signal}"}
  - use: advise-rear
    when: {signal.needs_advice: yes}
  - use: gate-signal-failed
    when: {signal.kind: gate}
  - use: next-train-past-signal
