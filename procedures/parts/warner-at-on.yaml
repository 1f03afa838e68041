steps:
  - confirm: Keep Warner {signal.warners} at ON until signal {signal} is put right.
    when: {signal.warners: yes}
    asks: warner_at_on
    rules: GR 3.72
