steps:
  - for_each: route.gates_under_caution
    steps:
      - confirm: Give the loco pilot a caution order for gate {gate}.
        adds:
          - {text: It is enough to know that the station in rear has given one., when: {route.reception: yes, gate.dead_telephone: no}}
          - {text: "If the gate is held by chains, say so on it.", when: {gate.fault: defective}}
          - text: "It must say: whistle, go slowly, and stop short unless the gateman signals you on."
            when: {gate.dead_telephone: yes}
        asks: caution_order
        about: "{gate}"
        done: Caution order given for gate {gate}
        rules: Appendix II
