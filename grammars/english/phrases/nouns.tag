// The trees of noun phrases. The determiner fills a slot, adjectives adjoin to N, and what follows the noun
// adjoins to NP. So no two of them compete for a node, and their order of attachment adds no derivations.

// ---- Names and pronouns.

features proper: [wh=-, pronoun=-, kind=animate|place|thing, reference=proper]
tree name:    NP+[][proper]
tree pronoun: NP+[][pronoun=+, kind=animate|place|thing]
// (until) tomorrow. It is no verb's object, or it would rival the adverb.
features deictic: [agr=3sg, wh=-, pronoun=-, kind=deictic, reference=proper]
tree deictic: NP+[][deictic]
// (near) here: of the kind that only a preposition takes
tree deictic_place: NP+[][action, case=acc]
// each other, how much
tree two_word_pronoun: NP @NA [][pronoun=+] { D+ @NA  N+ @NA @head }
// Mary Smith
tree surname: NP[][proper, agr=3sg] { NP*[proper]  NP+ @NA }
// my friend Tom
tree name_in_apposition:
  NP[][same_np] { NP*[same_np, agr=3sg, animate, reference=possessed]  NP+ @NA }
// Mr. Smith
tree title:   NP @NA [][proper, agr=3sg] { N+ @NA  NP*[proper] }
// little Tom, ancient Rome
tree epithet: NP @NA [][proper, agr=?agr] { A+ @NA  NP*[proper, agr=?agr] }
// John himself
tree emphatic: NP @NA [][same_np] { NP*[same_np, case=nom]  NP+ @NA }
// New York, the United States
tree two_word_name: NP[][proper, ?first] { N+ @NA [?first]  N+ @NA @head }
tree two_word_name_with_article: NP[][proper] { D @NA { 'the' }  N+ @NA  N+ @NA @head }
// the Thames
tree name_with_article: NP[][proper, agr=3sg] { D @NA { 'the' }  NP+ @NA }

features some_or_other: [agr=3sg, wh=-, pronoun=-, reference=indefinite, kind=?kind]
family quantifier: { quantifier, quantifier_with_adjective }
// someone: unlike a pronoun, it takes modifiers
tree quantifier: NP+[][some_or_other]
// someone else, what else
tree else: NP @NA [][?phrase] { NP*[?phrase, reference=indefinite]  A+ @NA }
// something new
tree quantifier_with_adjective: NP[][some_or_other] { N+ @NA [kind=?kind]  AP![wh=-] }

// ---- Nouns.

features head_noun:  [agr=?agr, kind=?kind, degree=?degree, counted=?counted, bare=?bare]
features determiner: [agr=?agr, wh=?wh, reference=?reference, bare=?bare, kind=?kind]
features determined: [head_noun, determiner, pronoun=-]
features bare:       [head_noun, wh=-, pronoun=-, reference=bare]
features like_a_verb: [verbal=?verbal, participle=?participle]

family noun: { noun, bare_noun, noun_of, bare_noun_of, conjoined_noun }
// the dog
tree noun:
  NP[][determined] { D![determiner]  N+[head_noun] }
// dogs, water
tree bare_noun:
  NP[][bare, like_a_verb] { N+[head_noun, bare=+, like_a_verb] }
// the organizer of the demonstration: "of" brings an argument, so a name cannot take it
tree noun_of:
  NP[][determined] { D![determiner]  N+[head_noun]  PP { P { 'of' } NP![oblique] } }
// pictures of Mary
tree bare_noun_of:
  NP[][bare] { N+[head_noun, bare=+]  PP { P { 'of' } NP![oblique] } }
// (my) mother and father: two nouns of a kind share a determiner
tree conjoined_noun:
  N @NA [][agr=pl, bare=-, kind=?kind] { N*[same_n]  Conj @NA { 'and' }  N+ @NA @head [same_n] }

family noun_with_pp: { noun_with_pp, bare_noun_with_pp }
// the way to the station
tree noun_with_pp:
  NP[][determined] { D![determiner]  N+[head_noun]  PP { P+ NP![oblique] } }
tree bare_noun_with_pp:
  NP[][bare] { N+[head_noun, bare=+]  PP { P+ NP![oblique] } }

family noun_with_clause: { noun_with_clause, bare_noun_with_clause }
// the fact that John left, a chance to win
tree noun_with_clause:
  NP[][determined] { D![determiner]  N+[head_noun]  S!#clause[subordinate, type.wh=-] }
tree bare_noun_with_clause:
  NP[][bare] { N+[head_noun, bare=+]  S!#clause[subordinate, type.wh=-] }
// no idea what John wants
tree noun_with_question:
  NP[][determined] { D![determiner]  N+[head_noun]  S![indirect] }

// (is) captain, (made him) captain of the team
family role_noun: { role_noun, role_noun_of }
tree role_noun:    NP @NA [][role, reference=bare] { N+ @NA }
tree role_noun_of: NP @NA [][role, reference=definite] { N+ @NA  PP { P { 'of' } NP![object] } }
// the rich: its silent noun costs a node, so "the old train stops" is about a train
tree adjective_as_noun:
  NP[][agr=pl, wh=-, pronoun=-, animate, reference=definite] { D![wh=-, reference=definite, agr=pl]  A+ @NA  N! }
// the first to arrive
tree ordinal_with_infinitive:
  NP @NA [][wh=-, pronoun=-, thing, reference=definite] { D @NA { 'the' }  A+ @NA  S![infinitive] }
// the same as yours
tree the_same:
  NP @NA [][wh=-, pronoun=+, thing] { D @NA { 'the' }  A+ @NA  PP { P { 'as' } NP![oblique] } }

// (what) kind of car: here a count noun needs no determiner of its own
tree kind_of:
  N[][agr=?agr, bare=?bare, kind=?kind, layer=outer] {
    N+ @NA [agr=?agr, bare=?bare]  PP @NA { P { 'of' } N*[agr=3sg, bare=-, kind=?kind] }
  }
// fruit flies
tree compound:
  N[][same_n] { N+ @NA [agr=3sg]  N*[same_n, layer=core] }
// ice cream: both words anchor one tree, as in an idiom
family fixed_compound: { fixed_compound, bare_fixed_compound }
tree fixed_compound:
  NP[][determined] { D![determiner]  N[head_noun][?noun] { N+ @NA #first  N+ @NA @head [?noun] } }
tree bare_fixed_compound:
  NP[][bare] { N[head_noun, bare=+][?noun] { N+ @NA #first  N+ @NA @head [?noun] } }
