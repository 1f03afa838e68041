title: Defective points
says: Rod-worked or hand points will not set
group: points
order: 30
words: [rodding, lever, not set, gap, कांटा]
steps:
  - choose: Which point?
    asks: point
    among: points
    where: {point.worked_by: [rodding, hand]}
    none: The station file has no rod-worked or hand point.
    rules: GR 3.77(1)
  - use: next-train-over-point
    when: {point.fault: yes}
    screen_only: yes
  - choose: What is wrong with point {point}?
    asks: trouble
    options:
      not-set: It does not set or lock properly
      damaged: It is damaged, or has been trailed through
    rules: GR 3.77(1)
  - when: {trouble: damaged}
    carry_on: damaged-points
    with: {point: "{point}"}
  - use: declare
    with: {gear: "point {point}", fault: defective, what: it does not set properly}
  - use: guard-points
  - use: next-train-over-point
