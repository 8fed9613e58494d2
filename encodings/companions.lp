% Polarity by companionship (Bonfante, Guillaume and Morey 2009). A tree is kept only if each of its needs
% has a companion on the proper side of its word, and some tree that is kept can use what it gives.
% No resources are counted, so this is cheap, and it loses no parse.
%
% A Profile is a list of needs, then what the tree gives: its root. A slot is a need, and so is a site
% for adjunction, which may also be passed over if its top and bottom agree. Needs and roots have a
% category and the value of one feature, so a gerund is no companion for a slot that wants a finite clause.
% Meeting the first need leaves a shorter profile. One with no needs left is a Root.
%
% Takes   offers(Profile, Word)                 the word in this position has a tree with this profile
%         takes(Profile, Side, Root, Rest)      a companion on this Side meets the first need
%         passes(Profile, Rest)                 the first need can do without a companion
%         welcome(Root)                         it needs no taker: a whole sentence, say
%         last(Word)                            the position after the last word
% Gives   kept(Profile, Word)

% A tree's needs are met in turn.
reaches(Profile, Word) :- offers(Profile, Word).
reaches(Rest, Word)    :- reaches(Profile, Word), passes(Profile, Rest).
reaches(Rest, Word)    :- reaches(Profile, Word), takes(Profile, Side, Root, Rest), beside(Root, Side, Word).

% A tree whose needs are all met is a companion for the words on either side of it.
gives(Root, Word)                  :- reaches(Root, Word), takes(_, _, Root, _).
beside(Root, left, (Word + 1)..N)  :- gives(Root, Word), last(N).
beside(Root, right, 0..(Word - 1)) :- gives(Root, Word).
beside(Root, any, 0..N)            :- gives(Root, Word), last(N).

% A profile is kept if it leads to a root that is kept. A companion that it uses on the way is called for.
kept(Root, Word)    :- reaches(Root, Word), welcome(Root).
kept(Profile, Word) :- kept(Rest, Word), passes(Profile, Rest), reaches(Profile, Word).
uses(Profile, Word, Side, Root) :-
    kept(Rest, Word), takes(Profile, Side, Root, Rest), reaches(Profile, Word), beside(Root, Side, Word).
kept(Profile, Word)      :- uses(Profile, Word, Side, Root).
called(Root, Side, Word) :- uses(Profile, Word, Side, Root).

% A root is kept if it is called for from the side that it is on.
kept(Root, Word) :- called(Root, left, Caller), gives(Root, Word), Word < Caller.
kept(Root, Word) :- called(Root, right, Caller), gives(Root, Word), Word > Caller.
kept(Root, Word) :- called(Root, any, Caller), gives(Root, Word).
