# An invented junction: a double line, and a single-line branch that leaves at the east end.
#
# Up trains run from west to east. From north to south the lines are 1 to 5. Line 2 runs straight
# on into the branch, and at its west end into the shunting neck. From west to east:
#   Line 1      25, trap 27, SH6, the line, a buffer stop
#   Line 2      SH10, SH8, 23B, 25, S6, the line, S3, 26 (Normal to a sand hump), 24A, 22B, S11, S4
#   Up main     S1, LC 31, 21B, 23A, S8, line 3, S5, 24B, 22A, 20B, LC 33, S9
#   Down main   S12, LC 31, SH7, 21A, 29, S10, line 4, 28, 20A, LC 33, S2
#   Line 5      29, S14, the line, 28
name: Trivenipur Junction
name_hindi: त्रिवेणीपुर जंक्शन
code: TVPJ
railway: Practice Railway
railway_hindi: अभ्यास रेलवे
working_rules: SWR TVPJ/3
rule_set: south-central
operation: vdu
signalling: multiple-aspect
standing_reason: this is a practice station, which has no book of forms

sections:
  - {neighbour: Semalkot, track: double}
  - {neighbour: Haldighar, track: double, nominated_station: Neemsar Junction}
  - {neighbour: Kadamtoli, track: single}

lines:
  - {name: 1, description: Goods line, kind: goods-loop, track_circuited: no}
  - {name: 2, description: Branch loop, kind: loop, track_circuited: yes, turnout_speed: 30}
  - {name: 3, description: Up main, kind: main, track_circuited: yes}
  - {name: 4, description: Down main, kind: main, track_circuited: yes}
  - {name: 5, description: Old Down loop, kind: loop, out_of_use: yes}

crank_handles:
  - {name: CH1, interlocked: yes, kept: West goomty}
  - {name: CH2, interlocked: yes, kept: West goomty}
  - {name: CH3, interlocked: yes, kept: East goomty}
  - {name: CH4, interlocked: yes, kept: East goomty}

points:                        # trap: how it lies when open; out_of_use: how it is fixed
  - {name: 21, ends: {21A: up, 21B: down}, worked_by: motor, crank_handle: CH1}
  - {name: 23, ends: {23A: up, 23B: down}, worked_by: motor, crank_handle: CH1}
  - {name: 25, ends: {25: up}, worked_by: motor, crank_handle: CH2}
  - {name: 27, ends: {27: down}, worked_by: motor, crank_handle: CH2, trap: N}
  - {name: 29, ends: {29: up}, worked_by: motor, crank_handle: CH1, out_of_use: N}
  - {name: 20, ends: {20A: down, 20B: up}, worked_by: motor, crank_handle: CH3}
  - {name: 22, ends: {22A: up, 22B: down}, worked_by: motor, crank_handle: CH3}
  - {name: 24, ends: {24A: up, 24B: down}, worked_by: motor, crank_handle: CH4}
  - {name: 26, ends: {26: up}, worked_by: motor, crank_handle: CH4}
  - {name: 28, ends: {28: down}, worked_by: motor, crank_handle: CH3, out_of_use: N}

gates:
  - {name: LC 31, interlocked: yes}
  - {name: LC 33, interlocked: yes, out_of_use: yes}
  - {name: LC 36, interlocked: yes, section: Haldighar}
  - {name: LC 2, interlocked: no, section: Kadamtoli}

controls:
  - {name: SL1, kind: slot, worked_from: the Branch cabin}
  - {name: CONT 41, kind: control, worked_from: the Goods cabin}
  - {name: K1, kind: siding-key, worked_from: the oil siding}
  - {name: GF1, kind: ground-frame, worked_from: the engine siding}

signals:
  - {name: S1, kind: home, direction: up, section: Semalkot, calling_on: C1}
  - {name: S3, kind: starter, direction: up, section: Kadamtoli, description: Up Loop Starter}
  - {name: S5, kind: starter, direction: up, section: Haldighar, description: Up Main Starter}
  - {name: S9, kind: last-stop, direction: up, section: Haldighar, description: Up Advanced Starter}
  - {name: S11, kind: last-stop, direction: up, section: Kadamtoli, description: Branch Advanced Starter}
  - {name: G36, kind: gate, direction: up, section: Haldighar, gates: [LC 36]}
  - {name: S2, kind: home, direction: down, section: Haldighar, description: Down Main Home}
  - {name: S4, kind: home, direction: down, section: Kadamtoli, calling_on: C4, description: Branch Home}
  - {name: S6, kind: starter, direction: down, section: Semalkot}
  - {name: S8, kind: starter, direction: down, section: Semalkot}
  - {name: S10, kind: starter, direction: down, section: Semalkot}
  - {name: S14, kind: starter, direction: down, section: Semalkot, out_of_use: yes}
  - {name: S12, kind: last-stop, direction: down, section: Semalkot, description: Down Advanced Starter}
  - {name: SH6, kind: shunt, direction: down}
  - {name: SH7, kind: shunt, direction: up}
  - {name: SH8, kind: shunt, direction: down}
  - {name: SH10, kind: shunt, direction: down}

routes:
  - name: 1A
    signal: S1
    line: 3
    to: S5
    points: {21: N, 23: N}
    gates: [LC 31]
    adequate_distance: 120
    overlaps:
      - {name: OV1, points: {24: N, 22: N, 20: N}}
      - {name: OV2, points: {24: N, 22: R}, controls: [SL1]}
  - name: 1B
    signal: S1
    line: 2
    to: S3
    points: {21: N, 23: R, 25: N}
    isolation: {27: N}
    gates: [LC 31]
    overlaps:
      - {name: OV1, points: {26: N}, adequate_distance: sand-hump}
      - {name: OV2, points: {26: R, 24: R}, adequate_distance: 120}
  - {name: C1A, signal: S1, calling_on: yes, line: 3, to: S5, points: {21: N, 23: N}, gates: [LC 31]}
  - {name: C1B, signal: S1, calling_on: yes, line: 2, to: S3, points: {21: N, 23: R, 25: N}, isolation: {27: N}, gates: [LC 31]}
  - {name: C1C, signal: S1, calling_on: yes, line: 1, points: {21: N, 23: R, 25: R, 27: R}, gates: [LC 31], controls: [CONT 41]}
  - {name: 2A, signal: S2, line: 4, to: S10, points: {20: N, 28: N}, overlap: {29: N, 21: N}, gates: [LC 33], controls: [K1], adequate_distance: 120}
  - {name: 2B, signal: S2, line: 2, to: S6, points: {20: R, 22: N, 24: R, 26: R}, overlap: {25: N, 23: N}, isolation: {27: N}, gates: [LC 33], adequate_distance: 120}
  - {name: 2C, signal: S2, line: 5, to: S14, points: {20: N, 28: R}, gates: [LC 33], adequate_distance: 120, out_of_use: yes}
  - {name: 4A, signal: S4, line: 2, to: S6, points: {22: N, 24: N, 26: R}, overlap: {25: N, 23: N}, isolation: {27: N}, controls: [SL1], adequate_distance: 120}
  - {name: 4B, signal: S4, line: 3, to: S8, points: {22: R, 24: N}, overlap: {23: N, 21: R}, controls: [SL1], adequate_distance: 120}
  - {name: C4A, signal: S4, calling_on: yes, line: 2, to: S6, points: {22: N, 24: N, 26: R}, controls: [SL1]}
  - {name: 3A, signal: S3, line: 2, to: S9, section: Haldighar, points: {26: R, 24: R, 22: N, 20: N}, gates: [LC 33]}
  - {name: 3B, signal: S3, line: 2, to: S11, section: Kadamtoli, points: {26: R, 24: N, 22: N}}
  - {name: 5A, signal: S5, line: 3, to: S9, section: Haldighar, points: {24: N, 22: N, 20: N}, gates: [LC 33]}
  - {name: 5B, signal: S5, line: 3, to: S11, section: Kadamtoli, points: {24: N, 22: R}}
  - {name: 9A, signal: S9}
  - {name: 11A, signal: S11, controls: [SL1]}
  - {name: 6A, signal: S6, line: 2, to: S12, points: {25: N, 23: R, 21: R}, isolation: {27: N}, gates: [LC 31]}
  - {name: 8A, signal: S8, line: 3, to: S12, points: {23: N, 21: R}, gates: [LC 31]}
  - {name: 10A, signal: S10, line: 4, to: S12, points: {29: N, 21: N}, gates: [LC 31]}
  - {name: 14A, signal: S14, line: 5, to: S12, points: {29: R, 21: N}, gates: [LC 31], out_of_use: yes}
  - {name: 12A, signal: S12, line: 1, points: {27: R, 25: R, 23: R, 21: R}, gates: [LC 31], signalled: no}
  - {name: SH6A, signal: SH6, to: SH8, points: {27: R, 25: R, 23: N}}
  - {name: SH6B, signal: SH6, to: S12, points: {27: R, 25: R, 23: R, 21: R}, gates: [LC 31]}
  - {name: SH7A, signal: SH7, line: 1, points: {21: R, 23: R, 25: R, 27: R}, controls: [CONT 41]}
  - {name: SH7B, signal: SH7, line: 4, points: {21: N, 29: N}, controls: [K1]}
  - {name: SH8A, signal: SH8, to: SH10, controls: [GF1]}

simultaneous:                  # a route stands for each of its overlaps that agrees with the other
  - [1A, 2A]
  - [1B, 2A]
  - [C1A, 2A]
  - [2A, 4A]
  - [1A/OV1, 4A]

counters:
  - {name: Calling-on, counts: calling-on}
  - {name: Emergency point, counts: emergency-point}
  - {name: Route release, counts: route-release}

staff: [Ram Lal, Shyam Singh, Sita Kumari, John Peter]
