// Verbs with a particle.

// ---- A particle.

family particle: { particle, particle_vp, particle_relative, particle_imperative }
// John wakes up
tree particle:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  Prt+#particle } }
tree particle_vp:
  VP[][verb] { V+[verb]  Prt+#particle }
tree particle_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  Prt+#particle } }
  }
tree particle_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  Prt+#particle } }

// ---- A particle and an object, in either order.

family particle_object: {
  particle_first, particle_first_vp, particle_first_relative, particle_first_imperative, particle_last,
  particle_last_vp, particle_last_relative, particle_last_imperative, particle_wh_object,
  particle_relative_object, particle_passive, particle_passive_vp, particle_passive_relative, particle_gapped
}
// John picks up the book, but not *John picks up it
tree particle_first:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  Prt+#particle  NP![object, pronoun=-] } }
tree particle_first_vp:
  VP[][verb] { V+[verb]  Prt+#particle  NP![object, pronoun=-] }
tree particle_first_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  Prt+#particle  NP![object, pronoun=-] }
    }
  }
tree particle_first_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  Prt+#particle  NP![object, pronoun=-] } }
// John picks it up
tree particle_last:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  Prt+#particle } }
tree particle_last_vp:
  VP[][verb] { V+[verb]  NP![object]  Prt+#particle }
tree particle_last_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP![object]  Prt+#particle } }
  }
tree particle_last_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  NP![object]  Prt+#particle } }
// what does John pick up
tree particle_wh_object:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  NP @NA { ε }  Prt+#particle } }
  }
// the book that John picks up
tree particle_relative_object:
  NP[][same_np] {
    NP*[same_np]  Rel![case=acc]
    S[relative][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  NP @NA { ε }  Prt+#particle } }
  }
// the book is picked up
tree particle_passive:
  S[][clause] { NP![subject]  VP[predicate][passive] { V+[passive]  Prt+#particle } }
tree particle_passive_vp:
  VP[][passive] { V+[passive]  Prt+#particle }
tree particle_passive_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][passive] { V+[passive]  Prt+#particle } }
  }
// (easy to) pick up
tree particle_gapped:
  VP[][gapped_verb] { V+[bare_verb]  NP @NA { ε }  Prt+#particle }

// ---- A particle and a preposition.

family particle_pp: { particle_pp, particle_pp_vp, particle_pp_relative, particle_pp_imperative }
// John looks forward to the party
tree particle_pp:
  S[][clause] {
    NP![subject]
    VP[predicate][verb] { V+[verb]  Prt+#particle  PP { P+#preposition NP![oblique] } }
  }
tree particle_pp_vp:
  VP[][verb] { V+[verb]  Prt+#particle  PP { P+#preposition NP![oblique] } }
tree particle_pp_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  Prt+#particle  PP { P+#preposition NP![oblique] } }
    }
  }
tree particle_pp_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  Prt+#particle  PP { P+#preposition NP![oblique] } } }

// ---- A particle and a verb in -ing.

family particle_gerund: {
  particle_gerund, particle_gerund_vp, particle_gerund_relative, particle_gerund_imperative
}
// John gives up smoking
tree particle_gerund:
  S[][clause] {
    NP![subject]
    VP[predicate][verb] { V+[verb]  Prt+#particle  VP![head.form=ing] }
  }
tree particle_gerund_vp:
  VP[][verb] { V+[verb]  Prt+#particle  VP![head.form=ing] }
tree particle_gerund_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  Prt+#particle  VP![head.form=ing] }
    }
  }
tree particle_gerund_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  Prt+#particle  VP![head.form=ing] } }

// ---- A particle and a clause.

family particle_clausal: {
  particle_clausal, particle_clausal_vp, particle_clausal_relative, particle_clausal_imperative
}
// John finds out that Mary sleeps, or who sleeps
tree particle_clausal:
  S[][clause] {
    NP![subject]
    VP[predicate][verb] { V+[verb]  Prt+#particle  S![finite_clause] }
  }
tree particle_clausal_vp:
  VP[][verb] { V+[verb]  Prt+#particle  S![finite_clause] }
tree particle_clausal_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  Prt+#particle  S![finite_clause] }
    }
  }
tree particle_clausal_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  Prt+#particle  S![finite_clause] } }
