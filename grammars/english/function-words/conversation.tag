// Greetings, thanks and the like.

word OK: <interjection>
word bye: <interjection>
word goodbye: <interjection>
word hello: <interjection>
word hey: <interjection>
word hi: <interjection>
word no: <interjection>
word oh: <interjection>
word ok: <interjection>
word okay: <interjection>
word sorry: <interjection>
word well: <interjection>
word wow: <interjection>
word yeah: <interjection>
word yes: <interjection>
word thanks: short_formula, interjection_first
word congratulations: short_formula
word welcome: short_formula
word good (morning|afternoon|evening|night|luck): <greeting>
word merry (Christmas): <greeting>
word happy (birthday|Christmas|Easter|holidays): <greeting>
word thank (you): formula
word see (you): formula
word bless (you): formula
word pardon (me): formula, greeting_first
word excuse (me): formula, greeting_first
word thank (you): greeting_first
word "let's": suggestion
word what: exclamation
word what (have|has|had|is|are|was|were): exclamation_with_clause
word how: degree_exclamation
word how be/V: degree_exclamation_with_clause
word please: request
word why (not): suggestion_why
word good (idea|job|question|news): <greeting>
word or: alternatives
lemma nice: pleasantry { word nice  word glad  word pleased  word sorry }
lemma how (about): proposal { word how  word what }
lemma yes: answer_first { word yes  word yeah  word oh }
lemma address: address_with_noun {
  word children  word class  word everyone  word everybody  word sir  word madam  word doctor  word darling
}
