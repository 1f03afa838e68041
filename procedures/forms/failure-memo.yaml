title: Failure Report to S&T
form: Failure memo
blocks:
  - fields: {Station: "{station.name} ({station.code})", Date: "{now.date}", Time: "{now.time}"}
  - clause: To the Signal Maintainer and the Signal Inspector
  - clause: "Failure of *{gear}*: {what}."
  - clause: "Routes affected: {gear.routes}."
  - clause: Please attend. This written report is your authority to do the work (SR 3.68.2).
  - clause: "Copies: Signal Inspector in charge, Traffic Inspector, DSTE, DSO, Section Controller."
  - signatures: ["Station Master ({now.sm})", "Received for S&T", Time]
