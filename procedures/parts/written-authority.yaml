# with: way.
card: Issue the form
steps:
  - when: {route.needs_ticket: no}
    steps:
      - confirm: Read the form. If it is correct, issue T/369(3b) to train {train}.
        asks: authority_issued
        authorises: "{way}"
        done: T/369(3b) issued to train {train}
        rules: GR 5.07
        cites:
          - {text: SR 3.69.3, when: {route.reception: yes, way: written}}
          - {text: GR 3.69(3)(b), when: {route.reception: yes, way: written}}
          - {text: SR 3.69.7, when: {route.reception: yes, way: restart}}
          - {text: SR 3.70.1, when: {route.departure: yes, way: written}}
          - {text: SR 3.70.2, when: {route.departure: yes, way: restart}}
          - {text: SR 3.14.1, when: {route.is_shunt: yes}}
          - {text: Bhuli panel 6, when: {route.reception: yes, way: written, station.operation: [panel, vdu]}}
          - {text: Bhuli lever frame 6, when: {route.reception: yes, way: written, station.operation: lever-frame}}
        records: [{issues: t369-3b}]
      - use: paper-in-hand
  - when: {route.needs_ticket: yes}
    steps:
      - confirm: >-
          Read the guide, then issue a paper line clear ticket to train {train}. Never use T/369(3b)
          for Last Stop signal {route.last_stop}.
        asks: authority_issued
        authorises: "{way}"
        done: Guide for the paper line clear ticket issued for train {train}
        rules: SR 5.07
        cites:
          - {text: SR 3.70.1, when: {way: written}}
          - {text: GR 3.70(2), when: {way: written}}
          - {text: BWM 8.1, when: {way: written}}
          - {text: SR 3.70.2, when: {way: restart}}
          - {text: GR 5.11, when: {way: non-signalled}}
          - {text: SR 6.06.1, when: {way: from-section}}
        records:
          - {issues: tc-1425, when: {signal.direction: up}}
          - {issues: td-1425, when: {signal.direction: down}}
      - {use: paper-in-hand, with: {stock: printed-only}}
