% The colour principle (Crabbé and Duchier 2004): a black node is a resource, a white one is a need, and a
% red one is complete. Coloured nodes merge only as this file says.
%
% Takes   colour(Node, Colour)    red, black or white; `none` for a node that should have one
% Gives   may_join/2, must_join/1, see models.lp

% A white node joins a black one. So a black node takes any number of white ones, and a red node takes none.
may_join(White, Black) :- colour(White, white), colour(Black, black), compatible(White, Black).
may_join(White, Black) :- colour(White, white), colour(Black, black), compatible(Black, White).

% No white node is left over.
must_join(White) :- colour(White, white).

% Every node has a colour.
:- node(N), colour(N, none).
