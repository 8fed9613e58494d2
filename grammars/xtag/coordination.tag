// Coordination.

// XTAG conjoins every phrase but the verb phrase: "he came and saw" failed. A second conjunct needs a tree
// whose root is a VP, so the common families get one. Clauses of purpose and participles use them too.
// `gap` marks the tree whose object is missing.
features active: [?v, passive=-]
features verb-phrase: [?v, conj=nil]
features object: [case=acc]
features clausal-object: [inv=-, assign-comp=ind_nil|inf_nil, punct.term=nil]
features passive: [?v, mode=ppart, passive=+]

tree αvxV: VP#VP [gap=-] [verb-phrase] { V+#V [active] }
tree αvxVnx1: VP#VP [gap=-] [verb-phrase] { V+#V [active]  NP!#NP_1 [object] }
tree αvxVe1: VP#VP [gap=+] [verb-phrase] { V+#V [active]  NP @NA { ε } }
tree αvx1V: VP#VP [gap=-] [verb-phrase] { V+#V [passive] }
tree αvxVnx2nx1: VP#VP [gap=-] [verb-phrase] { V+#V [active]  NP!#NP_2 [object]  NP!#NP_1 [object] }
tree αvx2Vnx1: VP#VP [gap=-] [verb-phrase] { V+#V [passive]  NP!#NP_1 [object] }
tree αvxVax1: VP#VP [gap=-] [verb-phrase] { V+#V [active]  AP!#AP_1 }
tree αvxVpl: VP#VP [gap=-] [verb-phrase] { V+#V [active]  PL+#PL }
tree αvxVplnx1: VP#VP [gap=-] [verb-phrase] { V+#V [active]  PL+#PL  NP!#NP_1 [object] }
tree αvxVnx1pl: VP#VP [gap=-] [verb-phrase] { V+#V [active]  NP!#NP_1 [object]  PL+#PL }
tree αvx1Vpl: VP#VP [gap=-] [verb-phrase] { V+#V [passive]  PL+#PL }
tree αvxVs1: VP#VP [gap=-] [verb-phrase] { V+#V [active]  S!#S_1 [clausal-object] }
tree αXvxVs1: VP#VP [gap=-] [verb-phrase] { V+#V [active]
  S!#S_1 [inv=-, assign-comp=ecm, comp=nil, extracted=-] }
tree αvxVnx1s2: VP#VP [gap=-] [verb-phrase] { V+#V [active]  NP!#NP_1 [object]  S!#S_2 [clausal-object] }
tree αvxVnx1pnx2:
  VP#VP [gap=-] [verb-phrase] { V+#V [active]  NP!#NP_1 [object]  PP { P!#P  NP!#NP_2 [object] } }
tree αvxBEnx1:
  VP#VP_r [gap=-] [be-phrase, conj=nil] { V+#V [be-phrase]  VP [predicate] { V @NA { ε }
    NP!#NP_1 [complement] } }
tree αvxAx1: VP#VP [gap=-] [predicate, conj=nil] { V @NA { ε }  AP#AP_1 [] [?a] { A+#A [?a] } }
tree αvxPnx1: VP#VP [gap=-] [mode=prep, conj=nil] { V @NA { ε }  PP#PP_1 { P+#P  NP!#NP_1 [object] } }

change family Tnx0V { add αvxV }
change family TEnx1V { add αvxV }
change family Tnx0Vnx1 { add αvxVnx1, add αvxVe1, add αvx1V }
change family Tnx0Vnx2nx1 { add αvxVnx2nx1, add αvx2Vnx1 }
change family Tnx0Vax1 { add αvxVax1 }
change family Tnx0Vpl { add αvxVpl }
change family Tnx0Vplnx1 { add αvxVplnx1, add αvxVnx1pl, add αvx1Vpl }
change family Tnx0Vs1 { add αvxVs1 }
change family TXnx0Vs1 { add αXvxVs1 }
change family Tnx0Vnx1s2 { add αvxVnx1s2 }
change family Tnx0Vnx1pnx2 { add αvxVnx1pnx2 }
change family Tnx0BEnx1 { add αvxBEnx1 }
change family Tnx0Ax1 { add αvxAx1 }
change family Tnx0Pnx1 { add αvxPnx1 }

features conjunct: [mode=?mode, agr=?agr, assign-case=?case, passive=?passive]
tree βvx1CONJvx2:
  VP#VP [] [verbal, conj=?conj] {
    VP*#VP_1 [verbal, mode=ind|base|inf|ger|ppart]  Conj+#Conj [conj=?conj]  VP!#VP_2 [conjunct, gap=-] }
entry and/Conj: βvx1CONJvx2 [conj=and]
entry or/Conj: βvx1CONJvx2 [conj=or]
entry but/Conj: βvx1CONJvx2 [conj=but]
entry ','/Conj: βvx1CONJvx2 [conj=comma] where { #VP_2.top.conj = and|or|comma }

// "buys and sells shares".
tree αV: V+
tree βv1CONJv2: V#V [] [?v] { V*#V_1 [?v, mode=?mode, agr=?agr]  Conj+#Conj  V!#V_2 [mode=?mode, agr=?agr] }
change family Tnx0Vnx1 { add αV }
entry and/Conj, or/Conj: βv1CONJv2

// Clauses had to be of one kind, so that a statement could not be joined to a command or a question.
change tree βs1CONJs2 { remove #S_1.top.extracted = #S_2.top.extracted, remove #S_1.top.wh = #S_2.top.wh }

// Only a list of noun phrases could have a comma before its "and". Now any conjunction can.
tree βPUconj: Conj#Conj_r [] [?c] { Punct+ @NA  Conj* [?c, conj=and|or|but] }
entry ','/Punct: βPUconj
remove tree βnx1CONJCONJnx2

// Further conjunctions. "providing" and "seeing" took the entries of "and".
forms and/Conj { '&'/Conj, plus/Conj }
forms or/Conj { '/'/Conj, 'and/or'/Conj }
forms but/Conj { yet/Conj }
remove word providing/Conj, seeing/Conj

// XTAG's seven entries with an empty conjunction, as in "red not blue". An entry needs a word for each
// anchor, so they are trees here.
tree βnx1ARBnx2: NP [] [nominal] { NP* [nominal]  Conj @NA { ε }  NP @NA { Ad+ @NA
  NP! [case=?case, wh=?wh] } }
tree βpx1ARBpx2: PP [] [?p] { PP* [?p]  Conj @NA { ε }  PP @NA { Ad+ @NA  PP! } }
tree βax1ARBax2: AP [] [?a] { AP* [?a]  Conj @NA { ε }  AP @NA { Ad+ @NA  AP! } }
tree βa1ARBa2: A [] [?a] { A* [?a]  Conj @NA { ε }  A @NA { Ad+ @NA  A! } }
tree βarb1ARBarb2: Ad [] [?a] { Ad* [?a]  Conj @NA { ε }  Ad @NA { Ad+ @NA  Ad! } }
tree βd1ARBd2: D [] [?d] { D* [?d]  Conj @NA { ε }  D @NA { Ad+ @NA  D! } }
tree βp1ARBp2: P [] [?p] { P* [?p]  Conj @NA { ε }  P @NA { Ad+ @NA  P! } }
entry not/Ad: βnx1ARBnx2, βpx1ARBpx2, βax1ARBax2, βa1ARBa2, βarb1ARBarb2, βd1ARBd2, βp1ARBp2
