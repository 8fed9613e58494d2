// Verbs of starting, lasting and causing, and of the weather.

forms adapt/V { adapt [base], adapt [present], adapts [third], adapted [ed], adapting [ing] }
entry adapt/V: <intransitive>, <transitive>
entry adapt/V (to)#preposition: <prepositional>
forms affect/V { affect [base], affect [present], affects [third], affected [ed], affecting [ing] }
entry affect/V: <transitive>
forms allow/V [no_purpose] { allow [base], allow [present], allows [third], allowed [ed], allowing [ing] }
entry allow/V: <transitive>, <object_control>, <gerund>, <ditransitive>
forms arise/V { arise [base], arise [present], arises [third], arose [past], arisen [participle], arising [ing] }
entry arise/V: <intransitive>
forms attempt/V [no_purpose] {
  attempt [base], attempt [present], attempts [third], attempted [ed], attempting [ing]
}
entry attempt/V: <transitive>, <control>
forms avoid/V { avoid [base], avoid [present], avoids [third], avoided [ed], avoiding [ing] }
entry avoid/V: <transitive>, <gerund>
forms base/V { base [base], base [present], bases [third], based [ed], basing [ing] }
entry base/V (on)#preposition: <object_pp>
forms become/V {
  become [base], become [present], becomes [third], became [past], become [participle], becoming [ing]
}
entry become/V: <linking>, <transitive> [head.form=finite|base|ing|perfect]
entry become/V: <role>
forms begin/V [no_purpose] {
  begin [base], begin [present], begins [third], began [past], begun [participle], beginning [ing]
}
entry begin/V: <intransitive>, <transitive>, <control>, <gerund>
forms blossom/V { blossom [base], blossom [present], blossoms [third], blossomed [ed], blossoming [ing] }
entry blossom/V: <intransitive>
forms boost/V { boost [base], boost [present], boosts [third], boosted [ed], boosting [ing] }
entry boost/V: <transitive>
forms burst/V { burst [base], bursts [third], burst [ed], bursting [ing] }
entry burst/V: <intransitive>, <transitive>, <linking>
forms cause/V [no_purpose] { cause [base], cause [present], causes [third], caused [ed], causing [ing] }
entry cause/V: <transitive>, <infinitival>, <ditransitive>
entry cause/V (to)#preposition: <object_pp>
forms cease/V [no_purpose] { cease [base], cease [present], ceases [third], ceased [ed], ceasing [ing] }
entry cease/V: <intransitive>, <transitive>, <control>, <gerund>
forms chime/V { chime [base], chime [present], chimes [third], chimed [ed], chiming [ing] }
entry chime/V: <intransitive>
forms collapse/V { collapse [base], collapse [present], collapses [third], collapsed [ed], collapsing [ing] }
entry collapse/V: <intransitive>
forms complete/V { complete [base], complete [present], completes [third], completed [ed], completing [ing] }
entry complete/V: <transitive>
forms condense/V { condense [base], condense [present], condenses [third], condensed [ed], condensing [ing] }
entry condense/V: <intransitive>
forms consist/V { consist [base], consist [present], consists [third], consisted [ed], consisting [ing] }
entry consist/V (of)#preposition: <prepositional>
forms continue/V [no_purpose] {
  continue [base], continue [present], continues [third], continued [ed], continuing [ing]
}
entry continue/V: <intransitive>, <transitive>, <control>, <gerund>
forms contract/V { contract [base], contract [present], contracts [third], contracted [ed], contracting [ing] }
entry contract/V: <intransitive>, <transitive>
forms control/V { control [base], control [present], controls [third], controlled [ed], controlling [ing] }
entry control/V: <transitive>
forms creak/V { creak [base], creak [present], creaks [third], creaked [ed], creaking [ing] }
entry creak/V: <intransitive>
forms deal/V { deal [base], deal [present], deals [third], dealt [ed], dealing [ing] }
entry deal/V (with)#preposition: <prepositional>
forms decay/V { decay [base], decay [present], decays [third], decayed [ed], decaying [ing] }
entry decay/V: <intransitive>
forms decline/V [no_purpose] {
  decline [base], decline [present], declines [third], declined [ed], declining [ing]
}
entry decline/V: <intransitive>, <transitive>, <control>
forms decrease/V { decrease [base], decrease [present], decreases [third], decreased [ed], decreasing [ing] }
entry decrease/V: <intransitive>, <transitive>
entry decrease/V (to)#preposition: <prepositional>
forms delay/V { delay [base], delay [present], delays [third], delayed [ed], delaying [ing] }
entry delay/V: <transitive>, <gerund>
forms depend/V { depend [base], depend [present], depends [third], depended [ed], depending [ing] }
entry depend/V: <intransitive>, expletive_with_question
entry depend/V (on)#preposition: <prepositional>
forms differ/V { differ [base], differ [present], differs [third], differed [ed], differing [ing] }
entry differ/V: <intransitive>
entry differ/V (from)#preposition: <prepositional>
forms do/V { do [base], do [present], does [third], did [past], done [participle], doing [ing] }
// Its object is a thing, or "do you like Mary" would be an order too.
entry do/V: <transitive> where { #object.top = [thing, reference=definite|indefinite|possessed|bare] }
entry do/V (well|badly)#particle: <particle>
entry do/V: intransitive, intransitive_vp [ing]
entry do/V: interrogative_vp, interrogative_imperative
forms dominate/V { dominate [base], dominate [present], dominates [third], dominated [ed], dominating [ing] }
entry dominate/V: <transitive>
forms double/V { double [base], double [present], doubles [third], doubled [ed], doubling [ing] }
entry double/V: <intransitive>, <transitive>
forms drip/V { drip [base], drip [present], drips [third], dripped [ed], dripping [ing] }
entry drip/V: <intransitive>
forms echo/V { echo [base], echo [present], echoes [third], echoed [ed], echoing [ing] }
entry echo/V: <intransitive>
forms eliminate/V {
  eliminate [base], eliminate [present], eliminates [third], eliminated [ed], eliminating [ing]
}
entry eliminate/V: <transitive>
forms emerge/V { emerge [base], emerge [present], emerges [third], emerged [ed], emerging [ing] }
entry emerge/V: <intransitive>
forms emit/V { emit [base], emit [present], emits [third], emitted [ed], emitting [ing] }
entry emit/V: <transitive>
forms enable/V [no_purpose] { enable [base], enable [present], enables [third], enabled [ed], enabling [ing] }
entry enable/V: <object_control>
forms end/V { end [base], end [present], ends [third], ended [ed], ending [ing] }
entry end/V: <intransitive>, <transitive>, <linking>
entry end/V (up)#particle: <particle>
entry end/V (up)#particle: <particle_gerund>
forms ensure/V { ensure [base], ensure [present], ensures [third], ensured [ed], ensuring [ing] }
entry ensure/V: <transitive>, <clausal>
forms equal/V { equal [base], equal [present], equals [third], equaled [ed], equaling [ing] }
entry equal/V: <transitive>
forms erode/V { erode [base], erode [present], erodes [third], eroded [ed], eroding [ing] }
entry erode/V: <intransitive>, <transitive>
forms erupt/V { erupt [base], erupt [present], erupts [third], erupted [ed], erupting [ing] }
entry erupt/V: <intransitive>
forms evaporate/V {
  evaporate [base], evaporate [present], evaporates [third], evaporated [ed], evaporating [ing]
}
entry evaporate/V: <intransitive>
forms evolve/V { evolve [base], evolve [present], evolves [third], evolved [ed], evolving [ing] }
entry evolve/V: <intransitive>
forms exceed/V { exceed [base], exceed [present], exceeds [third], exceeded [ed], exceeding [ing] }
entry exceed/V: <transitive>
forms exist/V { exist [base], exist [present], exists [third], existed [ed], existing [ing] }
entry exist/V: <intransitive>, locative_inversion
forms expand/V { expand [base], expand [present], expands [third], expanded [ed], expanding [ing] }
entry expand/V: <intransitive>, <transitive>
entry expand/V (to)#preposition: <prepositional>
forms expire/V { expire [base], expire [present], expires [third], expired [ed], expiring [ing] }
entry expire/V: <intransitive>
forms explode/V { explode [base], explode [present], explodes [third], exploded [ed], exploding [ing] }
entry explode/V: <intransitive>, <transitive>
forms expose/V { expose [base], expose [present], exposes [third], exposed [ed], exposing [ing] }
entry expose/V: <transitive>
entry expose/V (to)#preposition: <object_pp>
forms face/V { face [base], face [present], faces [third], faced [ed], facing [ing] }
entry face/V: <transitive>
entry face/V (north|south)#particle: <particle>
forms fade/V { fade [base], fade [present], fades [third], faded [ed], fading [ing] }
entry fade/V: <intransitive>
entry fade/V (away)#particle: <particle>
forms fail/V [no_purpose] { fail [base], fail [present], fails [third], failed [ed], failing [ing] }
entry fail/V: <intransitive>, <transitive>, <control>
forms feature/V { feature [base], feature [present], features [third], featured [ed], featuring [ing] }
entry feature/V: <transitive>
forms finish/V { finish [base], finish [present], finishes [third], finished [ed], finishing [ing] }
entry finish/V: <intransitive>, <transitive>, <gerund>
entry finish/V (off)#particle: <particle_object>
forms flash/V { flash [base], flash [present], flashes [third], flashed [ed], flashing [ing] }
entry flash/V: <intransitive>, <transitive>
forms flicker/V { flicker [base], flicker [present], flickers [third], flickered [ed], flickering [ing] }
entry flicker/V: <intransitive>
forms force/V [no_purpose] { force [base], force [present], forces [third], forced [ed], forcing [ing] }
entry force/V: <transitive>, <object_control>
forms form/V { form [base], form [present], forms [third], formed [ed], forming [ing] }
entry form/V: <intransitive>, <transitive>
// It has no plain present, which would double every "they found".
forms found/V { found [base], founds [third], founded [ed], founding [ing] }
entry found/V: <transitive>
forms fulfil/V { fulfil [base], fulfil [present], fulfils [third], fulfilled [ed], fulfilling [ing] }
entry fulfil/V: <transitive>
forms fulfill/V { fulfill [base], fulfill [present], fulfills [third], fulfilled [ed], fulfilling [ing] }
entry fulfill/V: <transitive>
forms function/V { function [base], function [present], functions [third], functioned [ed], functioning [ing] }
entry function/V: <intransitive>
forms gleam/V { gleam [base], gleam [present], gleams [third], gleamed [ed], gleaming [ing] }
entry gleam/V: <intransitive>
forms glitter/V { glitter [base], glitter [present], glitters [third], glittered [ed], glittering [ing] }
entry glitter/V: <intransitive>
forms glow/V { glow [base], glow [present], glows [third], glowed [ed], glowing [ing] }
entry glow/V: <intransitive>
forms handle/V { handle [base], handle [present], handles [third], handled [ed], handling [ing] }
entry handle/V: <transitive>
forms happen/V { happen [base], happen [present], happens [third], happened [ed], happening [ing] }
entry happen/V: <intransitive>, expletive
entry happen/V (to)#preposition: <prepositional>
entry happen/V: raising
forms hesitate/V [no_purpose] {
  hesitate [base], hesitate [present], hesitates [third], hesitated [ed], hesitating [ing]
}
entry hesitate/V: <intransitive>, <control>
forms improve/V { improve [base], improve [present], improves [third], improved [ed], improving [ing] }
entry improve/V: <intransitive>, <transitive>
forms increase/V { increase [base], increase [present], increases [third], increased [ed], increasing [ing] }
entry increase/V: <intransitive>, <transitive>
entry increase/V (to)#preposition: <prepositional>
entry increase/V (to)#preposition: <object_pp>
forms influence/V {
  influence [base], influence [present], influences [third], influenced [ed], influencing [ing]
}
entry influence/V: <transitive>
forms involve/V { involve [base], involve [present], involves [third], involved [ed], involving [ing] }
entry involve/V: <transitive>, <gerund>
forms last/V { last [base], last [present], lasts [third], lasted [ed], lasting [ing] }
entry last/V: <intransitive>
entry last/V: transitive, transitive_vp where { #object.top = [kind=time, reference=indefinite] }
forms leak/V { leak [base], leak [present], leaks [third], leaked [ed], leaking [ing] }
entry leak/V: <intransitive>
entry leak/V (out)#particle: <particle>
forms let/V { let [base], lets [third], let [ed], letting [ing] }
entry let/V: <small_clause>
entry let/V (go)#particle: <particle>
entry let/V (in|out|down)#particle: <particle_object>
forms limit/V { limit [base], limit [present], limits [third], limited [ed], limiting [ing] }
entry limit/V: <transitive>
entry limit/V (to)#preposition: <object_pp>
forms link/V { link [base], link [present], links [third], linked [ed], linking [ing] }
entry link/V: <transitive>
entry link/V (to)#preposition: <object_pp>
forms match/V { match [base], match [present], matches [third], matched [ed], matching [ing] }
entry match/V: <intransitive>, <transitive>
forms matter/V { matter [base], matter [present], matters [third], mattered [ed], mattering [ing] }
entry matter/V: <intransitive>, expletive_with_question
entry matter/V (to)#preposition: <prepositional>
forms occupy/V { occupy [base], occupy [present], occupies [third], occupied [ed], occupying [ing] }
entry occupy/V: <transitive>
forms occur/V { occur [base], occur [present], occurs [third], occurred [ed], occurring [ing] }
entry occur/V: <intransitive>
entry occur/V (to)#preposition: <prepositional>
entry occur/V (to): expletive_with_pp
forms orbit/V { orbit [base], orbit [present], orbits [third], orbited [ed], orbiting [ing] }
entry orbit/V: <transitive>
forms overcome/V {
  overcome [base], overcome [present], overcomes [third], overcame [past], overcome [participle], overcoming [ing]
}
entry overcome/V: <transitive>
forms overlook/V { overlook [base], overlook [present], overlooks [third], overlooked [ed], overlooking [ing] }
entry overlook/V: <transitive>
forms pause/V { pause [base], pause [present], pauses [third], paused [ed], pausing [ing] }
entry pause/V: <intransitive>
forms permit/V [no_purpose] { permit [base], permit [present], permits [third], permitted [ed], permitting [ing] }
entry permit/V: <transitive>, <object_control>, <gerund>
forms postpone/V { postpone [base], postpone [present], postpones [third], postponed [ed], postponing [ing] }
entry postpone/V: <transitive>, <gerund>
entry postpone/V (to)#preposition: <object_pp>
forms prevent/V { prevent [base], prevent [present], prevents [third], prevented [ed], preventing [ing] }
entry prevent/V: <transitive>
entry prevent/V (from)#preposition: <object_pp>
forms progress/V { progress [base], progress [present], progresses [third], progressed [ed], progressing [ing] }
entry progress/V: <intransitive>
entry progress/V (to)#preposition: <prepositional>
forms prohibit/V { prohibit [base], prohibit [present], prohibits [third], prohibited [ed], prohibiting [ing] }
entry prohibit/V: <transitive>
forms quit/V { quit [base], quits [third], quit [ed], quitting [ing] }
entry quit/V: <intransitive>, <transitive>, <gerund>
forms rain/V { rain [base], rain [present], rains [third], rained [ed], raining [ing] }
entry rain/V: <intransitive>
forms range/V { range [base], range [present], ranges [third], ranged [ed], ranging [ing] }
entry range/V: <intransitive>
forms rank/V { rank [base], rank [present], ranks [third], ranked [ed], ranking [ing] }
entry rank/V: <transitive>, <intransitive>
forms rattle/V { rattle [base], rattle [present], rattles [third], rattled [ed], rattling [ing] }
entry rattle/V: <intransitive>
forms react/V { react [base], react [present], reacts [third], reacted [ed], reacting [ing] }
entry react/V: <intransitive>
entry react/V (to)#preposition: <prepositional>
forms relate/V { relate [base], relate [present], relates [third], related [ed], relating [ing] }
entry relate/V (to)#preposition: <prepositional>
entry relate/V (to)#preposition: <object_pp>
forms represent/V {
  represent [base], represent [present], represents [third], represented [ed], representing [ing]
}
entry represent/V: <transitive>
forms reproduce/V { reproduce [base], reproduce [present], reproduces [third], reproduced [ed], reproducing [ing] }
entry reproduce/V: <intransitive>, <transitive>
forms resemble/V { resemble [base], resemble [present], resembles [third], resembled [ed], resembling [ing] }
entry resemble/V: <transitive>
forms resolve/V { resolve [base], resolve [present], resolves [third], resolved [ed], resolving [ing] }
entry resolve/V: <transitive>
forms restart/V { restart [base], restart [present], restarts [third], restarted [ed], restarting [ing] }
entry restart/V: <intransitive>, <transitive>
forms restrict/V { restrict [base], restrict [present], restricts [third], restricted [ed], restricting [ing] }
entry restrict/V: <transitive>
entry restrict/V (to)#preposition: <object_pp>
forms result/V { result [base], result [present], results [third], resulted [ed], resulting [ing] }
entry result/V (in|from)#preposition: <prepositional>
forms resume/V { resume [base], resume [present], resumes [third], resumed [ed], resuming [ing] }
entry resume/V: <intransitive>, <transitive>
forms revolve/V { revolve [base], revolve [present], revolves [third], revolved [ed], revolving [ing] }
entry revolve/V: <intransitive>
forms ripen/V { ripen [base], ripen [present], ripens [third], ripened [ed], ripening [ing] }
entry ripen/V: <intransitive>, <transitive>
forms risk/V { risk [base], risk [present], risks [third], risked [ed], risking [ing] }
entry risk/V: <transitive>, <gerund>
forms rot/V { rot [base], rot [present], rots [third], rotted [ed], rotting [ing] }
entry rot/V: <intransitive>
forms rotate/V { rotate [base], rotate [present], rotates [third], rotated [ed], rotating [ing] }
entry rotate/V: <intransitive>, <transitive>
forms rumble/V { rumble [base], rumble [present], rumbles [third], rumbled [ed], rumbling [ing] }
entry rumble/V: <intransitive>
forms rust/V { rust [base], rust [present], rusts [third], rusted [ed], rusting [ing] }
entry rust/V: <intransitive>
forms rustle/V { rustle [base], rustle [present], rustles [third], rustled [ed], rustling [ing] }
entry rustle/V: <intransitive>
forms shift/V { shift [base], shift [present], shifts [third], shifted [ed], shifting [ing] }
entry shift/V: <intransitive>, <transitive>
forms shine/V { shine [base], shine [present], shines [third], shone [ed], shining [ing] }
entry shine/V: <intransitive>
forms simplify/V { simplify [base], simplify [present], simplifies [third], simplified [ed], simplifying [ing] }
entry simplify/V: <transitive>
forms skip/V { skip [base], skip [present], skips [third], skipped [ed], skipping [ing] }
entry skip/V: <transitive>
forms snow/V { snow [base], snow [present], snows [third], snowed [ed], snowing [ing] }
entry snow/V: <intransitive>
forms sparkle/V { sparkle [base], sparkle [present], sparkles [third], sparkled [ed], sparkling [ing] }
entry sparkle/V: <intransitive>
forms start/V [no_purpose] { start [base], start [present], starts [third], started [ed], starting [ing] }
entry start/V: <intransitive>, <transitive>, <control>, <gerund>
forms stop/V { stop [base], stop [present], stops [third], stopped [ed], stopping [ing] }
entry stop/V: <intransitive>, <transitive>, <gerund>, <perception>
entry stop/V (from)#preposition: <object_pp>
forms strengthen/V {
  strengthen [base], strengthen [present], strengthens [third], strengthened [ed], strengthening [ing]
}
entry strengthen/V: <transitive>, <intransitive>
forms struggle/V [no_purpose] {
  struggle [base], struggle [present], struggles [third], struggled [ed], struggling [ing]
}
entry struggle/V: <intransitive>, <control>
forms succeed/V { succeed [base], succeed [present], succeeds [third], succeeded [ed], succeeding [ing] }
entry succeed/V: <intransitive>
entry succeed/V (in)#preposition: <prepositional>
forms suit/V { suit [base], suit [present], suits [third], suited [ed], suiting [ing] }
entry suit/V: <transitive>
forms surround/V { surround [base], surround [present], surrounds [third], surrounded [ed], surrounding [ing] }
entry surround/V: <transitive>
forms suspend/V { suspend [base], suspend [present], suspends [third], suspended [ed], suspending [ing] }
entry suspend/V: <transitive>
forms tend/V [no_purpose] { tend [base], tend [present], tends [third], tended [ed], tending [ing] }
entry tend/V: raising
forms thaw/V { thaw [base], thaw [present], thaws [third], thawed [ed], thawing [ing] }
entry thaw/V: <intransitive>, <transitive>
forms thunder/V { thunder [base], thunder [present], thunders [third], thundered [ed], thundering [ing] }
entry thunder/V: <intransitive>
forms tick/V { tick [base], tick [present], ticks [third], ticked [ed], ticking [ing] }
entry tick/V: <intransitive>
forms time/V { time [base], time [present], times [third], timed [ed], timing [ing] }
entry time/V: <transitive> @weight(-3)
forms tolerate/V { tolerate [base], tolerate [present], tolerates [third], tolerated [ed], tolerating [ing] }
entry tolerate/V: <transitive>
forms trigger/V { trigger [base], trigger [present], triggers [third], triggered [ed], triggering [ing] }
entry trigger/V: <transitive>
forms try/V [no_purpose] { try [base], try [present], tries [third], tried [ed], trying [ing] }
entry try/V: <intransitive>, <transitive>, <control>, <gerund>
entry try/V (on|out)#particle: <particle_object>
forms twinkle/V { twinkle [base], twinkle [present], twinkles [third], twinkled [ed], twinkling [ing] }
entry twinkle/V: <intransitive>
forms undergo/V {
  undergo [base], undergo [present], undergos [third], underwent [past], undergone [participle], undergoing [ing]
}
entry undergo/V: <transitive>
forms vanish/V { vanish [base], vanish [present], vanishes [third], vanished [ed], vanishing [ing] }
entry vanish/V: <intransitive>
forms vary/V { vary [base], vary [present], varies [third], varied [ed], varying [ing] }
entry vary/V: <intransitive>
forms vibrate/V { vibrate [base], vibrate [present], vibrates [third], vibrated [ed], vibrating [ing] }
entry vibrate/V: <intransitive>
forms weaken/V { weaken [base], weaken [present], weakens [third], weakened [ed], weakening [ing] }
entry weaken/V: <transitive>, <intransitive>
forms widen/V { widen [base], widen [present], widens [third], widened [ed], widening [ing] }
entry widen/V: <intransitive>, <transitive>
forms wilt/V { wilt [base], wilt [present], wilts [third], wilted [ed], wilting [ing] }
entry wilt/V: <intransitive>
forms wither/V { wither [base], wither [present], withers [third], withered [ed], withering [ing] }
entry wither/V: <intransitive>
forms worsen/V { worsen [base], worsen [present], worsens [third], worsened [ed], worsening [ing] }
entry worsen/V: <intransitive>, <transitive>
