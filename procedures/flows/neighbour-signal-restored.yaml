title: Signal ahead put right
says: The station ahead advises its signal put right
group: signals
order: 28
words: [rear, neighbour, last train]
ends: {neighbour-defect: neighbour-defect}
card: What has failed
steps:
  - choose: Which station?
    unless: {neighbour-defect: answered}
    asks: section
    among: sections
    where: {section.warned: yes}
    none: No station has advised a defective signal.
    rules: GR 3.69(2)
  - choose: Which advice has ended?
    when: {section.several_advices: yes}
    asks: neighbour-defect
    among: section.advice
    done: "{label}"
    rules: GR 3.69(2)
  - enter: Tell {neighbour-defect.station} the last train that you warned. Which was it?
    adds:
      - {text: "The last recorded here is {neighbour-defect.last_train}.", when: {neighbour-defect.last_train: yes}}
    asks: last_train_warned
    type: train
    done: "Last train warned: {value}"
    rules: GR 3.69(2)
    records:
      - {diary: "{neighbour-defect.station} advises {neighbour-defect.signals} put right. Last train warned: {value}."}
      - {closes: neighbour-defect}
  - end: Trains need no more warning of that signal.
    outcome: recorded
