# The conditions for a signal that sets no route of its own, and one try of it.
card: Before you work the signal
steps:
  - when: {signal.barred: yes}
    end: >-
      No. A recorded failure keeps signal {signal} at ON. Pass the train under that failure, from the
      first screen.
    outcome: not-now
  - when: {signal.kind: outer}
    steps:
      - choose: Is the Home signal already off for train {train}?
        asks: home_off
        options: {yes: The Home is off, no: The Home is at ON}
        rules: SR 3.41
      - when: {home_off: no}
        end: No. Take the Home off first. Afterwards, put the Outer back before the Home.
        waits: yes
        outcome: not-now
      - choose: Is train {train} already at a stand outside signal {signal}?
        when: {station.terminal: no}
        asks: train_stopped
        options: {yes: "Train {train} is at a stand", no: "Train {train} is still approaching"}
        rules: GR 3.41(1)
      - when: {train_stopped: no}
        steps:
          - choose: Is the reception line clear {signal.outer_extent}?
            asks: outer_line_clear
            about: to-run-in
            options: {yes: The line is clear that far, no: The line is not clear that far}
            rules: GR 3.41(1)
          - confirm: Not yet. Keep signal {signal} at ON until train {train} has stopped outside it.
            when: {outer_line_clear: no}
            again: yes
            asks: train_stopped
            done: Train {train} is at a stand
            rules: GR 3.41(1)
      - choose: Is the line clear as far as the first facing points? With none, check as far as the Home.
        unless: {train_stopped: no}
        asks: outer_line_clear
        about: to-points
        options: {yes: The line is clear that far, no: The line is not clear that far}
        rules: GR 3.41(2)
      - when: {outer_line_clear: no}
        end: No. Keep signal {signal} at ON until the line is clear.
        waits: yes
        outcome: not-now
  - when: {signal.kind: intermediate-block, section.track: single}
    steps:
      - choose: Is the direction of traffic established towards {section}?
        asks: direction_established
        options: {yes: The direction of traffic is established, no: It is not established}
        rules: GR 3.42(2)(b)
      - when: {direction_established: no}
        end: >-
          No. Establish the direction of traffic first, and then obtain Line Clear. Until then no
          train may enter even the station's own part of the section.
        waits: yes
        outcome: not-now
  - use: safe-in-rear
  - use: line-clear-obtained
    when: {signal.kind: [last-stop, intermediate-block]}
  - when: {signal.kind: warner}
    steps:
      - use: booked
      - unless: {booked: through}
        end: No. The Warner stays at ON for any train that is to stop here.
        outcome: not-now
      - {use: first-train, with: {way: signal}}
      - when: {first_train: yes}
        end: No. The Warner stays at ON for the first train after a reconnection.
        outcome: not-now
      - choose: Are all the Stop signals off for train {train} to run through?
        asks: signals_off_ahead
        options: {yes: The Stop signals are off, no: A Stop signal is at ON}
        rules: GR 3.43
        basis: inference
      - when: {signals_off_ahead: no}
        end: No. Take the Stop signals off first.
        waits: yes
        outcome: not-now
  - use: duties
  - use: dead-telephones
  - when: {route.signal_fit: no}
    end: No. Keep signal {signal} at ON until the gateman has confirmed that the gate is locked.
    outcome: not-now
  - {use: gates, with: {way: signal}}
  - use: warn-of-signals-ahead
  - choose: "{action} Does signal {signal} clear?"
    asks: signal_cleared
    about: alone
    authorises: signal
    options: {yes: "Signal {signal} cleared", no: "Signal {signal} stayed at ON"}
    rules: [GR 3.38(1), SR 3.68.1]
    records:
      - when: {value: yes, retry: yes}
        diary: "Signal {signal} would not clear at first. It cleared on a further try."
  - use: see-out
