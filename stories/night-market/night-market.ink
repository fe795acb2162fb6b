# title: The Night Market
# author: Lanternfish
# blurb: The market may only trade by moonlight, the moon has gone missing, and you have had no supper. Ten minutes long, and it teaches you to play.
# cover: pictures/cover.png
# start: tram_stop
# clock: 21:00
# minutes per turn: 1
# verb: hint, hints, clue, stuck
# verb: stroke, pet, pat
INCLUDE lanternfish.ink
INCLUDE places.ink
INCLUDE people.ink

VAR cat_fed = false
VAR key_told = false
VAR clock_lit = false
VAR trading = false

You have had nothing since an apple at eleven, and you have crossed the city in the drizzle because somebody at work would not stop talking about the dumplings.
The tram pulls away. The Night Market is right in front of you, and it is completely dark.
(You decide what to do next. Try NORTH, or just N. If you are ever stuck, try HINT.)
~ goal("supper", "Get some supper")

=== advice ===
# on: hint
{
- trading and place_of("dumpling") != "nowhere": You have come a long way for this. EAT DUMPLING.
- trading: Halina has her lids off. GO TO DUMPLING STALL.
- clock_lit: It is only a moon if the inspector says so. GO TO DEPOT GATE and TALK TO TUDGE.
- clock_room: The clock's face is round and pale already. SWITCH ON LAMP if it is off, then PUT LAMP ON BRACKET.
- cat_fed: TAKE KEY from the Paint Loft. It opens the door at the south end of the Catwalk.
- kittens_found and key_told: The cat is lying on the key. TAKE SARDINE in Fish Row, north of the dumplings, then GIVE SARDINE TO CAT.
- kittens_found: That moon is occupied. ASK TUDGE ABOUT BYLAW to learn what else would do, then ASK PIM ABOUT CLOCK.
- gallery and carrying("lamp"): SWITCH ON LAMP, and look in the loft, east of the Gallery.
- gallery: The loft is dark. In Lost Property, east of the Turntable, OPEN TRUNK and TAKE LAMP.
- heard("moon"): Pim looks after the moon. Go north to the Iron Stair, then UP.
- else: Go NORTH to the gate and TALK TO INSPECTOR. Then type any word that he says in bold.
}
-> DONE

=== kittens_found ===
The missing moon is lying on its side in the corner: five feet of paper and cane. In it are a grey cat and four kittens the size of dumplings.
~ achieve("find")
~ award(2)
~ goal("other_moon", "Find the market another moon")
(People have more to say as you learn more. Try ASK PIM ABOUT KITTENS.)
-> DONE

=== feed_cat ===
~ cat_fed = true
~ move("sardine", "nowhere")
~ move("clock_key", "loft")
~ award(2)
The cat climbs out of the moon, shedding kittens, and deals with the sardine from the head down. Something that was stuck to her underside drops on the boards: a small brass key.
She climbs back in without thanking anybody.
-> DONE

// The lamp can be hung first and lit afterwards, or the other way about.
=== watch_the_lamp ===
# on: turn
{not cat_fed and place_of("sardine") == "loft" and present("cat"): -> feed_cat}
{not clock_lit and place_of("lamp") == "bracket" and state("lamp", "on"):
    ~ clock_lit = true
    ~ set_state("lamp", "fixed", true)
    ~ achieve("other_moon")
    ~ award(2)
    ~ goal("ruling", "Have the inspector look up")
    The mirror catches the flame, and six feet of milk glass turn the colour of butter. From below comes the noise that forty people make when they all look up at once.
    (You need not walk back a step at a time. Type GO TO DEPOT GATE.)
}
-> DONE

=== ruling ===
~ trading = true
Tudge walks backwards into the road with his head tipped up, and stands there getting rained on.
"Round," he says. "Pale. Luminous. Above the market." He turns a page, and turns it back. "It has numbers on."
Nobody breathes.
"There is nothing in here about numbers." He blows his whistle. All through the depot the lids come off.
~ achieve("ruling")
~ award(2)
-> DONE
