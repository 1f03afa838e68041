title: Restore normal working
says: "It is rectified: restore normal working"
group: main
order: 4
words: [put right, repaired, reconnection, close, fit memo]
ends: {failure: failure, disconnection: failure}
card: The repair
steps:
  - choose: Which has been rectified?
    asks: failure
    among: open.failure
    none: No failure or disconnection is open.
    checks: not-in-use
    done: Restoring {value}
    rules: SR 3.68.4
  - for_each: failure.disconnections
    steps:
      - choose: "{disconnection.text}. Have they given its reconnection notice?"
        asks: reconnects
        about: "{disconnection}"
        options: {yes: "Notice {disconnection.notice} is reconnected", no: It is still disconnected}
        rules: SR 3.51.6
      - when: {reconnects: no}
        end: The failure of {failure.gear} stays open. It cannot be tested until it is reconnected.
        outcome: failure-open
  - confirm: Get a copy of Engineering's certificate that the track is safe, before reconnection.
    when: [{failure.joint_work: yes}, {failure.fault: damaged}]
    asks: track_certificate
    done: Engineering's certificate received
    rules: SR 3.51.7.4
  - unless: {failure.fault: [power, obstructed, not-covered, suspended], failure.is_disconnection: no}
    steps:
      - choose: >-
          Read the reconnection notice or fit memo. Does it name {failure.gear}? An indication that
          comes back by itself is not a repair.
        asks: reconnection_notice
        checks: not-in-use
        options:
          yes: The notice names {failure.gear}
          other-gear: The notice names other gear
          no: There is no notice yet
        expects: "yes"
        otherwise: "Not restored. The reconnection notice for {failure.gear} is missing."
        rules: [SR 3.68.4, SR 3.51.6]
      - unless: {reconnection_notice: yes}
        end: The failure of {failure.gear} stays open until S&T give a reconnection notice that names it.
        outcome: failure-open
  - for_each: failure.clamped_points
    card: Make ready for the test
    steps:
      - confirm: Remove the clamps and padlocks from {point.ends}, and put them away with their keys.
        asks: clamps_released
        about: "{point}"
        done: Clamps removed from point {point}
        rules: SR 3.68.4
        basis: inference
        records: [{releases: "{point}"}]
  - for_each: failure.handles
    card: Make ready for the test
    steps:
      - confirm: >-
          Padlock the point machines. Put back crank handle {handle} and their key, and check any
          key-in indication.
        asks: handle_restored
        about: "{handle}"
        done: Crank handle {handle} is back
        rules: SR 3.38.7.3(6)
        cites:
          - {text: SR 3.38.7.4, when: {handle.with_st: yes}}
          - {text: Appendix XI 6(ii)(e), when: {station.operation: [panel, vdu]}}
        records: [{closes: handle}]
  - for_each: failure.caps
    card: Make ready for the test
    steps:
      - confirm: Remove the collar or caps from {cap}.
        asks: caps_removed
        done: Collar or caps removed from {cap}
        about: "{cap}"
        rules: SR 3.38.7.3(3)
        basis: inference
        records: [{closes: cap}]
  - confirm: Have {failure.gear} uncovered and lit again.
    when: {failure.fault: stuck-off}
    asks: light_restored
    card: Make ready for the test
    done: "Uncovered and lit again: {failure.gear}"
    rules: SR 3.68.7
    basis: inference
    records: [{undoes: light_out, about: "{failure.gear}"}]
  - choose: Test {failure.gear} yourself, with the maintainer.
    adds:
      - {text: "Work any point both ways, with nothing on it.", when: {failure.is_track: no}}
      - {text: Work no point for this test., when: {failure.is_track: yes}}
      - {text: "{failure.cautions}", when: {failure.cautions: yes}}
      - text: First have Stop shown to any train that could see it, and put it back to ON at once.
        when: {failure.is_signal: yes}
      - {text: "Does it all work?"}
    unless: {failure.fault: [power, obstructed, not-covered, suspended]}
    asks: gear_tested
    card: Test and sign
    checks: not-in-use
    sets_points: yes
    options: {yes: "Tested, and it works", no: It does not work properly}
    rules: SR 3.68.4
    cites:
      - {text: Appendix XI Dos 11, when: {station.operation: [panel, vdu]}}
      - {text: Appendix XI Dos 8, when: {station.operation: [panel, vdu]}}
  - choose: Is the power back, with every indication showing?
    when: {failure.fault: power}
    asks: gear_tested
    options: {yes: Every indication is back, no: Some indication is missing}
    rules: Appendix XI 6(ii)(f)
  - choose: Go and see the {failure.gear}. Has the vehicle gone?
    when: {failure.fault: obstructed, failure.is_track: yes}
    asks: gear_tested
    id: restore-normal-working.vehicle_gone
    card: Back from the site
    job: "See whether the vehicle has gone from the {failure.gear}."
    options: {yes: The track was seen to be clear, no: It is not yet clear}
    rules: Appendix XI Dos 6
  - choose: Has the gateman reported the line clear? If the gate itself is broken, record that next.
    when: {failure.fault: obstructed}
    asks: gear_tested
    options: {yes: The gateman reports the line clear, no: It is not yet clear}
    rules: Appendix II
  - choose: Has normal working been resumed, as its rule lays down?
    when: {failure.fault: [not-covered, suspended]}
    asks: gear_tested
    options: {yes: Normal working is resumed, no: Not yet}
    rules: SR 3.68.4
    basis: inference
  - when: {gear_tested: no, failure.fault: stuck-off}
    card: Test and sign
    with: {signal: "{failure.gear_name}"}
    steps:
      - use: light-out
  - when: {gear_tested: no}
    end: The failure of {failure.gear} stays open. Sign no notice for it yet.
    outcome: failure-open
  - confirm: Sign the reconnection notice now.
    when: {reconnection_notice: yes}
    asks: notice_signed
    card: Test and sign
    done: Reconnection notice signed
    rules: [SR 3.68.4, SR 3.51.6]
  - confirm: >-
      Issue the rectification message, jointly with the maintainer. Tell the Controller, and
      everyone else who was told of the failure.
    when: {reconnection_notice: yes, failure.is_failure: yes}
    asks: rectification_sent
    card: Test and sign
    done: Rectification message issued, and everyone told
    rules: [SR 3.68.4, GR 3.76]
    records: [{issues: rectification-message}]
  - use: private-numbers
    card: Back to normal working
    when: {failure.fault: on-booms}
    with:
      topic: booms
      party: the gateman
      purpose: the return from the sliding booms
      tell: Tell the gateman to go back to the barriers, and enter it in the gate's register.
      rule: Appendix II
  - confirm: If the gate's emergency key was used, have S&T seal it in its box again.
    when: {failure.is_gate: yes, failure.fault: defective}
    asks: key_resealed
    card: Back to normal working
    done: Emergency key sealed again, if it was used
    rules: Appendix II
  - for_each: failure.advice
    card: Back to normal working
    steps:
      - use: rear-told-of-repair
  - for_each: failure.posts
    card: Back to normal working
    steps:
      - confirm: Withdraw {posted.person} from {posted.place}, only now.
        asks: person_withdrawn
        about: "{posted}"
        done: "{posted.person} withdrawn from {posted.place}"
        rules: GR 3.68(1)(b)
        records: [{closes: posted}]
  - for_each: failure.seals
    card: Back to normal working
    steps:
      - use: reseal
  - confirm: "Close this record: {failure.text}."
    asks: failure_closed
    card: Back to normal working
    done: Normal working restored for {failure.gear}
    rules: [SR 3.68.4, GR 3.76]
    records:
      - {closes: failure}
      - {diary: "Normal working restored for {failure.gear}."}
  - when: {failure.more: yes}
    end: "That is rectified. Something else is still open on {failure.gear}: work under that."
    outcome: restored
  - end: Normal working is restored for {failure.gear}.
    outcome: restored
