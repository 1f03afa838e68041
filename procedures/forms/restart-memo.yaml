title: Restart Memo
form: Restart memo
copies: [Loco Pilot, Station Master's Record]
blocks:
  - fields: {Station: "{station.name}", Date: "{now.date}", Time: "{now.time}"}
  - clause: To the Loco Pilot of Train *{train} {signal.up_or_down}*
  - clause: Your train passed signal *{passed_at_on}* at ON, and has stopped.
  - clause: >-
      Restart only on the written authority that comes with this memo. Draw up to the next Stop
      signal, or to where the train is to stand.
  - signatures: ["Station Master ({now.sm})", Countersigned by the Guard]
footer: The rules name this memo (SR 3.69.7, SR 3.70.2), but print no specimen of it.
