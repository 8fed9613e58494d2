// Auxiliaries, and frames that common verbs lack. `add entry` keeps the entries that a verb has.

// "n't" goes with its auxiliary, so that it is inverted with it: "doesn't he", "isn't it".
tree βvNEG: V#V_r [] [?v] { V* [?v, mode=ind|base, mainv=-]  Ad+ }
entry "n't"/Ad: βvNEG
// In "do not touch it", "do" stands before the command's empty subject, so "not" has to go with it too.
entry not/Ad: βvNEG where { @1.top.mode = base }

// "will" as a main verb is rare, and its frames gave every future sentence more readings.
remove entry will/V: <Tnx0V>, <Tnx0Vnx1>, <Tnx0Vnx2nx1>, <Tnx0Vs1>

// "is going to leave", "got hurt", "seems broken", "keeps talking", "helps reduce costs".
add entry go/V: βVvx [mode=ger] where { #VP.bottom.mode = inf }
add entry happen/V: βVvx where { #VP.bottom.mode = inf }
add entry get/V, seem/V, appear/V, remain/V, become/V, feel/V, look/V, stay/V: βVvx
  where { #VP.bottom = [mode=ppart, passive=+] }
add entry go/V, come/V, keep/V: βVvx where { #VP.bottom = [mode=ger, mainv=+] }
add entry help/V: βVvx where { #VP.bottom.mode = base }
add entry suppose/V, say/V, think/V, expect/V, mean/V, require/V, allow/V, force/V, estimate/V, report/V:
  βVvx [mode=ppart] where { #VP.bottom.mode = inf }

// With no object.
add entry get/V, help/V, say/V, refer/V, turn/V, plan/V, change/V, operate/V, mention/V, depend/V, discuss/V,
  grow/V, close/V, believe/V, add/V, deliver/V, head/V, relate/V, advise/V, open/V, prepare/V, roll/V, book/V,
  remember/V, break/V, post/V, adjust/V, train/V, order/V, rely/V, increase/V, admit/V, step/V,
  cancel/V, recall/V, bend/V, melt/V, explode/V, expand/V, commit/V, range/V, burn/V, prefer/V, split/V,
  crash/V, practice/V, improve/V, explore/V, switch/V, drop/V, originate/V, ski/V, resort/V, excel/V,
  contract/V, float/V, consist/V, mature/V, imagine/V, dry/V, adapt/V, reside/V, panic/V, vary/V, venture/V,
  account/V, amount/V, allude/V, abound/V, cling/V, culminate/V, deviate/V, emanate/V, pertain/V, labor/V,
  side/V, glance/V, crack/V, evaporate/V, deteriorate/V, collapse/V, cool/V, build/V, donate/V, log/V,
  translate/V, diminish/V, fade/V, shrink/V, extend/V, shatter/V, weaken/V, slow/V, slide/V, bounce/V,
  reproduce/V, opt/V, pour/V, aspire/V, hike/V, relocate/V, pop/V, revolve/V, shower/V, warn/V, focus/V:
  <Tnx0V>

add entry recommend/V, support/V, publish/V, note/V, contact/V, confirm/V, purchase/V, intend/V, assume/V,
  attack/V, present/V, forward/V, test/V, file/V, ignore/V, investigate/V, interview/V, adopt/V, install/V,
  revise/V, update/V, organize/V, record/V, examine/V, predict/V, defend/V, transmit/V, document/V, resolve/V,
  ship/V, exploit/V, recruit/V, challenge/V, renew/V, exchange/V, tie/V, star/V, line/V, dial/V, edit/V,
  rebuild/V, plant/V, coordinate/V, reschedule/V, postpone/V, cover/V, control/V, suppose/V, expect/V: <Tnx0V>

// The weather.
add entry rain/V, snow/V, hail/V, thunder/V, drizzle/V: <Tnx0V>

// With one object.
add entry refer/V, base/V, associate/V, afford/V, attribute/V, ensure/V, devote/V, award/V, research/V:
  <Tnx0Vnx1>

add entry shop/V, land/V, depart/V, bid/V, trip/V, progress/V, center/V, browse/V, agree/V, persuade/V,
  entitle/V, deem/V, gear/V, bust/V, oblige/V, obligate/V: <Tnx0Vnx1>

// With two objects, or with an object and its name or title.
add entry feed/V, charge/V, cause/V, find/V, quote/V, call/V, name/V, elect/V, appoint/V, label/V, term/V,
  dub/V: <Tnx0Vnx2nx1>

// With an adjective.
add entry remain/V, stay/V: <Tnx0Vax1>

// With a clause.
add entry note/V, read/V, advise/V, pray/V, warn/V, worry/V, stress/V, highlight/V, establish/V, ensure/V,
  reiterate/V, caution/V, emerge/V: <Tnx0Vs1> where { #S_1.top = [mode=ind, comp=that|nil, wh=-] }
add entry tell/V, inform/V, advise/V, assure/V, reassure/V, warn/V, notify/V, show/V, remind/V: <Tnx0Vnx1s2>
  where { #S_2.top = [mode=ind, comp=that|nil, wh=-] }

// "I suggest that he leave". The entries ask for a subjunctive, but the morphology has none. It is now the
// bare verb or the indicative, and "were" in "if I were you".
change entry */V: <Tnx0Vs1> where { #S_1.top.mode = sbjnct } { replace #S_1.top.mode = sbjnct|base|ind }
change entry that/Comp { replace #S_c.bottom.mode = ind|sbjnct|base }
forms be/V {
  were/V [mode=sbjnct, sg, assign-case=nom], were/V [mode=sbjnct, agr=[pers=1, num=sing], assign-case=nom] }
add entry wish/V: <Tnx0Vs1> where { #S_1.top = [mode=sbjnct, comp=that|nil, wh=-] }

// A preposition can be left behind only by a verb that has a frame for it: "what did you talk about", "the
// book that I told you about". Without the gap the phrase is a modifier, so these verbs need no more trees.
family Stranding: { αW1nx0Vpnx1, βN1nx0Vpnx1, βNc1nx0Vpnx1, αnx1Vp }
family Stranding2: { αW2nx0Vnx1pnx2, βN2nx0Vnx1pnx2, βNc2nx0Vnx1pnx2, αW2nx1Vpnx2, βNc2nx1Vpnx2 }
add entry talk/V, speak/V, think/V, wait/V, look/V, listen/V, work/V, live/V, go/V, come/V, play/V, deal/V,
  care/V, ask/V, pay/V, write/V, read/V, worry/V, laugh/V, dream/V, hope/V, agree/V, apply/V, belong/V,
  refer/V, sit/V, sleep/V, stay/V, vote/V, fight/V, search/V, call/V, hear/V, learn/V, complain/V, focus/V,
  travel/V: <Stranding>
add entry tell/V, ask/V, give/V, send/V, use/V, buy/V, get/V, make/V, do/V, write/V, take/V, show/V, sell/V,
  bring/V, need/V, know/V, thank/V: <Stranding2>

// With an infinitive.
add entry afford/V, pledge/V, threaten/V, help/V, prepare/V, elect/V: <Tnx0Vs1>
  where { #S_1.top = [mode=inf, comp=nil, wh=-, extracted=-] }
add entry encourage/V, help/V, convince/V, urge/V, invite/V, lead/V, train/V, pressure/V, teach/V, obligate/V,
  advise/V, direct/V, compel/V, challenge/V, remind/V, forbid/V, prepare/V, warn/V, instruct/V: <Tnx0Vnx1s2>
  where { #S_2.top = [mode=inf, comp=nil, wh=-, extracted=-] }

// With a small clause: "helped him leave", "keep it warm", "had it repaired".
add entry help/V: <TXnx0Vs1> where { #S_1.top = [mode=base, assign-case=acc] }
add entry keep/V, get/V, leave/V: <Tnx0Vs1>
  where { #S_1.top = [mode=nom|prep, comp=nil, assign-case=acc, extracted=-] }
add entry get/V, have/V, keep/V: <TXnx0Vs1> where { #S_1.top = [mode=ppart, passive=+, assign-case=acc] }

// A present participle could not modify a noun if its verb has an object ("a trading partner"), and could not
// be a noun unless the morphology listed it as one ("remote sensing").
tree αNXV: NP [] [?n, sg, argument, bare, pron=-, rel-clause=-] { N [?n] { V+#V [mode=ger] } }
change family Tnx0V { add αNXV }
change family Tnx0Vnx1 { add αNXV, add βVintransn }

// "let's go".
tree αLETs: S [] [utterance] {
  NP @NA { ε }  VP @NA { V+ [mode=base]  S @NA { NP @NA { N+ @NA }  VP! [mode=base, gap=-] } } }
entry let/V ("'s"): αLETs

// With a prepositional phrase, or with a particle.
add entry arrange/V: <Tnx0Vpnx1>
add entry give/V in/PL, end/V up/PL, find/V out/PL, figure/V out/PL, follow/V up/PL, work/V out/PL,
  turn/V out/PL, set/V up/PL, save/V
  up/PL, pick/V up/PL, watch/V out/PL, start/V out/PL, step/V up/PL, take/V off/PL, take/V over/PL, catch/V
  up/PL, check/V in/PL, wake/V up/PL, keep/V up/PL, hang/V up/PL, call/V in/PL, check/V out/PL, call/V
  back/PL, stand/V out/PL, get/V away/PL, stand/V up/PL, get/V through/PL, hold/V on/PL, go/V off/PL, pop/V
  up/PL, sign/V up/PL, hurry/V up/PL, calm/V down/PL, warm/V up/PL, move/V out/PL, log/V in/PL: <Tnx0Vpl>
add entry call/V back/PL, mess/V up/PL, tear/V down/PL, test/V out/PL, ask/V out/PL, turn/V in/PL, hand/V
  out/PL, strike/V down/PL, mix/V up/PL, narrow/V down/PL, rent/V out/PL, try/V on/PL: <Tnx0Vplnx1>

// "where did you put my keys": the place is the question word, and so is not after the object.
entry put/V (where|Where)#P: αpW2nx0Vnx1
tree αpW2nx0Vnx1:
  S#S_q [] [mode=?m, extracted=+, comp=nil, inv=?inv, invlink=?inv, wh=+] {
    PP @NA { P+#P }
    S#S_r [mode=?m, inv=?inv, comp=nil, conj=nil] [plain-clause] {
      NP!#NP_0 [subject, wh=-]
      VP#VP [clause] [?v] { V+#V @head [?v, passive=-]  NP!#NP_1 [case=acc]  PP @NA { ε } } }
  }
