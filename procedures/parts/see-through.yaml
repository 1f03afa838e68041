# From the authority to the end of the movement.
card: See the train through
steps:
  - when: {route.departure: yes}
    steps:
      - when: {signal.common: yes}
        steps:
          - confirm: >-
              Read the guide, then issue T/512 to train {train}. It needs this permission to start
              as well.
            why: Starter {signal} serves several lines.
            asks: permission_issued
            permits: yes
            done: Guide for T/512 issued for train {train}
            rules: GR 5.12
            records: [{issues: t512}]
          - {use: paper-in-hand, with: {stock: guide}}
  - for_each: route.warnings
    when: {route.reception: yes}
    where: {signal.fault: stuck-off, signal.below: no}
    steps:
      - confirm: Stop train {train} at {signal.title} {signal}. Then have it hand-signalled past.
        asks: warning_passed
        permits: yes
        about: "{signal}"
        done: Train {train} stopped at signal {signal}, and hand-signalled past
        rules: GR 3.71(1)(a)
  - confirm: >-
      {paper.recheck}Have {movement.papers} handed to the loco pilot at {route.stops_at}. The loco
      pilot reads back the line and any speed, and signs the record copy.
    adds:
      - {text: Only then have Proceed shown., when: {route.hand_signalled: yes, movement.way: [written, restart]}}
    when: {movement.papers: yes}
    asks: handed_over
    permits: yes
    done: Authority handed over, acknowledged and signed for
    rules: GR 5.07
    cites:
      - {text: GR 3.69(3)(b), when: {route.reception: yes, movement.way: written}}
      - {text: SR 3.69.3, when: {route.reception: yes, movement.way: written}}
      - {text: GR 3.70(3), when: {route.departure: yes, movement.way: written}}
    records: [{opens: movement, with: {handed_over: "yes"}}]
  - when: {route.last_stop_ahead: yes}
    steps:
      - confirm: Obtain Line Clear from {section} for train {train}.
        asks: line_clear_obtained
        done: Line Clear obtained from {section}
        rules: GR 8.01
        cites:
          - {text: GR 3.42(1), when: {section.track: double}}
          - {text: GR 3.42(2)(a), when: {section.track: single}}
      - confirm: >-
          Take Last Stop signal {route.last_stop} OFF. If you cannot, cancel this
          movement and start again with that failure.
        asks: last_stop_off
        checks: section
        permits: yes
        done: "{route.last_stop} taken OFF"
        rules: GR 3.42
  - use: train-complete
