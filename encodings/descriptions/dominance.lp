% Dominance between the nodes of a description. See models.lp for at/2 and the tree's own relations.
%
% Takes   mother_of(A, B)         A -> B
%         ancestor_of(A, B)       A ->+ B
%         dominates(A, B)         A ->* B
%         first_daughter(A, B)    A -L> B
%         last_daughter(A, B)     A -R> B
% Gives   first(X, Y), last(X, Y)     Y is the first, or the last, daughter of X

% A is B's mother.
mother(X, Y) :- mother_of(A, B), at(A, X), at(B, Y).

% A is a proper ancestor of B.
:- ancestor_of(A, B), at(A, X), at(B, Y), not above(X, Y).

% A is an ancestor of B, or they are one node.
:- dominates(A, B), at(A, X), at(B, Y), X != Y, not above(X, Y).

% B is A's daughter, with no sister to its left, or none to its right.
mother_of(A, B) :- first_daughter(A, B).
mother_of(A, B) :- last_daughter(A, B).
:- first_daughter(_, B), at(B, Y), left(_, Y).
:- last_daughter(_, B), at(B, Y), left(Y, _).

first(X, Y) :- mother(X, Y), not left(_, Y).
last(X, Y)  :- mother(X, Y), not left(Y, _).
