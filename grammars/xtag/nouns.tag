// Nouns, pronouns, determiners and numerals.

// The default noun is definite, unlike the 7,717 nouns that are listed. Most common nouns take the default,
// so "a dog" and "which dog" were no noun phrases. Nouns with a clause had the same slip ("a need to leave").
change default N { replace @bottom.definite = - }
change entry */N: αNXNs { replace @bottom.definite = - }

// The default noun also left open whether it is a number, so "the library" had two equal analyses. And "what"
// took only such nouns, and not the listed ones ("what time").
change default N { add @bottom.card = -, add @bottom.const = - }
change entry what/D: βDnx { remove #NP_f.top.const }

// These nouns are listed only in idioms or with a clause, so "a chance" was no noun phrase.
entry authorization/N, chance/N, command/N, dispute/N, guarantee/N, hope/N, regret/N, request/N, retort/N,
  signal/N, warrant/N, wish/N, challenge/N, desire/N, mention/N, thanks/N, sake/N, midst/N, mite/N: αNXN, αN,
  βNn [bare]

// These pronouns took the default entries of a noun, and with them would take a determiner.
entry I/N, me/N, itself/N, yourselves/N, oneself/N, thou/N, thee/N, ye/N, there/N, this/N, whoever/N,
  whatever/N, whomever/N: αNXN [determined]
entry these/N: αNXN [determined, wh=-]
forms this/N { this/Pron [sg, pron=+, wh=-] }
forms these/N { these/Pron [pl, pron=+] }

// These are no noun phrases, except for "where" after a preposition. A pronoun takes no adjective.
remove word here/Pron, when/Pron, somewhat/Pron, wherever/Pron, whereby/Pron, wherein/Pron
change tree βAn, βVtransn, βVintransn, βnARB { add #N_f.top.pron = - }  // "the annoyed me"
entry where/N: αNXN [determined, case=acc]  // "where are you from"

// "the mayor himself", "did it myself"; "this way" is an adverb, as "this week" is.
add entry myself/N, yourself/N, himself/N, herself/N, itself/N, ourselves/N, yourselves/N, themselves/N:
  βnxN, βvxN [determined, wh=-]
add entry way/N: βvxN [bare]

// "his daughter Anna", "the series Gilmore Girls": a name in apposition, with no comma.
tree βnxN-name: NP#NP_r [] [nominal, rel-clause=+] {
  NP*#NP_f [nominal, pron=-, wh=-, definite=+, rel-clause=-]  NP @NA { N+#N [] [proper=+] } }
default N: βnxN-name [bare]

// "how much does it cost".
tree αNXARBN: NP [] [argument, determined, wh=+, agr.pers=3] { Ad+ @NA  N+ @NA }
entry (how) (much|many): αNXARBN

remove word mine/Pron, yours/Pron  // They are genitives, which XTAG has as the class G.

// "who" and "which" were singular, so "the people who are here" failed.
change word who/Pron, whom/Pron, which/Pron { remove @bottom.agr }

// An unknown name is singular, but "the Romans were" needs a plural. So it may be one as a subject that has
// a determiner or a modifier: the top and the bottom of its NP clash, and something must adjoin.
guess capitalized: Names/PropN [pl, bare, pron=-]
default Names: αNXN where { #NP.top = [case=nom, alone=-], #NP.bottom.alone = + }

// "something new": these pronouns come before their adjective.
tree αNXNax: NP [] [?n, argument] { N+ [?n]  AP! [wh=-] }
add entry something/N, anything/N, nothing/N, everything/N, someone/N, anyone/N, everyone/N, somebody/N,
  anybody/N, nobody/N, everybody/N: αNXNax [determined, wh=-]

// "the rich", "the latest": an adjective with no noun.
tree αNXDax: NP [] [argument, determined, wh=-, agr.pers=3] { D+  AP! [wh=-] }
entry the/D: αNXDax

// Determiners that took the default entries, which say nothing, so that they could stack in any order.
// They are adjectives as well, or instead.
remove word other/Det, own/Det, certain/Det, else/Det, them/Det, n/Det
entry much/D, most/D, enough/D, such/D, half/D: αD, βDnx [wh=-, quan=+, card=-, definite=-]
  where { #NP_f.top.wh = - }

// Numbers in digits were missing. One is a determiner ("2 tickets") or a noun ("in 2019", "October 13").
guess number: Number/Det [definite=-, quan=+, card=+, gen=-, wh=-, decreas=-, const=+, compl=-]
guess number: Numeral/N [bare, pron=-, agr.pers=3]
default Number: αD, βDnx where { #NP_f.top = [definite=-, quan=-, card=-, gen=-, wh=-, const=-] }
default Numeral: αNXN, αN, βNn

// Days of the month and other small ordinals.
word 1st/A, 2nd/A, 3rd/A, 4th/A, 5th/A, 6th/A, 7th/A, 8th/A, 9th/A, 10th/A, 11th/A, 12th/A, 13th/A, 14th/A,
  15th/A, 16th/A, 17th/A, 18th/A, 19th/A, 20th/A, 21st/A, 22nd/A, 23rd/A, 24th/A, 25th/A, 26th/A, 27th/A,
  28th/A, 29th/A, 30th/A, 31st/A: βAn, αA, αAXA [wh=-, compar=-]
word 1st/N, 2nd/N, 3rd/N, 4th/N, 5th/N, 6th/N, 7th/N, 8th/N, 9th/N, 10th/N, 11th/N, 12th/N, 13th/N, 14th/N,
  15th/N, 16th/N, 17th/N, 18th/N, 19th/N, 20th/N, 21st/N, 22nd/N, 23rd/N, 24th/N, 25th/N, 26th/N, 27th/N,
  28th/N, 29th/N, 30th/N, 31st/N: αNXN [bare, sg, pron=-]

// "$ 5 million", "20 %", "5 pm".
tree αNXNd: NP [] [argument, bare, agr.pers=3] { N+  D! [card=+] }
tree βNdn: N#N_r [] [nominal] { NP @NA { N+  D! [card=+] }  N*#N_f [nominal, pron=-] }
word '$'/N, '£'/N, '€'/N, '¥'/N, 'US$'/N: αNXNd, βNdn
forms percent/N { '%'/N [agr.pers=3, pron=-] }
forms 'p.m.'/Ad { pm/Adv, PM/Adv }
forms 'a.m.'/Ad { am/Adv, AM/Adv }

// "more than 100", "less than half": these modify a determiner.
tree βARBPd: D#D_r [] [?d] { Ad @NA { Ad+ @NA  P+ @NA }  D*#D_f [?d, quan=+] }
add entry more/Ad than/P, less/Ad than/P, few/A than/P: βARBPd

// XTAG lets a clause with no gap follow any noun phrase, as in "the day John left". That gave most
// sentences readings that nobody means, so it is now left to the nouns that allow it.
remove tree βENcnx1V, βNcItVad1s2, βNcItVnx1s2, βNcItVpnx1s2, βRNcnx0Vnx1A2, βRNcnx1VA2bynx0, βRNcnx1VA2,
  βRNcnx0Vnx1Pnx2, βRNcnx1VPnx2bynx0, βRNcnx1Vpnx2, βXNcnx0Vs1, βNcnx0A1s1, βNcnx0APnx1, βNcnx0ARBPnx1,
  βNcnx0Ax1, βNcnx0N1, βNcnx0N1s1, βNcnx0NPnx1, βNcnx0PNaPnx1, βNcnx0PPnx1, βNcnx0Pnx1, βNcnx0Px1, βNcnx0V,
  βNcnx0VAN1, βNcnx0VAN1Pnx2, βNcnx0VDAN1, βNcnx0VDAN1Pnx2, βNcnx0VDN1, βNcnx0VDN1Pnx2, βNcnx0VN1,
  βNcnx0VN1Pnx2, βNcnx0VPnx1, βNcnx1VPbynx0, βNcnx1VP, βNcnx0Vax1, βNcnx0Vnx1, βNcnx1Vbynx0, βNcnx1V,
  βNcnx0Vnx1Pnx2, βNcnx1VPnx2bynx0, βNcnx1VPnx2, βNcnx0Vnx1pnx2, βNcnx1Vpnx2bynx0, βNcnx1Vpnx2, βNcnx0Vnx1s2,
  βNcnx1Vbynx0s2, βNcnx1Vs2bynx0, βNcnx1Vs2, βNcnx0Vnx2nx1, βNcnx2Vnx1bynx0, βNcnx2Vnx1, βNcnx0Vpl,
  βNcnx0Vnx1pl, βNcnx0Vplnx1, βNcnx1Vplbynx0, βNcnx1Vpl, βNcnx0Vplnx2nx1, βNcnx0Vnx2plnx1, βNcnx0Vnx2nx1pl,
  βNcnx0Vpnx1, βNcnx1Vpbynx0, βNcnx1Vp, βNcnx0Vs1, βNcnx0lVN1, βNcnx0lVN1Pnx2, βNcN1lVPnx2bynx0,
  βNcnx0lVnx2N1, βNcnx2lVN1bynx0, βNcs0APnx1, βNcs0ARBPnx1, βNcs0Ax1, βNcs0N1, βNcs0NPnx1, βNcs0PNaPnx1,
  βNcs0PPnx1, βNcs0Pnx1, βNcs0V, βNcs0Vnx1, βNcs0Vtonx1
tree αNXNcs: NP#NP_r [] [?n, argument] { N+ [?n]
  S! [mode=ind, comp=nil|that, inv=-, extracted=-, punct.term=nil] }
add entry way/N, reason/N, time/N, day/N, year/N, week/N, month/N, night/N, morning/N, moment/N, minute/N,
  instant/N, place/N, sign/N, concern/N, conclusion/N, effect/N, message/N, feeling/N, sense/N, evidence/N,
  chance/N, extent/N, degree/N, point/N, view/N: αNXNcs [bare]
