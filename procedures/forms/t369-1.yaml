title: Advance Authority to Pass Defective Signals at {section}
form: T/369(1)
copies: [Loco Pilot, Station Master's Record]
colour: blue
needs: neighbour-defect
blocks:
  - fields: {Station: "{station.name}", Date: "{now.date}"}
  - clause: To the Loco Pilot of Train *{train} {section.outward_title}*
  - clause: >-
      The Station Master of {section} advises that *{neighbour-defect.signals}* at {section} is
      defective.
  - clause: You will be received there on line No. *{line_ahead}*.
  - clause: >-
      Stop at the first Stop signal. Pass it only on a Proceed hand signal from a railway servant
      in uniform at its foot, and then at no more than *15 km/h*.
  - signatures: [Signature of Loco Pilot, "Signature and Stamp of Station Master ({now.sm})", Date]
footer: >-
  South Central Railway prints no specimen. This follows Konkan Railway's, with the particulars
  of SR 3.69.1.
