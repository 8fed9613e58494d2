// Verbs of handling things.

forms absorb/V { absorb [base], absorb [present], absorbs [third], absorbed [ed], absorbing [ing] }
entry absorb/V: <transitive>
forms attach/V { attach [base], attach [present], attaches [third], attached [ed], attaching [ing] }
entry attach/V: <transitive>
entry attach/V (to)#preposition: <object_pp>
forms bang/V { bang [base], bang [present], bangs [third], banged [ed], banging [ing] }
entry bang/V: <intransitive>, <transitive>
forms beat/V { beat [base], beats [third], beat [past], beaten [participle], beating [ing] }
entry beat/V: <intransitive>, <transitive>, <object_adjective>
forms bind/V { bind [base], bind [present], binds [third], bound [ed], binding [ing] }
entry bind/V: <transitive>
entry bind/V (to)#preposition: <object_pp>
forms block/V { block [base], block [present], blocks [third], blocked [ed], blocking [ing] }
entry block/V: <transitive>
forms blow/V { blow [base], blow [present], blows [third], blew [past], blown [participle], blowing [ing] }
entry blow/V: <intransitive>, <transitive>, <linking>
entry blow/V (up|away|north|south)#particle: <particle>
entry blow/V (off|down|out|up|away|back|in|over)#particle: <particle_object>
forms bolt/V { bolt [base], bolt [present], bolts [third], bolted [ed], bolting [ing] }
entry bolt/V: <transitive>
forms bump/V { bump [base], bump [present], bumps [third], bumped [ed], bumping [ing] }
entry bump/V (into)#preposition: <prepositional>
entry bump/V: <transitive>
forms bury/V { bury [base], bury [present], buries [third], buried [ed], burying [ing] }
entry bury/V: <transitive>
forms capture/V { capture [base], capture [present], captures [third], captured [ed], capturing [ing] }
entry capture/V: <transitive>
forms carry/V { carry [base], carry [present], carries [third], carried [ed], carrying [ing] }
entry carry/V: <transitive>, <object_place>
entry carry/V (in|on|to)#preposition: <object_pp>
entry carry/V (on)#particle: <particle>
entry carry/V (out|home|away|back|off|up|down|in|over)#particle: <particle_object>
entry carry/V (on)#particle: <particle_gerund>
forms cast/V { cast [base], cast [present], casts [third], cast [ed], casting [ing] }
entry cast/V: <transitive>
forms catch/V { catch [base], catch [present], catches [third], caught [ed], catching [ing] }
entry catch/V: <transitive>, <intransitive>, <perception>, perception_passive
entry catch/V (in)#preposition: <object_pp>
entry catch/V (up)#particle: <particle>
forms chain/V { chain [base], chain [present], chains [third], chained [ed], chaining [ing] }
entry chain/V: <transitive>
entry chain/V (to)#preposition: <object_pp>
forms charge/V { charge [base], charge [present], charges [third], charged [ed], charging [ing] }
entry charge/V: <intransitive>, <transitive>, <ditransitive>
entry charge/V (with)#preposition: <object_pp>
forms clear/V { clear [base], clear [present], clears [third], cleared [ed], clearing [ing] }
entry clear/V: <transitive>, <intransitive>
entry clear/V (up)#particle: <particle_object>
forms click/V { click [base], click [present], clicks [third], clicked [ed], clicking [ing] }
entry click/V: <intransitive>, <transitive>
entry click/V (on)#preposition: <prepositional>
forms close/V { close [base], close [present], closes [third], closed [ed], closing [ing] }
entry close/V: <intransitive>, <transitive>
entry close/V (down)#particle: <particle>
entry close/V (down)#particle: <particle_object>
forms clutch/V { clutch [base], clutch [present], clutches [third], clutched [ed], clutching [ing] }
entry clutch/V: <transitive>
forms collect/V { collect [base], collect [present], collects [third], collected [ed], collecting [ing] }
entry collect/V: <transitive>, <intransitive>
forms connect/V { connect [base], connect [present], connects [third], connected [ed], connecting [ing] }
entry connect/V: <transitive>, <intransitive>
entry connect/V (to)#preposition: <prepositional>
entry connect/V (to|with)#preposition: <object_pp>
forms cover/V { cover [base], cover [present], covers [third], covered [ed], covering [ing] }
entry cover/V: <transitive>
entry cover/V (with)#preposition: <object_pp>
entry cover/V (up)#particle: <particle_object>
forms cut/V { cut [base], cuts [third], cut [ed], cutting [ing] }
entry cut/V: <intransitive>, <transitive>, <object_adjective>
entry cut/V (to|with|into)#preposition: <object_pp>
entry cut/V (back)#particle: <particle>
entry cut/V (down|off|up|out)#particle: <particle_object>
forms disconnect/V {
  disconnect [base], disconnect [present], disconnects [third], disconnected [ed], disconnecting [ing]
}
entry disconnect/V: <transitive>
forms display/V { display [base], display [present], displays [third], displayed [ed], displaying [ing] }
entry display/V: <transitive>
forms dispose/V { dispose [base], dispose [present], disposes [third], disposed [ed], disposing [ing] }
entry dispose/V (of)#preposition: <prepositional>
forms drag/V { drag [base], drag [present], drags [third], dragged [ed], dragging [ing] }
entry drag/V: <transitive>
entry drag/V (to)#preposition: <object_pp>
entry drag/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms drill/V { drill [base], drill [present], drills [third], drilled [ed], drilling [ing] }
entry drill/V: <intransitive>, <transitive>
forms drop/V { drop [base], drop [present], drops [third], dropped [ed], dropping [ing] }
entry drop/V: <intransitive>, <transitive>
entry drop/V (to)#preposition: <prepositional>
entry drop/V (on|in)#preposition: <object_pp>
entry drop/V (out|by|in|off)#particle: <particle>
entry drop/V (off)#particle: <particle_object>
forms dump/V { dump [base], dump [present], dumps [third], dumped [ed], dumping [ing] }
entry dump/V: <transitive>
forms fasten/V { fasten [base], fasten [present], fastens [third], fastened [ed], fastening [ing] }
entry fasten/V: <transitive>
forms fetch/V [to_person] { fetch [base], fetch [present], fetches [third], fetched [ed], fetching [ing] }
entry fetch/V: <transitive>, <ditransitive>
forms filter/V { filter [base], filter [present], filters [third], filtered [ed], filtering [ing] }
entry filter/V: <transitive>
forms fit/V { fit [base], fits [third], fit [ed], fitting [ing] }
entry fit/V: <intransitive>, <transitive>
entry fit/V (in)#particle: <particle>
forms fling/V { fling [base], fling [present], flings [third], flung [ed], flinging [ing] }
entry fling/V: <transitive>
entry fling/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms flip/V { flip [base], flip [present], flips [third], flipped [ed], flipping [ing] }
entry flip/V: <transitive>
forms flood/V { flood [base], flood [present], floods [third], flooded [ed], flooding [ing] }
entry flood/V: <intransitive>, <transitive>
forms gather/V { gather [base], gather [present], gathers [third], gathered [ed], gathering [ing] }
entry gather/V: <intransitive>, <transitive>
forms glue/V { glue [base], glue [present], glues [third], glued [ed], gluing [ing] }
entry glue/V: <transitive>
entry glue/V (to)#preposition: <object_pp>
forms grab/V { grab [base], grab [present], grabs [third], grabbed [ed], grabbing [ing] }
entry grab/V: <transitive>
forms hammer/V { hammer [base], hammer [present], hammers [third], hammered [ed], hammering [ing] }
entry hammer/V: <transitive>, <object_adjective>
forms haul/V { haul [base], haul [present], hauls [third], hauled [ed], hauling [ing] }
entry haul/V: <transitive>
forms hide/V { hide [base], hide [present], hides [third], hid [past], hidden [participle], hiding [ing] }
entry hide/V: <intransitive>, <transitive>
entry hide/V (in|under|behind)#preposition: <object_pp>
forms highlight/V {
  highlight [base], highlight [present], highlights [third], highlighted [ed], highlighting [ing]
}
entry highlight/V: <transitive>
forms hit/V { hit [base], hits [third], hit [ed], hitting [ing] }
entry hit/V: <transitive>
entry hit/V (to|with)#preposition: <object_pp>
forms hold/V { hold [base], hold [present], holds [third], held [ed], holding [ing] }
entry hold/V: <transitive>, <object_adjective>
entry hold/V (to|in)#preposition: <object_pp>
entry hold/V (on|tight)#particle: <particle>
entry hold/V (out|up|back)#particle: <particle_object>
forms insert/V { insert [base], insert [present], inserts [third], inserted [ed], inserting [ing] }
entry insert/V: <transitive>
entry insert/V (into)#preposition: <object_pp>
forms keep/V { keep [base], keep [present], keeps [third], kept [ed], keeping [ing] }
entry keep/V: <transitive>, <linking>, <gerund>, <perception>, <object_adjective>, <object_place>, <causative>,
  perception_passive
entry keep/V (in|on|from)#preposition: <object_pp>
entry keep/V (up|on|left|right)#particle: <particle>
entry keep/V (away|on)#particle: <particle_object>
entry keep/V (on)#particle: <particle_gerund>
entry keep/V (off)#preposition: <prepositional>
forms kick/V { kick [base], kick [present], kicks [third], kicked [ed], kicking [ing] }
entry kick/V: <transitive>, <ditransitive>, <object_adjective>
entry kick/V (to)#preposition: <object_pp>
entry kick/V (the) (bucket): <idiom> @weight(2)
entry kick/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms knock/V { knock [base], knock [present], knocks [third], knocked [ed], knocking [ing] }
entry knock/V: <intransitive>, <object_adjective>
entry knock/V (down|over|away|back|off|up|in|out)#particle: <particle_object>
entry knock/V (off|over|against|into|on)#preposition: <object_pp>
forms label/V { label [base], label [present], labels [third], labeled [ed], labeling [ing] }
entry label/V: <transitive>, <object_noun>
forms lay/V { lay [base], lay [present], lays [third], laid [ed], laying [ing] }
entry lay/V: <transitive>, <object_place>
entry lay/V (on)#preposition: <object_pp>
entry lay/V (out|down)#particle: <particle_object>
forms lift/V { lift [base], lift [present], lifts [third], lifted [ed], lifting [ing] }
entry lift/V: <transitive>
entry lift/V (to)#preposition: <object_pp>
entry lift/V (up|away|back|off|down|in|out|over)#particle: <particle_object>
forms line/V { line [base], line [present], lines [third], lined [ed], lining [ing] }
entry line/V: <transitive>
entry line/V (up)#particle: <particle>
forms load/V { load [base], load [present], loads [third], loaded [ed], loading [ing] }
entry load/V: <transitive>, <intransitive>
entry load/V (with)#preposition: <object_pp>
forms locate/V { locate [base], locate [present], locates [third], located [ed], locating [ing] }
entry locate/V: <transitive>
forms lock/V { lock [base], lock [present], locks [third], locked [ed], locking [ing] }
entry lock/V: <transitive>, <intransitive>
entry lock/V (up|in)#particle: <particle_object>
forms log/V { log [base], log [present], logs [third], logged [ed], logging [ing] }
entry log/V: <transitive>
entry log/V (up|in|out|on|off)#particle: <particle>
entry log/V (in|on)#particle (to)#preposition: <particle_pp>
forms mark/V { mark [base], mark [present], marks [third], marked [ed], marking [ing], Mark [base] }
entry mark/V: <transitive>
forms misplace/V { misplace [base], misplace [present], misplaces [third], misplaced [ed], misplacing [ing] }
entry misplace/V: <transitive>
forms nail/V { nail [base], nail [present], nails [third], nailed [ed], nailing [ing] }
entry nail/V: <transitive>
entry nail/V (to)#preposition: <object_pp>
forms open/V { open [base], open [present], opens [third], opened [ed], opening [ing] }
entry open/V: <intransitive>, <transitive>
entry open/V (with|to)#preposition: <object_pp>
entry open/V (up)#particle: <particle>
entry open/V (up)#particle: <particle_object>
forms operate/V { operate [base], operate [present], operates [third], operated [ed], operating [ing] }
entry operate/V: <intransitive>, <transitive>
forms patch/V { patch [base], patch [present], patches [third], patched [ed], patching [ing] }
entry patch/V: <transitive>
forms peck/V { peck [base], peck [present], pecks [third], pecked [ed], pecking [ing] }
entry peck/V: <transitive>
forms pet/V { pet [base], pet [present], pets [third], petted [ed], petting [ing] }
entry pet/V: <transitive>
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
entry place/V: <object_place>, <transitive>
entry place/V (on|in|under)#preposition: <object_pp>
forms plug/V { plug [base], plug [present], plugs [third], plugged [ed], plugging [ing] }
entry plug/V (in)#particle: <particle_object>
entry plug/V: <transitive>
forms point/V { point [base], point [present], points [third], pointed [ed], pointing [ing] }
entry point/V: <intransitive>
entry point/V (to|at)#preposition: <prepositional>
entry point/V (to)#preposition: <object_pp>
entry point/V (out)#particle: <particle_object>
entry point/V (out)#particle: <particle_clausal>
forms pop/V { pop [base], pop [present], pops [third], popped [ed], popping [ing] }
entry pop/V: <intransitive>, <transitive>, locative_inversion
entry pop/V (up)#particle: <particle>
forms press/V { press [base], press [present], presses [third], pressed [ed], pressing [ing] }
entry press/V: <intransitive>, <transitive>
forms pull/V { pull [base], pull [present], pulls [third], pulled [ed], pulling [ing] }
entry pull/V: <intransitive>, <transitive>, <object_adjective>
entry pull/V (to)#preposition: <object_pp>
entry pull/V (out|down|off|up|away|back|in|over|apart)#particle: <particle_object>
forms pump/V { pump [base], pump [present], pumps [third], pumped [ed], pumping [ing] }
entry pump/V: <transitive>, <intransitive>
forms push/V { push [base], push [present], pushes [third], pushed [ed], pushing [ing] }
entry push/V: <intransitive>, <transitive>, <object_adjective>
entry push/V (to)#preposition: <object_pp>
entry push/V (away|back|off|up|down|in|out|over|aside)#particle: <particle_object>
forms put/V { put [base], puts [third], put [ed], putting [ing] }
entry put/V: <object_place>
entry put/V (on|in|under|into|to|behind|at|near|over|inside|beside|between|by|onto)#preposition: <object_pp>
entry put/V (down|away|on|off|out|up|back|together|aside)#particle: <particle_object>
entry put/V (up)#particle (with)#preposition: <particle_pp>
entry put/V (off)#particle: <particle_gerund>
forms raise/V { raise [base], raise [present], raises [third], raised [ed], raising [ing] }
entry raise/V: <transitive>
entry raise/V (to)#preposition: <object_pp>
forms recharge/V { recharge [base], recharge [present], recharges [third], recharged [ed], recharging [ing] }
entry recharge/V: <transitive>
forms remove/V { remove [base], remove [present], removes [third], removed [ed], removing [ing] }
entry remove/V: <transitive>
entry remove/V (from)#preposition: <object_pp>
forms reopen/V { reopen [base], reopen [present], reopens [third], reopened [ed], reopening [ing] }
entry reopen/V: <intransitive>, <transitive>
forms repel/V { repel [base], repel [present], repels [third], repelled [ed], repelling [ing] }
entry repel/V: <transitive>
forms reuse/V { reuse [base], reuse [present], reuses [third], reused [ed], reusing [ing] }
entry reuse/V: <transitive>
forms rip/V { rip [base], rip [present], rips [third], ripped [ed], ripping [ing] }
entry rip/V: <transitive>
entry rip/V (up)#particle: <particle_object>
forms rob/V { rob [base], rob [present], robs [third], robbed [ed], robbing [ing] }
entry rob/V: <transitive>
entry rob/V (of)#preposition: <object_pp>
forms rub/V { rub [base], rub [present], rubs [third], rubbed [ed], rubbing [ing] }
entry rub/V: <transitive>, <object_adjective>
entry rub/V (out)#particle: <particle_object>
forms scatter/V { scatter [base], scatter [present], scatters [third], scattered [ed], scattering [ing] }
entry scatter/V: <transitive>
forms scoop/V { scoop [base], scoop [present], scoops [third], scooped [ed], scooping [ing] }
entry scoop/V: <transitive>
forms scratch/V { scratch [base], scratch [present], scratches [third], scratched [ed], scratching [ing] }
entry scratch/V: <intransitive>, <transitive>
forms screw/V { screw [base], screw [present], screws [third], screwed [ed], screwing [ing] }
entry screw/V: <transitive>
forms seal/V { seal [base], seal [present], seals [third], sealed [ed], sealing [ing] }
entry seal/V: <transitive>
forms secure/V { secure [base], secure [present], secures [third], secured [ed], securing [ing] }
entry secure/V: <transitive>
forms select/V { select [base], select [present], selects [third], selected [ed], selecting [ing] }
entry select/V: <transitive>
forms set/V { set [base], sets [third], set [ed], setting [ing] }
entry set/V: <intransitive>, <transitive>, <ditransitive>, <object_adjective>, <object_place>
entry set/V (to|on)#preposition: <object_pp>
entry set/V (off|out)#particle: <particle>
entry set/V (up|down|aside)#particle: <particle_object>
forms shake/V { shake [base], shake [present], shakes [third], shook [past], shaken [participle], shaking [ing] }
entry shake/V: <intransitive>, <transitive>, <object_adjective>
entry shake/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms shoot/V { shoot [base], shoot [present], shoots [third], shot [ed], shooting [ing] }
entry shoot/V: <intransitive>, <transitive>, <object_adjective>
entry shoot/V (with)#preposition: <object_pp>
forms shove/V { shove [base], shove [present], shoves [third], shoved [ed], shoving [ing] }
entry shove/V: <transitive>
entry shove/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms shut/V { shut [base], shuts [third], shut [ed], shutting [ing] }
entry shut/V: <intransitive>, <transitive>
entry shut/V (up|down)#particle: <particle>
entry shut/V (down|off)#particle: <particle_object>
forms snap/V { snap [base], snap [present], snaps [third], snapped [ed], snapping [ing] }
entry snap/V: <intransitive>, <transitive>
forms snatch/V { snatch [base], snatch [present], snatches [third], snatched [ed], snatching [ing] }
entry snatch/V: <transitive>
forms squeeze/V { squeeze [base], squeeze [present], squeezes [third], squeezed [ed], squeezing [ing] }
entry squeeze/V: <transitive>, <object_adjective>, <intransitive>
forms stack/V { stack [base], stack [present], stacks [third], stacked [ed], stacking [ing] }
entry stack/V: <transitive>
forms stamp/V { stamp [base], stamp [present], stamps [third], stamped [ed], stamping [ing] }
entry stamp/V: <transitive>
forms stick/V { stick [base], stick [present], sticks [third], stuck [ed], sticking [ing] }
entry stick/V: <intransitive>, <transitive>
entry stick/V (to)#preposition: <prepositional>
entry stick/V (to|on)#preposition: <object_pp>
entry stick/V (out)#particle: <particle>
entry stick/V (out)#particle: <particle_object>
forms store/V { store [base], store [present], stores [third], stored [ed], storing [ing] }
entry store/V: <transitive>
forms strike/V { strike [base], strike [present], strikes [third], struck [ed], striking [ing] }
entry strike/V: <intransitive>, <transitive>
forms switch/V { switch [base], switch [present], switches [third], switched [ed], switching [ing] }
entry switch/V: <intransitive>, <transitive>
entry switch/V (to)#preposition: <prepositional>
entry switch/V (to)#preposition: <object_pp>
entry switch/V (on|off)#particle: <particle_object>
entry switch/V (on|off)#particle: <particle>
forms tap/V { tap [base], tap [present], taps [third], tapped [ed], tapping [ing] }
entry tap/V: <intransitive>, <transitive>
forms target/V { target [base], target [present], targets [third], targeted [ed], targeting [ing] }
entry target/V: <transitive>
forms tear/V { tear [base], tear [present], tears [third], tore [past], torn [participle], tearing [ing] }
entry tear/V: <intransitive>, <transitive>, <object_adjective>
entry tear/V (up|down|out|off|apart)#particle: <particle_object>
forms throw/V [to_person] {
  throw [base], throw [present], throws [third], threw [past], thrown [participle], throwing [ing]
}
entry throw/V: <transitive>, <ditransitive>, <intransitive>, <object_place>
entry throw/V (to|at|into|in)#preposition: <object_pp>
entry throw/V (away|out|back|off|up|down|in|over)#particle: <particle_object>
forms tie/V { tie [base], tie [present], ties [third], tied [ed], tying [ing] }
entry tie/V: <transitive>, <intransitive>
entry tie/V (to)#preposition: <object_pp>
entry tie/V (up)#particle: <particle_object>
forms toss/V { toss [base], toss [present], tosses [third], tossed [ed], tossing [ing] }
entry toss/V: <transitive>, <ditransitive>
entry toss/V (to)#preposition: <object_pp>
entry toss/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms touch/V { touch [base], touch [present], touches [third], touched [ed], touching [ing] }
entry touch/V: <intransitive>, <transitive>
forms tow/V { tow [base], tow [present], tows [third], towed [ed], towing [ing] }
entry tow/V: <transitive>
forms trace/V { trace [base], trace [present], traces [third], traced [ed], tracing [ing] }
entry trace/V: <transitive>
forms track/V { track [base], track [present], tracks [third], tracked [ed], tracking [ing] }
entry track/V: <transitive>
entry track/V (down)#particle: <particle_object>
forms trap/V { trap [base], trap [present], traps [third], trapped [ed], trapping [ing] }
entry trap/V: <transitive>
forms tuck/V { tuck [base], tuck [present], tucks [third], tucked [ed], tucking [ing] }
entry tuck/V: <transitive>
entry tuck/V (in)#particle: <particle_object>
forms tug/V { tug [base], tug [present], tugs [third], tugged [ed], tugging [ing] }
entry tug/V: <transitive>
forms twist/V { twist [base], twist [present], twists [third], twisted [ed], twisting [ing] }
entry twist/V: <transitive>, <intransitive>
forms undo/V { undo [base], undo [present], undoes [third], undid [past], undone [participle], undoing [ing] }
entry undo/V: <transitive>
forms unfold/V { unfold [base], unfold [present], unfolds [third], unfolded [ed], unfolding [ing] }
entry unfold/V: <transitive>
forms unload/V { unload [base], unload [present], unloads [third], unloaded [ed], unloading [ing] }
entry unload/V: <transitive>
forms unlock/V { unlock [base], unlock [present], unlocks [third], unlocked [ed], unlocking [ing] }
entry unlock/V: <transitive>, <intransitive>
forms unplug/V { unplug [base], unplug [present], unplugs [third], unplugged [ed], unplugging [ing] }
entry unplug/V: <transitive>
forms untie/V { untie [base], untie [present], unties [third], untied [ed], untying [ing] }
entry untie/V: <transitive>
forms update/V { update [base], update [present], updates [third], updated [ed], updating [ing] }
entry update/V: <transitive>, <intransitive>
forms use/V { use [base], use [present], uses [third], used [ed], using [ing] }
entry use/V: <transitive>
entry use/V (as)#preposition: <object_pp>
entry use/V (up)#particle: <particle_object>
word used: raising [past]
forms wind/V { wind [base], wind [present], winds [third], wound [ed], winding [ing] }
entry wind/V: <transitive>
