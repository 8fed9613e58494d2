// The house, what is in it, and what people wear.

forms alarm/N [thing] { alarm [singular], alarms [plural] }
forms anchor/N [thing] { anchor [singular], anchors [plural] }
forms app/N [thing] { app [singular], apps [plural] }
forms apron/N [thing] { apron [singular], aprons [plural] }
forms armchair/N [thing] { armchair [singular], armchairs [plural] }
forms arrow/N [thing] { arrow [singular], arrows [plural] }
forms axe/N [thing] { axe [singular], axes [plural] }
forms backpack/N [thing] { backpack [singular], backpacks [plural] }
forms bag/N [thing] { bag [singular], bags [plural] }
forms ball/N [thing] { ball [singular], balls [plural] }
forms balloon/N [thing] { balloon [singular], balloons [plural] }
forms bandage/N [thing] { bandage [singular], bandages [plural] }
forms barrel/N [thing] { barrel [singular], barrels [plural] }
forms basin/N [thing] { basin [singular], basins [plural] }
forms basket/N [thing] { basket [singular], baskets [plural] }
forms bath/N [thing] { bath [singular], baths [plural] }
forms bathtub/N [thing] { bathtub [singular], bathtubs [plural] }
forms battery/N [thing] { battery [singular], batteries [plural] }
forms bead/N [thing] { bead [singular], beads [plural] }
forms bed/N [thing] { bed [mass], beds [plural] }
forms bell/N [thing] { bell [singular], bells [plural] }
forms belt/N [thing] { belt [singular], belts [plural] }
forms bench/N [thing] { bench [singular], benches [plural] }
forms bin/N [thing] { bin [singular], bins [plural] }
forms binoculars/N [thing] { binoculars [plural] }
forms blackboard/N [thing] { blackboard [singular], blackboards [plural] }
forms blanket/N [thing] { blanket [singular], blankets [plural] }
forms blender/N [thing] { blender [singular], blenders [plural] }
forms blind/N [thing] { blind [singular], blinds [plural] }
forms block/N [thing] { block [singular], blocks [plural] }
forms blouse/N [thing] { blouse [singular], blouses [plural] }
forms board/N [thing] { board [mass, verbal], boards [plural] }
forms bomb/N [thing] { bomb [singular], bombs [plural] }
forms bookcase/N [thing] { bookcase [singular], bookcases [plural] }
forms bookshelf/N [thing] { bookshelf [singular], bookshelves [plural] }
forms boot/N [thing] { boot [singular], boots [plural] }
forms bow/N [thing] { bow [singular], bows [plural] }
forms box/N [thing] { box [singular], boxes [plural] }
forms bracelet/N [thing] { bracelet [singular], bracelets [plural] }
forms brake/N [thing] { brake [singular], brakes [plural] }
forms brick/N [thing] { brick [mass], bricks [plural] }
forms briefcase/N [thing] { briefcase [singular], briefcases [plural] }
forms broom/N [thing] { broom [singular], brooms [plural] }
forms brush/N [thing] { brush [singular], brushes [plural] }
forms bucket/N [thing] { bucket [singular], buckets [plural] }
forms bulb/N [thing] { bulb [singular], bulbs [plural] }
forms bullet/N [thing] { bullet [singular], bullets [plural] }
forms bunch/N [thing] { bunch [singular], bunches [plural] }
forms button/N [thing] { button [singular], buttons [plural] }
forms cabinet/N [thing] { cabinet [singular], cabinets [plural] }
forms cable/N [thing] { cable [singular], cables [plural] }
forms calendar/N [thing] { calendar [singular], calendars [plural] }
forms camera/N [thing] { camera [singular], cameras [plural] }
forms candle/N [thing] { candle [singular], candles [plural] }
forms cap/N [thing] { cap [singular], caps [plural] }
forms card/N [thing] { card [singular], cards [plural] }
forms cardboard/N [thing] { cardboard [mass] }
forms carpet/N [thing] { carpet [singular], carpets [plural] }
forms cart/N [thing] { cart [singular], carts [plural] }
forms ceiling/N [thing] { ceiling [singular], ceilings [plural] }
forms cellphone/N [thing] { cellphone [singular], cellphones [plural] }
forms chain/N [thing] { chain [singular], chains [plural] }
forms chair/N [thing] { chair [singular], chairs [plural] }
forms chalk/N [thing] { chalk [mass] }
forms charger/N [thing] { charger [singular], chargers [plural] }
forms chimney/N [thing] { chimney [singular], chimneys [plural] }
forms cigarette/N [thing] { cigarette [singular], cigarettes [plural] }
forms cloak/N [thing] { cloak [singular], cloaks [plural] }
forms clock/N [thing] { clock [singular], clocks [plural] }
forms closet/N [thing] { closet [singular], closets [plural] }
forms cloth/N [thing] { cloth [mass], cloths [plural] }
forms clothes/N [thing] { clothes [plural] }
forms clothing/N [thing] { clothing [mass] }
forms coat/N [thing] { coat [singular], coats [plural] }
forms collar/N [thing] { collar [singular], collars [plural] }
forms comb/N [thing] { comb [singular], combs [plural] }
forms compass/N [thing] { compass [singular], compasses [plural] }
forms computer/N [thing] { computer [singular], computers [plural] }
forms container/N [thing] { container [singular], containers [plural] }
forms cooker/N [thing] { cooker [singular], cookers [plural] }
forms costume/N [thing] { costume [singular], costumes [plural] }
forms cotton/N [thing] { cotton [mass] }
forms couch/N [thing] { couch [singular], couches [plural] }
forms cover/N [thing] { cover [singular], covers [plural] }
forms crack/N [thing] { crack [singular], cracks [plural] }
forms cradle/N [thing] { cradle [singular], cradles [plural] }
forms crate/N [thing] { crate [singular], crates [plural] }
forms crayon/N [thing] { crayon [singular], crayons [plural] }
forms crown/N [thing] { crown [singular], crowns [plural] }
forms cupboard/N [thing] { cupboard [singular], cupboards [plural] }
forms curtain/N [thing] { curtain [singular], curtains [plural] }
forms cushion/N [thing] { cushion [singular], cushions [plural] }
forms decoration/N [thing] { decoration [singular], decorations [plural] }
forms desk/N [thing] { desk [singular], desks [plural] }
forms device/N [thing] { device [singular], devices [plural] }
forms diaper/N [thing] { diaper [singular], diapers [plural] }
forms dishwasher/N [thing] { dishwasher [singular], dishwashers [plural] }
forms doll/N [thing] { doll [singular], dolls [plural] }
forms door/N [thing] { door [singular], doors [plural] }
forms doorbell/N [thing] { doorbell [singular], doorbells [plural] }
forms drawer/N [thing] { drawer [singular], drawers [plural] }
forms dress/N [thing] { dress [singular], dresses [plural] }
forms drill/N [thing] { drill [singular], drills [plural] }
forms dust/N [thing, verbal] { dust [mass] }
forms dustbin/N [thing] { dustbin [singular], dustbins [plural] }
forms duvet/N [thing] { duvet [singular], duvets [plural] }
forms earring/N [thing] { earring [singular], earrings [plural] }
forms engine/N [thing] { engine [singular], engines [plural] }
forms envelope/N [thing] { envelope [singular], envelopes [plural] }
forms equipment/N [thing] { equipment [mass] }
forms eraser/N [thing] { eraser [singular], erasers [plural] }
forms fabric/N [thing] { fabric [mass], fabrics [plural] }
forms fence/N [thing] { fence [singular], fences [plural] }
forms filter/N [thing] { filter [singular], filters [plural] }
forms fireplace/N [thing] { fireplace [singular], fireplaces [plural] }
forms flag/N [thing] { flag [singular], flags [plural] }
forms flashlight/N [thing] { flashlight [singular], flashlights [plural] }
forms floor/N [thing] { floor [singular], floors [plural] }
forms folder/N [thing] { folder [singular], folders [plural] }
forms frame/N [thing] { frame [singular], frames [plural] }
forms freezer/N [thing] { freezer [singular], freezers [plural] }
forms fridge/N [thing] { fridge [singular], fridges [plural] }
forms furniture/N [thing] { furniture [mass] }
forms garbage/N [thing] { garbage [mass] }
forms gate/N [thing] { gate [singular], gates [plural] }
forms gem/N [thing] { gem [singular], gems [plural] }
forms gift/N [thing] { gift [singular], gifts [plural] }
forms globe/N [thing] { globe [singular], globes [plural] }
forms glove/N [thing] { glove [singular], gloves [plural] }
forms glue/N [thing] { glue [mass] }
forms gun/N [thing] { gun [singular], guns [plural] }
forms hammer/N [thing] { hammer [singular], hammers [plural] }
forms handbag/N [thing] { handbag [singular], handbags [plural] }
forms handkerchief/N [thing] { handkerchief [singular], handkerchiefs [plural] }
forms handle/N [thing] { handle [singular], handles [plural] }
forms hat/N [thing] { hat [singular], hats [plural] }
forms headphones/N [thing] { headphones [plural] }
forms heater/N [thing] { heater [singular], heaters [plural] }
forms heating/N [thing, participle=+] { heating [mass] }
forms heel/N [thing] { heel [singular], heels [plural] }
forms helmet/N [thing] { helmet [singular], helmets [plural] }
forms hole/N [thing] { hole [singular], holes [plural] }
forms hood/N [thing] { hood [singular], hoods [plural] }
forms hook/N [thing] { hook [singular], hooks [plural] }
forms hose/N [thing] { hose [singular], hoses [plural] }
forms ink/N [thing] { ink [mass] }
forms jacket/N [thing] { jacket [singular], jackets [plural] }
forms jeans/N [thing] { jeans [plural] }
forms jewel/N [thing] { jewel [singular], jewels [plural] }
forms jewelry/N [thing] { jewelry [mass], jewellery [mass] }
forms jug/N [thing] { jug [singular], jugs [plural] }
forms jumper/N [thing] { jumper [singular], jumpers [plural] }
forms key/N [thing] { key [singular], keys [plural] }
forms keyboard/N [thing] { keyboard [singular], keyboards [plural] }
forms kit/N [thing] { kit [singular], kits [plural] }
forms kite/N [thing] { kite [singular], kites [plural] }
forms knot/N [thing] { knot [singular], knots [plural] }
forms lace/N [thing] { lace [mass], laces [plural] }
forms ladder/N [thing] { ladder [singular], ladders [plural] }
forms lamp/N [thing] { lamp [singular], lamps [plural] }
forms lantern/N [thing] { lantern [singular], lanterns [plural] }
forms laptop/N [thing] { laptop [singular], laptops [plural] }
forms laser/N [thing] { laser [singular], lasers [plural] }
forms laundry/N [thing] { laundry [mass] }
forms lawn/N [thing] { lawn [singular], lawns [plural] }
forms leak/N [thing] { leak [singular], leaks [plural] }
forms leash/N [thing] { leash [singular], leashes [plural] }
forms leather/N [thing] { leather [mass] }
forms lid/N [thing] { lid [singular], lids [plural] }
forms light/N [thing] { light [mass], lights [plural] }
forms lighter/N [thing] { lighter [singular], lighters [plural] }
forms lipstick/N [thing] { lipstick [mass], lipsticks [plural] }
forms lock/N [thing] { lock [singular], locks [plural] }
forms locker/N [thing] { locker [singular], lockers [plural] }
forms luggage/N [thing] { luggage [mass] }
forms machine/N [thing] { machine [singular], machines [plural] }
forms mailbox/N [thing] { mailbox [singular], mailboxes [plural] }
forms marble/N [thing] { marble [mass], marbles [plural] }
forms mask/N [thing] { mask [singular], masks [plural] }
forms mat/N [thing] { mat [singular], mats [plural] }
forms mattress/N [thing] { mattress [singular], mattresses [plural] }
forms mess/N [thing] { mess [singular], messes [plural] }
forms microphone/N [thing] { microphone [singular], microphones [plural] }
forms microscope/N [thing] { microscope [singular], microscopes [plural] }
forms microwave/N [thing] { microwave [singular], microwaves [plural] }
forms mirror/N [thing] { mirror [singular], mirrors [plural] }
forms missile/N [thing] { missile [singular], missiles [plural] }
forms mitten/N [thing] { mitten [singular], mittens [plural] }
forms mobile/N [thing] { mobile [singular], mobiles [plural] }
forms monitor/N [thing] { monitor [singular], monitors [plural] }
forms mop/N [thing] { mop [singular], mops [plural] }
forms motor/N [thing] { motor [singular], motors [plural] }
forms nail/N [thing] { nail [singular], nails [plural] }
forms necklace/N [thing] { necklace [singular], necklaces [plural] }
forms needle/N [thing] { needle [singular], needles [plural] }
forms net/N [thing] { net [singular], nets [plural] }
forms ornament/N [thing] { ornament [singular], ornaments [plural] }
forms outfit/N [thing] { outfit [singular], outfits [plural] }
forms oven/N [thing] { oven [singular], ovens [plural] }
forms pack/N [thing] { pack [singular], packs [plural] }
forms package/N [thing] { package [singular], packages [plural] }
forms packet/N [thing] { packet [singular], packets [plural] }
forms pad/N [thing] { pad [singular], pads [plural] }
forms paint/N [thing, verbal] { paint [mass], paints [plural] }
forms paintbrush/N [thing] { paintbrush [singular], paintbrushes [plural] }
forms pajamas/N [thing] { pajamas [plural] }
forms pants/N [thing] { pants [plural] }
forms parcel/N [thing] { parcel [singular], parcels [plural] }
forms pedal/N [thing] { pedal [singular], pedals [plural] }
forms perfume/N [thing] { perfume [mass], perfumes [plural] }
forms phone/N [thing] { phone [mass], phones [plural] }
forms pile/N [thing] { pile [singular], piles [plural] }
forms pillow/N [thing] { pillow [singular], pillows [plural] }
forms pin/N [thing] { pin [singular], pins [plural] }
forms pipe/N [thing] { pipe [singular], pipes [plural] }
forms plaster/N [thing] { plaster [singular], plasters [plural] }
forms plug/N [thing] { plug [singular], plugs [plural] }
forms pocket/N [thing] { pocket [singular], pockets [plural] }
forms pole/N [thing] { pole [singular], poles [plural] }
forms poster/N [thing] { poster [singular], posters [plural] }
forms pram/N [thing] { pram [singular], prams [plural] }
forms present/N [thing] { present [singular], presents [plural] }
forms printer/N [thing] { printer [singular], printers [plural] }
forms puppet/N [thing] { puppet [singular], puppets [plural] }
forms purse/N [thing] { purse [singular], purses [plural] }
forms puzzle/N [thing] { puzzle [singular], puzzles [plural] }
forms pyjamas/N [thing] { pyjamas [plural] }
forms racket/N [thing] { racket [singular], rackets [plural] }
forms radiator/N [thing] { radiator [singular], radiators [plural] }
forms radio/N [thing] { radio [mass], radios [plural] }
forms rag/N [thing] { rag [singular], rags [plural] }
forms raincoat/N [thing] { raincoat [singular], raincoats [plural] }
forms rake/N [thing] { rake [singular], rakes [plural] }
forms razor/N [thing] { razor [singular], razors [plural] }
forms refrigerator/N [thing] { refrigerator [singular], refrigerators [plural] }
forms remote/N [thing] { remote [singular], remotes [plural] }
forms ribbon/N [thing] { ribbon [singular], ribbons [plural] }
forms rifle/N [thing] { rifle [singular], rifles [plural] }
forms ring/N [thing] { ring [singular], rings [plural] }
forms roof/N [thing] { roof [singular], roofs [plural] }
forms rope/N [thing] { rope [mass], ropes [plural] }
forms rubbish/N [thing] { rubbish [mass] }
forms rug/N [thing] { rug [singular], rugs [plural] }
forms ruler/N [thing] { ruler [singular], rulers [plural] }
forms sack/N [thing] { sack [singular], sacks [plural] }
forms saddle/N [thing] { saddle [singular], saddles [plural] }
forms safe/N [thing] { safe [singular], safes [plural] }
forms sail/N [thing] { sail [singular], sails [plural] }
forms sandal/N [thing] { sandal [singular], sandals [plural] }
forms sandcastle/N [thing] { sandcastle [singular], sandcastles [plural] }
forms scale/N [thing] { scale [singular], scales [plural] }
forms scarf/N [thing] { scarf [singular], scarves [plural] }
forms scissors/N [thing] { scissors [plural] }
forms screen/N [thing] { screen [singular], screens [plural] }
forms screw/N [thing] { screw [singular], screws [plural] }
forms screwdriver/N [thing] { screwdriver [singular], screwdrivers [plural] }
forms seat/N [thing] { seat [singular], seats [plural] }
forms seatbelt/N [thing] { seatbelt [singular], seatbelts [plural] }
forms server/N [thing] { server [singular], servers [plural] }
forms shampoo/N [thing] { shampoo [mass] }
forms sheet/N [thing] { sheet [singular], sheets [plural] }
forms shelf/N [thing] { shelf [singular], shelves [plural] }
forms shield/N [thing] { shield [singular], shields [plural] }
forms shirt/N [thing] { shirt [singular], shirts [plural] }
forms shoe/N [thing] { shoe [singular], shoes [plural] }
forms shorts/N [thing] { shorts [plural] }
forms shovel/N [thing] { shovel [singular], shovels [plural] }
forms shower/N [thing] { shower [singular], showers [plural] }
forms silk/N [thing] { silk [mass] }
forms sink/N [thing] { sink [singular], sinks [plural] }
forms skirt/N [thing] { skirt [singular], skirts [plural] }
forms sled/N [thing] { sled [singular], sleds [plural] }
forms sledge/N [thing] { sledge [singular], sledges [plural] }
forms sleeve/N [thing] { sleeve [singular], sleeves [plural] }
forms slipper/N [thing] { slipper [singular], slippers [plural] }
forms smartphone/N [thing] { smartphone [singular], smartphones [plural] }
forms sneaker/N [thing] { sneaker [singular], sneakers [plural] }
forms soap/N [thing] { soap [mass] }
forms sock/N [thing] { sock [singular], socks [plural] }
forms socket/N [thing] { socket [singular], sockets [plural] }
forms sofa/N [thing] { sofa [singular], sofas [plural] }
forms souvenir/N [thing] { souvenir [singular], souvenirs [plural] }
forms spade/N [thing] { spade [singular], spades [plural] }
forms spear/N [thing] { spear [singular], spears [plural] }
forms sponge/N [thing] { sponge [singular], sponges [plural] }
forms stain/N [thing] { stain [singular], stains [plural] }
forms stair/N [thing] { stair [singular], stairs [plural] }
forms staircase/N [thing] { staircase [singular], staircases [plural] }
forms statue/N [thing] { statue [singular], statues [plural] }
forms step/N [thing] { step [singular], steps [plural] }
forms stick/N [thing] { stick [singular], sticks [plural] }
forms stool/N [thing] { stool [singular], stools [plural] }
forms stove/N [thing] { stove [singular], stoves [plural] }
forms string/N [thing] { string [mass], strings [plural] }
forms suit/N [thing] { suit [singular], suits [plural] }
forms suitcase/N [thing] { suitcase [singular], suitcases [plural] }
forms sunglasses/N [thing] { sunglasses [plural] }
forms sweater/N [thing] { sweater [singular], sweaters [plural] }
forms swimsuit/N [thing] { swimsuit [singular], swimsuits [plural] }
forms swing/N [thing] { swing [singular], swings [plural] }
forms switch/N [thing] { switch [singular], switches [plural] }
forms sword/N [thing] { sword [singular], swords [plural] }
forms T-shirt/N [thing] { T-shirt [singular], T-shirts [plural] }
forms table/N [thing] { table [singular], tables [plural] }
forms tablet/N [thing] { tablet [singular], tablets [plural] }
forms tank/N [thing] { tank [singular], tanks [plural] }
forms tap/N [thing] { tap [singular], taps [plural] }
forms tape/N [thing] { tape [mass], tapes [plural] }
forms teddy/N [thing] { teddy [singular], teddies [plural] }
forms telephone/N [thing] { telephone [mass], telephones [plural] }
forms telescope/N [thing] { telescope [singular], telescopes [plural] }
forms television/N [thing] { television [mass], televisions [plural] }
forms tent/N [thing] { tent [singular], tents [plural] }
forms thermometer/N [thing] { thermometer [singular], thermometers [plural] }
forms thread/N [thing] { thread [singular], threads [plural] }
forms throne/N [thing] { throne [singular], thrones [plural] }
forms tie/N [thing] { tie [singular], ties [plural] }
forms tile/N [thing] { tile [singular], tiles [plural] }
forms tin/N [thing] { tin [singular], tins [plural] }
forms tire/N [thing] { tire [singular], tires [plural], tyre [singular], tyres [plural] }
forms tissue/N [thing] { tissue [singular], tissues [plural] }
forms toaster/N [thing] { toaster [singular], toasters [plural] }
forms toilet/N [thing] { toilet [singular], toilets [plural] }
forms tool/N [thing] { tool [singular], tools [plural] }
forms toothbrush/N [thing] { toothbrush [singular], toothbrushes [plural] }
forms toothpaste/N [thing] { toothpaste [mass] }
forms torch/N [thing] { torch [singular], torches [plural] }
forms towel/N [thing] { towel [singular], towels [plural] }
forms toy/N [thing] { toy [singular], toys [plural] }
forms trap/N [thing] { trap [singular], traps [plural] }
forms trash/N [thing] { trash [mass] }
forms treasure/N [thing] { treasure [mass], treasures [plural] }
forms trolley/N [thing] { trolley [singular], trolleys [plural] }
forms trousers/N [thing] { trousers [plural] }
forms tube/N [thing] { tube [singular], tubes [plural] }
forms TV/N [thing] { TV [mass], TVs [plural], tv [mass] }
forms umbrella/N [thing] { umbrella [singular], umbrellas [plural] }
forms uniform/N [thing] { uniform [singular], uniforms [plural] }
forms vacuum/N [thing] { vacuum [singular], vacuums [plural] }
forms vase/N [thing] { vase [singular], vases [plural] }
forms vest/N [thing] { vest [singular], vests [plural] }
forms wall/N [thing] { wall [singular], walls [plural] }
forms wallet/N [thing] { wallet [singular], wallets [plural] }
forms wand/N [thing] { wand [singular], wands [plural] }
forms wardrobe/N [thing] { wardrobe [singular], wardrobes [plural] }
forms watch/N [thing] { watch [singular], watches [plural] }
forms weapon/N [thing] { weapon [singular], weapons [plural] }
forms wheel/N [thing] { wheel [singular], wheels [plural] }
forms wheelchair/N [thing] { wheelchair [singular], wheelchairs [plural] }
forms whistle/N [thing] { whistle [singular], whistles [plural] }
forms window/N [thing] { window [singular], windows [plural] }
forms wire/N [thing] { wire [mass], wires [plural] }
forms zip/N [thing] { zip [singular], zips [plural] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry blind/N: <noun>
entry door/N: <noun>, compound
entry door/N (to): <noun_with_pp>
entry heating/N: <noun>
entry key/N: <noun>
entry key/N (to): <noun_with_pp>
entry present/N: <noun>
entry remote/N: <noun>
entry safe/N: <noun>
entry mobile/N: <noun>
