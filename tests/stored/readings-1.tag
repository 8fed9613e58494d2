tree transitive: S { NP! VP { V+ NP! } }
tree noun: NP { N+ }
tree on_noun: NP { NP* PP { P+ NP! } }
tree on_verb: VP { VP* PP { P+ NP! } }
word cats: noun
word dogs: noun
word hats: noun
word see: transitive
word with: on_noun
word with: on_verb
