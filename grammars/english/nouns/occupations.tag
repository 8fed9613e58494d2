// People at work, and the bodies that they form.

forms accountant/N, activist/N, actor/N, administration/N, agent/N, airline/N, ambassador/N, analyst/N, applicant/N,
  architect/N, artist/N, assistant/N, astronaut/N, astronomer/N, athlete/N, attorney/N, audience/N, author/N,
  babysitter/N, baker/N, band/N, banker/N, barber/N, biologist/N, builder/N, burglar/N, butcher/N, candidate/N,
  captain/N, carpenter/N, cashier/N, chef/N, chemist/N, choir/N, citizen/N, cleaner/N, clerk/N, client/N, climber/N,
  clown/N, club/N, comedian/N, commander/N, commission/N, committee/N, composer/N, conductor/N, consultant/N,
  cook/N, cop/N, corporation/N, council/N, cowboy/N, crew/N, criminal/N, crowd/N, customer/N, dancer/N, dealer/N,
  dean/N, dentist/N, department/N, designer/N, detective/N, developer/N, diplomat/N, director/N, diver/N, doctor/N,
  driver/N, economist/N, editor/N, electrician/N, emperor/N, employee/N, employer/N, engineer/N, executive/N,
  explorer/N, farmer/N, fighter/N, firefighter/N, firm/N, gang/N, gardener/N, general/N, goalkeeper/N, government/N,
  governor/N, group/N, guard/N, guide/N, guitarist/N, hairdresser/N, headmaster/N, headteacher/N, historian/N,
  household/N, hunter/N, inspector/N, institution/N, instructor/N, interpreter/N, inventor/N, investor/N, janitor/N,
  journalist/N, judge/N, king/N, knight/N, lawmaker/N, lawyer/N, leader/N, league/N, lecturer/N, librarian/N,
  lifeguard/N, linguist/N, magician/N, manager/N, manufacturer/N, mathematician/N, mayor/N, mechanic/N, merchant/N,
  miner/N, minister/N, monk/N, musician/N, nation/N, novelist/N, nurse/N, officer/N, official/N, operator/N,
  orchestra/N, organizer/N, painter/N, panel/N, passenger/N, patient/N, pharmacist/N, philosopher/N, photographer/N,
  physician/N, physicist/N, pianist/N, pilot/N, pirate/N, player/N, plumber/N, poet/N, politician/N, population/N,
  president/N, priest/N, prince/N, principal/N, prisoner/N, producer/N, professor/N, programmer/N, prosecutor/N,
  psychologist/N, publisher/N, pupil/N, queen/N, reader/N, rebel/N, receptionist/N, referee/N, reporter/N,
  representative/N, researcher/N, runner/N, sailor/N, scientist/N, sculptor/N, senate/N, senator/N, servant/N,
  shepherd/N, sheriff/N, shopkeeper/N, singer/N, soldier/N, speaker/N, specialist/N, student/N, supervisor/N,
  supplier/N, surgeon/N, tailor/N, teacher/N, team/N, technician/N, terrorist/N, therapist/N, tourist/N, trainer/N,
  translator/N, tribe/N, troop/N, tutor/N, union/N, user/N, vet/N, violinist/N, volunteer/N, voter/N, waiter/N,
  worker/N, writer/N, zookeeper/N [animate]: noun
forms actress/N, boss/N, coach/N, princess/N, waitress/N, witness/N [animate]: noun_es
forms agency/N, army/N, authority/N, community/N, company/N, faculty/N, jury/N, nanny/N, navy/N, secretary/N,
  spy/N [animate]: noun_y
forms charity/N, industry/N, society/N [animate]: mass_y
forms congress/N, opposition/N, public/N, staff/N [animate]: mass
forms media/N, police/N [animate]: plural
forms parliament/N [animate]: mass_s
forms businessman/N [animate]: noun { businessmen [plural] }
forms businesswoman/N [animate]: noun { businesswomen [plural] }
forms chairman/N [animate]: noun { chairmen [plural] }
forms fireman/N [animate]: noun { firemen [plural] }
forms fisherman/N [animate]: noun { fishermen [plural] }
forms mailman/N [animate]: noun { mailmen [plural] }
forms military/N [animate] { military [singular] }
forms organization/N [animate] {
  organization [singular], organizations [plural], organisation [singular], organisations [plural]
}
forms policeman/N [animate]: noun { policemen [plural] }
forms policewoman/N [animate]: noun { policewomen [plural] }
forms postman/N [animate]: noun { postmen [plural] }
forms press/N [animate] { press [mass, verbal] }
forms salesman/N [animate]: noun { salesmen [plural] }
forms spokesman/N [animate]: noun { spokesmen [plural] }
forms spokeswoman/N [animate]: noun { spokeswomen [plural] }
forms thief/N [animate]: noun { thieves [plural] }
forms traveler/N [animate] { traveler [singular], travelers [plural], traveller [singular], travellers [plural] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry firm/N: <noun>
entry official/N: <noun>
entry patient/N: <noun>
entry public/N: <noun>
entry general/N: <noun>
