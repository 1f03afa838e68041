title: Train in a block section
says: Note a train that is in a block section
group: trains
order: 16
words: [line clear, entered, running]
card: What is to be recorded
steps:
  - use: which-train
  - choose: In the section to which station?
    asks: section
    among: sections
    rules: SR 14.07
  - choose: Which way is it running?
    asks: running
    options:
      from:
        label: Train {train} is coming from {section}
        records:
          - opens: in-section
            about: "{section.inward} {section}: {train}"
            with: {train: "{train}", section: "{section}", direction: "{section.inward}", going: coming from}
      to:
        label: Train {train} is going to {section}
        records:
          - opens: in-section
            about: "{section.outward} {section}: {train}"
            with: {train: "{train}", section: "{section}", direction: "{section.outward}", going: going to}
    rules: SR 14.07
  - use: guard-sections
  - end: Train {train} is noted as in the section, until you record it out.
    outcome: recorded
