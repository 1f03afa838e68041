title: Rectification Message
form: Rectification memo
blocks:
  - fields: {Station: "{station.name} ({station.code})", Date: "{now.date}", Time: "{now.time}"}
  - clause: "The failure of *{failure.gear}* is rectified. It was reported as: {failure.what}."
  - clause: The reconnection notice is received, and the Station Master has tested the gear.
  - clause: To everyone who was told of the failure (GR 3.76).
  - signatures: ["Station Master ({now.sm})", For S&T]
