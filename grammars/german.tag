// A fragment of German: verb-second and verb-final clauses, case, scrambling, the perfect, the passive, relative
// clauses and particles, with flat semantics. It is written without commas. german.tsv is its suite.

// A sentence is a statement, with the finite verb second, or a question, with the finite verb first.
start S [order=second|first]

#include 'german/clauses.tag'
#include 'german/phrases.tag'
#include 'german/verbs.tag'
#include 'german/nouns.tag'
#include 'german/words.tag'
