title: Reception on an obstructed line
says: Receive a train on an obstructed line (T/509)
group: trains
order: 12
words: [occupied, blocked, attach]
card: The train and its route
steps:
  - use: which-train
  - choose: >-
      Which route will train {train} take? If the line is also non-signalled, that is not covered
      here: see SR 5.10.2.
    asks: route
    among: routes
    where: {route.reception: yes, route.signalled: yes}
    none: The station file has no reception route.
    rules: GR 5.09(1)
  - when: {line.block_named: no}
    hears: [{opens: blocked, about: "{line}: not yet named", with: {line: "{line}", what: an obstruction, cause: stabled}}]
  - {use: which-overlap, with: {way: obstructed}}
  - confirm: >-
      Keep {route.signals_at_on} at ON. If you can, have {section} tell the loco pilot that the line
      is obstructed.
    asks: kept_for_obstruction
    done: "{route.signals_at_on} kept at ON; loco pilot warned if possible"
    checks: obstructed-route  # Only now, or a refusal would lose the news of the obstruction.
    rules: GR 5.09(1)
  - use: prepare-route
  - choose: How will train {train} be admitted?
    asks: method
    options:
      written: On T/509, with a person to pilot it
      calling-on: {label: On the calling-on signal, when: {route.may_call_on: yes}}
      telephone: {label: By signal post telephone, when: {route.may_telephone: yes}}
    rules: GR 5.09(2)
  - {use: prepare-route, when: {method: calling-on, route.calling_on: yes}}
  - {use: clamp-ends, with: {way: obstructed}}
  - card: Last checks
    steps:
      - {use: points-set, with: {way: obstructed}}
      - when: {method: calling-on}
        steps:
          - use: prove-cranked-points
          - when: {route.cranked_proved: no}
            end: The calling-on signal cannot be used. Start again, and admit the train on T/509.
            outcome: not-now
      - {use: gates, with: {way: obstructed}}
      - confirm: >-
          Post a competent person at the facing points for {line.title}. The train must stop there
          until it is hand-signalled on.
        asks: stop_short
        about: facing-points
        done: Person posted at the facing points for {line.title}
        rules: GR 5.09(3)
      - confirm: Have a Stop hand signal shown at least 45 m short of the obstruction.
        asks: stop_short
        about: obstruction
        done: Stop shown at least 45 m short of the obstruction
        rules: GR 5.09(4)
      - {use: pilot, when: [{method: written}, {route.has_disconnected_point: yes}]}
      - {use: line-clear-withheld, with: {way: obstructed}}
      - use: train-stopped
      - choose: Is the line clear from signal {route.signal} up to the obstruction?
        asks: line_clear
        about: "{route}"
        options: {yes: The line is clear up to the obstruction, no: Something else is in the way}
        rules: [GR 5.09(1), GR 3.38(1)(c)]
        basis: inference
      - when: {line_clear: no}
        end: No. Clear the line up to the obstruction first.
        waits: yes
        outcome: not-now
      - use: other-trains
      - when: {method: calling-on}
        steps:
          - {use: calling-on, with: {way: obstructed}}
          - end: The calling-on signal stayed at ON. Start again, and admit the train on T/509.
            outcome: not-now
      - confirm: >-
          Authorise train {train} on the signal post telephone: pass signal {route.signal} at ON,
          onto obstructed {line.title}. Use the words in your special instructions.
        when: {method: telephone}
        asks: telephoned
        done: Train {train} authorised by signal post telephone
        authorises: obstructed
        rules: GR 5.09(2)
      - when: {method: written}
        steps:
          - confirm: Read the guide. If it is correct, issue T/509 to train {train}.
            asks: authority_issued
            card: Issue the form
            authorises: obstructed
            done: Guide for T/509 issued for train {train}
            rules: [GR 5.09(2), SR 5.09]
            records: [{issues: t509}]
          - {use: paper-in-hand, with: {stock: guide}}
  - use: see-through
  - end: Train {train} was received on obstructed {line.title}.
    outcome: written-authority
