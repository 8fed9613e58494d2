// Feelings, and traits of character.

forms affection/N, anger/N, awareness/N, boredom/N, confidence/N, courage/N, creativity/N, curiosity/N, delight/N,
  enthusiasm/N, envy/N, excitement/N, faith/N, forgiveness/N, fun/N, generosity/N, gratitude/N, grief/N, guilt/N,
  happiness/N, hatred/N, honesty/N, ignorance/N, innocence/N, intelligence/N, jealousy/N, kindness/N, laughter/N,
  loneliness/N, loyalty/N, mercy/N, patience/N, pride/N, relief/N, respect/N, sadness/N, satisfaction/N, stress/N,
  sympathy/N, warmth/N, wisdom/N [thing]: mass
forms ambition/N, charm/N, disappointment/N, discipline/N, emotion/N, fear/N, friendship/N, horror/N, imagination/N,
  inspiration/N, joy/N, motivation/N, passion/N, pleasure/N, sorrow/N, spirit/N, suspicion/N, talent/N,
  tension/N [thing]: mass_s
forms anxiety/N [thing]: mass_y
forms attitude/N, conscience/N, desire/N, feeling/N, hug/N, instinct/N, laugh/N, mood/N, regret/N, shame/N,
  surprise/N, temper/N, urge/N, wonder/N [thing]: noun
forms care/N, love/N, panic/N, trust/N [thing, verbal]: mass
forms comfort/N, hope/N, shock/N [thing, verbal]: mass_s
forms kiss/N, wish/N [thing]: noun_es
forms personality/N, pity/N, worry/N [thing]: noun_y
forms weakness/N [thing]: mass_es
forms honor/N [thing] { honor [mass], honors [plural], honour [mass], honours [plural] }
forms humor/N [thing] { humor [mass], humour [mass] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry courage/N: <noun>, compound
entry courage/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry desire/N: <noun>, compound
entry desire/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry feeling/N: <noun>
entry feeling/N: <noun_with_clause> where { #clause.top.head.form = finite }
entry fun/N: <noun>
entry hope/N: <noun>, compound
entry hope/N: <noun_with_clause> where { #clause.top.head.form = finite }
