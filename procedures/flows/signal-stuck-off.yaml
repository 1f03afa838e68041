title: Signal stuck at OFF
says: A signal cannot be put back to ON
group: signals
order: 24
words: [will not go back, stuck, drooping, wrong side]
card: Put the signal back to ON
steps:
  - choose: Which signal?
    asks: signal
    among: signals
    rules: SR 3.68.1
  - when: {signal.kind: intermediate-block}
    carry_on: intermediate-block-failure
    with: {section: "{section}", log_it: "yes"}
  - hears: [{opens: failure, about: "signal {signal}", with: {fault: stuck-off, what: it is stuck at OFF}}]
  - when: {signal.undeclared: no}
    screen_only: yes
    with: {gear: "signal {signal}"}
    steps:
      - {use: light-out, when: {owed.light_out: yes}}
      - {use: post-person, unless: {signal.below: yes}}
      - {use: stop-shown, when: {owed.stop_shown: yes}}
      - use: next-train-past-signal
  - choose: Try to put signal {signal} back to ON from {station.desk}. Does it go back?
    asks: signal_restored
    options:
      yes: {label: "Signal {signal} went back to ON", records: [{withdraws: stuck-off, about: "signal {signal}"}]}
      no: Signal {signal} stays OFF
    rules: [SR 3.68.6, GR 3.68(1)(a)]
  - when: {signal_restored: yes}
    carry_on: signal-failure
    with: {signal: "{signal}", what: "it stuck at OFF, and was then put back to ON"}
  - use: declare
    card: Protect the signal
    with: {gear: "signal {signal}", fault: stuck-off, what: it is stuck at OFF}
  - use: light-out
    card: Protect the signal
  - when: {signal.block_post: yes}
    card: Report and advise
    steps:
      - {use: report, with: {gear: "signal {signal}"}}
      - confirm: Keep Intermediate Block signal {signal.block_post} at ON, and treat it as defective.
        asks: block_post_at_on
        done: Signal {signal.block_post} kept at ON, as defective
        rules: GR 3.71(2)
      - carry_on: intermediate-block-failure
        with: {section: "{section}", log_it: "yes"}
  - when: {signal.below: yes}
    card: Report and advise
    steps:
      - use: report
        with: {gear: "signal {signal}"}
      - confirm: Keep signal {signal.below}, the Stop signal above it, at ON. Treat it as defective too.
        asks: signal_at_on
        done: Signal {signal.below} kept at ON, as defective
        rules: GR 3.71(1)(b)
      - {use: post-person, with: {signal: "{signal.below}"}}
      - {use: advise-rear, with: {signal: "{signal.below}"}}
      - end: The failure is open. Pass each train at {signal.below} at ON, from the first screen.
        outcome: failure-open
  - confirm: Put Outer {signal.outers} to ON now, and keep it there.
    when: {signal.outers: yes}
    asks: outer_at_on
    card: Protect the signal
    done: Outer {signal.outers} put to ON, and kept there
    rules: GR 3.69(4)
  - confirm: >-
      Give {section} no Line Clear until the route is set, clamped and clear for that train. The
      checklist for passing a train says when.
    when: {signal.kind: [outer, home, routing]}
    asks: line_clear_withheld
    card: Protect the signal
    done: Line Clear is withheld
    rules: [SR 3.69.4, SR 3.49]
  - for_each: signal.with_outer
    card: Protect the signal
    steps:
      - use: post-person
  - use: stop-shown
    card: Protect the signal
  - use: warner-at-on
    card: Protect the signal
  - use: report
    card: Report and advise
    with: {gear: "signal {signal}"}
  - use: advise-rear
    card: Report and advise
    when: {signal.kind: [outer, home, routing, warner, distant]}
  - confirm: Tell the SM in rear that {signal.title} {signal} is stuck at OFF.
    unless: {signal.kind: [outer, home, routing, warner, distant]}
    asks: rear_told
    card: Report and advise
    done: SM in rear told that signal {signal} is stuck at OFF
    rules: SR 3.68.6
  - use: stop-warning
    card: Report and advise
    when: {signal.kind: [warner, distant]}
  - use: gate-signal-failed
    card: Report and advise
    when: {signal.kind: gate}
  - use: next-train-past-signal
