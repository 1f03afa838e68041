title: Authority to Start from a Non-Signalled Line
form: T/511
copies: [Loco Pilot, Station Master's Record]
colour: blue
ways: non-signalled
blocks:
  - fields: {Station: "{station.both_names}", Date: "{now.date}", Time: "{now.clock}"}
  - clause: To the Loco Pilot of Train *{train} {signal.up_or_down}*
  - clause: >-
      You may start from line No. *{line.words}* (in figures, *{line}*), which has no Starter. You
      will be piloted as far as the last points, at no more than *15 km/h*.
  - clause: You may pass signal No. {signal} at ON.
    applies: {route.signals_at_on: yes}
  - fields: {Token or ticket No: "{token_number}", Private Number: "{line_clear.number}"}
  - signatures: [Signature of Loco Pilot, "Signature and Stamp of Station Master ({now.sm})"]
footer: South Central Railway prints no specimen. This follows Konkan Railway's.
