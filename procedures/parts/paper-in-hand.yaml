# with: stock, if the print cannot be the authority: guide, or printed-only (SR 5.07).
card: See the train through
steps:
  - choose: "{paper.form} No. {paper.serial}: printed form, or book form?"
    unless: {stock: printed-only}
    asks: paper_in_hand
    about: "{paper.form} {paper.serial}"
    options:
      yes:
        label: "Printed form: in my hand, signed and stamped"
        when: {station.authorities: print, paper.is_guide: no}
        records:
          - {in_hand: print}
          - diary: "{paper.form} No. {paper.serial} was a computer print: {station.standing_reason}"
            when: {station.standing_reason: yes}
      leaf:
        label: "Book form: I will copy it onto the next leaf"
        records: [{in_hand: no-print}]
      manuscript:
        label: "No print or book; on plain paper"
        records: [{in_hand: no-print}]
    rules: GR 5.07
  - enter: >-
      Copy the form word for word onto the next book leaf. Sign and stamp it. Leaf number?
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
          Write out the whole form, twice. Sign and stamp it. For the diary: why is the book form
          not used?
        when: {paper_in_hand: manuscript}
        asks: form_reason
        about: "{paper.form} {paper.serial}"
        example: The book is finished
        done: "Handwritten, because: {value}"
        rules: GR 5.07(2)
        records:
          - {in_hand: manuscript}
          - {diary: "{paper.form} No. {paper.serial} was handwritten: {value}"}
      - enter: "For the diary: why is a computer print used, and not the book form?"
        when: {paper_in_hand: yes, station.standing_reason: no}
        asks: form_reason
        about: "{paper.form} {paper.serial}"
        example: The book is finished
        done: "Computer print, because: {value}"
        rules: GR 5.07(2)
        records: [{diary: "{paper.form} No. {paper.serial} was a computer print: {value}"}]
