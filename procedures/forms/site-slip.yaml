# The shipped steps make a job card. This is kept for stations' own procedures that issue it.
title: Site Slip
form: Site slip
blocks:
  - fields: {Station: "{station.name}", Date: "{now.date}", Time: "{now.time}"}
  - clause: Train *{train}*, route *{route}* ({route.text}). This slip is not an authority.
  - for_each: route.ends
    columns:
      End: "{end}"
      Place: "{end.role}"
      Must lie: "{point.wanted}"
      Seen lying: ""
      Clamped and padlocked: ""
  - clause: Write down how you see each end lying. Bring the padlock keys back with you.
