// Meanings and edits as the second release read them. Never change this file.
#include 'readings-1.tag'
option first_word_in_both_cases

type animal, garment, seeing
disjoint animal, garment, seeing
type cat: animal
type dog: animal
type hat: garment
type seeing: [actor=[animal]]

replace tree noun: NP [][i=?x] { N+ [][i=?x] }
replace tree transitive: S { NP! [i=?x, case=nom]  VP { V+ [][e=?e]  NP! [i=?y] } }
  means { ?e [actor=?x, theme=?y], l1: do(?e, ?x, ?y) }
replace tree on_noun: NP [][i=?x] { NP* [i=?x]  PP { P+  NP! [i=?y] } }
  means { wears(?x, ?y), ?y [garment] }
tree name: NP [][i=?x] { Name+ [][i=?x] }
tree denial @weight(2): VP { Neg+  VP* } means { l2: not true(?h), ?h outscopes l2 }
family nominals: { noun }

replace word cats: <nominals> [i=?x] means { ?x [cat] }
replace word dogs: <nominals> [i=?x] means { ?x [dog, size=big] }
replace word hats: <nominals> [i=?x] means { ?x [hat] }
remove word see
word never, not: denial
forms see/V { see, saw/VBD [tense=past] }
default V: transitive [e=?e] means perceive { ?e [seeing] }
forms Kim/Name { Kim }
add entry Kim/Name: name
default Name: name [i=?x] means { ?x [animal] }
guess capitalized: Name

remove word not
change tree transitive { remove @1.top.case, add @2.2.top.case = acc }
change family nominals { add name }
