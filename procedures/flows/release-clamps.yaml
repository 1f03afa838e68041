title: Remove clamps
says: Remove the clamps from a point
group: points
order: 36
words: [take the clamps off, unclamp, padlock, keys, release]
ends: {clamp: point, cranked: point, keys: nothing}
card: Remove the clamps
steps:
  - choose: Which point?
    asks: point
    among: points
    where: [{point.clamped: yes}, {point.cranked: yes}]
    none: No point is recorded as clamped.
    rules: SR 3.68.5
  - confirm: >-
      Remove any clamps and padlocks from {point.ends}, and put them away with their keys. See and
      secure the point again for the next train.
    adds:
      - {text: "Remove the collar from its {station.control}.", when: {point.cranked: yes, point.disconnected: no}}
    asks: clamps_released
    done: Clamps removed from point {point}
    rules: [SR 3.68.5, GR 3.38(2)]
    basis: inference
    records:
      - {releases: "{point}"}
      - {closes: cap, about: "point {point}", when: {point.cranked: yes, point.disconnected: no}}
  - when: {point.cautions: yes}
    end: >-
      The clamps are removed from point {point}. {point.cautions} Test it both ways once it may be
      worked.
    sets_points: yes
    outcome: recorded
  - when: {point.fault: no}
    end: Point {point} is free. Work it both ways, to test it after the unsignalled move.
    outcome: recorded
    sets_points: yes
    rules: Appendix XI Dos 8
  - end: Point {point} is free.
    outcome: recorded
