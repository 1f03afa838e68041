# As doubt-points, for a track. with: named_by, what.
steps:
  - for_each: route.tracks
    steps:
      - hears:
          - opens: failure
            about: "{gear}"
            with: {fault: defective, what: "{what}", until: "{named_by}"}
