// Work, money, travel and sport.

forms accident/N, account/N, adventure/N, aeroplane/N, agenda/N, airplane/N, allegation/N, allowance/N, ambulance/N,
  application/N, appointment/N, arrival/N, attack/N, auction/N, award/N, ban/N, bargain/N, battle/N, bet/N,
  bicycle/N, bike/N, bill/N, blaze/N, boat/N, bombing/N, booking/N, boxing/N, brand/N, break/N, budget/N, cab/N,
  call/N, campaign/N, canoe/N, car/N, career/N, ceasefire/N, celebration/N, cent/N, certificate/N, championship/N,
  check/N, cheque/N, chore/N, coalition/N, coin/N, commute/N, conference/N, contest/N, contract/N, contribution/N,
  cost/N, coupon/N, cruise/N, deadline/N, deal/N, delay/N, demonstration/N, departure/N, deposit/N, discount/N,
  dollar/N, donation/N, draw/N, election/N, engagement/N, errand/N, escape/N, estimate/N, euro/N, event/N,
  exchange/N, expedition/N, expense/N, explosion/N, export/N, fair/N, fare/N, farewell/N, fee/N, festival/N,
  fight/N, final/N, fine/N, flight/N, fortune/N, fund/N, funeral/N, game/N, goal/N, grant/N, haircut/N,
  helicopter/N, hike/N, hit/N, honeymoon/N, import/N, incident/N, inspection/N, invasion/N, invitation/N, invoice/N,
  jet/N, job/N, journey/N, jump/N, kick/N, lawsuit/N, lease/N, licence/N, license/N, living/N, loan/N, marathon/N,
  medal/N, meeting/N, merger/N, mission/N, mortgage/N, motorbike/N, motorcycle/N, offer/N, operation/N, outbreak/N,
  parade/N, pardon/N, passport/N, pension/N, permit/N, petition/N, plane/N, poll/N, pound/N, prize/N, product/N,
  profession/N, promotion/N, protest/N, purchase/N, race/N, raise/N, receipt/N, reception/N, recession/N,
  referendum/N, refund/N, regulation/N, rehearsal/N, repair/N, rescue/N, reservation/N, resignation/N, reunion/N,
  revolution/N, reward/N, ride/N, riot/N, rocket/N, round/N, run/N, sanction/N, scandal/N, schedule/N, scooter/N,
  score/N, session/N, share/N, shave/N, shift/N, ship/N, shooting/N, shopping/N, strike/N, subscription/N, subway/N,
  swim/N, taxi/N, throw/N, ticket/N, tip/N, tour/N, tournament/N, tractor/N, train/N, tram/N, trip/N, truck/N,
  tyre/N, van/N, vehicle/N, verdict/N, visa/N, visit/N, vote/N, wage/N, wagon/N, walk/N, wedding/N, workout/N,
  wreck/N, yacht/N [thing]: noun
forms accommodation/N, agriculture/N, aid/N, approval/N, attendance/N, baggage/N, bail/N, cash/N, chess/N,
  corruption/N, cricket/N, destruction/N, employment/N, golf/N, gymnastics/N, hockey/N, housework/N, immigration/N,
  inflation/N, insurance/N, legislation/N, maintenance/N, management/N, marketing/N, money/N, output/N, overtime/N,
  paperwork/N, peace/N, politics/N, poverty/N, production/N, retirement/N, rugby/N, security/N, soccer/N, tennis/N,
  tourism/N, traffic/N, transportation/N, unemployment/N, volleyball/N, wealth/N, yoga/N [thing]: mass
forms admission/N, agreement/N, balance/N, baseball/N, basketball/N, competition/N, credit/N, crime/N, debt/N,
  fashion/N, finance/N, football/N, fraud/N, graduation/N, income/N, investigation/N, investment/N, law/N, murder/N,
  negotiation/N, order/N, payment/N, profit/N, reform/N, rent/N, revenue/N, sale/N, service/N, sport/N, stock/N,
  theft/N, trial/N, war/N, work/N [thing]: mass_s
forms advertising/N, funding/N, manufacturing/N, recycling/N, training/N [thing, participle=+]: mass
forms bonus/N, bus/N, crash/N, match/N, push/N, wash/N [thing]: noun_es
forms business/N, tax/N [thing]: mass_es
forms casualty/N, ceremony/N, economy/N, ferry/N, hobby/N, inquiry/N, lorry/N, lottery/N, party/N, penalty/N,
  penny/N, salary/N, subsidy/N, treaty/N, trophy/N [thing]: noun_y
forms currency/N, delivery/N, democracy/N, entry/N, policy/N, property/N, robbery/N, victory/N [thing]: mass_y
forms dance/N, divorce/N, trade/N [thing, verbal]: mass_s
forms fireworks/N, goods/N, savings/N [thing]: plural
forms transport/N, travel/N [thing, verbal]: mass
entry bombing/N: <noun>
forms charge/N [thing] { charge [mass, verbal], charges [plural] }
forms defeat/N [thing] { defeat [mass, verbal], defeats [plural] }
forms notice/N [thing] { notice [mass, verbal], notices [plural] }
forms pay/N [thing] { pay [mass, verbal] }
forms price/N [thing] { price [mass, verbal], prices [plural] }
entry recycling/N: <noun>
entry shooting/N: <noun>
forms transfer/N [thing] { transfer [mass, verbal], transfers [plural] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry booking/N: <noun>
entry boxing/N: <noun>
entry bus/N: <noun>, compound
entry bus/N (to): <noun_with_pp>
entry fair/N: <noun>
entry final/N: <noun>
entry fine/N: <noun>
entry flight/N: <noun>, compound
entry flight/N (to): <noun_with_pp>
entry invitation/N: <noun>, compound
entry invitation/N (to): <noun_with_pp>
entry journey/N: <noun>, compound
entry journey/N (to): <noun_with_pp>
entry meeting/N: <noun>
entry shopping/N: <noun>
entry ticket/N: <noun>, compound
entry ticket/N (to): <noun_with_pp>
entry train/N: <noun>, compound
entry train/N (to): <noun_with_pp>
entry training/N: <noun>
entry trip/N: <noun>, compound
entry trip/N (to): <noun_with_pp>
entry visit/N: <noun>, compound
entry visit/N (to): <noun_with_pp>
entry round/N: <noun>
