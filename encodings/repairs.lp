% The smallest repair that would give a sentence a parse. It goes with derivation.lp, on a forest in which
% some edges have faults: they give up a feature or an adjunction constraint, or they begin a new fragment.
%
% As in bounds.lp, an edge is charged for what the best way through it costs beyond its node's best.
%
% Takes   take/1, see derivation.lp
%         faults(Edge, Number)    further faults
%         oddness(Edge, Number)   how much less a linguist would expect this reading
%         gives_up(Edge, Kind)    the feature and the values that clash on this edge
% Gives   given_up(Kind)            by which the repairs that have been reported are ruled out

% First the fewest faults, and then the most natural reading.
#minimize { N@2, Edge : take(Edge), faults(Edge, N) }.
#minimize { N@1, Edge : take(Edge), oddness(Edge, N) }.

% A repair is known by what it gives up.
given_up(Kind) :- take(Edge), gives_up(Edge, Kind).

#show take/1.
