// Food, drink and the table.

forms alcohol/N, bacon/N, beef/N, bread/N, broccoli/N, butter/N, caffeine/N, celery/N, champagne/N, cocoa/N, corn/N,
  dairy/N, dough/N, flour/N, garlic/N, ginger/N, gravy/N, gum/N, ham/N, honey/N, ice/N, ketchup/N, lemonade/N,
  lettuce/N, mayonnaise/N, milk/N, mustard/N, oatmeal/N, pasta/N, popcorn/N, pork/N, porridge/N, rice/N, salmon/N,
  salt/N, seafood/N, spaghetti/N, spinach/N, sugar/N, sushi/N, syrup/N, toast/N, tuna/N, vinegar/N, water/N,
  wheat/N [thing]: mass
forms almond/N, apple/N, avocado/N, banana/N, barbecue/N, bean/N, beverage/N, biscuit/N, bone/N, bottle/N, bowl/N,
  bun/N, burger/N, calorie/N, can/N, carrot/N, chestnut/N, chip/N, chopstick/N, coconut/N, cookie/N, cracker/N,
  crumb/N, crust/N, cucumber/N, cup/N, diet/N, donut/N, doughnut/N, drink/N, egg/N, feast/N, fig/N, fork/N, grape/N,
  hamburger/N, herb/N, ingredient/N, jar/N, kettle/N, lime/N, lollipop/N, meal/N, melon/N, menu/N, muffin/N, mug/N,
  mushroom/N, napkin/N, noodle/N, nut/N, oat/N, olive/N, omelette/N, orange/N, pan/N, pancake/N, pea/N, peanut/N,
  pear/N, picnic/N, pint/N, plate/N, plum/N, portion/N, pot/N, pumpkin/N, raisin/N, recipe/N, roll/N, saucepan/N,
  saucer/N, sausage/N, slice/N, snack/N, spice/N, spoon/N, spoonful/N, starter/N, sweet/N, takeaway/N, tart/N,
  teapot/N, teaspoon/N, tray/N, vegetable/N, vitamin/N, waffle/N [thing]: noun
forms beer/N, breakfast/N, cabbage/N, cake/N, cereal/N, cheese/N, chocolate/N, coffee/N, cola/N, cream/N, dessert/N,
  dinner/N, fat/N, food/N, fruit/N, jam/N, juice/N, lemon/N, meat/N, mint/N, oil/N, onion/N, pepper/N, pie/N,
  pineapple/N, pizza/N, protein/N, pudding/N, salad/N, sauce/N, soda/N, soup/N, steak/N, stew/N, supper/N, taste/N,
  tea/N, turkey/N, watermelon/N, wine/N, yoghurt/N, yogurt/N [thing]: mass_s
forms berry/N, blueberry/N, cherry/N, grocery/N, raspberry/N, strawberry/N [thing]: noun_y
forms candy/N, curry/N, jelly/N, pastry/N, whisky/N [thing]: mass_y
forms dish/N, mango/N, peach/N, sandwich/N [thing]: noun_es
forms fries/N, leftovers/N [thing]: plural
forms glass/N, lunch/N, potato/N, tomato/N [thing]: mass_es
forms flavor/N [thing] { flavor [singular], flavors [plural], flavour [singular], flavours [plural] }
forms knife/N [thing]: noun { knives [plural] }
forms loaf/N [thing]: noun { loaves [plural] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry can/N: <noun>
entry fat/N: <noun>
entry sweet/N: <noun>
