// Food, drink and the table.

forms alcohol/N [thing] { alcohol [mass] }
forms almond/N [thing] { almond [singular], almonds [plural] }
forms apple/N [thing] { apple [singular], apples [plural] }
forms avocado/N [thing] { avocado [singular], avocados [plural] }
forms bacon/N [thing] { bacon [mass] }
forms banana/N [thing] { banana [singular], bananas [plural] }
forms barbecue/N [thing] { barbecue [singular], barbecues [plural] }
forms bean/N [thing] { bean [singular], beans [plural] }
forms beef/N [thing] { beef [mass] }
forms beer/N [thing] { beer [mass], beers [plural] }
forms berry/N [thing] { berry [singular], berries [plural] }
forms beverage/N [thing] { beverage [singular], beverages [plural] }
forms biscuit/N [thing] { biscuit [singular], biscuits [plural] }
forms blueberry/N [thing] { blueberry [singular], blueberries [plural] }
forms bone/N [thing] { bone [singular], bones [plural] }
forms bottle/N [thing] { bottle [singular], bottles [plural] }
forms bowl/N [thing] { bowl [singular], bowls [plural] }
forms bread/N [thing] { bread [mass] }
forms breakfast/N [thing] { breakfast [mass], breakfasts [plural] }
forms broccoli/N [thing] { broccoli [mass] }
forms bun/N [thing] { bun [singular], buns [plural] }
forms burger/N [thing] { burger [singular], burgers [plural] }
forms butter/N [thing] { butter [mass] }
forms cabbage/N [thing] { cabbage [mass], cabbages [plural] }
forms caffeine/N [thing] { caffeine [mass] }
forms cake/N [thing] { cake [mass], cakes [plural] }
forms calorie/N [thing] { calorie [singular], calories [plural] }
forms can/N [thing] { can [singular], cans [plural] }
forms candy/N [thing] { candy [mass], candies [plural] }
forms carrot/N [thing] { carrot [singular], carrots [plural] }
forms celery/N [thing] { celery [mass] }
forms cereal/N [thing] { cereal [mass], cereals [plural] }
forms champagne/N [thing] { champagne [mass] }
forms cheese/N [thing] { cheese [mass], cheeses [plural] }
forms cherry/N [thing] { cherry [singular], cherries [plural] }
forms chestnut/N [thing] { chestnut [singular], chestnuts [plural] }
forms chip/N [thing] { chip [singular], chips [plural] }
forms chocolate/N [thing] { chocolate [mass], chocolates [plural] }
forms chopstick/N [thing] { chopstick [singular], chopsticks [plural] }
forms cocoa/N [thing] { cocoa [mass] }
forms coconut/N [thing] { coconut [singular], coconuts [plural] }
forms coffee/N [thing] { coffee [mass], coffees [plural] }
forms cola/N [thing] { cola [mass], colas [plural] }
forms cookie/N [thing] { cookie [singular], cookies [plural] }
forms corn/N [thing] { corn [mass] }
forms cracker/N [thing] { cracker [singular], crackers [plural] }
forms cream/N [thing] { cream [mass], creams [plural] }
forms crumb/N [thing] { crumb [singular], crumbs [plural] }
forms crust/N [thing] { crust [singular], crusts [plural] }
forms cucumber/N [thing] { cucumber [singular], cucumbers [plural] }
forms cup/N [thing] { cup [singular], cups [plural] }
forms curry/N [thing] { curry [mass], curries [plural] }
forms dairy/N [thing] { dairy [mass] }
forms dessert/N [thing] { dessert [mass], desserts [plural] }
forms diet/N [thing] { diet [singular], diets [plural] }
forms dinner/N [thing] { dinner [mass], dinners [plural] }
forms dish/N [thing] { dish [singular], dishes [plural] }
forms donut/N [thing] { donut [singular], donuts [plural] }
forms dough/N [thing] { dough [mass] }
forms doughnut/N [thing] { doughnut [singular], doughnuts [plural] }
forms drink/N [thing] { drink [singular], drinks [plural] }
forms egg/N [thing] { egg [singular], eggs [plural] }
forms fat/N [thing] { fat [mass], fats [plural] }
forms feast/N [thing] { feast [singular], feasts [plural] }
forms fig/N [thing] { fig [singular], figs [plural] }
forms flavor/N [thing] { flavor [singular], flavors [plural], flavour [singular], flavours [plural] }
forms flour/N [thing] { flour [mass] }
forms food/N [thing] { food [mass], foods [plural] }
forms fork/N [thing] { fork [singular], forks [plural] }
forms fries/N [thing] { fries [plural] }
forms fruit/N [thing] { fruit [mass], fruits [plural] }
forms garlic/N [thing] { garlic [mass] }
forms ginger/N [thing] { ginger [mass] }
forms glass/N [thing] { glass [mass], glasses [plural] }
forms grape/N [thing] { grape [singular], grapes [plural] }
forms gravy/N [thing] { gravy [mass] }
forms grocery/N [thing] { grocery [singular], groceries [plural] }
forms gum/N [thing] { gum [mass] }
forms ham/N [thing] { ham [mass] }
forms hamburger/N [thing] { hamburger [singular], hamburgers [plural] }
forms herb/N [thing] { herb [singular], herbs [plural] }
forms honey/N [thing] { honey [mass] }
forms ice/N [thing] { ice [mass] }
forms ingredient/N [thing] { ingredient [singular], ingredients [plural] }
forms jam/N [thing] { jam [mass], jams [plural] }
forms jar/N [thing] { jar [singular], jars [plural] }
forms jelly/N [thing] { jelly [mass], jellies [plural] }
forms juice/N [thing] { juice [mass], juices [plural] }
forms ketchup/N [thing] { ketchup [mass] }
forms kettle/N [thing] { kettle [singular], kettles [plural] }
forms knife/N [thing] { knife [singular], knives [plural] }
forms leftovers/N [thing] { leftovers [plural] }
forms lemon/N [thing] { lemon [mass], lemons [plural] }
forms lemonade/N [thing] { lemonade [mass] }
forms lettuce/N [thing] { lettuce [mass] }
forms lime/N [thing] { lime [singular], limes [plural] }
forms loaf/N [thing] { loaf [singular], loaves [plural] }
forms lollipop/N [thing] { lollipop [singular], lollipops [plural] }
forms lunch/N [thing] { lunch [mass], lunches [plural] }
forms mango/N [thing] { mango [singular], mangoes [plural] }
forms mayonnaise/N [thing] { mayonnaise [mass] }
forms meal/N [thing] { meal [singular], meals [plural] }
forms meat/N [thing] { meat [mass], meats [plural] }
forms melon/N [thing] { melon [singular], melons [plural] }
forms menu/N [thing] { menu [singular], menus [plural] }
forms milk/N [thing] { milk [mass] }
forms mint/N [thing] { mint [mass], mints [plural] }
forms muffin/N [thing] { muffin [singular], muffins [plural] }
forms mug/N [thing] { mug [singular], mugs [plural] }
forms mushroom/N [thing] { mushroom [singular], mushrooms [plural] }
forms mustard/N [thing] { mustard [mass] }
forms napkin/N [thing] { napkin [singular], napkins [plural] }
forms noodle/N [thing] { noodle [singular], noodles [plural] }
forms nut/N [thing] { nut [singular], nuts [plural] }
forms oat/N [thing] { oat [singular], oats [plural] }
forms oatmeal/N [thing] { oatmeal [mass] }
forms oil/N [thing] { oil [mass], oils [plural] }
forms olive/N [thing] { olive [singular], olives [plural] }
forms omelette/N [thing] { omelette [singular], omelettes [plural] }
forms onion/N [thing] { onion [mass], onions [plural] }
forms orange/N [thing] { orange [singular], oranges [plural] }
forms pan/N [thing] { pan [singular], pans [plural] }
forms pancake/N [thing] { pancake [singular], pancakes [plural] }
forms pasta/N [thing] { pasta [mass] }
forms pastry/N [thing] { pastry [mass], pastries [plural] }
forms pea/N [thing] { pea [singular], peas [plural] }
forms peach/N [thing] { peach [singular], peaches [plural] }
forms peanut/N [thing] { peanut [singular], peanuts [plural] }
forms pear/N [thing] { pear [singular], pears [plural] }
forms pepper/N [thing] { pepper [mass], peppers [plural] }
forms picnic/N [thing] { picnic [singular], picnics [plural] }
forms pie/N [thing] { pie [mass], pies [plural] }
forms pineapple/N [thing] { pineapple [mass], pineapples [plural] }
forms pint/N [thing] { pint [singular], pints [plural] }
forms pizza/N [thing] { pizza [mass], pizzas [plural] }
forms plate/N [thing] { plate [singular], plates [plural] }
forms plum/N [thing] { plum [singular], plums [plural] }
forms popcorn/N [thing] { popcorn [mass] }
forms pork/N [thing] { pork [mass] }
forms porridge/N [thing] { porridge [mass] }
forms portion/N [thing] { portion [singular], portions [plural] }
forms pot/N [thing] { pot [singular], pots [plural] }
forms potato/N [thing] { potato [mass], potatoes [plural] }
forms protein/N [thing] { protein [mass], proteins [plural] }
forms pudding/N [thing] { pudding [mass], puddings [plural] }
forms pumpkin/N [thing] { pumpkin [singular], pumpkins [plural] }
forms raisin/N [thing] { raisin [singular], raisins [plural] }
forms raspberry/N [thing] { raspberry [singular], raspberries [plural] }
forms recipe/N [thing] { recipe [singular], recipes [plural] }
forms rice/N [thing] { rice [mass] }
forms roll/N [thing] { roll [singular], rolls [plural] }
forms salad/N [thing] { salad [mass], salads [plural] }
forms salmon/N [thing] { salmon [mass] }
forms salt/N [thing] { salt [mass] }
forms sandwich/N [thing] { sandwich [singular], sandwiches [plural] }
forms sauce/N [thing] { sauce [mass], sauces [plural] }
forms saucepan/N [thing] { saucepan [singular], saucepans [plural] }
forms saucer/N [thing] { saucer [singular], saucers [plural] }
forms sausage/N [thing] { sausage [singular], sausages [plural] }
forms seafood/N [thing] { seafood [mass] }
forms slice/N [thing] { slice [singular], slices [plural] }
forms snack/N [thing] { snack [singular], snacks [plural] }
forms soda/N [thing] { soda [mass], sodas [plural] }
forms soup/N [thing] { soup [mass], soups [plural] }
forms spaghetti/N [thing] { spaghetti [mass] }
forms spice/N [thing] { spice [singular], spices [plural] }
forms spinach/N [thing] { spinach [mass] }
forms spoon/N [thing] { spoon [singular], spoons [plural] }
forms spoonful/N [thing] { spoonful [singular], spoonfuls [plural] }
forms starter/N [thing] { starter [singular], starters [plural] }
forms steak/N [thing] { steak [mass], steaks [plural] }
forms stew/N [thing] { stew [mass], stews [plural] }
forms strawberry/N [thing] { strawberry [singular], strawberries [plural] }
forms sugar/N [thing] { sugar [mass] }
forms supper/N [thing] { supper [mass], suppers [plural] }
forms sushi/N [thing] { sushi [mass] }
forms sweet/N [thing] { sweet [singular], sweets [plural] }
forms syrup/N [thing] { syrup [mass] }
forms takeaway/N [thing] { takeaway [singular], takeaways [plural] }
forms tart/N [thing] { tart [singular], tarts [plural] }
forms taste/N [thing] { taste [mass], tastes [plural] }
forms tea/N [thing] { tea [mass], teas [plural] }
forms teapot/N [thing] { teapot [singular], teapots [plural] }
forms teaspoon/N [thing] { teaspoon [singular], teaspoons [plural] }
forms toast/N [thing] { toast [mass] }
forms tomato/N [thing] { tomato [mass], tomatoes [plural] }
forms tray/N [thing] { tray [singular], trays [plural] }
forms tuna/N [thing] { tuna [mass] }
forms turkey/N [thing] { turkey [mass], turkeys [plural] }
forms vegetable/N [thing] { vegetable [singular], vegetables [plural] }
forms vinegar/N [thing] { vinegar [mass] }
forms vitamin/N [thing] { vitamin [singular], vitamins [plural] }
forms waffle/N [thing] { waffle [singular], waffles [plural] }
forms water/N [thing] { water [mass] }
forms watermelon/N [thing] { watermelon [mass], watermelons [plural] }
forms wheat/N [thing] { wheat [mass] }
forms whisky/N [thing] { whisky [mass], whiskies [plural] }
forms wine/N [thing] { wine [mass], wines [plural] }
forms yoghurt/N [thing] { yoghurt [mass], yoghurts [plural] }
forms yogurt/N [thing] { yogurt [mass], yogurts [plural] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry can/N: <noun>
entry fat/N: <noun>
entry sweet/N: <noun>
