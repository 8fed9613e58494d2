// A grammar of everyday English, in the manner of XTAG.
//
// A verb's tree has a slot for each of its arguments. Auxiliaries, raising verbs and modifiers adjoin.
// Features keep one reading to one derivation: where a sentence has several, they differ in meaning.
// english.tsv lists what the grammar accepts and what it rejects.

// A sentence is a main clause that is finite or imperative.
start S [head.form=finite|imperative, type=[main=+, comp=-]]

// "Mark" may start a name or an order, and "Bush" is tried as a name if it is no bush.
option first_word_in_both_cases

// What the features mean; read this first.
#include 'english/features.tag'

// ---- The tree families of verbs: one for each kind of complement. Every family has these five trees:
//
//   NAME              a statement, or a question about the subject
//   NAME_vp           no subject: for infinitives, and for the second of two conjoined verb phrases
//   NAME_relative     a relative clause on the subject
//   NAME_imperative
//   NAME_wh_subject   a question about the subject of a subordinate clause
//
// To these it adds its passives and its extractions.

#include 'english/classes.tag'
#include 'english/families/clauses.tag'
#include 'english/families/copula.tag'
#include 'english/families/infinitives.tag'
#include 'english/families/objects.tag'
#include 'english/families/particles.tag'
#include 'english/families/prepositions.tag'
#include 'english/families/small-clauses.tag'

// ---- The trees of all other words.

#include 'english/phrases/adjectives.tag'
#include 'english/phrases/adverbs.tag'
#include 'english/phrases/auxiliaries.tag'
#include 'english/phrases/conversation.tag'
#include 'english/phrases/coordination.tag'
#include 'english/phrases/determiners.tag'
#include 'english/phrases/nouns.tag'
#include 'english/phrases/prepositions.tag'
#include 'english/phrases/relatives.tag'
#include 'english/phrases/silent.tag'
#include 'english/phrases/subordination.tag'

// ---- Function words and adverbs.

#include 'english/function-words/auxiliaries.tag'
#include 'english/function-words/conjunctions.tag'
#include 'english/function-words/conversation.tag'
#include 'english/function-words/determiners.tag'
#include 'english/function-words/numbers.tag'
#include 'english/function-words/prepositions.tag'
#include 'english/function-words/pronouns.tag'
#include 'english/adverbs/degree.tag'
#include 'english/adverbs/manner.tag'
#include 'english/adverbs/other.tag'
#include 'english/adverbs/time.tag'

// ---- Verbs, nouns and adjectives. A lemma's forms are written once, and serve all of its entries. A lemma
// with no entry takes the default of its class. A literal in parentheses is a further anchor. Weights mark a
// reading as likely or unlikely; they change no count, and only matter to `--prefer weights`.

#include 'english/paradigms.tag'
#include 'english/verbs/feeling.tag'
#include 'english/verbs/handling.tag'
#include 'english/verbs/happening.tag'
#include 'english/verbs/having.tag'
#include 'english/verbs/housework.tag'
#include 'english/verbs/living.tag'
#include 'english/verbs/making.tag'
#include 'english/verbs/motion.tag'
#include 'english/verbs/saying.tag'
#include 'english/verbs/thinking.tag'

default N: <noun> [kind=animate|place|thing]
default N: compound @weight(-1)
default Time: <noun> [kind=time]
default Time: compound @weight(-1)
#include 'english/nouns/amounts.tag'
#include 'english/nouns/animals.tag'
#include 'english/nouns/compounds.tag'
#include 'english/nouns/feelings.tag'
#include 'english/nouns/food.tag'
#include 'english/nouns/home.tag'
#include 'english/nouns/names.tag'
#include 'english/nouns/nature.tag'
#include 'english/nouns/notions.tag'
#include 'english/nouns/occupations.tag'
#include 'english/nouns/people.tag'
#include 'english/nouns/places.tag'
#include 'english/nouns/school.tag'
#include 'english/nouns/times.tag'
#include 'english/nouns/town.tag'

default A: <adjective>
#include 'english/adjectives/judgements.tag'
#include 'english/adjectives/kinds.tag'
#include 'english/adjectives/properties.tag'
#include 'english/adjectives/qualities.tag'
