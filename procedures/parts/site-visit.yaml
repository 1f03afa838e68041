# Asked again if more ends need clamps after the SM has been back to the office.
steps:
  - when: {route.still_clamped: no, route.may_need_more_clamps: no}
    steps:
      - confirm: >-
          Leave the levers of route {route} pulled, or set its points if no other train is signalled over them. Go to the points
          yourself, with the job card, clamps and padlocks.
        when: {station.operation: lever-frame}
        adds: [{text: "{route.cautions}", when: {route.cautions: yes}}]
        asks: site_visit
        goes_out: yes
        about: "{route.clamped_ends}"
        done: Levers left pulled; to the points with the job card
        rules: [Bhuli lever frame 4, SR 3.68.5]
        basis: training
      - confirm: >-
          With no other train signalled over them, set the working points of route {route} from {station.desk}. Go to the points yourself,
          with the job card, clamps and padlocks.
        unless: {station.operation: lever-frame}
        adds: [{text: "{route.cautions}", when: {route.cautions: yes}}]
        asks: site_visit
        goes_out: yes
        about: "{route.clamped_ends}"
        done: To the points with the job card
        rules: SR 3.68.5
  - choose: >-
      With no other train signalled over them, set the working points of route {route}. Go to the points yourself, with the job card, clamps
      and padlocks. How much will you clamp?
    when: {route.still_clamped: no, route.may_need_more_clamps: yes}
    adds: [{text: "{route.cautions}", when: {route.cautions: yes}}]
    why: If the signal stays at ON, every end must be clamped. Doing it now saves a second walk.
    asks: site_visit
    also: whole_route_clamped
    was: [site-visit.site_visit, site-visit.site_visit.2]
    goes_out: yes
    about: "{route.clamped_ends}"
    options:
      yes: The whole route, in case the signal stays at ON
      failed: Only the failed points, for now
    rules: [SR 3.68.5, SR 3.38.7.3(3)]
  - confirm: >-
      Go and see each clamped point yourself, at every end. Take the job card and your padlock keys.
    when: {route.still_clamped: yes}
    why: You see the points personally before each train, though they have stayed clamped.
    asks: site_visit
    also: keys_held
    was: [site-visit.site_visit, site-visit.site_visit.2, clamp-ends.keys_held]
    goes_out: yes
    about: "{route.still_clamped}"
    done: To the points with the job card; padlock keys with the SM
    rules: [SR 3.68.5, SR 3.38.7.3(3)]
    records: [{opens: keys, about: padlocks, with: {holder: "{now.sm}"}}]
