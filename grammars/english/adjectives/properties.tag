// Adjectives for things that can be seen, heard, tasted and felt.

forms ancient/A, antique/A, bare/A, bitter/A, blank/A, bumpy/A, burnt/A, circular/A, coastal/A, colorful/A,
  colorless/A, colourful/A, colourless/A, creamy/A, crispy/A, crooked/A, crowded/A, crunchy/A, curly/A, delicate/A,
  delicious/A, deserted/A, digital/A, distant/A, dried/A, dusty/A, eastern/A, edible/A, electric/A, electronic/A,
  elegant/A, enchanted/A, enormous/A, expensive/A, fallen/A, faulty/A, filthy/A, firm/A, flexible/A, fluffy/A,
  foggy/A, fragile/A, freezing/A, furry/A, giant/A, gigantic/A, gloomy/A, gold/A, golden/A, gray/A, greasy/A,
  grey/A, hairy/A, handmade/A, haunted/A, hollow/A, homemade/A, horizontal/A, huge/A, humid/A, icy/A, immense/A,
  invisible/A, juicy/A, little/A, magnificent/A, missing/A, mobile/A, modern/A, muddy/A, northern/A,
  old-fashioned/A, open/A, orange/A, organic/A, oval/A, overdue/A, parallel/A, pink/A, pointed/A, poisonous/A,
  polluted/A, portable/A, priceless/A, purple/A, rainy/A, raw/A, rectangular/A, remote/A, rocky/A, rotten/A,
  round/A, rubber/A, rural/A, rusty/A, salty/A, sandy/A, scenic/A, scrambled/A, second-hand/A, secure/A, shallow/A,
  shiny/A, silent/A, silver/A, slender/A, slippery/A, smelly/A, snowy/A, solar/A, solid/A, sour/A, southern/A,
  spacious/A, sparkling/A, spectacular/A, spotted/A, square/A, stale/A, steady/A, sticky/A, stormy/A, striped/A,
  sturdy/A, swollen/A, tame/A, tender/A, toxic/A, transparent/A, triangular/A, tropical/A, unattended/A,
  underground/A, underwater/A, uneven/A, unfinished/A, untidy/A, upside-down/A, urban/A, vacant/A, vast/A,
  vertical/A, visible/A, vivid/A, waterproof/A, western/A, wireless/A, wooden/A, woolen/A, woollen/A, yellow/A,
  yummy/A: adjective
forms black/A, blunt/A, bright/A, broad/A, cheap/A, clean/A, clear/A, cold/A, cool/A, crisp/A, damp/A, dark/A,
  deep/A, dull/A, faint/A, fast/A, fresh/A, full/A, hard/A, high/A, light/A, long/A, loud/A, low/A, mild/A,
  narrow/A, near/A, neat/A, new/A, plain/A, quick/A, quiet/A, rough/A, sharp/A, short/A, slow/A, small/A, smooth/A,
  soft/A, steep/A, stiff/A, straight/A, sweet/A, thick/A, tight/A, warm/A, wild/A: adjective_er
forms blue/A, close/A, dense/A, fierce/A, large/A, late/A, loose/A, pale/A, pure/A, ripe/A, wide/A: adjective_e
forms chilly/A, cloudy/A, cosy/A, cozy/A, dirty/A, dry/A, early/A, empty/A, fancy/A, heavy/A, lively/A, messy/A,
  mighty/A, nasty/A, noisy/A, shady/A, spicy/A, sunny/A, tasty/A, tidy/A, tiny/A, windy/A: adjective_y
forms indoor/A, inner/A, nearby/A, outdoor/A, outer/A, upper/A: ungraded
forms big/A: adjective_er { bigger [er], biggest [est] }
forms boiled/A { boiled [plain, participle=+] }
forms broken/A { broken [plain, participle=+] }
forms brown/A: adjective_er { brown [plain], Brown [plain] }
entry cheap/A: <adjective>, predicative_tough
entry clear/A: <adjective>
entry clear/A (to): <adjective_with_pp>
entry close/A: <adjective>
entry close/A (to): <adjective_with_pp>
forms closed/A { closed [plain, participle=+] }
entry closed/A: predicative
forms dim/A: adjective_er { dimmer [er], dimmest [est] }
entry expensive/A: <adjective>, predicative_tough
forms far/A: adjective_er { farther [er], further [er], farthest [est], furthest [est] }
entry far/A: <adjective>
entry far/A (from): <adjective_with_pp>
forms flat/A: adjective_er { flatter [er], flattest [est] }
forms fried/A { fried [plain, participle=+] }
forms frozen/A { frozen [plain, participle=+] }
entry full/A: <adjective>
entry full/A (of): <adjective_with_pp>
forms green/A: adjective_er { green [plain], Green [plain] }
entry hard/A: <adjective>, predicative_tough
forms hidden/A { hidden [plain, participle=+] }
forms hot/A: adjective_er { hotter [er], hottest [est] }
entry indoor/A: attributive
entry inner/A: attributive
entry late/A: <adjective>
entry late/A (for): <adjective_with_pp>
entry nearby/A: attributive
entry new/A: <adjective>
entry new/A (to): <adjective_with_pp>
forms old/A: adjective_er { older [er], oldest [est], elder [er], eldest [est] }
entry open/A: <adjective>
entry open/A (to): <adjective_with_pp>
entry outdoor/A: attributive
entry outer/A: attributive
entry overdue/A: predicative
entry parallel/A: <adjective>
entry parallel/A (to): <adjective_with_pp>
forms red/A: adjective_er { redder [er], reddest [est] }
entry short/A: <adjective>
entry short/A (of): <adjective_with_pp>
forms thin/A: adjective_er { thinner [er], thinnest [est] }
entry upper/A: attributive
forms wet/A: adjective_er { wetter [er], wettest [est] }
forms white/A: adjective_e { white [plain], White [plain] }

word old (year|years|month|months|week|weeks|days)#unit: predicative_with_measure
lemma tall (feet|meters|metres|miles|kilometers|kilometres|inches|pages|minutes|hours)#unit:
  predicative_with_measure {
    word tall  word long  word high  word wide  word deep  word away  word late  word early  word fast
    word slow  word thick
  }
