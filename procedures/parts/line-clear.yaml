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
        label: It shows occupied, but no train should be there
        when: {line.track_circuited: yes, route.tracks: yes}
    rules: GR 3.38(1)(c)
    cites:
      - {text: GR 3.40, when: {route.reception: yes}}
  - when: {route.must_look: yes}
    choose: "See for yourself {route.extent}{route.and_beyond}. Is it all clear?"
    asks: line_seen_clear
    card: Back from the site
    job: "Look along {route.extent}{route.and_beyond}. Is it all clear?"
    about: "{route}"
    options: {yes: The line was seen to be clear, no: A vehicle or an obstruction is there}
    rules: GR 3.38(1)(c)
    cites:
      - {text: SR 3.40.2, when: {route.reception: yes}}
      - {text: GR 3.40, when: {route.reception: yes}}
  - when: [{line_clear: no}, {line_seen_clear: no}]
    end: >-
      No. Clear the line, or use another. Reception on an obstructed line needs GR 5.09.
    waits: yes
    outcome: not-now
  - when: {route.shows_occupied: yes, route.tracks_failed: no}
    steps:
      - {use: doubt-tracks, with: {named_by: failed_track, what: it may be the track that shows occupied}}
      - choose: Which track is empty, but shows occupied? That track has failed.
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
