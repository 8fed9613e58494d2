// The morphology: readings that nobody means, and common words that it lacks.

// It lists letters, units and rare words as nouns, so that "a" or "are" could head any noun phrase.
remove word a/N, are/N, at/N, by/N, but/N, so/N, on/N, like/N, just/N, said/N, now/N, even/N, over/N, see/N,
  does/N, came/N, say/N, says/N, put/N, might/N, must/N, how/N, why/N, only/N, this/N, these/N, same/N,
  still/N, doing/N, known/N, possible/N
remove word or/A, there/A, so/A, all/A, after/A, then/A, go/A, even/A, number/A, made/A, told/A,
  according/A, about/A, like/A
remove word like/Adv, to/Adv, but/Adv, what/Adv, same/Adv, say/Adv, such/Adv, between/Adv, days/Adv, lot/Adv,
  something/Adv, each/Adv, today/Adv, week/Adv, part/Adv, anything/Adv, within/Adv, nothing/Adv, needs/Adv,
  this/Adv, some/Adv
remove word out/V, up/V, people/V, well/V, best/V, down/V, home/V, lot/V, job/V
remove word such/Prep, less/Prep, so/Pron, there/Prep, my/Pron, our/Pron, your/Pron, their/Pron, its/Pron

// These plurals are also listed as singular, so "the letters is here" parsed.
remove word letters/N, dates/N, relations/N, eyes/N, worms/N, assets/N, occasions/N, instructions/N,
  materials/N, arms/N, lights/N, services/N, feathers/N, lists/N, parts/N, lines/N, minutes/N,
  sports/N, lots/N, courses/N, effects/N, stores/N, hands/N, terms/N, directions/N, links/N, rates/N,
  hundreds/N [agr.num=sing]

// Nothing said that a noun is no pronoun, or that most pronouns are, so "I book" was a compound noun.
change word */N, */PropN { add @bottom.pron = - }
change word */Pron { add @bottom.pron = + }
change guess capitalized { add @bottom.pron = - }

// Nor did anything say that a listed noun is no wh-word. So each could be a relative pronoun, and each clause
// with such a subject was also a question.
change word */N, */PropN, */Pron { add @bottom.wh = - }
change word */Pron [wh=+] { remove @bottom.wh = - }

// Words that have entries in the lexicon, but no form that leads to them.
forms there/P { there/Prep }
forms anywhere/P { anywhere/Prep }      forms everywhere/P { everywhere/Prep }  forms given/P { given/Prep }
forms whilst/P { whilst/Prep }
forms other/A { other/A }  forms many/A { many/A }    forms such/A { such/A }
forms fourteen/D { fourteen/Det }  forms eighteen/D { eighteen/Det }  forms nineteen/D { nineteen/Det }
forms sixty/D { sixty/Det }        forms seventy/D { seventy/Det }    forms eighty/D { eighty/Det }
forms ninety/D { ninety/Det }      forms neither/D { neither/Det }
forms okay/I { okay/I }        forms alright/I { alright/I }  forms yeah/I { yeah/I }
forms nope/I { nope/I }        forms no/I { no/I }            forms well/I { well/I }
forms wow/I { wow/I }          forms sure/I { sure/I }
forms his/G { his/G }        forms hers/G { hers/G }      forms ours/G { ours/G }
forms theirs/G { theirs/G }  forms mine/G { mine/G }      forms its/G { its/G }
forms neither/Conj { neither/Conj }

// The report tags a subordinating conjunction as Conj or Comp, and the morphology has it only as Prep.
forms unless/P { unless/Conj }      forms because/P { because/Conj }    forms so/P { so/Conj }
forms as/P { as/Conj }              forms if/P { if/Conj }              forms where/P { where/Conj }
forms although/P { although/Conj }  forms while/P { while/Conj }        forms since/P { since/Conj }
forms when/P { when/Comp }

// Contractions. A treebank has "ca" and "wo" for the first half of "can't" and "won't".
forms be/V { "'m"/V [present, agr=[num=sing, pers=1, 3rdsing=-]], "'re"/V [not-3sg] }
forms have/V { "'ve"/V [not-3sg], "'ve"/V [mode=base] }
forms "'s"/V { "'s"/V [present, sg] }
remove word "'s"/V [tense=past]
replace entry "'s"/V: βVvx where { #VP.bottom = [mode=ppart, passive=-], #VP_r.bottom.perfect = + }
forms "'ll"/V { "'ll"/V [present] }
forms "'d"/V { "'d"/V [finite] }
forms can/V { ca/V [present], cannot/V [present, neg=+] }
forms will/V { wo/V [present] }
forms shall/V { sha/V [present] }
forms "n't"/Ad { "n't"/Adv }
forms go/V { gon/V [mode=ger] }
forms to/V { na/V [mode=inf, mainv=-] }

// The published morphology is cut down to the words of a newspaper corpus. These are common elsewhere.
forms email/N { email/N [sg, pron=-], emails/N [pl, pron=-] }
forms e-mail/N { e-mail/N [sg, pron=-], e-mails/N [pl, pron=-] }
forms website/N { website/N [sg, pron=-], websites/N [pl, pron=-] }
forms blog/N { blog/N [sg, pron=-], blogs/N [pl, pron=-] }
forms laptop/N { laptop/N [sg, pron=-], laptops/N [pl, pron=-] }
forms database/N { database/N [sg, pron=-], databases/N [pl, pron=-] }
forms spreadsheet/N { spreadsheet/N [sg, pron=-], spreadsheets/N [pl, pron=-] }
forms hamster/N { hamster/N [sg, pron=-], hamsters/N [pl, pron=-] }
forms cafe/N { cafe/N [sg, pron=-], cafes/N [pl, pron=-] }
forms fax/N { fax/N [sg, pron=-], faxes/N [pl, pron=-] }
forms programme/N { programme/N [sg, pron=-], programmes/N [pl, pron=-] }
forms centre/N { centre/N [sg, pron=-], centres/N [pl, pron=-] }
forms neighbour/N { neighbour/N [sg, pron=-], neighbours/N [pl, pron=-] }
forms neighbourhood/N { neighbourhood/N [sg, pron=-], neighbourhoods/N [pl, pron=-] }
forms behaviour/N { behaviour/N [sg, pron=-], behaviours/N [pl, pron=-] }
forms traveler/N { traveler/N [sg, pron=-], travelers/N [pl, pron=-] }
forms app/N { app/N [sg, pron=-], apps/N [pl, pron=-] }
forms smartphone/N { smartphone/N [sg, pron=-], smartphones/N [pl, pron=-] }
forms pixel/N { pixel/N [sg, pron=-], pixels/N [pl, pron=-] }
forms reptile/N { reptile/N [sg, pron=-], reptiles/N [pl, pron=-] }
forms human/N { human/N [sg, pron=-], humans/N [pl, pron=-] }
forms boat/N { boat/N [sg, pron=-], boats/N [pl, pron=-] }
forms cruise/N { cruise/N [sg, pron=-], cruises/N [pl, pron=-] }
forms arrest/N { arrest/N [sg, pron=-], arrests/N [pl, pron=-] }
forms cover/N { cover/N [sg, pron=-], covers/N [pl, pron=-] }
forms fluid/N { fluid/N [sg, pron=-], fluids/N [pl, pron=-] }
forms show/N { show/N [sg, pron=-], shows/N [pl, pron=-] }
forms cut/N { cut/N [sg, pron=-], cuts/N [pl, pron=-] }
forms bombing/N { bombing/N [sg, pron=-], bombings/N [pl, pron=-] }
forms utility/N { utility/N [sg, pron=-], utilities/N [pl, pron=-] }

features mass: [sg, pron=-]
forms care/N { care/N [mass] }                forms internet/N { internet/N [mass] }
forms tv/N { tv/N [mass] }                    forms workforce/N { workforce/N [mass] }
forms public/N { public/N [mass] }            forms parking/N { parking/N [mass] }
forms warming/N { warming/N [mass] }          forms trading/N { trading/N [mass] }
forms dining/N { dining/N [mass] }            forms pricing/N { pricing/N [mass] }
forms planning/N { planning/N [mass] }        forms processing/N { processing/N [mass] }
forms funding/N { funding/N [mass] }          forms testing/N { testing/N [mass] }
forms fighting/N { fighting/N [mass] }        forms smoking/N { smoking/N [mass] }
forms driving/N { driving/N [mass] }          forms spending/N { spending/N [mass] }
forms programming/N { programming/N [mass] }  forms voting/N { voting/N [mass] }
forms heating/N { heating/N [mass] }          forms cleaning/N { cleaning/N [mass] }
forms strike/N { strikes/N [pl, pron=-] }
forms tie/N { ties/N [pl, pron=-] }
forms demand/N { demands/N [pl, pron=-] }
forms fire/N { fires/N [pl, pron=-] }
forms speed/N { speeds/N [pl, pron=-] }
forms burn/N { burns/N [pl, pron=-] }
forms back/N { backs/N [pl, pron=-] }
forms fall/N { falls/N [pl, pron=-] }
forms edit/N { edit/N [sg, pron=-], edits/N [pl, pron=-] }
forms draw/N { draw/N [sg, pron=-], draws/N [pl, pron=-] }
forms pause/N { pause/N [sg, pron=-], pauses/N [pl, pron=-] }
forms guess/N { guess/N [sg, pron=-], guesses/N [pl, pron=-] }
forms download/N { download/N [sg, pron=-], downloads/N [pl, pron=-] }
forms fourteen/N { fourteen/N [mass] }  forms eighteen/N { eighteen/N [mass] }
forms nineteen/N { nineteen/N [mass] }  forms sixty/N { sixty/N [mass] }
forms seventy/N { seventy/N [mass] }    forms eighty/N { eighty/N [mass] }
forms ninety/N { ninety/N [mass] }
forms police/N { police/N [pl, pron=-] }
forms staff/N { staff/N [pl, pron=-] }
forms series/N { series/N [pl, pron=-] }
forms species/N { species/N [pl, pron=-] }
forms sheep/N { sheep/N [pl, pron=-] }
forms North/N { North/PropN [mass] }  forms South/N { South/PropN [mass] }
forms East/N { East/PropN [mass] }    forms San/N { San/PropN [mass] }
forms Red/N { Red/PropN [mass] }

forms text/V { text/V [mode=base], text/V [not-3sg], texts/V [present, sg], texted/V [past],
  texted/V [mode=ppart], texting/V [mode=ger] }
forms email/V { email/V [mode=base], email/V [not-3sg], emails/V [present, sg], emailed/V [past],
  emailed/V [mode=ppart], emailing/V [mode=ger] }
forms fax/V { fax/V [mode=base], fax/V [not-3sg], faxes/V [present, sg], faxed/V [past], faxed/V [mode=ppart],
  faxing/V [mode=ger] }
forms quote/V { quote/V [mode=base], quote/V [not-3sg], quotes/V [present, sg], quoted/V [past],
  quoted/V [mode=ppart], quoting/V [mode=ger] }
forms download/V { download/V [mode=base], download/V [not-3sg], downloads/V [present, sg],
  downloaded/V [past], downloaded/V [mode=ppart], downloading/V [mode=ger] }

forms endangered/A { endangered/A }  forms disabled/A { disabled/A }      forms frustrated/A { frustrated/A }
forms retired/A { retired/A }        forms integrated/A { integrated/A }  forms developed/A { developed/A }
forms automated/A { automated/A }    forms convinced/A { convinced/A }    forms committed/A { committed/A }
forms annoyed/A { annoyed/A }        forms bored/A { bored/A }            forms excited/A { excited/A }
forms situated/A { situated/A }      forms wounded/A { wounded/A }        forms alright/A { alright/A }
forms square/A { square/A }          forms civilian/A { civilian/A }
forms own/A { own/A }                  forms enough/A { enough/A }            forms key/A { key/A }
forms fun/A { fun/A }                  forms ok/A { ok/A }                    forms okay/A { okay/A }
forms OK/A { OK/A }                    forms online/A { online/A }            forms outside/A { outside/A }
forms inside/A { inside/A }            forms affordable/A { affordable/A }    forms upcoming/A { upcoming/A }
forms fellow/A { fellow/A }            forms mere/A { mere/A }                forms rear/A { rear/A }
forms pleased/A { pleased/A }          forms relaxed/A { relaxed/A }          forms satisfied/A { satisfied/A }
forms impressed/A { impressed/A }      forms scared/A { scared/A }            forms surprised/A { surprised/A }
forms worried/A { worried/A }          forms shocked/A { shocked/A }          forms tired/A { tired/A }
forms confused/A { confused/A }        forms organized/A { organized/A }      forms prepared/A { prepared/A }
forms annoying/A { annoying/A }        forms challenging/A { challenging/A }  forms well/A { well/A }
forms super/Ad { super/Adv }            forms live/Ad { live/Adv }              forms whatsoever/Ad { whatsoever/Adv }
forms along/Ad { along/Adv }          forms outside/Ad { outside/Adv }      forms inside/Ad { inside/Adv }
forms online/Ad { online/Adv }        forms worldwide/Ad { worldwide/Adv }  forms anymore/Ad { anymore/Adv }
forms anytime/Ad { anytime/Adv }      forms both/Ad { both/Adv }            forms third/Ad { third/Adv }
forms hi/I { hi/I }            forms ok/I { ok/I }            forms um/I { um/I }
forms uh/I { uh/I }            forms please/I { please/I }    forms sorry/I { sorry/I }
forms thanks/I { thanks/I }    forms goodbye/I { goodbye/I }  forms bye/I { bye/I }
forms including/P { including/Prep }  forms excluding/P { excluding/Prep }
forms "vs."/P { "vs."/Prep }          forms worth/P { worth/Prep }
