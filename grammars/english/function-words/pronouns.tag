// Pronouns.

// A determiner with no noun.
features nounless: [thing, determiner=+]
features person:   [wh=-, animate]

lemma I: pronoun [agr=1sg, person]    { word I: [case=nom]  word i: [case=nom]  word me: [case=acc] }
lemma he: pronoun [agr=3sg, person]   { word he: [case=nom]  word him: [case=acc] }
lemma she: pronoun [agr=3sg, person]  { word she: [case=nom]  word her: [case=acc] }
lemma we: pronoun [agr=pl, person]    { word we: [case=nom]  word us: [case=acc] }
lemma they: pronoun [agr=pl, wh=-]    { word they: [case=nom]  word them: [case=acc] }
word you: pronoun [agr=2sg|pl, person]
word it: pronoun [agr=3sg, wh=-]
lemma this: pronoun [wh=-, nounless] { word this: [agr=3sg]  word these: [agr=pl] }
lemma that: pronoun [wh=-, nounless] { word that: [agr=3sg]  word those: [agr=pl] }
lemma mine: pronoun [agr=3sg|pl, wh=-, thing] { word mine  word yours  word his  word hers  word ours  word theirs }

// The grammar does not look for their antecedents.
lemma self: pronoun [case=acc, wh=-] {
  word myself  word yourself  word himself  word herself  word itself  word ourselves  word yourselves
  word themselves
}
lemma them (all|both): two_word_pronoun where { @0.bottom = [case=acc, wh=-, agr=pl] } { word them  word us }
word it (all): two_word_pronoun where { @0.bottom = [case=acc, wh=-, agr=3sg] }
word one (another): two_word_pronoun where { @0.bottom = [case=acc, wh=-] }
lemma self: emphatic { word himself  word herself  word itself  word themselves }
word each (other): two_word_pronoun where { @0.bottom = [case=acc, wh=-] }

lemma one: pronoun [agr=3sg, wh=-, nounless] { word one  word another }
lemma many: pronoun [agr=pl, wh=-, nounless] { word many  word both  word several }
lemma some: pronoun [agr=3sg|pl, wh=-, nounless] { word some  word any  word none  word all }
lemma more: determiner_alone { word more  word much  word less  word enough }

// These take modifiers, as names do: "everyone who sleeps".
word anybody: <quantifier> [animate]
word anyone: <quantifier> [animate]
word everybody: <quantifier> [animate]
word everyone: <quantifier> [animate]
word nobody: <quantifier> [animate]
word somebody: <quantifier> [animate]
word someone: <quantifier> [animate]
word anything: <quantifier>, quantifier_with_infinitive [thing, infinitive=-]
word everything: <quantifier>, quantifier_with_infinitive [thing, infinitive=-]
word nothing: <quantifier>, quantifier_with_infinitive [thing, infinitive=-]
word something: <quantifier>, quantifier_with_infinitive [thing, infinitive=-]
lemma nowhere: place_with_infinitive { word nowhere  word somewhere  word anywhere }
word those: those_who
word no (one): two_word_pronoun where { @0.bottom = [agr=3sg, person] }
word else: else

// ---- Questions and relatives.

lemma who: pronoun [agr=3sg, wh=+] { word who: [case=nom|acc]  word whom: [case=acc] }
word what: pronoun [agr=3sg, wh=+, case=nom|acc]
word which: pronoun [agr=3sg|pl, wh=+, case=nom|acc]
word whose: pronoun [agr=3sg|pl, wh=+, case=acc]
word where: pronoun [wh=+, case=loc]
word how (much|many): two_word_pronoun where { @0.bottom = [wh=+, case=acc] }

lemma who: relative_pronoun { word who  word whom: [case=acc] }
word that: relative_pronoun
word which: relative_pronoun
lemma whoever: free_relative { word whoever  word whatever }
lemma whatever: relative_host { word whatever  word whichever  word whoever  word all }
word all: all_that
word whose: determiner [wh=relative, reference=possessed]
word where: relative_adverb where { #host.top.kind = place }
word when: relative_adverb where { #host.top.kind = time }
word why: relative_adverb where { #host.top = [thing, reference=definite] }
lemma which (in|on|at|with|for|about|from|to|by|through|under)#preposition: relative_with_preposition {
  word which  word whom
}
