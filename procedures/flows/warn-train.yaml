title: Warn a train on T/369(1)
says: Warn a train of the defective signal ahead (T/369(1))
group: signals
order: 27
words: [rear, neighbour, pre-warn]
follows: neighbour-defect
card: What has failed
steps:
  - choose: Which station is the train for?
    asks: section
    among: sections
    where: {section.warned: yes}
    none: No station has advised a defective signal. Record the advice first.
    rules: SR 3.69.1
  - use: which-train
  - when: {section.stuck_ahead: yes}
    steps:
      - choose: The signal there is stuck at off, so train {train} needs a ticket too. By which route does it leave?
        asks: route
        among: section.routes
        none: The station file has no departure route to {section}.
        checks: route
        rules: SR 3.69.5
      - carry_on: pass-train
        with: {train: "{train}", route: "{route}"}
  - use: warn-of-signals-ahead
  - end: Train {train} was warned on T/369(1).
    outcome: written-authority
