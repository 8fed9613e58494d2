// Prepositions. "of" is not here: it comes with the noun, verb or adjective that asks for it.

word above: <preposition>
word around: <preposition>
word behind: <preposition>
word below: <preposition>
word beneath: <preposition>
word beside: <preposition>
word between: <preposition>
word in: <preposition>
word inside: <preposition>
word like: <preposition>
word near: <preposition>
word on: <preposition>
word opposite: <preposition>
word outside: <preposition>
word over: <preposition>
word under: <preposition>
word about: <noun_preposition>
word for: <preposition>
word from: <preposition>

word across: <verb_preposition>
word after: <verb_preposition>
word against: <verb_preposition>
word along: <verb_preposition>
word among: <verb_preposition>
word as: <verb_preposition>
word at: <verb_preposition>
word before: <verb_preposition>
word beyond: <verb_preposition>
word despite: <verb_preposition>
word down: <verb_preposition>
word during: <verb_preposition>
word except: <verb_preposition>
word into: <verb_preposition>
word off: <verb_preposition>
word onto: <verb_preposition>
word past: <verb_preposition>
word per: <verb_preposition>
word since: <verb_preposition>
word through: <verb_preposition>
word throughout: <verb_preposition>
word till: <verb_preposition>
word toward: <verb_preposition>
word towards: <verb_preposition>
word unlike: <verb_preposition>
word until: <verb_preposition>
word up: <verb_preposition>
word upon: <verb_preposition>
word via: <verb_preposition>
word within: <verb_preposition>
word without: <verb_preposition>

// Other things being equal, "with" names an instrument.
word with: pp_on_verb @weight(1)
word with: pp_on_noun, pp_as_relative, time_as_relative, pp, pp_first, pp_first_comma

// After a passive, "by" names the agent; elsewhere, a place or a means.
word by: agent
word by: <preposition> where { #modified.top.head.form = finite|base|ing|perfect|imperative|gapped }

// "to" comes with its verb too, unless a modifier stands between them: "walks slowly to school".
word to: pp_on_verb where { #modified.top.alone = - }
word from (to|until|till): range

word according (to): <two_word_preposition>
word ahead (of): <two_word_preposition>
word apart (from): <two_word_preposition>
word away (from): <two_word_preposition>
word because (of): <two_word_preposition>
word due (to): <two_word_preposition>
word instead (of): <two_word_preposition>
word next (to): <two_word_preposition>
word out (of): <two_word_preposition>
word such (as): <two_word_preposition>
word thanks (to): <two_word_preposition>

lemma in: pp_question { word in  word at  word on  word for  word with  word from  word since }
lemma from: stranded { word from  word about  word for  word like  word in  word with }
