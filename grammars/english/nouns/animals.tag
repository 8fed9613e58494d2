// Animals.

forms aardvark/N, alligator/N, animal/N, ant/N, bat/N, bear/N, beast/N, beaver/N, bee/N, beetle/N, bird/N, bug/N,
  bull/N, camel/N, cat/N, caterpillar/N, cheetah/N, chick/N, chimpanzee/N, cow/N, crab/N, creature/N, crocodile/N,
  crow/N, cub/N, dinosaur/N, dog/N, dolphin/N, donkey/N, dove/N, dragon/N, duck/N, duckling/N, eagle/N, eel/N,
  elephant/N, flock/N, frog/N, giraffe/N, goat/N, gorilla/N, hamster/N, hare/N, hawk/N, hedgehog/N, hen/N, herd/N,
  horse/N, insect/N, kangaroo/N, kitten/N, leopard/N, lion/N, lizard/N, lobster/N, mammal/N, mole/N, monkey/N,
  moth/N, owl/N, panda/N, parrot/N, peacock/N, penguin/N, pet/N, pig/N, pigeon/N, predator/N, rabbit/N, rat/N,
  reptile/N, rhino/N, robin/N, robot/N, rooster/N, seal/N, shark/N, snail/N, snake/N, sparrow/N, spider/N,
  squirrel/N, swan/N, tadpole/N, tiger/N, toad/N, tortoise/N, turtle/N, unicorn/N, wasp/N, whale/N, worm/N,
  zebra/N [animate]: noun
forms bacteria/N, cattle/N [animate]: plural
forms bunny/N, butterfly/N, canary/N, fly/N, kitty/N, pony/N, puppy/N [animate]: noun_y
forms chicken/N: mass_s
forms fox/N, mosquito/N, octopus/N [animate]: noun_es
forms lamb/N [animate]: mass_s
forms prey/N, wildlife/N [animate]: mass
forms buffalo/N [animate]: noun { buffalo [plural] }
forms calf/N [animate]: noun { calves [plural] }
forms deer/N [animate]: noun { deer [plural] }
forms fish/N [verbal]: mass_s { fish [plural] }
forms goldfish/N [animate]: mass_s { goldfish [plural] }
forms goose/N [animate]: noun { geese [plural] }
forms jellyfish/N [animate]: mass_s { jellyfish [plural] }
forms mouse/N [animate]: noun { mice [plural] }
forms ox/N [animate]: noun { oxen [plural] }
forms sheep/N [animate]: noun { sheep [plural] }
forms shrimp/N [animate]: mass_s { shrimp [plural] }
forms species/N [animate]: noun { species [plural] }
forms wolf/N [animate]: noun { wolves [plural] }
