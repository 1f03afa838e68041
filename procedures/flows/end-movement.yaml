title: End or cancel a movement
says: A train has come in or gone, or its authority is to be cancelled
group: trains
order: 11
words: [arrived, complete, cancel, withdraw, recover]
ends: {movement: movement}
card: What is to be recorded
steps:
  - choose: Which movement?
    asks: movement
    among: open.movement
    none: No movement is live.
    done: Movement of {value}
    rules: GR 3.47
  - choose: "{movement.text}. What has happened?"
    asks: movement_end
    options:
      complete: The train has come in, or gone
      cancel: The authority is to be cancelled
    rules: GR 3.47
    basis: inference
  - when: {movement_end: complete}
    carry_on: movement-complete
    with:
      movement: "{movement}"
      train: "{movement.train}"
      train_id: "{movement.identity}"
      route: "{movement.route}"
      signal: "{movement.signal}"
      section: "{movement.section}"
  - carry_on: cancel-authority
    with: {movement: "{movement}", train: "{movement.train}", route: "{movement.route}"}
