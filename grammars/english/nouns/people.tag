// People: their families, and what they are to each other.

forms adult/N, alien/N, ancestor/N, angel/N, aunt/N, beggar/N, beginner/N, bishop/N, boy/N, boyfriend/N, bride/N,
  brother/N, buyer/N, caller/N, champion/N, classmate/N, colleague/N, companion/N, consumer/N, couple/N, cousin/N,
  coward/N, critic/N, cyclist/N, dad/N, daughter/N, drummer/N, duke/N, expert/N, fan/N, father/N, fellow/N,
  female/N, fiancé/N, fiancée/N, folk/N, fool/N, foreigner/N, founder/N, friend/N, ghost/N, giant/N, girl/N,
  girlfriend/N, god/N, graduate/N, granddaughter/N, grandfather/N, grandma/N, grandmother/N, grandpa/N,
  grandparent/N, grandson/N, groom/N, guest/N, guy/N, helper/N, host/N, human/N, husband/N, idiot/N, immigrant/N,
  individual/N, infant/N, inhabitant/N, kid/N, lad/N, landlord/N, learner/N, liar/N, listener/N, lord/N, lover/N,
  madam/N, maid/N, male/N, master/N, mate/N, member/N, millionaire/N, monster/N, mother/N, murderer/N, native/N,
  neighbor/N, neighbour/N, nephew/N, newcomer/N, niece/N, opponent/N, orphan/N, owner/N, parent/N, participant/N,
  partner/N, peasant/N, pedestrian/N, pensioner/N, protester/N, refugee/N, relative/N, resident/N, rival/N,
  robber/N, roommate/N, schoolboy/N, seller/N, shopper/N, sibling/N, sir/N, sister/N, slave/N, son/N, spouse/N,
  stepfather/N, stepmother/N, stranger/N, supporter/N, survivor/N, suspect/N, teammate/N, teen/N, teenager/N,
  tenant/N, toddler/N, troll/N, twin/N, uncle/N, vampire/N, victim/N, viewer/N, villager/N, villain/N, visitor/N,
  widow/N, winner/N, wizard/N, youngster/N, youth/N [animate]: noun
forms baby/N, buddy/N, bully/N, celebrity/N, daddy/N, enemy/N, fairy/N, family/N, granny/N, lady/N [animate]: noun_y
forms genius/N, hero/N, hostess/N, witch/N [animate]: noun_es
forms child/N [animate]: noun { children [plural] }
forms dwarf/N [animate]: noun { dwarves [plural] }
forms elf/N [animate]: noun { elves [plural] }
forms gentleman/N [animate]: noun { gentlemen [plural] }
forms grandchild/N [animate]: noun { grandchildren [plural] }
forms man/N [animate]: noun { men [plural] }
forms mom/N [animate] { mom [singular], moms [plural], mommy [singular], mommies [plural] }
forms mum/N [animate] { mum [singular], mums [plural], mummy [singular], mummies [plural] }
forms person/N [animate]: noun { people [plural] }
forms wife/N [animate]: noun { wives [plural] }
forms woman/N [animate]: noun { women [plural] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry human/N: <noun>
entry individual/N: <noun>
entry female/N: <noun>
entry male/N: <noun>
entry native/N: <noun>
