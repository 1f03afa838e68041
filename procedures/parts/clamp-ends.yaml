# with: way. Which ends need clamps follows from it, the rule set and the failures.
card: Back from the site
steps:
  - use: site-visit
    when: {route.needs_clamps: yes}
  - for_each: route.ends_to_clamp
    steps:
      - choose: "Point {end}: needed {point.wanted}. Seen, clamped and padlocked:"
        adds:
          - {text: "(A padlocked through bolt will do. A locked lever will not.)", when: {point.locking: non-interlocked}}
        why: >-
          A clamp that is on already must be tight. Where a rule asks only for facing points to be
          locked, we take that to mean a clamp.
        job: See, clamp and padlock
        asks: end_position
        also: end_clamped
        was: clamp-ends.end_clamped
        about: "{end}"
        options: {N: Normal, R: Reverse, damaged: Damaged or gaping, unclamped: Not clamped}
        expects: "{point.position}"
        otherwise: >-
          Point {end} is recorded as you saw it: {label}. No authority until it is {point.wanted},
          clamped and padlocked. If that was a slip, correct the answer.
        done: "{end} seen {label}, clamped and padlocked"
        rules: SR 3.68.5
        cites:
          - {text: SR 3.38.7.3(3), when: {point.by_crank: yes}}
          - {text: SR 3.51.7.2, when: {point.disconnected: yes}}
          - {text: GR 3.39, when: {point.locking: non-interlocked}}
          - {text: SR 3.38.4, when: {point.locking: non-interlocked}}
          - {text: Bhuli lever frame 5, when: {station.operation: lever-frame}}
          - {text: Bhuli panel (clamps), when: {station.operation: [panel, vdu]}}
        records: [{opens: clamp, about: "{end}", when: {end.lies_right: yes}}]
      - when: {end_position: damaged}
        carry_on: damaged-points
        with: {point: "{point}", damage: "point {end} found damaged or gaping"}
      - when: {end_position: unclamped}
        end: Go back, and clamp and padlock {end} {point.wanted}.
        waits: yes
        outcome: no-authority
      - use: set-point-right
        when: {end.lies_wrong: yes}
  - confirm: Keep the padlock keys of {route.clamped_ends} with you.
    when: {route.clamped_ends: yes}
    why: The rule says this of cranked points. We hold every clamp to it.
    asks: keys_held
    about: "{route.clamped_ends}"
    done: Padlock keys with the SM
    rules: SR 3.38.7.3(3)
    basis: inference
    records: [{opens: keys, about: padlocks, with: {holder: "{now.sm}"}}]
  # Here, so that it is done on the same walk, and before the steps in the office.
  - use: line-clear
    when: {route.has_cranked_point: yes, route.must_look: yes}
    unless: {way: obstructed}
  - for_each: route.points
    where: {point.cranked: yes, point.collared: no}
    card: Back in the office
    steps:
      - confirm: Put a collar on the {station.control} of point {point}.
        asks: collar_on
        about: "{point}"
        again: yes
        done: Collar on point {point}
        rules: SR 3.38.7.3(3)
        records: [{opens: cap, about: "point {point}", with: {what: Collar, point: "{point}"}}]
