# with: gear.
steps:
  - confirm: >-
      Report it now to the signal maintainer, the Signal Inspector and the Controller. Send S&T the
      written memo, with copies to those named on it.
    asks: reported
    about: "{gear}"
    done: Reported to S&T in writing, and to the Controller
    rules: [GR 3.68(1)(d), SR 3.68.2]
    records: [{discharges: reported, about: "{gear}"}]
