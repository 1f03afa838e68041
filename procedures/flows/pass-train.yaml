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
  - choose: Which route will train {train} take?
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
          Padlock the machines of the cranked points, and put crank handle {handle} back. Is it in
          its lock, and showing in?
        why: >-
          The cranked points are clamped. No signal over the handle's points can be taken OFF while
          it is out.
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
            card: Before taking the signal OFF
          - use: try-signal
            card: Before taking the signal OFF
            with: {try: for-train, action: "Take the signal OFF for route {route}.", rule: SR 3.38.7.3(4)}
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
                with: {signal: "{signal}", what: it cannot be taken OFF, train: "{train}", route: "{route}"}
  - use: by-authority
