# with: way. Which ends need clamps follows from it, the rule set and the failures.
steps:
  - use: site-visit
    when: {route.needs_clamps: yes}
  - for_each: route.ends_to_clamp
    steps:
      - choose: End {end} ({end.role}) must lie {point.wanted}. How did you see it lying at the site?
        asks: end_position
        about: "{end}"
        options: {N: Normal, R: Reverse, damaged: Damaged or gaping}
        expects: "{point.position}"
        otherwise: >-
          End {end} is recorded as you saw it: {label}. Route {route} needs it {point.wanted}.
          No authority until it is set and secured.
        done: "{end} seen {label}"
        rules: [SR 3.68.5, Bhuli lever frame 5, Bhuli panel (clamps)]
      - when: {end_position: damaged}
        carry_on: damaged-points
        with: {point: "{point}", damage: "end {end} found damaged or gaping"}
      - use: set-point-right
        when: {end.lies_wrong: yes}
      - confirm: Clamp {end} {point.wanted}, and padlock the clamp. If it is on already, see that it is tight.
        adds:
          - {text: "The rule asks for a lock, which we take to mean a clamp.", when: {way: [obstructed, non-signalled], end.role: facing, route.held: no}}
          - {text: A padlocked through bolt will do. Locking the lever will not., when: {point.locking: non-interlocked}}
        asks: end_clamped
        about: "{end}"
        done: "{end} clamped and padlocked"
        rules: [SR 3.68.5, SR 3.38.7.3(3), GR 3.39, SR 3.38.4, SR 3.51.7.2]
        records: [{opens: clamp, about: "{end}"}]
  - for_each: route.points
    where: {point.cranked: yes, point.collared: no}
    steps:
      - confirm: Put a collar on the {station.control} of point {point}.
        asks: collar_on
        about: "{point}"
        again: yes
        done: Collar on point {point}
        rules: SR 3.38.7.3(3)
        records: [{opens: cap, about: "point {point}", with: {what: Collar, point: "{point}"}}]
  - confirm: Keep the padlock keys of {route.clamped_ends} in your own custody.
    when: {route.clamped_ends: yes}
    asks: keys_held
    about: "{route.clamped_ends}"
    done: Padlock keys with the SM
    rules: SR 3.38.7.3(3)
    basis: inference  # The rule says it of cranked points. We hold every clamp to it.
    records: [{opens: keys, about: padlocks, with: {holder: "{now.sm}"}}]
