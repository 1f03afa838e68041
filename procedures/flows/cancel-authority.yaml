title: Cancel an authority
card: Cancel the authority
steps:
  - choose: >-
      Stop train {movement.train} first: have Stop shown, and put back any signal taken OFF. Is it
      at a stand, and not on any points?
    adds:
      - text: Unless there is danger, put no signal back in front of a moving train.
        when: {movement.cleared: yes, movement.stop: no}
    asks: train_held
    options: {yes: "Train {movement.train} is held at a stand", no: "It is moving, or is on the points"}
    rules: GR 3.68(1)(b)
    cites: [{text: GR 3.36(2), when: {movement.cleared: yes}}]
    basis: inference
  - when: {train_held: no}
    end: >-
      The authority stands. Change nothing on the route until the train has stopped, or has passed
      complete.
    waits: yes
    outcome: not-now
  - confirm: >-
      Tell the loco pilot, by secured means or written memo: the signals are back at ON, do not start.
      Alter no point until that is acknowledged.
    when: {movement.is_to_start: yes}
    asks: crew_advised
    done: The loco pilot has acknowledged that the train must not start
    rules: GR 3.36(2)
  - when: [{movement.papers: yes}, {movement.way: pre-warned}]
    steps:
      - choose: Take the paper back from the loco pilot, or whoever has it. Is it in your hand?
        asks: paper_recovered
        options: {yes: "The paper is recovered, and marked cancelled", no: The paper is not recovered}
        rules: GR 5.07
        basis: inference
      - when: {paper_recovered: no}
        end: Get the paper back. Until then the authority stands.
        waits: yes
        outcome: not-now
  - confirm: Cancel the authority, since {movement.changed}.
    when: {movement.changed: yes}
    asks: cancel_reason
    id: cancel-authority.known_reason
    done: "Cancelled, because {movement.changed}"
    rules: GR 5.07
    basis: inference
    records:
      - {diary: "Cancelled: {movement.text}."}
      - {closes: movement}
  - enter: Why is the authority cancelled?
    asks: cancel_reason
    example: The line is changed
    done: "Cancelled, because: {value}"
    rules: GR 5.07
    basis: inference
    records:
      - {diary: "Cancelled: {movement.text}. Reason: {value}"}
      - {closes: movement}
  - end: >-
      The authority is cancelled, and its serial stays used. Any Line Clear stands until you cancel
      that too.
    outcome: cancelled
