# Asked again if more ends need clamps after the SM has been back to the cabin.
steps:
  - confirm: >-
      Leave the levers pulled for route {route}, or set its point levers now.
      Go to the points yourself, with clamps, padlocks and the site slip.
    when: {station.operation: lever-frame}
    adds: [{text: "{route.cautions}", when: {route.cautions: yes}}]
    asks: site_visit
    goes_out: yes
    about: "{route.clamped_ends}"
    done: Levers left pulled; to the points with clamps and padlocks
    rules: [Bhuli lever frame 4, SR 3.68.5]
    basis: training
    records: [{issues: site-slip}]
  - confirm: >-
      Set each working point of route {route} from the panel. Then go to the points yourself, with
      clamps, padlocks and the site slip. The slip lists each end, and how it must lie.
    unless: {station.operation: lever-frame}
    adds: [{text: "{route.cautions}", when: {route.cautions: yes}}]
    asks: site_visit
    goes_out: yes
    about: "{route.clamped_ends}"
    done: To the points with clamps and padlocks
    rules: [SR 3.68.5, SR 3.38.7.3(3)]
    records: [{issues: site-slip}]
