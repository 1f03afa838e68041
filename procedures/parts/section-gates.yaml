# with: way.
steps:
  - for_each: route.gates_in_section
    steps:
      - use: private-numbers
        with:
          topic: gate {gate}
          party: the gateman of {gate}
          purpose: gate {gate} closed and locked
          tell: Gate {gate}, in the section, is worked as non-interlocked. Have it closed and locked for train {train}.
          rule: Appendix II
