# For the interlocked gates out in the section. with: when_to, the moment that the rule gives.
steps:
  - for_each: section.gatemen
    steps:
      - confirm: "{when_to} tell the gateman of {gate} the number, description and direction of train {train}."
        why: If the section takes under 10 minutes to run, the gateman is told before Line Clear.
        asks: gateman_told
        about: "{gate}"
        done: Gateman of {gate} to know of train {train}
        rules: Appendix II
