steps:
  - for_each: route.gates_under_caution
    steps:
      - confirm: Give the loco pilot a caution order for gate {gate}.
        adds:
          - {text: Or make sure that the station in rear has given one., when: {route.reception: yes, gate.dead_telephone: no}}
          - {text: "If chains hold the gate, write that on it.", when: {gate.fault: defective}}
          - text: "Write on it: whistle, go slowly, and stop short unless the gateman signals you on."
            when: {gate.dead_telephone: yes}
        asks: caution_order
        about: "{gate}"
        done: Caution order given for gate {gate}
        rules: Appendix II
