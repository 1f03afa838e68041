# with: way.
steps:
  - for_each: route.gates
    steps:
      - confirm: >-
          The telephone to gate {gate} is dead. Send the gateman written advice of train {train},
          and have the gate closed and locked.
        when: {gate.fault: phone}
        asks: gate_advised
        about: "{gate}"
        rules: Appendix II
      - use: private-numbers
        when: {gate.needs_numbers: yes}
        unless: {gate.fault: phone}
        with:
          topic: gate {gate}
          party: the gateman of {gate}
          purpose: gate {gate} closed and locked
          tell: Tell the gateman to close and lock {gate} for train {train}.
          rule: SR 3.68.5
      - use: gate-closed
        when: {gate.needs_numbers: no}
  - for_each: route.gates_under_caution
    steps:
      - confirm: >-
          Give the loco pilot a caution order for gate {gate}. If it is held by chains, say so
          on the order.
        asks: caution_order
        about: "{gate}"
        done: Caution order given for gate {gate}
        rules: Appendix II
