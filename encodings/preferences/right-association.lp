% Right association (Kimball 1973): attach new words to the phrase in progress, so close phrases late.
%
% Takes   constituent/4, see vocabulary.lp; length/1; priority/2

% Each constituent costs the number of words that come after it.
#minimize { Words - Last@Level, Node : priority("right-association", Level),
            constituent(Category, First, Last, Node), length(Words) }.
