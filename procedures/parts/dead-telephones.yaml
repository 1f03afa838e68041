steps:
  - for_each: route.gates
    where: {gate.dead_telephone: yes}
    steps:
      - choose: >-
          The telephone to gate {gate} is dead. Send the gateman written advice of train {train}.
          Has the key come back, or written word that the gate is locked?
        asks: gate_advised
        id: prepare-route.gate_advised
        about: "{gate}"
        options:
          yes: The gateman has confirmed that {gate} is locked
          no: There is no time to wait for the gateman's word
        rules: Appendix II
