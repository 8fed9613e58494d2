start S [mode=ind]

tree intransitive: S [] [mode=?m] { NP![case=nom, agr=?a]  VP [mode=?m, agr=?a] [mode=?n, agr=?b] { V+[mode=?n, agr=?b] } }
tree transitive: S { NP![case=nom]  VP { V+  NP![case=acc] } }
tree idiom: S { NP!  VP { V+  NP { 'the'  N+ } } }
tree imperative: S { NP { PRO @empty }  VP { V+ } }
tree name: NP+
tree noun: NP { D!  N+ }
tree determiner: D+
tree adjective @sister(left): NP { A+ }
tree modal: VP [] [mode=ind] { V+  VP*[mode=base] }
tree np_pp: NP { NP*  PP { P+  NP! } }
tree vp_pp: VP { VP*  PP { P+  NP! } }
tree juxtapose: S { Topic!  Comment! }
tree topic: Topic+
tree comment: Comment+
tree ouroboros: S+ [self=?x & [again=?x, end=no]]

word John: name [agr=[num=sg]]
word 犬: name
word the: determiner
word old: adjective
word big: adjective
word man: noun
word telescope: noun
word sheep: noun [agr=[num=sg]]
word sheep: noun [agr=[num=pl]]
word deer: noun [agr=[num=sg], kind=one_particular_animal]
word deer: noun [agr=[num=pl], kind=a_herd_of_animals]
lemma sleep: intransitive { word sleeps: [mode=ind]  word sleep: [mode=base] }
word can: modal
word saw: transitive
word go: imperative
word kicked (bucket): idiom
word with: np_pp, vp_pp
word money: topic
word nothing: comment
word loop: ouroboros
