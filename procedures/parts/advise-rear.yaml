steps:
  - unless: {signal.rear_advised: yes}
    steps:
      - confirm: >-
          Advise {section.in_rear} by message that {signal.title} {signal} is defective. Get an
          acknowledgement.
        asks: rear_told
        about: "{signal}"
        done: "{section.in_rear} advised, and acknowledged"
        rules: [GR 3.69(1), GR 3.69(2)]
      - enter: Which train will {section} warn first?
        asks: first_train_warned
        about: "{signal}"
        type: train
        done: "First train to be warned: {value}"
        rules: GR 3.69(2)
        records:
          - opens: rear-advised
            about: "{signal}"
            with: {told: "{section.in_rear}", train: "{value}", section: "{section}"}
