# with: way.
steps:
  - for_each: route.overruns
    steps:
      - choose: >-
          Another train has passed signal {signal} at ON. Go and look. Is it held at a stand, well
          clear of route {route}?
        asks: overrun_seen_clear
        card: Back from the site
        job: "See the train beyond signal {signal}: at a stand, and well clear of route {route}."
        about: "{signal}"
        options: {yes: It is held clear of the route, no: "It fouls the route, or is moving"}
        rules: [SR 3.69.7, GR 3.38(1)(c)]
        basis: inference
      - when: {overrun_seen_clear: no}
        end: Not yet. Restart the other train first, or choose a route that is clear of it.
        outcome: not-now
