// Subordinate clauses, and kinds of sentence that XTAG lacks.

// A clause such as "if it rains" attached only above the auxiliaries, so it could not belong to an infinitive
// ("to leave if it rains"). It now attaches to the main verb's phrase, as a prepositional phrase does.
change tree βvxPs, βvxPPs, βvxPNs, βvxARBPs, βvxPARBPs {
  remove #VP_f.top.mode = ind|imp, add #VP_f.top.mainv = + }

// XTAG has two entries with an empty preposition, for clauses of purpose and participles: "bought a car to
// impress him", "destroyed by fire, the house stood empty". An entry needs a word, so they are trees here.
features purpose: [mode=inf|ger, gap=-]
features participle: [mode=ppart, passive=+, gap=-]
tree βvxEs:
  VP#VP_r [] [verbal] {
    VP* [verbal, mainv=+]  PP @NA { P @NA { ε }  S @NA { NP @NA { PRO @empty }  VP! [purpose] } } }
tree βvxEs-passive:
  VP#VP_r [] [verbal] {
    VP* [verbal, mainv=+, open=-]  Punct! [punct.struct=comma]
    PP @NA { P @NA { ε }  S @NA { NP @NA { PRO @empty }  VP! [participle] } } }
tree βEss:
  S#S_r [] [clausal] {
    PP @NA { P @NA { ε }  S @NA { NP @NA { PRO @empty }  VP! [purpose] } }  S* [clausal, mode=ind|imp] }
tree βEss-passive:
  S#S_r [] [clausal] {
    PP @NA { P @NA { ε }  S @NA { NP @NA { PRO @empty }  VP! [participle] } }
    S* [clausal, mode=ind|imp, extracted=-] }

// "more than I expected", "except that it rained", and "So" at the start of a sentence.
entry except/P, than/P: βvxPs where { #S.top = [mode=ind, comp=nil|that] }
entry so/P: βCONJs

// A question or a free relative can stand wherever a noun phrase can: "about how it works",
// "what happened is clear", "what everyone needs".
features clause-as-noun: [sg, argument, determined, wh=-, pron=-, rel-clause=+]
tree αNXARBs: NP [] [clause-as-noun] { S @NA { Ad+  S! [embedded] } }
tree αNXNvx: NP [] [clause-as-noun] { S @NA { NP @NA { N+ }  VP! [mode=ind, gap=-] } }
tree αNXNrel: NP [rel-clause=+] [sg, argument, determined, wh=-, rel-clause=-] { N+ @NA }
entry (how|why|where|when): αNXARBs
entry what/N, whatever/N, whoever/N: αNXNvx, αNXNrel

// A clause with "whether" can be the object of a preposition: "the question of whether to go".
tree βvxPCOMPs: VP#VP_r [] [verbal] { VP* [verbal, mainv=+]  PP { P!  S @NA { Comp+  S! [embedded] } } }
tree βnxPCOMPs: NP#NP_r [] [nominal] { NP*#NP_f [nominal]  PP { P!  S @NA { Comp+  S! [embedded] } } }
entry whether/Comp: βvxPCOMPs, βnxPCOMPs

// "hard to solve": the subject is the object of the infinitive.
tree βaxTOvx:
  AP#AP_r [] [?a] { AP* [?a]  S @NA { NP @NA { PRO @empty }  VP @NA { V+ [mode=inf]
    VP! [mode=base, gap=+] } } }

// "a problem to solve", "what to do": the noun or the wh-word is the object of the infinitive.
tree βnxTOvx:
  NP#NP_r [] [nominal, rel-clause=+] {
    NP*#NP_f [nominal]  S @NA { NP @NA { PRO @empty }  VP @NA { V+ [mode=inf]  VP! [mode=base, gap=+] } } }
entry to/V: βaxTOvx, βnxTOvx

// The "to" that needs no complementizer is for an understood subject, but it allowed any subject,
// so that "wants Mary to go" had two analyses.
change entry to/V where { @bottom.assign-comp = whether|inf_nil } { add @bottom.assign-case = none }

// A verb phrase that is left out ("yes, I do"), and a tag ("you know him, don't you").
tree αnx0Ve:
  S#S_r [] [plain-clause, extracted=-, wh=-] {
    NP!#NP_0 [subject, wh=-, pron=+]  VP @NA { V+ [clause, mode=ind]  VP @NA { ε } } }
tree βsVnx:
  S#S_r [] [mode=ind, comp=nil] {
    S* [statement, inv=-]  S @NA { V+ [mode=ind, agr=?agr]  NP! [agr=?agr, case=nom, pron=+, wh=-] } }
entry be/V, do/V, have/V, can/V, could/V, will/V, would/V, shall/V, should/V, may/V, might/V, must/V:
  αnx0Ve, βsVnx
tree αnx0VNEGe:
  S#S_r [] [plain-clause, extracted=-, wh=-] {
    NP!#NP_0 [subject, wh=-, pron=+]  VP @NA { V+ [clause, mode=ind]  VP @NA { Ad+ @NA  VP @NA { ε } } } }
tree αARBVnx0:  // "so do I"
  S [] [mode=ind, comp=nil, extracted=-, wh=-] { Ad+ @NA  V+#V @head [mode=ind, agr=?agr]
    NP! [agr=?agr, case=nom, wh=-] }
entry be/V not/Ad, do/V not/Ad, have/V not/Ad, can/V not/Ad, will/V not/Ad, would/V not/Ad: αnx0VNEGe
entry be/V#V (so|neither), do/V#V (so|neither), have/V#V (so|neither): αARBVnx0

// "if necessary", "when possible": a clause that is only an adjective.
tree βPaxs: S#S_r [] [clausal] { PP { P+  AP! [wh=-] }  S* [clausal] }
entry if/P, when/P, where/P, while/P, although/P, though/P: βvxPax, βPaxs

// "Hello", "Thanks for your help": an interjection as a whole sentence.
tree αSI: S [] [utterance] { I+ }
tree αSIpx: S [] [utterance] { I+  PP! [wh=-] }
add entry hello/I, hi/I, yes/I, no/I, okay/I, ok/I, OK/I, thanks/I, sorry/I, goodbye/I, bye/I: αSI
add entry thanks/I, sorry/I: αSIpx

// "Good morning", "Thanks a lot", "What a beautiful day".
tree αSAN: S [] [utterance] { NP @NA { A+ @NA  N+ @NA } }
tree αSIDN: S [] [utterance] { I+  Ad @NA { D+ @NA  N+ @NA } }
tree αSDnx: S [] [utterance] { NP @NA { D+ @NA  NP! [argument, definite=-, wh=-, quan=+] } }
entry good/A (morning|afternoon|evening|night|luck): αSAN
entry thanks/I (a) (lot): αSIDN
entry what/D: αSDnx

// "how quickly the time passed", as an exclamation or as what somebody knows.
tree βARBarbs-excl: S#S_r [] [clausal] { Ad @NA { Ad+ @NA  Ad! }  S* [clausal, inv=-, wh=-, extracted=-] }
entry how/Ad: βARBarbs-excl

// "Among them is a church", "Here comes the bus": the place comes first, and the subject last.
tree αpxVnx0:
  S#S_r [] [plain-clause, extracted=-, wh=-] { PP! [wh=-]  VP [clause] [?v] { V+ [?v, passive=-]
    NP! [subject, wh=-, pron=-] } }
add entry be/V, come/V, stand/V, lie/V, go/V, sit/V: αpxVnx0

// A clause with "that" which is not the verb's object: "so tired that he fell asleep", "it is a pity that he
// left", "said to her that he would".
tree βvxCOMPs: VP#VP_r [] [verbal] { VP* [verbal, mainv=+]  S @NA { Comp+  S! [embedded, mode=ind] } }
entry that/Comp: βvxCOMPs

// "That is all, right?"
forms right/I { right/I }
add entry right/I, okay/I: βsI
