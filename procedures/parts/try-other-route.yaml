# with: route, and first_route: the one that would not clear.
card: Try another route
steps:
  - use: prepare-route
  - use: try-signal
    with:
      try: other-route
      retry: "yes"
      action: Cancel route {first_route}. Set route {route}, to {line.title}, and work the signal.
      rule: Bhuli panel 3
  - when: {signal_cleared: yes}
    steps:
      - use: declare
        with:
          gear: route {first_route}
          fault: defective
          what: "signal {signal} will not clear for it, but clears for route {route}"
      - use: report
        with: {gear: "route {first_route}"}
      - use: see-through
      - end: Train {train} came in on signals by route {route}. Route {first_route} is reported as failed.
        outcome: signal-cleared
