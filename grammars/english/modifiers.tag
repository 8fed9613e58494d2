// Adjectives, adverbs and prepositions. They do not inflect, so one line says all.

// ---- Adjectives.

word angry: <adjective>
word bad: <adjective>
word beautiful: <adjective>
word big: <adjective>
word black: <adjective>
word blue: <adjective>
word brown: <adjective>
word busy: <adjective>
word clever: <adjective>
word cold: <adjective>
word colorless: <adjective>
word colourless: <adjective>
word dangerous: <adjective>
word dark: <adjective>
word difficult: <adjective>
word eager: <adjective>
word easy: <adjective>
word empty: <adjective>
word fast: <adjective>
word funny: <adjective>
word good: <adjective>
word great: <adjective>
word green: <adjective>
word happy: <adjective>
word hard: <adjective>
word honest: <adjective>
word hot: <adjective>
word hungry: <adjective>
word important: <adjective>
word interesting: <adjective>
word kind: <adjective>
word large: <adjective>
word lazy: <adjective>
word little: <adjective>
word long: <adjective>
word new: <adjective>
word nice: <adjective>
word old: <adjective>
word poor: <adjective>
word pretty: <adjective>
word proud: <adjective>
word quick: <adjective>
word quiet: <adjective>
word ready: <adjective>
word red: <adjective>
word rich: <adjective>
word right: <adjective>
word sad: <adjective>
word short: <adjective>
word sick: <adjective>
word simple: <adjective>
word slow: <adjective>
word small: <adjective>
word smart: <adjective>
word strong: <adjective>
word tall: <adjective>
word tired: <adjective>
word true: <adjective>
word warm: <adjective>
word white: <adjective>
word wrong: <adjective>
word yellow: <adjective>
word young: <adjective>

word afraid: predicative
word asleep: predicative
word awake: predicative
word fine: predicative
word best: attributive [gradable=-]
word favorite: attributive [gradable=-]
word first: attributive [gradable=-]
word last: attributive [gradable=-]
word other: attributive [gradable=-]

word better: <adjective> [gradable=-]
word bigger: <adjective> [gradable=-]
word faster: <adjective> [gradable=-]
word older: <adjective> [gradable=-]
word smaller: <adjective> [gradable=-]
word taller: <adjective> [gradable=-]
word younger: <adjective> [gradable=-]

word better (than): predicative_with_pp [gradable=-]
word bigger (than): predicative_with_pp [gradable=-]
word faster (than): predicative_with_pp [gradable=-]
word older (than): predicative_with_pp [gradable=-]
word smaller (than): predicative_with_pp [gradable=-]
word taller (than): predicative_with_pp [gradable=-]
word younger (than): predicative_with_pp [gradable=-]
word afraid (of): predicative_with_pp
word proud (of): predicative_with_pp
word tired (of): predicative_with_pp
word afraid: predicative_control
word eager: predicative_control
word happy: predicative_control
word ready: predicative_control

// ---- Adverbs.

word quite: <degree>
word rather: <degree>
word really: <degree>
word so: <degree>
word too: <degree>
word very: <degree>

word badly: <manner_adverb>
word carefully: <manner_adverb>
word deeply: <manner_adverb>
word easily: <manner_adverb>
word furiously: <manner_adverb>
word happily: <manner_adverb>
word loudly: <manner_adverb>
word madly: <manner_adverb>
word peacefully: <manner_adverb>
word quickly: <manner_adverb>
word quietly: <manner_adverb>
word slowly: <manner_adverb>
word softly: <manner_adverb>
word soundly: <manner_adverb>
word suddenly: <manner_adverb>
word early: adverb_after
word fast: adverb_after
word hard: adverb_after
word late: adverb_after
word well: adverb_after

word already: <frequency_adverb> [gradable=-]
word also: <frequency_adverb> [gradable=-]
word always: <frequency_adverb> [gradable=-]
word just: <frequency_adverb> [gradable=-]
word never: <frequency_adverb> [gradable=-]
word probably: <frequency_adverb> [gradable=-]
word really: <frequency_adverb> [gradable=-]
word still: <frequency_adverb> [gradable=-]
word usually: <frequency_adverb> [gradable=-]
word often: <frequency_adverb>
word rarely: <frequency_adverb>
word often: adverb_after
word sometimes: <frequency_adverb>, <sentence_adverb> [gradable=-]

word now: <sentence_adverb> [gradable=-]
word please: <sentence_adverb> [gradable=-]
word soon: <sentence_adverb> [gradable=-]
word then: <sentence_adverb> [gradable=-]
word today: <sentence_adverb> [gradable=-]
word tomorrow: <sentence_adverb> [gradable=-]
word tonight: <sentence_adverb> [gradable=-]
word yesterday: <sentence_adverb> [gradable=-]
word maybe: adverb_first [gradable=-]
word perhaps: adverb_first [gradable=-]
word again: adverb_after [gradable=-]
word home: adverb_after [gradable=-]
word together: adverb_after [gradable=-]
word too: adverb_after [gradable=-]
word here: adverb_after, place [gradable=-, wh=-]
word outside: adverb_after, place [gradable=-, wh=-]
word there: adverb_after, place [gradable=-, wh=-]
word every (day|morning|night|week|year): <time_phrase>
word last (day|morning|night|week|year): <time_phrase>
word next (day|morning|night|week|year): <time_phrase>
word this (day|morning|night|week|year): <time_phrase>

// ---- Prepositions. "of" and "to" are not here: they come with the noun or the verb that asks for them.

word about: <preposition>
word across: <preposition>
word after: <preposition>
word around: <preposition>
word at: <preposition>
word before: <preposition>
word behind: <preposition>
word beside: <preposition>
word between: <preposition>
word during: <preposition>
word for: <preposition>
word from: <preposition>
word in: <preposition>
word inside: <preposition>
word into: <preposition>
word like: <preposition>
word near: <preposition>
word on: <preposition>
word over: <preposition>
word through: <preposition>
word under: <preposition>
word without: <preposition>

// Other things being equal, "with" names an instrument.
word with: pp_on_verb @weight(1)
word with: pp_on_noun, pp, pp_first, pp_first_comma

// After a passive, "by" names the agent; elsewhere, a place.
word by: agent
word by: <preposition> where { #modified.top.head.form = finite|base|ing|perfect|imperative }
