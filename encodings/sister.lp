% Sister adjunction: any number of trees, as new daughters. Each site is a finite automaton (Nasr and
% Rambow 2005), which has one state in a written grammar, and more in a trained one.
%
% Takes   item/4, with the step sisters(Side, Category, Site, Next) and the end sister(Category, Label)
%         arc(Site, Label, After)   in state Site a tree with this label may attach, and leads to After
%         stop(Site)                the state is final
% Gives   link/4, see chart.lp

% A finished sister tree joins a node of its category, next to the daughters that it has so far.
link((sisters(right, Category, After, Next), I, K, Gap), sister,
     (sisters(right, Category, Site, Next), I, J, Gap), (sister(Category, Label), J, K, none)) :-
    item(sisters(right, Category, Site, Next), I, J, Gap),
    item(sister(Category, Label), J, K, none), arc(Site, Label, After).
link((sisters(left, Category, After, Next), I, K, Gap), sister,
     (sisters(left, Category, Site, Next), J, K, Gap), (sister(Category, Label), I, J, none)) :-
    item(sisters(left, Category, Site, Next), J, K, Gap),
    item(sister(Category, Label), I, J, none), arc(Site, Label, After).

% No more sisters come at this place.
link((Next, I, J, Gap), stop, (sisters(Side, Category, Site, Next), I, J, Gap), nil) :-
    item(sisters(Side, Category, Site, Next), I, J, Gap), stop(Site).
