// Verbs with a finite clause.

// ---- A clause. As in Kinyon's grammar, it is substituted unless something is extracted from it;
// then the verb is a bridge, which adjoins between the filler and the rest.

family clausal: { clausal, clausal_vp, clausal_relative, clausal_imperative, clausal_bridge }
// John thinks that Mary sleeps
tree clausal:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  S![statement] } }
tree clausal_vp:
  VP[][verb] { V+[verb]  S![statement] }
tree clausal_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  S![statement] } }
  }
tree clausal_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  S![statement] } }
// (who does) John think (that Mary sees)
tree clausal_bridge:
  S[][gapped] {
    NP![subject]  VP[predicate][verb] { V+[verb]  S*[head.form=finite, type=[wh=-, inv=-, gap=+|subject]] }
  }

// ---- An object and a clause.

// In "shows that Bill sleeps", "that" is no object.
features hearer: [object, determiner=-]
family object_clausal: {
  object_clausal, object_clausal_vp, object_clausal_relative, object_clausal_imperative, object_clausal_bridge,
  object_clausal_wh_object, object_clausal_passive, object_clausal_passive_vp
}
// John tells Mary that Bill sleeps
tree object_clausal:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![hearer]  S![statement] } }
tree object_clausal_vp:
  VP[][verb] { V+[verb]  NP![hearer]  S![statement] }
tree object_clausal_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP![hearer]  S![statement] } }
  }
tree object_clausal_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  NP![hearer]  S![statement] } }
// (who does) John tell Mary (that Bill sees)
tree object_clausal_bridge:
  S[][gapped] {
    NP![subject]
    VP[predicate][verb] { V+[verb]  NP![object]  S*[head.form=finite, type=[wh=-, inv=-, gap=+|subject]] }
  }
// who does John tell that Bill sleeps
tree object_clausal_wh_object:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped] {
      NP![subject]  VP[predicate][verb] { V+[verb]  NP @NA { ε }  S![statement, type.comp=+] }
    }
  }
// Mary is told that Bill sleeps
tree object_clausal_passive:
  S[][clause] { NP![subject]  VP[predicate][passive] { V+[passive]  S![statement, type.comp=+] } }
tree object_clausal_passive_vp:
  VP[][passive] { V+[passive]  S![statement, type.comp=+] }

// ---- A preposition and a clause.

family pp_clausal: { pp_clausal, pp_clausal_vp, pp_clausal_relative, pp_clausal_imperative, pp_clausal_wh_pp }
// Mary says to Bill that John sleeps
tree pp_clausal:
  S[][clause] {
    NP![subject]  VP[predicate][verb] { V+[verb]  PP { P+#preposition NP![oblique] }  S![statement] }
  }
tree pp_clausal_vp:
  VP[][verb] { V+[verb]  PP { P+#preposition NP![oblique] }  S![statement] }
tree pp_clausal_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  PP { P+#preposition NP![oblique] }  S![statement] }
    }
  }
tree pp_clausal_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  PP { P+#preposition NP![oblique] }  S![statement] } }
// to whom does Mary say that John sleeps
tree pp_clausal_wh_pp:
  S[][question] {
    PP { P+#preposition NP![case=acc, wh=+] }
    S[asked][gapped] { NP![subject]  VP[predicate][verb] { V+ @head [verb]  PP @NA { ε }  S![statement] } }
  }

// ---- An indirect question.

family interrogative: { interrogative, interrogative_vp, interrogative_relative, interrogative_imperative }
// John wonders who sleeps
tree interrogative:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  S![indirect] } }
tree interrogative_vp:
  VP[][verb] { V+[verb]  S![indirect] }
tree interrogative_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  S![indirect] } }
  }
tree interrogative_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  S![indirect] } }

// ---- An object and an indirect question.

family object_interrogative: {
  object_interrogative, object_interrogative_vp, object_interrogative_relative, object_interrogative_imperative
}
// John asks Mary who sleeps
tree object_interrogative:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![object, animate]  S![indirect] } }
tree object_interrogative_vp:
  VP[][verb] { V+[verb]  NP![object, animate]  S![indirect] }
tree object_interrogative_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP![object, animate]  S![indirect] }
    }
  }
tree object_interrogative_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  NP![object, animate]  S![indirect] } }

// ---- A subjunctive.

family mandative: { mandative, mandative_vp, mandative_relative, mandative_imperative }
// John insists that Mary stay
tree mandative:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  S![head.form=subjunctive] } }
tree mandative_vp:
  VP[][verb] { V+[verb]  S![head.form=subjunctive] }
tree mandative_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  S![head.form=subjunctive] } }
  }
tree mandative_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  S![head.form=subjunctive] } }

// ---- A subject that means nothing.

// it seems that John sleeps
tree expletive:
  S[][clause, type.wh=-] { NP @NA { 'it' }  VP[predicate, head.agr=3sg][verb] { V+[verb]  S![statement] } }
// it seems to me that John sleeps
tree expletive_with_pp:
  S[][clause, type.wh=-] {
    NP @NA { 'it' }  VP[predicate, head.agr=3sg][verb] { V+[verb]  PP { P+ NP![object] }  S![statement] }
  }
// it matters who sleeps
tree expletive_with_question:
  S[][clause, type.wh=-] { NP @NA { 'it' }  VP[predicate, head.agr=3sg][verb] { V+[verb]  S![indirect] } }
// it surprises me that John sleeps
tree expletive_with_object:
  S[][clause, type.wh=-] {
    NP @NA { 'it' }
    VP[predicate, head.agr=3sg][verb] { V+[verb]  NP![object, animate]  S![statement, type.comp=+] }
  }
// how long does it take to walk
tree expletive_with_duration:
  S[][question] {
    AdvP { Adv { 'how' }  Adv+#long @NA }
    S[asked][gapped] { NP @NA { 'it' }  VP[predicate, head.agr=3sg][verb] { V+ @head [verb]  S![infinitive] } }
  }
// it is said that John sleeps
tree passive_expletive:
  S[][clause, type.wh=-] {
    NP @NA { 'it' }  VP[predicate, head.agr=3sg][passive] { V+[passive]  S![statement, type.comp=+] }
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
