title: Disconnection
says: S&T ask to disconnect gear
group: points
order: 33
words: [notice, memo, maintenance, "T/351"]
card: What is to be recorded
steps:
  - choose: What do S&T want to disconnect? One end of a crossover counts as both.
    asks: gear
    among: gear
    checks: not-in-use
    done: S&T ask for {value}
    rules: [GR 3.51(3), SR 3.51.7.1]
  - use: disconnection-notice
  - end: >-
      The disconnection is open. Pass each train from the first screen. It ends with the
      reconnection notice and your test.
    outcome: recorded
