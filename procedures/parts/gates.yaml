# with: way.
steps:
  - for_each: route.gates
    where: {gate.dead_telephone: no}
    steps:
      - use: private-numbers
        when: {gate.needs_numbers: yes}
        with:
          topic: gate {gate}
          party: the gateman of {gate}
          purpose: gate {gate} closed and locked
          tell: Tell the gateman to close and lock {gate} for train {train}.
          rule: SR 3.68.5
      - use: gate-closed
        when: {gate.needs_numbers: no}
  - use: section-gates
  - use: caution-orders
