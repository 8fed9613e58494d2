% Left context (Gardent, Parmentier, Perrier and Schmitz): a second polarity, of a tree's root and
% the leaves before its lead word. polarity.lp never lets its running sum go below zero.
%
% That loses no parse. What fills a leaf before the lead word lies wholly before that word, whatever
% adjoins in between, so its own lead word has been read; and no tree fills two leaves. A foot is no such
% leaf: what goes under it is part of a tree whose lead word may come later.
%
% Takes   gives/2, needs/3, touches/2 and supplied/1, see polarize.lp
%         before(Tree, Leaf)             the leaf is to the left of the tree's lead word
% Gives   context(Tree, Resource, N)

% A resource can only run short if some tree needs it on its left, and no tree with no word supplies it.
scarce(Resource) :- needs(Tree, Leaf, Resource), before(Tree, Leaf), not supplied(Resource).

% The root counts +1, and each leaf on the left -1.
context(Tree, Resource, N) :-
    touches(Tree, Resource), scarce(Resource),
    N = #sum { 1 : gives(Tree, Resource); -1, Leaf : needs(Tree, Leaf, Resource), before(Tree, Leaf) }.
