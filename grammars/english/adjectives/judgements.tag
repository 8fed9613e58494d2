// Adjectives of judgement.

forms absent/A, absolute/A, abstract/A, absurd/A, acceptable/A, accessible/A, accurate/A, advanced/A, affordable/A,
  alright/A, amazing/A, ambiguous/A, annoying/A, apparent/A, appropriate/A, available/A, average/A, awesome/A,
  awful/A, bankrupt/A, basic/A, bilingual/A, boring/A, brand-new/A, casual/A, challenging/A, classic/A, common/A,
  competitive/A, complete/A, complex/A, complicated/A, compulsory/A, confidential/A, confusing/A, consistent/A,
  constant/A, controversial/A, convenient/A, correct/A, costly/A, critical/A, crucial/A, dangerous/A, deadly/A,
  decent/A, definite/A, delightful/A, demanding/A, dependent/A, detailed/A, different/A, difficult/A, direct/A,
  disappointing/A, disgusting/A, dramatic/A, dreadful/A, due/A, effective/A, efficient/A, eligible/A,
  embarrassing/A, encouraging/A, endless/A, enjoyable/A, entertaining/A, equal/A, essential/A, evident/A, exact/A,
  excellent/A, exceptional/A, exciting/A, exhausting/A, extinct/A, extraordinary/A, extreme/A, fake/A, false/A,
  familiar/A, fantastic/A, fascinating/A, fashionable/A, fatal/A, favorable/A, favorite/A, favourite/A, frequent/A,
  frightening/A, frustrating/A, full-time/A, fun/A, fundamental/A, genuine/A, glorious/A, gradual/A, harmful/A,
  harmless/A, hilarious/A, holy/A, hopeless/A, horrible/A, ideal/A, identical/A, immediate/A, immortal/A,
  impolite/A, important/A, impossible/A, impressive/A, inaccurate/A, inadequate/A, inappropriate/A, incomplete/A,
  inconvenient/A, incorrect/A, incredible/A, independent/A, inevitable/A, inexpensive/A, influential/A, inspiring/A,
  intense/A, interesting/A, intransitive/A, invalid/A, irregular/A, irrelevant/A, irresponsible/A, likely/A,
  logical/A, luxurious/A, magical/A, massive/A, meaningful/A, meaningless/A, memorable/A, moderate/A, mortal/A,
  mysterious/A, native/A, necessary/A, negative/A, noble/A, normal/A, numerous/A, obvious/A, optional/A, ordinary/A,
  original/A, outstanding/A, over/A, overall/A, painful/A, part-time/A, peaceful/A, perfect/A, pleasant/A, plural/A,
  pointless/A, positive/A, possible/A, potential/A, powerful/A, practical/A, precious/A, precise/A, predictable/A,
  present/A, probable/A, productive/A, profitable/A, promising/A, proper/A, random/A, rapid/A, real/A, reasonable/A,
  recent/A, refreshing/A, regular/A, related/A, relaxing/A, relevant/A, remarkable/A, respectable/A, rewarding/A,
  ridiculous/A, right/A, romantic/A, satisfactory/A, satisfying/A, scarce/A, secret/A, separate/A, severe/A,
  shocking/A, significant/A, similar/A, singular/A, slight/A, spare/A, special/A, stable/A, standard/A, stressful/A,
  stuck/A, subtle/A, sudden/A, sufficient/A, suitable/A, superb/A, superior/A, surprising/A, suspicious/A,
  terrible/A, terrific/A, terrifying/A, thorough/A, thrilling/A, tiring/A, tragic/A, transitive/A, tremendous/A,
  true/A, typical/A, unacceptable/A, unavailable/A, unbelievable/A, uncertain/A, unclear/A, uncomfortable/A,
  unexpected/A, unfair/A, unfamiliar/A, unforgettable/A, unfortunate/A, unhealthy/A, unimportant/A, unique/A,
  unknown/A, unlikely/A, unnecessary/A, unpleasant/A, unpopular/A, unreasonable/A, unreliable/A, unsafe/A,
  unstable/A, unsuccessful/A, unsuitable/A, unusual/A, unwise/A, up-to-date/A, urgent/A, useful/A, useless/A,
  usual/A, valid/A, valuable/A, vital/A, vulnerable/A, weird/A, welcome/A, widespread/A, wonderful/A, worrying/A,
  worthless/A, worthwhile/A, wrong/A: adjective
forms brief/A, fair/A, grand/A, great/A, harsh/A, odd/A, tough/A: adjective_er
forms countless/A: ungraded
forms easy/A, handy/A, lovely/A, risky/A, scary/A, tricky/A: adjective_y
forms free/A, grave/A, nice/A, rare/A, safe/A, simple/A, strange/A: adjective_e
entry available/A: <adjective>
entry available/A (to|for): <adjective_with_pp>
forms bad/A: adjective_er { worse [er], worst [est] }
entry bad/A: <adjective>
entry bad/A (at|for): <adjective_with_pp>
entry boring/A: <adjective>, predicative_tough
entry countless/A: attributive
entry dangerous/A: <adjective>, predicative_tough
entry dependent/A: <adjective>
entry dependent/A (on): <adjective_with_pp>
entry different/A: <adjective>
entry different/A (from|to): <adjective_with_pp>
entry difficult/A: <adjective>, predicative_tough
entry due/A: predicative, predicative_control
entry easy/A: <adjective>, predicative_tough
entry equal/A: <adjective>
entry equal/A (to): <adjective_with_pp>
entry essential/A: <adjective>
entry essential/A (to): <adjective_with_pp>
entry fair/A: <adjective>
entry fair/A (to): <adjective_with_pp>
entry familiar/A: <adjective>
entry familiar/A (with|to): <adjective_with_pp>
entry free/A: <adjective>, predicative_control
entry free/A (of): <adjective_with_pp>
entry fun/A: <adjective>, predicative_tough, predicative_with_gerund
forms good/A: adjective_er { better [er], best [est] }
entry good/A: <adjective>, predicative_tough
entry good/A (at|for|to|with): <adjective_with_pp>
entry great/A: <adjective>, predicative_with_gerund
entry harmful/A: <adjective>
entry harmful/A (to): <adjective_with_pp>
entry identical/A: <adjective>
entry identical/A (to): <adjective_with_pp>
entry important/A: <adjective>
entry important/A (to|for): <adjective_with_pp>
entry impossible/A: <adjective>, predicative_tough
entry independent/A: <adjective>
entry independent/A (of): <adjective_with_pp>
entry interesting/A: <adjective>, predicative_tough
entry likely/A: <adjective>, predicative_control
forms limited/A { limited [plain, participle=+] }
entry lovely/A: <adjective>, predicative_with_gerund
entry native/A: <adjective>
entry native/A (to): <adjective_with_pp>
entry nice/A: <adjective>, predicative_tough, predicative_with_gerund
entry nice/A (to|of): <adjective_with_pp>
entry over/A: predicative
entry pleasant/A: <adjective>, predicative_tough
entry related/A: <adjective>
entry related/A (to): <adjective_with_pp>
entry right/A: <adjective>, predicative_control
entry safe/A: <adjective>, predicative_tough
entry similar/A: <adjective>
entry similar/A (to): <adjective_with_pp>
entry simple/A: <adjective>, predicative_tough
entry superior/A: <adjective>
entry superior/A (to): <adjective_with_pp>
entry suspicious/A: <adjective>
entry suspicious/A (of): <adjective_with_pp>
entry tough/A: <adjective>, predicative_tough
entry true/A: <adjective>
entry true/A (to): <adjective_with_pp>
entry typical/A: <adjective>
entry typical/A (of): <adjective_with_pp>
entry unlikely/A: <adjective>, predicative_control
entry useful/A: <adjective>
entry useful/A (to|for): <adjective_with_pp>
entry vulnerable/A: <adjective>
entry vulnerable/A (to): <adjective_with_pp>
entry welcome/A: <adjective>, predicative_control
entry wrong/A: <adjective>, predicative_control
entry wrong/A (with): <adjective_with_pp>

word worth: predicative_with_object
