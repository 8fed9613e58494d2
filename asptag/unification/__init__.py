"""Unification of feature structures."""
