steps:
  - confirm: Put back the lever of signal {route.signal}. Leave the point levers as they are.
    why: With its lever pulled, the signal could come OFF by itself.
    when: {station.operation: lever-frame, route.signal_is_off: no}
    asks: lever_back
    id: by-authority.lever_back
    done: Lever of signal {route.signal} put back
    rules: GR 3.68(1)(a)
    basis: inference
  - confirm: Put back the button or knob of signal {route.signal}. Tell S&T that it stayed at ON.
    why: Until you put it back, the signal could come OFF by itself.
    when: {station.operation: [panel, vdu], signal_cleared: no}
    asks: lever_back
    id: by-authority.lever_back.2
    done: Signal {route.signal} put back; S&T told
    rules: GR 3.68(1)(a)
    basis: inference
