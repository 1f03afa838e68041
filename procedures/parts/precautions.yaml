# Goes before each authority of a station's own procedure, and asks what that has left out.
# with: way.
card: Last checks
steps:
  - when: {needs.more: yes}
    steps:
      - {use: which-train, when: {needs.train: yes}}
      - {use: which-overlap, when: {needs.route_overlap: yes}}
      - use: duties
      - use: prepare-route
        when:
          - {needs.clamps_released: yes}
          - {needs.not_electric: yes}
          - {needs.point_cranked: yes}
          - {needs.st_permission: yes}
          - {needs.starter_warning: yes}
          - {needs.starter_kept_at_on: yes}
      - use: other-overruns
      - {use: safe-in-rear, when: [{needs.safe_in_rear: yes}, {needs.from_another_line: yes}]}
      - use: dead-telephones
      - use: warn-of-signals-ahead
      - use: advise-rear
        when: {needs.rear_told: yes}
        with: {signal: "{route.advised_signal}"}
      - {use: clamp-ends, when: [{needs.end_position: yes}, {needs.keys_held: yes}]}
      - {use: prove-cranked-points, when: {needs.point_indicated: yes}}
      - {use: lever-back, when: {needs.lever_back: yes}}
      - {use: points-set, when: [{needs.points_set: yes}, {needs.keys_locked: yes}]}
      - use: gates
      - {use: hand-signals, when: [{needs.person_posted: yes}, {needs.hand_signal: yes}]}
      - {use: pilot, when: {needs.pilot: yes}}
      - use: way-of-running
        when: [{needs.booked: yes}, {needs.stop_on_line: yes}, {needs.kept_at_on: yes}]
      - {use: first-train, when: {route.reconnected: yes}}
      - {use: line-clear-withheld, when: {needs.line_clear_state: yes}}
      - {use: line-clear-obtained, when: {needs.line_clear_obtained: yes}}
      - {use: line-clear-number, when: {needs.pn_received: yes, route.departure: yes}}
      - {use: train-stopped, when: {needs.train_stopped: yes}}
      - {use: line-clear, when: [{needs.line_clear: yes}, {needs.line_seen_clear: yes}]}
      - {use: clear-beyond, when: {needs.clear_beyond: yes}}
      - {use: last-train-in, when: {needs.last_train_in: yes}}
      - {use: section-conditions, when: [{needs.last_train_out: yes}, {needs.approach_clear: yes}]}
      - use: no-train-coming
      - {use: other-trains, when: [{needs.only_train: yes}, {needs.precautions_taken: yes}]}
