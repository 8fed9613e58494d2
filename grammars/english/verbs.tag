// Main verbs. The forms of a verb are written once, and serve all of its entries.
// A literal in parentheses is a further anchor. Weights mark a reading as likely or unlikely; they change no
// count, and only matter to `--prefer weights`.

forms admire/V {
  admire [base], admire [present], admires [third], admired [past_or_participle], admiring [ing]
}
entry admire/V: <transitive>

forms agree/V [no_purpose] {
  agree [base], agree [present], agrees [third], agreed [past_or_participle], agreeing [ing]
}
entry agree/V: <intransitive>, <control>
entry agree/V (with)#preposition: <prepositional>

forms answer/V {
  answer [base], answer [present], answers [third], answered [past_or_participle], answering [ing]
}
entry answer/V: <intransitive>, <transitive>

forms appear/V [no_purpose] {
  appear [base], appear [present], appears [third], appeared [past_or_participle], appearing [ing]
}
entry appear/V: <intransitive>, raising, expletive

forms arrive/V {
  arrive [base], arrive [present], arrives [third], arrived [past_or_participle], arriving [ing]
}
entry arrive/V: <intransitive>

forms ask/V [no_purpose] { ask [base], ask [present], asks [third], asked [past_or_participle], asking [ing] }
entry ask/V: <transitive>, <interrogative>, <object_control>
entry ask/V (for)#preposition: <prepositional>

forms bake/V { bake [base], bake [present], bakes [third], baked [past_or_participle], baking [ing] }
entry bake/V: <transitive>

forms bark/V { bark [base], bark [present], barks [third], barked [past_or_participle], barking [ing] }
entry bark/V: <intransitive>

forms become/V {
  become [base], become [present], becomes [third], became [past], become [participle], becoming [ing]
}
entry become/V: <linking>, <transitive> [head.form=finite|base|ing|perfect]

forms begin/V [no_purpose] {
  begin [base], begin [present], begins [third], began [past], begun [participle], beginning [ing]
}
entry begin/V: <intransitive>, <transitive>, <control>

forms believe/V [no_purpose] {
  believe [base], believe [present], believes [third], believed [past_or_participle], believing [ing]
}
entry believe/V: <transitive>, <clausal>, <infinitival>
entry believe/V (in)#preposition: <prepositional>

forms bite/V { bite [base], bite [present], bites [third], bit [past], bitten [participle], biting [ing] }
entry bite/V: <intransitive>, <transitive>

forms break/V {
  break [base], break [present], breaks [third], broke [past], broken [participle], breaking [ing]
}
entry break/V: <intransitive>, <transitive>
entry break/V (the) (ice): <idiom> @weight(2)

forms bring/V { bring [base], bring [present], brings [third], brought [past_or_participle], bringing [ing] }
entry bring/V: <transitive>, <ditransitive>
entry bring/V (to)#preposition: <object_pp>

forms build/V { build [base], build [present], builds [third], built [past_or_participle], building [ing] }
entry build/V: <transitive>

forms buy/V { buy [base], buy [present], buys [third], bought [past_or_participle], buying [ing] }
entry buy/V: <transitive>, <ditransitive>
entry buy/V (for)#preposition: <object_pp>

forms call/V { call [base], call [present], calls [third], called [past_or_participle], calling [ing] }
entry call/V: <transitive>
entry call/V (up)#particle: <particle_object>

forms carry/V { carry [base], carry [present], carries [third], carried [past_or_participle], carrying [ing] }
entry carry/V: <transitive>

forms catch/V { catch [base], catch [present], catches [third], caught [past_or_participle], catching [ing] }
entry catch/V: <transitive>

forms chase/V { chase [base], chase [present], chases [third], chased [past_or_participle], chasing [ing] }
entry chase/V: <transitive>

forms claim/V [no_purpose] {
  claim [base], claim [present], claims [third], claimed [past_or_participle], claiming [ing]
}
entry claim/V: <clausal>, <control>

forms clean/V { clean [base], clean [present], cleans [third], cleaned [past_or_participle], cleaning [ing] }
entry clean/V: <transitive>

forms climb/V { climb [base], climb [present], climbs [third], climbed [past_or_participle], climbing [ing] }
entry climb/V: <intransitive>, <transitive>

forms close/V { close [base], close [present], closes [third], closed [past_or_participle], closing [ing] }
entry close/V: <intransitive>, <transitive>

forms come/V { come [base], come [present], comes [third], came [past], come [participle], coming [ing] }
entry come/V: <intransitive>
entry come/V (to)#preposition: <prepositional>
entry come/V (back)#particle: <particle>

forms cook/V { cook [base], cook [present], cooks [third], cooked [past_or_participle], cooking [ing] }
entry cook/V: <intransitive>, <transitive>

forms cry/V { cry [base], cry [present], cries [third], cried [past_or_participle], crying [ing] }
entry cry/V: <intransitive>

forms cut/V { cut [base], cuts [third], cut [past_or_participle], cutting [ing] }
entry cut/V: <transitive>

forms dance/V { dance [base], dance [present], dances [third], danced [past_or_participle], dancing [ing] }
entry dance/V: <intransitive>

forms decide/V [no_purpose] {
  decide [base], decide [present], decides [third], decided [past_or_participle], deciding [ing]
}
entry decide/V: <control>, <clausal>

forms die/V { die [base], die [present], dies [third], died [past_or_participle], dying [ing] }
entry die/V: <intransitive>

forms do/V { do [base], do [present], does [third], did [past], done [participle], doing [ing] }
// No imperative, or "do you like Mary" would be an order too.
entry do/V: transitive, transitive_vp, transitive_wh_object, transitive_wh_infinitive,
  transitive_relative_object

forms draw/V { draw [base], draw [present], draws [third], drew [past], drawn [participle], drawing [ing] }
entry draw/V: <intransitive>, <transitive>

forms dream/V { dream [base], dream [present], dreams [third], dreamed [past_or_participle], dreaming [ing] }
entry dream/V: <intransitive>
entry dream/V (about|of)#preposition: <prepositional>

forms drink/V {
  drink [base], drink [present], drinks [third], drank [past], drunk [participle], drinking [ing]
}
entry drink/V: <intransitive>, <transitive>

forms drive/V {
  drive [base], drive [present], drives [third], drove [past], driven [participle], driving [ing]
}
entry drive/V: <intransitive>, <transitive>
entry drive/V (to)#preposition: <prepositional>

forms eat/V { eat [base], eat [present], eats [third], ate [past], eaten [participle], eating [ing] }
entry eat/V: <intransitive>, <transitive>

forms enjoy/V { enjoy [base], enjoy [present], enjoys [third], enjoyed [past_or_participle], enjoying [ing] }
entry enjoy/V: <transitive>, <gerund>

forms expect/V [no_purpose] {
  expect [base], expect [present], expects [third], expected [past_or_participle], expecting [ing]
}
entry expect/V: <transitive>, <clausal>, <control>, <infinitival>

forms fall/V { fall [base], fall [present], falls [third], fell [past], fallen [participle], falling [ing] }
entry fall/V: <intransitive>
entry fall/V (down)#particle: <particle>

forms feed/V { feed [base], feed [present], feeds [third], fed [past_or_participle], feeding [ing] }
entry feed/V: <transitive>

forms feel/V { feel [base], feel [present], feels [third], felt [past_or_participle], feeling [ing] }
entry feel/V: <transitive>, <linking>

forms find/V { find [base], find [present], finds [third], found [past_or_participle], finding [ing] }
entry find/V: <transitive>

forms finish/V {
  finish [base], finish [present], finishes [third], finished [past_or_participle], finishing [ing]
}
entry finish/V: <intransitive>, <transitive>, <gerund>

forms fly/V { fly [base], fly [present], flies [third], flew [past], flown [participle], flying [ing] }
entry fly/V: <intransitive>, <transitive>
entry fly/V (to)#preposition: <prepositional>

forms follow/V {
  follow [base], follow [present], follows [third], followed [past_or_participle], following [ing]
}
entry follow/V: <transitive>

forms forget/V [no_purpose] {
  forget [base], forget [present], forgets [third], forgot [past], forgotten [participle], forgetting [ing]
}
entry forget/V: <transitive>, <clausal>, <control>

forms get/V { get [base], get [present], gets [third], got [past_or_participle], getting [ing] }
entry get/V: <transitive>, <linking>
entry get/V (up)#particle: <particle>

forms give/V { give [base], give [present], gives [third], gave [past], given [participle], giving [ing] }
entry give/V: <transitive>, <ditransitive>
entry give/V (to)#preposition: <object_pp>
entry give/V (up)#particle: <particle>
entry give/V (up|away|back)#particle: <particle_object>

forms go/V { go [base], go [present], goes [third], went [past], gone [participle], going [ing] }
entry go/V: <intransitive>
entry go/V: raising [ing]
entry go/V (to)#preposition: <prepositional>
entry go/V (out|away|back)#particle: <particle>

forms grow/V { grow [base], grow [present], grows [third], grew [past], grown [participle], growing [ing] }
entry grow/V: <intransitive>, <transitive>

forms hate/V [no_purpose] {
  hate [base], hate [present], hates [third], hated [past_or_participle], hating [ing]
}
entry hate/V: <transitive>, <control>, <gerund>

forms have/V [no_purpose] { have [base], have [present], has [third], had [past_or_participle], having [ing] }
entry have/V: <transitive>, raising

forms hear/V { hear [base], hear [present], hears [third], heard [past_or_participle], hearing [ing] }
entry hear/V: <transitive>, <clausal>, <small_clause>

forms help/V { help [base], help [present], helps [third], helped [past_or_participle], helping [ing] }
entry help/V: <intransitive>, <transitive>, <small_clause>

forms hit/V { hit [base], hits [third], hit [past_or_participle], hitting [ing] }
entry hit/V: <transitive>

forms hold/V { hold [base], hold [present], holds [third], held [past_or_participle], holding [ing] }
entry hold/V: <transitive>

forms hope/V [no_purpose] {
  hope [base], hope [present], hopes [third], hoped [past_or_participle], hoping [ing]
}
entry hope/V: <clausal>, <control>

forms hug/V { hug [base], hug [present], hugs [third], hugged [past_or_participle], hugging [ing] }
entry hug/V: <transitive>

forms jump/V { jump [base], jump [present], jumps [third], jumped [past_or_participle], jumping [ing] }
entry jump/V: <intransitive>

forms keep/V { keep [base], keep [present], keeps [third], kept [past_or_participle], keeping [ing] }
entry keep/V: <transitive>, <gerund>

forms kick/V { kick [base], kick [present], kicks [third], kicked [past_or_participle], kicking [ing] }
entry kick/V: <transitive>
entry kick/V (the) (bucket): <idiom> @weight(2)

forms kill/V { kill [base], kill [present], kills [third], killed [past_or_participle], killing [ing] }
entry kill/V: <transitive>

forms kiss/V { kiss [base], kiss [present], kisses [third], kissed [past_or_participle], kissing [ing] }
entry kiss/V: <transitive>

forms know/V { know [base], know [present], knows [third], knew [past], known [participle], knowing [ing] }
entry know/V: <intransitive>, <transitive>, <clausal>, <interrogative>

forms laugh/V { laugh [base], laugh [present], laughs [third], laughed [past_or_participle], laughing [ing] }
entry laugh/V: <intransitive>

forms learn/V [no_purpose] {
  learn [base], learn [present], learns [third], learned [past_or_participle], learning [ing]
}
entry learn/V: <transitive>, <clausal>, <control>

forms leave/V { leave [base], leave [present], leaves [third], left [past_or_participle], leaving [ing] }
entry leave/V: <intransitive>, <transitive>

forms let/V { let [base], lets [third], let [past_or_participle], letting [ing] }
entry let/V: <small_clause>

forms like/V [no_purpose] {
  like [base], like [present], likes [third], liked [past_or_participle], liking [ing]
}
entry like/V: <transitive>, <control>, <gerund>

forms listen/V {
  listen [base], listen [present], listens [third], listened [past_or_participle], listening [ing]
}
entry listen/V: <intransitive>
entry listen/V (to)#preposition: <prepositional>

forms live/V { live [base], live [present], lives [third], lived [past_or_participle], living [ing] }
entry live/V: <intransitive>

forms look/V { look [base], look [present], looks [third], looked [past_or_participle], looking [ing] }
entry look/V: <linking>
entry look/V (at|for|after)#preposition: <prepositional>
entry look/V (up)#particle: <particle_object>

forms lose/V { lose [base], lose [present], loses [third], lost [past_or_participle], losing [ing] }
entry lose/V: <intransitive>, <transitive>

forms love/V [no_purpose] {
  love [base], love [present], loves [third], loved [past_or_participle], loving [ing]
}
entry love/V: <transitive>, <control>, <gerund>

forms make/V { make [base], make [present], makes [third], made [past_or_participle], making [ing] }
entry make/V: <transitive>, <small_clause>

forms marry/V { marry [base], marry [present], marries [third], married [past_or_participle], marrying [ing] }
entry marry/V: <transitive>

forms meet/V { meet [base], meet [present], meets [third], met [past_or_participle], meeting [ing] }
entry meet/V: <intransitive>, <transitive>

forms move/V { move [base], move [present], moves [third], moved [past_or_participle], moving [ing] }
entry move/V: <intransitive>, <transitive>

forms need/V [no_purpose] {
  need [base], need [present], needs [third], needed [past_or_participle], needing [ing]
}
entry need/V: <transitive>, <control>

forms open/V { open [base], open [present], opens [third], opened [past_or_participle], opening [ing] }
entry open/V: <intransitive>, <transitive>

forms own/V { own [base], own [present], owns [third], owned [past_or_participle], owning [ing] }
entry own/V: <transitive>

forms paint/V { paint [base], paint [present], paints [third], painted [past_or_participle], painting [ing] }
entry paint/V: <intransitive>, <transitive>

forms parse/V { parse [base], parse [present], parses [third], parsed [past_or_participle], parsing [ing] }
entry parse/V: <intransitive>, <transitive>

forms pay/V { pay [base], pay [present], pays [third], paid [past_or_participle], paying [ing] }
entry pay/V: <intransitive>, <transitive>

forms persuade/V [no_purpose] {
  persuade [base], persuade [present], persuades [third], persuaded [past_or_participle], persuading [ing]
}
entry persuade/V: <object_control>

forms pick/V { pick [base], pick [present], picks [third], picked [past_or_participle], picking [ing] }
entry pick/V: <transitive>
entry pick/V (up)#particle: <particle_object>

forms play/V { play [base], play [present], plays [third], played [past_or_participle], playing [ing] }
entry play/V: <intransitive>, <transitive>

forms please/V {
  please [base], please [present], pleases [third], pleased [past_or_participle], pleasing [ing]
}
entry please/V: <transitive>

forms prefer/V {
  prefer [base], prefer [present], prefers [third], preferred [past_or_participle], preferring [ing]
}
entry prefer/V: <transitive>, <control>, <infinitival>

forms promise/V [no_purpose] {
  promise [base], promise [present], promises [third], promised [past_or_participle], promising [ing]
}
entry promise/V: <control>, <clausal>

forms pull/V { pull [base], pull [present], pulls [third], pulled [past_or_participle], pulling [ing] }
entry pull/V: <transitive>

forms push/V { push [base], push [present], pushes [third], pushed [past_or_participle], pushing [ing] }
entry push/V: <transitive>

forms put/V { put [base], puts [third], put [past_or_participle], putting [ing] }
entry put/V (on|in|under|into)#preposition: <object_pp>
entry put/V (down|away)#particle: <particle_object>

forms rain/V { rain [base], rain [present], rains [third], rained [past_or_participle], raining [ing] }
entry rain/V: <intransitive>

forms read/V { read [base], reads [third], read [past_or_participle], reading [ing] }
entry read/V: <intransitive>, <transitive>

forms remember/V [no_purpose] {
  remember [base], remember [present], remembers [third], remembered [past_or_participle], remembering [ing]
}
entry remember/V: <transitive>, <clausal>, <control>, <interrogative>

forms ride/V { ride [base], ride [present], rides [third], rode [past], ridden [participle], riding [ing] }
entry ride/V: <transitive>

forms rise/V { rise [base], rise [present], rises [third], rose [past], risen [participle], rising [ing] }
entry rise/V: <intransitive>

forms run/V { run [base], run [present], runs [third], ran [past], run [participle], running [ing] }
entry run/V: <intransitive>
entry run/V (to)#preposition: <prepositional>
entry run/V (away)#particle: <particle>

forms say/V { say [base], say [present], says [third], said [past_or_participle], saying [ing] }
entry say/V: <transitive>, <clausal>
entry say/V (to)#preposition: <pp_clausal>
entry say/V (to)#preposition: <object_pp>

forms see/V { see [base], see [present], sees [third], saw [past], seen [participle], seeing [ing] }
entry see/V: <transitive>, <clausal>, <small_clause>

forms seem/V [no_purpose] {
  seem [base], seem [present], seems [third], seemed [past_or_participle], seeming [ing]
}
entry seem/V: <linking>, raising, expletive

forms sell/V { sell [base], sell [present], sells [third], sold [past_or_participle], selling [ing] }
entry sell/V: <transitive>, <ditransitive>
entry sell/V (to)#preposition: <object_pp>

forms send/V { send [base], send [present], sends [third], sent [past_or_participle], sending [ing] }
entry send/V: <transitive>, <ditransitive>
entry send/V (to)#preposition: <object_pp>

forms shine/V { shine [base], shine [present], shines [third], shone [past_or_participle], shining [ing] }
entry shine/V: <intransitive>

forms shoot/V { shoot [base], shoot [present], shoots [third], shot [past_or_participle], shooting [ing] }
entry shoot/V: <transitive>

forms show/V { show [base], show [present], shows [third], showed [past], shown [participle], showing [ing] }
entry show/V: <transitive>, <ditransitive>
entry show/V (to)#preposition: <object_pp>

forms sing/V { sing [base], sing [present], sings [third], sang [past], sung [participle], singing [ing] }
entry sing/V: <intransitive>, <transitive>

forms sit/V { sit [base], sit [present], sits [third], sat [past_or_participle], sitting [ing] }
entry sit/V: <intransitive>
entry sit/V (down)#particle: <particle>

forms sleep/V { sleep [base], sleep [present], sleeps [third], slept [past_or_participle], sleeping [ing] }
entry sleep/V: <intransitive>

forms smile/V { smile [base], smile [present], smiles [third], smiled [past_or_participle], smiling [ing] }
entry smile/V: <intransitive>

forms snore/V { snore [base], snore [present], snores [third], snored [past_or_participle], snoring [ing] }
entry snore/V: <intransitive>

forms speak/V {
  speak [base], speak [present], speaks [third], spoke [past], spoken [participle], speaking [ing]
}
entry speak/V: <intransitive>, <transitive>
entry speak/V (to)#preposition: <prepositional>

forms spill/V { spill [base], spill [present], spills [third], spilled [past_or_participle], spilling [ing] }
entry spill/V: <transitive>
entry spill/V (the) (beans): <idiom> @weight(2)

forms stand/V { stand [base], stand [present], stands [third], stood [past_or_participle], standing [ing] }
entry stand/V: <intransitive>
entry stand/V (up)#particle: <particle>

forms start/V [no_purpose] {
  start [base], start [present], starts [third], started [past_or_participle], starting [ing]
}
entry start/V: <intransitive>, <transitive>, <control>, <gerund>

forms stay/V { stay [base], stay [present], stays [third], stayed [past_or_participle], staying [ing] }
entry stay/V: <intransitive>, <linking>

forms steal/V {
  steal [base], steal [present], steals [third], stole [past], stolen [participle], stealing [ing]
}
entry steal/V: <transitive>

forms stop/V { stop [base], stop [present], stops [third], stopped [past_or_participle], stopping [ing] }
entry stop/V: <intransitive>, <transitive>, <gerund>

forms study/V { study [base], study [present], studies [third], studied [past_or_participle], studying [ing] }
entry study/V: <intransitive>, <transitive>

forms surprise/V {
  surprise [base], surprise [present], surprises [third], surprised [past_or_participle], surprising [ing]
}
entry surprise/V: <transitive>

forms suspect/V {
  suspect [base], suspect [present], suspects [third], suspected [past_or_participle], suspecting [ing]
}
entry suspect/V: <transitive>, <clausal>
entry suspect/V (of)#preposition: <object_pp>

forms swim/V { swim [base], swim [present], swims [third], swam [past], swum [participle], swimming [ing] }
entry swim/V: <intransitive>

forms take/V { take [base], take [present], takes [third], took [past], taken [participle], taking [ing] }
entry take/V: <transitive>
entry take/V (to)#preposition: <object_pp>
entry take/V (off|out|away)#particle: <particle_object>

forms talk/V { talk [base], talk [present], talks [third], talked [past_or_participle], talking [ing] }
entry talk/V: <intransitive>
entry talk/V (to|about)#preposition: <prepositional>

forms teach/V { teach [base], teach [present], teaches [third], taught [past_or_participle], teaching [ing] }
entry teach/V: <intransitive>, <transitive>, <ditransitive>

forms tell/V [no_purpose] {
  tell [base], tell [present], tells [third], told [past_or_participle], telling [ing]
}
entry tell/V: <transitive>, <ditransitive>, <object_clausal>, <object_control>

forms tend/V [no_purpose] {
  tend [base], tend [present], tends [third], tended [past_or_participle], tending [ing]
}
entry tend/V: raising

forms thank/V { thank [base], thank [present], thanks [third], thanked [past_or_participle], thanking [ing] }
entry thank/V: <transitive>

forms think/V { think [base], think [present], thinks [third], thought [past_or_participle], thinking [ing] }
entry think/V: <intransitive>, <clausal>
entry think/V (about|of)#preposition: <prepositional>

forms throw/V {
  throw [base], throw [present], throws [third], threw [past], thrown [participle], throwing [ing]
}
entry throw/V: <transitive>
entry throw/V (to)#preposition: <object_pp>
entry throw/V (away|out)#particle: <particle_object>

forms time/V { time [base], time [present], times [third], timed [past_or_participle], timing [ing] }
entry time/V: <transitive> @weight(-3)

forms travel/V {
  travel [base], travel [present], travels [third], traveled [past_or_participle], traveling [ing]
}
entry travel/V: <intransitive>
entry travel/V (to)#preposition: <prepositional>

forms try/V [no_purpose] {
  try [base], try [present], tries [third], tried [past_or_participle], trying [ing]
}
entry try/V: <transitive>, <control>

forms turn/V { turn [base], turn [present], turns [third], turned [past_or_participle], turning [ing] }
entry turn/V: <intransitive>
entry turn/V (on|off)#particle: <particle_object>

forms understand/V {
  understand [base], understand [present], understands [third], understood [past_or_participle],
  understanding [ing]
}
entry understand/V: <intransitive>, <transitive>, <clausal>

forms use/V { use [base], use [present], uses [third], used [past_or_participle], using [ing] }
entry use/V: <transitive>

forms visit/V { visit [base], visit [present], visits [third], visited [past_or_participle], visiting [ing] }
entry visit/V: <transitive>

forms wait/V { wait [base], wait [present], waits [third], waited [past_or_participle], waiting [ing] }
entry wait/V: <intransitive>
entry wait/V (for)#preposition: <prepositional>

forms wake/V { wake [base], wake [present], wakes [third], woke [past], woken [participle], waking [ing] }
entry wake/V (up)#particle: <particle>
entry wake/V (up)#particle: <particle_object>

forms walk/V { walk [base], walk [present], walks [third], walked [past_or_participle], walking [ing] }
entry walk/V: <intransitive>, <transitive>
entry walk/V (to)#preposition: <prepositional>

forms want/V [no_purpose] {
  want [base], want [present], wants [third], wanted [past_or_participle], wanting [ing]
}
entry want/V: <transitive>, <control>, <infinitival>

forms wash/V { wash [base], wash [present], washes [third], washed [past_or_participle], washing [ing] }
entry wash/V: <transitive>

forms watch/V { watch [base], watch [present], watches [third], watched [past_or_participle], watching [ing] }
entry watch/V: <transitive>, <small_clause>

forms wear/V { wear [base], wear [present], wears [third], wore [past], worn [participle], wearing [ing] }
entry wear/V: <transitive>

forms win/V { win [base], win [present], wins [third], won [past_or_participle], winning [ing] }
entry win/V: <intransitive>, <transitive>

forms wonder/V {
  wonder [base], wonder [present], wonders [third], wondered [past_or_participle], wondering [ing]
}
entry wonder/V: <interrogative>

forms work/V { work [base], work [present], works [third], worked [past_or_participle], working [ing] }
entry work/V: <intransitive>

forms write/V {
  write [base], write [present], writes [third], wrote [past], written [participle], writing [ing]
}
entry write/V: <intransitive>, <transitive>, <ditransitive>
entry write/V (to)#preposition: <object_pp>
