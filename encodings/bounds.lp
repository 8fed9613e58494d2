% The local optimization statements, as the solver gets them.
%
% A solver that is given preferences.lp has to see most derivations to prove one the best. But a local
% statement is a sum over the forest's edges, so the least cost of every node is known beforehand.
%
% Takes   take/1, see derivation.lp
%         regret(Edge, Level, Cost)   how much worse the best way through this edge is than its node's best

% A derivation's regrets add up to its cost, less the forest's optimum. So the best ones have none.
#minimize { Cost@Level, Edge, regret(Edge) : take(Edge), regret(Edge, Level, Cost) }.
