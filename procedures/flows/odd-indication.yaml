title: Odd point indication
says: A point indication behaved oddly
group: points
order: 32
words: [flashing, flicker, by itself, signal went back, wrong indication]
card: What is to be recorded
steps:
  - choose: Which point?
    asks: point
    among: points
    where: {point.worked_by: motor}
    none: The station file has no motor point.
    rules: Appendix XI Dos 9
  - hears: [{opens: failure, about: "point {point}", with: {fault: defective, what: odd indication}}]
  - use: next-train-over-point
    when: {point.undeclared: no}
    screen_only: yes
  - enter: What did you see? From now the panel is no proof for point {point}, and it is always clamped.
    asks: oddity
    example: It flashed by itself, and the signal went back to ON
    done: "Seen: {value}"
    rules: Appendix XI Dos 9
  - use: declare
    with: {gear: "point {point}", fault: defective, what: "odd indication ({oddity})"}
  - use: guard-points
  - use: next-train-over-point
