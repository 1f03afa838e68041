title: Level crossing failure
says: Level crossing gate or gate signal has failed
group: signals
order: 25
words: [LC, barrier, boom, key, chain, gateman, telephone, समपार, फाटक, phatak]
card: The gate and its fault
steps:
  - choose: Which gate?
    asks: gate
    among: gates
    none: The station file has no gate.
    rules: Appendix II
  - unless: {trouble: answered}
    hears: [{opens: failure, about: "gate {gate}", with: {fault: defective, what: a fault is reported, until: trouble}}]
  - choose: What is wrong at {gate}?
    asks: trouble
    options:
      barrier: The barrier will not close
      key-open: The key is stuck, with the gate open
      key-closed: "The key is stuck, with the gate closed"
      signal: {label: Its gate signal is defective, when: {gate.signals: yes}}
      phone: The telephone is dead after 2 or 3 tries
      obstruction: The line is obstructed at the gate
    rules: Appendix II
  - when: {trouble: signal}
    steps:
      - choose: Which gate signal?
        asks: signal
        among: gate.signals
        rules: Appendix II
      - use: symptom
      - carry_on: signal-failure
        with: {signal: "{signal}", what: it cannot be taken OFF}

  - hears:
      - opens: failure
        when: {trouble: obstruction}
        about: line at gate {gate}
        with: {fault: obstructed, what: it is obstructed}
      - opens: failure
        when: {trouble: barrier}
        about: gate {gate}
        with: {fault: defective, part: barrier, what: its barrier has failed}
      - opens: failure
        when: {trouble: key-open}
        about: gate {gate}
        with: {fault: defective, part: open, what: "its key is stuck, with the gate open"}
      - opens: failure
        when: {trouble: key-closed}
        about: gate {gate}
        with: {fault: defective, part: key, what: "its key is stuck, with the gate closed"}
  - when: {trouble: obstruction}
    card: Protect the line
    steps:
      - confirm: >-
          Put every signal over {gate} to ON now. Have the gateman protect the line. Tell the next
          station to send no train until the gateman reports it clear.
        adds:
          - text: If a train is in the section with {gate.section}, have it stopped short by any means.
            when: {gate.section: yes}
        asks: line_protected
        done: Signals at ON; line protected; next station told
        rules: Appendix II
      - use: declare
        with: {gear: "line at gate {gate}", fault: obstructed, what: it is obstructed}
      - {use: report, with: {gear: "line at gate {gate}"}}
      - end: No train may pass gate {gate}. Restore normal working when the gateman reports it clear.
        outcome: failure-open
  - when: {trouble: phone}
    card: Protect the gate
    with: {gear: "telephone of gate {gate}", fault: phone, what: it is dead}
    steps:
      - use: declare
      - use: guard-section
  - when: {trouble: key-closed}
    card: Protect the gate
    steps:
      - confirm: >-
          Work the gate as non-interlocked from now. The gateman may open it with the sealed
          emergency key, and records the date, time and reason. S&T reseal the key afterwards.
        asks: emergency_key
        done: Gate worked as non-interlocked; emergency key allowed
        rules: Appendix II
        records: [{discharges: road_held, about: "gate {gate}"}]
      - {use: guard-section, with: {gear: "gate {gate}"}}
      - use: declare
        with: {gear: "gate {gate}", fault: defective, what: "its key is stuck, with the gate closed"}
  - when: {trouble: [barrier, key-open]}
    card: Protect the gate
    steps:
      - confirm: >-
          Have the gateman check that the barrier is clear of the track, and put up a red flag or
          light: first on the side from which a train is coming.
        when: {trouble: barrier}
        asks: red_flag
        done: Barrier clear of the track; red flag or light put up
        rules: Appendix II
      - choose: How will the gateman hold the road?
        asks: road_held
        options:
          booms: Sliding booms, entered in the gate's register
          chains:
            label: Safety chains and padlocks; a green hand signal to each train
            records: [{discharges: road_held, about: "gate {gate}"}]
        rules: Appendix II
      - when: {road_held: booms}
        steps:
          - use: private-numbers
            with:
              topic: booms
              party: the gateman of {gate}
              purpose: the change to sliding booms
              tell: Tell the gateman to use the sliding booms.
              rule: Appendix II
          - {use: guard-section, with: {gear: "gate {gate}"}}
          - hears: [{discharges: road_held, about: "gate {gate}"}, {withdraws: defective, about: "gate {gate}"}]
          - use: declare
            with: {gear: "gate {gate}", fault: on-booms, what: it is worked on sliding booms}
      - when: {road_held: chains}
        with: {gear: "gate {gate}"}
        steps:
          - use: guard-section
          - {use: declare, with: {fault: defective, what: it is held by chains and padlocks}}
  - {use: report, card: Report and advise, when: {trouble: phone}, with: {gear: "telephone of gate {gate}"}}
  - {use: report, card: Report and advise, unless: {trouble: phone}, with: {gear: "gate {gate}"}}
  - unless: {road_held: booms}
    card: Report and advise
    use: private-numbers
    with:
      topic: caution orders
      party: the SM at the other end
      purpose: caution orders for gate {gate}
      tell: Tell the SM at the other end to give each train a caution order for {gate}, naming any chains.
      rule: Appendix II
  - unless: {road_held: booms}
    hears:
      - {discharges: far_end_told, about: "gate {gate}"}
      - {discharges: far_end_told, about: "telephone of gate {gate}"}
  - end: >-
      The failure of gate {gate} stays open until a reconnection or fit memo. Pass each train from
      the first screen.
    outcome: failure-open
