% The joint polarity automaton of Bonfante et al. and Gardent et al.: the product of the automata of
% polarity.lp. One and the same path must be neutral for every resource, which drops more trees, but the
% number of states can grow exponentially with the number of resources.
%
% A state has a sum for each resource, held in nested pairs so that equal halves are worked out once.
% Part 1 is the whole, the halves of part P are 2P and 2P+1, and the smallest parts are the resources.
%
% Takes   offers/2, steps/1, resource/1, charge/3, arc/5 and live/5, see polarity.lp
%         whole                              also build the states that one resource shows to be hopeless
% Gives   vector(Tree, 1, Charges)
%         joint(Step, State), moves(Step, 1, From, Charges, To)    the automaton
%         hopeful(Step, State)               the states on a neutral path
%         kept(Step, Tree)                   the trees on a neutral path

#defined whole/0.

#program product.

% The charges of a tree, and the first state, are put together from their halves.
vector(Tree, Resource, Charge) :- charge(Tree, Resource, Charge).
vector(Tree, P / 2, (A, B))    :- vector(Tree, P, A), P \ 2 = 0, vector(Tree, P + 1, B).
zero(Resource, p(0, 0))        :- resource(Resource).
zero(P / 2, (A, B))            :- zero(P, A), P \ 2 = 0, zero(P + 1, B).
joint(0, State)                :- zero(1, State).

% A resource moves as in its own automaton. The axiom takes live arcs only, so all last states are neutral.
moves(Step, Resource, From, Charge, To) :- live(Resource, Step, From, Charge, To).
moves(Step, Resource, From, Charge, To) :- arc(Resource, Step, From, Charge, To), whole, not steps(Step).

#program joint_word(i).

% Each of the word's trees is tried in each state, and so is each half of it in that half of the state.
tries(i, 1, From, Charges) :- joint(i - 1, From), offers(i, Tree), vector(Tree, 1, Charges).
tries(i, 2 * P, A, C)      :- tries(i, P, (A, B), (C, D)).
tries(i, 2 * P + 1, B, D)  :- tries(i, P, (A, B), (C, D)).

% A part moves if both of its halves do.
moves(i, P, (A, B), (C, D), (E, F)) :-
    tries(i, P, (A, B), (C, D)), moves(i, 2 * P, A, C, E), moves(i, 2 * P + 1, B, D, F).
joint(i, To) :- moves(i, 1, From, Charges, To).

#program joint_end.

% The neutral paths are traced back from the last states.
hopeful(Last, State)           :- steps(Last), joint(Last, State).
taken(Step, From, Charges, To) :- hopeful(Step, To), moves(Step, 1, From, Charges, To).
hopeful(Step - 1, From)        :- taken(Step, From, Charges, To).

% A tree is kept if such a path goes through it.
chosen(Step, Charges) :- taken(Step, From, Charges, To).
kept(Step, Tree)      :- chosen(Step, Charges), vector(Tree, 1, Charges), offers(Step, Tree).
