// Verbs of motion and position.

forms accelerate/V {
  accelerate [base], accelerate [present], accelerates [third], accelerated [ed], accelerating [ing]
}
entry accelerate/V: <intransitive>
forms accompany/V {
  accompany [base], accompany [present], accompanies [third], accompanied [ed], accompanying [ing]
}
entry accompany/V: <transitive>
entry accompany/V (to)#preposition: <object_pp>
forms advance/V { advance [base], advance [present], advances [third], advanced [ed], advancing [ing] }
entry advance/V: <intransitive>, <transitive>
entry advance/V (to)#preposition: <prepositional>
forms appear/V [no_purpose] { appear [base], appear [present], appears [third], appeared [ed], appearing [ing] }
entry appear/V: <intransitive>, raising, expletive, locative_inversion
entry appear/V (to): expletive_with_pp
forms approach/V { approach [base], approach [present], approaches [third], approached [ed], approaching [ing] }
entry approach/V: <intransitive>, <transitive>
forms arrive/V { arrive [base], arrive [present], arrives [third], arrived [ed], arriving [ing] }
entry arrive/V: <intransitive>, <linking>
entry arrive/V (home)#particle: <particle>
forms bend/V { bend [base], bend [present], bends [third], bent [ed], bending [ing] }
entry bend/V: <intransitive>, <transitive>
entry bend/V (down|over)#particle: <particle>
forms board/V { board [base], board [present], boards [third], boarded [ed], boarding [ing] }
entry board/V: <transitive>, <intransitive>
forms bounce/V { bounce [base], bounce [present], bounces [third], bounced [ed], bouncing [ing] }
entry bounce/V: <intransitive>, <transitive>
entry bounce/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms bow/V { bow [base], bow [present], bows [third], bowed [ed], bowing [ing] }
entry bow/V: <intransitive>
entry bow/V (to)#preposition: <prepositional>
forms brake/V { brake [base], brake [present], brakes [third], braked [ed], braking [ing] }
entry brake/V: <intransitive>
forms camp/V { camp [base], camp [present], camps [third], camped [ed], camping [ing] }
entry camp/V: <intransitive>
forms chase/V { chase [base], chase [present], chases [third], chased [ed], chasing [ing] }
entry chase/V: <transitive>
entry chase/V (to)#preposition: <object_pp>
entry chase/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms circle/V { circle [base], circle [present], circles [third], circled [ed], circling [ing] }
entry circle/V: <intransitive>, <transitive>
forms climb/V { climb [base], climb [present], climbs [third], climbed [ed], climbing [ing] }
entry climb/V: <intransitive>, <transitive>
entry climb/V (to)#preposition: <prepositional>
entry climb/V (up|down|away|back|off|in|out|around|past|by|over|along|across)#particle: <particle>
entry climb/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms collide/V { collide [base], collide [present], collides [third], collided [ed], colliding [ing] }
entry collide/V: <intransitive>
forms come/V { come [base], come [present], comes [third], came [past], come [participle], coming [ing] }
entry come/V: <intransitive>, <gerund>, <linking>, locative_inversion
entry come/V (to|with|from)#preposition: <prepositional>
entry come/V (back|in|out|home|over|on|along|down|up|forward|off|by|round|around|through|apart)#particle: <particle>
entry come/V (back|home|over|up)#particle (to)#preposition: <particle_pp>
entry come/V (up)#particle (with)#preposition: <particle_pp>
forms commute/V { commute [base], commute [present], commutes [third], commuted [ed], commuting [ing] }
entry commute/V: <intransitive>
entry commute/V (to)#preposition: <prepositional>
forms crash/V { crash [base], crash [present], crashes [third], crashed [ed], crashing [ing] }
entry crash/V: <intransitive>, <transitive>
forms crawl/V { crawl [base], crawl [present], crawls [third], crawled [ed], crawling [ing] }
entry crawl/V: <intransitive>
entry crawl/V (to)#preposition: <prepositional>
entry crawl/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms creep/V { creep [base], creep [present], creeps [third], crept [ed], creeping [ing] }
entry creep/V: <intransitive>
entry creep/V (to)#preposition: <prepositional>
entry creep/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms cross/V { cross [base], cross [present], crosses [third], crossed [ed], crossing [ing] }
entry cross/V: <intransitive>, <transitive>
forms crouch/V { crouch [base], crouch [present], crouches [third], crouched [ed], crouching [ing] }
entry crouch/V: <intransitive>
entry crouch/V (down)#particle: <particle>
forms cruise/V { cruise [base], cruise [present], cruises [third], cruised [ed], cruising [ing] }
entry cruise/V: <intransitive>
forms curl/V { curl [base], curl [present], curls [third], curled [ed], curling [ing] }
entry curl/V: <intransitive>, <transitive>
entry curl/V (up)#particle: <particle>
forms cycle/V { cycle [base], cycle [present], cycles [third], cycled [ed], cycling [ing] }
entry cycle/V: <intransitive>
entry cycle/V (to)#preposition: <prepositional>
entry cycle/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms dance/V { dance [base], dance [present], dances [third], danced [ed], dancing [ing] }
entry dance/V: <intransitive>, <transitive>
entry dance/V (around|round)#particle: <particle>
entry dance/V (with)#preposition: <prepositional>
forms dash/V { dash [base], dash [present], dashes [third], dashed [ed], dashing [ing] }
entry dash/V: <intransitive>
entry dash/V (to)#preposition: <prepositional>
entry dash/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms depart/V { depart [base], depart [present], departs [third], departed [ed], departing [ing] }
entry depart/V: <intransitive>
forms descend/V { descend [base], descend [present], descends [third], descended [ed], descending [ing] }
entry descend/V: <intransitive>, <transitive>
forms disappear/V {
  disappear [base], disappear [present], disappears [third], disappeared [ed], disappearing [ing]
}
entry disappear/V: <intransitive>
forms dive/V { dive [base], dive [present], dives [third], dived [ed], diving [ing] }
entry dive/V: <intransitive>
forms drift/V { drift [base], drift [present], drifts [third], drifted [ed], drifting [ing] }
entry drift/V: <intransitive>
entry drift/V (to)#preposition: <prepositional>
entry drift/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms drive/V { drive [base], drive [present], drives [third], drove [past], driven [participle], driving [ing] }
entry drive/V: <intransitive>, <transitive>, <object_adjective>, <object_place>
entry drive/V (to)#preposition: <prepositional>
entry drive/V (to)#preposition: <object_pp>
entry drive/V (home|away|off|back|up|down|in|out)#particle: <particle>
entry drive/V (around|past|by|over|along|across|north|south|forward)#particle: <particle>
entry drive/V (home|away|back|off|up|down|in|out|over)#particle: <particle_object>
entry drive/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms emigrate/V { emigrate [base], emigrate [present], emigrates [third], emigrated [ed], emigrating [ing] }
entry emigrate/V: <intransitive>
entry emigrate/V (to)#preposition: <prepositional>
forms enter/V { enter [base], enter [present], enters [third], entered [ed], entering [ing] }
entry enter/V: <intransitive>, <transitive>
forms escape/V { escape [base], escape [present], escapes [third], escaped [ed], escaping [ing] }
entry escape/V: <intransitive>, <transitive>
entry escape/V (to)#preposition: <prepositional>
forms evacuate/V { evacuate [base], evacuate [present], evacuates [third], evacuated [ed], evacuating [ing] }
entry evacuate/V: <intransitive>, <transitive>
forms explore/V { explore [base], explore [present], explores [third], explored [ed], exploring [ing] }
entry explore/V: <intransitive>, <transitive>
forms fall/V { fall [base], fall [present], falls [third], fell [past], fallen [participle], falling [ing] }
entry fall/V: <intransitive>, <linking>, locative_inversion
entry fall/V (to)#preposition: <prepositional>
entry fall/V (down|apart|off|over|out|behind)#particle: <particle>
forms flap/V { flap [base], flap [present], flaps [third], flapped [ed], flapping [ing] }
entry flap/V: <intransitive>, <transitive>
forms flee/V { flee [base], flee [present], flees [third], fled [ed], fleeing [ing] }
entry flee/V: <intransitive>, <transitive>
entry flee/V (to)#preposition: <prepositional>
forms float/V { float [base], float [present], floats [third], floated [ed], floating [ing] }
entry float/V: <intransitive>, <transitive>
entry float/V (to)#preposition: <prepositional>
entry float/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms flock/V { flock [base], flock [present], flocks [third], flocked [ed], flocking [ing] }
entry flock/V: <intransitive>
forms flow/V { flow [base], flow [present], flows [third], flowed [ed], flowing [ing] }
entry flow/V: <intransitive>
entry flow/V (to)#preposition: <prepositional>
entry flow/V (away|back|off|up|down|in|out|around|past|by|over|along|across|north|south)#particle: <particle>
forms flutter/V { flutter [base], flutter [present], flutters [third], fluttered [ed], fluttering [ing] }
entry flutter/V: <intransitive>
entry flutter/V (to)#preposition: <prepositional>
entry flutter/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms fly/V { fly [base], fly [present], flies [third], flew [past], flown [participle], flying [ing] }
entry fly/V: <intransitive>, <transitive>, locative_inversion
entry fly/V (to)#preposition: <prepositional>
entry fly/V (to)#preposition: <object_pp>
entry fly/V (away|home|back|south|north|off|up|down|in|out|around|past|by|over|along|across|low)#particle: <particle>
entry fly/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms follow/V { follow [base], follow [present], follows [third], followed [ed], following [ing] }
entry follow/V: <intransitive>, <transitive>
entry follow/V (to)#preposition: <object_pp>
forms gallop/V { gallop [base], gallop [present], gallops [third], galloped [ed], galloping [ing] }
entry gallop/V: <intransitive>
entry gallop/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms glide/V { glide [base], glide [present], glides [third], glided [ed], gliding [ing] }
entry glide/V: <intransitive>
entry glide/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms go/V { go [base], go [present], goes [third], went [past], gone [participle], going [ing] }
entry go/V: <intransitive>, <linking>, <gerund>, locative_inversion
entry go/V (with|for)#preposition: <prepositional>
entry go/V (out|away|back|straight|by|around|on|home|up|down|off)#particle: <particle>
entry go/V (in|ahead|north|south|left|right|forward|through|over|past|along|round)#particle: <particle>
entry go/V (back|home|out|up|down)#particle (to)#preposition: <particle_pp>
entry go/V: raising [ing]
entry go/V (to)#preposition: <prepositional> [head.form=finite|base|perfect]
// In "going to rain", "rain" is the verb.
entry go/V (to)#preposition: <prepositional> [ing] where { #object.top.verbal = - }
entry go/V (on)#particle: <particle_gerund>
entry go/V: bare_infinitive_imperative
forms guide/V { guide [base], guide [present], guides [third], guided [ed], guiding [ing] }
entry guide/V: <transitive>
entry guide/V (to)#preposition: <object_pp>
forms halt/V { halt [base], halt [present], halts [third], halted [ed], halting [ing] }
entry halt/V: <intransitive>
forms hang/V { hang [base], hang [present], hangs [third], hung [ed], hanging [ing] }
entry hang/V: <intransitive>, <transitive>, <object_place>, locative_inversion
entry hang/V (on|in)#preposition: <object_pp>
entry hang/V (out|up|on|around|round)#particle: <particle>
entry hang/V (up)#particle: <particle_object>
forms head/V { head [base], head [present], heads [third], headed [ed], heading [ing] }
entry head/V (to|for)#preposition: <prepositional>
entry head/V (home|back|north|south)#particle: <particle>
forms hike/V { hike [base], hike [present], hikes [third], hiked [ed], hiking [ing] }
entry hike/V: <intransitive>, <transitive>
entry hike/V (to)#preposition: <prepositional>
forms hop/V { hop [base], hop [present], hops [third], hopped [ed], hopping [ing] }
entry hop/V: <intransitive>
entry hop/V (to)#preposition: <prepositional>
entry hop/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms hover/V { hover [base], hover [present], hovers [third], hovered [ed], hovering [ing] }
entry hover/V: <intransitive>
forms hurry/V { hurry [base], hurry [present], hurries [third], hurried [ed], hurrying [ing] }
entry hurry/V: <intransitive>, <transitive>
entry hurry/V (to)#preposition: <prepositional>
entry hurry/V (up|home|away|back|off|down|in|out|around|past|by|over|along|across)#particle: <particle>
entry hurry/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms jog/V { jog [base], jog [present], jogs [third], jogged [ed], jogging [ing] }
entry jog/V: <intransitive>
entry jog/V (to)#preposition: <prepositional>
entry jog/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms juggle/V { juggle [base], juggle [present], juggles [third], juggled [ed], juggling [ing] }
entry juggle/V: <intransitive>, <transitive>
forms jump/V { jump [base], jump [present], jumps [third], jumped [ed], jumping [ing] }
entry jump/V: <intransitive>, <transitive>, locative_inversion
entry jump/V (to)#preposition: <prepositional>
entry jump/V (up|down|in|away|back|off|out|around|past|by|over|along|across|forward)#particle: <particle>
forms kneel/V { kneel [base], kneel [present], kneels [third], knelt [ed], kneeling [ing] }
entry kneel/V: <intransitive>
entry kneel/V (down)#particle: <particle>
forms land/V { land [base], land [present], lands [third], landed [ed], landing [ing] }
entry land/V: <intransitive>, <transitive>
forms lead/V { lead [base], lead [present], leads [third], led [ed], leading [ing] }
entry lead/V: <intransitive>, <transitive>, <object_control>
entry lead/V (to)#preposition: <prepositional>
entry lead/V (to)#preposition: <object_pp>
forms lean/V { lean [base], lean [present], leans [third], leaned [ed], leaning [ing] }
entry lean/V: <intransitive>, <transitive>
entry lean/V (over|forward)#particle: <particle>
forms leap/V { leap [base], leap [present], leaps [third], leaped [ed], leaping [ing] }
entry leap/V: <intransitive>
entry leap/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms leave/V [to_person] { leave [base], leave [present], leaves [third], left [ed], leaving [ing] }
entry leave/V: <intransitive>, <transitive>, <ditransitive>, <object_adjective>, <object_place>, <perception>,
  perception_passive
entry leave/V (from|for)#preposition: <prepositional>
entry leave/V (on|in|at|under|to)#preposition: <object_pp>
entry leave/V (out|on|behind)#particle: <particle_object>
forms lie/V { lie [base], lie [present], lies [third], lied [ed], lying [ing], lay [past], lain [participle] }
entry lie/V: <intransitive>, <gerund>, <linking>, locative_inversion, gerund_after_place
entry lie/V (to)#preposition: <prepositional>
entry lie/V (around|down)#particle: <particle>
forms limp/V { limp [base], limp [present], limps [third], limped [ed], limping [ing] }
entry limp/V: <intransitive>
entry limp/V (to)#preposition: <prepositional>
forms live/V { live [base], live [present], lives [third], lived [ed], living [ing] }
entry live/V: <intransitive>, <transitive>, locative_inversion
entry live/V (in|with)#preposition: <prepositional>
entry live/V (on)#particle: <particle>
forms march/V { march [base], march [present], marches [third], marched [ed], marching [ing] }
entry march/V: <intransitive>, <transitive>
entry march/V (to)#preposition: <prepositional>
entry march/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms migrate/V { migrate [base], migrate [present], migrates [third], migrated [ed], migrating [ing] }
entry migrate/V: <intransitive>
entry migrate/V (to)#preposition: <prepositional>
entry migrate/V (north|south)#particle: <particle>
forms move/V { move [base], move [present], moves [third], moved [ed], moving [ing] }
entry move/V: <intransitive>, <transitive>, <object_place>
entry move/V (to)#preposition: <prepositional>
entry move/V (to)#preposition: <object_pp>
entry move/V (forward|in|out|away|on|back|off|up)#particle: <particle>
entry move/V (down|around|past|by|over|along|across|north|south)#particle: <particle>
entry move/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
entry move/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms overtake/V {
  overtake [base], overtake [present], overtakes [third], overtook [past], overtaken [participle], overtaking [ing]
}
entry overtake/V: <intransitive>, <transitive>
forms pace/V { pace [base], pace [present], paces [third], paced [ed], pacing [ing] }
entry pace/V: <intransitive>
forms paddle/V { paddle [base], paddle [present], paddles [third], paddled [ed], paddling [ing] }
entry paddle/V: <intransitive>, <transitive>
forms park/V { park [base], park [present], parks [third], parked [ed], parking [ing], Park [base] }
entry park/V: <intransitive>, <transitive>
entry park/V (in|on)#preposition: <object_pp>
forms pass/V [to_person] { pass [base], pass [present], passes [third], passed [ed], passing [ing] }
entry pass/V: <intransitive>, <transitive>, <ditransitive>
entry pass/V (to)#preposition: <object_pp>
entry pass/V (out|away|by)#particle: <particle>
entry pass/V (away|back|off|up|down|in|out|over|on|around|round)#particle: <particle_object>
forms perch/V { perch [base], perch [present], perches [third], perched [ed], perching [ing] }
entry perch/V: <intransitive>
forms plunge/V { plunge [base], plunge [present], plunges [third], plunged [ed], plunging [ing] }
entry plunge/V: <intransitive>
entry plunge/V (to)#preposition: <prepositional>
forms pounce/V { pounce [base], pounce [present], pounces [third], pounced [ed], pouncing [ing] }
entry pounce/V: <intransitive>
forms proceed/V { proceed [base], proceed [present], proceeds [third], proceeded [ed], proceeding [ing] }
entry proceed/V: <intransitive>
entry proceed/V (to)#preposition: <prepositional>
forms reach/V { reach [base], reach [present], reaches [third], reached [ed], reaching [ing] }
entry reach/V: <transitive>, <intransitive>
entry reach/V (out)#particle: <particle>
forms reappear/V { reappear [base], reappear [present], reappears [third], reappeared [ed], reappearing [ing] }
entry reappear/V: <intransitive>
forms remain/V { remain [base], remain [present], remains [third], remained [ed], remaining [ing] }
entry remain/V: <intransitive>, <linking>, <role>, locative_inversion
forms rest/V { rest [base], rest [present], rests [third], rested [ed], resting [ing] }
entry rest/V: <intransitive>, <transitive>
forms retreat/V { retreat [base], retreat [present], retreats [third], retreated [ed], retreating [ing] }
entry retreat/V: <intransitive>
entry retreat/V (to)#preposition: <prepositional>
forms return/V { return [base], return [present], returns [third], returned [ed], returning [ing] }
entry return/V: <intransitive>, <transitive>, <linking>
entry return/V (to)#preposition: <prepositional>
entry return/V (to)#preposition: <object_pp>
entry return/V (home)#particle: <particle>
forms reverse/V { reverse [base], reverse [present], reverses [third], reversed [ed], reversing [ing] }
entry reverse/V: <intransitive>, <transitive>
forms ride/V { ride [base], ride [present], rides [third], rode [past], ridden [participle], riding [ing] }
entry ride/V: <intransitive>, <transitive>
entry ride/V (to)#preposition: <prepositional>
entry ride/V (to)#preposition: <object_pp>
entry ride/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
entry ride/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms rise/V { rise [base], rise [present], rises [third], rose [past], risen [participle], rising [ing] }
entry rise/V: <intransitive>
entry rise/V (to)#preposition: <prepositional>
forms roam/V { roam [base], roam [present], roams [third], roamed [ed], roaming [ing] }
entry roam/V: <intransitive>
forms rock/V { rock [base], rock [present], rocks [third], rocked [ed], rocking [ing] }
entry rock/V: <intransitive>, <transitive>
forms roll/V { roll [base], roll [present], rolls [third], rolled [ed], rolling [ing] }
entry roll/V: <intransitive>, <transitive>
entry roll/V (to)#preposition: <prepositional>
entry roll/V (to)#preposition: <object_pp>
entry roll/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
entry roll/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms row/V { row [base], row [present], rows [third], rowed [ed], rowing [ing] }
entry row/V: <intransitive>, <transitive>
entry row/V (to)#preposition: <prepositional>
entry row/V (to)#preposition: <object_pp>
entry row/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms run/V { run [base], run [present], runs [third], ran [past], run [participle], running [ing] }
entry run/V: <intransitive>, <transitive>, locative_inversion
entry run/V (to|into)#preposition: <prepositional>
entry run/V (away|home|out|off|back|up|down|in|around)#particle: <particle>
entry run/V (past|by|over|along|across|north|south|forward|low)#particle: <particle>
entry run/V (out)#particle (of)#preposition: <particle_pp>
entry run/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms rush/V { rush [base], rush [present], rushes [third], rushed [ed], rushing [ing] }
entry rush/V: <intransitive>, <transitive>
entry rush/V (to)#preposition: <prepositional>
entry rush/V (to)#preposition: <object_pp>
entry rush/V (away|back|off|up|down|in|out|around|past|by|over|along|across|forward)#particle: <particle>
entry rush/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms sail/V { sail [base], sail [present], sails [third], sailed [ed], sailing [ing] }
entry sail/V: <intransitive>, <transitive>
entry sail/V (to)#preposition: <prepositional>
entry sail/V (away|back|off|up|down|in|out|around|past|by|over|along|across|north|south)#particle: <particle>
entry sail/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms scramble/V { scramble [base], scramble [present], scrambles [third], scrambled [ed], scrambling [ing] }
entry scramble/V: <intransitive>
entry scramble/V (to)#preposition: <prepositional>
entry scramble/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms settle/V { settle [base], settle [present], settles [third], settled [ed], settling [ing] }
entry settle/V: <intransitive>, <transitive>
entry settle/V (for)#preposition: <prepositional>
entry settle/V (down)#particle: <particle>
forms shuffle/V { shuffle [base], shuffle [present], shuffles [third], shuffled [ed], shuffling [ing] }
entry shuffle/V: <intransitive>, <transitive>
forms sink/V { sink [base], sink [present], sinks [third], sank [past], sunk [participle], sinking [ing] }
entry sink/V: <intransitive>, <transitive>
entry sink/V (to)#preposition: <prepositional>
entry sink/V (down)#particle: <particle>
forms sit/V { sit [base], sit [present], sits [third], sat [ed], sitting [ing] }
entry sit/V: <intransitive>, <gerund>, <linking>, locative_inversion, gerund_after_place
entry sit/V (down|up|back|around|round|tight)#particle: <particle>
entry sit/V (with|in)#preposition: <prepositional>
forms skate/V { skate [base], skate [present], skates [third], skated [ed], skating [ing] }
entry skate/V: <intransitive>
entry skate/V (to)#preposition: <prepositional>
entry skate/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms ski/V { ski [base], ski [present], skis [third], skied [ed], skiing [ing] }
entry ski/V: <intransitive>
entry ski/V (to)#preposition: <prepositional>
forms skid/V { skid [base], skid [present], skids [third], skidded [ed], skidding [ing] }
entry skid/V: <intransitive>
forms slam/V { slam [base], slam [present], slams [third], slammed [ed], slamming [ing] }
entry slam/V: <intransitive>, <transitive>, <object_adjective>, <linking>
forms slide/V { slide [base], slide [present], slides [third], slid [ed], sliding [ing] }
entry slide/V: <intransitive>, <transitive>
entry slide/V (to)#preposition: <prepositional>
entry slide/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms slip/V { slip [base], slip [present], slips [third], slipped [ed], slipping [ing] }
entry slip/V: <intransitive>, <transitive>
entry slip/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms slither/V { slither [base], slither [present], slithers [third], slithered [ed], slithering [ing] }
entry slither/V: <intransitive>
forms slow/V { slow [base], slow [present], slows [third], slowed [ed], slowing [ing] }
entry slow/V: <intransitive>, <transitive>
entry slow/V (down)#particle: <particle>
entry slow/V (down)#particle: <particle_object>
forms sneak/V { sneak [base], sneak [present], sneaks [third], sneaked [ed], sneaking [ing] }
entry sneak/V: <intransitive>
entry sneak/V (to)#preposition: <prepositional>
entry sneak/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms soar/V { soar [base], soar [present], soars [third], soared [ed], soaring [ing] }
entry soar/V: <intransitive>
entry soar/V (to)#preposition: <prepositional>
forms speed/V { speed [base], speed [present], speeds [third], sped [ed], speeding [ing] }
entry speed/V: <intransitive>
entry speed/V (to)#preposition: <prepositional>
entry speed/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
entry speed/V (up)#particle: <particle_object>
forms spin/V { spin [base], spin [present], spins [third], spun [ed], spinning [ing] }
entry spin/V: <intransitive>, <transitive>
entry spin/V (around|round)#particle: <particle>
forms spring/V {
  spring [base], spring [present], springs [third], sprang [past], sprung [participle], springing [ing]
}
entry spring/V: <intransitive>
entry spring/V (to)#preposition: <prepositional>
entry spring/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms sprint/V { sprint [base], sprint [present], sprints [third], sprinted [ed], sprinting [ing] }
entry sprint/V: <intransitive>
entry sprint/V (to)#preposition: <prepositional>
forms stand/V { stand [base], stand [present], stands [third], stood [ed], standing [ing] }
entry stand/V: <intransitive>, <transitive>, <gerund>, <linking>, locative_inversion, gerund_after_place
entry stand/V (up|out|back)#particle: <particle>
forms stay/V { stay [base], stay [present], stays [third], stayed [ed], staying [ing] }
entry stay/V: <intransitive>, <linking>
entry stay/V (up|home|away|out|in|over|off|on|down|behind)#particle: <particle>
entry stay/V (with|in|on)#preposition: <prepositional>
entry stay/V: transitive, transitive_vp where { #object.top = [kind=time, reference=indefinite] }
forms steer/V { steer [base], steer [present], steers [third], steered [ed], steering [ing] }
entry steer/V: <transitive>, <intransitive>
forms step/V { step [base], step [present], steps [third], stepped [ed], stepping [ing] }
entry step/V: <intransitive>, locative_inversion
entry step/V (away|back|off|up|down|in|out|around|past|by|over|along|across|forward)#particle: <particle>
forms stomp/V { stomp [base], stomp [present], stomps [third], stomped [ed], stomping [ing] }
entry stomp/V: <intransitive>
forms stretch/V { stretch [base], stretch [present], stretches [third], stretched [ed], stretching [ing] }
entry stretch/V: <intransitive>, <transitive>
entry stretch/V (to)#preposition: <prepositional>
forms stroll/V { stroll [base], stroll [present], strolls [third], strolled [ed], strolling [ing] }
entry stroll/V: <intransitive>
entry stroll/V (to)#preposition: <prepositional>
entry stroll/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms stumble/V { stumble [base], stumble [present], stumbles [third], stumbled [ed], stumbling [ing] }
entry stumble/V: <intransitive>
forms surf/V { surf [base], surf [present], surfs [third], surfed [ed], surfing [ing] }
entry surf/V: <intransitive>, <transitive>
forms surge/V { surge [base], surge [present], surges [third], surged [ed], surging [ing] }
entry surge/V: <intransitive>
forms sway/V { sway [base], sway [present], sways [third], swayed [ed], swaying [ing] }
entry sway/V: <intransitive>
forms swerve/V { swerve [base], swerve [present], swerves [third], swerved [ed], swerving [ing] }
entry swerve/V: <intransitive>
forms swim/V { swim [base], swim [present], swims [third], swam [past], swum [participle], swimming [ing] }
entry swim/V: <intransitive>, <transitive>
entry swim/V (to)#preposition: <prepositional>
entry swim/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
entry swim/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms swing/V { swing [base], swing [present], swings [third], swung [ed], swinging [ing] }
entry swing/V: <intransitive>, <transitive>, <linking>
entry swing/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms tiptoe/V { tiptoe [base], tiptoe [present], tiptoes [third], tiptoed [ed], tiptoing [ing] }
entry tiptoe/V: <intransitive>
entry tiptoe/V (to)#preposition: <prepositional>
entry tiptoe/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms tour/V { tour [base], tour [present], tours [third], toured [ed], touring [ing] }
entry tour/V: <transitive>, <intransitive>
forms transfer/V { transfer [base], transfer [present], transfers [third], transferred [ed], transferring [ing] }
entry transfer/V: <transitive>
entry transfer/V (to)#preposition: <object_pp>
entry transfer/V (to)#preposition: <prepositional>
forms transport/V {
  transport [base], transport [present], transports [third], transported [ed], transporting [ing]
}
entry transport/V: <transitive>
entry transport/V (to)#preposition: <object_pp>
forms travel/V {
  travel [base], travel [present], travels [third], traveled [ed], traveling [ing], travelled [ed],
  travelling [ing]
}
entry travel/V: <intransitive>, <transitive>
entry travel/V (to|with)#preposition: <prepositional>
entry travel/V (north|south)#particle: <particle>
forms tremble/V { tremble [base], tremble [present], trembles [third], trembled [ed], trembling [ing] }
entry tremble/V: <intransitive>
forms trip/V { trip [base], trip [present], trips [third], tripped [ed], tripping [ing] }
entry trip/V: <intransitive>
entry trip/V (over)#particle: <particle>
forms trot/V { trot [base], trot [present], trots [third], trotted [ed], trotting [ing] }
entry trot/V: <intransitive>
entry trot/V (to)#preposition: <prepositional>
entry trot/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms tumble/V { tumble [base], tumble [present], tumbles [third], tumbled [ed], tumbling [ing] }
entry tumble/V: <intransitive>
forms turn/V { turn [base], turn [present], turns [third], turned [ed], turning [ing] }
entry turn/V: <intransitive>, <transitive>, <linking>, <object_adjective>
entry turn/V (to|into)#preposition: <prepositional>
entry turn/V (into|to)#preposition: <object_pp>
entry turn/V (left|right|around|up|back|out|round|off|down|over|away)#particle: <particle>
entry turn/V (on|off|in|up|down|over|around|round)#particle: <particle_object>
entry turn/V (out): particle_raising
forms visit/V { visit [base], visit [present], visits [third], visited [ed], visiting [ing] }
entry visit/V: <intransitive>, <transitive>
forms wait/V { wait [base], wait [present], waits [third], waited [ed], waiting [ing] }
entry wait/V: <intransitive>, <control>
entry wait/V (for)#preposition: <prepositional>
entry wait/V (up)#particle: <particle>
forms walk/V { walk [base], walk [present], walks [third], walked [ed], walking [ing] }
entry walk/V: <intransitive>, <transitive>, locative_inversion
entry walk/V (to|with)#preposition: <prepositional>
entry walk/V (to)#preposition: <object_pp>
entry walk/V (home|away|back|in|out|around|off|up)#particle: <particle>
entry walk/V (down|past|by|over|along|across|north|south|forward)#particle: <particle>
entry walk/V (back|up)#particle (to)#preposition: <particle_pp>
forms wander/V { wander [base], wander [present], wanders [third], wandered [ed], wandering [ing] }
entry wander/V: <intransitive>
entry wander/V (to)#preposition: <prepositional>
entry wander/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms withdraw/V {
  withdraw [base], withdraw [present], withdraws [third], withdrew [past], withdrawn [participle], withdrawing [ing]
}
entry withdraw/V: <intransitive>, <transitive>
entry withdraw/V (to)#preposition: <prepositional>
forms wobble/V { wobble [base], wobble [present], wobbles [third], wobbled [ed], wobbling [ing] }
entry wobble/V: <intransitive>
