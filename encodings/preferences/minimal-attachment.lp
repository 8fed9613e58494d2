% Minimal attachment (Frazier and Fodor 1978): build the derived tree with the fewest nodes.
%
% Takes   constituent/4, see vocabulary.lp; priority/2

% Each constituent costs 1.
#minimize { 1@Level, Node : priority("minimal-attachment", Level), constituent(Category, First, Last, Node) }.
