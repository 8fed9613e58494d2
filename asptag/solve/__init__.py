"""From the packed forest to derivations: bounds, the search, and clingo's solver."""
