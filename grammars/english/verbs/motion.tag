// Verbs of motion and position.

forms accelerate/V: verb_e
entry accelerate/V: <intransitive>
forms accompany/V: verb_y
entry accompany/V: <transitive>
entry accompany/V (to)#preposition: <object_pp>
forms advance/V: verb_e
entry advance/V: <intransitive>, <transitive>
entry advance/V (to)#preposition: <prepositional>
forms appear/V [no_purpose]: verb
entry appear/V: <intransitive>, raising, expletive, locative_inversion
entry appear/V (to): expletive_with_pp
forms approach/V: verb_es
entry approach/V: <intransitive>, <transitive>
forms arrive/V: verb_e
entry arrive/V: <intransitive>, <linking>
entry arrive/V (home)#particle: <particle>
forms bend/V: verb { bent [ed] }
entry bend/V: <intransitive>, <transitive>
entry bend/V (down|over)#particle: <particle>
forms board/V: verb
entry board/V: <transitive>, <intransitive>
forms bounce/V: verb_e
entry bounce/V: <intransitive>, <transitive>
entry bounce/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms bow/V: verb
entry bow/V: <intransitive>
entry bow/V (to)#preposition: <prepositional>
forms brake/V: verb_e
entry brake/V: <intransitive>
forms camp/V: verb
entry camp/V: <intransitive>
forms chase/V: verb_e
entry chase/V: <transitive>
entry chase/V (to)#preposition: <object_pp>
entry chase/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms circle/V: verb_e
entry circle/V: <intransitive>, <transitive>
forms climb/V: verb
entry climb/V: <intransitive>, <transitive>
entry climb/V (to)#preposition: <prepositional>
entry climb/V (up|down|away|back|off|in|out|around|past|by|over|along|across)#particle: <particle>
entry climb/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms collide/V: verb_e
entry collide/V: <intransitive>
forms come/V: verb_e { came [past], come [participle] }
entry come/V: <intransitive>, <gerund>, <linking>, locative_inversion
entry come/V (to|with|from)#preposition: <prepositional>
entry come/V (back|in|out|home|over|on|along|down|up|forward|off|by|round|around|through|apart)#particle: <particle>
entry come/V (back|home|over|up)#particle (to)#preposition: <particle_pp>
entry come/V (up)#particle (with)#preposition: <particle_pp>
forms commute/V: verb_e
entry commute/V: <intransitive>
entry commute/V (to)#preposition: <prepositional>
forms crash/V: verb_es
entry crash/V: <intransitive>, <transitive>
forms crawl/V: verb
entry crawl/V: <intransitive>
entry crawl/V (to)#preposition: <prepositional>
entry crawl/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms creep/V: verb { crept [ed] }
entry creep/V: <intransitive>
entry creep/V (to)#preposition: <prepositional>
entry creep/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms cross/V: verb_es
entry cross/V: <intransitive>, <transitive>
forms crouch/V: verb_es
entry crouch/V: <intransitive>
entry crouch/V (down)#particle: <particle>
forms cruise/V: verb_e
entry cruise/V: <intransitive>
forms curl/V: verb
entry curl/V: <intransitive>, <transitive>
entry curl/V (up)#particle: <particle>
forms cycle/V: verb_e
entry cycle/V: <intransitive>
entry cycle/V (to)#preposition: <prepositional>
entry cycle/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms dance/V: verb_e
entry dance/V: <intransitive>, <transitive>
entry dance/V (around|round)#particle: <particle>
entry dance/V (with)#preposition: <prepositional>
forms dash/V: verb_es
entry dash/V: <intransitive>
entry dash/V (to)#preposition: <prepositional>
entry dash/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms depart/V: verb
entry depart/V: <intransitive>
forms descend/V: verb
entry descend/V: <intransitive>, <transitive>
forms disappear/V: verb
entry disappear/V: <intransitive>
forms dive/V: verb_e
entry dive/V: <intransitive>
forms drift/V: verb
entry drift/V: <intransitive>
entry drift/V (to)#preposition: <prepositional>
entry drift/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms drive/V: verb_e { drove [past], driven [participle] }
entry drive/V: <intransitive>, <transitive>, <object_adjective>, <object_place>
entry drive/V (to)#preposition: <prepositional>
entry drive/V (to)#preposition: <object_pp>
entry drive/V (home|away|off|back|up|down|in|out)#particle: <particle>
entry drive/V (around|past|by|over|along|across|north|south|forward)#particle: <particle>
entry drive/V (home|away|back|off|up|down|in|out|over)#particle: <particle_object>
entry drive/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms emigrate/V: verb_e
entry emigrate/V: <intransitive>
entry emigrate/V (to)#preposition: <prepositional>
forms enter/V: verb
entry enter/V: <intransitive>, <transitive>
forms escape/V: verb_e
entry escape/V: <intransitive>, <transitive>
entry escape/V (to)#preposition: <prepositional>
forms evacuate/V: verb_e
entry evacuate/V: <intransitive>, <transitive>
forms explore/V: verb_e
entry explore/V: <intransitive>, <transitive>
forms fall/V: verb { fell [past], fallen [participle] }
entry fall/V: <intransitive>, <linking>, locative_inversion
entry fall/V (to)#preposition: <prepositional>
entry fall/V (down|apart|off|over|out|behind)#particle: <particle>
forms flap/V: verb { flapped [ed], flapping [ing] }
entry flap/V: <intransitive>, <transitive>
forms flee/V: verb { fled [ed] }
entry flee/V: <intransitive>, <transitive>
entry flee/V (to)#preposition: <prepositional>
forms float/V: verb
entry float/V: <intransitive>, <transitive>
entry float/V (to)#preposition: <prepositional>
entry float/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms flock/V: verb
entry flock/V: <intransitive>
forms flow/V: verb
entry flow/V: <intransitive>
entry flow/V (to)#preposition: <prepositional>
entry flow/V (away|back|off|up|down|in|out|around|past|by|over|along|across|north|south)#particle: <particle>
forms flutter/V: verb
entry flutter/V: <intransitive>
entry flutter/V (to)#preposition: <prepositional>
entry flutter/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms fly/V: verb_y { flew [past], flown [participle] }
entry fly/V: <intransitive>, <transitive>, locative_inversion
entry fly/V (to)#preposition: <prepositional>
entry fly/V (to)#preposition: <object_pp>
entry fly/V (away|home|back|south|north|off|up|down|in|out|around|past|by|over|along|across|low)#particle: <particle>
entry fly/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms follow/V: verb
entry follow/V: <intransitive>, <transitive>
entry follow/V (to)#preposition: <object_pp>
forms gallop/V: verb
entry gallop/V: <intransitive>
entry gallop/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms glide/V: verb_e
entry glide/V: <intransitive>
entry glide/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms go/V: verb_es { went [past], gone [participle] }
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
forms guide/V: verb_e
entry guide/V: <transitive>
entry guide/V (to)#preposition: <object_pp>
forms halt/V: verb
entry halt/V: <intransitive>
forms hang/V: verb { hung [ed] }
entry hang/V: <intransitive>, <transitive>, <object_place>, locative_inversion
entry hang/V (on|in)#preposition: <object_pp>
entry hang/V (out|up|on|around|round)#particle: <particle>
entry hang/V (up)#particle: <particle_object>
forms head/V: verb
entry head/V (to|for)#preposition: <prepositional>
entry head/V (home|back|north|south)#particle: <particle>
forms hike/V: verb_e
entry hike/V: <intransitive>, <transitive>
entry hike/V (to)#preposition: <prepositional>
forms hop/V: verb { hopped [ed], hopping [ing] }
entry hop/V: <intransitive>
entry hop/V (to)#preposition: <prepositional>
entry hop/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms hover/V: verb
entry hover/V: <intransitive>
forms hurry/V: verb_y
entry hurry/V: <intransitive>, <transitive>
entry hurry/V (to)#preposition: <prepositional>
entry hurry/V (up|home|away|back|off|down|in|out|around|past|by|over|along|across)#particle: <particle>
entry hurry/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms jog/V: verb { jogged [ed], jogging [ing] }
entry jog/V: <intransitive>
entry jog/V (to)#preposition: <prepositional>
entry jog/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms juggle/V: verb_e
entry juggle/V: <intransitive>, <transitive>
forms jump/V: verb
entry jump/V: <intransitive>, <transitive>, locative_inversion
entry jump/V (to)#preposition: <prepositional>
entry jump/V (up|down|in|away|back|off|out|around|past|by|over|along|across|forward)#particle: <particle>
forms kneel/V: verb { knelt [ed] }
entry kneel/V: <intransitive>
entry kneel/V (down)#particle: <particle>
forms land/V: verb
entry land/V: <intransitive>, <transitive>
forms lead/V: verb { led [ed] }
entry lead/V: <intransitive>, <transitive>, <object_control>
entry lead/V (to)#preposition: <prepositional>
entry lead/V (to)#preposition: <object_pp>
forms lean/V: verb
entry lean/V: <intransitive>, <transitive>
entry lean/V (over|forward)#particle: <particle>
forms leap/V: verb
entry leap/V: <intransitive>
entry leap/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms leave/V [to_person]: verb_e { left [ed] }
entry leave/V: <intransitive>, <transitive>, <ditransitive>, <object_adjective>, <object_place>, <perception>,
  perception_passive
entry leave/V (from|for)#preposition: <prepositional>
entry leave/V (on|in|at|under|to)#preposition: <object_pp>
entry leave/V (out|on|behind)#particle: <particle_object>
forms lie/V: verb { lied [ed], lying [ing], lay [past], lain [participle] }
entry lie/V: <intransitive>, <gerund>, <linking>, locative_inversion, gerund_after_place
entry lie/V (to)#preposition: <prepositional>
entry lie/V (around|down)#particle: <particle>
forms limp/V: verb
entry limp/V: <intransitive>
entry limp/V (to)#preposition: <prepositional>
forms live/V: verb_e
entry live/V: <intransitive>, <transitive>, locative_inversion
entry live/V (in|with)#preposition: <prepositional>
entry live/V (on)#particle: <particle>
forms march/V: verb_es
entry march/V: <intransitive>, <transitive>
entry march/V (to)#preposition: <prepositional>
entry march/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms migrate/V: verb_e
entry migrate/V: <intransitive>
entry migrate/V (to)#preposition: <prepositional>
entry migrate/V (north|south)#particle: <particle>
forms move/V: verb_e
entry move/V: <intransitive>, <transitive>, <object_place>
entry move/V (to)#preposition: <prepositional>
entry move/V (to)#preposition: <object_pp>
entry move/V (forward|in|out|away|on|back|off|up)#particle: <particle>
entry move/V (down|around|past|by|over|along|across|north|south)#particle: <particle>
entry move/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
entry move/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms overtake/V: verb_e { overtook [past], overtaken [participle] }
entry overtake/V: <intransitive>, <transitive>
forms pace/V: verb_e
entry pace/V: <intransitive>
forms paddle/V: verb_e
entry paddle/V: <intransitive>, <transitive>
forms park/V: verb { park [base], Park [base] }
entry park/V: <intransitive>, <transitive>
entry park/V (in|on)#preposition: <object_pp>
forms pass/V [to_person]: verb_es
entry pass/V: <intransitive>, <transitive>, <ditransitive>
entry pass/V (to)#preposition: <object_pp>
entry pass/V (out|away|by)#particle: <particle>
entry pass/V (away|back|off|up|down|in|out|over|on|around|round)#particle: <particle_object>
forms perch/V: verb_es
entry perch/V: <intransitive>
forms plunge/V: verb_e
entry plunge/V: <intransitive>
entry plunge/V (to)#preposition: <prepositional>
forms pounce/V: verb_e
entry pounce/V: <intransitive>
forms proceed/V: verb
entry proceed/V: <intransitive>
entry proceed/V (to)#preposition: <prepositional>
forms reach/V: verb_es
entry reach/V: <transitive>, <intransitive>
entry reach/V (out)#particle: <particle>
forms reappear/V: verb
entry reappear/V: <intransitive>
forms remain/V: verb
entry remain/V: <intransitive>, <linking>, <role>, locative_inversion
forms rest/V: verb
entry rest/V: <intransitive>, <transitive>
forms retreat/V: verb
entry retreat/V: <intransitive>
entry retreat/V (to)#preposition: <prepositional>
forms return/V: verb
entry return/V: <intransitive>, <transitive>, <linking>
entry return/V (to)#preposition: <prepositional>
entry return/V (to)#preposition: <object_pp>
entry return/V (home)#particle: <particle>
forms reverse/V: verb_e
entry reverse/V: <intransitive>, <transitive>
forms ride/V: verb_e { rode [past], ridden [participle] }
entry ride/V: <intransitive>, <transitive>
entry ride/V (to)#preposition: <prepositional>
entry ride/V (to)#preposition: <object_pp>
entry ride/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
entry ride/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms rise/V: verb_e { rose [past], risen [participle] }
entry rise/V: <intransitive>
entry rise/V (to)#preposition: <prepositional>
forms roam/V: verb
entry roam/V: <intransitive>
forms rock/V: verb
entry rock/V: <intransitive>, <transitive>
forms roll/V: verb
entry roll/V: <intransitive>, <transitive>
entry roll/V (to)#preposition: <prepositional>
entry roll/V (to)#preposition: <object_pp>
entry roll/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
entry roll/V (away|back|off|up|down|in|out|over)#particle: <particle_object>
forms row/V: verb
entry row/V: <intransitive>, <transitive>
entry row/V (to)#preposition: <prepositional>
entry row/V (to)#preposition: <object_pp>
entry row/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms run/V: verb { ran [past], run [participle], running [ing] }
entry run/V: <intransitive>, <transitive>, locative_inversion
entry run/V (to|into)#preposition: <prepositional>
entry run/V (away|home|out|off|back|up|down|in|around)#particle: <particle>
entry run/V (past|by|over|along|across|north|south|forward|low)#particle: <particle>
entry run/V (out)#particle (of)#preposition: <particle_pp>
entry run/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms rush/V: verb_es
entry rush/V: <intransitive>, <transitive>
entry rush/V (to)#preposition: <prepositional>
entry rush/V (to)#preposition: <object_pp>
entry rush/V (away|back|off|up|down|in|out|around|past|by|over|along|across|forward)#particle: <particle>
entry rush/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms sail/V: verb
entry sail/V: <intransitive>, <transitive>
entry sail/V (to)#preposition: <prepositional>
entry sail/V (away|back|off|up|down|in|out|around|past|by|over|along|across|north|south)#particle: <particle>
entry sail/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms scramble/V: verb_e
entry scramble/V: <intransitive>
entry scramble/V (to)#preposition: <prepositional>
entry scramble/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms settle/V: verb_e
entry settle/V: <intransitive>, <transitive>
entry settle/V (for)#preposition: <prepositional>
entry settle/V (down)#particle: <particle>
forms shuffle/V: verb_e
entry shuffle/V: <intransitive>, <transitive>
forms sink/V: verb { sank [past], sunk [participle] }
entry sink/V: <intransitive>, <transitive>
entry sink/V (to)#preposition: <prepositional>
entry sink/V (down)#particle: <particle>
forms sit/V: verb { sat [ed], sitting [ing] }
entry sit/V: <intransitive>, <gerund>, <linking>, locative_inversion, gerund_after_place
entry sit/V (down|up|back|around|round|tight)#particle: <particle>
entry sit/V (with|in)#preposition: <prepositional>
forms skate/V: verb_e
entry skate/V: <intransitive>
entry skate/V (to)#preposition: <prepositional>
entry skate/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms ski/V: verb
entry ski/V: <intransitive>
entry ski/V (to)#preposition: <prepositional>
forms skid/V: verb { skidded [ed], skidding [ing] }
entry skid/V: <intransitive>
forms slam/V: verb { slammed [ed], slamming [ing] }
entry slam/V: <intransitive>, <transitive>, <object_adjective>, <linking>
forms slide/V: verb_e { slid [ed] }
entry slide/V: <intransitive>, <transitive>
entry slide/V (to)#preposition: <prepositional>
entry slide/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms slip/V: verb { slipped [ed], slipping [ing] }
entry slip/V: <intransitive>, <transitive>
entry slip/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms slither/V: verb
entry slither/V: <intransitive>
forms slow/V: verb
entry slow/V: <intransitive>, <transitive>
entry slow/V (down)#particle: <particle>
entry slow/V (down)#particle: <particle_object>
forms sneak/V: verb
entry sneak/V: <intransitive>
entry sneak/V (to)#preposition: <prepositional>
entry sneak/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms soar/V: verb
entry soar/V: <intransitive>
entry soar/V (to)#preposition: <prepositional>
forms speed/V: verb { sped [ed] }
entry speed/V: <intransitive>
entry speed/V (to)#preposition: <prepositional>
entry speed/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
entry speed/V (up)#particle: <particle_object>
forms spin/V: verb { spun [ed], spinning [ing] }
entry spin/V: <intransitive>, <transitive>
entry spin/V (around|round)#particle: <particle>
forms spring/V: verb { sprang [past], sprung [participle] }
entry spring/V: <intransitive>
entry spring/V (to)#preposition: <prepositional>
entry spring/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms sprint/V: verb
entry sprint/V: <intransitive>
entry sprint/V (to)#preposition: <prepositional>
forms stand/V: verb { stood [ed] }
entry stand/V: <intransitive>, <transitive>, <gerund>, <linking>, locative_inversion, gerund_after_place
entry stand/V (up|out|back)#particle: <particle>
forms stay/V: verb
entry stay/V: <intransitive>, <linking>
entry stay/V (up|home|away|out|in|over|off|on|down|behind)#particle: <particle>
entry stay/V (with|in|on)#preposition: <prepositional>
entry stay/V: transitive, transitive_vp where { #object.top = [kind=time, reference=indefinite] }
forms steer/V: verb
entry steer/V: <transitive>, <intransitive>
forms step/V: verb { stepped [ed], stepping [ing] }
entry step/V: <intransitive>, locative_inversion
entry step/V (away|back|off|up|down|in|out|around|past|by|over|along|across|forward)#particle: <particle>
forms stomp/V: verb
entry stomp/V: <intransitive>
forms stretch/V: verb_es
entry stretch/V: <intransitive>, <transitive>
entry stretch/V (to)#preposition: <prepositional>
forms stroll/V: verb
entry stroll/V: <intransitive>
entry stroll/V (to)#preposition: <prepositional>
entry stroll/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms stumble/V: verb_e
entry stumble/V: <intransitive>
forms surf/V: verb
entry surf/V: <intransitive>, <transitive>
forms surge/V: verb_e
entry surge/V: <intransitive>
forms sway/V: verb
entry sway/V: <intransitive>
forms swerve/V: verb_e
entry swerve/V: <intransitive>
forms swim/V: verb { swam [past], swum [participle], swimming [ing] }
entry swim/V: <intransitive>, <transitive>
entry swim/V (to)#preposition: <prepositional>
entry swim/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
entry swim/V (back|home|up|down|over|off)#particle (to)#preposition: <particle_pp>
forms swing/V: verb { swung [ed] }
entry swing/V: <intransitive>, <transitive>, <linking>
entry swing/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms tiptoe/V: verb_e
entry tiptoe/V: <intransitive>
entry tiptoe/V (to)#preposition: <prepositional>
entry tiptoe/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms tour/V: verb
entry tour/V: <transitive>, <intransitive>
forms transfer/V: verb { transferred [ed], transferring [ing] }
entry transfer/V: <transitive>
entry transfer/V (to)#preposition: <object_pp>
entry transfer/V (to)#preposition: <prepositional>
forms transport/V: verb
entry transport/V: <transitive>
entry transport/V (to)#preposition: <object_pp>
forms travel/V: verb { traveled [ed], traveling [ing], travelled [ed], travelling [ing] }
entry travel/V: <intransitive>, <transitive>
entry travel/V (to|with)#preposition: <prepositional>
entry travel/V (north|south)#particle: <particle>
forms tremble/V: verb_e
entry tremble/V: <intransitive>
forms trip/V: verb { tripped [ed], tripping [ing] }
entry trip/V: <intransitive>
entry trip/V (over)#particle: <particle>
forms trot/V: verb { trotted [ed], trotting [ing] }
entry trot/V: <intransitive>
entry trot/V (to)#preposition: <prepositional>
entry trot/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms tumble/V: verb_e
entry tumble/V: <intransitive>
forms turn/V: verb
entry turn/V: <intransitive>, <transitive>, <linking>, <object_adjective>
entry turn/V (to|into)#preposition: <prepositional>
entry turn/V (into|to)#preposition: <object_pp>
entry turn/V (left|right|around|up|back|out|round|off|down|over|away)#particle: <particle>
entry turn/V (on|off|in|up|down|over|around|round)#particle: <particle_object>
entry turn/V (out): particle_raising
forms visit/V: verb
entry visit/V: <intransitive>, <transitive>
forms wait/V: verb
entry wait/V: <intransitive>, <control>
entry wait/V (for)#preposition: <prepositional>
entry wait/V (up)#particle: <particle>
forms walk/V: verb
entry walk/V: <intransitive>, <transitive>, locative_inversion
entry walk/V (to|with)#preposition: <prepositional>
entry walk/V (to)#preposition: <object_pp>
entry walk/V (home|away|back|in|out|around|off|up)#particle: <particle>
entry walk/V (down|past|by|over|along|across|north|south|forward)#particle: <particle>
entry walk/V (back|up)#particle (to)#preposition: <particle_pp>
forms wander/V: verb
entry wander/V: <intransitive>
entry wander/V (to)#preposition: <prepositional>
entry wander/V (away|back|off|up|down|in|out|around|past|by|over|along|across)#particle: <particle>
forms withdraw/V: verb { withdrew [past], withdrawn [participle] }
entry withdraw/V: <intransitive>, <transitive>
entry withdraw/V (to)#preposition: <prepositional>
forms wobble/V: verb_e
entry wobble/V: <intransitive>
