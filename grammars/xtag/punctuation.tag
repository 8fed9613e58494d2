// Punctuation.

// The lexicon has entries for these marks, but the morphology has no forms that lead to them.
forms ';'/Punct { ';'/Punct }
forms ';'/Conj { ';'/Conj }
forms -LRB-/Punct { '('/Punct, '['/Punct, -LRB-/Punct, -LSB-/Punct }
forms -RRB-/Punct { ')'/Punct, ']'/Punct, -RRB-/Punct, -RSB-/Punct }
forms '`'/Punct { '`'/Punct, "'"/Punct }
forms "'"/G { "'"/G }
forms '``'/Punct { '"'/Punct, '“'/Punct }
forms "''"/Punct { '"'/Punct, '”'/Punct }
forms --/Punct { '—'/Punct, '–'/Punct }
forms '.'/Punct { '...'/Punct, '…'/Punct }
forms '!'/Punct { '!!'/Punct, '!!!'/Punct }

// Closing marks took the default entries, and so could stand for a comma or a full stop.
entry -RRB-/Punct, "''"/Punct, "'"/Punct: ()

// An exclamation mark had to follow another one.
change entry '!'/Punct { replace #S_f.top.punct.term = nil|qmark }

// A semicolon or a colon joined two clauses only if the first ended in "!" or "?".
change entry ';'/Punct, ':'/Punct, --/Punct, -/Punct: βsPUs { replace #S_f.top.punct.term = nil|qmark|excl }

// A colon or a semicolon may end a sentence, as before a list or in one.
entry ':'/Punct, ';'/Punct: βsPU [punct.term=per] where { #S_f.top.mode = ind|imp }

// "Note: the museum is closed."
tree βnxPUs-heading: S#S_r [] [clausal] { NP! [argument, pron=-]  Punct+ @NA  S* [clausal, statement] }
entry ':'/Punct: βnxPUs-heading

// A comma may open any modifier that follows a noun phrase or a verb phrase: "John, who left", "stayed,
// hoping for rain". The root needs that modifier to adjoin. A second comma closes the modifier of a noun.
tree βnxPU: NP#NP_r @OA [] [nominal, rel-clause=+, open=+] { NP*#NP_f [nominal, argument, open=-]
  Punct+ @NA }
tree βvxPU: VP#VP_r @OA [] [verbal, open=+] { VP* [verbal, mainv=+, open=-]  Punct+ @NA }
tree βnxPU-close:
  NP#NP_r [] [nominal, rel-clause=+, closed=+] { NP*#NP_f [nominal, rel-clause=+, open=-, closed=-]
    Punct+ @NA }
entry ','/Punct, --/Punct: βnxPU, βvxPU, βnxPU-close
change tree βVvx, βARBvx, βNEGvx { add #VP.top.open = - }
change tree αNXN, βDnx, βDDnx, βnxGnx, βNofnx { add @0.bottom.rel-clause = - }

// Brackets may hold a phrase or a clause that comments on what they follow.
tree βnxPUpxPU: NP#NP_r [] [nominal] { NP*#NP_f [nominal]  Punct+  PP! [wh=-]  Punct+ }
tree βnxPUvxPU: NP#NP_r [] [nominal] { NP*#NP_f [nominal]  Punct+  VP! [mode=ppart|nom|ger, gap=-]  Punct+ }
tree βnxPUsPU: NP#NP_r [] [nominal] { NP*#NP_f [nominal]  Punct+  S! [mode=ind|imp, comp=nil]  Punct+ }
tree βvxPUnxPU: VP#VP_r [] [verbal] { VP* [verbal, mainv=+]  Punct+  NP! [argument]  Punct+ }
tree βsPUnxPU: S#S_r [] [?s] { S* [?s, punct.term=per|qmark|excl]  Punct+  NP! [argument]  Punct+ }
entry -LRB-/Punct -RRB-/Punct: βnxPUpxPU, βnxPUvxPU, βnxPUsPU, βvxPUnxPU, βsPUnxPU
change entry -LRB-/Punct: βnxPUnxPU { add βnPUnxPU }

// A quotation may close after the comma or the full stop that ends it, and may span several sentences. So a
// quotation mark can also stand alone, at the start of a clause or after another mark.
tree βQs: S#S_r [] [?s] { Punct+ @NA  S* [?s] }
tree βpuQ: Punct#Punct_r [] [?p] { Punct* [?p]  Punct+ @NA }
entry '``'/Punct: βQs
entry "''"/Punct: βpuQ

// A treebank cuts a word at its hyphen: "long - term", "well - known", "1990 - 1995".
tree βnPUn: N [] [?n] { N! [pron=-]  Punct+ @NA  N* [?n] }
tree βaPUn: N [] [?n] { A!  Punct+ @NA  N* [?n] }
tree βnPUa: A [] [?a] { N! [pron=-]  Punct+ @NA  A* [?a] }
tree βaPUa: A [] [?a] { A!  Punct+ @NA  A* [?a] }
tree βarbPUa: A [] [?a] { Ad!  Punct+ @NA  A* [?a] }
tree βnPUv: V [] [?v] { N! [pron=-]  Punct+ @NA  V* [?v, mode=ppart|ger] }
tree βarbPUv: V [] [?v] { Ad!  Punct+ @NA  V* [?v, mode=ppart|ger] }
tree βnPUp: N [] [?n] { N* [?n]  Punct+ @NA  P! }
entry -/Punct: βnPUp, βnPUn, βaPUn, βnPUa, βaPUa, βarbPUa, βnPUv, βarbPUv
entry ('–'): βnPUn
