// Determiners.

features definite:   [wh=-, reference=definite]
features possessed:  [wh=-, reference=possessed]
features indefinite: [wh=-, reference=indefinite]
features compared:   [wh=-, reference=compared]
features which:      [wh=+, reference=indefinite]

word the: determiner [definite]
lemma this: determiner [definite] { word this: [agr=3sg]  word these: [agr=pl] }
lemma that: determiner [definite] { word that: [agr=3sg]  word those: [agr=pl] }
word my: determiner [possessed]
word your: determiner [possessed]
word his: determiner [possessed]
word her: determiner [possessed]
word its: determiner [possessed]
word our: determiner [possessed]
word their: determiner [possessed]
word "'s": possessive, possessive_alone, possessive_with_gerund
// A bare apostrophe follows a plural or a name.
word "'": possessive, possessive_alone, possessive_with_gerund where { #owner.top.agr = pl }
word "'": possessive, possessive_alone where { #owner.top = [agr=3sg, reference=proper] }
lemma my: determiner_with_gerund { word my  word your  word his  word our  word their }

lemma a: determiner [indefinite, agr=3sg] { word a  word an }
word another: determiner [indefinite, agr=3sg]
word each: determiner, partitive [indefinite, agr=3sg]
word every: determiner [indefinite, agr=3sg]
word one: determiner, partitive [indefinite, agr=3sg]
word either: determiner, partitive [indefinite, agr=3sg]
word neither: determiner, partitive [indefinite, agr=3sg]
word much: determiner, mass_partitive [indefinite, agr=3sg]
word no: determiner [indefinite]
word enough: determiner [indefinite]
word any: determiner, partitive, mass_partitive [indefinite]
word some: determiner, partitive, mass_partitive [indefinite]
word none: partitive, mass_partitive
word most: determiner, partitive, mass_partitive [indefinite]
word few: determiner, partitive [indefinite, agr=pl]
word many: determiner, partitive [indefinite, agr=pl]
word several: determiner, partitive [indefinite, agr=pl]
word more: determiner, partitive, mass_partitive [compared]
word less: determiner [compared, agr=3sg]
word fewer: determiner [compared, agr=pl]
word all: determiner, partitive, mass_partitive, predeterminer [indefinite]
  where { #phrase.top.reference = definite|possessed }
word both: determiner, partitive, predeterminer [indefinite, agr=pl]
  where { #phrase.top.reference = definite|possessed }
word half: partitive, mass_partitive, predeterminer
  where { #phrase.top.reference = definite|indefinite|possessed }
word such: determiner, predeterminer [indefinite] where { #phrase.top = [reference=indefinite, agr=3sg] }
word quite: predeterminer where { #phrase.top = [reference=indefinite, agr=3sg] }
word no (such): two_word_determiner [indefinite]
// last week
lemma last (night|week|weekend|month|year|summer|winter|time): time_name { word last  word next }

word what: determiner [which]
word which: determiner [which]
word which: partitive_question
word whose: determiner [which]
word how (many): two_word_determiner [which, agr=pl]
word how (much): two_word_determiner [which, agr=3sg]
word a (few|hundred|thousand|million|dozen): two_word_determiner [indefinite, agr=pl]
lemma too (many|few): two_word_determiner [indefinite, agr=pl] { word too  word so  word very }
lemma too (much|little): two_word_determiner [indefinite, agr=3sg] { word too  word so  word very }
lemma some (more): two_word_determiner [compared] { word some  word any  word no  word much  word many }
// It needs a mass noun, so "a little girl" has an adjective.
word a (little): two_word_determiner [indefinite, agr=3sg, bare=+, kind=thing|time]
word not (all|many): two_word_determiner [indefinite, agr=pl]
word not (every|much): two_word_determiner [indefinite, agr=3sg]
word a (lot|couple|few): amount
word a (number): amount where { @0.bottom.agr = pl }
lemma lots: bare_amount { word lots  word plenty  word hundreds  word thousands  word millions  word dozens }
word more: number_and_more
word one (more): two_word_determiner [compared, agr=3sg]
word more (and) (more): three_word_determiner [indefinite]
word a (great|good) (many): three_word_determiner [indefinite, agr=pl]
word a (few) (more): three_word_determiner [compared, agr=pl]
lemma fraction: fraction { word thirds  word quarters }
