# with: way.
steps:
  - for_each: route.gates_in_section
    steps:
      - use: private-numbers
        with:
          topic: gate {gate}
          party: the gateman of {gate}
          purpose: gate {gate} closed and locked
          tell: >-
            Have gate {gate}, in the section, closed and locked for train {train}. It is worked as
            non-interlocked.
          rule: Appendix II
