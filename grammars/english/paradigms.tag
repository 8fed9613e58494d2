// How words inflect. A form that a lemma lists takes the place of the regular one, as in
//   forms go/V: verb_es { went [past], gone [participle] }

// walk, bake, wash, try
paradigm verb               { * [base], * [present], '*s' [third], '*ed' [ed], '*ing' [ing] }
paradigm verb_e '*e': verb  { '*ed' [ed], '*ing' [ing] }
paradigm verb_es: verb      { '*es' [third] }
paradigm verb_y '*y': verb  { '*ies' [third], '*ied' [ed] }
// cost. It has no plain present, which would double every "they cost".
paradigm verb_unchanged     { * [base], '*s' [third], * [ed], '*ing' [ing] }

// cat, box, city
paradigm noun               { * [singular], '*s' [plural] }
paradigm noun_es: noun      { '*es' [plural] }
paradigm noun_y '*y': noun  { '*ies' [plural] }
// Nouns that need no determiner, some with a plural too: advice, action, business, activity
paradigm mass               { * [mass] }
paradigm mass_s: mass       { '*s' [plural] }
paradigm mass_es: mass      { '*es' [plural] }
paradigm mass_y '*y': mass  { '*ies' [plural] }
// trousers
paradigm plural             { * [plural] }

// careful, tall, wide, happy, main
paradigm adjective                   { * [plain] }
paradigm adjective_er: adjective     { '*er' [er], '*est' [est] }
paradigm adjective_e '*e': adjective { '*er' [er], '*est' [est] }
paradigm adjective_y '*y': adjective { '*ier' [er], '*iest' [est] }
paradigm ungraded                    { * [ungraded] }

paradigm invariable { * }
