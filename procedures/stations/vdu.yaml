# An invented station with electronic interlocking: double line to the west, single to the east.
name: Chandravaram
code: CDVM
railway: Practice Railway
railway_hindi: अभ्यास रेलवे
working_rules: SWR CDVM/7
rule_set: south-central
operation: vdu
signalling: multiple-aspect

sections:
  - {neighbour: Padamara Road, track: double, nominated_station: Gollapet Junction}
  - {neighbour: Turpupalli, track: single}

lines:
  - {name: Road 1, description: Goods loop, kind: goods-loop, track_circuited: yes}
  - {name: Road 2, description: Up main, kind: main, track_circuited: yes}
  - {name: Road 3, description: Down loop, kind: loop, track_circuited: yes, turnout_speed: 30}

crank_handles:
  - {name: CH-1, interlocked: yes, kept: West goomty}
  - {name: CH-2, interlocked: yes, kept: East goomty}

points:
  - {name: 101, ends: {101A: up, 101B: down}, worked_by: motor, crank_handle: CH-1}
  - {name: 102, ends: {102: down}, worked_by: motor, crank_handle: CH-2}
  - {name: 104, ends: {104A: down, 104B: up}, worked_by: motor, crank_handle: CH-2}

gates:
  - {name: LC 88, interlocked: yes}
  - {name: LC 90, interlocked: yes}

signals:
  - {name: S-01, kind: home, direction: up, section: Padamara Road, calling_on: C-01}
  - {name: S-03, kind: starter, direction: up, section: Turpupalli, description: Up Loop Starter}
  - {name: S-05, kind: starter, direction: up, section: Turpupalli, calling_on: C-05, description: Up Main Starter}
  - {name: S-07, kind: last-stop, direction: up, section: Turpupalli, description: Up Advanced Starter}
  - {name: IB-09, kind: intermediate-block, direction: up, section: Turpupalli}
  - {name: D-02, kind: distant, direction: down, section: Turpupalli}
  - {name: G-90, kind: gate, direction: down, section: Turpupalli, gates: [LC 90]}
  - {name: S-02, kind: home, direction: down, section: Turpupalli, telephone: yes}
  - {name: S-04, kind: routing, direction: down, section: Turpupalli}
  - {name: S-06, kind: starter, direction: down, section: Padamara Road}
  - {name: SH-11, kind: shunt, direction: down}

routes:
  - {name: 01A, signal: S-01, line: Road 1, points: {101: R}, overlap: {104: N}, adequate_distance: derailing-switch, sanction: CRS letter 14 of 2024}
  - {name: 01B, signal: S-01, line: Road 2, points: {101: N}, overlap: {104: N}, adequate_distance: 90, sanction: CRS letter 15 of 2024}
  - {name: 02A, signal: S-02, line: Road 3, points: {102: R}, gates: [LC 88], adequate_distance: 120}
  - {name: 04A, signal: S-04, line: Road 1, points: {104: R}, isolation: {102: N}, stopping_place_sanction: CRS letter 16 of 2024}
  - {name: 03, signal: S-03, line: Road 1, points: {104: R, 102: N}, gates: [LC 88]}
  - {name: 05, signal: S-05, line: Road 2, points: {104: N, 102: N}, gates: [LC 88]}
  - {name: 06, signal: S-06, line: Road 3}
  - {name: 11, signal: SH-11, line: Road 1, points: {101: R}}

simultaneous:
  - [01A, 02A]
  - routes: [01B, 02A]
    isolated: no
    sanction: CRS letter 17 of 2024
    precautions: Stop the Up train at S-01 before you admit it.

counters:
  - {name: Calling-on, counts: calling-on}
  - {name: Emergency point, counts: emergency-point}
  - {name: Route release, counts: route-release}
  - {name: Sub-route release, counts: sub-route-release}
  - {name: Axle counter reset, counts: reset}

staff: [Ram Lal, Shyam Singh, Lata Bai, John Peter]

sketch: |2
            #-101B--SH-11--[Road 1]--S-03--104B-#
               /                             \
  Up > S-01--101A----------[Road 2]--S-05----104A--S-04--102--LC 88--S-07 >
                                                         /      S-02 < Down
     < Down ------S-06-----[Road 3]---------------------'
