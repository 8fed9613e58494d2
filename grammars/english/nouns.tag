// Nouns and names. They have no entries of their own: each takes the default of its class.

default N: <noun>
default Name: name [agr=3sg]

// ---- Count nouns.

forms animal/N { animal [singular], animals [plural] }
forms apple/N { apple [singular], apples [plural] }
forms arrow/N { arrow [singular], arrows [plural] }
forms baby/N { baby [singular], babies [plural] }
forms bag/N { bag [singular], bags [plural] }
forms ball/N { ball [singular], balls [plural] }
forms banana/N { banana [singular], bananas [plural] }
forms bar/N { bar [singular], bars [plural] }
forms barn/N { barn [singular], barns [plural] }
forms beach/N { beach [singular], beaches [plural] }
forms bean/N { bean [singular], beans [plural] }
forms bear/N { bear [singular], bears [plural] }
forms bed/N { bed [singular], beds [plural] }
forms bike/N { bike [singular], bikes [plural] }
forms bird/N { bird [singular], birds [plural] }
forms boat/N { boat [singular], boats [plural] }
forms bone/N { bone [singular], bones [plural] }
forms book/N { book [singular], books [plural] }
forms bottle/N { bottle [singular], bottles [plural] }
forms box/N { box [singular], boxes [plural] }
forms boy/N { boy [singular], boys [plural] }
forms brother/N { brother [singular], brothers [plural] }
forms bucket/N { bucket [singular], buckets [plural] }
forms bus/N { bus [singular], buses [plural] }
forms cap/N { cap [singular], caps [plural] }
forms car/N { car [singular], cars [plural] }
forms cat/N { cat [singular], cats [plural] }
forms chair/N { chair [singular], chairs [plural] }
forms child/N { child [singular], children [plural] }
forms chopstick/N { chopstick [singular], chopsticks [plural] }
forms church/N { church [singular], churches [plural] }
forms city/N { city [singular], cities [plural] }
forms class/N { class [singular], classes [plural] }
forms computer/N { computer [singular], computers [plural] }
forms cookie/N { cookie [singular], cookies [plural] }
forms country/N { country [singular], countries [plural] }
forms cow/N { cow [singular], cows [plural] }
forms crime/N { crime [singular], crimes [plural] }
forms cup/N { cup [singular], cups [plural] }
forms daughter/N { daughter [singular], daughters [plural] }
forms day/N { day [singular], days [plural] }
forms demonstration/N { demonstration [singular], demonstrations [plural] }
forms desk/N { desk [singular], desks [plural] }
forms doctor/N { doctor [singular], doctors [plural] }
forms dog/N { dog [singular], dogs [plural] }
forms door/N { door [singular], doors [plural] }
forms duck/N { duck [singular], ducks [plural] }
forms egg/N { egg [singular], eggs [plural] }
forms elephant/N { elephant [singular], elephants [plural] }
forms example/N { example [singular], examples [plural] }
forms eye/N { eye [singular], eyes [plural] }
forms family/N { family [singular], families [plural] }
forms farmer/N { farmer [singular], farmers [plural] }
forms father/N { father [singular], fathers [plural] }
forms floor/N { floor [singular], floors [plural] }
forms flower/N { flower [singular], flowers [plural] }
forms fly/N { fly [singular], flies [plural] }
forms foot/N { foot [singular], feet [plural] }
forms forest/N { forest [singular], forests [plural] }
forms fork/N { fork [singular], forks [plural] }
forms fox/N { fox [singular], foxes [plural] }
forms friend/N { friend [singular], friends [plural] }
forms game/N { game [singular], games [plural] }
forms garden/N { garden [singular], gardens [plural] }
forms gift/N { gift [singular], gifts [plural] }
forms girl/N { girl [singular], girls [plural] }
forms grammar/N { grammar [singular], grammars [plural] }
forms hand/N { hand [singular], hands [plural] }
forms hat/N { hat [singular], hats [plural] }
forms head/N { head [singular], heads [plural] }
forms hill/N { hill [singular], hills [plural] }
forms hole/N { hole [singular], holes [plural] }
forms horse/N { horse [singular], horses [plural] }
forms house/N { house [singular], houses [plural] }
forms idea/N { idea [singular], ideas [plural] }
forms key/N { key [singular], keys [plural] }
forms king/N { king [singular], kings [plural] }
forms kitchen/N { kitchen [singular], kitchens [plural] }
forms knife/N { knife [singular], knives [plural] }
forms lady/N { lady [singular], ladies [plural] }
forms lake/N { lake [singular], lakes [plural] }
forms lamb/N { lamb [singular], lambs [plural] }
forms language/N { language [singular], languages [plural] }
forms letter/N { letter [singular], letters [plural] }
forms library/N { library [singular], libraries [plural] }
forms linguist/N { linguist [singular], linguists [plural] }
forms lion/N { lion [singular], lions [plural] }
forms man/N { man [singular], men [plural] }
forms mat/N { mat [singular], mats [plural] }
forms monkey/N { monkey [singular], monkeys [plural] }
forms moon/N { moon [singular], moons [plural] }
forms morning/N { morning [singular], mornings [plural] }
forms mother/N { mother [singular], mothers [plural] }
forms mountain/N { mountain [singular], mountains [plural] }
forms mouse/N { mouse [singular], mice [plural] }
forms movie/N { movie [singular], movies [plural] }
forms name/N { name [singular], names [plural] }
forms newspaper/N { newspaper [singular], newspapers [plural] }
forms night/N { night [singular], nights [plural] }
forms office/N { office [singular], offices [plural] }
forms organizer/N { organizer [singular], organizers [plural] }
forms owner/N { owner [singular], owners [plural] }
forms park/N { park [singular], parks [plural] }
forms parser/N { parser [singular], parsers [plural] }
forms party/N { party [singular], parties [plural] }
forms pen/N { pen [singular], pens [plural] }
forms person/N { person [singular], people [plural] }
forms phone/N { phone [singular], phones [plural] }
forms piano/N { piano [singular], pianos [plural] }
forms picture/N { picture [singular], pictures [plural] }
forms pig/N { pig [singular], pigs [plural] }
forms plane/N { plane [singular], planes [plural] }
forms problem/N { problem [singular], problems [plural] }
forms professor/N { professor [singular], professors [plural] }
forms program/N { program [singular], programs [plural] }
forms queen/N { queen [singular], queens [plural] }
forms question/N { question [singular], questions [plural] }
forms rabbit/N { rabbit [singular], rabbits [plural] }
forms rat/N { rat [singular], rats [plural] }
forms river/N { river [singular], rivers [plural] }
forms road/N { road [singular], roads [plural] }
forms room/N { room [singular], rooms [plural] }
forms sentence/N { sentence [singular], sentences [plural] }
forms ship/N { ship [singular], ships [plural] }
forms shirt/N { shirt [singular], shirts [plural] }
forms shop/N { shop [singular], shops [plural] }
forms sister/N { sister [singular], sisters [plural] }
forms sky/N { sky [singular], skies [plural] }
forms snake/N { snake [singular], snakes [plural] }
forms son/N { son [singular], sons [plural] }
forms song/N { song [singular], songs [plural] }
forms spoon/N { spoon [singular], spoons [plural] }
forms star/N { star [singular], stars [plural] }
forms store/N { store [singular], stores [plural] }
forms story/N { story [singular], stories [plural] }
forms street/N { street [singular], streets [plural] }
forms student/N { student [singular], students [plural] }
forms sun/N { sun [singular], suns [plural] }
forms table/N { table [singular], tables [plural] }
forms teacher/N { teacher [singular], teachers [plural] }
forms telescope/N { telescope [singular], telescopes [plural] }
forms test/N { test [singular], tests [plural] }
forms thing/N { thing [singular], things [plural] }
forms train/N { train [singular], trains [plural] }
forms tree/N { tree [singular], trees [plural] }
forms wall/N { wall [singular], walls [plural] }
forms week/N { week [singular], weeks [plural] }
forms wife/N { wife [singular], wives [plural] }
forms window/N { window [singular], windows [plural] }
forms wolf/N { wolf [singular], wolves [plural] }
forms woman/N { woman [singular], women [plural] }
forms word/N { word [singular], words [plural] }
forms world/N { world [singular], worlds [plural] }
forms year/N { year [singular], years [plural] }
forms sheep/N { sheep [singular], sheep [plural] }
forms fish/N { fish [mass], fish [plural] }
forms pajamas/N { pajamas [plural] }

// ---- Nouns that need no determiner in the singular.

forms beer/N { beer [mass], beers [plural] }
forms bread/N { bread [mass] }
forms breakfast/N { breakfast [mass], breakfasts [plural] }
forms cake/N { cake [mass], cakes [plural] }
forms cheese/N { cheese [mass] }
forms chocolate/N { chocolate [mass], chocolates [plural] }
forms coffee/N { coffee [mass], coffees [plural] }
forms dinner/N { dinner [mass], dinners [plural] }
forms food/N { food [mass], foods [plural] }
forms fruit/N { fruit [mass], fruits [plural] }
forms grass/N { grass [mass] }
forms ham/N { ham [mass] }
forms home/N { home [mass], homes [plural] }
forms homework/N { homework [mass] }
forms ice/N { ice [mass] }
forms lunch/N { lunch [mass], lunches [plural] }
forms milk/N { milk [mass] }
forms money/N { money [mass] }
forms music/N { music [mass] }
forms pasta/N { pasta [mass] }
forms pizza/N { pizza [mass], pizzas [plural] }
forms rain/N { rain [mass] }
forms rice/N { rice [mass] }
forms school/N { school [mass], schools [plural] }
forms snow/N { snow [mass] }
forms soup/N { soup [mass] }
forms sushi/N { sushi [mass] }
forms tea/N { tea [mass] }
forms time/N { time [mass], times [plural] }
forms town/N { town [mass], towns [plural] }
forms water/N { water [mass] }
forms weather/N { weather [mass] }
forms wine/N { wine [mass], wines [plural] }
forms work/N { work [mass] }

// ---- Nouns that also start compounds. An entry takes the place of the default.

entry chocolate/N: <noun>
entry chocolate/N: compound @weight(-1)
entry coffee/N: <noun>
entry coffee/N: compound @weight(-1)
entry fruit/N: <noun>
entry fruit/N: compound @weight(-1)
entry kitchen/N: <noun>
entry kitchen/N: compound @weight(-1)
entry school/N: <noun>
entry school/N: compound @weight(-1)
entry time/N: <noun>
entry time/N: compound @weight(-1)

// ---- Names, also for those who type without capitals.

forms Alice/Name { Alice, alice }
forms Ann/Name { Ann, ann }
forms Anna/Name { Anna, anna }
forms Bill/Name { Bill, bill }
forms Bob/Name { Bob, bob }
forms England/Name { England, england }
forms English/Name { English, english }
forms France/Name { France, france }
forms Harry/Name { Harry, harry }
forms Jane/Name { Jane, jane }
forms Joe/Name { Joe, joe }
forms John/Name { John, john }
forms Kim/Name { Kim, kim }
forms London/Name { London, london }
forms Mary/Name { Mary, mary }
forms Max/Name { Max, max }
forms Paris/Name { Paris, paris }
forms Paul/Name { Paul, paul }
forms Peter/Name { Peter, peter }
forms Sam/Name { Sam, sam }
forms Sandy/Name { Sandy, sandy }
forms Sarah/Name { Sarah, sarah }
forms Sue/Name { Sue, sue }
forms Susan/Name { Susan, susan }
forms Tom/Name { Tom, tom }
