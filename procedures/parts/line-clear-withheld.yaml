# For a train that will stop outside: Line Clear comes only now, with the route secured. with: way.
steps:
  - use: line-clear-state
  - choose: Has train {train} been given Line Clear?
    why: The station in rear warns each train of the defective signal.
    when:
      - {way: written, route.needs_advice: yes, route.may_pre_warn: no, route.signal_is_off: no}
      - {way: written, route.rear_warns: yes, route.may_pre_warn: no, route.signal_is_off: no}
      - {way: [obstructed, non-signalled, calling-on, telephone], route.rear_warns: yes}
    unless: {route.has_line_clear: yes}
    screen_only: yes
    asks: line_clear_state
    id: line-clear-withheld.line_clear_state.2
    options:
      given: Line Clear is already given
      withheld: Line Clear is not yet given
    rules: GR 3.69(3)(a)
  - when: {line_clear_state: withheld, route.has_line_clear: no}
    steps:
      - when: {way: obstructed}
        end: No. While that signal is defective, give Line Clear only for a clear line.
        outcome: not-now
      - when: {way: non-signalled, route.awaits_line_clear: yes}
        end: No. While that signal is stuck at OFF, give Line Clear only for a signalled route.
        outcome: not-now
      - when: {route.calling_on: yes, route.awaits_line_clear: yes}
        end: No. While that signal is stuck at OFF, give no Line Clear for a calling-on route.
        outcome: not-now
      - when: {route.whole_way: yes}
        screen_only: yes
        end: Start again on {route.whole_way}. Route {route} begins inside the Home.
        outcome: whole-way-needed
      - use: line-clear
      - use: other-trains
      - use: give-line-clear
