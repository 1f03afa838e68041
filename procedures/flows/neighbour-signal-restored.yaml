title: Signal ahead put right
says: The station ahead advises its signal put right
group: signals
order: 28
words: [rear, neighbour, last train]
ends: {neighbour-defect: section}
steps:
  - choose: Which station?
    asks: section
    among: sections
    where: {section.warned: yes}
    none: No station has advised a defective signal.
    rules: GR 3.69(2)
  - enter: Tell {section} the last train that you warned. Which was it?
    adds:
      - {text: "The last recorded here is {neighbour-defect.last_train}.", when: {neighbour-defect.last_train: yes}}
    asks: last_train_warned
    type: train
    done: "Last train warned: {value}"
    rules: GR 3.69(2)
    records:
      - {diary: "{section} advises {neighbour-defect.signals} put right. Last train warned: {value}."}
      - {closes: neighbour-defect}
  - end: Trains for {section} need no more warning.
    outcome: recorded
