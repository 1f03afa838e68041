# An invented four-line station on a double line, worked from a panel.
name: Amrapur
code: AMPR
railway: Practice Railway
railway_hindi: अभ्यास रेलवे
working_rules: SWR AMPR/4, corrected to slip 2
rule_set: bhuli                # or south-central; required
operation: panel               # lever-frame, panel or vdu
signalling: multiple-aspect    # two-aspect, modified-lower-quadrant or multiple-aspect
standing_reason: this is a practice station, which has no book of forms

sections:                      # one for each neighbouring block station
  - {neighbour: Paschimganj, track: double}
  - {neighbour: Purbagram, track: double, nominated_station: Nadipar Junction}

lines:
  - {name: 1, description: Up loop, kind: loop, track_circuited: yes}
  - {name: 2, description: Up main, kind: main, track_circuited: yes}
  - {name: 3, description: Down main, kind: main, track_circuited: yes}
  - {name: 4, description: Common loop, kind: loop, track_circuited: no}

crank_handles:
  - {name: CH1, interlocked: yes, kept: Station Master's office}
  - {name: CH2, interlocked: yes, kept: Station Master's office}
  - {name: CH3, interlocked: yes, kept: Station Master's office}
  - {name: CH4, interlocked: yes, kept: East end goomty}

points:                        # each end, with the direction of the trains that it faces
  - {name: 11, ends: {11A: up, 11B: down}, worked_by: motor, crank_handle: CH1}
  - {name: 13, ends: {13A: up, 13B: down}, worked_by: motor, crank_handle: CH2}
  - {name: 15, ends: {15A: up, 15B: down}, worked_by: motor, crank_handle: CH3}
  - {name: 12, ends: {12A: down, 12B: up}, worked_by: motor, crank_handle: CH4}
  - {name: 14, ends: {14A: down, 14B: up}, worked_by: motor, crank_handle: CH2}
  - {name: 16, ends: {16A: down, 16B: up}, worked_by: motor, crank_handle: CH3}
  # worked_by is motor, rodding or hand; only a motor point has a crank handle

gates:
  - {name: LC 47, interlocked: yes}

signals:                       # section: where the train comes from (reception) or goes to (departure)
  - {name: S1, kind: home, direction: up, section: Paschimganj, calling_on: C1}
  - {name: S3, kind: starter, direction: up, section: Purbagram}
  - {name: S5, kind: starter, direction: up, section: Purbagram}
  - {name: S7, kind: starter, direction: up, section: Purbagram}
  - {name: S9, kind: last-stop, direction: up, section: Purbagram, description: Up Advanced Starter}
  - {name: S2, kind: home, direction: down, section: Purbagram}
  - {name: S4, kind: starter, direction: down, section: Paschimganj}
  - {name: S6, kind: starter, direction: down, section: Paschimganj}
  - {name: S8, kind: last-stop, direction: down, section: Paschimganj, description: Down Advanced Starter}
  - {name: D1, kind: distant, direction: up, section: Paschimganj}
  - {name: SH21, kind: shunt, direction: down}

routes:                        # the route control chart; adequate_distance is metres, sand-hump or derailing-switch
  - {name: 1A, signal: S1, line: 1, points: {11: N, 13: R}, overlap: {14: N}, gates: [LC 47], adequate_distance: sand-hump}
  - {name: 1B, signal: S1, line: 2, points: {11: N, 13: N}, overlap: {14: N, 12: N}, gates: [LC 47], adequate_distance: 120}
  - {name: 1D, signal: S1, line: 4, points: {11: R, 15: R}, overlap: {16: N}, isolation: {13: N}, gates: [LC 47], adequate_distance: sand-hump}
  - {name: 2A, signal: S2, line: 3, points: {12: N, 16: N}, overlap: {15: N, 11: N}, adequate_distance: 120}
  - {name: 2B, signal: S2, line: 4, points: {12: N, 16: R}, overlap: {15: N}, adequate_distance: sand-hump}
  - {name: 3, signal: S3, line: 1, points: {14: R, 12: N}}
  - {name: 5, signal: S5, line: 2, points: {14: N, 12: N}}
  - {name: 7, signal: S7, line: 4, points: {16: R, 12: R}, isolation: {14: N}}
  - {name: 4, signal: S4, line: 3, points: {15: N, 11: N}, gates: [LC 47]}
  - {name: 6, signal: S6, line: 4, points: {15: R, 11: N}, gates: [LC 47]}
  - {name: 21, signal: SH21, line: 1, points: {13: R}}

simultaneous:                  # optional: pairs of routes that the working rules allow together (GR 3.47)
  - [1A, 2A]
  - [1A, 2B]
  - [1B, 2A]
  - [1B, 2B]

counters:                      # optional: the panel's counters, read at each use and at handover
  - {name: COGGN, counts: calling-on}
  - {name: EWN, counts: emergency-point}
  - {name: EUUYN, counts: route-release}

staff:                         # optional: who can be posted or sent with a train; these are invented
  - Ram Lal
  - Shyam Singh
  - Sita Kumari
  - Abdul Karim

sketch: |2                     # optional: the yard diagram; names in it are marked live on the screen
                          #-13B---------[1]----S3--14B-#
                            /                        \
  Up >  S1--LC 47--11A----13A-----------[2]----S5----14A-----12A----S9 >
                     \                                       /
      < S8--LC 47----11B--15A----S4-----[3]----------16A---12B------S2  < Down
                            \                        /
                          #-15B--S6-----[4]----S7--16B-#
