// Amounts, measures and shapes.

forms acre/N, amount/N, angle/N, average/N, bit/N, circle/N, collection/N, combination/N, cube/N, diameter/N,
  drop/N, gallon/N, gap/N, gram/N, handful/N, heap/N, height/N, increase/N, kilo/N, kilogram/N, kilometer/N,
  kilometre/N, length/N, level/N, limit/N, liter/N, litre/N, measure/N, meter/N, metre/N, mile/N, millimetre/N,
  number/N, ounce/N, pair/N, peak/N, percentage/N, piece/N, quarter/N, range/N, rate/N, rectangle/N, rest/N, rise/N,
  set/N, sum/N, ton/N, total/N, triangle/N, unit/N, volume/N [thing]: noun
forms addition/N, depth/N, part/N, shape/N, size/N, speed/N, weight/N [thing]: mass_s
forms capacity/N, variety/N [thing]: mass_y
forms growth/N, lack/N, width/N [thing]: mass
forms inch/N [thing]: noun_es
forms majority/N, minority/N, quantity/N, supply/N [thing]: noun_y
forms centimeter/N [thing] {
  centimeter [singular], centimeters [plural], centimetre [singular], centimetres [plural]
}
forms half/N [thing]: noun { halves [plural] }
forms percent/N [thing]: mass_s { percent [plural] }
forms series/N [thing]: noun { series [plural] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry average/N: <noun>
entry total/N: <noun>
