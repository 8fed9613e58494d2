// Verbs of saying.

forms accuse/V { accuse [base], accuse [present], accuses [third], accused [ed], accusing [ing] }
entry accuse/V (of)#preposition: <object_pp>
forms acknowledge/V {
  acknowledge [base], acknowledge [present], acknowledges [third], acknowledged [ed], acknowledging [ing]
}
entry acknowledge/V: <transitive>, <clausal>
forms address/V { address [base], address [present], addresses [third], addressed [ed], addressing [ing] }
entry address/V: <transitive>
forms admit/V { admit [base], admit [present], admits [third], admitted [ed], admitting [ing] }
entry admit/V: <transitive>, <clausal>, <gerund>
entry admit/V (to)#preposition: <prepositional>
entry admit/V (to)#preposition: <object_pp>
forms advise/V [no_purpose] { advise [base], advise [present], advises [third], advised [ed], advising [ing] }
entry advise/V: <transitive>, <object_control>
forms agree/V [no_purpose] { agree [base], agree [present], agrees [third], agreed [ed], agreeing [ing] }
entry agree/V: <intransitive>, <clausal>, <control>
entry agree/V (with|to|on)#preposition: <prepositional>
forms alert/V { alert [base], alert [present], alerts [third], alerted [ed], alerting [ing] }
entry alert/V: <transitive>
forms allege/V { allege [base], allege [present], alleges [third], alleged [ed], alleging [ing] }
entry allege/V: <transitive>, <clausal>
forms announce/V { announce [base], announce [present], announces [third], announced [ed], announcing [ing] }
entry announce/V: <transitive>, <clausal>
entry announce/V (to)#preposition: <object_pp>
forms answer/V { answer [base], answer [present], answers [third], answered [ed], answering [ing] }
entry answer/V: <intransitive>, <transitive>, <clausal>, <reporting>
forms apologize/V {
  apologize [base], apologize [present], apologizes [third], apologized [ed], apologizing [ing],
  apologise [base], apologise [present], apologises [third], apologised [ed], apologising [ing]
}
entry apologize/V: <intransitive>
entry apologize/V (to|for)#preposition: <prepositional>
forms applaud/V { applaud [base], applaud [present], applauds [third], applauded [ed], applauding [ing] }
entry applaud/V: <intransitive>, <transitive>
forms argue/V { argue [base], argue [present], argues [third], argued [ed], arguing [ing] }
entry argue/V: <intransitive>, <transitive>, <clausal>
forms ask/V [no_purpose, to_person, no_condition] {
  ask [base], ask [present], asks [third], asked [ed], asking [ing]
}
entry ask/V: <intransitive>, <transitive>, <ditransitive>, <interrogative>, <object_interrogative>, <control>,
  <object_control>, <reporting>, <mandative>
entry ask/V (for)#preposition: <prepositional>
entry ask/V (for|about)#preposition: <object_pp>
entry ask/V (out)#particle: <particle_object>
entry ask/V (why)#particle: <particle>
forms assert/V { assert [base], assert [present], asserts [third], asserted [ed], asserting [ing] }
entry assert/V: <transitive>, <clausal>
forms assure/V { assure [base], assure [present], assures [third], assured [ed], assuring [ing] }
entry assure/V: <transitive>, <object_clausal>
forms beg/V [no_purpose] { beg [base], beg [present], begs [third], begged [ed], begging [ing] }
entry beg/V: <intransitive>, <transitive>, <object_control>
forms bet/V { bet [base], bet [present], bets [third], bet [past], bet [participle], betting [ing] }
entry bet/V: <transitive>, <clausal>, <ditransitive>, <object_clausal>
forms blame/V { blame [base], blame [present], blames [third], blamed [ed], blaming [ing] }
entry blame/V: <transitive>
entry blame/V (for)#preposition: <object_pp>
forms bless/V { bless [base], bless [present], blesses [third], blessed [ed], blessing [ing] }
entry bless/V: <transitive>
forms boast/V { boast [base], boast [present], boasts [third], boasted [ed], boasting [ing] }
entry boast/V: <intransitive>, <clausal>
entry boast/V (about)#preposition: <prepositional>
forms call/V { call [base], call [present], calls [third], called [ed], calling [ing] }
entry call/V: <intransitive>, <transitive>, <object_noun>, <object_adjective>
entry call/V (to)#preposition: <object_pp>
entry call/V (up|back|off)#particle: <particle_object>
entry call/V (out|in|back)#particle: <particle>
forms challenge/V [no_purpose] {
  challenge [base], challenge [present], challenges [third], challenged [ed], challenging [ing]
}
entry challenge/V: <transitive>, <object_control>
forms chat/V { chat [base], chat [present], chats [third], chatted [ed], chatting [ing] }
entry chat/V: <intransitive>
entry chat/V (to)#preposition: <prepositional>
forms cite/V { cite [base], cite [present], cites [third], cited [ed], citing [ing] }
entry cite/V: <transitive>
forms claim/V [no_purpose] { claim [base], claim [present], claims [third], claimed [ed], claiming [ing] }
entry claim/V: <transitive>, <clausal>, <control>
forms clarify/V { clarify [base], clarify [present], clarifies [third], clarified [ed], clarifying [ing] }
entry clarify/V: <transitive>
forms command/V [no_purpose] {
  command [base], command [present], commands [third], commanded [ed], commanding [ing]
}
entry command/V: <transitive>, <object_control>
forms comment/V { comment [base], comment [present], comments [third], commented [ed], commenting [ing] }
entry comment/V: <intransitive>
forms communicate/V {
  communicate [base], communicate [present], communicates [third], communicated [ed], communicating [ing]
}
entry communicate/V: <intransitive>, <transitive>
entry communicate/V (to)#preposition: <object_pp>
forms complain/V { complain [base], complain [present], complains [third], complained [ed], complaining [ing] }
entry complain/V: <intransitive>, <clausal>
entry complain/V (to|of|about)#preposition: <prepositional>
forms compliment/V {
  compliment [base], compliment [present], compliments [third], complimented [ed], complimenting [ing]
}
entry compliment/V: <transitive>
forms conclude/V { conclude [base], conclude [present], concludes [third], concluded [ed], concluding [ing] }
entry conclude/V: <transitive>, <clausal>
forms condemn/V { condemn [base], condemn [present], condemns [third], condemned [ed], condemning [ing] }
entry condemn/V: <transitive>
forms confess/V { confess [base], confess [present], confesses [third], confessed [ed], confessing [ing] }
entry confess/V: <intransitive>, <transitive>, <clausal>
entry confess/V (to)#preposition: <prepositional>
entry confess/V (to)#preposition: <object_pp>
forms confirm/V { confirm [base], confirm [present], confirms [third], confirmed [ed], confirming [ing] }
entry confirm/V: <transitive>, <clausal>, <intransitive>
forms congratulate/V {
  congratulate [base], congratulate [present], congratulates [third], congratulated [ed], congratulating [ing]
}
entry congratulate/V: <transitive>
forms consult/V { consult [base], consult [present], consults [third], consulted [ed], consulting [ing] }
entry consult/V: <transitive>
forms contact/V { contact [base], contact [present], contacts [third], contacted [ed], contacting [ing] }
entry contact/V: <transitive>
forms contradict/V {
  contradict [base], contradict [present], contradicts [third], contradicted [ed], contradicting [ing]
}
entry contradict/V: <transitive>
forms convict/V { convict [base], convict [present], convicts [third], convicted [ed], convicting [ing] }
entry convict/V: <transitive>
entry convict/V (of)#preposition: <object_pp>
forms convince/V [no_purpose] {
  convince [base], convince [present], convinces [third], convinced [ed], convincing [ing]
}
entry convince/V: <transitive>, <object_clausal>, <object_control>
entry convince/V (of)#preposition: <object_pp>
forms correct/V { correct [base], correct [present], corrects [third], corrected [ed], correcting [ing] }
entry correct/V: <transitive>
forms criticize/V {
  criticize [base], criticize [present], criticizes [third], criticized [ed], criticizing [ing],
  criticise [base], criticise [present], criticises [third], criticised [ed], criticising [ing]
}
entry criticize/V: <transitive>, <intransitive>
forms curse/V { curse [base], curse [present], curses [third], cursed [ed], cursing [ing] }
entry curse/V: <intransitive>, <transitive>
forms debate/V { debate [base], debate [present], debates [third], debated [ed], debating [ing] }
entry debate/V: <intransitive>, <transitive>
forms declare/V { declare [base], declare [present], declares [third], declared [ed], declaring [ing] }
entry declare/V: <transitive>, <clausal>, <infinitival>, <object_adjective>, <object_noun>
forms define/V { define [base], define [present], defines [third], defined [ed], defining [ing] }
entry define/V: <transitive>
entry define/V (as)#preposition: <object_pp>
forms demand/V { demand [base], demand [present], demands [third], demanded [ed], demanding [ing] }
entry demand/V: <transitive>, <clausal>, <control>, <mandative>
forms demonstrate/V {
  demonstrate [base], demonstrate [present], demonstrates [third], demonstrated [ed], demonstrating [ing]
}
entry demonstrate/V: <transitive>, <clausal>
entry demonstrate/V (to)#preposition: <object_pp>
forms deny/V { deny [base], deny [present], denies [third], denied [ed], denying [ing] }
entry deny/V: <transitive>, <clausal>, <gerund>, <ditransitive>
forms describe/V { describe [base], describe [present], describes [third], described [ed], describing [ing] }
entry describe/V: <transitive>, <interrogative>, <gerund>
entry describe/V (to|as)#preposition: <object_pp>
forms dial/V { dial [base], dial [present], dials [third], dialed [ed], dialing [ing] }
entry dial/V: <transitive>, <intransitive>
forms dictate/V { dictate [base], dictate [present], dictates [third], dictated [ed], dictating [ing] }
entry dictate/V: <transitive>
entry dictate/V (to)#preposition: <object_pp>
forms discuss/V { discuss [base], discuss [present], discusses [third], discussed [ed], discussing [ing] }
entry discuss/V: <transitive>, <interrogative>, <gerund>
entry discuss/V (with)#preposition: <object_pp>
forms educate/V { educate [base], educate [present], educates [third], educated [ed], educating [ing] }
entry educate/V: <transitive>
forms email/V [to_person] { email [base], email [present], emails [third], emailed [ed], emailing [ing] }
entry email/V: <intransitive>, <transitive>, <ditransitive>
entry email/V (to)#preposition: <object_pp>
forms emphasize/V {
  emphasize [base], emphasize [present], emphasizes [third], emphasized [ed], emphasizing [ing],
  emphasise [base], emphasise [present], emphasises [third], emphasised [ed], emphasising [ing]
}
entry emphasize/V: <transitive>, <clausal>
forms encourage/V [no_purpose] {
  encourage [base], encourage [present], encourages [third], encouraged [ed], encouraging [ing]
}
entry encourage/V: <transitive>, <object_control>, <gerund>
forms exaggerate/V {
  exaggerate [base], exaggerate [present], exaggerates [third], exaggerated [ed], exaggerating [ing]
}
entry exaggerate/V: <intransitive>, <transitive>
forms exclaim/V { exclaim [base], exclaim [present], exclaims [third], exclaimed [ed], exclaiming [ing] }
entry exclaim/V: <intransitive>, <clausal>
forms excuse/V { excuse [base], excuse [present], excuses [third], excused [ed], excusing [ing] }
entry excuse/V: <transitive>
forms explain/V { explain [base], explain [present], explains [third], explained [ed], explaining [ing] }
entry explain/V: <intransitive>, <transitive>, <clausal>, <interrogative>, <reporting>
entry explain/V (to)#preposition: <object_pp>
entry explain/V (to)#preposition: <pp_clausal>
entry explain/V (to)#preposition: <prepositional>
forms express/V { express [base], express [present], expresses [third], expressed [ed], expressing [ing] }
entry express/V: <transitive>
entry express/V (to)#preposition: <object_pp>
forms flatter/V { flatter [base], flatter [present], flatters [third], flattered [ed], flattering [ing] }
entry flatter/V: <transitive>
forms forbid/V [no_purpose] {
  forbid [base], forbid [present], forbids [third], forbade [past], forbidden [participle], forbidding [ing]
}
entry forbid/V: <transitive>, <object_control>
forms forecast/V { forecast [base], forecast [present], forecasts [third], forecast [ed], forecasting [ing] }
entry forecast/V: <transitive>, <clausal>
forms gossip/V { gossip [base], gossip [present], gossips [third], gossiped [ed], gossiping [ing] }
entry gossip/V: <intransitive>
forms greet/V { greet [base], greet [present], greets [third], greeted [ed], greeting [ing] }
entry greet/V: <transitive>
forms hum/V { hum [base], hum [present], hums [third], hummed [ed], humming [ing] }
entry hum/V: <intransitive>, <transitive>
forms imply/V { imply [base], imply [present], implies [third], implied [ed], implying [ing] }
entry imply/V: <transitive>, <clausal>
forms indicate/V { indicate [base], indicate [present], indicates [third], indicated [ed], indicating [ing] }
entry indicate/V: <transitive>, <clausal>
forms inform/V { inform [base], inform [present], informs [third], informed [ed], informing [ing] }
entry inform/V: <transitive>, <object_clausal>
entry inform/V (of)#preposition: <object_pp>
forms inquire/V { inquire [base], inquire [present], inquires [third], inquired [ed], inquiring [ing] }
entry inquire/V: <intransitive>, <interrogative>
entry inquire/V (about)#preposition: <prepositional>
forms insist/V { insist [base], insist [present], insists [third], insisted [ed], insisting [ing] }
entry insist/V: <intransitive>, <clausal>, <mandative>
entry insist/V (on)#preposition: <prepositional>
forms instruct/V [no_purpose] {
  instruct [base], instruct [present], instructs [third], instructed [ed], instructing [ing]
}
entry instruct/V: <transitive>, <object_control>
forms insult/V { insult [base], insult [present], insults [third], insulted [ed], insulting [ing] }
entry insult/V: <transitive>
forms interpret/V {
  interpret [base], interpret [present], interprets [third], interpreted [ed], interpreting [ing]
}
entry interpret/V: <transitive>, <intransitive>
forms interrupt/V {
  interrupt [base], interrupt [present], interrupts [third], interrupted [ed], interrupting [ing]
}
entry interrupt/V: <intransitive>, <transitive>
forms interview/V {
  interview [base], interview [present], interviews [third], interviewed [ed], interviewing [ing]
}
entry interview/V: <transitive>
forms introduce/V {
  introduce [base], introduce [present], introduces [third], introduced [ed], introducing [ing]
}
entry introduce/V: <transitive>
entry introduce/V (to)#preposition: <object_pp>
forms invite/V [no_purpose] { invite [base], invite [present], invites [third], invited [ed], inviting [ing] }
entry invite/V: <transitive>, <object_control>
entry invite/V (to)#preposition: <object_pp>
entry invite/V (in)#particle: <particle_object>
forms joke/V { joke [base], joke [present], jokes [third], joked [ed], joking [ing] }
entry joke/V: <intransitive>
forms justify/V { justify [base], justify [present], justifies [third], justified [ed], justifying [ing] }
entry justify/V: <transitive>
forms kid/V { kid [base], kid [present], kids [third], kidded [ed], kidding [ing] }
entry kid/V: <intransitive>
forms lecture/V { lecture [base], lecture [present], lectures [third], lectured [ed], lecturing [ing] }
entry lecture/V: <intransitive>
forms list/V { list [base], list [present], lists [third], listed [ed], listing [ing] }
entry list/V: <transitive>
forms mention/V { mention [base], mention [present], mentions [third], mentioned [ed], mentioning [ing] }
entry mention/V: <transitive>, <clausal>, <gerund>
entry mention/V (to)#preposition: <object_pp>
forms mock/V { mock [base], mock [present], mocks [third], mocked [ed], mocking [ing] }
entry mock/V: <transitive>
forms mumble/V { mumble [base], mumble [present], mumbles [third], mumbled [ed], mumbling [ing] }
entry mumble/V: <intransitive>, <transitive>
forms murmur/V { murmur [base], murmur [present], murmurs [third], murmured [ed], murmuring [ing] }
entry murmur/V: <intransitive>, <transitive>
forms mutter/V { mutter [base], mutter [present], mutters [third], muttered [ed], muttering [ing] }
entry mutter/V: <intransitive>, <transitive>
forms name/V { name [base], name [present], names [third], named [ed], naming [ing] }
entry name/V: <transitive>, <object_noun>
entry name/V (president|king|queen|captain|chairman|leader|mayor|manager|director|governor|secretary|champion)#role:
  <object_role>
forms note/V { note [base], note [present], notes [third], noted [ed], noting [ing] }
entry note/V: <transitive>, <clausal>
entry note/V (down)#particle: <particle_object>
forms notify/V { notify [base], notify [present], notifies [third], notified [ed], notifying [ing] }
entry notify/V: <transitive>
forms object/V { object [base], object [present], objects [third], objected [ed], objecting [ing] }
entry object/V: <intransitive>
entry object/V (to)#preposition: <prepositional>
forms oppose/V { oppose [base], oppose [present], opposes [third], opposed [ed], opposing [ing] }
entry oppose/V: <transitive>
forms outline/V { outline [base], outline [present], outlines [third], outlined [ed], outlining [ing] }
entry outline/V: <transitive>
forms pardon/V { pardon [base], pardon [present], pardons [third], pardoned [ed], pardoning [ing] }
entry pardon/V: <transitive>
forms parse/V { parse [base], parse [present], parses [third], parsed [ed], parsing [ing] }
entry parse/V: <intransitive>, <transitive>
forms persuade/V [no_purpose] {
  persuade [base], persuade [present], persuades [third], persuaded [ed], persuading [ing]
}
entry persuade/V: <transitive>, <object_clausal>, <object_control>
forms phone/V { phone [base], phone [present], phones [third], phoned [ed], phoning [ing] }
entry phone/V: <intransitive>, <transitive>
entry phone/V (back)#particle: <particle>
forms plead/V { plead [base], plead [present], pleads [third], pleaded [ed], pleading [ing] }
entry plead/V: <intransitive>
entry plead/V (with)#preposition: <prepositional>
forms praise/V { praise [base], praise [present], praises [third], praised [ed], praising [ing] }
entry praise/V: <transitive>
entry praise/V (for)#preposition: <object_pp>
forms pray/V { pray [base], pray [present], prays [third], prayed [ed], praying [ing] }
entry pray/V: <intransitive>, <transitive>
entry pray/V (to)#preposition: <prepositional>
forms preach/V { preach [base], preach [present], preaches [third], preached [ed], preaching [ing] }
entry preach/V: <intransitive>, <transitive>
forms predict/V { predict [base], predict [present], predicts [third], predicted [ed], predicting [ing] }
entry predict/V: <transitive>, <clausal>
forms present/V { present [base], present [present], presents [third], presented [ed], presenting [ing] }
entry present/V: <transitive>, <intransitive>
entry present/V (to)#preposition: <object_pp>
forms promise/V [no_purpose, to_person] {
  promise [base], promise [present], promises [third], promised [ed], promising [ing]
}
entry promise/V: <intransitive>, <transitive>, <ditransitive>, <clausal>, <object_clausal>, <control>,
  <object_control>
entry promise/V (to)#preposition: <object_pp>
forms pronounce/V {
  pronounce [base], pronounce [present], pronounces [third], pronounced [ed], pronouncing [ing]
}
entry pronounce/V: <transitive>
forms propose/V { propose [base], propose [present], proposes [third], proposed [ed], proposing [ing] }
entry propose/V: <transitive>, <clausal>, <intransitive>, <control>, <mandative>
entry propose/V (to)#preposition: <object_pp>
forms protest/V { protest [base], protest [present], protests [third], protested [ed], protesting [ing] }
entry protest/V: <intransitive>, <transitive>
forms prove/V { prove [base], prove [present], proves [third], proved [ed], proving [ing] }
entry prove/V: <transitive>, <clausal>, <infinitival>, <object_adjective>, <interrogative>
entry prove/V (to)#preposition: <object_pp>
forms quarrel/V { quarrel [base], quarrel [present], quarrels [third], quarreled [ed], quarreling [ing] }
entry quarrel/V: <intransitive>
forms question/V { question [base], question [present], questions [third], questioned [ed], questioning [ing] }
entry question/V: <transitive>
forms quote/V { quote [base], quote [present], quotes [third], quoted [ed], quoting [ing] }
entry quote/V: <transitive>
entry quote/V (to)#preposition: <object_pp>
forms read/V [to_person] { read [base], reads [third], read [ed], reading [ing] }
entry read/V: <intransitive>, <transitive>, <ditransitive>, <clausal>
entry read/V (to|about)#preposition: <prepositional>
entry read/V (in|to)#preposition: <object_pp>
entry read/V (out)#particle: <particle_object>
forms reassure/V { reassure [base], reassure [present], reassures [third], reassured [ed], reassuring [ing] }
entry reassure/V: <transitive>, <object_clausal>
forms recite/V { recite [base], recite [present], recites [third], recited [ed], reciting [ing] }
entry recite/V: <transitive>
entry recite/V (to)#preposition: <object_pp>
forms recommend/V {
  recommend [base], recommend [present], recommends [third], recommended [ed], recommending [ing]
}
entry recommend/V: <transitive>, <clausal>, <gerund>, <mandative>
entry recommend/V (to)#preposition: <object_pp>
forms refer/V { refer [base], refer [present], refers [third], referred [ed], referring [ing] }
entry refer/V (to)#preposition: <prepositional>
forms refuse/V [no_purpose] { refuse [base], refuse [present], refuses [third], refused [ed], refusing [ing] }
entry refuse/V: <intransitive>, <transitive>, <control>, <ditransitive>
forms rehearse/V { rehearse [base], rehearse [present], rehearses [third], rehearsed [ed], rehearsing [ing] }
entry rehearse/V: <intransitive>, <transitive>
forms remark/V { remark [base], remark [present], remarks [third], remarked [ed], remarking [ing] }
entry remark/V: <clausal>
forms remind/V [no_purpose] { remind [base], remind [present], reminds [third], reminded [ed], reminding [ing] }
entry remind/V: <transitive>, <object_clausal>, <object_control>, <object_interrogative>
entry remind/V (of)#preposition: <object_pp>
forms repeat/V { repeat [base], repeat [present], repeats [third], repeated [ed], repeating [ing] }
entry repeat/V: <intransitive>, <transitive>
entry repeat/V (to)#preposition: <object_pp>
forms reply/V { reply [base], reply [present], replies [third], replied [ed], replying [ing] }
entry reply/V: <intransitive>, <clausal>, <reporting>
entry reply/V (to)#preposition: <prepositional>
forms report/V { report [base], report [present], reports [third], reported [ed], reporting [ing] }
entry report/V: <transitive>, <clausal>, <intransitive>
entry report/V (to)#preposition: <object_pp>
entry report/V (to)#preposition: <prepositional>
word reported: passive_raising, passive_expletive
forms request/V { request [base], request [present], requests [third], requested [ed], requesting [ing] }
entry request/V: <transitive>, <mandative>
forms respond/V { respond [base], respond [present], responds [third], responded [ed], responding [ing] }
entry respond/V: <intransitive>
entry respond/V (to)#preposition: <prepositional>
forms reveal/V { reveal [base], reveal [present], reveals [third], revealed [ed], revealing [ing] }
entry reveal/V: <transitive>, <clausal>
entry reveal/V (to)#preposition: <object_pp>
forms ring/V { ring [base], ring [present], rings [third], rang [past], rung [participle], ringing [ing] }
entry ring/V: <intransitive>, <transitive>, <linking>
entry ring/V (back)#particle: <particle>
entry ring/V (up|back)#particle: <particle_object>
forms say/V { say [base], say [present], says [third], said [ed], saying [ing] }
entry say/V: <transitive>, <clausal>, <interrogative>, <reporting>
entry say/V (to)#preposition: <object_pp>
entry say/V (yes|no|hello|goodbye|so|sorry)#particle: <particle>
entry say/V (hello|goodbye|no|yes)#particle (to)#preposition: <particle_pp>
entry say/V (to)#preposition: <pp_clausal>
word said: passive_raising, passive_expletive
entry say/V: compared_clause
forms scold/V { scold [base], scold [present], scolds [third], scolded [ed], scolding [ing] }
entry scold/V: <transitive>
forms scream/V { scream [base], scream [present], screams [third], screamed [ed], screaming [ing] }
entry scream/V: <intransitive>, <transitive>
forms sentence/V { sentence [base], sentence [present], sentences [third], sentenced [ed], sentencing [ing] }
entry sentence/V: <transitive>
entry sentence/V (to)#preposition: <object_pp>
forms shout/V { shout [base], shout [present], shouts [third], shouted [ed], shouting [ing] }
entry shout/V: <intransitive>, <transitive>, <clausal>, <reporting>
entry shout/V (to|at)#preposition: <prepositional>
entry shout/V (to)#preposition: <object_pp>
entry shout/V (out)#particle: <particle>
forms show/V [to_person] {
  show [base], show [present], shows [third], showed [past], shown [participle], showing [ing]
}
entry show/V: <transitive>, <ditransitive>, <clausal>, <object_clausal>, <object_interrogative>, <intransitive>,
  <infinitival>, <interrogative>
entry show/V (to)#preposition: <object_pp>
entry show/V (up|off)#particle: <particle>
entry show/V (around|off|round)#particle: <particle_object>
forms signal/V { signal [base], signal [present], signals [third], signaled [ed], signaling [ing] }
entry signal/V: <intransitive>, <transitive>
forms sing/V [to_person] {
  sing [base], sing [present], sings [third], sang [past], sung [participle], singing [ing]
}
entry sing/V: <intransitive>, <transitive>, <ditransitive>
entry sing/V (to)#preposition: <prepositional>
entry sing/V (to)#preposition: <object_pp>
forms speak/V { speak [base], speak [present], speaks [third], spoke [past], spoken [participle], speaking [ing] }
entry speak/V: <intransitive>, <transitive>
entry speak/V (to|with|about|of)#preposition: <prepositional>
entry speak/V (up)#particle: <particle>
forms specify/V { specify [base], specify [present], specifies [third], specified [ed], specifying [ing] }
entry specify/V: <transitive>, <interrogative>
forms spell/V { spell [base], spell [present], spells [third], spelled [ed], spelling [ing] }
entry spell/V: <intransitive>, <transitive>
forms state/V { state [base], state [present], states [third], stated [ed], stating [ing] }
entry state/V: <transitive>, <clausal>
forms stress/V { stress [base], stress [present], stresses [third], stressed [ed], stressing [ing] }
entry stress/V: <transitive>, <clausal>
forms suggest/V { suggest [base], suggest [present], suggests [third], suggested [ed], suggesting [ing] }
entry suggest/V: <transitive>, <clausal>, <gerund>, <mandative>
entry suggest/V (to)#preposition: <object_pp>
forms summarize/V {
  summarize [base], summarize [present], summarizes [third], summarized [ed], summarizing [ing],
  summarise [base], summarise [present], summarises [third], summarised [ed], summarising [ing]
}
entry summarize/V: <transitive>
forms summon/V { summon [base], summon [present], summons [third], summoned [ed], summoning [ing] }
entry summon/V: <transitive>
forms swear/V { swear [base], swear [present], swears [third], swore [past], sworn [participle], swearing [ing] }
entry swear/V: <intransitive>, <clausal>, <transitive>, <control>
forms talk/V { talk [base], talk [present], talks [third], talked [ed], talking [ing] }
entry talk/V: <intransitive>
entry talk/V (to|about|with|of)#preposition: <prepositional>
forms teach/V [to_person] { teach [base], teach [present], teaches [third], taught [ed], teaching [ing] }
entry teach/V: <intransitive>, <transitive>, <ditransitive>, <object_interrogative>, <object_control>, <gerund>,
  <clausal>, <object_clausal>
entry teach/V (to)#preposition: <object_pp>
forms tease/V { tease [base], tease [present], teases [third], teased [ed], teasing [ing] }
entry tease/V: <transitive>
forms tell/V [no_purpose, to_person] { tell [base], tell [present], tells [third], told [ed], telling [ing] }
entry tell/V: <transitive>, <ditransitive>, <object_clausal>, <object_interrogative>, <object_control>
entry tell/V (about|to)#preposition: <object_pp>
forms text/V { text [base], text [present], texts [third], texted [ed], texting [ing] }
entry text/V: <intransitive>, <transitive>, <ditransitive>
entry text/V (to)#preposition: <object_pp>
forms thank/V { thank [base], thank [present], thanks [third], thanked [ed], thanking [ing] }
entry thank/V: <transitive>
entry thank/V (for)#preposition: <object_pp>
forms threaten/V [no_purpose] {
  threaten [base], threaten [present], threatens [third], threatened [ed], threatening [ing]
}
entry threaten/V: <transitive>, <control>
forms translate/V {
  translate [base], translate [present], translates [third], translated [ed], translating [ing]
}
entry translate/V: <intransitive>, <transitive>
entry translate/V (into)#preposition: <object_pp>
forms underline/V { underline [base], underline [present], underlines [third], underlined [ed], underlining [ing] }
entry underline/V: <transitive>
forms urge/V [no_purpose] { urge [base], urge [present], urges [third], urged [ed], urging [ing] }
entry urge/V: <transitive>, <object_control>
forms utter/V { utter [base], utter [present], utters [third], uttered [ed], uttering [ing] }
entry utter/V: <transitive>
forms verify/V { verify [base], verify [present], verifies [third], verified [ed], verifying [ing] }
entry verify/V: <transitive>, <clausal>
forms voice/V { voice [base], voice [present], voices [third], voiced [ed], voicing [ing] }
entry voice/V: <transitive>
forms vow/V [no_purpose] { vow [base], vow [present], vows [third], vowed [ed], vowing [ing] }
entry vow/V: <clausal>, <control>
forms warn/V [no_purpose] { warn [base], warn [present], warns [third], warned [ed], warning [ing] }
entry warn/V: <transitive>, <object_clausal>, <object_control>, <clausal>
entry warn/V (of)#preposition: <object_pp>
forms welcome/V { welcome [base], welcome [present], welcomes [third], welcomed [ed], welcoming [ing] }
entry welcome/V: <transitive>
entry welcome/V (to)#preposition: <object_pp>
forms whisper/V { whisper [base], whisper [present], whispers [third], whispered [ed], whispering [ing] }
entry whisper/V: <intransitive>, <transitive>, <clausal>, <reporting>
entry whisper/V (to)#preposition: <prepositional>
entry whisper/V (to)#preposition: <object_pp>
forms write/V [to_person] {
  write [base], write [present], writes [third], wrote [past], written [participle], writing [ing]
}
entry write/V: <intransitive>, <transitive>, <ditransitive>, <clausal>, passive_wh_agent
entry write/V (to|with)#preposition: <prepositional>
entry write/V (to|on|in|with)#preposition: <object_pp>
entry write/V (back)#particle: <particle>
entry write/V (down)#particle: <particle_object>
forms yell/V { yell [base], yell [present], yells [third], yelled [ed], yelling [ing] }
entry yell/V: <intransitive>, <transitive>
entry yell/V (to)#preposition: <prepositional>
entry yell/V (to)#preposition: <object_pp>
