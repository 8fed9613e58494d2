// Work, money, travel and sport.

forms accident/N [thing] { accident [singular], accidents [plural] }
forms accommodation/N [thing] { accommodation [mass] }
forms account/N [thing] { account [singular], accounts [plural] }
forms admission/N [thing] { admission [mass], admissions [plural] }
forms adventure/N [thing] { adventure [singular], adventures [plural] }
forms advertising/N [thing, participle=+] { advertising [mass] }
forms aeroplane/N [thing] { aeroplane [singular], aeroplanes [plural] }
forms agenda/N [thing] { agenda [singular], agendas [plural] }
forms agreement/N [thing] { agreement [mass], agreements [plural] }
forms agriculture/N [thing] { agriculture [mass] }
forms aid/N [thing] { aid [mass] }
forms airplane/N [thing] { airplane [singular], airplanes [plural] }
forms allegation/N [thing] { allegation [singular], allegations [plural] }
forms allowance/N [thing] { allowance [singular], allowances [plural] }
forms ambulance/N [thing] { ambulance [singular], ambulances [plural] }
forms application/N [thing] { application [singular], applications [plural] }
forms appointment/N [thing] { appointment [singular], appointments [plural] }
forms approval/N [thing] { approval [mass] }
forms arrival/N [thing] { arrival [singular], arrivals [plural] }
forms attack/N [thing] { attack [singular], attacks [plural] }
forms attendance/N [thing] { attendance [mass] }
forms auction/N [thing] { auction [singular], auctions [plural] }
forms award/N [thing] { award [singular], awards [plural] }
forms baggage/N [thing] { baggage [mass] }
forms bail/N [thing] { bail [mass] }
forms balance/N [thing] { balance [mass], balances [plural] }
forms ban/N [thing] { ban [singular], bans [plural] }
forms bargain/N [thing] { bargain [singular], bargains [plural] }
forms baseball/N [thing] { baseball [mass], baseballs [plural] }
forms basketball/N [thing] { basketball [mass], basketballs [plural] }
forms battle/N [thing] { battle [singular], battles [plural] }
forms bet/N [thing] { bet [singular], bets [plural] }
forms bicycle/N [thing] { bicycle [singular], bicycles [plural] }
forms bike/N [thing] { bike [singular], bikes [plural] }
forms bill/N [thing] { bill [singular], bills [plural] }
forms blaze/N [thing] { blaze [singular], blazes [plural] }
forms boat/N [thing] { boat [singular], boats [plural] }
forms bombing/N [thing] { bombing [singular], bombings [plural] }
entry bombing/N: <noun>
forms bonus/N [thing] { bonus [singular], bonuses [plural] }
forms booking/N [thing] { booking [singular], bookings [plural] }
forms boxing/N [thing] { boxing [singular], boxings [plural] }
forms brand/N [thing] { brand [singular], brands [plural] }
forms break/N [thing] { break [singular], breaks [plural] }
forms budget/N [thing] { budget [singular], budgets [plural] }
forms bus/N [thing] { bus [singular], buses [plural] }
forms business/N [thing] { business [mass], businesses [plural] }
forms cab/N [thing] { cab [singular], cabs [plural] }
forms call/N [thing] { call [singular], calls [plural] }
forms campaign/N [thing] { campaign [singular], campaigns [plural] }
forms canoe/N [thing] { canoe [singular], canoes [plural] }
forms car/N [thing] { car [singular], cars [plural] }
forms career/N [thing] { career [singular], careers [plural] }
forms cash/N [thing] { cash [mass] }
forms casualty/N [thing] { casualty [singular], casualties [plural] }
forms ceasefire/N [thing] { ceasefire [singular], ceasefires [plural] }
forms celebration/N [thing] { celebration [singular], celebrations [plural] }
forms cent/N [thing] { cent [singular], cents [plural] }
forms ceremony/N [thing] { ceremony [singular], ceremonies [plural] }
forms certificate/N [thing] { certificate [singular], certificates [plural] }
forms championship/N [thing] { championship [singular], championships [plural] }
forms charge/N [thing] { charge [mass, verbal], charges [plural] }
forms check/N [thing] { check [singular], checks [plural] }
forms cheque/N [thing] { cheque [singular], cheques [plural] }
forms chess/N [thing] { chess [mass] }
forms chore/N [thing] { chore [singular], chores [plural] }
forms coalition/N [thing] { coalition [singular], coalitions [plural] }
forms coin/N [thing] { coin [singular], coins [plural] }
forms commute/N [thing] { commute [singular], commutes [plural] }
forms competition/N [thing] { competition [mass], competitions [plural] }
forms conference/N [thing] { conference [singular], conferences [plural] }
forms contest/N [thing] { contest [singular], contests [plural] }
forms contract/N [thing] { contract [singular], contracts [plural] }
forms contribution/N [thing] { contribution [singular], contributions [plural] }
forms corruption/N [thing] { corruption [mass] }
forms cost/N [thing] { cost [singular], costs [plural] }
forms coupon/N [thing] { coupon [singular], coupons [plural] }
forms crash/N [thing] { crash [singular], crashes [plural] }
forms credit/N [thing] { credit [mass], credits [plural] }
forms cricket/N [thing] { cricket [mass] }
forms crime/N [thing] { crime [mass], crimes [plural] }
forms cruise/N [thing] { cruise [singular], cruises [plural] }
forms currency/N [thing] { currency [mass], currencies [plural] }
forms dance/N [thing, verbal] { dance [mass], dances [plural] }
forms deadline/N [thing] { deadline [singular], deadlines [plural] }
forms deal/N [thing] { deal [singular], deals [plural] }
forms debt/N [thing] { debt [mass], debts [plural] }
forms defeat/N [thing] { defeat [mass, verbal], defeats [plural] }
forms delay/N [thing] { delay [singular], delays [plural] }
forms delivery/N [thing] { delivery [mass], deliveries [plural] }
forms democracy/N [thing] { democracy [mass], democracies [plural] }
forms demonstration/N [thing] { demonstration [singular], demonstrations [plural] }
forms departure/N [thing] { departure [singular], departures [plural] }
forms deposit/N [thing] { deposit [singular], deposits [plural] }
forms destruction/N [thing] { destruction [mass] }
forms discount/N [thing] { discount [singular], discounts [plural] }
forms divorce/N [thing, verbal] { divorce [mass], divorces [plural] }
forms dollar/N [thing] { dollar [singular], dollars [plural] }
forms donation/N [thing] { donation [singular], donations [plural] }
forms draw/N [thing] { draw [singular], draws [plural] }
forms economy/N [thing] { economy [singular], economies [plural] }
forms election/N [thing] { election [singular], elections [plural] }
forms employment/N [thing] { employment [mass] }
forms engagement/N [thing] { engagement [singular], engagements [plural] }
forms entry/N [thing] { entry [mass], entries [plural] }
forms errand/N [thing] { errand [singular], errands [plural] }
forms escape/N [thing] { escape [singular], escapes [plural] }
forms estimate/N [thing] { estimate [singular], estimates [plural] }
forms euro/N [thing] { euro [singular], euros [plural] }
forms event/N [thing] { event [singular], events [plural] }
forms exchange/N [thing] { exchange [singular], exchanges [plural] }
forms expedition/N [thing] { expedition [singular], expeditions [plural] }
forms expense/N [thing] { expense [singular], expenses [plural] }
forms explosion/N [thing] { explosion [singular], explosions [plural] }
forms export/N [thing] { export [singular], exports [plural] }
forms fair/N [thing] { fair [singular], fairs [plural] }
forms fare/N [thing] { fare [singular], fares [plural] }
forms farewell/N [thing] { farewell [singular], farewells [plural] }
forms fashion/N [thing] { fashion [mass], fashions [plural] }
forms fee/N [thing] { fee [singular], fees [plural] }
forms ferry/N [thing] { ferry [singular], ferries [plural] }
forms festival/N [thing] { festival [singular], festivals [plural] }
forms fight/N [thing] { fight [singular], fights [plural] }
forms final/N [thing] { final [singular], finals [plural] }
forms finance/N [thing] { finance [mass], finances [plural] }
forms fine/N [thing] { fine [singular], fines [plural] }
forms fireworks/N [thing] { fireworks [plural] }
forms flight/N [thing] { flight [singular], flights [plural] }
forms football/N [thing] { football [mass], footballs [plural] }
forms fortune/N [thing] { fortune [singular], fortunes [plural] }
forms fraud/N [thing] { fraud [mass], frauds [plural] }
forms fund/N [thing] { fund [singular], funds [plural] }
forms funding/N [thing, participle=+] { funding [mass] }
forms funeral/N [thing] { funeral [singular], funerals [plural] }
forms game/N [thing] { game [singular], games [plural] }
forms goal/N [thing] { goal [singular], goals [plural] }
forms golf/N [thing] { golf [mass] }
forms goods/N [thing] { goods [plural] }
forms graduation/N [thing] { graduation [mass], graduations [plural] }
forms grant/N [thing] { grant [singular], grants [plural] }
forms gymnastics/N [thing] { gymnastics [mass] }
forms haircut/N [thing] { haircut [singular], haircuts [plural] }
forms helicopter/N [thing] { helicopter [singular], helicopters [plural] }
forms hike/N [thing] { hike [singular], hikes [plural] }
forms hit/N [thing] { hit [singular], hits [plural] }
forms hobby/N [thing] { hobby [singular], hobbies [plural] }
forms hockey/N [thing] { hockey [mass] }
forms honeymoon/N [thing] { honeymoon [singular], honeymoons [plural] }
forms housework/N [thing] { housework [mass] }
forms immigration/N [thing] { immigration [mass] }
forms import/N [thing] { import [singular], imports [plural] }
forms incident/N [thing] { incident [singular], incidents [plural] }
forms income/N [thing] { income [mass], incomes [plural] }
forms inflation/N [thing] { inflation [mass] }
forms inquiry/N [thing] { inquiry [singular], inquiries [plural] }
forms inspection/N [thing] { inspection [singular], inspections [plural] }
forms insurance/N [thing] { insurance [mass] }
forms invasion/N [thing] { invasion [singular], invasions [plural] }
forms investigation/N [thing] { investigation [mass], investigations [plural] }
forms investment/N [thing] { investment [mass], investments [plural] }
forms invitation/N [thing] { invitation [singular], invitations [plural] }
forms invoice/N [thing] { invoice [singular], invoices [plural] }
forms jet/N [thing] { jet [singular], jets [plural] }
forms job/N [thing] { job [singular], jobs [plural] }
forms journey/N [thing] { journey [singular], journeys [plural] }
forms jump/N [thing] { jump [singular], jumps [plural] }
forms kick/N [thing] { kick [singular], kicks [plural] }
forms law/N [thing] { law [mass], laws [plural] }
forms lawsuit/N [thing] { lawsuit [singular], lawsuits [plural] }
forms lease/N [thing] { lease [singular], leases [plural] }
forms legislation/N [thing] { legislation [mass] }
forms licence/N [thing] { licence [singular], licences [plural] }
forms license/N [thing] { license [singular], licenses [plural] }
forms living/N [thing] { living [singular], livings [plural] }
forms loan/N [thing] { loan [singular], loans [plural] }
forms lorry/N [thing] { lorry [singular], lorries [plural] }
forms lottery/N [thing] { lottery [singular], lotteries [plural] }
forms maintenance/N [thing] { maintenance [mass] }
forms management/N [thing] { management [mass] }
forms manufacturing/N [thing, participle=+] { manufacturing [mass] }
forms marathon/N [thing] { marathon [singular], marathons [plural] }
forms marketing/N [thing] { marketing [mass] }
forms match/N [thing] { match [singular], matches [plural] }
forms medal/N [thing] { medal [singular], medals [plural] }
forms meeting/N [thing] { meeting [singular], meetings [plural] }
forms merger/N [thing] { merger [singular], mergers [plural] }
forms mission/N [thing] { mission [singular], missions [plural] }
forms money/N [thing] { money [mass] }
forms mortgage/N [thing] { mortgage [singular], mortgages [plural] }
forms motorbike/N [thing] { motorbike [singular], motorbikes [plural] }
forms motorcycle/N [thing] { motorcycle [singular], motorcycles [plural] }
forms murder/N [thing] { murder [mass], murders [plural] }
forms negotiation/N [thing] { negotiation [mass], negotiations [plural] }
forms notice/N [thing] { notice [mass, verbal], notices [plural] }
forms offer/N [thing] { offer [singular], offers [plural] }
forms operation/N [thing] { operation [singular], operations [plural] }
forms order/N [thing] { order [mass], orders [plural] }
forms outbreak/N [thing] { outbreak [singular], outbreaks [plural] }
forms output/N [thing] { output [mass] }
forms overtime/N [thing] { overtime [mass] }
forms paperwork/N [thing] { paperwork [mass] }
forms parade/N [thing] { parade [singular], parades [plural] }
forms pardon/N [thing] { pardon [singular], pardons [plural] }
forms party/N [thing] { party [singular], parties [plural] }
forms passport/N [thing] { passport [singular], passports [plural] }
forms pay/N [thing] { pay [mass, verbal] }
forms payment/N [thing] { payment [mass], payments [plural] }
forms peace/N [thing] { peace [mass] }
forms penalty/N [thing] { penalty [singular], penalties [plural] }
forms penny/N [thing] { penny [singular], pennies [plural] }
forms pension/N [thing] { pension [singular], pensions [plural] }
forms permit/N [thing] { permit [singular], permits [plural] }
forms petition/N [thing] { petition [singular], petitions [plural] }
forms plane/N [thing] { plane [singular], planes [plural] }
forms policy/N [thing] { policy [mass], policies [plural] }
forms politics/N [thing] { politics [mass] }
forms poll/N [thing] { poll [singular], polls [plural] }
forms pound/N [thing] { pound [singular], pounds [plural] }
forms poverty/N [thing] { poverty [mass] }
forms price/N [thing] { price [mass, verbal], prices [plural] }
forms prize/N [thing] { prize [singular], prizes [plural] }
forms product/N [thing] { product [singular], products [plural] }
forms production/N [thing] { production [mass] }
forms profession/N [thing] { profession [singular], professions [plural] }
forms profit/N [thing] { profit [mass], profits [plural] }
forms promotion/N [thing] { promotion [singular], promotions [plural] }
forms property/N [thing] { property [mass], properties [plural] }
forms protest/N [thing] { protest [singular], protests [plural] }
forms purchase/N [thing] { purchase [singular], purchases [plural] }
forms push/N [thing] { push [singular], pushes [plural] }
forms race/N [thing] { race [singular], races [plural] }
forms raise/N [thing] { raise [singular], raises [plural] }
forms receipt/N [thing] { receipt [singular], receipts [plural] }
forms reception/N [thing] { reception [singular], receptions [plural] }
forms recession/N [thing] { recession [singular], recessions [plural] }
forms recycling/N [thing, participle=+] { recycling [mass] }
entry recycling/N: <noun>
forms referendum/N [thing] { referendum [singular], referendums [plural] }
forms reform/N [thing] { reform [mass], reforms [plural] }
forms refund/N [thing] { refund [singular], refunds [plural] }
forms regulation/N [thing] { regulation [singular], regulations [plural] }
forms rehearsal/N [thing] { rehearsal [singular], rehearsals [plural] }
forms rent/N [thing] { rent [mass], rents [plural] }
forms repair/N [thing] { repair [singular], repairs [plural] }
forms rescue/N [thing] { rescue [singular], rescues [plural] }
forms reservation/N [thing] { reservation [singular], reservations [plural] }
forms resignation/N [thing] { resignation [singular], resignations [plural] }
forms retirement/N [thing] { retirement [mass] }
forms reunion/N [thing] { reunion [singular], reunions [plural] }
forms revenue/N [thing] { revenue [mass], revenues [plural] }
forms revolution/N [thing] { revolution [singular], revolutions [plural] }
forms reward/N [thing] { reward [singular], rewards [plural] }
forms ride/N [thing] { ride [singular], rides [plural] }
forms riot/N [thing] { riot [singular], riots [plural] }
forms robbery/N [thing] { robbery [mass], robberies [plural] }
forms rocket/N [thing] { rocket [singular], rockets [plural] }
forms round/N [thing] { round [singular], rounds [plural] }
forms rugby/N [thing] { rugby [mass] }
forms run/N [thing] { run [singular], runs [plural] }
forms salary/N [thing] { salary [singular], salaries [plural] }
forms sale/N [thing] { sale [mass], sales [plural] }
forms sanction/N [thing] { sanction [singular], sanctions [plural] }
forms savings/N [thing] { savings [plural] }
forms scandal/N [thing] { scandal [singular], scandals [plural] }
forms schedule/N [thing] { schedule [singular], schedules [plural] }
forms scooter/N [thing] { scooter [singular], scooters [plural] }
forms score/N [thing] { score [singular], scores [plural] }
forms security/N [thing] { security [mass] }
forms service/N [thing] { service [mass], services [plural] }
forms session/N [thing] { session [singular], sessions [plural] }
forms share/N [thing] { share [singular], shares [plural] }
forms shave/N [thing] { shave [singular], shaves [plural] }
forms shift/N [thing] { shift [singular], shifts [plural] }
forms ship/N [thing] { ship [singular], ships [plural] }
forms shooting/N [thing] { shooting [singular], shootings [plural] }
entry shooting/N: <noun>
forms shopping/N [thing] { shopping [singular], shoppings [plural] }
forms soccer/N [thing] { soccer [mass] }
forms sport/N [thing] { sport [mass], sports [plural] }
forms stock/N [thing] { stock [mass], stocks [plural] }
forms strike/N [thing] { strike [singular], strikes [plural] }
forms subscription/N [thing] { subscription [singular], subscriptions [plural] }
forms subsidy/N [thing] { subsidy [singular], subsidies [plural] }
forms subway/N [thing] { subway [singular], subways [plural] }
forms swim/N [thing] { swim [singular], swims [plural] }
forms tax/N [thing] { tax [mass], taxes [plural] }
forms taxi/N [thing] { taxi [singular], taxis [plural] }
forms tennis/N [thing] { tennis [mass] }
forms theft/N [thing] { theft [mass], thefts [plural] }
forms throw/N [thing] { throw [singular], throws [plural] }
forms ticket/N [thing] { ticket [singular], tickets [plural] }
forms tip/N [thing] { tip [singular], tips [plural] }
forms tour/N [thing] { tour [singular], tours [plural] }
forms tourism/N [thing] { tourism [mass] }
forms tournament/N [thing] { tournament [singular], tournaments [plural] }
forms tractor/N [thing] { tractor [singular], tractors [plural] }
forms trade/N [thing, verbal] { trade [mass], trades [plural] }
forms traffic/N [thing] { traffic [mass] }
forms train/N [thing] { train [singular], trains [plural] }
forms training/N [thing, participle=+] { training [mass] }
forms tram/N [thing] { tram [singular], trams [plural] }
forms transfer/N [thing] { transfer [mass, verbal], transfers [plural] }
forms transport/N [thing, verbal] { transport [mass] }
forms transportation/N [thing] { transportation [mass] }
forms travel/N [thing, verbal] { travel [mass] }
forms treaty/N [thing] { treaty [singular], treaties [plural] }
forms trial/N [thing] { trial [mass], trials [plural] }
forms trip/N [thing] { trip [singular], trips [plural] }
forms trophy/N [thing] { trophy [singular], trophies [plural] }
forms truck/N [thing] { truck [singular], trucks [plural] }
forms tyre/N [thing] { tyre [singular], tyres [plural] }
forms unemployment/N [thing] { unemployment [mass] }
forms van/N [thing] { van [singular], vans [plural] }
forms vehicle/N [thing] { vehicle [singular], vehicles [plural] }
forms verdict/N [thing] { verdict [singular], verdicts [plural] }
forms victory/N [thing] { victory [mass], victories [plural] }
forms visa/N [thing] { visa [singular], visas [plural] }
forms visit/N [thing] { visit [singular], visits [plural] }
forms volleyball/N [thing] { volleyball [mass] }
forms vote/N [thing] { vote [singular], votes [plural] }
forms wage/N [thing] { wage [singular], wages [plural] }
forms wagon/N [thing] { wagon [singular], wagons [plural] }
forms walk/N [thing] { walk [singular], walks [plural] }
forms war/N [thing] { war [mass], wars [plural] }
forms wash/N [thing] { wash [singular], washes [plural] }
forms wealth/N [thing] { wealth [mass] }
forms wedding/N [thing] { wedding [singular], weddings [plural] }
forms work/N [thing] { work [mass], works [plural] }
forms workout/N [thing] { workout [singular], workouts [plural] }
forms wreck/N [thing] { wreck [singular], wrecks [plural] }
forms yacht/N [thing] { yacht [singular], yachts [plural] }
forms yoga/N [thing] { yoga [mass] }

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
