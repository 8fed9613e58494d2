% The lexicalization of a grammar (Jacquemin 1994): is there one within a given threshold?
% Each answer set is one. The problem is NP-complete, as bin packing is a case of it.
%
% Takes   rule(Rule, Weight)
%         has(Rule, Word)       the word is a potential anchor of the rule
%         room(Word, Weight)    what the word can bear without passing the threshold
% Gives   anchor(Rule, Word)

% Each rule is anchored on one of its words.
{ anchor(Rule, Word) : has(Rule, Word) } = 1 :- rule(Rule, Weight).

% No word bears more than it has room for.
:- room(Word, Room), #sum { Weight, Rule : anchor(Rule, Word), rule(Rule, Weight) } > Room.

#show anchor/2.
