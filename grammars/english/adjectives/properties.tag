// Adjectives for things that can be seen, heard, tasted and felt.

forms ancient/A { ancient [plain] }
forms antique/A { antique [plain] }
forms bare/A { bare [plain] }
forms big/A { big [plain], bigger [er], biggest [est] }
forms bitter/A { bitter [plain] }
forms black/A { black [plain], blacker [er], blackest [est] }
forms blank/A { blank [plain] }
forms blue/A { blue [plain], bluer [er], bluest [est] }
forms blunt/A { blunt [plain], blunter [er], bluntest [est] }
forms boiled/A { boiled [plain, participle=+] }
forms bright/A { bright [plain], brighter [er], brightest [est] }
forms broad/A { broad [plain], broader [er], broadest [est] }
forms broken/A { broken [plain, participle=+] }
forms brown/A { brown [plain], browner [er], brownest [est], Brown [plain] }
forms bumpy/A { bumpy [plain] }
forms burnt/A { burnt [plain] }
forms cheap/A { cheap [plain], cheaper [er], cheapest [est] }
entry cheap/A: <adjective>, predicative_tough
forms chilly/A { chilly [plain], chillier [er], chilliest [est] }
forms circular/A { circular [plain] }
forms clean/A { clean [plain], cleaner [er], cleanest [est] }
forms clear/A { clear [plain], clearer [er], clearest [est] }
entry clear/A: <adjective>
entry clear/A (to): <adjective_with_pp>
forms close/A { close [plain], closer [er], closest [est] }
entry close/A: <adjective>
entry close/A (to): <adjective_with_pp>
forms closed/A { closed [plain, participle=+] }
entry closed/A: predicative
forms cloudy/A { cloudy [plain], cloudier [er], cloudiest [est] }
forms coastal/A { coastal [plain] }
forms cold/A { cold [plain], colder [er], coldest [est] }
forms colorful/A { colorful [plain] }
forms colorless/A { colorless [plain] }
forms colourful/A { colourful [plain] }
forms colourless/A { colourless [plain] }
forms cool/A { cool [plain], cooler [er], coolest [est] }
forms cosy/A { cosy [plain], cosier [er], cosiest [est] }
forms cozy/A { cozy [plain], cozier [er], coziest [est] }
forms creamy/A { creamy [plain] }
forms crisp/A { crisp [plain], crisper [er], crispest [est] }
forms crispy/A { crispy [plain] }
forms crooked/A { crooked [plain] }
forms crowded/A { crowded [plain] }
forms crunchy/A { crunchy [plain] }
forms curly/A { curly [plain] }
forms damp/A { damp [plain], damper [er], dampest [est] }
forms dark/A { dark [plain], darker [er], darkest [est] }
forms deep/A { deep [plain], deeper [er], deepest [est] }
forms delicate/A { delicate [plain] }
forms delicious/A { delicious [plain] }
forms dense/A { dense [plain], denser [er], densest [est] }
forms deserted/A { deserted [plain] }
forms digital/A { digital [plain] }
forms dim/A { dim [plain], dimmer [er], dimmest [est] }
forms dirty/A { dirty [plain], dirtier [er], dirtiest [est] }
forms distant/A { distant [plain] }
forms dried/A { dried [plain] }
forms dry/A { dry [plain], drier [er], driest [est] }
forms dull/A { dull [plain], duller [er], dullest [est] }
forms dusty/A { dusty [plain] }
forms early/A { early [plain], earlier [er], earliest [est] }
forms eastern/A { eastern [plain] }
forms edible/A { edible [plain] }
forms electric/A { electric [plain] }
forms electronic/A { electronic [plain] }
forms elegant/A { elegant [plain] }
forms empty/A { empty [plain], emptier [er], emptiest [est] }
forms enchanted/A { enchanted [plain] }
forms enormous/A { enormous [plain] }
forms expensive/A { expensive [plain] }
entry expensive/A: <adjective>, predicative_tough
forms faint/A { faint [plain], fainter [er], faintest [est] }
forms fallen/A { fallen [plain] }
forms fancy/A { fancy [plain], fancier [er], fanciest [est] }
forms far/A { far [plain], farther [er], further [er], farthest [est], furthest [est] }
entry far/A: <adjective>
entry far/A (from): <adjective_with_pp>
forms fast/A { fast [plain], faster [er], fastest [est] }
forms faulty/A { faulty [plain] }
forms fierce/A { fierce [plain], fiercer [er], fiercest [est] }
forms filthy/A { filthy [plain] }
forms firm/A { firm [plain] }
forms flat/A { flat [plain], flatter [er], flattest [est] }
forms flexible/A { flexible [plain] }
forms fluffy/A { fluffy [plain] }
forms foggy/A { foggy [plain] }
forms fragile/A { fragile [plain] }
forms freezing/A { freezing [plain] }
forms fresh/A { fresh [plain], fresher [er], freshest [est] }
forms fried/A { fried [plain, participle=+] }
forms frozen/A { frozen [plain, participle=+] }
forms full/A { full [plain], fuller [er], fullest [est] }
entry full/A: <adjective>
entry full/A (of): <adjective_with_pp>
forms furry/A { furry [plain] }
forms giant/A { giant [plain] }
forms gigantic/A { gigantic [plain] }
forms gloomy/A { gloomy [plain] }
forms gold/A { gold [plain] }
forms golden/A { golden [plain] }
forms gray/A { gray [plain] }
forms greasy/A { greasy [plain] }
forms green/A { green [plain], greener [er], greenest [est], Green [plain] }
forms grey/A { grey [plain] }
forms hairy/A { hairy [plain] }
forms handmade/A { handmade [plain] }
forms hard/A { hard [plain], harder [er], hardest [est] }
entry hard/A: <adjective>, predicative_tough
forms haunted/A { haunted [plain] }
forms heavy/A { heavy [plain], heavier [er], heaviest [est] }
forms hidden/A { hidden [plain, participle=+] }
forms high/A { high [plain], higher [er], highest [est] }
forms hollow/A { hollow [plain] }
forms homemade/A { homemade [plain] }
forms horizontal/A { horizontal [plain] }
forms hot/A { hot [plain], hotter [er], hottest [est] }
forms huge/A { huge [plain] }
forms humid/A { humid [plain] }
forms icy/A { icy [plain] }
forms immense/A { immense [plain] }
forms indoor/A { indoor [ungraded] }
entry indoor/A: attributive
forms inner/A { inner [ungraded] }
entry inner/A: attributive
forms invisible/A { invisible [plain] }
forms juicy/A { juicy [plain] }
forms large/A { large [plain], larger [er], largest [est] }
forms late/A { late [plain], later [er], latest [est] }
entry late/A: <adjective>
entry late/A (for): <adjective_with_pp>
forms light/A { light [plain], lighter [er], lightest [est] }
forms little/A { little [plain] }
forms lively/A { lively [plain], livelier [er], liveliest [est] }
forms long/A { long [plain], longer [er], longest [est] }
forms loose/A { loose [plain], looser [er], loosest [est] }
forms loud/A { loud [plain], louder [er], loudest [est] }
forms low/A { low [plain], lower [er], lowest [est] }
forms magnificent/A { magnificent [plain] }
forms messy/A { messy [plain], messier [er], messiest [est] }
forms mighty/A { mighty [plain], mightier [er], mightiest [est] }
forms mild/A { mild [plain], milder [er], mildest [est] }
forms missing/A { missing [plain] }
forms mobile/A { mobile [plain] }
forms modern/A { modern [plain] }
forms muddy/A { muddy [plain] }
forms narrow/A { narrow [plain], narrower [er], narrowest [est] }
forms nasty/A { nasty [plain], nastier [er], nastiest [est] }
forms near/A { near [plain], nearer [er], nearest [est] }
forms nearby/A { nearby [ungraded] }
entry nearby/A: attributive
forms neat/A { neat [plain], neater [er], neatest [est] }
forms new/A { new [plain], newer [er], newest [est] }
entry new/A: <adjective>
entry new/A (to): <adjective_with_pp>
forms noisy/A { noisy [plain], noisier [er], noisiest [est] }
forms northern/A { northern [plain] }
forms old/A { old [plain], older [er], oldest [est], elder [er], eldest [est] }
forms old-fashioned/A { old-fashioned [plain] }
forms open/A { open [plain] }
entry open/A: <adjective>
entry open/A (to): <adjective_with_pp>
forms orange/A { orange [plain] }
forms organic/A { organic [plain] }
forms outdoor/A { outdoor [ungraded] }
entry outdoor/A: attributive
forms outer/A { outer [ungraded] }
entry outer/A: attributive
forms oval/A { oval [plain] }
forms overdue/A { overdue [plain] }
entry overdue/A: predicative
forms pale/A { pale [plain], paler [er], palest [est] }
forms parallel/A { parallel [plain] }
entry parallel/A: <adjective>
entry parallel/A (to): <adjective_with_pp>
forms pink/A { pink [plain] }
forms plain/A { plain [plain], plainer [er], plainest [est] }
forms pointed/A { pointed [plain] }
forms poisonous/A { poisonous [plain] }
forms polluted/A { polluted [plain] }
forms portable/A { portable [plain] }
forms priceless/A { priceless [plain] }
forms pure/A { pure [plain], purer [er], purest [est] }
forms purple/A { purple [plain] }
forms quick/A { quick [plain], quicker [er], quickest [est] }
forms quiet/A { quiet [plain], quieter [er], quietest [est] }
forms rainy/A { rainy [plain] }
forms raw/A { raw [plain] }
forms rectangular/A { rectangular [plain] }
forms red/A { red [plain], redder [er], reddest [est] }
forms remote/A { remote [plain] }
forms ripe/A { ripe [plain], riper [er], ripest [est] }
forms rocky/A { rocky [plain] }
forms rotten/A { rotten [plain] }
forms rough/A { rough [plain], rougher [er], roughest [est] }
forms round/A { round [plain] }
forms rubber/A { rubber [plain] }
forms rural/A { rural [plain] }
forms rusty/A { rusty [plain] }
forms salty/A { salty [plain] }
forms sandy/A { sandy [plain] }
forms scenic/A { scenic [plain] }
forms scrambled/A { scrambled [plain] }
forms second-hand/A { second-hand [plain] }
forms secure/A { secure [plain] }
forms shady/A { shady [plain], shadier [er], shadiest [est] }
forms shallow/A { shallow [plain] }
forms sharp/A { sharp [plain], sharper [er], sharpest [est] }
forms shiny/A { shiny [plain] }
forms short/A { short [plain], shorter [er], shortest [est] }
entry short/A: <adjective>
entry short/A (of): <adjective_with_pp>
forms silent/A { silent [plain] }
forms silver/A { silver [plain] }
forms slender/A { slender [plain] }
forms slippery/A { slippery [plain] }
forms slow/A { slow [plain], slower [er], slowest [est] }
forms small/A { small [plain], smaller [er], smallest [est] }
forms smelly/A { smelly [plain] }
forms smooth/A { smooth [plain], smoother [er], smoothest [est] }
forms snowy/A { snowy [plain] }
forms soft/A { soft [plain], softer [er], softest [est] }
forms solar/A { solar [plain] }
forms solid/A { solid [plain] }
forms sour/A { sour [plain] }
forms southern/A { southern [plain] }
forms spacious/A { spacious [plain] }
forms sparkling/A { sparkling [plain] }
forms spectacular/A { spectacular [plain] }
forms spicy/A { spicy [plain], spicier [er], spiciest [est] }
forms spotted/A { spotted [plain] }
forms square/A { square [plain] }
forms stale/A { stale [plain] }
forms steady/A { steady [plain] }
forms steep/A { steep [plain], steeper [er], steepest [est] }
forms sticky/A { sticky [plain] }
forms stiff/A { stiff [plain], stiffer [er], stiffest [est] }
forms stormy/A { stormy [plain] }
forms straight/A { straight [plain], straighter [er], straightest [est] }
forms striped/A { striped [plain] }
forms sturdy/A { sturdy [plain] }
forms sunny/A { sunny [plain], sunnier [er], sunniest [est] }
forms sweet/A { sweet [plain], sweeter [er], sweetest [est] }
forms swollen/A { swollen [plain] }
forms tame/A { tame [plain] }
forms tasty/A { tasty [plain], tastier [er], tastiest [est] }
forms tender/A { tender [plain] }
forms thick/A { thick [plain], thicker [er], thickest [est] }
forms thin/A { thin [plain], thinner [er], thinnest [est] }
forms tidy/A { tidy [plain], tidier [er], tidiest [est] }
forms tight/A { tight [plain], tighter [er], tightest [est] }
forms tiny/A { tiny [plain], tinier [er], tiniest [est] }
forms toxic/A { toxic [plain] }
forms transparent/A { transparent [plain] }
forms triangular/A { triangular [plain] }
forms tropical/A { tropical [plain] }
forms unattended/A { unattended [plain] }
forms underground/A { underground [plain] }
forms underwater/A { underwater [plain] }
forms uneven/A { uneven [plain] }
forms unfinished/A { unfinished [plain] }
forms untidy/A { untidy [plain] }
forms upper/A { upper [ungraded] }
entry upper/A: attributive
forms upside-down/A { upside-down [plain] }
forms urban/A { urban [plain] }
forms vacant/A { vacant [plain] }
forms vast/A { vast [plain] }
forms vertical/A { vertical [plain] }
forms visible/A { visible [plain] }
forms vivid/A { vivid [plain] }
forms warm/A { warm [plain], warmer [er], warmest [est] }
forms waterproof/A { waterproof [plain] }
forms western/A { western [plain] }
forms wet/A { wet [plain], wetter [er], wettest [est] }
forms white/A { white [plain], whiter [er], whitest [est], White [plain] }
forms wide/A { wide [plain], wider [er], widest [est] }
forms wild/A { wild [plain], wilder [er], wildest [est] }
forms windy/A { windy [plain], windier [er], windiest [est] }
forms wireless/A { wireless [plain] }
forms wooden/A { wooden [plain] }
forms woolen/A { woolen [plain] }
forms woollen/A { woollen [plain] }
forms yellow/A { yellow [plain] }
forms yummy/A { yummy [plain] }

word old (year|years|month|months|week|weeks|days)#unit: predicative_with_measure
lemma tall (feet|meters|metres|miles|kilometers|kilometres|inches|pages|minutes|hours)#unit:
  predicative_with_measure {
    word tall  word long  word high  word wide  word deep  word away  word late  word early  word fast
    word slow  word thick
  }
