steps:
  - confirm: Wait until train {train} is at a stand at {route.stops_at}.
    unless: {train_stopped: yes}
    again: yes
    carried: {route.reception: yes, route.stops_outside: yes}
    asks: train_stopped
    done: Train {train} is at a stand
    rules: [GR 3.40(2), GR 3.45, SR 3.69.3, GR 3.70(3)]
