% The derivation in a linguist's terms, for preferences and for users' rules (docs/rules.md).
% Only the rules that lead to a predicate in use are grounded.
%
% Words are positions, from 1. A tree goes by the position of its lead word, or is silent(_) if it has none.
%
% Takes   take/1, edge/4 and goal/1, see derivation.lp
%         does(Edge, Operation), starts(Edge, Tree), reads(Edge, Word)
%         span(Node, From, To), site(Node, Category), rest(Node, Steps)
%         tree_lead/2, tree_name/2, tree_family/2, tree_kind/2, tree_weight/2,
%         tree_lemma(Tree, Word, Lemma), tree_category(Tree, Word, Category),
%         tree_feature(Tree, Word, Path, Value), tree_address(Tree, Steps, Address), most_trees(Number)
%         tree_claim(Tree, Steps, Operation, Rank)   for a tree with no word: arguments rank below 0
% Gives   the predicates of the first block. word/2, length/1 and priority/2 are facts.

% The trees of the derivation, and what kind each is.
elementary(T) :- chosen(T, Tree).
initial(T)    :- chosen(T, Tree), tree_kind(Tree, initial).
auxiliary(T)  :- chosen(T, Tree), tree_kind(Tree, auxiliary).
weight(T, W)  :- chosen(T, Tree), tree_weight(Tree, W).

% Every word belongs to one tree, as its lead, a co-anchor or a fixed word.
lead(Word, T)        :- take(Edge), reads(Edge, Word), edge(Edge, Node, Host, Guest), holder(Node, T).
tree(Word, Name)     :- lead(Word, T), chosen(T, Tree), tree_name(Tree, Name).
family(Word, Family) :- lead(Word, T), chosen(T, Tree), tree_family(Tree, Family).

% What the lexicon says of a word, in the reading that its tree uses.
lemma(Word, Lemma)         :- chosen(T, Tree), tree_lemma(Tree, Word, Lemma).
category(Word, Category)   :- lead(Word, T), chosen(T, Tree), tree_category(Tree, Word, Category).
feature(Word, Path, Value) :- chosen(T, Tree), tree_feature(Tree, Word, Path, Value).

% The root of the derivation tree fills the sentence.
root(T) :- goal(Node), take(Edge), edge(Edge, Node, Host, Guest), owner(Guest, T).

% A tree attaches to the tree whose slot or site it takes, or to the root of the last one adjoined there.
attach(T, Parent, Operation, Address) :-
    joins(T, Parent, Operation, Steps), chosen(Parent, Tree), tree_address(Tree, Steps, Address).
attach(T, Parent, adjunction, "0") :- stacks(T, Parent).
parent(T, Parent) :- joins(T, Parent, Operation, Steps).
parent(T, Parent) :- stacks(T, Parent).

% The root is at depth 0, and each tree is one deeper than its parent.
depth(T, 0)     :- root(T).
depth(T, D + 1) :- parent(T, Parent), depth(Parent, D), most_trees(Most), D + 1 < Most.

% A tree's head depends on its parent's, its other words on its lead, and the root's head on 0.
depends(Word, Head) :- parent(T, Parent), head(T, Word), head(Parent, Head), Word != Head.
depends(Word, Head) :- lead(Word, Head), Word != Head.
depends(Word, 0)    :- root(T), head(T, Word).

% Each finished node that covers words is a constituent of the derived tree, from its first word to its last.
% Its key is no number, so that a tuple of #minimize never takes it for a tree or a position.
constituent(Category, I + 1, J, node(Node)) :- needed(Node), site(Node, Category), span(Node, I, J), I < J.
constituent(Category, First, Last)    :- constituent(Category, First, Last, Node).

% What follows is not offered to users' rules.

% A tree's head is its lead word. A tree with no word takes the head of the child with the best claim:
% an argument before a modifier, then the one at the first address, then the leftmost.
head(T, T)    :- chosen(T, Tree), word(T, Text).
head(T, Word) :- claim(T, Rank, Word), not outclaimed(T, Word).
claim(Parent, Rank, Word) :-
    joins(T, Parent, Operation, Steps), chosen(Parent, Tree), tree_claim(Tree, Steps, Operation, Rank), head(T, Word).
claim(silent(Node), 0, Word) :- stacks(T, silent(Node)), head(T, Word).
outclaimed(T, Word) :- claim(T, Rank, Word), claim(T, Better, Other), (Better, Other) < (Rank, Word).

% A tree begins at the edge that starts it.
begun(Node, Word, Tree) :- take(Edge), starts(Edge, Tree), edge(Edge, Node, nil, nil), tree_lead(Tree, Word), Word > 0.
begun(Node, silent(Node), Tree) :- take(Edge), starts(Edge, Tree), edge(Edge, Node, nil, nil), tree_lead(Tree, 0).
chosen(T, Tree) :- begun(Node, T, Tree).

% It owns the nodes on the way up from there, and holds those of its branches too.
owner(Node, T)   :- begun(Node, T, Tree).
owner(Node, T)   :- take(Edge), edge(Edge, Node, Host, Guest), owner(Host, T).
within(Guest, T) :- take(Edge), does(Edge, branch), edge(Edge, Node, Host, Guest), holder(Host, T).
within(Host, T)  :- take(Edge), edge(Edge, Node, Host, Guest), within(Node, T), Host != nil.
holder(Node, T)  :- owner(Node, T).
holder(Node, T)  :- within(Node, T).

% After an adjunction, the node is the root of the tree that adjoined.
covered(Node)     :- take(Edge), does(Edge, adjunction), edge(Edge, Node, Host, Guest).
top(Node, T)      :- take(Edge), does(Edge, adjunction), edge(Edge, Node, Host, Guest), owner(Guest, T).
stacks(T, Parent) :- take(Edge), does(Edge, adjunction), edge(Edge, Node, Host, Guest), owner(Guest, T), top(Host, Parent).
joins(T, Parent, Operation, Steps) :-
    take(Edge), does(Edge, Operation), edge(Edge, Node, Host, Guest),
    owner(Guest, T), holder(Host, Parent), not covered(Host), rest(Host, Steps).
