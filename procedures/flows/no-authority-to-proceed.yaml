# Given: train, signal and passed_at_on.
title: Train in a section without authority
card: What is to be recorded
steps:
  - confirm: >-
      Tell {section} and the Controller now: train {train} is in the section without authority. It
      must stop and be protected, and no train may enter. Suspend block working, and enter it in
      the Train Signal Register.
    asks: block_suspended
    done: "{section} and the Controller told; block working suspended"
    rules: SR 6.06.1
    records: [{diary: "Train {train} entered the section to {section} without authority."}]
  - choose: The crew send a report to the nearer station. Where has it come?
    asks: report_came
    options:
      here: The report has come here
      ahead: The report has gone to {section}
    rules: SR 6.06.1
  - when: {report_came: ahead}
    end: >-
      {section} sends the train a caution order to come on. Record it out of the section when they
      give its arrival under a Private Number.
    outcome: failure-open
  - with: {way: from-section}
    steps:
      - confirm: See from the report that train {train} is at a stand, and protected.
        asks: train_stopped
        done: Train {train} is at a stand in the section
        rules: SR 6.06.1
      - use: duties
      - use: dead-telephones
      - use: line-clear-number
      - use: warn-of-signals-ahead
      - use: gates
      - use: written-authority
  - confirm: Send {movement.papers} to the loco pilot. The detonators in front are picked up first.
    asks: handed_over
    permits: yes
    done: The ticket is sent to the loco pilot
    rules: [SR 6.06.1, SR 6.06.2]
    records: [{opens: movement, with: {handed_over: "yes"}}]
  - confirm: Wait for word that train {train} has started for {section}.
    asks: train_complete
    done: Train {train} has started for {section}
    rules: SR 6.06.1
    basis: inference
    records: [{closes: movement}]
  - end: Record train {train} out of the section when {section} gives its arrival under a Private Number.
    outcome: written-authority
