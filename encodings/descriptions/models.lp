% The models of a tree description (Duchier and Niehren 2000, Crabbé et al. 2013). A model is an ordered tree
% onto which the description's nodes are mapped, so no node is invented. Each answer set is one model.
% The other files of this folder say what the relations and the principles demand of it.
%
% Takes   part_of(Node, Description)
%         compatible(A, B)    A < B, and the features of these two nodes unify
%         hangs_freely(Node)  any node may be its mother, if the description names none
%         leaf(Node)          it may have no daughters
% Gives   at(Node, X)         the description's Node is the tree's node X
%         mother(X, Y)        X is the mother of Y
%         left(X, Y), beside(X, Y)    the order of sisters: anywhere, and immediate

% Several descriptions are grounded together, to save time. No two of them share a node.
{ solving(D) : part_of(_, D) } = 1.
node(N) :- solving(D), part_of(N, D).

% Which nodes are one? A node may join another, which then stands for both in the tree.
may_join(B, A) :- compatible(A, B), not colour(B, _).
{ joins(B, A) : may_join(B, A) } <= 1 :- node(B).

in_tree(X) :- node(X), not joins(X, _), not must_join(X).
at(X, X)   :- in_tree(X).
at(N, X)   :- joins(N, X).

% Every node is somewhere in the tree, and the nodes that are one unify with each other.
:- node(N), not at(N, _).
:- joins(_, X), not in_tree(X).
:- joins(A, X), joins(B, X), A < B, not compatible(A, B).

% Which node is each node's mother? dominance.lp gives the mothers that the description names.
{ mother(X, Y) : in_tree(X), part_of(X, D), X != Y } :-
    in_tree(Y), part_of(Y, D), hangs_freely(Y), not mother_of(_, Y).

root(X)    :- in_tree(X), not mother(_, X).
reached(X) :- root(X).
reached(Y) :- reached(X), mother(X, Y).

% It is a tree: there is one root, all nodes are reached from it, and no node has two mothers.
:- #count { X : root(X) } > 1.
:- in_tree(X), not reached(X).
:- in_tree(Y), #count { X : mother(X, Y) } > 1.
:- leaf(N), at(N, X), mother(X, _).

% In which order do sisters stand? Of any two, one is on the left, and the order is transitive.
sisters(X, Y) :- mother(M, X), mother(M, Y), X < Y.
{ left(X, Y) } :- sisters(X, Y).
left(Y, X)     :- sisters(X, Y), not left(X, Y).
apart(X, Z)    :- left(X, Y), left(Y, Z).
beside(X, Y)   :- left(X, Y), not apart(X, Y).
:- apart(X, Z), left(Z, X).

#show root/1. #show joins/2. #show mother/2. #show beside/2.
