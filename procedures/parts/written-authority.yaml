# with: way.
card: Issue the form
steps:
  - when: {route.needs_ticket: no}
    steps:
      - confirm: Read the form through. If it is right, issue T/369(3b) to train {train}.
        asks: authority_issued
        authorises: "{way}"
        done: T/369(3b) issued to train {train}
        rules: [SR 3.69.3, GR 3.69(3)(b), SR 3.70.1, SR 3.14.1, Bhuli panel 6, Bhuli lever frame 6]
        records: [{issues: t369-3b}]
      - use: paper-in-hand
  - when: {route.needs_ticket: yes}
    steps:
      - confirm: >-
          {route.last_stop} is the Last Stop signal, so train {train} leaves on a paper line clear
          ticket, never on T/369(3b). Read the guide through, and issue it.
        asks: authority_issued
        authorises: "{way}"
        done: Guide for the paper line clear ticket issued for train {train}
        rules: [SR 3.70.1, GR 3.70(2), SR 5.07, BWM 8.1]
        records:
          - {issues: tc-1425, when: {signal.direction: up}}
          - {issues: td-1425, when: {signal.direction: down}}
      - {use: paper-in-hand, with: {stock: printed-only}}
