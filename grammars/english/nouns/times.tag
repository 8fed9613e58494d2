// Times.

forms afternoon/Time { afternoon [singular], afternoons [plural] }
forms anniversary/Time { anniversary [singular], anniversaries [plural] }
forms autumn/Time { autumn [mass], autumns [plural] }
forms bedtime/Time { bedtime [mass] }
forms birthday/Time { birthday [singular], birthdays [plural] }
forms century/Time { century [singular], centuries [plural] }
forms childhood/Time { childhood [mass], childhoods [plural] }
forms Christmas/Time { Christmas [mass] }
forms date/Time { date [singular], dates [plural] }
forms dawn/Time { dawn [mass] }
forms day/Time { day [singular], days [plural] }
forms daybreak/Time { daybreak [mass] }
forms daytime/Time { daytime [mass] }
forms deadline/Time { deadline [singular], deadlines [plural] }
forms decade/Time { decade [singular], decades [plural] }
forms dusk/Time { dusk [mass] }
forms Easter/Time { Easter [mass] }
forms era/Time { era [singular], eras [plural] }
forms evening/Time { evening [mass], evenings [plural] }
forms fall/Time { fall [mass], falls [plural] }
forms fortnight/Time { fortnight [singular], fortnights [plural] }
forms Halloween/Time { Halloween [mass] }
forms holiday/Time { holiday [mass], holidays [plural] }
forms hour/Time { hour [singular], hours [plural] }
forms lifetime/Time { lifetime [singular], lifetimes [plural] }
forms lunchtime/Time { lunchtime [mass] }
forms midday/Time { midday [mass] }
forms midnight/Time { midnight [mass] }
forms millennium/Time { millennium [singular], millennia [plural] }
forms minute/Time { minute [singular], minutes [plural] }
forms moment/Time { moment [singular], moments [plural] }
forms month/Time { month [singular], months [plural] }
forms morning/Time { morning [mass], mornings [plural] }
forms night/Time { night [mass], nights [plural] }
forms noon/Time { noon [mass] }
forms period/Time { period [singular], periods [plural] }
forms season/Time { season [singular], seasons [plural] }
forms second/Time { second [singular], seconds [plural] }
forms spring/Time { spring [mass], springs [plural] }
forms summer/Time { summer [mass], summers [plural] }
forms sunrise/Time { sunrise [mass], sunrises [plural] }
forms sunset/Time { sunset [mass], sunsets [plural] }
forms teatime/Time { teatime [mass] }
forms Thanksgiving/Time { Thanksgiving [mass] }
forms time/Time { time [mass], times [plural] }
forms vacation/Time { vacation [mass], vacations [plural] }
forms week/Time { week [singular], weeks [plural] }
forms weekday/Time { weekday [singular], weekdays [plural] }
forms weekend/Time { weekend [singular], weekends [plural] }
forms while/Time { while [singular], whiles [plural] }
forms winter/Time { winter [mass], winters [plural] }
forms year/Time { year [singular], years [plural] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry time/Time: <noun>, compound [kind=time]
entry time/Time: <noun_with_clause> [kind=time] where { #clause.top.head.form = infinitive }
entry while/Time: <noun> [kind=time]

// ---- The calendar. Its names take a determiner or none, as mass nouns do.

forms Monday/Time { Monday [mass], monday [mass], Mondays [plural] }
forms Tuesday/Time { Tuesday [mass], tuesday [mass], Tuesdays [plural] }
forms Wednesday/Time { Wednesday [mass], wednesday [mass], Wednesdays [plural] }
forms Thursday/Time { Thursday [mass], thursday [mass], Thursdays [plural] }
forms Friday/Time { Friday [mass], friday [mass], Fridays [plural] }
forms Saturday/Time { Saturday [mass], saturday [mass], Saturdays [plural] }
forms Sunday/Time { Sunday [mass], sunday [mass], Sundays [plural] }
forms January/Month { January }
forms February/Month { February }
forms March/Month { March }
forms April/Month { April }
forms May/Month { May }
forms June/Month { June }
forms July/Month { July }
forms August/Month { August }
forms September/Month { September }
forms October/Month { October }
forms November/Month { November }
forms December/Month { December }
default Month: <noun>, number_first, number_last, date, date_with_year [mass, kind=time]

// As subjects, and after a preposition: "until tomorrow". As objects they would rival the adverbs.
forms today/Day { today }
forms tomorrow/Day { tomorrow }
forms tonight/Day { tonight }
forms yesterday/Day { yesterday }
default Day: deictic
forms now/Day { now }
forms then/Day { then }
