% Adjunction.
%
% The step site(Category, Site, Next) is a finished node. If a tree adjoins there, that tree's root
% becomes the node, with its own constraints, and may take an adjunction in turn. So no node takes two,
% and an auxiliary tree is finished as auxiliary(Category, Side, Label, Root) with its root still open.
%
% Takes   item/4, with the steps site/3 and foot(Side, Category, Next)
%         arc(Site, Label, After)   the site accepts trees with this label: none if it is null
% Gives   link/4, see chart.lp

% An auxiliary tree wraps a node of its category: the node's span is the gap under its foot.
link((site(Category, Root, Next), H, K, Gap), adjunction,
     (site(Category, Site, Next), I, J, Gap), (auxiliary(Category, around, Label, Root), H, K, (I, J))) :-
    item(site(Category, Site, Next), I, J, Gap),
    item(auxiliary(Category, around, Label, Root), H, K, (I, J)), arc(Site, Label, After).

% A foot leaves a gap, but only where a node of its category has been found that a tree may adjoin at.
found(Category, I, J) :- item(site(Category, Site, Next), I, J, Gap), open(Site).
open(Site)            :- arc(Site, Label, After).
link((Next, I, K, (J, K)), foot, (foot(right, Category, Next), I, J, none), nil) :-
    item(foot(right, Category, Next), I, J, none), found(Category, J, K).
link((Next, I, K, (I, J)), foot, (foot(left, Category, Next), J, K, none), nil) :-
    item(foot(left, Category, Next), J, K, none), found(Category, I, J).

% A tree whose foot is the first or last daughter of its root stands on one side, and needs no gap.
link((site(Category, Root, Next), I, K, Gap), adjunction,
     (site(Category, Site, Next), I, J, Gap), (auxiliary(Category, right, Label, Root), J, K, none)) :-
    item(site(Category, Site, Next), I, J, Gap),
    item(auxiliary(Category, right, Label, Root), J, K, none), arc(Site, Label, After).
link((site(Category, Root, Next), I, K, Gap), adjunction,
     (site(Category, Site, Next), J, K, Gap), (auxiliary(Category, left, Label, Root), I, J, none)) :-
    item(site(Category, Site, Next), J, K, Gap),
    item(auxiliary(Category, left, Label, Root), I, J, none), arc(Site, Label, After).
