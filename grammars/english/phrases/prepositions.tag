// Prepositions. A phrase modifies a VP or an NP, so k of them after an object attach in Catalan(k+1) ways.

family preposition: { pp_on_verb, pp_on_noun, pp_as_relative, time_as_relative, pp, pp_first, pp_first_comma }
// saw it with a telescope
tree pp_on_verb:
  VP[][same_vp] { VP*#modified[same_vp, layer=core]  PP { P+ NP![oblique] } }
// the man with a telescope
tree pp_on_noun:
  NP[][same_np] { NP*[same_np, reference=definite|indefinite]  PP { P+[favours=noun] NP![timeless] } }
// is in the park
tree pp:
  PP[][wh=-, adverb=-] { P+ NP![oblique] }
// in the park John sleeps
tree pp_first:
  S[][same_s] { PP { P+ NP!#opening[oblique] }  S*[same_s] }
tree pp_first_comma:
  S[][same_s] { PP { P+ NP![oblique] }  ','  S*[same_s] }
// was seen by John: one tree for the passives of every family
tree agent:
  VP[][same_vp] { VP*[same_vp, head.form=passive, layer=core]  PP { P+ NP![oblique] } }
// is here
tree place: PP+[][adverb=+]
// the people here
tree adverb_as_relative:
  NP[][same_np] { NP*[same_np, reference=definite|indefinite]  Rel![overt=-]  Adv+ @NA }
// is far away
tree two_word_place: PP[][wh=-, adverb=+] { P+ @NA  Adv+ @NA }
// is a mile away
tree place_at_distance: PP @NA [][wh=-, adverb=-] { NP![object, pronoun=-, reference=indefinite]  Adv+ @NA }
// right next to the door
tree exactly_there: P @NA [][favours=?favours] { Adv+ @NA  P*[favours=?favours] }
// is here to help
tree place_with_purpose: PP @NA [][wh=-, adverb=-] { Adv+ @NA  S![infinitive] }

// Kinyon's second principle gives a phrase to the nearest noun. That is seldom meant after a name, a bare noun
// or a possessive, or for a time. There the phrase is a relative clause, whose silent pronoun costs a node, so
// "met Anna in Paris" and "saw the man on Monday" go with the verb. Each attachment has just one of the trees.
features timeless: [oblique, kind=animate|place|thing|action]
// Anna in Paris
tree pp_as_relative:
  NP[][same_np] {
    NP*[same_np, reference=proper|bare|possessed|compared|list]
    Rel![overt=-]
    PP { P+[favours=verb] NP![timeless] }
  }
// the meeting on Monday
tree time_as_relative:
  NP[][same_np] { NP*[same_np]  Rel![overt=-]  PP { P+ NP![oblique, kind=time|deictic] } }

// A preposition that favours the verb, or the noun, does so after any noun. It adds one of these two trees.
// the party at the castle
tree definite_pp_as_relative:
  NP[][same_np] { NP*[same_np, reference=definite|indefinite]  Rel![overt=-]  PP { P+ NP![timeless] } }
// books about history
tree pp_on_bare_noun:
  NP[][same_np] { NP*[same_np, reference=proper|bare|possessed|compared|list]  PP { P+ NP![timeless] } }

// because of the rain, next to the door
family two_word_preposition: { two_word_pp_on_verb, two_word_pp_on_noun, two_word_pp, two_word_pp_first }
tree two_word_pp_on_verb:
  VP[][same_vp] { VP*[same_vp, layer=core]  PP { P+  PP { P+ NP![oblique] } } }
tree two_word_pp_on_noun:
  NP[][same_np] { NP*[same_np]  Rel![overt=-]  PP { P+  PP { P+ NP![oblique] } } }
tree two_word_pp:
  PP[][wh=-, adverb=-] { P+  PP { P+ NP![oblique] } }
tree two_word_pp_first:
  S[][same_s] { PP { P+  PP { P+ NP![oblique] } }  ','  S*[same_s] }
// by car, on foot, for example: the noun has no determiner
family fixed_pp: { fixed_pp_on_verb, fixed_pp_first, fixed_pp }
tree fixed_pp:         PP[][wh=-, adverb=-] { P+  NP @NA { N+ @NA } }
tree fixed_pp_on_verb: VP[][same_vp] { VP*[same_vp, layer=core]  PP { P+  NP @NA { N+ @SA(compound) } } }
tree fixed_pp_first:   S[][same_s] { PP { P+  NP @NA { N+ @NA } }  ','  S*[same_s] }
// from nine to five
tree range:
  VP[][same_vp] { VP*[same_vp, layer=core]  PP { PP { P+ NP![oblique] }  PP { P+ NP![oblique] } } }
// flights from Boston to Denver
tree range_on_noun:
  NP[][same_np] { NP*[same_np, thing]  PP { PP { P+ NP![timeless] }  PP { P+ NP![timeless] } } }
