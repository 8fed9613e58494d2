% Feature structures, on the part of the chart that lies on a parse.
%
% A State is a number that stands for the features of the nodes that a tree has yet to settle.
% State 0 goes with nil. The grounder asks Python two questions, whose answers `asptag program` writes
% out as the facts begins/3 and unified/4:
%
%   begin   Which anchored trees start as this item, and in what states? Equal trees count once.
%   unify   What comes of an operation on two states? There is no answer if they clash.
%             substitution   the slot unifies with the top of the guest's root
%             adjunction     the node's top unifies with the root's top, and its bottom with the foot's bottom
%             close          the node's top unifies with its bottom
%             sister         the node's bottom unifies with the guest's root
%
% Takes   used/4, see chart.lp; viable/4 and checked/0, see quick-check.lp
% Gives   packed(Node, Operation, Host, Guest)   the exact forest; a node is (Item, State)

#defined checked/0.

% Without the quick check, every link on a parse is tried.
viable(Item, Operation, Host, Guest) :- not checked, used(Item, Operation, Host, Guest).

% A tree starts with the features of its schema, its entry and its words.
packed((Item, State), start(Tree), (nil, 0), (nil, 0)) :-
    viable(Item, start, nil, nil), (Tree, State) = @begin(Item).

% A link holds for each pair of states of what it joins, if they unify.
packed((Item, State), Operation, (Host, S), (Guest, T)) :-
    viable(Item, Operation, Host, Guest), Operation != start, state(Host, S), state(Guest, T),
    State = @unify(Operation, S, T).

% An item has the states in which it has been built.
state(nil, 0).
state(Item, State) :- packed((Item, State), Operation, Host, Guest).
