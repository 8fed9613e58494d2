// The grammar of format-1-reader.ranking.gz. Never change this file.
#include 'readings-1.tag'
word Kim, Sandy, owls, kites: noun
word chased, draw: transitive
word of: on_noun, on_verb
