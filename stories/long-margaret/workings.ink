// Under the island. The wagon's cable is three rooms long, which is just enough if nothing is in the way.

=== cellar ===
# room: Inn Cellar
# area: Salt Workings
# terrain: stone
# is: dark
# exit: east smugglers_run
# scenery: barrels, barrel, casks = Four of beer, and one marked VINEGAR in French.
# scenery: gap, wall = It has been there a long time, and has a handrail.
# scenery: ladder = It goes up to the hatch.
Barrels, a ladder up to the hatch, and a gap in the east wall.
-> DONE

=== smugglers_run ===
# room: Smugglers' Run
# area: Salt Workings
# terrain: cave
# is: dark
# exit: east winding_house
# scenery: footprints, prints, footprint, floor = Sea boots, carpet slippers, a small neat heel, and a pair that wander off and have to be fetched back.
# scenery: tunnel, walls, wall = Polished at the height of a keg.
A low tunnel runs east and west. The floor is covered in footprints.
-> DONE

=== winding_house ===
# room: Winding House
# area: Salt Workings
# terrain: cave
# is: dark
# exit: east points
# scenery: chamber, rock, salt, walls = Grey rock salt, with the pick marks still in it.
# scenery: tunnel = It goes west, toward the inn.
A chamber cut in the salt, where rails begin and run east. A winch is bolted here, with a cable on its drum.
The tunnel is west.
-> DONE

=== rails ===
# thing: rails
# also: rail, track, line
# in: winding_house, points, gallery, cathedral, sump
# is: scenery, plural
Rusty, with a bright line along the top. They have been used this month.
-> DONE

=== winch ===
# thing: winch
# also: drum, cable, handle, crank
# in: winding_house
# is: scenery
The cable is hooked to the wagon, and is long enough for three pushes. Turn the winch, and the wagon comes home.
-> DONE
= before_turn
~ stop()
You wind until the cable is all on the drum{place_of("wagon") != "winding_house":, and the wagon comes grumbling in after it}.
~ reset_block("wagon")
-> DONE
= before_use
-> before_turn
= before_pull
-> before_turn
= before_push
-> before_turn

=== wagon ===
# thing: salt wagon
# also: tub, truck
# in: winding_house
# is: pushable
# moves: 3
An iron tub on wheels, chest high, on the end of a cable. It could be pushed along the rails, and it would bear standing on.
-> DONE
= before_push
~ temp here = place_of("wagon")
~ temp way = direction()
{
- here == "points" and way == "north" and not points_north: The points are set for the south.
- here == "points" and way == "south" and points_north: The points are set for the north.
- here == "points" and way == "north" and place_of("salt_block") == "gallery": It goes a yard, hits something lying on the rails up there, and rolls back.
- here == "points" and way == "east": No rails go that way.
- here != "points" and here != "winding_house" and way == "west": No rails go that way.
- here == "winding_house" and way == "west": No rails go that way.
- else: -> DONE
}
~ stop()
-> DONE
= after_push
{place_of("wagon") == "cathedral": The wagon rolls the last few yards by itself, and stops under the ledge as the cable comes taut.}
{place_of("wagon") == "sump": The wagon runs away down the slope and stops with its wheels in the brine. You will need the winch.}
-> DONE
= before_put
The wagon goes no farther than its cable, so you had better carry that.
~ stop()
-> DONE
= before_enter
-> before_climb
= before_climb
~ stop()
{place_of("wagon") == "cathedral": -> ledge.reach}
You stand on the wagon. There is nothing up here but more salt, so you get down.
-> DONE

=== points ===
# room: The Points
# area: Salt Workings
# terrain: cave
# is: dark
# exit: north gallery
# exit: south sump
# exit: east brine_passage
# scenery: points, junction, fork = Greased lately.
# scenery: passage = It leads east, and smells of the sea.
The rails from the west divide here, north and south. A lever works the points, which are set for the {points_north:north|south}. A passage leads east.
-> DONE

=== lever ===
# thing: lever
# in: points
# is: scenery
It leans {points_north:north|south}.
-> DONE
= before_pull
~ stop()
~ points_north = not points_north
The points clank over to the {points_north:north|south}.
-> DONE
= before_push
-> before_pull
= before_use
-> before_pull
= before_turn
-> before_pull

=== sump ===
# room: The Sump
# area: Salt Workings
# terrain: water
# is: dark
# scenery: brine, pool, water = So salt that a dropped glove is standing up in it.
# scenery: glove = Black wool, clerical, and furred with crystals.
The rails run down into a pool of brine, where a glove is floating. The only way is back north.
-> DONE
= before_take
{state(other(), "scenery"):
    It is out of reach in the brine, and you have seen enough to know whose it is.
    ~ stop()
}
-> DONE

=== gallery ===
# room: Long Gallery
# area: Salt Workings
# terrain: cave
# is: dark
# exit: north cathedral
# exit: west pony_stall
# scenery: props, prop, timbers = Pickled as hard as iron.
# scenery: stall = It is to the west, and has room in it for something large.
The rails run north and south between timber props. A stall opens to the west.
-> DONE

=== salt_block ===
# thing: block of salt
# also: strap, lump
# in: gallery
# is: pullable
# moves: 1
# direction: west
The size of a sideboard, with a hauling strap round it. {place_of("salt_block") == "gallery": Somebody has dragged it out of the stall to the west, and left it across the rails.|It is out of the way now.}
-> DONE
= after_pull
You put the strap over your shoulder and lean. The block comes off the rails with a squeal, and follows you into the stall.
-> DONE
= before_taste
It is salt.
-> DONE

=== pony_stall ===
# room: Pony's Stall
# area: Salt Workings
# terrain: cave
# is: dark
# scenery: manger = Empty since 1880.
# scenery: name, nameplate = ADMIRAL.
# scenery: hollow, wall = Thirty years of licking.
A manger, with a name over it, and a smooth hollow in the wall beside it. The gallery is east.
-> DONE

=== cathedral ===
# room: The Cathedral
# area: Salt Workings
# terrain: cave
# is: dark
# scenery: crystals, crystal, cavern, roof, salt, light = Your lantern comes back from ten thousand places at once.
# scenery: head = It comes up to about two thirds of the way.
A cavern of white crystals, and the driest place on the island. The rails end under a ledge, well above your head{not found_tongue:, on which lies something long, wrapped in a quilt}.
The gallery is south.
-> DONE
= before_jump
You are short by about the height of a wagon.
-> DONE

=== ledge ===
# thing: ledge
# also: quilt, something, bundle, hot water bottle
# in: cathedral
# is: scenery
{found_tongue: There is only the quilt up there now, and a cold hot water bottle.|Nine feet up. The bundle is about as long as a bell's tongue.}
-> DONE
= before_climb
-> try
= before_take
-> try
= before_search
-> try
= before_open
-> try
= before_enter
-> try
= try
~ stop()
{place_of("wagon") == "cathedral": -> reach}
It is out of reach. Whoever put it there stood on something, and the rails suggest what.
-> DONE
= reach
{found_tongue:
    You have had all that there was up there.
    -> DONE
}
~ found_tongue = true
~ move("tongue", "player")
You climb on the wagon and fold back the quilt. Here is Margaret's tongue, greased against the damp, with a hot water bottle.
It is not how thieves treat things. You get it on to your shoulder, and climb down.
~ achieve("tongue")
~ award(10)
~ goal("close", "Wire your findings from the post office")
-> DONE

=== tongue ===
# thing: bell's tongue
# also: clapper
Four feet of wrought iron with a ball on the end, worn flat on two sides. It weighs about as much as Wick.
-> DONE

=== brine_passage ===
# room: Brine Passage
# area: Salt Workings
# terrain: cave
# is: dark
# exit: south sea_cave
# scenery: straws, stalactites, straw, roof = Hollow, and as thin as macaroni. None is broken, so nothing long was carried this way.
Straws of salt hang from the roof. The passage bends from west to south.
-> DONE

=== sea_cave ===
# room: Sea Cave
# area: Salt Workings
# terrain: water
# scenery: shingle, pebbles, weed = The weed stops at the level of your chin, at the low end. You keep to the high one.
# scenery: gully, light, daylight = It leads up to the rock pools, from four until seven.
# scenery: initials, wall = W. WAS HERE, eleven times.
# scenery: shelf, passage = The shelf stays dry. The passage, to the north, stays dark.
A shelf of shingle, with initials chalked on the wall. {low_tide(): A gully leads up to the open air.|The sea has filled the gully that leads up.} A dark passage goes north.
-> DONE
= before_go
{direction() == "up" and not low_tide():
    The gully is under water until four. You could wait, or look for another way out.
    ~ stop()
}
-> DONE
