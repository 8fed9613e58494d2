"""Computational lexicalization (Jacquemin 1994): choosing the word under which each rule is indexed."""
