// Verbs with no object, one or two.

// ---- No object.

family intransitive: {
  intransitive, intransitive_vp, intransitive_relative, intransitive_imperative, intransitive_wh_subject,
  present_participle, bare_present_participle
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
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb] } }
  }
// sleep
tree intransitive_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb] } }
// who do you think sleeps
tree intransitive_wh_subject:
  S[][question] {
    NP![case=nom, agr=?agr, wh=+]  S[asked][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb] } }
  }
// the sleeping dog: it needs a determiner, or "is cooking dinner" could be a kind of dinner
tree present_participle:
  N[][agr=?agr, kind=?kind, bare=-, layer=outer] { V+ @NA [ing]  N*[agr=?agr, kind=?kind] }
// barking dogs. With no determiner it is only a subject, or "and told stories" could be a noun phrase.
features with_participle: [agr=?agr, case=nom, wh=-, pronoun=+, kind=action]
tree bare_present_participle:
  NP @NA [][with_participle, agr=pl] { V+ @NA [ing]  NP![agr=pl, reference=bare, pronoun=-, counted=-] }

// ---- One object.

family transitive: {
  transitive, transitive_vp, transitive_relative, transitive_imperative, transitive_wh_subject,
  transitive_wh_object, transitive_wh_infinitive, transitive_relative_object, transitive_relative_bare,
  transitive_relative_infinitive, passive, passive_vp, passive_relative, transitive_gapped, past_participle,
  transitive_topicalized, transitive_wh_both, bare_past_participle
}
// John sees Mary
tree transitive:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  NP!#object[object] } }
tree transitive_vp:
  VP[][verb] { V+[verb]  NP!#object[object] }
tree transitive_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP![object] } }
  }
tree transitive_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  NP!#object[object] } }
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
// who sees what
tree transitive_wh_both:
  S[][clause] { NP![subject, wh=+]  VP[predicate][verb] { V+[verb]  NP!#object[case=acc, wh=+] } }
// who does John want to see
tree transitive_wh_infinitive:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped_infinitive] {
      NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' }  VP[bare_verb][verb] { V+[verb]  NP @NA { ε } } }
    }
  }
// the man who John sees
tree transitive_relative_object:
  NP[][same_np] {
    NP*[same_np]  Rel![case=acc, overt=+]
    S[relative][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  NP @NA { ε } } }
  }
// the man John sees
tree transitive_relative_bare:
  NP[][same_np] {
    NP*[same_np]  Rel![overt=-]
    S[relative][gapped] {
      NP![subject, kind=animate|place|thing|time]  VP[predicate][verb] { V+[verb]  NP @NA { ε } }
    }
  }
// the man who John wants to see
tree transitive_relative_infinitive:
  NP[][same_np] {
    NP*[same_np]  Rel![case=acc]
    S[relative][gapped_infinitive] {
      NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' }  VP[bare_verb][verb] { V+[verb]  NP @NA { ε } } }
    }
  }
// Mary is seen: a passive is not finite, so "be" has to adjoin
tree passive:
  S[][clause] { NP![subject]  VP[predicate][passive] { V+[passive] } }
tree passive_vp:
  VP[][passive] { V+[passive] }
tree passive_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][passive] { V+[passive] } }
  }
// who is Mary seen by
tree passive_wh_agent:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped] { NP![subject]  VP[predicate][passive] { V+[passive]  PP { P { 'by' } NP @NA { ε } } } }
  }
// (easy to) please, (something to) eat
tree transitive_gapped:
  VP[][gapped_verb] { V+[bare_verb]  NP @NA { ε } }
// a stolen car
tree past_participle:
  N[][agr=?agr, kind=?kind, bare=-, layer=outer] { V+ @NA [passive]  N*[agr=?agr, kind=?kind] }
// stolen cars
tree bare_past_participle:
  NP @NA [][with_participle] { V+ @NA [passive]  NP![agr=?agr, reference=bare, pronoun=-, counted=-] }
// beans, John likes
tree transitive_topicalized:
  S[][head=?head & [form=finite], type=[wh=-, inv=-, comp=-, gap=-, marked=-]] {
    NP![object, pronoun=-]  ','
    S[asked, head=?head, type.inv=-][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  NP @NA { ε } } }
  }

// ---- Two objects.

family ditransitive: {
  ditransitive, ditransitive_vp, ditransitive_relative, ditransitive_imperative, ditransitive_wh_object,
  ditransitive_relative_object, ditransitive_passive, ditransitive_passive_vp, ditransitive_passive_relative,
  ditransitive_gapped
}
// John gives Mary flowers
tree ditransitive:
  S[][clause] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![recipient]  NP![object] } }
tree ditransitive_vp:
  VP[][verb] { V+[verb]  NP![recipient]  NP![object] }
tree ditransitive_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP![recipient]  NP![object] } }
  }
tree ditransitive_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  NP![recipient]  NP![object] } }
// what does John give Mary
tree ditransitive_wh_object:
  S[][question] {
    NP![case=acc, wh=+]
    S[asked][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![recipient]  NP @NA { ε } } }
  }
// the flowers that John gives Mary
tree ditransitive_relative_object:
  NP[][same_np] {
    NP*[same_np]  Rel![case=acc]
    S[relative][gapped] { NP![subject]  VP[predicate][verb] { V+[verb]  NP![recipient]  NP @NA { ε } } }
  }
// Mary is given flowers
tree ditransitive_passive:
  S[][clause] { NP![subject]  VP[predicate][passive] { V+[passive]  NP![object] } }
tree ditransitive_passive_vp:
  VP[][passive] { V+[passive]  NP![object] }
tree ditransitive_passive_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][passive] { V+[passive]  NP![object] } }
  }
// (something to) give Mary
tree ditransitive_gapped:
  VP[][gapped_verb] { V+[bare_verb]  NP![recipient]  NP @NA { ε } }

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
    NP*[same_np]  Rel![relative_subject]
    S[relative][gapped_subject] { NP @NA { ε }  VP[predicate][verb] { V+[verb]  NP @NA { D+ @NA  N+ @NA } } }
  }
tree idiom_imperative:
  S[][order] { Imp!  VP[ordered][verb] { V+[verb]  NP @NA { D+ @NA  N+ @NA } } }

// ---- A verb of motion or position before its subject.

// into the room walks a man, here comes the bus, there once lived a king
tree locative_inversion:
  S[][clause, type.wh=-] { PP![wh=-]  VP[predicate][verb] { V+[verb]  NP![subject, wh=-, pronoun=-] } }
