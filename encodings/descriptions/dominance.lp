% Dominance between the nodes of a description. See models.lp for at/2 and the tree's own relations.
%
% Takes   mother_of(A, B)         A -> B
%         ancestor_of(A, B)       A ->+ B
%         dominates(A, B)         A ->* B
%         first_daughter(A, B)    A -L> B
%         last_daughter(A, B)     A -R> B

% A is B's mother.
mother(X, Y) :- mother_of(A, B), at(A, X), at(B, Y).

% A node is above its daughters and all that they are above. This is only worked out where a relation asks.
asked(X)    :- ancestor_of(A, _), at(A, X).
asked(X)    :- dominates(A, _), at(A, X).
above(X, Y) :- asked(X), mother(X, Y).
above(X, Z) :- above(X, Y), mother(Y, Z).

% A is a proper ancestor of B.
:- ancestor_of(A, B), at(A, X), at(B, Y), not above(X, Y).

% A is an ancestor of B, or they are one node.
:- dominates(A, B), at(A, X), at(B, Y), X != Y, not above(X, Y).

% B is A's daughter, with no sister to its left, or none to its right.
mother_of(A, B) :- first_daughter(A, B).
mother_of(A, B) :- last_daughter(A, B).
:- first_daughter(_, B), at(B, Y), left(_, Y).
:- last_daughter(_, B), at(B, Y), left(Y, _).
