// Thoughts, acts and other abstract things.

forms ability/N [thing] { ability [singular], abilities [plural] }
forms absence/N [thing] { absence [mass], absences [plural] }
forms abuse/N [thing] { abuse [mass] }
forms access/N [thing] { access [mass] }
forms accuracy/N [thing] { accuracy [mass] }
forms achievement/N [thing] { achievement [singular], achievements [plural] }
forms act/N [thing] { act [singular], acts [plural] }
forms action/N [thing] { action [mass], actions [plural] }
forms activity/N [thing] { activity [mass], activities [plural] }
forms advantage/N [thing] { advantage [singular], advantages [plural] }
forms advice/N [thing] { advice [mass] }
forms affair/N [thing] { affair [singular], affairs [plural] }
forms age/N [thing] { age [mass], ages [plural] }
forms alternative/N [thing] { alternative [singular], alternatives [plural] }
forms appeal/N [thing] { appeal [singular], appeals [plural] }
forms appearance/N [thing] { appearance [mass], appearances [plural] }
forms approach/N [thing] { approach [singular], approaches [plural] }
forms argument/N [thing] { argument [singular], arguments [plural] }
forms arrangement/N [thing] { arrangement [singular], arrangements [plural] }
forms aspect/N [thing] { aspect [singular], aspects [plural] }
forms assistance/N [thing] { assistance [mass] }
forms assumption/N [thing] { assumption [singular], assumptions [plural] }
forms attempt/N [thing] { attempt [singular], attempts [plural] }
forms attention/N [thing] { attention [mass] }
forms background/N [thing] { background [singular], backgrounds [plural] }
forms basis/N [thing] { basis [singular], bases [plural] }
forms beauty/N [thing] { beauty [mass], beauties [plural] }
forms beginning/N [thing] { beginning [singular], beginnings [plural] }
forms behavior/N [thing] { behavior [mass] }
forms behaviour/N [thing] { behaviour [mass] }
forms belief/N [thing] { belief [singular], beliefs [plural] }
forms benefit/N [thing] { benefit [singular], benefits [plural] }
forms bite/N [thing] { bite [singular], bites [plural] }
forms blame/N [thing, verbal] { blame [mass] }
forms blessing/N [thing] { blessing [singular], blessings [plural] }
forms blow/N [thing] { blow [singular], blows [plural] }
forms breakthrough/N [thing] { breakthrough [singular], breakthroughs [plural] }
forms burden/N [thing] { burden [singular], burdens [plural] }
forms burn/N [thing] { burn [singular], burns [plural] }
forms case/N [thing] { case [singular], cases [plural] }
forms catch/N [thing] { catch [singular], catches [plural] }
forms cause/N [thing] { cause [singular], causes [plural] }
forms challenge/N [thing] { challenge [singular], challenges [plural] }
forms chance/N [thing] { chance [mass], chances [plural] }
forms change/N [thing, verbal] { change [mass], changes [plural] }
forms chaos/N [thing] { chaos [mass] }
forms character/N [thing] { character [singular], characters [plural] }
forms chat/N [thing] { chat [singular], chats [plural] }
forms choice/N [thing] { choice [mass], choices [plural] }
forms claim/N [thing] { claim [singular], claims [plural] }
forms cleaning/N [thing] { cleaning [singular] }
forms coincidence/N [thing] { coincidence [singular], coincidences [plural] }
forms color/N [thing] { color [mass], colors [plural] }
forms colour/N [thing] { colour [mass], colours [plural] }
forms commitment/N [thing] { commitment [mass], commitments [plural] }
forms comparison/N [thing] { comparison [mass], comparisons [plural] }
forms complaint/N [thing] { complaint [singular], complaints [plural] }
forms compliment/N [thing] { compliment [singular], compliments [plural] }
forms compromise/N [thing] { compromise [singular], compromises [plural] }
forms concentration/N [thing] { concentration [mass] }
forms concern/N [thing] { concern [mass], concerns [plural] }
forms condition/N [thing] { condition [singular], conditions [plural] }
forms conflict/N [thing] { conflict [mass], conflicts [plural] }
forms connection/N [thing] { connection [singular], connections [plural] }
forms consent/N [thing] { consent [mass] }
forms consequence/N [thing] { consequence [singular], consequences [plural] }
forms construction/N [thing] { construction [mass], constructions [plural] }
forms contact/N [thing] { contact [mass], contacts [plural] }
forms contrast/N [thing] { contrast [singular], contrasts [plural] }
forms control/N [thing, verbal] { control [mass], controls [plural] }
forms cooking/N [thing] { cooking [singular] }
forms cooperation/N [thing] { cooperation [mass] }
forms count/N [thing] { count [singular], counts [plural] }
forms creation/N [thing] { creation [mass], creations [plural] }
forms crisis/N [thing] { crisis [singular], crises [plural] }
forms criticism/N [thing] { criticism [mass], criticisms [plural] }
forms cross/N [thing] { cross [singular], crosses [plural] }
forms cry/N [thing] { cry [singular], cries [plural] }
forms cure/N [thing] { cure [singular], cures [plural] }
forms custom/N [thing] { custom [singular], customs [plural] }
forms cut/N [thing] { cut [singular], cuts [plural] }
forms damage/N [thing] { damage [mass] }
forms dancing/N [thing] { dancing [singular] }
forms danger/N [thing] { danger [mass], dangers [plural] }
forms death/N [thing] { death [mass], deaths [plural] }
forms decision/N [thing] { decision [singular], decisions [plural] }
forms defence/N [thing] { defence [mass], defences [plural] }
forms defense/N [thing] { defense [mass], defenses [plural] }
forms demand/N [thing] { demand [mass], demands [plural] }
forms design/N [thing] { design [mass], designs [plural] }
forms detail/N [thing] { detail [mass], details [plural] }
forms development/N [thing] { development [mass], developments [plural] }
forms difference/N [thing] { difference [mass], differences [plural] }
forms difficulty/N [thing] { difficulty [mass], difficulties [plural] }
forms disagreement/N [thing] { disagreement [singular], disagreements [plural] }
forms disaster/N [thing] { disaster [singular], disasters [plural] }
forms discovery/N [thing] { discovery [singular], discoveries [plural] }
forms distinction/N [thing] { distinction [singular], distinctions [plural] }
forms dot/N [thing] { dot [singular], dots [plural] }
forms doubt/N [thing] { doubt [mass], doubts [plural] }
forms dream/N [thing] { dream [singular], dreams [plural] }
forms drive/N [thing] { drive [singular], drives [plural] }
forms duty/N [thing] { duty [mass], duties [plural] }
forms effect/N [thing] { effect [mass], effects [plural] }
forms effort/N [thing] { effort [mass], efforts [plural] }
forms emergency/N [thing] { emergency [singular], emergencies [plural] }
forms ending/N [thing] { ending [singular], endings [plural] }
forms enjoyment/N [thing] { enjoyment [singular], enjoyments [plural] }
forms equality/N [thing] { equality [mass] }
forms error/N [thing] { error [mass], errors [plural] }
forms evidence/N [thing] { evidence [mass] }
forms exception/N [thing] { exception [singular], exceptions [plural] }
forms excuse/N [thing] { excuse [singular], excuses [plural] }
forms existence/N [thing] { existence [mass] }
forms expansion/N [thing] { expansion [singular], expansions [plural] }
forms expectation/N [thing] { expectation [singular], expectations [plural] }
forms experience/N [thing] { experience [mass], experiences [plural] }
forms explanation/N [thing] { explanation [singular], explanations [plural] }
forms extension/N [thing] { extension [singular], extensions [plural] }
forms extent/N [thing] { extent [singular], extents [plural] }
forms fact/N [thing] { fact [singular], facts [plural] }
forms factor/N [thing] { factor [singular], factors [plural] }
forms failure/N [thing] { failure [mass], failures [plural] }
forms fame/N [thing] { fame [mass] }
forms fantasy/N [thing] { fantasy [mass], fantasies [plural] }
forms fate/N [thing] { fate [mass] }
forms fault/N [thing] { fault [singular], faults [plural] }
forms favor/N [thing] { favor [singular], favors [plural] }
forms favorite/N [thing] { favorite [singular], favorites [plural] }
forms favour/N [thing] { favour [singular], favours [plural] }
forms favourite/N [thing] { favourite [singular], favourites [plural] }
forms feature/N [thing] { feature [singular], features [plural] }
forms finding/N [thing] { finding [singular], findings [plural] }
forms finish/N [thing] { finish [singular], finishes [plural] }
forms fix/N [thing] { fix [singular], fixes [plural] }
forms flow/N [thing] { flow [singular], flows [plural] }
forms focus/N [thing] { focus [mass] }
forms force/N [thing] { force [mass], forces [plural] }
forms foundation/N [thing] { foundation [singular], foundations [plural] }
forms freedom/N [thing] { freedom [mass], freedoms [plural] }
forms function/N [thing] { function [mass], functions [plural] }
forms fuss/N [thing] { fuss [mass] }
forms future/N [thing] { future [singular], futures [plural] }
forms gardening/N [thing] { gardening [singular] }
forms gathering/N [thing] { gathering [singular], gatherings [plural] }
forms gender/N [thing] { gender [singular], genders [plural] }
forms generation/N [thing] { generation [singular], generations [plural] }
forms gesture/N [thing] { gesture [singular], gestures [plural] }
forms glance/N [thing] { glance [singular], glances [plural] }
forms greeting/N [thing] { greeting [singular], greetings [plural] }
forms grip/N [thing] { grip [singular], grips [plural] }
forms guess/N [thing] { guess [singular], guesses [plural] }
forms habit/N [thing] { habit [singular], habits [plural] }
forms harm/N [thing, verbal] { harm [mass] }
forms hearing/N [thing] { hearing [singular], hearings [plural] }
forms help/N [thing, verbal] { help [mass] }
forms highlight/N [thing] { highlight [singular], highlights [plural] }
forms hint/N [thing] { hint [singular], hints [plural] }
forms hold/N [thing] { hold [mass, verbal], holds [plural] }
forms hurry/N [thing] { hurry [singular], hurries [plural] }
forms idea/N [thing] { idea [singular], ideas [plural] }
forms identity/N [thing] { identity [singular], identities [plural] }
forms impact/N [thing] { impact [mass], impacts [plural] }
forms importance/N [thing] { importance [mass] }
forms improvement/N [thing] { improvement [mass], improvements [plural] }
forms independence/N [thing] { independence [mass] }
forms influence/N [thing] { influence [mass], influences [plural] }
forms instance/N [thing] { instance [singular], instances [plural] }
forms intention/N [thing] { intention [singular], intentions [plural] }
forms interaction/N [thing] { interaction [singular], interactions [plural] }
forms interest/N [thing] { interest [mass], interests [plural] }
forms invention/N [thing] { invention [singular], inventions [plural] }
forms ironing/N [thing] { ironing [singular] }
forms issue/N [thing] { issue [singular], issues [plural] }
forms item/N [thing] { item [singular], items [plural] }
forms judgment/N [thing] { judgment [mass], judgments [plural], judgement [mass], judgements [plural] }
forms justice/N [thing] { justice [mass] }
forms kind/N [thing] { kind [singular], kinds [plural] }
forms knock/N [thing] { knock [singular], knocks [plural] }
forms labor/N [thing] { labor [mass] }
forms labour/N [thing] { labour [mass] }
forms landing/N [thing] { landing [singular], landings [plural] }
forms lead/N [thing] { lead [singular], leads [plural] }
forms leadership/N [thing] { leadership [mass] }
forms liberty/N [thing] { liberty [mass], liberties [plural] }
forms lie/N [thing] { lie [singular], lies [plural] }
forms life/N [thing] { life [mass], lives [plural] }
forms load/N [thing] { load [singular], loads [plural] }
forms logic/N [thing] { logic [mass] }
forms look/N [thing] { look [singular], looks [plural] }
forms loss/N [thing] { loss [mass], losses [plural] }
forms luck/N [thing] { luck [mass] }
forms magic/N [thing] { magic [mass] }
forms manner/N [thing] { manner [singular], manners [plural] }
forms marriage/N [thing] { marriage [mass], marriages [plural] }
forms material/N [thing] { material [mass], materials [plural] }
forms matter/N [thing] { matter [singular], matters [plural] }
forms maximum/N [thing] { maximum [singular], maximums [plural] }
forms means/N [thing] { means [mass] }
forms memory/N [thing] { memory [mass], memories [plural] }
forms method/N [thing] { method [singular], methods [plural] }
forms mind/N [thing] { mind [singular], minds [plural] }
forms minimum/N [thing] { minimum [singular], minimums [plural] }
forms miracle/N [thing] { miracle [singular], miracles [plural] }
forms mistake/N [thing] { mistake [singular], mistakes [plural] }
forms misunderstanding/N [thing] { misunderstanding [singular], misunderstandings [plural] }
forms motive/N [thing] { motive [singular], motives [plural] }
forms move/N [thing] { move [singular], moves [plural] }
forms movement/N [thing] { movement [singular], movements [plural] }
forms mystery/N [thing] { mystery [mass], mysteries [plural] }
forms need/N [thing] { need [singular], needs [plural] }
forms nightmare/N [thing] { nightmare [singular], nightmares [plural] }
forms nod/N [thing] { nod [singular], nods [plural] }
forms noise/N [thing] { noise [mass], noises [plural] }
forms nonsense/N [thing] { nonsense [mass] }
forms object/N [thing] { object [singular], objects [plural] }
forms obligation/N [thing] { obligation [singular], obligations [plural] }
forms observation/N [thing] { observation [singular], observations [plural] }
forms obstacle/N [thing] { obstacle [singular], obstacles [plural] }
forms occasion/N [thing] { occasion [mass], occasions [plural] }
forms offering/N [thing] { offering [singular], offerings [plural] }
forms one/N [thing] { one [singular], ones [plural] }
forms opening/N [thing] { opening [singular], openings [plural] }
forms opinion/N [thing] { opinion [singular], opinions [plural] }
forms opportunity/N [thing] { opportunity [singular], opportunities [plural] }
forms opposite/N [thing] { opposite [singular], opposites [plural] }
forms option/N [thing] { option [singular], options [plural] }
forms origin/N [thing] { origin [singular], origins [plural] }
forms original/N [thing] { original [singular], originals [plural] }
forms other/N [thing] { other [singular], others [plural] }
forms outcome/N [thing] { outcome [singular], outcomes [plural] }
forms pace/N [thing] { pace [singular], paces [plural] }
forms participation/N [thing] { participation [singular], participations [plural] }
forms past/N [thing] { past [singular], pasts [plural] }
forms pattern/N [thing] { pattern [singular], patterns [plural] }
forms pause/N [thing] { pause [singular], pauses [plural] }
forms performance/N [thing] { performance [singular], performances [plural] }
forms permission/N [thing] { permission [mass] }
forms perspective/N [thing] { perspective [singular], perspectives [plural] }
forms phase/N [thing] { phase [singular], phases [plural] }
forms plan/N [thing] { plan [singular], plans [plural] }
forms point/N [thing] { point [singular], points [plural] }
forms popularity/N [thing] { popularity [mass] }
forms possession/N [thing] { possession [singular], possessions [plural] }
forms possibility/N [thing] { possibility [singular], possibilities [plural] }
forms potential/N [thing] { potential [mass] }
forms power/N [thing] { power [mass], powers [plural] }
forms practice/N [thing, verbal] { practice [mass], practices [plural] }
forms prediction/N [thing] { prediction [singular], predictions [plural] }
forms preference/N [thing] { preference [singular], preferences [plural] }
forms preparation/N [thing] { preparation [mass], preparations [plural] }
forms presence/N [thing] { presence [mass] }
forms pressure/N [thing] { pressure [mass], pressures [plural] }
forms principle/N [thing] { principle [singular], principles [plural] }
forms priority/N [thing] { priority [singular], priorities [plural] }
forms privacy/N [thing] { privacy [mass] }
forms problem/N [thing] { problem [singular], problems [plural] }
forms procedure/N [thing] { procedure [singular], procedures [plural] }
forms process/N [thing] { process [singular], processes [plural] }
forms progress/N [thing] { progress [mass] }
forms promise/N [thing] { promise [singular], promises [plural] }
forms proposal/N [thing] { proposal [singular], proposals [plural] }
forms protection/N [thing] { protection [mass] }
forms pull/N [thing] { pull [singular], pulls [plural] }
forms punishment/N [thing] { punishment [mass], punishments [plural] }
forms purpose/N [thing] { purpose [singular], purposes [plural] }
forms quality/N [thing] { quality [mass], qualities [plural] }
forms quarrel/N [thing] { quarrel [singular], quarrels [plural] }
forms reach/N [thing] { reach [singular], reaches [plural] }
forms reaction/N [thing] { reaction [singular], reactions [plural] }
forms reality/N [thing] { reality [mass], realities [plural] }
forms reason/N [thing] { reason [mass], reasons [plural] }
forms recommendation/N [thing] { recommendation [singular], recommendations [plural] }
forms recovery/N [thing] { recovery [singular], recoveries [plural] }
forms reduction/N [thing] { reduction [singular], reductions [plural] }
forms relation/N [thing] { relation [singular], relations [plural] }
forms relationship/N [thing] { relationship [singular], relationships [plural] }
forms religion/N [thing] { religion [mass], religions [plural] }
forms remark/N [thing] { remark [singular], remarks [plural] }
forms reply/N [thing] { reply [singular], replies [plural] }
forms reputation/N [thing] { reputation [singular], reputations [plural] }
forms request/N [thing] { request [singular], requests [plural] }
forms requirement/N [thing] { requirement [singular], requirements [plural] }
forms resolution/N [thing] { resolution [singular], resolutions [plural] }
forms resource/N [thing] { resource [singular], resources [plural] }
forms response/N [thing] { response [singular], responses [plural] }
forms responsibility/N [thing] { responsibility [mass], responsibilities [plural] }
forms result/N [thing] { result [singular], results [plural] }
forms return/N [thing] { return [singular], returns [plural] }
forms revision/N [thing] { revision [singular], revisions [plural] }
forms risk/N [thing] { risk [mass], risks [plural] }
forms role/N [thing] { role [singular], roles [plural] }
forms routine/N [thing] { routine [singular], routines [plural] }
forms rule/N [thing] { rule [singular], rules [plural] }
forms rumor/N [thing] { rumor [singular], rumors [plural], rumour [singular], rumours [plural] }
forms sacrifice/N [thing] { sacrifice [singular], sacrifices [plural] }
forms safety/N [thing] { safety [mass] }
forms sake/N [thing] { sake [singular], sakes [plural] }
forms scent/N [thing] { scent [singular], scents [plural] }
forms scream/N [thing] { scream [singular], screams [plural] }
forms search/N [thing] { search [singular], searches [plural] }
forms secret/N [thing] { secret [singular], secrets [plural] }
forms selection/N [thing] { selection [singular], selections [plural] }
forms self/N [thing] { self [singular], selves [plural] }
forms sense/N [thing] { sense [mass], senses [plural] }
forms setting/N [thing] { setting [singular], settings [plural] }
forms shake/N [thing] { shake [singular], shakes [plural] }
forms shortage/N [thing] { shortage [singular], shortages [plural] }
forms shout/N [thing] { shout [singular], shouts [plural] }
forms sigh/N [thing] { sigh [singular], sighs [plural] }
forms silence/N [thing] { silence [mass], silences [plural] }
forms singing/N [thing] { singing [singular] }
forms situation/N [thing] { situation [singular], situations [plural] }
forms skill/N [thing] { skill [singular], skills [plural] }
forms sneeze/N [thing] { sneeze [singular], sneezes [plural] }
forms solution/N [thing] { solution [singular], solutions [plural] }
forms sort/N [thing] { sort [singular], sorts [plural] }
forms spite/N [thing] { spite [mass] }
forms standard/N [thing] { standard [singular], standards [plural] }
forms stare/N [thing] { stare [singular], stares [plural] }
forms start/N [thing] { start [singular], starts [plural] }
forms status/N [thing] { status [mass] }
forms stay/N [thing] { stay [singular], stays [plural] }
forms stop/N [thing] { stop [singular], stops [plural] }
forms strategy/N [thing] { strategy [singular], strategies [plural] }
forms strength/N [thing] { strength [mass], strengths [plural] }
forms stripe/N [thing] { stripe [singular], stripes [plural] }
forms structure/N [thing] { structure [singular], structures [plural] }
forms stuff/N [thing] { stuff [mass] }
forms style/N [thing] { style [mass], styles [plural] }
forms success/N [thing] { success [mass], successes [plural] }
forms suggestion/N [thing] { suggestion [singular], suggestions [plural] }
forms support/N [thing, verbal] { support [mass] }
forms system/N [thing] { system [singular], systems [plural] }
forms talk/N [thing] { talk [singular], talks [plural] }
forms target/N [thing] { target [singular], targets [plural] }
forms task/N [thing] { task [singular], tasks [plural] }
forms thing/N [thing] { thing [singular], things [plural] }
forms thought/N [thing] { thought [singular], thoughts [plural] }
forms threat/N [thing] { threat [singular], threats [plural] }
forms touch/N [thing] { touch [mass, verbal], touches [plural] }
forms trace/N [thing] { trace [singular], traces [plural] }
forms tradition/N [thing] { tradition [mass], traditions [plural] }
forms treat/N [thing] { treat [singular], treats [plural] }
forms trend/N [thing] { trend [singular], trends [plural] }
forms trick/N [thing] { trick [singular], tricks [plural] }
forms trouble/N [thing] { trouble [mass], troubles [plural] }
forms truth/N [thing] { truth [singular], truths [plural] }
forms try/N [thing] { try [singular], tries [plural] }
forms turn/N [thing] { turn [singular], turns [plural] }
forms type/N [thing] { type [singular], types [plural] }
forms understanding/N [thing] { understanding [singular], understandings [plural] }
forms use/N [thing, verbal] { use [mass], uses [plural] }
forms value/N [thing] { value [mass], values [plural] }
forms view/N [thing] { view [mass, verbal], views [plural] }
forms violence/N [thing] { violence [mass] }
forms vision/N [thing] { vision [mass], visions [plural] }
forms wait/N [thing] { wait [singular], waits [plural] }
forms warning/N [thing] { warning [singular], warnings [plural] }
forms washing/N [thing] { washing [singular] }
forms washing-up/N [thing] { washing-up [singular] }
forms way/N [thing] { way [singular], ways [plural] }
forms welfare/N [thing] { welfare [mass] }
forms whisper/N [thing] { whisper [singular], whispers [plural] }
forms whole/N [thing] { whole [singular], wholes [plural] }
forms yawn/N [thing] { yawn [singular], yawns [plural] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry ability/N: <noun>, compound
entry ability/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry access/N: <noun>, compound
entry access/N (to): <noun_with_pp>
entry approach/N: <noun>, compound
entry approach/N (to): <noun_with_pp>
entry attempt/N: <noun>, compound
entry attempt/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry beginning/N: <noun>
entry belief/N: <noun>, compound
entry belief/N: <noun_with_clause> where { #clause.top.head.form = finite }
entry blessing/N: <noun>
entry chance/N: <noun>, compound
entry chance/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry claim/N: <noun>, compound
entry claim/N: <noun_with_clause> where { #clause.top.head.form = finite }
entry damage/N: <noun>, compound
entry damage/N (to): <noun_with_pp>
entry decision/N: <noun>, compound
entry decision/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry doubt/N: <noun>, compound
entry doubt/N: noun_with_question
entry effort/N: <noun>, compound
entry effort/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry ending/N: <noun>
entry evidence/N: <noun>, compound
entry evidence/N: <noun_with_clause> where { #clause.top.head.form = finite }
entry fact/N: <noun>, compound
entry fact/N: <noun_with_clause> where { #clause.top.head.form = finite }
entry favorite/N: <noun>
entry favourite/N: <noun>
entry finding/N: <noun>
entry future/N: <noun>
entry gathering/N: <noun>
entry greeting/N: <noun>
entry hearing/N: <noun>
entry idea/N: <noun>, compound
entry idea/N: <noun_with_clause> where { #clause.top.head.form = finite }
entry idea/N: noun_with_question
entry kind/N: <noun>
entry landing/N: <noun>
entry need/N: <noun>, compound
entry need/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry offering/N: <noun>
entry one/N: <noun>
entry opening/N: <noun>
entry opportunity/N: <noun>, compound
entry opportunity/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry opposite/N: <noun>
entry original/N: <noun>
entry other/N: <noun>
entry permission/N: <noun>, compound
entry permission/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry plan/N: <noun>, compound
entry plan/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry possibility/N: <noun>, compound
entry possibility/N: <noun_with_clause> where { #clause.top.head.form = finite }
entry potential/N: <noun>
entry reason/N: <noun>, compound
entry reason/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry reply/N: <noun>, compound
entry reply/N (to): <noun_with_pp>
entry response/N: <noun>, compound
entry response/N (to): <noun_with_pp>
entry rumor/N: <noun>, compound
entry rumor/N: <noun_with_clause> where { #clause.top.head.form = finite }
entry secret/N: <noun>
entry setting/N: <noun>
entry solution/N: <noun>, compound
entry solution/N (to): <noun_with_pp>
entry standard/N: <noun>
entry threat/N: <noun>, compound
entry threat/N (to): <noun_with_pp>
entry understanding/N: <noun>
entry warning/N: <noun>
entry way/N: <noun>, compound
entry way/N (to): <noun_with_pp>
entry way/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry whole/N: <noun>
entry cooking/N: <noun>
entry cleaning/N: <noun>
entry washing/N: <noun>
entry ironing/N: <noun>
entry gardening/N: <noun>
entry singing/N: <noun>
entry dancing/N: <noun>
entry washing-up/N: <noun>
entry cross/N: <noun>
