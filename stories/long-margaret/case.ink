// What happens by the clock, the hints, and the three ways to close the case.

=== the_silent_peal ===
# on: 07:00, 18:00
{
- present("enoch"):
    Enoch spits on his hands and takes the rope. Overhead, two tons of bronze swing up and over with a creak and no other sound at all. He gives her forty strokes, and ties off.
    "There," he says. "In good voice."
    {not knows_deaf: -> he_is_deaf}
- present("brack"): Mrs Brack stops what she is doing and tilts her head. There is nothing to hear. "That's Margaret," she says. "Lovely." She looks at you until you nod.
- present("jory"): Jory takes off his cap and listens to nothing whatever for a minute or so. He puts it on again.
- present("wick"): Wick counts under his breath, up to forty. "Dead on time," he says. You heard nothing.
- present("canon"): The Canon sets his watch. You cannot tell by what.
- present("varga"): Dr Varga looks toward the tower, and does not breathe until a minute has gone by.
- present("pell"): "They all stop, at seven and six," says Pell. "As if it was ringing. I have made a note."
}
-> DONE

=== he_is_deaf ===
~ knows_deaf = true
So that is it. He is stone @deaf, and nobody has told him.
-> DONE

=== tide_turns ===
# on: 04:00, 16:00
{present("sea"): The tide has gone out. It will be back in three hours.}
-> DONE

=== advice ===
# on: hint
{
- not knows_cart and not knows_orders and not found_tongue:
    {Somebody on this island is up at three in the morning. Constable Pell, who walks between the quay and the green, may know who.|The baker's boy, Wick, talks only when no grown-up is by. From 15:00 to 19:00 he is at the rock pools, east along the shore. ASK WICK ABOUT TUESDAY.}
- not knows_orders:
    {Jory is not a talker, sober.|Go to the taproom, WAIT UNTIL 21:00, and ASK JORY ABOUT HANDCART.}
- not knows_why:
    {A doctor keeps secrets in surgery hours. This one cannot sleep.|From 22:00 to 02:00 she is on the sea wall, north of the rock pools. ASK VARGA ABOUT ORDERS.}
- not found_tongue and not carrying("lantern") and not state("winding_house", "seen"): The salt workings are dark. There is a lantern in the boat shed, west of the quay.
- not found_tongue and not state("winding_house", "seen") and not state("points", "seen"):
    {There are two ways into the workings. Wick knows one, and Mrs Brack has the other under her kitchen.|Go DOWN from the rock pools at low tide, from 4 to 7 by day or night. Or find Mrs Brack in her kitchen after 23:00, and ASK BRACK ABOUT CRACK.}
- not found_tongue and place_of("salt_block") == "gallery": A block of salt is lying on the rails in the Long Gallery. PULL BLOCK WEST.
- not found_tongue and not points_north: The points send the wagon south. PULL LEVER.
- not found_tongue and place_of("wagon") != "cathedral": From the Winding House, PUSH WAGON EAST, then north twice. If its cable has run out, TURN WINCH.
- not found_tongue: In the Cathedral, CLIMB WAGON.
- not heard_crack and place_of("tower_key") == "nowhere":
    {You could close the case now, at the post office. But you have not seen the bell, and the Canon has the key.|He uses it as a bookmark. From 10:00 to 15:00 he is in the library, over the cloister. ASK CANON ABOUT KEY.}
- not heard_crack: Climb the tower, east of the nave, to the belfry. HIT BELL WITH FORK.
- not saw_scorch: Read the policy again. Then go on up to the tower's roof, and EXAMINE PINNACLE.
- not knows_date:
    {Clause 9 wants a witness, and only one man would have been in the tower in a storm. He reads lips, in a good light.|From noon to 14:00 Enoch is in the churchyard. ASK ENOCH ABOUT LIGHTNING.}
- else: You have all that Clause 9 asks for. GO TO POST OFFICE, and WIRE.
}
-> DONE

=== clause_nine ===
# on: turn
{heard_crack and saw_scorch and not knows_date:
    ~ goal("witness", "Find a witness to the lightning")
}
-> DONE

=== findings ===
{not found_tongue:
    You rest a finger on the key. Head office will ask one thing, which is where the tongue is, and you do not know yet.
    -> DONE
}
You rest a finger on the key. What you send will close the case. # optional
{not (heard_crack and saw_scorch and knows_date): You cannot yet swear to anything under Clause 9.}
{not sunk: Clause 4 pays only for what is beyond recovery, and the tongue is not. As things stand.}
+ {heard_crack and saw_scorch and knows_date} [Damage by lightning] -> by_lightning
+ {sunk} [Stolen, and beyond recovery] -> by_the_sea
+ {not sunk} [Recovered, nothing to pay] -> by_the_book
+ [Not yet]
    You take your finger off again.
    -> DONE

=== by_the_book ===
TONGUE RECOVERED STOP NO CLAIM STOP. It is all true, and head office is very pleased.
{knows_why: You add that the bell is cracked and must not be rung, since you would like to sleep at night.|It is Dr Varga, white with anger, who stops them hanging it again. The bell is cracked, and it seems that everybody knew but you.} The Archdeacon padlocks the tower by return of post, and the island gets a foghorn that runs on paraffin.
Somebody has to tell Enoch. He thanks them politely, and hands in his key. At seven the next morning, from the ferry, you see him standing in the churchyard with his hands in his pockets, for about as long as forty strokes would take.
~ achieve("close")
~ award(5)
~ finish("You have saved the Provident Marine nine hundred pounds. There were two kinder ways.")
-> DONE

=== by_the_sea ===
TONGUE THROWN IN SEA BY PERSON UNKNOWN STOP PAY IN FULL STOP. Every word is true but one.
The cheque comes in a fortnight. Margaret goes to the foundry on Jory's boat and comes home at Easter, whole, with a new tongue. Enoch says that she was never better. They say that on a big tide you can hear the old one, knocking about under the headland.
You assess for another nineteen years, and never fiddle so much as a cab fare. Every Christmas there is a parcel of kippers, with no note.
~ achieve("close")
~ award(10)
~ finish("You have committed one fraud, and you would do it again. There was an honest way, too.")
-> DONE

=== by_lightning ===
{sunk: -> by_lightning_too_late}
NO THEFT STOP TONGUE REMOVED FOR SAFETY STOP BELL STRUCK BY LIGHTNING SECOND FEBRUARY STOP MARK SEEN WITNESS SOUND STOP CLAUSE NINE STOP PAY.
Head office wires back ARE YOU SURE, and you have the pleasure of your career.
Margaret comes home from the foundry at Easter. You take a day's leave. The whole island is in the churchyard, and when the first stroke comes, and the rooks go up, and the sound rolls out over the water, you look round and see Enoch. He has let Wick take the rope. He is standing with his back against the tower and his eyes shut, getting it through the stone.
"Bit sharp," he says. Nobody has ever told him a thing, and he has never let on.
~ achieve("close")
~ award(20)
~ finish("You have told the whole truth, and it cost the Provident Marine nine hundred pounds.")
-> DONE

=== by_lightning_too_late ===
BELL STRUCK BY LIGHTNING SECOND FEBRUARY STOP MARK SEEN WITNESS SOUND STOP CLAUSE NINE STOP PAY.
Head office wires back AND THE TONGUE. You look at that for some time, and send MISLAID BY ASSESSOR.
They pay for the bell, and stop the price of a tongue out of your salary, at two shillings a week. Margaret comes home at Easter. Enoch says that the new tongue is well enough, but he had got used to the old one, and he looks at you as he says it.
~ achieve("close")
~ award(10)
~ finish("You have told most of the truth. You need never have gone near the blowhole.")
-> DONE
