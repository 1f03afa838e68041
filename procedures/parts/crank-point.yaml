# Cranks {point} to where the route needs it, or to `position` if that is given.
steps:
  - use: crank-ready
  - use: crank-at-site
