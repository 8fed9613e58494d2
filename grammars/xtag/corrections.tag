// Corrections and additions to the XTAG English grammar, release 5.46. asptag lays them over the published
// files unless it is given --as-published. docs/xtag.md summarises them.
//
// New trees are named in XTAG's manner: α is initial and β auxiliary, the anchor is in capitals, and nx, vx,
// px and ax are phrases. Their nodes have XTAG's names, so that XTAG's entries can constrain them.

// "Will you sleep" starts with the modal, and not only with the name.
option first_word_in_both_cases

#include 'features.tag'
#include 'morphology.tag'
#include 'nouns.tag'
#include 'copula.tag'
#include 'verbs.tag'
#include 'clauses.tag'
#include 'modifiers.tag'
#include 'coordination.tag'
#include 'punctuation.tag'
