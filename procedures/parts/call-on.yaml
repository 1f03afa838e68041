# All that must hold before a calling-on signal is taken off, and one try of it.
card: Before taking the signal OFF
steps:
  - with: {way: calling-on}
    steps:
      - {use: prepare-route, when: {route.calling_on: yes}}
      - use: clamp-ends
      - {use: line-clear, when: {route.must_look: yes}}
      - use: points-set
      - use: gates
      - use: train-stopped
      - use: line-clear
      - use: other-trains
      - use: calling-on
