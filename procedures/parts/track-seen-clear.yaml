steps:
  - when: {point.may_be_occupied: yes}
    steps:
      - choose: Go and see point {point}. Is it clear of every vehicle and obstruction?
        adds:
          - {text: Its track has failed., when: {point.track_failed: yes}}
          - {text: Something may be standing on it., when: {point.track_failed: no}}
        asks: track_seen_clear
        card: Back from the site
        job: See that no vehicle is on it
        about: "{point}"
        options: {yes: "Point {point} seen clear", no: "Something is on point {point}"}
        rules: Appendix XI Dos 6
      - when: {track_seen_clear: no, point.track_failed: yes}
        hears: [{opens: failure, about: "track of point {point}", with: {fault: obstructed, what: something stands on it}}]
      - when: {track_seen_clear: no}
        end: Do not work point {point}. Have it cleared first.
        outcome: not-now
