// Words of degree and comparison.

features intensifier: [takes=plain, degree=plain]
word absolutely: <degree> [intensifier]
word almost: <degree> [intensifier]
word completely: <degree> [intensifier]
word entirely: <degree> [intensifier]
word especially: <degree> [intensifier]
word extremely: <degree> [intensifier]
word fairly: <degree> [intensifier]
word half: <degree> [intensifier]
word highly: <degree> [intensifier]
word incredibly: <degree> [intensifier]
word nearly: <degree> [intensifier]
word perfectly: <degree> [intensifier]
word particularly: <degree> [intensifier]
word pretty: <degree> [intensifier]
word quite: <degree> [intensifier]
word rather: <degree> [intensifier]
word really: <degree> [intensifier]
word relatively: <degree> [intensifier]
word slightly: <degree> [intensifier]
word somewhat: <degree> [intensifier]
word surprisingly: <degree> [intensifier]
word terribly: <degree> [intensifier]
word totally: <degree> [intensifier]
word truly: <degree> [intensifier]
word awfully: <degree> [intensifier]
word deeply: <degree> [intensifier]
word fully: <degree> [intensifier]
word equally: <degree> [intensifier]
word reasonably: <degree> [intensifier]
word increasingly: <degree> [intensifier]
word remarkably: <degree> [intensifier]
word unusually: <degree> [intensifier]
word dangerously: <degree> [intensifier]
word exactly: <degree> [intensifier]
word very: <degree> [intensifier]

word more: <degree> [takes=plain, degree=comparative]
word less: <degree> [takes=plain, degree=comparative]
word most: <degree> [takes=plain, degree=superlative]
word least: <degree> [takes=plain, degree=superlative]
word as: <degree> [takes=plain, degree=equative]
word so: <degree> [takes=plain, degree=resultative]
word too: <degree> [takes=plain, degree=excessive]
word enough: <degree_after>
word a (bit|little): two_word_degree
word a (lot): two_word_degree where { @0.bottom.degree = comparative }
lemma year: measured_degree { word years  word months  word days  word inches  word times }

// much taller, far too tall
features enlarger: [takes=?degree & comparative|excessive, degree=?degree]
word even: <degree> [enlarger]
word far: <degree> [enlarger]
word much: <degree> [enlarger]
word slightly: <degree> [enlarger]
lemma twice: <degree> [takes=equative, degree=equative] { word twice  word just  word almost  word nearly }

word than: <comparison> [degree=comparative]
word than: noun_compared, noun_with_comparative
word as: <comparison> [degree=equative]
word than (usual|ever|before|expected|necessary): <short_comparison> [degree=comparative]
word as (usual|ever|before|possible): <short_comparison> [degree=equative]
word as (many) (as): noun_equated where { @0.bottom.agr = pl }
word as (much) (as): noun_equated where { @0.bottom.agr = 3sg }
word to: excess
word that: result
word how: degree_question

word not (everyone|everybody|everything): two_word_pronoun where { @0.bottom = [agr=3sg, wh=-] }
word even: focus
word just: focus
word only: focus
// almost everyone, nearly all the shops
lemma almost (everyone|everybody|everything|nobody|nothing): two_word_pronoun
  where { @0.bottom = [agr=3sg, wh=-] } { word almost  word nearly }
word hardly (anyone|anybody|anything): two_word_pronoun where { @0.bottom = [agr=3sg, wh=-] }
lemma almost (all|every|no): two_word_determiner [indefinite] { word almost  word nearly }
word hardly (any): two_word_determiner [indefinite]
lemma almost (all|half): two_word_predeterminer { word almost  word nearly  word about  word not }
// about an hour
lemma about: focus where { @0.bottom = [kind=time, reference=indefinite] } {
  word about  word almost  word nearly  word over
}
word at (least|most): two_word_focus
lemma more (than): two_word_focus where { @0.bottom = [reference=indefinite, agr=3sg] } { word more  word less }
lemma more (than): two_word_approximation { word more  word less  word fewer }
word about: approximation
word almost: approximation
word approximately: approximation
word around: approximation
word exactly: approximation
word nearly: approximation
word only: approximation
word under: approximation
word over: approximation
