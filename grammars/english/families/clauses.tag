// Verbs with a finite clause.

// ---- A clause: John thinks that Mary sleeps. As in Kinyon's grammar, it is substituted unless something is
// extracted from it; then the verb is a bridge, which adjoins between the filler and the rest.

// (who does) John think (that Mary sees)
class clause_foot: VP#vp { V+#verb  S* @last [head.form=finite, type=[wh=-, inv=-, gap=+|subject]] }
class bridge = active & gapped_clause & clause_foot
family clausal = '': active_clauses & slot(S, statement) | bridge

// ---- An object and a clause: John tells Mary that Bill sleeps

// In "shows that Bill sleeps", "that" is no object.
features hearer: [object, determiner=-]
family object_clausal =
    '': active_clauses & slot_before(NP, hearer) & slot(S, statement)
  | bridge: bridge & slot_before(NP, object)
  | '': slot(S, [statement, type.comp=+]) & ('': object_gaps & object_gap | passive: passive_clauses)

// ---- A preposition and a clause: Mary says to Bill that John sleeps

class addressee: VP#vp { V+#verb  PP { P+#preposition NP![oblique] } }
class addressee_gap: VP#vp { V+#verb  PP @NA { ε } }
family pp_clausal =
  slot(S, statement) & ('': active_clauses & addressee | wh_pp: preposition_question & addressee_gap)

// ---- An indirect question: John wonders who sleeps; John asks Mary who sleeps

family interrogative = active_clauses & slot(S, indirect)
family object_interrogative = active_clauses & slot_before(NP, [object, animate]) & slot(S, indirect)

// ---- A subjunctive: John insists that Mary stay

family mandative = active_clauses & slot(S, [head.form=subjunctive])

// ---- A subject that means nothing.

// it seems that John sleeps
tree expletive = active & expletive & slot(S, statement)
// it seems to me that John sleeps
class experiencer: VP#vp { V+#verb  PP { P+ NP![object] } }
tree expletive_with_pp = active & expletive & experiencer & slot(S, statement)
// it matters who sleeps
tree expletive_with_question = active & expletive & slot(S, indirect)
// it surprises me that John sleeps
tree expletive_with_object = active & expletive & slot_before(NP, [object, animate]) & slot(S, [statement, type.comp=+])
// it is said that John sleeps
tree passive_expletive = passive & expletive & slot(S, [statement, type.comp=+])
// how long does it take to walk
tree expletive_with_duration:
  S[][question] {
    AdvP { Adv { 'how' }  Adv+#long @NA }
    S[asked][gapped] { NP @NA { 'it' }  VP[predicate, head.agr=3sg][verb] { V+ @head [verb]  S![infinitive] } }
  }

// ---- A clause that is understood.

// (harder than) John expected
tree compared_clause:
  S[][head=?clause, type=[wh=-, inv=-, comp=-, main=-, gap=compared]] {
    NP![subject, wh=-]  VP[predicate][verb] { V+[verb]  S @NA { ε } }
  }

// ---- Reported speech, with or without quotation marks.

features speaker:  [subject, wh=-]
features speaking: [head=[form=finite, agr=?agr]]
features reported: [head.form=finite|imperative, type=[main=+, comp=-, gap=-]]
family reporting: { speaker_last, speaker_last_inverted, quotation_first, quotation_first_inverted, quotation_last }
// prices rose, the minister said
tree speaker_last:          S @NA [][same_s] { S*[same_s]  ','  S @NA { NP![speaker]  V+ @NA [speaking] } }
tree speaker_last_inverted: S @NA [][same_s] { S*[same_s]  ','  S @NA { V+ @NA [speaking]  NP![speaker] } }
// "hello," said the fox
tree quotation_first:
  S[][clause] { '"'  S![reported]  ','  '"'  S @NA { NP![speaker]  VP[predicate][verb] { V+[verb] } } }
tree quotation_first_inverted:
  S[][clause] { '"'  S![reported]  ','  '"'  S @NA { VP[predicate][verb] { V+[verb] }  NP![speaker] } }
// the fox said, "hello"
tree quotation_last:
  S[][clause] { NP![speaker]  VP[predicate][verb] { V+[verb]  ','  '"'  S![reported]  '"' } }
