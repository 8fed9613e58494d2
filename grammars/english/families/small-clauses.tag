// Verbs with a clause that has neither tense nor "to".

// ---- A bare verb with its own subject.

family small_clause: { small_clause, small_clause_vp, small_clause_relative, small_clause_imperative }
// John lets Mary sleep
tree small_clause:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  S @NA { NP![object]  VP![bare_verb] } } }
tree small_clause_vp:
  VP[][verb] { V+[verb]  S @NA { NP![object]  VP![bare_verb] } }
tree small_clause_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  S @NA { NP![object]  VP![bare_verb] } }
    }
  }
tree small_clause_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  S @NA { NP![object]  VP![bare_verb] } } }

// ---- A verb in -ing with its own subject.

family perception: { perception, perception_vp, perception_relative, perception_imperative }
// John sees Mary running
tree perception:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  S @NA { NP![object]  VP![head.form=ing] } } }
tree perception_vp:
  VP[][verb] { V+[verb]  S @NA { NP![object]  VP![head.form=ing] } }
tree perception_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  S @NA { NP![object]  VP![head.form=ing] } }
    }
  }
tree perception_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  S @NA { NP![object]  VP![head.form=ing] } } }
// Mary is seen running
tree perception_passive:
  S[][clause] { NP![subject]  VP[predicate][passive] { V+[passive]  VP![head.form=ing] } }

// ---- A passive with its own subject.

family causative: { causative, causative_vp, causative_relative, causative_imperative }
// John has his hair cut
tree causative:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  S @NA { NP![object]  VP![head.form=passive] } } }
tree causative_vp:
  VP[][verb] { V+[verb]  S @NA { NP![object]  VP![head.form=passive] } }
tree causative_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  S @NA { NP![object]  VP![head.form=passive] } }
    }
  }
tree causative_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  S @NA { NP![object]  VP![head.form=passive] } } }

// ---- A verb in -ing.

family gerund: { gerund, gerund_vp, gerund_relative, gerund_imperative }
// John enjoys swimming
tree gerund:
  S[][clause] {
    NP![subject]  VP[predicate][verb] { V+[verb]  S @NA { NP @NA { PRO @empty }  VP![head.form=ing] } }
  }
tree gerund_vp:
  VP[][verb] { V+[verb]  S @NA { NP @NA { PRO @empty }  VP![head.form=ing] } }
tree gerund_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  S @NA { NP @NA { PRO @empty }  VP![head.form=ing] } }
    }
  }
tree gerund_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  S @NA { NP @NA { PRO @empty }  VP![head.form=ing] } } }
// John stands there watching us
tree gerund_after_place:
  S[][clause] {
    NP![subject]
    VP[predicate][verb] { V+[verb]  PP![wh=-, adverb=+]  S @NA { NP @NA { PRO @empty }  VP![head.form=ing] } }
  }
// what does John enjoy doing
tree gerund_wh:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped] { NP![subject]  VP[predicate][verb] { V+ @head [verb]  VP { V+ @NA  NP @NA { ε } } } }
  }

// ---- A bare verb with no subject.

family bare_infinitive: { bare_infinitive, bare_infinitive_vp, bare_infinitive_relative, bare_infinitive_imperative }
// John helps carry the boxes
tree bare_infinitive:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  VP![bare_verb] } }
tree bare_infinitive_vp:
  VP[][verb] { V+[verb]  VP![bare_verb] }
tree bare_infinitive_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  VP![bare_verb] } }
  }
tree bare_infinitive_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  VP![bare_verb] } }

// ---- An adjective.

family linking: { linking, linking_vp, linking_relative, linking_imperative, linking_wh }
// John looks happy
tree linking:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  AP![wh=-] } }
tree linking_vp:
  VP[][verb] { V+[verb]  AP![wh=-] }
tree linking_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  AP![wh=-] } }
  }
tree linking_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  AP![wh=-] } }
// how does John feel
tree linking_wh:
  S[][question] {
    AP![wh=+]
    S[asked][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  AP @NA { ε } } }
  }

// ---- An object and an adjective that describes it.

features described: [oblique, kind=animate|place|thing|time|action]
family object_adjective: {
  object_adjective, object_adjective_vp, object_adjective_relative, object_adjective_imperative,
  object_adjective_passive, object_adjective_passive_vp
}
// John makes Mary happy
tree object_adjective:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![described]  AP![wh=-] } }
tree object_adjective_vp:
  VP[][verb] { V+[verb]  NP![described]  AP![wh=-] }
tree object_adjective_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP![described]  AP![wh=-] } }
  }
tree object_adjective_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  NP![described]  AP![wh=-] } }
// the door is painted red
tree object_adjective_passive:
  S[][clause] { NP![subject]  VP[predicate][passive] { V+[passive]  AP![wh=-] } }
tree object_adjective_passive_vp:
  VP[][passive] { V+[passive]  AP![wh=-] }

// ---- An object and a noun phrase that describes it.

features description: [
  case=acc|role, wh=-, pronoun=-, kind=animate|place|thing|time|role, reference=proper|definite|indefinite|possessed
]
family object_noun: {
  object_noun, object_noun_vp, object_noun_relative, object_noun_imperative, object_noun_passive,
  object_noun_passive_vp, object_noun_wh, object_noun_passive_wh
}
// John considers the plan a mistake
tree object_noun:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  NP![description] } }
tree object_noun_vp:
  VP[][verb] { V+[verb]  NP![object]  NP![description] }
tree object_noun_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP![object]  NP![description] } }
  }
tree object_noun_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  NP![object]  NP![description] } }
// the dog is called Max
tree object_noun_passive:
  S[][clause] { NP![subject]  VP[predicate][passive] { V+[passive]  NP![description] } }
tree object_noun_passive_vp:
  VP[][passive] { V+[passive]  NP![description] }
// what does John call the dog
tree object_noun_wh:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  NP @NA { ε } } }
  }
// what is the dog called
tree object_noun_passive_wh:
  S[][question] {
    NP![case=acc, wh=+]  S[asked][gapped] { NP![subject]  VP[predicate][passive] { V+[passive]  NP @NA { ε } } }
  }

// ---- An object and a role. The role is a second anchor, or "her president" would be the object.

family object_role: { object_role, object_role_vp, object_role_relative, object_role_imperative, object_role_passive }
// they elect her president
tree object_role:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  NP @NA { N+#role @NA } } }
tree object_role_vp:
  VP[][verb] { V+[verb]  NP![object]  NP @NA { N+#role @NA } }
tree object_role_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP![object]  NP @NA { N+#role @NA } } }
  }
tree object_role_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  NP![object]  NP @NA { N+#role @NA } } }
// she is elected president
tree object_role_passive:
  S[][clause] { NP![subject]  VP[predicate][passive] { V+[passive]  NP @NA { N+#role @NA } } }

// ---- A role alone.

family role: { role, role_vp, role_relative, role_imperative }
// she becomes president
tree role:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![role] } }
tree role_vp:
  VP[][verb] { V+[verb]  NP![role] }
tree role_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP![role] } }
  }
tree role_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  NP![role] } }
