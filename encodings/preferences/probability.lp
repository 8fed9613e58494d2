% The most probable derivation, in a trained model or a lattice (Nasr and Rambow 2005).
%
% Takes   take/1, see derivation.lp; priority/2
%         edge_cost(Edge, Cost)   -1000 ln p, rounded, for the tree that the edge starts or the arc that it follows

% The figure that is shown is the cost divided by this: the logarithm of the probability.
#const figure_scale = -1000.

% Costs add up where probabilities multiply.
#minimize { Cost@Level, Edge : priority("probability", Level), take(Edge), edge_cost(Edge, Cost) }.
