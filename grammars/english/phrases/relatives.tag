// Relative clauses. The commonest are in the families of the verbs.

tree relative_pronoun: Rel+[][overt=+, host=?agr, agr=?agr]
// the man whose dog barks
tree relative_possessor:
  Rel[][overt=+, agr=?agr] { NP![agr=?agr, wh=relative, reference=possessed, pronoun=-] }
// the house where I live
tree relative_adverb:
  NP[][same_np] { NP*#host[same_np]  S @NA { Adv+ @NA  S![statement, type.comp=-] } }
// the way she talks, the day we met
tree noun_with_adverbial_relative:
  NP @NA [][agr=3sg, wh=-, pronoun=+, kind=thing] { D @NA { 'the' }  N+ @NA  Rel![overt=-]  S![statement] }
// the house in which I live
tree relative_with_preposition:
  NP[][same_np] { NP*[same_np]  S @NA { PP @NA { P+#preposition  Rel+ @NA @head }  S![statement, type.comp=-] } }
// a book to read
tree relative_infinitive:
  NP[][same_np] {
    NP*[same_np, kind=animate|thing, reference=indefinite|bare|compared, infinitive=+]
    S[gapped_infinitive][gapped_infinitive] {
      NP @NA { PRO @empty }  VP @SA(not_before_to) { To+ VP![gapped_verb] }
    }
  }
// something to eat: one tree in place of two, so that "wants something to eat" is read in this way
tree quantifier_with_infinitive:
  NP[][some_or_other] {
    N+ @NA [kind=?kind]
    S[gapped_infinitive][gapped_infinitive] {
      NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' } VP![gapped_verb] }
    }
  }
// (has) nowhere to go
tree place_with_infinitive: NP @NA [][some_or_other, place] { N+ @NA  S![infinitive] }
// those who sleep
tree those_who:
  NP @NA [][agr=pl, wh=-, pronoun=+, animate] {
    NP+ @NA  S @NA { Rel @NA { 'who' }  VP![head=[form=finite, agr=pl]] }
  }
// whoever wins (gets a prize)
tree free_relative:
  NP @NA [][agr=3sg, wh=-, pronoun=+, kind=animate|thing] { NP+ @NA  VP![head=[form=finite, agr=3sg]] }
// whatever you like, all I want: a relative clause has to adjoin
tree relative_host:
  NP @OA(transitive_relative_bare, prepositional_relative_object, object_pp_relative_object)
    [][agr=3sg, wh=-, pronoun=-, thing, reference=proper] { N+ @NA }
// all that glitters
tree all_that:
  NP @OA(intransitive_relative, transitive_relative, copula_relative, transitive_relative_object)
    [][agr=3sg, wh=-, pronoun=-, thing, reference=proper] { N+ @NA }
// Mary, who sings, (left)
tree comma_before_relative: Rel @NA [][?pronoun] { ','  Rel*[?pronoun, overt=+] }
tree comma_after_relative:  S @NA [][?clause] { S*[?clause, relative]  ',' }
// Mary, my sister, (left)
tree apposition:
  NP @NA [][same_np] { NP*[same_np, kind=animate|place]  ','  NP![object, pronoun=-, kind=?kind]  ',' }
