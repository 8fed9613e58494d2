// Nature, the weather and the body.

forms acid/N, aspirin/N, birth/N, breath/N, cancer/N, disease/N, earth/N, fiber/N, fibre/N, fire/N, fluid/N, fuel/N,
  hair/N, infection/N, iron/N, liquid/N, medication/N, medicine/N, metal/N, motion/N, muscle/N, pain/N, plastic/N,
  poison/N, rock/N, shadow/N, sight/N, skin/N, stone/N, straw/N, toothache/N, treatment/N, wind/N,
  wood/N [thing]: mass_s
forms acorn/N, ankle/N, antler/N, appetite/N, arm/N, atmosphere/N, atom/N, avalanche/N, beak/N, beard/N, blizzard/N,
  blossom/N, brain/N, breed/N, breeze/N, bruise/N, bubble/N, bud/N, cell/N, cheek/N, chemical/N, chest/N, chin/N,
  claw/N, climate/N, cloud/N, cold/N, comet/N, cough/N, crop/N, crystal/N, current/N, cycle/N, diamond/N, drought/N,
  drug/N, ear/N, earthquake/N, eclipse/N, ecosystem/N, elbow/N, element/N, environment/N, epidemic/N, eye/N,
  eyebrow/N, face/N, feather/N, fever/N, fin/N, finger/N, fingerprint/N, fist/N, flame/N, flood/N, flower/N,
  footprint/N, forehead/N, fossil/N, gene/N, germ/N, gill/N, glacier/N, habitat/N, hand/N, harvest/N, head/N,
  headache/N, heart/N, hedge/N, hip/N, horn/N, hump/N, hurricane/N, iceberg/N, injection/N, jaw/N, kidney/N, knee/N,
  lap/N, layer/N, leg/N, lip/N, liver/N, log/N, lung/N, magnet/N, mineral/N, molecule/N, moon/N, mouth/N, nap/N,
  neck/N, nerve/N, nose/N, nutrient/N, oak/N, orbit/N, organ/N, organism/N, palm/N, particle/N, paw/N, pebble/N,
  pest/N, petal/N, pill/N, pine/N, planet/N, plant/N, prescription/N, puddle/N, pulse/N, rainbow/N, ray/N, rib/N,
  root/N, rose/N, satellite/N, scar/N, seed/N, shell/N, shoulder/N, skeleton/N, skull/N, smell/N, smile/N,
  snowball/N, snowflake/N, soul/N, spell/N, spine/N, star/N, stem/N, stomach/N, stomachache/N, storm/N, substance/N,
  sun/N, sunflower/N, sunset/N, symptom/N, tail/N, tear/N, temperature/N, throat/N, thumb/N, thunderstorm/N, tide/N,
  toe/N, tongue/N, tree/N, trunk/N, tulip/N, tusk/N, twig/N, universe/N, vaccine/N, vein/N, vine/N, voice/N,
  waist/N, wave/N, web/N, weed/N, whisker/N, wing/N, wound/N, wrist/N [thing]: noun
forms air/N, blood/N, carbon/N, clay/N, coal/N, copper/N, darkness/N, daylight/N, dew/N, dioxide/N, dirt/N,
  electricity/N, evolution/N, flu/N, fog/N, frost/N, fur/N, gold/N, grass/N, gravity/N, hail/N, hay/N, health/N,
  heat/N, hunger/N, hydrogen/N, lava/N, lightning/N, mist/N, moonlight/N, moss/N, mud/N, nature/N, nectar/N,
  nitrogen/N, oxygen/N, petrol/N, photosynthesis/N, pollen/N, pollution/N, radiation/N, rubber/N, sand/N, shade/N,
  silver/N, soil/N, steam/N, steel/N, sunburn/N, sunlight/N, sunshine/N, sweat/N, thirst/N, thunder/N, vapor/N,
  vapour/N, weather/N, wool/N [thing]: mass
forms allergy/N, artery/N, body/N, daisy/N, galaxy/N, lily/N, sky/N [thing]: noun_y
forms ash/N, gas/N, illness/N, mass/N [thing]: mass_es
forms branch/N, bush/N, tornado/N, virus/N [thing]: noun_es
forms energy/N, injury/N, surgery/N [thing]: mass_y
forms rain/N, sleep/N, smoke/N, snow/N [thing, verbal]: mass
forms warming/N [thing, participle=+]: mass
forms bark/N [thing] { bark [mass, verbal] }
forms cactus/N [thing]: noun { cacti [plural] }
forms dark/N [thing] { dark [singular] }
forms diagnosis/N [thing]: noun { diagnoses [plural] }
forms equator/N [thing] { equator [singular] }
forms foot/N [thing]: noun { feet [plural] }
forms hoof/N [thing]: noun { hooves [plural] }
forms leaf/N [thing]: noun { leaves [plural] }
forms moustache/N [thing] { moustache [singular], moustaches [plural], mustache [singular], mustaches [plural] }
forms snowman/N [thing]: noun { snowmen [plural] }
forms tooth/N [thing]: noun { teeth [plural] }
forms waste/N [thing] { waste [mass, verbal], wastes [plural] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry cold/N: <noun>
entry chemical/N: <noun>
entry current/N: <noun>
entry dark/N: <noun>
entry rubber/N: <noun>
