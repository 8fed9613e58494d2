"""Treebanks: reading them, finding heads, and extracting supertags and gold analyses."""
