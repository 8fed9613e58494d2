% Shortest dependencies: keep words near their heads.
%
% Takes   depends/2, see vocabulary.lp; priority/2

% Each dependency costs the distance between its two words.
#minimize { |Word - Head|@Level, Word : priority("shortest-dependencies", Level), depends(Word, Head), Head > 0 }.
