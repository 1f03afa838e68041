title: Track circuit or axle counter failure
says: A track circuit or axle counter shows wrongly
group: panel
order: 40
words: [occupied, red, track down, reset]
card: The track
steps:
  - choose: Which track?
    asks: gear
    among: tracks
    none: The station file has no track circuit.
    done: "{value} shows wrongly"
    rules: SR 3.68.2
  - hears: [{opens: failure, about: "{gear}", with: {fault: defective, what: it shows wrongly}}]
  - choose: Go and see the {gear}. What do you find?
    asks: track_found
    card: Back from the site
    job: "See whether any vehicle is on the {gear}."
    options:
      empty: "It is empty, but shows occupied"
      occupied:
        label: "A vehicle is on it, and it shows occupied"
        records: [{withdraws: defective, about: "{gear}"}]
      undetected: "A vehicle is on it, but it shows clear"
    rules: [SR 3.68.8, Appendix XI Dos 6]
  - {use: vehicle-seen, card: Protect the track, unless: {track_found: empty}}
  - when: {track_found: occupied}
    end: "Nothing has failed: the indication is correct. Signal no train over that track."
    outcome: not-now
  - when: {owed.declared: no, track_found: empty}
    screen_only: yes
    end: That failure is already open. Pass each train from the first screen.
    outcome: failure-open
  - when: {track_found: undetected}
    card: Protect the track
    steps:
      - confirm: Put every signal over that track to ON now, and collar its button.
        asks: signals_collared
        done: Signals over that track at ON, and collared
        rules: [KR SR 9.12(10), GR 3.68(1)(a)]
        basis: inference
      - use: declare
        with: {fault: defective, what: it shows clear when occupied}
  - when: {track_found: empty}
    card: Reset, or declare and report
    steps:
      - choose: Is it an axle counter that can be reset at this station?
        asks: axle_counter
        options: {no: It cannot be reset here, yes: It is an axle counter inside the station}
        rules: SR 3.68.8
      - when: {axle_counter: yes}
        steps:
          - enter: >-
              Reset it with its own key, together with a second person from operating or S&T. Who is
              that person?
            asks: reset_with
            checks: seen-clear
            type: person
            done: Axle counter reset, together with {value}
            rules: SR 3.68.8
            records: [{diary: "Axle counter for the {gear} reset with {value}, after it was seen clear."}]
          - use: counter
            with: {counts: reset, always: "yes", reason: "reset of the {gear}"}
          - choose: Does the track now show clear?
            asks: gear_tested
            options: {yes: The track shows clear, no: It still shows occupied}
            rules: SR 3.68.8
          - when: {gear_tested: yes}
            steps:
              - hears: [{withdraws: defective, about: "{gear}"}]
              - use: declare
                with: {fault: reset, what: "it showed occupied when empty, and was reset"}
              - use: report
              - confirm: Close the failure. Follow your working rules for the first train after a reset.
                asks: failure_closed
                done: Failure closed; working rules apply to the first train
                rules: SR 3.68.8
                basis: inference
                records: [{closes: failure, about: "{gear}"}]
              - end: The axle counter is reset, and it is in the failure register.
                outcome: restored
      - use: declare
        with: {fault: defective, what: it shows occupied when empty}
  - use: report
    card: Reset, or declare and report
  - when: {track_found: undetected}
    end: Signal no train over that track while the vehicle is there. The failure is open.
    outcome: failure-open
  - choose: Is a train waiting to pass over that track?
    asks: train_waiting
    card: The train and its route
    options: {yes: A train is waiting, no: No train is waiting}
    rules: GR 3.68(1)(c)
  - when: {train_waiting: yes}
    carry_on: pass-train
  - end: The failure is open. Pass each train from the first screen, until it is restored.
    outcome: failure-open
