% Polarization (Bonfante, Guillaume and Perrier 2004): a tree as what it gives and what it needs.
%
% A Resource is a category, or a word that can stand in another word's tree. Such a word has a tree of one
% node that gives it. Only an initial tree gives its root: an auxiliary tree's root takes the place of the
% node that goes under its foot, and a sister tree's root is a node that was there already.
%
% Takes   gives(Tree, Resource)          the root of an initial tree
%         needs(Tree, Leaf, Resource)    a slot, a co-anchor or a fixed word
%         wordless(Tree)                 it has no word, so a parse may use it any number of times
% Gives   polarity(Tree, Resource, N)    for the resources that the tree touches
%         supplied(Resource), absorbed(Resource)

% A tree touches what it gives or needs.
touches(Tree, Resource) :- gives(Tree, Resource).
touches(Tree, Resource) :- needs(Tree, Leaf, Resource).

% The root counts +1, and each leaf -1.
polarity(Tree, Resource, N) :-
    touches(Tree, Resource), N = #sum { 1 : gives(Tree, Resource); -1, Leaf : needs(Tree, Leaf, Resource) }.

% Trees with no word can make up for any lack of what they give, and use up any excess of what they need.
supplied(Resource) :- wordless(Tree), polarity(Tree, Resource, N), N > 0.
absorbed(Resource) :- wordless(Tree), polarity(Tree, Resource, N), N < 0.
