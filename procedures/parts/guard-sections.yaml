# For a train that is learnt of only once it is in a section.
steps:
  - for_each: open.unguarded
    screen_only: yes
    steps:
      - use: guard-section
