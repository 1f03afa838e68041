# with: way.
steps:
  - for_each: route.overruns
    steps:
      - choose: >-
          Go and see the other train, which passed signal {signal} at ON. Is it held at a stand,
          well clear of route {route}?
        asks: overrun_seen_clear
        card: Back from the site
        job: "See the train beyond signal {signal}: at a stand, and well clear of route {route}."
        about: "{signal}"
        options: {yes: It is held clear of the route, no: "It fouls the route, or is moving"}
        rules: GR 3.38(1)(c)
        cites:
          - {text: SR 3.69.7, when: {signal.kind: [outer, home, routing]}}
          - {text: SR 3.70.2, when: {signal.kind: [starter, last-stop]}}
        basis: inference
      - when: {overrun_seen_clear: no}
        end: Not yet. Restart the other train first, or choose a route clear of it.
        outcome: not-now
