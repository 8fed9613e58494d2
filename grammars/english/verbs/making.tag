// Verbs of making, changing and destroying.

forms add/V: verb
entry add/V: <transitive>, <clausal>, <intransitive>, <reporting>
entry add/V (to)#preposition: <object_pp>
entry add/V (to)#preposition: <prepositional>
entry add/V (up)#particle: <particle>
entry add/V (up)#particle: <particle_object>
forms adjust/V: verb
entry adjust/V: <intransitive>, <transitive>
entry adjust/V (to)#preposition: <prepositional>
forms alter/V: verb
entry alter/V: <transitive>
forms arrange/V [no_purpose]: verb_e
entry arrange/V: <transitive>, <control>
forms assemble/V: verb_e
entry assemble/V: <transitive>
forms blend/V: verb
entry blend/V: <transitive>
forms bomb/V: verb
entry bomb/V: <transitive>
forms break/V: verb { broke [past], broken [participle] }
entry break/V: <intransitive>, <transitive>, <object_adjective>, <linking>
entry break/V (with)#preposition: <object_pp>
entry break/V (down|up|in|out|off)#particle: <particle>
entry break/V (down|off)#particle: <particle_object>
entry break/V (the) (ice): <idiom> @weight(2)
forms build/V [to_person]: verb { built [ed] }
entry build/V: <transitive>, <ditransitive>, <intransitive>, passive_wh_agent
entry build/V (in|on)#preposition: <object_pp>
entry build/V (up)#particle: <particle_object>
forms burn/V: verb { burned [ed], burnt [ed] }
entry burn/V: <intransitive>, <transitive>
entry burn/V (down|out)#particle: <particle>
entry burn/V (down)#particle: <particle_object>
forms carve/V: verb_e
entry carve/V: <transitive>
forms change/V: verb_e
entry change/V: <intransitive>, <transitive>
entry change/V (to)#preposition: <prepositional>
entry change/V (to)#preposition: <object_pp>
forms color/V {
  color [base], color [present], colors [third], colored [ed], coloring [ing],
  colour [base], colour [present], colours [third], coloured [ed], colouring [ing]
}
entry color/V: <transitive>, <object_adjective>
forms combine/V: verb_e
entry combine/V: <transitive>, <intransitive>
entry combine/V (with)#preposition: <object_pp>
forms compile/V: verb_e
entry compile/V: <transitive>
forms compose/V: verb_e
entry compose/V: <transitive>
forms construct/V: verb
entry construct/V: <transitive>
forms convert/V: verb
entry convert/V: <transitive>
entry convert/V (to|into)#preposition: <object_pp>
forms copy/V: verb_y
entry copy/V: <intransitive>, <transitive>
entry copy/V (to)#preposition: <object_pp>
forms crack/V: verb
entry crack/V: <intransitive>, <transitive>
forms create/V: verb_e
entry create/V: <transitive>, <intransitive>
forms crown/V: verb
entry crown/V: <transitive>, <object_noun>
entry crown/V
  (president|king|queen|captain|chairman|leader|mayor|manager|director|governor|secretary|champion)#role:
  <object_role>
forms crumble/V: verb_e
entry crumble/V: <intransitive>, <transitive>
forms crush/V: verb_es
entry crush/V: <transitive>
forms damage/V: verb_e
entry damage/V: <transitive>
forms darken/V: verb
entry darken/V: <intransitive>, <transitive>
forms delete/V: verb_e
entry delete/V: <transitive>
forms demolish/V: verb_es
entry demolish/V: <transitive>
forms design/V: verb
entry design/V: <transitive>, passive_wh_agent
forms destroy/V: verb
entry destroy/V: <transitive>
forms develop/V: verb
entry develop/V: <intransitive>, <transitive>
forms divide/V: verb_e
entry divide/V: <transitive>, <intransitive>
entry divide/V (into)#preposition: <object_pp>
forms download/V: verb
entry download/V: <transitive>, <intransitive>
entry download/V (to)#preposition: <object_pp>
forms draft/V: verb
entry draft/V: <transitive>
forms draw/V: verb { drew [past], drawn [participle] }
entry draw/V: <intransitive>, <transitive>, <ditransitive>
entry draw/V (with)#preposition: <object_pp>
forms edit/V: verb
entry edit/V: <intransitive>, <transitive>
forms enlarge/V: verb_e
entry enlarge/V: <transitive>
forms equip/V: verb { equipped [ed], equipping [ing] }
entry equip/V: <transitive>
entry equip/V (with)#preposition: <object_pp>
forms erase/V: verb_e
entry erase/V: <transitive>
forms extend/V: verb
entry extend/V: <transitive>
entry extend/V (to)#preposition: <object_pp>
entry extend/V (to)#preposition: <prepositional>
forms flatten/V: verb
entry flatten/V: <transitive>, <intransitive>
forms generate/V: verb_e
entry generate/V: <transitive>
forms grow/V: verb { grew [past], grown [participle] }
entry grow/V: <intransitive>, <transitive>, <linking>, locative_inversion
entry grow/V (to)#preposition: <prepositional>
entry grow/V (up)#particle: <particle>
forms harden/V: verb
entry harden/V: <intransitive>, <transitive>
forms illustrate/V: verb_e
entry illustrate/V: <transitive>
forms inflate/V: verb_e
entry inflate/V: <transitive>
forms install/V: verb
entry install/V: <transitive>
forms invent/V: verb
entry invent/V: <transitive>, passive_wh_agent
forms loosen/V: verb
entry loosen/V: <transitive>
forms make/V [to_person]: verb_e { made [ed] }
entry make/V: <transitive>, <ditransitive>, <small_clause>, <object_adjective>, <object_noun>, passive_wh_agent
entry make/V (from|of|for)#preposition: <object_pp>
entry make/V (up)#particle: <particle_object>
entry make/V (fun)#particle (of)#preposition: <particle_pp>
entry make/V (sure)#particle: <particle_clausal>
entry make/V (president|king|queen|captain|chairman|leader|mayor|manager|director|governor|secretary|champion)#role:
  <object_role>
forms manufacture/V: verb_e
entry manufacture/V: <transitive>
forms measure/V: verb_e
entry measure/V: <transitive>
forms modify/V: verb_y
entry modify/V: <transitive>
forms multiply/V: verb_y
entry multiply/V: <intransitive>, <transitive>
entry multiply/V (by)#preposition: <object_pp>
forms photograph/V: verb
entry photograph/V: <transitive>
forms pollute/V: verb_e
entry pollute/V: <transitive>
forms preserve/V: verb_e
entry preserve/V: <transitive>
forms print/V: verb
entry print/V: <intransitive>, <transitive>
entry print/V (out)#particle: <particle_object>
forms process/V: verb_es
entry process/V: <transitive>
forms produce/V: verb_e
entry produce/V: <transitive>
forms program/V: verb
entry program/V: <intransitive>, <transitive>
forms rearrange/V: verb_e
entry rearrange/V: <transitive>
forms rebuild/V: verb { rebuilt [ed] }
entry rebuild/V: <transitive>
forms record/V: verb
entry record/V: <transitive>, <intransitive>
forms reduce/V: verb_e
entry reduce/V: <transitive>
entry reduce/V (to)#preposition: <object_pp>
forms renovate/V: verb_e
entry renovate/V: <transitive>
forms replace/V: verb_e
entry replace/V: <transitive>
entry replace/V (with)#preposition: <object_pp>
forms reset/V: verb { reset [past], reset [participle], resetting [ing] }
entry reset/V: <transitive>
forms restore/V: verb_e
entry restore/V: <transitive>
forms rewrite/V: verb_e { rewrote [past], rewritten [participle] }
entry rewrite/V: <transitive>
forms ruin/V: verb
entry ruin/V: <transitive>
forms scan/V: verb { scanned [ed], scanning [ing] }
entry scan/V: <transitive>
forms separate/V: verb_e
entry separate/V: <intransitive>, <transitive>
entry separate/V (from)#preposition: <object_pp>
forms shape/V: verb_e
entry shape/V: <transitive>
forms sharpen/V: verb
entry sharpen/V: <transitive>
forms shatter/V: verb
entry shatter/V: <intransitive>, <transitive>
forms shorten/V: verb
entry shorten/V: <transitive>
forms shrink/V: verb { shrank [past], shrunk [participle] }
entry shrink/V: <intransitive>, <transitive>
forms sketch/V: verb_es
entry sketch/V: <intransitive>, <transitive>
forms smash/V: verb_es
entry smash/V: <transitive>, <intransitive>
forms soften/V: verb
entry soften/V: <intransitive>, <transitive>
forms split/V: verb_unchanged { splitting [ing] }
entry split/V: <intransitive>, <transitive>
entry split/V (up)#particle: <particle>
entry split/V (up)#particle: <particle_object>
forms spoil/V: verb
entry spoil/V: <transitive>, <intransitive>
forms subtract/V: verb
entry subtract/V: <transitive>, <intransitive>
entry subtract/V (from)#preposition: <object_pp>
forms tighten/V: verb
entry tighten/V: <transitive>
forms transform/V: verb
entry transform/V: <transitive>
entry transform/V (into)#preposition: <object_pp>
forms type/V: verb_e
entry type/V: <intransitive>, <transitive>
forms upgrade/V: verb_e
entry upgrade/V: <transitive>
forms upload/V: verb
entry upload/V: <transitive>
entry upload/V (to)#preposition: <object_pp>
forms weave/V: verb_e { wove [past], woven [participle] }
entry weave/V: <transitive>
forms wreck/V: verb
entry wreck/V: <transitive>
