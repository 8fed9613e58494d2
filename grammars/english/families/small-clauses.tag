// Verbs with a clause that has neither tense nor "to".

class small_clause(?form): VP#vp { V+#verb  S @NA { NP![object]  VP![head.form=?form] } }

// John lets Mary sleep
family small_clause = active_clauses & small_clause(base)

// John sees Mary running
family perception = active_clauses & small_clause(ing)
// Mary is seen running
tree perception_passive = passive & declarative & slot(VP, ing)

// John has his hair cut
family causative = active_clauses & small_clause(passive)

// John enjoys swimming
class gerund: VP#vp { V+#verb  S @NA @last { NP @NA { PRO @empty }  VP![ing] } }
family gerund = active_clauses & gerund
// John stands there watching us
tree gerund_after_place = active & declarative & slot_before(PP, [wh=-, adverb=+]) & gerund
// what does John enjoy doing
class gerund_gap: VP#vp { V+#verb  VP { V+ @NA  NP @NA { ε } } }
tree gerund_wh = active & object_question & gerund_gap

// John helps carry the boxes
family bare_infinitive = active_clauses & slot(VP, bare_verb)

// John looks happy; how does John feel
family linking = '': active_clauses & slot(AP, [wh=-]) | wh: active & wh_phrase(AP) & gapped_clause & gap(AP)

// John makes Mary happy; the door is painted red
features described: [oblique, kind=animate|place|thing|time|action]
family object_adjective =
  slot(AP, [wh=-]) & ('': active_clauses & slot_before(NP, described) | passive: passive_clauses)

// John considers the plan a mistake; what is the dog called
features description: [
  case=acc|role, wh=-, pronoun=-, kind=animate|place|thing|time|role, reference=proper|definite|indefinite|possessed
]
family object_noun =
    '': slot(NP, description) & ('': active_clauses & slot_before(NP, object) | passive: passive_clauses)
  | '': gap(NP) & object_question & (wh: active & slot_before(NP, object) | passive_wh: passive)

// they elect her president. The role is a second anchor, or "her president" would be the object.
class role_anchor: VP#vp { V+#verb  NP @NA @last { N+#role @NA } }
family object_role = role_anchor & ('': active_clauses & slot_before(NP, object) | passive: passive_clauses)

// she becomes president
family role = active_clauses & slot(NP, role)
