"""The railway's own rules. `judge` decides whether a train may move, and knows no run or step."""
