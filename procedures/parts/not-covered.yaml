# with: topic, rule.
steps:
  - choose: >-
      NOT COVERED. This assistant has no procedure and no form for {topic}. Work by {rule} in the
      rule book. Do you want it logged, so that it is handed over?
    asks: log_it
    options: {yes: Log it as an open failure, no: Do not log it}
    rules: "{rule}"
  - when: {log_it: no}
    end: Not covered. Open {rule} in the rule book.
    outcome: not-covered
  - choose: Towards which station?
    asks: section
    among: sections
    rules: "{rule}"
  - hears:
      - opens: failure
        about: "{subject} towards {section}"
        with: {fault: not-covered, section: "{section}", what: "not covered: see {rule}"}
  - enter: What has happened?
    asks: particulars
    example: Since 02:10; S&T told
    done: "Logged: {value}"
    rules: "{rule}"
    records:
      - opens: failure
        about: "{subject} towards {section}"
        with: {fault: not-covered, section: "{section}", what: "{value} (not covered: see {rule})"}
      - {diary: "{subject} towards {section}: {value}"}
  - end: Logged, and it will be handed over. Not covered; work by {rule} in the rule book.
    outcome: not-covered
