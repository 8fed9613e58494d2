% The quick check (Kiefer et al. 1999): the one feature that clashes most is tried before all the others.
% It has few values, so an item has few states, and yet it rules out most links. No parse is lost, since
% what clashes in one feature clashes in full.
%
% Takes   used/4, see chart.lp
%         @quick_begin(Item)                 the states of the trees that start as this item
%         @quick_unify(Operation, S, T)      the result for two states, if they unify; see unifier.lp
% Gives   viable(Item, Operation, Host, Guest)   the links on a parse in which that feature never clashes

checked.

% Upward: the states that each item can have.
may(nil, 0).
may(Item, State) :- used(Item, start, nil, nil), State = @quick_begin(Item).
pair(Item, Operation, Host, S, Guest, T) :-
    used(Item, Operation, Host, Guest), Operation != start, may(Host, S), may(Guest, T).
asked(Operation, S, T)       :- pair(Item, Operation, Host, S, Guest, T).
fits(Operation, S, T, State) :- asked(Operation, S, T), State = @quick_unify(Operation, S, T).
may(Item, State)             :- pair(Item, Operation, Host, S, Guest, T), fits(Operation, S, T, State).

% Downward: the states that lead to a parse.
leads((sentence, 0, Words, none), 0) :- length(Words).
passes(Item, Operation, Host, S, Guest, T) :-
    leads(Item, State), pair(Item, Operation, Host, S, Guest, T), fits(Operation, S, T, State).
leads(Host, S)  :- passes(Item, Operation, Host, S, Guest, T).
leads(Guest, T) :- passes(Item, Operation, Host, S, Guest, T).

% A link is viable if it passes in some state.
viable(Item, Operation, Host, Guest) :- passes(Item, Operation, Host, S, Guest, T).
viable(Item, start, nil, nil)        :- leads(Item, State), used(Item, start, nil, nil).
