% In place of features.lp, when no selected tree has a feature: the chart is already exact.
%
% Takes   used/4, see chart.lp
%         begins(Item, Tree, State)              the anchored trees that start as this item
% Gives   begun(Item)                            the items whose trees the unifier is asked for
%         packed(Node, Operation, Host, Guest)   the exact forest; a node is (Item, 0)

#defined meets/3.

begun(Item) :- used(Item, start, nil, nil).

packed((Item, 0), start(Tree), (nil, 0), (nil, 0))  :- begins(Item, Tree, State).
packed((Item, 0), Operation, (Host, 0), (Guest, 0)) :- used(Item, Operation, Host, Guest), Operation != start.
