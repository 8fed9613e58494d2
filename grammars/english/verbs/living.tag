// Verbs of the body, and of living with others.

forms abuse/V: verb_e
entry abuse/V: <transitive>
forms ache/V: verb_e
entry ache/V: <intransitive>
forms act/V: verb
entry act/V: <intransitive>, <linking>
forms adopt/V: verb
entry adopt/V: <transitive>
forms age/V: verb_e
entry age/V: <intransitive>
forms arrest/V: verb
entry arrest/V: <transitive>
forms assassinate/V: verb_e
entry assassinate/V: <transitive>
forms attack/V: verb
entry attack/V: <intransitive>, <transitive>
forms babysit/V: verb { babysat [past], babysat [participle], babysitting [ing] }
entry babysit/V: <intransitive>, <transitive>
forms bark/V: verb
entry bark/V: <intransitive>
forms bathe/V: verb_e
entry bathe/V: <intransitive>, <transitive>
forms battle/V: verb_e
entry battle/V: <intransitive>, <transitive>
forms bear/V: verb { bore [past], borne [participle] }
entry bear/V: <transitive>, <gerund>
forms behave/V: verb_e
entry behave/V: <intransitive>
forms bike/V: verb_e
entry bike/V: <intransitive>
entry bike/V (to)#preposition: <prepositional>
forms bite/V: verb_e { bit [past], bitten [participle] }
entry bite/V: <intransitive>, <transitive>
forms bleed/V: verb { bled [ed] }
entry bleed/V: <intransitive>
forms blink/V: verb
entry blink/V: <intransitive>, <transitive>
forms bloom/V: verb
entry bloom/V: <intransitive>
forms blush/V: verb_es
entry blush/V: <intransitive>
forms box/V: verb_es
entry box/V: <intransitive>, <transitive>
forms breathe/V: verb_e
entry breathe/V: <intransitive>, <transitive>
forms breed/V: verb { bred [ed] }
entry breed/V: <intransitive>, <transitive>
forms bruise/V: verb_e
entry bruise/V: <transitive>
forms bully/V: verb_y
entry bully/V: <transitive>
forms buzz/V: verb_es
entry buzz/V: <intransitive>
forms celebrate/V: verb_e
entry celebrate/V: <intransitive>, <transitive>, <gerund>
forms cheat/V: verb
entry cheat/V: <intransitive>, <transitive>
forms cheer/V: verb
entry cheer/V: <intransitive>, <transitive>
entry cheer/V (up)#particle: <particle>
entry cheer/V (up)#particle: <particle_object>
forms chew/V: verb
entry chew/V: <intransitive>, <transitive>
forms chirp/V: verb
entry chirp/V: <intransitive>
forms choke/V: verb_e
entry choke/V: <intransitive>, <transitive>
forms chuckle/V: verb_e
entry chuckle/V: <intransitive>
forms clap/V: verb { clapped [ed], clapping [ing] }
entry clap/V: <intransitive>, <transitive>
forms coach/V: verb_es
entry coach/V: <transitive>
forms commit/V: verb { committed [ed], committing [ing] }
entry commit/V: <transitive>
forms compete/V: verb_e
entry compete/V: <intransitive>
forms conquer/V: verb
entry conquer/V: <transitive>
forms cooperate/V: verb_e
entry cooperate/V: <intransitive>
forms cough/V: verb
entry cough/V: <intransitive>
forms crow/V: verb
entry crow/V: <intransitive>
forms cry/V: verb_y
entry cry/V: <intransitive>, <reporting>
entry cry/V (out)#particle: <particle>
forms cuddle/V: verb_e
entry cuddle/V: <intransitive>, <transitive>
forms cure/V: verb_e
entry cure/V: <transitive>
entry cure/V (of)#preposition: <object_pp>
forms date/V: verb_e
entry date/V: <transitive>, <intransitive>
forms defeat/V: verb
entry defeat/V: <transitive>
forms defend/V: verb
entry defend/V: <transitive>
forms devour/V: verb
entry devour/V: <transitive>
forms die/V: verb_e { dying [ing] }
entry die/V: <intransitive>, <linking>
entry die/V (of)#preposition: <prepositional>
entry die/V (down|out|away)#particle: <particle>
forms digest/V: verb
entry digest/V: <transitive>
forms dine/V: verb_e
entry dine/V: <intransitive>
forms disobey/V: verb
entry disobey/V: <transitive>
forms divorce/V: verb_e
entry divorce/V: <intransitive>, <transitive>
forms doze/V: verb_e
entry doze/V: <intransitive>
entry doze/V (off)#particle: <particle>
forms drink/V: verb { drank [past], drunk [participle] }
entry drink/V: <intransitive>, <transitive>, <object_adjective>
entry drink/V (up)#particle: <particle_object>
entry drink/V (up)#particle: <particle>
forms drown/V: verb
entry drown/V: <intransitive>, <transitive>
forms eat/V: verb { ate [past], eaten [participle] }
entry eat/V: <intransitive>, <transitive>, <object_adjective>, <interrogative>
entry eat/V (with)#preposition: <object_pp>
entry eat/V (out|up)#particle: <particle>
entry eat/V (up)#particle: <particle_object>
entry eat/V (with)#preposition: <prepositional>
forms elect/V: verb
entry elect/V: <transitive>, <object_noun>, <object_control>
entry elect/V (to)#preposition: <object_pp>
entry elect/V
  (president|king|queen|captain|chairman|leader|mayor|manager|director|governor|secretary|champion)#role:
  <object_role>
forms embrace/V: verb_e
entry embrace/V: <intransitive>, <transitive>
forms entertain/V: verb
entry entertain/V: <transitive>, <intransitive>
forms execute/V: verb_e
entry execute/V: <transitive>
forms exercise/V: verb_e
entry exercise/V: <intransitive>, <transitive>
forms expel/V: verb { expelled [ed], expelling [ing] }
entry expel/V: <transitive>
forms faint/V: verb
entry faint/V: <intransitive>
forms fight/V: verb { fought [ed] }
entry fight/V: <intransitive>, <transitive>
entry fight/V (back)#particle: <particle>
forms film/V: verb
entry film/V: <transitive>, <intransitive>
forms fish/V: verb_es
entry fish/V: <intransitive>
forms frown/V: verb
entry frown/V: <intransitive>
forms gasp/V: verb
entry gasp/V: <intransitive>
forms giggle/V: verb_e
entry giggle/V: <intransitive>
forms gobble/V: verb_e
entry gobble/V: <intransitive>, <transitive>
entry gobble/V (up)#particle: <particle_object>
forms graduate/V: verb_e
entry graduate/V: <intransitive>
forms graze/V: verb_e
entry graze/V: <intransitive>
forms grin/V: verb { grinned [ed], grinning [ing] }
entry grin/V: <intransitive>
forms groan/V: verb
entry groan/V: <intransitive>
forms growl/V: verb
entry growl/V: <intransitive>
forms guard/V: verb
entry guard/V: <transitive>
forms harm/V: verb
entry harm/V: <transitive>
forms hatch/V: verb_es
entry hatch/V: <intransitive>, <transitive>
forms heal/V: verb
entry heal/V: <intransitive>, <transitive>
forms help/V: verb
entry help/V: <intransitive>, <transitive>, <control>, <object_control>, <small_clause>, <bare_infinitive>
entry help/V (with)#preposition: <object_pp>
entry help/V (out)#particle: <particle>
entry help/V (out)#particle: <particle_object>
forms hibernate/V: verb_e
entry hibernate/V: <intransitive>
forms hiss/V: verb_es
entry hiss/V: <intransitive>
forms hoot/V: verb
entry hoot/V: <intransitive>
forms howl/V: verb
entry howl/V: <intransitive>
forms huff/V: verb
entry huff/V: <intransitive>
forms hug/V: verb { hugged [ed], hugging [ing] }
entry hug/V: <intransitive>, <transitive>
forms hunt/V: verb
entry hunt/V: <intransitive>, <transitive>
forms hurt/V: verb_unchanged
entry hurt/V: <intransitive>, <transitive>
forms imitate/V: verb_e
entry imitate/V: <transitive>
forms imprison/V: verb
entry imprison/V: <transitive>
forms infect/V: verb
entry infect/V: <transitive>
forms inhabit/V: verb
entry inhabit/V: <transitive>
forms injure/V: verb_e
entry injure/V: <transitive>
forms invade/V: verb_e
entry invade/V: <transitive>
forms itch/V: verb_es
entry itch/V: <intransitive>
forms jail/V: verb
entry jail/V: <transitive>
forms join/V: verb
entry join/V: <intransitive>, <transitive>
entry join/V (in)#particle: <particle>
forms kidnap/V: verb
entry kidnap/V: <transitive>
forms kill/V: verb
entry kill/V: <intransitive>, <transitive>, passive_wh_agent
entry kill/V (with)#preposition: <object_pp>
forms kiss/V: verb_es
entry kiss/V: <intransitive>, <transitive>
forms laugh/V: verb
entry laugh/V: <intransitive>
entry laugh/V (at|about)#preposition: <prepositional>
forms lick/V: verb
entry lick/V: <transitive>, <object_adjective>
forms marry/V: verb_y
entry marry/V: <intransitive>, <transitive>, <linking>
forms mate/V: verb_e
entry mate/V: <intransitive>
forms meet/V: verb { met [ed] }
entry meet/V: <intransitive>, <transitive>
entry meet/V (in)#preposition: <object_pp>
forms meow/V: verb
entry meow/V: <intransitive>
forms misbehave/V: verb_e
entry misbehave/V: <intransitive>
forms moan/V: verb
entry moan/V: <intransitive>
forms moo/V: verb
entry moo/V: <intransitive>
forms munch/V: verb_es
entry munch/V: <intransitive>, <transitive>
forms murder/V: verb
entry murder/V: <transitive>
forms nap/V: verb { napped [ed], napping [ing] }
entry nap/V: <intransitive>
forms nest/V: verb
entry nest/V: <intransitive>
forms nibble/V: verb_e
entry nibble/V: <intransitive>, <transitive>
forms nod/V: verb { nodded [ed], nodding [ing] }
entry nod/V: <intransitive>, <transitive>
entry nod/V (to)#preposition: <prepositional>
forms nurse/V: verb_e
entry nurse/V: <transitive>
forms obey/V: verb
entry obey/V: <intransitive>, <transitive>
forms oversleep/V: verb { overslept [ed] }
entry oversleep/V: <intransitive>
forms participate/V: verb_e
entry participate/V: <intransitive>
entry participate/V (in)#preposition: <prepositional>
forms party/V: verb_y
entry party/V: <intransitive>
forms pat/V: verb { pat [base], patted [ed], patting [ing], Pat [base] }
entry pat/V: <transitive>
forms perform/V: verb
entry perform/V: <intransitive>, <transitive>
forms pinch/V: verb_es
entry pinch/V: <transitive>
forms play/V: verb
entry play/V: <intransitive>, <transitive>
entry play/V (with)#preposition: <prepositional>
entry play/V (to)#preposition: <object_pp>
forms poison/V: verb
entry poison/V: <transitive>
forms pose/V: verb_e
entry pose/V: <intransitive>, <transitive>
forms practice/V: verb_e
entry practice/V: <intransitive>, <transitive>, <gerund>
forms practise/V: verb_e
entry practise/V: <intransitive>, <transitive>, <gerund>
forms protect/V: verb
entry protect/V: <transitive>
entry protect/V (from)#preposition: <object_pp>
forms puff/V: verb
entry puff/V: <intransitive>
forms punch/V: verb_es
entry punch/V: <transitive>
forms punish/V: verb_es
entry punish/V: <transitive>
entry punish/V (for)#preposition: <object_pp>
forms purr/V: verb
entry purr/V: <intransitive>
forms quack/V: verb
entry quack/V: <intransitive>
forms queue/V: verb_e
entry queue/V: <intransitive>
entry queue/V (up)#particle: <particle>
forms race/V: verb_e
entry race/V: <intransitive>, <transitive>
entry race/V (to)#preposition: <prepositional>
forms rebel/V: verb
entry rebel/V: <intransitive>
forms recover/V: verb
entry recover/V: <intransitive>
forms relax/V: verb_es
entry relax/V: <intransitive>, <transitive>
forms rescue/V: verb_e
entry rescue/V: <transitive>
forms roar/V: verb
entry roar/V: <intransitive>
forms rule/V: verb_e
entry rule/V: <intransitive>, <transitive>
entry rule/V (out)#particle: <particle_object>
forms sack/V: verb
entry sack/V: <transitive>
forms score/V: verb_e
entry score/V: <intransitive>, <transitive>
forms shave/V: verb_e
entry shave/V: <intransitive>, <transitive>
forms shelter/V: verb
entry shelter/V: <transitive>
forms shield/V: verb
entry shield/V: <transitive>
forms shiver/V: verb
entry shiver/V: <intransitive>
forms shower/V: verb
entry shower/V: <intransitive>, <transitive>
forms shriek/V: verb
entry shriek/V: <intransitive>
forms shrug/V: verb { shrugged [ed], shrugging [ing] }
entry shrug/V: <intransitive>, <transitive>
forms sigh/V: verb
entry sigh/V: <intransitive>
forms sip/V: verb { sipped [ed], sipping [ing] }
entry sip/V: <transitive>
forms slap/V: verb { slapped [ed], slapping [ing] }
entry slap/V: <transitive>
forms sleep/V: verb { slept [ed] }
entry sleep/V: <intransitive>
entry sleep/V (in|tight)#particle: <particle>
forms smile/V: verb_e
entry smile/V: <intransitive>
entry smile/V (at)#preposition: <prepositional>
entry smile/V (back)#particle: <particle>
forms smoke/V: verb_e
entry smoke/V: <intransitive>, <transitive>
forms sneeze/V: verb_e
entry sneeze/V: <intransitive>
forms sniff/V: verb
entry sniff/V: <intransitive>, <transitive>
forms snore/V: verb_e
entry snore/V: <intransitive>
forms snort/V: verb
entry snort/V: <intransitive>
forms sob/V: verb { sobbed [ed], sobbing [ing] }
entry sob/V: <intransitive>
forms sprain/V: verb
entry sprain/V: <transitive>
forms squeak/V: verb
entry squeak/V: <intransitive>
forms squeal/V: verb
entry squeal/V: <intransitive>
forms stab/V: verb { stabbed [ed], stabbing [ing] }
entry stab/V: <transitive>
forms starve/V: verb_e
entry starve/V: <intransitive>, <transitive>
forms sting/V: verb { stung [ed] }
entry sting/V: <intransitive>, <transitive>
forms stroke/V: verb_e
entry stroke/V: <transitive>
forms suck/V: verb
entry suck/V: <intransitive>, <transitive>
forms suffer/V: verb
entry suffer/V: <intransitive>, <transitive>
entry suffer/V (from)#preposition: <prepositional>
forms support/V: verb
entry support/V: <transitive>
forms surrender/V: verb
entry surrender/V: <intransitive>, <transitive>
entry surrender/V (to)#preposition: <prepositional>
forms survive/V: verb_e
entry survive/V: <intransitive>, <transitive>
forms swallow/V: verb
entry swallow/V: <transitive>, <intransitive>
forms sweat/V: verb
entry sweat/V: <intransitive>
forms swell/V: verb { swelled [past], swollen [participle] }
entry swell/V: <intransitive>
forms tame/V: verb_e
entry tame/V: <transitive>
forms thrive/V: verb_e
entry thrive/V: <intransitive>
forms tickle/V: verb_e
entry tickle/V: <transitive>
forms train/V: verb
entry train/V: <intransitive>, <transitive>, <object_control>
forms treat/V: verb
entry treat/V: <transitive>
entry treat/V (as)#preposition: <object_pp>
forms trick/V: verb
entry trick/V: <transitive>
forms tweet/V: verb
entry tweet/V: <intransitive>
forms undress/V: verb_es
entry undress/V: <intransitive>, <transitive>
forms vaccinate/V: verb_e
entry vaccinate/V: <transitive>
forms vomit/V: verb
entry vomit/V: <intransitive>
forms vote/V: verb_e
entry vote/V: <intransitive>, <control>, <object_noun>
entry vote/V (for)#preposition: <prepositional>
forms wag/V: verb { wagged [ed], wagging [ing] }
entry wag/V: <transitive>
forms wail/V: verb
entry wail/V: <intransitive>
forms wake/V: verb_e { woke [past], woken [participle] }
entry wake/V: <intransitive>, <transitive>
entry wake/V (up)#particle: <particle>
entry wake/V (up)#particle: <particle_object>
forms wave/V: verb_e
entry wave/V: <intransitive>, <transitive>
entry wave/V (to|at)#preposition: <prepositional>
entry wave/V (back)#particle: <particle>
forms wear/V: verb { wore [past], worn [participle] }
entry wear/V: <transitive>
entry wear/V (out)#particle: <particle_object>
entry wear/V (out|off)#particle: <particle>
forms weep/V: verb { wept [ed] }
entry weep/V: <intransitive>
forms weigh/V: verb
entry weigh/V: <transitive>
forms whistle/V: verb_e
entry whistle/V: <intransitive>, <transitive>
forms wiggle/V: verb_e
entry wiggle/V: <intransitive>, <transitive>
forms wink/V: verb
entry wink/V: <intransitive>
forms wound/V: verb
entry wound/V: <transitive>
forms wrestle/V: verb_e
entry wrestle/V: <intransitive>
forms yawn/V: verb
entry yawn/V: <intransitive>

word born: passive, passive_vp, passive_relative
