// The trees of adjectives, and of degree and comparison.

features graded: [degree=?degree]

family adjective: { attributive, predicative, superlative }
// a happy dog
tree attributive:
  N[][same_n, graded, layer=outer] { AP[attributive=+] { A+[graded] }  N*[same_n] }
// is happy
tree predicative:
  AP[][same_ap, participle=?participle] { A+[graded, participle=?participle] }
// is the happiest
tree superlative:
  NP[][wh=-, pronoun=-, kind=thing, reference=definite] {
    D![wh=-, reference=definite|possessed]  A+[degree=superlative]  N!
  }
family adjective_with_pp: { predicative_with_pp, predicative_stranded }
// is proud of Mary
tree predicative_with_pp:
  AP[][same_ap] { A+[graded]  PP { P+ NP![oblique] } }
// (what is John) proud of
tree predicative_stranded:
  AP @NA [][wh=gap] { A+  P+ @NA }
// is eager to leave
tree predicative_control:
  AP[][same_ap] {
    A+[graded]  S @NA { NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } }
  }
// is eager to please: only here does that verb lack its object
tree predicative_with_verb:
  AP[][same_ap] { A+[graded]  S @NA { NP @NA { PRO @empty }  VP @NA { To { 'to' } VP @NA { V+ @NA } } } }
// is easy to please
tree predicative_tough:
  AP[][same_ap] {
    A+[graded]
    S[gapped_infinitive][gapped_infinitive] {
      NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' } VP![gapped_verb] }
    }
  }
// is glad that you came, is sure who left
tree predicative_with_clause:
  AP[][same_ap] { A+[graded]  S![finite_clause] }
// is busy cooking
tree predicative_with_gerund:
  AP[][same_ap] { A+[graded]  VP![head.form=ing] }
// is worth ten dollars
tree predicative_with_object:
  AP[][wh=-, plain] { A+ @NA  NP![oblique] }
// is ten years old
tree predicative_with_measure:
  AP[][wh=-, plain] { NP @NA { Num!  N+ @NA #unit }  A+ @NA @head }
// how is John
tree adjective_question: AP+[][wh=+]
// how old is John
tree degree_question: AP @NA [][wh=+] { Deg+ @NA  AP![wh=-, plain] }

// ---- Degree. The entry of a degree word says which degree it `takes`, and which it gives.

features grader: [degree=?degree, takes=?taken]
features gradee: [degree=?taken, gradable=+]
family degree: { degree_of_adjective, degree_of_adverb }
tree degree_of_adjective: A[][graded]   { Deg+[grader]  A*[gradee] }
tree degree_of_adverb:    Adv[][graded] { Deg+[grader]  Adv*[gradee] }
// a little tired
tree two_word_degree: A[][graded] { Deg @NA { D+ @NA  N+ @NA @head }  A*[graded, degree=plain|comparative] }
// two years older
tree measured_degree: A @NA [][graded] { NP @NA { Num!  N+ @NA }  A*[graded, degree=comparative|equative] }
// old enough
family degree_after: { degree_after_adjective, degree_after_adverb }
tree degree_after_adjective: A @NA [][degree=excessive]   { A*[plain, gradable=+]  Deg+ @NA }
tree degree_after_adverb:    Adv @NA [][degree=excessive] { Adv*[plain, gradable=+]  Deg+ @NA }

// ---- What completes a degree: "than" a comparative, and "as" an equative.

// Such a phrase does not stand before a noun.
features completed: [attributive=-]
features standard: [wh=-, head.form=finite, type=[wh=-, inv=-, comp=-, gap=-|compared]]
family comparison: { adjective_compared, adverb_compared }
// taller than Mary, as tall as I am
tree adjective_compared:
  AP[completed][wh=-, plain] { AP*[same_ap]  PP { P+[graded]  NP|S![standard] } }
// (runs) faster than Mary
tree adverb_compared:
  Adv @NA [][ungraded] { Adv*[graded]  PP { P+[graded]  NP|S![standard] } }
// more books than Mary
tree noun_compared:
  NP @NA [][same_np] { NP*[same_np, reference=compared]  PP { P+  NP|S![standard] } }
// as many books as Mary
tree noun_equated:
  NP @NA [][same_np] {
    D @NA { Deg+ @NA  D+ @NA @head }  NP*[same_np, reference=bare]  PP { P+  NP|S![standard] }
  }
// as soon as possible, later than usual
family short_comparison: { adjective_compared_briefly, adverb_compared_briefly }
tree adjective_compared_briefly: AP[completed][wh=-, plain] { AP*[same_ap]  PP { P+[graded]  A+ @NA } }
tree adverb_compared_briefly:    Adv @NA [][ungraded] { Adv*[graded]  PP { P+[graded]  A+ @NA } }
// a bigger house than mine
tree noun_with_comparative:
  NP @NA [][same_np] { NP*[same_np, reference=indefinite|bare, degree=comparative]  PP { P+  NP|S![standard] } }
// too tired to walk, too hot to drink
tree excess:
  AP[completed][wh=-, plain] {
    AP*[wh=-, degree=excessive]
    S @NA { NP @NA { PRO @empty }  VP @SA(not_before_to) { To+ VP![head.form=base|gapped] } }
  }
// too heavy for me to lift, ready for you to eat
tree adjective_with_for:
  AP[completed][same_ap] {
    AP*[same_ap]  S @NA { Comp+  NP![object]  VP @SA(not_before_to) { To { 'to' } VP![head.form=base|gapped] } }
  }
// so tired that he slept
tree result:
  AP[completed][wh=-, plain] { AP*[wh=-, degree=resultative]  S @NA { Comp+  S![statement, type.comp=-] } }
