"""From the packed forest to derivations: clingo's solver, the preferences and the user's rules."""
