# with: way.
steps:
  - for_each: route.controls
    steps:
      - choose: Has {control.cabin} given {control.title} for train {train}?
        when: {control.kind: [slot, control], control.unproved: no}
        asks: control_ready
        about: "{control}"
        options: {yes: "We have {control.title}", no: "We do not have {control.title}"}
        rules: [BWM 3.6, GR 3.38(1)]
      - choose: >-
          Has {control.cabin} given {control.title} for train {train}? If it has failed, they must
          say that their points are set and locked, and their line is clear.
        why: The signal stays at ON, so nothing shows that the other cabin is ready.
        when: {control.kind: [slot, control], control.unproved: yes}
        asks: control_ready
        about: "{control}"
        options:
          yes: "We have {control.title}, or their word for it"
          no: "We have neither {control.title} nor their word"
        rules: [BWM 3.6, GR 3.38(1)]
        basis: inference
      - choose: Is {control.title} back in its lock, and showing in?
        adds: [{text: "It is for {control.place}.", when: {control.place: yes}}]
        when: {control.kind: siding-key}
        asks: control_ready
        about: "{control}"
        options: {yes: "Siding key {control} is in", no: "Siding key {control} is not in"}
        rules: [Appendix XI 6(ii)(b), GR 3.38(1)]
      - choose: Is {control.title} put back, and locked?
        adds: [{text: "It is at {control.place}.", when: {control.place: yes}}]
        why: The rule speaks of siding keys. We hold a ground frame to it too.
        when: {control.kind: ground-frame}
        asks: control_ready
        about: "{control}"
        options:
          yes: Ground frame {control} is back and locked
          no: Ground frame {control} is free, or in use
        rules: [Appendix XI 6(ii)(b), GR 3.38(1)]
        basis: inference
      - when: {control_ready: no, control.kind: [slot, control]}
        end: No. Get {control.title} from {control.cabin} first.
        waits: yes
        outcome: not-now
      - when: {control_ready: no}
        end: No. Have {control.title} put back and locked first.
        waits: yes
        outcome: not-now
      - use: private-numbers
        when: {control.needs_numbers: yes}
        with:
          topic: slot or key {control}
          party: "{control.cabin}"
          purpose: all is ready there, for {control.title}
          tell: Tell {control.cabin} that train {train} is to take route {route.name}.
          rule: BWM 3.6
