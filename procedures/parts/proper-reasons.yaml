# Each of these holds a healthy signal at ON.
steps:
  # After a correction: the tries are not made again, and no duty is skipped.
  - when: {signal.declared_here: yes}
    screen_only: yes
    carry_on: signal-failure
    with: {signal: "{signal}", what: it will not clear, train: "{train}", route: "{route}"}
  - when: {route.affected: yes}
    screen_only: yes
    carry_on: pass-train
    with: {train: "{train}", route: "{route}"}
  - choose: >-
      Is the SM's key in and turned, with every button or knob in its right position, and no other
      route set against this one?
    unless: {station.operation: lever-frame}
    asks: controls_right
    options: {yes: The controls are right, no: "A key, a control or another route is in the way"}
    rules: [Appendix XI 6(ii)(b), SR 3.68.1]
  - choose: Is every lever that route {route} needs pulled, with no other route set against it?
    when: {station.operation: lever-frame}
    asks: controls_right
    options: {yes: The levers are right, no: A lever or another route is in the way}
    rules: SR 3.68.1
    basis: inference
  - choose: Is every crank handle, siding key and gate key in its place, and turned?
    when: {controls_right: yes}
    asks: keys_in
    options: {yes: Handles and keys are in, no: A handle or a key is out}
    rules: [Appendix XI 6(ii)(b), SR 3.68.1]
  - when: [{controls_right: no}, {keys_in: no}]
    end: That is a proper reason for the red, and not a failure. Put it right, then try again.
    outcome: not-now
  - use: prepare-route
