steps:
  - {use: duties, with: {way: line-clear}, unless: {route: answered}}
  - use: section-gates
    with: {way: line-clear}
  - use: section-conditions
    with: {way: line-clear}
  - confirm: Give {section} Line Clear for train {train} now.
    adds:
      - text: "They must warn it on T/369(1). It stops at {route.stops_at}: show no Proceed yet."
        when: {route: answered}
      - {text: They must give it a paper line clear ticket too., when: {route.stuck_signal: yes}}
    asks: line_clear_given
    authorises: line-clear
    done: Line Clear given to {section} for train {train}
    rules: GR 8.03
    cites:
      - {text: SR 3.69.1, when: {route: answered}}
      - {text: SR 3.69.4, when: {route.stuck_signal: yes}}
      - {text: SR 3.69.5, when: {route.stuck_signal: yes}}
  - enter: Which Private Number did you give {section} with Line Clear?
    asks: line_clear_number
    type: private-number
    done: Private Number {value} given to {section}, for Line Clear
    rules: BWM 3.13
    records: [{private_number: given, with: {party: "{section}", purpose: Line Clear}}]
  - {use: tell-gatemen, with: {when_to: "When it enters the section,"}}
