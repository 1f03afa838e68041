title: Points Wanted During a Disconnection
form: Position memo
blocks:
  - fields: {Station: "{station.name} ({station.code})", Date: "{now.date}", Time: "{now.time}"}
  - clause: To the person in charge of the work
  - clause: >-
      Train {train} has to pass. Please permit point *{point}* ({point.ends}) to be set
      *{point.wanted}*, clamped and padlocked (SR 3.51.7.1).
  - signatures: ["Station Master ({now.sm})", Permitted for S&T, Time]
