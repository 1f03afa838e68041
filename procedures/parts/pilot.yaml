steps:
  - enter: Who will pilot train {train}? Name a competent person in uniform.
    asks: pilot
    type: person
    done: "{value} is to pilot the train"
    rules: GR 3.38(1)
    cites:
      - {text: GR 5.09(2), when: {kept_for_obstruction: yes}}
      - {text: GR 5.10(1), when: {route.signalled: no, route.reception: yes}}
      - {text: SR 3.51.7.1, when: {route.has_disconnected_point: yes}}
