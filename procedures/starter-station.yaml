# A station file to start from. It describes an invented crossing station on a single line.
# Replace every value with your own, from the Station Working Rules and the route control chart,
# then run:  sm-assistant check THIS-FILE
#
# Indent with spaces, never tabs. Anything after a # is a comment.
# Put "double quotes" round text that has a comma, a colon or a # in it.

name: Your Station
name_hindi:                    # optional: the station's name in Hindi, for the forms
code: CODE
railway: Your Railway
railway_hindi:                 # optional: the railway's name in Hindi, for the forms
working_rules: SWR CODE/1      # optional: the edition that this file was copied from
rule_set: south-central        # south-central, bhuli, or the station's own
operation: panel               # lever-frame, panel or vdu
signalling: multiple-aspect    # two-aspect, modified-lower-quadrant or multiple-aspect
interlocking: interlocked      # optional: interlocked, key-locked or non-interlocked
terminal: no                   # optional: yes at a terminal station
authorities: print             # optional: book-leaf, if each authority is copied onto the leaf
standing_reason:               # optional: why a print is used in place of the leaf (GR 5.07(2))
first_train_exception:         # optional: the working rule that excepts this station from the
                               # Board's order on the first train after a reconnection

# One section for each neighbouring block station.
#   track               single or double
#   nominated_station   optional: the station further back that also warns trains (GR 3.69(1))
sections:
  - {neighbour: West Station, track: single, nominated_station: West Junction}
  - {neighbour: East Station, track: single}

# The lines. Only the name is required.
#   kind              main, loop, goods-loop or siding
#   track_circuited   yes if track circuits or axle counters show the line clear
#   turnout_speed     the sanctioned km/h into a loop, only where there is a sanction
#   out_of_use        yes if no train may use it
lines:
  - {name: 1, description: Main line, kind: main, track_circuited: yes}
  - {name: 2, description: Loop, kind: loop, track_circuited: yes}

# Optional. One handle may serve several points.
crank_handles:
  - {name: CH1, interlocked: yes, kept: Station Master's office}

# Optional.
#   ends           each end, with the direction of the trains that it faces
#   worked_by      motor, rodding or hand
#   crank_handle   for a motor point, and for no other
#   locking        optional: only where it differs from the station's interlocking
#   trap           optional: for a trap point, N or R, as it lies when it is open (GR 3.50)
#   out_of_use     optional: N or R, as it is fixed
points:
  - {name: 11, ends: {11A: up, 11B: down}, worked_by: motor, crank_handle: CH1}
  - {name: 12, ends: {12A: down, 12B: up}, worked_by: motor, crank_handle: CH1}
  - {name: 13, ends: {13: up}, worked_by: hand, locking: key-locked}

# Optional: level crossing gates.
#   section      for a gate out in a block section, the neighbour; it is then on no route
#   out_of_use   yes if it is closed to road traffic for good
gates:
  - {name: LC 1, interlocked: yes}

# Optional: what someone else must give, or put back, before a route can be used.
#   kind          slot, control, siding-key or ground-frame
#   worked_from   the cabin that gives it, or where the key or frame is
controls:
#  - {name: Slot 21, kind: slot, worked_from: East Cabin}

# The signals.
#   kind          home, outer, routing, starter, last-stop, intermediate-block, warner, distant,
#                 gate or shunt
#   direction     up or down
#   section       the neighbour that the train comes from or goes to; a shunt signal needs none
# and, all optional:
#   description   its name in words
#   calling_on    the name of the calling-on signal below it
#   telephone     yes if it has a signal post telephone
#   common        yes for a Starter that serves a group of lines
#   below         for a Warner, the Stop signal above it on the same post
#   gates         gates that it protects apart from any route, as [LC 1]
#   out_of_use    yes if it is not in use; it then needs no route
signals:
  - {name: S1, kind: home, direction: up, section: West Station, calling_on: C1}
  - {name: S3, kind: starter, direction: up, section: East Station, description: Up Main Starter}
  - {name: S5, kind: starter, direction: up, section: East Station, description: Up Loop Starter}
  - {name: S7, kind: last-stop, direction: up, section: East Station}
  - {name: S2, kind: home, direction: down, section: East Station, telephone: yes}
  - {name: S4, kind: starter, direction: down, section: West Station, common: yes}
  - {name: S6, kind: last-stop, direction: down, section: West Station}

# The route control chart. To bring it in from a spreadsheet, use:  sm-assistant import-routes
#   signal                       where it starts; for a calling-on route, the calling-on signal
#   line                         the line that the train is received on, or starts from; the route
#                                of a shunt signal or a Last Stop signal needs none
# and, all optional:
#   points, overlap, isolation   each point with N or R, in the order that the train meets them
#   to                           the signal at which it ends
#   gates                        the gates to be closed
#   controls                     the slots, controls, siding keys and ground frames that it needs
#   adequate_distance            metres, sand-hump or derailing-switch; without it, trains stop first
#   sanction                     the approved special instruction for a short distance or a
#                                derailing switch (GR 3.40(3), (4))
#   stopping_place_sanction      the one that lets a single line be clear only to the stopping
#                                place (GR 3.40(2)(b))
#   remarks                      the chart's own words on it, shown before each train
#   signalled                    no if the signal cannot be taken off for this route
#   section                      at a junction, the neighbour, if it is not the signal's own
#   out_of_use                   yes if no train may use it
#   overlaps                     for a reception with several, in place of overlap:
#                                [{name: OV1, points: {12: N}}, {name: OV2, points: {12: R}}]
#                                Each may have its own isolation, gates, controls,
#                                adequate_distance and sanction
routes:
  - {name: 1A, signal: S1, line: 1, points: {11: N}, overlap: {12: N}, gates: [LC 1], adequate_distance: 120}
  - {name: 1B, signal: S1, line: 2, points: {11: R, 13: N}, overlap: {12: N}, gates: [LC 1], adequate_distance: sand-hump}
  - {name: 2A, signal: S2, line: 1, points: {12: N}, overlap: {11: N}, adequate_distance: 120}
  - {name: 2B, signal: S2, line: 2, points: {12: R}, overlap: {11: N}, isolation: {13: N}, adequate_distance: sand-hump}
  - {name: 3, signal: S3, line: 1, points: {12: N}}
  - {name: 5, signal: S5, line: 2, points: {12: R}}
  - {name: 4A, signal: S4, line: 1, points: {11: N}, gates: [LC 1]}
  - {name: 4B, signal: S4, line: 2, points: {13: N, 11: R}, gates: [LC 1]}

# Optional: pairs of routes that the working rules allow together (GR 3.47), in either form.
# To allow only one overlap of a route, write ROUTE/OVERLAP.
simultaneous:
#  - [ROUTE, OTHER ROUTE]
#  - routes: [ROUTE, OTHER ROUTE]
#    isolated: no
#    sanction: The special instruction that allows it (GR 3.47.1)
#    precautions: What the working rules require

# Optional: the panel's counters.
#   counts   calling-on, emergency-point, route-release, sub-route-release, reset or other
counters:
  - {name: COGGN, counts: calling-on}

# Optional: those who can be posted, or sent with a train. These names are invented: put your own.
staff:
  - Ram Lal
  - Shyam Singh
  - Sita Kumari

# Optional: the station's own note for a step, under the step's id.
notes:
#  STEP-ID: The clamps are in the box beside the panel.

# Optional: the yard diagram. Names in it are marked on the screen.
sketch: |2
                      #-11B--13--------[2]--S5--12B-#
                          /                       \
  Up > S1--S6--LC 1--11A--S4-----------[1]--S3----12A--S7--S2 < Down
