// Amounts, measures and shapes.

forms acre/N [thing] { acre [singular], acres [plural] }
forms addition/N [thing] { addition [mass], additions [plural] }
forms amount/N [thing] { amount [singular], amounts [plural] }
forms angle/N [thing] { angle [singular], angles [plural] }
forms average/N [thing] { average [singular], averages [plural] }
forms bit/N [thing] { bit [singular], bits [plural] }
forms capacity/N [thing] { capacity [mass], capacities [plural] }
forms centimeter/N [thing] {
  centimeter [singular], centimeters [plural], centimetre [singular], centimetres [plural]
}
forms circle/N [thing] { circle [singular], circles [plural] }
forms collection/N [thing] { collection [singular], collections [plural] }
forms combination/N [thing] { combination [singular], combinations [plural] }
forms cube/N [thing] { cube [singular], cubes [plural] }
forms depth/N [thing] { depth [mass], depths [plural] }
forms diameter/N [thing] { diameter [singular], diameters [plural] }
forms drop/N [thing] { drop [singular], drops [plural] }
forms gallon/N [thing] { gallon [singular], gallons [plural] }
forms gap/N [thing] { gap [singular], gaps [plural] }
forms gram/N [thing] { gram [singular], grams [plural] }
forms growth/N [thing] { growth [mass] }
forms half/N [thing] { half [singular], halves [plural] }
forms handful/N [thing] { handful [singular], handfuls [plural] }
forms heap/N [thing] { heap [singular], heaps [plural] }
forms height/N [thing] { height [singular], heights [plural] }
forms inch/N [thing] { inch [singular], inches [plural] }
forms increase/N [thing] { increase [singular], increases [plural] }
forms kilo/N [thing] { kilo [singular], kilos [plural] }
forms kilogram/N [thing] { kilogram [singular], kilograms [plural] }
forms kilometer/N [thing] { kilometer [singular], kilometers [plural] }
forms kilometre/N [thing] { kilometre [singular], kilometres [plural] }
forms lack/N [thing] { lack [mass] }
forms length/N [thing] { length [singular], lengths [plural] }
forms level/N [thing] { level [singular], levels [plural] }
forms limit/N [thing] { limit [singular], limits [plural] }
forms liter/N [thing] { liter [singular], liters [plural] }
forms litre/N [thing] { litre [singular], litres [plural] }
forms majority/N [thing] { majority [singular], majorities [plural] }
forms measure/N [thing] { measure [singular], measures [plural] }
forms meter/N [thing] { meter [singular], meters [plural] }
forms metre/N [thing] { metre [singular], metres [plural] }
forms mile/N [thing] { mile [singular], miles [plural] }
forms millimetre/N [thing] { millimetre [singular], millimetres [plural] }
forms minority/N [thing] { minority [singular], minorities [plural] }
forms number/N [thing] { number [singular], numbers [plural] }
forms ounce/N [thing] { ounce [singular], ounces [plural] }
forms pair/N [thing] { pair [singular], pairs [plural] }
forms part/N [thing] { part [mass], parts [plural] }
forms peak/N [thing] { peak [singular], peaks [plural] }
forms percent/N [thing] { percent [mass], percent [plural] }
forms percentage/N [thing] { percentage [singular], percentages [plural] }
forms piece/N [thing] { piece [singular], pieces [plural] }
forms quantity/N [thing] { quantity [singular], quantities [plural] }
forms quarter/N [thing] { quarter [singular], quarters [plural] }
forms range/N [thing] { range [singular], ranges [plural] }
forms rate/N [thing] { rate [singular], rates [plural] }
forms rectangle/N [thing] { rectangle [singular], rectangles [plural] }
forms rest/N [thing] { rest [singular], rests [plural] }
forms rise/N [thing] { rise [singular], rises [plural] }
forms series/N [thing] { series [singular], series [plural] }
forms set/N [thing] { set [singular], sets [plural] }
forms shape/N [thing] { shape [mass], shapes [plural] }
forms size/N [thing] { size [mass], sizes [plural] }
forms speed/N [thing] { speed [mass], speeds [plural] }
forms sum/N [thing] { sum [singular], sums [plural] }
forms supply/N [thing] { supply [singular], supplies [plural] }
forms ton/N [thing] { ton [singular], tons [plural] }
forms total/N [thing] { total [singular], totals [plural] }
forms triangle/N [thing] { triangle [singular], triangles [plural] }
forms unit/N [thing] { unit [singular], units [plural] }
forms variety/N [thing] { variety [mass], varieties [plural] }
forms volume/N [thing] { volume [singular], volumes [plural] }
forms weight/N [thing] { weight [mass], weights [plural] }
forms width/N [thing] { width [mass] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry average/N: <noun>
entry total/N: <noun>
