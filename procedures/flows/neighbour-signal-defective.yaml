title: Defective signal at the station ahead
says: The station ahead advises a defective signal
group: signals
order: 26
words: [rear, neighbour, advice, "T/369(1)", warn]
card: What has failed
steps:
  - choose: From which side has the advice come?
    asks: section
    among: sections
    rules: GR 3.69(1)
  - unless: {signals_ahead: answered}
    hears:
      - opens: neighbour-defect
        about: "{section}"
        with: {section: "{section}", station: "{section}", signals: a signal not yet named, until: signals_ahead}
  - choose: Where is the defective signal?
    asks: defect_at
    options:
      neighbour: At {section}
      beyond: At a station beyond {section}, for which this is the nominated station
    rules: GR 3.69(1)
  - enter: At which station?
    when: {defect_at: beyond}
    asks: station_beyond
    example: Nadipar
    done: The signal is at {value}
    rules: GR 3.69(1)
  - enter: Which signals are defective? Give the number and description of each.
    asks: signals_ahead
    example: S2 Down Home
    done: "Defective: {value}"
    rules: SR 3.69.1
    records:
      - opens: neighbour-defect
        when: {defect_at: neighbour}
        about: "{section}"
        with: {section: "{section}", station: "{section}", signals: "{value}"}
      - opens: neighbour-defect
        when: {defect_at: beyond}
        about: "{section}"
        with: {section: "{section}", station: "{station_beyond}", signals: "{value}"}
  - choose: Is the signal at ON, or stuck at off?
    when: {defect_at: neighbour}
    asks: state_ahead
    options:
      defective: It is at ON
      stuck-off:
        label: "It is stuck at off, so each train needs a paper line clear ticket too"
        records:
          - opens: neighbour-defect
            about: "{section}"
            with: {section: "{section}", station: "{section}", signals: "{signals_ahead}", fault: stuck-off}
    rules: SR 3.69.5
  - confirm: A train is on record as on its way to {section}, and has had no warning. Tell them so now.
    when: {section.train_going: yes}
    screen_only: yes
    asks: unwarned_train_told
    rules: SR 3.69.1
    basis: inference
  - enter: Acknowledge the advice now. Which train do you name as the first that you will warn?
    asks: first_train_warned
    type: train
    done: "Acknowledged; first train to be warned: {value}"
    rules: GR 3.69(2)
    records:
      - diary: "{section} advises {signals_ahead} defective. First train to be warned: {value}."
        when: {defect_at: neighbour}
      - diary: "{station_beyond} advises {signals_ahead} defective. First train to be warned: {value}."
        when: {defect_at: beyond}
  - end: The advice is recorded. Warn each train for {section} on T/369(1), from the first screen.
    outcome: recorded
