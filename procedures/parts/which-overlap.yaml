# Follows each step that names a route and checks the record, and any in a station's own procedure.
steps:
  - when: {route: answered, route.overlaps: yes}
    steps:
      - choose: Which overlap will you set for route {route}?
        unless: {route.unjudged: yes}
        asks: route_overlap
        about: "{route.name}"
        among: route.overlaps
        checks: route
        done: Route {route.name} is to be set with overlap {value}
        rules: [GR 3.40(1), GR 3.40(3)]
      - choose: Which overlap is set with route {route}?
        when: {route.unjudged: yes}
        screen_only: yes
        asks: route_overlap
        about: "{route.name}"
        among: route.overlaps
        done: Route {route.name} is set with overlap {value}
        rules: GR 3.40(1)
