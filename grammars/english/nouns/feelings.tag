// Feelings, and traits of character.

forms affection/N [thing] { affection [mass] }
forms ambition/N [thing] { ambition [mass], ambitions [plural] }
forms anger/N [thing] { anger [mass] }
forms anxiety/N [thing] { anxiety [mass], anxieties [plural] }
forms attitude/N [thing] { attitude [singular], attitudes [plural] }
forms awareness/N [thing] { awareness [mass] }
forms boredom/N [thing] { boredom [mass] }
forms care/N [thing, verbal] { care [mass] }
forms charm/N [thing] { charm [mass], charms [plural] }
forms comfort/N [thing, verbal] { comfort [mass], comforts [plural] }
forms confidence/N [thing] { confidence [mass] }
forms conscience/N [thing] { conscience [singular], consciences [plural] }
forms courage/N [thing] { courage [mass] }
forms creativity/N [thing] { creativity [mass] }
forms curiosity/N [thing] { curiosity [mass] }
forms delight/N [thing] { delight [mass] }
forms desire/N [thing] { desire [singular], desires [plural] }
forms disappointment/N [thing] { disappointment [mass], disappointments [plural] }
forms discipline/N [thing] { discipline [mass], disciplines [plural] }
forms emotion/N [thing] { emotion [mass], emotions [plural] }
forms enthusiasm/N [thing] { enthusiasm [mass] }
forms envy/N [thing] { envy [mass] }
forms excitement/N [thing] { excitement [mass] }
forms faith/N [thing] { faith [mass] }
forms fear/N [thing] { fear [mass], fears [plural] }
forms feeling/N [thing] { feeling [singular], feelings [plural] }
forms forgiveness/N [thing] { forgiveness [mass] }
forms friendship/N [thing] { friendship [mass], friendships [plural] }
forms fun/N [thing] { fun [mass] }
forms generosity/N [thing] { generosity [mass] }
forms gratitude/N [thing] { gratitude [mass] }
forms grief/N [thing] { grief [mass] }
forms guilt/N [thing] { guilt [mass] }
forms happiness/N [thing] { happiness [mass] }
forms hatred/N [thing] { hatred [mass] }
forms honesty/N [thing] { honesty [mass] }
forms honor/N [thing] { honor [mass], honors [plural], honour [mass], honours [plural] }
forms hope/N [thing, verbal] { hope [mass], hopes [plural] }
forms horror/N [thing] { horror [mass], horrors [plural] }
forms hug/N [thing] { hug [singular], hugs [plural] }
forms humor/N [thing] { humor [mass], humour [mass] }
forms ignorance/N [thing] { ignorance [mass] }
forms imagination/N [thing] { imagination [mass], imaginations [plural] }
forms innocence/N [thing] { innocence [mass] }
forms inspiration/N [thing] { inspiration [mass], inspirations [plural] }
forms instinct/N [thing] { instinct [singular], instincts [plural] }
forms intelligence/N [thing] { intelligence [mass] }
forms jealousy/N [thing] { jealousy [mass] }
forms joy/N [thing] { joy [mass], joys [plural] }
forms kindness/N [thing] { kindness [mass] }
forms kiss/N [thing] { kiss [singular], kisses [plural] }
forms laugh/N [thing] { laugh [singular], laughs [plural] }
forms laughter/N [thing] { laughter [mass] }
forms loneliness/N [thing] { loneliness [mass] }
forms love/N [thing, verbal] { love [mass] }
forms loyalty/N [thing] { loyalty [mass] }
forms mercy/N [thing] { mercy [mass] }
forms mood/N [thing] { mood [singular], moods [plural] }
forms motivation/N [thing] { motivation [mass], motivations [plural] }
forms panic/N [thing, verbal] { panic [mass] }
forms passion/N [thing] { passion [mass], passions [plural] }
forms patience/N [thing] { patience [mass] }
forms personality/N [thing] { personality [singular], personalities [plural] }
forms pity/N [thing] { pity [singular], pities [plural] }
forms pleasure/N [thing] { pleasure [mass], pleasures [plural] }
forms pride/N [thing] { pride [mass] }
forms regret/N [thing] { regret [singular], regrets [plural] }
forms relief/N [thing] { relief [mass] }
forms respect/N [thing] { respect [mass] }
forms sadness/N [thing] { sadness [mass] }
forms satisfaction/N [thing] { satisfaction [mass] }
forms shame/N [thing] { shame [singular], shames [plural] }
forms shock/N [thing, verbal] { shock [mass], shocks [plural] }
forms sorrow/N [thing] { sorrow [mass], sorrows [plural] }
forms spirit/N [thing] { spirit [mass], spirits [plural] }
forms stress/N [thing] { stress [mass] }
forms surprise/N [thing] { surprise [singular], surprises [plural] }
forms suspicion/N [thing] { suspicion [mass], suspicions [plural] }
forms sympathy/N [thing] { sympathy [mass] }
forms talent/N [thing] { talent [mass], talents [plural] }
forms temper/N [thing] { temper [singular], tempers [plural] }
forms tension/N [thing] { tension [mass], tensions [plural] }
forms trust/N [thing, verbal] { trust [mass] }
forms urge/N [thing] { urge [singular], urges [plural] }
forms warmth/N [thing] { warmth [mass] }
forms weakness/N [thing] { weakness [mass], weaknesses [plural] }
forms wisdom/N [thing] { wisdom [mass] }
forms wish/N [thing] { wish [singular], wishes [plural] }
forms wonder/N [thing] { wonder [singular], wonders [plural] }
forms worry/N [thing] { worry [singular], worries [plural] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry courage/N: <noun>, compound
entry courage/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry desire/N: <noun>, compound
entry desire/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry feeling/N: <noun>
entry feeling/N: <noun_with_clause> where { #clause.top.head.form = finite }
entry fun/N: <noun>
entry hope/N: <noun>, compound
entry hope/N: <noun_with_clause> where { #clause.top.head.form = finite }
