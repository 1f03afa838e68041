# with: topic, rule.
steps:
  - choose: >-
      NOT COVERED. Work by {rule} in the rule book: this assistant has no procedure or form for
      {topic}. Log it, for the handover?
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
  - end: "Logged for the handover. Not covered: work by {rule} in the rule book."
    outcome: not-covered
