"""Learning rankings from examples, and scoring grammars and models against treebanks."""
