title: Paper Line Clear Ticket (Up)
form: T/C 1425
colour: blue
ways: [written, restart, non-signalled, from-section]
ticket: yes
guide: >-
  SR 5.07 allows only the printed leaf. Write station names in full, and alter nothing. Hand it
  over only after shunting is finished.
blocks:
  - fields:
      Reason for issue: "{route.ticket_reason}"
      Station: "{station.name}"
      Date: "{now.date}"
      Time: "{now.clock}"
  - clause: Train *{train} {signal.up_or_down}* may proceed to *{section}*.
  - clause: "Line Clear was obtained: mark on the leaf whether by instrument or on T/A 1425."
  - clause: Private Number *{line_clear.number}*
  - clause: Pass the signals below at ON. Over points, go no faster than *15 km/h*.
  - for_each: route.signals_at_on
    columns:
      Signal: "{signal.title}"
      Signal No: "{signal}"
      Points clamped: "{signal.clamped_ends}"
      Gates: "{signal.form_gates}"
