steps:
  - for_each: route.gates
    where: {gate.dead_telephone: yes}
    steps:
      - choose: >-
          Send the gateman of {gate} written advice of train {train}: the telephone is dead. Has the
          key come back, or written word that the gate is locked?
        asks: gate_advised
        id: prepare-route.gate_advised
        about: "{gate}"
        options:
          yes: The gateman confirms that {gate} is locked
          no: No time to wait for the gateman's word
        rules: Appendix II
