// Places.

forms airport/N [place] { airport [singular], airports [plural] }
forms aisle/N [place] { aisle [singular], aisles [plural] }
forms alley/N [place] { alley [singular], alleys [plural] }
forms apartment/N [place] { apartment [singular], apartments [plural] }
forms aquarium/N [place] { aquarium [singular], aquariums [plural] }
forms area/N [place] { area [singular], areas [plural] }
forms attic/N [place] { attic [singular], attics [plural] }
forms avenue/N [place] { avenue [singular], avenues [plural] }
forms back/N [place] { back [singular], backs [plural] }
entry back/N: compound where { @0.bottom.bare = - }
forms backyard/N [place] { backyard [singular], backyards [plural] }
forms bakery/N [place] { bakery [singular], bakeries [plural] }
forms balcony/N [place] { balcony [singular], balconies [plural] }
forms bank/N [place] { bank [singular], banks [plural] }
forms bar/N [place] { bar [singular], bars [plural] }
forms barn/N [place] { barn [singular], barns [plural] }
forms base/N [place] { base [singular], bases [plural] }
forms basement/N [place] { basement [singular], basements [plural] }
forms bathroom/N [place] { bathroom [singular], bathrooms [plural] }
forms bay/N [place] { bay [singular], bays [plural] }
forms beach/N [place] { beach [singular], beaches [plural] }
forms bedroom/N [place] { bedroom [singular], bedrooms [plural] }
forms bookshop/N [place] { bookshop [singular], bookshops [plural] }
forms bookstore/N [place] { bookstore [singular], bookstores [plural] }
forms border/N [place] { border [singular], borders [plural] }
forms bottom/N [place] { bottom [singular], bottoms [plural] }
forms bridge/N [place] { bridge [singular], bridges [plural] }
forms building/N [place] { building [singular], buildings [plural] }
forms burrow/N [place] { burrow [singular], burrows [plural] }
forms cabin/N [place] { cabin [singular], cabins [plural] }
forms cafe/N [place] { cafe [singular], cafes [plural] }
forms cafeteria/N [place] { cafeteria [singular], cafeterias [plural] }
forms café/N [place] { café [singular], cafés [plural] }
forms cage/N [place] { cage [singular], cages [plural] }
forms camp/N [place] { camp [mass], camps [plural] }
forms campsite/N [place] { campsite [singular], campsites [plural] }
forms campus/N [place] { campus [mass], campuses [plural] }
forms canal/N [place] { canal [singular], canals [plural] }
forms canteen/N [place] { canteen [singular], canteens [plural] }
forms canyon/N [place] { canyon [singular], canyons [plural] }
forms capital/N [place] { capital [singular], capitals [plural] }
forms castle/N [place] { castle [singular], castles [plural] }
forms cathedral/N [place] { cathedral [singular], cathedrals [plural] }
forms cave/N [place] { cave [singular], caves [plural] }
forms cellar/N [place] { cellar [singular], cellars [plural] }
forms cemetery/N [place] { cemetery [singular], cemeteries [plural] }
forms center/N [place] { center [singular], centers [plural] }
forms centre/N [place] { centre [singular], centres [plural] }
forms checkout/N [place] { checkout [singular], checkouts [plural] }
forms church/N [place] { church [mass], churches [plural] }
forms cinema/N [place] { cinema [singular], cinemas [plural] }
forms circus/N [place] { circus [singular], circuses [plural] }
forms city/N [place] { city [singular], cities [plural] }
forms classroom/N [place] { classroom [singular], classrooms [plural] }
forms cliff/N [place] { cliff [singular], cliffs [plural] }
forms clinic/N [place] { clinic [singular], clinics [plural] }
forms coast/N [place] { coast [singular], coasts [plural] }
forms coastline/N [place] { coastline [singular], coastlines [plural] }
forms college/N [place] { college [mass], colleges [plural] }
forms colony/N [place] { colony [singular], colonies [plural] }
forms continent/N [place] { continent [singular], continents [plural] }
forms corner/N [place] { corner [singular], corners [plural] }
forms cottage/N [place] { cottage [singular], cottages [plural] }
forms counter/N [place] { counter [singular], counters [plural] }
forms country/N [place] { country [singular], countries [plural] }
forms countryside/N [place] { countryside [mass] }
forms county/N [place] { county [singular], counties [plural] }
forms court/N [place] { court [mass], courts [plural] }
forms crossing/N [place] { crossing [singular], crossings [plural] }
forms dam/N [place] { dam [singular], dams [plural] }
forms deck/N [place] { deck [singular], decks [plural] }
forms den/N [place] { den [singular], dens [plural] }
forms desert/N [place] { desert [singular], deserts [plural] }
forms destination/N [place] { destination [singular], destinations [plural] }
forms direction/N [place] { direction [singular], directions [plural] }
forms distance/N [place] { distance [mass], distances [plural] }
forms district/N [place] { district [singular], districts [plural] }
forms dock/N [place] { dock [singular], docks [plural] }
forms doorway/N [place] { doorway [singular], doorways [plural] }
forms driveway/N [place] { driveway [singular], driveways [plural] }
forms east/N [place] { east [mass] }
forms edge/N [place] { edge [singular], edges [plural] }
forms elevator/N [place] { elevator [singular], elevators [plural] }
forms embassy/N [place] { embassy [singular], embassies [plural] }
forms empire/N [place] { empire [singular], empires [plural] }
forms end/N [place] { end [singular], ends [plural] }
forms entrance/N [place] { entrance [singular], entrances [plural] }
forms estate/N [place] { estate [singular], estates [plural] }
forms exit/N [place] { exit [singular], exits [plural] }
forms facility/N [place] { facility [singular], facilities [plural] }
forms factory/N [place] { factory [singular], factories [plural] }
forms farm/N [place] { farm [singular], farms [plural] }
forms field/N [place] { field [singular], fields [plural] }
forms flat/N [place] { flat [singular], flats [plural] }
forms forest/N [place] { forest [singular], forests [plural] }
forms fountain/N [place] { fountain [singular], fountains [plural] }
forms front/N [place] { front [mass], fronts [plural] }
forms gallery/N [place] { gallery [singular], galleries [plural] }
forms garage/N [place] { garage [singular], garages [plural] }
forms garden/N [place] { garden [singular], gardens [plural] }
forms grave/N [place] { grave [singular], graves [plural] }
entry grave/N: <noun>
forms greenhouse/N [place] { greenhouse [singular], greenhouses [plural] }
forms ground/N [place] { ground [singular], grounds [plural] }
forms gym/N [place] { gym [singular], gyms [plural] }
forms hall/N [place] { hall [singular], halls [plural] }
forms hallway/N [place] { hallway [singular], hallways [plural] }
forms harbor/N [place] { harbor [singular], harbors [plural] }
forms harbour/N [place] { harbour [singular], harbours [plural] }
forms headquarters/N [place] { headquarters [mass], headquarters [plural] }
forms heaven/N [place] { heaven [mass] }
forms hell/N [place] { hell [mass] }
forms highway/N [place] { highway [singular], highways [plural] }
forms hill/N [place] { hill [singular], hills [plural] }
forms hive/N [place] { hive [singular], hives [plural] }
forms home/N [place] { home [mass], homes [plural] }
forms horizon/N [place] { horizon [singular], horizons [plural] }
forms hospital/N [place] { hospital [mass], hospitals [plural] }
forms hostel/N [place] { hostel [singular], hostels [plural] }
forms hotel/N [place] { hotel [singular], hotels [plural] }
forms house/N [place] { house [singular], houses [plural] }
forms hut/N [place] { hut [singular], huts [plural] }
forms inn/N [place] { inn [singular], inns [plural] }
forms intersection/N [place] { intersection [singular], intersections [plural] }
forms island/N [place] { island [singular], islands [plural] }
forms jail/N [place] { jail [mass], jails [plural] }
forms junction/N [place] { junction [singular], junctions [plural] }
forms jungle/N [place] { jungle [singular], jungles [plural] }
forms kindergarten/N [place] { kindergarten [mass], kindergartens [plural] }
forms kingdom/N [place] { kingdom [singular], kingdoms [plural] }
forms kitchen/N [place] { kitchen [singular], kitchens [plural] }
forms lab/N [place] { lab [singular], labs [plural] }
forms laboratory/N [place] { laboratory [singular], laboratories [plural] }
forms lake/N [place] { lake [singular], lakes [plural] }
forms land/N [place] { land [mass], lands [plural] }
forms landscape/N [place] { landscape [singular], landscapes [plural] }
forms lane/N [place] { lane [singular], lanes [plural] }
forms left/N [place] { left [mass] }
forms library/N [place] { library [singular], libraries [plural] }
forms lift/N [place] { lift [singular], lifts [plural] }
forms lighthouse/N [place] { lighthouse [singular], lighthouses [plural] }
forms location/N [place] { location [singular], locations [plural] }
forms lounge/N [place] { lounge [singular], lounges [plural] }
forms mall/N [place] { mall [singular], malls [plural] }
forms mansion/N [place] { mansion [singular], mansions [plural] }
forms market/N [place] { market [singular], markets [plural] }
forms meadow/N [place] { meadow [singular], meadows [plural] }
forms middle/N [place] { middle [singular], middles [plural] }
forms mill/N [place] { mill [singular], mills [plural] }
forms monument/N [place] { monument [singular], monuments [plural] }
forms mosque/N [place] { mosque [singular], mosques [plural] }
forms motel/N [place] { motel [singular], motels [plural] }
forms motorway/N [place] { motorway [singular], motorways [plural] }
forms mountain/N [place] { mountain [singular], mountains [plural] }
forms museum/N [place] { museum [singular], museums [plural] }
forms neighborhood/N [place] { neighborhood [singular], neighborhoods [plural] }
forms neighbourhood/N [place] { neighbourhood [singular], neighbourhoods [plural] }
forms nest/N [place] { nest [singular], nests [plural] }
forms nightclub/N [place] { nightclub [singular], nightclubs [plural] }
forms north/N [place] { north [mass] }
forms nursery/N [place] { nursery [singular], nurseries [plural] }
forms ocean/N [place] { ocean [singular], oceans [plural] }
forms office/N [place] { office [singular], offices [plural] }
forms orchard/N [place] { orchard [singular], orchards [plural] }
forms palace/N [place] { palace [singular], palaces [plural] }
forms park/N [place] { park [singular], parks [plural] }
forms parking/N [place, participle=+] { parking [mass] }
forms path/N [place] { path [singular], paths [plural] }
forms patio/N [place] { patio [singular], patios [plural] }
forms pavement/N [place] { pavement [singular], pavements [plural] }
forms pharmacy/N [place] { pharmacy [singular], pharmacies [plural] }
forms pier/N [place] { pier [singular], piers [plural] }
forms pitch/N [place] { pitch [singular], pitches [plural] }
forms place/N [place] { place [mass, verbal], places [plural] }
forms plain/N [place] { plain [singular], plains [plural] }
forms platform/N [place] { platform [singular], platforms [plural] }
forms playground/N [place] { playground [singular], playgrounds [plural] }
forms pond/N [place] { pond [singular], ponds [plural] }
forms pool/N [place] { pool [singular], pools [plural] }
forms porch/N [place] { porch [singular], porches [plural] }
forms port/N [place] { port [singular], ports [plural] }
forms position/N [place] { position [singular], positions [plural] }
forms prison/N [place] { prison [mass], prisons [plural] }
forms province/N [place] { province [singular], provinces [plural] }
forms pub/N [place] { pub [singular], pubs [plural] }
forms pyramid/N [place] { pyramid [singular], pyramids [plural] }
forms queue/N [place] { queue [singular], queues [plural] }
forms railway/N [place] { railway [singular], railways [plural] }
forms rainforest/N [place] { rainforest [singular], rainforests [plural] }
forms region/N [place] { region [singular], regions [plural] }
forms republic/N [place] { republic [singular], republics [plural] }
forms resort/N [place] { resort [singular], resorts [plural] }
forms restaurant/N [place] { restaurant [singular], restaurants [plural] }
forms right/N [place] { right [singular], rights [plural] }
forms river/N [place] { river [singular], rivers [plural] }
forms road/N [place] { road [singular], roads [plural] }
forms room/N [place] { room [mass], rooms [plural] }
forms roundabout/N [place] { roundabout [singular], roundabouts [plural] }
forms route/N [place] { route [singular], routes [plural] }
forms row/N [place] { row [singular], rows [plural] }
forms runway/N [place] { runway [singular], runways [plural] }
forms scene/N [place] { scene [singular], scenes [plural] }
forms school/N [place] { school [mass], schools [plural] }
forms sea/N [place] { sea [mass], seas [plural] }
forms seaside/N [place] { seaside [mass] }
forms shed/N [place] { shed [singular], sheds [plural] }
forms shelter/N [place] { shelter [singular], shelters [plural] }
forms shop/N [place] { shop [singular], shops [plural] }
forms shore/N [place] { shore [singular], shores [plural] }
forms side/N [place] { side [singular], sides [plural] }
forms sidewalk/N [place] { sidewalk [singular], sidewalks [plural] }
forms site/N [place] { site [singular], sites [plural] }
forms slope/N [place] { slope [singular], slopes [plural] }
forms south/N [place] { south [mass] }
forms space/N [place] { space [mass], spaces [plural] }
forms spot/N [place] { spot [singular], spots [plural] }
forms square/N [place] { square [singular], squares [plural] }
forms stable/N [place] { stable [singular], stables [plural] }
forms stadium/N [place] { stadium [singular], stadiums [plural] }
forms stage/N [place] { stage [mass], stages [plural] }
forms stall/N [place] { stall [singular], stalls [plural] }
forms state/N [place] { state [singular], states [plural] }
forms station/N [place] { station [singular], stations [plural] }
forms store/N [place] { store [singular], stores [plural] }
forms stream/N [place] { stream [singular], streams [plural] }
forms street/N [place] { street [singular], streets [plural] }
forms studio/N [place] { studio [singular], studios [plural] }
forms suburb/N [place] { suburb [singular], suburbs [plural] }
forms summit/N [place] { summit [singular], summits [plural] }
forms supermarket/N [place] { supermarket [singular], supermarkets [plural] }
forms surface/N [place] { surface [singular], surfaces [plural] }
forms surroundings/N [place] { surroundings [plural] }
forms temple/N [place] { temple [singular], temples [plural] }
forms terminal/N [place] { terminal [singular], terminals [plural] }
forms terrace/N [place] { terrace [singular], terraces [plural] }
forms territory/N [place] { territory [singular], territories [plural] }
forms theater/N [place] { theater [singular], theaters [plural] }
forms theatre/N [place] { theatre [singular], theatres [plural] }
forms tomb/N [place] { tomb [singular], tombs [plural] }
forms top/N [place] { top [mass], tops [plural] }
forms tower/N [place] { tower [singular], towers [plural] }
forms town/N [place] { town [mass], towns [plural] }
forms track/N [place] { track [mass], tracks [plural] }
forms trail/N [place] { trail [singular], trails [plural] }
forms tunnel/N [place] { tunnel [singular], tunnels [plural] }
forms underground/N [place] { underground [singular], undergrounds [plural] }
forms university/N [place] { university [mass], universities [plural] }
forms valley/N [place] { valley [singular], valleys [plural] }
forms village/N [place] { village [singular], villages [plural] }
forms volcano/N [place] { volcano [singular], volcanoes [plural] }
forms ward/N [place] { ward [singular], wards [plural] }
forms warehouse/N [place] { warehouse [singular], warehouses [plural] }
forms waterfall/N [place] { waterfall [singular], waterfalls [plural] }
forms west/N [place] { west [mass] }
forms wilderness/N [place] { wilderness [mass] }
forms woodland/N [place] { woodland [singular], woodlands [plural] }
forms workshop/N [place] { workshop [singular], workshops [plural] }
forms world/N [place] { world [singular], worlds [plural] }
forms yard/N [place] { yard [singular], yards [plural] }
forms zone/N [place] { zone [singular], zones [plural] }
forms zoo/N [place] { zoo [singular], zoos [plural] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry back/N: <noun>
entry building/N: <noun>
entry crossing/N: <noun>
entry entrance/N: <noun>, compound
entry entrance/N (to): <noun_with_pp>
entry flat/N: <noun>
entry left/N: <noun>
entry middle/N: <noun>
entry parking/N: <noun>
entry path/N: <noun>, compound
entry path/N (to): <noun_with_pp>
entry place/N: <noun>, compound
entry place/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry right/N: <noun>
entry right/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry road/N: <noun>, compound
entry road/N (to): <noun_with_pp>
entry square/N: <noun>
entry top/N: <noun>
entry plain/N: <noun>
entry underground/N: <noun>
