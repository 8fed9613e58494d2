// Verbs with an infinitive.

class to_infinitive:
  VP#vp { V+#verb  S @NA @last { NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } } }
// The verb is a bridge: it adjoins between a filler and an infinitive with a gap.
class infinitive_foot: VP#vp { V+#verb  S* @last [head.form=infinitive, type.gap=+] }

// ---- Subject control: John tries to sleep. Unlike a raising verb, this one has a subject of its own.

family control =
    '': active_clauses & to_infinitive
  // (what does) John try (to eat); (what does John want) to try (to eat)
  | '': active & infinitive_foot & (bridge: gapped_clause | bridge_infinitive: gapped_infinitive)

// ---- Object control: John persuades Mary to sleep

class object_bridge = active & gapped_clause & slot_before(NP, object) & infinitive_foot
family object_control =
    '': to_infinitive & (
      '': active_clauses & slot_before(NP, object) | '': object_gaps & object_gap | passive: passive_clauses)
  | bridge: object_bridge

// ---- An infinitive with its own subject, in the accusative: John prefers his daughter to be honest

class full_infinitive:
  VP#vp { V+#verb  S @NA { NP!#subject[object]  VP @SA(not_before_to) { To { 'to' } VP![bare_verb] } } }
family infinitival = '': active_clauses & full_infinitive | bridge: object_bridge
