// Articles, pronouns and the other small words.

// The definite article and the relative pronoun differ only in the dative plural.
paradigm der {
  der [sg, gen=m, case=nom], den [sg, gen=m, case=acc], dem [sg, gen=m|n, case=dat],
  die [sg, gen=f, case=nom|acc], der [sg, gen=f, case=dat], das [sg, gen=n, case=nom|acc],
  die [pl], den [dat_pl]
}
forms der/D [decl=weak]: der
forms der/RP: der { denen [dat_pl] }
forms ein/D [decl=mixed, sg] {
  ein [gen=m, case=nom], einen [gen=m, case=acc], einem [gen=m|n, case=dat],
  eine [gen=f, case=nom|acc], einer [gen=f, case=dat], ein [gen=n, case=nom|acc]
}
default D: determiner [i=?x] means { l: $lemma(?x) }
default RP: relative_pronoun

features nom: [case=nom, weak=+]
features acc: [case=acc, weak=-]
features dat: [case=dat, weak=-]
forms ich/Pro [per=1, num=sg] { ich [nom], mich [acc], mir [dat] }
forms du/Pro [per=2, num=sg] { du [nom], dich [acc], dir [dat] }
forms er/Pro [per=3, num=sg] { er [nom], ihn [acc], ihm [dat] }
forms sie/Pro [per=3, num=sg] { sie [nom], sie [acc], ihr [dat] }
forms wir/Pro [per=1, num=pl] { wir [nom], uns [case=acc|dat, weak=-] }
forms ihr/Pro [per=2, num=pl] { ihr [nom], euch [case=acc|dat, weak=-] }
default Pro: pronoun [i=?x] means { l: $lemma(?x) }

word dass: subordinator
word heute, hier, oft: <adverb> [e=?e] means { l: $lemma(?e) }
word mit: <preposition> [case=dat, e=?e, i=?x] means { l: mit(?e, ?x) }
word in: <preposition> [case=dat, sort=place, e=?e, i=?x] means { l: in(?e, ?x) }
word für: <preposition> [case=acc, e=?e, i=?x] means { l: für(?e, ?x) }
