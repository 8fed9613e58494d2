// Verbs of the body, and of living with others.

forms abuse/V { abuse [base], abuse [present], abuses [third], abused [ed], abusing [ing] }
entry abuse/V: <transitive>
forms ache/V { ache [base], ache [present], aches [third], ached [ed], aching [ing] }
entry ache/V: <intransitive>
forms act/V { act [base], act [present], acts [third], acted [ed], acting [ing] }
entry act/V: <intransitive>, <linking>
forms adopt/V { adopt [base], adopt [present], adopts [third], adopted [ed], adopting [ing] }
entry adopt/V: <transitive>
forms age/V { age [base], age [present], ages [third], aged [ed], aging [ing] }
entry age/V: <intransitive>
forms arrest/V { arrest [base], arrest [present], arrests [third], arrested [ed], arresting [ing] }
entry arrest/V: <transitive>
forms assassinate/V {
  assassinate [base], assassinate [present], assassinates [third], assassinated [ed], assassinating [ing]
}
entry assassinate/V: <transitive>
forms attack/V { attack [base], attack [present], attacks [third], attacked [ed], attacking [ing] }
entry attack/V: <intransitive>, <transitive>
forms babysit/V {
  babysit [base], babysit [present], babysits [third], babysat [past], babysat [participle], babysitting [ing]
}
entry babysit/V: <intransitive>, <transitive>
forms bark/V { bark [base], bark [present], barks [third], barked [ed], barking [ing] }
entry bark/V: <intransitive>
forms bathe/V { bathe [base], bathe [present], bathes [third], bathed [ed], bathing [ing] }
entry bathe/V: <intransitive>, <transitive>
forms battle/V { battle [base], battle [present], battles [third], battled [ed], battling [ing] }
entry battle/V: <intransitive>, <transitive>
forms bear/V { bear [base], bear [present], bears [third], bore [past], borne [participle], bearing [ing] }
entry bear/V: <transitive>, <gerund>
forms behave/V { behave [base], behave [present], behaves [third], behaved [ed], behaving [ing] }
entry behave/V: <intransitive>
forms bike/V { bike [base], bike [present], bikes [third], biked [ed], biking [ing] }
entry bike/V: <intransitive>
entry bike/V (to)#preposition: <prepositional>
forms bite/V { bite [base], bite [present], bites [third], bit [past], bitten [participle], biting [ing] }
entry bite/V: <intransitive>, <transitive>
forms bleed/V { bleed [base], bleed [present], bleeds [third], bled [ed], bleeding [ing] }
entry bleed/V: <intransitive>
forms blink/V { blink [base], blink [present], blinks [third], blinked [ed], blinking [ing] }
entry blink/V: <intransitive>, <transitive>
forms bloom/V { bloom [base], bloom [present], blooms [third], bloomed [ed], blooming [ing] }
entry bloom/V: <intransitive>
forms blush/V { blush [base], blush [present], blushes [third], blushed [ed], blushing [ing] }
entry blush/V: <intransitive>
forms box/V { box [base], box [present], boxes [third], boxed [ed], boxing [ing] }
entry box/V: <intransitive>, <transitive>
forms breathe/V { breathe [base], breathe [present], breathes [third], breathed [ed], breathing [ing] }
entry breathe/V: <intransitive>, <transitive>
forms breed/V { breed [base], breed [present], breeds [third], bred [ed], breeding [ing] }
entry breed/V: <intransitive>, <transitive>
forms bruise/V { bruise [base], bruise [present], bruises [third], bruised [ed], bruising [ing] }
entry bruise/V: <transitive>
forms bully/V { bully [base], bully [present], bullies [third], bullied [ed], bullying [ing] }
entry bully/V: <transitive>
forms buzz/V { buzz [base], buzz [present], buzzes [third], buzzed [ed], buzzing [ing] }
entry buzz/V: <intransitive>
forms celebrate/V {
  celebrate [base], celebrate [present], celebrates [third], celebrated [ed], celebrating [ing]
}
entry celebrate/V: <intransitive>, <transitive>, <gerund>
forms cheat/V { cheat [base], cheat [present], cheats [third], cheated [ed], cheating [ing] }
entry cheat/V: <intransitive>, <transitive>
forms cheer/V { cheer [base], cheer [present], cheers [third], cheered [ed], cheering [ing] }
entry cheer/V: <intransitive>, <transitive>
entry cheer/V (up)#particle: <particle>
entry cheer/V (up)#particle: <particle_object>
forms chew/V { chew [base], chew [present], chews [third], chewed [ed], chewing [ing] }
entry chew/V: <intransitive>, <transitive>
forms chirp/V { chirp [base], chirp [present], chirps [third], chirped [ed], chirping [ing] }
entry chirp/V: <intransitive>
forms choke/V { choke [base], choke [present], chokes [third], choked [ed], choking [ing] }
entry choke/V: <intransitive>, <transitive>
forms chuckle/V { chuckle [base], chuckle [present], chuckles [third], chuckled [ed], chuckling [ing] }
entry chuckle/V: <intransitive>
forms clap/V { clap [base], clap [present], claps [third], clapped [ed], clapping [ing] }
entry clap/V: <intransitive>, <transitive>
forms coach/V { coach [base], coach [present], coaches [third], coached [ed], coaching [ing] }
entry coach/V: <transitive>
forms commit/V { commit [base], commit [present], commits [third], committed [ed], committing [ing] }
entry commit/V: <transitive>
forms compete/V { compete [base], compete [present], competes [third], competed [ed], competing [ing] }
entry compete/V: <intransitive>
forms conquer/V { conquer [base], conquer [present], conquers [third], conquered [ed], conquering [ing] }
entry conquer/V: <transitive>
forms cooperate/V {
  cooperate [base], cooperate [present], cooperates [third], cooperated [ed], cooperating [ing]
}
entry cooperate/V: <intransitive>
forms cough/V { cough [base], cough [present], coughs [third], coughed [ed], coughing [ing] }
entry cough/V: <intransitive>
forms crow/V { crow [base], crow [present], crows [third], crowed [ed], crowing [ing] }
entry crow/V: <intransitive>
forms cry/V { cry [base], cry [present], cries [third], cried [ed], crying [ing] }
entry cry/V: <intransitive>, <reporting>
entry cry/V (out)#particle: <particle>
forms cuddle/V { cuddle [base], cuddle [present], cuddles [third], cuddled [ed], cuddling [ing] }
entry cuddle/V: <intransitive>, <transitive>
forms cure/V { cure [base], cure [present], cures [third], cured [ed], curing [ing] }
entry cure/V: <transitive>
entry cure/V (of)#preposition: <object_pp>
forms date/V { date [base], date [present], dates [third], dated [ed], dating [ing] }
entry date/V: <transitive>, <intransitive>
forms defeat/V { defeat [base], defeat [present], defeats [third], defeated [ed], defeating [ing] }
entry defeat/V: <transitive>
forms defend/V { defend [base], defend [present], defends [third], defended [ed], defending [ing] }
entry defend/V: <transitive>
forms devour/V { devour [base], devour [present], devours [third], devoured [ed], devouring [ing] }
entry devour/V: <transitive>
forms die/V { die [base], die [present], dies [third], died [ed], dying [ing] }
entry die/V: <intransitive>, <linking>
entry die/V (of)#preposition: <prepositional>
entry die/V (down|out|away)#particle: <particle>
forms digest/V { digest [base], digest [present], digests [third], digested [ed], digesting [ing] }
entry digest/V: <transitive>
forms dine/V { dine [base], dine [present], dines [third], dined [ed], dining [ing] }
entry dine/V: <intransitive>
forms disobey/V { disobey [base], disobey [present], disobeys [third], disobeyed [ed], disobeying [ing] }
entry disobey/V: <transitive>
forms divorce/V { divorce [base], divorce [present], divorces [third], divorced [ed], divorcing [ing] }
entry divorce/V: <intransitive>, <transitive>
forms doze/V { doze [base], doze [present], dozes [third], dozed [ed], dozing [ing] }
entry doze/V: <intransitive>
entry doze/V (off)#particle: <particle>
forms drink/V { drink [base], drink [present], drinks [third], drank [past], drunk [participle], drinking [ing] }
entry drink/V: <intransitive>, <transitive>, <object_adjective>
entry drink/V (up)#particle: <particle_object>
entry drink/V (up)#particle: <particle>
forms drown/V { drown [base], drown [present], drowns [third], drowned [ed], drowning [ing] }
entry drown/V: <intransitive>, <transitive>
forms eat/V { eat [base], eat [present], eats [third], ate [past], eaten [participle], eating [ing] }
entry eat/V: <intransitive>, <transitive>, <object_adjective>, <interrogative>
entry eat/V (with)#preposition: <object_pp>
entry eat/V (out|up)#particle: <particle>
entry eat/V (up)#particle: <particle_object>
entry eat/V (with)#preposition: <prepositional>
forms elect/V { elect [base], elect [present], elects [third], elected [ed], electing [ing] }
entry elect/V: <transitive>, <object_noun>, <object_control>
entry elect/V (to)#preposition: <object_pp>
entry elect/V
  (president|king|queen|captain|chairman|leader|mayor|manager|director|governor|secretary|champion)#role:
  <object_role>
forms embrace/V { embrace [base], embrace [present], embraces [third], embraced [ed], embracing [ing] }
entry embrace/V: <intransitive>, <transitive>
forms entertain/V {
  entertain [base], entertain [present], entertains [third], entertained [ed], entertaining [ing]
}
entry entertain/V: <transitive>, <intransitive>
forms execute/V { execute [base], execute [present], executes [third], executed [ed], executing [ing] }
entry execute/V: <transitive>
forms exercise/V { exercise [base], exercise [present], exercises [third], exercised [ed], exercising [ing] }
entry exercise/V: <intransitive>, <transitive>
forms expel/V { expel [base], expel [present], expels [third], expelled [ed], expelling [ing] }
entry expel/V: <transitive>
forms faint/V { faint [base], faint [present], faints [third], fainted [ed], fainting [ing] }
entry faint/V: <intransitive>
forms fight/V { fight [base], fight [present], fights [third], fought [ed], fighting [ing] }
entry fight/V: <intransitive>, <transitive>
entry fight/V (back)#particle: <particle>
forms film/V { film [base], film [present], films [third], filmed [ed], filming [ing] }
entry film/V: <transitive>, <intransitive>
forms fish/V { fish [base], fish [present], fishes [third], fished [ed], fishing [ing] }
entry fish/V: <intransitive>
forms frown/V { frown [base], frown [present], frowns [third], frowned [ed], frowning [ing] }
entry frown/V: <intransitive>
forms gasp/V { gasp [base], gasp [present], gasps [third], gasped [ed], gasping [ing] }
entry gasp/V: <intransitive>
forms giggle/V { giggle [base], giggle [present], giggles [third], giggled [ed], giggling [ing] }
entry giggle/V: <intransitive>
forms gobble/V { gobble [base], gobble [present], gobbles [third], gobbled [ed], gobbling [ing] }
entry gobble/V: <intransitive>, <transitive>
entry gobble/V (up)#particle: <particle_object>
forms graduate/V { graduate [base], graduate [present], graduates [third], graduated [ed], graduating [ing] }
entry graduate/V: <intransitive>
forms graze/V { graze [base], graze [present], grazes [third], grazed [ed], grazing [ing] }
entry graze/V: <intransitive>
forms grin/V { grin [base], grin [present], grins [third], grinned [ed], grinning [ing] }
entry grin/V: <intransitive>
forms groan/V { groan [base], groan [present], groans [third], groaned [ed], groaning [ing] }
entry groan/V: <intransitive>
forms growl/V { growl [base], growl [present], growls [third], growled [ed], growling [ing] }
entry growl/V: <intransitive>
forms guard/V { guard [base], guard [present], guards [third], guarded [ed], guarding [ing] }
entry guard/V: <transitive>
forms harm/V { harm [base], harm [present], harms [third], harmed [ed], harming [ing] }
entry harm/V: <transitive>
forms hatch/V { hatch [base], hatch [present], hatches [third], hatched [ed], hatching [ing] }
entry hatch/V: <intransitive>, <transitive>
forms heal/V { heal [base], heal [present], heals [third], healed [ed], healing [ing] }
entry heal/V: <intransitive>, <transitive>
forms help/V { help [base], help [present], helps [third], helped [ed], helping [ing] }
entry help/V: <intransitive>, <transitive>, <control>, <object_control>, <small_clause>, <bare_infinitive>
entry help/V (with)#preposition: <object_pp>
entry help/V (out)#particle: <particle>
entry help/V (out)#particle: <particle_object>
forms hibernate/V {
  hibernate [base], hibernate [present], hibernates [third], hibernated [ed], hibernating [ing]
}
entry hibernate/V: <intransitive>
forms hiss/V { hiss [base], hiss [present], hisses [third], hissed [ed], hissing [ing] }
entry hiss/V: <intransitive>
forms hoot/V { hoot [base], hoot [present], hoots [third], hooted [ed], hooting [ing] }
entry hoot/V: <intransitive>
forms howl/V { howl [base], howl [present], howls [third], howled [ed], howling [ing] }
entry howl/V: <intransitive>
forms huff/V { huff [base], huff [present], huffs [third], huffed [ed], huffing [ing] }
entry huff/V: <intransitive>
forms hug/V { hug [base], hug [present], hugs [third], hugged [ed], hugging [ing] }
entry hug/V: <intransitive>, <transitive>
forms hunt/V { hunt [base], hunt [present], hunts [third], hunted [ed], hunting [ing] }
entry hunt/V: <intransitive>, <transitive>
forms hurt/V { hurt [base], hurts [third], hurt [ed], hurting [ing] }
entry hurt/V: <intransitive>, <transitive>
forms imitate/V { imitate [base], imitate [present], imitates [third], imitated [ed], imitating [ing] }
entry imitate/V: <transitive>
forms imprison/V { imprison [base], imprison [present], imprisons [third], imprisoned [ed], imprisoning [ing] }
entry imprison/V: <transitive>
forms infect/V { infect [base], infect [present], infects [third], infected [ed], infecting [ing] }
entry infect/V: <transitive>
forms inhabit/V { inhabit [base], inhabit [present], inhabits [third], inhabited [ed], inhabiting [ing] }
entry inhabit/V: <transitive>
forms injure/V { injure [base], injure [present], injures [third], injured [ed], injuring [ing] }
entry injure/V: <transitive>
forms invade/V { invade [base], invade [present], invades [third], invaded [ed], invading [ing] }
entry invade/V: <transitive>
forms itch/V { itch [base], itch [present], itches [third], itched [ed], itching [ing] }
entry itch/V: <intransitive>
forms jail/V { jail [base], jail [present], jails [third], jailed [ed], jailing [ing] }
entry jail/V: <transitive>
forms join/V { join [base], join [present], joins [third], joined [ed], joining [ing] }
entry join/V: <intransitive>, <transitive>
entry join/V (in)#particle: <particle>
forms kidnap/V { kidnap [base], kidnap [present], kidnaps [third], kidnaped [ed], kidnaping [ing] }
entry kidnap/V: <transitive>
forms kill/V { kill [base], kill [present], kills [third], killed [ed], killing [ing] }
entry kill/V: <intransitive>, <transitive>, passive_wh_agent
entry kill/V (with)#preposition: <object_pp>
forms kiss/V { kiss [base], kiss [present], kisses [third], kissed [ed], kissing [ing] }
entry kiss/V: <intransitive>, <transitive>
forms laugh/V { laugh [base], laugh [present], laughs [third], laughed [ed], laughing [ing] }
entry laugh/V: <intransitive>
entry laugh/V (at|about)#preposition: <prepositional>
forms lick/V { lick [base], lick [present], licks [third], licked [ed], licking [ing] }
entry lick/V: <transitive>, <object_adjective>
forms marry/V { marry [base], marry [present], marries [third], married [ed], marrying [ing] }
entry marry/V: <intransitive>, <transitive>, <linking>
forms mate/V { mate [base], mate [present], mates [third], mated [ed], mating [ing] }
entry mate/V: <intransitive>
forms meet/V { meet [base], meet [present], meets [third], met [ed], meeting [ing] }
entry meet/V: <intransitive>, <transitive>
entry meet/V (in)#preposition: <object_pp>
forms meow/V { meow [base], meow [present], meows [third], meowed [ed], meowing [ing] }
entry meow/V: <intransitive>
forms misbehave/V {
  misbehave [base], misbehave [present], misbehaves [third], misbehaved [ed], misbehaving [ing]
}
entry misbehave/V: <intransitive>
forms moan/V { moan [base], moan [present], moans [third], moaned [ed], moaning [ing] }
entry moan/V: <intransitive>
forms moo/V { moo [base], moo [present], moos [third], mooed [ed], mooing [ing] }
entry moo/V: <intransitive>
forms munch/V { munch [base], munch [present], munches [third], munched [ed], munching [ing] }
entry munch/V: <intransitive>, <transitive>
forms murder/V { murder [base], murder [present], murders [third], murdered [ed], murdering [ing] }
entry murder/V: <transitive>
forms nap/V { nap [base], nap [present], naps [third], napped [ed], napping [ing] }
entry nap/V: <intransitive>
forms nest/V { nest [base], nest [present], nests [third], nested [ed], nesting [ing] }
entry nest/V: <intransitive>
forms nibble/V { nibble [base], nibble [present], nibbles [third], nibbled [ed], nibbling [ing] }
entry nibble/V: <intransitive>, <transitive>
forms nod/V { nod [base], nod [present], nods [third], nodded [ed], nodding [ing] }
entry nod/V: <intransitive>, <transitive>
entry nod/V (to)#preposition: <prepositional>
forms nurse/V { nurse [base], nurse [present], nurses [third], nursed [ed], nursing [ing] }
entry nurse/V: <transitive>
forms obey/V { obey [base], obey [present], obeys [third], obeyed [ed], obeying [ing] }
entry obey/V: <intransitive>, <transitive>
forms oversleep/V { oversleep [base], oversleep [present], oversleeps [third], overslept [ed], oversleeping [ing] }
entry oversleep/V: <intransitive>
forms participate/V {
  participate [base], participate [present], participates [third], participated [ed], participating [ing]
}
entry participate/V: <intransitive>
entry participate/V (in)#preposition: <prepositional>
forms party/V { party [base], party [present], parties [third], partied [ed], partying [ing] }
entry party/V: <intransitive>
forms pat/V { pat [base], pat [present], pats [third], patted [ed], patting [ing], Pat [base] }
entry pat/V: <transitive>
forms perform/V { perform [base], perform [present], performs [third], performed [ed], performing [ing] }
entry perform/V: <intransitive>, <transitive>
forms pinch/V { pinch [base], pinch [present], pinches [third], pinched [ed], pinching [ing] }
entry pinch/V: <transitive>
forms play/V { play [base], play [present], plays [third], played [ed], playing [ing] }
entry play/V: <intransitive>, <transitive>
entry play/V (with)#preposition: <prepositional>
entry play/V (to)#preposition: <object_pp>
forms poison/V { poison [base], poison [present], poisons [third], poisoned [ed], poisoning [ing] }
entry poison/V: <transitive>
forms pose/V { pose [base], pose [present], poses [third], posed [ed], posing [ing] }
entry pose/V: <intransitive>, <transitive>
forms practice/V { practice [base], practice [present], practices [third], practiced [ed], practicing [ing] }
entry practice/V: <intransitive>, <transitive>, <gerund>
forms practise/V { practise [base], practise [present], practises [third], practised [ed], practising [ing] }
entry practise/V: <intransitive>, <transitive>, <gerund>
forms protect/V { protect [base], protect [present], protects [third], protected [ed], protecting [ing] }
entry protect/V: <transitive>
entry protect/V (from)#preposition: <object_pp>
forms puff/V { puff [base], puff [present], puffs [third], puffed [ed], puffing [ing] }
entry puff/V: <intransitive>
forms punch/V { punch [base], punch [present], punches [third], punched [ed], punching [ing] }
entry punch/V: <transitive>
forms punish/V { punish [base], punish [present], punishes [third], punished [ed], punishing [ing] }
entry punish/V: <transitive>
entry punish/V (for)#preposition: <object_pp>
forms purr/V { purr [base], purr [present], purrs [third], purred [ed], purring [ing] }
entry purr/V: <intransitive>
forms quack/V { quack [base], quack [present], quacks [third], quacked [ed], quacking [ing] }
entry quack/V: <intransitive>
forms queue/V { queue [base], queue [present], queues [third], queued [ed], queuing [ing] }
entry queue/V: <intransitive>
entry queue/V (up)#particle: <particle>
forms race/V { race [base], race [present], races [third], raced [ed], racing [ing] }
entry race/V: <intransitive>, <transitive>
entry race/V (to)#preposition: <prepositional>
forms rebel/V { rebel [base], rebel [present], rebels [third], rebeled [ed], rebeling [ing] }
entry rebel/V: <intransitive>
forms recover/V { recover [base], recover [present], recovers [third], recovered [ed], recovering [ing] }
entry recover/V: <intransitive>
forms relax/V { relax [base], relax [present], relaxes [third], relaxed [ed], relaxing [ing] }
entry relax/V: <intransitive>, <transitive>
forms rescue/V { rescue [base], rescue [present], rescues [third], rescued [ed], rescuing [ing] }
entry rescue/V: <transitive>
forms roar/V { roar [base], roar [present], roars [third], roared [ed], roaring [ing] }
entry roar/V: <intransitive>
forms rule/V { rule [base], rule [present], rules [third], ruled [ed], ruling [ing] }
entry rule/V: <intransitive>, <transitive>
entry rule/V (out)#particle: <particle_object>
forms sack/V { sack [base], sack [present], sacks [third], sacked [ed], sacking [ing] }
entry sack/V: <transitive>
forms score/V { score [base], score [present], scores [third], scored [ed], scoring [ing] }
entry score/V: <intransitive>, <transitive>
forms shave/V { shave [base], shave [present], shaves [third], shaved [ed], shaving [ing] }
entry shave/V: <intransitive>, <transitive>
forms shelter/V { shelter [base], shelter [present], shelters [third], sheltered [ed], sheltering [ing] }
entry shelter/V: <transitive>
forms shield/V { shield [base], shield [present], shields [third], shielded [ed], shielding [ing] }
entry shield/V: <transitive>
forms shiver/V { shiver [base], shiver [present], shivers [third], shivered [ed], shivering [ing] }
entry shiver/V: <intransitive>
forms shower/V { shower [base], shower [present], showers [third], showered [ed], showering [ing] }
entry shower/V: <intransitive>, <transitive>
forms shriek/V { shriek [base], shriek [present], shrieks [third], shrieked [ed], shrieking [ing] }
entry shriek/V: <intransitive>
forms shrug/V { shrug [base], shrug [present], shrugs [third], shrugged [ed], shrugging [ing] }
entry shrug/V: <intransitive>, <transitive>
forms sigh/V { sigh [base], sigh [present], sighs [third], sighed [ed], sighing [ing] }
entry sigh/V: <intransitive>
forms sip/V { sip [base], sip [present], sips [third], sipped [ed], sipping [ing] }
entry sip/V: <transitive>
forms slap/V { slap [base], slap [present], slaps [third], slapped [ed], slapping [ing] }
entry slap/V: <transitive>
forms sleep/V { sleep [base], sleep [present], sleeps [third], slept [ed], sleeping [ing] }
entry sleep/V: <intransitive>
entry sleep/V (in|tight)#particle: <particle>
forms smile/V { smile [base], smile [present], smiles [third], smiled [ed], smiling [ing] }
entry smile/V: <intransitive>
entry smile/V (at)#preposition: <prepositional>
entry smile/V (back)#particle: <particle>
forms smoke/V { smoke [base], smoke [present], smokes [third], smoked [ed], smoking [ing] }
entry smoke/V: <intransitive>, <transitive>
forms sneeze/V { sneeze [base], sneeze [present], sneezes [third], sneezed [ed], sneezing [ing] }
entry sneeze/V: <intransitive>
forms sniff/V { sniff [base], sniff [present], sniffs [third], sniffed [ed], sniffing [ing] }
entry sniff/V: <intransitive>, <transitive>
forms snore/V { snore [base], snore [present], snores [third], snored [ed], snoring [ing] }
entry snore/V: <intransitive>
forms snort/V { snort [base], snort [present], snorts [third], snorted [ed], snorting [ing] }
entry snort/V: <intransitive>
forms sob/V { sob [base], sob [present], sobs [third], sobbed [ed], sobbing [ing] }
entry sob/V: <intransitive>
forms sprain/V { sprain [base], sprain [present], sprains [third], sprained [ed], spraining [ing] }
entry sprain/V: <transitive>
forms squeak/V { squeak [base], squeak [present], squeaks [third], squeaked [ed], squeaking [ing] }
entry squeak/V: <intransitive>
forms squeal/V { squeal [base], squeal [present], squeals [third], squealed [ed], squealing [ing] }
entry squeal/V: <intransitive>
forms stab/V { stab [base], stab [present], stabs [third], stabbed [ed], stabbing [ing] }
entry stab/V: <transitive>
forms starve/V { starve [base], starve [present], starves [third], starved [ed], starving [ing] }
entry starve/V: <intransitive>, <transitive>
forms sting/V { sting [base], sting [present], stings [third], stung [ed], stinging [ing] }
entry sting/V: <intransitive>, <transitive>
forms stroke/V { stroke [base], stroke [present], strokes [third], stroked [ed], stroking [ing] }
entry stroke/V: <transitive>
forms suck/V { suck [base], suck [present], sucks [third], sucked [ed], sucking [ing] }
entry suck/V: <intransitive>, <transitive>
forms suffer/V { suffer [base], suffer [present], suffers [third], suffered [ed], suffering [ing] }
entry suffer/V: <intransitive>, <transitive>
entry suffer/V (from)#preposition: <prepositional>
forms support/V { support [base], support [present], supports [third], supported [ed], supporting [ing] }
entry support/V: <transitive>
forms surrender/V {
  surrender [base], surrender [present], surrenders [third], surrendered [ed], surrendering [ing]
}
entry surrender/V: <intransitive>, <transitive>
entry surrender/V (to)#preposition: <prepositional>
forms survive/V { survive [base], survive [present], survives [third], survived [ed], surviving [ing] }
entry survive/V: <intransitive>, <transitive>
forms swallow/V { swallow [base], swallow [present], swallows [third], swallowed [ed], swallowing [ing] }
entry swallow/V: <transitive>, <intransitive>
forms sweat/V { sweat [base], sweat [present], sweats [third], sweated [ed], sweating [ing] }
entry sweat/V: <intransitive>
forms swell/V {
  swell [base], swell [present], swells [third], swelled [past], swollen [participle], swelling [ing]
}
entry swell/V: <intransitive>
forms tame/V { tame [base], tame [present], tames [third], tamed [ed], taming [ing] }
entry tame/V: <transitive>
forms thrive/V { thrive [base], thrive [present], thrives [third], thrived [ed], thriving [ing] }
entry thrive/V: <intransitive>
forms tickle/V { tickle [base], tickle [present], tickles [third], tickled [ed], tickling [ing] }
entry tickle/V: <transitive>
forms train/V { train [base], train [present], trains [third], trained [ed], training [ing] }
entry train/V: <intransitive>, <transitive>, <object_control>
forms treat/V { treat [base], treat [present], treats [third], treated [ed], treating [ing] }
entry treat/V: <transitive>
entry treat/V (as)#preposition: <object_pp>
forms trick/V { trick [base], trick [present], tricks [third], tricked [ed], tricking [ing] }
entry trick/V: <transitive>
forms tweet/V { tweet [base], tweet [present], tweets [third], tweeted [ed], tweeting [ing] }
entry tweet/V: <intransitive>
forms undress/V { undress [base], undress [present], undresses [third], undressed [ed], undressing [ing] }
entry undress/V: <intransitive>, <transitive>
forms vaccinate/V {
  vaccinate [base], vaccinate [present], vaccinates [third], vaccinated [ed], vaccinating [ing]
}
entry vaccinate/V: <transitive>
forms vomit/V { vomit [base], vomit [present], vomits [third], vomited [ed], vomiting [ing] }
entry vomit/V: <intransitive>
forms vote/V { vote [base], vote [present], votes [third], voted [ed], voting [ing] }
entry vote/V: <intransitive>, <control>, <object_noun>
entry vote/V (for)#preposition: <prepositional>
forms wag/V { wag [base], wag [present], wags [third], wagged [ed], wagging [ing] }
entry wag/V: <transitive>
forms wail/V { wail [base], wail [present], wails [third], wailed [ed], wailing [ing] }
entry wail/V: <intransitive>
forms wake/V { wake [base], wake [present], wakes [third], woke [past], woken [participle], waking [ing] }
entry wake/V: <intransitive>, <transitive>
entry wake/V (up)#particle: <particle>
entry wake/V (up)#particle: <particle_object>
forms wave/V { wave [base], wave [present], waves [third], waved [ed], waving [ing] }
entry wave/V: <intransitive>, <transitive>
entry wave/V (to|at)#preposition: <prepositional>
entry wave/V (back)#particle: <particle>
forms wear/V { wear [base], wear [present], wears [third], wore [past], worn [participle], wearing [ing] }
entry wear/V: <transitive>
entry wear/V (out)#particle: <particle_object>
entry wear/V (out|off)#particle: <particle>
forms weep/V { weep [base], weep [present], weeps [third], wept [ed], weeping [ing] }
entry weep/V: <intransitive>
forms weigh/V { weigh [base], weigh [present], weighs [third], weighed [ed], weighing [ing] }
entry weigh/V: <transitive>
forms whistle/V { whistle [base], whistle [present], whistles [third], whistled [ed], whistling [ing] }
entry whistle/V: <intransitive>, <transitive>
forms wiggle/V { wiggle [base], wiggle [present], wiggles [third], wiggled [ed], wiggling [ing] }
entry wiggle/V: <intransitive>, <transitive>
forms wink/V { wink [base], wink [present], winks [third], winked [ed], winking [ing] }
entry wink/V: <intransitive>
forms wound/V { wound [base], wound [present], wounds [third], wounded [ed], wounding [ing] }
entry wound/V: <transitive>
forms wrestle/V { wrestle [base], wrestle [present], wrestles [third], wrestled [ed], wrestling [ing] }
entry wrestle/V: <intransitive>
forms yawn/V { yawn [base], yawn [present], yawns [third], yawned [ed], yawning [ing] }
entry yawn/V: <intransitive>

word born: passive, passive_vp, passive_relative
