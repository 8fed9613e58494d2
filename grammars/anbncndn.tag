// The language a^n b^n c^n d^n, for n of 1 or more. TAG can count to four in this way, but not to five.
//
// Each tree puts an a and a d outside its one open S, and a b and a c inside.

tree first: S @NA { A+  S { B+ C+ }  D+ }
tree next:  S @NA { A+  S { B+ S* C+ }  D+ }

word a (b) (c) (d): first, next
