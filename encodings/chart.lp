% The chart: which parts of which trees cover which words.
%
% A tree is built outward from its anchor. An item says what remains to be done, and what is covered:
%
%   (Todo, From, To, Gap)   From and To are places between words, counted from 0.
%                           Gap is the span (From, To) under the tree's foot, or none.
%
% Todo is a chain of steps, such as slot(right,np,_,site(vp,_,slot(left,np,_,site(s,_,initial(s,_))))),
% which ends in what the tree is once it is finished. Trees with the same steps left share their items.
% The steps are in anchors.lp, substitution.lp, sites.lp, adjunction.lp, wrapping.lp, sister.lp and branches.lp.
%
% Takes   link(Item, Operation, Host, Guest)   Item is Host with Guest added; nil stands for neither
%         length(Words)
% Gives   item(Todo, From, To, Gap)
%         used(Item, Operation, Host, Guest)   the links that lie on a parse, features aside

% Whatever a link builds is in the chart.
item(Todo, From, To, Gap) :- link((Todo, From, To, Gap), Operation, Host, Guest).

% A parse covers the whole sentence, and uses the links that lead there.
wanted((sentence, 0, Words, none))  :- length(Words).
used(Item, Operation, Host, Guest)  :- wanted(Item), link(Item, Operation, Host, Guest).
wanted(Host)                        :- used(Item, Operation, Host, Guest).
wanted(Guest)                       :- used(Item, Operation, Host, Guest).
