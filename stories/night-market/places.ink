// Street level

=== tram_stop ===
# room: Tram Stop
# area: The Depot
# terrain: street
# is: outdoors
# exit: north gate
# scenery: shelter, roof = Three sides and most of a roof.
# scenery: rails, tracks, track = They have not carried a tram into the depot for thirty years. The road menders go round them.
# scenery: depot, market, building = Sooty brick, as big as a cathedral and better attended.
# scenery: drizzle, rain, cloud, clouds, sky = The same cloud has been over the city since October.
A shelter drips on a poster. Old rails curve north through the drizzle and into the depot where the market is held.
{\(You can look closely at anything that is mentioned: EXAMINE POSTER, or X POSTER.)|}
-> DONE
= before_go
{direction() == "in":
    The way in is NORTH.
    ~ stop()
}
-> DONE

=== poster ===
# thing: poster
# also: notice
# in: tram_stop
# is: scenery
NIGHT MARKET. FORTY STALLS. OPEN WHENEVER THE MOON IS UP.
Smaller, underneath: "We supply our own."
-> DONE

=== gate ===
# room: Depot Gate
# also: market, night
# area: The Depot
# terrain: street
# is: outdoors
# exit: north turntable
# scenery: arch, gate, brick, depot = CORPORATION TRAMWAYS, say the bricks, in a different colour of brick.
# scenery: queue, customers, crowd, people = Nurses, cab drivers and a man with a double bass. They have the quiet of people thinking about food.
# scenery: drizzle, rain, cloud, clouds, sky = There may be a real moon behind it. Nobody can prove anything.
A brick arch, tall enough for a tram, leads north. High over it is the depot clock{clock_lit:, shining}. {trading: The queue is pouring in.|A queue waits along the wall.}
{\(To meet somebody, TALK TO them. Try TALK TO INSPECTOR.)|}
-> DONE

=== depot_clock ===
# thing: depot clock
# also: face, dial
# in: gate
# is: scenery
{clock_lit: It hangs in the drizzle, round and yellow, with a ring about it.|A big round face of white glass, unlit. The hands came off in a gale, and nobody has missed them.}
-> DONE

=== turntable ===
# room: Turntable
# area: The Depot
# terrain: stone
# exit: west dumpling_stall
# exit: east lost_property
# exit: north iron_stair
# scenery: turntable, plate, floor = An iron plate where they used to turn the trams round. It still moves an inch if everybody leans.
# scenery: stalls, stall, stallholders, traders = Noodles, bootlaces, hot plums, second-hand spectacles. Each has somebody behind it who would like to get on.
# scenery: roof, glass, girders = Iron and glass. You can see the back of the clock from here, beyond a catwalk.
# scenery: stair, stairs = It is to the north.
Forty stalls stand round the old turntable, {trading: all shouting|with their lids on}. An empty hook hangs from the roof on a long rope.
Steam drifts from the west. Lost Property is east, a stair north, and the gate south.
{\(The map grows as you walk. A ? on it is a way that you have not tried yet. MAP shows all of it.)|}
-> DONE

=== hook ===
# thing: empty hook
# also: rope
# in: turntable
# is: scenery
A shred of white paper is caught on it. The rope runs up to the gallery, at the top of the stair.
-> DONE

=== dumpling_stall ===
# room: Dumpling Stall
# area: The Depot
# terrain: wood
# exit: north fish_row
# scenery: counter, stall, door = It used to be a tram door. It still says PUSH.
# scenery: steam = You stand in it for a moment with your mouth open. It is not filling.
Five stools at a counter made from a tram door. Behind it, a tower of bamboo steamers leaks steam at every joint.
Fish Row is north, and the Turntable east.
-> DONE
= before_smell
Pork, ginger, and something that Halina will take to her grave.
~ stop()
-> DONE

=== stool ===
# thing: stool
# in: dumpling_stall
# is: scenery, enterable
There are five, no two of a height.
-> DONE

=== steamers ===
# thing: bamboo steamers
# also: steamer, tower, lid, lids, dumplings
# in: dumpling_stall
# is: scenery, plural
Eleven storeys of dumplings.
-> DONE
= before_buy
-> hands_off
= before_take
-> hands_off
= before_open
-> hands_off
= before_eat
-> hands_off
= hands_off
A wooden spoon arrives on your knuckles. "{trading:You have one. Eat it|Not until {clock_lit:@Tudge blows his whistle|there is a @moon}}," says Halina.
~ stop()
-> DONE

=== serve_supper ===
# on: turn
{trading and place_of("dumpling") == "nowhere" and present("halina"):
    ~ move("dumpling", "player")
    Halina sees you over the heads of the queue. She lifts ten steamers to get at the bottom one, and puts a dumpling in your hand.
    "The first one is not for sale," she says. "Eat."
}
-> DONE

=== dumpling ===
# thing: dumpling
# also: supper, food
# is: edible
Eighteen pleats, and almost too hot to hold.
-> DONE
= after_eat
There is soup inside it. Nobody warned you about the soup. It goes down your wrist and you follow it.
Inspector Tudge takes the next stool and puts his cap in his pocket, which makes him a member of the public. Pim goes by with a saucer of milk, walking very carefully.
"So?" says Halina.
You are going to be unbearable about this at work.
~ achieve("supper")
~ award(2)
~ finish("You have had supper by moonlight.")
-> DONE

=== fish_row ===
# room: Fish Row
# area: The Depot
# terrain: stone
# exit: north canal_steps
# exit: east iron_stair
# scenery: slabs, slab, ice, marble, fish = Mackerel, laid out like cutlery. None of it is yours.
# scenery: paw prints, pawprints, prints, tracks = Small, wet and far apart at the back, as if the owner had been carrying a lot of weight. They go east, to the stair.
# scenery: sign, card = DROPPED FISH IS NOBODY'S FISH.
Marble slabs, heaped with ice, under a hand-lettered sign. A line of paw prints crosses the floor.
The dumplings are south, the stair east, and the canal north.
{\(TAKE picks a thing up. INVENTORY, or I, lists what you have.)|}
-> DONE
= before_follow
The paw prints go east.
~ stop()
-> DONE

=== sardine ===
# thing: dropped sardine
# also: fish
# in: fish_row
It has been trodden on, but only at one end.
-> DONE
= before_eat
You are hungry, but you did not cross the city for this.
~ stop()
-> DONE

=== canal_steps ===
# room: Canal Steps
# area: The Depot
# terrain: water
# is: outdoors
# scenery: canal, water = Black, and pricked all over with rain.
# scenery: steps, step = Five above the water and an unknown number below.
# scenery: barge, barges, onions = The Perseverance, with nine tons of onions.
# scenery: basket, cat basket, cushion = It says DUCHESS on the side, in a child's capitals. The cushion is soaked through. No cat would have kittens in that.
Steps go down to the canal, where an onion barge is tied up. A cat basket stands under a broken gutter, filling slowly.
The market is back to the south.
-> DONE

=== gutter ===
# thing: broken gutter
# in: canal_steps
# is: scenery
It collects the rain from an acre of roof and delivers it to the basket.
-> DONE

=== lost_property ===
# room: Lost Property
# area: The Depot
# terrain: wood
# scenery: umbrellas, umbrella = Six hundred, all black. You have never felt less like having one.
# scenery: shelves, shelf, labels, label = Everything is labelled with a date and a route. The 14 was a careless line.
# scenery: teeth, false teeth = Upper set, route 14.
# scenery: stuffed pike, pike = Somebody got off a tram without this and did not notice.
The trams went, but nobody came for their things. The shelves hold umbrellas, false teeth and a stuffed pike. On the floor is a trunk, stencilled STAFF.
The way out is west.
{\(Things can be opened. Try OPEN TRUNK.)|}
-> DONE

=== trunk ===
# thing: trunk
# also: chest, box
# in: lost_property
# is: scenery, container, openable
Under STAFF somebody has chalked "borrow and bring back".
-> DONE

=== lamp ===
# thing: conductor's lamp
# also: lantern, light, torch
# in: trunk
# is: switchable, light
A stout tin lamp with a ring on top for hanging it up. It is {state("lamp", "on"): burning steadily|off}.
-> DONE
= after_take
{It sloshes, so there is plenty of oil. (SWITCH ON LAMP when you need it.)|Taken.}
-> DONE
= before_take
{clock_lit: -> leave_it}
-> DONE
= before_switch_off
{clock_lit: -> leave_it}
-> DONE
= leave_it
It is the moon now. You leave it be.
~ stop()
-> DONE

=== iron_stair ===
# room: Iron Stair
# area: The Depot
# terrain: stone
# exit: up gallery
# scenery: stair, stairs, staircase, treads, tread, steps = Cast iron, in a pattern of ferns.
# scenery: milk, drips, drip, drops = Somebody has carried a full saucer up here more than once, and is getting better at it.
A spiral stair winds up into the roof. There are drips of milk on every third tread.
Fish Row is west and the Turntable south.
{\(UP and DOWN are directions too. Each floor has its own map.)|}
-> DONE

// Under the roof

=== gallery ===
# room: Gallery
# area: The Depot
# terrain: wood
# exit: east loft
# exit: south catwalk
# scenery: rail, railing, market, stalls = From here the stalls look like a box of chocolates.
# scenery: doorway = Low, and very dark.
# scenery: stair, stairs = It goes down to the market.
A plank gallery with a rail, high above the stalls. The winch for the moon is bolted here.
A low doorway leads east, a catwalk south, and the stair down.
-> DONE

=== winch ===
# thing: winch
# also: handle, rope
# in: gallery
# is: scenery
It has a box beside it, for a short operator to stand on.
-> DONE
= before_use
-> before_turn
= before_turn
The empty hook goes up a foot. Forty faces follow it, and you wind it down again.
~ stop()
-> DONE

=== loft ===
# room: Paint Loft
# area: The Depot
# terrain: wood
# is: dark
# scenery: tins, tin, paint = Corporation Green, Corporation Cream, and one small tin of gold for the coat of arms.
# scenery: pipe, hot pipe = It comes up from the dumpling stall. This is the only warm, dry corner in the depot.
# scenery: saucer, milk = Licked clean.
Tins of tram paint, a hot pipe and a saucer. The gallery is back to the west.
{not kittens_found: -> kittens_found}
The paper moon lies in the corner, full of cat and kittens.
-> DONE

=== light_in_the_loft ===
# on: turn
{not kittens_found and place_of("player") == "loft":
    {present("lamp") and state("lamp", "on"): -> kittens_found}
    Something in the dark says "mip". {carrying("lamp"): (SWITCH ON LAMP.)|(You need a light. Go WEST and ASK PIM ABOUT LAMP.)}
}
-> DONE

=== paper_moon ===
# thing: paper moon
# also: cane
# in: loft
# is: scenery
Its painted face is much patched, and looks as if it had just been told the news.
-> DONE
= before_take
The cat puts one paw on the rim and looks at you. You let go.
~ stop()
-> DONE

=== kittens ===
# thing: kittens
# also: kitten
# in: loft
# is: scenery, plural
Three grey and one ginger, about a day old. The ginger one is facing the wrong way and complaining about the service.
-> DONE
= before_take
Not for eight weeks, and there is a list.
~ stop()
-> DONE
= before_stroke
You use one finger. It is like touching warm breath.
-> DONE

=== cat ===
# thing: grey cat
# also: duchess, mother
# in: loft
# is: scenery
She looks tired, smug and hungry.{not cat_fed: Something brass glints underneath her.}
-> DONE
= before_take
She becomes enormously heavy.
~ stop()
-> DONE
= before_push
-> before_take
= before_stroke
She allows it{not cat_fed:, and checks your hand for fish}.
-> DONE
= before_give
~ stop()
{other() == "sardine": -> feed_cat}
She smells it. It is not fish.
-> DONE
= before_show
-> before_give

=== clock_key ===
# thing: brass key
# also: small
Still warm. The tag says @CLOCK.
-> DONE

=== catwalk ===
# room: Catwalk
# area: The Depot
# terrain: roof
# exit: south clock_room through clock_door
# scenery: catwalk, grating = Mostly holes, but well arranged.
# scenery: pigeons, pigeon = They shuffle along one place, like people in a waiting room.
# scenery: girders, girder, roof = Riveted iron, upholstered by pigeons.
An iron grating runs under the roof, between girders lined with pigeons. It ends at a green door to the south. The gallery is north.
-> DONE

=== clock_door ===
# thing: green door
# is: door, openable, locked, scenery
# key: clock_key
It says @CLOCK, and has a small brass keyhole.
-> DONE

=== clock_room ===
# room: Behind the Clock
# area: The Depot
# terrain: roof
# scenery: numbers, numerals = From this side, time runs the other way.
# scenery: mirror, reflector = A dished mirror as wide as a cartwheel, aimed at the glass.
One whole wall is the clock's face, six feet of milk glass with the numbers backwards. Opposite, an iron bracket sticks out in front of a mirror.
The catwalk is north.
{\(Some commands take two things, as in PUT something ON something.)|}
-> DONE

=== clock_face ===
# thing: clock face
# also: glass, milk, dial, wall
# in: clock_room
# is: scenery
Round. Pale. {clock_lit: Luminous.|Two out of three.}
-> DONE
= before_put
There is nothing on the glass to hang it from. The bracket is another matter.
~ stop()
-> DONE

=== bracket ===
# thing: iron bracket
# also: hook
# in: clock_room
# is: scenery, supporter
{clock_lit: It is holding up the moon.|There is a ring of old soot above it. A lamp used to hang here.}
-> DONE
