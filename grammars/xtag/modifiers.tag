// Adjectives, adverbs and prepositions.

// Every adjective's entry said that it is no comparative, so "taller" and "better" had no trees at all. The
// morphology now says so, of the plain forms alone.
change default A { remove @bottom.compar }
change entry */A { remove @bottom.compar }
change word */A { add @bottom.compar = - }
change word */A [compar=+] { remove @bottom.compar = - }

// A comparative could not follow another adjective, be conjoined, or stand under an auxiliary.
change tree βAn { remove #N_f.top.compar }
change tree βa1CONJa2 { remove #A.bottom.compar }
change tree βVvx { remove #VP.top.compar }

// Some 350 adjectives could stand before a noun, but not be conjoined or follow "become".
change entry */A: βAn { add αA, add αAXA }

// These are listed only in phrases such as "prior to" and "at least".
entry prior/A, previous/A, preliminary/A, preparatory/A, void/A: βAn, αA, αAXA, <Tnx0Ax1> [wh=-]
entry most/Ad, least/Ad: βARBa, βARBarb, βvxARB, αAd [compar=-]
entry next/Ad, regardless/Ad: βARBs, βvxARB, βARBvx [compar=-]
add entry aware/A, afraid/A, hopeful/A, sure/A: <Tnx0A1s1> [wh=-]
  where { #S_1.top = [mode=ind, comp=that|nil] }

// "five years old", "two metres high".
tree αnx0nx1A:
  S#S_r [] [plain-clause, extracted=-, wh=-] {
    NP!#NP_0 [subject, wh=-]  VP [clause] [predicate] { V @NA { ε }  AP { NP! [card=+, wh=-, argument]
      A+ } } }
add entry old/A, long/A, high/A, tall/A, wide/A, deep/A, thick/A, late/A: αnx0nx1A

// Most adverbs could not modify an adjective ("environmentally friendly") or stand between commas.
change default Ad { add βARBa, add βpuARBpuvx }
change entry */Ad: βspuARB { add βpuARBpuvx }
change entry */Ad: βARBvx { add βARBa }

// Not so the adverbs that look like adjectives, or "the quick brown fox" would be a quickly brown one.
remove entry there/Ad, here/Ad, over/Ad, long/Ad, sure/Ad, home/Ad, left/Ad, high/Ad, live/Ad, free/Ad,
  close/Ad, fine/Ad, easy/Ad, near/Ad, clear/Ad, wrong/Ad, okay/Ad, online/Ad, worst/Ad, beyond/Ad, quick/Ad,
  fresh/Ad, deep/Ad, downtown/Ad, low/Ad, worse/Ad, slow/Ad, cool/Ad: βARBa

// Common adverbs that lacked a position: before the sentence, before the verb, or after it.
add entry then/Ad, again/Ad, only/Ad, even/Ad, just/Ad, never/Ad, together/Ad, rather/Ad, personally/Ad,
  further/Ad, specifically/Ad, particularly/Ad, simply/Ad, early/Ad: βARBs [compar=-, wh=-]
add entry sometimes/Ad, mostly/Ad, indeed/Ad, closely/Ad, quite/Ad, well/Ad, exactly/Ad,
  please/Ad, later/Ad, both/Ad, each/Ad, too/Ad: βARBvx [compar=-]
add entry also/Ad, still/Ad, much/Ad, ever/Ad, yet/Ad, alone/Ad, below/Ad, however/Ad, though/Ad, so/Ad:
  βvxARB [compar=-]
add entry sharply/Ad, deeply/Ad, highly/Ad, perfectly/Ad, totally/Ad, fairly/Ad, terribly/Ad, somewhat/Ad,
  strikingly/Ad, unnaturally/Ad, barely/Ad: βvxARB, βARBvx [compar=-]
forms each/Ad { each/Adv }

// Adverbs that single out a noun phrase or a prepositional phrase, or that qualify a number.
add entry only/Ad, especially/Ad, particularly/Ad, mainly/Ad, mostly/Ad, primarily/Ad, also/Ad, usually/Ad,
  often/Ad, shortly/Ad, immediately/Ad, directly/Ad, back/Ad, even/Ad, perhaps/Ad, not/Ad, largely/Ad:
  βARBpx [compar=-]
add entry especially/Ad, particularly/Ad, mainly/Ad, mostly/Ad, quite/Ad, perhaps/Ad,
  exactly/Ad: βARBnx [compar=-]
add entry over/Ad, around/Ad, roughly/Ad, approximately/Ad, exactly/Ad, under/Ad: βARBd [compar=-, wh=-]
  where { #D_f.top.card = + }
add entry more/Ad, less/Ad: αAd [compar=+, equiv=-]  // "more and more"
add entry first/Ad, second/Ad, third/Ad, last/Ad: βARBs [compar=-, wh=-]
add entry hardly/Ad, almost/Ad, nearly/Ad, virtually/Ad, not/Ad: βARBd [compar=-, wh=-]
  where { #D_f.top = [quan=+, card=-] }

// "any" took only a singular noun.
change entry any/D: βDnx where { #NP_f.top.agr.num = sing } { remove #NP_f.top.agr, remove #D.top.agr }

// Adverbs that modify another adverb, or that follow a noun phrase.
add entry much/Ad, quite/Ad, rather/Ad, pretty/Ad, even/Ad, only/Ad, just/Ad, not/Ad,
  almost/Ad: βARBarb [compar=-]
add entry else/Ad, alone/Ad, too/Ad, above/Ad, below/Ad: βnxARB [compar=-]

// "as well", "at least": two words that are one adverb.
entry as/P well/Ad: βvxPARB, βspuPARB
entry (as) (follows|usual|such): βvxPARB
entry (at) (least): βPARBvx, βPARBs, βPARBpx
tree βspuPARB: S#S_r [] [clausal] { S* [clausal]  Punct! [punct.struct=comma]  Ad @NA { P+ @NA  Ad+ @NA } }

// The default preposition took a clause but no noun phrase, so "without", "within" and "despite" were of no
// use. Others lacked a noun phrase as well, or one of its positions.
family Prepositions: { αP, αPXPnx, βvxPnx, βnxPnx, βPnxs, βspuPnx }
remove default P: βvxPs, βPss, βspuPs, βpuPpuvx
default P: <Prepositions> [assign-case=acc]
entry since/P, till/P, except/P, given/P: <Prepositions> [assign-case=acc]
entry below/P, during/P: βPnxs [assign-case=acc]
entry after/P, as/P, until/P, since/P: <Tnx0Pnx1> [assign-case=acc]
entry than/P: βnxPnx [assign-case=acc]
entry (such) (as), (rather) (than), (instead) (of), (other) (than): βnxPPnx, βvxPPnx
  where { #P.bottom.assign-case = acc }

// Nothing could adjoin above "here" or "abroad" in a verb phrase, not even an auxiliary ("has lived here").
replace tree βvxP: VP#VP_r [] [verbal] { VP* [verbal, mainv=+]  PP { P+#P [wh=-] } }
entry in/P, on/P, through/P, across/P, since/P: βvxP  // "walked in"; they are no longer adverbs

// "from under the bed", "according to her": a preposition whose object is a prepositional phrase.
tree βPpx: PP#PP_r [] [?p] { P+ @NA  PP* [?p] }
entry (as|from|until|except|out|according|due|prior|along|next|pursuant
  |contrary|up|down|off|over|close|together|near|around): βPpx

// "from May to June" is one phrase.
tree βpxPnx: PP#PP_r [] [wh=?wh, range=-] { PP* [wh=?wh, range=+]  PP { P+  NP! [case=acc, wh=-] } }
entry to/P, until/P, through/P: βpxPnx
change word */Prep { add @bottom.range = - }
change word from/Prep { replace @bottom.range = + }
change tree βvxPnx, βnxPnx, βPnxs, αPXPnx { add #PP.bottom.range = #P.top.range }

// "faster than me", "bigger than I thought": the comparison belongs to the adverb or the adjective.
tree βarbPnx: Ad#Ad_r [] [compar=-] { Ad*  PP { P+  NP! [argument, wh=-] } }
tree βarbPs: Ad#Ad_r [] [compar=-] { Ad*  PP { P+  S! [embedded, mode=ind] } }
tree βaxPs: AP#AP_r [] [compar=-] { AP* [compar=+]  PP { P+  S! [embedded, mode=ind] } }
remove word faster/N
forms fast/Ad { faster/Adv }  forms hard/Ad { harder/Adv }  forms loud/Ad { louder/Adv }
forms high/Ad { higher/Adv }  forms slow/Ad { slower/Adv }
entry than/P (before|ever|usual|expected): βvxPARB
entry than/P: βarbPnx, βarbPs, βaxPs

// "regarded as important".
tree βvxPax: VP#VP_r [] [verbal] { VP* [verbal, mainv=+]  PP { P+  AP! [wh=-] } }
entry as/P: βvxPax
