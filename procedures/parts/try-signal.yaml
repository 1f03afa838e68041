# with: try, a name for this attempt, and action: what to do first.
steps:
  - use: signal-conditions
  - choose: "{action} Does signal {route.signal} come OFF?"
    asks: signal_cleared
    about: "{try}"
    authorises: signal
    options: {yes: "Signal {route.signal} taken OFF for route {route}", no: "Signal {route.signal} stayed at ON for route {route}"}
    rules: [GR 3.38(1), "{rule}"]
    records:
      - when: {value: yes, retry: yes}
        diary: "Signal {route.signal} could not be taken OFF at first. It came OFF for route {route} on a further try."
