// The trees of all words but verbs.
//
// case, gen, num and per are case, gender, number and person. `decl` is the declension that a determiner
// asks of adjectives. `weak` is + for a pronoun that is a subject, and `common` is + for a phrase with a noun.
// `sort` is animate, thing or place.

features nominal: [case=?case, gen=?gen, num=?num, sort=?sort, i=?x]

class noun: NP#np [][nominal, per=3, weak=-, common=+] { N#n @last [nominal][nominal] { N+ @NA [nominal] } }
class determined: NP#np [][nominal] { D! [nominal, decl=?decl]  N#n [decl=?decl] }
class bare: N#n [decl=strong, num=pl]
class singular: N#n [num=sg]
class plural: N#n [num=pl, i=?x] means { l: plural(?x) }
// der Hund, die Hunde, Hunde
family noun = noun & ('': determined & singular | plural: plural & ('': determined | bare))

tree determiner: D+
tree name: NP+ [][per=3, num=sg, sort=animate, weak=-, common=-]
tree pronoun: NP+ [][sort=animate, common=-]
tree relative_pronoun: RP+
tree auxiliary: Aux+
tree adjective: N [][nominal, decl=?decl] { A+ [nominal, decl=?decl]  N* [nominal, decl=?decl] }

// dass Maria schläft
tree subordinator: CP [][e=?e] { C+  S! [order=last, e=?e] }

// An adverbial adjoins in the middle field, or fills the front field.
class adverb(?e): Adv+#adverbial [][e=?e]
class phrase(?e):
  PP#adverbial [][e=?e] { P+ [e=?e, i=?x, case=?case, sort=?sort]  NP! [i=?x, case=?case, sort=?sort] }
class in_middle(?e): VP [][e=?e] { _#adverbial  VP* [e=?e] }
family adverb = adverb(?e) & ('': in_middle(?e) | front: ())
family preposition = phrase(?e) & ('': in_middle(?e) | front: ())
