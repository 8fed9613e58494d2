// Verbs with a preposition.

// to whom does John talk
class preposition_question = active & wh_preposition & gapped_clause

// ---- A preposition: John talks to Mary

class prepositional_object: VP#vp { V+#verb  PP { P+#preposition NP!#object[oblique] } }
family prepositional =
    '': active_clauses & prepositional_object
  | wh_pp: preposition_question & gap(PP)
  | '': stranded & (
        wh_object: active & wh_noun(acc|loc) & gapped_clause
      | wh_infinitive: active & infinitive_question
      | relative_object: active & object_relative
      | gapped: gapped_phrase
      // Mary is laughed at
      | passive: passive & declarative)

// ---- An object and a preposition: John gives flowers to Mary

family object_pp =
    '': preposition & (
      '': active_clauses & slot_before(NP, object) | '': all_object_gaps & object_gap | passive: passive_clauses)
  | '': active & slot_before(NP, object) & stranded & (
      wh_stranded: object_question | relative_stranded: object_relative)
  | wh_pp: preposition_question & slot_before(NP, object) & gap(PP)
  // what is it made of
  | passive_stranded: passive & object_question & stranded

// ---- An object and an adverb of place: John puts the book here

family object_place = slot_before(NP, object) & (
  '': active_clauses & slot(PP, [wh=-, adverb=+]) | wh: active & wh_phrase(PP) & gapped_clause & gap(PP))
