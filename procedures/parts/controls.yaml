# with: way.
steps:
  - for_each: route.controls
    steps:
      - choose: For train {train}, is {control.title} {control.ready}?
        adds:
          - text: If a slot or control has failed, that cabin must say that its points are set and locked, and its line is clear.
            when: {control.kind: [slot, control], control.unproved: yes}
        why: >-
          The rules speak of a slot and a siding key for a signal that is taken OFF. We hold any
          control or ground frame to them, and ask for a train that passes at ON too.
        asks: control_ready
        about: "{control}"
        options: {yes: "Ready: {control.title}", no: "Not ready: {control.title}"}
        rules: GR 3.38(1)
        cites:
          - {text: BWM 3.6, when: {control.kind: [slot, control]}}
          - {text: Appendix XI 6(ii)(b), when: {control.kind: [siding-key, ground-frame]}}
        basis: inference
      - when: {control_ready: no}
        end: No. First have {control.title} {control.ready}.
        waits: yes
        outcome: not-now
      - use: private-numbers
        when: {control.needs_numbers: yes}
        with:
          topic: slot or key {control}
          party: "{control.cabin}"
          purpose: all is ready there, for {control.title}
          tell: Tell {control.cabin} of the movement of train {train}, {route.text}.
          rule: BWM 3.6
