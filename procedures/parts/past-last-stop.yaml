steps:
  - when: [{signal.kind: last-stop}, {signal.kind: starter, signal.advanced_starter: no}]
    steps:
      - choose: Is part of train {train} still inside signal {signal}?
        asks: partly_inside
        options:
          yes: Part of the train is still inside the signal
          no:
            label: The whole train is beyond the signal
            records:
              - opens: in-section
                about: "{signal.direction} {section}: {train}"
                with:
                  train: "{train}"
                  section: "{section}"
                  direction: "{signal.direction}"
                  going: without authority, going to
                  no_authority: "yes"
              - opens: failure
                about: block working towards {section}
                with:
                  fault: suspended
                  section: "{section}"
                  what: it is suspended, as train {train} entered without authority
              - {closes: blocked, about: "past {signal}"}
        rules: [SR 3.70.2, SR 6.06.1]
      - when: {partly_inside: no}
        carry_on: no-authority-to-proceed
        with: {train: "{train}", signal: "{signal}", passed_at_on: "{signal}"}
