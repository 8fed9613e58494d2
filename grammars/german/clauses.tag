// The trees of verbs. A clause has these fields, and each class below says one thing about them:
//
//   front       finite verb   middle field            core          after
//   das Buch    hat           Maria heute dem Kind    gegeben
//   Maria       sagt                                  ε             dass Peter schläft
//               (dass)        Maria den Hund          gesehen hat
//
// The classes meet in the nodes #s, #front, #core and #verb. ?e is the clause's event, and ?x a participant.

// ---- Where an argument #n can stand.

// Each argument in the middle field has a VP of its own, where adverbs can adjoin. Nothing orders these
// layers, so every order is a tree: this is scrambling.
class middle(?e, #n): S#s { ...VP [e=?e][e=?e] { _#n [weak=-]  ...VP#core } }
// A pronoun that is the subject comes before all of the middle field.
class weak(#n): S#s { _#n [weak=+]  ...VP#core }
// One phrase stands before the finite verb of a statement.
class front(#n) @one_of(opening): Front#front @NA { _#n }
// A relative pronoun opens its clause, and agrees with the noun in gender and number.
features host: [case=?case, gen=?gen, num=?num, per=3, sort=?sort, weak=-]
class relative(?x, #n) @one_of(opening):
  NP @NA [][host, i=?x] {
    NP* [host, i=?x, common=+]  S#s { RP!#n @first [gen=?gen, num=?num, per=3, sort=?sort]  ...VP#core }
  }

// ---- The arguments.

// A role's name is a predicate, and also the bundle of what it asks of its noun.
features agent: [sort=animate]
features goal:  [sort=animate]
features theme: []
class role(?e, ?role, ?case, ?x, #n): _#n [?role, case=?case, i=?x] means { l: ?role(?e, ?x) }
class noun_phrase(#n): NP!#n
class placed(?e, ?x, #n) = '': noun_phrase(#n) & ('': middle(?e, #n) | front(#n)) | relative(?x, #n)
class object(?e, ?role, ?case, #n) = role(?e, ?role, ?case, ?x, #n) & placed(?e, ?x, #n)

// The subject and the finite verb agree through the tree's interface.
class agreeing(#n): _#n [num=?num, per=?per] where { @interface = [num=?num, per=?per] }
class subject(?e, ?role) =
  role(?e, ?role, nom, ?x, #nom) & agreeing(#nom) & ('': placed(?e, ?x, #nom) | weak: noun_phrase(#nom) & weak(#nom))
// dem Kind wird geholfen
class no_subject: where { @interface = [num=sg, per=3] }

class von_phrase(?e): PP#von { P { 'von' }  NP! [agent, case=dat, i=?x] } means { l: agent(?e, ?x) }
class dass_clause(?e): S#s { ...VP#core  CP! @last [e=?x] } means { l: theme(?e, ?x) }

// ---- Where the finite verb #fin stands.

class clause(?e, ?order): S#s @NA [][order=?order, e=?e] { ...VP#core [e=?e][e=?e] }
class first(?e, #fin): S#s { _#fin @first  ...VP#core } means { l: question(?e) }
class second(#fin): S#s { Front#front @first  _#fin @next  ...VP#core }
class last(#fin): VP#core { _#fin @last }
// heute schläft Maria
class front_adverbial(?e) @one_of(opening): Front#front @NA { Adv|PP! [e=?e] }

class early(?e, #fin) = !relative & (
    question: clause(?e, first) & first(?e, #fin)
  | '': clause(?e, second) & second(#fin) & ('': () | adverbial: front_adverbial(?e)))
class late(?e, #fin) = clause(?e, last) & last(#fin)

// ---- Tenses and voices.

class verb(?e, ?form): V+#verb @head [form=?form, e=?e]
// A verb that stands early leaves the core empty, or leaves its particle there: "ruft ... an", but "anruft".
class empty_core: VP#core { ε },  V+#verb [joined=-]
class particle: VP#core { Part+#particle },  V+#verb [joined=-]
class present(?e) = verb(?e, finite) & agreeing(#verb) & (
  '': early(?e, #verb) & ('': empty_core | particle) | last: late(?e, #verb))

class auxiliary(?aux): VP#core { V+#verb },  Aux!#aux [aux=?aux]
class compound(?e, ?aux) = verb(?e, participle) & auxiliary(?aux) & agreeing(#aux) & (
  '': early(?e, #aux) | last: late(?e, #aux))
// Each verb chooses "haben" or "sein".
class chosen(?e, ?aux): V+#verb [perfect=?aux] means { l: past(?e) }

class active(?e) = subject(?e, agent) & ('': present(?e) | perfect: compound(?e, ?aux) & chosen(?e, ?aux))
class passive(?e) = compound(?e, werden) & ('': () | von: von_phrase(?e) & ('': middle(?e, #von) | front(#von)))

// ---- The families.

// The theme is the object of an active verb, and the subject of a passive one.
class with_theme(?e) = '': active(?e) & object(?e, theme, acc, #acc) | passive: passive(?e) & subject(?e, theme)

family intransitive = active(?e)
family transitive = with_theme(?e)
family dative = object(?e, goal, dat, #dat) & ('': active(?e) | passive: passive(?e) & no_subject) & !particle
family ditransitive = object(?e, goal, dat, #dat) & with_theme(?e) & !particle
family clausal = active(?e) & dass_clause(?e) & !particle
