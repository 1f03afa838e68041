# The duties for any signal once it is known to be defective.
# Given: signal, what; and train and route, if one is waiting.
title: Defective signal
card: Declare and report
steps:
  - use: declare
    with: {gear: "signal {signal}", fault: defective, keeps_at_on: "yes"}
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
