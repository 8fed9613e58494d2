% A rule file of the first release. It uses every predicate that rules were offered.
#const most = 9.
modifier(T) :- auxiliary(T), attach(T, Parent, adjunction, Address), parent(T, Parent).
:- word(W, "with"), lead(W, T), tree(W, "pp_on_noun"), depends(W, Head), lemma(Head, "man").
:- family(W, "ditransitive"), root(W), initial(W), weight(W, N), N > 0.
:- elementary(T), depth(T, D), D > most.
:- constituent("NP", First, Last), Last - First > most.
:~ modifier(T), constituent("PP", T, Last, Node). [1@5, Node]
:~ priority("nodes", Level), modifier(T). [1@Level - 90, T]
