# Follows every step that names a route and looks at the record for it, in any procedure.
steps:
  - when: {route: answered, route.overlaps: yes}
    steps:
      - choose: Which overlap will you set for route {route}?
        when: {train: answered}
        asks: route_overlap
        about: "{route.name}"
        among: route.overlaps
        checks: route
        done: Route {route.name} is to be set with overlap {value}
        rules: [GR 3.40(1), GR 3.40(3)]
      - choose: Which overlap is set with route {route}?
        unless: {train: answered}
        asks: route_overlap
        about: "{route.name}"
        among: route.overlaps
        done: Route {route.name} is set with overlap {value}
        rules: GR 3.40(1)
