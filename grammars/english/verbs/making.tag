// Verbs of making, changing and destroying.

forms add/V { add [base], add [present], adds [third], added [ed], adding [ing] }
entry add/V: <transitive>, <clausal>, <intransitive>, <reporting>
entry add/V (to)#preposition: <object_pp>
entry add/V (to)#preposition: <prepositional>
entry add/V (up)#particle: <particle>
entry add/V (up)#particle: <particle_object>
forms adjust/V { adjust [base], adjust [present], adjusts [third], adjusted [ed], adjusting [ing] }
entry adjust/V: <intransitive>, <transitive>
entry adjust/V (to)#preposition: <prepositional>
forms alter/V { alter [base], alter [present], alters [third], altered [ed], altering [ing] }
entry alter/V: <transitive>
forms arrange/V [no_purpose] {
  arrange [base], arrange [present], arranges [third], arranged [ed], arranging [ing]
}
entry arrange/V: <transitive>, <control>
forms assemble/V { assemble [base], assemble [present], assembles [third], assembled [ed], assembling [ing] }
entry assemble/V: <transitive>
forms blend/V { blend [base], blend [present], blends [third], blended [ed], blending [ing] }
entry blend/V: <transitive>
forms bomb/V { bomb [base], bomb [present], bombs [third], bombed [ed], bombing [ing] }
entry bomb/V: <transitive>
forms break/V { break [base], break [present], breaks [third], broke [past], broken [participle], breaking [ing] }
entry break/V: <intransitive>, <transitive>, <object_adjective>, <linking>
entry break/V (with)#preposition: <object_pp>
entry break/V (down|up|in|out|off)#particle: <particle>
entry break/V (down|off)#particle: <particle_object>
entry break/V (the) (ice): <idiom> @weight(2)
forms build/V [to_person] { build [base], build [present], builds [third], built [ed], building [ing] }
entry build/V: <transitive>, <ditransitive>, <intransitive>, passive_wh_agent
entry build/V (in|on)#preposition: <object_pp>
entry build/V (up)#particle: <particle_object>
forms burn/V { burn [base], burn [present], burns [third], burned [ed], burning [ing], burnt [ed] }
entry burn/V: <intransitive>, <transitive>
entry burn/V (down|out)#particle: <particle>
entry burn/V (down)#particle: <particle_object>
forms carve/V { carve [base], carve [present], carves [third], carved [ed], carving [ing] }
entry carve/V: <transitive>
forms change/V { change [base], change [present], changes [third], changed [ed], changing [ing] }
entry change/V: <intransitive>, <transitive>
entry change/V (to)#preposition: <prepositional>
entry change/V (to)#preposition: <object_pp>
forms color/V {
  color [base], color [present], colors [third], colored [ed], coloring [ing],
  colour [base], colour [present], colours [third], coloured [ed], colouring [ing]
}
entry color/V: <transitive>, <object_adjective>
forms combine/V { combine [base], combine [present], combines [third], combined [ed], combining [ing] }
entry combine/V: <transitive>, <intransitive>
entry combine/V (with)#preposition: <object_pp>
forms compile/V { compile [base], compile [present], compiles [third], compiled [ed], compiling [ing] }
entry compile/V: <transitive>
forms compose/V { compose [base], compose [present], composes [third], composed [ed], composing [ing] }
entry compose/V: <transitive>
forms construct/V {
  construct [base], construct [present], constructs [third], constructed [ed], constructing [ing]
}
entry construct/V: <transitive>
forms convert/V { convert [base], convert [present], converts [third], converted [ed], converting [ing] }
entry convert/V: <transitive>
entry convert/V (to|into)#preposition: <object_pp>
forms copy/V { copy [base], copy [present], copies [third], copied [ed], copying [ing] }
entry copy/V: <intransitive>, <transitive>
entry copy/V (to)#preposition: <object_pp>
forms crack/V { crack [base], crack [present], cracks [third], cracked [ed], cracking [ing] }
entry crack/V: <intransitive>, <transitive>
forms create/V { create [base], create [present], creates [third], created [ed], creating [ing] }
entry create/V: <transitive>, <intransitive>
forms crown/V { crown [base], crown [present], crowns [third], crowned [ed], crowning [ing] }
entry crown/V: <transitive>, <object_noun>
entry crown/V
  (president|king|queen|captain|chairman|leader|mayor|manager|director|governor|secretary|champion)#role:
  <object_role>
forms crumble/V { crumble [base], crumble [present], crumbles [third], crumbled [ed], crumbling [ing] }
entry crumble/V: <intransitive>, <transitive>
forms crush/V { crush [base], crush [present], crushes [third], crushed [ed], crushing [ing] }
entry crush/V: <transitive>
forms damage/V { damage [base], damage [present], damages [third], damaged [ed], damaging [ing] }
entry damage/V: <transitive>
forms darken/V { darken [base], darken [present], darkens [third], darkened [ed], darkening [ing] }
entry darken/V: <intransitive>, <transitive>
forms delete/V { delete [base], delete [present], deletes [third], deleted [ed], deleting [ing] }
entry delete/V: <transitive>
forms demolish/V { demolish [base], demolish [present], demolishes [third], demolished [ed], demolishing [ing] }
entry demolish/V: <transitive>
forms design/V { design [base], design [present], designs [third], designed [ed], designing [ing] }
entry design/V: <transitive>, passive_wh_agent
forms destroy/V { destroy [base], destroy [present], destroys [third], destroyed [ed], destroying [ing] }
entry destroy/V: <transitive>
forms develop/V { develop [base], develop [present], develops [third], developed [ed], developing [ing] }
entry develop/V: <intransitive>, <transitive>
forms divide/V { divide [base], divide [present], divides [third], divided [ed], dividing [ing] }
entry divide/V: <transitive>, <intransitive>
entry divide/V (into)#preposition: <object_pp>
forms download/V { download [base], download [present], downloads [third], downloaded [ed], downloading [ing] }
entry download/V: <transitive>, <intransitive>
entry download/V (to)#preposition: <object_pp>
forms draft/V { draft [base], draft [present], drafts [third], drafted [ed], drafting [ing] }
entry draft/V: <transitive>
forms draw/V { draw [base], draw [present], draws [third], drew [past], drawn [participle], drawing [ing] }
entry draw/V: <intransitive>, <transitive>, <ditransitive>
entry draw/V (with)#preposition: <object_pp>
forms edit/V { edit [base], edit [present], edits [third], edited [ed], editing [ing] }
entry edit/V: <intransitive>, <transitive>
forms enlarge/V { enlarge [base], enlarge [present], enlarges [third], enlarged [ed], enlarging [ing] }
entry enlarge/V: <transitive>
forms equip/V { equip [base], equip [present], equips [third], equipped [ed], equipping [ing] }
entry equip/V: <transitive>
entry equip/V (with)#preposition: <object_pp>
forms erase/V { erase [base], erase [present], erases [third], erased [ed], erasing [ing] }
entry erase/V: <transitive>
forms extend/V { extend [base], extend [present], extends [third], extended [ed], extending [ing] }
entry extend/V: <transitive>
entry extend/V (to)#preposition: <object_pp>
entry extend/V (to)#preposition: <prepositional>
forms flatten/V { flatten [base], flatten [present], flattens [third], flattened [ed], flattening [ing] }
entry flatten/V: <transitive>, <intransitive>
forms generate/V { generate [base], generate [present], generates [third], generated [ed], generating [ing] }
entry generate/V: <transitive>
forms grow/V { grow [base], grow [present], grows [third], grew [past], grown [participle], growing [ing] }
entry grow/V: <intransitive>, <transitive>, <linking>, locative_inversion
entry grow/V (to)#preposition: <prepositional>
entry grow/V (up)#particle: <particle>
forms harden/V { harden [base], harden [present], hardens [third], hardened [ed], hardening [ing] }
entry harden/V: <intransitive>, <transitive>
forms illustrate/V {
  illustrate [base], illustrate [present], illustrates [third], illustrated [ed], illustrating [ing]
}
entry illustrate/V: <transitive>
forms inflate/V { inflate [base], inflate [present], inflates [third], inflated [ed], inflating [ing] }
entry inflate/V: <transitive>
forms install/V { install [base], install [present], installs [third], installed [ed], installing [ing] }
entry install/V: <transitive>
forms invent/V { invent [base], invent [present], invents [third], invented [ed], inventing [ing] }
entry invent/V: <transitive>, passive_wh_agent
forms loosen/V { loosen [base], loosen [present], loosens [third], loosened [ed], loosening [ing] }
entry loosen/V: <transitive>
forms make/V [to_person] { make [base], make [present], makes [third], made [ed], making [ing] }
entry make/V: <transitive>, <ditransitive>, <small_clause>, <object_adjective>, <object_noun>, passive_wh_agent
entry make/V (from|of|for)#preposition: <object_pp>
entry make/V (up)#particle: <particle_object>
entry make/V (fun)#particle (of)#preposition: <particle_pp>
entry make/V (sure)#particle: <particle_clausal>
entry make/V (president|king|queen|captain|chairman|leader|mayor|manager|director|governor|secretary|champion)#role:
  <object_role>
forms manufacture/V {
  manufacture [base], manufacture [present], manufactures [third], manufactured [ed], manufacturing [ing]
}
entry manufacture/V: <transitive>
forms measure/V { measure [base], measure [present], measures [third], measured [ed], measuring [ing] }
entry measure/V: <transitive>
forms modify/V { modify [base], modify [present], modifies [third], modified [ed], modifying [ing] }
entry modify/V: <transitive>
forms multiply/V { multiply [base], multiply [present], multiplies [third], multiplied [ed], multiplying [ing] }
entry multiply/V: <intransitive>, <transitive>
entry multiply/V (by)#preposition: <object_pp>
forms photograph/V {
  photograph [base], photograph [present], photographs [third], photographed [ed], photographing [ing]
}
entry photograph/V: <transitive>
forms pollute/V { pollute [base], pollute [present], pollutes [third], polluted [ed], polluting [ing] }
entry pollute/V: <transitive>
forms preserve/V { preserve [base], preserve [present], preserves [third], preserved [ed], preserving [ing] }
entry preserve/V: <transitive>
forms print/V { print [base], print [present], prints [third], printed [ed], printing [ing] }
entry print/V: <intransitive>, <transitive>
entry print/V (out)#particle: <particle_object>
forms process/V { process [base], process [present], processes [third], processed [ed], processing [ing] }
entry process/V: <transitive>
forms produce/V { produce [base], produce [present], produces [third], produced [ed], producing [ing] }
entry produce/V: <transitive>
forms program/V { program [base], program [present], programs [third], programed [ed], programing [ing] }
entry program/V: <intransitive>, <transitive>
forms rearrange/V {
  rearrange [base], rearrange [present], rearranges [third], rearranged [ed], rearranging [ing]
}
entry rearrange/V: <transitive>
forms rebuild/V { rebuild [base], rebuild [present], rebuilds [third], rebuilt [ed], rebuilding [ing] }
entry rebuild/V: <transitive>
forms record/V { record [base], record [present], records [third], recorded [ed], recording [ing] }
entry record/V: <transitive>, <intransitive>
forms reduce/V { reduce [base], reduce [present], reduces [third], reduced [ed], reducing [ing] }
entry reduce/V: <transitive>
entry reduce/V (to)#preposition: <object_pp>
forms renovate/V { renovate [base], renovate [present], renovates [third], renovated [ed], renovating [ing] }
entry renovate/V: <transitive>
forms replace/V { replace [base], replace [present], replaces [third], replaced [ed], replacing [ing] }
entry replace/V: <transitive>
entry replace/V (with)#preposition: <object_pp>
forms reset/V { reset [base], reset [present], resets [third], reset [past], reset [participle], resetting [ing] }
entry reset/V: <transitive>
forms restore/V { restore [base], restore [present], restores [third], restored [ed], restoring [ing] }
entry restore/V: <transitive>
forms rewrite/V {
  rewrite [base], rewrite [present], rewrites [third], rewrote [past], rewritten [participle], rewriting [ing]
}
entry rewrite/V: <transitive>
forms ruin/V { ruin [base], ruin [present], ruins [third], ruined [ed], ruining [ing] }
entry ruin/V: <transitive>
forms scan/V { scan [base], scan [present], scans [third], scanned [ed], scanning [ing] }
entry scan/V: <transitive>
forms separate/V { separate [base], separate [present], separates [third], separated [ed], separating [ing] }
entry separate/V: <intransitive>, <transitive>
entry separate/V (from)#preposition: <object_pp>
forms shape/V { shape [base], shape [present], shapes [third], shaped [ed], shaping [ing] }
entry shape/V: <transitive>
forms sharpen/V { sharpen [base], sharpen [present], sharpens [third], sharpened [ed], sharpening [ing] }
entry sharpen/V: <transitive>
forms shatter/V { shatter [base], shatter [present], shatters [third], shattered [ed], shattering [ing] }
entry shatter/V: <intransitive>, <transitive>
forms shorten/V { shorten [base], shorten [present], shortens [third], shortened [ed], shortening [ing] }
entry shorten/V: <transitive>
forms shrink/V {
  shrink [base], shrink [present], shrinks [third], shrank [past], shrunk [participle], shrinking [ing]
}
entry shrink/V: <intransitive>, <transitive>
forms sketch/V { sketch [base], sketch [present], sketches [third], sketched [ed], sketching [ing] }
entry sketch/V: <intransitive>, <transitive>
forms smash/V { smash [base], smash [present], smashes [third], smashed [ed], smashing [ing] }
entry smash/V: <transitive>, <intransitive>
forms soften/V { soften [base], soften [present], softens [third], softened [ed], softening [ing] }
entry soften/V: <intransitive>, <transitive>
forms split/V { split [base], splits [third], split [ed], splitting [ing] }
entry split/V: <intransitive>, <transitive>
entry split/V (up)#particle: <particle>
entry split/V (up)#particle: <particle_object>
forms spoil/V { spoil [base], spoil [present], spoils [third], spoiled [ed], spoiling [ing] }
entry spoil/V: <transitive>, <intransitive>
forms subtract/V { subtract [base], subtract [present], subtracts [third], subtracted [ed], subtracting [ing] }
entry subtract/V: <transitive>, <intransitive>
entry subtract/V (from)#preposition: <object_pp>
forms tighten/V { tighten [base], tighten [present], tightens [third], tightened [ed], tightening [ing] }
entry tighten/V: <transitive>
forms transform/V {
  transform [base], transform [present], transforms [third], transformed [ed], transforming [ing]
}
entry transform/V: <transitive>
entry transform/V (into)#preposition: <object_pp>
forms type/V { type [base], type [present], types [third], typed [ed], typing [ing] }
entry type/V: <intransitive>, <transitive>
forms upgrade/V { upgrade [base], upgrade [present], upgrades [third], upgraded [ed], upgrading [ing] }
entry upgrade/V: <transitive>
forms upload/V { upload [base], upload [present], uploads [third], uploaded [ed], uploading [ing] }
entry upload/V: <transitive>
entry upload/V (to)#preposition: <object_pp>
forms weave/V { weave [base], weave [present], weaves [third], wove [past], woven [participle], weaving [ing] }
entry weave/V: <transitive>
forms wreck/V { wreck [base], wreck [present], wrecks [third], wrecked [ed], wrecking [ing] }
entry wreck/V: <transitive>
