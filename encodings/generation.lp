% Generation: the forest of all sentences of some lengths, or of a bag of words, or of a meaning.
%
% Where the parser's items cover spans, these cover sets: of the bag's words, or of the meaning's literals.
% So n modifiers, which have n! orders, make only 2^n items.
%
%   (Todo, Words, Wanted)   an outline: what is left to do, the number of words so far, and 1 if it has
%                           the tree that was asked for, or else 0
%   (Cover, State)          its content: the number of a set, which is 0 if empty, and of a feature state
%
% Takes   begins(Todo, Words, Wanted)   a tree, a branch or a sentence starts so; a tree counts all its words
%         goal(Outline)                 a whole sentence; longest(Words) is the most words in one
%         step/4                        see generation-steps.lp
%         @begin(Outline)               the anchored trees that start so, each with its content
%         @join(Node, Cover, Cover)     the union of two sets, unless it has something too often, or the rest of a
%                                       sentence could not have just what it lacks
%         @unify(Operation, S, T)       see features.lp
% Gives   packed(Node, Operation, Host, Guest)   the exact forest; a node is (Outline, Content)

% First without features or sets: the outlines that can be built.
outline(nil, 0, 0).
outline(Todo, Words, Wanted) :- begins(Todo, Words, Wanted).
outline(Todo, Words, Wanted) :- link((Todo, Words, Wanted), Operation, Host, Guest).
link((Next, M + N, V ? W), Operation, (Host, M, V), (Guest, N, W)) :-
    step(Next, Operation, Host, Guest), outline(Host, M, V), outline(Guest, N, W), longest(Most), M + N <= Most.

% Only the links that lead to a sentence are used.
needed(Outline)                        :- goal(Outline).
used(Outline, Operation, Host, Guest)  :- needed(Outline), link(Outline, Operation, Host, Guest).
needed(Host)                           :- used(Outline, Operation, Host, Guest).
needed(Guest)                          :- used(Outline, Operation, Host, Guest).

% A tree starts with its own words or literals, and with the features of its schema, its entry and its words.
packed(((Todo, Words, Wanted), Content), start(Tree), ((nil, 0, 0), (0, 0)), ((nil, 0, 0), (0, 0))) :-
    needed((Todo, Words, Wanted)), (Tree, Content) = @begin((Todo, Words, Wanted)).

% Features are unified once for each pair of states, however many sets are built in them.
unified(Outline, State, Operation, Host, S, Guest, T) :-
    used(Outline, Operation, Host, Guest), state(Host, S), state(Guest, T), State = @unify(Operation, S, T).

% A link then holds for each pair of sets that do not overlap.
packed((Outline, (Cover, State)), Operation, (Host, (C, S)), (Guest, (D, T))) :-
    unified(Outline, State, Operation, Host, S, Guest, T), built(Host, S, C), built(Guest, T, D),
    Cover = @join((Outline, (0, State)), C, D).

built((nil, 0, 0), 0, 0).
built(Outline, State, Cover) :- packed((Outline, (Cover, State)), Operation, Host, Guest).
state(Outline, State)        :- built(Outline, State, Cover).
