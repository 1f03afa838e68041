title: Emergency point operation
says: Work a point whose track has failed
group: panel
order: 41
words: [EWN, emergency button]
follows: failure
card: Work the point
steps:
  - choose: Which point?
    asks: point
    among: points
    where: {point.worked_by: motor, point.track_failed: yes, point.fixed: no}
    none: No point's track is recorded as failed. Record the track failure first.
    checks: not-in-use
    rules: Appendix XI 4(c)(vii)
  - use: release-point
  - use: emergency-point
  - end: Point {point} was worked, and the counter reading is recorded.
    outcome: recorded
