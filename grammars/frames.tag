// A fragment of English whose sentences have frames as their meanings, after Kallmeyer and Osswald (2013).
// The syntax allows any noun in any place. It is the types that rule out "the pizza eats Kim".
// docs/semantics.md builds a part of this grammar step by step.

start S

// Things.
type entity, event
disjoint entity, event
type animate, food, tool, place: entity
disjoint animate, food, tool, place
type person, dog: animate
disjoint person, dog
type pizza, salad: food
disjoint pizza, salad
type fork, knife: tool
disjoint fork, knife
type kitchen, garden: place
disjoint kitchen, garden

// Events. A rule can say what attributes a type has, and which of them are the same.
type activity, motion, causation: event
disjoint activity, causation
type activity: [actor=[animate]]
type motion: [mover=[entity], goal=[place]]
type [activity, motion]: [actor=?x, mover=?x]
type eating, walking, chasing: activity
disjoint eating, walking, chasing
type eating: [theme=[food]]
disjoint eating, motion

// The feature i is a noun phrase's thing, and e is a verb phrase's event.
tree name:
  NP [][i=?x] { N+ [][i=?x] }
tree noun:
  NP [][i=?x] { D!  N+ [][i=?x] }
tree determiner:
  D+

tree intransitive:
  S { NP! [i=?x]  VP [][e=?e] { V+ [][e=?e] } }
  means { ?e [actor=?x] }
tree transitive:
  S { NP! [i=?x]  VP [][e=?e] { V+ [][e=?e]  NP! [i=?y] } }
  means { ?e [actor=?x, theme=?y] }

// Two constructions that add motion to a verb's own meaning: "walk to the garden", "walk Rex to the garden".
tree directed:
  S { NP! [i=?x]  VP [][e=?e] { V+ [][e=?e]  PP { 'to' NP! [i=?z] } } }
  means { ?e [motion, actor=?x, goal=?z] }
tree caused_motion:
  S { NP! [i=?x]  VP [][e=?e] { V+ [][e=?cause]  NP! [i=?y]  PP { 'to' NP! [i=?z] } } }
  means { ?e [causation, cause=?cause & [actor=?x], effect=[motion, mover=?y, goal=?z]] }

// A modifier hands its head's frame up, and its word says what it adds.
tree adjective:
  N [][i=?x] { A+ [][i=?x]  N* [i=?x] }
tree adverb:
  VP [][e=?e] { VP* [e=?e]  Adv+ [][e=?e] }
tree pp_on_noun:
  NP [][i=?x] { NP* [i=?x]  PP { P+ [][head=?x, object=?y]  NP! [i=?y] } }
tree pp_on_verb:
  VP [][e=?e] { VP* [e=?e]  PP { P+ [][head=?e, object=?y]  NP! [i=?y] } }
family modifier: { pp_on_noun, pp_on_verb }

word the, a: determiner
word Kim: name [i=?x] means { ?x [person, name=Kim] }
word Sam: name [i=?x] means { ?x [person, name=Sam] }
word Rex: name [i=?x] means { ?x [dog, name=Rex] }
word dog: noun [i=?x] means { ?x [dog] }
word pizza: noun [i=?x] means { ?x [pizza] }
word salad: noun [i=?x] means { ?x [salad] }
word fork: noun [i=?x] means { ?x [fork] }
word knife: noun [i=?x] means { ?x [knife] }
word kitchen: noun [i=?x] means { ?x [kitchen] }
word garden: noun [i=?x] means { ?x [garden] }

// Two entries that differ only in meaning are two readings.
word cold: adjective [i=?x] means { ?x [temperature=low] }
word cold: adjective [i=?x] means { ?x [person, temper=unfriendly] }
word hot: adjective [i=?x] means { ?x [temperature=high] }
word hungry: adjective [i=?x] means { ?x [animate, appetite=great] }
word cook: noun [i=?x] means { ?x [person, job=cook] }

word eats: intransitive, transitive [e=?e] means { ?e [eating] }
word walks: intransitive, directed, caused_motion [e=?e] means { ?e [walking] }
word chases: transitive, caused_motion [e=?e] means { ?e [chasing] }
word quickly: adverb [e=?e] means { ?e [speed=high] }
word slowly: adverb [e=?e] means { ?e [speed=low] }

word with: <modifier> [head=?e, object=?y] means instrument { ?e [activity, instrument=?y & [tool]] }
word with: <modifier> [head=?x, object=?y] means side_dish { ?x [food], ?y [food], served-with(?x, ?y) }
word in: <modifier> [head=?x, object=?y] means { ?y [place], in(?x, ?y) }
word near: <modifier> [head=?x, object=?y] means { near(?x, ?y) }
