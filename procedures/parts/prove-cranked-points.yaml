card: Back in the office
steps:
  - for_each: route.points
    where: {point.by_crank: yes}
    steps:
      - use: prove-cranked-point
