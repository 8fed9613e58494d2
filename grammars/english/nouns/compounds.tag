// Compounds whose first word is no singular noun, or that a rival reading would split. Others need no entry.

lemma cream (ice)#first: <fixed_compound> [thing] { word cream: [mass]  word creams: [plural] }
lemma fly (fruit)#first: <fixed_compound> [animate] { word fly: [singular]  word flies: [plural] }
lemma room (living|dining|waiting)#first: <fixed_compound> [place] { word room: [singular]  word rooms: [plural] }
lemma pool (swimming)#first: <fixed_compound> [place] { word pool: [singular]  word pools: [plural] }
lemma lot (parking)#first: <fixed_compound> [place] { word lot: [singular]  word lots: [plural] }
lemma machine (washing)#first: <fixed_compound> [thing] { word machine: [singular]  word machines: [plural] }
lemma car (police|sports)#first: <fixed_compound> [thing] { word car: [singular]  word cars: [plural] }
lemma officer (police)#first: <fixed_compound> [animate] { word officer: [singular]  word officers: [plural] }
lemma station (police)#first: <fixed_compound> [place] { word station: [singular]  word stations: [plural] }
lemma office (post)#first: <fixed_compound> [place] { word office: [singular]  word offices: [plural] }

// Nouns that a number follows.
word room: number_last [place, agr=3sg]
word gate: number_last [place, agr=3sg]
word platform: number_last [place, agr=3sg]
word page: number_last [thing, agr=3sg]
word chapter: number_last [thing, agr=3sg]
word number: number_last [thing, agr=3sg]

// Nouns that take "of" and a count noun with no determiner.
lemma kind: kind_of { word kind: [singular]  word kinds: [plural] }
lemma species: kind_of { word species: [singular]  word species: [plural] }
lemma breed: kind_of { word breed: [singular]  word breeds: [plural] }
lemma sort: kind_of { word sort: [singular]  word sorts: [plural] }
lemma type: kind_of { word type: [singular]  word types: [plural] }

// Nouns for a role that one person has at a time.
lemma role: <role_noun> {
  word president  word king  word queen  word captain  word chairman  word leader  word mayor  word manager
  word director  word governor  word secretary  word champion  word head
}

// Nouns whose relative clause needs no "where", "when", "why" or "how".
lemma way: noun_with_adverbial_relative { word way  word place  word day  word time  word moment  word reason }
