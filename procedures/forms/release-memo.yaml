title: Request for Sub-Route Release
form: Release memo
blocks:
  - fields: {Station: "{station.name} ({station.code})", Date: "{now.date}", Time: "{now.time}"}
  - clause: To the Signal Inspector or Maintainer
  - clause: >-
      Part of route *{route}* ({route.text}) stays locked. No train is moving on it, and the track
      was seen to be clear. Please unlock the sub-route release.
  - signatures: ["Station Master ({now.sm})", Received for S&T, Time]
