title: Cancel an authority
card: Cancel the authority
steps:
  - choose: >-
      First stop train {movement.train}. Have Stop shown to it, and put back any signal taken off. Is it at
      a stand, and not on any points?
    asks: train_held
    options: {yes: "Train {movement.train} is held at a stand", no: "It is moving, or is on the points"}
    rules: GR 3.68(1)(b)
    basis: inference
  - when: {train_held: no}
    end: The authority stands. Change nothing on the route until the train has stopped or is complete.
    waits: yes
    outcome: not-now
  - when: [{movement.papers: yes}, {movement.way: pre-warned}]
    steps:
      - choose: Take the paper back, from the loco pilot or whoever has it. Is it in your hand?
        asks: paper_recovered
        options: {yes: "The paper is recovered, and marked cancelled", no: The paper is not recovered}
        rules: GR 5.07
        basis: inference
      - when: {paper_recovered: no}
        end: The authority stands until its paper is recovered.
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
  - end: The authority is cancelled. Its serial stays used. Any Line Clear stands until you cancel that too.
    outcome: cancelled
