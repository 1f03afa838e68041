title: Route will not release
says: A route stays locked
group: panel
order: 42
words: [cancel, EUYN, EUUYN, sub-route, locked]
card: Cancel the route
steps:
  - when: {station.operation: lever-frame}
    end: A lever frame has no route release.
    outcome: nothing-to-do
  - choose: Which route stays locked?
    asks: route
    among: routes
    where: {route.signalled: yes}
    checks: not-in-use
    rules: Appendix XI 4(c)(v)
  - when: {stated_time: answered}
    unless: {route_released: answered}
    hears: [{opens: failure, about: "route {route.name}", with: {fault: defective, what: it stayed locked, until: route_released}}]
  - choose: >-
      Is route {route} free of trains? The last train must have arrived complete, or not have passed
      {route.signal}.
    asks: route_unused
    options: {yes: The route is free of trains, no: "A train is on it, or I am not sure"}
    rules: [Appendix XI 4(c)(v), Appendix XI 4(c)(vi)]
  - when: {route_unused: no}
    end: Do not release the route. Wait until the train is complete.
    waits: yes
    outcome: not-now
  - choose: >-
      Put signal {route.signal} to ON, and cancel the route as usual. Wait 2 minutes. Does it
      release?
    asks: route_released
    about: normal
    checks: not-in-use
    sets_points: yes
    options: {yes: The route released, no: The route stays locked}
    rules: [Appendix XI 4(c)(v), Appendix XI 5(c)]
  - when: {route_released: no}
    with: {gear: "route {route.name}"}
    steps:
      - {use: declare, with: {fault: defective, what: it stays locked}}
      - use: report
  - use: counter
    with: {counts: route-release, always: "yes", reason: "cancellation of route {route}"}
  - when: {route_released: yes}
    end: Route {route} is released, and the counter reading is recorded.
    outcome: recorded
  - choose: Go and see the part that stays locked. Is it clear of every vehicle?
    asks: track_seen_clear
    card: Back from the site
    job: "See whether any vehicle is on the part of route {route} that stays locked."
    options: {yes: It was seen to be clear, no: Something is on it}
    rules: [Appendix XI 4(c)(vi), Appendix XI 5(c)]
  - when: {track_seen_clear: no}
    steps:
      - {use: doubt-tracks, with: {named_by: occupied_track, what: something may stand on it}}
      - choose: >-
          On which track does it stand? If on several, name one. Report each of the others as a
          track that shows wrongly.
        asks: occupied_track
        among: route.tracks
        none: Do not release the route. Record the line that is blocked, and have it cleared.
        done: Something stands on the {value}
        rules: [GR 3.38(1), Appendix XI Dos 6]
      - {use: vehicle-seen, with: {gear: "{occupied_track}"}}
  - when: {track_seen_clear: no}
    end: Do not release the route. Have the track cleared first.
    outcome: not-now
  - choose: Which emergency release does your panel have?
    asks: release_kind
    card: Emergency release
    options:
      sub-route: "Sub-route release, sealed by S&T"
      calling-on: Emergency calling-on cancellation
    rules: [Appendix XI 4(c)(vi), Appendix XI 5(c)]
  - when: {release_kind: sub-route}
    card: Emergency release
    steps:
      - confirm: Give S&T a written memo to unlock the sub-route release. They break its seal.
        asks: release_memo
        done: Memo given to S&T, to unlock the sub-route release
        rules: Appendix XI 4(c)(vi)
        records: [{issues: release-memo}]
      - confirm: Release the sub-route, and see its lights go out.
        asks: route_released
        about: emergency
        done: Sub-route released; its lights are out
        sets_points: yes
        checks: seen-clear
        rules: Appendix XI 4(c)(vi)
        records: [{diary: "Sub-route of route {route} released, with S&T."}]
      - use: counter
        with: {counts: sub-route-release, always: "yes", reason: "sub-route release on route {route}"}
      - confirm: Sign the counter register with S&T. Have them seal the button before they leave.
        asks: release_sealed
        done: Counter register signed; button sealed by S&T
        rules: Appendix XI 4(c)(vi)
  - when: {release_kind: calling-on}
    card: Emergency release
    steps:
      - confirm: >-
          Cancel the route by the emergency calling-on method in your working rules. Enter it in
          red in the Train Signal Register.
        asks: route_released
        about: emergency
        done: Route cancelled, and entered in red in the register
        sets_points: yes
        checks: seen-clear
        rules: Appendix XI 5(c)
        records: [{diary: "Route {route} released by emergency calling-on cancellation."}]
      - use: counter
        with: {counts: calling-on, always: "yes", reason: "emergency cancellation of route {route}"}
  - end: >-
      The release is recorded. The failure stays open until S&T rectify it. If a track still shows
      occupied, record that failure too.
    outcome: recorded
