// The words that join clauses and phrases.

word that: complementizer, subjunctive
// A clause with "if" is never a subject.
word if: question_complementizer where { @0.bottom.type.marked = - }
word if: <subordinator> where { #modified.top.head.if = + }
word whether: question_complementizer
word after: <subordinator>
word although: <subordinator>
word as: <subordinator>
word because: <subordinator>
word before: <subordinator>
word once: <subordinator>
word since: <subordinator>
word though: <subordinator>
word till: <subordinator>
word unless: <subordinator>
word until: <subordinator>
word when: <subordinator>
word whenever: <subordinator>
word whereas: <subordinator>
word wherever: <subordinator>
word while: <subordinator>
lemma as: <short_subordinator> { word as  word if  word whenever  word wherever }
word if (were): <counterfactual>
word had: inverted_condition
lemma more: proportion { word more  word less  word harder  word longer  word sooner  word faster }
word in (case): two_word_clause_after
word by (the) (time): <three_word_subordinator>
word even (though|if|when): <two_word_subordinator>
word so (that): <two_word_subordinator>
word now (that): <two_word_subordinator>
word as (if|though): two_word_clause_after
word as (soon|long) (as): <three_word_subordinator>
word every (time): <two_word_subordinator>
lemma while: <participial> { word while  word when }

word to: <purpose> @weight(-2)
word to: infinitive, question_infinitive, relative_infinitive
word for: infinitive_with_subject, adjective_with_for
word in (order): purpose_in_order

word and: <conjunction>
word but: <conjunction>, conjoined_unlike_s
word or: <conjunction>
word so: conjoined_s, conjoined_s_comma, conjoined_unlike_s
word yet: conjoined_s_comma
word then: conjoined_s_comma
lemma so: echoing { word so  word neither  word nor }
// "John and Mary sleep", but "John or Mary sleeps".
word and: <noun_conjunction> where { #whole.bottom.agr = pl }
word or: <noun_conjunction> where { #whole.bottom.agr = #last.top.agr }
word both (and): <correlative> where { #whole.bottom.agr = pl }
word either (or): <correlative> where { #whole.bottom.agr = #last.top.agr }
word neither (nor): <correlative> where { #whole.bottom.agr = #last.top.agr }
word only: <additive>
word not: contrast
word no (matter): concession
word or: conjoined_order
word and: conjoined_order
word as (well) (as): long_conjunction
word rather (than): <two_word_preposition>
