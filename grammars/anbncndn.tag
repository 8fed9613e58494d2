// The language a^n b^n c^n d^n, for n of 1 or more. TAG can count to four in this way, but not to five.
//
// Each tree puts an a and a d outside its one open S, and a b and a c inside. The a is the anchor, and the
// others are fixed words.

tree first: S @NA { A+  S { 'b' 'c' }  'd' }
tree next:  S @NA { A+  S { 'b' S* 'c' }  'd' }

word a: first, next
