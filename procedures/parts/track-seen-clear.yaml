steps:
  - when: {point.track_failed: yes}
    steps:
      - choose: >-
          The track over point {point} has failed. Go and look. Are the points clear of every vehicle
          and obstruction?
        asks: track_seen_clear
        goes_out: yes
        about: "{point}"
        options: {yes: "Point {point} seen clear", no: "Something is on point {point}"}
        rules: Appendix XI Dos 6
      - when: {track_seen_clear: no}
        end: Do not work point {point}. Have it cleared first.
        outcome: not-now
