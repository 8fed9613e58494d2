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
%         welcome(Root)                         it is kept wherever it stands: a whole sentence, say
% Gives   kept(Profile, Word)

% A tree's needs are met in turn, each by a companion that it seeks on one side of its word.
reaches(Profile, Word) :- offers(Profile, Word).
reaches(Rest, Word)    :- reaches(Profile, Word), passes(Profile, Rest).
reaches(Rest, Word)    :- seeks(Profile, Word, Side, Root, Rest), beside(Root, Side, Word).
seeks(Profile, Word, Side, Root, Rest) :- reaches(Profile, Word), takes(Profile, Side, Root, Rest).
sought(Root, Side, Word)               :- seeks(Profile, Word, Side, Root, Rest).

% A companion is a tree on that side whose own needs are all met.
beside(Root, left, Word)  :- sought(Root, left, Word), reaches(Root, Other), Other < Word.
beside(Root, right, Word) :- sought(Root, right, Word), reaches(Root, Other), Other > Word.
beside(Root, any, Word)   :- sought(Root, any, Word), reaches(Root, Other).

% A profile is kept if it leads to a root that is kept. The companions that it seeks on the way are called.
kept(Root, Word)         :- reaches(Root, Word), welcome(Root).
kept(Profile, Word)      :- kept(Rest, Word), passes(Profile, Rest), reaches(Profile, Word).
kept(Profile, Word)      :- kept(Rest, Word), seeks(Profile, Word, Side, Root, Rest), beside(Root, Side, Word).
called(Root, Side, Word) :- kept(Rest, Word), seeks(Profile, Word, Side, Root, Rest).

% A root is kept if it is called from the side that it is on.
kept(Root, Other) :- called(Root, left, Word), reaches(Root, Other), Other < Word.
kept(Root, Other) :- called(Root, right, Word), reaches(Root, Other), Other > Word.
kept(Root, Other) :- called(Root, any, Word), reaches(Root, Other).
