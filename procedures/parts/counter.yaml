# with: counts, reason, and always: yes to ask even where the station file lists no such counter.
steps:
  - enter: Read the {counter.title} counter. What does it show?
    when: [{counter.listed: yes}, {always: yes}]
    asks: counter_reading
    about: "{reason}"
    type: reading
    done: "{counter.title} counter reads {value}"
    rules: [Appendix XI Dos 15, Appendix XI Dos 19]
    records:
      - {reading: "{counter.title}", with: {reason: "{reason}"}}
