"""asptag: a parser for Lexicalized Tree-Adjoining Grammar, written as a logic program."""
