// Verbs of cooking, cleaning and gardening.

forms bake/V [to_person]: verb_e
entry bake/V: <intransitive>, <transitive>, <ditransitive>
forms boil/V: verb
entry boil/V: <intransitive>, <transitive>, <object_adjective>
entry boil/V (over)#particle: <particle>
forms brew/V: verb
entry brew/V: <transitive>
forms brush/V: verb_es
entry brush/V: <transitive>
entry brush/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms butter/V: verb
entry butter/V: <transitive>
forms button/V: verb
entry button/V: <transitive>
forms chill/V: verb
entry chill/V: <transitive>, <intransitive>
forms chop/V: verb { chopped [ed], chopping [ing] }
entry chop/V: <intransitive>, <transitive>
entry chop/V (up|down)#particle: <particle_object>
forms clean/V: verb
entry clean/V: <intransitive>, <transitive>
entry clean/V (with)#preposition: <object_pp>
entry clean/V (up)#particle: <particle>
entry clean/V (out|up)#particle: <particle_object>
forms comb/V: verb
entry comb/V: <transitive>
forms cook/V [to_person]: verb
entry cook/V: <intransitive>, <transitive>, <ditransitive>
entry cook/V (in)#preposition: <object_pp>
forms cool/V: verb
entry cool/V: <intransitive>, <transitive>
entry cool/V (down)#particle: <particle>
entry cool/V (to)#preposition: <object_pp>
forms decorate/V: verb_e
entry decorate/V: <transitive>, <intransitive>
entry decorate/V (with)#preposition: <object_pp>
forms dig/V: verb { dug [ed], digging [ing] }
entry dig/V: <intransitive>, <transitive>
entry dig/V (up|out)#particle: <particle_object>
forms dip/V: verb { dipped [ed], dipping [ing] }
entry dip/V: <transitive>
entry dip/V (in|into)#preposition: <object_pp>
forms dissolve/V: verb_e
entry dissolve/V: <intransitive>, <transitive>
forms drain/V: verb
entry drain/V: <transitive>, <intransitive>
forms dress/V: verb_es
entry dress/V: <intransitive>, <transitive>
entry dress/V (up)#particle: <particle>
entry dress/V (up)#particle: <particle_object>
forms dry/V: verb_y
entry dry/V: <intransitive>, <transitive>
entry dry/V (up)#particle: <particle>
entry dry/V (up)#particle: <particle_object>
forms dust/V: verb
entry dust/V: <transitive>, <intransitive>
forms dye/V: verb { dyed [ed] }
entry dye/V: <transitive>, <object_adjective>
forms empty/V: verb_y
entry empty/V: <transitive>, <intransitive>
entry empty/V (out)#particle: <particle_object>
forms fill/V: verb
entry fill/V: <intransitive>, <transitive>
entry fill/V (with)#preposition: <object_pp>
entry fill/V (in|out|up)#particle: <particle_object>
entry fill/V (up|in)#particle: <particle>
forms fix/V: verb_es
entry fix/V: <transitive>, <ditransitive>
entry fix/V (with)#preposition: <object_pp>
forms flush/V: verb_es
entry flush/V: <transitive>, <intransitive>
forms fold/V: verb
entry fold/V: <transitive>, <intransitive>
entry fold/V (up)#particle: <particle_object>
forms freeze/V: verb_e { froze [past], frozen [participle] }
entry freeze/V: <intransitive>, <transitive>, <linking>
forms fry/V: verb_y
entry fry/V: <intransitive>, <transitive>
forms grate/V: verb_e
entry grate/V: <transitive>
forms grill/V: verb
entry grill/V: <transitive>
forms harvest/V: verb
entry harvest/V: <transitive>
forms heat/V: verb
entry heat/V: <transitive>, <intransitive>
entry heat/V (up)#particle: <particle_object>
entry heat/V (to)#preposition: <object_pp>
entry heat/V (up)#particle: <particle>
forms iron/V: verb
entry iron/V: <intransitive>, <transitive>
forms knit/V: verb { knitted [ed], knitting [ing] }
entry knit/V: <intransitive>, <transitive>, <ditransitive>
forms light/V: verb { lit [ed] }
entry light/V: <transitive>
entry light/V (up)#particle: <particle>
entry light/V (up)#particle: <particle_object>
forms mash/V: verb_es
entry mash/V: <transitive>
forms melt/V: verb
entry melt/V: <intransitive>, <transitive>
entry melt/V (away)#particle: <particle>
forms mend/V: verb
entry mend/V: <transitive>
forms microwave/V: verb_e
entry microwave/V: <transitive>
forms milk/V: verb
entry milk/V: <transitive>
forms mix/V: verb_es
entry mix/V: <transitive>, <intransitive>
entry mix/V (with)#preposition: <object_pp>
entry mix/V (up)#particle: <particle>
entry mix/V (up)#particle: <particle_object>
forms mop/V: verb { mopped [ed], mopping [ing] }
entry mop/V: <transitive>
forms mow/V: verb
entry mow/V: <transitive>
forms pack/V: verb
entry pack/V: <intransitive>, <transitive>, <ditransitive>
entry pack/V (up)#particle: <particle>
entry pack/V (up)#particle: <particle_object>
forms paint/V: verb
entry paint/V: <intransitive>, <transitive>, <object_adjective>, passive_wh_agent
entry paint/V (with)#preposition: <object_pp>
forms paste/V: verb_e
entry paste/V: <transitive>
forms peel/V: verb
entry peel/V: <transitive>, <intransitive>
forms plant/V: verb
entry plant/V: <transitive>
entry plant/V (in)#preposition: <object_pp>
forms plough/V: verb
entry plough/V: <transitive>
forms polish/V: verb_es
entry polish/V: <transitive>
forms pour/V [to_person]: verb
entry pour/V: <intransitive>, <transitive>, <ditransitive>
entry pour/V (to|into|on)#preposition: <object_pp>
entry pour/V (down|out)#particle: <particle>
entry pour/V (out)#particle: <particle_object>
forms preheat/V: verb
entry preheat/V: <transitive>
entry preheat/V (to)#preposition: <object_pp>
forms prepare/V [no_purpose]: verb_e
entry prepare/V: <intransitive>, <transitive>, <control>
entry prepare/V (for)#preposition: <prepositional>
forms rake/V: verb_e
entry rake/V: <transitive>
forms recycle/V: verb_e
entry recycle/V: <intransitive>, <transitive>
forms repair/V: verb
entry repair/V: <transitive>
forms rinse/V: verb_e
entry rinse/V: <transitive>, <intransitive>
forms roast/V: verb
entry roast/V: <transitive>, <intransitive>
forms scrub/V: verb { scrubbed [ed], scrubbing [ing] }
entry scrub/V: <transitive>, <intransitive>, <object_adjective>
forms season/V: verb
entry season/V: <transitive>
forms sew/V: verb { sewed [past], sewn [participle] }
entry sew/V: <intransitive>, <transitive>
entry sew/V (to)#preposition: <object_pp>
forms shovel/V: verb
entry shovel/V: <transitive>
forms simmer/V: verb
entry simmer/V: <intransitive>, <transitive>
forms slice/V: verb_e
entry slice/V: <transitive>
forms soak/V: verb
entry soak/V: <intransitive>, <transitive>
forms sort/V: verb
entry sort/V: <transitive>
entry sort/V (out)#particle: <particle_object>
forms sow/V: verb { sowed [past], sown [participle] }
entry sow/V: <transitive>
forms spill/V: verb { spilled [ed], spilt [ed] }
entry spill/V: <intransitive>, <transitive>
entry spill/V (on)#preposition: <object_pp>
entry spill/V (the) (beans): <idiom> @weight(2)
forms splash/V: verb_es
entry splash/V: <intransitive>, <transitive>
forms spray/V: verb
entry spray/V: <transitive>
entry spray/V (with)#preposition: <object_pp>
forms spread/V: verb_unchanged
entry spread/V: <intransitive>, <transitive>
entry spread/V (to)#preposition: <prepositional>
entry spread/V (out)#particle: <particle>
entry spread/V (out)#particle: <particle_object>
forms sprinkle/V: verb_e
entry sprinkle/V: <transitive>
entry sprinkle/V (on|with)#preposition: <object_pp>
forms stir/V: verb { stirred [ed], stirring [ing] }
entry stir/V: <intransitive>, <transitive>
entry stir/V (with)#preposition: <object_pp>
forms stuff/V: verb
entry stuff/V: <transitive>
forms sweep/V: verb { swept [ed] }
entry sweep/V: <intransitive>, <transitive>, <object_adjective>
entry sweep/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms tidy/V: verb_y
entry tidy/V: <intransitive>, <transitive>
entry tidy/V (up)#particle: <particle_object>
entry tidy/V (up)#particle: <particle>
forms toast/V: verb
entry toast/V: <transitive>, <intransitive>
forms trim/V: verb { trimmed [ed], trimming [ing] }
entry trim/V: <transitive>
forms unpack/V: verb
entry unpack/V: <intransitive>, <transitive>
forms unwrap/V: verb
entry unwrap/V: <transitive>
forms vacuum/V: verb
entry vacuum/V: <intransitive>, <transitive>
forms warm/V: verb
entry warm/V: <transitive>, <intransitive>
entry warm/V (up)#particle: <particle>
entry warm/V (up)#particle: <particle_object>
forms wash/V: verb_es
entry wash/V: <intransitive>, <transitive>, <object_adjective>
entry wash/V (with)#preposition: <object_pp>
entry wash/V (up)#particle: <particle>
entry wash/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms water/V: verb
entry water/V: <transitive>, <intransitive>
forms weed/V: verb
entry weed/V: <transitive>
forms whisk/V: verb
entry whisk/V: <intransitive>, <transitive>
forms wipe/V: verb_e
entry wipe/V: <transitive>, <object_adjective>
entry wipe/V (with)#preposition: <object_pp>
entry wipe/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms wrap/V: verb { wrapped [ed], wrapping [ing] }
entry wrap/V: <transitive>
entry wrap/V (up)#particle: <particle_object>
forms zip/V: verb { zipped [ed], zipping [ing] }
entry zip/V: <transitive>
