// Verbs with a preposition.

// ---- A preposition that the entry chooses, as a second anchor.

family prepositional: {
  prepositional, prepositional_vp, prepositional_relative, prepositional_imperative, prepositional_wh_object,
  prepositional_wh_pp, prepositional_wh_infinitive, prepositional_relative_object, prepositional_gapped,
  prepositional_passive
}
// John talks to Mary
tree prepositional:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  PP { P+#preposition NP!#object[oblique] } } }
tree prepositional_vp:
  VP[][verb] { V+[verb]  PP { P+#preposition NP!#object[oblique] } }
tree prepositional_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  PP { P+#preposition NP!#object[oblique] } }
    }
  }
tree prepositional_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  PP { P+#preposition NP!#object[oblique] } } }
// who does John talk to
tree prepositional_wh_object:
  S[][question] {
    NP![case=acc|loc, wh=+]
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
      VP @SA(not_before_to) { To { 'to' }  VP[bare_verb][verb] { V+[verb]  PP { P+#preposition NP @NA { ε } } } }
    }
  }
// the man who John talks to
tree prepositional_relative_object:
  NP[][same_np] {
    NP*[same_np]  Rel![case=acc]
    S[relative][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  PP { P+#preposition NP @NA { ε } } } }
  }
// (easy to) talk to
tree prepositional_gapped:
  VP[][gapped_verb] { V+[bare_verb]  PP { P+#preposition NP @NA { ε } } }
// Mary is laughed at
tree prepositional_passive:
  S[][clause] { NP![subject]  VP[predicate][passive] { V+[passive]  PP { P+#preposition NP @NA { ε } } } }

// ---- An object and such a preposition.

family object_pp: {
  object_pp, object_pp_vp, object_pp_relative, object_pp_imperative, object_pp_wh_object, object_pp_wh_stranded,
  object_pp_wh_pp, object_pp_relative_object, object_pp_relative_stranded, object_pp_passive,
  object_pp_passive_vp, object_pp_passive_relative, object_pp_passive_stranded, object_pp_gapped
}
// John gives flowers to Mary
tree object_pp:
  S[][clause] {
    NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  PP { P+#preposition NP![oblique] } }
  }
tree object_pp_vp:
  VP[][verb] { V+[verb]  NP![object]  PP { P+#preposition NP![oblique] } }
tree object_pp_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP![object]  PP { P+#preposition NP![oblique] } }
    }
  }
tree object_pp_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  NP![object]  PP { P+#preposition NP![oblique] } } }
// what does John give to Mary
tree object_pp_wh_object:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped] {
      NP![subject]  VP[predicate][verb] { V+[verb]  NP @NA { ε }  PP { P+#preposition NP![oblique] } }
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
    NP*[same_np]  Rel![case=acc]
    S[relative][gapped] {
      NP![subject]  VP[predicate][verb] { V+[verb]  NP @NA { ε }  PP { P+#preposition NP![oblique] } }
    }
  }
// the woman who John gives flowers to
tree object_pp_relative_stranded:
  NP[][same_np] {
    NP*[same_np]  Rel![case=acc]
    S[relative][gapped] {
      NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  PP { P+#preposition NP @NA { ε } } }
    }
  }
// flowers are given to Mary
tree object_pp_passive:
  S[][clause] { NP![subject]  VP[predicate][passive] { V+[passive]  PP { P+#preposition NP![oblique] } } }
tree object_pp_passive_vp:
  VP[][passive] { V+[passive]  PP { P+#preposition NP![oblique] } }
tree object_pp_passive_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][passive] { V+[passive]  PP { P+#preposition NP![oblique] } }
    }
  }
// what is it made of
tree object_pp_passive_stranded:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped] { NP![subject]  VP[predicate][passive] { V+[passive]  PP { P+#preposition NP @NA { ε } } } }
  }
// (something to) give to Mary
tree object_pp_gapped:
  VP[][gapped_verb] { V+[bare_verb]  NP @NA { ε }  PP { P+#preposition NP![oblique] } }

// ---- An object and an adverb of place.

family object_place: {
  object_place, object_place_vp, object_place_relative, object_place_imperative, object_place_wh
}
// John puts the book here
tree object_place:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  PP![wh=-, adverb=+] } }
tree object_place_vp:
  VP[][verb] { V+[verb]  NP![object]  PP![wh=-, adverb=+] }
tree object_place_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP![object]  PP![wh=-, adverb=+] }
    }
  }
tree object_place_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  NP![object]  PP![wh=-, adverb=+] } }
// where does John put the book
tree object_place_wh:
  S[][question] {
    PP![wh=+]
    S[asked][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  PP @NA { ε } } }
  }
