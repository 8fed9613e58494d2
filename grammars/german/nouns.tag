// Nouns and adjectives. The genitive is left out.

features sg:     [num=sg]
features pl:     [num=pl, case=nom|acc]
features dat_pl: [num=pl, case=dat]

paradigm plural_e  { * [sg], '*e' [pl], '*en' [dat_pl] }
paradigm plural_er { * [sg], '*er' [pl], '*ern' [dat_pl] }
paradigm plural_n  { * [sg], '*n' [num=pl] }
paradigm plural_en { * [sg], '*en' [num=pl] }

forms Hund/N, Freund/N [gen=m, sort=animate]: plural_e
forms Brief/N [gen=m, sort=thing]: plural_e
forms Mann/N [gen=m, sort=animate]: plural_er { Männer [pl], Männern [dat_pl] }
forms Garten/N [gen=m, sort=place] { Garten [sg], Gärten [num=pl] }
forms Katze/N [gen=f, sort=animate]: plural_n
forms Blume/N [gen=f, sort=thing]: plural_n
forms Schule/N [gen=f, sort=place]: plural_n
forms Frau/N [gen=f, sort=animate]: plural_en
forms Kind/N [gen=n, sort=animate]: plural_er
forms Bild/N [gen=n, sort=thing]: plural_er
forms Buch/N [gen=n, sort=thing]: plural_er { Bücher [pl], Büchern [dat_pl] }
default N: <noun> [i=?x] means { l: $lemma(?x) }

word Maria, Anna: name [gen=f, case=nom|acc|dat, i=?x] means { l: $lemma(?x) }
word Peter: name [gen=m, case=nom|acc|dat, i=?x] means { l: $lemma(?x) }

// der alte Hund is weak, ein alter Hund is mixed, and alte Hunde is strong.
paradigm adjective {
  '*e' [decl=weak, num=sg, case=nom], '*e' [decl=weak, num=sg, case=acc, gen=f|n],
  '*er' [decl=mixed, num=sg, case=nom, gen=m], '*e' [decl=mixed, num=sg, case=nom|acc, gen=f],
  '*es' [decl=mixed, num=sg, case=nom|acc, gen=n],
  '*en' [num=sg, case=acc, gen=m], '*en' [case=dat],
  '*en' [decl=weak, pl], '*e' [decl=strong, pl]
}
forms alt/A, klein/A, neu/A, schön/A: adjective
default A: adjective [i=?x] means { l: $lemma(?x) }
