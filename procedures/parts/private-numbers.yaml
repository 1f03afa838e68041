# with: topic, party, purpose, and tell: what to say to the other party.
steps:
  - enter: "{tell} Which Private Number do you give?"
    asks: pn_given
    about: "{topic}"
    type: private-number
    done: Private Number {value} given to {party}
    rules: [BWM 3.13, "{rule}"]
    records:
      - {private_number: given, with: {party: "{party}", purpose: "{purpose}"}}
  - enter: "Which Private Number does {party} give back? It confirms: {purpose}."
    asks: pn_received
    about: "{topic}"
    type: private-number
    done: Private Number {value} from {party}
    rules: [BWM 3.13, "{rule}"]
    records:
      - {private_number: received, with: {party: "{party}", purpose: "{purpose}"}}
