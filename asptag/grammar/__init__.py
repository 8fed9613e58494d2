"""Grammars and derivations, independent of any file format and of the parser."""
