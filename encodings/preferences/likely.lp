% The likeliest derivation under a learned ranking: a linear model over the forest (Riezler et al. 2002).
%
% Takes   take/1, see derivation.lp; priority/2
%         likely_cost(Edge, Cost)   -1000 times the learned weights of what the edge does: the tree that
%                                   it starts, the two stretches of words that it joins, the phrase that it ends

% A score is shown as its cost divided by this.
#const figure_scale = -1000.

% A derivation's score is the sum of its edges' weights.
#minimize { Cost@Level, Edge : priority("likely", Level), take(Edge), likely_cost(Edge, Cost) }.
