// Times.

forms afternoon/Time, birthday/Time, date/Time, day/Time, deadline/Time, decade/Time, era/Time, fortnight/Time,
  hour/Time, lifetime/Time, minute/Time, moment/Time, month/Time, period/Time, season/Time, second/Time, week/Time,
  weekday/Time, weekend/Time, while/Time, year/Time: noun
forms anniversary/Time, century/Time: noun_y
forms autumn/Time, childhood/Time, evening/Time, fall/Time, holiday/Time, morning/Time, night/Time, spring/Time,
  summer/Time, sunrise/Time, sunset/Time, time/Time, vacation/Time, winter/Time: mass_s
forms bedtime/Time, Christmas/Time, dawn/Time, daybreak/Time, daytime/Time, dusk/Time, Easter/Time, Halloween/Time,
  lunchtime/Time, midday/Time, midnight/Time, noon/Time, teatime/Time, Thanksgiving/Time: mass
forms millennium/Time: noun { millennia [plural] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry time/Time: <noun>, compound [kind=time]
entry time/Time: <noun_with_clause> [kind=time] where { #clause.top.head.form = infinitive }
entry while/Time: <noun> [kind=time]

// ---- The calendar. Its names take a determiner or none, as mass nouns do.

forms January/Month, February/Month, March/Month, April/Month, May/Month, June/Month, July/Month, August/Month,
  September/Month, October/Month, November/Month, December/Month: invariable
forms Monday/Time: mass_s { Monday [mass], monday [mass] }
forms Tuesday/Time: mass_s { Tuesday [mass], tuesday [mass] }
forms Wednesday/Time: mass_s { Wednesday [mass], wednesday [mass] }
forms Thursday/Time: mass_s { Thursday [mass], thursday [mass] }
forms Friday/Time: mass_s { Friday [mass], friday [mass] }
forms Saturday/Time: mass_s { Saturday [mass], saturday [mass] }
forms Sunday/Time: mass_s { Sunday [mass], sunday [mass] }
default Month: <noun>, number_first, number_last, date, date_with_year [mass, kind=time]

// As subjects, and after a preposition: "until tomorrow". As objects they would rival the adverbs.
default Day: deictic
forms today/Day, tomorrow/Day, tonight/Day, yesterday/Day, now/Day, then/Day: invariable
