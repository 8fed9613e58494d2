% Lemmas for the French TAG of Crabbé (2005), whose own lexicon is not published with it.

class Lemma[?Entry, ?Cat, ?Family] { <lemma>{ entry <- ?Entry; cat <- ?Cat; fam <- ?Family } }

class Verbs {
    Lemma[("dormir" | "partir" | "travailler" | "chanter" | "venir" | "manger" | "parler"), v, n0V]
  | Lemma[("aimer" | "regarder" | "lire" | "manger" | "chanter" | "inviter" | "donner"), v, n0Vn1]
  | Lemma["parler", v, (n0Van1 | n0Vden1 | n0Van1den2)]
  | Lemma[("donner" | "montrer"), v, n0Vn1an2]
  | Lemma["recevoir", v, (n0Vn1 | n0Vn1den2)]
  | Lemma[("penser" | "dire" | "vouloir"), v, n0Vcs1]
  | Lemma["dire", v, n0Vcs1an2]
  | Lemma["pleuvoir", v, ilV]
  | Lemma["avoir", v, AvoirAux]
  | Lemma["être", v, (EtreAux | Copule)]
  | Lemma["sembler", v, SemiAux]
}

class Nominals {
    Lemma[("Jean" | "Marie" | "Paul"), n, propername]
  | Lemma[("enfant" | "fille" | "ingénieur" | "livre" | "lettre" | "pomme" | "chanson" | "jardin"), n, n0vN]
  | Lemma[("qui" | "que"), n, pronoun]
  | Lemma[("le" | "un" | "ce"), d, stddeterminer]
  | Lemma["quel", d, whdeterminer]
  | Lemma[("il" | "le" | "lui" | "en" | "ce"), cl, CliticT]
}

class Others {
    Lemma[("heureux" | "petit"), adj, n0vA]
  | Lemma["fier", adj, (n0vA | n0vAden1)]
  | Lemma["très", adv, advAdjAnte]
  | Lemma["souvent", adv, advVPost]
  | Lemma["demain", adv, (advSAnte | advSPost)]
  | Lemma["ne", cl, negLeft]
  | Lemma["pas", adv, negPas]
  | Lemma[("dans" | "avec"), p, s0Pn1]
  | Lemma["de", p, PrepositionalPhrase]
  | Lemma["et", coord, Coordination]
}

value Verbs
value Nominals
value Others
