# A train that has run through is in the section ahead, unless its departure is on record.
steps:
  - when: {route.onward: yes}
    screen_only: yes
    steps:
      - {use: ran-through, when: {route.onward_in_doubt: no}, with: {onward: "{route.onward}"}}
      - when: {route.onward_in_doubt: yes}
        steps:
          - choose: Towards which station has train {train} gone?
            asks: onward
            among: route.onward
            rules: GR 8.01
          - use: ran-through
