// Trees with no word. Each stands for something that is understood and not said, and counts as a node.
// So Kinyon's first principle prefers the reading that leaves least unsaid: "time flies like an arrow" is a
// statement before it is an order.

// (you) sleep
tree addressee: Imp @NA { ε }
// the man (who) John sees, the meeting (that is) on Monday
tree silent_relative: Rel @NA [][case=acc, overt=-] { ε }
// Bill can (swim)
tree silent_verb: V @NA { ε }
// the tallest (one)
tree silent_noun: N @NA { ε }

// the man (who is) sitting there, a book (that was) written by Mary
tree reduced_relative:
  NP[][same_np] {
    NP*[same_np, reference=definite|indefinite|bare]
    S @NA { NP @NA { PRO @empty }  VP![head=[form=ing|passive, aux=-]] }
  }
// having finished, he left; he left, smiling
tree participle_first:
  S[][same_s] { S @NA { NP @NA { PRO @empty }  VP![head.form=ing|passive] }  ','  S*[same_s] }
tree participle_last:
  S @NA [][same_s] { S*[same_s]  ','  S @NA { NP @NA { PRO @empty }  VP![head.form=ing] } }

features action: [agr=3sg, wh=-, pronoun=+, kind=action]
// swimming is fun, left without paying
tree gerund_phrase:
  NP @NA [][action] { S @NA { NP @NA { PRO @empty }  VP![head.form=ing] } }
// what he said is true, to err is human
tree clause_as_subject:
  NP @NA [][action, case=nom] { S![subordinate, type.moved=+] }
// (talked about) what he said
tree question_as_object:
  NP @NA [][action, case=acc] { S![indirect, type.moved=+] }
