// Adjectives for people: their looks, characters and feelings.

forms able/A { able [plain] }
entry able/A: <adjective>, predicative_control
forms absent-minded/A { absent-minded [plain] }
forms active/A { active [plain] }
forms adorable/A { adorable [plain] }
forms adventurous/A { adventurous [plain] }
forms afraid/A { afraid [plain] }
entry afraid/A: predicative, predicative_control, predicative_with_clause
entry afraid/A (of): <adjective_with_pp>
forms aggressive/A { aggressive [plain] }
forms alert/A { alert [plain] }
forms alike/A { alike [plain] }
entry alike/A: predicative
forms alive/A { alive [plain] }
entry alive/A: predicative
forms allergic/A { allergic [plain] }
entry allergic/A: <adjective>
entry allergic/A (to): <adjective_with_pp>
forms alone/A { alone [plain] }
entry alone/A: predicative
forms amazed/A { amazed [plain] }
forms ambitious/A { ambitious [plain] }
forms amused/A { amused [plain] }
forms angry/A { angry [plain], angrier [er], angriest [est] }
entry angry/A: <adjective>, predicative_with_clause
entry angry/A (with|at|about): <adjective_with_pp>
forms annoyed/A { annoyed [plain] }
forms anxious/A { anxious [plain] }
entry anxious/A: <adjective>, predicative_control
entry anxious/A (please): predicative_with_verb
forms arrogant/A { arrogant [plain] }
forms ashamed/A { ashamed [plain] }
entry ashamed/A: predicative
entry ashamed/A (of): <adjective_with_pp>
forms asleep/A { asleep [plain] }
entry asleep/A: predicative
forms astonished/A { astonished [plain] }
forms athletic/A { athletic [plain] }
forms attentive/A { attentive [plain] }
forms attractive/A { attractive [plain] }
forms awake/A { awake [plain] }
entry awake/A: predicative
forms aware/A { aware [plain] }
entry aware/A: predicative, predicative_with_clause
entry aware/A (of): <adjective_with_pp>
forms bald/A { bald [plain] }
forms beautiful/A { beautiful [plain] }
forms beloved/A { beloved [ungraded] }
entry beloved/A: attributive
forms blind/A { blind [plain] }
forms blond/A { blond [plain] }
forms bold/A { bold [plain], bolder [er], boldest [est] }
forms bored/A { bored [plain] }
entry bored/A: <adjective>
entry bored/A (with|of): <adjective_with_pp>
forms brave/A { brave [plain], braver [er], bravest [est] }
forms brilliant/A { brilliant [plain] }
forms broke/A { broke [plain] }
entry broke/A: predicative
forms busy/A { busy [plain], busier [er], busiest [est] }
entry busy/A: <adjective>, predicative_with_gerund
entry busy/A (with): <adjective_with_pp>
forms calm/A { calm [plain], calmer [er], calmest [est] }
forms capable/A { capable [plain] }
entry capable/A: predicative
entry capable/A (of): <adjective_with_pp>
forms careful/A { careful [plain] }
entry careful/A: <adjective>, predicative_control
entry careful/A (with): <adjective_with_pp>
forms careless/A { careless [plain] }
forms caring/A { caring [plain] }
forms cautious/A { cautious [plain] }
forms certain/A { certain [plain] }
entry certain/A: <adjective>, predicative_control, predicative_with_clause
entry certain/A (of|about): <adjective_with_pp>
forms charming/A { charming [plain] }
forms cheerful/A { cheerful [plain] }
forms clever/A { clever [plain], cleverer [er], cleverest [est] }
forms clumsy/A { clumsy [plain], clumsier [er], clumsiest [est] }
forms comfortable/A { comfortable [plain] }
entry comfortable/A: <adjective>, predicative_tough
forms competent/A { competent [plain] }
forms concerned/A { concerned [plain] }
entry concerned/A: <adjective>
entry concerned/A (about): <adjective_with_pp>
forms confident/A { confident [plain] }
entry confident/A: <adjective>, predicative_with_clause
forms confused/A { confused [plain] }
forms conscious/A { conscious [plain] }
entry conscious/A: <adjective>
entry conscious/A (of): <adjective_with_pp>
forms content/A { content [plain] }
entry content/A: predicative
forms convinced/A { convinced [plain] }
entry convinced/A: predicative
forms courageous/A { courageous [plain] }
forms crazy/A { crazy [plain], crazier [er], craziest [est] }
forms creative/A { creative [plain] }
forms cross/A { cross [plain] }
forms cruel/A { cruel [plain] }
entry cruel/A: <adjective>
entry cruel/A (to): <adjective_with_pp>
forms cunning/A { cunning [plain] }
forms curious/A { curious [plain] }
entry curious/A: <adjective>
entry curious/A (about): <adjective_with_pp>
forms cute/A { cute [plain], cuter [er], cutest [est] }
forms dead/A { dead [plain] }
forms deaf/A { deaf [plain] }
forms dear/A { dear [plain] }
forms delighted/A { delighted [plain] }
entry delighted/A: <adjective>, predicative_control
forms depressed/A { depressed [plain] }
forms desperate/A { desperate [plain] }
forms determined/A { determined [plain] }
entry determined/A: <adjective>, predicative_control
forms devoted/A { devoted [plain] }
forms disabled/A { disabled [plain] }
forms disappointed/A { disappointed [plain] }
entry disappointed/A: <adjective>, predicative_with_clause
forms dishonest/A { dishonest [plain] }
forms divorced/A { divorced [plain] }
forms dizzy/A { dizzy [plain] }
forms done/A { done [plain, participle=+] }
entry done/A: predicative
forms dressed/A { dressed [plain, participle=+] }
entry dressed/A: predicative
forms drunk/A { drunk [plain] }
forms dumb/A { dumb [plain] }
forms eager/A { eager [plain] }
entry eager/A: <adjective>, predicative_control
entry eager/A (please): predicative_with_verb
forms educated/A { educated [plain] }
forms elderly/A { elderly [plain] }
forms embarrassed/A { embarrassed [plain] }
forms emotional/A { emotional [plain] }
forms energetic/A { energetic [plain] }
forms engaged/A { engaged [plain] }
forms enthusiastic/A { enthusiastic [plain] }
forms envious/A { envious [plain] }
forms evil/A { evil [plain] }
forms excited/A { excited [plain] }
entry excited/A: <adjective>, predicative_control
entry excited/A (about): <adjective_with_pp>
forms exhausted/A { exhausted [plain] }
forms experienced/A { experienced [plain] }
forms faithful/A { faithful [plain] }
forms famous/A { famous [plain] }
entry famous/A: <adjective>
entry famous/A (for): <adjective_with_pp>
forms fat/A { fat [plain], fatter [er], fattest [est] }
forms fearful/A { fearful [plain] }
forms fearless/A { fearless [plain] }
forms female/A { female [plain] }
forms fine/A { fine [plain], finer [er], finest [est] }
forms finished/A { finished [plain, participle=+] }
entry finished/A: predicative
forms fit/A { fit [plain], fitter [er], fittest [est] }
forms fluent/A { fluent [plain] }
entry fluent/A: <adjective>
entry fluent/A (in): <adjective_with_pp>
forms fond/A { fond [plain] }
entry fond/A: predicative
entry fond/A (of): <adjective_with_pp>
forms foolish/A { foolish [plain] }
forms fortunate/A { fortunate [plain] }
forms friendly/A { friendly [plain], friendlier [er], friendliest [est] }
entry friendly/A: <adjective>
entry friendly/A (to|with): <adjective_with_pp>
forms frightened/A { frightened [plain] }
entry frightened/A: <adjective>
entry frightened/A (of): <adjective_with_pp>
forms frustrated/A { frustrated [plain] }
forms funny/A { funny [plain], funnier [er], funniest [est] }
forms furious/A { furious [plain] }
forms generous/A { generous [plain] }
forms gentle/A { gentle [plain], gentler [er], gentlest [est] }
forms gifted/A { gifted [plain] }
forms glad/A { glad [plain] }
entry glad/A: predicative, predicative_control, predicative_with_clause
forms gone/A { gone [plain] }
entry gone/A: predicative
forms good-looking/A { good-looking [plain] }
forms gorgeous/A { gorgeous [plain] }
forms graceful/A { graceful [plain] }
forms grateful/A { grateful [plain] }
entry grateful/A: <adjective>
entry grateful/A (for|to): <adjective_with_pp>
forms greedy/A { greedy [plain], greedier [er], greediest [est] }
forms grumpy/A { grumpy [plain] }
forms guilty/A { guilty [plain] }
entry guilty/A: <adjective>
entry guilty/A (of): <adjective_with_pp>
forms handsome/A { handsome [plain] }
forms happy/A { happy [plain], happier [er], happiest [est] }
entry happy/A: <adjective>, predicative_control, predicative_with_clause
entry happy/A (with|about): <adjective_with_pp>
forms hardworking/A { hardworking [plain] }
forms healthy/A { healthy [plain], healthier [er], healthiest [est] }
forms helpful/A { helpful [plain] }
forms helpless/A { helpless [plain] }
forms homeless/A { homeless [plain] }
forms homesick/A { homesick [plain] }
forms honest/A { honest [plain] }
forms hopeful/A { hopeful [plain] }
forms hostile/A { hostile [plain] }
forms humble/A { humble [plain], humbler [er], humblest [est] }
forms hungry/A { hungry [plain], hungrier [er], hungriest [est] }
forms hurt/A { hurt [plain, participle=+] }
entry hurt/A: predicative
forms ignorant/A { ignorant [plain] }
forms ill/A { ill [plain] }
forms immature/A { immature [plain] }
forms impatient/A { impatient [plain] }
forms impressed/A { impressed [plain] }
entry impressed/A: <adjective>
entry impressed/A (with|by): <adjective_with_pp>
forms indifferent/A { indifferent [plain] }
forms injured/A { injured [plain, participle=+] }
forms innocent/A { innocent [plain] }
forms intelligent/A { intelligent [plain] }
forms interested/A { interested [plain] }
entry interested/A: <adjective>
entry interested/A (in): <adjective_with_pp>
forms involved/A { involved [plain] }
entry involved/A: predicative
entry involved/A (in): <adjective_with_pp>
forms jealous/A { jealous [plain] }
entry jealous/A: <adjective>
entry jealous/A (of): <adjective_with_pp>
forms jolly/A { jolly [plain], jollier [er], jolliest [est] }
forms keen/A { keen [plain], keener [er], keenest [est] }
entry keen/A: <adjective>, predicative_control
entry keen/A (on): <adjective_with_pp>
forms kind/A { kind [plain], kinder [er], kindest [est] }
entry kind/A: <adjective>
entry kind/A (to|of): <adjective_with_pp>
forms knowledgeable/A { knowledgeable [plain] }
forms lazy/A { lazy [plain], lazier [er], laziest [est] }
forms lonely/A { lonely [plain], lonelier [er], loneliest [est] }
forms lost/A { lost [plain, participle=+] }
entry lost/A: predicative
forms loving/A { loving [plain] }
forms loyal/A { loyal [plain] }
entry loyal/A: <adjective>
entry loyal/A (to): <adjective_with_pp>
forms lucky/A { lucky [plain], luckier [er], luckiest [est] }
entry lucky/A: <adjective>, predicative_control, predicative_with_clause
forms mad/A { mad [plain], madder [er], maddest [est] }
entry mad/A: <adjective>
entry mad/A (at|about): <adjective_with_pp>
forms male/A { male [plain] }
forms married/A { married [plain] }
entry married/A: <adjective>
entry married/A (to): <adjective_with_pp>
forms mature/A { mature [plain] }
forms mean/A { mean [plain], meaner [er], meanest [est] }
entry mean/A: <adjective>
entry mean/A (to): <adjective_with_pp>
forms merry/A { merry [plain], merrier [er], merriest [est] }
forms middle-aged/A { middle-aged [plain] }
forms miserable/A { miserable [plain] }
forms modest/A { modest [plain] }
forms naked/A { naked [plain] }
forms naughty/A { naughty [plain], naughtier [er], naughtiest [est] }
forms nervous/A { nervous [plain] }
entry nervous/A: <adjective>
entry nervous/A (about): <adjective_with_pp>
forms obedient/A { obedient [plain] }
forms OK/A { OK [plain] }
forms ok/A { ok [plain] }
forms okay/A { okay [plain] }
forms optimistic/A { optimistic [plain] }
forms outgoing/A { outgoing [plain] }
forms overweight/A { overweight [plain] }
forms passionate/A { passionate [plain] }
forms patient/A { patient [plain] }
forms pessimistic/A { pessimistic [plain] }
forms playful/A { playful [plain] }
forms pleased/A { pleased [plain] }
entry pleased/A: <adjective>, predicative_control, predicative_with_clause
entry pleased/A (with): <adjective_with_pp>
forms polite/A { polite [plain] }
entry polite/A: <adjective>
entry polite/A (to): <adjective_with_pp>
forms poor/A { poor [plain], poorer [er], poorest [est] }
forms popular/A { popular [plain] }
entry popular/A: <adjective>
entry popular/A (with): <adjective_with_pp>
forms pregnant/A { pregnant [plain] }
forms prepared/A { prepared [plain] }
entry prepared/A: predicative, predicative_control
entry prepared/A (for): <adjective_with_pp>
forms pretty/A { pretty [plain], prettier [er], prettiest [est] }
forms proud/A { proud [plain], prouder [er], proudest [est] }
entry proud/A: <adjective>, predicative_control, predicative_with_clause
entry proud/A (of): <adjective_with_pp>
forms punctual/A { punctual [plain] }
forms puzzled/A { puzzled [plain] }
forms qualified/A { qualified [plain] }
forms ready/A { ready [plain] }
entry ready/A: <adjective>, predicative_control, predicative_tough
entry ready/A (for): <adjective_with_pp>
forms reckless/A { reckless [plain] }
forms relaxed/A { relaxed [plain] }
forms reliable/A { reliable [plain] }
forms relieved/A { relieved [plain] }
entry relieved/A: predicative
forms reluctant/A { reluctant [plain] }
forms responsible/A { responsible [plain] }
entry responsible/A: <adjective>
entry responsible/A (for): <adjective_with_pp>
forms restless/A { restless [plain] }
forms retired/A { retired [plain] }
forms rich/A { rich [plain], richer [er], richest [est] }
forms rude/A { rude [plain], ruder [er], rudest [est] }
entry rude/A: <adjective>
entry rude/A (to): <adjective_with_pp>
forms sad/A { sad [plain], sadder [er], saddest [est] }
entry sad/A: <adjective>, predicative_control, predicative_with_clause
forms satisfied/A { satisfied [plain] }
entry satisfied/A: <adjective>
entry satisfied/A (with): <adjective_with_pp>
forms scared/A { scared [plain] }
entry scared/A: <adjective>
entry scared/A (of): <adjective_with_pp>
forms selfish/A { selfish [plain] }
forms senior/A { senior [plain] }
forms sensible/A { sensible [plain] }
forms sensitive/A { sensitive [plain] }
entry sensitive/A: <adjective>
entry sensitive/A (to): <adjective_with_pp>
forms serious/A { serious [plain] }
forms shaky/A { shaky [plain] }
forms shocked/A { shocked [plain] }
forms shy/A { shy [plain], shyer [er], shyest [est] }
forms sick/A { sick [plain], sicker [er], sickest [est] }
entry sick/A: <adjective>
entry sick/A (of): <adjective_with_pp>
forms silly/A { silly [plain], sillier [er], silliest [est] }
forms sincere/A { sincere [plain] }
forms single/A { single [plain] }
forms skilled/A { skilled [plain] }
forms skinny/A { skinny [plain], skinnier [er], skinniest [est] }
forms sleepy/A { sleepy [plain], sleepier [er], sleepiest [est] }
forms slim/A { slim [plain], slimmer [er], slimmest [est] }
forms sly/A { sly [plain], slyer [er], slyest [est] }
forms smart/A { smart [plain], smarter [er], smartest [est] }
forms sore/A { sore [plain] }
forms sorry/A { sorry [plain] }
entry sorry/A: <adjective>, predicative_control, predicative_with_clause
entry sorry/A (for|about): <adjective_with_pp>
forms speechless/A { speechless [plain] }
forms starving/A { starving [plain] }
forms stray/A { stray [ungraded] }
entry stray/A: attributive
forms stressed/A { stressed [plain] }
forms strict/A { strict [plain], stricter [er], strictest [est] }
forms strong/A { strong [plain], stronger [er], strongest [est] }
forms stubborn/A { stubborn [plain] }
forms stupid/A { stupid [plain] }
forms successful/A { successful [plain] }
forms sure/A { sure [plain] }
entry sure/A: <adjective>, predicative_control, predicative_with_clause
entry sure/A (of|about): <adjective_with_pp>
forms surprised/A { surprised [plain] }
entry surprised/A: <adjective>, predicative_control, predicative_with_clause
entry surprised/A (at|by): <adjective_with_pp>
forms sympathetic/A { sympathetic [plain] }
forms talented/A { talented [plain] }
forms talkative/A { talkative [plain] }
forms tall/A { tall [plain], taller [er], tallest [est] }
forms teenage/A { teenage [ungraded] }
entry teenage/A: attributive
forms tense/A { tense [plain] }
forms terrified/A { terrified [plain] }
entry terrified/A: <adjective>
entry terrified/A (of): <adjective_with_pp>
forms thankful/A { thankful [plain] }
entry thankful/A: <adjective>
entry thankful/A (for): <adjective_with_pp>
forms thirsty/A { thirsty [plain], thirstier [er], thirstiest [est] }
forms thoughtful/A { thoughtful [plain] }
forms thoughtless/A { thoughtless [plain] }
forms thrilled/A { thrilled [plain] }
forms timid/A { timid [plain] }
forms tired/A { tired [plain] }
entry tired/A: <adjective>
entry tired/A (of): <adjective_with_pp>
forms trustworthy/A { trustworthy [plain] }
forms ugly/A { ugly [plain], uglier [er], ugliest [est] }
forms unable/A { unable [plain] }
entry unable/A: predicative, predicative_control
forms unaware/A { unaware [plain] }
entry unaware/A: predicative
forms unconscious/A { unconscious [plain] }
forms unemployed/A { unemployed [plain] }
forms unfriendly/A { unfriendly [plain] }
forms ungrateful/A { ungrateful [plain] }
forms unhappy/A { unhappy [plain] }
forms unkind/A { unkind [plain] }
forms unlucky/A { unlucky [plain] }
forms unsure/A { unsure [plain] }
entry unsure/A: predicative
forms unwell/A { unwell [plain] }
entry unwell/A: predicative
forms unwilling/A { unwilling [plain] }
forms upset/A { upset [plain] }
forms used/A { used [plain, participle=+] }
entry used/A: predicative
entry used/A (to): <adjective_with_pp>
forms vain/A { vain [plain] }
forms vegetarian/A { vegetarian [plain] }
forms violent/A { violent [plain] }
forms weak/A { weak [plain], weaker [er], weakest [est] }
forms wealthy/A { wealthy [plain], wealthier [er], wealthiest [est] }
forms weary/A { weary [plain] }
forms well-known/A { well-known [plain] }
forms well/A { well [plain] }
entry well/A: predicative
forms wicked/A { wicked [plain] }
forms willing/A { willing [plain] }
entry willing/A: <adjective>, predicative_control
forms wise/A { wise [plain], wiser [er], wisest [est] }
forms witty/A { witty [plain] }
forms worried/A { worried [plain] }
entry worried/A: <adjective>, predicative_with_clause
entry worried/A (about): <adjective_with_pp>
forms young/A { young [plain], younger [er], youngest [est] }
