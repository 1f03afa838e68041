# An invented crossing station on a single line, with two-aspect signals and a lever frame.
name: Bansikhera
code: BNKH
railway: Practice Railway
railway_hindi: अभ्यास रेलवे
working_rules: SWR BNKH/2
rule_set: bhuli
operation: lever-frame
signalling: two-aspect

sections:
  - {neighbour: Dhanpura, track: single, nominated_station: Kesarganj Junction}
  - {neighbour: Motihal, track: single}

lines:
  - {name: 1, description: Main line, kind: main, track_circuited: no}
  - {name: 2, description: Loop, kind: loop, track_circuited: no}
  - {name: 3, description: Goods loop, kind: goods-loop, track_circuited: no}

crank_handles:
  - {name: CH1, interlocked: no, kept: Cabin}

points:
  - {name: 7, ends: {7: up}, worked_by: rodding}
  - {name: 8, ends: {8: down}, worked_by: motor, crank_handle: CH1}
  - {name: 9, ends: {9: up}, worked_by: rodding}
  - {name: 10, ends: {10: down}, worked_by: hand}

gates:
  - {name: LC 12, interlocked: yes}

signals:
  - {name: 3, kind: home, direction: up, section: Dhanpura}
  - {name: 2, kind: outer, direction: up, section: Dhanpura}
  - {name: 1, kind: warner, direction: up, section: Dhanpura, below: 2}
  - {name: 4, kind: starter, direction: up, section: Motihal, description: Up Main Starter}
  - {name: 5, kind: starter, direction: up, section: Motihal, description: Up Loop Starter}
  - {name: 6, kind: last-stop, direction: up, section: Motihal, description: Up Advanced Starter}
  - {name: 18, kind: home, direction: down, section: Motihal}
  - {name: 19, kind: outer, direction: down, section: Motihal}
  - {name: 20, kind: warner, direction: down, section: Motihal}
  - {name: 17, kind: starter, direction: down, section: Dhanpura, common: yes, description: Down Common Starter}
  - {name: 15, kind: last-stop, direction: down, section: Dhanpura, description: Down Advanced Starter}

routes:
  - {name: 3A, signal: 3, line: 1, points: {7: N}, overlap: {8: N}, adequate_distance: 180}
  - {name: 3B, signal: 3, line: 2, points: {7: R, 9: N}, overlap: {10: N, 8: R}, adequate_distance: 180}
  - {name: 3C, signal: 3, line: 3, points: {7: R, 9: R}, signalled: no}
  - {name: 18A, signal: 18, line: 1, points: {8: N}, overlap: {7: N}, gates: [LC 12], adequate_distance: 180}
  - {name: 18B, signal: 18, line: 2, points: {8: R, 10: N}, gates: [LC 12]}
  - {name: 4, signal: 4, line: 1, points: {8: N}, gates: [LC 12]}
  - {name: 5, signal: 5, line: 2, points: {10: N, 8: R}, gates: [LC 12]}
  - {name: 6C, signal: 6, line: 3, points: {10: R, 8: R}, gates: [LC 12], signalled: no}
  - {name: 17A, signal: 17, line: 1, points: {7: N}}
  - {name: 17B, signal: 17, line: 2, points: {9: N, 7: R}}

staff: [Ram Lal, Shyam Singh, Mohan Das]

sketch: |2
                            .-------[3]-------.
                           /                   \
                        .-9---------[2]----5----10-.
                       /                            \
  Up > 1--2--3--15----7--17---------[1]----4---------8--LC 12--6--18--19--20 < Down
