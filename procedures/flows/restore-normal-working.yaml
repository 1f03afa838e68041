title: Restore normal working
says: "It is put right: restore normal working"
group: main
order: 4
words: [repaired, rectified, reconnection, close, fit memo]
ends: {failure: failure, disconnection: failure}
card: What has failed
steps:
  - choose: Which has been put right?
    asks: failure
    among: open.failure
    none: No failure or disconnection is open.
    checks: not-in-use
    done: Restoring {value}
    rules: SR 3.68.4
  - for_each: failure.disconnections
    steps:
      - choose: "{disconnection.text}. Have they given the reconnection for that notice?"
        asks: reconnects
        about: "{disconnection}"
        options: {yes: "Notice {disconnection.notice} is reconnected", no: It is still disconnected}
        rules: SR 3.51.6
      - when: {reconnects: no}
        end: The failure of {failure.gear} stays open. It cannot be tested until it is reconnected.
        outcome: failure-open
  - confirm: Get a copy of Engineering's certificate that the track is safe. It comes before reconnection.
    when: [{failure.joint_work: yes}, {failure.fault: damaged}]
    asks: track_certificate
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
    steps:
      - confirm: Take the clamps and padlocks off {point.ends}, and put them away with their keys.
        asks: clamps_released
        about: "{point}"
        done: Clamps off point {point}
        rules: SR 3.68.4
        basis: inference
        records: [{releases: "{point}"}]
  - for_each: failure.handles
    steps:
      - confirm: >-
          Padlock the point machines. Put crank handle {handle} and their key back, and see any
          key-in indication.
        asks: handle_restored
        about: "{handle}"
        done: Crank handle {handle} is back
        rules: [Appendix XI 6(ii)(e), SR 3.38.7.3(6), SR 3.38.7.4]
        records: [{closes: handle}]
  - for_each: failure.caps
    steps:
      - confirm: Take the collar or caps off {cap}.
        asks: caps_removed
        done: Collar or caps off {cap}
        about: "{cap}"
        rules: SR 3.38.7.3(3)
        basis: inference
        records: [{closes: cap}]
  - confirm: Have {failure.gear} uncovered and lit again.
    when: {failure.fault: stuck-off}
    asks: light_restored
    rules: SR 3.68.7
    basis: inference
  - choose: Test {failure.gear} yourself, with the maintainer. Work any point both ways, with nothing on it.
    adds:
      - {text: "{failure.cautions}", when: {failure.cautions: yes}}
      - text: First have Stop shown to any train that could see it, and put it back to ON at once.
        when: {failure.is_signal: yes}
      - {text: "Does it all work?"}
    unless: {failure.fault: [power, obstructed, not-covered, suspended]}
    asks: gear_tested
    checks: not-in-use
    sets_points: yes
    options: {yes: "Tested, and it works", no: It does not work properly}
    rules: [SR 3.68.4, Appendix XI Dos 11, Appendix XI Dos 8]
  - choose: Is the power back, with every indication showing?
    when: {failure.fault: power}
    asks: gear_tested
    options: {yes: Every indication is back, no: Some indication is missing}
    rules: Appendix XI 6(ii)(f)
  - choose: Go and look at the {failure.gear}. Has the vehicle gone?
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
  - when: {gear_tested: no}
    end: The failure of {failure.gear} stays open. Sign no notice for it yet.
    outcome: failure-open
  - confirm: Now sign the reconnection notice.
    when: {reconnection_notice: yes}
    asks: notice_signed
    done: Reconnection notice signed
    rules: [SR 3.68.4, SR 3.51.6]
  - confirm: >-
      Issue the rectification message, jointly with the maintainer. Tell everyone who was told of
      the failure, the Controller too.
    when: {reconnection_notice: yes, failure.is_failure: yes}
    asks: rectification_sent
    done: Rectification message issued, and everyone told
    rules: [SR 3.68.4, GR 3.76]
    records: [{issues: rectification-message}]
  - use: private-numbers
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
    rules: Appendix II
  - for_each: failure.advice
    steps:
      - use: rear-told-of-repair
  - for_each: failure.posts
    steps:
      - confirm: Only now withdraw {posted.person} from {posted.place}.
        asks: person_withdrawn
        about: "{posted}"
        done: "{posted.person} withdrawn from {posted.place}"
        rules: GR 3.68(1)(b)
        records: [{closes: posted}]
  - for_each: failure.seals
    steps:
      - use: reseal
  - confirm: "Close this record: {failure.text}."
    asks: failure_closed
    done: Normal working restored for {failure.gear}
    rules: [SR 3.68.4, GR 3.76]
    records:
      - {closes: failure}
      - {diary: "Normal working restored for {failure.gear}."}
  - when: {failure.more: yes}
    end: That is put right. Something else is still open on {failure.gear}, so work under that.
    outcome: restored
  - end: Normal working is restored for {failure.gear}.
    outcome: restored
