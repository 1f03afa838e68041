# with: gear, fault.
steps:
  - hears: [{opens: failure, about: "{gear}", with: {fault: "{fault}", what: entered from paper}}]
  - enter: What was wrong with {gear}?
    why: The failure stays open until you restore normal working.
    asks: declared
    example: It would not work
    done: "The fault was: {value}"
    rules: SR 3.68.2
    records:
      - {opens: failure, about: "{gear}", with: {fault: "{fault}", what: "{value}"}}
      - {discharges: declared, about: "{gear}", with: {fault: "{fault}"}}
      - {discharges: reported, about: "{gear}", with: {fault: "{fault}"}}
      - {diary: "Entered from paper: {gear} failed ({value})."}
