// Verbs of thinking and perceiving.

forms aim/V [no_purpose]: verb
entry aim/V: <control>
entry aim/V (at)#preposition: <prepositional>
forms analyse/V: verb_e
entry analyse/V: <transitive>
forms analyze/V: verb_e
entry analyze/V: <transitive>
forms anticipate/V: verb_e
entry anticipate/V: <transitive>, <clausal>
forms assess/V: verb_es
entry assess/V: <transitive>
forms associate/V: verb_e
entry associate/V: <transitive>
entry associate/V (with)#preposition: <object_pp>
forms assume/V: verb_e
entry assume/V: <transitive>, <clausal>, <infinitival>
forms believe/V [no_purpose]: verb_e
entry believe/V: <transitive>, <clausal>, <interrogative>, <infinitival>, <object_adjective>
entry believe/V (in)#preposition: <prepositional>
word believed: passive_raising, passive_expletive
forms browse/V: verb_e
entry browse/V: <intransitive>, <transitive>
forms calculate/V: verb_e
entry calculate/V: <transitive>, <clausal>, <intransitive>
forms check/V [no_condition]: verb
entry check/V: <intransitive>, <transitive>, <clausal>, <interrogative>
entry check/V (in|out|on|off)#particle: <particle>
entry check/V (out|in)#particle: <particle_object>
forms choose/V [no_purpose]: verb_e { chose [past], chosen [participle] }
entry choose/V: <intransitive>, <transitive>, <interrogative>, <control>, <object_control>
entry choose/V (as)#preposition: <object_pp>
forms classify/V: verb_y
entry classify/V: <transitive>
entry classify/V (as)#preposition: <object_pp>
forms compare/V: verb_e
entry compare/V: <transitive>, <intransitive>
entry compare/V (to|with)#preposition: <object_pp>
forms concentrate/V: verb_e
entry concentrate/V: <intransitive>
entry concentrate/V (on)#preposition: <prepositional>
forms consider/V [no_purpose]: verb
entry consider/V: <transitive>, <clausal>, <interrogative>, <infinitival>, <gerund>, <object_adjective>,
  <object_noun>
word considered: passive_raising, passive_expletive
forms count/V: verb
entry count/V: <intransitive>, <transitive>
forms dare/V [no_purpose]: verb_e
entry dare/V: <control>
forms daydream/V: verb
entry daydream/V: <intransitive>
forms deceive/V: verb_e
entry deceive/V: <transitive>
forms decide/V [no_purpose]: verb_e
entry decide/V: <intransitive>, <clausal>, <interrogative>, <control>, <transitive>
entry decide/V (on)#preposition: <prepositional>
forms detect/V: verb
entry detect/V: <transitive>
forms determine/V: verb_e
entry determine/V: <transitive>, <clausal>, <interrogative>
forms diagnose/V: verb_e
entry diagnose/V: <transitive>
forms disagree/V: verb { disagreed [ed] }
entry disagree/V: <intransitive>
entry disagree/V (with)#preposition: <prepositional>
forms discover/V: verb
entry discover/V: <transitive>, <clausal>, <interrogative>
forms distinguish/V: verb_es
entry distinguish/V: <transitive>
forms doubt/V: verb
entry doubt/V: <transitive>, <clausal>, <interrogative>
forms dream/V: verb { dreamed [ed], dreamt [ed] }
entry dream/V: <intransitive>, <clausal>, <transitive>
entry dream/V (about|of)#preposition: <prepositional>
forms estimate/V: verb_e
entry estimate/V: <transitive>, <clausal>
forms evaluate/V: verb_e
entry evaluate/V: <transitive>
forms examine/V: verb_e
entry examine/V: <transitive>
forms expect/V [no_purpose]: verb
entry expect/V: <transitive>, <clausal>, <control>, <infinitival>
word expected: passive_raising
entry expect/V: compared_clause
forms experience/V: verb_e
entry experience/V: <transitive>
forms figure/V: verb_e
entry figure/V: <clausal>
entry figure/V (out)#particle: <particle_object>
entry figure/V (out)#particle: <particle_clausal>
forms focus/V: verb_es
entry focus/V: <intransitive>, <transitive>
entry focus/V (on)#preposition: <prepositional>
forms fool/V: verb
entry fool/V: <transitive>
forms forget/V [no_purpose]: verb { forgot [past], forgotten [participle], forgetting [ing] }
entry forget/V: <intransitive>, <transitive>, <clausal>, <interrogative>, <control>, <gerund>
entry forget/V (about)#preposition: <prepositional>
entry forget/V (in|on)#preposition: <object_pp>
forms gaze/V: verb_e
entry gaze/V (at)#preposition: <prepositional>
forms glance/V: verb_e
entry glance/V (at)#preposition: <prepositional>
forms glare/V: verb_e
entry glare/V: <intransitive>
forms glimpse/V: verb_e
entry glimpse/V: <transitive>
forms grasp/V: verb
entry grasp/V: <transitive>
forms guess/V: verb_es
entry guess/V: <intransitive>, <transitive>, <clausal>, <interrogative>
entry guess/V (so)#particle: <particle>
forms hear/V: verb { heard [ed] }
entry hear/V: <transitive>, <clausal>, <interrogative>, <small_clause>, <perception>, <intransitive>, <causative>,
  perception_passive
entry hear/V (about|from|of)#preposition: <prepositional>
forms identify/V: verb_y
entry identify/V: <transitive>
forms ignore/V: verb_e
entry ignore/V: <transitive>
forms imagine/V: verb_e
entry imagine/V: <transitive>, <clausal>, <interrogative>, <gerund>, <perception>, <infinitival>
entry imagine/V: compared_clause
forms inspect/V: verb
entry inspect/V: <transitive>
forms intend/V [no_purpose]: verb
entry intend/V: <control>, <infinitival>
forms investigate/V: verb_e
entry investigate/V: <intransitive>, <transitive>
forms judge/V: verb_e
entry judge/V: <intransitive>, <transitive>, <clausal>, <infinitival>
forms know/V [no_condition]: verb { knew [past], known [participle] }
entry know/V: <intransitive>, <transitive>, <clausal>, <interrogative>, <infinitival>
entry know/V (about|of)#preposition: <prepositional>
entry know/V (why|where|when)#particle: <particle>
entry know/V (as)#preposition: <object_pp>
entry know/V (who|what|how|which)#particle: <particle> [no_purpose]
word known: passive_raising, passive_expletive
forms learn/V [no_purpose]: verb { learned [ed], learnt [ed] }
entry learn/V: <intransitive>, <transitive>, <clausal>, <interrogative>, <control>
forms listen/V: verb
entry listen/V: <intransitive>
entry listen/V (to)#preposition: <prepositional>
forms look/V: verb
entry look/V: <linking>
entry look/V (at|for|after|through|out|over|under|in|behind|like|into)#preposition: <prepositional>
entry look/V (out|around|back|up|down|away|round|left|right)#particle: <particle>
entry look/V (up)#particle: <particle_object>
entry look/V (out)#particle (of)#preposition: <particle_pp>
entry look/V (out|around)#particle (for)#preposition: <particle_pp>
entry look/V (carefully|closely|up|down)#particle (at)#preposition: <particle_pp>
entry look/V (up|forward)#particle (to)#preposition: <particle_pp>
entry look/V: intransitive_imperative
entry look/V: compared_clause
forms mean/V [no_purpose]: verb { meant [ed] }
entry mean/V: <transitive>, <clausal>, <control>, <gerund>, <infinitival>, <interrogative>
forms memorize/V {
  memorize [base], memorize [present], memorizes [third], memorized [ed], memorizing [ing],
  memorise [base], memorise [present], memorises [third], memorised [ed], memorising [ing]
}
entry memorize/V: <transitive>
forms mistake/V: verb_e { mistook [past], mistaken [participle] }
entry mistake/V: <transitive>
forms misunderstand/V: verb { misunderstood [ed] }
entry misunderstand/V: <transitive>
forms monitor/V: verb
entry monitor/V: <transitive>
forms neglect/V [no_purpose]: verb
entry neglect/V: <transitive>, <control>
forms notice/V: verb_e
entry notice/V: <intransitive>, <transitive>, <clausal>, <interrogative>, <small_clause>, <perception>
forms observe/V: verb_e
entry observe/V: <transitive>, <clausal>, <intransitive>, <perception>
forms peek/V: verb
entry peek/V: <intransitive>
forms peep/V: verb
entry peep/V: <intransitive>
forms perceive/V: verb_e
entry perceive/V: <transitive>
forms plan/V [no_purpose]: verb { planned [ed], planning [ing] }
entry plan/V: <intransitive>, <transitive>, <control>
forms presume/V: verb_e
entry presume/V: <clausal>
forms pretend/V [no_purpose]: verb
entry pretend/V: <intransitive>, <clausal>, <control>
forms realise/V: verb_e
entry realise/V: <transitive>, <clausal>, <interrogative>, <intransitive>
forms realize/V: verb_e
entry realize/V: <transitive>, <clausal>, <interrogative>, <intransitive>
forms recall/V: verb
entry recall/V: <transitive>, <clausal>
forms reckon/V: verb
entry reckon/V: <clausal>
forms recognise/V: verb_e
entry recognise/V: <transitive>, <clausal>
forms recognize/V: verb_e
entry recognize/V: <transitive>, <clausal>
forms reconsider/V: verb
entry reconsider/V: <intransitive>, <transitive>
forms reflect/V: verb
entry reflect/V: <intransitive>, <transitive>
entry reflect/V (on)#preposition: <prepositional>
forms regard/V: verb
entry regard/V: <transitive>
entry regard/V (as)#preposition: <object_pp>
forms rely/V: verb_y
entry rely/V (on)#preposition: <prepositional>
forms remember/V [no_purpose]: verb
entry remember/V: <intransitive>, <transitive>, <clausal>, <interrogative>, <control>, <gerund>, <perception>
forms research/V: verb_es
entry research/V: <transitive>
forms resist/V: verb
entry resist/V: <intransitive>, <transitive>, <gerund>
forms review/V: verb
entry review/V: <transitive>
forms revise/V: verb_e
entry revise/V: <intransitive>, <transitive>
forms search/V: verb_es
entry search/V: <intransitive>, <transitive>
entry search/V (for)#preposition: <prepositional>
forms see/V: verb { saw [past], seen [participle] }
entry see/V: <transitive>, <clausal>, <interrogative>, <small_clause>, <perception>, <intransitive>, <causative>,
  perception_passive, passive_wh_agent
entry see/V (as)#preposition: <object_pp>
entry see/V (off)#particle: <particle_object>
forms seek/V [no_purpose]: verb { sought [ed] }
entry seek/V: <transitive>, <control>
forms seem/V [no_purpose]: verb
entry seem/V: <linking>, raising, expletive
entry seem/V (like)#preposition: <prepositional>
entry seem/V: compared_clause
entry seem/V (to): expletive_with_pp
forms sense/V: verb_e
entry sense/V: <transitive>, <clausal>
forms smell/V: verb
entry smell/V: <intransitive>, <transitive>, <linking>, <perception>
entry smell/V (like|of)#preposition: <prepositional>
forms solve/V: verb_e
entry solve/V: <transitive>
forms sound/V: verb
entry sound/V: <linking>, <transitive>
entry sound/V (like)#preposition: <prepositional>
entry sound/V: compared_clause
forms spot/V: verb { spotted [ed], spotting [ing] }
entry spot/V: <transitive>, <perception>, perception_passive
forms stare/V: verb_e
entry stare/V: <intransitive>
entry stare/V (at)#preposition: <prepositional>
forms study/V: verb_y
entry study/V: <intransitive>, <transitive>, <gerund>
entry study/V (with)#preposition: <prepositional>
forms suppose/V: verb_e
entry suppose/V: <clausal>, <infinitival>
entry suppose/V (so)#particle: <particle>
word supposed: passive_raising
forms suspect/V: verb
entry suspect/V: <transitive>, <clausal>
entry suspect/V (of)#preposition: <object_pp>
forms taste/V: verb_e
entry taste/V: <transitive>, <linking>
entry taste/V (like|of)#preposition: <prepositional>
forms test/V: verb
entry test/V: <transitive>
forms think/V: verb { thought [ed] }
entry think/V: <intransitive>, <clausal>, <object_adjective>, <object_noun>, <reporting>
entry think/V (about|of)#preposition: <prepositional>
entry think/V (so|over)#particle: <particle>
entry think/V (over)#particle: <particle_object>
word thought: passive_raising, passive_expletive
entry think/V: transitive_wh_object
forms understand/V: verb { understood [ed] }
entry understand/V: <intransitive>, <transitive>, <clausal>, <interrogative>
entry understand/V (why)#particle: <particle>
forms view/V: verb
entry view/V: <transitive>
forms watch/V: verb_es
entry watch/V: <intransitive>, <transitive>, <small_clause>, <perception>, <interrogative>
entry watch/V (from|on)#preposition: <object_pp>
entry watch/V (out)#particle: <particle>
forms witness/V: verb_es
entry witness/V: <transitive>
forms wonder/V [no_condition]: verb
entry wonder/V: <interrogative>
entry wonder/V (why|where|when)#particle: <particle>
