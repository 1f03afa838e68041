title: Defective Home signal
says: Home signal cannot be taken OFF
group: main
order: 1
words: [will not clear, red, danger, not coming off, green, yellow, lower, सिगनल, kharab, reception, dark, blank, lamp, flicker, "T/369", होम]
card: The signal and the train
paper: {signal_cleared: no, other_route: none, panel_proof: [yes, no]}
steps:
  - choose: Which Home signal?
    asks: signal
    among: signals
    where: {signal.kind: home}
    none: The station file has no Home signal.
    rules: SR 3.68.1
  - use: symptom
  - use: which-train
  - use: which-route
  - use: proper-reasons

  - when: {station.operation: lever-frame}
    card: Before taking the signal OFF
    steps:
      - confirm: Put back every lever pulled for signal {signal}. Then go to the points.
        asks: levers_back
        goes_out: yes
        done: Levers put back; to the points
        rules: Bhuli lever frame 1
        basis: training
      - choose: Look between each switch rail and its stock rail. Is anything caught there?
        asks: obstruction
        card: Back from the site
        job: "Look between each switch rail and its stock rail, at points {route.settings}. Remove anything caught there."
        options: {removed: "Something was caught, and it is removed", none: Nothing was caught}
        rules: Bhuli lever frame 2
        basis: training
      - use: try-signal
        with:
          try: after-inspection
          retry: "yes"
          action: In the cabin, pull the levers for route {route} again.
          rule: Bhuli lever frame 3

  - unless: {station.operation: lever-frame}
    card: Before taking the signal OFF
    steps:
      - use: try-signal
        with:
          try: same-route
          retry: "yes"
          action: Cancel route {route}. Set it again, and take the signal OFF.
          rule: Bhuli panel 2
      - when: {signal_cleared: no, route.others: yes}
        card: Try another route
        steps:
          - choose: Which other route can train {train} take?
            asks: other_route
            among: route.others
            options: {none: No other route is available}
            done: Trying route {value}
            rules: Bhuli panel 3
            basis: training
          - unless: {other_route: none}
            steps:
              - use: try-other-route
                with: {first_route: "{route}", failed_route: "{route.name}", route: "{other_route}"}
              - use: try-signal
                with:
                  try: first-route-again
                  retry: "yes"
                  action: Cancel route {other_route}. Set route {route} again, and take the signal OFF.
                  rule: Bhuli panel 4

  - when: {signal_cleared: yes}
    steps:
      - use: see-through
      - end: Signal {signal} came OFF, and train {train} was received on signals. It is in the diary.
        outcome: signal-cleared
  - carry_on: signal-failure
    with: {signal: "{signal}", what: it cannot be taken OFF, train: "{train}", route: "{route}"}
