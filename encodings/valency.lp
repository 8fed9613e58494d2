% The least imbalance between what a sentence's trees give and what they need, word order aside.
%
% Takes   offers(Step, Tree)   the trees of each word; the last step is the sentence, which needs one tree
%         polarity/3, supplied/1 and absorbed/1, see polarize.lp
%         most(Number)         a bound on any imbalance
% Gives   chosen(Step, Tree), surplus(Resource, K), lack(Resource, K)

% Each word has one of its trees.
{ chosen(Step, Tree) : offers(Step, Tree) } = 1 :- offers(Step, _).

% There are at least K too many of a resource, or K too few, unless trees with no word make up for it.
counted(Resource, 1..Most) :- polarity(Tree, Resource, N), most(Most).
surplus(Resource, K) :- counted(Resource, K), not absorbed(Resource),
                        #sum {  N, Step : chosen(Step, Tree), polarity(Tree, Resource, N) } >= K.
lack(Resource, K)    :- counted(Resource, K), not supplied(Resource),
                        #sum { -N, Step : chosen(Step, Tree), polarity(Tree, Resource, N) } >= K.

% As little as possible is left over or missing.
#minimize { 1@2, Resource, K : surplus(Resource, K); 1@2, Resource, K : lack(Resource, K) }.

% Of two such choices, prefer the one that has just one sentence.
#minimize { 1@1, Resource : surplus(Resource, 1), start(Resource); 1@1, Resource : lack(Resource, 1), start(Resource) }.
start(Resource) :- offers(Last, Tree), not offers(Last + 1, _), needs(Tree, Leaf, Resource).

#show chosen/2.
