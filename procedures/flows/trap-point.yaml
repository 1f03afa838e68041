title: Open a trap point
card: Open the trap
ends: {trap: point}
steps:
  - when: {point.may_be_freed: no}
    end: "Not yet. {point.cautions}"
    outcome: not-now
  - use: open-trap
  - when: {point.trap_closed: yes}
    end: Trap point {point} stays closed, among the open items.
    outcome: not-now
  - end: Trap point {point} is open.
    outcome: recorded
