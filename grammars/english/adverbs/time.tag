// Adverbs and phrases of time.

word almost: <frequency_adverb> [ungraded]
word already: <frequency_adverb> [ungraded]
word also: <frequency_adverb> [ungraded]
word always: <frequency_adverb> [ungraded]
word barely: <frequency_adverb> [ungraded]
word even: <frequency_adverb> [ungraded]
word ever: <frequency_adverb> [ungraded]
word hardly: <frequency_adverb> [ungraded]
word just: <frequency_adverb> [ungraded]
word nearly: <frequency_adverb> [ungraded]
word never: <frequency_adverb> [ungraded]
word only: <frequency_adverb> [ungraded]
word really: <frequency_adverb> [ungraded]
word scarcely: <frequency_adverb> [ungraded]
word seldom: <frequency_adverb> [ungraded]
word still: <frequency_adverb> [ungraded]
word frequently: <frequency_adverb> [plain]
word often: <frequency_adverb> [plain]
word rarely: <frequency_adverb> [plain]
lemma never: negative_inversion { word never  word rarely  word seldom }
word often: adverb_after [plain]
word frequently: adverb_after [plain]
word generally: <comment_adverb> [ungraded]
word normally: <comment_adverb> [ungraded]
word usually: <comment_adverb> [ungraded]

word afterwards: <sentence_adverb> [ungraded]
word afterward: <sentence_adverb> [ungraded]
word sometime: <sentence_adverb> [ungraded]
word lately: <sentence_adverb> [ungraded]
word later: <sentence_adverb> [ungraded]
word nowadays: <sentence_adverb> [ungraded]
word someday: <sentence_adverb> [ungraded]
word today: <sentence_adverb> [ungraded]
word tomorrow: <sentence_adverb> [ungraded]
word tonight: <sentence_adverb> [ungraded]
word yesterday: <sentence_adverb> [ungraded]

// These also stand before the verb, but in an order that would be the same as standing first.
features after_subject: [opens=-]
default Anywhere: <sentence_adverb>, adverb_after_copula [ungraded]
default Anywhere: adverb_before [ungraded] where { @0.top = [after_subject] }
word suddenly: adverb_first, adverb_first_comma [plain]
forms eventually/Anywhere, finally/Anywhere, first/Anywhere, now/Anywhere, occasionally/Anywhere, once/Anywhere,
  please/Anywhere, recently/Anywhere, sometimes/Anywhere, soon/Anywhere, then/Anywhere: invariable

word again: adverb_after [ungraded]
word already: adverb_after [ungraded]
word anymore: adverb_after [ungraded]
word before: adverb_after [ungraded]
word daily: adverb_after [ungraded]
word weekly: adverb_after [ungraded]
word monthly: adverb_after [ungraded]
word annually: adverb_after [ungraded]
word forever: adverb_after [ungraded]
word overnight: adverb_after [ungraded]
word twice: adverb_after [ungraded]
word yet: adverb_after [ungraded]

lemma this (morning|afternoon|evening|night|day|week|weekend|month|year|time): <time_phrase> {
  word this  word that  word every  word each  word last  word next  word one
}
lemma this (spring|summer|autumn|fall|winter): <time_phrase> { word this  word every  word last  word next }
lemma this (Monday|Tuesday|Wednesday|Thursday|Friday|Saturday|Sunday): <time_phrase> {
  word this  word every  word last  word next
}
lemma this (January|February|March|April|May|June|July|August|September|October|November|December): <time_phrase> {
  word last  word next
}
lemma this (term|semester|season|quarter|Christmas|hour): <time_phrase> { word this  word every  word last  word next }
lemma today (morning|afternoon|evening|night): <time_phrase> { word yesterday  word tomorrow }
word all (morning|afternoon|evening|night|day|week|weekend|year|summer|winter): <time_phrase>
word these (days): <time_phrase>
word many (times): <time_phrase>
word several (times): <time_phrase>
word a (minute|moment|second|while|mile): time_after
word a (long|short) (time|while|way): three_word_time
word a (few) (minutes|hours|days|weeks|times): three_word_time
word the (whole) (day|night|time|way): three_word_time
word the (day) (before|after) (yesterday|tomorrow): long_time
lemma this (way): time_after { word this  word that }
word an (hour): time_after
word all (the) (time|way): three_word_time
word all (my|your|his|her|our|their) (life|lives): three_word_time
word the (other|next|same|following) (day|night|morning|week|year): three_word_time
lemma ago: <time_distance> { word ago  word later  word earlier }
lemma ago (seconds|minutes|hours|days|weeks|months|years|centuries)#unit: <counted_distance> {
  word ago  word later  word earlier
}
word as (soon) (as) (possible): long_adverb
word once (upon) (a) (time): long_adverb_first, long_adverb_first_comma
word all (day|night|week|year|summer|winter) (long|round): three_word_time
word ever (after|since): two_word_adverb_after
word once (again|more): <two_word_adverb>
word just (now|then): <two_word_adverb>
lemma very (soon): two_word_adverb_after { word very  word too  word so }
word long (ago): <two_word_adverb>
lemma hour: duration { word minutes  word hours  word days  word weeks  word months  word years  word times }
lemma mile: duration { word miles  word kilometers  word kilometres  word percent  word points  word degrees }
lemma meter: duration { word meters  word metres  word feet  word "%" }
lemma once (a) (day|week|month|year): rate { word once  word twice }
lemma time (a) (day|night|week|month|year): counted_rate { word times  word hours  word days }
word a (day|night|week|month|year): rate_on_noun
word an (hour): rate_on_noun
