// The parts that the verbs' trees are made of. A tree joins a voice, a kind of clause, and complements.
// They meet in the nodes `vp` and `verb`, and a filler meets the rest of its clause in `clause`.

// ---- Voices. The name of a bundle of features says what the verb is.

class spine(?kind): VP#vp[][?kind] { V+#verb @head [?kind] }
class active = spine(verb)
// A passive is not finite, so "be" has to adjoin.
class passive = spine(passive)

// ---- Kinds of clause, for a verb that has all its complements.

// John sleeps
class declarative: S[][clause] { NP![subject]  VP#vp[predicate] }
// sleep
class imperative: S[][order] { Imp!  VP#vp[ordered] }
// the man who sleeps
class subject_relative:
  NP[][same_np] {
    NP*[same_np]  Rel![relative_subject]  S[relative][gapped_subject] { NP @NA { ε }  VP#vp[predicate] }
  }
// who do you think sleeps
class subject_question:
  S[][question] { NP![case=nom, agr=?agr, wh=+]  S[asked][gapped_subject] { NP @NA { ε }  VP#vp[predicate] } }
// it seems that John sleeps
class expletive: S[][clause, type.wh=-] { NP @NA { 'it' }  VP#vp[predicate, head.agr=3sg] }

// With no subject, a verb phrase serves infinitives, and the second of two conjoined verb phrases.
class predications = '': declarative | vp: () | relative: subject_relative
class clauses = '': predications | imperative | wh_subject: subject_question
class active_clauses = active & clauses
class passive_clauses = passive & predications

// ---- Extraction of a complement. Verbs such as "think" adjoin at `clause`.

class gapped_clause: S#clause[][gapped] { NP![subject]  VP#vp[predicate] }
class gapped_infinitive:
  S#clause[][gapped_infinitive] { NP @NA { PRO @empty }  VP @SA(not_before_to) { To { 'to' }  VP#vp[bare_verb] } }

class wh_noun(?case): S[][question] { NP![case=?case, wh=+]  S#clause[asked] }
class wh_phrase(?category): S[][question] { ?category![wh=+]  S#clause[asked] }
class wh_preposition: S[][question] { PP { P+#preposition NP![case=acc, wh=+] }  S#clause[asked] }
class relative_noun: NP[][same_np] { NP*[same_np]  Rel!#pronoun[case=acc]  S#clause[relative] }

// who does John see
class object_question = wh_noun(acc) & gapped_clause
// the man who John sees
class object_relative = relative_noun & gapped_clause
// who does John want to see
class infinitive_question = wh_noun(acc) & gapped_infinitive
// (easy to) please, (something to) eat
class gapped_phrase: VP#vp[][gapped_verb] { V+#verb[bare_verb] }

class object_gaps = active & (wh_object: object_question | relative_object: object_relative)
class all_object_gaps = '': object_gaps | gapped: gapped_phrase

// ---- Complements. Each class lists what follows the verb. `@next` and `@last` order those of two classes.

class object: VP#vp { V+#verb  NP!#object[object] }
class object_gap: VP#vp { V+#verb  NP @NA { ε } }
class slot(?category, ?features): VP#vp { V+#verb  ?category! @last [?features] }
class gap(?category): VP#vp { V+#verb  ?category @NA @last { ε } }
// The entry chooses the preposition, as a second anchor.
class preposition: VP#vp { V+#verb  PP @last { P+#preposition NP![oblique] } }
class stranded: VP#vp { V+#verb  PP @last { P+#preposition NP @NA { ε } } }
class slot_before(?category, ?features): VP#vp { V+#verb  ?category! @next [?features] }
