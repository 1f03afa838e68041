# The end of a shunt move, or of a passage past a signal that sets no route.
card: See the train through
steps:
  - confirm: Wait until the shunt move of {movement.train} is complete, and any signal is back at ON.
    when: {route.is_shunt: yes}
    asks: train_complete
    id: train-complete.train_complete.3
    done: The shunt move is complete
    rules: [GR 3.46(2), SR 3.14.1]
    basis: inference
    records: [{closes: movement}]
  - confirm: Wait until train {movement.train} has passed signal {signal} complete, and it is back at ON.
    when: {movement.text: yes}
    unless: {route: answered}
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
