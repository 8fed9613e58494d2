// Adjectives of judgement.

forms absent/A { absent [plain] }
forms absolute/A { absolute [plain] }
forms abstract/A { abstract [plain] }
forms absurd/A { absurd [plain] }
forms acceptable/A { acceptable [plain] }
forms accessible/A { accessible [plain] }
forms accurate/A { accurate [plain] }
forms advanced/A { advanced [plain] }
forms affordable/A { affordable [plain] }
forms alright/A { alright [plain] }
forms amazing/A { amazing [plain] }
forms ambiguous/A { ambiguous [plain] }
forms annoying/A { annoying [plain] }
forms apparent/A { apparent [plain] }
forms appropriate/A { appropriate [plain] }
forms available/A { available [plain] }
entry available/A: <adjective>
entry available/A (to|for): <adjective_with_pp>
forms average/A { average [plain] }
forms awesome/A { awesome [plain] }
forms awful/A { awful [plain] }
forms bad/A { bad [plain], worse [er], worst [est] }
entry bad/A: <adjective>
entry bad/A (at|for): <adjective_with_pp>
forms bankrupt/A { bankrupt [plain] }
forms basic/A { basic [plain] }
forms bilingual/A { bilingual [plain] }
forms boring/A { boring [plain] }
entry boring/A: <adjective>, predicative_tough
forms brand-new/A { brand-new [plain] }
forms brief/A { brief [plain], briefer [er], briefest [est] }
forms casual/A { casual [plain] }
forms challenging/A { challenging [plain] }
forms classic/A { classic [plain] }
forms common/A { common [plain] }
forms competitive/A { competitive [plain] }
forms complete/A { complete [plain] }
forms complex/A { complex [plain] }
forms complicated/A { complicated [plain] }
forms compulsory/A { compulsory [plain] }
forms confidential/A { confidential [plain] }
forms confusing/A { confusing [plain] }
forms consistent/A { consistent [plain] }
forms constant/A { constant [plain] }
forms controversial/A { controversial [plain] }
forms convenient/A { convenient [plain] }
forms correct/A { correct [plain] }
forms costly/A { costly [plain] }
forms countless/A { countless [ungraded] }
entry countless/A: attributive
forms critical/A { critical [plain] }
forms crucial/A { crucial [plain] }
forms dangerous/A { dangerous [plain] }
entry dangerous/A: <adjective>, predicative_tough
forms deadly/A { deadly [plain] }
forms decent/A { decent [plain] }
forms definite/A { definite [plain] }
forms delightful/A { delightful [plain] }
forms demanding/A { demanding [plain] }
forms dependent/A { dependent [plain] }
entry dependent/A: <adjective>
entry dependent/A (on): <adjective_with_pp>
forms detailed/A { detailed [plain] }
forms different/A { different [plain] }
entry different/A: <adjective>
entry different/A (from|to): <adjective_with_pp>
forms difficult/A { difficult [plain] }
entry difficult/A: <adjective>, predicative_tough
forms direct/A { direct [plain] }
forms disappointing/A { disappointing [plain] }
forms disgusting/A { disgusting [plain] }
forms dramatic/A { dramatic [plain] }
forms dreadful/A { dreadful [plain] }
forms due/A { due [plain] }
entry due/A: predicative, predicative_control
forms easy/A { easy [plain], easier [er], easiest [est] }
entry easy/A: <adjective>, predicative_tough
forms effective/A { effective [plain] }
forms efficient/A { efficient [plain] }
forms eligible/A { eligible [plain] }
forms embarrassing/A { embarrassing [plain] }
forms encouraging/A { encouraging [plain] }
forms endless/A { endless [plain] }
forms enjoyable/A { enjoyable [plain] }
forms entertaining/A { entertaining [plain] }
forms equal/A { equal [plain] }
entry equal/A: <adjective>
entry equal/A (to): <adjective_with_pp>
forms essential/A { essential [plain] }
entry essential/A: <adjective>
entry essential/A (to): <adjective_with_pp>
forms evident/A { evident [plain] }
forms exact/A { exact [plain] }
forms excellent/A { excellent [plain] }
forms exceptional/A { exceptional [plain] }
forms exciting/A { exciting [plain] }
forms exhausting/A { exhausting [plain] }
forms extinct/A { extinct [plain] }
forms extraordinary/A { extraordinary [plain] }
forms extreme/A { extreme [plain] }
forms fair/A { fair [plain], fairer [er], fairest [est] }
entry fair/A: <adjective>
entry fair/A (to): <adjective_with_pp>
forms fake/A { fake [plain] }
forms false/A { false [plain] }
forms familiar/A { familiar [plain] }
entry familiar/A: <adjective>
entry familiar/A (with|to): <adjective_with_pp>
forms fantastic/A { fantastic [plain] }
forms fascinating/A { fascinating [plain] }
forms fashionable/A { fashionable [plain] }
forms fatal/A { fatal [plain] }
forms favorable/A { favorable [plain] }
forms favorite/A { favorite [plain] }
forms favourite/A { favourite [plain] }
forms free/A { free [plain], freer [er], freest [est] }
entry free/A: <adjective>, predicative_control
entry free/A (of): <adjective_with_pp>
forms frequent/A { frequent [plain] }
forms frightening/A { frightening [plain] }
forms frustrating/A { frustrating [plain] }
forms full-time/A { full-time [plain] }
forms fun/A { fun [plain] }
entry fun/A: <adjective>, predicative_tough, predicative_with_gerund
forms fundamental/A { fundamental [plain] }
forms genuine/A { genuine [plain] }
forms glorious/A { glorious [plain] }
forms good/A { good [plain], better [er], best [est] }
entry good/A: <adjective>, predicative_tough
entry good/A (at|for|to|with): <adjective_with_pp>
forms gradual/A { gradual [plain] }
forms grand/A { grand [plain], grander [er], grandest [est] }
forms grave/A { grave [plain], graver [er], gravest [est] }
forms great/A { great [plain], greater [er], greatest [est] }
entry great/A: <adjective>, predicative_with_gerund
forms handy/A { handy [plain], handier [er], handiest [est] }
forms harmful/A { harmful [plain] }
entry harmful/A: <adjective>
entry harmful/A (to): <adjective_with_pp>
forms harmless/A { harmless [plain] }
forms harsh/A { harsh [plain], harsher [er], harshest [est] }
forms hilarious/A { hilarious [plain] }
forms holy/A { holy [plain] }
forms hopeless/A { hopeless [plain] }
forms horrible/A { horrible [plain] }
forms ideal/A { ideal [plain] }
forms identical/A { identical [plain] }
entry identical/A: <adjective>
entry identical/A (to): <adjective_with_pp>
forms immediate/A { immediate [plain] }
forms immortal/A { immortal [plain] }
forms impolite/A { impolite [plain] }
forms important/A { important [plain] }
entry important/A: <adjective>
entry important/A (to|for): <adjective_with_pp>
forms impossible/A { impossible [plain] }
entry impossible/A: <adjective>, predicative_tough
forms impressive/A { impressive [plain] }
forms inaccurate/A { inaccurate [plain] }
forms inadequate/A { inadequate [plain] }
forms inappropriate/A { inappropriate [plain] }
forms incomplete/A { incomplete [plain] }
forms inconvenient/A { inconvenient [plain] }
forms incorrect/A { incorrect [plain] }
forms incredible/A { incredible [plain] }
forms independent/A { independent [plain] }
entry independent/A: <adjective>
entry independent/A (of): <adjective_with_pp>
forms inevitable/A { inevitable [plain] }
forms inexpensive/A { inexpensive [plain] }
forms influential/A { influential [plain] }
forms inspiring/A { inspiring [plain] }
forms intense/A { intense [plain] }
forms interesting/A { interesting [plain] }
entry interesting/A: <adjective>, predicative_tough
forms intransitive/A { intransitive [plain] }
forms invalid/A { invalid [plain] }
forms irregular/A { irregular [plain] }
forms irrelevant/A { irrelevant [plain] }
forms irresponsible/A { irresponsible [plain] }
forms likely/A { likely [plain] }
entry likely/A: <adjective>, predicative_control
forms limited/A { limited [plain, participle=+] }
forms logical/A { logical [plain] }
forms lovely/A { lovely [plain], lovelier [er], loveliest [est] }
entry lovely/A: <adjective>, predicative_with_gerund
forms luxurious/A { luxurious [plain] }
forms magical/A { magical [plain] }
forms massive/A { massive [plain] }
forms meaningful/A { meaningful [plain] }
forms meaningless/A { meaningless [plain] }
forms memorable/A { memorable [plain] }
forms moderate/A { moderate [plain] }
forms mortal/A { mortal [plain] }
forms mysterious/A { mysterious [plain] }
forms native/A { native [plain] }
entry native/A: <adjective>
entry native/A (to): <adjective_with_pp>
forms necessary/A { necessary [plain] }
forms negative/A { negative [plain] }
forms nice/A { nice [plain], nicer [er], nicest [est] }
entry nice/A: <adjective>, predicative_tough, predicative_with_gerund
entry nice/A (to|of): <adjective_with_pp>
forms noble/A { noble [plain] }
forms normal/A { normal [plain] }
forms numerous/A { numerous [plain] }
forms obvious/A { obvious [plain] }
forms odd/A { odd [plain], odder [er], oddest [est] }
forms optional/A { optional [plain] }
forms ordinary/A { ordinary [plain] }
forms original/A { original [plain] }
forms outstanding/A { outstanding [plain] }
forms over/A { over [plain] }
entry over/A: predicative
forms overall/A { overall [plain] }
forms painful/A { painful [plain] }
forms part-time/A { part-time [plain] }
forms peaceful/A { peaceful [plain] }
forms perfect/A { perfect [plain] }
forms pleasant/A { pleasant [plain] }
entry pleasant/A: <adjective>, predicative_tough
forms plural/A { plural [plain] }
forms pointless/A { pointless [plain] }
forms positive/A { positive [plain] }
forms possible/A { possible [plain] }
forms potential/A { potential [plain] }
forms powerful/A { powerful [plain] }
forms practical/A { practical [plain] }
forms precious/A { precious [plain] }
forms precise/A { precise [plain] }
forms predictable/A { predictable [plain] }
forms present/A { present [plain] }
forms probable/A { probable [plain] }
forms productive/A { productive [plain] }
forms profitable/A { profitable [plain] }
forms promising/A { promising [plain] }
forms proper/A { proper [plain] }
forms random/A { random [plain] }
forms rapid/A { rapid [plain] }
forms rare/A { rare [plain], rarer [er], rarest [est] }
forms real/A { real [plain] }
forms reasonable/A { reasonable [plain] }
forms recent/A { recent [plain] }
forms refreshing/A { refreshing [plain] }
forms regular/A { regular [plain] }
forms related/A { related [plain] }
entry related/A: <adjective>
entry related/A (to): <adjective_with_pp>
forms relaxing/A { relaxing [plain] }
forms relevant/A { relevant [plain] }
forms remarkable/A { remarkable [plain] }
forms respectable/A { respectable [plain] }
forms rewarding/A { rewarding [plain] }
forms ridiculous/A { ridiculous [plain] }
forms right/A { right [plain] }
entry right/A: <adjective>, predicative_control
forms risky/A { risky [plain], riskier [er], riskiest [est] }
forms romantic/A { romantic [plain] }
forms safe/A { safe [plain], safer [er], safest [est] }
entry safe/A: <adjective>, predicative_tough
forms satisfactory/A { satisfactory [plain] }
forms satisfying/A { satisfying [plain] }
forms scarce/A { scarce [plain] }
forms scary/A { scary [plain], scarier [er], scariest [est] }
forms secret/A { secret [plain] }
forms separate/A { separate [plain] }
forms severe/A { severe [plain] }
forms shocking/A { shocking [plain] }
forms significant/A { significant [plain] }
forms similar/A { similar [plain] }
entry similar/A: <adjective>
entry similar/A (to): <adjective_with_pp>
forms simple/A { simple [plain], simpler [er], simplest [est] }
entry simple/A: <adjective>, predicative_tough
forms singular/A { singular [plain] }
forms slight/A { slight [plain] }
forms spare/A { spare [plain] }
forms special/A { special [plain] }
forms stable/A { stable [plain] }
forms standard/A { standard [plain] }
forms strange/A { strange [plain], stranger [er], strangest [est] }
forms stressful/A { stressful [plain] }
forms stuck/A { stuck [plain] }
forms subtle/A { subtle [plain] }
forms sudden/A { sudden [plain] }
forms sufficient/A { sufficient [plain] }
forms suitable/A { suitable [plain] }
forms superb/A { superb [plain] }
forms superior/A { superior [plain] }
entry superior/A: <adjective>
entry superior/A (to): <adjective_with_pp>
forms surprising/A { surprising [plain] }
forms suspicious/A { suspicious [plain] }
entry suspicious/A: <adjective>
entry suspicious/A (of): <adjective_with_pp>
forms terrible/A { terrible [plain] }
forms terrific/A { terrific [plain] }
forms terrifying/A { terrifying [plain] }
forms thorough/A { thorough [plain] }
forms thrilling/A { thrilling [plain] }
forms tiring/A { tiring [plain] }
forms tough/A { tough [plain], tougher [er], toughest [est] }
entry tough/A: <adjective>, predicative_tough
forms tragic/A { tragic [plain] }
forms transitive/A { transitive [plain] }
forms tremendous/A { tremendous [plain] }
forms tricky/A { tricky [plain], trickier [er], trickiest [est] }
forms true/A { true [plain] }
entry true/A: <adjective>
entry true/A (to): <adjective_with_pp>
forms typical/A { typical [plain] }
entry typical/A: <adjective>
entry typical/A (of): <adjective_with_pp>
forms unacceptable/A { unacceptable [plain] }
forms unavailable/A { unavailable [plain] }
forms unbelievable/A { unbelievable [plain] }
forms uncertain/A { uncertain [plain] }
forms unclear/A { unclear [plain] }
forms uncomfortable/A { uncomfortable [plain] }
forms unexpected/A { unexpected [plain] }
forms unfair/A { unfair [plain] }
forms unfamiliar/A { unfamiliar [plain] }
forms unforgettable/A { unforgettable [plain] }
forms unfortunate/A { unfortunate [plain] }
forms unhealthy/A { unhealthy [plain] }
forms unimportant/A { unimportant [plain] }
forms unique/A { unique [plain] }
forms unknown/A { unknown [plain] }
forms unlikely/A { unlikely [plain] }
entry unlikely/A: <adjective>, predicative_control
forms unnecessary/A { unnecessary [plain] }
forms unpleasant/A { unpleasant [plain] }
forms unpopular/A { unpopular [plain] }
forms unreasonable/A { unreasonable [plain] }
forms unreliable/A { unreliable [plain] }
forms unsafe/A { unsafe [plain] }
forms unstable/A { unstable [plain] }
forms unsuccessful/A { unsuccessful [plain] }
forms unsuitable/A { unsuitable [plain] }
forms unusual/A { unusual [plain] }
forms unwise/A { unwise [plain] }
forms up-to-date/A { up-to-date [plain] }
forms urgent/A { urgent [plain] }
forms useful/A { useful [plain] }
entry useful/A: <adjective>
entry useful/A (to|for): <adjective_with_pp>
forms useless/A { useless [plain] }
forms usual/A { usual [plain] }
forms valid/A { valid [plain] }
forms valuable/A { valuable [plain] }
forms vital/A { vital [plain] }
forms vulnerable/A { vulnerable [plain] }
entry vulnerable/A: <adjective>
entry vulnerable/A (to): <adjective_with_pp>
forms weird/A { weird [plain] }
forms welcome/A { welcome [plain] }
entry welcome/A: <adjective>, predicative_control
forms widespread/A { widespread [plain] }
forms wonderful/A { wonderful [plain] }
forms worrying/A { worrying [plain] }
forms worthless/A { worthless [plain] }
forms worthwhile/A { worthwhile [plain] }
forms wrong/A { wrong [plain] }
entry wrong/A: <adjective>, predicative_control
entry wrong/A (with): <adjective_with_pp>

word worth: predicative_with_object
