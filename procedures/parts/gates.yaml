# The gates, and then all else that other people hold for the route. with: way.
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
  - for_each: route.gates
    where: {gate.dead_telephone: yes, gate.needs_numbers: yes, gate_advised: yes}
    steps:
      - enter: Which Private Number did the gateman of {gate} send back, to confirm that it is locked?
        asks: pn_received
        id: gates.number_sent_back
        about: gate {gate}
        type: private-number
        done: Private Number {value} from the gateman of {gate}, in writing
        rules: [Appendix II, SR 3.68.5]
        records:
          - {private_number: received, with: {party: "the gateman of {gate}", purpose: "gate {gate} closed and locked"}}
  - use: section-gates
  - use: caution-orders
  - use: controls
