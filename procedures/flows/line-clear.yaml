title: Line Clear
says: "Line Clear: give it, obtain it or cancel it, or a train is out"
group: trains
order: 9
words: [block, section, grant, cancel, private number]
card: What is to be recorded
steps:
  - choose: What is to be recorded?
    asks: line_clear_act
    options:
      given: I am giving Line Clear
      obtained: I am obtaining Line Clear
      cancelled: A Line Clear is cancelled
      out: A train is out of the section
    rules: GR 8.01
  - when: {line_clear_act: [cancelled, out]}
    carry_on: train-out-of-section
    with: {line_clear_act: "{line_clear_act}"}
  - choose: With which station?
    asks: section
    among: sections
    rules: GR 8.01
  - use: which-train
  - when: {line_clear_act: given}
    with: {way: line-clear, running: from}
    steps:
      - use: give-line-clear
      - end: Line Clear holds the section from {section} until train {train} is in, or it is cancelled.
        outcome: recorded
  - use: line-clear-number
    with: {way: line-clear, running: to}
  - end: Line Clear holds the section to {section} until train {train} is out, or it is cancelled.
    outcome: recorded
