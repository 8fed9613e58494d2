// Adjectives for people: their looks, characters and feelings.

forms able/A, absent-minded/A, active/A, adorable/A, adventurous/A, afraid/A, aggressive/A, alert/A, alike/A,
  alive/A, allergic/A, alone/A, amazed/A, ambitious/A, amused/A, annoyed/A, anxious/A, arrogant/A, ashamed/A,
  asleep/A, astonished/A, athletic/A, attentive/A, attractive/A, awake/A, aware/A, bald/A, beautiful/A, blind/A,
  blond/A, bored/A, brilliant/A, broke/A, capable/A, careful/A, careless/A, caring/A, cautious/A, certain/A,
  charming/A, cheerful/A, comfortable/A, competent/A, concerned/A, confident/A, confused/A, conscious/A, content/A,
  convinced/A, courageous/A, creative/A, cross/A, cruel/A, cunning/A, curious/A, dead/A, deaf/A, dear/A,
  delighted/A, depressed/A, desperate/A, determined/A, devoted/A, disabled/A, disappointed/A, dishonest/A,
  divorced/A, dizzy/A, drunk/A, dumb/A, eager/A, educated/A, elderly/A, embarrassed/A, emotional/A, energetic/A,
  engaged/A, enthusiastic/A, envious/A, evil/A, excited/A, exhausted/A, experienced/A, faithful/A, famous/A,
  fearful/A, fearless/A, female/A, fluent/A, fond/A, foolish/A, fortunate/A, frightened/A, frustrated/A, furious/A,
  generous/A, gifted/A, glad/A, gone/A, good-looking/A, gorgeous/A, graceful/A, grateful/A, grumpy/A, guilty/A,
  handsome/A, hardworking/A, helpful/A, helpless/A, homeless/A, homesick/A, honest/A, hopeful/A, hostile/A,
  ignorant/A, ill/A, immature/A, impatient/A, impressed/A, indifferent/A, innocent/A, intelligent/A, interested/A,
  involved/A, jealous/A, knowledgeable/A, loving/A, loyal/A, male/A, married/A, mature/A, middle-aged/A,
  miserable/A, modest/A, naked/A, nervous/A, obedient/A, OK/A, ok/A, okay/A, optimistic/A, outgoing/A, overweight/A,
  passionate/A, patient/A, pessimistic/A, playful/A, pleased/A, polite/A, popular/A, pregnant/A, prepared/A,
  punctual/A, puzzled/A, qualified/A, ready/A, reckless/A, relaxed/A, reliable/A, relieved/A, reluctant/A,
  responsible/A, restless/A, retired/A, satisfied/A, scared/A, selfish/A, senior/A, sensible/A, sensitive/A,
  serious/A, shaky/A, shocked/A, sincere/A, single/A, skilled/A, sore/A, sorry/A, speechless/A, starving/A,
  stressed/A, stubborn/A, stupid/A, successful/A, sure/A, surprised/A, sympathetic/A, talented/A, talkative/A,
  tense/A, terrified/A, thankful/A, thoughtful/A, thoughtless/A, thrilled/A, timid/A, tired/A, trustworthy/A,
  unable/A, unaware/A, unconscious/A, unemployed/A, unfriendly/A, ungrateful/A, unhappy/A, unkind/A, unlucky/A,
  unsure/A, unwell/A, unwilling/A, upset/A, vain/A, vegetarian/A, violent/A, weary/A, well-known/A, well/A,
  wicked/A, willing/A, witty/A, worried/A: adjective
forms angry/A, busy/A, clumsy/A, crazy/A, friendly/A, funny/A, greedy/A, happy/A, healthy/A, hungry/A, jolly/A,
  lazy/A, lonely/A, lucky/A, merry/A, naughty/A, pretty/A, silly/A, skinny/A, sleepy/A, thirsty/A, ugly/A,
  wealthy/A: adjective_y
forms beloved/A, stray/A, teenage/A: ungraded
forms bold/A, calm/A, clever/A, keen/A, kind/A, mean/A, poor/A, proud/A, rich/A, shy/A, sick/A, sly/A, smart/A,
  strict/A, strong/A, tall/A, weak/A, young/A: adjective_er
forms brave/A, cute/A, fine/A, gentle/A, humble/A, rude/A, wise/A: adjective_e
entry able/A: <adjective>, predicative_control
entry afraid/A: predicative, predicative_control, predicative_with_clause
entry afraid/A (of): <adjective_with_pp>
entry alike/A: predicative
entry alive/A: predicative
entry allergic/A: <adjective>
entry allergic/A (to): <adjective_with_pp>
entry alone/A: predicative
entry angry/A: <adjective>, predicative_with_clause
entry angry/A (with|at|about): <adjective_with_pp>
entry anxious/A: <adjective>, predicative_control
entry anxious/A (please): predicative_with_verb
entry ashamed/A: predicative
entry ashamed/A (of): <adjective_with_pp>
entry asleep/A: predicative
entry awake/A: predicative
entry aware/A: predicative, predicative_with_clause
entry aware/A (of): <adjective_with_pp>
entry beloved/A: attributive
entry bored/A: <adjective>
entry bored/A (with|of): <adjective_with_pp>
entry broke/A: predicative
entry busy/A: <adjective>, predicative_with_gerund
entry busy/A (with): <adjective_with_pp>
entry capable/A: predicative
entry capable/A (of): <adjective_with_pp>
entry careful/A: <adjective>, predicative_control
entry careful/A (with): <adjective_with_pp>
entry certain/A: <adjective>, predicative_control, predicative_with_clause
entry certain/A (of|about): <adjective_with_pp>
entry comfortable/A: <adjective>, predicative_tough
entry concerned/A: <adjective>
entry concerned/A (about): <adjective_with_pp>
entry confident/A: <adjective>, predicative_with_clause
entry conscious/A: <adjective>
entry conscious/A (of): <adjective_with_pp>
entry content/A: predicative
entry convinced/A: predicative
entry cruel/A: <adjective>
entry cruel/A (to): <adjective_with_pp>
entry curious/A: <adjective>
entry curious/A (about): <adjective_with_pp>
entry delighted/A: <adjective>, predicative_control
entry determined/A: <adjective>, predicative_control
entry disappointed/A: <adjective>, predicative_with_clause
forms done/A { done [plain, participle=+] }
entry done/A: predicative
forms dressed/A { dressed [plain, participle=+] }
entry dressed/A: predicative
entry eager/A: <adjective>, predicative_control
entry eager/A (please): predicative_with_verb
entry excited/A: <adjective>, predicative_control
entry excited/A (about): <adjective_with_pp>
entry famous/A: <adjective>
entry famous/A (for): <adjective_with_pp>
forms fat/A: adjective_er { fatter [er], fattest [est] }
forms finished/A { finished [plain, participle=+] }
entry finished/A: predicative
forms fit/A: adjective_er { fitter [er], fittest [est] }
entry fluent/A: <adjective>
entry fluent/A (in): <adjective_with_pp>
entry fond/A: predicative
entry fond/A (of): <adjective_with_pp>
entry friendly/A: <adjective>
entry friendly/A (to|with): <adjective_with_pp>
entry frightened/A: <adjective>
entry frightened/A (of): <adjective_with_pp>
entry glad/A: predicative, predicative_control, predicative_with_clause
entry gone/A: predicative
entry grateful/A: <adjective>
entry grateful/A (for|to): <adjective_with_pp>
entry guilty/A: <adjective>
entry guilty/A (of): <adjective_with_pp>
entry happy/A: <adjective>, predicative_control, predicative_with_clause
entry happy/A (with|about): <adjective_with_pp>
forms hurt/A { hurt [plain, participle=+] }
entry hurt/A: predicative
entry impressed/A: <adjective>
entry impressed/A (with|by): <adjective_with_pp>
forms injured/A { injured [plain, participle=+] }
entry interested/A: <adjective>
entry interested/A (in): <adjective_with_pp>
entry involved/A: predicative
entry involved/A (in): <adjective_with_pp>
entry jealous/A: <adjective>
entry jealous/A (of): <adjective_with_pp>
entry keen/A: <adjective>, predicative_control
entry keen/A (on): <adjective_with_pp>
entry kind/A: <adjective>
entry kind/A (to|of): <adjective_with_pp>
forms lost/A { lost [plain, participle=+] }
entry lost/A: predicative
entry loyal/A: <adjective>
entry loyal/A (to): <adjective_with_pp>
entry lucky/A: <adjective>, predicative_control, predicative_with_clause
forms mad/A: adjective_er { madder [er], maddest [est] }
entry mad/A: <adjective>
entry mad/A (at|about): <adjective_with_pp>
entry married/A: <adjective>
entry married/A (to): <adjective_with_pp>
entry mean/A: <adjective>
entry mean/A (to): <adjective_with_pp>
entry nervous/A: <adjective>
entry nervous/A (about): <adjective_with_pp>
entry pleased/A: <adjective>, predicative_control, predicative_with_clause
entry pleased/A (with): <adjective_with_pp>
entry polite/A: <adjective>
entry polite/A (to): <adjective_with_pp>
entry popular/A: <adjective>
entry popular/A (with): <adjective_with_pp>
entry prepared/A: predicative, predicative_control
entry prepared/A (for): <adjective_with_pp>
entry proud/A: <adjective>, predicative_control, predicative_with_clause
entry proud/A (of): <adjective_with_pp>
entry ready/A: <adjective>, predicative_control, predicative_tough
entry ready/A (for): <adjective_with_pp>
entry relieved/A: predicative
entry responsible/A: <adjective>
entry responsible/A (for): <adjective_with_pp>
entry rude/A: <adjective>
entry rude/A (to): <adjective_with_pp>
forms sad/A: adjective_er { sadder [er], saddest [est] }
entry sad/A: <adjective>, predicative_control, predicative_with_clause
entry satisfied/A: <adjective>
entry satisfied/A (with): <adjective_with_pp>
entry scared/A: <adjective>
entry scared/A (of): <adjective_with_pp>
entry sensitive/A: <adjective>
entry sensitive/A (to): <adjective_with_pp>
entry sick/A: <adjective>
entry sick/A (of): <adjective_with_pp>
forms slim/A: adjective_er { slimmer [er], slimmest [est] }
entry sorry/A: <adjective>, predicative_control, predicative_with_clause
entry sorry/A (for|about): <adjective_with_pp>
entry stray/A: attributive
entry sure/A: <adjective>, predicative_control, predicative_with_clause
entry sure/A (of|about): <adjective_with_pp>
entry surprised/A: <adjective>, predicative_control, predicative_with_clause
entry surprised/A (at|by): <adjective_with_pp>
entry teenage/A: attributive
entry terrified/A: <adjective>
entry terrified/A (of): <adjective_with_pp>
entry thankful/A: <adjective>
entry thankful/A (for): <adjective_with_pp>
entry tired/A: <adjective>
entry tired/A (of): <adjective_with_pp>
entry unable/A: predicative, predicative_control
entry unaware/A: predicative
entry unsure/A: predicative
entry unwell/A: predicative
forms used/A { used [plain, participle=+] }
entry used/A: predicative
entry used/A (to): <adjective_with_pp>
entry well/A: predicative
entry willing/A: <adjective>, predicative_control
entry worried/A: <adjective>, predicative_with_clause
entry worried/A (about): <adjective_with_pp>
