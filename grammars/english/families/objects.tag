// Verbs with no object, one or two.

// ---- No object: John sleeps

family intransitive = '': active_clauses | present_participle | bare_present_participle
// the sleeping dog: it needs a determiner, or "is cooking dinner" could be a kind of dinner
tree present_participle:
  N[][agr=?agr, kind=?kind, bare=-, layer=outer] { V+ @NA [ing]  N*[agr=?agr, kind=?kind] }
// barking dogs. With no determiner it is only a subject, or "and told stories" could be a noun phrase.
features with_participle: [agr=?agr, case=nom, wh=-, pronoun=+, kind=action]
tree bare_present_participle:
  NP @NA [][with_participle, agr=pl] { V+ @NA [ing]  NP![agr=pl, reference=bare, pronoun=-, counted=-] }

// ---- One object: John sees Mary

// the man John sees
class bare_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![overt=-]
    S[relative][gapped] { NP![subject, kind=animate|place|thing|time]  VP#vp[predicate] }
  }
class overt_pronoun: Rel!#pronoun[overt=+]
// beans, John likes
class topicalized:
  S[][head=?head & [form=finite], type=[wh=-, inv=-, comp=-, gap=-, marked=-]] {
    NP![object, pronoun=-]  ','  S#clause[asked, head=?head, type.inv=-]
  }
// who sees what
class wh_both: S[][clause] { NP![subject, wh=+]  VP#vp[predicate] { V+#verb  NP!#object[case=acc, wh=+] } }

family transitive =
    '': active_clauses & object
  | wh_both: active & wh_both
  | '': object_gap & (gapped: gapped_phrase | '': active & (
        wh_object: object_question
      | wh_infinitive: infinitive_question
      | relative_object: object_relative & overt_pronoun
      | relative_bare: bare_relative
      | relative_infinitive: relative_noun & gapped_infinitive
      | topicalized: topicalized & gapped_clause))
  | passive = passive_clauses
  | past_participle | bare_past_participle

// who is Mary seen by
class by_gap: VP#vp { V+#verb  PP { P { 'by' } NP @NA { ε } } }
tree passive_wh_agent = passive & object_question & by_gap
// a stolen car
tree past_participle:
  N[][agr=?agr, kind=?kind, bare=-, layer=outer] { V+ @NA [passive]  N*[agr=?agr, kind=?kind] }
// stolen cars
tree bare_past_participle:
  NP @NA [][with_participle] {
    V+ @NA [passive]  NP![agr=?agr, reference=bare, pronoun=-, counted=-, kind=animate|place|thing|time]
  }

// ---- Two objects: John gives Mary flowers

class recipient: VP#vp { V+#verb[recipient=?recipient]  NP![recipient] }
family ditransitive =
    '': recipient & ('': active_clauses & slot(NP, object) | '': object_gaps & gap(NP))
  | gapped: gapped_phrase & slot_before(NP, recipient) & gap(NP)
  | passive: passive_clauses & slot(NP, object)

// ---- An idiom: John kicks the bucket. Its words anchor one tree, so its derivation is smaller than the
// literal one. Nothing adjoins inside it, and it has no passive.

class fixed_object: VP#vp { V+#verb  NP @NA { D+ @NA  N+ @NA } }
family idiom = active_clauses & fixed_object

// ---- A verb of motion or position before its subject.

// into the room walks a man, here comes the bus, there once lived a king
tree locative_inversion:
  S[][clause, type.wh=-] { PP![wh=-]  VP[predicate][verb] { V+[verb]  NP![subject, wh=-, pronoun=-] } }
