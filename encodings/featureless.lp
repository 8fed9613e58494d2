% In place of features.lp, when no selected tree has a feature: the chart is already exact.
%
% Takes   used/4, see chart.lp; the question begin, see features.lp
% Gives   packed(Node, Operation, Host, Guest)   the exact forest; a node is (Item, 0)

packed((Item, 0), start(Tree), (nil, 0), (nil, 0))  :- used(Item, start, nil, nil), (Tree, State) = @begin(Item).
packed((Item, 0), Operation, (Host, 0), (Guest, 0)) :- used(Item, Operation, Host, Guest), Operation != start.
