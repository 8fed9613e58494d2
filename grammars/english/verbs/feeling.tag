// Verbs of feeling, and of causing feelings.

forms admire/V { admire [base], admire [present], admires [third], admired [ed], admiring [ing] }
entry admire/V: <transitive>
forms adore/V { adore [base], adore [present], adores [third], adored [ed], adoring [ing] }
entry adore/V: <transitive>, <gerund>
forms amaze/V { amaze [base], amaze [present], amazes [third], amazed [ed], amazing [ing] }
entry amaze/V: <transitive>
entry amaze/V: expletive_with_object
forms amuse/V { amuse [base], amuse [present], amuses [third], amused [ed], amusing [ing] }
entry amuse/V: <transitive>
forms annoy/V { annoy [base], annoy [present], annoys [third], annoyed [ed], annoying [ing] }
entry annoy/V: <transitive>
entry annoy/V: expletive_with_object
forms appeal/V { appeal [base], appeal [present], appeals [third], appealed [ed], appealing [ing] }
entry appeal/V: <intransitive>
entry appeal/V (to)#preposition: <prepositional>
forms appreciate/V {
  appreciate [base], appreciate [present], appreciates [third], appreciated [ed], appreciating [ing]
}
entry appreciate/V: <transitive>, <gerund>
forms astonish/V { astonish [base], astonish [present], astonishes [third], astonished [ed], astonishing [ing] }
entry astonish/V: <transitive>
forms attract/V { attract [base], attract [present], attracts [third], attracted [ed], attracting [ing] }
entry attract/V: <transitive>
entry attract/V (to)#preposition: <object_pp>
forms betray/V { betray [base], betray [present], betrays [third], betrayed [ed], betraying [ing] }
entry betray/V: <transitive>
forms bore/V { bore [base], bore [present], bores [third], bored [ed], boring [ing] }
entry bore/V: <transitive>
forms bother/V { bother [base], bother [present], bothers [third], bothered [ed], bothering [ing] }
entry bother/V: <intransitive>, <transitive>, <control>
entry bother/V: expletive_with_object
forms calm/V { calm [base], calm [present], calms [third], calmed [ed], calming [ing] }
entry calm/V: <transitive>
entry calm/V (down)#particle: <particle>
entry calm/V (down)#particle: <particle_object>
forms care/V { care [base], care [present], cares [third], cared [ed], caring [ing] }
entry care/V: <intransitive>, <clausal>, <interrogative>, <control>
entry care/V (about|for)#preposition: <prepositional>
forms comfort/V { comfort [base], comfort [present], comforts [third], comforted [ed], comforting [ing] }
entry comfort/V: <transitive>
forms concern/V { concern [base], concern [present], concerns [third], concerned [ed], concerning [ing] }
entry concern/V: <transitive>
forms confuse/V { confuse [base], confuse [present], confuses [third], confused [ed], confusing [ing] }
entry confuse/V: <transitive>
entry confuse/V (with)#preposition: <object_pp>
forms cope/V { cope [base], cope [present], copes [third], coped [ed], coping [ing] }
entry cope/V: <intransitive>
entry cope/V (with)#preposition: <prepositional>
forms crave/V { crave [base], crave [present], craves [third], craved [ed], craving [ing] }
entry crave/V: <transitive>
forms delight/V { delight [base], delight [present], delights [third], delighted [ed], delighting [ing] }
entry delight/V: <transitive>
forms desire/V { desire [base], desire [present], desires [third], desired [ed], desiring [ing] }
entry desire/V: <transitive>, <control>
forms despise/V { despise [base], despise [present], despises [third], despised [ed], despising [ing] }
entry despise/V: <transitive>
forms detest/V { detest [base], detest [present], detests [third], detested [ed], detesting [ing] }
entry detest/V: <transitive>
forms disappoint/V {
  disappoint [base], disappoint [present], disappoints [third], disappointed [ed], disappointing [ing]
}
entry disappoint/V: <transitive>
forms discourage/V {
  discourage [base], discourage [present], discourages [third], discouraged [ed], discouraging [ing]
}
entry discourage/V: <transitive>
entry discourage/V (from)#preposition: <object_pp>
forms disgust/V { disgust [base], disgust [present], disgusts [third], disgusted [ed], disgusting [ing] }
entry disgust/V: <transitive>
forms dislike/V { dislike [base], dislike [present], dislikes [third], disliked [ed], disliking [ing] }
entry dislike/V: <transitive>, <gerund>
forms distract/V { distract [base], distract [present], distracts [third], distracted [ed], distracting [ing] }
entry distract/V: <transitive>
forms disturb/V { disturb [base], disturb [present], disturbs [third], disturbed [ed], disturbing [ing] }
entry disturb/V: <transitive>
forms dread/V { dread [base], dread [present], dreads [third], dreaded [ed], dreading [ing] }
entry dread/V: <transitive>, <gerund>
forms embarrass/V {
  embarrass [base], embarrass [present], embarrasses [third], embarrassed [ed], embarrassing [ing]
}
entry embarrass/V: <transitive>
forms enjoy/V { enjoy [base], enjoy [present], enjoys [third], enjoyed [ed], enjoying [ing] }
entry enjoy/V: <transitive>, <gerund>
entry enjoy/V (doing|reading|eating|watching|playing): gerund_wh
forms envy/V { envy [base], envy [present], envies [third], envied [ed], envying [ing] }
entry envy/V: <transitive>
forms excite/V { excite [base], excite [present], excites [third], excited [ed], exciting [ing] }
entry excite/V: <transitive>
forms exhaust/V { exhaust [base], exhaust [present], exhausts [third], exhausted [ed], exhausting [ing] }
entry exhaust/V: <transitive>
forms fancy/V { fancy [base], fancy [present], fancies [third], fancied [ed], fancying [ing] }
entry fancy/V: <transitive>, <gerund>
forms fascinate/V {
  fascinate [base], fascinate [present], fascinates [third], fascinated [ed], fascinating [ing]
}
entry fascinate/V: <transitive>
forms fear/V { fear [base], fear [present], fears [third], feared [ed], fearing [ing] }
entry fear/V: <transitive>, <clausal>
forms feel/V { feel [base], feel [present], feels [third], felt [ed], feeling [ing] }
entry feel/V: <transitive>, <linking>, <clausal>, <small_clause>, <perception>
entry feel/V (like)#preposition: <prepositional>
forms forgive/V {
  forgive [base], forgive [present], forgives [third], forgave [past], forgiven [participle], forgiving [ing]
}
entry forgive/V: <intransitive>, <transitive>
entry forgive/V (for)#preposition: <object_pp>
forms frighten/V { frighten [base], frighten [present], frightens [third], frightened [ed], frightening [ing] }
entry frighten/V: <transitive>
forms frustrate/V { frustrate [base], frustrate [present], frustrates [third], frustrated [ed], frustrating [ing] }
entry frustrate/V: <transitive>
forms hate/V [no_purpose] { hate [base], hate [present], hates [third], hated [ed], hating [ing] }
entry hate/V: <transitive>, <interrogative>, <control>, <gerund>, <infinitival>
forms honor/V {
  honor [base], honor [present], honors [third], honored [ed], honoring [ing],
  honour [base], honour [present], honours [third], honoured [ed], honouring [ing]
}
entry honor/V: <transitive>
forms hope/V [no_purpose] { hope [base], hope [present], hopes [third], hoped [ed], hoping [ing] }
entry hope/V: <clausal>, <control>, <intransitive>
entry hope/V (for)#preposition: <prepositional>
entry hope/V (to|so)#particle: <particle>
entry hope/V: compared_clause
forms horrify/V { horrify [base], horrify [present], horrifies [third], horrified [ed], horrifying [ing] }
entry horrify/V: <transitive>
forms impress/V { impress [base], impress [present], impresses [third], impressed [ed], impressing [ing] }
entry impress/V: <transitive>
forms inspire/V { inspire [base], inspire [present], inspires [third], inspired [ed], inspiring [ing] }
entry inspire/V: <transitive>, <object_control>
forms interest/V { interest [base], interest [present], interests [third], interested [ed], interesting [ing] }
entry interest/V: <transitive>
forms irritate/V { irritate [base], irritate [present], irritates [third], irritated [ed], irritating [ing] }
entry irritate/V: <transitive>
forms like/V [no_purpose] { like [base], like [present], likes [third], liked [ed], liking [ing] }
entry like/V: <transitive>, <interrogative>, <control>, <infinitival>, <gerund>, <object_adjective>
entry like/V (to)#particle: <particle>
entry like/V: compared_clause
entry like/V (doing|reading|eating|watching|playing): gerund_wh
forms long/V [no_purpose] { long [base], long [present], longs [third], longed [ed], longing [ing] }
entry long/V: <control>
entry long/V (for)#preposition: <prepositional>
forms love/V [no_purpose] { love [base], love [present], loves [third], loved [ed], loving [ing] }
entry love/V: <transitive>, <interrogative>, <control>, <gerund>, <infinitival>
entry love/V (to)#particle: <particle>
forms mind/V { mind [base], mind [present], minds [third], minded [ed], minding [ing] }
entry mind/V: <intransitive>, <transitive>, <interrogative>, <gerund>
forms miss/V { miss [base], miss [present], misses [third], missed [ed], missing [ing] }
entry miss/V: <transitive>, <gerund>
forms motivate/V [no_purpose] {
  motivate [base], motivate [present], motivates [third], motivated [ed], motivating [ing]
}
entry motivate/V: <transitive>, <object_control>
forms offend/V { offend [base], offend [present], offends [third], offended [ed], offending [ing] }
entry offend/V: <transitive>
forms panic/V { panic [base], panic [present], panics [third], paniced [ed], panicing [ing] }
entry panic/V: <intransitive>
forms pity/V { pity [base], pity [present], pities [third], pitied [ed], pitying [ing] }
entry pity/V: <transitive>
forms please/V { please [base], please [present], pleases [third], pleased [ed], pleasing [ing] }
entry please/V: <transitive>
forms prefer/V { prefer [base], prefer [present], prefers [third], preferred [ed], preferring [ing] }
entry prefer/V: <transitive>, <control>, <infinitival>, <gerund>, <object_adjective>
entry prefer/V (to)#preposition: <object_pp>
forms puzzle/V { puzzle [base], puzzle [present], puzzles [third], puzzled [ed], puzzling [ing] }
entry puzzle/V: <transitive>
forms regret/V { regret [base], regret [present], regrets [third], regretted [ed], regretting [ing] }
entry regret/V: <transitive>, <clausal>, <gerund>, <control>
forms relieve/V { relieve [base], relieve [present], relieves [third], relieved [ed], relieving [ing] }
entry relieve/V: <transitive>
forms resent/V { resent [base], resent [present], resents [third], resented [ed], resenting [ing] }
entry resent/V: <transitive>
forms respect/V { respect [base], respect [present], respects [third], respected [ed], respecting [ing] }
entry respect/V: <transitive>
forms satisfy/V { satisfy [base], satisfy [present], satisfies [third], satisfied [ed], satisfying [ing] }
entry satisfy/V: <transitive>
forms scare/V { scare [base], scare [present], scares [third], scared [ed], scaring [ing] }
entry scare/V: <transitive>
forms shock/V { shock [base], shock [present], shocks [third], shocked [ed], shocking [ing] }
entry shock/V: <transitive>
entry shock/V: expletive_with_object
forms startle/V { startle [base], startle [present], startles [third], startled [ed], startling [ing] }
entry startle/V: <transitive>
forms surprise/V { surprise [base], surprise [present], surprises [third], surprised [ed], surprising [ing] }
entry surprise/V: <transitive>
entry surprise/V: expletive_with_object
forms tempt/V [no_purpose] { tempt [base], tempt [present], tempts [third], tempted [ed], tempting [ing] }
entry tempt/V: <transitive>, <object_control>
forms terrify/V { terrify [base], terrify [present], terrifies [third], terrified [ed], terrifying [ing] }
entry terrify/V: <transitive>
forms thrill/V { thrill [base], thrill [present], thrills [third], thrilled [ed], thrilling [ing] }
entry thrill/V: <transitive>
forms tire/V { tire [base], tire [present], tires [third], tired [ed], tiring [ing] }
entry tire/V: <transitive>
entry tire/V (of)#preposition: <prepositional>
forms trust/V { trust [base], trust [present], trusts [third], trusted [ed], trusting [ing] }
entry trust/V: <transitive>, <object_control>
forms upset/V { upset [base], upsets [third], upset [ed], upsetting [ing] }
entry upset/V: <transitive>
entry upset/V: expletive_with_object
forms value/V { value [base], value [present], values [third], valued [ed], valuing [ing] }
entry value/V: <transitive>
forms want/V [no_purpose] { want [base], want [present], wants [third], wanted [ed], wanting [ing] }
entry want/V: <transitive>, <control>, <infinitival>, <causative>
entry want/V (to)#particle: <particle>
entry want/V: compared_clause
entry want/V (back)#particle: <particle_object>
forms wish/V [no_purpose, to_person] { wish [base], wish [present], wishes [third], wished [ed], wishing [ing] }
entry wish/V: <intransitive>, <ditransitive>, <clausal>, <control>, <transitive>
entry wish/V (for)#preposition: <prepositional>
entry wish/V (were): wish
forms worry/V { worry [base], worry [present], worries [third], worried [ed], worrying [ing] }
entry worry/V: <intransitive>, <transitive>, <clausal>
entry worry/V (about)#preposition: <prepositional>
entry worry/V: expletive_with_object
forms worship/V { worship [base], worship [present], worships [third], worshiped [ed], worshiping [ing] }
entry worship/V: <transitive>
