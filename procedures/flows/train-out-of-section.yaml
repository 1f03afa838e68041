title: Train out of a block section
says: A train is out of the block section
group: trains
order: 17
words: [cleared, arrived]
ends: {in-section: in-section}
card: The train and its section
steps:
  - choose: Which train?
    asks: in-section
    among: open.in-section
    none: No train or Line Clear is recorded for a block section.
    done: "{label}"
    rules: SR 14.07
  - choose: "{in-section.text}. What has happened?"
    when: [{in-section.line_clear: yes}, {in-section.holds_points: yes}]
    asks: line_clear_act
    options:
      out: The train has run, and is out of the section
      cancelled: The Line Clear is cancelled
      standing:
        label: At a stand outside, with Stop shown; free its route
        when: {in-section.holds_points: yes}
        records:
          - opens: in-section
            about: "{in-section}"
            with: {train: "{in-section.train}", section: "{in-section.section}", direction: "{in-section.direction}", going: coming from, stands: "yes"}
    rules: GR 8.01
    cites:
      - {text: SR 3.69.4, when: {in-section.holds_points: yes}}
  - when: {line_clear_act: standing}
    end: The route is free. Keep Stop shown until a route is secured for the train again.
    outcome: recorded
  - when: {line_clear_act: cancelled}
    steps:
      - when: {in-section.line_clear: no}
        end: "Warn {in-section.section} at once: train {in-section.train} is already in the section."
        outcome: not-now
      - confirm: >-
          See that train {in-section.train} has not entered the section. Have its signals put to ON,
          and any ticket taken back. Cancel with {in-section.section} under Private Numbers, and
          enter the reason in the Train Signal Register.
        asks: line_clear_cancelled
        done: Line Clear for train {in-section.train} cancelled with {in-section.section}
        rules: BWM 5.5
        records:
          - {diary: "Cancelled: {in-section.text}."}
          - {closes: in-section}
      - end: The Line Clear is cancelled. No other train may use it.
        outcome: cancelled
  - enter: Which Private Number does {in-section.section} give, for its complete arrival?
    when: {in-section.no_authority: yes}
    asks: arrival_number
    type: private-number
    done: "Private Number {value} from {in-section.section}: arrived complete"
    rules: SR 6.06.1
    records:
      - private_number: received
        with: {party: "{in-section.section}", purpose: "the arrival of train {in-section.train}"}
  - confirm: >-
      Confirm that train {in-section.train} is out of the section to {in-section.section}, complete.
    asks: out_of_section
    done: Train {in-section.train} is out of the section, complete
    rules: SR 14.07
    cites:
      - {text: Appendix XI Dos 12, when: {station.operation: [panel, vdu]}}
    records: [{closes: in-section}]
  - end: The train is recorded as out of the section.
    outcome: recorded
