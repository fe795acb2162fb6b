// The functions that Lanternfish gives a parser story. Write INCLUDE lanternfish.ink to use them.
// Rooms, things and people are named by their knots' names, in quotes: carrying("lamp").
// The bodies below are stand-ins that let Inky compile a story. Lanternfish never runs them.

// Questions

// Whether the player holds or wears it, or has it inside something that they hold.
EXTERNAL carrying(_thing)
// Whether it is in the player's room, however deeply it is packed away.
EXTERNAL present(_thing)
// What directly holds it: a room, a thing, a person, "player" or "nowhere".
EXTERNAL place_of(_thing)
// The room that it is in, however deeply it is packed away, or "nowhere".
EXTERNAL room_of(_thing)
// How many things of its name are in a place, however deeply packed.
EXTERNAL how_many(_thing, _place)
EXTERNAL state(_thing, _flag)
// The action's verb, its first and second objects, and who is to do it. Each may be "".
EXTERNAL verb()
EXTERNAL noun()
EXTERNAL second_noun()
EXTERNAL actor()
// The words that were typed, said or dialled, in lower case and without accents.
EXTERNAL typed()
// Those words as a number, or -1.
EXTERNAL typed_number()
// Whether those words are these, whatever their case, accents and spaces.
EXTERNAL said(_text)
// The action's other object, or "".
EXTERNAL other()
// The way that the player is going or pushing, or "".
EXTERNAL direction()
// From 0 to 23.
EXTERNAL hour()
EXTERNAL is_night()
// Whether a topic has been highlighted yet.
EXTERNAL heard(_topic)

// Deeds

// The thing may be "player", and the place "player" or "nowhere".
EXTERNAL move(_thing, _place)
EXTERNAL set_state(_thing, _flag, _value)
// Puts a block back where it began, with all its moves.
EXTERNAL reset_block(_thing)
// In a before_ stitch: the action goes no further.
EXTERNAL stop()
EXTERNAL raise(_event)
EXTERNAL later(_turns, _event)
EXTERNAL goal(_id, _text)
EXTERNAL achieve(_id)
EXTERNAL award(_points)
// Ends the story, with these last words.
EXTERNAL finish(_text)

=== function carrying(_thing) ===
~ return false

=== function present(_thing) ===
~ return false

=== function place_of(_thing) ===
~ return "nowhere"

=== function state(_thing, _flag) ===
~ return false

=== function other() ===
~ return ""

=== function direction() ===
~ return ""

=== function hour() ===
~ return 8

=== function is_night() ===
~ return false

=== function heard(_topic) ===
~ return false

=== function move(_thing, _place) ===
~ return

=== function set_state(_thing, _flag, _value) ===
~ return

=== function reset_block(_thing) ===
~ return

=== function stop() ===
~ return

=== function raise(_event) ===
~ return

=== function later(_turns, _event) ===
~ return

=== function goal(_id, _text) ===
~ return

=== function achieve(_id) ===
~ return

=== function award(_points) ===
~ return

=== function finish(_text) ===
~ return

=== function room_of(_thing) ===
~ return "nowhere"

=== function how_many(_thing, _place) ===
~ return 0

=== function verb() ===
~ return ""

=== function noun() ===
~ return ""

=== function second_noun() ===
~ return ""

=== function actor() ===
~ return ""

=== function typed() ===
~ return ""

=== function typed_number() ===
~ return -1

=== function said(_text) ===
~ return false
