// Numbers, in words and in digits.

default Num: <number>
guess number: Digits
default Digits: <number>, number_with_article

// These two are singular, and "one" is among the determiners and pronouns.
word one: number
word 1: number, number_phrase
word 1: determiner [indefinite, agr=3sg]

forms zero/Num { zero }
forms two/Num { two }
forms three/Num { three }
forms four/Num { four }
forms five/Num { five }
forms six/Num { six }
forms seven/Num { seven }
forms eight/Num { eight }
forms nine/Num { nine }
forms ten/Num { ten }
forms eleven/Num { eleven }
forms twelve/Num { twelve }
forms thirteen/Num { thirteen }
forms fourteen/Num { fourteen }
forms fifteen/Num { fifteen }
forms sixteen/Num { sixteen }
forms seventeen/Num { seventeen }
forms eighteen/Num { eighteen }
forms nineteen/Num { nineteen }
forms twenty/Num {
  twenty, twenty-one, twenty-two, twenty-three, twenty-four, twenty-five, twenty-six, twenty-seven,
  twenty-eight, twenty-nine
}
forms thirty/Num {
  thirty, thirty-one, thirty-two, thirty-three, thirty-four, thirty-five, thirty-six, thirty-seven,
  thirty-eight, thirty-nine
}
forms forty/Num {
  forty, forty-one, forty-two, forty-three, forty-four, forty-five, forty-six, forty-seven, forty-eight,
  forty-nine
}
forms fifty/Num {
  fifty, fifty-one, fifty-two, fifty-three, fifty-four, fifty-five, fifty-six, fifty-seven, fifty-eight,
  fifty-nine
}
forms sixty/Num {
  sixty, sixty-one, sixty-two, sixty-three, sixty-four, sixty-five, sixty-six, sixty-seven, sixty-eight,
  sixty-nine
}
forms seventy/Num {
  seventy, seventy-one, seventy-two, seventy-three, seventy-four, seventy-five, seventy-six, seventy-seven,
  seventy-eight, seventy-nine
}
forms eighty/Num {
  eighty, eighty-one, eighty-two, eighty-three, eighty-four, eighty-five, eighty-six, eighty-seven,
  eighty-eight, eighty-nine
}
forms ninety/Num {
  ninety, ninety-one, ninety-two, ninety-three, ninety-four, ninety-five, ninety-six, ninety-seven,
  ninety-eight, ninety-nine
}

lemma hundred: multiple { word hundred  word thousand  word million  word billion  word dozen }
word one (hundred|thousand|million): two_word_determiner [indefinite, agr=pl]
lemma "o'clock": number_first { word "o'clock"  word am  word pm  word "a.m."  word "p.m."  word "%" }
lemma half (past|to): clock_time { word half  word quarter }
word a (quarter) (past|to): long_clock_time
lemma plus: arithmetic { word plus  word minus  word times }
lemma scale: scale { word Celsius  word Fahrenheit  word centigrade }
