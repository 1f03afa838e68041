title: Motor point failure
says: Motor point flashes or will not set
group: main
order: 2
words: [flashing, indication, crank, normal, reverse, point machine, पॉइंट, कांटा, kanta]
card: Try the point
paper: {point_responded: no, inspection: nothing, site_visit: failed, point_indicated: no, officer_at_points: no}
steps:
  - choose: Which point does not show its N or R?
    unless: {route: answered}
    asks: point
    among: points
    where: {point.worked_by: motor, point.fixed: no}
    none: The station file has no motor point.
    rules: [SR 3.38.7.1, SR 3.38.7.3]
  - choose: Which point of route {route} does not show its N or R?
    asks: point
    among: route.points
    where: {point.worked_by: motor, point.by_crank: no, point.disconnected: no, point.fixed: no}
    rules: [SR 3.38.7.1, SR 3.38.7.3]
  - use: next-train-over-point
    when: [{point.fault: damaged}, {point.disconnected: yes}]
    screen_only: yes
  - hears: [{opens: failure, about: "point {point}", with: {fault: will-not-set, what: it shows no steady indication}}]
  - use: next-train-over-point
    when: {point.fault: yes, point.undeclared: no}
    screen_only: yes
  - use: release-point
  - use: track-seen-clear
  - choose: >-
      First see that nothing is on point {point}, and any train signalled over it is past or stopped.
      If it still flashes after 10 seconds, put it back. Work point {point} to Normal and Reverse 4
      or 5 times. Is its indication now correct and steady?
    asks: point_responded
    about: from-cabin
    options: {yes: "Point {point} responds", no: "Point {point} does not respond"}
    rules: [Appendix XI 6(ii)(a), SR 3.38.7.1, GR 3.38(1)]
    records: [{moves: "{point}"}]
  - when: {point_responded: no}
    steps:
      - choose: Go and inspect {point.ends} yourself. What do you find?
        asks: inspection
        card: Back from the site
        job: "Inspect {point.ends}. Remove any obstruction with care, and look for damage."
        options:
          removed: An obstruction, now removed with care
          nothing: No obstruction
          damaged:
            label: It is damaged, or has been trailed through
            records: [{withdraws: will-not-set, about: "point {point}"}]
        rules: SR 3.38.7.3
      - when: {inspection: damaged}
        carry_on: damaged-points
        with: {point: "{point}", damage: found damaged or trailed through}
      - choose: Work point {point} from {station.desk} once more. Is its indication correct and steady?
        asks: point_responded
        about: after-inspection
        card: Declare and report
        options: {yes: "Point {point} responds", no: "Point {point} still does not respond"}
        rules: SR 3.38.7.3
        records: [{moves: "{point}"}]
  - when: {point_responded: yes}
    hears: [{withdraws: will-not-set, about: "point {point}"}]
  - when: {point_responded: yes, point.by_crank: no}
    steps:
      - confirm: Note in the diary that point {point} works again. Do not break the seal.
        asks: recovery_noted
        done: Point {point} noted as working again
        rules: SR 3.38.7.3
        basis: inference
        records:
          - {diary: "An obstruction was removed from point {point}.", when: {inspection: removed}}
          - {diary: "Point {point} gave no indication at first, and then responded."}
      - end: >-
          Point {point} responds, and that is in the diary. Start a new checklist for any waiting
          train.
        outcome: point-responded
  - use: declare
    card: Declare and report
    with: {gear: "point {point}", fault: will-not-set, what: "it will not set from {station.desk}"}
  - use: report
    card: Declare and report
    with: {gear: "point {point}"}
  - use: next-train-over-point
