steps:
  - confirm: >-
      See that the machines of points {handle.points} are padlocked. Lock their key in the box of
      crank handle {handle}, and have S&T seal it.
    asks: box_sealed
    about: "{handle}"
    done: Box of {handle} locked and sealed
    rules: SR 3.38.7.2
    cites:
      - {text: Appendix XI 6(ii)(e), when: {station.operation: [panel, vdu]}}
    records: [{closes: seal, about: "{handle}"}]
