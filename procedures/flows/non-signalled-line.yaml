title: Non-signalled line
says: Receive on, or start from, a non-signalled line (T/510, T/511)
group: trains
order: 13
words: [unsignalled, siding, no starter, pilot]
card: The train and its route
steps:
  - use: which-train
  - choose: Which route will train {train} take?
    asks: route
    among: routes
    where: {route.signalled: no}
    none: "The station file has no route marked `signalled: no`. Add the route to the file first."
    checks: route
    rules: [GR 5.10(1), GR 5.11]
  - when: {route.reception: yes}
    steps:
      - choose: Is this an emergency? Only then may a train be received on a non-signalled line.
        asks: emergency
        options: {yes: It is an emergency, no: It is not an emergency}
        rules: GR 5.10(1)
      - when: {emergency: no}
        end: No. Change the line to a signalled one.
        waits: yes
        outcome: not-now
  - use: prepare-route
  - {use: clamp-ends, with: {way: non-signalled}}
  - {use: line-clear, with: {way: non-signalled}, when: {route.must_look: yes}}
  - card: Last checks
    steps:
      - {use: points-set, with: {way: non-signalled}}
      - {use: line-clear-number, with: {way: non-signalled}, when: {route.departure: yes}}
      - enter: What is the number of the train's token or ticket? Type "none" if it has neither.
        when: {route.departure: yes, route.needs_ticket: no}
        asks: token_number
        example: none
        done: "Token or ticket: {value}"
        rules: GR 5.11
      - {use: gates, with: {way: non-signalled}}
      - use: pilot
      - {use: line-clear-withheld, with: {way: non-signalled}}
      - use: train-stopped
      - {use: line-clear, with: {way: non-signalled}}
      - use: other-trains
      - when: {route.reception: yes}
        steps:
          - confirm: Read the form. If it is correct, issue T/510 to train {train}.
            asks: authority_issued
            card: Issue the form
            authorises: non-signalled
            done: T/510 issued to train {train}
            rules: [GR 5.10(1), SR 5.10.3]
            records: [{issues: t510}]
          - use: paper-in-hand
      - when: {route.reception: no, route.needs_ticket: no}
        steps:
          - confirm: Read the form. If it is correct, issue T/511 to train {train}.
            asks: authority_issued
            card: Issue the form
            authorises: non-signalled
            done: T/511 issued to train {train}
            rules: GR 5.11
            records: [{issues: t511}]
          - use: paper-in-hand
      # A ticket is a tangible authority to proceed, so it stands in for T/511 (GR 5.11(1)).
      - use: written-authority
        when: {route.needs_ticket: yes}
        with: {way: non-signalled}
  - use: see-through
  - end: Train {train} was passed on written authority.
    outcome: written-authority
