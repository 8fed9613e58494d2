% Precedence between the nodes of a description. It is not limited to sisters.
%
% Takes   just_before(A, B)       A >> B
%         before(A, B)            A >>+ B
%         before_or_same(A, B)    A >>* B
%         not_just_before(A, B)   A !>> B
% Gives   earlier(X, Y), adjacent(X, Y)   precedence in the tree: anywhere, and immediate

% Daughters need only inherit an order if some relation is between nodes that are not described as sisters.
ordered(A, B) :- just_before(A, B).
ordered(A, B) :- not_just_before(A, B).
ordered(A, B) :- before(A, B).
ordered(A, B) :- before_or_same(A, B).
described_sisters(A, B) :- ordered(A, B), mother_of(M, A), mother_of(M, B).
inherits(X) :- ordered(A, B), not described_sisters(A, B), part_of(A, D), part_of(X, D).

% A node precedes its sisters to the right, and their daughters inherit that order.
earlier(X, Y) :- left(X, Y).
earlier(X, Z) :- earlier(X, Y), inherits(Y), mother(Y, Z).
earlier(Z, Y) :- earlier(X, Y), inherits(X), mother(X, Z).

% Sisters that stand side by side are adjacent, and so are the nodes along the edges that face each other.
adjacent(X, Y) :- beside(X, Y).
adjacent(X, Z) :- adjacent(X, Y), inherits(Y), mother(Y, Z), not left(_, Z).
adjacent(Z, Y) :- adjacent(X, Y), inherits(X), mother(X, Z), not left(Z, _).

:- just_before(A, B),     at(A, X), at(B, Y), not adjacent(X, Y).
:- not_just_before(A, B), at(A, X), at(B, Y), adjacent(X, Y).
:- before(A, B),          at(A, X), at(B, Y), not earlier(X, Y).
:- before_or_same(A, B),  at(A, X), at(B, Y), X != Y, not earlier(X, Y).
