// The trees that put one clause within another.

// that John sleeps. It cannot precede a subject's gap: *who do you think that sleeps
tree complementizer:
  S[][head=?head, type=[wh=-, inv=-, comp=+, gap=?gap]] {
    Comp+  S*[head=?head & [form=finite], type=[wh=-, inv=-, comp=-, gap=?gap & -|+]]
  }
// (insists) that Mary stay. Only a singular subject shows that the verb is no indicative.
tree subjunctive:
  S @NA [][head.form=subjunctive, type=[wh=-, inv=-, comp=+, gap=-]] {
    Comp+  NP![case=nom, wh=-, agr=3sg]  VP![bare_verb]
  }
// whether John sleeps
tree question_complementizer:
  S[][indirect, type.comp=+] { Comp+  S*[statement, type.comp=-] }

family subordinator: { clause_after, clause_after_comma, clause_first, clause_first_comma }
// sleeps because Mary sings
tree clause_after:
  VP[][same_vp] { VP*#modified[same_vp, layer=core]  S @NA { Comp+ S![statement, type.comp=-] } }
tree clause_after_comma:
  S[][same_s] { S*[same_s]  ','  S @NA { Comp+ S![statement, type.comp=-] } }
// if Mary sings John sleeps
tree clause_first:
  S[][same_s] { S @NA { Comp+ S![statement, type.comp=-] }  S*[same_s] }
tree clause_first_comma:
  S[][same_s] { S @NA { Comp+ S![statement, type.comp=-] }  ','  S*[same_s] }

// if you like, as I said
features short_clause: [head.form=finite, type=[inv=-, comp=-, gap=compared]]
family short_subordinator: { short_clause_after, short_clause_first }
tree short_clause_after:
  VP[][same_vp] { VP*[same_vp, layer=core]  S @NA { Comp+ S![short_clause] } }
tree short_clause_first:
  S[][same_s] { S @NA { Comp+ S![short_clause] }  ','  S*[same_s] }
// even though Mary sings
family two_word_subordinator: { two_word_clause_after, two_word_clause_first }
tree two_word_clause_after:
  VP[][same_vp] { VP*[same_vp, layer=core]  S @NA { Adv+ @NA  Comp+ @head  S![statement, type.comp=-] } }
tree two_word_clause_first:
  S[][same_s] { S @NA { Adv+ @NA  Comp+ @head  S![statement, type.comp=-] }  ','  S*[same_s] }
// as soon as Mary sings
family three_word_subordinator: { three_word_clause_after, three_word_clause_first }
tree three_word_clause_after:
  VP[][same_vp] { VP*[same_vp, layer=core]  S @NA { Deg+ @NA  Adv+ @NA  Comp+ @head  S![statement, type.comp=-] } }
tree three_word_clause_first:
  S[][same_s] { S @NA { Deg+ @NA  Adv+ @NA  Comp+ @head  S![statement, type.comp=-] }  ','  S*[same_s] }
// if I were rich: the one place where "were" has a singular subject
features singular_subject: [case=nom, wh=-, agr=1sg|3sg]
family counterfactual: { counterfactual_after, counterfactual_first }
tree counterfactual_after:
  VP[][same_vp] {
    VP*[same_vp, layer=core]  S @NA { Comp+  NP![singular_subject]  VP @NA { V+ @NA  AP|NP|PP![object] } }
  }
tree counterfactual_first:
  S[][same_s] { S @NA { Comp+  NP![singular_subject]  VP @NA { V+ @NA  AP|NP|PP![object] } }  ','  S*[same_s] }
// (I wish) I were taller
tree wish:
  S[][clause] {
    NP![subject]
    VP[predicate][verb] { V+[verb]  S @NA { NP![singular_subject]  VP @NA { V+ @NA  AP|NP|PP![object] } } }
  }
// no matter what happens, stay calm
tree concession: S[][same_s] { S @NA { D+ @NA  N+ @NA @head  S![indirect] }  ','  S*[same_s] }
// had I known, I would have come
tree inverted_condition:
  S[][same_s] { S @NA { Aux+ @NA  NP![case=nom, wh=-]  VP![head.form=perfect] }  ','  S*[same_s] }
// the more you read, the more you learn
tree proportion:
  S @NA [][head.form=finite, type=[wh=-, inv=-, comp=-, gap=-]] {
    S @NA { AdvP @NA { D { 'the' }  Adv+ @NA }  S![statement, type.comp=-] }  ','
    S @NA { AdvP @NA { D { 'the' }  Adv![degree=comparative] }  S![statement, type.comp=-] }
  }
// sings while cooking
family participial: { participial_after, participial_first }
tree participial_after:
  VP[][same_vp] { VP*[same_vp, layer=core]  S @NA { Comp+  NP @NA { PRO @empty }  VP![head.form=ing] } }
tree participial_first:
  S[][same_s] { S @NA { Comp+  NP @NA { PRO @empty }  VP![head.form=ing] }  ','  S*[same_s] }

// ---- Infinitives.

// (my plan is) to leave
tree infinitive:
  S @NA [][infinitive] { NP @NA { PRO @empty }  VP @SA(not_before_to) { To+ VP![bare_verb] } }
// (it is hard) for me to leave
tree infinitive_with_subject:
  S @NA [][infinitive] { Comp+  NP![object]  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } }

features embedded: [indirect, type=[main=-, comp=+]]
// (knows) what to do
tree question_infinitive:
  S @NA [][embedded] {
    NP![case=acc, wh=+]
    S[gapped_infinitive][gapped_infinitive] {
      NP @NA { PRO @empty }  VP @SA(not_before_to) { To+ VP![gapped_verb] }
    }
  }
// (knows) how to swim
tree adverb_question_infinitive:
  S @NA [][embedded] {
    Adv+ @NA  S @NA { NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } }
  }

family purpose: { purpose_after, purpose_first }
// works to buy a house
tree purpose_after:
  VP[][same_vp] {
    VP*[same_vp, head.goal=+, layer=core]
    S @NA { NP @NA { PRO @empty }  VP @SA(not_before_to) { To+ VP![bare_verb] } }
  }
// to be honest, he prefers his daughter
tree purpose_first:
  S[][same_s] { S @NA { NP @NA { PRO @empty }  VP @SA(not_before_to) { To+ VP![bare_verb] } }  ','  S*[same_s] }

// works in order to eat
tree purpose_in_order:
  VP[][same_vp] { VP*[same_vp, layer=core]  PP { P+  N+ @NA @head  S![infinitive] } }
