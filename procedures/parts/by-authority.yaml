# Passes the train when a signal has to stay at ON.
card: Last checks
steps:
  - choose: How will train {train} pass {route.signals_at_on} at ON?
    adds:
      - text: With a signal stuck at OFF, pre-warn it, unless Line Clear was given before it stuck.
        when: {route.stuck_signal: yes, route.may_pre_warn: yes}
    asks: method
    card: The train and its route
    options:
      written: On written authority, after it stops
      pre-warned:
        label: Pre-warned on T/369(1) in rear; Line Clear is not yet given
        when:
          - {route.may_pre_warn: yes, route.signal_is_off: no}
          - {route.may_pre_warn: yes, clear_beyond: yes, train_stopped: no}
      calling-on:
        label: On the calling-on signal, after it stops
        when: {route.may_call_on: yes}
      telephone:
        label: By signal post telephone, after it stops
        when: {route.may_telephone: yes}
    rules: GR 3.68(1)(c)
    cites:
      - {text: GR 3.69(3), when: {route.reception: yes}}
      - {text: GR 3.70, when: {route.departure: yes}}
      - {text: SR 3.14.1, when: {route.is_shunt: yes}}

  - when: {method: calling-on}
    steps:
      - use: prove-cranked-points
      - {use: call-on, when: {route.may_call_on: yes, route.cranked_proved: yes}}
      - choose: The calling-on signal cannot be used, or stayed at ON. How will train {train} pass now?
        again: yes
        asks: method
        options:
          written: On written authority
          telephone: {label: By signal post telephone, when: {route.may_telephone: yes}}
        rules: GR 3.68(1)(c)
        cites:
          - {text: GR 3.69(3), when: {route.reception: yes}}
          - {text: GR 3.70, when: {route.departure: yes}}

  - when: {route.main: yes}
    screen_only: yes
    carry_on: pass-train
    with: {train: "{train}", route: "{route.main}", method: "{method}"}
  - use: advise-rear
    when: [{method: pre-warned}, {route.needs_advice: yes}]
    with: {signal: "{route.advised_signal}"}
  - {use: panel-proof, when: {route.panel_can_prove: yes}}
  - with: {way: "{method}"}
    steps:
      - use: clamp-ends
      - {use: line-clear, when: {route.must_look: yes}}
      - use: points-set
      - use: lever-back
      - {use: way-of-running, when: {method: pre-warned}}
      - {use: line-clear-number, when: {route.needs_ticket: yes}}
      - use: gates
      - use: hand-signals
      - {use: pilot, when: {route.has_disconnected_point: yes}}
  - confirm: >-
      THE ROUTE DIFFERS. Have the loco pilot told that train {train} uses {line.title} ({line.description}).
      The last authority past signal {route.signal} was for {route.last_line}.
    when: {route.last_line: yes}
    asks: route_differs
    done: "Noted: the route differs from the last train's"
    rules: GR 3.68(1)(c)
    cites:
      - {text: SR 3.69.1, when: {method: pre-warned}}
      - {text: SR 3.69.3, when: {route.reception: yes, method: written}}
    basis: inference

  - when: {method: pre-warned}
    with: {way: pre-warned}
    steps:
      - use: line-clear
      - use: clear-beyond
      - when: {clear_beyond: no}
        end: >-
          Give no Line Clear for a pre-warned train yet. Clear the adequate distance, or stop the
          train at the signal for written authority.
        waits: yes
        outcome: not-now
      - use: other-trains
      - use: section-conditions
      - confirm: >-
          Give {section} Line Clear for train {train} now. Tell them to warn it on T/369(1), for
          {line.title}.
        adds:
          - {text: They must give it a paper line clear ticket too., when: {route.stuck_signal: yes}}
        asks: line_clear_given
        authorises: pre-warned
        done: Line Clear given to {section}; train to be warned on T/369(1)
        rules: [GR 3.69(3)(a), SR 3.69.1, Bhuli note a]
        cites:
          - {text: SR 3.69.4, when: {route.stuck_signal: yes}}
          - {text: SR 3.69.5, when: {route.stuck_signal: yes}}
      - confirm: >-
          {paper.recheck}Have Proceed shown to train {train} when it is near. With no Proceed, it stops at the
          signal.
        asks: proceed_shown
        permits: yes
        done: Proceed shown to train {train}
        rules: [GR 3.69(3)(a), SR 3.69.2]
      - use: see-through
      - end: Train {train} was received, pre-warned on T/369(1).
        outcome: pre-warned
  - with: {way: "{method}"}
    steps:
      - use: line-clear-withheld
      - use: train-stopped
      - use: line-clear
      - use: other-trains
  - when: {method: telephone}
    steps:
      - confirm: >-
          Authorise train {train} on the signal post telephone: pass signal {route.signal} at ON,
          for {line.title}, at 15 km/h at most. Use the words in your special instructions.
        asks: telephoned
        authorises: telephone
        done: Train {train} authorised by signal post telephone
        rules: [GR 3.69(3)(d), GR 3.80]
      - use: see-through
      - end: Train {train} was received by signal post telephone.
        outcome: telephone
  - {use: written-authority, with: {way: written}}
  - use: see-through
  - end: Train {train} was passed on written authority.
    outcome: written-authority
