// The three who were not in it: the constable, the boy and the ringer.

=== pell ===
# person: Constable Pell
# also: policeman, police, officer, man
# is: male
# patrol: quay, quay, quay, quay, quay, market, market, market, fore_street, green, green, green, fore_street, market, market
# portrait: pictures/pell.png
Twenty-three, from the mainland, with a notebook. He has been here since August, and has not yet been told where anything is.
-> DONE
= hello
"{Ah. You will be the assessor. It was me that reported the @theft. Nobody else seemed to have noticed it.|Proceeding with enquiries. Is it about the @theft?}"
-> DONE
= about_name
# also: pell, constable
"Pell, 114. They call me the Visitor."
-> DONE
= about_job
# also: work, notebook
"I proceed from the quay to the green. I then proceed back. Until this @theft, my biggest case was the goat."
-> DONE
= about_theft
# also: tongue, clapper, crime, thief, stolen
{found_tongue: -> told_of_tongue}
He finds the page. "On Wednesday at seven a.m. I observed the bell to be going round and round and not saying anything. I drew this to the attention of the public. The public said it sounded all right to them."
"I have five @suspects, and a @witness who won't."
-> DONE
= told_of_tongue
{sunk: "Found, and then not found," he says, and his pencil stops. "I did not catch that. It is the wind."|"Found?" He licks his pencil. Then he looks at the village, where he has to go on living, and puts the pencil away. "I shall be guided by what you wire."}
-> DONE
= about_suspects
# also: statements
"The @Canon, who has the key. @Jory, who has the muscle. Mrs @Brack, who has the brains. Dr @Varga, who is foreign. And old @Enoch, for completeness."
-> DONE
= about_witness
# also: wick, boy
"Young @Wick lights the bakehouse oven at three, so he was up on @Tuesday. But he won't speak with a grown-up in earshot, and he counts me. You might do, if you could get him by himself. He generally smells of seaweed by teatime."
-> DONE
= about_tuesday
# also: night
"I was in bed and heard nothing." He colours. "In my case it is true. Mrs @Brack had sent up a hot toddy."
-> DONE
= about_canon
# also: ferrars, vicar, key
"He started to tell me something. That was nine days ago, and I do not think he has got to the verb."
-> DONE
= about_jory
# also: ferryman, handcart
"Eleven words since August. I have heard somebody with his voice make a speech in the Rat, but they go quiet when I come in."
-> DONE
= about_brack
# also: inn, landlady, lifeboat, tin
"Very civil. She collects for the @lifeboat. I have given two shillings, and I should like to see it some time."
-> DONE
= about_varga
# also: doctor
"I have observed her going out after dark, smoking. It is not an offence, but it looks like one."
-> DONE
= about_enoch
# also: ringer, deaf
"I went to take his statement, and four people got in my way. One of them had a pie."
-> DONE
= about_bell
# also: margaret, crack
"Two tons, bronze, no previous convictions."
-> DONE
= about_salt
# also: workings, cave, mine
"Closed in 1880, and there is no way in. I have been assured of that by everybody, separately, without asking."
-> DONE
= about_policy
# also: insurance, claim
"I told the Archdeacon, and he claimed. The islanders were not at all grateful."
-> DONE
= about_arrest
# also: charge
"Not without a finding, I can't. That is you, at the post office."
-> DONE
= about_goat
"Let off with a caution."
-> DONE
= unknown
{&He writes it down. "And how are you spelling that?"|"That has not come up in my enquiries."}
-> DONE
= bye
"Mind how you go."
-> DONE
= before_give
-> before_show
= before_show
~ stop()
{other() == "tongue": He looks at it, and then at the village, where he has to go on living. "I shall be guided by what you wire," he says.|He makes a drawing of it.}
-> DONE

=== function wick_alone() ===
~ return place_of("wick") == "rock_pools" or (place_of("wick") == "bakehouse" and hour() < 7)

=== wick ===
# person: Wick
# also: boy, child, lad
# is: male
# schedule: 03:00 bakehouse, 08:30 schoolroom, 14:45 rock_pools, 19:00 nowhere
# portrait: pictures/wick.png
Eleven, and floury. He has the look of a boy who has been given a secret two sizes too big.
-> DONE
= hello
{wick_alone(): "You're the detective, is it a murder, it isn't a murder is it, I've got a @crab. I'm not to tell you about @Tuesday."|"I was in bed and heard nothing," says Wick loudly. Then, without moving his lips: "Not <i>here</i>. Do you like @crabs?"}
-> DONE
= about_name
# also: wick
"William Ickringill only there's not time."
-> DONE
= about_job
# also: work, oven, bakehouse
"I light the oven at three and then I watch the dough and then it's school and I sleep there."
-> DONE
= about_tuesday
# also: night, theft, tongue, clapper, secret, witness
{not wick_alone(): "In bed," says Wick, rolling his eyes at the walls, and the ears that they have. "Heard nothing." He mimes a crab. -> DONE}
{knows_cart: "I didn't tell you once already, it was @Jory with the @handcart." -> DONE}
"I promised I wouldn't say I heard anything and I didn't, because they'd put sacks on the wheels, so I only <i>saw</i> it, it was the @handcart coming down from the church with something in a quilt and @Jory pushing and three more behind and it went in at the Rat."
He breathes in. "So that's not telling."
{not knows_cart:
    ~ knows_cart = true
    ~ award(10)
    ~ goal("jory", "Get Jory to talk about the handcart")
}
-> DONE
= about_handcart
# also: cart, quilt
{not knows_cart: -> about_tuesday}
"It went in the Rat full and came out empty and there's nothing in the Rat, I looked, so it's under."
-> DONE
= about_jory
# also: ferryman
"He has one pint at seven and one at eight and one at nine and then it all comes out like a drain."
-> DONE
= about_crab
# also: crabs
"He's called Lloyd George because he goes sideways, Mrs Brack said that, I don't get it, he lives in the @pools."
-> DONE
= about_pools
# also: rock, tide, gully
"I do the pools from three till seven and the gully's dry from four and there's a @cave."
-> DONE
= about_cave
# also: salt, workings, mine, under
{wick_alone(): "You go down the gully between four and seven, either four, and it goes right through to the @salt mine only you need a @lantern and I've never been, those are somebody else's initials."|"There's no way in," Wick recites.}
-> DONE
= about_lantern
# also: lamp, dark
"There's one in the boat shed and you just take it, that's what it's for."
-> DONE
= about_enoch
# also: ringer, deaf
"We've all got to say it sounded lovely. He's teaching me to ring when I weigh enough. He hears better when it's sunny, I don't know how that works."
-> DONE
= about_bell
# also: margaret, crack
"She used to go <i>dommm</i> and then after the winter she went <i>domzz</i> but only a bit and the doctor dropped her shopping."
-> DONE
= about_lightning
# also: storm, thunder
"There was a huge one and I slept through it, it's the worst thing that's ever happened to me."
-> DONE
= about_varga
# also: doctor
"She can tell what note a door is."
-> DONE
= about_canon
# also: vicar, key
"He puts things in books. He had my catapult in Deuteronomy for a year."
-> DONE
= about_brack
# also: lifeboat, tin
"I've put in fourpence and I'm not to ask when we're getting the boat."
-> DONE
= about_pell
# also: constable, police
"He's all right, he let me try his hat, it's a shame nobody's allowed to talk to him."
-> DONE
= unknown
{&"Dunno, is it a clue?"|"We haven't done that, we've only done rivers."}
-> DONE
= bye
"You never saw me."
-> DONE
= before_show
{other() == "tongue": "You <i>found</i> it, I never told you, you've got to say I never told you."}
-> DONE
= after_give
{other() == "bun": It is gone before you have let go of it. "I made that," he says. "Sorry."}
-> DONE

=== function in_the_sun() ===
~ return place_of("enoch") == "churchyard" and hour() >= 11 and hour() < 15

=== enoch ===
# person: Enoch Sayle
# also: ringer, old, man
# is: male
# schedule: 06:30 ringing_chamber, 08:00 almshouse, 11:45 churchyard, 14:00 almshouse, 17:30 ringing_chamber, 19:00 almshouse
# portrait: pictures/enoch.png
Seventy or so, with forearms like a much larger man's. He watches your mouth when you speak, and squints.
-> DONE
= hello
{in_the_sun(): He turns you by the shoulders until the sun is on your face. "Now I can see what you're saying. This is @Annie. You'll have come about the @bell."|"You'll have to speak up, it's dark in here," he says. "I'm better out of doors. @Annie always said so."}
-> DONE
= about_name
# also: enoch, sayle
{in_the_sun(): "Enoch Sayle. It's on the board, with a dash after it."|"Not since Sunday, but it's coming on to."}
-> DONE
= about_job
# also: work, ringer, rope
{in_the_sun(): "Seven and six, and all night in @fog. Thirty-five years, and missed the once."|"Bob? He's been dead for years."}
-> DONE
= about_annie
# also: wife, grave, once
{not in_the_sun(): "I'll be taking her flowers," he says. That name he can read in any light. -> DONE}
"She'd gone out to lift the pots. It was a clear evening, so I went to a wedding. Then the @fog came down, and I'd a mile to run."
He moves an aster a quarter of an inch. "So I don't miss, now. They could tell me she'd fall on my head, and I'd not miss."
-> DONE
= about_fog
{in_the_sun(): "There's been none since that Tuesday, thank God. Jory's been sitting up on the reef side with a bugle, in case. He thinks I don't see him go."|"No, a cat."}
-> DONE
= about_bell
# also: margaret
{in_the_sun(): "In good voice. Everybody says so." He looks at you very levelly. "They stop me in the street to say so. Never did before."|"Very well, thank you. Bit of a knee."}
-> DONE
= about_tongue
# also: clapper, theft, tuesday, secret
{not in_the_sun(): "Young? I was, yes." -> DONE}
{not knows_why: "Has something happened to it?" he asks, with great innocence. "You'd best ask the others. They like to be the ones who know." -> DONE}
-> he_knows
= about_crack
# also: shiver
{not in_the_sun(): "Only when I bend." -> DONE}
{not knows_why: "Who's been saying that?" He waits. "Nobody? Then I'd not guess, if I were you. Ask them as knows." -> DONE}
-> he_knows
= he_knows
{he_knows > 1: "I've said my piece, and you've said yours," says Enoch. "She's in good voice. We'll leave it there." -> DONE}
He looks round, to be sure that you are alone.
"Sixty pound of iron off the end of my rope, and they think I'd not notice. I knew on the first pull. I knew she was cracked, come to that, ever since the @lightning. I'd have gone on till she came down, and they knew that, so."
"It's the nicest thing anybody's ever done for me. You'll not tell them I know?"
+ [I won't tell]
    "Good. It'd spoil it for them."
+ [They ought to be told]
    "They ought to be thanked, and this is how I'm doing it."
- -> DONE
= about_lightning
# also: storm, thunder, date, witness, pinnacle, february
{not in_the_sun(): "Tightening? It's a new rope, it will do." -> DONE}
"Candlemas night. Second of February, ten past eleven. I was ringing for sleet. It came down the wall and jumped into her, and down the rope and into me." He turns over his right hand. Across the palm is a scar like a fern.
"Last thing I ever heard, that was. And she's had a shiver in her ever since. Nobody asked. I didn't like to make a fuss."
{not knows_date:
    ~ knows_date = true
    ~ achieve("witness")
    ~ award(10)
}
-> DONE
= about_deaf
# also: ears, hearing
{in_the_sun(): "Hard of hearing for years, and then the @lightning finished it. I get her through my feet."|"No, Enoch."}
-> DONE
= about_varga
# also: doctor
{in_the_sun(): "Told me to take a month's rest, and cried. I'd not have thought she had the plumbing."|"A lager? Not at my age."}
-> DONE
= about_canon
# also: vicar, key
{in_the_sun(): "Put a padlock on my own belfry, and said it was for bats."|"At the Armada, I believe."}
-> DONE
= about_wick
# also: boy
{in_the_sun(): "He'll make a ringer. Another two stone."|"Not a day in my life."}
-> DONE
= about_almshouse
# also: house, home
{in_the_sun(): "Mine so long as I ring. It doesn't say so long as it makes a noise. I've read it carefully."|"There is one, but the cat's after it."}
-> DONE
= unknown
{in_the_sun(): "I saw that all right. I just don't know."|{&"About half past," he says.|"Very likely," he says.}}
-> DONE
= bye
He nods, and goes back to what he was thinking.
-> DONE
= before_give
-> before_show
= before_show
~ stop()
{other() == "tongue": He looks hard at the sky. "I can't see a thing without my glasses," says Enoch, who has never worn any. "Put it somewhere dry."|"Very nice," he shouts.}
-> DONE
