// Vehicles, seats and orders.
# start: quay
INCLUDE lanternfish.ink
VAR gagged = false
=== quay
# room: Quay
# exit: east sound
# exit: north lane
# exit: west store through store_door
Wet stones.
= after_jump
[{place_of("player")} in {room_of("player")}]
= after_sing
~ move("bench", "lane")
= after_pray
~ gagged = true
=== sound
# room: Sound
# needs: ferry
# exit: east skerry
Open water.
=== skerry
# room: Skerry
Bare rock.
=== lane
# room: Lane
Cobbles.
= after_jump
[{place_of("player")}]
=== store
# room: Store
Dusty.
=== player
# capacity: 3
You.
= before_ask
{gagged:
  You cannot speak.
  ~ stop()
}
=== store_door
# thing: store door
# is: openable, locked
# key: iron_key
Oak.
=== iron_key
# thing: iron key
# in: player
Heavy.
=== ferry
# thing: ferry
# is: vehicle
# in: quay
# capacity: 3
# range: quay, sound, skerry
Flat.
= after_push
~ move("ferry", "sound")
=== thwart
# thing: thwart
# is: enterable, supporter, fixed
# in: ferry
A plank.
=== van
# thing: van
# is: vehicle, openable
# in: lane
White.
=== pony
# person: pony
# is: vehicle
# in: lane
Shaggy.
=== bench
# thing: bench
# is: enterable, supporter, fixed
# in: quay
Slatted.
=== crate
# thing: crate
# is: container, openable, fixed
# in: quay
Pine.
=== red_flag
# thing: red flag
# in: quay
Red.
=== blue_flag
# thing: blue flag
# in: quay
Blue.
=== eel
# thing: eel
# in: quay
Slippery.
= order_take
It slips from {actor()}'s hands.
~ stop()
=== pat
# person: Pat
# is: female
# in: quay
# obeys: any
# patrol: quay, quay
The mate.
= about_south
"Nothing there."
= order_open
"Must I?"
+ [Insist] "All right."
+ [Drop it] She shrugs.
  ~ stop()
- -> DONE
= order_throw
[{verb()} {noun()} {second_noun()}]
=== clerk
# person: clerk
# in: store
Pale.
= before_ask
[{other()}]
