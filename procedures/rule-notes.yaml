# Each note is a paraphrase. The rule book and the station's working rules govern.
# GR: all-India General Rule. SR: South Central Railway's Subsidiary Rule, unless marked KR.
notes:
  - rule: SR 3.14.1
    title: Defective shunt signal
    note: The loco pilot gets T/369(3b), and Proceed is shown at the foot of the signal. A failed shunting permitted indicator is passed the same way (SR 3.14.3).
  - rule: GR 3.36(2)
    title: Putting a signal back
    note: A signal stays OFF until its whole train has passed, unless an accident must be averted. Departure signals may go back for a crossing or precedence. The loco pilot is then told, by secured means or memo, and the route stays as it is until that is acknowledged.
  - rule: SR 3.37.2
    title: Approach lighted signals
    note: South Central Railway has none. A dark signal there is not waiting for a train to light it.
  - rule: GR 3.38(1)
    title: Points for a movement
    note: Before signals are taken OFF, facing points must be set and locked, trailing points set, and the line clear of obstruction.
  - rule: GR 3.38(2)
    title: Points against a blocked line
    note: As soon as a train has arrived, or a line is otherwise blocked, set points against it. On a double line these are the points in rear; on a single line, those at both ends. A movement due that way at once is the only exception.
  - rule: SR 3.38.1
    title: Trailing points
    note: Trailing points must be set. They must be locked too where the interlocking calls for it.
  - rule: SR 3.38.2
    title: Crossing at a key-locked station
    note: At a crossing, the outermost trailing points may lie against the first train's line. That does not count as an obstruction. This holds at key-locked stations of standard I, and key-locked modified non-interlocked ones.
  - rule: SR 3.38.3
    title: Running through a loop
    note: Amendment slip 22 (September 2025) relaxed this rule, leaving turnout speeds as sanctioned. The assistant applies the earlier, stricter text unless the station file gives the line's sanctioned speed.
  - rule: SR 3.38.3.1
    title: Loop with a 1 in 8.5 turnout
    note: A train may run through at 10 km/h at most, on signals. At a non-interlocked station it first stops at the Outer. Its authority to proceed is handed over opposite the station building.
  - rule: SR 3.38.3.2
    title: Goods loop with a 1 in 8.5 turnout
    note: No train runs through. It stops on the loop before it is given signals or the authority to proceed. At a non-interlocked station it also stops at the Outer.
  - rule: SR 3.38.3.3
    title: Warning boards at turnouts
    note: A board at each 1 in 8.5 turnout reminds loco pilots of the 10 km/h limit.
  - rule: SR 3.38.4
    title: Bolts, cotters, clamps and padlocks
    note: At a non-interlocked station, each switch rail on or leading to a running line has a bolt and cotter, with a padlock for each set of points. The Divisional Engineer supplies bolts, clamps and padlocks during renewals and repairs; the DSTE supplies clamps and padlocks when interlocking is disconnected.
  - rule: SR 3.38.5.1
    title: Caps on the panel
    note: Line Blocked and Power Block caps go on signal, point and route knobs or buttons, to stop them being worked and to warn the SM. A VDU blocks a line from its menu.
  - rule: SR 3.38.5.2
    title: Which cap, and when
    note: Line Blocked caps (white on red) mark a line with a train, vehicle or obstruction on it, also for a crossing or precedence. Power Block caps (red on yellow) mark a power block, and stay until it is cleared.
  - rule: SR 3.38.5.3
    title: Caps in the working rules
    note: The Station Working Rules say in detail how caps and VDU blocks are used at that station.
  - rule: SR 3.38.6
    title: Every line blocked
    note: With Line Clear given and no line free, set for a stabled load, or else for a goods train. If all hold passenger trains, set for a loop, best one whose engine faces the incoming train. Collars and other precautions still apply.
  - rule: SR 3.38.7.1
    title: Motor point indications
    note: The cabin shows N or R for each motor point. The SM checks the indication each time a point is worked.
  - rule: SR 3.38.7.2
    title: Emergency crank handles
    note: S&T keep the handle, with the keys of the machine padlocks, in a sealed box with a glass front. Station staff must be trained to use it.
  - rule: SR 3.38.7.3
    title: Failure of a motor point
    note: With no correct indication, the SM inspects the point, removes any obstruction and works it again. If it still will not set, it has failed. The SM breaks the seal and takes the key and the handle.
    words: [flashing]
  - rule: SR 3.38.7.3(1)
    title: The point machine's padlock
    note: Unlock it and take it off.
  - rule: SR 3.38.7.3(2)
    title: Cranking
    note: Put the lever to the position wanted before the handle goes in. Crank with the SM present, right to the stop, so that the point is both set and locked.
  - rule: SR 3.38.7.3(3)
    title: Securing a cranked point
    note: The SM answers personally for its setting. Before any movement it is clamped and padlocked, collars are on, and the SM holds the keys.
  - rule: SR 3.38.7.3(4)
    title: Signals, with an interlocked handle
    note: Clamp and padlock first, then put the handle back in its lock. If N or R then shows and the signal clears, no written authority is needed.
  - rule: SR 3.38.7.3(5)
    title: Signals, with the handle at the points
    note: Three things are needed. Operating staff of ASM rank or above work the point, which is clamped and padlocked. Private Numbers confirm its position and the handle's custody. The circuit proves the setting.
  - rule: SR 3.38.7.3(6)
    title: How long cranking goes on
    note: Until S&T have rectified the point.
  - rule: SR 3.38.7.3(7)
    title: Recording the handle's use
    note: Each use goes in the crank handle register and the station diary, and S&T are advised.
  - rule: SR 3.38.7.4
    title: Crank handle to S&T
    note: For maintenance or testing it goes out on a disconnection notice, and comes back on a reconnection notice. The register names the points. Line Blocked caps go on their knobs; for a VDU, the working rules say how the point is locked.
  - rule: GR 3.39
    title: Locking facing points
    note: Facing points with neither interlocking nor key locks need a clamp or a through bolt, and a padlock. Locking the lever is not enough.
  - rule: GR 3.40
    title: Taking off the Home signal
    note: Except at a terminal, the train stops outside first unless the adequate distance is clear as well as the line.
  - rule: GR 3.40(1)
    title: Home off for a train still running
    note: The line must be clear for the adequate distance. On a double line that is beyond the Starter. On a single line it is beyond the trailing points, or beyond where the train is to stop.
  - rule: GR 3.40(2)
    title: Home off for a train that has stopped
    note: The line must be clear to the Starter on a double line, and to the trailing points on a single line. Approved special instructions may shorten the latter to the stopping place.
  - rule: GR 3.40(3)
    title: The adequate distance
    note: At least 180 m with two-aspect signals, and 120 m with multiple-aspect or modified lower quadrant ones. Only approved special instructions allow less.
    words: [overlap]
  - rule: GR 3.40(4)
    title: Sand hump or derailing switch
    note: A sand hump of approved design stands in for the adequate distance. So does a derailing switch, under approved special instructions.
  - rule: SR 3.40.1
    title: Distances in the working rules
    note: The Station Working Rules state each adequate distance, and any approval of the Commissioner of Railway Safety for it.
  - rule: SR 3.40.2
    title: A line with no track circuit
    note: For a stopping train the SM personally makes sure that no vehicle is on the line, as far as the berth and for the adequate distance past it. The assistant asks the same wherever the track circuit cannot be trusted.
  - rule: GR 3.41(1)
    title: Outer off for a train still running
    note: Except at a terminal, the reception line must be clear to the Starter on a double line. On a single line it must be clear for the adequate distance past the first facing points. If not, the train stops outside first.
  - rule: GR 3.41(2)
    title: Outer off for a train that has stopped
    note: The line must be clear to the first facing points, or to the Home if there are none.
  - rule: SR 3.41
    title: Order of Outer and Home
    note: The Home comes off before the Outer, and the Outer normally goes back first. A loco pilot who sees the Outer off with the Home at ON treats both as defective, and stops.
  - rule: GR 3.42(1)
    title: Last Stop or IB signal, double line
    note: Neither comes off until the station ahead has given Line Clear.
  - rule: GR 3.42(2)(a)
    title: Last Stop signal, single line
    note: It does not come off until the station ahead has given Line Clear.
  - rule: GR 3.42(2)(b)
    title: Intermediate Block, single line
    note: Establish the direction of traffic, then get Line Clear. No train enters the station's own part of the section before the direction is established. The IB signal needs both.
  - rule: GR 3.42
    title: Taking off a Last Stop or IB signal
    note: Line Clear from the station ahead comes first.
  - rule: GR 3.43
    title: Taking off the Warner
    note: It stays at ON for a train that is booked to stop, or that must be stopped out of course.
  - rule: GR 3.44
    title: Taking off a gate signal
    note: The crossing must be free of obstruction, with its gates closed and locked against the road. Special instructions govern a gate signal that is interlocked with station signals.
  - rule: GR 3.45
    title: Taking off a calling-on signal
    note: Only after the train has stopped at the Stop signal above it.
  - rule: GR 3.46
    title: Fixed signals and shunting
    note: An Outer, a Home or a Last Stop signal never comes off for shunting. A Starter may, where there is an Advanced Starter and the interlocking allows. Otherwise use shunt signals or hand signals.
  - rule: GR 3.47
    title: More than one train at a time
    note: Signals come off for one approaching train only, until it has stopped or cleared the station and they are back at ON. Special instructions may allow more where the interlocking or layout makes it safe.
    words: [simultaneous]
  - rule: GR 3.47.1
    title: Two trains over lines that are not isolated
    note: This needs special instructions if each has its adequate distance, and approved special instructions if not.
  - rule: SR 3.47
    title: Simultaneous movements without isolation
    note: They are shown on the interlocking plan and the working rule diagram. The Station Working Rules give their precautions.
  - rule: GR 3.48
    title: Stopping a through train out of course
    note: At a two-aspect station keep the working Warner and the Starter at ON, whichever of them there is. With neither, stop the train outside the first Stop signal.
  - rule: SR 3.48
    title: Goods trains count as through trains
    note: So GR 3.48 applies whenever one is to be stopped.
  - rule: SR 3.49
    title: Line Clear with a reception signal dark or not at ON
    note: It is withheld until action under GR 3.68 and 3.69 has begun.
  - rule: GR 3.50
    title: Traps
    note: The SM sees that every trap, slip siding and catch siding is set to isolate its line, except while that isolation is not needed.
    words: [derailing switch]
  - rule: SR 3.50.1
    title: How a trap is kept
    note: Except for a movement over it, a derailing switch is locked open, a trap switch is set and locked against the running line, and a scotch block or derail is locked on the rail.
  - rule: GR 3.51(3)
    title: No interference with gear
    note: No one works on points, signals or interlocking without the SM's permission.
  - rule: SR 3.51.6
    title: Disconnection and reconnection notices
    note: S&T serve form S&T (T/351), marked if it is joint work, and start when the SM has signed. Cabins are told under Private Number. At the end the SM tests the gear with them before signing the reconnection notice.
  - rule: SR 3.51.7.1
    title: Passing a train during a disconnection
    note: The SM gives S&T a memo of the position wanted, and with their permission has the points set and clamped. Both ends of a crossover count as disconnected. The train is piloted.
  - rule: SR 3.51.7.2
    title: Securing disconnected points
    note: They are clamped, or cotter bolted, and padlocked until the movement is over.
  - rule: SR 3.51.7.3
    title: After the train
    note: The clamp comes off, and S&T resume work.
  - rule: SR 3.51.7.4
    title: Joint work
    note: Engineering certify the track safe before S&T give the reconnection notice.
  - rule: SR 3.51.8
    title: Disconnected gear is out of order
    note: S&T put its signals to ON.
  - rule: GR 3.68(1)
    title: Duties when a signal is defective
    note: (a) Get it to ON at once. (b) Post a competent person at its foot, with hand signals and detonators, until it is right. (c) Pass trains under GR 3.69 or 3.70. (d) Report it to the maintainer and the Controller.
  - rule: GR 3.68(2)
    title: A defect in another station's signal
    note: An SM who hears of one, from a crew or anyone else, tells that station's SM at once, and keeps the Controller informed.
  - rule: SR 3.68.1
    title: What counts as defective
    note: A signal that cannot be taken OFF with every condition met, one stuck at OFF, or one that falls under GR 3.74.
  - rule: SR 3.68.2
    title: Reporting a failure
    note: Tell the maintainer and the Signal Inspector at once, with copies to the inspector in charge, Traffic Inspector, DSTE, DSO and Section Controller. Enter the S&T failure register. Only the written report authorises repair.
  - rule: SR 3.68.3
    title: S&T attend to a failure
    note: Where the work needs it, S&T first give a disconnection notice, which the SM acknowledges. While they work, trains pass only as SR 3.51.7 allows.
  - rule: SR 3.68.4
    title: After the repair
    note: The maintainer gives a reconnection notice. The SM makes sure that the gear works, and then signs. Both issue the rectification message. No rule found says when clamps come off; they must for the test.
  - rule: SR 3.68.5
    title: Points and gates behind a defective signal
    note: They count as non-interlocked. The SM personally sees the points set, clamped and padlocked, and has gates closed under Private Number. This may not be delegated.
  - rule: SR 3.68.6
    title: A Stop signal stuck at OFF
    note: Try to put it back, and report it. If it stays off, also tell the SM in rear and the Controller, and enter the failure register.
  - rule: SR 3.68.7
    title: Guarding a signal stuck at OFF
    note: Put its light out, with paper or a cross if need be. A competent person in uniform shows Stop at its foot.
  - rule: SR 3.68.8
    title: Resetting an axle counter
    note: Inside the station, the SM first sees the section clear, then resets it with its own key together with a second operating or S&T person. A reset in a block section needs both SMs, and is not covered here.
  - rule: GR 3.69(1)
    title: Advising the stations in rear
    note: For a defective Outer, Home or Routing signal, advise the station in rear and the nominated one. This is not needed if the signal has a calling-on or a telephone.
  - rule: GR 3.69(2)
    title: The rear station's reply
    note: It acknowledges, and names the first train that it will warn. After the repair it names the last.
  - rule: GR 3.69(3)
    title: Passing a defective approach signal
    note: First meet every condition for taking it off. Then use (a) a warning in rear and a hand signal, with the conditions met before Line Clear is given; (b) written authority, delivered at the signal; (c) the calling-on; or (d) the signal post telephone.
  - rule: GR 3.69(4)
    title: The Outer of a defective Home
    note: It counts as defective too.
  - rule: SR 3.69.1
    title: T/369(1)
    note: The station in rear warns each loco pilot on this form, which names and describes the signal and gives the reception line.
  - rule: SR 3.69.2
    title: A pre-warned train needs Proceed
    note: With T/369(1), the loco pilot passes the signal only if Proceed is shown at its foot, and otherwise stops there.
  - rule: SR 3.69.3
    title: T/369(3b)
    note: A train that was not warned stops at the signal and is given this form. It moves on the Proceed hand signal, at 15 km/h at most.
  - rule: SR 3.69.4
    title: Line Clear, with an approach signal stuck at OFF
    note: First meet the conditions for Line Clear and for that signal, and SR 3.68.5.
  - rule: SR 3.69.5
    title: The rear station's part for a signal stuck at OFF
    note: It gives each train a paper line clear ticket as well as T/369(1).
  - rule: SR 3.69.6
    title: After each train past a stuck approach signal
    note: Stop is shown again at its foot, until the signal is back at ON.
  - rule: SR 3.69.7
    title: Reception signal passed at ON
    note: Its gear counts as non-interlocked. Points are set, clamped and padlocked, and gates closed under Private Number. The loco pilot gets a restart memo countersigned by the Guard, and T/369(3b). Proceed is shown at the first facing points.
  - rule: GR 3.70
    title: Defective departure signal
    note: (1) A Starter is passed on written authority with hand signals, or on its calling-on. (2) An Advanced Starter needs hand signals only if it protects points. (3) The train stops, and gets no authority until every condition for the signal is met. (4) A calling-on needs those conditions too.
  - rule: SR 3.70.1
    title: Which paper for a departure
    note: T/369(3b) for a Starter alone. A paper line clear ticket for the Last Stop signal, alone or with the Starter. SR 3.68.5 applies.
  - rule: SR 3.70.2
    title: Departure signal passed at ON
    note: After SR 3.68.5, the loco pilot gets a restart memo countersigned by the Guard. With it goes T/369(3b) and a hand signal for a Starter, or a ticket for a Last Stop signal passed in part.
  - rule: SR 3.70.3
    title: Departure signal stuck at OFF
    note: Receive trains on another line if possible. If not, warn the loco pilot by caution order in rear, or tell him and admit the train indirectly. Despatch as for any defective departure signal.
  - rule: SR 3.70.4
    title: After each train past a stuck departure signal
    note: Stop is shown again at its foot, until the signal is back at ON.
  - rule: GR 3.71
    title: Warner or Distant that will not stay at ON
    note: (a) On its own post, Stop is shown at its foot and its light put out at night. Trains are warned in rear, stop there, and are hand-signalled past. (b) Below a Stop signal, it makes that signal defective.
  - rule: GR 3.71(2)
    title: An Intermediate Block post's Warner or Distant
    note: If it will not stay at ON, the Intermediate Block signal is kept at ON too, and counts as defective under GR 3.75.
  - rule: GR 3.72
    title: The Warner of a defective Stop signal
    note: It stays at ON until that signal is rectified.
  - rule: GR 3.73
    title: A gate signal at ON
    note: The loco pilot whistles and stops. With a G marker he waits 1 minute by day or 2 by night, draws up with caution, and passes on a hand signal. With no hand signal he stops short of the gate.
  - rule: GR 3.74
    title: Signals that count as defective
    note: One that is missing or unlit, or shows a white light, a misleading aspect or several aspects. By SR 3.74, so does one that flickers and does not settle within 60 seconds.
  - rule: GR 3.75
    title: Intermediate Block signal at ON
    note: Not covered by this assistant. Open the rule and SR 3.75.
  - rule: GR 3.76
    title: Telling of the repair
    note: Everyone who was told of the defect is told when it is rectified.
  - rule: GR 3.77
    title: Defective or damaged points
    note: (1) Whoever works them protects them and reports. (2) The SM calls for repair, arranges the safe passage of trains, and keeps their signals at ON until they are right.
  - rule: SR 3.77.1
    title: Finding damage
    note: Whoever sees it shows Stop to the SM and to any train, and stays at the points until the SM has taken precautions.
  - rule: SR 3.77.2
    title: Points trailed through
    note: The train stops. It goes forward only if the loco pilot, after consulting the Guard and the SM, is satisfied that it is safe. It is never backed over them.
  - rule: GR 3.78(1)
    title: Obeying signals
    note: The loco pilot obeys each signal at once, even without knowing why it is shown. So a train stops at a Stop signal that is at ON.
  - rule: GR 3.80
    title: Speed past a defective approach signal
    note: At most 15 km/h past the signal. The specimen of T/369(3b) gives the same figure for passing over points.
  - rule: GR 5.07
    title: Forms
    note: (1) An authority goes on the prescribed form, with the station stamp. (2) Failing that, a handwritten one with the same particulars may serve, and the reason goes in the diary. No rule found allows or forbids a computer print of T/369.
  - rule: SR 5.07
    title: Forms with no substitute
    note: The 1425 series, among others, may be issued only on printed stock.
  - rule: GR 5.09
    title: Reception on an obstructed line
    note: Warn the loco pilot if possible, keep the signals at ON, set the points and lock the facing ones. Stop the train, then admit it by calling-on, telephone, or written authority with a pilot. It stops at the facing points, and Stop is shown at least 45 m short of the obstruction.
  - rule: SR 5.09
    title: T/509
    note: The written authority for an obstructed line.
  - rule: GR 5.10
    title: Reception on a non-signalled line
    note: In an emergency only. The train stops at the first Stop signal. The line is clear, the points set and the facing ones locked. It is piloted in on T/510.
  - rule: SR 5.10.3
    title: Gates on a non-signalled route
    note: They are closed under Private Number before the authority is issued.
  - rule: GR 5.11
    title: Starting from a non-signalled line
    note: With the points set and the facing ones locked, the loco pilot gets written permission (T/511). A tangible authority to proceed may stand in for it.
  - rule: GR 5.12
    title: Starting from a common Starter
    note: With the points set and the facing ones locked, the loco pilot gets written permission (T/512), as well as the authority to proceed.
  - rule: SR 5.19.2
    title: Occupied running lines
    note: They are recorded in the station diary.
  - rule: SR 6.02
    title: Working when communication or a line is lost
    note: Not covered by this assistant. For a total interruption open SR 6.02.3 (double line) or SR 6.02.4 (single line).
  - rule: SR 6.02.1
    title: Temporary single line working
    note: Not covered by this assistant. Open the rule.
  - rule: SR 6.06.1
    title: Train in a section without authority
    note: The train stops and is protected, and its crew report to the nearer station. Block working is suspended. The rear station sends a paper line clear ticket, or the station ahead sends a caution order. The arrival is advised under a Private Number.
    words: [SPAD]
  - rule: SR 6.06.2
    title: Starting again from the section
    note: The loco pilot first picks up the detonators that were laid in front.
  - rule: GR 8.01
    title: Absolute Block
    note: No train leaves without Line Clear. That is given only with the section clear, and for an adequate distance past the first Stop signal. On a single line it must be clear of trains both ways.
    words: [line clear]
  - rule: GR 8.03
    title: Conditions for giving Line Clear
    note: At a class B station the last train must be in complete, with the signals back at ON. On a double line the line must be clear to the Home (two-aspect), or else to the outermost facing points or the Block Section Limit Board. On a single line it is to the Shunting Limit Board or Advanced Starter; with neither, to the Home (two-aspect) or the outermost facing points. Class A and C stations have their own conditions, in GR 8.02 and 8.04.
    words: [line clear]
  - rule: GR 8.09
    title: Shunting towards an approaching train
    note: On a single line, once Line Clear is given, the line outside the Home or the outermost facing points may be obstructed only where the working rules allow it. This assistant allows no shunt move towards that train.
  - rule: GR 9.12
    title: Failure of automatic signals
    note: Not covered by this assistant. Open the rule, SR 9.12 and GR 9.02.
  - rule: KR SR 9.12(10)
    title: Panel and track failures (Konkan Railway)
    note: With a dead panel, points are cranked and clamped and trains pass on written authority. A track that shows clear when occupied has its signal put to ON and collared. This is another railway's rule, used where South Central Railway's is silent.
  - rule: SR 14.07
    title: Trains in the section at a handover
    note: The SM who began a train's entries normally stays until they are complete. A train still in the section is noted, and both SMs sign.
  - rule: GR 14.13
    title: Block instrument failure
    note: Not covered by this assistant. Open the rule and chapter 8 of the Block Working Manual.
  - rule: SR 17.04.12
    title: Power block
    note: When the Controller passes on a power block, the SM acknowledges it under a Private Number, stops electric traffic on those lines, and collars the controls. The collars stay until the block is cancelled in the same way.
  - rule: Appendix II
    title: Level crossing gates
    note: Before Line Clear, the gateman of a non-interlocked gate in the section locks it and gives a Private Number. At an interlocked one the gateman is told of each train. After a failure the gate is worked as non-interlocked. Sliding booms let signals be taken OFF. Chains or a stuck key mean caution orders from both ends. With a dead telephone the gateman is advised in writing. Normal working returns only on a reconnection or fit memo.
    words: [level crossing]
  - rule: Appendix XI 4(c)(v)
    title: Cancelling a route
    note: Make sure that the train has not passed the signal. Put it to ON, cancel, and wait about 2 minutes. Record the counter and the reason.
  - rule: Appendix XI 4(c)(vi)
    title: Emergency sub-route release
    note: The last train must be complete and the track clear. S&T unseal the button on a written memo. Both sign for the counter reading, and S&T reseal it.
  - rule: Appendix XI 4(c)(vii)
    title: A point whose track shows occupied
    note: Check that it is really clear, and call S&T. If it must move, work it with the emergency point button.
  - rule: Appendix XI 5(c)
    title: Emergency calling-on cancellation
    note: Try normal cancellation first. Then make sure that the last train is complete and the track empty. Enter it in red in the Train Signal Register.
  - rule: Appendix XI 6(ii)(a)
    title: A point that keeps flashing
    note: After 10 seconds put it back, and work it both ways 4 or 5 times. Then inspect it, and try again. If it still flashes, it is defective.
  - rule: Appendix XI 6(ii)(b)
    title: A signal that cannot be taken OFF
    note: Check the SM's key, the buttons or knobs, the route and its tracks, the crank handle, siding keys and gate keys.
    words: [will not clear]
  - rule: Appendix XI 6(ii)(d)
    title: A blank panel
    note: Check the supply, and start the generator if it has failed. If there is power, call S&T. Check how the points and signals stand.
  - rule: Appendix XI 6(ii)(e)
    title: Releasing and restoring a crank handle
    note: Put the signal knobs normal first. At an end panel with the route locked, release takes 120 seconds. While it is out, signals on its routes cannot clear. After repair it goes back until key-in shows, and the box is locked and sealed.
  - rule: Appendix XI 6(ii)(f)
    title: Power failure
    note: Start generator 1 and change over, then check every indication. Change to generator 2 after 4 hours. Report it to the electrical staff, and keep the power failure register.
  - rule: Appendix XI Dos 6
    title: Before emergency point operation
    note: See for yourself that the points are clear.
  - rule: Appendix XI Dos 8
    title: After an unsignalled move
    note: Work the points both ways, to make sure that they are sound.
  - rule: Appendix XI Dos 9
    title: A signal goes back and points flash
    note: Treat those points as defective.
  - rule: Appendix XI Dos 10
    title: Before S&T touch gear or take a handle
    note: Take their disconnection memo.
  - rule: Appendix XI Dos 11
    title: Before accepting a reconnection
    note: Test the gear.
  - rule: Appendix XI Dos 12
    title: Complete arrival
    note: See for yourself that the train is in complete, before the section is cleared back.
  - rule: Appendix XI Dos 15
    title: Route cancellation counters
    note: Their register is kept up. The assistant records each use of the other counters in the same way.
  - rule: Appendix XI Dos 19
    title: Counters at a handover
    note: The outgoing SM records the last reading of every counter, and the relief checks them by eye (Dos 20).
  - rule: Appendix XII
    title: Shunting
    note: Gates on the way are closed before a shunt move.
  - rule: Board order on reconnection
    title: The first train after a reconnection
    note: The first main line train each way gets no green at the first Stop signal. Its departure signal comes off only once it is on the berthing track. The working rules may except a station. This is from a summary of South Central Railway's Secunderabad division alert advice 3 of 2025.
    words: [reconnection]
  - rule: BWM 2.4
    title: Control's orders
    note: On a controlled section, trains are worked as the Controller orders.
  - rule: BWM 3.6
    title: Slots and Private Numbers between cabins
    note: For a reception, a cabin sets its points, sees its line clear and its gates locked, gives a Private Number, and then releases its slot. The numbers are not needed where track circuits or axle counters are working. The paragraph does not speak of a failed slot or signal.
    words: [slot, control]
  - rule: BWM 3.13
    title: Private Numbers
    note: Take them in order from the printed sheet. If the next equals the last one given, cancel it, sign, and take the one after. The assistant records them, and never makes one up.
  - rule: BWM 5.5
    title: Cancelling Line Clear
    note: The signals are put back to ON and any ticket is recovered. The two SMs exchange Private Numbers, and enter the reason. If the train has already left, the other end is warned at once.
  - rule: BWM 8.1
    title: Last Stop signal failed, block instrument working
    note: The instrument stays in use. The ticket is marked as Line Clear by instrument.
  - rule: Station diary
    title: The station diary
    note: It records each shift's failures, unusual events and messages (Operating Manual). Late entries are this assistant's own provision.
  - rule: Bhuli lever frame
    title: Defective Home signal, lever frame (training slides)
    note: (1) Levers back, and go to the points. (2) Remove anything caught. (3) Try again. (4) If it fails, leave the levers pulled and return with clamp and padlock. (5) If the point is set, clamp and padlock it. (6) Issue T/369(3b), with Proceed shown at the point.
  - rule: Bhuli panel
    title: Defective Home signal, panel (training slides)
    note: (2) Set the same route again. (3) Try another. (4) Set the first again. (5) Check the panel's proof. (6) With it, issue T/369(3b) unclamped, with Proceed shown at the point. (Clamps) Without it, crank if needed, and clamp facing and trailing points. Neither rule book has these retries, and SR 3.68.5 allows no such proof.
  - rule: Bhuli note
    title: Pre-warning and calling-on (training slides)
    note: (a) Allow T/369(1) in rear only when the signal could be taken OFF directly; Proceed is shown at the signal and at the point. (b) A train received on calling-on needs no clamps.
