% Anchors and their order (Joshi and Schabes 1990).
%
% Takes   anchor(Todo, From, To)   a selected tree, pinned at its lead word; From = To if it has no word
%         token(Word, From, To)    Word is a fixed word, or at(Position) for a co-anchor
% Gives   link/4, see chart.lp

% A tree starts from its anchor, at the position of the word that selected it.
link((Todo, From, To, none), start, nil, nil) :- anchor(Todo, From, To).

% A further word of the tree must be the very next one on its side. Since items only ever grow
% by what is adjacent, all anchors come in the order of their positions.
link((Next, I, K, Gap), word, (word(right, Word, Next), I, J, Gap), nil) :-
    item(word(right, Word, Next), I, J, Gap), token(Word, J, K).
link((Next, I, K, Gap), word, (word(left, Word, Next), J, K, Gap), nil) :-
    item(word(left, Word, Next), J, K, Gap), token(Word, I, J).
