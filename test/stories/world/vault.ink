// Codes, verbs that take words, several alike, and names that change.
# start: lobby
# verb: cast
# verb: ring
# verb: tune THING to NUMBER
# verb: east, este, to starboard
INCLUDE lanternfish.ink
VAR marks = 0
=== lobby
# room: Lobby {marks}
# exit: east bank
# exit: north loft
# scenery: wall = It has {marks} marks.
A loft lies north. See https:\/\/example.org.
= before_go
~ marks++
= after_type
Room hears [{other()}].
= after_cast
Cast [{other()}].
= after_ring
{other() == "goose": Honk.|Nothing rings.}
=== loft
# room: Loft
Dusty.
=== bank
# room: Bank
Marble.
=== keypad
# thing: keypad
# is: fixed
# in: lobby
Keys.
= after_type
Pad hears [{other()}] as {typed_number()}.
=== safe
# thing: safe
# also: dial
# is: fixed
# in: loft
A dial.
= after_set
{other() == "1887": Click.|Wrong.}
= after_tune
Tuned to {typed_number()}.
=== left_pad
# thing: left pad
# in: bank
Left.
= after_type
Left {typed()}.
=== right_pad
# thing: right pad
# in: bank
Right.
= after_type
Right {typed()}.
=== goose
# thing: goose
# plural: geese
# count: 3
# in: loft
White.
= after_kiss
~ move("goose", "nowhere")
{how_many("goose", "loft")} left, and {carrying("goose"): one|none} in hand.
=== cup1
# thing: cup of tea
# in: tray
Hot.
=== cup2
# thing: cup of tea
# in: tray
Hot.
=== tray
# thing: tray
# is: supporter, fixed
# capacity: 3
# in: loft
Tin.
=== torch
# thing: {state("torch", "on"): blazing|unlit} torch
# initial: A torch lies on the tray, {state("torch", "on"): burning|cold}.
# is: switchable
# in: tray
Pitch, seen {torch} times.
