steps:
  - choose: Is train {train} to stop here?
    asks: booked
    options:
      stops: It is booked to stop
      through: It is to run through
      out-of-course: It is booked through, or is a goods train, and must be stopped
    rules: [GR 3.43, GR 3.48, SR 3.48]
