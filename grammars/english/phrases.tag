// The trees of nouns, auxiliaries, modifiers and conjunctions.

// ---- Noun phrases. The determiner fills a slot, adjectives adjoin to N, and what follows the noun adjoins
// to NP. So no two of them compete for a node, and their order of attachment adds no derivations.

tree name:    NP+[][wh=-, pronoun=-]
tree pronoun: NP+[][pronoun=+]

family noun: { noun, bare_noun, noun_of, bare_noun_of }
// the dog
tree noun:
  NP[][agr=?agr, wh=?wh, pronoun=-] { D![agr=?agr, wh=?wh]  N+[agr=?agr] }
// dogs, water
tree bare_noun:
  NP[][agr=?agr, wh=-, pronoun=-] { N+[agr=?agr, bare=+] }
// the organizer of the demonstration: "of" brings an argument, so a name cannot take it
tree noun_of:
  NP[][agr=?agr, wh=?wh, pronoun=-] { D![agr=?agr, wh=?wh]  N+[agr=?agr]  PP { P { 'of' } NP![object] } }
// pictures of Mary
tree bare_noun_of:
  NP[][agr=?agr, wh=-, pronoun=-] { N+[agr=?agr, bare=+]  PP { P { 'of' } NP![object] } }

tree determiner: D+
// how many dogs
tree two_word_determiner:
  D[][agr=pl, wh=+, definite=-] { Deg+  D+ @NA @head }
// one of the dogs
tree partitive:
  NP[][agr=?agr, wh=-, pronoun=-] { D+ @NA [agr=?agr]  PP { P { 'of' } NP![object, agr=pl] } }
// all the dogs
tree predeterminer:
  D[][agr=pl, wh=-, definite=-] { D+ @NA  D*[agr=pl, definite=+] }
// John's dog
tree possessive:
  D[][wh=?wh, definite=+] { NP![wh=?wh, pronoun=-]  Poss+ }
// two dogs
tree numeral:
  N[][plural] { Num+  N*[agr=pl] }
// fruit flies
tree compound:
  N[][same_n] { N+ @NA [agr=3sg]  N*[same_n] }

// ---- Adjectives.

family adjective: { attributive, predicative }
// a happy dog
tree attributive:
  N[][same_n] { AP { A+ }  N*[same_n] }
// is happy
tree predicative:
  AP[][wh=-] { A+ }
// is proud of Mary, is bigger than Mary
tree predicative_with_pp:
  AP[][wh=-] { A+  PP { P+ NP![object] } }
// is eager to leave
tree predicative_control:
  AP[][wh=-] { A+  S @NA { NP @NA { PRO @empty }  VP @NA { To { 'to' } VP![bare_verb] } } }
// how is John
tree adjective_question: AP+[][wh=+]

family degree: { degree_of_adjective, degree_of_adverb }
tree degree_of_adjective: A   { Deg+  A*[gradable=+] }
tree degree_of_adverb:    Adv { Deg+  Adv*[gradable=+] }

// ---- Prepositions. A phrase modifies a VP or an NP, so k of them after an object attach in Catalan(k+1) ways.

family preposition: { pp_on_verb, pp_on_noun, pp, pp_first, pp_first_comma }
// saw it with a telescope
tree pp_on_verb:
  VP[][same_vp] { VP*#modified[same_vp, layer=core]  PP { P+ NP![object] } }
// the man with a telescope
tree pp_on_noun:
  NP[][same_np] { NP*[same_np]  PP { P+ NP![object] } }
// is in the park
tree pp:
  PP[][wh=-] { P+ NP![object] }
// in the park John sleeps
tree pp_first:
  S[][same_s] { PP { P+ NP![object] }  S*[same_s] }
tree pp_first_comma:
  S[][same_s] { PP { P+ NP![object] }  ','  S*[same_s] }
// was seen by John: one tree for the passives of every family
tree agent:
  VP[][same_vp] { VP*[same_vp, head.form=passive, layer=core]  PP { P+ NP![object] } }
// is here
tree place: PP+

// ---- Adverbs.

family manner_adverb:    { adverb_before, adverb_after }
family frequency_adverb: { adverb_before, adverb_after_copula }
family sentence_adverb:  { adverb_first, adverb_first_comma, adverb_after }

tree adverb_before:       VP[][same_vp, layer=outer] { Adv+  VP*[same_vp] }
tree adverb_after:        VP[][same_vp] { VP*[same_vp, layer=core]  Adv+ }
tree adverb_after_copula: V[][copula] { V*[copula, head.form=finite]  Adv+ }
tree adverb_first:        S[][same_s] { Adv+  S*[same_s] }
tree adverb_first_comma:  S[][same_s] { Adv+  ','  S*[same_s] }
// left last week
family time_phrase: { time_after, time_first }
tree time_after: VP[][same_vp] { VP*[same_vp, layer=core]  NP @NA { D+ @NA  N+ @NA @head } }
tree time_first: S[][same_s] { NP @NA { D+ @NA  N+ @NA @head }  S*[same_s] }
// why does John sleep
tree adverb_question:
  S[][question] { Adv+ @NA  S*[head.form=finite, type=[wh=-, inv=?inv, comp=-, gap=-]] }

// ---- Auxiliaries. Each one's entry says what form its #complement has.

family auxiliary: { auxiliary, inverted_auxiliary }
// John will sleep
tree auxiliary:
  VP[][head=?verb, layer=outer] { Aux+[head=?verb & [aux=be|have|do|modal]]  VP*#complement }
// will John sleep
tree inverted_auxiliary:
  S[][head=?verb, type=[wh=-, inv=+, comp=-, gap=?gap]] {
    Aux+[head=?verb & [form=finite, agr=?agr]]
    S*#complement[head.agr=?agr, type=[wh=-, inv=-, comp=-, gap=?gap & -|+]]
  }
// John seems to sleep: the subject is an argument of "sleep" alone
tree raising:
  VP[][verb] { V+[verb]  VP @NA { To { 'to' } VP*[bare_verb] } }

family negation: { not, not_after_copula, not_before_to }
// does not sleep: only before a verb that is not finite, which is what calls for "do"
tree not:
  VP[][head=[form=?form, aux=?aux, neg=+], layer=outer] {
    Neg+  VP*[head=[form=?form & base|ing|perfect|passive, aux=?aux, neg=-]]
  }
// is not happy
tree not_after_copula:
  V[][copula, negated=+] { V*[copula, head.form=finite, negated=-]  Neg+ }
// tries not to sleep
tree not_before_to:
  To @NA { Neg+  To* }

// ---- Clauses within clauses.

// that John sleeps. It cannot precede a subject's gap: *who do you think that sleeps
tree complementizer:
  S[][head=?head, type=[wh=-, inv=-, comp=+, gap=?gap]] {
    Comp+  S*[head=?head & [form=finite], type=[wh=-, inv=-, comp=-, gap=?gap & -|+]]
  }
// whether John sleeps
tree question_complementizer:
  S[][indirect, type.comp=+] { Comp+  S*[statement, type.comp=-] }
tree relative_pronoun: Rel+

family subordinator: { clause_after, clause_first, clause_first_comma }
// sleeps because Mary sings
tree clause_after:
  VP[][same_vp] { VP*[same_vp, layer=core]  S @NA { Comp+ S![statement, type.comp=-] } }
// if Mary sings John sleeps
tree clause_first:
  S[][same_s] { S @NA { Comp+ S![statement, type.comp=-] }  S*[same_s] }
tree clause_first_comma:
  S[][same_s] { S @NA { Comp+ S![statement, type.comp=-] }  ','  S*[same_s] }

family purpose: { purpose_after, purpose_first }
// works to buy a house
tree purpose_after:
  VP[][same_vp] {
    VP*[same_vp, head.goal=+, layer=core]  S @NA { NP @NA { PRO @empty }  VP @NA { To+ VP![bare_verb] } }
  }
// to be honest, he prefers his daughter
tree purpose_first:
  S[][same_s] { S @NA { NP @NA { PRO @empty }  VP @NA { To+ VP![bare_verb] } }  ','  S*[same_s] }

// ---- Coordination: the conjunction adjoins to the first conjunct and has a slot for the last.

family conjunction: { conjoined_s, conjoined_s_comma, conjoined_vp, conjoined_ap }
family noun_conjunction: { conjoined_np, conjoined_np_list }

features conjunct: [head.form=?form & finite|imperative, type=[comp=-, gap=-, wh=?wh, inv=?inv, main=?main]]
tree conjoined_s:
  S[][conjunct] { S*[conjunct]  Conj+  S![conjunct] }
tree conjoined_s_comma:
  S[][conjunct] { S*[conjunct]  ','  Conj+  S![conjunct] }
tree conjoined_vp:
  VP[][same_vp] { VP*[same_vp, head=[form=?form, agr=?agr]]  Conj+  VP![head=[form=?form, agr=?agr]] }
tree conjoined_ap:
  AP[][wh=-] { AP*[wh=-]  Conj+  AP![wh=-] }

// The conjunction's entry gives the number of the #whole.
features noun_conjunct: [case=?case, wh=-]
tree conjoined_np:
  NP#whole[][noun_conjunct, pronoun=-] { NP*[noun_conjunct]  Conj+  NP!#last[noun_conjunct] }
tree conjoined_np_list:
  NP#whole[][noun_conjunct, pronoun=-] {
    NP*[noun_conjunct]  ','  NP![noun_conjunct]  Conj+  NP!#last[noun_conjunct]
  }
