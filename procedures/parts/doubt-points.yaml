# A point flashes. Until the SM has said which, none on the route is trusted. with: named_by.
steps:
  - for_each: route.points
    where: {point.worked_by: motor, point.fault: no}
    steps:
      - hears:
          - opens: failure
            about: point {point}
            with: {fault: defective, what: it may be the point that flashes, until: "{named_by}"}
