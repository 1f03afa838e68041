# Follows every step that names a train, in any procedure.
steps:
  - choose: "That name is on record: {train.namesake}. Is this the same train?"
    when: {train.namesake: yes}
    asks: same_train
    among: train.namesakes
    options: {yes: It is the same train, no: It is another train of that name}
    done: "It is the same train as this: {label}"
    rules: GR 3.47
    basis: inference
