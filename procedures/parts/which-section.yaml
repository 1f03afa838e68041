# Follows every step that names a route, in any procedure.
steps:
  - choose: To which station does route {route} lead?
    why: The station file does not say.
    when: {train: answered, route: answered, route.section_in_doubt: yes}
    asks: route_section
    about: "{route}"
    among: route.sections
    checks: route
    done: Route {route} leads to {value}
    rules: GR 3.42(1)
