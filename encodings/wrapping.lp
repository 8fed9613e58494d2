% Wrapping: the adjunction of a tree that has words on both sides of its foot, or its foot deep inside.
% Such a tree is built around a gap. See adjunction.lp for the other auxiliary trees.
%
% Takes   item/4, with the steps site/3, branch/3 and foot(Side, Category, Next); arc/3, see adjunction.lp
% Gives   link/4, see chart.lp

% An auxiliary tree wraps a node of its category: the node's span is the gap under its foot.
link((site(Category, Root, Next), H, K, Gap), adjunction,
     (site(Category, Site, Next), I, J, Gap), (auxiliary(Category, around, Label, Root), H, K, (I, J))) :-
    item(site(Category, Site, Next), I, J, Gap),
    item(auxiliary(Category, around, Label, Root), H, K, (I, J)), arc(Site, Label, After).

% A foot leaves a gap, but only where a node of its category has been found that a tree may adjoin at.
found(Category, I, J) :- item(site(Category, Site, Next), I, J, Gap), arc(Site, _, _).
link((Next, I, K, (J, K)), foot, (foot(right, Category, Next), I, J, none), nil) :-
    item(foot(right, Category, Next), I, J, none), found(Category, J, K).
link((Next, I, K, (I, J)), foot, (foot(left, Category, Next), J, K, none), nil) :-
    item(foot(left, Category, Next), J, K, none), found(Category, I, J).

% If a branch holds the foot, its gap becomes the tree's.
link((Next, I, K, (L, R)), branch, (branch(right, Branch, Next), I, J, none), (part(Branch), J, K, (L, R))) :-
    item(branch(right, Branch, Next), I, J, none), item(part(Branch), J, K, (L, R)).
link((Next, I, K, (L, R)), branch, (branch(left, Branch, Next), J, K, none), (part(Branch), I, J, (L, R))) :-
    item(branch(left, Branch, Next), J, K, none), item(part(Branch), I, J, (L, R)).
