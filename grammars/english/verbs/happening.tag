// Verbs of starting, lasting and causing, and of the weather.

forms adapt/V: verb
entry adapt/V: <intransitive>, <transitive>
entry adapt/V (to)#preposition: <prepositional>
forms affect/V: verb
entry affect/V: <transitive>
forms allow/V [no_purpose]: verb
entry allow/V: <transitive>, <object_control>, <gerund>, <ditransitive>
forms arise/V: verb_e { arose [past], arisen [participle] }
entry arise/V: <intransitive>
forms attempt/V [no_purpose]: verb
entry attempt/V: <transitive>, <control>
forms avoid/V: verb
entry avoid/V: <transitive>, <gerund>
forms base/V: verb_e
entry base/V (on)#preposition: <object_pp>
forms become/V: verb_e { became [past], become [participle] }
entry become/V: <linking>, <transitive> [head.form=finite|base|ing|perfect]
entry become/V: <role>
forms begin/V [no_purpose]: verb { began [past], begun [participle], beginning [ing] }
entry begin/V: <intransitive>, <transitive>, <control>, <gerund>
forms blossom/V: verb
entry blossom/V: <intransitive>
forms boost/V: verb
entry boost/V: <transitive>
forms burst/V: verb_unchanged
entry burst/V: <intransitive>, <transitive>, <linking>
forms cause/V [no_purpose]: verb_e
entry cause/V: <transitive>, <infinitival>, <ditransitive>
entry cause/V (to)#preposition: <object_pp>
forms cease/V [no_purpose]: verb_e
entry cease/V: <intransitive>, <transitive>, <control>, <gerund>
forms chime/V: verb_e
entry chime/V: <intransitive>
forms collapse/V: verb_e
entry collapse/V: <intransitive>
forms complete/V: verb_e
entry complete/V: <transitive>
forms condense/V: verb_e
entry condense/V: <intransitive>
forms consist/V: verb
entry consist/V (of)#preposition: <prepositional>
forms continue/V [no_purpose]: verb_e
entry continue/V: <intransitive>, <transitive>, <control>, <gerund>
forms contract/V: verb
entry contract/V: <intransitive>, <transitive>
forms control/V: verb { controlled [ed], controlling [ing] }
entry control/V: <transitive>
forms creak/V: verb
entry creak/V: <intransitive>
forms deal/V: verb { dealt [ed] }
entry deal/V (with)#preposition: <prepositional>
forms decay/V: verb
entry decay/V: <intransitive>
forms decline/V [no_purpose]: verb_e
entry decline/V: <intransitive>, <transitive>, <control>
forms decrease/V: verb_e
entry decrease/V: <intransitive>, <transitive>
entry decrease/V (to)#preposition: <prepositional>
forms delay/V: verb
entry delay/V: <transitive>, <gerund>
forms depend/V: verb
entry depend/V: <intransitive>, expletive_with_question
entry depend/V (on)#preposition: <prepositional>
forms differ/V: verb
entry differ/V: <intransitive>
entry differ/V (from)#preposition: <prepositional>
forms do/V: verb_es { did [past], done [participle] }
// Its object is a thing, or "do you like Mary" would be an order too.
entry do/V: <transitive> where { #object.top = [thing, reference=definite|indefinite|possessed|bare] }
entry do/V (well|badly)#particle: <particle>
entry do/V: intransitive, intransitive_vp [ing]
entry do/V: interrogative_vp, interrogative_imperative
forms dominate/V: verb_e
entry dominate/V: <transitive>
forms double/V: verb_e
entry double/V: <intransitive>, <transitive>
forms drip/V: verb { dripped [ed], dripping [ing] }
entry drip/V: <intransitive>
forms echo/V: verb_es
entry echo/V: <intransitive>
forms eliminate/V: verb_e
entry eliminate/V: <transitive>
forms emerge/V: verb_e
entry emerge/V: <intransitive>
forms emit/V: verb { emitted [ed], emitting [ing] }
entry emit/V: <transitive>
forms enable/V [no_purpose]: verb_e
entry enable/V: <object_control>
forms end/V: verb
entry end/V: <intransitive>, <transitive>, <linking>
entry end/V (up)#particle: <particle>
entry end/V (up)#particle: <particle_gerund>
forms ensure/V: verb_e
entry ensure/V: <transitive>, <clausal>
forms equal/V: verb
entry equal/V: <transitive>
forms erode/V: verb_e
entry erode/V: <intransitive>, <transitive>
forms erupt/V: verb
entry erupt/V: <intransitive>
forms evaporate/V: verb_e
entry evaporate/V: <intransitive>
forms evolve/V: verb_e
entry evolve/V: <intransitive>
forms exceed/V: verb
entry exceed/V: <transitive>
forms exist/V: verb
entry exist/V: <intransitive>, locative_inversion
forms expand/V: verb
entry expand/V: <intransitive>, <transitive>
entry expand/V (to)#preposition: <prepositional>
forms expire/V: verb_e
entry expire/V: <intransitive>
forms explode/V: verb_e
entry explode/V: <intransitive>, <transitive>
forms expose/V: verb_e
entry expose/V: <transitive>
entry expose/V (to)#preposition: <object_pp>
forms face/V: verb_e
entry face/V: <transitive>
entry face/V (north|south)#particle: <particle>
forms fade/V: verb_e
entry fade/V: <intransitive>
entry fade/V (away)#particle: <particle>
forms fail/V [no_purpose]: verb
entry fail/V: <intransitive>, <transitive>, <control>
forms feature/V: verb_e
entry feature/V: <transitive>
forms finish/V: verb_es
entry finish/V: <intransitive>, <transitive>, <gerund>
entry finish/V (off)#particle: <particle_object>
forms flash/V: verb_es
entry flash/V: <intransitive>, <transitive>
forms flicker/V: verb
entry flicker/V: <intransitive>
forms force/V [no_purpose]: verb_e
entry force/V: <transitive>, <object_control>
forms form/V: verb
entry form/V: <intransitive>, <transitive>
// It has no plain present, which would double every "they found".
forms found/V: verb_unchanged { founded [ed] }
entry found/V: <transitive>
forms fulfil/V: verb { fulfilled [ed], fulfilling [ing] }
entry fulfil/V: <transitive>
forms fulfill/V: verb
entry fulfill/V: <transitive>
forms function/V: verb
entry function/V: <intransitive>
forms gleam/V: verb
entry gleam/V: <intransitive>
forms glitter/V: verb
entry glitter/V: <intransitive>
forms glow/V: verb
entry glow/V: <intransitive>
forms handle/V: verb_e
entry handle/V: <transitive>
forms happen/V: verb
entry happen/V: <intransitive>, expletive
entry happen/V (to)#preposition: <prepositional>
entry happen/V: raising
forms hesitate/V [no_purpose]: verb_e
entry hesitate/V: <intransitive>, <control>
forms improve/V: verb_e
entry improve/V: <intransitive>, <transitive>
forms increase/V: verb_e
entry increase/V: <intransitive>, <transitive>
entry increase/V (to)#preposition: <prepositional>
entry increase/V (to)#preposition: <object_pp>
forms influence/V: verb_e
entry influence/V: <transitive>
forms involve/V: verb_e
entry involve/V: <transitive>, <gerund>
forms last/V: verb
entry last/V: <intransitive>
entry last/V: transitive, transitive_vp where { #object.top = [kind=time, reference=indefinite] }
forms leak/V: verb
entry leak/V: <intransitive>
entry leak/V (out)#particle: <particle>
forms let/V: verb_unchanged { letting [ing] }
entry let/V: <small_clause>
entry let/V (go)#particle: <particle>
entry let/V (in|out|down)#particle: <particle_object>
forms limit/V: verb
entry limit/V: <transitive>
entry limit/V (to)#preposition: <object_pp>
forms link/V: verb
entry link/V: <transitive>
entry link/V (to)#preposition: <object_pp>
forms match/V: verb_es
entry match/V: <intransitive>, <transitive>
forms matter/V: verb
entry matter/V: <intransitive>, expletive_with_question
entry matter/V (to)#preposition: <prepositional>
forms occupy/V: verb_y
entry occupy/V: <transitive>
forms occur/V: verb { occurred [ed], occurring [ing] }
entry occur/V: <intransitive>
entry occur/V (to)#preposition: <prepositional>
entry occur/V (to): expletive_with_pp
forms orbit/V: verb
entry orbit/V: <transitive>
forms overcome/V: verb_e { overcame [past], overcome [participle] }
entry overcome/V: <transitive>
forms overlook/V: verb
entry overlook/V: <transitive>
forms pause/V: verb_e
entry pause/V: <intransitive>
forms permit/V [no_purpose]: verb { permitted [ed], permitting [ing] }
entry permit/V: <transitive>, <object_control>, <gerund>
forms postpone/V: verb_e
entry postpone/V: <transitive>, <gerund>
entry postpone/V (to)#preposition: <object_pp>
forms prevent/V: verb
entry prevent/V: <transitive>
entry prevent/V (from)#preposition: <object_pp>
forms progress/V: verb_es
entry progress/V: <intransitive>
entry progress/V (to)#preposition: <prepositional>
forms prohibit/V: verb
entry prohibit/V: <transitive>
forms quit/V: verb_unchanged { quitting [ing] }
entry quit/V: <intransitive>, <transitive>, <gerund>
forms rain/V: verb
entry rain/V: <intransitive>
forms range/V: verb_e
entry range/V: <intransitive>
forms rank/V: verb
entry rank/V: <transitive>, <intransitive>
forms rattle/V: verb_e
entry rattle/V: <intransitive>
forms react/V: verb
entry react/V: <intransitive>
entry react/V (to)#preposition: <prepositional>
forms relate/V: verb_e
entry relate/V (to)#preposition: <prepositional>
entry relate/V (to)#preposition: <object_pp>
forms represent/V: verb
entry represent/V: <transitive>
forms reproduce/V: verb_e
entry reproduce/V: <intransitive>, <transitive>
forms resemble/V: verb_e
entry resemble/V: <transitive>
forms resolve/V: verb_e
entry resolve/V: <transitive>
forms restart/V: verb
entry restart/V: <intransitive>, <transitive>
forms restrict/V: verb
entry restrict/V: <transitive>
entry restrict/V (to)#preposition: <object_pp>
forms result/V: verb
entry result/V (in|from)#preposition: <prepositional>
forms resume/V: verb_e
entry resume/V: <intransitive>, <transitive>
forms revolve/V: verb_e
entry revolve/V: <intransitive>
forms ripen/V: verb
entry ripen/V: <intransitive>, <transitive>
forms risk/V: verb
entry risk/V: <transitive>, <gerund>
forms rot/V: verb { rotted [ed], rotting [ing] }
entry rot/V: <intransitive>
forms rotate/V: verb_e
entry rotate/V: <intransitive>, <transitive>
forms rumble/V: verb_e
entry rumble/V: <intransitive>
forms rust/V: verb
entry rust/V: <intransitive>
forms rustle/V: verb_e
entry rustle/V: <intransitive>
forms shift/V: verb
entry shift/V: <intransitive>, <transitive>
forms shine/V: verb_e { shone [ed] }
entry shine/V: <intransitive>
forms simplify/V: verb_y
entry simplify/V: <transitive>
forms skip/V: verb { skipped [ed], skipping [ing] }
entry skip/V: <transitive>
forms snow/V: verb
entry snow/V: <intransitive>
forms sparkle/V: verb_e
entry sparkle/V: <intransitive>
forms start/V [no_purpose]: verb
entry start/V: <intransitive>, <transitive>, <control>, <gerund>
forms stop/V: verb { stopped [ed], stopping [ing] }
entry stop/V: <intransitive>, <transitive>, <gerund>, <perception>
entry stop/V (from)#preposition: <object_pp>
forms strengthen/V: verb
entry strengthen/V: <transitive>, <intransitive>
forms struggle/V [no_purpose]: verb_e
entry struggle/V: <intransitive>, <control>
forms succeed/V: verb
entry succeed/V: <intransitive>
entry succeed/V (in)#preposition: <prepositional>
forms suit/V: verb
entry suit/V: <transitive>
forms surround/V: verb
entry surround/V: <transitive>
forms suspend/V: verb
entry suspend/V: <transitive>
forms tend/V [no_purpose]: verb
entry tend/V: raising
forms thaw/V: verb
entry thaw/V: <intransitive>, <transitive>
forms thunder/V: verb
entry thunder/V: <intransitive>
forms tick/V: verb
entry tick/V: <intransitive>
forms time/V: verb_e
entry time/V: <transitive> @weight(-3)
forms tolerate/V: verb_e
entry tolerate/V: <transitive>
forms trigger/V: verb
entry trigger/V: <transitive>
forms try/V [no_purpose]: verb_y
entry try/V: <intransitive>, <transitive>, <control>, <gerund>
entry try/V (on|out)#particle: <particle_object>
forms twinkle/V: verb_e
entry twinkle/V: <intransitive>
forms undergo/V: verb { underwent [past], undergone [participle] }
entry undergo/V: <transitive>
forms vanish/V: verb_es
entry vanish/V: <intransitive>
forms vary/V: verb_y
entry vary/V: <intransitive>
forms vibrate/V: verb_e
entry vibrate/V: <intransitive>
forms weaken/V: verb
entry weaken/V: <transitive>, <intransitive>
forms widen/V: verb
entry widen/V: <intransitive>, <transitive>
forms wilt/V: verb
entry wilt/V: <intransitive>
forms wither/V: verb
entry wither/V: <intransitive>
forms worsen/V: verb
entry worsen/V: <intransitive>, <transitive>
