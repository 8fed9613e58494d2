% The rank principle, which orders sisters such as French clitics.
%
% Takes   rank(Node, Number)

% Of two sisters with ranks, the lower comes first. Of equal ranks, the one described later does, as in XMG.
:- rank(A, R), rank(B, S), (R, B) < (S, A), at(A, X), at(B, Y), left(Y, X).

% Two nodes with ranks are never the same daughter.
:- rank(A, _), rank(B, _), A < B, at(A, X), at(B, X), mother(_, X).
