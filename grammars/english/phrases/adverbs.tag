// The trees of adverbs and of phrases of time.

// ---- Adverbs.

family manner_adverb:    { adverb_before, adverb_after }
family frequency_adverb: { adverb_before, adverb_after_copula }
family sentence_adverb:  { adverb_first, adverb_first_comma, adverb_after }
family comment_adverb:   { adverb_first, adverb_first_comma, adverb_before, adverb_after_copula }

tree adverb_before:       VP[][same_vp, layer=outer] { Adv+  VP*[same_vp] }
tree adverb_after:        VP[][same_vp] { VP*[same_vp, layer=core]  Adv+ }
tree adverb_after_copula: V[][copula] { V*[copula, head.form=finite]  Adv+ }
tree adverb_first:        S[][same_s] { Adv+  S*[same_s] }
tree adverb_first_comma:  S[][same_s] { Adv+  ','  S*[same_s] }
tree adverb_between:      VP[][same_vp, layer=outer] { ','  Adv+  ','  VP*[same_vp] }
tree adverb_last_comma:   S[][same_s] { S*[same_s]  ','  Adv+ }

// likes it very much; of course, he left
family two_word_adverb: { two_word_adverb_after, two_word_adverb_first, two_word_adverb_first_comma }
tree two_word_adverb_after:       VP[][same_vp] { VP*[same_vp, layer=core]  AdvP { Adv+ @NA  Adv+ @NA } }
tree two_word_adverb_before:      VP[][same_vp, layer=outer] { AdvP { Adv+ @NA  Adv+ @NA }  VP*[same_vp] }
tree two_word_adverb_first:       S[][same_s] { AdvP { Adv+ @NA  Adv+ @NA }  S*[same_s] }
tree two_word_adverb_first_comma: S[][same_s] { AdvP { Adv+ @NA  Adv+ @NA }  ','  S*[same_s] }
// as soon as possible, once upon a time
tree long_adverb:
  VP[][same_vp] { VP*[same_vp, layer=core]  AdvP { Adv+ @NA  Adv+ @NA  PP { P+  A+ @NA } } }
tree long_adverb_first:
  S[][same_s] { AdvP { Adv+ @NA  PP { P+  NP @NA { D+ @NA  N+ @NA } } }  S*[same_s] }
tree long_adverb_first_comma:
  S[][same_s] { AdvP { Adv+ @NA  PP { P+  NP @NA { D+ @NA  N+ @NA } } }  ','  S*[same_s] }

features questioned: [head.form=finite, type=[wh=-, inv=?inv, comp=-, gap=-, elided=-]]
// why does John sleep
tree adverb_question:
  S[][question] { Adv+ @NA  S*[questioned] }
// how often does John sleep
tree two_word_question:
  S[][question] { AdvP { Adv+ @NA  Adv+ @NA @head }  S*[questioned] }
// in which room does John sleep
tree pp_question:
  S[][question] { PP { P+ NP![case=acc, wh=+] }  S*[questioned] }

// never have I seen it
tree negative_inversion:
  S @NA [][head=?head, type=[wh=-, inv=-, comp=-, gap=-]] { Adv+ @NA  S*[head.free=+, questioned, head=?head, type.inv=+] }

// ---- Time without a preposition.

// left last week
family time_phrase: { time_after, time_first, time_first_comma }
tree time_after:       VP[][same_vp] { VP*[same_vp, layer=core]  NP @NA { D+ @NA  N+ @NA @head } }
tree time_first:       S[][same_s] { NP @NA { D+ @NA  N+ @NA @head }  S*[same_s] }
tree time_first_comma: S[][same_s] { NP @NA { D+ @NA  N+ @NA @head }  ','  S*[same_s] }
// left a week ago
features distance: [kind=time, pronoun=-, counted=-]
family time_distance: { distance_after, distance_first, distance_first_comma }
tree distance_after:       VP[][same_vp] { VP*[same_vp, layer=core]  AdvP { NP![distance]  Adv+ @NA } }
tree distance_first:       S[][same_s] { AdvP { NP![distance]  Adv+ @NA }  S*[same_s] }
tree distance_first_comma: S[][same_s] { AdvP { NP![distance]  Adv+ @NA }  ','  S*[same_s] }
// left two days ago: the noun is an anchor too, or "two" could be the verb's object
family counted_distance: { counted_after, counted_first, counted_first_comma }
tree counted_after:
  VP[][same_vp] { VP*[same_vp, layer=core]  AdvP { NP @NA { Num!  N+#unit @NA }  Adv+ @NA } }
tree counted_first:       S[][same_s] { AdvP { NP @NA { Num!  N+#unit @NA }  Adv+ @NA }  S*[same_s] }
tree counted_first_comma: S[][same_s] { AdvP { NP @NA { Num!  N+#unit @NA }  Adv+ @NA }  ','  S*[same_s] }
// waited two hours, knocked three times
tree duration:  VP[][same_vp] { VP*[same_vp, layer=core]  NP @NA { Num!  N+ @NA } }
// swims twice a week
tree rate:      VP[][same_vp] { VP*[same_vp, layer=core]  AdvP { Adv+ @NA  NP @NA { D+ @NA  N+ @NA } } }
// swims three times a week
tree counted_rate:
  VP[][same_vp] { VP*[same_vp, layer=core]  NP @NA { NP @NA { Num!  N+ @NA }  NP @NA { D+ @NA  N+ @NA } } }
// sleeps all the time
tree three_word_time: VP[][same_vp] { VP*[same_vp, layer=core]  NP @NA { D+ @NA  D+ @NA  N+ @NA @head } }
// left the day before yesterday
tree long_time:
  VP[][same_vp] { VP*[same_vp, layer=core]  NP @NA { D+ @NA  N+ @NA @head  PP @NA { P+ @NA  NP+ @NA } } }
