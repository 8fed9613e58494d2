// Verbs. A verb's predicate is its lemma.

features ich: [form=finite, per=1, num=sg]
features du:  [form=finite, per=2, num=sg]
features er:  [form=finite, per=3, num=sg]
features wir: [form=finite, per=1|3, num=pl]
features ihr: [form=finite, per=2, num=pl]
features ge:  [form=participle]

paradigm weak '*en' { '*e' [ich], '*st' [du], '*t' [er], '*en' [wir], '*t' [ihr], 'ge*t' [ge] }
paradigm strong: weak { 'ge*en' [ge] }

forms danken/V, glauben/V, kaufen/V, lachen/V, lieben/V, sagen/V, schenken/V, suchen/V, zeigen/V: weak
forms kommen/V: strong
forms geben/V: strong { gibst [du], gibt [er] }
forms helfen/V: strong { hilfst [du], hilft [er], geholfen [ge] }
forms laufen/V: strong { läufst [du], läuft [er] }
forms lesen/V: strong { liest [du], liest [er] }
forms schlafen/V: strong { schläfst [du], schläft [er] }
forms sehen/V: strong { siehst [du], sieht [er] }

// A particle verb's finite forms are one word at the end of a clause, and two words elsewhere.
paradigm with_an 'an*en' {
  '*e an' [ich], '*st an' [du], '*t an' [er], '*en an' [wir], '*t an' [ihr],
  'an*e' [ich, joined=+], 'an*st' [du, joined=+], 'an*t' [er, joined=+], 'an*en' [wir, joined=+],
  'an*t' [ihr, joined=+], 'ange*en' [ge]
}
forms ankommen/V, anrufen/V: with_an

features haben: [perfect=haben, e=?e]
features sein:  [perfect=sein, e=?e]

entry lachen/V, schlafen/V: <intransitive> [haben] means { l: $lemma(?e) }
entry kommen/V, laufen/V, ankommen/V, ankommen/V (an): <intransitive> [sein] means { l: $lemma(?e) }
entry kaufen/V, lesen/V, lieben/V, sehen/V, suchen/V, anrufen/V, anrufen/V (an):
  <transitive> [haben] means { l: $lemma(?e) }
entry danken/V, helfen/V: <dative> [haben] means { l: $lemma(?e) }
entry geben/V, schenken/V, zeigen/V: <ditransitive> [haben] means { l: $lemma(?e) }
entry glauben/V, sagen/V: <clausal> [haben] means { l: $lemma(?e) }

forms haben/Aux [aux=haben] { habe [ich], hast [du], hat [er], haben [wir], habt [ihr] }
forms sein/Aux [aux=sein] { bin [ich], bist [du], ist [er], sind [wir], seid [ihr] }
forms werden/Aux [aux=werden] { werde [ich], wirst [du], wird [er], werden [wir], werdet [ihr] }
default Aux: auxiliary
