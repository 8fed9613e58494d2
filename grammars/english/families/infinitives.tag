// Verbs with an infinitive.

// ---- Subject control: unlike a raising verb, this one has a subject of its own.

family control: {
  control, control_vp, control_relative, control_imperative, control_bridge, control_bridge_infinitive
}
// John tries to sleep
tree control:
  S[][clause] {
    NP![subject]
    VP[predicate][verb] {
      V+[verb]  S @NA { NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } }
    }
  }
tree control_vp:
  VP[][verb] { V+[verb]  S @NA { NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } } }
tree control_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }
      VP[predicate][verb] {
        V+[verb]  S @NA { NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } }
      }
    }
  }
tree control_imperative:
  S[][order] {
    Imp!
    VP[ordered][verb] {
      V+[verb]  S @NA { NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } }
    }
  }
// (what does) John try (to eat)
tree control_bridge:
  S[][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  S*[head.form=infinitive, type.gap=+] } }
// (what does John want) to try (to eat)
tree control_bridge_infinitive:
  S[][gapped_infinitive] {
    NP @NA { PRO @empty }
    VP @SA(not_before_to) { To { 'to' }  VP[bare_verb][verb] { V+[verb]  S*[head.form=infinitive, type.gap=+] } }
  }

// ---- Object control.

family object_control: {
  object_control, object_control_vp, object_control_relative, object_control_imperative, object_control_bridge,
  object_control_wh_object, object_control_passive, object_control_passive_vp, object_control_passive_relative
}
// John persuades Mary to sleep
tree object_control:
  S[][clause] {
    NP![subject]
    VP[predicate][verb] {
      V+[verb]  NP![object]  S @NA { NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } }
    }
  }
tree object_control_vp:
  VP[][verb] {
    V+[verb]  NP![object]  S @NA { NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } }
  }
tree object_control_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }
      VP[predicate][verb] {
        V+[verb]  NP![object]  S @NA { NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } }
      }
    }
  }
tree object_control_imperative:
  S[][order] {
    Imp!
    VP[ordered][verb] {
      V+[verb]  NP![object]  S @NA { NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } }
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
        V+[verb]
        NP @NA { ε }
        S @NA { NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } }
      }
    }
  }
// Mary is persuaded to sleep
tree object_control_passive:
  S[][clause] {
    NP![subject]
    VP[predicate][passive] {
      V+[passive]  S @NA { NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } }
    }
  }
tree object_control_passive_vp:
  VP[][passive] {
    V+[passive]  S @NA { NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } }
  }
tree object_control_passive_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }
      VP[predicate][passive] {
        V+[passive]  S @NA { NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } }
      }
    }
  }

// ---- An infinitive with its own subject, in the accusative.

family infinitival: {
  infinitival, infinitival_vp, infinitival_relative, infinitival_imperative, infinitival_bridge
}
// John prefers his daughter to be honest
tree infinitival:
  S[][clause] {
    NP![subject]
    VP[predicate][verb] {
      V+[verb]  S @NA { NP!#subject[object]  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } }
    }
  }
tree infinitival_vp:
  VP[][verb] { V+[verb]  S @NA { NP!#subject[object]  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } } }
tree infinitival_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] {
      NP @NA { ε }
      VP[predicate][verb] {
        V+[verb]  S @NA { NP!#subject[object]  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } }
      }
    }
  }
tree infinitival_imperative:
  S[][order] {
    Imp!
    VP[ordered][verb] {
      V+[verb]  S @NA { NP!#subject[object]  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } }
    }
  }
// (what does) John want Mary (to eat)
tree infinitival_bridge:
  S[][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![object]  S*[head.form=infinitive, type.gap=+] } }
