// Verbs of feeling, and of causing feelings.

forms admire/V: verb_e
entry admire/V: <transitive>
forms adore/V: verb_e
entry adore/V: <transitive>, <gerund>
forms amaze/V: verb_e
entry amaze/V: <transitive>
entry amaze/V: expletive_with_object
forms amuse/V: verb_e
entry amuse/V: <transitive>
forms annoy/V: verb
entry annoy/V: <transitive>
entry annoy/V: expletive_with_object
forms appeal/V: verb
entry appeal/V: <intransitive>
entry appeal/V (to)#preposition: <prepositional>
forms appreciate/V: verb_e
entry appreciate/V: <transitive>, <gerund>
forms astonish/V: verb_es
entry astonish/V: <transitive>
forms attract/V: verb
entry attract/V: <transitive>
entry attract/V (to)#preposition: <object_pp>
forms betray/V: verb
entry betray/V: <transitive>
forms bore/V: verb_e
entry bore/V: <transitive>
forms bother/V: verb
entry bother/V: <intransitive>, <transitive>, <control>
entry bother/V: expletive_with_object
forms calm/V: verb
entry calm/V: <transitive>
entry calm/V (down)#particle: <particle>
entry calm/V (down)#particle: <particle_object>
forms care/V: verb_e
entry care/V: <intransitive>, <clausal>, <interrogative>, <control>
entry care/V (about|for)#preposition: <prepositional>
forms comfort/V: verb
entry comfort/V: <transitive>
forms concern/V: verb
entry concern/V: <transitive>
forms confuse/V: verb_e
entry confuse/V: <transitive>
entry confuse/V (with)#preposition: <object_pp>
forms cope/V: verb_e
entry cope/V: <intransitive>
entry cope/V (with)#preposition: <prepositional>
forms crave/V: verb_e
entry crave/V: <transitive>
forms delight/V: verb
entry delight/V: <transitive>
forms desire/V: verb_e
entry desire/V: <transitive>, <control>
forms despise/V: verb_e
entry despise/V: <transitive>
forms detest/V: verb
entry detest/V: <transitive>
forms disappoint/V: verb
entry disappoint/V: <transitive>
forms discourage/V: verb_e
entry discourage/V: <transitive>
entry discourage/V (from)#preposition: <object_pp>
forms disgust/V: verb
entry disgust/V: <transitive>
forms dislike/V: verb_e
entry dislike/V: <transitive>, <gerund>
forms distract/V: verb
entry distract/V: <transitive>
forms disturb/V: verb
entry disturb/V: <transitive>
forms dread/V: verb
entry dread/V: <transitive>, <gerund>
forms embarrass/V: verb_es
entry embarrass/V: <transitive>
forms enjoy/V: verb
entry enjoy/V: <transitive>, <gerund>
entry enjoy/V (doing|reading|eating|watching|playing): gerund_wh
forms envy/V: verb_y
entry envy/V: <transitive>
forms excite/V: verb_e
entry excite/V: <transitive>
forms exhaust/V: verb
entry exhaust/V: <transitive>
forms fancy/V: verb_y
entry fancy/V: <transitive>, <gerund>
forms fascinate/V: verb_e
entry fascinate/V: <transitive>
forms fear/V: verb
entry fear/V: <transitive>, <clausal>
forms feel/V: verb { felt [ed] }
entry feel/V: <transitive>, <linking>, <clausal>, <small_clause>, <perception>
entry feel/V (like)#preposition: <prepositional>
forms forgive/V: verb_e { forgave [past], forgiven [participle] }
entry forgive/V: <intransitive>, <transitive>
entry forgive/V (for)#preposition: <object_pp>
forms frighten/V: verb
entry frighten/V: <transitive>
forms frustrate/V: verb_e
entry frustrate/V: <transitive>
forms hate/V [no_purpose]: verb_e
entry hate/V: <transitive>, <interrogative>, <control>, <gerund>, <infinitival>
forms honor/V {
  honor [base], honor [present], honors [third], honored [ed], honoring [ing],
  honour [base], honour [present], honours [third], honoured [ed], honouring [ing]
}
entry honor/V: <transitive>
forms hope/V [no_purpose]: verb_e
entry hope/V: <clausal>, <control>, <intransitive>
entry hope/V (for)#preposition: <prepositional>
entry hope/V (to|so)#particle: <particle>
entry hope/V: compared_clause
forms horrify/V: verb_y
entry horrify/V: <transitive>
forms impress/V: verb_es
entry impress/V: <transitive>
forms inspire/V: verb_e
entry inspire/V: <transitive>, <object_control>
forms interest/V: verb
entry interest/V: <transitive>
forms irritate/V: verb_e
entry irritate/V: <transitive>
forms like/V [no_purpose]: verb_e
entry like/V: <transitive>, <interrogative>, <control>, <infinitival>, <gerund>, <object_adjective>
entry like/V (to)#particle: <particle>
entry like/V: compared_clause
entry like/V (doing|reading|eating|watching|playing): gerund_wh
forms long/V [no_purpose]: verb
entry long/V: <control>
entry long/V (for)#preposition: <prepositional>
forms love/V [no_purpose]: verb_e
entry love/V: <transitive>, <interrogative>, <control>, <gerund>, <infinitival>
entry love/V (to)#particle: <particle>
forms mind/V: verb
entry mind/V: <intransitive>, <transitive>, <interrogative>, <gerund>
forms miss/V: verb_es
entry miss/V: <transitive>, <gerund>
forms motivate/V [no_purpose]: verb_e
entry motivate/V: <transitive>, <object_control>
forms offend/V: verb
entry offend/V: <transitive>
forms panic/V: verb
entry panic/V: <intransitive>
forms pity/V: verb_y
entry pity/V: <transitive>
forms please/V: verb_e
entry please/V: <transitive>
forms prefer/V: verb { preferred [ed], preferring [ing] }
entry prefer/V: <transitive>, <control>, <infinitival>, <gerund>, <object_adjective>
entry prefer/V (to)#preposition: <object_pp>
forms puzzle/V: verb_e
entry puzzle/V: <transitive>
forms regret/V: verb { regretted [ed], regretting [ing] }
entry regret/V: <transitive>, <clausal>, <gerund>, <control>
forms relieve/V: verb_e
entry relieve/V: <transitive>
forms resent/V: verb
entry resent/V: <transitive>
forms respect/V: verb
entry respect/V: <transitive>
forms satisfy/V: verb_y
entry satisfy/V: <transitive>
forms scare/V: verb_e
entry scare/V: <transitive>
forms shock/V: verb
entry shock/V: <transitive>
entry shock/V: expletive_with_object
forms startle/V: verb_e
entry startle/V: <transitive>
forms surprise/V: verb_e
entry surprise/V: <transitive>
entry surprise/V: expletive_with_object
forms tempt/V [no_purpose]: verb
entry tempt/V: <transitive>, <object_control>
forms terrify/V: verb_y
entry terrify/V: <transitive>
forms thrill/V: verb
entry thrill/V: <transitive>
forms tire/V: verb_e
entry tire/V: <transitive>
entry tire/V (of)#preposition: <prepositional>
forms trust/V: verb
entry trust/V: <transitive>, <object_control>
forms upset/V: verb_unchanged { upsetting [ing] }
entry upset/V: <transitive>
entry upset/V: expletive_with_object
forms value/V: verb_e
entry value/V: <transitive>
forms want/V [no_purpose]: verb
entry want/V: <transitive>, <control>, <infinitival>, <causative>
entry want/V (to)#particle: <particle>
entry want/V: compared_clause
entry want/V (back)#particle: <particle_object>
forms wish/V [no_purpose, to_person]: verb_es
entry wish/V: <intransitive>, <ditransitive>, <clausal>, <control>, <transitive>
entry wish/V (for)#preposition: <prepositional>
entry wish/V (were): wish
forms worry/V: verb_y
entry worry/V: <intransitive>, <transitive>, <clausal>
entry worry/V (about)#preposition: <prepositional>
entry worry/V: expletive_with_object
forms worship/V: verb
entry worship/V: <transitive>
