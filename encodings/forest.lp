% From the grounder's forest to the solver's, in the program that `asptag program` prints.
% When asptag solves, it writes these facts itself, and leaves out the edges that bounds rule out.
%
% Takes   packed/4, see features.lp; length(Words); site_name(Site, Category); arc_cost/3; tree_cost/2
%         node_number(Packed, Number); link_cost(Number, Operation, HostNumber, GuestNumber, Cost)
% Gives   goal/1 and edge/4, see derivation.lp; the facts on edges and nodes that vocabulary.lp takes

% A node is a use of a packed node.
goal(use(((sentence, 0, Words, none), 0), once)) :- length(Words).
visit(Node) :- goal(Node).
visit(Part) :- part(Node, Role, Packed, Part).

% What covers no word may be used several times in a derivation, and each use makes its own choices.
silent(((Todo, I, I, Gap), S))    :- packed(((Todo, I, I, Gap), S), Operation, Host, Guest).
silent(((Todo, I, J, (I, J)), S)) :- packed(((Todo, I, J, (I, J)), S), Operation, Host, Guest).
child(use(Packed, Where), host, Host)   :- visit(use(Packed, Where)), packed(Packed, Operation, Host, Guest).
child(use(Packed, Where), guest, Guest) :- visit(use(Packed, Where)), packed(Packed, Operation, Host, Guest).
part(Node, Role, Packed, use(Packed, (Node, Role))) :- child(Node, Role, Packed), silent(Packed).
part(Node, Role, Packed, use(Packed, once)) :- child(Node, Role, Packed), not silent(Packed), Packed != (nil, 0).
part(Node, Role, (nil, 0), nil)             :- child(Node, Role, (nil, 0)).

% An edge is one of the ways to build the packed node, in this use of it.
edge((use(Packed, Where), Operation, H, G), use(Packed, Where), H, G) :-
    visit(use(Packed, Where)), packed(Packed, Operation, Host, Guest),
    part(use(Packed, Where), host, Host, H), part(use(Packed, Where), guest, Guest, G).

% All that there is to know of edges and nodes is in their names.
todo(use(((Todo, I, J, Gap), S), Where), Todo) :- visit(use(((Todo, I, J, Gap), S), Where)).
span(use(((Todo, I, J, Gap), S), Where), I, J) :- visit(use(((Todo, I, J, Gap), S), Where)).
does((Node, Operation, H, G), Operation)       :- edge((Node, Operation, H, G), Node, H, G).
starts(Edge, Tree)   :- does(Edge, start(Tree)), Tree >= 0.
site(Node, Name)     :- todo(Node, site(Category, Site, Next)), site_name(Site, Name).
waits(Node, Site, Next) :- todo(Node, site(Category, Site, Next)).
waits(Node, Site, Next) :- todo(Node, slot(Side, Category, Site, Next)).
waits(Node, Site, Next) :- todo(Node, sisters(Side, Category, Site, Next)).
rest(Node, Next)     :- waits(Node, Site, Next).
reads(Edge, J)       :- does(Edge, start(Tree)), edge(Edge, Node, nil, nil), span(Node, J - 1, J).
reads(Edge, K)       :- does(Edge, word), edge(Edge, Node, Host, nil), span(Node, I, K), span(Host, I, J).
reads(Edge, J)       :- does(Edge, word), edge(Edge, Node, Host, nil), span(Node, I, K), span(Host, J, K).

% An edge costs what its tree does, or the arc that it follows.
label(nil, nil).
label(Node, Label)   :- todo(Node, initial(Category, Label)).
label(Node, Label)   :- todo(Node, sister(Category, Label)).
label(Node, Label)   :- todo(Node, auxiliary(Category, Side, Label, Root)).
edge_cost(Edge, Cost) :- starts(Edge, Tree), tree_cost(Tree, Cost).
edge_cost(Edge, Cost) :-
    edge(Edge, Node, Host, Guest), waits(Host, Site, Next), label(Guest, Label), arc_cost(Site, Label, Cost).

% A learned ranking gives its cost for each link, and names the link's nodes by numbers.
number(nil, 0).
number(use(Packed, Where), N) :- visit(use(Packed, Where)), node_number(Packed, N).
likely_cost((Node, Operation, H, G), Cost) :-
    edge((Node, Operation, H, G), Node, H, G), number(Node, N), number(H, I), number(G, J), link_cost(N, Operation, I, J, Cost).
