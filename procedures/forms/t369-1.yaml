title: Advance Authority to Pass Defective Signals at {neighbour-defect.station}
form: T/369(1)
copies: [Loco Pilot, Station Master's Record]
colour: blue
needs: neighbour-defect
blocks:
  - fields: {Station: "{station.both_names}", Date: "{now.date}"}
  - clause: To the Loco Pilot of Train *{train} {section.outward_title}*
  - clause: >-
      The Station Master of {neighbour-defect.station} advises that *{neighbour-defect.signals}* is
      defective there.
  - clause: You will be received there on line No. *{line_ahead}*.
  - clause: >-
      Stop at each signal named above. Pass it only on a Proceed hand signal from a railway servant
      in uniform at its foot, and then at no more than *15 km/h*.
  - signatures: [Signature of Loco Pilot, "Signature and Stamp of Station Master ({now.sm})", Date]
footer: >-
  South Central Railway prints no specimen. This follows Konkan Railway's, with the particulars
  of SR 3.69.1.
