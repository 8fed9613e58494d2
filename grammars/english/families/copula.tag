// The copula. Unlike other main verbs it inverts, and so has trees of its own for questions.

features finite_copula: [copula, head=[form=finite, agr=?agr]]
// John is happy, is a teacher, is in the park
family copula =
    '': spine(copula) & clauses & slot(AP|NP|PP|S, attribute)
  | copula_inverted | copula_wh | copula_wh_inverted | copula_wh_stranded | copula_wh_infinitive | copula_stranded
  | existential | existential_inverted | existential_wh | extraposed | extraposed_inverted
  | presentative | presentative_with_pronoun | copula_after_place
// is John happy
tree copula_inverted:
  S[][inverted] {
    V+ @NA [finite_copula]
    NP![subject, wh=-]
    VP[][copula] { V[copula][copula] { ε }  AP|NP|PP|S![attribute] }
  }
// where will John be, (I wonder) where John is
tree copula_wh:
  S[][question] {
    AP|NP|PP![wh=+, case=acc]  S[asked][gapped] { NP![subject]  VP[predicate][copula] { V+[copula, head.free=+] } }
  }
// where is John. The subject is no gerund, or "who is sleeping" would be such a question.
features asked_about: [subject, wh=-, kind=animate|place|thing|time|deictic]
tree copula_wh_inverted:
  S[][question, type.inv=+] {
    AP|NP|PP![wh=+, case=acc]
    S @NA { V+ @NA [finite_copula]  NP![asked_about]  VP[][copula] { ε } }
  }
features existing: [object, agr=?agr, pronoun=-]
// there is a cat: the verb agrees with what follows
tree existential:
  S[][clause, type.wh=-] {
    NP @NA { 'there' }  VP[predicate][copula] { V+[copula]  NP![existing] }
  }
// is there a cat
tree existential_inverted:
  S[][inverted] {
    V+ @NA [finite_copula]
    NP @NA { 'there' }
    VP[][copula] { V[copula][copula] { ε }  NP![existing] }
  }
// how many cats are there
tree existential_wh:
  S[][question, type.inv=+] {
    NP![wh=+, agr=?agr, reference=indefinite]
    S @NA { V+ @NA [finite_copula]  NP @NA { 'there' }  VP[][copula] { ε } }
  }
// here is your key
tree presentative:
  S[][head=?verb, type=[wh=-, inv=+, comp=-, gap=-]] { Adv @NA { 'here' }  V+ @NA [finite_copula]  NP![existing] }
// here you are
tree presentative_with_pronoun:
  S[][inverted] { Adv @NA { 'here' }  NP![subject, wh=-, pronoun=+]  V+ @NA [finite_copula] }
// on the table is a book
tree copula_after_place:
  S[][head=?verb, type=[wh=-, inv=-, comp=-, gap=-]] { PP![wh=-, adverb=-]  V+ @NA [finite_copula]  NP![existing] }
// where is John from, what is it like, what is John afraid of
tree copula_wh_stranded:
  S[][question, type.inv=+] {
    NP![case=acc|loc, wh=+]
    S @NA { V+ @NA [finite_copula]  NP![asked_about]  VP[][copula] { AP|P![wh=gap]  NP @NA { ε } } }
  }
// (I asked) where John was from
tree copula_stranded:
  S[][question] {
    NP![case=acc|loc, wh=+]
    S[asked][gapped] { NP![subject]  VP[predicate][copula] { V+[copula]  AP|P![wh=gap]  NP @NA { ε } } }
  }
// it is nice to meet you, it is a pity that John left
tree extraposed:
  S[][clause, type.wh=-] {
    NP @NA { 'it' }  VP[predicate, head.agr=3sg][copula] { V+[copula]  AP|NP![object]  S![subordinate] }
  }
// is it safe to swim
tree extraposed_inverted:
  S[][inverted] {
    V+ @NA [finite_copula, head.agr=3sg]
    NP @NA { 'it' }
    VP[][copula] { V[copula][copula] { ε }  AP|NP![object]  S![subordinate] }
  }
// what does John want to be
tree copula_wh_infinitive:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped_infinitive] {
      NP @NA { PRO @empty }  VP @NA { To { 'to' }  VP[bare_verb][copula] { V+[copula]  NP @NA { ε } } }
    }
  }
// the preposition of "where is John from"
tree stranded: P+
