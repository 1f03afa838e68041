steps:
  - {use: last-train-in, when: {section.track: single}}
  - use: line-clear-obtained
  - enter: Which Private Number did {section} give with Line Clear?
    asks: pn_received
    about: Line Clear
    type: private-number
    done: Private Number {value} from {section}, for Line Clear
    rules: BWM 3.13
    cites:
      - {text: BWM 8.1, when: {way: [written, restart, signal]}}
    records:
      - {private_number: received, with: {party: "{section}", purpose: Line Clear}}
