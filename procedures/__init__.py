"""What is written down beforehand: stations, flows, rule sets, rule notes and forms."""
