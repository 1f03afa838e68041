title: Private Number
says: Record a Private Number
order: 55
words: [PN]
card: What is to be recorded
steps:
  - use: which-train
  - enter: With whom?
    asks: party
    example: SM Purbagram
    done: With {value}
    rules: BWM 3.13
  - enter: For what?
    asks: purpose
    example: Line Clear
    done: For {value}
    rules: BWM 3.13
  - choose: Did you give it, or receive it?
    asks: pn_way
    options: {given: Given, received: Received}
    rules: BWM 3.13
  - choose: Is it for Line Clear?
    asks: for_line_clear
    options: {yes: It is for Line Clear, no: It is for something else}
    rules: [BWM 3.13, GR 8.01]
  - when: {for_line_clear: yes, pn_way: given}
    carry_on: line-clear
    with: {train: "{train}", line_clear_act: given}
  - when: {for_line_clear: yes}
    carry_on: line-clear
    with: {train: "{train}", line_clear_act: obtained}
  - enter: Which number?
    asks: number
    type: private-number
    done: Private Number {value}
    rules: BWM 3.13
    records:
      - {private_number: given, when: {pn_way: given}, with: {party: "{party}", purpose: "{purpose}"}}
      - {private_number: received, when: {pn_way: received}, with: {party: "{party}", purpose: "{purpose}"}}
  - end: Private Number {number} is recorded.
    outcome: recorded
