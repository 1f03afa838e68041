title: Authority to Start from a Line with a Common Starter
form: T/512
colour: blue
ways: [signal, written, calling-on, restart]
guide: No specimen of T/512 is known to us. These are the particulars that GR 5.12 calls for.
blocks:
  - fields: {Station: "{station.name}", Date: "{now.date}", Time: "{now.clock}"}
  - clause: To the Loco Pilot of Train *{train} {signal.up_or_down}*
  - clause: >-
      You may start from line No. *{line}* (*{line.words}*), which shares Starter {signal} with
      other lines. You need the authority to proceed as well.
