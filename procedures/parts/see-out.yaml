# Also goes before each end of a station's own procedure, which may not know that these are live.
steps:
  - when: {movement.own: yes}
    use: short-move-complete
