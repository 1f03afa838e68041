# What is done in the office before {point} is cranked.
steps:
  - confirm: Break the seal of the box for crank handle {handle} ({handle.kept}).
    unless: {handle.unsealed: yes}
    asks: seal_broken
    id: crank-point.seal_broken
    about: "{handle}"
    done: Seal broken on the box for {handle}
    rules: [SR 3.38.7.3, SR 3.38.7.2]
    records: [{opens: seal, about: "{handle}"}]
  - confirm: >-
      With the signal {station.control}s normal, take crank handle {handle} and the key of the
      point machine's padlock.
    adds:
      - {text: "While it is out, no signal clears over points {handle.points}.", when: {handle.interlocked: yes}}
    unless: {handle.out: yes}
    again: yes
    asks: handle_taken
    id: crank-point.handle_taken
    about: "{handle}"
    done: Crank handle {handle} and machine key taken
    rules: [SR 3.38.7.3, SR 3.38.7.3(7), Appendix XI 6(ii)(e)]
    records:
      - {opens: handle, with: {holder: "{now.sm}", reason: "working point {point} by hand"}}
      - {diary: "Crank handle {handle} taken out to work point {point}."}
  - confirm: S&T hold crank handle {handle}. Get it from them for point {point}, and give it back afterwards.
    when: {handle.with_st: yes}
    asks: handle_borrowed
    id: crank-point.handle_borrowed
    about: "{handle}"
    rules: SR 3.38.7.4
    basis: inference
  - confirm: Put the {station.control} of point {point} to {point.wanted}, before the handle goes in.
    asks: knob_set
    id: crank-point.knob_set
    about: "{point}"
    done: Point {point} {station.control} at {point.wanted}
    rules: SR 3.38.7.3(2)
