# For a train that will stop outside: Line Clear comes only now, with the route secured. with: way.
steps:
  - choose: A signal is stuck at off, so Line Clear was to be withheld. Has train {train} been given it?
    when: {route.awaits_line_clear: yes}
    asks: line_clear_state
    options:
      withheld: Line Clear is not yet given
      given: It was given before the signal stuck
    rules: SR 3.69.4
  - choose: The rear warns each train of the signal. Has train {train} been given Line Clear?
    when:
      - {way: written, route.needs_advice: yes, route.may_pre_warn: no, route.signal_is_off: no}
      - {way: [obstructed, non-signalled, calling-on, telephone], route.rear_warns: yes}
    unless: {route.has_line_clear: yes}
    screen_only: yes
    asks: line_clear_state
    options:
      given: Line Clear is already given
      withheld: Line Clear is not yet given
    rules: GR 3.69(3)(a)
  - when: {line_clear_state: withheld, route.has_line_clear: no}
    steps:
      - when: {way: obstructed}
        end: No. With that signal out of order, Line Clear is given only for a clear line.
        outcome: not-now
      - when: {way: non-signalled, route.awaits_line_clear: yes}
        end: No. With that signal stuck at off, Line Clear is given only for a signalled route.
        outcome: not-now
      - when: {route.whole_way: yes}
        screen_only: yes
        end: Not on route {route}, which begins inside the Home. Start again on {route.whole_way}.
        outcome: whole-way-needed
      - use: line-clear
      - use: other-trains
      - use: give-line-clear
