// Verbs of making, handling and changing things.

forms absorb/V { absorb [base], absorb [present], absorbs [third], absorbed [ed], absorbing [ing] }
entry absorb/V: <transitive>
forms add/V { add [base], add [present], adds [third], added [ed], adding [ing] }
entry add/V: <transitive>, <clausal>
entry add/V (to)#preposition: <object_pp>
forms adjust/V { adjust [base], adjust [present], adjusts [third], adjusted [ed], adjusting [ing] }
entry adjust/V: <intransitive>, <transitive>
forms alter/V { alter [base], alter [present], alters [third], altered [ed], altering [ing] }
entry alter/V: <transitive>
forms arrange/V [no_purpose] {
  arrange [base], arrange [present], arranges [third], arranged [ed], arranging [ing]
}
entry arrange/V: <transitive>, <control>
forms assemble/V { assemble [base], assemble [present], assembles [third], assembled [ed], assembling [ing] }
entry assemble/V: <transitive>
forms attach/V { attach [base], attach [present], attaches [third], attached [ed], attaching [ing] }
entry attach/V: <transitive>
entry attach/V (to)#preposition: <object_pp>
forms bake/V [to_person] { bake [base], bake [present], bakes [third], baked [ed], baking [ing] }
entry bake/V: <intransitive>, <transitive>, <ditransitive>
forms bang/V { bang [base], bang [present], bangs [third], banged [ed], banging [ing] }
entry bang/V: <intransitive>, <transitive>
forms beat/V { beat [base], beats [third], beat [past], beaten [participle], beating [ing] }
entry beat/V: <intransitive>, <transitive>
forms block/V { block [base], block [present], blocks [third], blocked [ed], blocking [ing] }
entry block/V: <transitive>
forms blow/V { blow [base], blow [present], blows [third], blew [past], blown [participle], blowing [ing] }
entry blow/V: <intransitive>, <transitive>
entry blow/V (up|away)#particle: <particle>
entry blow/V (off|down|out|up|away)#particle: <particle_object>
forms boil/V { boil [base], boil [present], boils [third], boiled [ed], boiling [ing] }
entry boil/V: <intransitive>, <transitive>
forms break/V { break [base], break [present], breaks [third], broke [past], broken [participle], breaking [ing] }
entry break/V: <intransitive>, <transitive>
entry break/V (with)#preposition: <object_pp>
entry break/V (down|up|in|out)#particle: <particle>
entry break/V (down)#particle: <particle_object>
entry break/V (the) (ice): <idiom> @weight(2)
forms brew/V { brew [base], brew [present], brews [third], brewed [ed], brewing [ing] }
entry brew/V: <transitive>
forms brush/V { brush [base], brush [present], brushes [third], brushed [ed], brushing [ing] }
entry brush/V: <transitive>
forms build/V [to_person] { build [base], build [present], builds [third], built [ed], building [ing] }
entry build/V: <transitive>, <ditransitive>
entry build/V (in|on)#preposition: <object_pp>
forms bump/V { bump [base], bump [present], bumps [third], bumped [ed], bumping [ing] }
entry bump/V (into)#preposition: <prepositional>
forms burn/V { burn [base], burn [present], burns [third], burned [ed], burning [ing], burnt [ed] }
entry burn/V: <intransitive>, <transitive>
entry burn/V (down)#particle: <particle>
entry burn/V (down)#particle: <particle_object>
forms bury/V { bury [base], bury [present], buries [third], buried [ed], burying [ing] }
entry bury/V: <transitive>
forms button/V { button [base], button [present], buttons [third], buttoned [ed], buttoning [ing] }
entry button/V: <transitive>
forms capture/V { capture [base], capture [present], captures [third], captured [ed], capturing [ing] }
entry capture/V: <transitive>
forms carry/V { carry [base], carry [present], carries [third], carried [ed], carrying [ing] }
entry carry/V: <transitive>
entry carry/V (in|on|to)#preposition: <object_pp>
entry carry/V (on)#particle: <particle>
entry carry/V (out|home)#particle: <particle_object>
entry carry/V (on)#particle: <particle_gerund>
forms carve/V { carve [base], carve [present], carves [third], carved [ed], carving [ing] }
entry carve/V: <transitive>
forms catch/V { catch [base], catch [present], catches [third], caught [ed], catching [ing] }
entry catch/V: <transitive>
entry catch/V (in)#preposition: <object_pp>
entry catch/V (up)#particle: <particle>
forms change/V { change [base], change [present], changes [third], changed [ed], changing [ing] }
entry change/V: <intransitive>, <transitive>
forms charge/V { charge [base], charge [present], charges [third], charged [ed], charging [ing] }
entry charge/V: <intransitive>, <transitive>
forms chop/V { chop [base], chop [present], chops [third], chopped [ed], chopping [ing] }
entry chop/V: <intransitive>, <transitive>
forms clean/V { clean [base], clean [present], cleans [third], cleaned [ed], cleaning [ing] }
entry clean/V: <intransitive>, <transitive>
entry clean/V (with)#preposition: <object_pp>
entry clean/V (up)#particle: <particle>
entry clean/V (out|up)#particle: <particle_object>
forms clear/V { clear [base], clear [present], clears [third], cleared [ed], clearing [ing] }
entry clear/V: <transitive>
entry clear/V (up)#particle: <particle_object>
forms click/V { click [base], click [present], clicks [third], clicked [ed], clicking [ing] }
entry click/V: <intransitive>, <transitive>
entry click/V (on)#preposition: <prepositional>
forms close/V { close [base], close [present], closes [third], closed [ed], closing [ing] }
entry close/V: <intransitive>, <transitive>
forms collect/V { collect [base], collect [present], collects [third], collected [ed], collecting [ing] }
entry collect/V: <transitive>
forms color/V { color [base], color [present], colors [third], colored [ed], coloring [ing] }
entry color/V: <transitive>
forms comb/V { comb [base], comb [present], combs [third], combed [ed], combing [ing] }
entry comb/V: <transitive>
forms combine/V { combine [base], combine [present], combines [third], combined [ed], combining [ing] }
entry combine/V: <transitive>
forms compile/V { compile [base], compile [present], compiles [third], compiled [ed], compiling [ing] }
entry compile/V: <transitive>
forms compose/V { compose [base], compose [present], composes [third], composed [ed], composing [ing] }
entry compose/V: <transitive>
forms connect/V { connect [base], connect [present], connects [third], connected [ed], connecting [ing] }
entry connect/V: <transitive>
entry connect/V (to)#preposition: <object_pp>
forms construct/V {
  construct [base], construct [present], constructs [third], constructed [ed], constructing [ing]
}
entry construct/V: <transitive>
forms convert/V { convert [base], convert [present], converts [third], converted [ed], converting [ing] }
entry convert/V: <transitive>
entry convert/V (to|into)#preposition: <object_pp>
forms cook/V [to_person] { cook [base], cook [present], cooks [third], cooked [ed], cooking [ing] }
entry cook/V: <intransitive>, <transitive>, <ditransitive>
entry cook/V (in)#preposition: <object_pp>
forms cool/V { cool [base], cool [present], cools [third], cooled [ed], cooling [ing] }
entry cool/V: <intransitive>, <transitive>
entry cool/V (down)#particle: <particle>
forms copy/V { copy [base], copy [present], copies [third], copied [ed], copying [ing] }
entry copy/V: <intransitive>, <transitive>
forms cover/V { cover [base], cover [present], covers [third], covered [ed], covering [ing] }
entry cover/V: <transitive>
entry cover/V (with)#preposition: <object_pp>
forms crack/V { crack [base], crack [present], cracks [third], cracked [ed], cracking [ing] }
entry crack/V: <intransitive>, <transitive>
forms create/V { create [base], create [present], creates [third], created [ed], creating [ing] }
entry create/V: <transitive>
forms crumble/V { crumble [base], crumble [present], crumbles [third], crumbled [ed], crumbling [ing] }
entry crumble/V: <intransitive>
forms crush/V { crush [base], crush [present], crushes [third], crushed [ed], crushing [ing] }
entry crush/V: <transitive>
forms cut/V { cut [base], cuts [third], cut [ed], cutting [ing] }
entry cut/V: <intransitive>, <transitive>
entry cut/V (with|into)#preposition: <object_pp>
entry cut/V (back)#particle: <particle>
entry cut/V (down|off|up|out)#particle: <particle_object>
forms damage/V { damage [base], damage [present], damages [third], damaged [ed], damaging [ing] }
entry damage/V: <transitive>
forms darken/V { darken [base], darken [present], darkens [third], darkened [ed], darkening [ing] }
entry darken/V: <intransitive>, <transitive>
forms debug/V { debug [base], debug [present], debugs [third], debuged [ed], debuging [ing] }
entry debug/V: <transitive>
forms decorate/V { decorate [base], decorate [present], decorates [third], decorated [ed], decorating [ing] }
entry decorate/V: <transitive>
entry decorate/V (with)#preposition: <object_pp>
forms delete/V { delete [base], delete [present], deletes [third], deleted [ed], deleting [ing] }
entry delete/V: <transitive>
forms demolish/V { demolish [base], demolish [present], demolishes [third], demolished [ed], demolishing [ing] }
entry demolish/V: <transitive>
forms design/V { design [base], design [present], designs [third], designed [ed], designing [ing] }
entry design/V: <transitive>
forms destroy/V { destroy [base], destroy [present], destroys [third], destroyed [ed], destroying [ing] }
entry destroy/V: <transitive>
forms develop/V { develop [base], develop [present], develops [third], developed [ed], developing [ing] }
entry develop/V: <intransitive>, <transitive>
forms dig/V { dig [base], dig [present], digs [third], dug [ed], digging [ing] }
entry dig/V: <intransitive>, <transitive>
entry dig/V (up)#particle: <particle_object>
forms dip/V { dip [base], dip [present], dips [third], dipped [ed], dipping [ing] }
entry dip/V: <transitive>
entry dip/V (in|into)#preposition: <object_pp>
forms display/V { display [base], display [present], displays [third], displayed [ed], displaying [ing] }
entry display/V: <transitive>
forms dispose/V { dispose [base], dispose [present], disposes [third], disposed [ed], disposing [ing] }
entry dispose/V (of)#preposition: <prepositional>
forms dissolve/V { dissolve [base], dissolve [present], dissolves [third], dissolved [ed], dissolving [ing] }
entry dissolve/V: <intransitive>, <transitive>
forms divide/V { divide [base], divide [present], divides [third], divided [ed], dividing [ing] }
entry divide/V: <transitive>
entry divide/V (into)#preposition: <object_pp>
forms download/V { download [base], download [present], downloads [third], downloaded [ed], downloading [ing] }
entry download/V: <transitive>
forms drag/V { drag [base], drag [present], drags [third], dragged [ed], dragging [ing] }
entry drag/V: <transitive>
forms drain/V { drain [base], drain [present], drains [third], drained [ed], draining [ing] }
entry drain/V: <transitive>
forms draw/V { draw [base], draw [present], draws [third], drew [past], drawn [participle], drawing [ing] }
entry draw/V: <intransitive>, <transitive>
entry draw/V (with)#preposition: <object_pp>
forms dress/V { dress [base], dress [present], dresses [third], dressed [ed], dressing [ing] }
entry dress/V: <intransitive>, <transitive>
entry dress/V (up)#particle: <particle>
entry dress/V (up)#particle: <particle_object>
forms drill/V { drill [base], drill [present], drills [third], drilled [ed], drilling [ing] }
entry drill/V: <intransitive>, <transitive>
forms drop/V { drop [base], drop [present], drops [third], dropped [ed], dropping [ing] }
entry drop/V: <intransitive>, <transitive>
entry drop/V (on|in)#preposition: <object_pp>
entry drop/V (out|by)#particle: <particle>
entry drop/V (off)#particle: <particle_object>
forms dry/V { dry [base], dry [present], dries [third], dried [ed], drying [ing] }
entry dry/V: <intransitive>, <transitive>
forms dump/V { dump [base], dump [present], dumps [third], dumped [ed], dumping [ing] }
entry dump/V: <transitive>
forms dust/V { dust [base], dust [present], dusts [third], dusted [ed], dusting [ing] }
entry dust/V: <transitive>
forms edit/V { edit [base], edit [present], edits [third], edited [ed], editing [ing] }
entry edit/V: <intransitive>, <transitive>
forms empty/V { empty [base], empty [present], empties [third], emptied [ed], emptying [ing] }
entry empty/V: <transitive>
forms engrave/V { engrave [base], engrave [present], engraves [third], engraved [ed], engraving [ing] }
entry engrave/V: <transitive>
forms erase/V { erase [base], erase [present], erases [third], erased [ed], erasing [ing] }
entry erase/V: <transitive>
forms extend/V { extend [base], extend [present], extends [third], extended [ed], extending [ing] }
entry extend/V: <transitive>
forms fasten/V { fasten [base], fasten [present], fastens [third], fastened [ed], fastening [ing] }
entry fasten/V: <transitive>
forms fetch/V [to_person] { fetch [base], fetch [present], fetches [third], fetched [ed], fetching [ing] }
entry fetch/V: <transitive>, <ditransitive>
forms fill/V { fill [base], fill [present], fills [third], filled [ed], filling [ing] }
entry fill/V: <intransitive>, <transitive>
entry fill/V (with)#preposition: <object_pp>
entry fill/V (in|out|up)#particle: <particle_object>
forms fit/V { fit [base], fits [third], fit [ed], fitting [ing] }
entry fit/V: <intransitive>, <transitive>
forms fix/V { fix [base], fix [present], fixes [third], fixed [ed], fixing [ing] }
entry fix/V: <transitive>
entry fix/V (with)#preposition: <object_pp>
forms flatten/V { flatten [base], flatten [present], flattens [third], flattened [ed], flattening [ing] }
entry flatten/V: <transitive>
forms flip/V { flip [base], flip [present], flips [third], flipped [ed], flipping [ing] }
entry flip/V: <transitive>
forms flood/V { flood [base], flood [present], floods [third], flooded [ed], flooding [ing] }
entry flood/V: <intransitive>, <transitive>
forms flush/V { flush [base], flush [present], flushes [third], flushed [ed], flushing [ing] }
entry flush/V: <transitive>
forms fold/V { fold [base], fold [present], folds [third], folded [ed], folding [ing] }
entry fold/V: <transitive>
forms freeze/V {
  freeze [base], freeze [present], freezes [third], froze [past], frozen [participle], freezing [ing]
}
entry freeze/V: <intransitive>, <transitive>
forms fry/V { fry [base], fry [present], fries [third], fried [ed], frying [ing] }
entry fry/V: <intransitive>, <transitive>
forms furnish/V { furnish [base], furnish [present], furnishes [third], furnished [ed], furnishing [ing] }
entry furnish/V: <transitive>
forms gather/V { gather [base], gather [present], gathers [third], gathered [ed], gathering [ing] }
entry gather/V: <intransitive>, <transitive>
forms generate/V { generate [base], generate [present], generates [third], generated [ed], generating [ing] }
entry generate/V: <transitive>
forms glue/V { glue [base], glue [present], glues [third], glued [ed], gluing [ing] }
entry glue/V: <transitive>
entry glue/V (to)#preposition: <object_pp>
forms grab/V { grab [base], grab [present], grabs [third], grabbed [ed], grabbing [ing] }
entry grab/V: <transitive>
forms grill/V { grill [base], grill [present], grills [third], grilled [ed], grilling [ing] }
entry grill/V: <transitive>
forms grow/V { grow [base], grow [present], grows [third], grew [past], grown [participle], growing [ing] }
entry grow/V: <intransitive>, <transitive>, <linking>
entry grow/V (up)#particle: <particle>
forms harvest/V { harvest [base], harvest [present], harvests [third], harvested [ed], harvesting [ing] }
entry harvest/V: <transitive>
forms heat/V { heat [base], heat [present], heats [third], heated [ed], heating [ing] }
entry heat/V: <transitive>
entry heat/V (up)#particle: <particle_object>
forms hide/V { hide [base], hide [present], hides [third], hid [past], hidden [participle], hiding [ing] }
entry hide/V: <intransitive>, <transitive>
entry hide/V (in|under|behind)#preposition: <object_pp>
forms hit/V { hit [base], hits [third], hit [ed], hitting [ing] }
entry hit/V: <transitive>
entry hit/V (with)#preposition: <object_pp>
forms hold/V { hold [base], hold [present], holds [third], held [ed], holding [ing] }
entry hold/V: <transitive>
entry hold/V (in)#preposition: <object_pp>
entry hold/V (on)#particle: <particle>
entry hold/V (out|up)#particle: <particle_object>
forms illustrate/V {
  illustrate [base], illustrate [present], illustrates [third], illustrated [ed], illustrating [ing]
}
entry illustrate/V: <transitive>
forms inflate/V { inflate [base], inflate [present], inflates [third], inflated [ed], inflating [ing] }
entry inflate/V: <transitive>
forms insert/V { insert [base], insert [present], inserts [third], inserted [ed], inserting [ing] }
entry insert/V: <transitive>
entry insert/V (into)#preposition: <object_pp>
forms install/V { install [base], install [present], installs [third], installed [ed], installing [ing] }
entry install/V: <transitive>
forms invent/V { invent [base], invent [present], invents [third], invented [ed], inventing [ing] }
entry invent/V: <transitive>
forms iron/V { iron [base], iron [present], irons [third], ironed [ed], ironing [ing] }
entry iron/V: <intransitive>, <transitive>
forms keep/V { keep [base], keep [present], keeps [third], kept [ed], keeping [ing] }
entry keep/V: <transitive>, <linking>, <gerund>, <perception>, <object_adjective>, <object_place>
entry keep/V (in|on|from)#preposition: <object_pp>
entry keep/V (up|on)#particle: <particle>
entry keep/V (away)#particle: <particle_object>
entry keep/V (on)#particle: <particle_gerund>
forms kick/V { kick [base], kick [present], kicks [third], kicked [ed], kicking [ing] }
entry kick/V: <transitive>
entry kick/V (the) (bucket): <idiom> @weight(2)
forms knit/V { knit [base], knit [present], knits [third], knitted [ed], knitting [ing] }
entry knit/V: <intransitive>, <transitive>
forms knock/V { knock [base], knock [present], knocks [third], knocked [ed], knocking [ing] }
entry knock/V: <intransitive>
entry knock/V (down|over)#particle: <particle_object>
forms label/V { label [base], label [present], labels [third], labeled [ed], labeling [ing] }
entry label/V: <transitive>
forms lay/V { lay [base], lay [present], lays [third], laid [ed], laying [ing] }
entry lay/V: <transitive>, <object_place>
entry lay/V (on)#preposition: <object_pp>
forms lift/V { lift [base], lift [present], lifts [third], lifted [ed], lifting [ing] }
entry lift/V: <transitive>
entry lift/V (up)#particle: <particle_object>
forms light/V { light [base], light [present], lights [third], lit [ed], lighting [ing] }
entry light/V: <transitive>
forms load/V { load [base], load [present], loads [third], loaded [ed], loading [ing] }
entry load/V: <transitive>
forms locate/V { locate [base], locate [present], locates [third], located [ed], locating [ing] }
entry locate/V: <transitive>
forms lock/V { lock [base], lock [present], locks [third], locked [ed], locking [ing] }
entry lock/V: <transitive>
forms loosen/V { loosen [base], loosen [present], loosens [third], loosened [ed], loosening [ing] }
entry loosen/V: <transitive>
forms make/V [to_person] { make [base], make [present], makes [third], made [ed], making [ing] }
entry make/V: <transitive>, <ditransitive>, <small_clause>, <object_adjective>, <object_noun>
entry make/V (from|of|for)#preposition: <object_pp>
entry make/V (up)#particle: <particle_object>
entry make/V (fun)#particle (of)#preposition: <particle_pp>
forms manufacture/V {
  manufacture [base], manufacture [present], manufactures [third], manufactured [ed], manufacturing [ing]
}
entry manufacture/V: <transitive>
forms mark/V { mark [base], mark [present], marks [third], marked [ed], marking [ing], Mark [base] }
entry mark/V: <transitive>
forms mash/V { mash [base], mash [present], mashes [third], mashed [ed], mashing [ing] }
entry mash/V: <transitive>
forms measure/V { measure [base], measure [present], measures [third], measured [ed], measuring [ing] }
entry measure/V: <transitive>
forms melt/V { melt [base], melt [present], melts [third], melted [ed], melting [ing] }
entry melt/V: <intransitive>, <transitive>
forms mend/V { mend [base], mend [present], mends [third], mended [ed], mending [ing] }
entry mend/V: <transitive>
forms microwave/V {
  microwave [base], microwave [present], microwaves [third], microwaved [ed], microwaving [ing]
}
entry microwave/V: <transitive>
forms mix/V { mix [base], mix [present], mixes [third], mixed [ed], mixing [ing] }
entry mix/V: <transitive>
entry mix/V (with)#preposition: <object_pp>
forms modify/V { modify [base], modify [present], modifies [third], modified [ed], modifying [ing] }
entry modify/V: <transitive>
forms mop/V { mop [base], mop [present], mops [third], mopped [ed], mopping [ing] }
entry mop/V: <transitive>
forms mow/V { mow [base], mow [present], mows [third], mowed [ed], mowing [ing] }
entry mow/V: <transitive>
forms multiply/V { multiply [base], multiply [present], multiplies [third], multiplied [ed], multiplying [ing] }
entry multiply/V: <intransitive>, <transitive>
entry multiply/V (by)#preposition: <object_pp>
forms nail/V { nail [base], nail [present], nails [third], nailed [ed], nailing [ing] }
entry nail/V: <transitive>
entry nail/V (to)#preposition: <object_pp>
forms open/V { open [base], open [present], opens [third], opened [ed], opening [ing] }
entry open/V: <intransitive>, <transitive>
entry open/V (with)#preposition: <object_pp>
forms operate/V { operate [base], operate [present], operates [third], operated [ed], operating [ing] }
entry operate/V: <intransitive>, <transitive>
forms pack/V { pack [base], pack [present], packs [third], packed [ed], packing [ing] }
entry pack/V: <intransitive>, <transitive>
forms paint/V { paint [base], paint [present], paints [third], painted [ed], painting [ing] }
entry paint/V: <intransitive>, <transitive>, <object_adjective>
entry paint/V (with)#preposition: <object_pp>
forms patch/V { patch [base], patch [present], patches [third], patched [ed], patching [ing] }
entry patch/V: <transitive>
forms peel/V { peel [base], peel [present], peels [third], peeled [ed], peeling [ing] }
entry peel/V: <transitive>
forms pet/V { pet [base], pet [present], pets [third], petted [ed], petting [ing] }
entry pet/V: <transitive>
forms photograph/V {
  photograph [base], photograph [present], photographs [third], photographed [ed], photographing [ing]
}
entry photograph/V: <transitive>
forms pick/V { pick [base], pick [present], picks [third], picked [ed], picking [ing] }
entry pick/V: <transitive>
entry pick/V (on)#preposition: <prepositional>
entry pick/V (up|out)#particle: <particle_object>
forms pile/V { pile [base], pile [present], piles [third], piled [ed], piling [ing] }
entry pile/V: <transitive>
entry pile/V (up)#particle: <particle_object>
forms pin/V { pin [base], pin [present], pins [third], pinned [ed], pinning [ing] }
entry pin/V: <transitive>
entry pin/V (to)#preposition: <object_pp>
forms place/V { place [base], place [present], places [third], placed [ed], placing [ing] }
entry place/V: <object_place>
entry place/V (on|in|under)#preposition: <object_pp>
forms plant/V { plant [base], plant [present], plants [third], planted [ed], planting [ing] }
entry plant/V: <transitive>
entry plant/V (in)#preposition: <object_pp>
forms plug/V { plug [base], plug [present], plugs [third], plugged [ed], plugging [ing] }
entry plug/V (in)#particle: <particle_object>
forms point/V { point [base], point [present], points [third], pointed [ed], pointing [ing] }
entry point/V: <intransitive>
entry point/V (to|at)#preposition: <prepositional>
entry point/V (out)#particle: <particle_object>
forms polish/V { polish [base], polish [present], polishes [third], polished [ed], polishing [ing] }
entry polish/V: <transitive>
forms pollute/V { pollute [base], pollute [present], pollutes [third], polluted [ed], polluting [ing] }
entry pollute/V: <transitive>
forms pop/V { pop [base], pop [present], pops [third], popped [ed], popping [ing] }
entry pop/V: <intransitive>, <transitive>
forms pour/V [to_person] { pour [base], pour [present], pours [third], poured [ed], pouring [ing] }
entry pour/V: <intransitive>, <transitive>, <ditransitive>
entry pour/V (into|on)#preposition: <object_pp>
forms prepare/V [no_purpose] {
  prepare [base], prepare [present], prepares [third], prepared [ed], preparing [ing]
}
entry prepare/V: <intransitive>, <transitive>, <control>
entry prepare/V (for)#preposition: <prepositional>
forms preserve/V { preserve [base], preserve [present], preserves [third], preserved [ed], preserving [ing] }
entry preserve/V: <transitive>
forms press/V { press [base], press [present], presses [third], pressed [ed], pressing [ing] }
entry press/V: <intransitive>, <transitive>
forms print/V { print [base], print [present], prints [third], printed [ed], printing [ing] }
entry print/V: <intransitive>, <transitive>
entry print/V (out)#particle: <particle_object>
forms process/V { process [base], process [present], processes [third], processed [ed], processing [ing] }
entry process/V: <transitive>
forms produce/V { produce [base], produce [present], produces [third], produced [ed], producing [ing] }
entry produce/V: <transitive>
forms program/V { program [base], program [present], programs [third], programed [ed], programing [ing] }
entry program/V: <intransitive>, <transitive>
forms pull/V { pull [base], pull [present], pulls [third], pulled [ed], pulling [ing] }
entry pull/V: <intransitive>, <transitive>
entry pull/V (out|down|off|up)#particle: <particle_object>
forms pump/V { pump [base], pump [present], pumps [third], pumped [ed], pumping [ing] }
entry pump/V: <transitive>
forms puncture/V { puncture [base], puncture [present], punctures [third], punctured [ed], puncturing [ing] }
entry puncture/V: <transitive>
forms push/V { push [base], push [present], pushes [third], pushed [ed], pushing [ing] }
entry push/V: <intransitive>, <transitive>
entry push/V (away)#particle: <particle_object>
forms put/V { put [base], puts [third], put [ed], putting [ing] }
entry put/V: <object_place>
entry put/V (on|in|under|into|to|behind|at|near|over|inside|beside|between|by|onto)#preposition: <object_pp>
entry put/V (down|away|on|off|out|up|back|together)#particle: <particle_object>
entry put/V (up)#particle (with)#preposition: <particle_pp>
entry put/V (off)#particle: <particle_gerund>
forms raise/V { raise [base], raise [present], raises [third], raised [ed], raising [ing] }
entry raise/V: <transitive>
forms rake/V { rake [base], rake [present], rakes [third], raked [ed], raking [ing] }
entry rake/V: <transitive>
forms rearrange/V {
  rearrange [base], rearrange [present], rearranges [third], rearranged [ed], rearranging [ing]
}
entry rearrange/V: <transitive>
forms reboot/V { reboot [base], reboot [present], reboots [third], rebooted [ed], rebooting [ing] }
entry reboot/V: <intransitive>, <transitive>
forms record/V { record [base], record [present], records [third], recorded [ed], recording [ing] }
entry record/V: <transitive>
forms recycle/V { recycle [base], recycle [present], recycles [third], recycled [ed], recycling [ing] }
entry recycle/V: <intransitive>, <transitive>
forms reduce/V { reduce [base], reduce [present], reduces [third], reduced [ed], reducing [ing] }
entry reduce/V: <transitive>
entry reduce/V (to)#preposition: <object_pp>
forms refill/V { refill [base], refill [present], refills [third], refilled [ed], refilling [ing] }
entry refill/V: <transitive>
forms remove/V { remove [base], remove [present], removes [third], removed [ed], removing [ing] }
entry remove/V: <transitive>
entry remove/V (from)#preposition: <object_pp>
forms renovate/V { renovate [base], renovate [present], renovates [third], renovated [ed], renovating [ing] }
entry renovate/V: <transitive>
forms reopen/V { reopen [base], reopen [present], reopens [third], reopened [ed], reopening [ing] }
entry reopen/V: <intransitive>, <transitive>
forms repair/V { repair [base], repair [present], repairs [third], repaired [ed], repairing [ing] }
entry repair/V: <transitive>
forms replace/V { replace [base], replace [present], replaces [third], replaced [ed], replacing [ing] }
entry replace/V: <transitive>
entry replace/V (with)#preposition: <object_pp>
forms restore/V { restore [base], restore [present], restores [third], restored [ed], restoring [ing] }
entry restore/V: <transitive>
forms reuse/V { reuse [base], reuse [present], reuses [third], reused [ed], reusing [ing] }
entry reuse/V: <transitive>
forms rinse/V { rinse [base], rinse [present], rinses [third], rinsed [ed], rinsing [ing] }
entry rinse/V: <transitive>
forms rip/V { rip [base], rip [present], rips [third], ripped [ed], ripping [ing] }
entry rip/V: <transitive>
forms roast/V { roast [base], roast [present], roasts [third], roasted [ed], roasting [ing] }
entry roast/V: <transitive>
forms rob/V { rob [base], rob [present], robs [third], robbed [ed], robbing [ing] }
entry rob/V: <transitive>
forms rub/V { rub [base], rub [present], rubs [third], rubbed [ed], rubbing [ing] }
entry rub/V: <transitive>
forms ruin/V { ruin [base], ruin [present], ruins [third], ruined [ed], ruining [ing] }
entry ruin/V: <transitive>
forms scan/V { scan [base], scan [present], scans [third], scanned [ed], scanning [ing] }
entry scan/V: <transitive>
forms scatter/V { scatter [base], scatter [present], scatters [third], scattered [ed], scattering [ing] }
entry scatter/V: <transitive>
forms scratch/V { scratch [base], scratch [present], scratches [third], scratched [ed], scratching [ing] }
entry scratch/V: <intransitive>, <transitive>
forms scrub/V { scrub [base], scrub [present], scrubs [third], scrubbed [ed], scrubbing [ing] }
entry scrub/V: <transitive>
forms seal/V { seal [base], seal [present], seals [third], sealed [ed], sealing [ing] }
entry seal/V: <transitive>
forms season/V { season [base], season [present], seasons [third], seasoned [ed], seasoning [ing] }
entry season/V: <transitive>
forms select/V { select [base], select [present], selects [third], selected [ed], selecting [ing] }
entry select/V: <transitive>
forms separate/V { separate [base], separate [present], separates [third], separated [ed], separating [ing] }
entry separate/V: <intransitive>, <transitive>
entry separate/V (from)#preposition: <object_pp>
forms set/V { set [base], sets [third], set [ed], setting [ing] }
entry set/V: <intransitive>, <transitive>
entry set/V (on)#preposition: <object_pp>
entry set/V (off|out)#particle: <particle>
entry set/V (up)#particle: <particle_object>
forms sew/V { sew [base], sew [present], sews [third], sewed [past], sewn [participle], sewing [ing] }
entry sew/V: <intransitive>, <transitive>
forms shake/V { shake [base], shake [present], shakes [third], shook [past], shaken [participle], shaking [ing] }
entry shake/V: <intransitive>, <transitive>
forms sharpen/V { sharpen [base], sharpen [present], sharpens [third], sharpened [ed], sharpening [ing] }
entry sharpen/V: <transitive>
forms shatter/V { shatter [base], shatter [present], shatters [third], shattered [ed], shattering [ing] }
entry shatter/V: <intransitive>, <transitive>
forms shoot/V { shoot [base], shoot [present], shoots [third], shot [ed], shooting [ing] }
entry shoot/V: <intransitive>, <transitive>
forms shovel/V { shovel [base], shovel [present], shovels [third], shoveled [ed], shoveling [ing] }
entry shovel/V: <transitive>
forms shrink/V {
  shrink [base], shrink [present], shrinks [third], shrank [past], shrunk [participle], shrinking [ing]
}
entry shrink/V: <intransitive>, <transitive>
forms shut/V { shut [base], shuts [third], shut [ed], shutting [ing] }
entry shut/V: <intransitive>, <transitive>
entry shut/V (up)#particle: <particle>
entry shut/V (down)#particle: <particle_object>
forms sketch/V { sketch [base], sketch [present], sketches [third], sketched [ed], sketching [ing] }
entry sketch/V: <intransitive>, <transitive>
forms slice/V { slice [base], slice [present], slices [third], sliced [ed], slicing [ing] }
entry slice/V: <transitive>
forms smash/V { smash [base], smash [present], smashes [third], smashed [ed], smashing [ing] }
entry smash/V: <transitive>
forms snap/V { snap [base], snap [present], snaps [third], snapped [ed], snapping [ing] }
entry snap/V: <intransitive>, <transitive>
forms snatch/V { snatch [base], snatch [present], snatches [third], snatched [ed], snatching [ing] }
entry snatch/V: <transitive>
forms soak/V { soak [base], soak [present], soaks [third], soaked [ed], soaking [ing] }
entry soak/V: <intransitive>, <transitive>
forms sort/V { sort [base], sort [present], sorts [third], sorted [ed], sorting [ing] }
entry sort/V: <transitive>
entry sort/V (out)#particle: <particle_object>
forms spill/V { spill [base], spill [present], spills [third], spilled [ed], spilling [ing], spilt [ed] }
entry spill/V: <intransitive>, <transitive>
entry spill/V (on)#preposition: <object_pp>
entry spill/V (the) (beans): <idiom> @weight(2)
forms splash/V { splash [base], splash [present], splashes [third], splashed [ed], splashing [ing] }
entry splash/V: <intransitive>, <transitive>
forms split/V { split [base], splits [third], split [ed], splitting [ing] }
entry split/V: <intransitive>, <transitive>
forms spoil/V { spoil [base], spoil [present], spoils [third], spoiled [ed], spoiling [ing] }
entry spoil/V: <transitive>
forms spray/V { spray [base], spray [present], sprays [third], sprayed [ed], spraying [ing] }
entry spray/V: <transitive>
forms spread/V { spread [base], spreads [third], spread [ed], spreading [ing] }
entry spread/V: <intransitive>, <transitive>
forms sprinkle/V { sprinkle [base], sprinkle [present], sprinkles [third], sprinkled [ed], sprinkling [ing] }
entry sprinkle/V: <transitive>
entry sprinkle/V (on|with)#preposition: <object_pp>
forms squeeze/V { squeeze [base], squeeze [present], squeezes [third], squeezed [ed], squeezing [ing] }
entry squeeze/V: <transitive>
forms stack/V { stack [base], stack [present], stacks [third], stacked [ed], stacking [ing] }
entry stack/V: <transitive>
forms stamp/V { stamp [base], stamp [present], stamps [third], stamped [ed], stamping [ing] }
entry stamp/V: <transitive>
forms stick/V { stick [base], stick [present], sticks [third], stuck [ed], sticking [ing] }
entry stick/V: <intransitive>, <transitive>
entry stick/V (to|on)#preposition: <object_pp>
forms stir/V { stir [base], stir [present], stirs [third], stirred [ed], stirring [ing] }
entry stir/V: <intransitive>, <transitive>
forms store/V { store [base], store [present], stores [third], stored [ed], storing [ing] }
entry store/V: <transitive>
forms strike/V { strike [base], strike [present], strikes [third], struck [ed], striking [ing] }
entry strike/V: <intransitive>, <transitive>
forms stuff/V { stuff [base], stuff [present], stuffs [third], stuffed [ed], stuffing [ing] }
entry stuff/V: <transitive>
forms subtract/V { subtract [base], subtract [present], subtracts [third], subtracted [ed], subtracting [ing] }
entry subtract/V: <transitive>
entry subtract/V (from)#preposition: <object_pp>
forms sweep/V { sweep [base], sweep [present], sweeps [third], swept [ed], sweeping [ing] }
entry sweep/V: <intransitive>, <transitive>
forms switch/V { switch [base], switch [present], switches [third], switched [ed], switching [ing] }
entry switch/V: <intransitive>, <transitive>
entry switch/V (on|off)#particle: <particle_object>
forms tap/V { tap [base], tap [present], taps [third], tapped [ed], tapping [ing] }
entry tap/V: <intransitive>, <transitive>
forms tear/V { tear [base], tear [present], tears [third], tore [past], torn [participle], tearing [ing] }
entry tear/V: <intransitive>, <transitive>
entry tear/V (up|down)#particle: <particle_object>
forms throw/V [to_person] {
  throw [base], throw [present], throws [third], threw [past], thrown [participle], throwing [ing]
}
entry throw/V: <transitive>, <ditransitive>
entry throw/V (to|at|into|in)#preposition: <object_pp>
entry throw/V (away|out)#particle: <particle_object>
forms tidy/V { tidy [base], tidy [present], tidies [third], tidied [ed], tidying [ing] }
entry tidy/V: <intransitive>, <transitive>
entry tidy/V (up)#particle: <particle_object>
forms tie/V { tie [base], tie [present], ties [third], tied [ed], tying [ing] }
entry tie/V: <transitive>
entry tie/V (to)#preposition: <object_pp>
forms tighten/V { tighten [base], tighten [present], tightens [third], tightened [ed], tightening [ing] }
entry tighten/V: <transitive>
forms toast/V { toast [base], toast [present], toasts [third], toasted [ed], toasting [ing] }
entry toast/V: <transitive>
forms toss/V { toss [base], toss [present], tosses [third], tossed [ed], tossing [ing] }
entry toss/V: <transitive>
forms touch/V { touch [base], touch [present], touches [third], touched [ed], touching [ing] }
entry touch/V: <intransitive>, <transitive>
forms trace/V { trace [base], trace [present], traces [third], traced [ed], tracing [ing] }
entry trace/V: <transitive>
forms transform/V {
  transform [base], transform [present], transforms [third], transformed [ed], transforming [ing]
}
entry transform/V: <transitive>
entry transform/V (into)#preposition: <object_pp>
forms trap/V { trap [base], trap [present], traps [third], trapped [ed], trapping [ing] }
entry trap/V: <transitive>
forms trim/V { trim [base], trim [present], trims [third], trimmed [ed], trimming [ing] }
entry trim/V: <transitive>
forms twist/V { twist [base], twist [present], twists [third], twisted [ed], twisting [ing] }
entry twist/V: <transitive>
forms type/V { type [base], type [present], types [third], typed [ed], typing [ing] }
entry type/V: <intransitive>, <transitive>
forms unlock/V { unlock [base], unlock [present], unlocks [third], unlocked [ed], unlocking [ing] }
entry unlock/V: <transitive>
forms unpack/V { unpack [base], unpack [present], unpacks [third], unpacked [ed], unpacking [ing] }
entry unpack/V: <intransitive>, <transitive>
forms unplug/V { unplug [base], unplug [present], unplugs [third], unpluged [ed], unpluging [ing] }
entry unplug/V: <transitive>
forms untie/V { untie [base], untie [present], unties [third], untied [ed], untying [ing] }
entry untie/V: <transitive>
forms unwrap/V { unwrap [base], unwrap [present], unwraps [third], unwraped [ed], unwraping [ing] }
entry unwrap/V: <transitive>
forms update/V { update [base], update [present], updates [third], updated [ed], updating [ing] }
entry update/V: <transitive>
forms upgrade/V { upgrade [base], upgrade [present], upgrades [third], upgraded [ed], upgrading [ing] }
entry upgrade/V: <transitive>
forms upload/V { upload [base], upload [present], uploads [third], uploaded [ed], uploading [ing] }
entry upload/V: <transitive>
forms use/V { use [base], use [present], uses [third], used [ed], using [ing] }
entry use/V: <transitive>
word used: raising [past]
forms vacuum/V { vacuum [base], vacuum [present], vacuums [third], vacuumed [ed], vacuuming [ing] }
entry vacuum/V: <intransitive>, <transitive>
forms warm/V { warm [base], warm [present], warms [third], warmed [ed], warming [ing] }
entry warm/V: <transitive>
entry warm/V (up)#particle: <particle>
entry warm/V (up)#particle: <particle_object>
forms wash/V { wash [base], wash [present], washes [third], washed [ed], washing [ing] }
entry wash/V: <intransitive>, <transitive>
entry wash/V (with)#preposition: <object_pp>
entry wash/V (up)#particle: <particle>
forms water/V { water [base], water [present], waters [third], watered [ed], watering [ing] }
entry water/V: <transitive>
forms whip/V { whip [base], whip [present], whips [third], whipped [ed], whipping [ing] }
entry whip/V: <transitive>
forms wipe/V { wipe [base], wipe [present], wipes [third], wiped [ed], wiping [ing] }
entry wipe/V: <transitive>
entry wipe/V (with)#preposition: <object_pp>
forms wrap/V { wrap [base], wrap [present], wraps [third], wrapped [ed], wrapping [ing] }
entry wrap/V: <transitive>
entry wrap/V (up)#particle: <particle_object>
forms zip/V { zip [base], zip [present], zips [third], zipped [ed], zipping [ing] }
entry zip/V: <transitive>
entry zip/V (up)#particle: <particle_object>
