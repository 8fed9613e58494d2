% Polarity filtering, with one automaton for each resource. A path chooses one tree for each word, and
% its state is the sum so far, p(Polarity, Context). After the last word comes one more step, the axiom,
% whose trees each need a start category. A parse is a path that then ends at zero.
%
% The part word(i) is grounded for each step in turn, so that an automaton can be given up as it grows.
%
% Takes   offers(Step, Tree), steps(Last), resource(Resource)
%         polarity/3, supplied/1 and absorbed/1, see polarize.lp; context/3, see left-context.lp
% Gives   charge(Tree, Resource, Charge)
%         arc(Resource, Step, From, Charge, To)
%         live(Resource, Step, From, Charge, To)   the arcs on a path that ends well
%         dropped(Step, Tree)                      some automaton has no such path through this tree

#defined context/3.

% A tree's charge is what it adds to a state. Without left context, the second number is always zero.
tree(Tree)                      :- offers(Step, Tree).
charge(Tree, Resource, p(N, C)) :- polarity(Tree, Resource, N), context(Tree, Resource, C).
charge(Tree, Resource, p(N, 0)) :- polarity(Tree, Resource, N), not context(Tree, Resource, _).
charge(Tree, Resource, p(0, 0)) :- tree(Tree), resource(Resource), not polarity(Tree, Resource, _).

% Trees of one word with the same charge share their arcs.
option(Resource, Step, Charge) :- offers(Step, Tree), charge(Tree, Resource, Charge).

% Before the first word there is nothing.
sum(Resource, 0, p(0, 0)) :- resource(Resource).

#program word(i).

% Neutralization: a word adds the charge of one of its trees, unless it needs what no earlier word gave.
arc(Resource, i, p(N, C), p(M, D), p(N + M, C + D)) :-
    sum(Resource, i - 1, p(N, C)), option(Resource, i, p(M, D)), C + D >= 0.
sum(Resource, i, To) :- arc(Resource, i, From, Charge, To).

#program end.

% A path ends well if it is neutral, or if trees with no word can make it so.
good(Resource, Last, p(0, C)) :- steps(Last), sum(Resource, Last, p(0, C)).
good(Resource, Last, p(N, C)) :- steps(Last), sum(Resource, Last, p(N, C)), N < 0, supplied(Resource).
good(Resource, Last, p(N, C)) :- steps(Last), sum(Resource, Last, p(N, C)), N > 0, absorbed(Resource).

% An arc is live if it leads there.
live(Resource, Step, From, Charge, To) :- good(Resource, Step, To), arc(Resource, Step, From, Charge, To).
good(Resource, Step - 1, From)         :- live(Resource, Step, From, Charge, To).

% A tree needs a live arc in every automaton.
dead(Resource, Step, Charge) :- option(Resource, Step, Charge), not live(Resource, Step, _, Charge, _).
dropped(Step, Tree)          :- dead(Resource, Step, Charge), charge(Tree, Resource, Charge), offers(Step, Tree).
