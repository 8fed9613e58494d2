// The trees of auxiliaries and of negation. An auxiliary's entry says what form its #complement has.

family auxiliary: { auxiliary, inverted_auxiliary }
// John will sleep
tree auxiliary:
  VP[][head=?verb, layer=outer] { Aux+[head=?verb & [aux=be|have|do|modal]]  VP*#complement }
// will John sleep
tree inverted_auxiliary:
  S[][head=?verb, type=[wh=-, inv=+, comp=-, gap=?gap, main=?free]] {
    Aux+[head=?verb & [form=finite, agr=?agr, free=?free]]
    S*#complement[head.agr=?agr, type=[wh=-, inv=-, comp=-, gap=?gap & -|+]]
  }
// John seems to sleep: the subject is an argument of "sleep" alone
tree raising:
  VP[][verb] { V+[verb]  VP @SA(not_before_to) { To { 'to' } VP*[bare_verb] } }
// John is supposed to sleep
tree passive_raising:
  VP[][passive] { V+[passive]  VP @SA(not_before_to) { To { 'to' } VP*[bare_verb] } }
// John turns out to be happy
tree particle_raising:
  VP[][verb] { V+[verb]  Prt+  VP @SA(not_before_to) { To { 'to' } VP*[bare_verb] } }
// John gets arrested
tree passive_auxiliary:
  VP[][verb, layer=outer] { V+[verb]  VP*[head=[form=passive, aux=-]] }
// John had better sleep
tree two_word_modal:
  VP[][head=[form=finite, aux=modal], layer=outer] { Aux+ @NA  Adv+ @NA  VP*[bare_verb] }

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
  VP @NA { Neg+  VP*[head.form=infinitive] }

// ---- An auxiliary whose verb is understood.

features finite_auxiliary: [head=?verb & [form=finite, agr=?agr, free=+]]
features elliptical:       [head=?verb, type=[wh=-, inv=-, comp=-, gap=-, marked=-, elided=+]]
features personal:         [subject, wh=-, pronoun=+, kind=animate|thing]

family ellipsis: { ellipsis, ellipsis_after_noun, echo, tag_question }
// (yes,) I can; (no,) I am not
tree ellipsis:
  S[][elliptical] {
    NP![personal]  VP @SA(after_ellipsis) [][head.aux=elided] { Aux+[finite_auxiliary]  VP @SA(not) { ε } }
  }
// (taller than) Bill is: the silent verb costs a node, so "saw the trash can" has no clause in it
tree ellipsis_after_noun:
  S[][elliptical] {
    NP![subject, wh=-, pronoun=-]
    VP @SA(after_ellipsis) [][head.aux=elided] { Aux+[finite_auxiliary]  VP @SA(not) { V! } }
  }
// (and) Mary can too
tree after_ellipsis: VP @NA { VP*[head.aux=elided]  Adv+ @NA }
// so did Mary, neither can I
tree echo:
  S @NA [][elliptical] { Conj!  Aux+[finite_auxiliary]  NP![subject, wh=-] }
tree echoing: Conj+ @NA
// it is cold, isn't it
tree tag_question:
  S @NA [][same_s] { S*[same_s, type=[wh=-, inv=-]]  ','  S @NA { Aux+[finite_auxiliary]  NP![personal] } }
