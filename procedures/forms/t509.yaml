title: Authority to Receive a Train on an Obstructed Line
form: T/509
colour: blue
ways: obstructed
guide: No specimen of T/509 is known to us. These are the particulars that GR 5.09 calls for.
blocks:
  - fields: {Station: "{station.name}", Date: "{now.date}", Time: "{now.clock}"}
  - clause: To the Loco Pilot of Train *{train} {signal.up_or_down}*
  - clause: You are received on line No. *{line}* (*{line.words}*), which is *obstructed*.
  - clause: Pass *{route.signals_at_on}* at ON, piloted by {pilot}.
  - clause: >-
      Stop at the facing points for that line until you are hand-signalled on. Stop again at the
      hand signal, at least *45 m* short of the obstruction. Be ready to stop short of anything.
