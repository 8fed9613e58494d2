% The three principles of Kinyon (1999). By default they take precedence in this order.
%
% Takes   elementary/1, initial/1, auxiliary/1 and depth/2, see vocabulary.lp
%         priority(Name, Level)   for each preference in use; a higher level comes first

% 1. Prefer the derivation tree with the fewest nodes: an idiom to its literal reading.
#minimize { 1@Level, T : priority("nodes", Level), elementary(T) }.

% 2. Prefer to attach initial trees low, as far as possible from the root.
#maximize { D@Level, T : priority("depth", Level), initial(T), depth(T, D) }.

% 3. Prefer the derivation tree with the fewest auxiliary trees: arguments to modifiers.
#minimize { 1@Level, T : priority("auxiliary", Level), auxiliary(T) }.
