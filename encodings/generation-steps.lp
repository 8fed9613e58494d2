% Generation: which trees can attach to which. Nothing has a place in a sentence yet, so the two sides
% of a step are alike, and a foot needs no gap. The words are put in order when the forest is read.
%
% Takes   begins(Todo, Words, Wanted)   see generation.lp; chart.lp describes a Todo
%         arc(Site, Label, After)       the site accepts trees with this label
%         stop(Site)                    nothing need attach there
% Gives   step(Next, Operation, Host, Guest)   Host, with Guest added, has Next left to do; nil is no guest

todo(Todo) :- begins(Todo, Words, Wanted).
todo(Next) :- step(Next, Operation, Host, Guest).

% A finished initial tree fills a slot of its category.
step(Next, substitution, slot(Side, Category, Site, Next), initial(Category, Label)) :-
    todo(slot(Side, Category, Site, Next)), todo(initial(Category, Label)), arc(Site, Label, After).

% An auxiliary tree adjoins at a node of its category, and its root becomes that node. Or the node is closed.
step(site(Category, Root, Next), adjunction, site(Category, Site, Next), auxiliary(Category, Side, Label, Root)) :-
    todo(site(Category, Site, Next)), todo(auxiliary(Category, Side, Label, Root)), arc(Site, Label, After).
step(Next, close, site(Category, Site, Next), nil) :- todo(site(Category, Site, Next)), stop(Site).

% A sister tree joins a node of its category. Or no more sisters come.
step(sisters(Side, Category, After, Next), sister, sisters(Side, Category, Site, Next), sister(Category, Label)) :-
    todo(sisters(Side, Category, Site, Next)), todo(sister(Category, Label)), arc(Site, Label, After).
step(Next, stop, sisters(Side, Category, Site, Next), nil) :- todo(sisters(Side, Category, Site, Next)), stop(Site).

% A tree's own branches, further words and foot are always there.
step(Next, branch, branch(Side, Branch, Next), part(Branch)) :- todo(branch(Side, Branch, Next)).
step(Next, word, word(Side, Word, Next), nil)                :- todo(word(Side, Word, Next)).
step(Next, foot, foot(Side, Category, Next), nil)            :- todo(foot(Side, Category, Next)).
