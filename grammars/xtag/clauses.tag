// Subordinate clauses, and kinds of sentence that XTAG lacks.

// A clause such as "if it rains" attached only above the auxiliaries, so it could not belong to an infinitive
// ("to leave if it rains"). It now attaches to the main verb's phrase, as a prepositional phrase does.
change tree βvxPs, βvxPPs, βvxPNs, βvxARBPs, βvxPARBPs { remove #VP_f.top.mode = ind|imp, add #VP_f.top.mainv = + }

// XTAG has two entries with an empty preposition, for clauses of purpose and participles: "bought a car to
// impress him", "destroyed by fire, the house stood empty". An entry needs a word, so they are trees here.
features adjunct: [mode=inf|ger|ppart, gap=-, adjunct=+]
tree βvxEs:
  VP#VP_r [] [verbal] { VP* [verbal, mainv=+]  PP @NA { P @NA { ε }  S @NA { NP @NA { PRO @empty }  VP! [adjunct] } } }
tree βEss:
  S#S_r [] [clausal] { PP @NA { P @NA { ε }  S @NA { NP @NA { PRO @empty }  VP! [adjunct] } }  S* [clausal, mode=ind|imp] }

// "traffic stopped for Harriet to cross" is XTAG's own; "so that" and "in order to" are too. These lacked
// the trees for a clause.
entry except/P, than/P: βvxPs where { #S.top = [mode=ind, comp=nil|that] }
entry "so"/P: βCONJs

// A question or a free relative can stand wherever a noun phrase can: "about how it works", "whether to go",
// "what happened is clear", "what everyone needs".
features clause-as-noun: [sg, argument, determined, wh=-, pron=-, rel-clause=+]
tree αNXARBs: NP [] [clause-as-noun] { S @NA { Ad+  S! [embedded] } }
tree αNXNvx: NP [] [clause-as-noun] { S @NA { NP @NA { N+ }  VP! [mode=ind, gap=-] } }
tree αNXNrel: NP [rel-clause=+] [sg, argument, determined, wh=-, rel-clause=-] { N+ @NA }
entry (how|why|where|when|whether): αNXARBs
entry what/N, whatever/N, whoever/N: αNXNvx, αNXNrel

// "hard to solve": the subject is the object of the infinitive.
tree βaxTOvx:
  AP#AP_r [] [?a] { AP* [?a]  S @NA { NP @NA { PRO @empty }  VP @NA { V+ [mode=inf]  VP! [mode=base, gap=+] } } }
entry to/V: βaxTOvx

// A verb phrase that is left out ("yes, I do"), and a tag ("you know him, don't you").
tree αnx0Ve:
  S#S_r [] [plain-clause, extracted=-, wh=-] {
    NP!#NP_0 [subject, wh=-, pron=+]  VP @NA { V+ [clause, mode=ind]  VP @NA { ε } } }
tree βsVnx:
  S#S_r [] [mode=ind, comp=nil] {
    S* [statement, inv=-]  S @NA { V+ [mode=ind, agr=?agr]  NP! [agr=?agr, case=nom, pron=+, wh=-] } }
entry be/V, do/V, have/V, can/V, could/V, will/V, would/V, shall/V, should/V, may/V, might/V, must/V:
  αnx0Ve, βsVnx

// "Hello", "Thanks for your help": an interjection as a whole sentence.
tree αSI: S [] [mode=imp, comp=nil, inv=-, extracted=-, wh=-] { I+ }
tree αSIpx: S [] [mode=imp, comp=nil, inv=-, extracted=-, wh=-] { I+  PP! [wh=-] }
add entry hello/I, hi/I, yes/I, no/I, okay/I, ok/I, OK/I, thanks/I, sorry/I, goodbye/I, bye/I: αSI
add entry thanks/I, sorry/I: αSIpx
