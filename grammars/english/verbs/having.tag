// Verbs of having, giving and business.

forms accept/V { accept [base], accept [present], accepts [third], accepted [ed], accepting [ing] }
entry accept/V: <transitive>, <clausal>
forms achieve/V { achieve [base], achieve [present], achieves [third], achieved [ed], achieving [ing] }
forms afford/V [no_purpose] { afford [base], afford [present], affords [third], afforded [ed], affording [ing] }
entry afford/V: <transitive>, <control>
forms apply/V { apply [base], apply [present], applies [third], applied [ed], applying [ing] }
entry apply/V: <transitive>
entry apply/V (for|to)#preposition: <prepositional>
entry apply/V (to)#preposition: <object_pp>
forms attend/V { attend [base], attend [present], attends [third], attended [ed], attending [ing] }
forms belong/V { belong [base], belong [present], belongs [third], belonged [ed], belonging [ing] }
entry belong/V: <intransitive>
entry belong/V (to)#preposition: <prepositional>
forms book/V { book [base], book [present], books [third], booked [ed], booking [ing] }
entry book/V: <transitive>, <ditransitive>
forms borrow/V { borrow [base], borrow [present], borrows [third], borrowed [ed], borrowing [ing] }
entry borrow/V: <transitive>
entry borrow/V (from)#preposition: <object_pp>
forms bring/V { bring [base], bring [present], brings [third], brought [ed], bringing [ing] }
entry bring/V: <transitive>, <ditransitive>
entry bring/V (to)#preposition: <object_pp>
entry bring/V (back|up|home|in|out)#particle: <particle_object>
forms buy/V { buy [base], buy [present], buys [third], bought [ed], buying [ing] }
entry buy/V: <transitive>, <ditransitive>
entry buy/V (for|from)#preposition: <object_pp>
forms cancel/V {
  cancel [base], cancel [present], cancels [third], canceled [ed], canceling [ing], cancelled [ed]
}
forms contain/V { contain [base], contain [present], contains [third], contained [ed], containing [ing] }
forms cost/V { cost [base], costs [third], cost [ed], costing [ing] }
entry cost/V: <transitive>, <ditransitive>
forms deliver/V { deliver [base], deliver [present], delivers [third], delivered [ed], delivering [ing] }
entry deliver/V: <transitive>
entry deliver/V (to)#preposition: <object_pp>
forms deserve/V [no_purpose] {
  deserve [base], deserve [present], deserves [third], deserved [ed], deserving [ing]
}
entry deserve/V: <transitive>, <control>
forms donate/V { donate [base], donate [present], donates [third], donated [ed], donating [ing] }
entry donate/V: <transitive>
entry donate/V (to)#preposition: <object_pp>
forms earn/V { earn [base], earn [present], earns [third], earned [ed], earning [ing] }
forms employ/V { employ [base], employ [present], employs [third], employed [ed], employing [ing] }
forms establish/V {
  establish [base], establish [present], establishes [third], established [ed], establishing [ing]
}
forms exchange/V { exchange [base], exchange [present], exchanges [third], exchanged [ed], exchanging [ing] }
forms feed/V { feed [base], feed [present], feeds [third], fed [ed], feeding [ing] }
entry feed/V: <transitive>, <ditransitive>
entry feed/V (to)#preposition: <object_pp>
forms find/V { find [base], find [present], finds [third], found [ed], finding [ing] }
entry find/V: <transitive>, <clausal>, <perception>, <object_adjective>
entry find/V (in|on|under)#preposition: <object_pp>
entry find/V (out)#particle: <particle>
entry find/V (out)#particle: <particle_object>
forms fire/V { fire [base], fire [present], fires [third], fired [ed], firing [ing] }
forms gain/V { gain [base], gain [present], gains [third], gained [ed], gaining [ing] }
forms get/V { get [base], get [present], gets [third], got [ed], getting [ing], gotten [participle] }
entry get/V: <transitive>, <ditransitive>, <linking>, <control>, <object_control>, <object_adjective>
entry get/V (to|into|on|off)#preposition: <prepositional>
entry get/V (from|for)#preposition: <object_pp>
entry get/V (up|home|back|out|in|off|on|away|here|there|together|along)#particle: <particle>
entry get/V (back)#particle: <particle_object>
entry get/V (back)#particle (to)#preposition: <particle_pp>
entry get/V (rid)#particle (of)#preposition: <particle_pp>
forms give/V { give [base], give [present], gives [third], gave [past], given [participle], giving [ing] }
entry give/V: <transitive>, <ditransitive>
entry give/V (to)#preposition: <object_pp>
entry give/V (up)#particle: <particle>
entry give/V (up|away|back)#particle: <particle_object>
forms hand/V { hand [base], hand [present], hands [third], handed [ed], handing [ing] }
entry hand/V: <ditransitive>
entry hand/V (to)#preposition: <object_pp>
entry hand/V (in|out|over)#particle: <particle_object>
forms have/V [no_purpose] { have [base], have [present], has [third], had [ed], having [ing] }
entry have/V: <transitive>, raising
forms hire/V { hire [base], hire [present], hires [third], hired [ed], hiring [ing] }
forms include/V { include [base], include [present], includes [third], included [ed], including [ing] }
forms invest/V { invest [base], invest [present], invests [third], invested [ed], investing [ing] }
entry invest/V: <intransitive>, <transitive>
forms lack/V { lack [base], lack [present], lacks [third], lacked [ed], lacking [ing] }
forms launch/V { launch [base], launch [present], launches [third], launched [ed], launching [ing] }
forms lend/V { lend [base], lend [present], lends [third], lent [ed], lending [ing] }
entry lend/V: <transitive>, <ditransitive>
entry lend/V (to)#preposition: <object_pp>
forms lose/V { lose [base], lose [present], loses [third], lost [ed], losing [ing] }
entry lose/V: <intransitive>, <transitive>
forms maintain/V { maintain [base], maintain [present], maintains [third], maintained [ed], maintaining [ing] }
forms manage/V [no_purpose] { manage [base], manage [present], manages [third], managed [ed], managing [ing] }
entry manage/V: <intransitive>, <transitive>, <control>
forms need/V [no_purpose] { need [base], need [present], needs [third], needed [ed], needing [ing] }
entry need/V: <transitive>, <control>, <infinitival>
forms obtain/V { obtain [base], obtain [present], obtains [third], obtained [ed], obtaining [ing] }
forms offer/V [no_purpose] { offer [base], offer [present], offers [third], offered [ed], offering [ing] }
entry offer/V: <transitive>, <ditransitive>, <control>
entry offer/V (to)#preposition: <object_pp>
forms order/V { order [base], order [present], orders [third], ordered [ed], ordering [ing] }
entry order/V: <intransitive>, <transitive>, <object_control>
forms organize/V { organize [base], organize [present], organizes [third], organized [ed], organizing [ing] }
forms owe/V { owe [base], owe [present], owes [third], owed [ed], owing [ing] }
entry owe/V: <transitive>, <ditransitive>
entry owe/V (to)#preposition: <object_pp>
forms own/V { own [base], own [present], owns [third], owned [ed], owning [ing] }
forms pay/V { pay [base], pay [present], pays [third], paid [ed], paying [ing] }
entry pay/V: <intransitive>, <transitive>, <ditransitive>
entry pay/V (for)#preposition: <prepositional>
entry pay/V (to|for)#preposition: <object_pp>
entry pay/V (back)#particle: <particle_object>
forms post/V { post [base], post [present], posts [third], posted [ed], posting [ing] }
forms provide/V { provide [base], provide [present], provides [third], provided [ed], providing [ing] }
entry provide/V: <transitive>
entry provide/V (with|for)#preposition: <object_pp>
forms publish/V { publish [base], publish [present], publishes [third], published [ed], publishing [ing] }
forms purchase/V { purchase [base], purchase [present], purchases [third], purchased [ed], purchasing [ing] }
forms receive/V { receive [base], receive [present], receives [third], received [ed], receiving [ing] }
entry receive/V: <transitive>
entry receive/V (from)#preposition: <object_pp>
forms release/V { release [base], release [present], releases [third], released [ed], releasing [ing] }
forms rent/V { rent [base], rent [present], rents [third], rented [ed], renting [ing] }
forms require/V [no_purpose] {
  require [base], require [present], requires [third], required [ed], requiring [ing]
}
entry require/V: <transitive>, <clausal>, <object_control>
forms reserve/V { reserve [base], reserve [present], reserves [third], reserved [ed], reserving [ing] }
forms retire/V { retire [base], retire [present], retires [third], retired [ed], retiring [ing] }
entry retire/V: <intransitive>
forms save/V { save [base], save [present], saves [third], saved [ed], saving [ing] }
entry save/V: <intransitive>, <transitive>, <ditransitive>
forms sell/V { sell [base], sell [present], sells [third], sold [ed], selling [ing] }
entry sell/V: <intransitive>, <transitive>, <ditransitive>
entry sell/V (to)#preposition: <object_pp>
forms send/V { send [base], send [present], sends [third], sent [ed], sending [ing] }
entry send/V: <transitive>, <ditransitive>
entry send/V (to)#preposition: <object_pp>
entry send/V (back|out|home)#particle: <particle_object>
forms serve/V { serve [base], serve [present], serves [third], served [ed], serving [ing] }
entry serve/V: <intransitive>, <transitive>, <ditransitive>
entry serve/V (to)#preposition: <object_pp>
forms share/V { share [base], share [present], shares [third], shared [ed], sharing [ing] }
entry share/V: <intransitive>, <transitive>
entry share/V (with)#preposition: <object_pp>
forms shop/V { shop [base], shop [present], shops [third], shopped [ed], shopping [ing] }
entry shop/V: <intransitive>
forms sign/V { sign [base], sign [present], signs [third], signed [ed], signing [ing] }
entry sign/V: <intransitive>, <transitive>
entry sign/V (up)#particle: <particle>
forms spend/V { spend [base], spend [present], spends [third], spent [ed], spending [ing] }
entry spend/V: <transitive>, <perception>
entry spend/V (on|with|in|at)#preposition: <object_pp>
forms steal/V { steal [base], steal [present], steals [third], stole [past], stolen [participle], stealing [ing] }
entry steal/V: <intransitive>, <transitive>
entry steal/V (from)#preposition: <object_pp>
forms submit/V { submit [base], submit [present], submits [third], submitted [ed], submitting [ing] }
forms supply/V { supply [base], supply [present], supplies [third], supplied [ed], supplying [ing] }
entry supply/V: <transitive>
entry supply/V (with)#preposition: <object_pp>
forms take/V { take [base], take [present], takes [third], took [past], taken [participle], taking [ing] }
entry take/V: <transitive>, <ditransitive>, <object_place>
entry take/V (to|from|for)#preposition: <object_pp>
entry take/V (off)#particle: <particle>
entry take/V (off|out|away|back|home|up|over|down)#particle: <particle_object>
forms trade/V { trade [base], trade [present], trades [third], traded [ed], trading [ing] }
entry trade/V: <intransitive>, <transitive>
forms waste/V { waste [base], waste [present], wastes [third], wasted [ed], wasting [ing] }
entry waste/V: <transitive>
entry waste/V (on)#preposition: <object_pp>
forms win/V { win [base], win [present], wins [third], won [ed], winning [ing] }
entry win/V: <intransitive>, <transitive>
forms work/V { work [base], work [present], works [third], worked [ed], working [ing] }
entry work/V: <intransitive>
entry work/V (for|on|with)#preposition: <prepositional>
entry work/V (out)#particle: <particle>
entry work/V (out)#particle: <particle_object>
