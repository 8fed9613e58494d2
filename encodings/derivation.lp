% One answer set for each derivation: walk the forest down from its goal.
%
% Takes   goal(Node)
%         edge(Edge, Node, Host, Guest)   one way to build a node; nil stands for no host or no guest
% Gives   take(Edge)                      the edges of the derivation

% Each node that is needed is built in exactly one way.
{ take(Edge) : edge(Edge, Node, Host, Guest) } = 1 :- node(Node), needed(Node).

% A node is what some edge builds. If none builds the goal, there is no derivation.
node(Node) :- edge(Edge, Node, Host, Guest).
:- goal(Node), not node(Node).

% The goal is needed, and so are the two parts of every edge that is taken.
needed(Node)  :- goal(Node).
needed(Host)  :- take(Edge), edge(Edge, Node, Host, Guest), node(Host).
needed(Guest) :- take(Edge), edge(Edge, Node, Host, Guest), node(Guest).

% Answer sets that take the same edges are the same derivation, whatever else a user's rules choose.
#project take/1.
