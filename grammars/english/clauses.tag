// The tree families of verbs: one for each kind of complement. Every family has these four trees:
//
//   NAME              a statement, or a question about the subject
//   NAME_vp           no subject: for infinitives, and for the second of two conjoined verb phrases
//   NAME_relative     a relative clause on the subject
//   NAME_imperative
//
// To these it adds its passives and its extractions. The bundles in brackets are in features.tag.

// ---- No object.

family intransitive: {
  intransitive, intransitive_vp, intransitive_relative, intransitive_imperative, intransitive_wh_subject
}
// John sleeps
tree intransitive:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb] } }
// (John wants to) sleep, (John eats and) sleeps
tree intransitive_vp:
  VP[][verb] { V+[verb] }
// the man who sleeps
tree intransitive_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb] } }
  }
// sleep
tree intransitive_imperative:
  S[][order] { VP[ordered][verb] { V+[verb] } }
// who do you think sleeps
tree intransitive_wh_subject:
  S[][question] {
    NP![case=nom, agr=?agr, wh=+]  S[asked][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb] } }
  }

// ---- One object.

family transitive: {
  transitive, transitive_vp, transitive_relative, transitive_imperative, transitive_wh_subject,
  transitive_wh_object, transitive_wh_infinitive, transitive_relative_object, transitive_relative_bare,
  transitive_relative_infinitive, passive, passive_vp, passive_relative
}
// John sees Mary
tree transitive:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![object] } }
tree transitive_vp:
  VP[][verb] { V+[verb]  NP![object] }
tree transitive_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP![object] } }
  }
tree transitive_imperative:
  S[][order] { VP[ordered][verb] { V+[verb]  NP![object] } }
// who do you think sees Mary
tree transitive_wh_subject:
  S[][question] {
    NP![case=nom, agr=?agr, wh=+]
    S[asked][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP![object] } }
  }
// who does John see
tree transitive_wh_object:
  S[][question] {
    NP![case=acc, wh=+]  S[asked][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  NP @NA { ε } } }
  }
// who does John want to see
tree transitive_wh_infinitive:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped_infinitive] {
      NP @NA { PRO @empty }  VP @NA { To { 'to' }  VP[bare_verb][verb] { V+[verb]  NP @NA { ε } } }
    }
  }
// the man who John sees
tree transitive_relative_object:
  NP[][same_np] {
    NP*[same_np]
    Rel![case=acc]
    S[relative][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  NP @NA { ε } } }
  }
// the man John sees
tree transitive_relative_bare:
  NP[][same_np] {
    NP*[same_np]  S[relative][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  NP @NA { ε } } }
  }
// the man who John wants to see
tree transitive_relative_infinitive:
  NP[][same_np] {
    NP*[same_np]
    Rel![case=acc]
    S[relative][gapped_infinitive] {
      NP @NA { PRO @empty }  VP @NA { To { 'to' }  VP[bare_verb][verb] { V+[verb]  NP @NA { ε } } }
    }
  }
// Mary is seen: a passive is not finite, so "be" has to adjoin
tree passive:
  S[][clause] { NP![subject]  VP[predicate][passive] { V+[passive] } }
tree passive_vp:
  VP[][passive] { V+[passive] }
tree passive_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][passive] { V+[passive] } }
  }

// ---- Two objects.

family ditransitive: {
  ditransitive, ditransitive_vp, ditransitive_relative, ditransitive_imperative, ditransitive_wh_object,
  ditransitive_relative_object, ditransitive_passive, ditransitive_passive_vp, ditransitive_passive_relative
}
// John gives Mary flowers
tree ditransitive:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  NP![object] } }
tree ditransitive_vp:
  VP[][verb] { V+[verb]  NP![object]  NP![object] }
tree ditransitive_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP![object]  NP![object] } }
  }
tree ditransitive_imperative:
  S[][order] { VP[ordered][verb] { V+[verb]  NP![object]  NP![object] } }
// what does John give Mary
tree ditransitive_wh_object:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  NP @NA { ε } } }
  }
// the flowers that John gives Mary
tree ditransitive_relative_object:
  NP[][same_np] {
    NP*[same_np]
    Rel![case=acc]
    S[relative][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  NP @NA { ε } } }
  }
// Mary is given flowers
tree ditransitive_passive:
  S[][clause] { NP![subject]  VP[predicate][passive] { V+[passive]  NP![object] } }
tree ditransitive_passive_vp:
  VP[][passive] { V+[passive]  NP![object] }
tree ditransitive_passive_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][passive] { V+[passive]  NP![object] } }
  }

// ---- A preposition that the entry chooses, as a second anchor.

family prepositional: {
  prepositional, prepositional_vp, prepositional_relative, prepositional_imperative, prepositional_wh_object,
  prepositional_wh_pp, prepositional_wh_infinitive, prepositional_relative_object
}
// John talks to Mary
tree prepositional:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  PP { P+#preposition NP![object] } } }
tree prepositional_vp:
  VP[][verb] { V+[verb]  PP { P+#preposition NP![object] } }
tree prepositional_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  PP { P+#preposition NP![object] } }
    }
  }
tree prepositional_imperative:
  S[][order] { VP[ordered][verb] { V+[verb]  PP { P+#preposition NP![object] } } }
// who does John talk to
tree prepositional_wh_object:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  PP { P+#preposition NP @NA { ε } } } }
  }
// to whom does John talk
tree prepositional_wh_pp:
  S[][question] {
    PP { P+#preposition NP![case=acc, wh=+] }
    S[asked][gapped] { NP![subject]  VP[predicate][verb] { V+ @head [verb]  PP @NA { ε } } }
  }
// who does John want to talk to
tree prepositional_wh_infinitive:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped_infinitive] {
      NP @NA { PRO @empty }
      VP @NA { To { 'to' }  VP[bare_verb][verb] { V+[verb]  PP { P+#preposition NP @NA { ε } } } }
    }
  }
// the man who John talks to
tree prepositional_relative_object:
  NP[][same_np] {
    NP*[same_np]
    Rel![case=acc]
    S[relative][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  PP { P+#preposition NP @NA { ε } } } }
  }

// ---- An object and such a preposition.

family object_pp: {
  object_pp, object_pp_vp, object_pp_relative, object_pp_imperative, object_pp_wh_object,
  object_pp_wh_stranded, object_pp_wh_pp, object_pp_relative_object, object_pp_relative_stranded,
  object_pp_passive, object_pp_passive_vp, object_pp_passive_relative
}
// John gives flowers to Mary
tree object_pp:
  S[][clause] {
    NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  PP { P+#preposition NP![object] } }
  }
tree object_pp_vp:
  VP[][verb] { V+[verb]  NP![object]  PP { P+#preposition NP![object] } }
tree object_pp_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP![object]  PP { P+#preposition NP![object] } }
    }
  }
tree object_pp_imperative:
  S[][order] { VP[ordered][verb] { V+[verb]  NP![object]  PP { P+#preposition NP![object] } } }
// what does John give to Mary
tree object_pp_wh_object:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped] {
      NP![subject]  VP[predicate][verb] { V+[verb]  NP @NA { ε }  PP { P+#preposition NP![object] } }
    }
  }
// who does John give flowers to
tree object_pp_wh_stranded:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped] {
      NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  PP { P+#preposition NP @NA { ε } } }
    }
  }
// to whom does John give flowers
tree object_pp_wh_pp:
  S[][question] {
    PP { P+#preposition NP![case=acc, wh=+] }
    S[asked][gapped] { NP![subject]  VP[predicate][verb] { V+ @head [verb]  NP![object]  PP @NA { ε } } }
  }
// the flowers that John gives to Mary
tree object_pp_relative_object:
  NP[][same_np] {
    NP*[same_np]
    Rel![case=acc]
    S[relative][gapped] {
      NP![subject]  VP[predicate][verb] { V+[verb]  NP @NA { ε }  PP { P+#preposition NP![object] } }
    }
  }
// the woman who John gives flowers to
tree object_pp_relative_stranded:
  NP[][same_np] {
    NP*[same_np]
    Rel![case=acc]
    S[relative][gapped] {
      NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  PP { P+#preposition NP @NA { ε } } }
    }
  }
// flowers are given to Mary
tree object_pp_passive:
  S[][clause] { NP![subject]  VP[predicate][passive] { V+[passive]  PP { P+#preposition NP![object] } } }
tree object_pp_passive_vp:
  VP[][passive] { V+[passive]  PP { P+#preposition NP![object] } }
tree object_pp_passive_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][passive] { V+[passive]  PP { P+#preposition NP![object] } }
    }
  }

// ---- A particle.

family particle: { particle, particle_vp, particle_relative, particle_imperative }
// John wakes up
tree particle:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  Prt+#particle } }
tree particle_vp:
  VP[][verb] { V+[verb]  Prt+#particle }
tree particle_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  Prt+#particle } }
  }
tree particle_imperative:
  S[][order] { VP[ordered][verb] { V+[verb]  Prt+#particle } }

// ---- A particle and an object, in either order.

family particle_object: {
  particle_first, particle_first_vp, particle_first_relative, particle_first_imperative, particle_last,
  particle_last_vp, particle_last_relative, particle_last_imperative, particle_wh_object,
  particle_relative_object, particle_passive, particle_passive_vp, particle_passive_relative
}
// John picks up the book, but not *John picks up it
tree particle_first:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  Prt+#particle  NP![object, pronoun=-] } }
tree particle_first_vp:
  VP[][verb] { V+[verb]  Prt+#particle  NP![object, pronoun=-] }
tree particle_first_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  Prt+#particle  NP![object, pronoun=-] }
    }
  }
tree particle_first_imperative:
  S[][order] { VP[ordered][verb] { V+[verb]  Prt+#particle  NP![object, pronoun=-] } }
// John picks it up
tree particle_last:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  Prt+#particle } }
tree particle_last_vp:
  VP[][verb] { V+[verb]  NP![object]  Prt+#particle }
tree particle_last_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP![object]  Prt+#particle } }
  }
tree particle_last_imperative:
  S[][order] { VP[ordered][verb] { V+[verb]  NP![object]  Prt+#particle } }
// what does John pick up
tree particle_wh_object:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  NP @NA { ε }  Prt+#particle } }
  }
// the book that John picks up
tree particle_relative_object:
  NP[][same_np] {
    NP*[same_np]
    Rel![case=acc]
    S[relative][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  NP @NA { ε }  Prt+#particle } }
  }
// the book is picked up
tree particle_passive:
  S[][clause] { NP![subject]  VP[predicate][passive] { V+[passive]  Prt+#particle } }
tree particle_passive_vp:
  VP[][passive] { V+[passive]  Prt+#particle }
tree particle_passive_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][passive] { V+[passive]  Prt+#particle } }
  }

// ---- An idiom: its words anchor one tree, so its derivation is smaller than the literal one.
// Nothing adjoins inside it, and it has no passive.

family idiom: { idiom, idiom_vp, idiom_relative, idiom_imperative }
// John kicks the bucket
tree idiom:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  NP @NA { D+ @NA  N+ @NA } } }
tree idiom_vp:
  VP[][verb] { V+[verb]  NP @NA { D+ @NA  N+ @NA } }
tree idiom_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP @NA { D+ @NA  N+ @NA } } }
  }
tree idiom_imperative:
  S[][order] { VP[ordered][verb] { V+[verb]  NP @NA { D+ @NA  N+ @NA } } }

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
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  S![statement] } }
  }
tree clausal_imperative:
  S[][order] { VP[ordered][verb] { V+[verb]  S![statement] } }
// (who does) John think (that Mary sees)
tree clausal_bridge:
  S[][gapped] {
    NP![subject]  VP[predicate][verb] { V+[verb]  S*[head.form=finite, type=[wh=-, inv=-, gap=+|subject]] }
  }

// ---- An object and a clause.

family object_clausal: {
  object_clausal, object_clausal_vp, object_clausal_relative, object_clausal_imperative,
  object_clausal_bridge, object_clausal_wh_object
}
// John tells Mary that Bill sleeps
tree object_clausal:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  S![statement] } }
tree object_clausal_vp:
  VP[][verb] { V+[verb]  NP![object]  S![statement] }
tree object_clausal_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP![object]  S![statement] } }
  }
tree object_clausal_imperative:
  S[][order] { VP[ordered][verb] { V+[verb]  NP![object]  S![statement] } }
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

// ---- A preposition and a clause.

family pp_clausal: { pp_clausal, pp_clausal_vp, pp_clausal_relative, pp_clausal_imperative, pp_clausal_wh_pp }
// Mary says to Bill that John sleeps
tree pp_clausal:
  S[][clause] {
    NP![subject]  VP[predicate][verb] { V+[verb]  PP { P+#preposition NP![object] }  S![statement] }
  }
tree pp_clausal_vp:
  VP[][verb] { V+[verb]  PP { P+#preposition NP![object] }  S![statement] }
tree pp_clausal_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  PP { P+#preposition NP![object] }  S![statement] }
    }
  }
tree pp_clausal_imperative:
  S[][order] { VP[ordered][verb] { V+[verb]  PP { P+#preposition NP![object] }  S![statement] } }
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
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  S![indirect] } }
  }
tree interrogative_imperative:
  S[][order] { VP[ordered][verb] { V+[verb]  S![indirect] } }

// ---- Subject control: unlike a raising verb, this one has a subject of its own.

family control: {
  control, control_vp, control_relative, control_imperative, control_bridge, control_bridge_infinitive
}
// John tries to sleep
tree control:
  S[][clause] {
    NP![subject]
    VP[predicate][verb] { V+[verb]  S @NA { NP @NA { PRO @empty }  VP @NA { To { 'to' } VP![bare_verb] } } }
  }
tree control_vp:
  VP[][verb] { V+[verb]  S @NA { NP @NA { PRO @empty }  VP @NA { To { 'to' } VP![bare_verb] } } }
tree control_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] {
      NP @NA { ε }
      VP[predicate][verb] { V+[verb]  S @NA { NP @NA { PRO @empty }  VP @NA { To { 'to' } VP![bare_verb] } } }
    }
  }
tree control_imperative:
  S[][order] {
    VP[ordered][verb] { V+[verb]  S @NA { NP @NA { PRO @empty }  VP @NA { To { 'to' } VP![bare_verb] } } }
  }
// (what does) John try (to eat)
tree control_bridge:
  S[][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  S*[head.form=infinitive, type.gap=+] } }
// (what does John want) to try (to eat)
tree control_bridge_infinitive:
  S[][gapped_infinitive] {
    NP @NA { PRO @empty }
    VP @NA { To { 'to' }  VP[bare_verb][verb] { V+[verb]  S*[head.form=infinitive, type.gap=+] } }
  }

// ---- Object control.

family object_control: {
  object_control, object_control_vp, object_control_relative, object_control_imperative,
  object_control_bridge, object_control_wh_object, object_control_passive, object_control_passive_vp,
  object_control_passive_relative
}
// John persuades Mary to sleep
tree object_control:
  S[][clause] {
    NP![subject]
    VP[predicate][verb] {
      V+[verb]  NP![object]  S @NA { NP @NA { PRO @empty }  VP @NA { To { 'to' } VP![bare_verb] } }
    }
  }
tree object_control_vp:
  VP[][verb] { V+[verb]  NP![object]  S @NA { NP @NA { PRO @empty }  VP @NA { To { 'to' } VP![bare_verb] } } }
tree object_control_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] {
      NP @NA { ε }
      VP[predicate][verb] {
        V+[verb]  NP![object]  S @NA { NP @NA { PRO @empty }  VP @NA { To { 'to' } VP![bare_verb] } }
      }
    }
  }
tree object_control_imperative:
  S[][order] {
    VP[ordered][verb] {
      V+[verb]  NP![object]  S @NA { NP @NA { PRO @empty }  VP @NA { To { 'to' } VP![bare_verb] } }
    }
  }
// (what does) John persuade Mary (to eat)
tree object_control_bridge:
  S[][gapped] {
    NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  S*[head.form=infinitive, type.gap=+] }
  }
// who does John persuade to sleep
tree object_control_wh_object:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped] {
      NP![subject]
      VP[predicate][verb] {
        V+[verb]  NP @NA { ε }  S @NA { NP @NA { PRO @empty }  VP @NA { To { 'to' } VP![bare_verb] } }
      }
    }
  }
// Mary is persuaded to sleep
tree object_control_passive:
  S[][clause] {
    NP![subject]
    VP[predicate][passive] {
      V+[passive]  S @NA { NP @NA { PRO @empty }  VP @NA { To { 'to' } VP![bare_verb] } }
    }
  }
tree object_control_passive_vp:
  VP[][passive] { V+[passive]  S @NA { NP @NA { PRO @empty }  VP @NA { To { 'to' } VP![bare_verb] } } }
tree object_control_passive_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] {
      NP @NA { ε }
      VP[predicate][passive] {
        V+[passive]  S @NA { NP @NA { PRO @empty }  VP @NA { To { 'to' } VP![bare_verb] } }
      }
    }
  }

// ---- An infinitive with its own subject, in the accusative.

family infinitival: { infinitival, infinitival_vp, infinitival_relative, infinitival_imperative }
// John prefers his daughter to be honest
tree infinitival:
  S[][clause] {
    NP![subject]
    VP[predicate][verb] { V+[verb]  S @NA { NP![object]  VP @NA { To { 'to' } VP![bare_verb] } } }
  }
tree infinitival_vp:
  VP[][verb] { V+[verb]  S @NA { NP![object]  VP @NA { To { 'to' } VP![bare_verb] } } }
tree infinitival_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] {
      NP @NA { ε }
      VP[predicate][verb] { V+[verb]  S @NA { NP![object]  VP @NA { To { 'to' } VP![bare_verb] } } }
    }
  }
tree infinitival_imperative:
  S[][order] { VP[ordered][verb] { V+[verb]  S @NA { NP![object]  VP @NA { To { 'to' } VP![bare_verb] } } } }

// ---- The same without "to".

family small_clause: { small_clause, small_clause_vp, small_clause_relative, small_clause_imperative }
// John lets Mary sleep
tree small_clause:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  S @NA { NP![object]  VP![bare_verb] } } }
tree small_clause_vp:
  VP[][verb] { V+[verb]  S @NA { NP![object]  VP![bare_verb] } }
tree small_clause_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  S @NA { NP![object]  VP![bare_verb] } }
    }
  }
tree small_clause_imperative:
  S[][order] { VP[ordered][verb] { V+[verb]  S @NA { NP![object]  VP![bare_verb] } } }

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
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  S @NA { NP @NA { PRO @empty }  VP![head.form=ing] } }
    }
  }
tree gerund_imperative:
  S[][order] { VP[ordered][verb] { V+[verb]  S @NA { NP @NA { PRO @empty }  VP![head.form=ing] } } }

// ---- An adjective.

family linking: { linking, linking_vp, linking_relative, linking_imperative }
// John looks happy
tree linking:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  AP![wh=-] } }
tree linking_vp:
  VP[][verb] { V+[verb]  AP![wh=-] }
tree linking_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  AP![wh=-] } }
  }
tree linking_imperative:
  S[][order] { VP[ordered][verb] { V+[verb]  AP![wh=-] } }

// ---- The copula. Unlike other main verbs it inverts, and so has trees of its own for questions.

family copula: {
  copula, copula_vp, copula_relative, copula_imperative, copula_wh_subject, copula_inverted, copula_wh,
  copula_wh_inverted, existential, existential_inverted
}
// John is happy, is a teacher, is in the park
tree copula:
  S[][clause] { NP![subject]  VP[predicate][copula] { V+[copula]  AP|NP|PP![wh=-] } }
tree copula_vp:
  VP[][copula] { V+[copula]  AP|NP|PP![wh=-] }
tree copula_relative:
  NP[][same_np] {
    NP*[same_np, agr=?agr]
    Rel![case=nom]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][copula] { V+[copula]  AP|NP|PP![wh=-] } }
  }
tree copula_imperative:
  S[][order] { VP[ordered][copula] { V+[copula]  AP|NP|PP![wh=-] } }
// who do you think is happy
tree copula_wh_subject:
  S[][question] {
    NP![case=nom, agr=?agr, wh=+]
    S[asked][gapped_subject] { NP @NA { ε }  VP[predicate][copula] { V+[copula]  AP|NP|PP![wh=-] } }
  }
// is John happy
tree copula_inverted:
  S[][head=?verb, type=[wh=-, inv=+, comp=-, gap=-]] {
    V+ @NA [copula, head=[form=finite, agr=?agr]]
    NP![subject, wh=-]
    VP[][copula] { V[copula][copula] { ε }  AP|NP|PP![wh=-] }
  }
// where will John be, (I wonder) where John is
tree copula_wh:
  S[][question] { AP|NP|PP![wh=+]  S[asked][gapped] { NP![subject]  VP[predicate][copula] { V+[copula] } } }
// where is John
tree copula_wh_inverted:
  S[][question, type.inv=+] {
    AP|NP|PP![wh=+]
    S @NA { V+ @NA [copula, head=[form=finite, agr=?agr]]  NP![subject, wh=-]  VP[][copula] { ε } }
  }
// there is a cat: the verb agrees with what follows
tree existential:
  S[][clause, type.wh=-] {
    NP @NA { 'there' }  VP[predicate][copula] { V+[copula]  NP![agr=?agr, wh=-, pronoun=-] }
  }
// is there a cat
tree existential_inverted:
  S[][head=?verb, type=[wh=-, inv=+, comp=-, gap=-]] {
    V+ @NA [copula, head=[form=finite, agr=?agr]]
    NP @NA { 'there' }
    VP[][copula] { V[copula][copula] { ε }  NP![agr=?agr, wh=-, pronoun=-] }
  }

// ---- A subject that means nothing.

// it seems that John sleeps
tree expletive:
  S[][clause, type.wh=-] { NP @NA { 'it' }  VP[predicate, head.agr=3sg][verb] { V+[verb]  S![statement] } }
