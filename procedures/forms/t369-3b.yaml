# The layout of South Central Railway's specimen (Appendix XV, slip 18). The sentences are ours.
title: Authority to Pass Signal/s at 'ON' or Defective Position
form: T/369(3b)
copies: [Loco Pilot, Station Master's Record]
colour: blue
ways: [written, restart]
blocks:
  - fields: {Station: "{station.both_names}", Date: "{now.date}", Time: "{now.clock}"}
  - clause: "To the Loco Pilot / Motorman / Operator of Train / Unit / TM / TC *{train} {signal.up_or_down}*"
  - clause: >-
      You may pass the signals below at ON. Over points, go no faster than *15 km/h*. Where a
      signal protects points, obey the hand signals of the railway servant in uniform at its foot.
  - for_each: route.signals_at_on
    columns:
      Signal No: "{signal}"
      Description: "{signal.title}"
      Point Numbers Set, Clamped and Padlocked: "{signal.clamped_ends}"
      Observe closure of Interlocked LC Gates number: "{signal.form_gates}"
  - clause: "Reception: your train will be admitted on line No. *{line}* (in words, *{line.words}*)."
    applies: {route.reception: yes}
  - clause: "Despatch: your train will start from line No. *{line}* (in words, *{line.words}*)."
    applies: {route.departure: yes}
  - clause: >-
      Automatic Block: after passing the Advanced Starter / LSS at ON, keep to 10 km/h as far as
      the next Automatic Stop signal, whatever it shows.
    struck: yes
  - signatures: Signature and Stamp of Station Master ({now.sm})
  - clause: I have read this authority, and I understand it.
  - signatures: [Sign of LP / Motorman / Operator, Date, Time]
