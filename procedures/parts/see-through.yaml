# From the authority to the end of the movement.
card: See the train through
steps:
  - when: {route.departure: yes}
    steps:
      - when: {signal.common: yes}
        steps:
          - confirm: >-
              Starter {signal} serves several lines, so train {train} needs written permission to
              start as well. Read the guide through, and issue T/512.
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
      - confirm: Train {train} must stop at {signal.title} {signal}. Then have it hand-signalled past.
        asks: warning_passed
        permits: yes
        about: "{signal}"
        rules: GR 3.71(1)(a)
  - confirm: >-
      {paper.recheck}Have {movement.papers} handed to the loco pilot at {route.stops_at}. The loco pilot reads
      back the line and any speed, and signs the record copy.
    adds:
      - {text: Only then have Proceed shown., when: {route.hand_signalled: yes, movement.way: [written, restart]}}
    when: {movement.papers: yes}
    asks: handed_over
    permits: yes
    done: Authority handed over; the loco pilot acknowledged it and signed
    rules: [GR 3.69(3)(b), SR 3.69.3, GR 3.70(3)]
    records: [{opens: movement, with: {handed_over: "yes"}}]
  - when: {route.last_stop_ahead: yes}
    steps:
      - confirm: Obtain Line Clear from {section} for train {train}.
        asks: line_clear_obtained
        done: Line Clear obtained from {section}
        rules: [GR 3.42(1), GR 3.42(2)(a)]
      - confirm: >-
          Take off Last Stop signal {route.last_stop}. If it will not clear, cancel this movement and
          start again with that failure.
        asks: last_stop_off
        checks: section
        permits: yes
        done: "{route.last_stop} taken off"
        rules: [GR 3.42(1), GR 3.42(2)(a)]
  - use: train-complete
