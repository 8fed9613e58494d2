// The features, and the bundles of them that the trees and the words share.
//
// On V, VP and S, `head` describes the highest verb:
//   form   finite, base, ing, perfect, passive, infinitive or imperative
//   agr    the subject that it wants: 1sg, 2sg, 3sg or pl
//   aux    be, have, do or modal; - for a main verb
//   neg    + under "not"
//   goal   - if it takes no clause of purpose
// On S, `type` describes the clause:
//   wh     + if it starts with a question word
//   inv    + if an auxiliary stands before the subject
//   comp   + if it starts with "that" or "whether"
//   gap    + if something was extracted from it, subject if that was its own subject, else -
//   main   - if it cannot stand alone, like "what John saw"
// On VP, `layer` is outer above an auxiliary or a preverbal adverb. Modifiers on the right need the core,
// so "will sleep here" has one derivation and not two.
// On NP: agr, case (nom or acc), wh, and pronoun. On N: agr, and bare (+ if it needs no determiner).

// ---- Clauses. A bundle's variables are those of the tree that uses it.

// The verb passes its head to the bottom of VP, and the top of VP passes one to S. The two are the same
// until an auxiliary adjoins between them.
features verb:      [head=?verb & [form=finite|base|ing|perfect, aux=-]]
features passive:   [head=?verb & [form=passive, aux=-]]
features copula:    [head=?verb & [aux=be]]
features predicate: [head=?clause & [agr=?agr, form=finite|base|ing|perfect|passive]]
features clause:    [head=?clause, type=[wh=?wh, inv=-, comp=-, gap=-]]

features subject:   [case=nom, agr=?agr, wh=?wh]
features object:    [case=acc, wh=-]

features order:     [head.form=imperative, type=[wh=-, inv=-, comp=-, gap=-]]
features ordered:   [head=[form=base|imperative, aux=-|be|do, neg=-]]

// Clauses as complements.
features statement: [head.form=finite, type=[wh=-, inv=-, gap=-]]
features indirect:  [head.form=finite, type=[wh=+, inv=-, gap=-]]
features bare_verb: [head.form=base]

// ---- Extraction. Filler and gap are in one tree, and verbs such as "think" adjoin between them.

// The whole question: it can stand alone just when it is inverted.
features question:  [head.form=finite, type=[wh=+, inv=?inv, main=?inv, comp=-, gap=-]]
// The top of the clause that follows the filler.
features asked:     [head.form=finite, type=[inv=?inv, comp=-, gap=+]]
features relative:  [head.form=finite, type=[inv=-, comp=-, gap=+|subject]]
// The bottom of that clause.
features gapped:            [head=?clause, type=[wh=?wh & -, inv=-, comp=-, gap=+]]
features gapped_subject:    [head=?clause, type=[wh=-, inv=-, comp=-, gap=subject]]
features gapped_infinitive: [head.form=infinitive, type=[wh=-, inv=-, comp=-, gap=+]]

// ---- Modifiers. What the foot has, the root has too.

features same_np:   [agr=?number, case=?case, wh=?question, pronoun=-]
features same_n:    [agr=?number, bare=?bare]
features same_vp:   [head=?head]
features same_s:    [head=?head & [form=finite|imperative], type=?type & [comp=-, gap=-]]

// ---- The forms of words.

features base:               [head.form=base]
features present:            [head=[form=finite, agr=1sg|2sg|pl]]
features third:              [head=[form=finite, agr=3sg]]
features past:               [head.form=finite]
features participle:         [head.form=perfect|passive]
features past_or_participle: [head.form=finite|perfect|passive]
features ing:                [head.form=ing]

// After "want" and its like, an infinitive is the complement, and is not read as "in order to".
features no_purpose:         [head.goal=-]

features singular: [agr=3sg, bare=-]
features plural:   [agr=pl, bare=+]
features mass:     [agr=3sg, bare=+]
