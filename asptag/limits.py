"""The stated limits, which make a refusal quick and clear."""

SENTENCE_LENGTH = 1000
"""Tokens in a sentence."""

TREE_DEPTH = 100
"""Levels in an elementary tree."""

TREE_SIZE = 500
"""Nodes in an elementary tree."""

FEATURE_NESTING = 50
"""Levels in a feature structure, as written in a grammar."""

INCLUDE_DEPTH = 50
"""Levels of `#include`."""

STATE_SIZE = 5000
"""Values in the features of one chart item."""

WORDLESS_GROWTH = 30
"""The same for each token, and for ten more, where only features can break a cycle of trees with no word."""

WORDLESS_STATES = 100_000
"""Unifications in one sentence, where only features can break a cycle of trees with no word."""

STRUCTURE_SIZE = 10_000
"""Values in a feature structure of a `.tag` file, once its bundles are written out."""

TREEBANK_DEPTH = 200
"""Levels in a treebank's tree."""

MODEL_SIZE = 1 << 30
"""Bytes in a trained model, unpacked."""

WORD_CHOICES = 1000
"""Ways to choose the fixed words of one XMG tree, each of which becomes a tree."""

POLARITY_ARCS = 200_000
"""Arcs that are tried for a polarity automaton. A filter then does without it."""

DESCRIPTION_SIZE = 200
"""Nodes in a tree description."""

DESCRIPTION_CONFLICTS = 500_000
"""Conflicts that the solver may meet in a few tree descriptions."""

CLASS_DEPTH = 60
"""Levels of classes that use each other."""

CLASS_STEPS = 5_000_000
"""Statements that are run for one class of a metagrammar, in all its alternatives."""

CLASS_DESCRIPTIONS = 50_000
"""Descriptions that one class may have."""

CLASS_TREES = 50_000
"""Trees that one class may give."""
