// Thoughts, acts and other abstract things.

forms ability/N, cry/N, discovery/N, emergency/N, hurry/N, identity/N, opportunity/N, possibility/N, priority/N,
  recovery/N, reply/N, strategy/N, try/N [thing]: noun_y
forms absence/N, action/N, age/N, appearance/N, chance/N, choice/N, color/N, colour/N, commitment/N, comparison/N,
  concern/N, conflict/N, construction/N, contact/N, creation/N, criticism/N, danger/N, death/N, defence/N,
  defense/N, demand/N, design/N, detail/N, development/N, difference/N, doubt/N, effect/N, effort/N, error/N,
  experience/N, failure/N, force/N, freedom/N, function/N, impact/N, improvement/N, influence/N, interest/N,
  marriage/N, material/N, noise/N, occasion/N, power/N, preparation/N, pressure/N, punishment/N, reason/N,
  religion/N, risk/N, sense/N, silence/N, strength/N, style/N, tradition/N, trouble/N, value/N,
  vision/N [thing]: mass_s
forms abuse/N, access/N, accuracy/N, advice/N, assistance/N, attention/N, behavior/N, behaviour/N, chaos/N,
  concentration/N, consent/N, cooperation/N, damage/N, equality/N, evidence/N, existence/N, fame/N, fate/N, focus/N,
  fuss/N, importance/N, independence/N, justice/N, labor/N, labour/N, leadership/N, logic/N, luck/N, magic/N,
  means/N, nonsense/N, permission/N, popularity/N, potential/N, presence/N, privacy/N, progress/N, protection/N,
  safety/N, spite/N, status/N, stuff/N, violence/N, welfare/N [thing]: mass
forms achievement/N, act/N, advantage/N, affair/N, alternative/N, appeal/N, argument/N, arrangement/N, aspect/N,
  assumption/N, attempt/N, background/N, beginning/N, belief/N, benefit/N, bite/N, blessing/N, blow/N,
  breakthrough/N, burden/N, burn/N, case/N, cause/N, challenge/N, character/N, chat/N, claim/N, coincidence/N,
  complaint/N, compliment/N, compromise/N, condition/N, connection/N, consequence/N, contrast/N, count/N, cure/N,
  custom/N, cut/N, decision/N, disagreement/N, disaster/N, distinction/N, dot/N, dream/N, drive/N, ending/N,
  enjoyment/N, exception/N, excuse/N, expansion/N, expectation/N, explanation/N, extension/N, extent/N, fact/N,
  factor/N, fault/N, favor/N, favorite/N, favour/N, favourite/N, feature/N, finding/N, flow/N, foundation/N,
  future/N, gathering/N, gender/N, generation/N, gesture/N, glance/N, greeting/N, grip/N, habit/N, hearing/N,
  highlight/N, hint/N, idea/N, instance/N, intention/N, interaction/N, invention/N, issue/N, item/N, kind/N,
  knock/N, landing/N, lead/N, lie/N, load/N, look/N, manner/N, matter/N, maximum/N, method/N, mind/N, minimum/N,
  miracle/N, mistake/N, misunderstanding/N, motive/N, move/N, movement/N, need/N, nightmare/N, nod/N, object/N,
  obligation/N, observation/N, obstacle/N, offering/N, one/N, opening/N, opinion/N, opposite/N, option/N, origin/N,
  original/N, other/N, outcome/N, pace/N, participation/N, past/N, pattern/N, pause/N, performance/N, perspective/N,
  phase/N, plan/N, point/N, possession/N, prediction/N, preference/N, principle/N, problem/N, procedure/N,
  promise/N, proposal/N, pull/N, purpose/N, quarrel/N, reaction/N, recommendation/N, reduction/N, relation/N,
  relationship/N, remark/N, reputation/N, request/N, requirement/N, resolution/N, resource/N, response/N, result/N,
  return/N, revision/N, role/N, routine/N, rule/N, sacrifice/N, sake/N, scent/N, scream/N, secret/N, selection/N,
  setting/N, shake/N, shortage/N, shout/N, sigh/N, situation/N, skill/N, sneeze/N, solution/N, sort/N, standard/N,
  stare/N, start/N, stay/N, stop/N, stripe/N, structure/N, suggestion/N, system/N, talk/N, target/N, task/N,
  thing/N, thought/N, threat/N, trace/N, treat/N, trend/N, trick/N, truth/N, turn/N, type/N, understanding/N,
  wait/N, warning/N, way/N, whisper/N, whole/N, yawn/N [thing]: noun
forms activity/N, beauty/N, difficulty/N, duty/N, fantasy/N, liberty/N, memory/N, mystery/N, quality/N, reality/N,
  responsibility/N [thing]: mass_y
forms approach/N, catch/N, cross/N, finish/N, fix/N, guess/N, process/N, reach/N, search/N [thing]: noun_es
forms blame/N, harm/N, help/N, support/N [thing, verbal]: mass
forms change/N, control/N, practice/N, use/N [thing, verbal]: mass_s
forms loss/N, success/N [thing]: mass_es
forms basis/N [thing]: noun { bases [plural] }
forms cleaning/N [thing] { cleaning [singular] }
forms cooking/N [thing] { cooking [singular] }
forms crisis/N [thing]: noun { crises [plural] }
forms dancing/N [thing] { dancing [singular] }
forms gardening/N [thing] { gardening [singular] }
forms hold/N [thing] { hold [mass, verbal], holds [plural] }
forms ironing/N [thing] { ironing [singular] }
forms judgment/N [thing] { judgment [mass], judgments [plural], judgement [mass], judgements [plural] }
forms life/N [thing]: mass_s { lives [plural] }
forms rumor/N [thing] { rumor [singular], rumors [plural], rumour [singular], rumours [plural] }
forms self/N [thing]: noun { selves [plural] }
forms singing/N [thing] { singing [singular] }
forms touch/N [thing] { touch [mass, verbal], touches [plural] }
forms view/N [thing] { view [mass, verbal], views [plural] }
forms washing/N [thing] { washing [singular] }
forms washing-up/N [thing] { washing-up [singular] }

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
