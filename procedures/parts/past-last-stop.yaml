steps:
  - when: {signal.kind: last-stop}
    steps:
      - choose: Is part of the train still inside signal {signal}?
        asks: partly_inside
        options: {yes: It has passed only in part, no: The whole train is beyond the signal}
        rules: SR 3.70.2
      - when: {partly_inside: no}
        end: >-
          Not covered: SR 3.70.2 is for a train that has passed in part. This one is in the block
          section. Tell {section} and the Controller now.
        outcome: not-covered
