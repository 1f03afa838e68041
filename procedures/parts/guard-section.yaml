# with: gear. A train that is already on its way has no caution order for a gate that has now failed.
steps:
  - when: {owed.section_guarded: yes}
    again: yes
    steps:
      - for_each: gear.gates
        steps:
          - choose: Is any train in the section with {gate.section}, or does any have Line Clear for it?
            asks: train_near_gate
            about: "{gate}"
            options:
              yes: A train is in the section, or has Line Clear
              no: {label: "No train is in the section, and none has Line Clear", when: {gate.train_near: no}}
            rules: Appendix II
            basis: inference
          - when: {train_near_gate: yes, gate.dead_telephone: no}
            use: private-numbers
            with:
              topic: train near gate {gate}
              party: the gateman of {gate}
              purpose: gate {gate} closed and locked
              tell: >-
                Tell the gateman that a train is coming, and to show it Stop until {gate} is closed
                and locked.
              rule: Appendix II
          - confirm: >-
              Have the train held, or stopped short of {gate}, by any means: the gate's telephone is
              dead. It goes on only with a caution order, or the gateman's signal.
            when: {train_near_gate: yes, gate.dead_telephone: yes}
            asks: train_cautioned
            about: "{gate}"
            done: Train held, or stopped short of {gate}
            rules: Appendix II
            basis: inference
      - hears: [{discharges: section_guarded, about: "{gear}"}]
