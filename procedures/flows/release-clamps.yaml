title: Take clamps off
says: Take the clamps off a point
group: points
order: 36
words: [unclamp, padlock, keys, release]
ends: {clamp: point, cranked: point, keys: nothing}
card: What is to be recorded
steps:
  - choose: Which point?
    asks: point
    among: points
    where: [{point.clamped: yes}, {point.cranked: yes}]
    none: No point is recorded as clamped.
    rules: SR 3.68.5
  - confirm: >-
      Take any clamps and padlocks off {point.ends}, and put them away with their keys. It must be
      seen and secured afresh for the next train.
    adds:
      - {text: "Take the collar off its {station.control}.", when: {point.cranked: yes, point.disconnected: no}}
    asks: clamps_released
    done: Clamps off point {point}
    rules: [SR 3.68.5, GR 3.38(2)]
    basis: inference
    records:
      - {releases: "{point}"}
      - {closes: cap, about: "point {point}", when: {point.cranked: yes, point.disconnected: no}}
  - when: {point.cautions: yes}
    end: The clamps are off point {point}. {point.cautions} Test it both ways once it may be worked.
    sets_points: yes
    outcome: recorded
  - when: {point.fault: no}
    end: Point {point} is free. Work it both ways, to test it after the unsignalled move.
    outcome: recorded
    sets_points: yes
    rules: Appendix XI Dos 8
  - end: Point {point} is free.
    outcome: recorded
