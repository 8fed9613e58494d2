// Nature, the weather and the body.

forms acid/N [thing] { acid [mass], acids [plural] }
forms acorn/N [thing] { acorn [singular], acorns [plural] }
forms air/N [thing] { air [mass] }
forms allergy/N [thing] { allergy [singular], allergies [plural] }
forms ankle/N [thing] { ankle [singular], ankles [plural] }
forms antler/N [thing] { antler [singular], antlers [plural] }
forms appetite/N [thing] { appetite [singular], appetites [plural] }
forms arm/N [thing] { arm [singular], arms [plural] }
forms artery/N [thing] { artery [singular], arteries [plural] }
forms ash/N [thing] { ash [mass], ashes [plural] }
forms aspirin/N [thing] { aspirin [mass], aspirins [plural] }
forms atmosphere/N [thing] { atmosphere [singular], atmospheres [plural] }
forms atom/N [thing] { atom [singular], atoms [plural] }
forms avalanche/N [thing] { avalanche [singular], avalanches [plural] }
forms bark/N [thing] { bark [mass, verbal] }
forms beak/N [thing] { beak [singular], beaks [plural] }
forms beard/N [thing] { beard [singular], beards [plural] }
forms birth/N [thing] { birth [mass], births [plural] }
forms blizzard/N [thing] { blizzard [singular], blizzards [plural] }
forms blood/N [thing] { blood [mass] }
forms blossom/N [thing] { blossom [singular], blossoms [plural] }
forms body/N [thing] { body [singular], bodies [plural] }
forms brain/N [thing] { brain [singular], brains [plural] }
forms branch/N [thing] { branch [singular], branches [plural] }
forms breath/N [thing] { breath [mass], breaths [plural] }
forms breed/N [thing] { breed [singular], breeds [plural] }
forms breeze/N [thing] { breeze [singular], breezes [plural] }
forms bruise/N [thing] { bruise [singular], bruises [plural] }
forms bubble/N [thing] { bubble [singular], bubbles [plural] }
forms bud/N [thing] { bud [singular], buds [plural] }
forms bush/N [thing] { bush [singular], bushes [plural] }
forms cactus/N [thing] { cactus [singular], cacti [plural] }
forms cancer/N [thing] { cancer [mass], cancers [plural] }
forms carbon/N [thing] { carbon [mass] }
forms cell/N [thing] { cell [singular], cells [plural] }
forms cheek/N [thing] { cheek [singular], cheeks [plural] }
forms chemical/N [thing] { chemical [singular], chemicals [plural] }
forms chest/N [thing] { chest [singular], chests [plural] }
forms chin/N [thing] { chin [singular], chins [plural] }
forms claw/N [thing] { claw [singular], claws [plural] }
forms clay/N [thing] { clay [mass] }
forms climate/N [thing] { climate [singular], climates [plural] }
forms cloud/N [thing] { cloud [singular], clouds [plural] }
forms coal/N [thing] { coal [mass] }
forms cold/N [thing] { cold [singular], colds [plural] }
forms comet/N [thing] { comet [singular], comets [plural] }
forms copper/N [thing] { copper [mass] }
forms cough/N [thing] { cough [singular], coughs [plural] }
forms crop/N [thing] { crop [singular], crops [plural] }
forms crystal/N [thing] { crystal [singular], crystals [plural] }
forms current/N [thing] { current [singular], currents [plural] }
forms cycle/N [thing] { cycle [singular], cycles [plural] }
forms daisy/N [thing] { daisy [singular], daisies [plural] }
forms dark/N [thing] { dark [singular] }
forms darkness/N [thing] { darkness [mass] }
forms daylight/N [thing] { daylight [mass] }
forms dew/N [thing] { dew [mass] }
forms diagnosis/N [thing] { diagnosis [singular], diagnoses [plural] }
forms diamond/N [thing] { diamond [singular], diamonds [plural] }
forms dioxide/N [thing] { dioxide [mass] }
forms dirt/N [thing] { dirt [mass] }
forms disease/N [thing] { disease [mass], diseases [plural] }
forms drought/N [thing] { drought [singular], droughts [plural] }
forms drug/N [thing] { drug [singular], drugs [plural] }
forms ear/N [thing] { ear [singular], ears [plural] }
forms earth/N [thing] { earth [mass], earths [plural] }
forms earthquake/N [thing] { earthquake [singular], earthquakes [plural] }
forms eclipse/N [thing] { eclipse [singular], eclipses [plural] }
forms ecosystem/N [thing] { ecosystem [singular], ecosystems [plural] }
forms elbow/N [thing] { elbow [singular], elbows [plural] }
forms electricity/N [thing] { electricity [mass] }
forms element/N [thing] { element [singular], elements [plural] }
forms energy/N [thing] { energy [mass], energies [plural] }
forms environment/N [thing] { environment [singular], environments [plural] }
forms epidemic/N [thing] { epidemic [singular], epidemics [plural] }
forms equator/N [thing] { equator [singular] }
forms evolution/N [thing] { evolution [mass] }
forms eye/N [thing] { eye [singular], eyes [plural] }
forms eyebrow/N [thing] { eyebrow [singular], eyebrows [plural] }
forms face/N [thing] { face [singular], faces [plural] }
forms feather/N [thing] { feather [singular], feathers [plural] }
forms fever/N [thing] { fever [singular], fevers [plural] }
forms fiber/N [thing] { fiber [mass], fibers [plural] }
forms fibre/N [thing] { fibre [mass], fibres [plural] }
forms fin/N [thing] { fin [singular], fins [plural] }
forms finger/N [thing] { finger [singular], fingers [plural] }
forms fingerprint/N [thing] { fingerprint [singular], fingerprints [plural] }
forms fire/N [thing] { fire [mass], fires [plural] }
forms fist/N [thing] { fist [singular], fists [plural] }
forms flame/N [thing] { flame [singular], flames [plural] }
forms flood/N [thing] { flood [singular], floods [plural] }
forms flower/N [thing] { flower [singular], flowers [plural] }
forms flu/N [thing] { flu [mass] }
forms fluid/N [thing] { fluid [mass], fluids [plural] }
forms fog/N [thing] { fog [mass] }
forms foot/N [thing] { foot [singular], feet [plural] }
forms footprint/N [thing] { footprint [singular], footprints [plural] }
forms forehead/N [thing] { forehead [singular], foreheads [plural] }
forms fossil/N [thing] { fossil [singular], fossils [plural] }
forms frost/N [thing] { frost [mass] }
forms fuel/N [thing] { fuel [mass], fuels [plural] }
forms fur/N [thing] { fur [mass] }
forms galaxy/N [thing] { galaxy [singular], galaxies [plural] }
forms gas/N [thing] { gas [mass], gases [plural] }
forms gene/N [thing] { gene [singular], genes [plural] }
forms germ/N [thing] { germ [singular], germs [plural] }
forms gill/N [thing] { gill [singular], gills [plural] }
forms glacier/N [thing] { glacier [singular], glaciers [plural] }
forms gold/N [thing] { gold [mass] }
forms grass/N [thing] { grass [mass] }
forms gravity/N [thing] { gravity [mass] }
forms habitat/N [thing] { habitat [singular], habitats [plural] }
forms hail/N [thing] { hail [mass] }
forms hair/N [thing] { hair [mass], hairs [plural] }
forms hand/N [thing] { hand [singular], hands [plural] }
forms harvest/N [thing] { harvest [singular], harvests [plural] }
forms hay/N [thing] { hay [mass] }
forms head/N [thing] { head [singular], heads [plural] }
forms headache/N [thing] { headache [singular], headaches [plural] }
forms health/N [thing] { health [mass] }
forms heart/N [thing] { heart [singular], hearts [plural] }
forms heat/N [thing] { heat [mass] }
forms hedge/N [thing] { hedge [singular], hedges [plural] }
forms hip/N [thing] { hip [singular], hips [plural] }
forms hoof/N [thing] { hoof [singular], hooves [plural] }
forms horn/N [thing] { horn [singular], horns [plural] }
forms hump/N [thing] { hump [singular], humps [plural] }
forms hunger/N [thing] { hunger [mass] }
forms hurricane/N [thing] { hurricane [singular], hurricanes [plural] }
forms hydrogen/N [thing] { hydrogen [mass] }
forms iceberg/N [thing] { iceberg [singular], icebergs [plural] }
forms illness/N [thing] { illness [mass], illnesses [plural] }
forms infection/N [thing] { infection [mass], infections [plural] }
forms injection/N [thing] { injection [singular], injections [plural] }
forms injury/N [thing] { injury [mass], injuries [plural] }
forms iron/N [thing] { iron [mass], irons [plural] }
forms jaw/N [thing] { jaw [singular], jaws [plural] }
forms kidney/N [thing] { kidney [singular], kidneys [plural] }
forms knee/N [thing] { knee [singular], knees [plural] }
forms lap/N [thing] { lap [singular], laps [plural] }
forms lava/N [thing] { lava [mass] }
forms layer/N [thing] { layer [singular], layers [plural] }
forms leaf/N [thing] { leaf [singular], leaves [plural] }
forms leg/N [thing] { leg [singular], legs [plural] }
forms lightning/N [thing] { lightning [mass] }
forms lily/N [thing] { lily [singular], lilies [plural] }
forms lip/N [thing] { lip [singular], lips [plural] }
forms liquid/N [thing] { liquid [mass], liquids [plural] }
forms liver/N [thing] { liver [singular], livers [plural] }
forms log/N [thing] { log [singular], logs [plural] }
forms lung/N [thing] { lung [singular], lungs [plural] }
forms magnet/N [thing] { magnet [singular], magnets [plural] }
forms mass/N [thing] { mass [mass], masses [plural] }
forms medication/N [thing] { medication [mass], medications [plural] }
forms medicine/N [thing] { medicine [mass], medicines [plural] }
forms metal/N [thing] { metal [mass], metals [plural] }
forms mineral/N [thing] { mineral [singular], minerals [plural] }
forms mist/N [thing] { mist [mass] }
forms molecule/N [thing] { molecule [singular], molecules [plural] }
forms moon/N [thing] { moon [singular], moons [plural] }
forms moonlight/N [thing] { moonlight [mass] }
forms moss/N [thing] { moss [mass] }
forms motion/N [thing] { motion [mass], motions [plural] }
forms moustache/N [thing] { moustache [singular], moustaches [plural], mustache [singular], mustaches [plural] }
forms mouth/N [thing] { mouth [singular], mouths [plural] }
forms mud/N [thing] { mud [mass] }
forms muscle/N [thing] { muscle [mass], muscles [plural] }
forms nap/N [thing] { nap [singular], naps [plural] }
forms nature/N [thing] { nature [mass] }
forms neck/N [thing] { neck [singular], necks [plural] }
forms nectar/N [thing] { nectar [mass] }
forms nerve/N [thing] { nerve [singular], nerves [plural] }
forms nitrogen/N [thing] { nitrogen [mass] }
forms nose/N [thing] { nose [singular], noses [plural] }
forms nutrient/N [thing] { nutrient [singular], nutrients [plural] }
forms oak/N [thing] { oak [singular], oaks [plural] }
forms orbit/N [thing] { orbit [singular], orbits [plural] }
forms organ/N [thing] { organ [singular], organs [plural] }
forms organism/N [thing] { organism [singular], organisms [plural] }
forms oxygen/N [thing] { oxygen [mass] }
forms pain/N [thing] { pain [mass], pains [plural] }
forms palm/N [thing] { palm [singular], palms [plural] }
forms particle/N [thing] { particle [singular], particles [plural] }
forms paw/N [thing] { paw [singular], paws [plural] }
forms pebble/N [thing] { pebble [singular], pebbles [plural] }
forms pest/N [thing] { pest [singular], pests [plural] }
forms petal/N [thing] { petal [singular], petals [plural] }
forms petrol/N [thing] { petrol [mass] }
forms photosynthesis/N [thing] { photosynthesis [mass] }
forms pill/N [thing] { pill [singular], pills [plural] }
forms pine/N [thing] { pine [singular], pines [plural] }
forms planet/N [thing] { planet [singular], planets [plural] }
forms plant/N [thing] { plant [singular], plants [plural] }
forms plastic/N [thing] { plastic [mass], plastics [plural] }
forms poison/N [thing] { poison [mass], poisons [plural] }
forms pollen/N [thing] { pollen [mass] }
forms pollution/N [thing] { pollution [mass] }
forms prescription/N [thing] { prescription [singular], prescriptions [plural] }
forms puddle/N [thing] { puddle [singular], puddles [plural] }
forms pulse/N [thing] { pulse [singular], pulses [plural] }
forms radiation/N [thing] { radiation [mass] }
forms rain/N [thing, verbal] { rain [mass] }
forms rainbow/N [thing] { rainbow [singular], rainbows [plural] }
forms ray/N [thing] { ray [singular], rays [plural] }
forms rib/N [thing] { rib [singular], ribs [plural] }
forms rock/N [thing] { rock [mass], rocks [plural] }
forms root/N [thing] { root [singular], roots [plural] }
forms rose/N [thing] { rose [singular], roses [plural] }
forms rubber/N [thing] { rubber [mass] }
forms sand/N [thing] { sand [mass] }
forms satellite/N [thing] { satellite [singular], satellites [plural] }
forms scar/N [thing] { scar [singular], scars [plural] }
forms seed/N [thing] { seed [singular], seeds [plural] }
forms shade/N [thing] { shade [mass] }
forms shadow/N [thing] { shadow [mass], shadows [plural] }
forms shell/N [thing] { shell [singular], shells [plural] }
forms shoulder/N [thing] { shoulder [singular], shoulders [plural] }
forms sight/N [thing] { sight [mass], sights [plural] }
forms silver/N [thing] { silver [mass] }
forms skeleton/N [thing] { skeleton [singular], skeletons [plural] }
forms skin/N [thing] { skin [mass], skins [plural] }
forms skull/N [thing] { skull [singular], skulls [plural] }
forms sky/N [thing] { sky [singular], skies [plural] }
forms sleep/N [thing, verbal] { sleep [mass] }
forms smell/N [thing] { smell [singular], smells [plural] }
forms smile/N [thing] { smile [singular], smiles [plural] }
forms smoke/N [thing, verbal] { smoke [mass] }
forms snow/N [thing, verbal] { snow [mass] }
forms snowball/N [thing] { snowball [singular], snowballs [plural] }
forms snowflake/N [thing] { snowflake [singular], snowflakes [plural] }
forms snowman/N [thing] { snowman [singular], snowmen [plural] }
forms soil/N [thing] { soil [mass] }
forms soul/N [thing] { soul [singular], souls [plural] }
forms spell/N [thing] { spell [singular], spells [plural] }
forms spine/N [thing] { spine [singular], spines [plural] }
forms star/N [thing] { star [singular], stars [plural] }
forms steam/N [thing] { steam [mass] }
forms steel/N [thing] { steel [mass] }
forms stem/N [thing] { stem [singular], stems [plural] }
forms stomach/N [thing] { stomach [singular], stomachs [plural] }
forms stomachache/N [thing] { stomachache [singular], stomachaches [plural] }
forms stone/N [thing] { stone [mass], stones [plural] }
forms storm/N [thing] { storm [singular], storms [plural] }
forms straw/N [thing] { straw [mass], straws [plural] }
forms substance/N [thing] { substance [singular], substances [plural] }
forms sun/N [thing] { sun [singular], suns [plural] }
forms sunburn/N [thing] { sunburn [mass] }
forms sunflower/N [thing] { sunflower [singular], sunflowers [plural] }
forms sunlight/N [thing] { sunlight [mass] }
forms sunset/N [thing] { sunset [singular], sunsets [plural] }
forms sunshine/N [thing] { sunshine [mass] }
forms surgery/N [thing] { surgery [mass], surgeries [plural] }
forms sweat/N [thing] { sweat [mass] }
forms symptom/N [thing] { symptom [singular], symptoms [plural] }
forms tail/N [thing] { tail [singular], tails [plural] }
forms tear/N [thing] { tear [singular], tears [plural] }
forms temperature/N [thing] { temperature [singular], temperatures [plural] }
forms thirst/N [thing] { thirst [mass] }
forms throat/N [thing] { throat [singular], throats [plural] }
forms thumb/N [thing] { thumb [singular], thumbs [plural] }
forms thunder/N [thing] { thunder [mass] }
forms thunderstorm/N [thing] { thunderstorm [singular], thunderstorms [plural] }
forms tide/N [thing] { tide [singular], tides [plural] }
forms toe/N [thing] { toe [singular], toes [plural] }
forms tongue/N [thing] { tongue [singular], tongues [plural] }
forms tooth/N [thing] { tooth [singular], teeth [plural] }
forms toothache/N [thing] { toothache [mass], toothaches [plural] }
forms tornado/N [thing] { tornado [singular], tornadoes [plural] }
forms treatment/N [thing] { treatment [mass], treatments [plural] }
forms tree/N [thing] { tree [singular], trees [plural] }
forms trunk/N [thing] { trunk [singular], trunks [plural] }
forms tulip/N [thing] { tulip [singular], tulips [plural] }
forms tusk/N [thing] { tusk [singular], tusks [plural] }
forms twig/N [thing] { twig [singular], twigs [plural] }
forms universe/N [thing] { universe [singular], universes [plural] }
forms vaccine/N [thing] { vaccine [singular], vaccines [plural] }
forms vapor/N [thing] { vapor [mass] }
forms vapour/N [thing] { vapour [mass] }
forms vein/N [thing] { vein [singular], veins [plural] }
forms vine/N [thing] { vine [singular], vines [plural] }
forms virus/N [thing] { virus [singular], viruses [plural] }
forms voice/N [thing] { voice [singular], voices [plural] }
forms waist/N [thing] { waist [singular], waists [plural] }
forms warming/N [thing, participle=+] { warming [mass] }
forms waste/N [thing] { waste [mass, verbal], wastes [plural] }
forms wave/N [thing] { wave [singular], waves [plural] }
forms weather/N [thing] { weather [mass] }
forms web/N [thing] { web [singular], webs [plural] }
forms weed/N [thing] { weed [singular], weeds [plural] }
forms whisker/N [thing] { whisker [singular], whiskers [plural] }
forms wind/N [thing] { wind [mass], winds [plural] }
forms wing/N [thing] { wing [singular], wings [plural] }
forms wood/N [thing] { wood [mass], woods [plural] }
forms wool/N [thing] { wool [mass] }
forms wound/N [thing] { wound [singular], wounds [plural] }
forms wrist/N [thing] { wrist [singular], wrists [plural] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry cold/N: <noun>
entry chemical/N: <noun>
entry current/N: <noun>
entry dark/N: <noun>
entry rubber/N: <noun>
