steps:
  - choose: Does {station.desk} show point {point} {point.wanted}, steady?
    when: {handle.interlocked: yes}
    asks: point_indicated
    about: "{point}"
    options: {yes: "Point {point} shows {point.wanted}", no: "Point {point} shows no steady indication"}
    rules: [SR 3.38.7.3(4), SR 3.38.7.1]
  # SR 3.38.7.3(5): this handle is not interlocked, and stays with the person at the points.
  - when: {handle.interlocked: no}
    steps:
      - choose: >-
          Is operating staff of ASM rank or above at point {point}, to work it and hold the crank
          handle?
        asks: officer_at_points
        about: "{point}"
        options: {yes: An ASM or higher is at the points, no: No one of that rank is there}
        rules: SR 3.38.7.3(5)
      - when: {officer_at_points: yes}
        steps:
          - choose: Can you exchange Private Numbers with that person?
            asks: numbers_possible
            about: "{point}"
            options:
              yes:
                label: We can exchange Private Numbers
                records: [{opens: handle, with: {holder: "the ASM at point {point}"}, when: {handle.out: yes}}]
              no: We cannot exchange Private Numbers
            rules: SR 3.38.7.3(5)
          - when: {numbers_possible: yes}
            steps:
              - use: private-numbers
                with:
                  topic: point {point}
                  party: the ASM at point {point}
                  purpose: point {point} {point.wanted}, and the handle in safe custody
                  tell: Ask how point {point} lies, and who holds the handle.
                  rule: SR 3.38.7.3(5)
              - choose: Does the electrical circuit prove point {point} {point.wanted}?
                asks: point_indicated
                about: "{point}"
                options: {yes: "The circuit proves point {point}", no: "The circuit does not prove it"}
                rules: SR 3.38.7.3(5)
