// Adverbs of place, comments on the whole sentence, and question words.

// ---- Place.

word abroad: adverb_after, place [ungraded, wh=-]
word anywhere: adverb_after, place [ungraded, wh=-]
word downstairs: adverb_after, place [ungraded, wh=-]
word downtown: adverb_after, place [ungraded, wh=-]
word elsewhere: adverb_after, place [ungraded, wh=-]
word everywhere: adverb_after, place [ungraded, wh=-]
word here: adverb_after, place [ungraded, wh=-]
word indoors: adverb_after, place [ungraded, wh=-]
word inside: adverb_after, place [ungraded, wh=-]
word nearby: adverb_after, place [ungraded, wh=-]
word nowhere: adverb_after, place [ungraded, wh=-]
word online: adverb_after, place [ungraded, wh=-]
word outdoors: adverb_after, place [ungraded, wh=-]
word outside: adverb_after, place [ungraded, wh=-]
word somewhere: adverb_after, place [ungraded, wh=-]
word there: adverb_after, place [ungraded, wh=-]
word upstairs: adverb_after, place [ungraded, wh=-]
word overseas: adverb_after, place [ungraded, wh=-]
word overhead: adverb_after, place [ungraded, wh=-]
word underground: adverb_after, place [ungraded, wh=-]
word underwater: adverb_after, place [ungraded, wh=-]
word aboard: adverb_after, place [ungraded, wh=-]
lemma direction: adverb_after [ungraded] {
  word east  word west  word backwards  word forwards  word upwards  word downwards  word sideways  word uphill
  word downhill  word backward  word upward  word ashore  word aside  word worldwide
}
word home: adverb_after [ungraded]
// Only after "be". With other verbs they are particles.
word home: place [wh=-]
word ahead: place [wh=-]
word around: place [wh=-]
word in: place [wh=-]
word away: place [wh=-]
word back: place [wh=-]
word down: place [wh=-]
word off: place [wh=-]
word on: place [wh=-]
word out: place [wh=-]
word up: place [wh=-]
lemma here: adverb_as_relative { word here  word outside  word upstairs  word today  word yesterday  word tonight }
lemma here: place_with_purpose { word here  word there }
word next (door): two_word_adverb_after, two_word_place
lemma here: deictic_place { word here  word there }
lemma over (here|there): two_word_adverb_after, two_word_place { word over  word right  word up  word down }
word upside (down): two_word_adverb_after, two_word_place
lemma away: place_at_distance { word away  word apart  word ahead }
word far (away): two_word_adverb_after, two_word_place

// ---- Comments.

word actually: <comment_adverb> [ungraded]
word apparently: <comment_adverb> [ungraded]
word basically: <comment_adverb> [ungraded]
word certainly: <comment_adverb> [ungraded]
word currently: <comment_adverb> [ungraded]
word definitely: <comment_adverb> [ungraded]
word fortunately: <comment_adverb> [ungraded]
word hopefully: <comment_adverb> [ungraded]
word indeed: <comment_adverb> [ungraded]
word initially: <comment_adverb> [ungraded]
word luckily: <comment_adverb> [ungraded]
word mainly: <comment_adverb> [ungraded]
word maybe: <comment_adverb> [ungraded]
word mostly: <comment_adverb> [ungraded]
word obviously: <comment_adverb> [ungraded]
word originally: <comment_adverb> [ungraded]
word perhaps: <comment_adverb> [ungraded]
word possibly: <comment_adverb> [ungraded]
word previously: <comment_adverb> [ungraded]
word probably: <comment_adverb> [ungraded]
word simply: <comment_adverb> [ungraded]
word surely: <comment_adverb> [ungraded]
word surprisingly: <comment_adverb> [ungraded]
word therefore: <comment_adverb> [ungraded]
word thus: <comment_adverb> [ungraded]
word typically: <comment_adverb> [ungraded]
word unfortunately: <comment_adverb> [ungraded]
word somehow: <comment_adverb> [ungraded]
word reportedly: <comment_adverb> [ungraded]
word ultimately: <comment_adverb> [ungraded]
word evidently: <comment_adverb> [ungraded]
word instead: adverb_first_comma [ungraded]
word next: adverb_first_comma, adverb_after [ungraded]
word frankly: adverb_first_comma [ungraded]
word moreover: adverb_first_comma [ungraded]
word nevertheless: adverb_first_comma [ungraded]
word thankfully: adverb_first_comma [ungraded]
word also: adverb_first_comma [ungraded]
word anyway: adverb_first_comma [ungraded]
word besides: adverb_first_comma [ungraded]
word honestly: adverb_first_comma [ungraded]
word however: adverb_first_comma [ungraded]
word meanwhile: adverb_first_comma [ungraded]
word otherwise: adverb_first_comma [ungraded]
word sadly: adverb_first_comma [ungraded]
word still: adverb_first_comma [ungraded]
word and: adverb_first [ungraded]
word but: adverb_first [ungraded]
word so: adverb_first [ungraded]
word ahead: adverb_after [ungraded]
word alone: adverb_after [ungraded]
word aloud: adverb_after [ungraded]
word anyway: adverb_after [ungraded]
word either: adverb_after [ungraded]
word indeed: adverb_after [ungraded]
word instead: adverb_after [ungraded]
word together: adverb_after [ungraded]
word too: adverb_after [ungraded]
lemma too: after_ellipsis { word too  word either }
word either: adverb_last_comma [ungraded]
word however: adverb_last_comma [ungraded]
word please: adverb_last_comma [ungraded]
word thanks: adverb_last_comma [ungraded]
word though: adverb_last_comma [ungraded]
word too: adverb_last_comma [ungraded]
word however: adverb_between [ungraded]
word therefore: adverb_between [ungraded]
word though: adverb_after [ungraded]
// I did it myself
lemma self: adverb_after [ungraded] {
  word myself  word yourself  word himself  word herself  word ourselves  word themselves
}
// they all left
lemma all: <frequency_adverb> [ungraded] where { @0.bottom.head.agr = pl } { word all  word both  word each }
// cost ten dollars each
word each: adverb_after [ungraded]

word a (lot|little|bit): two_word_adverb_after
word as (well): two_word_adverb_after
word at (all): two_word_adverb_after
word at (last|first|once|least): <two_word_adverb>
word if (so): two_word_adverb_first_comma
word of (course): <two_word_adverb>
word right (now|away): <two_word_adverb>
word by (far): two_word_adverb_after
word no (longer|more): two_word_adverb_after
word no (longer): two_word_adverb_before
word after (all): <two_word_adverb>
word in (short|addition|conclusion): two_word_adverb_first_comma
word so (far): <two_word_adverb>

// ---- Questions.

word how: adjective_question, adverb_question, adverb_question_infinitive
word when: adverb_question, adverb_question_infinitive
word when: place [wh=+]
word where: adverb_question, adverb_question_infinitive
word where: place [wh=+]
word whether: adverb_question_infinitive
word why: adverb_question
word how (often|long|far|fast|soon|well|much|quickly|late|early): two_word_question
word what (time): two_word_question
