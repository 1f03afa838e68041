title: Defect in another station's signal
says: A crew reports a defect in another station's signal
group: signals
order: 29
words: [loco pilot, guard, report, neighbour]
card: What has failed
steps:
  - enter: Which signal, at which station, and what is wrong with it?
    asks: defect_reported
    example: Up Home at Nadipar, dark
    done: "Reported defective: {value}"
    rules: GR 3.68(2)
    records: [{diary: "Reported defective at another station: {value}."}]
  - confirm: Tell the SM of that station now, and then the Controller.
    asks: other_sm_told
    done: That station and the Controller are told
    rules: GR 3.68(2)
  - choose: Does that SM ask you to warn trains of it?
    asks: advice_given
    options: {no: No advice is given, yes: I am to warn trains}
    rules: GR 3.69(1)
  - when: {advice_given: yes}
    carry_on: neighbour-signal-defective
  - end: It is in the diary.
    outcome: recorded
