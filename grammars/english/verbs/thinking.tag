// Verbs of thinking and perceiving.

forms aim/V [no_purpose] { aim [base], aim [present], aims [third], aimed [ed], aiming [ing] }
entry aim/V: <control>
entry aim/V (at)#preposition: <prepositional>
forms analyse/V { analyse [base], analyse [present], analyses [third], analysed [ed], analysing [ing] }
entry analyse/V: <transitive>
forms analyze/V { analyze [base], analyze [present], analyzes [third], analyzed [ed], analyzing [ing] }
entry analyze/V: <transitive>
forms anticipate/V {
  anticipate [base], anticipate [present], anticipates [third], anticipated [ed], anticipating [ing]
}
entry anticipate/V: <transitive>, <clausal>
forms assess/V { assess [base], assess [present], assesses [third], assessed [ed], assessing [ing] }
entry assess/V: <transitive>
forms associate/V { associate [base], associate [present], associates [third], associated [ed], associating [ing] }
entry associate/V: <transitive>
entry associate/V (with)#preposition: <object_pp>
forms assume/V { assume [base], assume [present], assumes [third], assumed [ed], assuming [ing] }
entry assume/V: <transitive>, <clausal>, <infinitival>
forms believe/V [no_purpose] {
  believe [base], believe [present], believes [third], believed [ed], believing [ing]
}
entry believe/V: <transitive>, <clausal>, <interrogative>, <infinitival>, <object_adjective>
entry believe/V (in)#preposition: <prepositional>
word believed: passive_raising, passive_expletive
forms browse/V { browse [base], browse [present], browses [third], browsed [ed], browsing [ing] }
entry browse/V: <intransitive>, <transitive>
forms calculate/V {
  calculate [base], calculate [present], calculates [third], calculated [ed], calculating [ing]
}
entry calculate/V: <transitive>, <clausal>, <intransitive>
forms check/V [no_condition] { check [base], check [present], checks [third], checked [ed], checking [ing] }
entry check/V: <intransitive>, <transitive>, <clausal>, <interrogative>
entry check/V (in|out|on|off)#particle: <particle>
entry check/V (out|in)#particle: <particle_object>
forms choose/V [no_purpose] {
  choose [base], choose [present], chooses [third], chose [past], chosen [participle], choosing [ing]
}
entry choose/V: <intransitive>, <transitive>, <interrogative>, <control>, <object_control>
entry choose/V (as)#preposition: <object_pp>
forms classify/V { classify [base], classify [present], classifies [third], classified [ed], classifying [ing] }
entry classify/V: <transitive>
entry classify/V (as)#preposition: <object_pp>
forms compare/V { compare [base], compare [present], compares [third], compared [ed], comparing [ing] }
entry compare/V: <transitive>, <intransitive>
entry compare/V (to|with)#preposition: <object_pp>
forms concentrate/V {
  concentrate [base], concentrate [present], concentrates [third], concentrated [ed], concentrating [ing]
}
entry concentrate/V: <intransitive>
entry concentrate/V (on)#preposition: <prepositional>
forms consider/V [no_purpose] {
  consider [base], consider [present], considers [third], considered [ed], considering [ing]
}
entry consider/V: <transitive>, <clausal>, <interrogative>, <infinitival>, <gerund>, <object_adjective>,
  <object_noun>
word considered: passive_raising, passive_expletive
forms count/V { count [base], count [present], counts [third], counted [ed], counting [ing] }
entry count/V: <intransitive>, <transitive>
forms dare/V [no_purpose] { dare [base], dare [present], dares [third], dared [ed], daring [ing] }
entry dare/V: <control>
forms daydream/V { daydream [base], daydream [present], daydreams [third], daydreamed [ed], daydreaming [ing] }
entry daydream/V: <intransitive>
forms deceive/V { deceive [base], deceive [present], deceives [third], deceived [ed], deceiving [ing] }
entry deceive/V: <transitive>
forms decide/V [no_purpose] { decide [base], decide [present], decides [third], decided [ed], deciding [ing] }
entry decide/V: <intransitive>, <clausal>, <interrogative>, <control>, <transitive>
entry decide/V (on)#preposition: <prepositional>
forms detect/V { detect [base], detect [present], detects [third], detected [ed], detecting [ing] }
entry detect/V: <transitive>
forms determine/V {
  determine [base], determine [present], determines [third], determined [ed], determining [ing]
}
entry determine/V: <transitive>, <clausal>, <interrogative>
forms diagnose/V { diagnose [base], diagnose [present], diagnoses [third], diagnosed [ed], diagnosing [ing] }
entry diagnose/V: <transitive>
forms disagree/V { disagree [base], disagree [present], disagrees [third], disagreed [ed], disagreeing [ing] }
entry disagree/V: <intransitive>
entry disagree/V (with)#preposition: <prepositional>
forms discover/V { discover [base], discover [present], discovers [third], discovered [ed], discovering [ing] }
entry discover/V: <transitive>, <clausal>, <interrogative>
forms distinguish/V {
  distinguish [base], distinguish [present], distinguishes [third], distinguished [ed], distinguishing [ing]
}
entry distinguish/V: <transitive>
forms doubt/V { doubt [base], doubt [present], doubts [third], doubted [ed], doubting [ing] }
entry doubt/V: <transitive>, <clausal>, <interrogative>
forms dream/V { dream [base], dream [present], dreams [third], dreamed [ed], dreaming [ing], dreamt [ed] }
entry dream/V: <intransitive>, <clausal>, <transitive>
entry dream/V (about|of)#preposition: <prepositional>
forms estimate/V { estimate [base], estimate [present], estimates [third], estimated [ed], estimating [ing] }
entry estimate/V: <transitive>, <clausal>
forms evaluate/V { evaluate [base], evaluate [present], evaluates [third], evaluated [ed], evaluating [ing] }
entry evaluate/V: <transitive>
forms examine/V { examine [base], examine [present], examines [third], examined [ed], examining [ing] }
entry examine/V: <transitive>
forms expect/V [no_purpose] { expect [base], expect [present], expects [third], expected [ed], expecting [ing] }
entry expect/V: <transitive>, <clausal>, <control>, <infinitival>
word expected: passive_raising
entry expect/V: compared_clause
forms experience/V {
  experience [base], experience [present], experiences [third], experienced [ed], experiencing [ing]
}
entry experience/V: <transitive>
forms figure/V { figure [base], figure [present], figures [third], figured [ed], figuring [ing] }
entry figure/V: <clausal>
entry figure/V (out)#particle: <particle_object>
entry figure/V (out)#particle: <particle_clausal>
forms focus/V { focus [base], focus [present], focuses [third], focused [ed], focusing [ing] }
entry focus/V: <intransitive>, <transitive>
entry focus/V (on)#preposition: <prepositional>
forms fool/V { fool [base], fool [present], fools [third], fooled [ed], fooling [ing] }
entry fool/V: <transitive>
forms forget/V [no_purpose] {
  forget [base], forget [present], forgets [third], forgot [past], forgotten [participle], forgetting [ing]
}
entry forget/V: <intransitive>, <transitive>, <clausal>, <interrogative>, <control>, <gerund>
entry forget/V (about)#preposition: <prepositional>
entry forget/V (in|on)#preposition: <object_pp>
forms gaze/V { gaze [base], gaze [present], gazes [third], gazed [ed], gazing [ing] }
entry gaze/V (at)#preposition: <prepositional>
forms glance/V { glance [base], glance [present], glances [third], glanced [ed], glancing [ing] }
entry glance/V (at)#preposition: <prepositional>
forms glare/V { glare [base], glare [present], glares [third], glared [ed], glaring [ing] }
entry glare/V: <intransitive>
forms glimpse/V { glimpse [base], glimpse [present], glimpses [third], glimpsed [ed], glimpsing [ing] }
entry glimpse/V: <transitive>
forms grasp/V { grasp [base], grasp [present], grasps [third], grasped [ed], grasping [ing] }
entry grasp/V: <transitive>
forms guess/V { guess [base], guess [present], guesses [third], guessed [ed], guessing [ing] }
entry guess/V: <intransitive>, <transitive>, <clausal>, <interrogative>
entry guess/V (so)#particle: <particle>
forms hear/V { hear [base], hear [present], hears [third], heard [ed], hearing [ing] }
entry hear/V: <transitive>, <clausal>, <interrogative>, <small_clause>, <perception>, <intransitive>, <causative>,
  perception_passive
entry hear/V (about|from|of)#preposition: <prepositional>
forms identify/V { identify [base], identify [present], identifies [third], identified [ed], identifying [ing] }
entry identify/V: <transitive>
forms ignore/V { ignore [base], ignore [present], ignores [third], ignored [ed], ignoring [ing] }
entry ignore/V: <transitive>
forms imagine/V { imagine [base], imagine [present], imagines [third], imagined [ed], imagining [ing] }
entry imagine/V: <transitive>, <clausal>, <interrogative>, <gerund>, <perception>, <infinitival>
entry imagine/V: compared_clause
forms inspect/V { inspect [base], inspect [present], inspects [third], inspected [ed], inspecting [ing] }
entry inspect/V: <transitive>
forms intend/V [no_purpose] { intend [base], intend [present], intends [third], intended [ed], intending [ing] }
entry intend/V: <control>, <infinitival>
forms investigate/V {
  investigate [base], investigate [present], investigates [third], investigated [ed], investigating [ing]
}
entry investigate/V: <intransitive>, <transitive>
forms judge/V { judge [base], judge [present], judges [third], judged [ed], judging [ing] }
entry judge/V: <intransitive>, <transitive>, <clausal>, <infinitival>
forms know/V [no_condition] {
  know [base], know [present], knows [third], knew [past], known [participle], knowing [ing]
}
entry know/V: <intransitive>, <transitive>, <clausal>, <interrogative>, <infinitival>
entry know/V (about|of)#preposition: <prepositional>
entry know/V (why|where|when)#particle: <particle>
entry know/V (as)#preposition: <object_pp>
entry know/V (who|what|how|which)#particle: <particle> [no_purpose]
word known: passive_raising, passive_expletive
forms learn/V [no_purpose] {
  learn [base], learn [present], learns [third], learned [ed], learning [ing], learnt [ed]
}
entry learn/V: <intransitive>, <transitive>, <clausal>, <interrogative>, <control>
forms listen/V { listen [base], listen [present], listens [third], listened [ed], listening [ing] }
entry listen/V: <intransitive>
entry listen/V (to)#preposition: <prepositional>
forms look/V { look [base], look [present], looks [third], looked [ed], looking [ing] }
entry look/V: <linking>
entry look/V (at|for|after|through|out|over|under|in|behind|like|into)#preposition: <prepositional>
entry look/V (out|around|back|up|down|away|round|left|right)#particle: <particle>
entry look/V (up)#particle: <particle_object>
entry look/V (out)#particle (of)#preposition: <particle_pp>
entry look/V (out|around)#particle (for)#preposition: <particle_pp>
entry look/V (carefully|closely|up|down)#particle (at)#preposition: <particle_pp>
entry look/V (up|forward)#particle (to)#preposition: <particle_pp>
entry look/V: intransitive_imperative
entry look/V: compared_clause
forms mean/V [no_purpose] { mean [base], mean [present], means [third], meant [ed], meaning [ing] }
entry mean/V: <transitive>, <clausal>, <control>, <gerund>, <infinitival>, <interrogative>
forms memorize/V {
  memorize [base], memorize [present], memorizes [third], memorized [ed], memorizing [ing],
  memorise [base], memorise [present], memorises [third], memorised [ed], memorising [ing]
}
entry memorize/V: <transitive>
forms mistake/V {
  mistake [base], mistake [present], mistakes [third], mistook [past], mistaken [participle], mistaking [ing]
}
entry mistake/V: <transitive>
forms misunderstand/V {
  misunderstand [base], misunderstand [present], misunderstands [third], misunderstood [ed], misunderstanding [ing]
}
entry misunderstand/V: <transitive>
forms monitor/V { monitor [base], monitor [present], monitors [third], monitored [ed], monitoring [ing] }
entry monitor/V: <transitive>
forms neglect/V [no_purpose] {
  neglect [base], neglect [present], neglects [third], neglected [ed], neglecting [ing]
}
entry neglect/V: <transitive>, <control>
forms notice/V { notice [base], notice [present], notices [third], noticed [ed], noticing [ing] }
entry notice/V: <intransitive>, <transitive>, <clausal>, <interrogative>, <small_clause>, <perception>
forms observe/V { observe [base], observe [present], observes [third], observed [ed], observing [ing] }
entry observe/V: <transitive>, <clausal>, <intransitive>, <perception>
forms peek/V { peek [base], peek [present], peeks [third], peeked [ed], peeking [ing] }
entry peek/V: <intransitive>
forms peep/V { peep [base], peep [present], peeps [third], peeped [ed], peeping [ing] }
entry peep/V: <intransitive>
forms perceive/V { perceive [base], perceive [present], perceives [third], perceived [ed], perceiving [ing] }
entry perceive/V: <transitive>
forms plan/V [no_purpose] { plan [base], plan [present], plans [third], planned [ed], planning [ing] }
entry plan/V: <intransitive>, <transitive>, <control>
forms presume/V { presume [base], presume [present], presumes [third], presumed [ed], presuming [ing] }
entry presume/V: <clausal>
forms pretend/V [no_purpose] {
  pretend [base], pretend [present], pretends [third], pretended [ed], pretending [ing]
}
entry pretend/V: <intransitive>, <clausal>, <control>
forms realise/V { realise [base], realise [present], realises [third], realised [ed], realising [ing] }
entry realise/V: <transitive>, <clausal>, <interrogative>, <intransitive>
forms realize/V { realize [base], realize [present], realizes [third], realized [ed], realizing [ing] }
entry realize/V: <transitive>, <clausal>, <interrogative>, <intransitive>
forms recall/V { recall [base], recall [present], recalls [third], recalled [ed], recalling [ing] }
entry recall/V: <transitive>, <clausal>
forms reckon/V { reckon [base], reckon [present], reckons [third], reckoned [ed], reckoning [ing] }
entry reckon/V: <clausal>
forms recognise/V {
  recognise [base], recognise [present], recognises [third], recognised [ed], recognising [ing]
}
entry recognise/V: <transitive>, <clausal>
forms recognize/V {
  recognize [base], recognize [present], recognizes [third], recognized [ed], recognizing [ing]
}
entry recognize/V: <transitive>, <clausal>
forms reconsider/V {
  reconsider [base], reconsider [present], reconsiders [third], reconsidered [ed], reconsidering [ing]
}
entry reconsider/V: <intransitive>, <transitive>
forms reflect/V { reflect [base], reflect [present], reflects [third], reflected [ed], reflecting [ing] }
entry reflect/V: <intransitive>, <transitive>
entry reflect/V (on)#preposition: <prepositional>
forms regard/V { regard [base], regard [present], regards [third], regarded [ed], regarding [ing] }
entry regard/V: <transitive>
entry regard/V (as)#preposition: <object_pp>
forms rely/V { rely [base], rely [present], relies [third], relied [ed], relying [ing] }
entry rely/V (on)#preposition: <prepositional>
forms remember/V [no_purpose] {
  remember [base], remember [present], remembers [third], remembered [ed], remembering [ing]
}
entry remember/V: <intransitive>, <transitive>, <clausal>, <interrogative>, <control>, <gerund>, <perception>
forms research/V { research [base], research [present], researches [third], researched [ed], researching [ing] }
entry research/V: <transitive>
forms resist/V { resist [base], resist [present], resists [third], resisted [ed], resisting [ing] }
entry resist/V: <intransitive>, <transitive>, <gerund>
forms review/V { review [base], review [present], reviews [third], reviewed [ed], reviewing [ing] }
entry review/V: <transitive>
forms revise/V { revise [base], revise [present], revises [third], revised [ed], revising [ing] }
entry revise/V: <intransitive>, <transitive>
forms search/V { search [base], search [present], searches [third], searched [ed], searching [ing] }
entry search/V: <intransitive>, <transitive>
entry search/V (for)#preposition: <prepositional>
forms see/V { see [base], see [present], sees [third], saw [past], seen [participle], seeing [ing] }
entry see/V: <transitive>, <clausal>, <interrogative>, <small_clause>, <perception>, <intransitive>, <causative>,
  perception_passive, passive_wh_agent
entry see/V (as)#preposition: <object_pp>
entry see/V (off)#particle: <particle_object>
forms seek/V [no_purpose] { seek [base], seek [present], seeks [third], sought [ed], seeking [ing] }
entry seek/V: <transitive>, <control>
forms seem/V [no_purpose] { seem [base], seem [present], seems [third], seemed [ed], seeming [ing] }
entry seem/V: <linking>, raising, expletive
entry seem/V (like)#preposition: <prepositional>
entry seem/V: compared_clause
entry seem/V (to): expletive_with_pp
forms sense/V { sense [base], sense [present], senses [third], sensed [ed], sensing [ing] }
entry sense/V: <transitive>, <clausal>
forms smell/V { smell [base], smell [present], smells [third], smelled [ed], smelling [ing] }
entry smell/V: <intransitive>, <transitive>, <linking>, <perception>
entry smell/V (like|of)#preposition: <prepositional>
forms solve/V { solve [base], solve [present], solves [third], solved [ed], solving [ing] }
entry solve/V: <transitive>
forms sound/V { sound [base], sound [present], sounds [third], sounded [ed], sounding [ing] }
entry sound/V: <linking>, <transitive>
entry sound/V (like)#preposition: <prepositional>
entry sound/V: compared_clause
forms spot/V { spot [base], spot [present], spots [third], spotted [ed], spotting [ing] }
entry spot/V: <transitive>, <perception>, perception_passive
forms stare/V { stare [base], stare [present], stares [third], stared [ed], staring [ing] }
entry stare/V: <intransitive>
entry stare/V (at)#preposition: <prepositional>
forms study/V { study [base], study [present], studies [third], studied [ed], studying [ing] }
entry study/V: <intransitive>, <transitive>, <gerund>
entry study/V (with)#preposition: <prepositional>
forms suppose/V { suppose [base], suppose [present], supposes [third], supposed [ed], supposing [ing] }
entry suppose/V: <clausal>, <infinitival>
entry suppose/V (so)#particle: <particle>
word supposed: passive_raising
forms suspect/V { suspect [base], suspect [present], suspects [third], suspected [ed], suspecting [ing] }
entry suspect/V: <transitive>, <clausal>
entry suspect/V (of)#preposition: <object_pp>
forms taste/V { taste [base], taste [present], tastes [third], tasted [ed], tasting [ing] }
entry taste/V: <transitive>, <linking>
entry taste/V (like|of)#preposition: <prepositional>
forms test/V { test [base], test [present], tests [third], tested [ed], testing [ing] }
entry test/V: <transitive>
forms think/V { think [base], think [present], thinks [third], thought [ed], thinking [ing] }
entry think/V: <intransitive>, <clausal>, <object_adjective>, <object_noun>, <reporting>
entry think/V (about|of)#preposition: <prepositional>
entry think/V (so|over)#particle: <particle>
entry think/V (over)#particle: <particle_object>
word thought: passive_raising, passive_expletive
entry think/V: transitive_wh_object
forms understand/V {
  understand [base], understand [present], understands [third], understood [ed], understanding [ing]
}
entry understand/V: <intransitive>, <transitive>, <clausal>, <interrogative>
entry understand/V (why)#particle: <particle>
forms view/V { view [base], view [present], views [third], viewed [ed], viewing [ing] }
entry view/V: <transitive>
forms watch/V { watch [base], watch [present], watches [third], watched [ed], watching [ing] }
entry watch/V: <intransitive>, <transitive>, <small_clause>, <perception>, <interrogative>
entry watch/V (from|on)#preposition: <object_pp>
entry watch/V (out)#particle: <particle>
forms witness/V { witness [base], witness [present], witnesses [third], witnessed [ed], witnessing [ing] }
entry witness/V: <transitive>
forms wonder/V [no_condition] { wonder [base], wonder [present], wonders [third], wondered [ed], wondering [ing] }
entry wonder/V: <interrogative>
entry wonder/V (why|where|when)#particle: <particle>
