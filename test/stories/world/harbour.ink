// People, topics, time, events and blocks.
# title: Harbour
# start: wharf
# clock: 18:30
# verb: whistle, pipe
# verb: spin
INCLUDE lanternfish.ink
~ goal("tea", "Find some tea")

=== wharf ===
# room: Wharf
# is: outdoors
# exit: north inn
# exit: east yard
# exit: west slip
Tar and rope.
= before_whistle
You whistle for the boat.
~ later(2, "boat")

=== inn ===
# room: Inn
# exit: up attic
Low beams.

=== attic ===
# room: Attic
A sloping ceiling.
= before_spin
~ raise("dizzy")

=== yard ===
# room: Yard
# exit: east shed
# exit: north inn one way
Cobbles.

=== shed ===
# room: Shed
# exit: east pit
Sawdust.

=== pit ===
# room: Pit
A hole.

=== slip ===
# room: Slip
Green steps.
= on_enter
A gull takes off.

=== cot ===
# thing: cot
# in: attic
# is: bed, fixed
Narrow.

=== cart ===
# thing: cart
# in: yard
# is: pushable
# moves: 2
One wheel squeaks.
= after_push
{place_of("cart") == "pit":
    The cart tips into the hole, and somebody wheels it back to the yard.
    ~ reset_block("cart")
}

=== sledge ===
# thing: sledge
# in: yard
# is: pullable
# moves: 1
# direction: west
Heavy runners.

=== biscuit ===
# thing: biscuit
# in: player
# is: edible
Hard.

=== button ===
# thing: button
# in: player
Bone.

=== nell ===
# person: Nell
# also: woman
# is: female
# schedule: 06:00 wharf, 20:00 attic
She smells of smoke.
= hello
"Ask me about @fish, the @lighthouse or the @ice_cellar. Write to nell@sea, or @@nell."
= about_fish
# also: herring
{"Herring."|"Still herring."}
= about_lighthouse
"Dark. Shall I tell you why?"
+ [Yes]
    "No oil. Ask about the @Überfahrt."
+ [No]
    "Suit yourself."
- -> DONE
= about_lightning
"Twice in one place."
= about_ice_cellar
"Cold."
= about_crossing
# also: Überfahrt, переправа
{heard("Überfahrt"):"A shilling each way."|"Who told you of that?"}
= about_map
"I never use one."
= unknown
"Eh?"
= after_give
{other() == "biscuit":
    "Tea for that," she says.
    ~ achieve("tea")
    ~ award(3)
}
= before_show
"A {other()}. Fancy."

=== watchman ===
# person: Dr. Ode
# is: male
# patrol: slip, wharf
All boots.

=== sunset ===
# on: dusk
# is: once
The sun goes down.

=== chime ===
# on: hour
{hour() >= 20 and hour() <= 22: The clock strikes {hour() - 12}.}

=== curfew ===
# on: 19:20
A bugle sounds.

=== boat_comes ===
# on: boat
A boat bumps the wharf.
~ raise("splash")

=== splash ===
# on: splash
You are splashed.

=== dizziness ===
# on: dizzy
~ raise("dizzy")

=== journeys_end ===
# on: arrive
You catch your breath.
