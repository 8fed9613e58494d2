// The morphology: readings that nobody means, and common words that it lacks.

// It lists letters, units and rare words as nouns, so that "a" or "are" could head any noun phrase.
remove word a/N, are/N, at/N, by/N, but/N, so/N, on/N, like/N, just/N, said/N, now/N, even/N, over/N, see/N,
  does/N, came/N, say/N, says/N, put/N, might/N, must/N, how/N, why/N, only/N, this/N, these/N, same/N,
  still/N, doing/N, known/N, possible/N

// Likewise it has function words as adjectives, and many adjectives, nouns and prepositions as adverbs or
// verbs. These readings are absent, or nearly so, from the training files of GUM and EWT.
remove word or/A, there/A, so/A, all/A, after/A, then/A, go/A, even/A, number/A, made/A, told/A,
  according/A, about/A, like/A
remove word like/Adv, to/Adv, but/Adv, what/Adv, same/Adv, say/Adv, such/Adv, between/Adv, days/Adv, lot/Adv,
  something/Adv, each/Adv, today/Adv, week/Adv, part/Adv, anything/Adv, within/Adv, nothing/Adv, needs/Adv,
  this/Adv, some/Adv
remove word out/V, up/V, people/V, well/V, best/V, down/V, home/V, lot/V, job/V
remove word in/Adv, on/Adv, any/Adv, after/Adv, great/Adv, through/Adv, since/Adv, small/Adv, full/Adv,
  large/Adv, big/Adv, whole/Adv, light/Adv, past/Adv, across/Adv, course/Adv, clean/Adv, strong/Adv, lots/Adv,
  post/Adv, true/Adv, safe/Adv, hot/Adv, throughout/Adv, cheap/Adv, cold/Adv, happen/Adv, fair/Adv,
  direct/Adv, square/Adv, considering/Adv, item/Adv, chief/Adv, sweet/Adv, heads/Adv, latest/Adv,
  yesterday/Adv, tomorrow/Adv

// These have the same use in another class: "my" is a determiner, and "there" led to the lemma "here".
remove word such/Prep, less/Prep, so/Pron, there/Prep, my/Pron, our/Pron, your/Pron, their/Pron, its/Pron

// These plurals are also listed as singular, so "the letters arrives" parsed.
remove word letters/N, dates/N, relations/N, eyes/N, worms/N, assets/N, occasions/N, instructions/N,
  materials/N, arms/N, lights/N, services/N, feathers/N, lists/N, parts/N, lines/N, minutes/N,
  sports/N, lots/N, courses/N, effects/N, stores/N, hands/N, terms/N, directions/N, links/N, rates/N,
  hundreds/N [agr.num=sing]

// "rebuilt" is listed as past and participle at once, so it was neither.
remove word rebuilt
forms rebuild/V { rebuilt/V [past], rebuilt/V [mode=ppart] }

// Words that have entries in the lexicon, but no form that leads to them.
forms there/P { there/Prep }  forms anywhere/P { anywhere/Prep }  forms everywhere/P { everywhere/Prep }
forms given/P { given/Prep }  forms whilst/P { whilst/Prep }  forms other/A { other/A }
forms many/A { many/A }  forms such/A { such/A }  forms fourteen/D { fourteen/Det }
forms eighteen/D { eighteen/Det }  forms nineteen/D { nineteen/Det }  forms sixty/D { sixty/Det }
forms seventy/D { seventy/Det }  forms eighty/D { eighty/Det }  forms ninety/D { ninety/Det }
forms neither/D { neither/Det }  forms okay/I { okay/I }  forms alright/I { alright/I }
forms yeah/I { yeah/I }  forms nope/I { nope/I }  forms no/I { no/I }  forms well/I { well/I }
forms wow/I { wow/I }  forms sure/I { sure/I }  forms his/G { his/G }  forms hers/G { hers/G }
forms ours/G { ours/G }  forms theirs/G { theirs/G }  forms mine/G { mine/G }  forms its/G { its/G }
forms neither/Conj { neither/Conj }

// "neither of them" has no pronoun to stand on, and "some of the cake" and "most of it" are singular.
forms neither/N { neither/Pron [sg, argument, pron=+] }
forms some/N { some/Pron [sg, argument, pron=+] }  forms most/N { most/Pron [sg, argument, pron=+] }

// The report tags a subordinating conjunction as Conj or Comp, and the morphology has it only as Prep.
forms unless/P { unless/Conj }  forms because/P { because/Conj }  forms so/P { so/Conj }
forms as/P { as/Conj }  forms if/P { if/Conj }  forms where/P { where/Conj }
forms although/P { although/Conj }  forms while/P { while/Conj }  forms since/P { since/Conj }
forms when/P { when/Comp }

// Contractions. A treebank has "ca" and "wo" for the first half of "can't" and "won't".
forms be/V { "'m"/V [present, agr=[num=sing, pers=1, 3rdsing=-]], "'re"/V [not-3sg] }
forms have/V { "'ve"/V [not-3sg], "'ve"/V [mode=base] }
forms "'s"/V { "'s"/V [present, sg] }
remove word "'s"/V [tense=past]
replace entry "'s"/V: βVvx where { #VP.bottom = [mode=ppart, passive=-], #VP_r.bottom.perfect = + }
forms "'ll"/V { "'ll"/V [present] }  forms "'d"/V { "'d"/V [finite] }
forms can/V { ca/V [present], cannot/V [present, neg=+] }
forms will/V { wo/V [present] }  forms shall/V { sha/V [present] }  forms "n't"/Ad { "n't"/Adv }
forms go/V { gon/V [mode=ger] }
forms to/V { na/V [mode=inf, mainv=-] }

// The published morphology is cut down to the words of a newspaper corpus. These are common elsewhere.
forms email/N { email/N [sg], emails/N [pl] }
forms e-mail/N { e-mail/N [sg], e-mails/N [pl] }
forms website/N { website/N [sg], websites/N [pl] }
forms blog/N { blog/N [sg], blogs/N [pl] }
forms laptop/N { laptop/N [sg], laptops/N [pl] }
forms database/N { database/N [sg], databases/N [pl] }
forms spreadsheet/N { spreadsheet/N [sg], spreadsheets/N [pl] }
forms hamster/N { hamster/N [sg] }
forms cafe/N { cafe/N [sg], cafes/N [pl] }
forms fax/N { fax/N [sg], faxes/N [pl] }
forms programme/N { programme/N [sg], programmes/N [pl] }
forms centre/N { centre/N [sg], centres/N [pl] }
forms neighbour/N { neighbour/N [sg], neighbours/N [pl] }
forms neighbourhood/N { neighbourhood/N [sg], neighbourhoods/N [pl] }
forms behaviour/N { behaviour/N [sg], behaviours/N [pl] }
forms traveler/N { traveler/N [sg], travelers/N [pl] }
forms app/N { app/N [sg], apps/N [pl] }
forms smartphone/N { smartphone/N [sg], smartphones/N [pl] }
forms pixel/N { pixel/N [sg], pixels/N [pl] }
forms reptile/N { reptile/N [sg] }
forms human/N { human/N [sg], humans/N [pl] }
forms boat/N { boats/N [pl] }
forms cruise/N { cruise/N [sg], cruises/N [pl] }
forms arrest/N { arrest/N [sg], arrests/N [pl] }
forms cover/N { cover/N [sg], covers/N [pl] }
forms fluid/N { fluid/N [sg], fluids/N [pl] }
forms show/N { shows/N [pl] }  forms cut/N { cuts/N [pl] }
forms bombing/N { bombing/N [sg], bombings/N [pl] }
forms utility/N { utilities/N [pl] }

forms care/N { care/N [sg] }  forms internet/N { internet/N [sg] }  forms tv/N { tv/N [sg] }
forms workforce/N { workforce/N [sg] }  forms public/N { public/N [sg] }  forms parking/N { parking/N [sg] }
forms warming/N { warming/N [sg] }  forms trading/N { trading/N [sg] }  forms dining/N { dining/N [sg] }
forms pricing/N { pricing/N [sg] }  forms planning/N { planning/N [sg] }
forms processing/N { processing/N [sg] }  forms funding/N { funding/N [sg] }
forms testing/N { testing/N [sg] }  forms fighting/N { fighting/N [sg] }  forms smoking/N { smoking/N [sg] }
forms driving/N { driving/N [sg] }  forms spending/N { spending/N [sg] }
forms programming/N { programming/N [sg] }  forms voting/N { voting/N [sg] }
forms heating/N { heating/N [sg] }  forms cleaning/N { cleaning/N [sg] }  forms strike/N { strikes/N [pl] }
forms tie/N { ties/N [pl] }  forms demand/N { demands/N [pl] }  forms fire/N { fires/N [pl] }
forms speed/N { speeds/N [pl] }  forms burn/N { burns/N [pl] }  forms back/N { backs/N [pl] }
forms fall/N { falls/N [pl] }
forms edit/N { edit/N [sg], edits/N [pl] }
forms draw/N { draw/N [sg], draws/N [pl] }
forms pause/N { pause/N [sg], pauses/N [pl] }
forms guess/N { guess/N [sg], guesses/N [pl] }
forms download/N { download/N [sg], downloads/N [pl] }
forms fourteen/N { fourteen/N [sg] }  forms eighteen/N { eighteen/N [sg] }
forms nineteen/N { nineteen/N [sg] }  forms sixty/N { sixty/N [sg] }  forms seventy/N { seventy/N [sg] }
forms eighty/N { eighty/N [sg] }  forms ninety/N { ninety/N [sg] }  forms police/N { police/N [pl] }
forms staff/N { staff/N [pl] }  forms series/N { series/N [pl] }  forms species/N { species/N [pl] }
forms sheep/N { sheep/N [pl] }  forms North/N { North/PropN [sg] }  forms South/N { South/PropN [sg] }
forms East/N { East/PropN [sg] }  forms San/N { San/PropN [sg] }  forms Red/N { Red/PropN [sg] }

forms text/V { text/V [mode=base], text/V [not-3sg], texts/V [present, sg], texted/V [past],
  texted/V [mode=ppart], texting/V [mode=ger] }
forms email/V { email/V [mode=base], email/V [not-3sg], emails/V [present, sg], emailed/V [past],
  emailed/V [mode=ppart], emailing/V [mode=ger] }
forms fax/V { fax/V [mode=base], fax/V [not-3sg], faxes/V [present, sg], faxed/V [past], faxed/V [mode=ppart],
  faxing/V [mode=ger] }
forms quote/V { quoted/V [past],
  quoted/V [mode=ppart], quoting/V [mode=ger] }
forms download/V { download/V [mode=base], download/V [not-3sg], downloads/V [present, sg],
  downloaded/V [past], downloaded/V [mode=ppart], downloading/V [mode=ger] }

forms endangered/A { endangered/A }  forms disabled/A { disabled/A }  forms frustrated/A { frustrated/A }
forms retired/A { retired/A }  forms integrated/A { integrated/A }  forms developed/A { developed/A }
forms automated/A { automated/A }  forms convinced/A { convinced/A }  forms committed/A { committed/A }
forms annoyed/A { annoyed/A }  forms bored/A { bored/A }  forms alright/A { alright/A }
forms square/A { square/A }  forms civilian/A { civilian/A }  forms own/A { own/A }
forms enough/A { enough/A }  forms key/A { key/A }  forms fun/A { fun/A }  forms ok/A { ok/A }
forms online/A { online/A }  forms outside/A { outside/A }  forms inside/A { inside/A }
forms affordable/A { affordable/A }  forms upcoming/A { upcoming/A }  forms fellow/A { fellow/A }
forms mere/A { mere/A }  forms rear/A { rear/A }  forms pleased/A { pleased/A }  forms relaxed/A { relaxed/A }
forms satisfied/A { satisfied/A }  forms impressed/A { impressed/A }  forms scared/A { scared/A }
forms surprised/A { surprised/A }  forms worried/A { worried/A }  forms shocked/A { shocked/A }
forms tired/A { tired/A }  forms confused/A { confused/A }  forms organized/A { organized/A }
forms prepared/A { prepared/A }  forms annoying/A { annoying/A }  forms challenging/A { challenging/A }
forms well/A { well/A }  forms super/Ad { super/Adv }  forms live/Ad { live/Adv }
forms whatsoever/Ad { whatsoever/Adv }  forms along/Ad { along/Adv }  forms outside/Ad { outside/Adv }
forms inside/Ad { inside/Adv }  forms online/Ad { online/Adv }  forms worldwide/Ad { worldwide/Adv }
forms anymore/Ad { anymore/Adv }  forms anytime/Ad { anytime/Adv }  forms both/Ad { both/Adv }
forms third/Ad { third/Adv }  forms hi/I { hi/I }  forms ok/I { ok/I }  forms um/I { um/I }
forms uh/I { uh/I }  forms please/I { please/I }  forms sorry/I { sorry/I }  forms thanks/I { thanks/I }
forms goodbye/I { goodbye/I }  forms bye/I { bye/I }  forms including/P { including/Prep }
forms excluding/P { excluding/Prep }  forms "vs."/P { "vs."/Prep }  forms worth/P { worth/Prep }

// Abbreviations. A word that the grammar lacks would be cut at its full stop.
forms 'Mr.'/N { 'Mr.'/PropN [sg] }  forms 'Mrs.'/N { 'Mrs.'/PropN [sg] }  forms 'Ms.'/N { 'Ms.'/PropN [sg] }
forms 'Dr.'/N { 'Dr.'/PropN [sg] }  forms 'Prof.'/N { 'Prof.'/PropN [sg] }  forms 'St.'/N { 'St.'/PropN [sg] }
forms 'Mt.'/N { 'Mt.'/PropN [sg] }  forms 'Jr.'/N { 'Jr.'/PropN [sg] }  forms 'Sr.'/N { 'Sr.'/PropN [sg] }
forms 'Inc.'/N { 'Inc.'/PropN [sg] }  forms 'Co.'/N { 'Co.'/PropN [sg] }  forms 'Ltd.'/N { 'Ltd.'/PropN [sg] }
forms 'U.S.'/N { 'U.S.'/PropN [sg] }  forms 'U.K.'/N { 'U.K.'/PropN [sg] }
forms 'U.S.A.'/N { 'U.S.A.'/PropN [sg] }  forms 'D.C.'/N { 'D.C.'/PropN [sg] }
forms 'Fig.'/N { 'Fig.'/PropN [sg] }  forms 'Jan.'/N { 'Jan.'/PropN [sg] }
forms 'Feb.'/N { 'Feb.'/PropN [sg] }  forms 'Aug.'/N { 'Aug.'/PropN [sg] }
forms 'Sept.'/N { 'Sept.'/PropN [sg] }  forms 'Oct.'/N { 'Oct.'/PropN [sg] }
forms 'Nov.'/N { 'Nov.'/PropN [sg] }  forms 'Dec.'/N { 'Dec.'/PropN [sg] }  forms 'e.g.'/P { 'e.g.'/Prep }
forms 'i.e.'/P { 'i.e.'/Prep }
word 'etc.'/Adv, etc/Adv: βnxARB
entry (et) (al|'al.'): βnxPARB
tree βnxPARB: NP#NP_r [] [nominal] { NP*#NP_f [nominal]  Ad @NA { P+ @NA  Ad+ @NA } }

// Nothing said that a noun is no pronoun, or that most pronouns are, so "I book" was a compound noun.
change word */N, */PropN { add @bottom.pron = - }
change word */Pron { add @bottom.pron = + }
change guess capitalized { add @bottom.pron = - }

// Nor did anything say that a listed noun is no wh-word. So each could be a relative pronoun, and each clause
// with such a subject was also a question.
change word */N, */PropN, */Pron { add @bottom.wh = - }
change word */Pron [wh=+] { remove @bottom.wh = - }
