"""Computational lexicalization (Jacquemin 1994): under which of its words a rule is best indexed."""
