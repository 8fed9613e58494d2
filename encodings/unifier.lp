% The two questions that the grounder asks of Python. `asptag program` writes the answers out as facts
% in place of this file.
%
% Takes   begun/1 and meets/3, see features.lp
% Gives   begins/3 and unified/4, see features.lp

% Which anchored trees start as this item, and with what features? Equal ones count once.
begins(Item, Tree, State) :- begun(Item), (Tree, State) = @begin(Item).

% What comes of an operation on two states? There is no answer if they clash.
%   substitution   the slot unifies with the top of the guest's root
%   adjunction     the node's top unifies with the root's top, and its bottom with the foot's bottom
%   close          the node's top unifies with its bottom
%   sister         the node's bottom unifies with the guest's root
unified(Operation, S, T, State) :- meets(Operation, S, T), State = @unify(Operation, S, T).
