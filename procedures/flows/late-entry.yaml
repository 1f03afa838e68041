title: Late entry of work done on paper
says: Enter work that was done on paper
order: 57
words: [afterwards, backdate, terminal was dead]
steps:
  - enter: When was it done? Give the time, after the date if it was not in the last 24 hours.
    asks: stated_time
    type: time
    done: The work was done on paper
    rules: Station diary
  - choose: What was done? It is marked late, and issues no authority.
    asks: work
    options:
      signal: A signal failed
      point: A point failed
      authority: A train was passed on a handwritten authority
      clamp: Points were clamped, and still are
      handle: A crank handle was taken out, and still is
      other: Something else, for the diary
    rules: Station diary
  - when: {work: signal}
    steps:
      - {choose: "Which signal?", asks: signal, among: signals, rules: SR 3.68.2}
      - use: late-failure
        with: {gear: "signal {signal}", fault: defective}
  - when: {work: point}
    steps:
      - choose: Which point?
        asks: point
        among: points
        none: The station file has no points.
        rules: SR 3.68.2
      - use: late-failure
        when: {point.worked_by: motor}
        with: {gear: "point {point}", fault: will-not-set}
      - use: late-failure
        unless: {point.worked_by: motor}
        with: {gear: "point {point}", fault: defective}
  - when: {work: authority}
    steps:
      - use: which-train
      - enter: Which form was it?
        asks: form
        example: T/369(3b)
        done: Form {value}
        rules: GR 5.07
      - enter: What is the leaf's number?
        asks: leaf_number
        example: "104233"
        done: Leaf {value}
        rules: GR 5.07
        records:
          - {in_hand: leaf, with: {form: "{form}", leaf: "{value}"}}
          - {diary: "Train {train} was passed on {form}, leaf {value}."}
  - when: {work: clamp}
    steps:
      - choose: Which point?
        asks: point
        among: points
        none: The station file has no points.
        rules: SR 3.68.5
      - for_each: point.ends
        steps:
          - choose: How is end {end} clamped?
            asks: end_position
            about: "{end}"
            options:
              N: {label: "{end} is clamped Normal", records: [{opens: clamp, about: "{end}"}]}
              R: {label: "{end} is clamped Reverse", records: [{opens: clamp, about: "{end}"}]}
              free: "{end} is not clamped"
            rules: SR 3.68.5
      - enter: Who holds the padlock keys?
        when: {point.clamped: yes}
        asks: key_holder
        done: The keys are with {value}
        rules: SR 3.38.7.3(3)
        records: [{opens: keys, about: padlocks, with: {holder: "{value}"}}]
  - when: {work: handle}
    steps:
      - choose: Which crank handle?
        asks: handle
        among: handles
        none: The station file has no crank handle.
        rules: SR 3.38.7.3(7)
      - enter: Why was it taken out?
        asks: handle_taken
        example: failure of point 13
        done: Taken out for {value}
        rules: SR 3.38.7.3(7)
        records:
          - {opens: seal, about: "{handle}"}
          - {opens: handle, with: {holder: "{now.sm}", reason: "{value}"}}
  - enter: What is to go in the diary?
    when: {work: other}
    asks: note
    example: Train 12723 was held 10 minutes
    done: Diary entry written
    rules: Station diary
    records: [{diary: "{value}"}]
  - end: It is recorded, and marked as a late entry.
    outcome: recorded
