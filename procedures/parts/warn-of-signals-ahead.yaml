# The paper comes before any permission to leave. Each advice has its own.
steps:
  - for_each: section.advice
    steps:
      - use: warn-of-signal-ahead
