title: Pass a train
says: Pass the next train under an open failure
group: main
order: 3
words: [receive, despatch, dispatch, arrive, depart, authority, calling-on, "T/369"]
follows: [clamp, disconnection, failure]
card: The train and its route
paper: {method: written}
steps:
  - use: which-train
  - choose: Which route is train {train} to take?
    asks: route
    among: routes
    checks: route
    rules: GR 3.38(1)
  - when: {route.signalled: no}
    carry_on: non-signalled-line
    with: {train: "{train}", route: "{route}"}
  - use: prepare-route
  - use: clamp-ends
    with: {way: signal}

  # SR 3.38.7.3(4): an interlocked handle goes back after clamping, and only then can a signal clear.
  - for_each: route.handles
    where: {handle.out: yes, handle.interlocked: yes, handle.loose: no, handle.with_st: no}
    when: {panel.fault: no}
    card: Back in the office
    steps:
      - choose: >-
          No signal over its points can clear while {handle} is out. The cranked points are
          clamped, so padlock their machines and put the handle back. Is it in its lock, and showing in?
        asks: handle_restored
        about: "{handle}"
        options:
          yes: {label: "Crank handle {handle} is back in its lock", records: [{closes: handle}]}
          no: Crank handle {handle} stays out
        rules: SR 3.38.7.3(4)

  - when: {route.signal_fit: yes}
    steps:
      - use: prove-cranked-points
      - when: {route.signal_may_be_tried: yes}
        steps:
          - use: line-clear-number
            when: {route.departure: yes, route.needs_paper_too: yes}
            card: Before you work the signal
          - use: try-signal
            card: Before you work the signal
            with: {try: for-train, action: "Take the signal off for route {route}.", rule: SR 3.38.7.3(4)}
          - when: {signal_cleared: yes, route.needs_paper_too: no}
            steps:
              - use: see-through
              - end: Train {train} was passed on signals.
                outcome: on-signals
          - when: {signal_cleared: no, route.has_cranked_point: no}
            steps:
              - use: would-not-clear
                when: {route.affected: no}
              - carry_on: signal-failure
                with: {signal: "{signal}", what: it will not clear, train: "{train}", route: "{route}"}
  - use: by-authority
