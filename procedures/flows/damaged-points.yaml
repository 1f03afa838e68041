title: Damaged points
says: Points are damaged or trailed through
group: points
order: 31
words: [burst, run through, broken, gaping, derailment]
card: What is to be recorded
steps:
  - choose: Which point?
    asks: point
    among: points
    none: The station file has no points.
    rules: GR 3.77(1)
  - hears: [{opens: failure, about: "point {point}", with: {fault: damaged, what: it is damaged or trailed through}}]
  - confirm: >-
      Stop every movement over point {point} now, and have Stop shown to any train that is coming.
      Do not crank it. NEVER back a train over points that were trailed through.
    asks: movements_stopped
    done: Movements over point {point} stopped; no backing over it
    rules: [SR 3.77.1, SR 3.77.2]
  - enter: What is the damage?
    asks: damage
    example: Switch rail bent
    done: "Damage: {value}"
    rules: GR 3.77(1)
  - use: declare
    with: {gear: "point {point}", fault: damaged, what: "{damage}"}
  - use: guard-points
  - confirm: >-
      Call the permanent way staff too. A train standing on the points goes forward only if its
      loco pilot, with the Guard and you, is satisfied that it is safe. This assistant gives no
      authority for that move: write it in the diary.
    asks: engineering_called
    done: Permanent way staff called
    rules: [GR 3.77(2), SR 3.77.2]
  - end: >-
      No movement over point {point} until it is repaired and restored. Never back a train over it.
    outcome: no-authority
