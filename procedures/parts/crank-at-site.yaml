card: Back from the site
steps:
  - {use: site-visit, unless: {position: answered}}
  - use: track-seen-clear
  - confirm: Unlock the point machine at {point.ends}, and remove its padlock.
    asks: machine_unlocked
    id: crank-point.machine_unlocked
    job: Unlock the point machine
    about: "{point}"
    done: Machine of point {point} unlocked
    rules: SR 3.38.7.3(1)
  - confirm: >-
      With no train signalled over it or on it, have point {point} cranked to {point.wanted} at each end, in your presence. Keep the handle
      turning until it stops.
    why: The point is locked only when the handle stops.
    asks: point_cranked
    id: crank-point.point_cranked
    job: Crank until the handle stops. Padlock the machine before you leave
    about: "{point}"
    done: Point {point} cranked {point.wanted} to the stop, with the SM present
    rules: [SR 3.38.7.3(2), SR 3.38.7.3(6)]
    records: [{opens: cranked, about: "{point}", with: {position: "{point.position}"}}]
