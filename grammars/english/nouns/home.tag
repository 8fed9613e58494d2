// The house, what is in it, and what people wear.

forms alarm/N, anchor/N, app/N, apron/N, armchair/N, arrow/N, axe/N, backpack/N, bag/N, ball/N, balloon/N,
  bandage/N, barrel/N, basin/N, basket/N, bath/N, bathtub/N, bead/N, bell/N, belt/N, bin/N, blackboard/N, blanket/N,
  blender/N, blind/N, block/N, blouse/N, bomb/N, bookcase/N, boot/N, bow/N, bracelet/N, brake/N, briefcase/N,
  broom/N, bucket/N, bulb/N, bullet/N, button/N, cabinet/N, cable/N, calendar/N, camera/N, candle/N, cap/N, card/N,
  carpet/N, cart/N, ceiling/N, cellphone/N, chain/N, chair/N, charger/N, chimney/N, cigarette/N, cloak/N, clock/N,
  closet/N, coat/N, collar/N, comb/N, computer/N, container/N, cooker/N, costume/N, cover/N, crack/N, cradle/N,
  crate/N, crayon/N, crown/N, cupboard/N, curtain/N, cushion/N, decoration/N, desk/N, device/N, diaper/N,
  dishwasher/N, doll/N, door/N, doorbell/N, drawer/N, drill/N, dustbin/N, duvet/N, earring/N, engine/N, envelope/N,
  eraser/N, fence/N, filter/N, fireplace/N, flag/N, flashlight/N, floor/N, folder/N, frame/N, freezer/N, fridge/N,
  gate/N, gem/N, gift/N, globe/N, glove/N, gun/N, hammer/N, handbag/N, handkerchief/N, handle/N, hat/N, heater/N,
  heel/N, helmet/N, hole/N, hood/N, hook/N, hose/N, jacket/N, jewel/N, jug/N, jumper/N, key/N, keyboard/N, kit/N,
  kite/N, knot/N, ladder/N, lamp/N, lantern/N, laptop/N, laser/N, lawn/N, leak/N, lid/N, lighter/N, lock/N,
  locker/N, machine/N, mask/N, mat/N, microphone/N, microscope/N, microwave/N, mirror/N, missile/N, mitten/N,
  mobile/N, monitor/N, mop/N, motor/N, nail/N, necklace/N, needle/N, net/N, ornament/N, outfit/N, oven/N, pack/N,
  package/N, packet/N, pad/N, parcel/N, pedal/N, pile/N, pillow/N, pin/N, pipe/N, plaster/N, plug/N, pocket/N,
  pole/N, poster/N, pram/N, present/N, printer/N, puppet/N, purse/N, puzzle/N, racket/N, radiator/N, rag/N,
  raincoat/N, rake/N, razor/N, refrigerator/N, remote/N, ribbon/N, rifle/N, ring/N, roof/N, rug/N, ruler/N, sack/N,
  saddle/N, safe/N, sail/N, sandal/N, sandcastle/N, scale/N, screen/N, screw/N, screwdriver/N, seat/N, seatbelt/N,
  server/N, sheet/N, shield/N, shirt/N, shoe/N, shovel/N, shower/N, sink/N, skirt/N, sled/N, sledge/N, sleeve/N,
  slipper/N, smartphone/N, sneaker/N, sock/N, socket/N, sofa/N, souvenir/N, spade/N, spear/N, sponge/N, stain/N,
  stair/N, staircase/N, statue/N, step/N, stick/N, stool/N, stove/N, suit/N, suitcase/N, sweater/N, swimsuit/N,
  swing/N, sword/N, T-shirt/N, table/N, tablet/N, tank/N, tap/N, telescope/N, tent/N, thermometer/N, thread/N,
  throne/N, tie/N, tile/N, tin/N, tissue/N, toaster/N, toilet/N, tool/N, towel/N, toy/N, trap/N, trolley/N, tube/N,
  umbrella/N, uniform/N, vacuum/N, vase/N, vest/N, wall/N, wallet/N, wand/N, wardrobe/N, weapon/N, wheel/N,
  wheelchair/N, whistle/N, window/N, zip/N [thing]: noun
forms battery/N, teddy/N [thing]: noun_y
forms bed/N, brick/N, cloth/N, fabric/N, lace/N, light/N, lipstick/N, marble/N, perfume/N, phone/N, radio/N, rope/N,
  string/N, tape/N, telephone/N, television/N, treasure/N, wire/N [thing]: mass_s
forms bench/N, box/N, brush/N, bunch/N, compass/N, couch/N, dress/N, leash/N, mailbox/N, mattress/N, mess/N,
  paintbrush/N, switch/N, toothbrush/N, torch/N, watch/N [thing]: noun_es
forms binoculars/N, clothes/N, headphones/N, jeans/N, pajamas/N, pants/N, pyjamas/N, scissors/N, shorts/N,
  sunglasses/N, trousers/N [thing]: plural
forms cardboard/N, chalk/N, clothing/N, cotton/N, equipment/N, furniture/N, garbage/N, glue/N, ink/N, laundry/N,
  leather/N, luggage/N, rubbish/N, shampoo/N, silk/N, soap/N, toothpaste/N, trash/N [thing]: mass
forms dust/N [thing, verbal]: mass
forms heating/N [thing, participle=+]: mass
forms paint/N [thing, verbal]: mass_s
forms board/N [thing] { board [mass, verbal], boards [plural] }
forms bookshelf/N [thing]: noun { bookshelves [plural] }
forms jewelry/N [thing] { jewelry [mass], jewellery [mass] }
forms scarf/N [thing]: noun { scarves [plural] }
forms shelf/N [thing]: noun { shelves [plural] }
forms tire/N [thing] { tire [singular], tires [plural], tyre [singular], tyres [plural] }
forms TV/N [thing]: mass_s { TV [mass], tv [mass] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry blind/N: <noun>
entry door/N: <noun>, compound
entry door/N (to): <noun_with_pp>
entry heating/N: <noun>
entry key/N: <noun>
entry key/N (to): <noun_with_pp>
entry present/N: <noun>
entry remote/N: <noun>
entry safe/N: <noun>
entry mobile/N: <noun>
