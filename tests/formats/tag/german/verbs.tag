// The verb trees of a German fragment, by topological fields. ?e is the clause's event.

// ---- The places of an argument #n: its own layer of the middle field, or the field before the finite verb.
class middle(?e, #n): S#s { ...VP [e=?e] { _#n  ...VP#core } }
class front(#n) @one_of(first): Front#front @NA { _#n }
class modifying(?x, #n, #pronoun) @one_of(first):
  NP [][host, i=?x] { NP* [host, i=?x]  S#s @NA { _#n @first  ...VP#core } },
  RP!#pronoun [gen=?gen, num=?num, per=3]
class relative(?x, #n) = modifying(?x, #n, #n)
features host: [case=?case, gen=?gen, num=?num, per=3]

// ---- Arguments.
class role(?e, ?role, ?x): means { ?e [?role=?x] }
class cased(?case, ?x, #n): _#n [case=?case, i=?x]
class noun(#n): NP!#n
class argument(?e, ?role, ?case, #n) =
  role(?e, ?role, ?x) & cased(?case, ?x, #n) & ('': noun(#n) & ('': middle(?e, #n) | front(#n)) | relative(?x, #n))
class von: PP#von { P { 'von' }  _#by }
class agent(?e) = role(?e, agent, ?x) & von & cased(dat, ?x, #by) & (
  '': noun(#by) & ('': middle(?e, #von) | front(#von)) | relative_von: modifying(?x, #von, #by))
class agreeing(#n): _#n [num=?num, per=?per] where { @interface = [num=?num, per=?per] }
class subject(?e, ?role) = argument(?e, ?role, nom, #nom) & agreeing(#nom)
class impersonal: where { @interface = [num=sg, per=3] }
class extraposed(?e): S#s { CP! @last [e=?x] } means { ?e [theme=?x] }

// ---- The finite verb #fin stands first, second or last.
class typed(?e, ?type): S#s [][type=?type, e=?e] { ...VP#core [e=?e] }
class first(#fin): S#s { _#fin @first  ...VP#core }
class second(#fin): S#s { Front#front @first  _#fin @next  ...VP#core }
class early(?e, #fin) = !modifying & (v1: typed(?e, v1) & first(#fin) | v2: typed(?e, v2) & second(#fin))
class last(?e, #fin): VP#core { _#fin @last }
class late(?e, #fin) = typed(?e, vl) & last(?e, #fin)

// ---- Tenses and voices.
class verb(?e, ?form): V+#verb [vf=?form, e=?e]
class bracket: VP#core { ε },  V+#verb [joined=-]
class particle: VP#core { Part+#part },  V+#verb @head [joined=-]
class present(?e) = verb(?e, fin) & agreeing(#verb) & ('': early(?e, #verb) & ('': bracket | particle) | vl: late(?e, #verb))
class auxiliary(?aux): VP#core { V+#verb },  Aux!#aux [aux=?aux]
class compound(?e, ?aux) = verb(?e, pp) & auxiliary(?aux) & agreeing(#aux) & ('': early(?e, #aux) | vl: late(?e, #aux))
class selecting(?aux): V+#verb [perf=?aux]
class active(?e) = subject(?e, agent) & ('': present(?e) | perfect: compound(?e, ?aux) & selecting(?aux))
class passive(?e) = compound(?e, werden) & ('': () | von: agent(?e))

family intransitive = active(?e)
family transitive = '': active(?e) & argument(?e, theme, acc, #acc) | passive: passive(?e) & subject(?e, theme)
family dative = argument(?e, goal, dat, #dat) & ('': active(?e) | passive: passive(?e) & impersonal)
family ditransitive = argument(?e, goal, dat, #dat) & (
  '': active(?e) & argument(?e, theme, acc, #acc) | passive: passive(?e) & subject(?e, theme))
family clausal = active(?e) & extraposed(?e)
