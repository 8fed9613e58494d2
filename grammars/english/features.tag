// The features, and the bundles of them that the trees and the words share.
//
// On V, VP and S, `head` describes the highest verb:
//   form   finite, base, ing, perfect, passive, infinitive, imperative or subjunctive; gapped in "(easy to) please"
//   agr    the subject that it wants: 1sg, 2sg, 3sg or pl
//   aux    be, have, do or modal; - for a main verb; elided on the VP of "I can"
//   neg    + under "not"
//   if     - if a clause with "if" is its complement, and never a condition
//   free   - for a contraction such as "'s", which needs a word before it and its complement after it
//   goal   - if it takes no clause of purpose
// On S, `type` describes the clause:
//   wh     + if it starts with a question word
//   inv    + if an auxiliary stands before the subject
//   comp   + if it starts with "that" or "whether"
//   gap    + if something was extracted from it, subject if that was its own subject, compared in
//          "(than) I expected", else -
//   main   - if it cannot stand alone, like "what John saw"
//   marked - if nothing at its start marks it as subordinate, as "that", "what" and "to" do
//   moved  - if its subject comes first
//   elided + if its verb is left out, as in "I can"
// On VP:
//   layer  outer above an auxiliary or a preverbal adverb. Modifiers on the right need the core, so "will
//          sleep here" has one derivation and not two.
//   alone  + until a modifier has adjoined
//   opens  + at the start of an order
// On NP: agr, case (nom, acc, role, or loc for "where"), pronoun, and
//   wh         + for a question word; relative for "whose dog" in a relative clause
//   kind       animate, place, thing, time (numbers too), deictic ("tomorrow"), action (a gerund or a clause), or
//              role ("captain", with no determiner)
//   reference  definite, indefinite, compared ("more"), possessed, bare, proper, or list ("A, B and C")
//   determiner + for a determiner with no noun
//   verbal     + for a bare noun that is also a verb
//   infinitive - if it takes no relative infinitive by adjunction
// On V: tense (past), by which an irregular form takes the place of the one in -ed.
// On P: favours (verb or noun), if its phrase prefers to modify one of them. On PP: adverb (+ for "here").
// On N: agr, kind, bare (+ if it needs no determiner), counted (+ after a number), and layer (outer above an
// adjective).
// On A, AP and Adv: gradable, and degree (plain, comparative, superlative, equative, excessive or resultative).
// On AP: attributive (+ before a noun), participle, and wh (gap for "proud of" with no object).
// On Rel: overt, and host (the agr of the modified noun).

// ---- Clauses. A bundle's variables are those of the tree that uses it.

// The verb passes its head to the bottom of VP, and the top of VP passes one to S. The two are the same
// until an auxiliary adjoins between them.
features verb:      [head=?verb & [form=finite|base|ing|perfect, aux=-], alone=+, recipient=?recipient]
features passive:   [head=?verb & [form=passive, aux=-], alone=+]
features copula:    [head=?verb & [aux=be], alone=+]
features predicate: [head=?clause & [agr=?agr, form=finite|base|ing|perfect|passive]]
features clause:    [head=?clause, type=[wh=?wh, marked=?wh, moved=-, inv=-, comp=-, gap=-]]
features inverted:  [head=?verb & [free=?free], type=[wh=-, inv=+, comp=-, gap=-, main=?free]]

features subject:   [case=nom, agr=?agr, wh=?wh & +|-]
features object:    [case=acc, wh=-, kind=animate|place|thing|time]
// The first of two objects. It is never "some" or "this", which belong with the noun that follows.
features recipient: [object, kind=?recipient & animate|place|thing, determiner=-]
// The object of a preposition may be a gerund too.
features oblique:   [case=acc, wh=-]
// What follows the copula. A participle there is read as a passive, even if it is an adjective too.
features attribute: [case=acc|role, wh=-, kind=animate|place|thing|time|deictic|role, subordinate, participle=-]
features role:      [case=role, agr=3sg, wh=-, pronoun=-, kind=role]

features order:     [head.form=imperative, type=[wh=-, inv=-, comp=-, gap=-]]
features ordered:   [head=[form=base|imperative, aux=-|be|do, neg=-], opens=+]

// Clauses as complements.
features statement:   [head.form=finite, type=[wh=-, inv=-, gap=-]]
features indirect:    [head.form=finite, type=[wh=+, inv=-, gap=-]]
features finite_clause: [head.form=finite, type=[inv=-, gap=-]]
features infinitive:  [head.form=infinitive, type=[wh=-, inv=-, comp=-, gap=-]]
features subordinate: [head.form=finite|infinitive, type=[marked=+, inv=-, gap=-]]
features bare_verb:   [head.form=base]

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
// A verb phrase whose filler is in another tree.
features gapped_verb:       [head=[form=gapped, aux=-]]
// The relative pronoun of a subject. "who" agrees as its host does, and "whose dogs" does not.
features relative_subject:  [case=nom, host=?number, agr=?agr]

// ---- Modifiers. What the foot has, the root has too.

features same_np:   [agr=?number, case=?case, wh=?question, pronoun=-, kind=?kind, reference=?reference]
features same_n:    [agr=?number, bare=?bare, kind=?kind]
features same_vp:   [head=?head]
features same_s:    [head=?head & [form=finite|imperative], type=?type & [comp=-, gap=-]]
features same_ap:   [wh=-, degree=?degree]

// ---- The forms of words.

features base:               [head.form=base]
features present:            [head=[form=finite, agr=1sg|2sg|pl]]
features third:              [head=[form=finite, agr=3sg]]
features past:               [head.form=finite, tense=past]
features participle:         [head.form=perfect|passive, tense=past]
features past_or_participle: [head.form=finite|perfect|passive, tense=past]
features ed:                 [past_or_participle]
features clitic:             [head.free=-]
features ing:                [head.form=ing]

// After "want" and its like, an infinitive is the complement, and is not read as "in order to".
features no_purpose:         [head.goal=-]
// After "ask" and its like, "if" means "whether".
features no_condition:       [head.if=-]
// The first of its two objects is animate, so "bought the train tickets" has only one.
features to_person:          [recipient=animate]

features singular: [agr=3sg, bare=-, plain, counted=-]
features plural:   [agr=pl, bare=+, plain, counted=-]
features mass:     [agr=3sg, bare=+, plain, counted=-]
features animate:  [kind=animate]
features place:    [kind=place]
features thing:    [kind=thing]
// A mass noun that is also a verb.
features verbal:   [verbal=+]

features plain:    [degree=plain]
features er:       [degree=comparative]
features est:      [degree=superlative]
features ungraded: [plain, gradable=-]
