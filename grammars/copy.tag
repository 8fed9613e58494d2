// The copy language { ww : w is a string of a and b, not empty }, which no context-free grammar describes.
//
// Each tree writes a letter and its copy. The next tree adjoins at the one open S, which lies after all of
// the first half and above all of the second, so the dependencies cross.

family letter: { first, next }

tree first: S @NA { Letter+  S { Copy+ } }
tree next:  S @NA { Letter+  S { S*  Copy+ } }

word a (a): <letter>
word b (b): <letter>
