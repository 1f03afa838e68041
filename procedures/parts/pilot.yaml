steps:
  - enter: Who will pilot train {train}? It must be a competent person in uniform.
    asks: pilot
    type: person
    done: "{value} is to pilot the train"
    rules: [GR 5.09(2), GR 5.10(1), SR 3.51.7.1]
