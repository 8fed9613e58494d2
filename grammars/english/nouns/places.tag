// Places.

forms airport/N, aisle/N, alley/N, apartment/N, aquarium/N, area/N, attic/N, avenue/N, back/N, backyard/N, bank/N,
  bar/N, barn/N, base/N, basement/N, bathroom/N, bay/N, bedroom/N, bookshop/N, bookstore/N, border/N, bottom/N,
  bridge/N, building/N, burrow/N, cabin/N, cafe/N, cafeteria/N, café/N, cage/N, campsite/N, canal/N, canteen/N,
  canyon/N, capital/N, castle/N, cathedral/N, cave/N, cellar/N, center/N, centre/N, checkout/N, cinema/N,
  classroom/N, cliff/N, clinic/N, coast/N, coastline/N, continent/N, corner/N, cottage/N, counter/N, crossing/N,
  dam/N, deck/N, den/N, desert/N, destination/N, direction/N, district/N, dock/N, doorway/N, driveway/N, edge/N,
  elevator/N, empire/N, end/N, entrance/N, estate/N, exit/N, farm/N, field/N, flat/N, forest/N, fountain/N,
  garage/N, garden/N, grave/N, greenhouse/N, ground/N, gym/N, hall/N, hallway/N, harbor/N, harbour/N, highway/N,
  hill/N, hive/N, horizon/N, hostel/N, hotel/N, house/N, hut/N, inn/N, intersection/N, island/N, junction/N,
  jungle/N, kingdom/N, kitchen/N, lab/N, lake/N, landscape/N, lane/N, lift/N, lighthouse/N, location/N, lounge/N,
  mall/N, mansion/N, market/N, meadow/N, middle/N, mill/N, monument/N, mosque/N, motel/N, motorway/N, mountain/N,
  museum/N, neighborhood/N, neighbourhood/N, nest/N, nightclub/N, ocean/N, office/N, orchard/N, palace/N, park/N,
  path/N, patio/N, pavement/N, pier/N, plain/N, platform/N, playground/N, pond/N, pool/N, port/N, position/N,
  province/N, pub/N, pyramid/N, queue/N, railway/N, rainforest/N, region/N, republic/N, resort/N, restaurant/N,
  right/N, river/N, road/N, roundabout/N, route/N, row/N, runway/N, scene/N, shed/N, shelter/N, shop/N, shore/N,
  side/N, sidewalk/N, site/N, slope/N, spot/N, square/N, stable/N, stadium/N, stall/N, state/N, station/N, store/N,
  stream/N, street/N, studio/N, suburb/N, summit/N, supermarket/N, surface/N, temple/N, terminal/N, terrace/N,
  theater/N, theatre/N, tomb/N, tower/N, trail/N, tunnel/N, underground/N, valley/N, village/N, ward/N, warehouse/N,
  waterfall/N, woodland/N, workshop/N, world/N, yard/N, zone/N, zoo/N [place]: noun
forms bakery/N, balcony/N, cemetery/N, city/N, colony/N, country/N, county/N, embassy/N, facility/N, factory/N,
  gallery/N, laboratory/N, library/N, nursery/N, pharmacy/N, territory/N [place]: noun_y
forms beach/N, circus/N, pitch/N, porch/N, volcano/N [place]: noun_es
forms camp/N, college/N, court/N, distance/N, front/N, home/N, hospital/N, jail/N, kindergarten/N, land/N, prison/N,
  room/N, school/N, sea/N, space/N, stage/N, top/N, town/N, track/N [place]: mass_s
forms campus/N, church/N [place]: mass_es
forms countryside/N, east/N, heaven/N, hell/N, left/N, north/N, seaside/N, south/N, west/N,
  wilderness/N [place]: mass
forms parking/N [place, participle=+]: mass
forms surroundings/N [place]: plural
forms university/N [place]: mass_y
entry back/N: compound where { @0.bottom.bare = - }
entry grave/N: <noun>
forms headquarters/N [place]: mass_s { headquarters [plural] }
forms place/N [place] { place [mass, verbal], places [plural] }

// Nouns that take a complement, and those that start no compound since they are adjectives or participles too.
// An entry takes the place of the default.
entry back/N: <noun>
entry building/N: <noun>
entry crossing/N: <noun>
entry entrance/N: <noun>, compound
entry entrance/N (to): <noun_with_pp>
entry flat/N: <noun>
entry left/N: <noun>
entry middle/N: <noun>
entry parking/N: <noun>
entry path/N: <noun>, compound
entry path/N (to): <noun_with_pp>
entry place/N: <noun>, compound
entry place/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry right/N: <noun>
entry right/N: <noun_with_clause> where { #clause.top.head.form = infinitive }
entry road/N: <noun>, compound
entry road/N (to): <noun_with_pp>
entry square/N: <noun>
entry top/N: <noun>
entry plain/N: <noun>
entry underground/N: <noun>
