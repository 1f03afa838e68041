# with: onward, the neighbour that the train has gone on to.
steps:
  - hears:
      - opens: in-section
        about: "{signal.direction} {onward}: {train}"
        with: {train: "{train}", section: "{onward}", direction: "{signal.direction}", going: going to}
  - for_each: onward.trains
    steps:
      - choose: "{in-section.text}. Had it cleared the section before train {train} entered?"
        asks: section_cleared
        about: "{in-section}"
        options:
          yes: {label: "Train {in-section.train} is out of the section", records: [{closes: in-section}]}
          no: Both trains are in the section
        rules: GR 8.01
      - confirm: "Warn {onward} and the Controller at once: two trains are in the section."
        when: {section_cleared: no}
        asks: two_trains_reported
        about: "{in-section}"
        done: "{onward} and the Controller warned of two trains"
        rules: [GR 8.01, SR 6.06.1]
        basis: inference
  - use: guard-sections
