# title: Long Margaret
# author: Lanternfish
# blurb: Somebody has stolen the tongue of an island's fog bell, and nobody there has noticed a thing. An evening's mystery, solved by asking the right person at the right hour.
# cover: pictures/cover.png
# start: jetty
# clock: 14:00
# minutes per turn: 2
# max score: 100
# verb: wire, telegraph, send, transmit
# verb: ring, toll, sound
# verb: play
# reply: no_bed = Your bed is upstairs at the Drowned Rat. To pass the time here, try WAIT UNTIL 21:00.
INCLUDE lanternfish.ink
INCLUDE harbour.ink
INCLUDE priory.ink
INCLUDE workings.ink
INCLUDE townsfolk.ink
INCLUDE conspirators.ink
INCLUDE case.ink

VAR knows_cart = false
VAR knows_orders = false
VAR knows_why = false
VAR knows_fund = false
VAR knows_date = false
VAR knows_deaf = false
VAR heard_crack = false
VAR saw_scorch = false
VAR found_tongue = false
VAR sunk = false
VAR points_north = false

October, 1924. For four hundred years a bell called Long Margaret has rung boats home to Ennor Holm through the fog. A week last @Tuesday, somebody stole her @tongue.
She is insured for nine hundred pounds, and so the Provident Marine has sent you. You have a copy of the @policy, a room at the inn, and six statements, each of which reads: "I was in bed and heard nothing."
(People here keep their own hours, and say more at some than at others. WAIT UNTIL 21:00 passes the time. JOURNAL keeps your notes, and HINT helps.)
~ goal("who", "Find out who took the bell's tongue")
~ goal("tongue", "Find the tongue")

=== player ===
# scenery: statements, statement, notes = Six of them, in six hands, and not a word of difference. Even the blots look as if they had been agreed on.
An assessor of eleven years' standing, in a mackintosh of about the same.
-> DONE

=== policy ===
# thing: policy
# also: insurance, copy, clause, clauses, paper
# in: player
On the bell Margaret and all her parts, £900, being the cost of casting her anew.
<b>Clause 4.</b> Theft is paid in full, if the assessor finds the stolen part to be beyond recovery.
<b>Clause 7.</b> Nothing is paid for cracks, age or wear.
<b>Clause 9.</b> Damage by @lightning is paid in full, given the mark of it and a witness to the date.
Findings are to be wired from the post office.
-> DONE
= before_drop
Head office would ask for it back.
~ stop()
-> DONE

=== sky ===
# thing: sky
# also: clouds, cloud, weather, fog, mist, sun, moon, stars, wind
# in: outdoors
# is: scenery
{is_night(): A few stars, with a bank of fog lying off under them like a dog outside a butcher's.|High and pale. There is fog on the horizon, in no hurry.}
-> DONE

=== far_tower ===
# thing: priory tower
# also: church
# in: jetty, quay, market, green, strand, sea_wall, headland, lychgate, churchyard, cliff_path, warren, fore_street
# is: scenery
Square and grey, on top of the island, to the north. One of its four pinnacles is shorter than the rest.
-> DONE

=== sea ===
# thing: sea
# also: water, waves, tide, harbour
# in: jetty, quay, strand, rock_pools, sea_wall, headland, cliff_path
# is: scenery
{low_tide(): The tide is a long way out.|The tide is in, and looks like staying.}
-> DONE
= before_enter
-> before_swim
= before_swim
It is October.
~ stop()
-> DONE

=== function low_tide() ===
~ return hour() % 12 >= 4 and hour() % 12 < 7
