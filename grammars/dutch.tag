// Cross-serial dependencies in Dutch subordinate clauses, by verb raising.
//
//   dat Jan Piet de kinderen zag helpen zwemmen
//   that Jan Piet the children saw help swim: "that Jan saw Piet help the children swim"
//
// The first noun phrase is the subject of the first verb, the second of the second, and so on. Each verb has
// its own subject in its tree. It is raised to the right of its clause, and the verb that governs it adjoins
// in between. So the subjects and the verbs come in the same order.

start CP

tree complementizer: CP { C+  S! }

// The lower S of each tree is the clause proper. Its top must be finite, so a verb in the infinitive needs
// a governor there; the governor's foot takes the infinitive, and makes that subject accusative.
features above:   [form=finite, case=nom]
features clause:  [form=?form, case=?case]
features subject: [case=?case, agr=?agr]
features verb:    [form=?form, agr=?agr]

tree intransitive:
  S @NA { S[above][clause] { NP![subject]  VP { V { ε } } }  V+[verb] }
tree transitive:
  S @NA { S[above][clause] { NP![subject]  VP { NP![case=acc]  V { ε } } }  V+[verb] }
tree governor:
  S @NA { S[above][clause] { NP![subject]  VP { S*[form=infinitive, case=acc]  V { ε } } }  V+[verb] }

tree name:       NP+
tree noun:       NP[agr=?agr] { D![agr=?agr, gender=?gender]  N+[agr=?agr, gender=?gender] }
tree determiner: D+

features singular:   [form=finite, agr=sg]
features plural:     [form=finite, agr=pl]
features infinitive: [form=infinitive]

lemma zien: governor {
  word ziet: [singular]  word zien: [plural]  word zag: [singular]  word zagen: [plural]
  word zien: [infinitive]
}
lemma helpen: governor {
  word helpt: [singular]  word helpen: [plural]  word hielp: [singular]  word hielpen: [plural]
  word helpen: [infinitive]
}
lemma laten: governor {
  word laat: [singular]  word laten: [plural]  word liet: [singular]  word lieten: [plural]
  word laten: [infinitive]
}
lemma leren: governor { word leert: [singular]  word leren: [plural]  word leren: [infinitive] }
lemma zwemmen: intransitive { word zwemt: [singular]  word zwemmen: [plural]  word zwemmen: [infinitive] }
lemma slapen: intransitive { word slaapt: [singular]  word slapen: [plural]  word slapen: [infinitive] }
lemma voeren: transitive { word voert: [singular]  word voeren: [plural]  word voeren: [infinitive] }
lemma lezen: transitive { word leest: [singular]  word lezen: [plural]  word lezen: [infinitive] }

word dat: complementizer
word omdat: complementizer

word Cecilia: name [agr=sg]
word Henk: name [agr=sg]
word Jan: name [agr=sg]
word Marie: name [agr=sg]
word Piet: name [agr=sg]
lemma hij: name [agr=sg] { word hij: [case=nom]  word hem: [case=acc] }
lemma wij: name [agr=pl] { word wij: [case=nom]  word ons: [case=acc] }

lemma boek: noun [gender=neuter] { word boek: [agr=sg]  word boeken: [agr=pl] }
lemma kind: noun [gender=neuter] { word kind: [agr=sg]  word kinderen: [agr=pl] }
lemma nijlpaard: noun [gender=neuter] { word nijlpaard: [agr=sg]  word nijlpaarden: [agr=pl] }
lemma man: noun [gender=common] { word man: [agr=sg]  word mannen: [agr=pl] }
lemma de: determiner {
  word de: [agr=pl]  word de: [agr=sg, gender=common]  word het: [agr=sg, gender=neuter]
}
