# A Last Stop signal that is taken off alone vouches for nothing in rear of it.
steps:
  - for_each: route.lines_without_starter
    screen_only: yes
    steps:
      - choose: Does train {train} come from a line other than {line.title}, which has no Starter?
        asks: from_another_line
        about: "{line}"
        options: {yes: It comes from another line, no: "It starts from {line.title}"}
        rules: GR 5.11
      - when: {from_another_line: no}
        end: No. Start train {train} by "Non-signalled line", on the first screen.
        outcome: not-now
  - for_each: route.failed_in_rear
    screen_only: yes
    steps:
      - choose: >-
          Where is train {train}? A failure or block is open on {gear}, in rear of signal {signal}.
        asks: safe_in_rear
        about: "{gear}"
        options:
          past: Wholly past that, or its route does not cross it
          held: Held at a signal at ON, until passed from the first screen
          no: It may run over it
        rules: [GR 3.77(2), Appendix II]
        basis: inference
      - when: {safe_in_rear: no}
        end: No. Stop train {train} short of {gear}. Pass it from the first screen.
        outcome: not-now
