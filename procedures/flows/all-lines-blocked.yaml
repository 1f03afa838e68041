title: Every line is blocked
says: "Every line is blocked: which do I set for?"
order: 52
words: [full, no line, collision]
card: What is to be recorded
steps:
  - choose: Line Clear is given, and no line is free. At which Home will the train arrive?
    asks: signal
    among: signals
    where: {signal.kind: home}
    none: The station file has no Home signal.
    rules: SR 3.38.6
  - for_each: signal.lines
    where: {line.closed: no}
    steps:
      - choose: What stands on {line.title} ({line.description})?
        asks: occupant
        about: "{line}"
        options:
          stabled: "{line.title}: a stabled load"
          goods: "{line.title}: a goods train"
          engine-facing: "{line.title}: a passenger train, its engine towards the incoming train"
          coach-facing: "{line.title}: a passenger train, a coach towards the incoming train"
          nothing: "{line.title}: nothing"
        rules: SR 3.38.6
      - when: {occupant: nothing, signal.cautions: yes}
        end: "{signal.cautions} As soon as that allows, set the points for {line.title}, which is clear. This admits no train."
        outcome: line-chosen
        sets_points: yes
      - when: {occupant: nothing}
        end: Set the points for {line.title}, which is clear. This admits no train.
        outcome: line-chosen
        sets_points: yes
      - when: {line.block_named: no}
        hears: [{opens: blocked, about: "{line}: not yet named", with: {line: "{line}", what: a train or vehicle, cause: stabled}}]
      - confirm: Mark {line.title} as blocked, with its caps or collars.
        when: {line.capped: no}
        asks: line_marked
        about: "{line}"
        rules: [GR 3.38(2), SR 3.38.5.2]
        records: [{opens: cap, about: "{line.title}", with: {what: "{station.reminders}", line: "{line}"}}]
  - confirm: "{signal.refuge} Keep signal {signal} at ON, and the collars or caps on."
    asks: refuge_set
    sets_points: yes
    rules: SR 3.38.6
    records: [{diary: "Every line blocked, with Line Clear given. {signal.refuge}"}]
  - end: "{signal.refuge} This only lessens the harm of a mishap. It admits no train."
    outcome: line-chosen
