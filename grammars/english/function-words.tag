// Auxiliaries, pronouns, determiners and conjunctions.

// ---- Auxiliaries. Each asks for one form of the next verb, and lacks some forms itself.
// That alone gives the order of "may have been being eaten".

forms be/V [head.aux=be] {
  be [base], been [head.form=perfect], being [ing],
  am [present, head.agr=1sg], "'m" [present, head.agr=1sg],
  is [third], "'s" [third], "isn't" [third, negated=+],
  are [present, head.agr=2sg|pl], "'re" [present, head.agr=2sg|pl],
  "aren't" [present, head.agr=2sg|pl, negated=+],
  was [past, head.agr=1sg|3sg], "wasn't" [past, head.agr=1sg|3sg, negated=+],
  were [past, head.agr=2sg|pl], "weren't" [past, head.agr=2sg|pl, negated=+]
}
entry be/V: <copula> [no_purpose]
entry be/V: <auxiliary> [head.form=finite|base|perfect] where { #complement.top.head.form = ing }
entry be/V: <auxiliary> where { #complement.top.head.form = passive }

lemma have: <auxiliary> [head.aux=have] where { #complement.top.head.form = perfect } {
  word have: [base]  word have: [present]  word "'ve": [present]  word "haven't": [present]
  word has: [third]  word "'s": [third]    word "hasn't": [third]
  word had: [past]   word "'d": [past]     word "hadn't": [past]
}

// "do" supports main verbs only, except in an order: "don't be sad".
lemma do: <auxiliary> [head.aux=do] where { #complement.top.head = [form=base, aux=-] } {
  word do: [present]  word "don't": [present]
  word does: [third]  word "doesn't": [third]
  word did: [past]    word "didn't": [past]
}
lemma do: auxiliary [head=[form=imperative, aux=do]]
  where { #complement.top.head = [form=base, aux=-|be] } { word do  word "don't" }

default Modal: <auxiliary> [head=[form=finite, aux=modal]] where { #complement.top.head.form = base }
forms can/Modal    { can, cannot, "can't" }
forms could/Modal  { could, "couldn't" }
forms may/Modal    { may }
forms might/Modal  { might }
forms must/Modal   { must, "mustn't" }
forms shall/Modal  { shall }
forms should/Modal { should, "shouldn't" }
forms will/Modal   { will, "'ll", "won't" }
forms would/Modal  { would, "'d", "wouldn't" }

word not: <negation>
word to: <purpose> @weight(-2)

// ---- Pronouns.

lemma I: pronoun [agr=1sg, wh=-]    { word I: [case=nom]  word i: [case=nom]  word me: [case=acc] }
lemma he: pronoun [agr=3sg, wh=-]   { word he: [case=nom]  word him: [case=acc] }
lemma she: pronoun [agr=3sg, wh=-]  { word she: [case=nom]  word her: [case=acc] }
lemma we: pronoun [agr=pl, wh=-]    { word we: [case=nom]  word us: [case=acc] }
lemma they: pronoun [agr=pl, wh=-]  { word they: [case=nom]  word them: [case=acc] }
word you: pronoun [agr=2sg|pl, wh=-]
word it: pronoun [agr=3sg, wh=-]
lemma this: pronoun [wh=-] { word this: [agr=3sg]  word these: [agr=pl] }
lemma that: pronoun [wh=-] { word that: [agr=3sg]  word those: [agr=pl] }

// These take modifiers, as names do: "everyone who sleeps".
word everybody: name [agr=3sg]
word everyone: name [agr=3sg]
word everything: name [agr=3sg]
word nobody: name [agr=3sg]
word nothing: name [agr=3sg]
word somebody: name [agr=3sg]
word someone: name [agr=3sg]
word something: name [agr=3sg]

// ---- Questions and relatives.

lemma who: pronoun [agr=3sg, wh=+] { word who  word whom: [case=acc] }
word what: pronoun [agr=3sg, wh=+]
word how: adjective_question, adverb_question
word when: adverb_question
word where: adverb_question, place [wh=+]
word why: adverb_question

lemma who: relative_pronoun { word who  word whom: [case=acc] }
word that: relative_pronoun
word which: relative_pronoun

// ---- Determiners.

features definite:   [wh=-, definite=+]
features indefinite: [wh=-, definite=-]

word the: determiner [definite]
lemma this: determiner [definite] { word this: [agr=3sg]  word these: [agr=pl] }
lemma that: determiner [definite] { word that: [agr=3sg]  word those: [agr=pl] }
word my: determiner [definite]
word your: determiner [definite]
word his: determiner [definite]
word her: determiner [definite]
word its: determiner [definite]
word our: determiner [definite]
word their: determiner [definite]
lemma "'s": possessive { word "'s"  word "'" }

lemma a: determiner [indefinite, agr=3sg] { word a  word an }
word another: determiner [indefinite, agr=3sg]
word each: determiner, partitive [indefinite, agr=3sg]
word every: determiner [indefinite, agr=3sg]
word one: determiner, partitive [indefinite, agr=3sg]
word any: determiner [indefinite]
word no: determiner [indefinite]
word some: determiner, partitive [indefinite]
word few: determiner [indefinite, agr=pl]
word many: determiner, partitive [indefinite, agr=pl]
word most: determiner, partitive [indefinite, agr=pl]
word several: determiner, partitive [indefinite, agr=pl]
word all: determiner, partitive, predeterminer [indefinite, agr=pl]
word both: determiner, partitive, predeterminer [indefinite, agr=pl]

word what: determiner [wh=+, definite=-]
word which: determiner [wh=+, definite=-]
word whose: determiner [wh=+, definite=-]
word how (many): two_word_determiner

word two: numeral
word three: numeral
word four: numeral
word five: numeral
word ten: numeral

// ---- Conjunctions.

word that: complementizer
word if: question_complementizer, <subordinator>
word whether: question_complementizer
word after: <subordinator>
word although: <subordinator>
word because: <subordinator>
word before: <subordinator>
word when: <subordinator>
word while: <subordinator>

word and: <conjunction>
word but: <conjunction>
word or: <conjunction>
// "John and Mary sleep", but "John or Mary sleeps".
word and: <noun_conjunction> where { #whole.bottom.agr = pl }
word or: <noun_conjunction> where { #whole.bottom.agr = #last.top.agr }
