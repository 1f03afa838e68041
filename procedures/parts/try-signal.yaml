# with: try, a name for this attempt, and action: what to do first.
steps:
  - use: signal-conditions
  - choose: "{action} Does signal {route.signal} clear?"
    asks: signal_cleared
    about: "{try}"
    authorises: signal
    options: {yes: "Signal {route.signal} cleared for route {route}", no: "Signal {route.signal} stayed at ON for route {route}"}
    rules: [GR 3.38(1), "{rule}"]
    records:
      - when: {value: yes, retry: yes}
        diary: "Signal {route.signal} would not clear at first. It cleared for route {route} on a further try."
