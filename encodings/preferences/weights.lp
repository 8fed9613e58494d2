% Lexical preferences: the weights that the grammar gives to its trees and entries.
%
% Takes   weight/2, see vocabulary.lp; priority/2

% The greatest sum is best.
#maximize { W@Level, T : priority("weights", Level), weight(T, W) }.
