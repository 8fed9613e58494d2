// School, language and the arts.

forms accent/N, adjective/N, adverb/N, advert/N, advertisement/N, album/N, algorithm/N, alphabet/N, announcement/N,
  answer/N, article/N, assignment/N, attachment/N, blog/N, book/N, calculator/N, cartoon/N, channel/N, chapter/N,
  chart/N, chord/N, clause/N, clue/N, column/N, comic/N, comment/N, composition/N, concept/N, concert/N,
  conclusion/N, consonant/N, course/N, crossword/N, curriculum/N, database/N, definition/N, degree/N, description/N,
  diagram/N, dialect/N, diploma/N, document/N, draft/N, drawing/N, drum/N, edition/N, encyclopedia/N, episode/N,
  equation/N, essay/N, exam/N, example/N, exhibition/N, experiment/N, fable/N, fairytale/N, figure/N, file/N,
  flute/N, font/N, forecast/N, form/N, formula/N, fraction/N, grade/N, graph/N, guitar/N, handout/N, harp/N,
  headline/N, idiom/N, image/N, instruction/N, instrument/N, interview/N, joke/N, journal/N, label/N, leaflet/N,
  lecture/N, legend/N, lesson/N, letter/N, link/N, list/N, lyric/N, magazine/N, manual/N, map/N, margin/N, mark/N,
  masterpiece/N, memo/N, message/N, model/N, movie/N, myth/N, name/N, narrative/N, network/N, newspaper/N, note/N,
  notebook/N, noun/N, novel/N, outline/N, page/N, painting/N, paragraph/N, parser/N, passage/N, password/N, pen/N,
  pencil/N, photo/N, photograph/N, phrase/N, piano/N, picture/N, play/N, plot/N, poem/N, portrait/N, post/N,
  postcard/N, predicate/N, preposition/N, presentation/N, program/N, programme/N, project/N, pronoun/N, proverb/N,
  publication/N, question/N, questionnaire/N, quote/N, reading/N, record/N, recording/N, reference/N, reminder/N,
  report/N, review/N, rhyme/N, riddle/N, sample/N, saying/N, scholarship/N, script/N, section/N, semester/N,
  seminar/N, sentence/N, show/N, sign/N, signal/N, signature/N, slide/N, slogan/N, song/N, source/N, spreadsheet/N,
  stamp/N, statement/N, sticker/N, subject/N, survey/N, syllable/N, symbol/N, tale/N, technique/N, tense/N, term/N,
  test/N, textbook/N, theme/N, theorem/N, timetable/N, title/N, topic/N, trailer/N, trumpet/N, tune/N, tutorial/N,
  update/N, verb/N, verse/N, version/N, video/N, violin/N, vowel/N, website/N, whiteboard/N, word/N, worksheet/N,
  writing/N [thing]: noun
forms address/N, atlas/N, chorus/N, index/N, sketch/N, syllabus/N [thing]: noun_es
forms algebra/N, applause/N, architecture/N, arithmetic/N, biology/N, chemistry/N, economics/N, education/N,
  entertainment/N, feedback/N, fiction/N, geography/N, geometry/N, handwriting/N, homework/N, information/N,
  internet/N, jazz/N, knowledge/N, linguistics/N, literature/N, mail/N, math/N, mathematics/N, maths/N,
  multiplication/N, music/N, news/N, photography/N, physics/N, playtime/N, poetry/N, pronunciation/N, psychology/N,
  research/N, semantics/N, software/N, syntax/N [thing]: mass
forms apology/N, biography/N, category/N, copy/N, diary/N, dictionary/N, documentary/N, lullaby/N, story/N, study/N,
  summary/N [thing]: noun_y
forms art/N, ballet/N, code/N, communication/N, content/N, context/N, conversation/N, culture/N, dialogue/N,
  discussion/N, division/N, drama/N, e-mail/N, email/N, grammar/N, language/N, line/N, meaning/N, opera/N, paper/N,
  prayer/N, proof/N, rhythm/N, science/N, sculpture/N, sound/N, translation/N [thing]: mass_s
forms assembly/N, comedy/N, history/N, melody/N, philosophy/N, technology/N, theory/N, tragedy/N,
  vocabulary/N [thing]: mass_y
forms class/N, speech/N [thing]: mass_es
forms exercise/N, text/N [thing, verbal]: mass_s
forms gossip/N [thing, verbal]: mass
forms spelling/N [thing, participle=+]: mass
forms statistics/N [thing]: plural
forms analysis/N [thing]: mass_s { analyses [plural] }
forms catalog/N [thing] { catalog [singular], catalogs [plural], catalogue [singular], catalogues [plural] }
forms data/N [thing]: mass_s { data [plural] }
forms film/N [thing] { film [mass, verbal], films [plural] }
forms hypothesis/N [thing]: noun { hypotheses [plural] }
forms quiz/N [thing]: noun { quizzes [plural] }
forms thesis/N [thing]: noun { theses [plural] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry answer/N: <noun>, compound
entry answer/N (to): <noun_with_pp>
entry drawing/N: <noun>
entry email/N: <noun>, compound
entry email/N (to): <noun_with_pp>
entry letter/N: <noun>, compound
entry letter/N (to): <noun_with_pp>
entry meaning/N: <noun>
entry message/N: <noun>, compound
entry message/N (to): <noun_with_pp>
entry news/N: <noun>, compound
entry news/N: <noun_with_clause> where { #clause.top.head.form = finite }
entry painting/N: <noun>
entry proof/N: <noun>, compound
entry proof/N: <noun_with_clause> where { #clause.top.head.form = finite }
entry question/N: <noun>, compound
entry question/N: noun_with_question
entry reading/N: <noun>
entry recording/N: <noun>
entry saying/N: <noun>
entry spelling/N: <noun>
entry tense/N: <noun>
entry writing/N: <noun>
