steps:
  - enter: >-
      Post a competent person in uniform at the foot of {signal.title} {signal}, with hand signals
      and detonators. Who is it?
    unless: {signal.posted: yes}
    asks: person_posted
    about: "{signal}"
    type: person
    done: "{value} posted at the foot of signal {signal}"
    rules: GR 3.68(1)(b)
    records:
      - opens: posted
        about: "{signal}"
        with: {person: "{value}", place: "the foot of signal {signal}", signal: "{signal}"}
