// The trees of coordination: the conjunction adjoins to the first conjunct and has a slot for the last.

family conjunction: {
  conjoined_s, conjoined_s_comma, conjoined_vp, conjoined_vp_list, conjoined_ap, conjoined_adverb, conjoined_pp
}
family noun_conjunction: { conjoined_np, conjoined_np_list }

features conjunct: [
  head.form=?form & finite|imperative, type=[comp=-, gap=-, wh=?wh, inv=?inv, main=?main, marked=?marked]
]
tree conjoined_s:
  S[][conjunct] { S*[conjunct]  Conj+ @NA  S![conjunct] }
tree conjoined_s_comma:
  S[][conjunct] { S*[conjunct]  ','  Conj+ @NA  S![conjunct] }
// it is late, so go home
tree conjoined_unlike_s:
  S @NA [][same_s] {
    S*[same_s, statement]  ','  Conj+ @NA  S![head.form=imperative, type=[main=+, comp=-, gap=-]]
  }
// hurry up or you will be late
tree conjoined_order:
  S @NA [][order] { S*[order]  Conj+  S![statement, type.comp=-] }

features verb_conjunct: [head=[form=?form, agr=?agr]]
tree conjoined_vp:
  VP[][same_vp] { VP*[same_vp, verb_conjunct]  Conj+  VP![verb_conjunct] }
tree conjoined_vp_list:
  VP[][same_vp] { VP*[same_vp, verb_conjunct]  ','  VP![verb_conjunct]  Conj+  VP![verb_conjunct] }

tree conjoined_ap:
  AP[][same_ap] { AP*[same_ap]  Conj+  AP![wh=-] }
// a big, old house
tree adjective_list:
  AP[][same_ap] { AP*[same_ap]  ','  AP![wh=-] }
// in the morning and in the evening
tree conjoined_pp:
  PP @NA [][wh=-, adverb=-] { PP*[wh=-]  Conj+ @NA  PP![wh=-] }
// slowly and carefully
tree conjoined_adverb:
  Adv @NA [][ungraded] { Adv*[gradable=+]  Conj+ @NA  Adv! }
tree adverb: Adv+

// The conjunction's entry gives the number of the #whole.
features noun_conjunct: [case=?case, wh=-]
features first_noun:    [noun_conjunct, kind=?kind]
features nouns:         [first_noun, pronoun=-]
tree conjoined_np:
  NP#whole[][nouns, reference=bare] { NP*[first_noun]  Conj+ @NA  NP!#last[noun_conjunct] }
tree conjoined_np_list:
  NP#whole[][nouns, reference=list] {
    NP*[first_noun]  ','  NP![noun_conjunct]  Conj+  NP!#last[noun_conjunct]
  }
// apples, (pears, plums and figs)
tree longer_np_list:
  NP @NA [][nouns, agr=?agr, reference=list] {
    NP*[first_noun]  ','  NP![noun_conjunct, agr=?agr, pronoun=-, reference=list]
  }
// apples, pears, and figs
tree serial_comma: Conj @NA { ','  Conj* }

// either tea or coffee
family correlative: { correlative_np, correlative_vp, correlative_ap }
tree correlative_np:
  NP#whole[][nouns, reference=bare] { Conj+ @NA  NP*[first_noun]  Conj+ @NA @head  NP!#last[noun_conjunct] }
tree correlative_vp:
  VP[][same_vp] { Conj+ @NA  VP*[same_vp, verb_conjunct]  Conj+ @NA @head  VP![verb_conjunct] }
tree correlative_ap:
  AP @NA [][same_ap] { Conj+ @NA  AP*[same_ap]  Conj+ @NA @head  AP![wh=-] }
// not only sings but also dances
family additive: { additive_np, additive_vp, additive_ap }
tree additive_np:
  NP @NA [][nouns, reference=bare] {
    Conj @NA { 'not'  Adv+ @NA }  NP*[first_noun]  Conj @NA { 'but'  'also' }  NP![noun_conjunct]
  }
tree additive_vp:
  VP @NA [][same_vp] {
    Conj @NA { 'not'  Adv+ @NA }  VP*[same_vp, verb_conjunct]  Conj @NA { 'but'  'also' }  VP![verb_conjunct]
  }
tree additive_ap:
  AP @NA [][same_ap] { Conj @NA { 'not'  Adv+ @NA }  AP*[same_ap]  Conj @NA { 'but'  'also' }  AP![wh=-] }
// mammals, not fish
tree contrast: NP @NA [][same_np] { NP*[same_np]  ','  Neg+ @NA  NP![object] }
// tennis as well as golf
tree long_conjunction:
  NP @NA [][same_np] { NP*[same_np]  Conj @NA { Adv+ @NA  Adv+ @NA @head  P+ @NA }  NP![object] }
