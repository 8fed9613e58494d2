// Adjectives that classify.

forms academic/A, actual/A, additional/A, agricultural/A, alternative/A, armed/A, artificial/A, artistic/A,
  atomic/A, automatic/A, biological/A, central/A, chemical/A, civil/A, classical/A, commercial/A, contemporary/A,
  corporate/A, cultural/A, current/A, daily/A, democratic/A, dental/A, domestic/A, economic/A, educational/A,
  electrical/A, elementary/A, endangered/A, environmental/A, experimental/A, federal/A, financial/A, foreign/A,
  formal/A, general/A, global/A, grammatical/A, historic/A, historical/A, human/A, illegal/A, individual/A,
  industrial/A, informal/A, interactive/A, internal/A, international/A, junior/A: adjective
forms annual/A, chief/A, double/A, entire/A, everyday/A, extra/A, final/A, former/A, future/A, initial/A, key/A,
  left/A: ungraded
entry annual/A: attributive
entry chief/A: attributive
entry double/A: attributive
entry entire/A: attributive
entry everyday/A: attributive
entry extra/A: attributive
entry final/A: attributive
entry former/A: attributive
entry future/A: attributive
entry initial/A: attributive
entry key/A: attributive
forms last/A { last [est, gradable=-] }
// It needs a determiner, or "has left town" could be a kind of town.
forms legal/A, linguistic/A, local/A, lunar/A, magnetic/A, major/A, marine/A, mathematical/A, mechanical/A,
  medical/A, medieval/A, mental/A, military/A, minor/A, monthly/A, moral/A, musical/A, national/A, natural/A,
  nuclear/A, official/A, opposite/A, particular/A, permanent/A, personal/A, physical/A, polar/A, political/A,
  prehistoric/A, presidential/A, private/A, professional/A, public/A, rear/A, regional/A, religious/A, renewable/A,
  royal/A, sacred/A, scientific/A, secondary/A, social/A, specific/A, technical/A, temporary/A, total/A,
  traditional/A, ungrammatical/A, universal/A, visual/A, volcanic/A, weekly/A, yearly/A: adjective
forms main/A, mere/A, middle/A, multiple/A, only/A, other/A, own/A, previous/A, primary/A, prime/A, top/A,
  various/A, whole/A: ungraded
entry left/A: attributive where { @0.bottom.bare = - }
entry main/A: attributive
entry mere/A: attributive
entry middle/A: attributive
entry multiple/A: attributive
forms next/A { next [est, gradable=-] }
entry only/A: attributive
entry other/A: attributive
entry own/A: attributive
entry previous/A: attributive
entry primary/A: attributive
entry prime/A: attributive
forms same/A { same [est, gradable=-] }
entry top/A: attributive
entry various/A: attributive
entry whole/A: attributive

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
forms African/Nation, American/Nation, Asian/Nation, Australian/Nation, British/Nation, Canadian/Nation,
  European/Nation, Indian/Nation, Brazilian/Nation, Egyptian/Nation, Roman/Nation, Scottish/Nation, Swiss/Nation,
  Irish/Nation, Mexican/Nation: invariable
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
forms African/N, American/N, Australian/N, Canadian/N, European/N, German/N, Greek/N, Indian/N, Italian/N,
  Mexican/N, Russian/N [animate]: noun
entry African/N: <noun>
entry American/N: <noun>
entry Australian/N: <noun>
entry Canadian/N: <noun>
entry European/N: <noun>
entry German/N: <noun>
entry Greek/N: <noun>
entry Indian/N: <noun>
entry Italian/N: <noun>
entry Mexican/N: <noun>
entry Russian/N: <noun>
