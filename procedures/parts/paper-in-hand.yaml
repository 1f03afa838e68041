# with: stock, if the print cannot be the authority: guide, or printed-only (SR 5.07).
card: See the train through
steps:
  - choose: What is {paper.form} No. {paper.serial} written on?
    unless: {stock: printed-only}
    asks: paper_in_hand
    about: "{paper.form} {paper.serial}"
    options:
      yes:
        label: The print is in my hand, signed and stamped
        when: {station.authorities: print, paper.is_guide: no}
        records:
          - {in_hand: print}
          - diary: "{paper.form} No. {paper.serial} was a computer print: {station.standing_reason}"
            when: {station.standing_reason: yes}
      leaf:
        label: I will copy it onto the book leaf
        records: [{in_hand: no-print}]
      manuscript:
        label: No print and no book; I will write it out on plain paper
        records: [{in_hand: no-print}]
    rules: GR 5.07
  - enter: >-
      Copy the form onto the next leaf of its book, word for word. Sign and stamp it.
      What is the leaf's number?
    when: [{stock: printed-only}, {paper_in_hand: leaf}]
    asks: leaf_number
    about: "{paper.form} {paper.serial}"
    example: "104233"
    done: "{paper.form} copied onto book leaf {value}"
    rules: GR 5.07(1)
    records: [{in_hand: leaf, with: {leaf: "{value}"}}]
  - unless: {stock: printed-only}
    steps:
      - enter: >-
          Write out every particular of the form, twice. Sign and stamp it. For the diary: why is
          the printed leaf not used?
        when: {paper_in_hand: manuscript}
        asks: form_reason
        about: "{paper.form} {paper.serial}"
        example: The book is finished
        done: "Handwritten, because: {value}"
        rules: GR 5.07(2)
        records:
          - {in_hand: manuscript}
          - {diary: "{paper.form} No. {paper.serial} was handwritten: {value}"}
      - enter: "For the diary: why is a computer print used, and not the printed leaf?"
        when: {paper_in_hand: yes, station.standing_reason: no}
        asks: form_reason
        about: "{paper.form} {paper.serial}"
        example: The book is finished
        done: "Computer print, because: {value}"
        rules: GR 5.07(2)
        records: [{diary: "{paper.form} No. {paper.serial} was a computer print: {value}"}]
