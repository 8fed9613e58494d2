"""Meanings: unifying frames under a type hierarchy, on a whole forest and in a single derivation."""
