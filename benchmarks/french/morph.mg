% The forms of the lemmas in lemma.mg.

class Form[?Form, ?Lemma, ?Cat] { <morpho>{ morph <- ?Form; lemma <- ?Lemma; cat <- ?Cat } }
class Fixed[?Form, ?Cat] { Form[?Form, ?Form, ?Cat] }
class Agreeing[?Form, ?Lemma, ?Cat, ?Gen, ?Num] { Form[?Form, ?Lemma, ?Cat]; <morpho>{ gen <- ?Gen; num <- ?Num } }

class Present[?Lemma, ?Singular, ?Plural] {
    <morpho>{ mode <- ind; pers <- 3 };
    { { Form[?Singular, ?Lemma, v]; <morpho>{ num <- sg } } | { Form[?Plural, ?Lemma, v]; <morpho>{ num <- pl } } }
}

class Participle[?Form, ?Lemma, ?Aux, ?Gen] {
    Form[?Form, ?Lemma, v]; <morpho>{ mode <- ppart; aux <- ?Aux; pp-gen <- ?Gen; pp-num <- sg }
}

class Verb[?Lemma, ?Singular, ?Plural, ?Masculine, ?Feminine, ?Aux] {
    Present[?Lemma, ?Singular, ?Plural]
  | { Fixed[?Lemma, v]; <morpho>{ mode <- inf } }
  | Participle[?Masculine, ?Lemma, ?Aux, m]
  | Participle[?Feminine, ?Lemma, ?Aux, f]
}

class Noun[?Singular, ?Plural, ?Gen] { Agreeing[?Singular, ?Singular, n, ?Gen, sg] | Agreeing[?Plural, ?Singular, n, ?Gen, pl] }

class Gendered[?Masculine, ?Feminine, ?Cat] {
    Agreeing[?Masculine, ?Masculine, ?Cat, m, sg] | Agreeing[?Feminine, ?Masculine, ?Cat, f, sg]
}

class Clitic[?Form, ?Lemma, ?Func, ?Gen, ?Num] {
    Agreeing[?Form, ?Lemma, cl, ?Gen, ?Num]; <morpho>{ func <- ?Func; pers <- 3; refl <- - }
}

class Verbs {
    Verb["aimer", "aime", "aiment", "aimé", "aimée", avoir]
  | Verb["chanter", "chante", "chantent", "chanté", "chantée", avoir]
  | Verb["dire", "dit", "disent", "dit", "dite", avoir]
  | Verb["donner", "donne", "donnent", "donné", "donnée", avoir]
  | Verb["inviter", "invite", "invitent", "invité", "invitée", avoir]
  | Verb["lire", "lit", "lisent", "lu", "lue", avoir]
  | Verb["manger", "mange", "mangent", "mangé", "mangée", avoir]
  | Verb["montrer", "montre", "montrent", "montré", "montrée", avoir]
  | Verb["parler", "parle", "parlent", "parlé", "parlée", avoir]
  | Verb["partir", "part", "partent", "parti", "partie", etre]
  | Verb["recevoir", "reçoit", "reçoivent", "reçu", "reçue", avoir]
  | Verb["regarder", "regarde", "regardent", "regardé", "regardée", avoir]
  | Verb["travailler", "travaille", "travaillent", "travaillé", "travaillée", avoir]
  | Verb["venir", "vient", "viennent", "venu", "venue", etre]
  | Present["avoir", "a", "ont"]
  | Present["dormir", "dort", "dorment"]
  | Present["être", "est", "sont"]
  | Present["penser", "pense", "pensent"]
  | Present["sembler", "semble", "semblent"]
  | Present["vouloir", "veut", "veulent"]
  | { Form["pleut", "pleuvoir", v]; <morpho>{ mode <- ind; pers <- 3; num <- sg } }
}

class Nominals {
    { { Agreeing["Jean", "Jean", n, m, sg] | Agreeing["Paul", "Paul", n, m, sg] | Agreeing["Marie", "Marie", n, f, sg] };
      <morpho>{ det <- + } }
  | Noun["enfant", "enfants", m] | Noun["ingénieur", "ingénieurs", m] | Noun["livre", "livres", m]
  | Noun["jardin", "jardins", m] | Noun["fille", "filles", f] | Noun["lettre", "lettres", f]
  | Noun["pomme", "pommes", f] | Noun["chanson", "chansons", f]
  | { Fixed[("qui" | "que"), n]; <morpho>{ wh <- +; num <- sg; pers <- 3 } }
  | Gendered["le", "la", d] | Gendered["un", "une", d] | Gendered["ce", "cette", d] | Gendered["quel", "quelle", d]
  | Agreeing["les", "le", d, @{m, f}, pl]
  | Clitic["il", "il", suj, m, sg] | Clitic["elle", "il", suj, f, sg] | Clitic["ils", "il", suj, m, pl]
  | Clitic["le", "le", obj, m, sg] | Clitic["la", "le", obj, f, sg] | Clitic["les", "le", obj, @{m, f}, pl]
  | Clitic["lui", "lui", iobj, @{m, f}, sg] | Clitic["en", "en", gen, @{m, f}, @{sg, pl}]
}

class Others {
    Gendered["heureux", "heureuse", adj] | Gendered["petit", "petite", adj] | Gendered["fier", "fière", adj]
  | Fixed[("très" | "souvent" | "demain" | "pas"), adv]
  | Fixed["ne", cl]
  | Fixed[("dans" | "avec" | "de"), p]
  | Fixed["et", coord]
}

value Verbs
value Nominals
value Others
