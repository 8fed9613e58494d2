// Verbs of saying.

forms accuse/V: verb_e
entry accuse/V (of)#preposition: <object_pp>
forms acknowledge/V: verb_e
entry acknowledge/V: <transitive>, <clausal>
forms address/V: verb_es
entry address/V: <transitive>
forms admit/V: verb { admitted [ed], admitting [ing] }
entry admit/V: <transitive>, <clausal>, <gerund>
entry admit/V (to)#preposition: <prepositional>
entry admit/V (to)#preposition: <object_pp>
forms advise/V [no_purpose]: verb_e
entry advise/V: <transitive>, <object_control>
forms agree/V [no_purpose]: verb { agreed [ed] }
entry agree/V: <intransitive>, <clausal>, <control>
entry agree/V (with|to|on)#preposition: <prepositional>
forms alert/V: verb
entry alert/V: <transitive>
forms allege/V: verb_e
entry allege/V: <transitive>, <clausal>
forms announce/V: verb_e
entry announce/V: <transitive>, <clausal>
entry announce/V (to)#preposition: <object_pp>
forms answer/V: verb
entry answer/V: <intransitive>, <transitive>, <clausal>, <reporting>
forms apologize/V {
  apologize [base], apologize [present], apologizes [third], apologized [ed], apologizing [ing],
  apologise [base], apologise [present], apologises [third], apologised [ed], apologising [ing]
}
entry apologize/V: <intransitive>
entry apologize/V (to|for)#preposition: <prepositional>
forms applaud/V: verb
entry applaud/V: <intransitive>, <transitive>
forms argue/V: verb_e
entry argue/V: <intransitive>, <transitive>, <clausal>
forms ask/V [no_purpose, to_person, no_condition]: verb
entry ask/V: <intransitive>, <transitive>, <ditransitive>, <interrogative>, <object_interrogative>, <control>,
  <object_control>, <reporting>, <mandative>
entry ask/V (for)#preposition: <prepositional>
entry ask/V (for|about)#preposition: <object_pp>
entry ask/V (out)#particle: <particle_object>
entry ask/V (why)#particle: <particle>
forms assert/V: verb
entry assert/V: <transitive>, <clausal>
forms assure/V: verb_e
entry assure/V: <transitive>, <object_clausal>
forms beg/V [no_purpose]: verb { begged [ed], begging [ing] }
entry beg/V: <intransitive>, <transitive>, <object_control>
forms bet/V: verb { bet [past], bet [participle], betting [ing] }
entry bet/V: <transitive>, <clausal>, <ditransitive>, <object_clausal>
forms blame/V: verb_e
entry blame/V: <transitive>
entry blame/V (for)#preposition: <object_pp>
forms bless/V: verb_es
entry bless/V: <transitive>
forms boast/V: verb
entry boast/V: <intransitive>, <clausal>
entry boast/V (about)#preposition: <prepositional>
forms call/V: verb
entry call/V: <intransitive>, <transitive>, <object_noun>, <object_adjective>
entry call/V (to)#preposition: <object_pp>
entry call/V (up|back|off)#particle: <particle_object>
entry call/V (out|in|back)#particle: <particle>
forms challenge/V [no_purpose]: verb_e
entry challenge/V: <transitive>, <object_control>
forms chat/V: verb { chatted [ed], chatting [ing] }
entry chat/V: <intransitive>
entry chat/V (to)#preposition: <prepositional>
forms cite/V: verb_e
entry cite/V: <transitive>
forms claim/V [no_purpose]: verb
entry claim/V: <transitive>, <clausal>, <control>
forms clarify/V: verb_y
entry clarify/V: <transitive>
forms command/V [no_purpose]: verb
entry command/V: <transitive>, <object_control>
forms comment/V: verb
entry comment/V: <intransitive>
forms communicate/V: verb_e
entry communicate/V: <intransitive>, <transitive>
entry communicate/V (to)#preposition: <object_pp>
forms complain/V: verb
entry complain/V: <intransitive>, <clausal>
entry complain/V (to|of|about)#preposition: <prepositional>
forms compliment/V: verb
entry compliment/V: <transitive>
forms conclude/V: verb_e
entry conclude/V: <transitive>, <clausal>
forms condemn/V: verb
entry condemn/V: <transitive>
forms confess/V: verb_es
entry confess/V: <intransitive>, <transitive>, <clausal>
entry confess/V (to)#preposition: <prepositional>
entry confess/V (to)#preposition: <object_pp>
forms confirm/V: verb
entry confirm/V: <transitive>, <clausal>, <intransitive>
forms congratulate/V: verb_e
entry congratulate/V: <transitive>
forms consult/V: verb
entry consult/V: <transitive>
forms contact/V: verb
entry contact/V: <transitive>
forms contradict/V: verb
entry contradict/V: <transitive>
forms convict/V: verb
entry convict/V: <transitive>
entry convict/V (of)#preposition: <object_pp>
forms convince/V [no_purpose]: verb_e
entry convince/V: <transitive>, <object_clausal>, <object_control>
entry convince/V (of)#preposition: <object_pp>
forms correct/V: verb
entry correct/V: <transitive>
forms criticize/V {
  criticize [base], criticize [present], criticizes [third], criticized [ed], criticizing [ing],
  criticise [base], criticise [present], criticises [third], criticised [ed], criticising [ing]
}
entry criticize/V: <transitive>, <intransitive>
forms curse/V: verb_e
entry curse/V: <intransitive>, <transitive>
forms debate/V: verb_e
entry debate/V: <intransitive>, <transitive>
forms declare/V: verb_e
entry declare/V: <transitive>, <clausal>, <infinitival>, <object_adjective>, <object_noun>
forms define/V: verb_e
entry define/V: <transitive>
entry define/V (as)#preposition: <object_pp>
forms demand/V: verb
entry demand/V: <transitive>, <clausal>, <control>, <mandative>
forms demonstrate/V: verb_e
entry demonstrate/V: <transitive>, <clausal>
entry demonstrate/V (to)#preposition: <object_pp>
forms deny/V: verb_y
entry deny/V: <transitive>, <clausal>, <gerund>, <ditransitive>
forms describe/V: verb_e
entry describe/V: <transitive>, <interrogative>, <gerund>
entry describe/V (to|as)#preposition: <object_pp>
forms dial/V: verb
entry dial/V: <transitive>, <intransitive>
forms dictate/V: verb_e
entry dictate/V: <transitive>
entry dictate/V (to)#preposition: <object_pp>
forms discuss/V: verb_es
entry discuss/V: <transitive>, <interrogative>, <gerund>
entry discuss/V (with)#preposition: <object_pp>
forms educate/V: verb_e
entry educate/V: <transitive>
forms email/V [to_person]: verb
entry email/V: <intransitive>, <transitive>, <ditransitive>
entry email/V (to)#preposition: <object_pp>
forms emphasize/V {
  emphasize [base], emphasize [present], emphasizes [third], emphasized [ed], emphasizing [ing],
  emphasise [base], emphasise [present], emphasises [third], emphasised [ed], emphasising [ing]
}
entry emphasize/V: <transitive>, <clausal>
forms encourage/V [no_purpose]: verb_e
entry encourage/V: <transitive>, <object_control>, <gerund>
forms exaggerate/V: verb_e
entry exaggerate/V: <intransitive>, <transitive>
forms exclaim/V: verb
entry exclaim/V: <intransitive>, <clausal>
forms excuse/V: verb_e
entry excuse/V: <transitive>
forms explain/V: verb
entry explain/V: <intransitive>, <transitive>, <clausal>, <interrogative>, <reporting>
entry explain/V (to)#preposition: <object_pp>
entry explain/V (to)#preposition: <pp_clausal>
entry explain/V (to)#preposition: <prepositional>
forms express/V: verb_es
entry express/V: <transitive>
entry express/V (to)#preposition: <object_pp>
forms flatter/V: verb
entry flatter/V: <transitive>
forms forbid/V [no_purpose]: verb { forbade [past], forbidden [participle], forbidding [ing] }
entry forbid/V: <transitive>, <object_control>
forms forecast/V: verb { forecast [ed] }
entry forecast/V: <transitive>, <clausal>
forms gossip/V: verb
entry gossip/V: <intransitive>
forms greet/V: verb
entry greet/V: <transitive>
forms hum/V: verb { hummed [ed], humming [ing] }
entry hum/V: <intransitive>, <transitive>
forms imply/V: verb_y
entry imply/V: <transitive>, <clausal>
forms indicate/V: verb_e
entry indicate/V: <transitive>, <clausal>
forms inform/V: verb
entry inform/V: <transitive>, <object_clausal>
entry inform/V (of)#preposition: <object_pp>
forms inquire/V: verb_e
entry inquire/V: <intransitive>, <interrogative>
entry inquire/V (about)#preposition: <prepositional>
forms insist/V: verb
entry insist/V: <intransitive>, <clausal>, <mandative>
entry insist/V (on)#preposition: <prepositional>
forms instruct/V [no_purpose]: verb
entry instruct/V: <transitive>, <object_control>
forms insult/V: verb
entry insult/V: <transitive>
forms interpret/V: verb
entry interpret/V: <transitive>, <intransitive>
forms interrupt/V: verb
entry interrupt/V: <intransitive>, <transitive>
forms interview/V: verb
entry interview/V: <transitive>
forms introduce/V: verb_e
entry introduce/V: <transitive>
entry introduce/V (to)#preposition: <object_pp>
forms invite/V [no_purpose]: verb_e
entry invite/V: <transitive>, <object_control>
entry invite/V (to)#preposition: <object_pp>
entry invite/V (in)#particle: <particle_object>
forms joke/V: verb_e
entry joke/V: <intransitive>
forms justify/V: verb_y
entry justify/V: <transitive>
forms kid/V: verb { kidded [ed], kidding [ing] }
entry kid/V: <intransitive>
forms lecture/V: verb_e
entry lecture/V: <intransitive>
forms list/V: verb
entry list/V: <transitive>
forms mention/V: verb
entry mention/V: <transitive>, <clausal>, <gerund>
entry mention/V (to)#preposition: <object_pp>
forms mock/V: verb
entry mock/V: <transitive>
forms mumble/V: verb_e
entry mumble/V: <intransitive>, <transitive>
forms murmur/V: verb
entry murmur/V: <intransitive>, <transitive>
forms mutter/V: verb
entry mutter/V: <intransitive>, <transitive>
forms name/V: verb_e
entry name/V: <transitive>, <object_noun>
entry name/V (president|king|queen|captain|chairman|leader|mayor|manager|director|governor|secretary|champion)#role:
  <object_role>
forms note/V: verb_e
entry note/V: <transitive>, <clausal>
entry note/V (down)#particle: <particle_object>
forms notify/V: verb_y
entry notify/V: <transitive>
forms object/V: verb
entry object/V: <intransitive>
entry object/V (to)#preposition: <prepositional>
forms oppose/V: verb_e
entry oppose/V: <transitive>
forms outline/V: verb_e
entry outline/V: <transitive>
forms pardon/V: verb
entry pardon/V: <transitive>
forms parse/V: verb_e
entry parse/V: <intransitive>, <transitive>
forms persuade/V [no_purpose]: verb_e
entry persuade/V: <transitive>, <object_clausal>, <object_control>
forms phone/V: verb_e
entry phone/V: <intransitive>, <transitive>
entry phone/V (back)#particle: <particle>
forms plead/V: verb
entry plead/V: <intransitive>
entry plead/V (with)#preposition: <prepositional>
forms praise/V: verb_e
entry praise/V: <transitive>
entry praise/V (for)#preposition: <object_pp>
forms pray/V: verb
entry pray/V: <intransitive>, <transitive>
entry pray/V (to)#preposition: <prepositional>
forms preach/V: verb_es
entry preach/V: <intransitive>, <transitive>
forms predict/V: verb
entry predict/V: <transitive>, <clausal>
forms present/V: verb
entry present/V: <transitive>, <intransitive>
entry present/V (to)#preposition: <object_pp>
forms promise/V [no_purpose, to_person]: verb_e
entry promise/V: <intransitive>, <transitive>, <ditransitive>, <clausal>, <object_clausal>, <control>,
  <object_control>
entry promise/V (to)#preposition: <object_pp>
forms pronounce/V: verb_e
entry pronounce/V: <transitive>
forms propose/V: verb_e
entry propose/V: <transitive>, <clausal>, <intransitive>, <control>, <mandative>
entry propose/V (to)#preposition: <object_pp>
forms protest/V: verb
entry protest/V: <intransitive>, <transitive>
forms prove/V: verb_e
entry prove/V: <transitive>, <clausal>, <infinitival>, <object_adjective>, <interrogative>
entry prove/V (to)#preposition: <object_pp>
forms quarrel/V: verb
entry quarrel/V: <intransitive>
forms question/V: verb
entry question/V: <transitive>
forms quote/V: verb_e
entry quote/V: <transitive>
entry quote/V (to)#preposition: <object_pp>
forms read/V [to_person]: verb_unchanged
entry read/V: <intransitive>, <transitive>, <ditransitive>, <clausal>
entry read/V (to|about)#preposition: <prepositional>
entry read/V (in|to)#preposition: <object_pp>
entry read/V (out)#particle: <particle_object>
forms reassure/V: verb_e
entry reassure/V: <transitive>, <object_clausal>
forms recite/V: verb_e
entry recite/V: <transitive>
entry recite/V (to)#preposition: <object_pp>
forms recommend/V: verb
entry recommend/V: <transitive>, <clausal>, <gerund>, <mandative>
entry recommend/V (to)#preposition: <object_pp>
forms refer/V: verb { referred [ed], referring [ing] }
entry refer/V (to)#preposition: <prepositional>
forms refuse/V [no_purpose]: verb_e
entry refuse/V: <intransitive>, <transitive>, <control>, <ditransitive>
forms rehearse/V: verb_e
entry rehearse/V: <intransitive>, <transitive>
forms remark/V: verb
entry remark/V: <clausal>
forms remind/V [no_purpose]: verb
entry remind/V: <transitive>, <object_clausal>, <object_control>, <object_interrogative>
entry remind/V (of)#preposition: <object_pp>
forms repeat/V: verb
entry repeat/V: <intransitive>, <transitive>
entry repeat/V (to)#preposition: <object_pp>
forms reply/V: verb_y
entry reply/V: <intransitive>, <clausal>, <reporting>
entry reply/V (to)#preposition: <prepositional>
forms report/V: verb
entry report/V: <transitive>, <clausal>, <intransitive>
entry report/V (to)#preposition: <object_pp>
entry report/V (to)#preposition: <prepositional>
word reported: passive_raising, passive_expletive
forms request/V: verb
entry request/V: <transitive>, <mandative>
forms respond/V: verb
entry respond/V: <intransitive>
entry respond/V (to)#preposition: <prepositional>
forms reveal/V: verb
entry reveal/V: <transitive>, <clausal>
entry reveal/V (to)#preposition: <object_pp>
forms ring/V: verb { rang [past], rung [participle] }
entry ring/V: <intransitive>, <transitive>, <linking>
entry ring/V (back)#particle: <particle>
entry ring/V (up|back)#particle: <particle_object>
forms say/V: verb { said [ed] }
entry say/V: <transitive>, <clausal>, <interrogative>, <reporting>
entry say/V (to)#preposition: <object_pp>
entry say/V (yes|no|hello|goodbye|so|sorry)#particle: <particle>
entry say/V (hello|goodbye|no|yes)#particle (to)#preposition: <particle_pp>
entry say/V (to)#preposition: <pp_clausal>
word said: passive_raising, passive_expletive
entry say/V: compared_clause
forms scold/V: verb
entry scold/V: <transitive>
forms scream/V: verb
entry scream/V: <intransitive>, <transitive>
forms sentence/V: verb_e
entry sentence/V: <transitive>
entry sentence/V (to)#preposition: <object_pp>
forms shout/V: verb
entry shout/V: <intransitive>, <transitive>, <clausal>, <reporting>
entry shout/V (to|at)#preposition: <prepositional>
entry shout/V (to)#preposition: <object_pp>
entry shout/V (out)#particle: <particle>
forms show/V [to_person]: verb { showed [past], shown [participle] }
entry show/V: <transitive>, <ditransitive>, <clausal>, <object_clausal>, <object_interrogative>, <intransitive>,
  <infinitival>, <interrogative>
entry show/V (to)#preposition: <object_pp>
entry show/V (up|off)#particle: <particle>
entry show/V (around|off|round)#particle: <particle_object>
forms signal/V: verb
entry signal/V: <intransitive>, <transitive>
forms sing/V [to_person]: verb { sang [past], sung [participle] }
entry sing/V: <intransitive>, <transitive>, <ditransitive>
entry sing/V (to)#preposition: <prepositional>
entry sing/V (to)#preposition: <object_pp>
forms speak/V: verb { spoke [past], spoken [participle] }
entry speak/V: <intransitive>, <transitive>
entry speak/V (to|with|about|of)#preposition: <prepositional>
entry speak/V (up)#particle: <particle>
forms specify/V: verb_y
entry specify/V: <transitive>, <interrogative>
forms spell/V: verb
entry spell/V: <intransitive>, <transitive>
forms state/V: verb_e
entry state/V: <transitive>, <clausal>
forms stress/V: verb_es
entry stress/V: <transitive>, <clausal>
forms suggest/V: verb
entry suggest/V: <transitive>, <clausal>, <gerund>, <mandative>
entry suggest/V (to)#preposition: <object_pp>
forms summarize/V {
  summarize [base], summarize [present], summarizes [third], summarized [ed], summarizing [ing],
  summarise [base], summarise [present], summarises [third], summarised [ed], summarising [ing]
}
entry summarize/V: <transitive>
forms summon/V: verb
entry summon/V: <transitive>
forms swear/V: verb { swore [past], sworn [participle] }
entry swear/V: <intransitive>, <clausal>, <transitive>, <control>
forms talk/V: verb
entry talk/V: <intransitive>
entry talk/V (to|about|with|of)#preposition: <prepositional>
forms teach/V [to_person]: verb_es { taught [ed] }
entry teach/V: <intransitive>, <transitive>, <ditransitive>, <object_interrogative>, <object_control>, <gerund>,
  <clausal>, <object_clausal>
entry teach/V (to)#preposition: <object_pp>
forms tease/V: verb_e
entry tease/V: <transitive>
forms tell/V [no_purpose, to_person]: verb { told [ed] }
entry tell/V: <transitive>, <ditransitive>, <object_clausal>, <object_interrogative>, <object_control>
entry tell/V (about|to)#preposition: <object_pp>
forms text/V: verb
entry text/V: <intransitive>, <transitive>, <ditransitive>
entry text/V (to)#preposition: <object_pp>
forms thank/V: verb
entry thank/V: <transitive>
entry thank/V (for)#preposition: <object_pp>
forms threaten/V [no_purpose]: verb
entry threaten/V: <transitive>, <control>
forms translate/V: verb_e
entry translate/V: <intransitive>, <transitive>
entry translate/V (into)#preposition: <object_pp>
forms underline/V: verb_e
entry underline/V: <transitive>
forms urge/V [no_purpose]: verb_e
entry urge/V: <transitive>, <object_control>
forms utter/V: verb
entry utter/V: <transitive>
forms verify/V: verb_y
entry verify/V: <transitive>, <clausal>
forms voice/V: verb_e
entry voice/V: <transitive>
forms vow/V [no_purpose]: verb
entry vow/V: <clausal>, <control>
forms warn/V [no_purpose]: verb
entry warn/V: <transitive>, <object_clausal>, <object_control>, <clausal>
entry warn/V (of)#preposition: <object_pp>
forms welcome/V: verb_e
entry welcome/V: <transitive>
entry welcome/V (to)#preposition: <object_pp>
forms whisper/V: verb
entry whisper/V: <intransitive>, <transitive>, <clausal>, <reporting>
entry whisper/V (to)#preposition: <prepositional>
entry whisper/V (to)#preposition: <object_pp>
forms write/V [to_person]: verb_e { wrote [past], written [participle] }
entry write/V: <intransitive>, <transitive>, <ditransitive>, <clausal>, passive_wh_agent
entry write/V (to|with)#preposition: <prepositional>
entry write/V (to|on|in|with)#preposition: <object_pp>
entry write/V (back)#particle: <particle>
entry write/V (down)#particle: <particle_object>
forms yell/V: verb
entry yell/V: <intransitive>, <transitive>
entry yell/V (to)#preposition: <prepositional>
entry yell/V (to)#preposition: <object_pp>
