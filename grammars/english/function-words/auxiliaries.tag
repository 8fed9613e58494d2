// Auxiliaries. Each asks for one form of the next verb, and lacks some forms itself.
// That alone gives the order of "may have been being eaten".

forms be/V [head.aux=be] {
  be [base], been [head.form=perfect], being [ing],
  am [present, head.agr=1sg], "'m" [clitic, present, head.agr=1sg],
  is [third], "'s" [clitic, third], "isn't" [third, negated=+],
  are [present, head.agr=2sg|pl], "'re" [clitic, present, head.agr=2sg|pl],
  "aren't" [present, head.agr=2sg|pl, negated=+],
  was [past, head.agr=1sg|3sg], "wasn't" [past, head.agr=1sg|3sg, negated=+],
  were [past, head.agr=2sg|pl], "weren't" [past, head.agr=2sg|pl, negated=+]
}
entry be/V: <copula> [no_purpose]
word been (to)#preposition: <prepositional> [head.form=perfect]
entry be/V: <ellipsis>
entry be/V: <auxiliary> [head.form=finite|base|perfect] where { #complement.top.head = [form=ing, aux=-|be] }
entry be/V: <auxiliary> where { #complement.top.head.form = passive }

lemma have: <auxiliary>, <ellipsis> [head.aux=have] where { #complement.top.head.form = perfect } {
  word have: [base]  word have: [present]  word "'ve": [clitic, present]  word "haven't": [present]
  word has: [third]  word "'s": [clitic, third]  word "hasn't": [third]
  word had: [past]   word "'d": [clitic, past]  word "hadn't": [past]
}
word having: auxiliary [ing, head.aux=have] where { #complement.top.head.form = perfect }

// "do" supports main verbs only, except in an order: "don't be sad".
lemma do: <auxiliary>, <ellipsis> [head.aux=do] where { #complement.top.head = [form=base, aux=-] } {
  word do: [present]  word "don't": [present]
  word does: [third]  word "doesn't": [third]
  word did: [past]    word "didn't": [past]
}
lemma do: auxiliary [head=[form=imperative, aux=do]]
  where { #complement.top.head = [form=base, aux=-|be] } { word do  word "don't" }

default Modal: <auxiliary>, <ellipsis> [head=[form=finite, aux=modal]]
  where { #complement.top.head.form = base }
forms can/Modal    { can, cannot, "can't" }
forms could/Modal  { could, "couldn't" }
forms may/Modal    { may }
forms might/Modal  { might }
forms must/Modal   { must, "mustn't" }
forms shall/Modal  { shall }
forms should/Modal { should, "shouldn't" }
forms will/Modal   { will, "'ll" [clitic], "won't" }
forms would/Modal  { would, "'d" [clitic], "wouldn't" }
forms need/Modal   { "needn't" }
lemma need (not): two_word_modal { word need  word dare  word dared }
lemma had (better): two_word_modal { word had  word "'d" }
lemma would (rather): two_word_modal { word would  word "'d" }
word ought: raising [past]

word not: <negation>
