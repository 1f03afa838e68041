# with: gear, fault, and what: the fault in the SM's words.
steps:
  - hears: [{opens: failure, about: "{gear}", with: {fault: "{fault}", what: "{what}"}}]
  - confirm: "Declare a failure of {gear}: {what}. This enters it in the register, and makes the memo to S&T."
    asks: declared
    about: "{gear}"
    done: "Failure of {gear} declared: {what}"
    rules: SR 3.68.2
    records:
      - {opens: failure, about: "{gear}", with: {fault: "{fault}", what: "{what}"}}
      - {discharges: declared, about: "{gear}", with: {fault: "{fault}"}}
      - {diary: "Failure of {gear}: {what}."}
      - {issues: failure-memo}
