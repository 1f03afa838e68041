# with: gear, the track on which a vehicle was seen.
steps:
  - hears:
      - opens: blocked
        when: {gear.line: yes}
        about: "{gear.line}: a vehicle"
        with: {line: "{gear.line}", what: a vehicle seen on it, cause: stabled}
      - opens: failure
        when: {gear.line: no}
        about: "{gear}"
        with: {fault: obstructed, what: a vehicle stands on it}
  - {use: set-against, when: {gear.line: yes}, with: {line: "{gear.line}"}}
