// "be", and clauses whose predicate is a noun, an adjective or a preposition.

// Such a clause gave its subject the accusative, which an inverted "be" cannot undo: "is he happy" and
// "where is the station" failed. The verb or preposition that takes a small clause assigns the case instead.
change tree <Tnx0Ax1>, <Tnx0A1s1>, <Tnx0N1>, <Tnx0N1s1>, <Tnx0Pnx1>, <Tnx0Px1>, <Tnx0APnx1>, <Tnx0ARBPnx1>,
  <Tnx0NPnx1>, <Tnx0PNaPnx1>, <Tnx0PPnx1>, <Tnx0nx1ARB> { remove #VP.bottom.assign-case = acc }
change entry with/P: βvxPs, βnxPs, βPss { add #S.top.assign-case = acc }

// Only the nouns that are listed could be predicates: "Carl seems a jerk" and "I consider John the culprit"
// failed. A name is still no predicate ("I consider the culprit John").
default N: αnx0N1 [bare, proper=-]
change word */N, */Pron { add @bottom.proper = - }
change word */PropN { add @bottom.proper = + }
change guess capitalized { add @bottom.proper = + }

// The "be" that equates two noun phrases took no "not" ("Doug is not the man"), and no gerund.
change tree <Tnx0BEnx1> {
  remove #VP_1.top.mode, add #VP_1.top.mode = nom, remove #NP_0.top.gerund, remove #NP_1.top.gerund
}

// That "be" had no trees for questions, relative clauses, commands and infinitives. The listed nouns had,
// so "who is a doctor" parsed and "who is the culprit" did not. These trees serve every noun phrase, and so
// take the place of the nouns' own, which were tried at nearly every noun.
remove tree αW1nx0N1, αW0nx0N1, αInx0N1, βN0nx0N1, βNpxnx0N1, βNc0nx0N1, αGnx0N1, αnx0N1-PRO, αGnx0N1-PRO,
  <Tnx0N1s1>, <Ts0N1>
remove family Tnx0N1s1, Ts0N1

features be-phrase: [mode=?form, tense=?verb-tense, agr=?verb-agr, assign-case=?verb-case,
  assign-comp=?verb-comp, mainv=-, passive=-]
features predicate: [mode=nom, compar=-]
features clause: [mode=?mode, tense=?tense, agr=?agr, assign-case=?case, assign-comp=?assign]
features plain-clause: [clause, comp=nil, inv=-]
features subject: [agr=?agr, case=?case]
features complement: [case=nom|acc, wh=-]
features antecedent: [agr=?head-agr, case=?head-case, wh=?head-wh]

tree αW0nx0BEnx1:
  S#S_q [] [mode=?mode, extracted=+, comp=nil, inv=-, wh=+] {
    NP!#NP_0 [subject, wh=+]
    S#S_r @NA { NP @NA { ε }  VP#VP_r [clause] [be-phrase] {
      V+#V [be-phrase]  VP [predicate] { V @NA { ε }  NP!#NP_1 [complement] } } }
  }
tree αW1nx0BEnx1:  // "what it is", "what will it be"
  S#S_q [] [mode=?m, extracted=+, comp=nil, inv=?inv, invlink=?inv, wh=+] {
    NP!#NP_1 [wh=+]
    S#S_r [mode=?m, inv=?inv, comp=nil, conj=nil] [plain-clause] {
      NP!#NP_0 [subject, wh=-]  VP#VP_r [clause] [be-phrase] { V+#V [be-phrase]  NP @NA { ε } } }
  }
tree αW1Invnx0BEnx1:  // "what is it"
  S#S_q [] [mode=ind, extracted=+, comp=nil, inv=+, wh=+] {
    NP!#NP_1 [wh=+]
    S @NA { V+#V [mode=ind, agr=?agr, assign-case=?case]
      S @NA { NP!#NP_0 [subject, wh=-]  VP [predicate] { V @NA { ε }  NP @NA { ε } } } }
  }
tree βN0nx0BEnx1:
  NP#NP_r [] [antecedent, rel-clause=+] {
    NP*#NP_f [antecedent]
    S @NA { NP!#NP_w [subject, wh=+]
      S#S_r [mode=ind, comp=nil, inv=-, conj=nil] [plain-clause] { NP @NA { ε }
        VP#VP_r [clause] [be-phrase] {
        V+#V [be-phrase]  VP [predicate] { V @NA { ε }  NP!#NP_1 [complement] } } } }
  }
tree βNc0nx0BEnx1:
  NP#NP_r [] [antecedent, rel-clause=+] {
    NP*#NP_f [antecedent]
    S @NA { NP @NA { ε }
      S#S_r [mode=ind|inf|ger, nocomp-mode=inf|ger, inv=-, conj=nil] [plain-clause, nocomp-mode=?mode] {
        NP @NA { ε }  VP#VP_r [clause, assign-comp=that|inf_nil] [be-phrase] {
          V+#V [be-phrase]  VP [predicate] { V @NA { ε }  NP!#NP_1 [complement] } } } }
  }
tree βNpxnx0BEnx1:
  NP#NP_r [] [antecedent, rel-clause=+] {
    NP*#NP_f [antecedent]
    S @NA { PP! [wh=+]
      S#S_r [mode=ind, comp=nil, inv=-] [plain-clause] {
        NP!#NP_0 [subject, wh=-]  VP#VP_r [clause] [be-phrase] {
          V+#V [be-phrase]  VP [predicate] { V @NA { ε }  NP!#NP_1 [complement] } } } }
  }
tree αnx0BEnx1-PRO:
  S#S_r [] [plain-clause, extracted=-, wh=-] {
    NP @NA { PRO @empty }  VP#VP_r [clause, mode=inf|ger, assign-case=none] [be-phrase] {
      V+#V [be-phrase]  VP [predicate] { V @NA { ε }  NP!#NP_1 [complement] } }
  }
tree αGnx0BEnx1-PRO:
  NP#NP_r [] [sg, argument, gerund=+, wh=-] {
    NP @NA { PRO @empty }  VP#VP_r [mode=ger] [be-phrase] {
      V+#V [be-phrase]  VP [predicate] { V @NA { ε }  NP!#NP_1 [complement] } }
  }
tree αInx0BEnx1:
  S#S_r [] [utterance] {
    NP @NA { ε }  VP#VP_r [mode=base] [be-phrase] {
      V+#V [be-phrase]  VP [predicate] { V @NA { ε }  NP!#NP_1 [complement] } }
  }
tree αs0BEnx1:  // "to lose is a pity"
  S#S_r [] [plain-clause, extracted=-, wh=-] {
    S!#S_0 [mode=inf|ind, comp=that|whether|for|nil, assign-comp=inf_nil, inv=-, extracted=-]
    VP#VP_r [clause, sg] [be-phrase] {
      V+#V [be-phrase]  VP [predicate] { V @NA { ε }  NP!#NP_1 [complement] } }
  }
tree αnx0BEs1:  // "the problem is that he left"
  S#S_r [] [plain-clause, extracted=-, wh=-] {
    NP!#NP_0 [subject, wh=-]  VP#VP_r [clause] [be-phrase] {
      V+#V [be-phrase]  VP [predicate] { V @NA { ε }  S!#S_1 [mode=ind, comp=that, inv=-] } }
  }
tree αInx1BEvx:  // "be seated"
  S#S_r [] [utterance] {
    NP @NA { ε }  VP#VP_r [mode=base] [be-phrase] { V+#V [be-phrase]  VP! [mode=ppart, passive=+, gap=-] }
  }
tree αnx0BEPs1:  // "it is because he left"
  S#S_r [] [plain-clause, extracted=-, wh=-] {
    NP!#NP_0 [subject, wh=-]  VP#VP_r [clause] [be-phrase] {
      V+#V [be-phrase]  VP [predicate] { V @NA { ε }  PP { P+  S! [embedded, mode=ind] } } }
  }
entry be/V because/P: αnx0BEPs1
change family Tnx0BEnx1 {
  add αW0nx0BEnx1, add αW1nx0BEnx1, add αW1Invnx0BEnx1, add βN0nx0BEnx1, add βNc0nx0BEnx1, add βNpxnx0BEnx1,
  add αnx0BEnx1-PRO, add αGnx0BEnx1-PRO, add αInx0BEnx1, add αs0BEnx1, add αnx0BEs1, add αInx1BEvx
}

// An adjective may follow its noun if something is added to it: "people responsible for the delay". Its VP
// has a top and a bottom that clash, so something must adjoin there.
change tree βNc0nx0Ax1 {
  replace #S_r.top.mode = ind|inf|ger|nom, replace #S_r.top.nocomp-mode = inf|ger|nom,
  add #VP.top.alone = -, add #VP.bottom.alone = +
}

// "the book on the table" was a modified noun phrase and also a relative clause with no verb. That doubled
// the readings at each preposition.
change tree βNc0nx0Pnx1, βNc0nx0Px1 { replace #S_r.top.mode = ind|inf|ger }

// A small clause could have a topic, so that "want to buy a car" had the subject "a car" and the topic "to
// buy".
change entry */V: <Tnx0Vs1> where { #S_1.top.mode = prep } { add #S_1.top.extracted = - }
change entry */V: <Tnx0Vs1> where { #S_1.top.mode = nom|prep } { add #S_1.top.extracted = - }

// A relative clause whose own subject is a clause is possible, but nobody writes one. Every adjective and
// preposition had these trees.
remove tree βNpxs0APnx1, βNpxs0ARBPnx1, βNpxs0Ax1, βNpxs0NPnx1, βNpxs0PNaPnx1, βNpxs0PPnx1, βNpxs0Pnx1,
  βNpxs0V, βNpxs0Vnx1, βNpxs0Vtonx1
