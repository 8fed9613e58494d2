// The trees of greetings, thanks, exclamations and forms of address. Like orders, they are never complements.

family interjection: { interjection, interjection_first }
// hello
tree interjection:       S[][order] { Intj+ }
// yes, I do
tree interjection_first: S @NA [][same_s] { Intj+  ','  S*[same_s] }
// yes I do
tree answer_first:       S @NA [][same_s] { Intj+  S*[same_s] }

family greeting: { greeting, greeting_first }
// good morning
tree greeting:       S[][order] { A+ @NA  N+ @NA @head }
tree greeting_first: S @NA [][same_s] { NP @NA { A+ @NA  N+ @NA @head }  ','  S*[same_s] }

// thank you (for your help), see you (tomorrow): the speaker is the subject, so these are no orders
tree formula:
  S[][order] { VP @SA(pp_on_verb, time_after, adverb_after) [ordered][verb] { V+ @NA [verb]  NP+ @NA } }
// thanks (for your help)
tree short_formula:
  S[][order] { VP @SA(pp_on_verb, adverb_after) [ordered][verb] { Intj+ } }
// let's go
tree suggestion:
  S[][order] { VP @NA { V+ @NA  VP![bare_verb] } }
// why not ask
tree suggestion_why:
  S[][order] { Adv+ @NA  VP @NA { Neg+ @NA  VP![bare_verb] } }
// nice to meet you
tree pleasantry:
  S[][order] { AP @NA { A+ @NA  S![infinitive] } }
// how about a walk
tree proposal:
  S[][order] { Adv+ @NA  PP @NA { P+ @NA  NP![oblique] } }
// what a nice day
tree exclamation:
  S[][order] { NP @NA { D+ @NA  NP![wh=-, pronoun=-, reference=indefinite] } }
// what big teeth you have, what a nice day it is
tree exclamation_with_clause:
  S[][order] {
    NP @NA { D+ @NA  NP![wh=-, pronoun=-, reference=indefinite|bare] }
    S @NA { NP![subject, wh=-, pronoun=+]  V+ @NA @head }
  }
// how nice
tree degree_exclamation:
  S[][order] { AP @NA { Deg+ @NA  AP![wh=-, plain] } }
// how beautiful the garden is
tree degree_exclamation_with_clause:
  S[][order] { AP @NA { Deg+ @NA  AP![wh=-, plain] }  S @NA { NP![subject, wh=-]  V+ @NA @head [finite_copula] } }
// two coffees, please
tree request:
  S[][order] { NP![object, pronoun=-]  ','  Adv+ @NA }
// which do you prefer, tea or coffee
tree alternatives:
  S @NA [][same_s] { S*[same_s, type.wh=+]  ','  NP @NA { NP![object]  Conj+ @NA  NP![object] } }

features addressed: [wh=-, pronoun=-, kind=animate, reference=proper]
// Mary, close the door
tree address_before_order:    S @NA [][order] { NP![addressed]  ','  S*[order] }
// Mary, are you ready
tree address_before_question: S @NA [][same_s] { NP![addressed]  ','  S*[same_s, type.inv=+] }
// hello, Mary
tree address_after:           S @NA [][same_s] { S*[same_s]  ','  NP![addressed] }
// be quiet, children
tree address_with_noun:       S @NA [][same_s] { S*[same_s]  ','  NP @NA { N+ @NA } }
