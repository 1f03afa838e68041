# The end of a shunt move, or of a passage past a signal that sets no route.
card: See the train through
steps:
  - confirm: Wait until the shunt move of {movement.train} is complete, and any signal is back at ON.
    when: {route.is_shunt: yes}
    asks: train_complete
    id: train-complete.train_complete.3
    done: The shunt move is complete
    rules: GR 3.46
    cites:
      - {text: SR 3.14.1, when: {signal.kind: shunt}}
    basis: inference
    records: [{closes: movement}]
  # An Outer or a Warner promises the way beyond it, which is held until the train has run it.
  - when: {movement.text: yes, signal.kind: [outer, warner]}
    unless: {route: answered}
    steps:
      - choose: >-
          Wait for train {movement.train}. Has it stopped in the station, or run through, with signal
          {signal} back at ON?
        asks: train_complete
        id: lone-signal.train_in
        options:
          yes: The train stands complete in the station
          through: The train has run through, complete
        rules: GR 3.47
        basis: inference
        records: [{closes: movement}]
      - {use: ran-on, when: {train_complete: through}}
  - confirm: >-
      Wait until train {movement.train} has passed signal {signal} complete, and the signal is back
      at ON.
    adds: [{text: It must be clear of the gate too., when: {signal.kind: gate}}]
    when: {movement.text: yes}
    unless: [{route: answered}, {signal.kind: [outer, warner]}]
    asks: train_complete
    id: lone-signal.train_gone
    done: The train has passed signal {signal} complete
    rules: GR 3.47
    basis: inference
    records:
      - {closes: movement}
      - opens: in-section
        when: {route.outbound: yes}
        about: "{signal.direction} {section}: {train}"
        with: {train: "{train}", section: "{section}", direction: "{signal.direction}", going: going to}
