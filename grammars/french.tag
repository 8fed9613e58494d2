// A toy grammar of French, after section 4.1 of Gardent, Parmentier, Perrier and Schmitz, "Lexical
// Disambiguation in LTAG using Left Context": 12 tree schemas, 9 lemmas and 30 forms.
//
// A verb's subject is canonical, clitic or extracted. The auxiliary adjoins at V, so a word and its tree
// are only compared once the parser knows whether one does. That is why every form of "aimer" selects
// all six of its trees, as in the paper's table 1.

start S

features subject: [pers=?pers, num=?num, gen=?gen]
features active:  [subject, mode=indicative, voice=active]
features passive: [subject, mode=indicative, voice=passive]

family intransitive: { intransitive_canonical, intransitive_clitic, intransitive_extracted }
tree intransitive_canonical: S { NP![subject]  V+[active] }
tree intransitive_clitic:    S { Cl![subject]  V+[active] }
tree intransitive_extracted: NP[][subject] { NP*[subject]  S { 'qui'  V+[active] } }

family transitive: {
  active_canonical, active_clitic, active_extracted, passive_canonical, passive_clitic, passive_extracted
}
tree active_canonical:  S { NP![subject]  V+[active]  NP! }
tree active_clitic:     S { Cl![subject]  V+[active]  NP! }
tree active_extracted:  NP[][subject] { NP*[subject]  S { 'qui'  V+[active]  NP! } }
tree passive_canonical: S { NP![subject]  V+[passive]  PP { 'par' NP! } }
tree passive_clitic:    S { Cl![subject]  V+[passive]  PP { 'par' NP! } }
tree passive_extracted: NP[][subject] { NP*[subject]  S { 'qui'  V+[passive]  PP { 'par' NP! } } }

tree name:   NP+[][pers=3]
tree clitic: Cl+
// The auxiliary agrees in person and number, and the participle in number and gender.
tree auxiliary:
  V[][passive] { Aux+[pers=?pers, num=?num]  V*[mode=participle, voice=passive, num=?num, gen=?gen] }

entry Jean/N: name
entry Marie/N: name
entry Pierre/N: name
entry je/Cl: clitic
entry il/Cl: clitic
entry dormir/V: <intransitive>
entry aimer/V: <transitive>
entry appeler/V: <transitive>
entry être/Aux: auxiliary

features 1sg: [pers=1, num=sg]
features 3sg: [pers=3, num=sg]
features 1pl: [pers=1, num=pl]
features 3pl: [pers=3, num=pl]
features finite: [mode=indicative, voice=active]

forms Jean/N { Jean [num=sg, gen=m] }
forms Marie/N { Marie [num=sg, gen=f] }
forms Pierre/N { Pierre [num=sg, gen=m] }
forms je/Cl { je [1sg], "j'" [1sg], nous [1pl] }
forms il/Cl { il [3sg, gen=m], elle [3sg, gen=f], ils [3pl, gen=m], elles [3pl, gen=f] }
forms être/Aux { suis [1sg], est [3sg], sommes [1pl], sont [3pl] }
forms dormir/V [finite] { dors [1sg], dort [3sg], dormons [1pl], dorment [3pl] }

// "aime" and "appelle" have two readings each, which doubles their lexical ambiguity.
forms aimer/V [finite] { aime [1sg], aime [3sg], aimons [1pl], aiment [3pl] }
forms aimer/V [mode=participle] {
  aimé [num=sg, gen=m], aimée [num=sg, gen=f], aimés [num=pl, gen=m], aimées [num=pl, gen=f]
}
forms appeler/V [finite] { appelle [1sg], appelle [3sg], appelons [1pl], appellent [3pl] }
forms appeler/V [mode=participle] { appelé [num=sg, gen=m], appelée [num=sg, gen=f] }
