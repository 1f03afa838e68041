# with: gear.
steps:
  - enter: >-
      No work starts without form S&T (T/351). What is the number of their disconnection notice
      for {gear}?
    asks: notice_number
    example: "0712"
    done: Disconnection notice {value} for {gear}
    rules: [SR 3.51.6, GR 3.51(3), SR 3.68.3]
  - choose: Is the notice marked as joint work with Engineering?
    asks: joint_work
    options: {no: It is S&T's work alone, yes: It is joint work with Engineering}
    rules: SR 3.51.6
  - confirm: >-
      See that no train is signalled over it. Sign the notice, which lets the work begin. Tell any cabin under Private Number. From now
      {gear} counts as out of order, on routes {gear.routes}.
    asks: disconnection_allowed
    done: Disconnection of {gear} allowed
    rules: [SR 3.51.6, SR 3.51.8, GR 3.38(1)]
    records:
      - opens: disconnection
        about: "{gear}"
        with: {notice: "{notice_number}", joint_work: "{joint_work}"}
      - {diary: "S&T disconnected {gear} on notice {notice_number}."}
  - use: guard-section
