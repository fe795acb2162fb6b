// The four who walked behind the handcart.

=== function third_pint() ===
~ return place_of("jory") == "taproom" and (hour() >= 21 or hour() < 2)

=== jory ===
# person: Jory
# also: ferryman, teague, man
# is: male
# schedule: 06:00 jetty, 15:00 boat_shed, 18:50 taproom, 01:00 nowhere
# portrait: pictures/jory.png
A jersey with a beard on top. {third_pint(): He is on his third pint, and has begun to shine.|He looks as if words were sold by weight.}
-> DONE
= hello
{third_pint(): "My friend! My passenger! Sit down. I have been wanting to say all day what a fine way you have of sitting in a boat. Ask me anything. Ask me about the @ferry."|"Ar."}
-> DONE
= about_name
# also: jory, teague
{third_pint(): "Jory Emmanuel Trevanion Teague, and my mother had more ready."|"Jory."}
-> DONE
= about_job
# also: work, ferry, boat
{third_pint(): "To carry souls across the water! It's a sacred trust, and fourpence. I would do it for the light on the waves alone, only there's the @fog."|He points at the sea.}
-> DONE
= about_handcart
# also: cart, tuesday, night, tongue, clapper, theft, quilt
{not third_pint(): "Bed," says Jory. "Nothing." He looks toward the Rat, and then at the clock, like a man with a long way to go until his third @pint. -> DONE}
{knows_orders: "I've said too much," says Jory happily. "Doctor's @orders, it was." -> DONE}
"Like a baby we carried her! Ninety-one steps, and the Canon dropping his end. In Oona Brack's own quilt! And down through the kitchen, and away into the @salt, where she'll not rust."
His eyes fill. "I never stole a thing in my life. It was doctor's @orders."
A look of horror begins to cross his face, and gets lost in the beard.
{not knows_orders:
    ~ knows_orders = true
    ~ achieve("jory")
    ~ achieve("who")
    ~ award(10)
    ~ goal("why", "Ask Dr Varga about her orders")
}
-> DONE
= about_pint
# also: beer, drink
{third_pint(): "The first is for thirst and the second for company. The third is for literature."|"Nine," says Jory, with longing.}
-> DONE
= about_orders
# also: varga, doctor
{third_pint(): "A wonderful woman. You'll get nothing from her in that surgery. But she can't sleep, poor soul. She goes and looks at the water, and then she's hardly a doctor at all."|"Clever."}
-> DONE
= about_salt
# also: workings, mine, cave
{third_pint(): "White as a wedding! High and dry she is, and we ran the @wagon home after and fouled the line, for cunning. That was my idea. Don't tell the assessor."|"Shut."}
-> DONE
= about_wagon
# also: rails, block, ledge
{third_pint(): "She only goes where the rails tell her, and only as far as she's let. It's like a marriage."|"Rusty."}
-> DONE
= about_fog
# also: bugle, reef
{third_pint(): "Like being inside a sheep. And then you hear Margaret, and you know where God is, and you keep Him on your left. I've a bugle now. It's not the same."|"Bad."}
-> DONE
= about_bell
# also: margaret, crack
{third_pint(): "She called my father in, and his father, and some of them didn't want to come."|"Loud." He thinks. "Is."}
-> DONE
= about_enoch
# also: ringer, deaf
{third_pint(): "He rang eleven hours for me in 1909. His hands were like liver. I'd steal the moon for that man, and tell him it was still up."|"Good man."}
-> DONE
= about_annie
{third_pint(): For once he says nothing. He moves his glass round in its ring.|He takes off his cap.}
-> DONE
= about_brack
# also: oona, landlady, lifeboat, tin
{third_pint(): "I have asked her to marry me every night for six years, at about half past nine. She says to ask her in the morning. And in the morning I can't."|He goes slowly red.}
-> DONE
= about_lantern
# also: lamp
{third_pint(): "In my shed! Take it! Take the shed!"|"Shed."}
-> DONE
= about_lightning
# also: storm, thunder
{third_pint(): "We had a beauty in the winter. Or was it spring? It was after nine, I know that."|"Some."}
-> DONE
= about_tide
{third_pint(): "Out at four and back at seven, like a curate. It's the only place in the world where it keeps such hours."|"Four."}
-> DONE
= unknown
{third_pint(): "Now that is a thing I know nothing about, and I'll tell you why." He does.|{&"Ar."|He considers it, and lets it go by.}}
-> DONE
= bye
{third_pint(): He embraces you.|"Mind."}
-> DONE
= before_give
-> before_show
= before_show
{other() == "tongue":
    {third_pint(): "Oh, you've had her out of her quilt," says Jory, and weeps.|"Ah," says Jory. It is a different word from "Ar".}
    ~ stop()
}
-> DONE

=== function off_duty() ===
~ return place_of("varga") == "sea_wall"

=== varga ===
# person: Dr Varga
# also: doctor, ilona, woman
# is: female
# schedule: 08:00 surgery, 21:40 sea_wall, 02:00 nowhere
# portrait: pictures/varga.png
Fifty, upright, and grey as a heron. {off_duty(): She has let her hair down, by about an inch.|She has already noticed three things wrong with you.}
-> DONE
= hello
{off_duty(): "The surgery is closed. I am only a woman looking at the sea, and cannot be struck off for what I say to it."|"Sit. You have two minutes, and a slight curvature of the spine."}
-> DONE
= about_name
# also: varga, ilona
"Varga Ilona. Here they say it backwards and wrong, and I have come to prefer it."
-> DONE
= about_job
# also: work, surgery
"One, chilblains. Two, babies. Three, telling men of seventy to stop doing things. I have success with the first two."
-> DONE
= about_orders
# also: tongue, clapper, theft, tuesday, handcart, why
{not off_duty(): "One, I was in bed. Two, what I order for a patient is private. Three, in this room I am a doctor. What I am when I cannot sleep is my own affair." -> DONE}
{not knows_orders: "You are guessing," she tells the sea. "Come back when somebody has been indiscreet." -> DONE}
{knows_why: "I have confessed once. It is not a thing that improves with practice." -> DONE}
She lights one cigarette from another.
"For four hundred years that bell is an E flat. This spring she is an E flat with a wasp in it. So. There is a @crack, and every stroke makes it longer, and one night in fog she comes down in two halves on the head of @Enoch Sayle."
"I tell him to stop. He will not. If we tell the Archdeacon, he shuts the tower, and that kills him also, but slower. So I prescribe. One, remove the tongue: no blow, no crack. Two, he is @deaf. Three, everybody says how nice it sounds."
She hands you a tuning fork. "Do not take my word. The Canon has the @key."
~ knows_why = true
~ knows_deaf = true
~ move("fork", "player")
~ achieve("why")
~ award(10)
~ goal("listen", "Try the bell with the tuning fork")
-> DONE
= about_crack
# also: bell, margaret
{knows_why: "Your Clause 7, I think. Cracks, age and wear. We read it very carefully. It describes most of my patients."|{off_duty(): -> about_orders|"I do not treat bells."}}
-> DONE
= about_enoch
# also: ringer, patient
{off_duty(): "When I came here, with my accent, in 1915, somebody put a stone through my window. Next day he came and put in new glass, and sat in front of it all evening, with his arms."|"A patient."}
-> DONE
= about_deaf
# also: ears, hearing
"It was gradual, and then last winter it was total, overnight. He will not say why. He reads lips, but he needs full sun."
-> DONE
= about_cello
# also: music, ear
"I was to be a soloist. But I have perfect pitch, and so I could hear that I was not."
-> DONE
= about_fork
# also: tuning
"Strike the bell with it, and go round. Where she is sound, she sings."
-> DONE
= about_lightning
# also: storm, thunder, pinnacle
{saw_scorch: She turns and looks at you properly. "Overnight," she says. "Deaf overnight, and he kept one hand in his pocket until Easter. I am an idiot."|"I have seen one case. It leaves a mark like a fern."}
-> DONE
= about_jory
# also: ferryman
"Below three pints, mute. Above, incontinent. I am writing a paper."
-> DONE
= about_canon
# also: vicar, key
"A good man, in instalments. Whatever you want from him, he has shut it in a book."
-> DONE
= about_brack
# also: lifeboat, tin, money
"If she had been born a man in Vienna, there would still be an empire. Only over her @accounts is she ever discouraged."
-> DONE
= about_policy
# also: insurance, claim, clause
{saw_scorch: -> about_lightning}
"Nobody here has claimed. {knows_why: We are thieves, not swindlers.} That was the Archdeacon."
-> DONE
= about_sleep
# also: cigarettes, insomnia
"I listen for fog. It is absurd, since it makes no noise."
-> DONE
= unknown
{&"That is not a symptom."|"I have no opinion, which is rare. Enjoy it."}
-> DONE
= bye
"Stand straight."
-> DONE
= before_give
-> before_show
= before_show
{other() == "tongue":
    She goes white. "If you hang that again, you will kill a man. Ask me about my @orders, when I am not a doctor."
    ~ stop()
}
-> DONE

=== function at_her_books() ===
~ return place_of("brack") == "inn_kitchen" and (hour() >= 23 or hour() < 3)

=== brack ===
# person: Mrs Brack
# also: oona, landlady, woman
# is: female
# schedule: 06:00 inn_kitchen, 10:00 market, 12:00 taproom, 22:55 inn_kitchen, 03:00 nowhere
# portrait: pictures/brack.png
Broad and calm, with a pencil through her hair. {at_her_books(): She has her shoes off, and looks ten years older.|She is adding you up.}
-> DONE
= hello
{at_her_books(): She does not look up from the @accounts. "Kitchen's private. Oh, sit down."|"Room's three and six, up the stairs. Kippers included. @Questions are extra."}
-> DONE
= about_name
# also: brack, oona
"Mrs Brack. There was a Mr Brack, but he didn't pay."
-> DONE
= about_job
# also: work, inn, rat
"I keep the Rat, and the @accounts, and the @lifeboat tin. And my own counsel, which is the only one that shows a profit."
-> DONE
= about_questions
"Penny each. I'll put them on the slate."
-> DONE
= about_tuesday
# also: night, theft, tongue, clapper, handcart, quilt
{at_her_books() and knows_orders: -> about_crack}
"In bed, heard nothing. That's a penny."
-> DONE
= about_lifeboat
# also: tin, cocoa, collection, money, fund, foundry
{at_her_books(): -> about_crack}
"It's for a lifeboat. They're very dear. I can't discuss figures until I've done the @accounts."
-> DONE
= about_accounts
# also: ledger, books
{at_her_books(): -> about_crack}
"Last thing, when the bar's shut. By myself."
-> DONE
= about_crack
{not at_her_books(): "There's none in my crockery." Her eyes go round the room. "Not with customers in." -> DONE}
{not knows_orders: "They don't come out," she says. "That's all I'll say to somebody who knows nothing." -> DONE}
{knows_fund: "Still two hundred and twelve. I keep adding it up, in case." -> DONE}
"So Jory's had his third." She turns the ledger round. "There's no lifeboat. It's nine hundred to cast her again, and we've two hundred and twelve. That's everybody's burial money, and Wick's fourpence. Nine more years, I make it, of saying how nice she sounds."
She takes a key from her apron. "{found_tongue:You've found it, so you may as well use the door.|You'll find it anyway. Down the @hatch, and take a @lantern.} I only ask you to read your own policy as if you were on our side."
~ knows_fund = true
~ move("hatch_key", "player")
~ award(10)
-> DONE
= about_hatch
# also: cellar, salt, workings, key
{knows_fund: "East from the cellar, and follow the rails. And bring back my quilt."|{at_her_books(): -> about_crack|"Barrels. Private. Penny."}}
-> DONE
= about_lantern
# also: lamp
"Jory's shed, west of the quay. No charge, since it's not mine."
-> DONE
= about_bell
# also: margaret
"Lovely tone. I was only saying so to @Enoch this morning."
-> DONE
= about_enoch
# also: ringer, deaf
"He's had his dinner from me every day for thirty years, and thinks it's left over."
-> DONE
= about_jory
# also: ferryman, marry
"Comes in at seven. Don't believe anything he says after nine." She straightens a cloth. "It's all true, but don't believe it."
-> DONE
= about_pell
# also: constable, toddy
"Nice boy. Sleeps well, with help."
-> DONE
= about_policy
# also: insurance, claim
"I've read it. Whoever wrote Clause 7, I'd like to have him in for a week, full board."
-> DONE
= about_lightning
# also: storm, thunder
"We had one in February. I lost a chimney pot, one and nine. I couldn't swear to the day. Nobody'd have been up in it that didn't have to be."
-> DONE
= about_kippers
# also: food, breakfast, room
"Breakfast, dinner and tea. You can have them off, but it's the same price."
-> DONE
= unknown
{&"Don't stock it."|"Couldn't say. That one's free."}
-> DONE
= bye
"Wipe your feet."
-> DONE
= before_give
-> before_show
= before_show
{other() == "tongue":
    She looks at it for some time. "That's not to go on the furniture," she says, and her voice is not quite steady.
    ~ stop()
}
-> DONE

=== canon ===
# person: Canon Ferrars
# also: vicar, priest, parson, man
# is: male
# schedule: 06:00 nave, 10:00 library, 15:00 garden, 19:00 nave, 22:00 nowhere
# portrait: pictures/canon.png
Long, mild and untidy, like a deckchair that has been left out. He is wearing one black glove.
-> DONE
= hello
"Ah! You'll be from the, yes. About the. How very. Do ask me anything, I'm told I'm quite, although the @Archdeacon doesn't."
-> DONE
= about_name
# also: ferrars, canon
"Ferrars. With two, no, three Rs. Not all together."
-> DONE
= about_job
# also: work, church, priory
"The cure of souls. And @leeks. One has more to show for the, well."
-> DONE
= about_key
# also: tower, belfry, padlock, trapdoor
{place_of("tower_key") != "nowhere": "But I gave it to, didn't I? Oh good." -> DONE}
{place_of("canon") != "library": He pats himself all over. "I was keeping my place with it. In a, it had a brown cover. If I were standing in front of the, it would come back to me." -> DONE}
He shuts his eyes, turns round twice, and takes down Lamentations. The key drops out.
"I can't very well refuse the, can I? You'll be gentle with her. She's not been, that is, she's perfectly well."
~ move("tower_key", "player")
-> DONE
= about_tuesday
# also: night, theft, tongue, clapper, handcart
{knows_orders: "I had the thin end," he says wretchedly. "I've looked it up, and it isn't sacrilege if one's the incumbent."|"I was in bed and heard nothing." It is the only sentence that you ever hear him finish. He has clearly practised.}
-> DONE
= about_bell
# also: margaret
"Cast in 1524 by Prior Hugh, who's in the crypt. She's been the whole point of us, really. The religion is more of a, one fits it in."
-> DONE
= about_crack
{knows_why: "I ought to have written to the @Archdeacon. I do begin."|"The, no. Is there a? What a curious thing to, have you seen my @leeks?"}
-> DONE
= about_archdeacon
# also: letter, claim
"A most efficient man. He's been wanting to shut the tower for years and put in a, it goes by paraffin. And then the @almshouse would lapse, you see."
-> DONE
= about_almshouse
"So long as he shall ring. It's in the deed. There's a Home on the mainland, with a, they have a wireless."
-> DONE
= about_enoch
# also: ringer, deaf
"I've never known him to be wrong about that bell. Which makes it so odd that he hasn't, well. One's thankful."
-> DONE
= about_annie
"Before my time. He goes every day at noon. I keep the yew cut back, so that he gets the, it's the only place he can see what one's saying."
-> DONE
= about_glove
"I must have put it down somewhere. Somewhere quite ordinary. Above ground."
-> DONE
= about_leeks
# also: garden, bees
"Musselburghs. And I've begun a rockery, with a nice bit of carving that I found in the, it just turned up one morning. After that @storm."
-> DONE
= about_storm
# also: lightning, thunder, pinnacle, rockery, carving, conductor
"February, was it? Or Lent. I did think the tower looked a little, on one side. But one doesn't go up on the roof. And we have a conductor, so it can't have been, can it?"
-> DONE
= about_lifeboat
# also: tin
"A most deserving, one can't have too many. Mrs @Brack has the figures."
-> DONE
= about_mattresses
# also: woodworm, pews
"They're for a, the Mothers' Union. It's a sort of display."
-> DONE
= about_policy
# also: insurance
"I've always thought 'Act of God' rather a, one would like to be consulted."
-> DONE
= about_varga
# also: doctor, orders
"An atheist, and the best Christian we, she'd be furious."
-> DONE
= unknown
{&"Now that's very, I had a book on it."|"Do you know, I've often. No."}
-> DONE
= bye
"And also with, yes."
-> DONE
= before_give
-> before_show
= before_show
{other() == "tongue":
    "Oh dear. Oh, you've. I did say the Cathedral was rather an obvious, is it at all rusty?"
    ~ stop()
}
-> DONE
