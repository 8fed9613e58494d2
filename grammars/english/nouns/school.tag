// School, language and the arts.

forms accent/N [thing] { accent [singular], accents [plural] }
forms address/N [thing] { address [singular], addresses [plural] }
forms adjective/N [thing] { adjective [singular], adjectives [plural] }
forms adverb/N [thing] { adverb [singular], adverbs [plural] }
forms advert/N [thing] { advert [singular], adverts [plural] }
forms advertisement/N [thing] { advertisement [singular], advertisements [plural] }
forms album/N [thing] { album [singular], albums [plural] }
forms algebra/N [thing] { algebra [mass] }
forms algorithm/N [thing] { algorithm [singular], algorithms [plural] }
forms alphabet/N [thing] { alphabet [singular], alphabets [plural] }
forms analysis/N [thing] { analysis [mass], analyses [plural] }
forms announcement/N [thing] { announcement [singular], announcements [plural] }
forms answer/N [thing] { answer [singular], answers [plural] }
forms apology/N [thing] { apology [singular], apologies [plural] }
forms applause/N [thing] { applause [mass] }
forms architecture/N [thing] { architecture [mass] }
forms arithmetic/N [thing] { arithmetic [mass] }
forms art/N [thing] { art [mass], arts [plural] }
forms article/N [thing] { article [singular], articles [plural] }
forms assembly/N [thing] { assembly [mass], assemblies [plural] }
forms assignment/N [thing] { assignment [singular], assignments [plural] }
forms atlas/N [thing] { atlas [singular], atlases [plural] }
forms attachment/N [thing] { attachment [singular], attachments [plural] }
forms ballet/N [thing] { ballet [mass], ballets [plural] }
forms biography/N [thing] { biography [singular], biographies [plural] }
forms biology/N [thing] { biology [mass] }
forms blog/N [thing] { blog [singular], blogs [plural] }
forms book/N [thing] { book [singular], books [plural] }
forms calculator/N [thing] { calculator [singular], calculators [plural] }
forms cartoon/N [thing] { cartoon [singular], cartoons [plural] }
forms catalog/N [thing] { catalog [singular], catalogs [plural], catalogue [singular], catalogues [plural] }
forms category/N [thing] { category [singular], categories [plural] }
forms channel/N [thing] { channel [singular], channels [plural] }
forms chapter/N [thing] { chapter [singular], chapters [plural] }
forms chart/N [thing] { chart [singular], charts [plural] }
forms chemistry/N [thing] { chemistry [mass] }
forms chord/N [thing] { chord [singular], chords [plural] }
forms chorus/N [thing] { chorus [singular], choruses [plural] }
forms class/N [thing] { class [mass], classes [plural] }
forms clause/N [thing] { clause [singular], clauses [plural] }
forms clue/N [thing] { clue [singular], clues [plural] }
forms code/N [thing] { code [mass], codes [plural] }
forms column/N [thing] { column [singular], columns [plural] }
forms comedy/N [thing] { comedy [mass], comedies [plural] }
forms comic/N [thing] { comic [singular], comics [plural] }
forms comment/N [thing] { comment [singular], comments [plural] }
forms communication/N [thing] { communication [mass], communications [plural] }
forms composition/N [thing] { composition [singular], compositions [plural] }
forms concept/N [thing] { concept [singular], concepts [plural] }
forms concert/N [thing] { concert [singular], concerts [plural] }
forms conclusion/N [thing] { conclusion [singular], conclusions [plural] }
forms consonant/N [thing] { consonant [singular], consonants [plural] }
forms content/N [thing] { content [mass], contents [plural] }
forms context/N [thing] { context [mass], contexts [plural] }
forms conversation/N [thing] { conversation [mass], conversations [plural] }
forms copy/N [thing] { copy [singular], copies [plural] }
forms course/N [thing] { course [singular], courses [plural] }
forms crossword/N [thing] { crossword [singular], crosswords [plural] }
forms culture/N [thing] { culture [mass], cultures [plural] }
forms curriculum/N [thing] { curriculum [singular], curriculums [plural] }
forms data/N [thing] { data [mass], data [plural] }
forms database/N [thing] { database [singular], databases [plural] }
forms definition/N [thing] { definition [singular], definitions [plural] }
forms degree/N [thing] { degree [singular], degrees [plural] }
forms description/N [thing] { description [singular], descriptions [plural] }
forms diagram/N [thing] { diagram [singular], diagrams [plural] }
forms dialect/N [thing] { dialect [singular], dialects [plural] }
forms dialogue/N [thing] { dialogue [mass], dialogues [plural] }
forms diary/N [thing] { diary [singular], diaries [plural] }
forms dictionary/N [thing] { dictionary [singular], dictionaries [plural] }
forms diploma/N [thing] { diploma [singular], diplomas [plural] }
forms discussion/N [thing] { discussion [mass], discussions [plural] }
forms division/N [thing] { division [mass], divisions [plural] }
forms document/N [thing] { document [singular], documents [plural] }
forms documentary/N [thing] { documentary [singular], documentaries [plural] }
forms draft/N [thing] { draft [singular], drafts [plural] }
forms drama/N [thing] { drama [mass], dramas [plural] }
forms drawing/N [thing] { drawing [singular], drawings [plural] }
forms drum/N [thing] { drum [singular], drums [plural] }
forms e-mail/N [thing] { e-mail [mass], e-mails [plural] }
forms economics/N [thing] { economics [mass] }
forms edition/N [thing] { edition [singular], editions [plural] }
forms education/N [thing] { education [mass] }
forms email/N [thing] { email [mass], emails [plural] }
forms encyclopedia/N [thing] { encyclopedia [singular], encyclopedias [plural] }
forms entertainment/N [thing] { entertainment [mass] }
forms episode/N [thing] { episode [singular], episodes [plural] }
forms equation/N [thing] { equation [singular], equations [plural] }
forms essay/N [thing] { essay [singular], essays [plural] }
forms exam/N [thing] { exam [singular], exams [plural] }
forms example/N [thing] { example [singular], examples [plural] }
forms exercise/N [thing, verbal] { exercise [mass], exercises [plural] }
forms exhibition/N [thing] { exhibition [singular], exhibitions [plural] }
forms experiment/N [thing] { experiment [singular], experiments [plural] }
forms fable/N [thing] { fable [singular], fables [plural] }
forms fairytale/N [thing] { fairytale [singular], fairytales [plural] }
forms feedback/N [thing] { feedback [mass] }
forms fiction/N [thing] { fiction [mass] }
forms figure/N [thing] { figure [singular], figures [plural] }
forms file/N [thing] { file [singular], files [plural] }
forms film/N [thing] { film [mass, verbal], films [plural] }
forms flute/N [thing] { flute [singular], flutes [plural] }
forms font/N [thing] { font [singular], fonts [plural] }
forms forecast/N [thing] { forecast [singular], forecasts [plural] }
forms form/N [thing] { form [singular], forms [plural] }
forms formula/N [thing] { formula [singular], formulas [plural] }
forms fraction/N [thing] { fraction [singular], fractions [plural] }
forms geography/N [thing] { geography [mass] }
forms geometry/N [thing] { geometry [mass] }
forms gossip/N [thing, verbal] { gossip [mass] }
forms grade/N [thing] { grade [singular], grades [plural] }
forms grammar/N [thing] { grammar [mass], grammars [plural] }
forms graph/N [thing] { graph [singular], graphs [plural] }
forms guitar/N [thing] { guitar [singular], guitars [plural] }
forms handout/N [thing] { handout [singular], handouts [plural] }
forms handwriting/N [thing] { handwriting [mass] }
forms harp/N [thing] { harp [singular], harps [plural] }
forms headline/N [thing] { headline [singular], headlines [plural] }
forms history/N [thing] { history [mass], histories [plural] }
forms homework/N [thing] { homework [mass] }
forms hypothesis/N [thing] { hypothesis [singular], hypotheses [plural] }
forms idiom/N [thing] { idiom [singular], idioms [plural] }
forms image/N [thing] { image [singular], images [plural] }
forms index/N [thing] { index [singular], indexes [plural] }
forms information/N [thing] { information [mass] }
forms instruction/N [thing] { instruction [singular], instructions [plural] }
forms instrument/N [thing] { instrument [singular], instruments [plural] }
forms internet/N [thing] { internet [mass] }
forms interview/N [thing] { interview [singular], interviews [plural] }
forms jazz/N [thing] { jazz [mass] }
forms joke/N [thing] { joke [singular], jokes [plural] }
forms journal/N [thing] { journal [singular], journals [plural] }
forms knowledge/N [thing] { knowledge [mass] }
forms label/N [thing] { label [singular], labels [plural] }
forms language/N [thing] { language [mass], languages [plural] }
forms leaflet/N [thing] { leaflet [singular], leaflets [plural] }
forms lecture/N [thing] { lecture [singular], lectures [plural] }
forms legend/N [thing] { legend [singular], legends [plural] }
forms lesson/N [thing] { lesson [singular], lessons [plural] }
forms letter/N [thing] { letter [singular], letters [plural] }
forms line/N [thing] { line [mass], lines [plural] }
forms linguistics/N [thing] { linguistics [mass] }
forms link/N [thing] { link [singular], links [plural] }
forms list/N [thing] { list [singular], lists [plural] }
forms literature/N [thing] { literature [mass] }
forms lullaby/N [thing] { lullaby [singular], lullabies [plural] }
forms lyric/N [thing] { lyric [singular], lyrics [plural] }
forms magazine/N [thing] { magazine [singular], magazines [plural] }
forms mail/N [thing] { mail [mass] }
forms manual/N [thing] { manual [singular], manuals [plural] }
forms map/N [thing] { map [singular], maps [plural] }
forms margin/N [thing] { margin [singular], margins [plural] }
forms mark/N [thing] { mark [singular], marks [plural] }
forms masterpiece/N [thing] { masterpiece [singular], masterpieces [plural] }
forms math/N [thing] { math [mass] }
forms mathematics/N [thing] { mathematics [mass] }
forms maths/N [thing] { maths [mass] }
forms meaning/N [thing] { meaning [mass], meanings [plural] }
forms melody/N [thing] { melody [mass], melodies [plural] }
forms memo/N [thing] { memo [singular], memos [plural] }
forms message/N [thing] { message [singular], messages [plural] }
forms model/N [thing] { model [singular], models [plural] }
forms movie/N [thing] { movie [singular], movies [plural] }
forms multiplication/N [thing] { multiplication [mass] }
forms music/N [thing] { music [mass] }
forms myth/N [thing] { myth [singular], myths [plural] }
forms name/N [thing] { name [singular], names [plural] }
forms narrative/N [thing] { narrative [singular], narratives [plural] }
forms network/N [thing] { network [singular], networks [plural] }
forms news/N [thing] { news [mass] }
forms newspaper/N [thing] { newspaper [singular], newspapers [plural] }
forms note/N [thing] { note [singular], notes [plural] }
forms notebook/N [thing] { notebook [singular], notebooks [plural] }
forms noun/N [thing] { noun [singular], nouns [plural] }
forms novel/N [thing] { novel [singular], novels [plural] }
forms opera/N [thing] { opera [mass], operas [plural] }
forms outline/N [thing] { outline [singular], outlines [plural] }
forms page/N [thing] { page [singular], pages [plural] }
forms painting/N [thing] { painting [singular], paintings [plural] }
forms paper/N [thing] { paper [mass], papers [plural] }
forms paragraph/N [thing] { paragraph [singular], paragraphs [plural] }
forms parser/N [thing] { parser [singular], parsers [plural] }
forms passage/N [thing] { passage [singular], passages [plural] }
forms password/N [thing] { password [singular], passwords [plural] }
forms pen/N [thing] { pen [singular], pens [plural] }
forms pencil/N [thing] { pencil [singular], pencils [plural] }
forms philosophy/N [thing] { philosophy [mass], philosophies [plural] }
forms photo/N [thing] { photo [singular], photos [plural] }
forms photograph/N [thing] { photograph [singular], photographs [plural] }
forms photography/N [thing] { photography [mass] }
forms phrase/N [thing] { phrase [singular], phrases [plural] }
forms physics/N [thing] { physics [mass] }
forms piano/N [thing] { piano [singular], pianos [plural] }
forms picture/N [thing] { picture [singular], pictures [plural] }
forms play/N [thing] { play [singular], plays [plural] }
forms playtime/N [thing] { playtime [mass] }
forms plot/N [thing] { plot [singular], plots [plural] }
forms poem/N [thing] { poem [singular], poems [plural] }
forms poetry/N [thing] { poetry [mass] }
forms portrait/N [thing] { portrait [singular], portraits [plural] }
forms post/N [thing] { post [singular], posts [plural] }
forms postcard/N [thing] { postcard [singular], postcards [plural] }
forms prayer/N [thing] { prayer [mass], prayers [plural] }
forms predicate/N [thing] { predicate [singular], predicates [plural] }
forms preposition/N [thing] { preposition [singular], prepositions [plural] }
forms presentation/N [thing] { presentation [singular], presentations [plural] }
forms program/N [thing] { program [singular], programs [plural] }
forms programme/N [thing] { programme [singular], programmes [plural] }
forms project/N [thing] { project [singular], projects [plural] }
forms pronoun/N [thing] { pronoun [singular], pronouns [plural] }
forms pronunciation/N [thing] { pronunciation [mass] }
forms proof/N [thing] { proof [mass], proofs [plural] }
forms proverb/N [thing] { proverb [singular], proverbs [plural] }
forms psychology/N [thing] { psychology [mass] }
forms publication/N [thing] { publication [singular], publications [plural] }
forms question/N [thing] { question [singular], questions [plural] }
forms questionnaire/N [thing] { questionnaire [singular], questionnaires [plural] }
forms quiz/N [thing] { quiz [singular], quizzes [plural] }
forms quote/N [thing] { quote [singular], quotes [plural] }
forms reading/N [thing] { reading [singular], readings [plural] }
forms record/N [thing] { record [singular], records [plural] }
forms recording/N [thing] { recording [singular], recordings [plural] }
forms reference/N [thing] { reference [singular], references [plural] }
forms reminder/N [thing] { reminder [singular], reminders [plural] }
forms report/N [thing] { report [singular], reports [plural] }
forms research/N [thing] { research [mass] }
forms review/N [thing] { review [singular], reviews [plural] }
forms rhyme/N [thing] { rhyme [singular], rhymes [plural] }
forms rhythm/N [thing] { rhythm [mass], rhythms [plural] }
forms riddle/N [thing] { riddle [singular], riddles [plural] }
forms sample/N [thing] { sample [singular], samples [plural] }
forms saying/N [thing] { saying [singular], sayings [plural] }
forms scholarship/N [thing] { scholarship [singular], scholarships [plural] }
forms science/N [thing] { science [mass], sciences [plural] }
forms script/N [thing] { script [singular], scripts [plural] }
forms sculpture/N [thing] { sculpture [mass], sculptures [plural] }
forms section/N [thing] { section [singular], sections [plural] }
forms semantics/N [thing] { semantics [mass] }
forms semester/N [thing] { semester [singular], semesters [plural] }
forms seminar/N [thing] { seminar [singular], seminars [plural] }
forms sentence/N [thing] { sentence [singular], sentences [plural] }
forms show/N [thing] { show [singular], shows [plural] }
forms sign/N [thing] { sign [singular], signs [plural] }
forms signal/N [thing] { signal [singular], signals [plural] }
forms signature/N [thing] { signature [singular], signatures [plural] }
forms sketch/N [thing] { sketch [singular], sketches [plural] }
forms slide/N [thing] { slide [singular], slides [plural] }
forms slogan/N [thing] { slogan [singular], slogans [plural] }
forms software/N [thing] { software [mass] }
forms song/N [thing] { song [singular], songs [plural] }
forms sound/N [thing] { sound [mass], sounds [plural] }
forms source/N [thing] { source [singular], sources [plural] }
forms speech/N [thing] { speech [mass], speeches [plural] }
forms spelling/N [thing, participle=+] { spelling [mass] }
forms spreadsheet/N [thing] { spreadsheet [singular], spreadsheets [plural] }
forms stamp/N [thing] { stamp [singular], stamps [plural] }
forms statement/N [thing] { statement [singular], statements [plural] }
forms statistics/N [thing] { statistics [plural] }
forms sticker/N [thing] { sticker [singular], stickers [plural] }
forms story/N [thing] { story [singular], stories [plural] }
forms study/N [thing] { study [singular], studies [plural] }
forms subject/N [thing] { subject [singular], subjects [plural] }
forms summary/N [thing] { summary [singular], summaries [plural] }
forms survey/N [thing] { survey [singular], surveys [plural] }
forms syllable/N [thing] { syllable [singular], syllables [plural] }
forms syllabus/N [thing] { syllabus [singular], syllabuses [plural] }
forms symbol/N [thing] { symbol [singular], symbols [plural] }
forms syntax/N [thing] { syntax [mass] }
forms tale/N [thing] { tale [singular], tales [plural] }
forms technique/N [thing] { technique [singular], techniques [plural] }
forms technology/N [thing] { technology [mass], technologies [plural] }
forms tense/N [thing] { tense [singular], tenses [plural] }
forms term/N [thing] { term [singular], terms [plural] }
forms test/N [thing] { test [singular], tests [plural] }
forms text/N [thing, verbal] { text [mass], texts [plural] }
forms textbook/N [thing] { textbook [singular], textbooks [plural] }
forms theme/N [thing] { theme [singular], themes [plural] }
forms theorem/N [thing] { theorem [singular], theorems [plural] }
forms theory/N [thing] { theory [mass], theories [plural] }
forms thesis/N [thing] { thesis [singular], theses [plural] }
forms timetable/N [thing] { timetable [singular], timetables [plural] }
forms title/N [thing] { title [singular], titles [plural] }
forms topic/N [thing] { topic [singular], topics [plural] }
forms tragedy/N [thing] { tragedy [mass], tragedies [plural] }
forms trailer/N [thing] { trailer [singular], trailers [plural] }
forms translation/N [thing] { translation [mass], translations [plural] }
forms trumpet/N [thing] { trumpet [singular], trumpets [plural] }
forms tune/N [thing] { tune [singular], tunes [plural] }
forms tutorial/N [thing] { tutorial [singular], tutorials [plural] }
forms update/N [thing] { update [singular], updates [plural] }
forms verb/N [thing] { verb [singular], verbs [plural] }
forms verse/N [thing] { verse [singular], verses [plural] }
forms version/N [thing] { version [singular], versions [plural] }
forms video/N [thing] { video [singular], videos [plural] }
forms violin/N [thing] { violin [singular], violins [plural] }
forms vocabulary/N [thing] { vocabulary [mass], vocabularies [plural] }
forms vowel/N [thing] { vowel [singular], vowels [plural] }
forms website/N [thing] { website [singular], websites [plural] }
forms whiteboard/N [thing] { whiteboard [singular], whiteboards [plural] }
forms word/N [thing] { word [singular], words [plural] }
forms worksheet/N [thing] { worksheet [singular], worksheets [plural] }
forms writing/N [thing] { writing [singular], writings [plural] }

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
