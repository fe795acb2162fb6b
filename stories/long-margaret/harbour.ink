// The village and the shore.

=== jetty ===
# room: Jetty
# area: Harbour
# terrain: wood
# is: outdoors
# exit: north quay
# scenery: planks, plank, jetty, weed = Every third plank is newer than the others, and every tenth is not there.
# scenery: island, holm, ennor = Half a mile of rock and slate roofs, with a church on top like a paperweight.
# scenery: quay = It is to the north.
# scenery: hill, top, bottom = Everything on the island is either up it or down it.
Weedy planks run out to where the ferry is tied. From here the whole island is one hill, with the quay at the bottom and the priory tower at the top.
-> DONE

=== ferry ===
# thing: ferry
# also: boat
# in: jetty
# is: scenery
The Patience. She brought you over in fifty minutes, during which the ferryman said "Mind."
-> DONE
= before_enter
Not until you have wired your findings.
~ stop()
-> DONE

=== quay ===
# room: Quay
# area: Harbour
# terrain: shore
# is: outdoors
# exit: north market
# exit: west boat_shed
# exit: east strand
# scenery: lobster pots, pot = Stacked five high, with a cat in one.
# scenery: cat = It knows something too.
# scenery: granite, wall, stones = Big blocks, fitted by people who expected the worst.
# scenery: tablet, memorial, names, name = LOST IN FOG. There are two hundred names before 1524, when the bell was hung, and one since: Annie Sayle, 1891.
Lobster pots are stacked against a granite wall, in which a tablet is set.
The market is north, a boat shed west, and the strand east.
-> DONE

=== boat_shed ===
# room: Boat Shed
# area: Harbour
# terrain: wood
# scenery: dinghy, boat, trestles, trestle = Half scraped. It has been half scraped since the Armistice.
# scenery: tar, smell = It has got into everything, and is probably holding the shed up.
# scenery: shavings, floor = Curls of pine.
# scenery: notice = BORROW IT AND BRING IT BACK. It seems to apply to everything.
# scenery: wall, walls = Tarred planks.
A dinghy lies on trestles in a smell of tar. There are shavings on the floor and a notice on the wall, and a handcart has been pushed well to the back.
The quay is east.
-> DONE

=== handcart ===
# thing: handcart
# also: cart, wheels, wheel, sacking
# in: boat_shed
# is: scenery
Somebody has bound its wheels in sacking, as you would if you wanted to move a @handcart quietly. There is rust in the bed of it, and a crust of @salt.
-> DONE
= before_push
It has told you what it knows.
~ stop()
-> DONE

=== lantern ===
# thing: storm lantern
# also: lamp, light
# in: boat_shed
# is: switchable, light
Full of oil, with a flint in the base. It is {state("lantern", "on"):burning|not lit}.
-> DONE

=== market ===
# room: Market Square
# area: Harbour
# terrain: street
# is: outdoors
# exit: north fore_street
# exit: west taproom
# exit: east post_office
# scenery: pump, handle, trough = Presented by a grateful shipowner. It gives brown water, grudgingly.
# scenery: cobbles, cobble, square = Round and hard. Iron wheels on these would wake the whole island.
# scenery: sign, rat = The rat is painted on its back, holding a lily. It looks rested.
A square of cobbles round a pump. West, under its sign, is the Drowned Rat, and east is the post office.
Fore Street climbs north, and the quay is south.
-> DONE

=== taproom ===
# room: Taproom of the Drowned Rat
# also: pub, inn
# area: Harbour
# terrain: wood
# exit: west inn_kitchen
# exit: up bedroom
# scenery: bar, counter, beer, ale, pint, drink, round = One kind of beer. It is called beer.
# scenery: fire, driftwood, hearth = The salt in the wood makes it burn blue.
# scenery: slate = What everybody owes. Lately, they have all been drinking halves.
# scenery: stairs, stair, staircase = They go up to your room.
A driftwood fire, a settle, and a bar with a slate behind it. On the bar stands a large cocoa tin with a slot in the lid.
The kitchen is west, the square east, and your room is up the stairs.
-> DONE
= before_buy
{present("jory"): Jory shakes his head. He has one at seven, one at eight and one at nine, and cannot be hurried.|It goes on the slate. You have a half of beer, and are no wiser.}
-> DONE

=== settle ===
# thing: settle
# also: bench, seat
# in: taproom
# is: scenery, enterable
Black oak, and a good place to wait from.
-> DONE

=== cocoa_tin ===
# thing: cocoa tin
# also: slot, lid, label
# in: taproom
# is: scenery
The label says FOR THE LIFEBOAT. The island has no @lifeboat.
-> DONE
= before_take
-> before_open
= before_open
It is screwed to the bar, and soldered shut.
~ stop()
-> DONE

=== bedroom ===
# room: Your Room
# area: Harbour
# terrain: wood
# scenery: window, view = It looks straight down on the square. Anybody sleeping here would have seen everything, and it was not let that night.
# scenery: text, sampler = BE SURE YOUR SIN WILL FIND YOU OUT, in cross-stitch. It has been turned to the wall and back again.
# scenery: washstand, jug = The jug has ice in it, out of habit.
A bed, a washstand and a window, with a text over the bed. You could SLEEP UNTIL any hour you liked here.
-> DONE

=== inn_bed ===
# thing: bed
# also: mattress, pillow
# in: bedroom
# is: scenery, bed
Stuffed with something that was once at sea.
-> DONE

=== inn_kitchen ===
# room: Inn Kitchen
# area: Harbour
# terrain: stone
# exit: down cellar through hatch
# scenery: range, stove, oven = Black-leaded to a shine.
# scenery: kippers, kipper, rafters, beams = Two hundred or so, all looking at you.
# scenery: table = Scrubbed white. One end is for fish and the other for arithmetic.
# scenery: floor, flags, iron = Swept so hard that it is dished.
Kippers hang from the rafters over a black range. There is a ledger on the table and a hatch in the floor.
The taproom is east.
-> DONE

=== ledger ===
# thing: ledger
# also: book, accounts
# in: inn_kitchen
# is: scenery
{knows_fund: Every name on the island, in pence. It comes to £212 0s 4d.|Mrs Brack does her @accounts in it last thing at night, and nobody else does anything with it at all.}
-> DONE

=== hatch ===
# thing: hatch
# also: trapdoor, door, bolt
# is: door, openable, locked, scenery
# key: hatch_key
Oak, with a lock on top and a bolt beneath. There is salt in the cracks.
-> DONE
= before_go
-> before_open
= before_open
{place_of("player") == "cellar" and state("hatch", "locked"):
    From this side it is only a bolt. You draw it.
    ~ set_state("hatch", "locked", false)
}
-> DONE

=== hatch_key ===
# thing: cellar key
It smells of kipper.
-> DONE

=== post_office ===
# room: Post Office
# area: Harbour
# terrain: wood
# scenery: counter = Worn into a dip by elbows.
# scenery: card, notice = GONE TO MY SISTER'S. STAMPS IN THE DRAWER. IF YOU KNOW MORSE, HELP YOURSELF.
# scenery: pigeonholes, letters, post, mail = One holds three letters to "The Lifeboat Secretary", all from a bell foundry in Loughborough.
# scenery: drawer, stamps = Stamps, and the right money for the ones that have gone.
# scenery: rack = Forty holes, one for each house.
A counter with a card propped on it, a rack of pigeonholes, and a brass telegraph. When you are ready to close the case, WIRE your findings from here.
The square is west.
-> DONE
= before_wire
~ stop()
-> findings

=== morse_key ===
# thing: brass telegraph
# also: findings, report, telegram, morse, message
# in: post_office
# is: scenery
The other end of it is in Leadenhall Street, drumming its fingers.
-> DONE
= before_use
~ stop()
-> findings
= before_push
-> before_use

=== fore_street ===
# room: Fore Street
# area: Harbour
# terrain: street
# is: outdoors
# exit: north green
# exit: west bakehouse
# exit: east surgery
# scenery: cottages, cottage, houses, windows, curtains, curtain = A curtain closes as you look at it. Another opens, to see why.
# scenery: brass plate = I. VARGA, M.D. (BUDAPEST). 8 IN THE MORNING TILL 9 AT NIGHT. DO NOT BRING THE DOG.
# scenery: gutter, thread, threads = A few threads of sacking are caught in it.
Cottages lean together over a steep gutter. The bakehouse is west, and east, behind a brass plate, is the surgery.
The green is north and the square south.
-> DONE

=== bakehouse ===
# room: Bakehouse
# area: Harbour
# terrain: stone
# scenery: oven = It is lit at three every morning, by somebody who has to be awake for it.
# scenery: trough, dough = Tomorrow's bread, breathing.
# scenery: window, stool, flour = The stool is by the window, and the flour has been rubbed from one pane at the height of a boy's face.
A brick oven and a trough of dough. There is a stool by the window, which looks east on the street.
-> DONE

=== bun ===
# thing: saffron bun
# in: bakehouse
# is: edible
Yesterday's, and so free to anyone.
-> DONE
= after_eat
You can see why it was free.
-> DONE

=== surgery ===
# room: Surgery
# area: Harbour
# terrain: stone
# scenery: couch = Horsehair. It discourages illness.
# scenery: bottles, bottle, cabinet = In order of how little good they do.
# scenery: chart, ear, diagram = The human ear, much enlarged. It has been consulted a good deal, by somebody with a pencil.
# scenery: corner, patient = The cello has been waiting longest.
A couch, a cabinet of bottles and a chart of the ear. In the corner, like a waiting patient, stands a cello.
The street is west.
-> DONE

=== cello ===
# thing: cello
# in: surgery
# is: scenery
Old, Viennese, and perfectly in tune. Whoever keeps a @cello like that in this damp has a remarkable ear.
-> DONE
= before_play
You produce the sound of a cow being told bad news.
-> DONE

=== green ===
# room: The Green
# area: Harbour
# terrain: grass
# is: outdoors
# exit: north lychgate
# exit: west schoolroom
# exit: east almshouse
# scenery: goat, tether = It has eaten a perfect circle, and is thinking about pi.
# scenery: sycamore, tree = The island's tree. It points east, having been asked to for two hundred years.
# scenery: grass, green = Short, where the goat can reach.
# scenery: school, patch = The school is west, and sounds like a hive.
A patch of grass with a goat and a bent sycamore. The school is west and the almshouse east.
The priory is north, and Fore Street south.
-> DONE
= before_touch
The goat assumes that you meant it, and eats some of your cuff.
-> DONE

=== schoolroom ===
# room: Schoolroom
# area: Harbour
# terrain: wood
# scenery: desks, desk = Nine, carved all over with the same four surnames.
# scenery: blackboard, board, sum = "If a tin holds £212 and gains 30 shillings a week, how long until it holds £900?" Somebody has got the answer, and drawn a sad face.
# scenery: weather chart, charts = Kept by the infants. There was one thunderstorm this year, some time in February. The infant responsible did not do numbers yet.
Nine desks face a blackboard with a sum on it. A weather chart is pinned by the way out, to the east.
-> DONE

=== almshouse ===
# room: Almshouse
# area: Harbour
# terrain: stone
# scenery: inscription, lintel = FOR THE RINGER, SO LONG AS HE SHALL RING.
# scenery: chair, armchair = It faces the window, which faces the sea.
# scenery: window = Small and deep. It lets in about a spoonful of light.
# scenery: photograph, photo, woman, picture = A young woman in oilskins, laughing. On the back: @Annie.
# scenery: ear trumpet, geranium = He has planted a geranium in it.
# scenery: something, room = A geranium, in a room that would just about hold another.
One dim room, with an inscription on the lintel. There is a chair by the window, a photograph, and an ear trumpet with something growing in it.
The green is west.
-> DONE

=== strand ===
# room: The Strand
# area: Harbour
# terrain: sand
# is: outdoors
# exit: east rock_pools
# scenery: sand, beach, strand = Grey and ribbed. It is wiped twice a day, which is hard on a detective.
# scenery: wreck, ribs, hull = A coal boat, from before the bell. Or so they say. It has a propeller.
# scenery: gulls, gull = They were in bed and heard nothing.
Grey sand, with gulls standing about on the ribs of a wreck. The quay is west, and rock pools lie east.
-> DONE

=== rock_pools ===
# room: Rock Pools
# area: Harbour
# terrain: water
# is: outdoors
# exit: north sea_wall
# exit: down sea_cave
# scenery: pools, pool, rocks, rock, anemones = Each has one anemone and one crab, like a parish.
# scenery: crab, crabs = It shows you its fists.
# scenery: gully, cave, mouth = It goes down under the island. It is dry from four to seven, morning and evening.
# scenery: steps = They go north, up on to the sea wall.
Black rocks, full of pools. {low_tide(): A gully leads down to the mouth of a cave.|The sea is sucking in and out of a gully that leads down.}
The strand is west, and steps go north to the sea wall.
-> DONE
= before_go
{direction() == "down" and not low_tide():
    The gully is full of sea. It will be dry from four until seven, morning or evening.
    ~ stop()
}
-> DONE

=== sea_wall ===
# room: Sea Wall
# area: Harbour
# terrain: stone
# is: outdoors
# exit: north headland
# scenery: rail, railing, wall = The paint is worn off it in one place, a pair of elbows wide.
# scenery: cigarette ends, cigarettes, stubs, end = Foreign, and a great many. Somebody spends the small hours here.
# scenery: spot, drift = It has the best view of the tower.
A long wall with an iron rail. In one spot there is a drift of cigarette ends.
The headland is north, and the rock pools south.
-> DONE

=== headland ===
# room: Headland
# area: Harbour
# terrain: grass
# is: outdoors
# exit: north warren
# scenery: turf, grass, thrift = Springy, and wet from below.
# scenery: sign, board = THE KETTLE. NOTHING DROPPED HERE HAS EVER BEEN RECOVERED.
# scenery: path = It goes north.
The turf ends at a blowhole, which breathes. There is a sign beside it.
A path goes north through the warren, and the sea wall is south.
-> DONE
= before_drop
{other() == "tongue": -> blowhole.temptation}
-> DONE
= before_throw
{other() == "tongue": -> blowhole.temptation}
You may want that.
~ stop()
-> DONE

=== blowhole ===
# thing: blowhole
# also: hole, kettle
# in: headland
# is: scenery, container
Ninety feet of wet throat, with the Atlantic at the bottom. The phrase "beyond recovery" comes to mind.
-> DONE
= before_enter
That would be Clause 2, and a different policy.
~ stop()
-> DONE
= before_put_in
{other() == "tongue": -> temptation}
You may want that.
~ stop()
-> DONE
= temptation
~ stop()
{not knows_why:
    You have only just found it, and you can think of no reason to lose it again.
    -> DONE
}
If the tongue went down there, Clause 4 would pay for a new bell. It would also be fraud. # optional
+ [Let go]
    ~ sunk = true
    ~ move("tongue", "nowhere")
    It rings once on the way down, which is more than it has done all week.
+ [Hold on to it]
    You step back from the edge.
- -> DONE
