// The top of the island, and the tower.

=== lychgate ===
# room: Lychgate
# area: Priory
# terrain: grass
# is: outdoors
# exit: north churchyard
# scenery: gate, lychgate, hinges, hinge, roof = The hinges have been oiled, very recently and for the first time.
# scenery: notice board, notices, notice = The Canon is in the nave from six, the library from ten, the garden from three and the nave again from seven. Bell at 7 and 6, AS USUAL. The last two words are underlined.
A roofed gate with shining hinges, and a notice board. The churchyard is north and the green south.
-> DONE

=== churchyard ===
# room: Churchyard
# area: Priory
# terrain: grass
# is: outdoors
# exit: north nave
# exit: west garden
# exit: east cliff_path
# scenery: headstones, stones, graves, headstone = They all lean the same way as the sycamore.
# scenery: white grave, stone = ANNIE SAYLE, 1891. SHE LISTENED FOR THE BELL. The asters are changed every day, about noon.
# scenery: porch = It leads north into the nave.
# scenery: gate, spot = The gate is south. Nothing here casts a shadow at noon.
Headstones lean in the brightest spot on the island. One grave is kept very white, and has flowers on it.
The porch is north, a garden west, a cliff path east and the gate south.
-> DONE

=== flowers ===
# thing: flowers
# also: asters, aster, flower
# in: churchyard
# is: scenery, plural
Asters, for ANNIE SAYLE. They are changed every day, about noon.
-> DONE
= before_take
They are Annie's. You leave them where they are.
~ stop()
-> DONE

=== garden ===
# room: Canon's Garden
# area: Priory
# terrain: garden
# is: outdoors
# exit: north cloister
# scenery: leeks, leek, rows = Each row starts out straight and then thinks of something else.
# scenery: beehive, hive, bees = They have been told, as bees must be. They are not saying either.
# scenery: rockery, wall = Mostly beach pebbles, and one piece of carved stone.
# scenery: carved stone, crocket, piece = The tip of a pinnacle. One side of it has been melted to glass.
Rows of leeks, a beehive, and a rockery with a piece of carved stone on top.
The cloister is north and the churchyard east.
-> DONE
= before_take
{not carrying(other()) and place_of(other()) == "garden" and state(other(), "scenery"):
    You have seen it, which is all that an assessor needs, and the Canon is fond of it.
    ~ stop()
}
-> DONE

=== cloister ===
# room: Cloister
# area: Priory
# terrain: stone
# exit: east nave
# exit: up library
# scenery: arches, arch, cloister = Henry VIII had the other three sides.
# scenery: buckets, bucket, drips, roof = Seven, each on a different note.
# scenery: stair, stairs = It goes up to the library.
One side of a cloister, with buckets set out under the arches. A stair goes up.
The nave is east and the garden south.
-> DONE

=== library ===
# room: Library
# area: Priory
# terrain: wood
# scenery: books, book, shelves, sermons = Every one has something sticking out of it to mark the place: a spoon, a sock, a rasher of bacon.
# scenery: desk = It is under there somewhere.
# scenery: letter, draft = "My dear Archdeacon, I feel that I ought to mention that the bell is" and then nothing. There are thirty like it.
# scenery: stair, stairs = It goes down to the cloister.
Books, on shelves and off them, and a desk with a half-written letter on it. The stair goes down.
-> DONE

=== nave ===
# room: Nave
# area: Priory
# terrain: stone
# exit: east tower_foot
# exit: down crypt
# scenery: pews, pew = The ones nearest the tower have been roped off, for "woodworm". They are sound as a nut.
# scenery: ship, model, ships = Left by sailors who got home. There is hardly room for another.
# scenery: rope, cord = It keeps people out from under the tower.
# scenery: arch, steps = The arch leads east to the tower, and the steps down to the crypt.
# scenery: tower = Its foot is through the arch, to the east.
Model ships hang over the pews, some of which are behind a rope.
An arch leads east to the tower, and steps go down. The cloister is west and the churchyard south.
-> DONE

=== crypt ===
# room: Crypt
# area: Priory
# terrain: cave
# is: dark
# scenery: pillars, pillar = Short and thick, like the people.
# scenery: tomb, prior, effigy, dog = Prior Hugh, who cast the bell, with his feet on a dog. He has his fingers in his ears.
# scenery: dust, floor = Not a footprint. Wherever the tongue went, it was not here.
# scenery: steps, step = They go up to the nave.
Squat pillars stand round a prior's tomb. The dust lies thick on the floor. Steps go up.
-> DONE

=== tower_foot ===
# room: Foot of the Tower
# area: Priory
# terrain: stone
# exit: up ringing_chamber
# scenery: stair, stairs, steps, step, spiral = Every step has a fresh chip out of its edge, as if something heavy had come down one bump at a time.
# scenery: mattresses, mattress = Eleven, from eleven different beds, directly under the bell. They would not help, but you can see that it was something to do.
# scenery: floor = What you can see of it is stone.
A spiral stair goes up. The rest of the floor is, for some reason, piled with mattresses. The nave is west.
-> DONE

=== ringing_chamber ===
# room: Ringing Chamber
# area: Priory
# terrain: wood
# exit: up belfry through trapdoor
# scenery: board, ringers, names = The ringers since 1524. The last is E. SAYLE, 1889, and a dash.
# scenery: ladder = It goes up to the trapdoor.
# scenery: hollows, floor, hollow = Two, the shape of a pair of boots, exactly under the bell.
# scenery: wall, walls = Whitewashed, and four feet thick.
A rope comes down through the ceiling, over two hollows worn in the floor. There is a board of names on the wall, and a ladder up to a trapdoor.
-> DONE

=== bell_rope ===
# thing: bell rope
# also: sally, ceiling
# in: ringing_chamber
# is: scenery
The woollen grip has been darned many times.
-> DONE
= before_pull
It lifts you gently off your feet, and puts you down again. Even you can tell that there is a knock missing from the top of the swing.
-> DONE
= before_ring
-> before_pull

=== trapdoor ===
# thing: trapdoor
# also: door, trap, padlock, lock
# is: door, openable, locked, scenery
# key: tower_key
The padlock is new, and has not been forced. The Canon keeps the @key.
-> DONE

=== tower_key ===
# thing: padlock key
# also: tower
There is a shred of sermon stuck to it.
-> DONE

=== belfry ===
# room: Belfry
# area: Priory
# terrain: wood
# exit: up leads
# scenery: frame, oak, beams = Sound enough. It is not the frame that they are afraid of.
# scenery: louvres, louvre, slats = Slices of sea.
# scenery: ladder = It goes up to the roof.
# scenery: staple, bolt, nut = Where the tongue hung. It was undone with the right spanner, and the nut was greased and put back.
Long Margaret hangs in an oak frame between the louvres, taller than you are. Inside her is an empty staple.
A copper strap comes down the wall and ends a hand's breadth from her shoulder. A ladder goes on up.
-> DONE

=== strap ===
# thing: copper strap
# also: conductor, wall
# in: belfry
# is: scenery
The @lightning conductor. It ought to run on down to the ground, but it has rotted through just here. The broken end has run like candle wax.
-> DONE

=== margaret ===
# thing: Long Margaret
# also: bell, shoulder, lip, crack, bronze
# article: none
# in: belfry
# is: scenery
Two tons of green bronze. Round the lip: I CALL THEM IN.
{heard_crack: Now that you know where, you can see the crack. It starts at her shoulder, just opposite the copper strap.|She looks perfect. If anything is wrong, it would take a good ear to find it.}
-> DONE
= before_put
{other() == "tongue":
    {knows_why or heard_crack: And have her down on Enoch's head? No.|It is a job for four. Besides, somebody went to great trouble to take it out, and you would like to know why.}
    ~ stop()
}
-> DONE
= before_attack
-> test
= before_knock
-> test
= before_ring
-> test
= before_touch
-> test
= before_listen
-> test
= before_use
-> test
= test
~ stop()
{not carrying("fork"):
    You try her with a knuckle. She hums, and you are no musician.
    -> DONE
}
You strike the fork and walk its stem round the bell. She sings, and sings, and sings, and then at the shoulder she buzzes like a wasp in a jar.
{not heard_crack:
    ~ heard_crack = true
    There it is: a hair's width, and as long as your arm. It starts just opposite the end of the copper strap, which is odd. Old age cracks a bell from the lip.
    ~ achieve("listen")
    ~ award(10)
}
-> DONE

=== fork ===
# thing: tuning fork
A, 435. It has been to Vienna.
-> DONE
= before_use
{present("margaret"): -> margaret.test}
It says A.
~ stop()
-> DONE
= before_attack
-> before_use
= before_ring
-> before_use
= before_play
-> before_use
= before_put_on
{other() == "margaret": -> margaret.test}
-> DONE

=== leads ===
# room: Tower Roof
# area: Priory
# terrain: roof
# is: outdoors
# scenery: lead, roof = Signed by four centuries of boys.
# scenery: island, view, village, sea = You can see everybody from here, and the two who are looking up at you look away.
# scenery: ladder = It goes back down.
A square of lead, with the whole island laid out below. There is a pinnacle at each corner, and one is a stump. The ladder goes down.
-> DONE

=== pinnacle ===
# thing: broken pinnacle
# also: pinnacles, stump, corner, mark, scorch
# in: leads
# is: scenery
The top is gone, and the stone is glazed black. A burn like a fern runs down from it to the head of the copper strap. You have seen that fern on barns, masts and one bishop. It is the mark of @lightning.
{not saw_scorch:
    ~ saw_scorch = true
    ~ award(10)
}
-> DONE

=== cliff_path ===
# room: Cliff Path
# area: Priory
# terrain: grass
# is: outdoors
# exit: southeast warren
# scenery: gorse, bushes = In flower, as always.
# scenery: cliff, path, edge = It is a long way down, and the path is no wider than a handcart.
# scenery: reef, rocks, teeth = The Aunts. In fog, the only way to keep off them is to steer by the bell.
The path runs between gorse and the edge of the cliff. Far below is a reef.
The churchyard is west, and the warren southeast.
-> DONE

=== warren ===
# room: The Warren
# area: Priory
# terrain: grass
# is: outdoors
# scenery: rabbits, rabbit, burrows, burrow, holes = They go to ground as you approach, like everybody else.
# scenery: shaft, grating, air = An air shaft of the old @salt workings, barred over. The whole island is hollow.
Rabbits, burrows, and an old shaft with a grating on it. The cliff path is northwest, and the headland south.
-> DONE
