% The rank principle, which orders sisters such as French clitics.
%
% Takes   rank(Node, Number)

% Of two sisters with ranks, the lower comes first. Equal ranks keep the order in which they were described.
:- rank(A, R), rank(B, S), (R, A) < (S, B), at(A, X), at(B, Y), left(Y, X).

% Two nodes with ranks are never the same daughter.
:- rank(A, _), rank(B, _), A < B, at(A, X), at(B, X), mother(_, X).
