// Trees with no word in every role, so that dependencies have to go through them.
start S
tree pair: S { X { A! }  B! }
tree row: S @NA { X { ε } Y { ε } }
tree first: B { X { ε }  A! }
tree wrapper: A @SA(modifier, left_modifier) { A*  Z { ε } }
tree empty_modifier: B @SA(b_modifier) { B*  ε }
tree lifted @sister: Y { A! }

tree a: A @SA(modifier, wrapper) { W+ }
tree phrase: A @NA { P { 'of' }  W+ }
tree b: B @NA { W+ }
tree modifier: A @NA { A*  W+ }
tree left_modifier: A @NA { W+  A* }
tree b_modifier: B @NA { W+  B* }
tree in_x @sister: X { W+ }
tree in_z @sister: Z { W+ }

word a: a, phrase [num=sg]
word b: b, in_x [num=sg|pl]
word m: modifier, in_z, b_modifier
word x: in_x, left_modifier [num=pl]
