title: Block a line
says: A line is occupied or blocked
order: 50
words: [stabled, wagon, power block, traffic block, unsafe, fracture, caps, collars, obstruction]
card: What is to be recorded
steps:
  - choose: Which line?
    asks: line
    among: lines
    rules: GR 3.38(2)
  - unless: {cause: answered}
    hears:
      - opens: blocked
        about: "{line}: not yet told"
        with: {line: "{line}", what: something not yet told, cause: stabled, until: cause}
  - choose: What blocks {line.title}?
    asks: cause
    options:
      train: A train
      stabled: "A stabled load, a vehicle or another obstruction"
      power-block: A power block
      traffic-block: A traffic block
      unsafe: It is reported unsafe
    rules: [GR 3.38(2), SR 3.38.5.2]
  - hears:
      - opens: blocked
        when: {cause: [train, stabled]}
        about: "{line}: not yet named"
        with: {line: "{line}", what: a train or vehicle, cause: stabled}
      - opens: blocked
        when: {cause: power-block}
        about: "{line}: power block"
        with: {line: "{line}", what: a power block, cause: power-block}
      - opens: blocked
        when: {cause: traffic-block}
        about: "{line}: traffic block"
        with: {line: "{line}", what: a traffic block, cause: traffic-block}
      - opens: blocked
        when: {cause: unsafe}
        about: "{line}: unsafe"
        with: {line: "{line}", what: a report that it is unsafe, cause: unsafe}
  - enter: Allow no movement on {line.title}. For the diary, what was asked for or reported, and by whom?
    when: {cause: [traffic-block, unsafe]}
    asks: line_blocked
    id: block-line.line_closed
    example: Rail fracture, by the keyman
    done: "No movement on {line.title}: {value}"
    rules: GR 3.38(1)(c)
    records:
      - opens: blocked
        when: {cause: traffic-block}
        about: "{line}: traffic block"
        with: {line: "{line}", what: "a traffic block ({value})", cause: traffic-block}
      - opens: blocked
        when: {cause: unsafe}
        about: "{line}: unsafe"
        with: {line: "{line}", what: "a report that it is unsafe ({value})", cause: unsafe}
      - {diary: "No movement on {line.title}: {value}."}
  - when: {cause: train}
    steps:
      - use: which-train
      - confirm: Record {line.title} as occupied by train {train}.
        asks: line_blocked
        rules: [GR 3.38(2), SR 5.19.2]
        records:
          - {opens: blocked, about: "{line}: {train}", with: {line: "{line}", what: "train {train}", cause: train}}
          - {closes: blocked, about: "{line}: not yet named"}
  - enter: What stands there, and how is it secured?
    when: {cause: stabled}
    asks: line_blocked
    example: 12 wagons, chained and padlocked
    done: "Blocked: {line.title}, by {value}"
    rules: [GR 3.38(2), SR 5.19.2]
    records:
      - {opens: blocked, about: "{line}: {value}", with: {line: "{line}", what: "{value}", cause: stabled}}
      - {closes: blocked, about: "{line}: not yet named"}
      - {diary: "Blocked: {line.title}, by {value}."}
  - when: {cause: power-block}
    steps:
      - confirm: Mark the power block on {line.title}.
        adds:
          - {text: Put Power Block caps on its buttons., when: {station.operation: panel}}
          - {text: Put collars on its levers., when: {station.operation: lever-frame}}
          - {text: Apply the power block reminder on the VDU., when: {station.operation: vdu}}
        asks: line_blocked
        done: Power block marked on {line.title}
        rules: [SR 3.38.5.1, SR 3.38.5.2, SR 3.38.5.3]
        records:
          - {opens: cap, about: "{line.title}", with: {what: Power Block reminders, line: "{line}"}}
          - {diary: "Power block on {line.title}."}
      - end: The power block on {line.title} is recorded. Its reminder stays until the block is cleared.
        outcome: recorded
  - confirm: >-
      These points are recorded as CLAMPED: {line.clamped_points}. Take a point's clamps off, on
      record, before you work it.
    when: {line.clamped_points: yes}
    asks: clamps_noted
    rules: GR 3.38(2)
    basis: inference
  - use: set-against
  - end: Recorded. No train will be received on {line.title} in the ordinary way until it is cleared.
    outcome: recorded
