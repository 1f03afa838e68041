# with: route; first_route, the one that would not clear; failed_route, that without its overlap.
card: Try another route
steps:
  - use: which-overlap
  - use: prepare-route
  - use: try-signal
    with:
      try: other-route
      retry: "yes"
      action: Cancel route {first_route}. Set route {route}, to {line.title}, and take the signal OFF.
      rule: Bhuli panel 3
  - when: {signal_cleared: yes}
    steps:
      - use: declare
        with:
          gear: route {failed_route}
          fault: defective
          what: signal {signal} cannot be taken OFF for it, but can for route {route.name}
      - use: report
        with: {gear: "route {failed_route}"}
      - use: see-through
      - end: >-
          Train {train} was received on signals, by route {route}. Route {failed_route} is reported
          as failed.
        outcome: signal-cleared
