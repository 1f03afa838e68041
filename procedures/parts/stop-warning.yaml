steps:
  - confirm: >-
      Have {section} warn each loco pilot: stop at signal {signal}, and wait to be hand-signalled
      past.
    asks: stop_warning
    id: signal-stuck-off.stop_warning
    about: "{signal}"
    done: "{section} to warn each train to stop at signal {signal}"
    rules: GR 3.71(1)(a)
