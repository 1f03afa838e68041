title: Start from a common Starter
says: Start a train from a line with a common Starter (T/512)
group: trains
order: 14
words: [group of lines, starting permit]
card: The train and its route
steps:
  - use: which-train
  - choose: Which route is train {train} to take?
    asks: route
    among: routes
    where: {signal.common: yes}
    none: "The station file has no Starter marked `common: yes`."
    checks: route
    rules: GR 5.12
  - carry_on: pass-train
    with: {train: "{train}", route: "{route}"}
