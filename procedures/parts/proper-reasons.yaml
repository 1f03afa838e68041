# Each of these holds a healthy signal at ON.
card: Before you work the signal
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
      Check the panel: SM's key in, buttons and knobs right, and no other route set against {route}.
      Are all crank handles, siding keys and gate keys in too?
    unless: {station.operation: lever-frame}
    asks: controls_right
    also: keys_in
    was: proper-reasons.keys_in
    options: {yes: "Controls, handles and keys are right", no: "One is wrong, or another route is set"}
    rules: [Appendix XI 6(ii)(b), SR 3.68.1]
  - choose: >-
      Check the frame: every lever for route {route} pulled, and no other route set against it.
      Are all crank handles, siding keys and gate keys in too?
    when: {station.operation: lever-frame}
    asks: controls_right
    also: keys_in
    was: proper-reasons.keys_in
    options: {yes: "Levers, handles and keys are right", no: "One is wrong, or another route is set"}
    rules: [Appendix XI 6(ii)(b), SR 3.68.1]
    basis: inference
  - when: {controls_right: no}
    end: That is a proper reason for the red, and not a failure. Put it right.
    waits: yes
    outcome: not-now
  - use: prepare-route
