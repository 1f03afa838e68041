# with: way.
steps:
  - unless: [{route.must_look: yes}, {route.panel_proved: yes}]
    choose: Check {route.extent}. Is it clear of every obstruction?
    asks: line_clear
    about: "{route}"
    options:
      yes: The line is clear
      no: A train or an obstruction is there
      shows-occupied:
        label: The panel shows it occupied, but no train should be there
        when: {line.track_circuited: yes, route.tracks: yes}
    rules: [GR 3.38(1)(c), GR 3.40(2)]
  - when: {route.must_look: yes}
    choose: "See for yourself {route.extent}{route.and_beyond}. Is it all clear?"
    asks: line_seen_clear
    card: Back from the site
    job: "Look along {route.extent}{route.and_beyond}. Is it all clear?"
    about: "{route}"
    options: {yes: The line was seen to be clear, no: A vehicle or an obstruction is there}
    rules: [SR 3.40.2, GR 3.38(1)(c), GR 3.40(2)]
  - when: [{line_clear: no}, {line_seen_clear: no}]
    end: >-
      No. The line is not clear for route {route}. Clear it, or use another line. An arriving
      train can come onto an obstructed line only under GR 5.09.
    waits: yes
    outcome: not-now
  - when: {route.shows_occupied: yes, route.tracks_failed: no}
    steps:
      - choose: The track is empty but shows occupied, so it has failed. Which track is it?
        asks: failed_track
        among: route.tracks
        done: "{value} shows occupied, and is empty"
        rules: SR 3.68.2
      - use: declare
        with: {gear: "{failed_track}", fault: defective, what: it shows occupied when empty}
      - use: report
        with: {gear: "{failed_track}"}
      - when: {way: signal}
        carry_on: pass-train
        with: {train: "{train}", route: "{route}"}
