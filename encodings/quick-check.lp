% The quick check (Kiefer et al. 1999): the one feature that clashes most is tried before all the others.
% It has few values, so an item has few states, and yet it rules out most links. No parse is lost, since
% what clashes in one feature clashes in full.
%
% Takes   used/4, see chart.lp
%         @quick_begin(Item)                 the states of the trees that start as this item
%         @quick_unify(Operation, S, T)      the result for two states, if they unify; see features.lp
% Gives   viable(Item, Operation, Host, Guest)   the links on a parse in which that feature never clashes

checked.

% Upward: the states that each item can have.
may(nil, 0).
may(Item, State) :- used(Item, start, nil, nil), State = @quick_begin(Item).
may(Item, State) :- fits(Item, State, Operation, Host, S, Guest, T).
fits(Item, State, Operation, Host, S, Guest, T) :-
    used(Item, Operation, Host, Guest), Operation != start, may(Host, S), may(Guest, T),
    State = @quick_unify(Operation, S, T).

% Downward: the states that lead to a parse.
leads((sentence, 0, Words, none), 0) :- length(Words).
leads(Host, S)                       :- leads(Item, State), fits(Item, State, Operation, Host, S, Guest, T).
leads(Guest, T)                      :- leads(Item, State), fits(Item, State, Operation, Host, S, Guest, T).

% A link is viable if it fits in such a state.
viable(Item, Operation, Host, Guest) :- leads(Item, State), fits(Item, State, Operation, Host, S, Guest, T).
viable(Item, start, nil, nil)        :- leads(Item, State), used(Item, start, nil, nil).
