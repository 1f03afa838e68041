title: Signal came right by itself
says: A failed signal has come right by itself
group: signals
order: 28
words: [working again, recovered, cleared by itself, intermittent]
card: What is to be recorded
steps:
  - choose: Which signal?
    asks: signal
    among: signals
    where: {signal.fault: yes}
    none: No signal is recorded as failed.
    rules: SR 3.68.4
  - confirm: Keep signal {signal} at ON. Tell S&T that it seems to work again.
    why: A fault that has gone by itself can come back. Only S&T's written notice ends the failure.
    asks: came_right
    done: Signal {signal} seems to work again; it is kept at ON, and S&T are told
    rules: [SR 3.68.4, GR 3.68(1)(a)]
    basis: inference
    records: [{diary: "Signal {signal} came right by itself. It stays defective until S&T rectify it."}]
  - end: Noted. Signal {signal} stays defective until S&T rectify it. Pass each train as before.
    outcome: failure-open
