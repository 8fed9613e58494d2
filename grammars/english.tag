// A fragment of English, in the manner of XTAG.
//
// A verb's tree has a slot for each of its arguments. Auxiliaries, raising verbs and modifiers adjoin.
// Features keep one reading to one derivation: where a sentence has several, they differ in meaning.
// english.tsv lists what the grammar accepts and what it rejects.

// A sentence is a main clause that is finite or imperative.
start S [head.form=finite|imperative, type=[main=+, comp=-]]

#include 'english/features.tag'        // what the features mean; read this first
#include 'english/clauses.tag'         // the tree families of verbs
#include 'english/phrases.tag'         // the trees of all other words
#include 'english/function-words.tag'
#include 'english/verbs.tag'
#include 'english/nouns.tag'
#include 'english/modifiers.tag'
