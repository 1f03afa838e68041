steps:
  - choose: Set the points {line.protected_from} so that no train can enter {line.title}.
    adds:
      - {text: "{line.cautions}", when: {line.cautions: yes}}
      - {text: Put Line Blocked caps on its buttons., when: {station.operation: panel}}
      - {text: Put collars on its levers., when: {station.operation: lever-frame}}
      - {text: Block it on the VDU., when: {station.operation: vdu}}
    asks: line_protected
    sets_points: yes
    options:
      yes: The points are set against {line.title}, and it is marked blocked
      clamped:
        label: The points are still clamped for {line.title}; it is only marked blocked
        when: {line.clamped_open: yes}
        records: [{diary: "The points are NOT set against {line.title}: they are still clamped for it."}]
      held:
        label: The points may not be worked yet; it is only marked blocked
        when: {line.cautions: yes}
        records: [{diary: "The points are NOT set against {line.title}: they may not be worked yet."}]
      movement-due: A movement is due that way at once; it is only marked blocked
    rules: [GR 3.38(2), Appendix XI Dos 6, SR 3.38.5.1, SR 3.38.5.2, SR 3.38.5.3]
    records:
      - {opens: cap, about: "{line.title}", with: {what: "{station.reminders}", line: "{line}"}}
