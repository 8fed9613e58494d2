"""What is wrong with a grammar, or suspect. `findings.check` is the way in."""
