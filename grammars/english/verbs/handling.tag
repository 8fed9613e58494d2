// Verbs of handling things.

forms absorb/V: verb
entry absorb/V: <transitive>
forms attach/V: verb_es
entry attach/V: <transitive>
entry attach/V (to)#preposition: <object_pp>
forms bang/V: verb
entry bang/V: <intransitive>, <transitive>
forms beat/V: verb_unchanged { beat [past], beaten [participle] }
entry beat/V: <intransitive>, <transitive>, <object_adjective>
forms bind/V: verb { bound [ed] }
entry bind/V: <transitive>
entry bind/V (to)#preposition: <object_pp>
forms block/V: verb
entry block/V: <transitive>
forms blow/V: verb { blew [past], blown [participle] }
entry blow/V: <intransitive>, <transitive>, <linking>
entry blow/V (up|away|north|south)#particle: <particle>
entry blow/V (off|down|out|up|away|back|in|over)#particle: <particle_object>
forms bolt/V: verb
entry bolt/V: <transitive>
forms bump/V: verb
entry bump/V (into)#preposition: <prepositional>
entry bump/V: <transitive>
forms bury/V: verb_y
entry bury/V: <transitive>
forms capture/V: verb_e
entry capture/V: <transitive>
forms carry/V: verb_y
entry carry/V: <transitive>, <object_place>
entry carry/V (in|on|to)#preposition: <object_pp>
entry carry/V (on)#particle: <particle>
entry carry/V (out|home|away|back|off|up|down|in|over)#particle: <particle_object>
entry carry/V (on)#particle: <particle_gerund>
forms cast/V: verb { cast [ed] }
entry cast/V: <transitive>
forms catch/V: verb_es { caught [ed] }
entry catch/V: <transitive>, <intransitive>, <perception>, perception_passive
entry catch/V (in)#preposition: <object_pp>
entry catch/V (up)#particle: <particle>
forms chain/V: verb
entry chain/V: <transitive>
entry chain/V (to)#preposition: <object_pp>
forms charge/V: verb_e
entry charge/V: <intransitive>, <transitive>, <ditransitive>
entry charge/V (with)#preposition: <object_pp>
forms clear/V: verb
entry clear/V: <transitive>, <intransitive>
entry clear/V (up)#particle: <particle_object>
forms click/V: verb
entry click/V: <intransitive>, <transitive>
entry click/V (on)#preposition: <prepositional>
forms close/V: verb_e
entry close/V: <intransitive>, <transitive>
entry close/V (down)#particle: <particle>
entry close/V (down)#particle: <particle_object>
forms clutch/V: verb_es
entry clutch/V: <transitive>
forms collect/V: verb
entry collect/V: <transitive>, <intransitive>
forms connect/V: verb
entry connect/V: <transitive>, <intransitive>
entry connect/V (to)#preposition: <prepositional>
entry connect/V (to|with)#preposition: <object_pp>
forms cover/V: verb
entry cover/V: <transitive>
entry cover/V (with)#preposition: <object_pp>
entry cover/V (up)#particle: <particle_object>
forms cut/V: verb_unchanged { cutting [ing] }
entry cut/V: <intransitive>, <transitive>, <object_adjective>
entry cut/V (to|with|into)#preposition: <object_pp>
entry cut/V (back)#particle: <particle>
entry cut/V (down|off|up|out)#particle: <particle_object>
forms disconnect/V: verb
entry disconnect/V: <transitive>
forms display/V: verb
entry display/V: <transitive>
forms dispose/V: verb_e
entry dispose/V (of)#preposition: <prepositional>
forms drag/V: verb { dragged [ed], dragging [ing] }
entry drag/V: <transitive>
entry drag/V (to)#preposition: <object_pp>
entry drag/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms drill/V: verb
entry drill/V: <intransitive>, <transitive>
forms drop/V: verb { dropped [ed], dropping [ing] }
entry drop/V: <intransitive>, <transitive>
entry drop/V (to)#preposition: <prepositional>
entry drop/V (on|in)#preposition: <object_pp>
entry drop/V (out|by|in|off)#particle: <particle>
entry drop/V (off)#particle: <particle_object>
forms dump/V: verb
entry dump/V: <transitive>
forms fasten/V: verb
entry fasten/V: <transitive>
forms fetch/V [to_person]: verb_es
entry fetch/V: <transitive>, <ditransitive>
forms filter/V: verb
entry filter/V: <transitive>
forms fit/V: verb_unchanged { fitting [ing] }
entry fit/V: <intransitive>, <transitive>
entry fit/V (in)#particle: <particle>
forms fling/V: verb { flung [ed] }
entry fling/V: <transitive>
entry fling/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms flip/V: verb { flipped [ed], flipping [ing] }
entry flip/V: <transitive>
forms flood/V: verb
entry flood/V: <intransitive>, <transitive>
forms gather/V: verb
entry gather/V: <intransitive>, <transitive>
forms glue/V: verb_e
entry glue/V: <transitive>
entry glue/V (to)#preposition: <object_pp>
forms grab/V: verb { grabbed [ed], grabbing [ing] }
entry grab/V: <transitive>
forms hammer/V: verb
entry hammer/V: <transitive>, <object_adjective>
forms haul/V: verb
entry haul/V: <transitive>
forms hide/V: verb_e { hid [past], hidden [participle] }
entry hide/V: <intransitive>, <transitive>
entry hide/V (in|under|behind)#preposition: <object_pp>
forms highlight/V: verb
entry highlight/V: <transitive>
forms hit/V: verb_unchanged { hitting [ing] }
entry hit/V: <transitive>
entry hit/V (to|with)#preposition: <object_pp>
forms hold/V: verb { held [ed] }
entry hold/V: <transitive>, <object_adjective>
entry hold/V (to|in)#preposition: <object_pp>
entry hold/V (on|tight)#particle: <particle>
entry hold/V (out|up|back)#particle: <particle_object>
forms insert/V: verb
entry insert/V: <transitive>
entry insert/V (into)#preposition: <object_pp>
forms keep/V: verb { kept [ed] }
entry keep/V: <transitive>, <linking>, <gerund>, <perception>, <object_adjective>, <object_place>, <causative>,
  perception_passive
entry keep/V (in|on|from)#preposition: <object_pp>
entry keep/V (up|on|left|right)#particle: <particle>
entry keep/V (away|on)#particle: <particle_object>
entry keep/V (on)#particle: <particle_gerund>
entry keep/V (off)#preposition: <prepositional>
forms kick/V: verb
entry kick/V: <transitive>, <ditransitive>, <object_adjective>
entry kick/V (to)#preposition: <object_pp>
entry kick/V (the) (bucket): <idiom> @weight(2)
entry kick/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms knock/V: verb
entry knock/V: <intransitive>, <object_adjective>
entry knock/V (down|over|away|back|off|up|in|out)#particle: <particle_object>
entry knock/V (off|over|against|into|on)#preposition: <object_pp>
forms label/V: verb
entry label/V: <transitive>, <object_noun>
forms lay/V: verb { laid [ed] }
entry lay/V: <transitive>, <object_place>
entry lay/V (on)#preposition: <object_pp>
entry lay/V (out|down)#particle: <particle_object>
forms lift/V: verb
entry lift/V: <transitive>
entry lift/V (to)#preposition: <object_pp>
entry lift/V (up|away|back|off|down|in|out|over)#particle: <particle_object>
forms line/V: verb_e
entry line/V: <transitive>
entry line/V (up)#particle: <particle>
forms load/V: verb
entry load/V: <transitive>, <intransitive>
entry load/V (with)#preposition: <object_pp>
forms locate/V: verb_e
entry locate/V: <transitive>
forms lock/V: verb
entry lock/V: <transitive>, <intransitive>
entry lock/V (up|in)#particle: <particle_object>
forms log/V: verb { logged [ed], logging [ing] }
entry log/V: <transitive>
entry log/V (up|in|out|on|off)#particle: <particle>
entry log/V (in|on)#particle (to)#preposition: <particle_pp>
forms mark/V: verb { mark [base], Mark [base] }
entry mark/V: <transitive>
forms misplace/V: verb_e
entry misplace/V: <transitive>
forms nail/V: verb
entry nail/V: <transitive>
entry nail/V (to)#preposition: <object_pp>
forms open/V: verb
entry open/V: <intransitive>, <transitive>
entry open/V (with|to)#preposition: <object_pp>
entry open/V (up)#particle: <particle>
entry open/V (up)#particle: <particle_object>
forms operate/V: verb_e
entry operate/V: <intransitive>, <transitive>
forms patch/V: verb_es
entry patch/V: <transitive>
forms peck/V: verb
entry peck/V: <transitive>
forms pet/V: verb { petted [ed], petting [ing] }
entry pet/V: <transitive>
forms pick/V: verb
entry pick/V: <transitive>
entry pick/V (on)#preposition: <prepositional>
entry pick/V (up|out)#particle: <particle_object>
forms pile/V: verb_e
entry pile/V: <transitive>
entry pile/V (up)#particle: <particle_object>
forms pin/V: verb { pinned [ed], pinning [ing] }
entry pin/V: <transitive>
entry pin/V (to)#preposition: <object_pp>
forms place/V: verb_e
entry place/V: <object_place>, <transitive>
entry place/V (on|in|under)#preposition: <object_pp>
forms plug/V: verb { plugged [ed], plugging [ing] }
entry plug/V (in)#particle: <particle_object>
entry plug/V: <transitive>
forms point/V: verb
entry point/V: <intransitive>
entry point/V (to|at)#preposition: <prepositional>
entry point/V (to)#preposition: <object_pp>
entry point/V (out)#particle: <particle_object>
entry point/V (out)#particle: <particle_clausal>
forms pop/V: verb { popped [ed], popping [ing] }
entry pop/V: <intransitive>, <transitive>, locative_inversion
entry pop/V (up)#particle: <particle>
forms press/V: verb_es
entry press/V: <intransitive>, <transitive>
forms pull/V: verb
entry pull/V: <intransitive>, <transitive>, <object_adjective>
entry pull/V (to)#preposition: <object_pp>
entry pull/V (out|down|off|up|away|back|in|over|apart)#particle: <particle_object>
forms pump/V: verb
entry pump/V: <transitive>, <intransitive>
forms push/V: verb_es
entry push/V: <intransitive>, <transitive>, <object_adjective>
entry push/V (to)#preposition: <object_pp>
entry push/V (away|back|off|up|down|in|out|over|aside)#particle: <particle_object>
forms put/V: verb_unchanged { putting [ing] }
entry put/V: <object_place>
entry put/V (on|in|under|into|to|behind|at|near|over|inside|beside|between|by|onto)#preposition: <object_pp>
entry put/V (down|away|on|off|out|up|back|together|aside)#particle: <particle_object>
entry put/V (up)#particle (with)#preposition: <particle_pp>
entry put/V (off)#particle: <particle_gerund>
forms raise/V: verb_e
entry raise/V: <transitive>
entry raise/V (to)#preposition: <object_pp>
forms recharge/V: verb_e
entry recharge/V: <transitive>
forms remove/V: verb_e
entry remove/V: <transitive>
entry remove/V (from)#preposition: <object_pp>
forms reopen/V: verb
entry reopen/V: <intransitive>, <transitive>
forms repel/V: verb { repelled [ed], repelling [ing] }
entry repel/V: <transitive>
forms reuse/V: verb_e
entry reuse/V: <transitive>
forms rip/V: verb { ripped [ed], ripping [ing] }
entry rip/V: <transitive>
entry rip/V (up)#particle: <particle_object>
forms rob/V: verb { robbed [ed], robbing [ing] }
entry rob/V: <transitive>
entry rob/V (of)#preposition: <object_pp>
forms rub/V: verb { rubbed [ed], rubbing [ing] }
entry rub/V: <transitive>, <object_adjective>
entry rub/V (out)#particle: <particle_object>
forms scatter/V: verb
entry scatter/V: <transitive>
forms scoop/V: verb
entry scoop/V: <transitive>
forms scratch/V: verb_es
entry scratch/V: <intransitive>, <transitive>
forms screw/V: verb
entry screw/V: <transitive>
forms seal/V: verb
entry seal/V: <transitive>
forms secure/V: verb_e
entry secure/V: <transitive>
forms select/V: verb
entry select/V: <transitive>
forms set/V: verb_unchanged { setting [ing] }
entry set/V: <intransitive>, <transitive>, <ditransitive>, <object_adjective>, <object_place>
entry set/V (to|on)#preposition: <object_pp>
entry set/V (off|out)#particle: <particle>
entry set/V (up|down|aside)#particle: <particle_object>
forms shake/V: verb_e { shook [past], shaken [participle] }
entry shake/V: <intransitive>, <transitive>, <object_adjective>
entry shake/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms shoot/V: verb { shot [ed] }
entry shoot/V: <intransitive>, <transitive>, <object_adjective>
entry shoot/V (with)#preposition: <object_pp>
forms shove/V: verb_e
entry shove/V: <transitive>
entry shove/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms shut/V: verb_unchanged { shutting [ing] }
entry shut/V: <intransitive>, <transitive>
entry shut/V (up|down)#particle: <particle>
entry shut/V (down|off)#particle: <particle_object>
forms snap/V: verb { snapped [ed], snapping [ing] }
entry snap/V: <intransitive>, <transitive>
forms snatch/V: verb_es
entry snatch/V: <transitive>
forms squeeze/V: verb_e
entry squeeze/V: <transitive>, <object_adjective>, <intransitive>
forms stack/V: verb
entry stack/V: <transitive>
forms stamp/V: verb
entry stamp/V: <transitive>
forms stick/V: verb { stuck [ed] }
entry stick/V: <intransitive>, <transitive>
entry stick/V (to)#preposition: <prepositional>
entry stick/V (to|on)#preposition: <object_pp>
entry stick/V (out)#particle: <particle>
entry stick/V (out)#particle: <particle_object>
forms store/V: verb_e
entry store/V: <transitive>
forms strike/V: verb_e { struck [ed] }
entry strike/V: <intransitive>, <transitive>
forms switch/V: verb_es
entry switch/V: <intransitive>, <transitive>
entry switch/V (to)#preposition: <prepositional>
entry switch/V (to)#preposition: <object_pp>
entry switch/V (on|off)#particle: <particle_object>
entry switch/V (on|off)#particle: <particle>
forms tap/V: verb { tapped [ed], tapping [ing] }
entry tap/V: <intransitive>, <transitive>
forms target/V: verb
entry target/V: <transitive>
forms tear/V: verb { tore [past], torn [participle] }
entry tear/V: <intransitive>, <transitive>, <object_adjective>
entry tear/V (up|down|out|off|apart)#particle: <particle_object>
forms throw/V [to_person]: verb { threw [past], thrown [participle] }
entry throw/V: <transitive>, <ditransitive>, <intransitive>, <object_place>
entry throw/V (to|at|into|in)#preposition: <object_pp>
entry throw/V (away|out|back|off|up|down|in|over)#particle: <particle_object>
forms tie/V: verb_e { tying [ing] }
entry tie/V: <transitive>, <intransitive>
entry tie/V (to)#preposition: <object_pp>
entry tie/V (up)#particle: <particle_object>
forms toss/V: verb_es
entry toss/V: <transitive>, <ditransitive>
entry toss/V (to)#preposition: <object_pp>
entry toss/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms touch/V: verb_es
entry touch/V: <intransitive>, <transitive>
forms tow/V: verb
entry tow/V: <transitive>
forms trace/V: verb_e
entry trace/V: <transitive>
forms track/V: verb
entry track/V: <transitive>
entry track/V (down)#particle: <particle_object>
forms trap/V: verb { trapped [ed], trapping [ing] }
entry trap/V: <transitive>
forms tuck/V: verb
entry tuck/V: <transitive>
entry tuck/V (in)#particle: <particle_object>
forms tug/V: verb { tugged [ed], tugging [ing] }
entry tug/V: <transitive>
forms twist/V: verb
entry twist/V: <transitive>, <intransitive>
forms undo/V: verb_es { undid [past], undone [participle] }
entry undo/V: <transitive>
forms unfold/V: verb
entry unfold/V: <transitive>
forms unload/V: verb
entry unload/V: <transitive>
forms unlock/V: verb
entry unlock/V: <transitive>, <intransitive>
forms unplug/V: verb { unplugged [ed], unplugging [ing] }
entry unplug/V: <transitive>
forms untie/V: verb_e { untying [ing] }
entry untie/V: <transitive>
forms update/V: verb_e
entry update/V: <transitive>, <intransitive>
forms use/V: verb_e
entry use/V: <transitive>
entry use/V (as)#preposition: <object_pp>
entry use/V (up)#particle: <particle_object>
word used: raising [past]
forms wind/V: verb { wound [ed] }
entry wind/V: <transitive>
