steps:
  - confirm: Keep Warner {signal.warners} at ON until signal {signal} is rectified.
    when: {signal.warners: yes}
    asks: warner_at_on
    done: Warner {signal.warners} kept at ON
    rules: GR 3.72
