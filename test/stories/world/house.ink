// Things of every kind, for the parser and the world model.
# title: House
# start: hall
# verb: ring, toll
# verb: take, nab
# verb: dance
# reply: jump = The boards complain.
# max score: 10
INCLUDE lanternfish.ink

=== hall ===
# room: Hall
# exit: north kitchen through oak_door
# exit: east study
# exit: down cellar
# exit: "crawl under stairs" nook
# scenery: stairs, banister = Worn in the middle.
Cobwebs hang over the stairs.
= before_dance
You take a turn round the hall.

=== kitchen ===
# room: Kitchen
Copper pans.

=== nook ===
# room: Nook
# exit: out hall one way
Just room for you.

=== study ===
# room: Study
# also: office
# exit: east lawn
A desk, a case and an armchair.
= before_go
{direction() != "east" or state("coat", "worn"): -> DONE}
It is cold out. Go anyway?
+ [Go on]
    You turn up your collar.
+ [Stay]
    You stay.
    ~ stop()
- -> DONE
= after_drop
It lands on the carpet without a sound.

=== lawn ===
# room: Lawn
# is: outdoors
Wet grass.

=== cellar ===
# room: Cellar
# is: dark
# exit: west vault
Barrels.

=== vault ===
# room: Vault
Bare stone.

=== oak_door ===
# thing: oak door
# is: door, openable, locked
# key: iron_key
Studded.

=== table ===
# thing: table
# in: hall
# is: supporter, fixed
Plain deal.

=== iron_key ===
# thing: iron key
# in: table
Heavy.

=== brass_key ===
# thing: brass key
# in: table
Small.

=== lamp ===
# thing: brass lamp
# also: lantern
# in: hall
# is: switchable, light
It is {state("lamp", "on"):lit|unlit}.

=== box ===
# thing: tin box
# in: hall
# is: container, openable
Dented.

=== apple ===
# thing: apple
# in: box
# is: edible
Red.

=== coat ===
# thing: coat
# in: hall
# is: wearable
Tweed.

=== bell ===
# thing: bell
# in: hall
# is: fixed
Brass.
= before_ring
Dong{other() != "":, says the bell to the {other()}}.

=== desk ===
# thing: desk
# in: study
# is: scenery, supporter
Inky.
= after_search
{state("letter", "hidden"):
    ~ set_state("letter", "hidden", false)
    There is a letter under the blotter.
}

=== letter ===
# thing: letter
# in: desk
# is: hidden
Sealed with green wax.
= before_read
"Come at once."

=== case ===
# thing: glass case
# in: study
# is: scenery, container, openable, locked, transparent
# key: brass_key
Smeary.

=== ruby ===
# thing: ruby
# in: case
It winks.
= after_take
It is warm.
~ award(10)

=== armchair ===
# thing: armchair
# also: chair
# in: study
# is: scenery, enterable
Deep.

=== penny ===
# thing: copper coin
# in: vault
A penny.

=== shilling ===
# thing: silver coin
# in: vault
A shilling.

=== hat ===
# thing: Bob's café hat
# in: vault
Stained.

=== gun ===
# thing: starting pistol
# in: kitchen
Loaded.
= before_use
~ finish("That was loud.")
