"""Scoring grammars and models against treebanks."""
