title: Put a crank handle back
says: Put a crank handle back, or take it back from S&T
group: points
order: 35
words: [return, restore, seal]
ends: {handle: handle, seal: handle}
card: What is to be recorded
steps:
  - choose: Which crank handle?
    asks: handle
    among: handles
    where: [{handle.out: yes}, {handle.unsealed: yes}]
    none: No crank handle is recorded as out.
    rules: SR 3.38.7.3(7)
  - when: {handle.with_st: yes}
    carry_on: restore-normal-working
    with: {failure: "{handle.disconnection}, also disconnected"}
  - confirm: Padlock each point machine that was unlocked. Put crank handle {handle} and their key back.
    when: {handle.out: yes}
    asks: handle_restored
    done: Crank handle {handle} is back
    rules: SR 3.38.7.3(4)
    records: [{closes: handle}]
  - choose: Have S&T sealed its box again?
    asks: box_sealed
    options:
      no: The box is not yet sealed
      yes: {label: The box is sealed, records: [{closes: seal, about: "{handle}"}]}
    rules: SR 3.38.7.2
  - end: Crank handle {handle} is back.
    outcome: recorded
