// Verbs of having, giving and business.

forms abandon/V: verb
entry abandon/V: <transitive>
forms abolish/V: verb_es
entry abolish/V: <transitive>
forms accept/V: verb
entry accept/V: <transitive>, <clausal>, <intransitive>
forms access/V: verb_es
entry access/V: <transitive>
forms accomplish/V: verb_es
entry accomplish/V: <transitive>
forms achieve/V: verb_e
entry achieve/V: <transitive>
forms acquire/V: verb_e
entry acquire/V: <transitive>
forms advertise/V: verb_e
entry advertise/V: <intransitive>, <transitive>
forms afford/V [no_purpose]: verb
entry afford/V: <transitive>, <control>
forms apply/V: verb_y
entry apply/V: <intransitive>, <transitive>, <control>
entry apply/V (for|to)#preposition: <prepositional>
entry apply/V (to)#preposition: <object_pp>
forms appoint/V: verb
entry appoint/V: <transitive>, <object_noun>, <object_control>
entry appoint/V
  (president|king|queen|captain|chairman|leader|mayor|manager|director|governor|secretary|champion)#role:
  <object_role>
forms approve/V: verb_e
entry approve/V: <transitive>, <intransitive>
entry approve/V (of)#preposition: <prepositional>
forms assign/V [to_person]: verb
entry assign/V: <transitive>, <ditransitive>
entry assign/V (to)#preposition: <object_pp>
forms assist/V: verb
entry assist/V: <transitive>
forms attend/V: verb
entry attend/V: <intransitive>, <transitive>
forms award/V [to_person]: verb
entry award/V: <transitive>, <ditransitive>
entry award/V (to)#preposition: <object_pp>
forms ban/V: verb { banned [ed], banning [ing] }
entry ban/V: <transitive>, <gerund>
forms bargain/V: verb
entry bargain/V: <intransitive>
forms belong/V: verb
entry belong/V: <intransitive>
entry belong/V (to)#preposition: <prepositional>
forms benefit/V: verb
entry benefit/V: <intransitive>, <transitive>
entry benefit/V (from)#preposition: <prepositional>
forms book/V [to_person]: verb
entry book/V: <transitive>, <ditransitive>
forms borrow/V: verb
entry borrow/V: <transitive>
entry borrow/V (from)#preposition: <object_pp>
forms bring/V [to_person]: verb { brought [ed] }
entry bring/V: <transitive>, <ditransitive>, <object_place>
entry bring/V (to|with)#preposition: <object_pp>
entry bring/V (back|up|home|in|out|away|off|down|over)#particle: <particle_object>
forms budget/V: verb
entry budget/V: <intransitive>
forms buy/V [to_person]: verb { bought [ed] }
entry buy/V: <transitive>, <ditransitive>, <object_adjective>, <interrogative>
entry buy/V (for|with|in|from)#preposition: <object_pp>
entry buy/V (back)#particle: <particle_object>
forms cancel/V: verb { canceled [ed], cancelled [ed] }
entry cancel/V: <transitive>, <intransitive>
forms cash/V: verb_es
entry cash/V: <transitive>
forms conduct/V: verb
entry conduct/V: <transitive>
forms consume/V: verb_e
entry consume/V: <transitive>
forms contain/V: verb
entry contain/V: <transitive>
forms contribute/V: verb_e
entry contribute/V: <intransitive>, <transitive>
entry contribute/V (to)#preposition: <prepositional>
entry contribute/V (to)#preposition: <object_pp>
forms cost/V [to_person]: verb_unchanged
entry cost/V: <transitive>, <ditransitive>
forms credit/V: verb
entry credit/V: <transitive>
forms dedicate/V: verb_e
entry dedicate/V: <transitive>
entry dedicate/V (to)#preposition: <object_pp>
forms deliver/V: verb
entry deliver/V: <intransitive>, <transitive>
entry deliver/V (to)#preposition: <object_pp>
forms deposit/V: verb
entry deposit/V: <transitive>
forms deserve/V [no_purpose]: verb_e
entry deserve/V: <transitive>, <control>
forms devote/V: verb_e
entry devote/V: <transitive>
entry devote/V (to)#preposition: <object_pp>
forms dismiss/V: verb_es
entry dismiss/V: <transitive>
forms distribute/V: verb_e
entry distribute/V: <transitive>
entry distribute/V (to)#preposition: <object_pp>
forms donate/V: verb_e
entry donate/V: <transitive>
entry donate/V (to)#preposition: <object_pp>
forms earn/V: verb
entry earn/V: <transitive>, <intransitive>
forms employ/V: verb
entry employ/V: <transitive>
forms establish/V: verb_es
entry establish/V: <transitive>
forms exchange/V: verb_e
entry exchange/V: <transitive>
entry exchange/V (for)#preposition: <object_pp>
forms export/V: verb
entry export/V: <transitive>
entry export/V (to)#preposition: <object_pp>
forms feed/V [to_person]: verb { fed [ed] }
entry feed/V: <transitive>, <ditransitive>, <intransitive>
entry feed/V (with|to)#preposition: <object_pp>
forms file/V: verb_e
entry file/V: <transitive>, <intransitive>
forms finance/V: verb_e
entry finance/V: <transitive>
forms find/V: verb { found [ed] }
entry find/V: <transitive>, <clausal>, <perception>, <object_adjective>, <ditransitive>, <causative>, <infinitival>,
  <object_noun>, <interrogative>, perception_passive
entry find/V (in|on|under)#preposition: <object_pp>
entry find/V (out)#particle: <particle>
entry find/V (out)#particle: <particle_object>
entry find/V (out)#particle: <particle_clausal>
forms fine/V [to_person]: verb_e
entry fine/V: <transitive>, <ditransitive>
forms fire/V: verb_e
entry fire/V: <transitive>, <intransitive>
forms forward/V: verb
entry forward/V: <transitive>, <ditransitive>
entry forward/V (to)#preposition: <object_pp>
forms fund/V: verb
entry fund/V: <transitive>
forms gain/V: verb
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
forms give/V: verb_e { gave [past], given [participle] }
entry give/V: <transitive>, <ditransitive>, <object_interrogative>
entry give/V (to)#preposition: <object_pp>
entry give/V (up|in)#particle: <particle>
entry give/V (up|away|back|out)#particle: <particle_object>
entry give/V (up)#particle: <particle_gerund>
forms govern/V: verb
entry govern/V: <transitive>
forms grade/V: verb_e
entry grade/V: <transitive>
forms grant/V [to_person]: verb
entry grant/V: <transitive>, <ditransitive>, <clausal>
forms guarantee/V: verb { guaranteed [ed] }
entry guarantee/V: <transitive>, <clausal>, <ditransitive>
forms hand/V [to_person]: verb
entry hand/V: <ditransitive>, <transitive>
entry hand/V (to)#preposition: <object_pp>
entry hand/V (in|out|over|away|back|off|up|down)#particle: <particle_object>
forms have/V [no_purpose]: verb_e { has [third], had [ed] }
entry have/V: <transitive>, <causative>, raising, <small_clause>
entry have/V (to)#particle: <particle>
forms hire/V: verb_e
entry hire/V: <transitive>, <intransitive>, <object_control>
forms host/V: verb
entry host/V: <transitive>
forms implement/V: verb
entry implement/V: <transitive>
forms import/V: verb
entry import/V: <transitive>
forms impose/V: verb_e
entry impose/V: <transitive>
forms include/V: verb_e
entry include/V: <transitive>, <gerund>
forms inherit/V: verb
entry inherit/V: <transitive>
forms invest/V: verb
entry invest/V: <intransitive>, <transitive>
forms issue/V: verb_e
entry issue/V: <transitive>
forms lack/V: verb
entry lack/V: <transitive>
forms launch/V: verb_es
entry launch/V: <transitive>
forms lend/V [to_person]: verb { lent [ed] }
entry lend/V: <transitive>, <ditransitive>
entry lend/V (to)#preposition: <object_pp>
forms loan/V [to_person]: verb
entry loan/V: <transitive>, <ditransitive>
entry loan/V (to)#preposition: <object_pp>
forms lose/V: verb_e { lost [ed] }
entry lose/V: <intransitive>, <transitive>
entry lose/V (to|in|on)#preposition: <object_pp>
entry lose/V (to)#preposition: <prepositional>
forms lower/V: verb
entry lower/V: <transitive>
entry lower/V (to)#preposition: <object_pp>
forms mail/V [to_person]: verb
entry mail/V: <transitive>, <ditransitive>
entry mail/V (to)#preposition: <object_pp>
forms maintain/V: verb
entry maintain/V: <transitive>
forms manage/V [no_purpose]: verb_e
entry manage/V: <intransitive>, <transitive>, <control>
forms merge/V: verb_e
entry merge/V: <intransitive>, <transitive>
forms need/V: verb
entry need/V: <transitive>, <control>, <gerund>, <causative>
entry need/V (to)#particle: <particle>
entry need/V: <infinitival> where { #subject.top = [animate] }
forms negotiate/V: verb_e
entry negotiate/V: <intransitive>, <transitive>
forms obtain/V: verb
entry obtain/V: <transitive>
forms offer/V [no_purpose, to_person]: verb
entry offer/V: <transitive>, <ditransitive>, <control>
entry offer/V (to)#preposition: <object_pp>
forms order/V: verb
entry order/V: <intransitive>, <transitive>, <object_control>, <ditransitive>
forms organize/V {
  organize [base], organize [present], organizes [third], organized [ed], organizing [ing],
  organise [base], organise [present], organises [third], organised [ed], organising [ing]
}
entry organize/V: <transitive>, <intransitive>
forms owe/V [to_person]: verb_e
entry owe/V: <transitive>, <ditransitive>
entry owe/V (to)#preposition: <object_pp>
forms own/V: verb
entry own/V: <transitive>
forms pay/V [to_person]: verb { paid [ed] }
entry pay/V: <intransitive>, <transitive>, <ditransitive>, <object_control>
entry pay/V (for)#preposition: <prepositional>
entry pay/V (to|for)#preposition: <object_pp>
entry pay/V (back|off)#particle: <particle_object>
entry pay/V (attention)#particle (to)#preposition: <particle_pp>
forms possess/V: verb_es
entry possess/V: <transitive>
forms post/V: verb
entry post/V: <transitive>
entry post/V (to)#preposition: <object_pp>
forms prescribe/V: verb_e
entry prescribe/V: <transitive>
forms price/V: verb_e
entry price/V: <transitive>
forms profit/V: verb
entry profit/V: <intransitive>
entry profit/V (from)#preposition: <prepositional>
forms promote/V: verb_e
entry promote/V: <transitive>
entry promote/V (to)#preposition: <object_pp>
forms provide/V: verb_e
entry provide/V: <transitive>
entry provide/V (to|with|for)#preposition: <object_pp>
forms publish/V: verb_es
entry publish/V: <transitive>, <intransitive>
forms purchase/V: verb_e
entry purchase/V: <transitive>
forms pursue/V: verb_e
entry pursue/V: <transitive>
forms rate/V: verb_e
entry rate/V: <transitive>
forms receive/V: verb_e
entry receive/V: <transitive>
entry receive/V (from)#preposition: <object_pp>
forms recruit/V: verb
entry recruit/V: <transitive>
forms refund/V: verb
entry refund/V: <transitive>
forms register/V: verb
entry register/V: <intransitive>, <transitive>
forms regulate/V: verb_e
entry regulate/V: <transitive>
forms reject/V: verb
entry reject/V: <transitive>
forms release/V: verb_e
entry release/V: <transitive>
entry release/V (to)#preposition: <object_pp>
forms renew/V: verb
entry renew/V: <transitive>
forms rent/V: verb
entry rent/V: <transitive>
entry rent/V (to)#preposition: <object_pp>
entry rent/V (out)#particle: <particle_object>
forms require/V [no_purpose]: verb_e
entry require/V: <transitive>, <clausal>, <object_control>, <gerund>, <mandative>
forms reschedule/V: verb_e
entry reschedule/V: <transitive>
entry reschedule/V (to)#preposition: <object_pp>
forms reserve/V: verb_e
entry reserve/V: <transitive>
forms resign/V: verb
entry resign/V: <intransitive>, <transitive>
forms retire/V: verb_e
entry retire/V: <intransitive>
forms reward/V: verb
entry reward/V: <transitive>
entry reward/V (with|for)#preposition: <object_pp>
forms sacrifice/V: verb_e
entry sacrifice/V: <transitive>
forms save/V [to_person]: verb_e
entry save/V: <intransitive>, <transitive>, <ditransitive>
entry save/V (up)#particle: <particle>
entry save/V (to)#preposition: <object_pp>
entry save/V (up)#particle: <particle_object>
forms schedule/V: verb_e
entry schedule/V: <transitive>
forms seize/V: verb_e
entry seize/V: <transitive>
forms sell/V [to_person]: verb { sold [ed] }
entry sell/V: <intransitive>, <transitive>, <ditransitive>
entry sell/V (to)#preposition: <object_pp>
entry sell/V (out)#particle: <particle>
entry sell/V (out)#particle: <particle_object>
forms send/V [to_person]: verb { sent [ed] }
entry send/V: <transitive>, <ditransitive>, <perception>, <object_place>
entry send/V (to)#preposition: <object_pp>
entry send/V (back|out|home|away|off|up|down|in|over)#particle: <particle_object>
forms serve/V [to_person]: verb_e
entry serve/V: <intransitive>, <transitive>, <ditransitive>, <object_adjective>
entry serve/V (to)#preposition: <object_pp>
forms share/V: verb_e
entry share/V: <intransitive>, <transitive>
entry share/V (with)#preposition: <object_pp>
forms ship/V: verb { shipped [ed], shipping [ing] }
entry ship/V: <transitive>, <intransitive>
entry ship/V (to)#preposition: <object_pp>
forms shop/V: verb { shopped [ed], shopping [ing] }
entry shop/V: <intransitive>
forms sign/V: verb
entry sign/V: <intransitive>, <transitive>
entry sign/V (up|in|out|on|off)#particle: <particle>
entry sign/V (up)#particle: <particle_object>
forms spare/V [to_person]: verb_e
entry spare/V: <transitive>, <ditransitive>
forms spend/V: verb { spent [ed] }
entry spend/V: <transitive>, <perception>
entry spend/V (on|with|in|at)#preposition: <object_pp>
forms sponsor/V: verb
entry sponsor/V: <transitive>
forms steal/V: verb { stole [past], stolen [participle] }
entry steal/V: <intransitive>, <transitive>
entry steal/V (from)#preposition: <object_pp>
forms stock/V: verb
entry stock/V: <transitive>
forms submit/V: verb { submitted [ed], submitting [ing] }
entry submit/V: <transitive>
entry submit/V (to)#preposition: <object_pp>
forms subscribe/V: verb_e
entry subscribe/V: <intransitive>
entry subscribe/V (to)#preposition: <prepositional>
forms sue/V: verb_e
entry sue/V: <transitive>
forms supervise/V: verb_e
entry supervise/V: <transitive>
forms supply/V: verb_y
entry supply/V: <transitive>
entry supply/V (to|with)#preposition: <object_pp>
forms tackle/V: verb_e
entry tackle/V: <transitive>
forms take/V [to_person]: verb_e { took [past], taken [participle] }
entry take/V: <transitive>, <ditransitive>, <object_place>, <interrogative>
entry take/V (to|with|from|for)#preposition: <object_pp>
entry take/V (place|care|off)#particle: <particle>
entry take/V (off|out|away|on|in|back|home|up|over|down|apart)#particle: <particle_object>
entry take/V (care)#particle (of)#preposition: <particle_pp>
entry take/V (part)#particle (in)#preposition: <particle_pp>
entry take/V (long)#long: expletive_with_duration
entry take/V (long|ages)#particle: <particle>
forms tax/V: verb_es
entry tax/V: <transitive>
forms tip/V: verb { tipped [ed], tipping [ing] }
entry tip/V: <transitive>
forms trade/V: verb_e
entry trade/V: <intransitive>, <transitive>
forms unveil/V: verb
entry unveil/V: <transitive>
forms volunteer/V [no_purpose]: verb
entry volunteer/V: <intransitive>, <control>
forms waste/V: verb_e
entry waste/V: <transitive>, <perception>
entry waste/V (on)#preposition: <object_pp>
forms win/V: verb { won [ed], winning [ing] }
entry win/V: <intransitive>, <transitive>
entry win/V (back)#particle: <particle_object>
forms work/V: verb
entry work/V: <intransitive>, <transitive>
entry work/V (for|on|with)#preposition: <prepositional>
entry work/V (out)#particle: <particle>
entry work/V (out)#particle: <particle_object>
