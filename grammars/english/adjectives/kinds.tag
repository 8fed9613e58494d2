// Adjectives that classify.

forms academic/A { academic [plain] }
forms actual/A { actual [plain] }
forms additional/A { additional [plain] }
forms agricultural/A { agricultural [plain] }
forms alternative/A { alternative [plain] }
forms annual/A { annual [ungraded] }
entry annual/A: attributive
forms armed/A { armed [plain] }
forms artificial/A { artificial [plain] }
forms artistic/A { artistic [plain] }
forms atomic/A { atomic [plain] }
forms automatic/A { automatic [plain] }
forms biological/A { biological [plain] }
forms central/A { central [plain] }
forms chemical/A { chemical [plain] }
forms chief/A { chief [ungraded] }
entry chief/A: attributive
forms civil/A { civil [plain] }
forms classical/A { classical [plain] }
forms commercial/A { commercial [plain] }
forms contemporary/A { contemporary [plain] }
forms corporate/A { corporate [plain] }
forms cultural/A { cultural [plain] }
forms current/A { current [plain] }
forms daily/A { daily [plain] }
forms democratic/A { democratic [plain] }
forms dental/A { dental [plain] }
forms domestic/A { domestic [plain] }
forms double/A { double [ungraded] }
entry double/A: attributive
forms economic/A { economic [plain] }
forms educational/A { educational [plain] }
forms electrical/A { electrical [plain] }
forms elementary/A { elementary [plain] }
forms endangered/A { endangered [plain] }
forms entire/A { entire [ungraded] }
entry entire/A: attributive
forms environmental/A { environmental [plain] }
forms everyday/A { everyday [ungraded] }
entry everyday/A: attributive
forms experimental/A { experimental [plain] }
forms extra/A { extra [ungraded] }
entry extra/A: attributive
forms federal/A { federal [plain] }
forms final/A { final [ungraded] }
entry final/A: attributive
forms financial/A { financial [plain] }
forms foreign/A { foreign [plain] }
forms formal/A { formal [plain] }
forms former/A { former [ungraded] }
entry former/A: attributive
forms future/A { future [ungraded] }
entry future/A: attributive
forms general/A { general [plain] }
forms global/A { global [plain] }
forms grammatical/A { grammatical [plain] }
forms historic/A { historic [plain] }
forms historical/A { historical [plain] }
forms human/A { human [plain] }
forms illegal/A { illegal [plain] }
forms individual/A { individual [plain] }
forms industrial/A { industrial [plain] }
forms informal/A { informal [plain] }
forms initial/A { initial [ungraded] }
entry initial/A: attributive
forms interactive/A { interactive [plain] }
forms internal/A { internal [plain] }
forms international/A { international [plain] }
forms junior/A { junior [plain] }
forms key/A { key [ungraded] }
entry key/A: attributive
forms last/A { last [est, gradable=-] }
forms left/A { left [ungraded] }
// It needs a determiner, or "has left town" could be a kind of town.
entry left/A: attributive where { @0.bottom.bare = - }
forms legal/A { legal [plain] }
forms linguistic/A { linguistic [plain] }
forms local/A { local [plain] }
forms lunar/A { lunar [plain] }
forms magnetic/A { magnetic [plain] }
forms main/A { main [ungraded] }
entry main/A: attributive
forms major/A { major [plain] }
forms marine/A { marine [plain] }
forms mathematical/A { mathematical [plain] }
forms mechanical/A { mechanical [plain] }
forms medical/A { medical [plain] }
forms medieval/A { medieval [plain] }
forms mental/A { mental [plain] }
forms mere/A { mere [ungraded] }
entry mere/A: attributive
forms middle/A { middle [ungraded] }
entry middle/A: attributive
forms military/A { military [plain] }
forms minor/A { minor [plain] }
forms monthly/A { monthly [plain] }
forms moral/A { moral [plain] }
forms multiple/A { multiple [ungraded] }
entry multiple/A: attributive
forms musical/A { musical [plain] }
forms national/A { national [plain] }
forms natural/A { natural [plain] }
forms next/A { next [est, gradable=-] }
forms nuclear/A { nuclear [plain] }
forms official/A { official [plain] }
forms only/A { only [ungraded] }
entry only/A: attributive
forms opposite/A { opposite [plain] }
forms other/A { other [ungraded] }
entry other/A: attributive
forms own/A { own [ungraded] }
entry own/A: attributive
forms particular/A { particular [plain] }
forms permanent/A { permanent [plain] }
forms personal/A { personal [plain] }
forms physical/A { physical [plain] }
forms polar/A { polar [plain] }
forms political/A { political [plain] }
forms prehistoric/A { prehistoric [plain] }
forms presidential/A { presidential [plain] }
forms previous/A { previous [ungraded] }
entry previous/A: attributive
forms primary/A { primary [ungraded] }
entry primary/A: attributive
forms prime/A { prime [ungraded] }
entry prime/A: attributive
forms private/A { private [plain] }
forms professional/A { professional [plain] }
forms public/A { public [plain] }
forms rear/A { rear [plain] }
forms regional/A { regional [plain] }
forms religious/A { religious [plain] }
forms renewable/A { renewable [plain] }
forms royal/A { royal [plain] }
forms sacred/A { sacred [plain] }
forms same/A { same [est, gradable=-] }
forms scientific/A { scientific [plain] }
forms secondary/A { secondary [plain] }
forms social/A { social [plain] }
forms specific/A { specific [plain] }
forms technical/A { technical [plain] }
forms temporary/A { temporary [plain] }
forms top/A { top [ungraded] }
entry top/A: attributive
forms total/A { total [plain] }
forms traditional/A { traditional [plain] }
forms ungrammatical/A { ungrammatical [plain] }
forms universal/A { universal [plain] }
forms various/A { various [ungraded] }
entry various/A: attributive
forms visual/A { visual [plain] }
forms volcanic/A { volcanic [plain] }
forms weekly/A { weekly [plain] }
forms whole/A { whole [ungraded] }
entry whole/A: attributive
forms yearly/A { yearly [plain] }

word about: predicative_control [ungraded]
// Adjectives that name a group of people.
lemma group: adjective_as_noun {
  word rich  word poor  word young  word old  word elderly  word sick  word homeless  word unemployed  word dead
  word injured  word blind  word brave  word strong  word weak  word British  word English  word French
}
word same: the_same
// Adjectives that stand before a name.
lemma epithet: epithet {
  word little  word old  word young  word poor  word dear  word ancient  word modern  word central  word northern
  word southern  word eastern  word western
}

// ---- Ordinals.

lemma first: ordinal_with_infinitive { word first  word second  word last  word next }
lemma first: ordinal_date {
  word first  word second  word third  word fourth  word fifth  word sixth  word seventh  word eighth  word ninth
  word tenth
}
word first: <adjective> [est, gradable=-]
word second: <adjective> [est, gradable=-]
word third: <adjective> [est, gradable=-]
word fourth: <adjective> [est, gradable=-]
word fifth: <adjective> [est, gradable=-]
word sixth: <adjective> [est, gradable=-]
word seventh: <adjective> [est, gradable=-]
word eighth: <adjective> [est, gradable=-]
word ninth: <adjective> [est, gradable=-]
word tenth: <adjective> [est, gradable=-]
lemma ordinal: <adjective> [est, gradable=-] {
  word eleventh  word twelfth  word thirteenth  word fourteenth  word fifteenth  word sixteenth  word seventeenth
  word eighteenth  word nineteenth  word twentieth  word twenty-first  word hundredth
}

// ---- Nations, and their languages.

default Nation: <adjective> [plain]
default Language: <adjective> [plain]
default Language: noun [singular, thing]
default Language: name [agr=3sg, kind=thing]
forms African/Nation { African }
forms American/Nation { American }
forms Asian/Nation { Asian }
forms Australian/Nation { Australian }
forms British/Nation { British }
forms Canadian/Nation { Canadian }
forms European/Nation { European }
forms Indian/Nation { Indian }
forms Brazilian/Nation { Brazilian }
forms Egyptian/Nation { Egyptian }
forms Roman/Nation { Roman }
forms Scottish/Nation { Scottish }
forms Swiss/Nation { Swiss }
forms Irish/Nation { Irish }
forms Mexican/Nation { Mexican }
forms Arabic/Language { Arabic, arabic }
forms Chinese/Language { Chinese, chinese }
forms Dutch/Language { Dutch, dutch }
forms French/Language { French, french }
forms German/Language { German, german }
forms Greek/Language { Greek, greek }
forms Italian/Language { Italian, italian }
forms Japanese/Language { Japanese, japanese }
forms Korean/Language { Korean, korean }
forms Portuguese/Language { Portuguese, portuguese }
forms Russian/Language { Russian, russian }
forms Spanish/Language { Spanish, spanish }
forms English/Language { English, english }

// Their people.
forms African/N [animate] { African [singular], Africans [plural] }
entry African/N: <noun>
forms American/N [animate] { American [singular], Americans [plural] }
entry American/N: <noun>
forms Australian/N [animate] { Australian [singular], Australians [plural] }
entry Australian/N: <noun>
forms Canadian/N [animate] { Canadian [singular], Canadians [plural] }
entry Canadian/N: <noun>
forms European/N [animate] { European [singular], Europeans [plural] }
entry European/N: <noun>
forms German/N [animate] { German [singular], Germans [plural] }
entry German/N: <noun>
forms Greek/N [animate] { Greek [singular], Greeks [plural] }
entry Greek/N: <noun>
forms Indian/N [animate] { Indian [singular], Indians [plural] }
entry Indian/N: <noun>
forms Italian/N [animate] { Italian [singular], Italians [plural] }
entry Italian/N: <noun>
forms Mexican/N [animate] { Mexican [singular], Mexicans [plural] }
entry Mexican/N: <noun>
forms Russian/N [animate] { Russian [singular], Russians [plural] }
entry Russian/N: <noun>
