title: Train out of a block section
says: A train is out of the block section
group: trains
order: 17
words: [cleared, arrived]
ends: {in-section: in-section}
steps:
  - choose: Which train?
    asks: in-section
    among: open.in-section
    none: No train is recorded as in a block section.
    done: "{label}"
    rules: SR 14.07
  - confirm: Train {in-section.train} is out of the section to {in-section.section}, complete.
    asks: out_of_section
    rules: [SR 14.07, Appendix XI Dos 12]
    records: [{closes: in-section}]
  - end: The train is recorded as out of the section.
    outcome: recorded
