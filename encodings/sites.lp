% Sites for adjunction. The step site(Category, Site, Next) is a finished node, at which a tree may adjoin.
%
% Takes   item/4, with the step site/3
%         stop(Site)   adjunction is not obligatory there
% Gives   link/4, see chart.lp

% Nothing adjoins, and the node is closed.
link((Next, I, J, Gap), close, (site(Category, Site, Next), I, J, Gap), nil) :-
    item(site(Category, Site, Next), I, J, Gap), stop(Site).
