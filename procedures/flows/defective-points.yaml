title: Defective points
says: Rod-worked or hand points will not set
group: points
order: 30
words: [rodding, lever, not set, gap, कांटा]
card: What is to be recorded
steps:
  - choose: Which point?
    asks: point
    among: points
    where: {point.worked_by: [rodding, hand]}
    none: The station file has no rod-worked or hand point.
    rules: GR 3.77(1)
  - hears: [{opens: failure, about: "point {point}", with: {fault: defective, what: it does not set properly}}]
  - choose: What is wrong with point {point}?
    asks: trouble
    options:
      not-set: It does not set or lock properly
      damaged:
        label: It is damaged, or has been trailed through
        records: [{withdraws: defective, about: "point {point}"}]
    rules: GR 3.77(1)
  - when: {trouble: damaged}
    carry_on: damaged-points
    with: {point: "{point}"}
  - use: next-train-over-point
    when: {point.undeclared: no}
    screen_only: yes
  - use: declare
    with: {gear: "point {point}", fault: defective, what: it does not set properly}
  - use: guard-points
  - use: next-train-over-point
