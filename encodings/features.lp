% Feature structures, on the part of the chart that lies on a parse.
%
% A State is a number that stands for the features of the nodes that a tree has yet to settle.
% State 0 goes with nil. unifier.lp says where states come from.
%
% Takes   used/4, see chart.lp; viable/4 and checked/0, see quick-check.lp
%         begins(Item, Tree, State)                    the anchored trees that start as this item
%         unified(Operation, Host, Guest, State)       the result for two states, if they unify
% Gives   begun(Item)                                  the items whose trees the unifier is asked for
%         meets(Operation, Host, Guest)                the states that the unifier is asked about
%         packed(Node, Operation, Host, Guest)         the exact forest; a node is (Item, State)

#defined checked/0.

% Without the quick check, every link on a parse is tried.
viable(Item, Operation, Host, Guest) :- not checked, used(Item, Operation, Host, Guest).

state(nil, 0).

% A tree starts with the features of its schema, its entry and its words.
begun(Item) :- viable(Item, start, nil, nil).
packed((Item, State), start(Tree), (nil, 0), (nil, 0)) :- begins(Item, Tree, State).

% Each link is tried on each pair of states of what it joins.
tried(Item, Operation, Host, S, Guest, T) :-
    viable(Item, Operation, Host, Guest), Operation != start, state(Host, S), state(Guest, T).
meets(Operation, S, T) :- tried(Item, Operation, Host, S, Guest, T).

% It holds if they unify.
packed((Item, State), Operation, (Host, S), (Guest, T)) :-
    tried(Item, Operation, Host, S, Guest, T), unified(Operation, S, T, State).
state(Item, State) :- packed((Item, State), Operation, Host, Guest).
