steps:
  - choose: Set the points {line.protected_from}, so that no train can enter {line.title}.
    adds:
      - {text: "{line.cautions}", when: {line.cautions: yes}}
      - {text: Put Line Blocked caps on its buttons., when: {station.operation: panel}}
      - {text: Put collars on its levers., when: {station.operation: lever-frame}}
      - {text: Block it on the VDU., when: {station.operation: vdu}}
    asks: line_protected
    sets_points: yes
    options:
      yes: Points set against {line.title}; line marked blocked
      clamped:
        label: "Only marked blocked: the points are still clamped for {line.title}"
        when: {line.clamped_open: yes}
        records: [{diary: "The points are NOT set against {line.title}: they are still clamped for it."}]
      held:
        label: "Only marked blocked: the points may not be worked yet"
        when: {line.cautions: yes}
        records: [{diary: "The points are NOT set against {line.title}: they may not be worked yet."}]
      movement-due: "Only marked blocked: a movement is due that way at once"
    rules: GR 3.38(2)
    cites:
      - {text: Appendix XI Dos 6, when: {line.cautions: yes, station.operation: [panel, vdu]}}
      - {text: SR 3.38.5.1, when: {station.operation: [panel, vdu]}}
      - {text: SR 3.38.5.2, when: {station.operation: [panel, vdu]}}
      - {text: SR 3.38.5.3, when: {station.operation: [panel, vdu]}}
    records:
      - {opens: cap, about: "{line.title}", with: {what: "{station.reminders}", line: "{line}"}}
