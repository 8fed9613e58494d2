% Adjunction of trees that stand on one side of their foot. wrapping.lp has the others.
%
% The step site(Category, Site, Next) is a finished node. If a tree adjoins there, that tree's root
% becomes the node, with its own constraints, and may take an adjunction in turn. So no node takes two,
% and an auxiliary tree is finished as auxiliary(Category, Side, Label, Root) with its root still open.
%
% Takes   item/4, with the step site/3
%         arc(Site, Label, After)   the site accepts trees with this label: none if it is null
% Gives   link/4, see chart.lp

% A tree whose foot is the first or last daughter of its root stands on one side, and needs no gap.
link((site(Category, Root, Next), I, K, Gap), adjunction,
     (site(Category, Site, Next), I, J, Gap), (auxiliary(Category, right, Label, Root), J, K, none)) :-
    item(site(Category, Site, Next), I, J, Gap),
    item(auxiliary(Category, right, Label, Root), J, K, none), arc(Site, Label, After).
link((site(Category, Root, Next), I, K, Gap), adjunction,
     (site(Category, Site, Next), J, K, Gap), (auxiliary(Category, left, Label, Root), I, J, none)) :-
    item(site(Category, Site, Next), J, K, Gap),
    item(auxiliary(Category, left, Label, Root), I, J, none), arc(Site, Label, After).
