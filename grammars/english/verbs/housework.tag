// Verbs of cooking, cleaning and gardening.

forms bake/V [to_person] { bake [base], bake [present], bakes [third], baked [ed], baking [ing] }
entry bake/V: <intransitive>, <transitive>, <ditransitive>
forms boil/V { boil [base], boil [present], boils [third], boiled [ed], boiling [ing] }
entry boil/V: <intransitive>, <transitive>, <object_adjective>
entry boil/V (over)#particle: <particle>
forms brew/V { brew [base], brew [present], brews [third], brewed [ed], brewing [ing] }
entry brew/V: <transitive>
forms brush/V { brush [base], brush [present], brushes [third], brushed [ed], brushing [ing] }
entry brush/V: <transitive>
entry brush/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms butter/V { butter [base], butter [present], butters [third], buttered [ed], buttering [ing] }
entry butter/V: <transitive>
forms button/V { button [base], button [present], buttons [third], buttoned [ed], buttoning [ing] }
entry button/V: <transitive>
forms chill/V { chill [base], chill [present], chills [third], chilled [ed], chilling [ing] }
entry chill/V: <transitive>, <intransitive>
forms chop/V { chop [base], chop [present], chops [third], chopped [ed], chopping [ing] }
entry chop/V: <intransitive>, <transitive>
entry chop/V (up|down)#particle: <particle_object>
forms clean/V { clean [base], clean [present], cleans [third], cleaned [ed], cleaning [ing] }
entry clean/V: <intransitive>, <transitive>
entry clean/V (with)#preposition: <object_pp>
entry clean/V (up)#particle: <particle>
entry clean/V (out|up)#particle: <particle_object>
forms comb/V { comb [base], comb [present], combs [third], combed [ed], combing [ing] }
entry comb/V: <transitive>
forms cook/V [to_person] { cook [base], cook [present], cooks [third], cooked [ed], cooking [ing] }
entry cook/V: <intransitive>, <transitive>, <ditransitive>
entry cook/V (in)#preposition: <object_pp>
forms cool/V { cool [base], cool [present], cools [third], cooled [ed], cooling [ing] }
entry cool/V: <intransitive>, <transitive>
entry cool/V (down)#particle: <particle>
entry cool/V (to)#preposition: <object_pp>
forms decorate/V { decorate [base], decorate [present], decorates [third], decorated [ed], decorating [ing] }
entry decorate/V: <transitive>, <intransitive>
entry decorate/V (with)#preposition: <object_pp>
forms dig/V { dig [base], dig [present], digs [third], dug [ed], digging [ing] }
entry dig/V: <intransitive>, <transitive>
entry dig/V (up|out)#particle: <particle_object>
forms dip/V { dip [base], dip [present], dips [third], dipped [ed], dipping [ing] }
entry dip/V: <transitive>
entry dip/V (in|into)#preposition: <object_pp>
forms dissolve/V { dissolve [base], dissolve [present], dissolves [third], dissolved [ed], dissolving [ing] }
entry dissolve/V: <intransitive>, <transitive>
forms drain/V { drain [base], drain [present], drains [third], drained [ed], draining [ing] }
entry drain/V: <transitive>, <intransitive>
forms dress/V { dress [base], dress [present], dresses [third], dressed [ed], dressing [ing] }
entry dress/V: <intransitive>, <transitive>
entry dress/V (up)#particle: <particle>
entry dress/V (up)#particle: <particle_object>
forms dry/V { dry [base], dry [present], dries [third], dried [ed], drying [ing] }
entry dry/V: <intransitive>, <transitive>
entry dry/V (up)#particle: <particle>
entry dry/V (up)#particle: <particle_object>
forms dust/V { dust [base], dust [present], dusts [third], dusted [ed], dusting [ing] }
entry dust/V: <transitive>, <intransitive>
forms dye/V { dye [base], dye [present], dyes [third], dyed [ed], dyeing [ing] }
entry dye/V: <transitive>, <object_adjective>
forms empty/V { empty [base], empty [present], empties [third], emptied [ed], emptying [ing] }
entry empty/V: <transitive>, <intransitive>
entry empty/V (out)#particle: <particle_object>
forms fill/V { fill [base], fill [present], fills [third], filled [ed], filling [ing] }
entry fill/V: <intransitive>, <transitive>
entry fill/V (with)#preposition: <object_pp>
entry fill/V (in|out|up)#particle: <particle_object>
entry fill/V (up|in)#particle: <particle>
forms fix/V { fix [base], fix [present], fixes [third], fixed [ed], fixing [ing] }
entry fix/V: <transitive>, <ditransitive>
entry fix/V (with)#preposition: <object_pp>
forms flush/V { flush [base], flush [present], flushes [third], flushed [ed], flushing [ing] }
entry flush/V: <transitive>, <intransitive>
forms fold/V { fold [base], fold [present], folds [third], folded [ed], folding [ing] }
entry fold/V: <transitive>, <intransitive>
entry fold/V (up)#particle: <particle_object>
forms freeze/V {
  freeze [base], freeze [present], freezes [third], froze [past], frozen [participle], freezing [ing]
}
entry freeze/V: <intransitive>, <transitive>, <linking>
forms fry/V { fry [base], fry [present], fries [third], fried [ed], frying [ing] }
entry fry/V: <intransitive>, <transitive>
forms grate/V { grate [base], grate [present], grates [third], grated [ed], grating [ing] }
entry grate/V: <transitive>
forms grill/V { grill [base], grill [present], grills [third], grilled [ed], grilling [ing] }
entry grill/V: <transitive>
forms harvest/V { harvest [base], harvest [present], harvests [third], harvested [ed], harvesting [ing] }
entry harvest/V: <transitive>
forms heat/V { heat [base], heat [present], heats [third], heated [ed], heating [ing] }
entry heat/V: <transitive>, <intransitive>
entry heat/V (up)#particle: <particle_object>
entry heat/V (to)#preposition: <object_pp>
entry heat/V (up)#particle: <particle>
forms iron/V { iron [base], iron [present], irons [third], ironed [ed], ironing [ing] }
entry iron/V: <intransitive>, <transitive>
forms knit/V { knit [base], knit [present], knits [third], knitted [ed], knitting [ing] }
entry knit/V: <intransitive>, <transitive>, <ditransitive>
forms light/V { light [base], light [present], lights [third], lit [ed], lighting [ing] }
entry light/V: <transitive>
entry light/V (up)#particle: <particle>
entry light/V (up)#particle: <particle_object>
forms mash/V { mash [base], mash [present], mashes [third], mashed [ed], mashing [ing] }
entry mash/V: <transitive>
forms melt/V { melt [base], melt [present], melts [third], melted [ed], melting [ing] }
entry melt/V: <intransitive>, <transitive>
entry melt/V (away)#particle: <particle>
forms mend/V { mend [base], mend [present], mends [third], mended [ed], mending [ing] }
entry mend/V: <transitive>
forms microwave/V {
  microwave [base], microwave [present], microwaves [third], microwaved [ed], microwaving [ing]
}
entry microwave/V: <transitive>
forms milk/V { milk [base], milk [present], milks [third], milked [ed], milking [ing] }
entry milk/V: <transitive>
forms mix/V { mix [base], mix [present], mixes [third], mixed [ed], mixing [ing] }
entry mix/V: <transitive>, <intransitive>
entry mix/V (with)#preposition: <object_pp>
entry mix/V (up)#particle: <particle>
entry mix/V (up)#particle: <particle_object>
forms mop/V { mop [base], mop [present], mops [third], mopped [ed], mopping [ing] }
entry mop/V: <transitive>
forms mow/V { mow [base], mow [present], mows [third], mowed [ed], mowing [ing] }
entry mow/V: <transitive>
forms pack/V { pack [base], pack [present], packs [third], packed [ed], packing [ing] }
entry pack/V: <intransitive>, <transitive>, <ditransitive>
entry pack/V (up)#particle: <particle>
entry pack/V (up)#particle: <particle_object>
forms paint/V { paint [base], paint [present], paints [third], painted [ed], painting [ing] }
entry paint/V: <intransitive>, <transitive>, <object_adjective>, passive_wh_agent
entry paint/V (with)#preposition: <object_pp>
forms paste/V { paste [base], paste [present], pastes [third], pasted [ed], pasting [ing] }
entry paste/V: <transitive>
forms peel/V { peel [base], peel [present], peels [third], peeled [ed], peeling [ing] }
entry peel/V: <transitive>, <intransitive>
forms plant/V { plant [base], plant [present], plants [third], planted [ed], planting [ing] }
entry plant/V: <transitive>
entry plant/V (in)#preposition: <object_pp>
forms plough/V { plough [base], plough [present], ploughs [third], ploughed [ed], ploughing [ing] }
entry plough/V: <transitive>
forms polish/V { polish [base], polish [present], polishes [third], polished [ed], polishing [ing] }
entry polish/V: <transitive>
forms pour/V [to_person] { pour [base], pour [present], pours [third], poured [ed], pouring [ing] }
entry pour/V: <intransitive>, <transitive>, <ditransitive>
entry pour/V (to|into|on)#preposition: <object_pp>
entry pour/V (down|out)#particle: <particle>
entry pour/V (out)#particle: <particle_object>
forms preheat/V { preheat [base], preheat [present], preheats [third], preheated [ed], preheating [ing] }
entry preheat/V: <transitive>
entry preheat/V (to)#preposition: <object_pp>
forms prepare/V [no_purpose] {
  prepare [base], prepare [present], prepares [third], prepared [ed], preparing [ing]
}
entry prepare/V: <intransitive>, <transitive>, <control>
entry prepare/V (for)#preposition: <prepositional>
forms rake/V { rake [base], rake [present], rakes [third], raked [ed], raking [ing] }
entry rake/V: <transitive>
forms recycle/V { recycle [base], recycle [present], recycles [third], recycled [ed], recycling [ing] }
entry recycle/V: <intransitive>, <transitive>
forms repair/V { repair [base], repair [present], repairs [third], repaired [ed], repairing [ing] }
entry repair/V: <transitive>
forms rinse/V { rinse [base], rinse [present], rinses [third], rinsed [ed], rinsing [ing] }
entry rinse/V: <transitive>, <intransitive>
forms roast/V { roast [base], roast [present], roasts [third], roasted [ed], roasting [ing] }
entry roast/V: <transitive>, <intransitive>
forms scrub/V { scrub [base], scrub [present], scrubs [third], scrubbed [ed], scrubbing [ing] }
entry scrub/V: <transitive>, <intransitive>, <object_adjective>
forms season/V { season [base], season [present], seasons [third], seasoned [ed], seasoning [ing] }
entry season/V: <transitive>
forms sew/V { sew [base], sew [present], sews [third], sewed [past], sewn [participle], sewing [ing] }
entry sew/V: <intransitive>, <transitive>
entry sew/V (to)#preposition: <object_pp>
forms shovel/V { shovel [base], shovel [present], shovels [third], shoveled [ed], shoveling [ing] }
entry shovel/V: <transitive>
forms simmer/V { simmer [base], simmer [present], simmers [third], simmered [ed], simmering [ing] }
entry simmer/V: <intransitive>, <transitive>
forms slice/V { slice [base], slice [present], slices [third], sliced [ed], slicing [ing] }
entry slice/V: <transitive>
forms soak/V { soak [base], soak [present], soaks [third], soaked [ed], soaking [ing] }
entry soak/V: <intransitive>, <transitive>
forms sort/V { sort [base], sort [present], sorts [third], sorted [ed], sorting [ing] }
entry sort/V: <transitive>
entry sort/V (out)#particle: <particle_object>
forms sow/V { sow [base], sow [present], sows [third], sowed [past], sown [participle], sowing [ing] }
entry sow/V: <transitive>
forms spill/V { spill [base], spill [present], spills [third], spilled [ed], spilling [ing], spilt [ed] }
entry spill/V: <intransitive>, <transitive>
entry spill/V (on)#preposition: <object_pp>
entry spill/V (the) (beans): <idiom> @weight(2)
forms splash/V { splash [base], splash [present], splashes [third], splashed [ed], splashing [ing] }
entry splash/V: <intransitive>, <transitive>
forms spray/V { spray [base], spray [present], sprays [third], sprayed [ed], spraying [ing] }
entry spray/V: <transitive>
entry spray/V (with)#preposition: <object_pp>
forms spread/V { spread [base], spreads [third], spread [ed], spreading [ing] }
entry spread/V: <intransitive>, <transitive>
entry spread/V (to)#preposition: <prepositional>
entry spread/V (out)#particle: <particle>
entry spread/V (out)#particle: <particle_object>
forms sprinkle/V { sprinkle [base], sprinkle [present], sprinkles [third], sprinkled [ed], sprinkling [ing] }
entry sprinkle/V: <transitive>
entry sprinkle/V (on|with)#preposition: <object_pp>
forms stir/V { stir [base], stir [present], stirs [third], stirred [ed], stirring [ing] }
entry stir/V: <intransitive>, <transitive>
entry stir/V (with)#preposition: <object_pp>
forms stuff/V { stuff [base], stuff [present], stuffs [third], stuffed [ed], stuffing [ing] }
entry stuff/V: <transitive>
forms sweep/V { sweep [base], sweep [present], sweeps [third], swept [ed], sweeping [ing] }
entry sweep/V: <intransitive>, <transitive>, <object_adjective>
entry sweep/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms tidy/V { tidy [base], tidy [present], tidies [third], tidied [ed], tidying [ing] }
entry tidy/V: <intransitive>, <transitive>
entry tidy/V (up)#particle: <particle_object>
entry tidy/V (up)#particle: <particle>
forms toast/V { toast [base], toast [present], toasts [third], toasted [ed], toasting [ing] }
entry toast/V: <transitive>, <intransitive>
forms trim/V { trim [base], trim [present], trims [third], trimmed [ed], trimming [ing] }
entry trim/V: <transitive>
forms unpack/V { unpack [base], unpack [present], unpacks [third], unpacked [ed], unpacking [ing] }
entry unpack/V: <intransitive>, <transitive>
forms unwrap/V { unwrap [base], unwrap [present], unwraps [third], unwraped [ed], unwraping [ing] }
entry unwrap/V: <transitive>
forms vacuum/V { vacuum [base], vacuum [present], vacuums [third], vacuumed [ed], vacuuming [ing] }
entry vacuum/V: <intransitive>, <transitive>
forms warm/V { warm [base], warm [present], warms [third], warmed [ed], warming [ing] }
entry warm/V: <transitive>, <intransitive>
entry warm/V (up)#particle: <particle>
entry warm/V (up)#particle: <particle_object>
forms wash/V { wash [base], wash [present], washes [third], washed [ed], washing [ing] }
entry wash/V: <intransitive>, <transitive>, <object_adjective>
entry wash/V (with)#preposition: <object_pp>
entry wash/V (up)#particle: <particle>
entry wash/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms water/V { water [base], water [present], waters [third], watered [ed], watering [ing] }
entry water/V: <transitive>, <intransitive>
forms weed/V { weed [base], weed [present], weeds [third], weeded [ed], weeding [ing] }
entry weed/V: <transitive>
forms whisk/V { whisk [base], whisk [present], whisks [third], whisked [ed], whisking [ing] }
entry whisk/V: <intransitive>, <transitive>
forms wipe/V { wipe [base], wipe [present], wipes [third], wiped [ed], wiping [ing] }
entry wipe/V: <transitive>, <object_adjective>
entry wipe/V (with)#preposition: <object_pp>
entry wipe/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms wrap/V { wrap [base], wrap [present], wraps [third], wrapped [ed], wrapping [ing] }
entry wrap/V: <transitive>
entry wrap/V (up)#particle: <particle_object>
forms zip/V { zip [base], zip [present], zips [third], zipped [ed], zipping [ing] }
entry zip/V: <transitive>
