"""The second pass: the selected trees become facts, and clingo's grounder leaves the packed forest."""
