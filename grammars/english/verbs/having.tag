// Verbs of having, giving and business.

forms abandon/V { abandon [base], abandon [present], abandons [third], abandoned [ed], abandoning [ing] }
entry abandon/V: <transitive>
forms abolish/V { abolish [base], abolish [present], abolishes [third], abolished [ed], abolishing [ing] }
entry abolish/V: <transitive>
forms accept/V { accept [base], accept [present], accepts [third], accepted [ed], accepting [ing] }
entry accept/V: <transitive>, <clausal>, <intransitive>
forms access/V { access [base], access [present], accesses [third], accessed [ed], accessing [ing] }
entry access/V: <transitive>
forms accomplish/V {
  accomplish [base], accomplish [present], accomplishes [third], accomplished [ed], accomplishing [ing]
}
entry accomplish/V: <transitive>
forms achieve/V { achieve [base], achieve [present], achieves [third], achieved [ed], achieving [ing] }
entry achieve/V: <transitive>
forms acquire/V { acquire [base], acquire [present], acquires [third], acquired [ed], acquiring [ing] }
entry acquire/V: <transitive>
forms advertise/V {
  advertise [base], advertise [present], advertises [third], advertised [ed], advertising [ing]
}
entry advertise/V: <intransitive>, <transitive>
forms afford/V [no_purpose] { afford [base], afford [present], affords [third], afforded [ed], affording [ing] }
entry afford/V: <transitive>, <control>
forms apply/V { apply [base], apply [present], applies [third], applied [ed], applying [ing] }
entry apply/V: <intransitive>, <transitive>, <control>
entry apply/V (for|to)#preposition: <prepositional>
entry apply/V (to)#preposition: <object_pp>
forms appoint/V { appoint [base], appoint [present], appoints [third], appointed [ed], appointing [ing] }
entry appoint/V: <transitive>, <object_noun>, <object_control>
entry appoint/V
  (president|king|queen|captain|chairman|leader|mayor|manager|director|governor|secretary|champion)#role:
  <object_role>
forms approve/V { approve [base], approve [present], approves [third], approved [ed], approving [ing] }
entry approve/V: <transitive>, <intransitive>
entry approve/V (of)#preposition: <prepositional>
forms assign/V [to_person] { assign [base], assign [present], assigns [third], assigned [ed], assigning [ing] }
entry assign/V: <transitive>, <ditransitive>
entry assign/V (to)#preposition: <object_pp>
forms assist/V { assist [base], assist [present], assists [third], assisted [ed], assisting [ing] }
entry assist/V: <transitive>
forms attend/V { attend [base], attend [present], attends [third], attended [ed], attending [ing] }
entry attend/V: <intransitive>, <transitive>
forms award/V [to_person] { award [base], award [present], awards [third], awarded [ed], awarding [ing] }
entry award/V: <transitive>, <ditransitive>
entry award/V (to)#preposition: <object_pp>
forms ban/V { ban [base], ban [present], bans [third], banned [ed], banning [ing] }
entry ban/V: <transitive>, <gerund>
forms bargain/V { bargain [base], bargain [present], bargains [third], bargained [ed], bargaining [ing] }
entry bargain/V: <intransitive>
forms belong/V { belong [base], belong [present], belongs [third], belonged [ed], belonging [ing] }
entry belong/V: <intransitive>
entry belong/V (to)#preposition: <prepositional>
forms benefit/V { benefit [base], benefit [present], benefits [third], benefited [ed], benefiting [ing] }
entry benefit/V: <intransitive>, <transitive>
entry benefit/V (from)#preposition: <prepositional>
forms book/V [to_person] { book [base], book [present], books [third], booked [ed], booking [ing] }
entry book/V: <transitive>, <ditransitive>
forms borrow/V { borrow [base], borrow [present], borrows [third], borrowed [ed], borrowing [ing] }
entry borrow/V: <transitive>
entry borrow/V (from)#preposition: <object_pp>
forms bring/V [to_person] { bring [base], bring [present], brings [third], brought [ed], bringing [ing] }
entry bring/V: <transitive>, <ditransitive>, <object_place>
entry bring/V (to|with)#preposition: <object_pp>
entry bring/V (back|up|home|in|out|away|off|down|over)#particle: <particle_object>
forms budget/V { budget [base], budget [present], budgets [third], budgeted [ed], budgeting [ing] }
entry budget/V: <intransitive>
forms buy/V [to_person] { buy [base], buy [present], buys [third], bought [ed], buying [ing] }
entry buy/V: <transitive>, <ditransitive>, <object_adjective>, <interrogative>
entry buy/V (for|with|in|from)#preposition: <object_pp>
entry buy/V (back)#particle: <particle_object>
forms cancel/V {
  cancel [base], cancel [present], cancels [third], canceled [ed], canceling [ing], cancelled [ed]
}
entry cancel/V: <transitive>, <intransitive>
forms cash/V { cash [base], cash [present], cashes [third], cashed [ed], cashing [ing] }
entry cash/V: <transitive>
forms conduct/V { conduct [base], conduct [present], conducts [third], conducted [ed], conducting [ing] }
entry conduct/V: <transitive>
forms consume/V { consume [base], consume [present], consumes [third], consumed [ed], consuming [ing] }
entry consume/V: <transitive>
forms contain/V { contain [base], contain [present], contains [third], contained [ed], containing [ing] }
entry contain/V: <transitive>
forms contribute/V {
  contribute [base], contribute [present], contributes [third], contributed [ed], contributing [ing]
}
entry contribute/V: <intransitive>, <transitive>
entry contribute/V (to)#preposition: <prepositional>
entry contribute/V (to)#preposition: <object_pp>
forms cost/V [to_person] { cost [base], costs [third], cost [ed], costing [ing] }
entry cost/V: <transitive>, <ditransitive>
forms credit/V { credit [base], credit [present], credits [third], credited [ed], crediting [ing] }
entry credit/V: <transitive>
forms dedicate/V { dedicate [base], dedicate [present], dedicates [third], dedicated [ed], dedicating [ing] }
entry dedicate/V: <transitive>
entry dedicate/V (to)#preposition: <object_pp>
forms deliver/V { deliver [base], deliver [present], delivers [third], delivered [ed], delivering [ing] }
entry deliver/V: <intransitive>, <transitive>
entry deliver/V (to)#preposition: <object_pp>
forms deposit/V { deposit [base], deposit [present], deposits [third], deposited [ed], depositing [ing] }
entry deposit/V: <transitive>
forms deserve/V [no_purpose] {
  deserve [base], deserve [present], deserves [third], deserved [ed], deserving [ing]
}
entry deserve/V: <transitive>, <control>
forms devote/V { devote [base], devote [present], devotes [third], devoted [ed], devoting [ing] }
entry devote/V: <transitive>
entry devote/V (to)#preposition: <object_pp>
forms dismiss/V { dismiss [base], dismiss [present], dismisses [third], dismissed [ed], dismissing [ing] }
entry dismiss/V: <transitive>
forms distribute/V {
  distribute [base], distribute [present], distributes [third], distributed [ed], distributing [ing]
}
entry distribute/V: <transitive>
entry distribute/V (to)#preposition: <object_pp>
forms donate/V { donate [base], donate [present], donates [third], donated [ed], donating [ing] }
entry donate/V: <transitive>
entry donate/V (to)#preposition: <object_pp>
forms earn/V { earn [base], earn [present], earns [third], earned [ed], earning [ing] }
entry earn/V: <transitive>, <intransitive>
forms employ/V { employ [base], employ [present], employs [third], employed [ed], employing [ing] }
entry employ/V: <transitive>
forms establish/V {
  establish [base], establish [present], establishes [third], established [ed], establishing [ing]
}
entry establish/V: <transitive>
forms exchange/V { exchange [base], exchange [present], exchanges [third], exchanged [ed], exchanging [ing] }
entry exchange/V: <transitive>
entry exchange/V (for)#preposition: <object_pp>
forms export/V { export [base], export [present], exports [third], exported [ed], exporting [ing] }
entry export/V: <transitive>
entry export/V (to)#preposition: <object_pp>
forms feed/V [to_person] { feed [base], feed [present], feeds [third], fed [ed], feeding [ing] }
entry feed/V: <transitive>, <ditransitive>, <intransitive>
entry feed/V (with|to)#preposition: <object_pp>
forms file/V { file [base], file [present], files [third], filed [ed], filing [ing] }
entry file/V: <transitive>, <intransitive>
forms finance/V { finance [base], finance [present], finances [third], financed [ed], financing [ing] }
entry finance/V: <transitive>
forms find/V { find [base], find [present], finds [third], found [ed], finding [ing] }
entry find/V: <transitive>, <clausal>, <perception>, <object_adjective>, <ditransitive>, <causative>, <infinitival>,
  <object_noun>, <interrogative>, perception_passive
entry find/V (in|on|under)#preposition: <object_pp>
entry find/V (out)#particle: <particle>
entry find/V (out)#particle: <particle_object>
entry find/V (out)#particle: <particle_clausal>
forms fine/V [to_person] { fine [base], fine [present], fines [third], fined [ed], fining [ing] }
entry fine/V: <transitive>, <ditransitive>
forms fire/V { fire [base], fire [present], fires [third], fired [ed], firing [ing] }
entry fire/V: <transitive>, <intransitive>
forms forward/V { forward [base], forward [present], forwards [third], forwarded [ed], forwarding [ing] }
entry forward/V: <transitive>, <ditransitive>
entry forward/V (to)#preposition: <object_pp>
forms fund/V { fund [base], fund [present], funds [third], funded [ed], funding [ing] }
entry fund/V: <transitive>
forms gain/V { gain [base], gain [present], gains [third], gained [ed], gaining [ing] }
entry gain/V: <transitive>
forms get/V [to_person] { get [base], get [present], gets [third], got [ed], getting [ing], gotten [participle] }
entry get/V: <transitive>, <ditransitive>, <linking>, <control>, <object_control>, <object_adjective>, <causative>,
  <interrogative>
entry get/V (to|into|on|off)#preposition: <prepositional>
entry get/V (from|for)#preposition: <object_pp>
entry get/V (up|through|home|back|out|in|off|on|away|here|there|together|along|down|over|by|around)#particle: <particle>
entry get/V (back|off|down|out|on|in)#particle: <particle_object>
entry get/V (along|on)#particle (with)#preposition: <particle_pp>
entry get/V (out|rid)#particle (of)#preposition: <particle_pp>
entry get/V (back)#particle (to)#preposition: <particle_pp>
entry get/V: passive_auxiliary
forms give/V { give [base], give [present], gives [third], gave [past], given [participle], giving [ing] }
entry give/V: <transitive>, <ditransitive>, <object_interrogative>
entry give/V (to)#preposition: <object_pp>
entry give/V (up|in)#particle: <particle>
entry give/V (up|away|back|out)#particle: <particle_object>
entry give/V (up)#particle: <particle_gerund>
forms govern/V { govern [base], govern [present], governs [third], governed [ed], governing [ing] }
entry govern/V: <transitive>
forms grade/V { grade [base], grade [present], grades [third], graded [ed], grading [ing] }
entry grade/V: <transitive>
forms grant/V [to_person] { grant [base], grant [present], grants [third], granted [ed], granting [ing] }
entry grant/V: <transitive>, <ditransitive>, <clausal>
forms guarantee/V {
  guarantee [base], guarantee [present], guarantees [third], guaranteed [ed], guaranteeing [ing]
}
entry guarantee/V: <transitive>, <clausal>, <ditransitive>
forms hand/V [to_person] { hand [base], hand [present], hands [third], handed [ed], handing [ing] }
entry hand/V: <ditransitive>, <transitive>
entry hand/V (to)#preposition: <object_pp>
entry hand/V (in|out|over|away|back|off|up|down)#particle: <particle_object>
forms have/V [no_purpose] { have [base], have [present], has [third], had [ed], having [ing] }
entry have/V: <transitive>, <causative>, raising, <small_clause>
entry have/V (to)#particle: <particle>
forms hire/V { hire [base], hire [present], hires [third], hired [ed], hiring [ing] }
entry hire/V: <transitive>, <intransitive>, <object_control>
forms host/V { host [base], host [present], hosts [third], hosted [ed], hosting [ing] }
entry host/V: <transitive>
forms implement/V {
  implement [base], implement [present], implements [third], implemented [ed], implementing [ing]
}
entry implement/V: <transitive>
forms import/V { import [base], import [present], imports [third], imported [ed], importing [ing] }
entry import/V: <transitive>
forms impose/V { impose [base], impose [present], imposes [third], imposed [ed], imposing [ing] }
entry impose/V: <transitive>
forms include/V { include [base], include [present], includes [third], included [ed], including [ing] }
entry include/V: <transitive>, <gerund>
forms inherit/V { inherit [base], inherit [present], inherits [third], inherited [ed], inheriting [ing] }
entry inherit/V: <transitive>
forms invest/V { invest [base], invest [present], invests [third], invested [ed], investing [ing] }
entry invest/V: <intransitive>, <transitive>
forms issue/V { issue [base], issue [present], issues [third], issued [ed], issuing [ing] }
entry issue/V: <transitive>
forms lack/V { lack [base], lack [present], lacks [third], lacked [ed], lacking [ing] }
entry lack/V: <transitive>
forms launch/V { launch [base], launch [present], launches [third], launched [ed], launching [ing] }
entry launch/V: <transitive>
forms lend/V [to_person] { lend [base], lend [present], lends [third], lent [ed], lending [ing] }
entry lend/V: <transitive>, <ditransitive>
entry lend/V (to)#preposition: <object_pp>
forms loan/V [to_person] { loan [base], loan [present], loans [third], loaned [ed], loaning [ing] }
entry loan/V: <transitive>, <ditransitive>
entry loan/V (to)#preposition: <object_pp>
forms lose/V { lose [base], lose [present], loses [third], lost [ed], losing [ing] }
entry lose/V: <intransitive>, <transitive>
entry lose/V (to|in|on)#preposition: <object_pp>
entry lose/V (to)#preposition: <prepositional>
forms lower/V { lower [base], lower [present], lowers [third], lowered [ed], lowering [ing] }
entry lower/V: <transitive>
entry lower/V (to)#preposition: <object_pp>
forms mail/V [to_person] { mail [base], mail [present], mails [third], mailed [ed], mailing [ing] }
entry mail/V: <transitive>, <ditransitive>
entry mail/V (to)#preposition: <object_pp>
forms maintain/V { maintain [base], maintain [present], maintains [third], maintained [ed], maintaining [ing] }
entry maintain/V: <transitive>
forms manage/V [no_purpose] { manage [base], manage [present], manages [third], managed [ed], managing [ing] }
entry manage/V: <intransitive>, <transitive>, <control>
forms merge/V { merge [base], merge [present], merges [third], merged [ed], merging [ing] }
entry merge/V: <intransitive>, <transitive>
forms need/V { need [base], need [present], needs [third], needed [ed], needing [ing] }
entry need/V: <transitive>, <control>, <gerund>, <causative>
entry need/V (to)#particle: <particle>
entry need/V: <infinitival> where { #subject.top = [animate] }
forms negotiate/V {
  negotiate [base], negotiate [present], negotiates [third], negotiated [ed], negotiating [ing]
}
entry negotiate/V: <intransitive>, <transitive>
forms obtain/V { obtain [base], obtain [present], obtains [third], obtained [ed], obtaining [ing] }
entry obtain/V: <transitive>
forms offer/V [no_purpose, to_person] {
  offer [base], offer [present], offers [third], offered [ed], offering [ing]
}
entry offer/V: <transitive>, <ditransitive>, <control>
entry offer/V (to)#preposition: <object_pp>
forms order/V { order [base], order [present], orders [third], ordered [ed], ordering [ing] }
entry order/V: <intransitive>, <transitive>, <object_control>, <ditransitive>
forms organize/V {
  organize [base], organize [present], organizes [third], organized [ed], organizing [ing],
  organise [base], organise [present], organises [third], organised [ed], organising [ing]
}
entry organize/V: <transitive>, <intransitive>
forms owe/V [to_person] { owe [base], owe [present], owes [third], owed [ed], owing [ing] }
entry owe/V: <transitive>, <ditransitive>
entry owe/V (to)#preposition: <object_pp>
forms own/V { own [base], own [present], owns [third], owned [ed], owning [ing] }
entry own/V: <transitive>
forms pay/V [to_person] { pay [base], pay [present], pays [third], paid [ed], paying [ing] }
entry pay/V: <intransitive>, <transitive>, <ditransitive>, <object_control>
entry pay/V (for)#preposition: <prepositional>
entry pay/V (to|for)#preposition: <object_pp>
entry pay/V (back|off)#particle: <particle_object>
entry pay/V (attention)#particle (to)#preposition: <particle_pp>
forms possess/V { possess [base], possess [present], possesses [third], possessed [ed], possessing [ing] }
entry possess/V: <transitive>
forms post/V { post [base], post [present], posts [third], posted [ed], posting [ing] }
entry post/V: <transitive>
entry post/V (to)#preposition: <object_pp>
forms prescribe/V { prescribe [base], prescribe [present], prescribes [third], prescribed [ed], prescribing [ing] }
entry prescribe/V: <transitive>
forms price/V { price [base], price [present], prices [third], priced [ed], pricing [ing] }
entry price/V: <transitive>
forms profit/V { profit [base], profit [present], profits [third], profited [ed], profiting [ing] }
entry profit/V: <intransitive>
entry profit/V (from)#preposition: <prepositional>
forms promote/V { promote [base], promote [present], promotes [third], promoted [ed], promoting [ing] }
entry promote/V: <transitive>
entry promote/V (to)#preposition: <object_pp>
forms provide/V { provide [base], provide [present], provides [third], provided [ed], providing [ing] }
entry provide/V: <transitive>
entry provide/V (to|with|for)#preposition: <object_pp>
forms publish/V { publish [base], publish [present], publishes [third], published [ed], publishing [ing] }
entry publish/V: <transitive>, <intransitive>
forms purchase/V { purchase [base], purchase [present], purchases [third], purchased [ed], purchasing [ing] }
entry purchase/V: <transitive>
forms pursue/V { pursue [base], pursue [present], pursues [third], pursued [ed], pursuing [ing] }
entry pursue/V: <transitive>
forms rate/V { rate [base], rate [present], rates [third], rated [ed], rating [ing] }
entry rate/V: <transitive>
forms receive/V { receive [base], receive [present], receives [third], received [ed], receiving [ing] }
entry receive/V: <transitive>
entry receive/V (from)#preposition: <object_pp>
forms recruit/V { recruit [base], recruit [present], recruits [third], recruited [ed], recruiting [ing] }
entry recruit/V: <transitive>
forms refund/V { refund [base], refund [present], refunds [third], refunded [ed], refunding [ing] }
entry refund/V: <transitive>
forms register/V { register [base], register [present], registers [third], registered [ed], registering [ing] }
entry register/V: <intransitive>, <transitive>
forms regulate/V { regulate [base], regulate [present], regulates [third], regulated [ed], regulating [ing] }
entry regulate/V: <transitive>
forms reject/V { reject [base], reject [present], rejects [third], rejected [ed], rejecting [ing] }
entry reject/V: <transitive>
forms release/V { release [base], release [present], releases [third], released [ed], releasing [ing] }
entry release/V: <transitive>
entry release/V (to)#preposition: <object_pp>
forms renew/V { renew [base], renew [present], renews [third], renewed [ed], renewing [ing] }
entry renew/V: <transitive>
forms rent/V { rent [base], rent [present], rents [third], rented [ed], renting [ing] }
entry rent/V: <transitive>
entry rent/V (to)#preposition: <object_pp>
entry rent/V (out)#particle: <particle_object>
forms require/V [no_purpose] {
  require [base], require [present], requires [third], required [ed], requiring [ing]
}
entry require/V: <transitive>, <clausal>, <object_control>, <gerund>, <mandative>
forms reschedule/V {
  reschedule [base], reschedule [present], reschedules [third], rescheduled [ed], rescheduling [ing]
}
entry reschedule/V: <transitive>
entry reschedule/V (to)#preposition: <object_pp>
forms reserve/V { reserve [base], reserve [present], reserves [third], reserved [ed], reserving [ing] }
entry reserve/V: <transitive>
forms resign/V { resign [base], resign [present], resigns [third], resigned [ed], resigning [ing] }
entry resign/V: <intransitive>, <transitive>
forms retire/V { retire [base], retire [present], retires [third], retired [ed], retiring [ing] }
entry retire/V: <intransitive>
forms reward/V { reward [base], reward [present], rewards [third], rewarded [ed], rewarding [ing] }
entry reward/V: <transitive>
entry reward/V (with|for)#preposition: <object_pp>
forms sacrifice/V {
  sacrifice [base], sacrifice [present], sacrifices [third], sacrificed [ed], sacrificing [ing]
}
entry sacrifice/V: <transitive>
forms save/V [to_person] { save [base], save [present], saves [third], saved [ed], saving [ing] }
entry save/V: <intransitive>, <transitive>, <ditransitive>
entry save/V (up)#particle: <particle>
entry save/V (to)#preposition: <object_pp>
entry save/V (up)#particle: <particle_object>
forms schedule/V { schedule [base], schedule [present], schedules [third], scheduled [ed], scheduling [ing] }
entry schedule/V: <transitive>
forms seize/V { seize [base], seize [present], seizes [third], seized [ed], seizing [ing] }
entry seize/V: <transitive>
forms sell/V [to_person] { sell [base], sell [present], sells [third], sold [ed], selling [ing] }
entry sell/V: <intransitive>, <transitive>, <ditransitive>
entry sell/V (to)#preposition: <object_pp>
entry sell/V (out)#particle: <particle>
entry sell/V (out)#particle: <particle_object>
forms send/V [to_person] { send [base], send [present], sends [third], sent [ed], sending [ing] }
entry send/V: <transitive>, <ditransitive>, <perception>, <object_place>
entry send/V (to)#preposition: <object_pp>
entry send/V (back|out|home|away|off|up|down|in|over)#particle: <particle_object>
forms serve/V [to_person] { serve [base], serve [present], serves [third], served [ed], serving [ing] }
entry serve/V: <intransitive>, <transitive>, <ditransitive>, <object_adjective>
entry serve/V (to)#preposition: <object_pp>
forms share/V { share [base], share [present], shares [third], shared [ed], sharing [ing] }
entry share/V: <intransitive>, <transitive>
entry share/V (with)#preposition: <object_pp>
forms ship/V { ship [base], ship [present], ships [third], shipped [ed], shipping [ing] }
entry ship/V: <transitive>, <intransitive>
entry ship/V (to)#preposition: <object_pp>
forms shop/V { shop [base], shop [present], shops [third], shopped [ed], shopping [ing] }
entry shop/V: <intransitive>
forms sign/V { sign [base], sign [present], signs [third], signed [ed], signing [ing] }
entry sign/V: <intransitive>, <transitive>
entry sign/V (up|in|out|on|off)#particle: <particle>
entry sign/V (up)#particle: <particle_object>
forms spare/V [to_person] { spare [base], spare [present], spares [third], spared [ed], sparing [ing] }
entry spare/V: <transitive>, <ditransitive>
forms spend/V { spend [base], spend [present], spends [third], spent [ed], spending [ing] }
entry spend/V: <transitive>, <perception>
entry spend/V (on|with|in|at)#preposition: <object_pp>
forms sponsor/V { sponsor [base], sponsor [present], sponsors [third], sponsored [ed], sponsoring [ing] }
entry sponsor/V: <transitive>
forms steal/V { steal [base], steal [present], steals [third], stole [past], stolen [participle], stealing [ing] }
entry steal/V: <intransitive>, <transitive>
entry steal/V (from)#preposition: <object_pp>
forms stock/V { stock [base], stock [present], stocks [third], stocked [ed], stocking [ing] }
entry stock/V: <transitive>
forms submit/V { submit [base], submit [present], submits [third], submitted [ed], submitting [ing] }
entry submit/V: <transitive>
entry submit/V (to)#preposition: <object_pp>
forms subscribe/V {
  subscribe [base], subscribe [present], subscribes [third], subscribed [ed], subscribing [ing]
}
entry subscribe/V: <intransitive>
entry subscribe/V (to)#preposition: <prepositional>
forms sue/V { sue [base], sue [present], sues [third], sued [ed], suing [ing] }
entry sue/V: <transitive>
forms supervise/V {
  supervise [base], supervise [present], supervises [third], supervised [ed], supervising [ing]
}
entry supervise/V: <transitive>
forms supply/V { supply [base], supply [present], supplies [third], supplied [ed], supplying [ing] }
entry supply/V: <transitive>
entry supply/V (to|with)#preposition: <object_pp>
forms tackle/V { tackle [base], tackle [present], tackles [third], tackled [ed], tackling [ing] }
entry tackle/V: <transitive>
forms take/V [to_person] {
  take [base], take [present], takes [third], took [past], taken [participle], taking [ing]
}
entry take/V: <transitive>, <ditransitive>, <object_place>, <interrogative>
entry take/V (to|with|from|for)#preposition: <object_pp>
entry take/V (place|care|off)#particle: <particle>
entry take/V (off|out|away|on|in|back|home|up|over|down|apart)#particle: <particle_object>
entry take/V (care)#particle (of)#preposition: <particle_pp>
entry take/V (part)#particle (in)#preposition: <particle_pp>
entry take/V (long)#long: expletive_with_duration
entry take/V (long|ages)#particle: <particle>
forms tax/V { tax [base], tax [present], taxes [third], taxed [ed], taxing [ing] }
entry tax/V: <transitive>
forms tip/V { tip [base], tip [present], tips [third], tipped [ed], tipping [ing] }
entry tip/V: <transitive>
forms trade/V { trade [base], trade [present], trades [third], traded [ed], trading [ing] }
entry trade/V: <intransitive>, <transitive>
forms unveil/V { unveil [base], unveil [present], unveils [third], unveiled [ed], unveiling [ing] }
entry unveil/V: <transitive>
forms volunteer/V [no_purpose] {
  volunteer [base], volunteer [present], volunteers [third], volunteered [ed], volunteering [ing]
}
entry volunteer/V: <intransitive>, <control>
forms waste/V { waste [base], waste [present], wastes [third], wasted [ed], wasting [ing] }
entry waste/V: <transitive>, <perception>
entry waste/V (on)#preposition: <object_pp>
forms win/V { win [base], win [present], wins [third], won [ed], winning [ing] }
entry win/V: <intransitive>, <transitive>
entry win/V (back)#particle: <particle_object>
forms work/V { work [base], work [present], works [third], worked [ed], working [ing] }
entry work/V: <intransitive>, <transitive>
entry work/V (for|on|with)#preposition: <prepositional>
entry work/V (out)#particle: <particle>
entry work/V (out)#particle: <particle_object>
