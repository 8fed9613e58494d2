% Substitution.
%
% Takes   item/4, with the step slot(Side, Category, Site, Next) and the end initial(Category, Label)
%         arc(Site, Label, After)   the site accepts trees with this label
% Gives   link/4, see chart.lp

% A finished initial tree fills a slot of its category, to the right of the anchor or to the left.
link((Next, I, K, Gap), substitution,
     (slot(right, Category, Site, Next), I, J, Gap), (initial(Category, Label), J, K, none)) :-
    item(slot(right, Category, Site, Next), I, J, Gap),
    item(initial(Category, Label), J, K, none), arc(Site, Label, After).
link((Next, I, K, Gap), substitution,
     (slot(left, Category, Site, Next), J, K, Gap), (initial(Category, Label), I, J, none)) :-
    item(slot(left, Category, Site, Next), J, K, Gap),
    item(initial(Category, Label), I, J, none), arc(Site, Label, After).
