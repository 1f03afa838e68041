# Sets trap {point} back to open. What a train, a fault or the SM leaves closed stays an open item.
steps:
  - when: {point.trap_closed: yes, point.may_be_freed: yes}
    with: {position: "{point.trap}"}
    steps:
      - choose: Trap point {point} is closed. Will you set it back to {point.wanted} now?
        adds:
          - {text: Its clamps must come off first., when: {point.clamped: yes}}
          - {text: It has to be cranked., when: {point.by_crank: yes}}
        why: A trap is kept open, except for a movement over it.
        asks: trap_to_open
        about: "{point}"
        options:
          yes: Trap point {point} is to be opened now
          later: "Not yet: another movement is due over it, or it cannot be worked"
        rules: [GR 3.50, SR 3.50.1]
      - when: {trap_to_open: yes}
        again: yes
        steps:
          - use: release-point
          - {use: crank-point, when: {point.by_crank: yes}}
          - {use: emergency-point, when: {point.by_crank: no, point.track_failed: yes}}
          - {use: track-seen-clear, when: {point.by_crank: no, point.track_failed: no}}
          - confirm: >-
              See that no train is signalled over trap point {point}, and nothing is on it. Then have
              it {point.wanted}, and locked so.
            asks: trap_opened
            about: "{point}"
            done: Trap point {point} is {point.wanted}, and locked
            rules: [GR 3.50, SR 3.50.1]
            records: [{moves: "{point}"}, {closes: trap, about: "{point}"}]
