title: Signal stuck at off
says: A signal will not go back to ON
group: signals
order: 24
words: [stuck, drooping, wrong side]
card: What has failed
steps:
  - choose: Which signal?
    asks: signal
    among: signals
    rules: SR 3.68.1
  - when: {signal.kind: intermediate-block}
    carry_on: intermediate-block-failure
    with: {section: "{section}", log_it: "yes"}
  - hears: [{opens: failure, about: "signal {signal}", with: {fault: stuck-off, what: it is stuck at off}}]
  - use: next-train-past-signal
    when: {signal.undeclared: no}
    screen_only: yes
  - choose: Try to put signal {signal} back to ON from the cabin. Does it go back?
    asks: signal_restored
    options:
      yes: {label: "Signal {signal} went back to ON", records: [{withdraws: stuck-off, about: "signal {signal}"}]}
      no: Signal {signal} stays off
    rules: [SR 3.68.6, GR 3.68(1)(a)]
  - when: {signal_restored: yes}
    carry_on: signal-failure
    with: {signal: "{signal}", what: "it stuck at off, and was then put back to ON"}
  - use: declare
    with: {gear: "signal {signal}", fault: stuck-off, what: it is stuck at off}
  - use: light-out
  - when: {signal.block_post: yes}
    steps:
      - {use: report, with: {gear: "signal {signal}"}}
      - confirm: Keep Intermediate Block signal {signal.block_post} at ON, and treat it as defective.
        asks: block_post_at_on
        rules: GR 3.71(2)
      - carry_on: intermediate-block-failure
        with: {section: "{section}", log_it: "yes"}
  - when: {signal.below: yes}
    steps:
      - use: report
        with: {gear: "signal {signal}"}
      - confirm: Treat signal {signal.below}, the Stop signal above it, as defective too. Keep it at ON.
        asks: signal_at_on
        rules: GR 3.71(1)(b)
      - {use: post-person, with: {signal: "{signal.below}"}}
      - {use: advise-rear, with: {signal: "{signal.below}"}}
      - end: The failure is open. Each train passes {signal.below} at ON, from the first screen.
        outcome: failure-open
  - confirm: Put Outer {signal.outers} to ON now, and keep it there.
    when: {signal.outers: yes}
    asks: outer_at_on
    rules: GR 3.69(4)
  - confirm: >-
      Give {section} no Line Clear until the route is set, clamped and clear for that train. The
      steps for passing a train say when.
    when: {signal.kind: [outer, home, routing]}
    asks: line_clear_withheld
    done: Line Clear is withheld
    rules: [SR 3.69.4, SR 3.49]
  - for_each: signal.with_outer
    steps:
      - use: post-person
  - use: stop-shown
  - use: warner-at-on
  - use: report
    with: {gear: "signal {signal}"}
  - use: advise-rear
    when: {signal.kind: [outer, home, routing, warner, distant]}
  - confirm: Tell the SM in rear that {signal.title} {signal} is stuck at off.
    unless: {signal.kind: [outer, home, routing, warner, distant]}
    asks: rear_told
    rules: SR 3.68.6
  - use: stop-warning
    when: {signal.kind: [warner, distant]}
  - use: gate-signal-failed
    when: {signal.kind: gate}
  - use: next-train-past-signal
