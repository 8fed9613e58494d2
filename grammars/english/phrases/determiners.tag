// The trees of determiners and numbers.

// ---- Determiners.

tree determiner: D+
// how many dogs, a few dogs
tree two_word_determiner:
  D[][?determiner] { Deg+ @NA [?determiner]  D+ @NA @head }
// (I want) more: its silent noun costs a node, so "speak more slowly" has no object
tree determiner_alone:
  NP @NA [][agr=3sg|pl, wh=-, pronoun=+, thing, determiner=+] { D+ @NA  N! }
// all the dogs
tree predeterminer:
  NP[][same_np, wh=-] { D+ @NA [agr=?number]  NP*#phrase[same_np] }
// almost all the dogs
tree two_word_predeterminer:
  NP @NA [][same_np, wh=-] { D @NA { Deg+ @NA  D+ @NA @head }  NP*[same_np, reference=definite|possessed] }
// two more dogs, more and more dogs
tree number_and_more:       D @NA [][compared, agr=pl] { Num!  D+ @NA }
tree three_word_determiner: D @NA [][?determiner] { D+ @NA [?determiner]  D+ @NA  D+ @NA }
// John's dog
tree possessive:
  D[][wh=?wh, reference=possessed] { NP!#owner[wh=?wh, pronoun=-]  Poss+ }
// (it is) John's
tree possessive_alone:
  NP @NA [][wh=-, pronoun=+, thing] { NP!#owner[wh=-, pronoun=-, animate]  Poss+ }
// John's leaving (upset Mary), his leaving
features acting: [head=[form=ing, aux=-]]
tree possessive_with_gerund: NP @NA [][action] { D @NA { NP!#owner[wh=-, pronoun=-, animate]  Poss+ }  VP![acting] }
tree determiner_with_gerund: NP @NA [][action] { D+ @NA  VP![acting] }

features part: [agr=?agr, wh=-, pronoun=-, kind=?kind, reference=indefinite]
// one of the dogs
tree partitive:
  NP[][part] { D+ @NA [agr=?agr]  PP { P { 'of' } NP![object, agr=pl, kind=?kind] } }
// some of the cake
tree mass_partitive:
  NP[][part, agr=3sg] { D+ @NA  PP { P { 'of' } NP![object, agr=3sg, kind=?kind] } }
// a lot of dogs: the phrase agrees as "dogs" does
tree amount:
  NP[][part] { D+ @NA  N+ @NA @head  PP { P { 'of' } NP![object, agr=?agr, kind=?kind] } }
// two thirds of the land
tree fraction:
  NP[][part] { Num!  N+ @NA  PP { P { 'of' } NP![object, agr=?agr, kind=?kind] } }
// lots of dogs
tree bare_amount:
  NP[][part] { N+ @NA  PP { P { 'of' } NP![object, agr=?agr, kind=?kind] } }
// which of the dogs
tree partitive_question:
  NP[][wh=+, pronoun=+] { D+ @NA  PP { P { 'of' } NP![object, agr=pl] } }
// (since) last week
tree time_name:
  NP @NA [][deictic] { D+ @NA  N+ @NA @head }
// an apple a day, ten dollars an hour
tree rate_on_noun:
  NP @NA [][same_np] { NP*[same_np, thing, reference=indefinite|bare]  Rel![overt=-]  NP @NA { D+ @NA  N+ @NA @head } }
// only John
tree focus:
  NP @NA [][same_np] { Adv+ @NA  NP*[same_np] }
// at least one book
tree two_word_focus:
  NP @NA [][same_np] { AdvP @NA { P+ @NA  Adv+ @NA @head }  NP*[same_np, reference=indefinite|bare] }

// ---- Numbers.

family number: { numeral, number, number_phrase, number_of }
// two dogs
tree numeral:
  N[][agr=pl, bare=+, kind=?kind, counted=+, layer=outer] { Num+  N*[agr=pl, kind=?kind] }
// ten (years old)
tree number: Num+
// since 2019, at five
tree number_phrase:
  NP @NA [][agr=3sg|pl, wh=-, pronoun=+, kind=time] { Num+ }
// two of the dogs
tree number_of:
  NP[][part, agr=pl] { Num+  PP { P { 'of' } NP![object, agr=pl, kind=?kind] } }
// two hundred
tree multiple:      Num @NA { Num*  Num+ @NA }
// two plus two
tree arithmetic:    Num { Num*  Conj+ @NA  Num! }
// about ten
tree approximation: Num @NA { Deg+ @NA  Num* }
// more than ten
tree two_word_approximation: Num @NA { Deg+ @NA  P+ @NA  Num* }
// half past six
tree clock_time:
  NP @NA [][agr=3sg, wh=-, pronoun=+, kind=time] { N+ @NA  PP @NA { P+ @NA  Num! } }
tree long_clock_time:
  NP @NA [][agr=3sg, wh=-, pronoun=+, kind=time] { NP @NA { D+ @NA  N+ @NA @head }  PP @NA { P+ @NA  Num! } }
// five o'clock, 5 May
tree number_first:
  NP @NA [][agr=3sg, wh=-, pronoun=+, kind=time] { Num!  N+ @NA }
// room 5, May 5
tree number_last:
  NP @NA [][agr=3sg, wh=-, pronoun=+, kind=?kind] { N+ @NA [agr=3sg, kind=?kind]  Num! }
// the 1990s, the 5th of May: the silent noun costs a node, so "the two dogs" is one phrase
tree number_with_article: NP @NA [][agr=3sg|pl, wh=-, pronoun=+, kind=time] { D @NA { 'the' }  Num+ @NA  N! }
tree date:
  NP @NA [][agr=3sg, wh=-, pronoun=+, kind=time] { D @NA { 'the' }  Num!  PP { P { 'of' } N+ @NA } }
// the first of May
tree ordinal_date:
  NP @NA [][agr=3sg, wh=-, pronoun=+, kind=time] { D @NA { 'the' }  A+ @NA  PP { P { 'of' } NP![object, kind=time] } }
// June 3, 2015
tree date_with_year: NP @NA [][agr=3sg, wh=-, pronoun=+, kind=time] { N+ @NA  Num!  ','  Num! }
// zero degrees Celsius
tree scale: N @NA [][same_n] { N*[same_n]  N+ @NA }
