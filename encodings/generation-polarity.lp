% Generation: the trees that are part of some neutral selection, as in GenI (Gardent and Kow 2005).
%
% A selection uses up a bag's words or a meaning's literals, and its initial trees just fill its slots and the start.
% The brave consequences are the kinds of tree that are worth putting into the chart.
%
% Takes   stock(Member, N)             the bag or the meaning has this word or literal N times
%         has(Kind, Member, N)         a kind of tree uses it up N times
%         gives(Kind, Category, N)     +1 for an initial tree's root, and -1 for each slot
%         most(Kind, N)                how often the stock has room for it
%         free(Kind)                   it uses nothing up, and so may occur any number of times
%         start(Category)
% Gives   chosen(Kind)

{ used(Kind, 1..N) } :- most(Kind, N).
:- used(Kind, N), N > 1, not used(Kind, N - 1).
chosen(Kind) :- used(Kind, 1).

:- stock(Member, Total), #sum { N, Kind, Use : used(Kind, Use), has(Kind, Member, N) } != Total.

% Free trees can make up for any lack of what they give, and for any excess of what they need.
category(Category) :- gives(Kind, Category, N).
category(Category) :- start(Category).
supplied(Category) :- free(Kind), gives(Kind, Category, N), N > 0.
absorbed(Category) :- free(Kind), gives(Kind, Category, N), N < 0.
:- category(Category), not supplied(Category),
   #sum { N, Kind, Use : used(Kind, Use), gives(Kind, Category, N); -1 : start(Category) } < 0.
:- category(Category), not absorbed(Category),
   #sum { N, Kind, Use : used(Kind, Use), gives(Kind, Category, N); -1 : start(Category) } > 0.

#show chosen/1.
