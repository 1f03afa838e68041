# As doubt-points, for a track. with: named_by, fault, what.
steps:
  - for_each: route.tracks
    steps:
      - hears:
          - opens: failure
            about: "{gear}"
            with: {fault: "{fault}", what: "{what}", until: "{named_by}"}
