% The principles that speak of a property, such as `extracted=+`. A node has one as a property or as a
% feature, before any nodes are merged.
%
% Takes   has(Node, Property)
%         unicity(P), requires(P, Q), excludes(P, Q), precedes(P, Q)

present(P) :- has(N, P), node(N).

% Unicity: the nodes that have P are all one node.
:- unicity(P), has(A, P), has(B, P), at(A, X), at(B, Y), X < Y.

% Requirement: if some node has P, some node has Q.
:- requires(P, Q), present(P), not present(Q).

% Exclusion: if some node has P, none has Q.
:- excludes(P, Q), present(P), present(Q).

% Precedence: every node that has P precedes every node that has Q.
before(A, B) :- precedes(P, Q), has(A, P), has(B, Q).
