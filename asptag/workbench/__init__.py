"""Tools for people who write grammars: why, check, test, show and the shell."""
