steps:
  - confirm: >-
      See that the machines of points {handle.points} are padlocked again. Lock their key in the box
      of crank handle {handle}, and have S&T seal it.
    asks: box_sealed
    about: "{handle}"
    done: Box of {handle} locked and sealed
    rules: [Appendix XI 6(ii)(e), SR 3.38.7.2]
    records: [{closes: seal, about: "{handle}"}]
