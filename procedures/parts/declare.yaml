# with: gear, fault, and what: the fault in the SM's words. keeps_at_on: yes, for a signal.
steps:
  - hears: [{opens: failure, about: "{gear}", with: {fault: "{fault}", what: "{what}"}}]
  - confirm: "Declare a failure of {gear}: {what}. This enters it in the register, and makes the memo to S&T."
    unless: {keeps_at_on: yes}
    asks: declared
    about: "{gear}"
    done: "Failure of {gear} declared: {what}"
    rules: SR 3.68.2
    records:
      - {opens: failure, about: "{gear}", with: {fault: "{fault}", what: "{what}"}}
      - {discharges: declared, about: "{gear}", with: {fault: "{fault}"}}
      - {diary: "Failure of {gear}: {what}."}
      - {issues: failure-memo}
  - confirm: "Keep signal {signal} at ON, and declare it defective: {what}."
    adds:
      - {text: "Outer {signal.outers} counts as defective too.", when: {signal.outers: yes}}
      - text: Give no Line Clear until you have begun the steps that follow.
        when: {signal.kind: [outer, home, routing]}
    why: This enters the failure in the register, and makes the memo to S&T.
    when: {keeps_at_on: yes}
    asks: declared
    also: signal_at_on
    was: [declare.declared, signal-failure.signal_at_on]
    about: "{gear}"
    done: "Signal {signal} kept at ON, and declared defective: {what}"
    rules: [GR 3.68(1)(a), SR 3.68.2]
    cites:
      - {text: GR 3.69(4), when: {signal.outers: yes}}
      - {text: SR 3.49, when: {signal.kind: [outer, home, routing]}}
    records:
      - {opens: failure, about: "{gear}", with: {fault: "{fault}", what: "{what}"}}
      - {discharges: declared, about: "{gear}", with: {fault: "{fault}"}}
      - {diary: "Failure of {gear}: {what}."}
      - {issues: failure-memo}
