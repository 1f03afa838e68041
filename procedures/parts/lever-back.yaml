steps:
  - confirm: >-
      Put the lever of signal {route.signal} back, so that the signal cannot clear by itself. Leave the
      point levers as they are.
    when: {station.operation: lever-frame, route.signal_is_off: no}
    asks: lever_back
    id: by-authority.lever_back
    done: Lever of signal {route.signal} put back
    rules: GR 3.68(1)(a)
    basis: inference
  - confirm: >-
      Put the button or knob of signal {route.signal} back, so that it cannot clear by itself. Tell
      S&T that it stayed at ON.
    when: {station.operation: [panel, vdu], signal_cleared: no}
    asks: lever_back
    id: by-authority.lever_back.2
    done: Signal {route.signal} put back; S&T told
    rules: GR 3.68(1)(a)
    basis: inference
