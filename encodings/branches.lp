% Branches: the subtrees that hang off the way from a tree's anchor to its root. Each is built as if it
% were a small tree, from its own first word or from nothing, and is finished as part(Branch).
%
% Takes   item/4, with the step branch(Side, Branch, Next) and the end part(Branch)
% Gives   link/4, see chart.lp

% A finished branch joins its tree, on the right or on the left.
link((Next, I, K, Gap), branch, (branch(right, Branch, Next), I, J, Gap), (part(Branch), J, K, none)) :-
    item(branch(right, Branch, Next), I, J, Gap), item(part(Branch), J, K, none).
link((Next, I, K, Gap), branch, (branch(left, Branch, Next), J, K, Gap), (part(Branch), I, J, none)) :-
    item(branch(left, Branch, Next), J, K, Gap), item(part(Branch), I, J, none).
