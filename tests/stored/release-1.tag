// Everything that XMG can be made to hold.
start Clause [mode=ind]
features third: [agr=[num=sg, pers=3]]
family verbs: { intransitive, transitive, phrasal }

tree intransitive:
  Clause [] [mode=?m] { NP!#subject [agr=?a, case=nom]  VP [mode=?m, agr=?a] [mode=?n, agr=?b] { V+ [mode=?n, agr=?b] } }
tree transitive:
  Clause [] [mode=?m] { NP!#subject [agr=?a]  VP { V+ [mode=?m, agr=?a]  NP|PP!#object } }
  where { #subject.top.case = nom, @interface.voice = active }
tree phrasal:
  Clause { NP!  VP @SA(adverb) { V+  P+#particle @NA } }
tree light:
  Clause { NP!  VP @NA { V+  NP { 'a'  N+ @head [agr.num=sg] } } }
tree imperative:
  Clause { PRO @empty  VP @OA(please) { V+ [mode=inf]  ε } }
tree noun: NP+
tree preposition: PP { P+  NP! [case=acc|dat] }
tree adverb: VP [mode=?m, agr=?a] { VP* [mode=?m, agr=?a]  Adv+ }
tree please: VP @NA { 'please'  VP* }

word Zoë: noun [third]
word they: noun [agr.num=pl, case=nom]
word them: noun [agr.num=pl, case=acc]
word "aujourd'hui": adverb
word at: preposition
forms milk/N { milk [third, liquid=+] }
forms stone/N { stone [third, liquid=-] }
forms walk/N { walk [third], walks [agr.num=pl] }
default N: noun

forms walk/V { walks [third, mode=ind], walk [mode=inf] }
forms drink/V { drinks [third, mode=ind], drink where { @top.mode = inf } }
forms take/V { takes [third] }
entry walk/V: intransitive, imperative
entry drink/V: <verbs>, imperative where { #object.top.liquid = +, @1.top.agr.pers = 3 }
entry take/V: <verbs> where { #object.top.case = acc @required, @interface.voice = active }
entry take/V (off|out)#particle: <verbs>
entry take/V walk/N @category(N): light
