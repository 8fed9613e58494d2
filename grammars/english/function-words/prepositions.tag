// Prepositions. "of" is not here: it comes with the noun, verb or adjective that asks for it.

word above: <preposition>
word behind: <preposition>
word below: <preposition>
word beneath: <preposition>
word beside: <preposition>
word between: <preposition>
word from: <preposition>
word in: <preposition>
word near: <preposition>
word on: <preposition>
word opposite: <preposition>
word under: <preposition>
// "About ten people came" does not open with a prepositional phrase.
word about: <preposition>, pp_on_bare_noun [favours=noun] where { #opening.top = [timeless] }

default Verbal: <preposition>, definite_pp_as_relative [favours=verb]
forms across/Verbal { across }
forms after/Verbal { after }
forms against/Verbal { against }
forms alongside/Verbal { alongside }
forms along/Verbal { along }
forms among/Verbal { among }
forms amongst/Verbal { amongst }
forms around/Verbal { around }
forms as/Verbal { as }
forms at/Verbal { at }
forms before/Verbal { before }
forms beyond/Verbal { beyond }
forms despite/Verbal { despite }
forms down/Verbal { down }
forms during/Verbal { during }
forms except/Verbal { except }
forms for/Verbal { for }
forms including/Verbal { including }
forms inside/Verbal { inside }
forms into/Verbal { into }
forms like/Verbal { like }
forms off/Verbal { off }
forms onto/Verbal { onto }
forms outside/Verbal { outside }
forms over/Verbal { over }
forms past/Verbal { past }
forms per/Verbal { per }
forms round/Verbal { round }
forms since/Verbal { since }
forms through/Verbal { through }
forms throughout/Verbal { throughout }
forms till/Verbal { till }
forms toward/Verbal { toward }
forms towards/Verbal { towards }
forms underneath/Verbal { underneath }
forms unlike/Verbal { unlike }
forms until/Verbal { until }
forms up/Verbal { up }
forms upon/Verbal { upon }
forms via/Verbal { via }
forms within/Verbal { within }
forms without/Verbal { without }

// Other things being equal, "with" names an instrument.
word with: pp_on_verb @weight(1)
word with: pp_on_noun, pp_as_relative, time_as_relative, pp, pp_first, pp_first_comma

// After a passive, "by" names the agent; elsewhere, a place or a means.
word by: agent
word by: <preposition>, definite_pp_as_relative [favours=verb]
  where { #modified.top.head.form = finite|base|ing|perfect|imperative|gapped }

// "to" comes with its verb too, unless a modifier stands between them: "walks slowly to school".
word to: pp_on_verb where { #modified.top.alone = - }
word from (to|until|till): range
word from (to): range_on_noun

word according (to): <two_word_preposition>
word ahead (of): <two_word_preposition>
word apart (from): <two_word_preposition>
word away (from): <two_word_preposition>
word close (to): two_word_pp_on_verb, two_word_pp_on_noun
word except (for): <two_word_preposition>
word far (from): two_word_pp_on_verb
word up (to): two_word_pp
lemma north (of): <two_word_preposition> { word north  word south  word east  word west }
word because (of): <two_word_preposition>
word due (to): <two_word_preposition>
word instead (of): <two_word_preposition>
word next (to): <two_word_preposition>
word out (of): <two_word_preposition>
word such (as): <two_word_preposition>
word thanks (to): <two_word_preposition>

lemma right: exactly_there { word right  word straight  word directly  word shortly  word halfway  word just }
word even: exactly_there
word all (over|around|through|along): <two_word_preposition>
word from (under|behind|inside): <two_word_preposition>
lemma in: pp_question { word in  word at  word on  word for  word with  word from  word since }
lemma from: stranded { word from  word about  word for  word like  word in  word with }

word by (bike|bicycle|boat|bus|car|plane|ship|subway|taxi|train|hand|heart|accident|mistake): <fixed_pp>
word by (card|cheque|check|phone|ferry|tram|coach): <fixed_pp>
word at (fault|best|worst): <fixed_pp>
lemma after (dark): <fixed_pp> { word after  word before }
word without (warning|fail): <fixed_pp>
word behind (schedule): <fixed_pp>
word for (free|sure|example|instance|ever|good|long): <fixed_pp>
word in (advance|charge|common|fact|general|line|particular|person|private|public|writing): <fixed_pp>
word on (average|board|foot|purpose|schedule|stage|strike): <fixed_pp>
word full (of): two_word_pp_on_noun
