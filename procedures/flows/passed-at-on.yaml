title: Train has passed a signal at ON
says: A train has passed a signal at ON
group: trains
order: 15
words: [SPAD, overshoot, danger, restart memo]
card: Stop the trains
steps:
  - choose: Which signal did it pass at ON?
    asks: passed_at_on
    among: signals
    where: {signal.kind: [outer, home, routing, starter, last-stop, shunt], signal.has_routes: yes}
    done: Signal {value} was passed at ON
    rules: [SR 3.69.7, SR 3.70.2]
  - with: {blocked: "past {passed_at_on}"}
    steps:
      - unless: {blocked.text: yes}
        hears:
          - opens: blocked
            with: {line: "", what: a train, cause: passed-at-on, signal: "{passed_at_on}"}
  - confirm: >-
      First stop every other train that could meet it: put their signals to ON, and have Stop shown.
      Work no point under it.
    asks: others_stopped
    done: Every conflicting train is stopped
    rules: [SR 3.69.7, GR 3.38(1)(c)]
    basis: inference
  - use: which-train
  - hears:
      - opens: blocked
        about: past {passed_at_on}
        with: {line: "", what: "train {train}", cause: passed-at-on, signal: "{passed_at_on}"}
  - confirm: See that train {train} is at a stand, and does not move. Tell the Controller.
    asks: train_stopped
    done: Train {train} is at a stand; the Controller is told
    rules: [SR 3.69.7, SR 3.70.2]
    basis: inference
    records: [{diary: "Train {train} passed signal {passed_at_on} at ON."}]
  - for_each: train.movements
    steps:
      - confirm: "Tell the loco pilot that this authority no longer stands: {movement.text}."
        asks: train_held
        again: yes
        done: Loco pilot told that the earlier authority is void
        rules: SR 3.69.7
        basis: inference
      - confirm: Take back any paper for that movement, and mark it cancelled.
        asks: paper_recovered
        done: Any paper for that movement taken back, and marked cancelled
        again: yes
        rules: SR 3.69.7
        basis: inference
        records: [{closes: movement}]
  - choose: Has it trailed through any points that were set against it?
    asks: points_sound
    card: Where the train stands
    options: {no: No points were trailed through, yes: It trailed through points}
    rules: SR 3.77.2
  - when: {points_sound: yes}
    carry_on: damaged-points
    with: {damage: "trailed through by train {train}"}
  - with: {signal: "{passed_at_on}"}
    steps:
      - when: {signal.kind: shunt}
        end: >-
          Nothing else may move beyond signal {signal}. Moving this shunt on or back is NOT COVERED
          here. Once it has gone, record that the line is clear again.
        outcome: no-authority
  - use: past-last-stop
    card: Where the train stands
    with: {signal: "{passed_at_on}"}
  - choose: Which route will train {train} take from here?
    asks: route
    card: Where the train stands
    among: passed.routes
    none: The station file has no signalled route past signal {passed_at_on}.
    checks: route
    rules: [SR 3.69.7, SR 3.70.2]
  - {use: other-overruns, with: {way: restart}}
  - use: prepare-route
  - {use: clamp-ends, with: {way: restart}}
  - {use: line-clear, with: {way: restart}, when: {route.must_look: yes}}
  - card: Last checks
    steps:
      - {use: points-set, with: {way: restart}}
      - {use: line-clear-number, with: {way: restart}, when: {route.needs_ticket: yes}}
      - {use: gates, with: {way: restart}}
      - confirm: Post a competent person to show Proceed to train {train}.
        adds:
          - {text: "Place: the first facing points ahead of the train.", when: {route.reception: yes}}
          - {text: "Place: the foot of signal {route.signal}.", when: {route.reception: no}}
        when: {route.hand_signalled: yes}
        asks: hand_signal
        about: foot
        done: Person posted to show Proceed to train {train}
        rules: SR 3.68.5
        cites:
          - {text: SR 3.69.7, when: {route.reception: yes}}
          - {text: SR 3.70.2, when: {route.departure: yes}}
      - {use: pilot, when: {route.has_disconnected_point: yes}}
      - confirm: Make the restart memo, if you are satisfied that all is safe.
        asks: memo_made
        done: Restart memo made
        rules: SR 3.68.5
        cites:
          - {text: SR 3.69.7, when: {route.reception: yes}}
          - {text: SR 3.70.2, when: {route.departure: yes}}
        records: [{issues: restart-memo}]
      - confirm: >-
          Have the Guard countersign the restart memo. Send it to the loco pilot with the authority.
        asks: restart_memo
        done: Restart memo countersigned by the Guard
        rules: SR 3.68.5
        cites:
          - {text: SR 3.69.7, when: {route.reception: yes}}
          - {text: SR 3.70.2, when: {route.departure: yes}}
      - {use: line-clear, with: {way: restart}}
      - use: other-trains
      - {use: written-authority, with: {way: restart}}
  - use: see-through
  - end: Train {train} was restarted. Remove the clamps when the points are next needed.
    outcome: written-authority
