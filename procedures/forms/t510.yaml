# The layout of South Central Railway's specimen (Appendix XV, slip 18). The sentences are ours.
title: Authority to Receive a Train on a Non-Signalled Line
form: T/510
copies: [Loco Pilot, Station Master's Record]
colour: blue
ways: non-signalled
blocks:
  - fields: {Station: "{station.both_names}", Date: "{now.date}", Time: "{now.clock}"}
  - clause: To the Loco Pilot / Motorman of Train / Engine / Unit No. *{train} {signal.up_or_down}*
  - clause: 1. Your train will be admitted on line No. *{line.words}* (in figures, *{line}*).
  - clause: >-
      2. Start from {route.stops_at} of the {signal.up_or_down} line, with caution and at no
      more than *15 km/h*, piloted by the bearer. Every point on the way is set, clamped and locked.
  - clause: >-
      Or: start from {route.stops_at}, with caution and at no more than 15 km/h, piloted by the
      bearer. Be ready to stop short of shunt signal {signal}, and go on only when it is OFF.
    struck: yes
  - clause: 3. LC gate No. *{route.gates}* is closed, under exchange of Private Numbers with the gateman.
    applies: {route.gates: yes}
  - clause: 4. You may pass signal No. *{route.signals_at_on}* ({route.signals_in_words}) at ON.
  - clause: >-
      5. The line is obstructed. Stop at the facing points for it, go on when shown Proceed, and
      stop at least 45 m short of the obstruction.
    struck: yes
  - signatures: Signature and Stamp of Station Master ({now.sm})
  - clause: I have read this authority, and I understand it.
  - signatures: [Sign of LP / Motorman, Date, Time]
