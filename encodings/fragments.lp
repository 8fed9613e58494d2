% Fragments: what can be built of a sentence that has no parse. These rules join those of chart.lp.
%
% Takes   item/4, see chart.lp; length(Words); start(Category)
%         wordless(Site)   it is in a tree with no word, which open slots would let repeat for ever
% Gives   link/4, in which a "parse" is a row of fragments that covers the sentence

% A slot may be left open, and so may a foot.
link((Next, I, J, Gap), open, (slot(Side, Category, Site, Next), I, J, Gap), nil) :-
    item(slot(Side, Category, Site, Next), I, J, Gap), not wordless(Site).
link((Next, I, J, (J, J)), foot, (foot(right, Category, Next), I, J, none), nil) :-
    item(foot(right, Category, Next), I, J, none).
link((Next, I, J, (I, I)), foot, (foot(left, Category, Next), I, J, none), nil) :-
    item(foot(left, Category, Next), I, J, none).

% A fragment is a finished tree of any kind that has words, and none missing in its middle.
fragment((initial(Category, Label), I, J, none), I, J) :- item(initial(Category, Label), I, J, none), I < J.
fragment((sister(Category, Label), I, J, none), I, J)  :- item(sister(Category, Label), I, J, none), I < J.
fragment((auxiliary(Category, Side, Label, Root), I, J, none), I, J) :-
    item(auxiliary(Category, Side, Label, Root), I, J, none), I < J.
fragment((auxiliary(Category, Side, Label, Root), I, J, (K, K)), I, J) :-
    item(auxiliary(Category, Side, Label, Root), I, J, (K, K)), I < J.

% A row grows by a fragment, or by a word that stands alone. It remembers if it has a main fragment.
link((row(without), 0, 0, none), nothing, nil, nil).
link((row(Main), 0, J, none), fragment, (row(Main), 0, I, none), Fragment) :-
    item(row(Main), 0, I, none), fragment(Fragment, I, J).
link((row(Main), 0, I + 1, none), stray, (row(Main), 0, I, none), nil) :-
    item(row(Main), 0, I, none), length(Words), I < Words.

% The main fragment is one that could be a whole sentence.
link((row(with), 0, J, none), main, (row(without), 0, I, none), (initial(Category, Label), I, J, none)) :-
    item(row(without), 0, I, none), fragment((initial(Category, Label), I, J, none), I, J), start(Category).

% The row is complete when it has every word.
link((sentence, 0, Words, none), Main, (row(Main), 0, Words, none), nil) :-
    item(row(Main), 0, Words, none), length(Words).
