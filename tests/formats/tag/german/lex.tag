table 'deu.tsv' {
  NOM: [case=nom], ACC: [case=acc], DAT: [case=dat], GEN: [case=gen], MASC: [gen=m], FEM: [gen=f], NEUT: [gen=n],
  SG: [num=sg], PL: [num=pl], 1: [per=1], 2: [per=2], 3: [per=3], IND: [vf=fin], PRS: [], PST: [], V.PTCP: [vf=pp]
}
entry der/ART, ein/ART: det

default N: <noun> [i=?x] means { ?x [thing, pred=$lemma] }
entry Mann/N, Lehrer/N, Vater/N, Arzt/N, Frau/N, Mutter/N, Tochter/N, Lehrerin/N, Kind/N, Mädchen/N:
  <noun> [i=?x] means { ?x [person, pred=$lemma] }
entry Hund/N, Katze/N: <noun> [i=?x] means { ?x [animal, pred=$lemma] }
entry Garten/N, Park/N, Stadt/N, Straße/N, Haus/N: <noun> [i=?x] means { ?x [place, pred=$lemma] }

features haben: [perf=haben, e=?e]
features sein: [perf=sein, e=?e]
entry schlafen/V, lachen/V: <intransitive> [haben] means { ?e [event, pred=$lemma] }
entry kommen/V, laufen/V, ankommen/V, einschlafen/V, ankommen/V (an), einschlafen/V (ein):
  <intransitive> [sein] means { ?e [event, pred=$lemma] }
entry sehen/V, lesen/V, essen/V, lieben/V, rufen/V, machen/V, anrufen/V, aufmachen/V, anrufen/V (an), aufmachen/V (auf):
  <transitive> [haben] means { ?e [event, pred=$lemma] }
entry helfen/V, danken/V: <dative> [haben] means { ?e [event, pred=$lemma] }
entry geben/V, zeigen/V, schenken/V: <ditransitive> [haben] means { ?e [event, pred=$lemma] }
entry sagen/V, glauben/V: <clausal> [haben] means { ?e [event, pred=$lemma] }

// The table has a particle verb's finite forms only as two words.
paradigm joined '*en' [vf=fin, joined=+] {
  '*e' [per=1, num=sg], '*st' [per=2, num=sg], '*t' [per=3, num=sg], '*en' [per=1|3, num=pl], '*t' [per=2, num=pl]
}
forms anrufen/V, aufmachen/V, ankommen/V: joined
forms einschlafen/V: joined { einschläfst [vf=fin, joined=+, per=2, num=sg], einschläft [vf=fin, joined=+, per=3, num=sg] }
