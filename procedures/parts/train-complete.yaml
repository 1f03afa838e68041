card: See the train through
steps:
  - use: short-move-complete
  - when: {route.reception: yes}
    steps:
      - choose: Wait for train {train}. Has it arrived complete, with its signals back at ON?
        asks: train_complete
        options:
          yes:
            label: Train {train} stands complete on {line.title}
            records:
              - opens: blocked
                about: "{line}: {train}"
                with: {line: "{line}", what: "train {train}", cause: train}
          through: Train {train} has run through, complete
        rules: GR 3.47
        cites:
          - {text: Appendix XI Dos 12, when: {station.operation: [panel, vdu]}}
        records:
          - {closes: movement}
          - {closes: in-section, about: "{signal.direction} {section}: {train}"}
      - {use: ran-on, when: {train_complete: through}}
      - use: protect-line
        when: {train_complete: yes}
  - when: {route.departure: yes}
    unless: {train_complete: answered}
    steps:
      - confirm: Wait until train {train} has left complete for {section}, with its signals back at ON.
        asks: train_complete
        done: Train {train} has left complete for {section}
        rules: GR 3.47
        basis: inference
        records:
          - {closes: movement}
          - {closes: blocked, about: "{line}: {train}"}
          - opens: in-section
            about: "{signal.direction} {section}: {train}"
            with: {train: "{train}", section: "{section}", direction: "{signal.direction}", going: going to}
      - {use: tell-gatemen, with: {when_to: Now}}
      - use: caps-off
  - for_each: route.signals_at_on
    where: {signal.fault: stuck-off}
    steps:
      - confirm: Have Stop shown again at the foot of signal {signal}, until it is back at ON.
        asks: stop_shown_again
        about: "{signal}"
        done: Stop shown again at the foot of signal {signal}
        rules: GR 3.68(1)(b)
        cites:
          - {text: SR 3.69.6, when: {signal.kind: [outer, home, routing]}}
          - {text: SR 3.70.4, when: {signal.kind: [starter, last-stop]}}
        records: [{discharges: stop_shown, about: "signal {signal}"}]
  - for_each: route.points
    where: {point.disconnected: yes, point.clamped: yes}
    steps:
      - confirm: Remove the clamps from point {point}, so that S&T can resume work.
        asks: clamps_off_for_st
        about: "{point}"
        done: Clamps removed from point {point}; S&T told to resume
        rules: SR 3.51.7.3
        records: [{releases: "{point}"}]
  - {use: open-traps, when: {route: answered}}
