=== tudge ===
# person: Inspector Tudge
# also: man, mr
# is: male
# in: gate
# portrait: pictures/tudge.png
A long, damp man in a peaked cap, with a whistle and a book of by-laws. His stomach makes a noise, and he frowns at it.
-> DONE
= hello
{clock_lit and not trading: -> ruling}
{trading: "The market is open. I go off duty in four minutes, and I know which stool I want."|"You may go in, but you may not buy anything. There is no @moon."}
{\(Words in bold are topics. Type one, or press its button. Everybody also answers NAME and JOB. Say BYE, or just walk away.)|}
-> DONE
= about_name
# also: tudge, inspector
"Tudge. Markets and Weights."
-> DONE
= about_job
# also: work, whistle, cap
"I see that there is a @moon, and I blow the whistle. It is not usually a demanding post."
-> DONE
= about_moon
# also: market, dark, closed, queue, wrong
{clock_lit and not trading: -> ruling}
{trading: "I have entered it as full." -> DONE}
"This market is licensed to trade by moonlight. Given the climate, they hoist a paper one, and the @bylaw allows it. Tonight the hook is empty."
"A child called @Pim has charge of it. Until it is found, nobody sells so much as a @dumpling."
{not kittens_found:
    ~ goal("find", "Find the missing moon")
}
-> DONE
= about_bylaw
# also: law, rules, book, by-law, licence
He does not need to open the book. "Number nine. 'Moon: any round, pale, luminous body above the market.'"
"It does not say paper. I have often thought that somebody might notice that." He gazes, for no reason, at the @clock.
-> DONE
= about_clock
# also: up
{clock_lit and not trading: -> ruling}
{trading: "That was the clock. I have ruled that it is the @moon."|"Round, certainly. Pale. It used to be lit from behind. I cannot give advice, but @Pim has the keys to everything up there."}
-> DONE
= about_pim
# also: girl, child
"Nine years old, and has never been late with it. She is up the stair at the north end. I called, and she said that she was not there."
-> DONE
= about_dumpling
# also: food, supper, hungry, stomach
"@Halina's. West of the turntable. I have no opinion of them." He swallows. "The pork."
-> DONE
= about_halina
"A fine woman. Her scales are accurate to the quarter ounce."
-> DONE
= about_cat
# also: kittens
{not kittens_found: "Animals are another department. @Halina feeds one, I believe." -> DONE}
"There is no provision for livestock in the moon, so I had better not have heard that." A pause. "Is there a ginger one?"
-> DONE
= about_lamp
# also: light, key
"Lost Property has most things. East of the turntable."
-> DONE
= unknown
{&"That is another department."|He looks in the index. "No."}
-> DONE
= bye
He touches his cap, and it tips water down his sleeve.
-> DONE
= before_give
"I cannot accept gifts."
~ stop()
-> DONE
= before_show
{other() == "depot_clock":
    ~ stop()
    -> about_clock
}
{other() == "sardine": "Underweight," he says.|He looks it over, and finds it lawful.}
~ stop()
-> DONE

=== halina ===
# person: Halina
# also: woman, cook, seller
# is: female
# in: dumpling_stall
# portrait: pictures/halina.png
Small and square, floured to the elbows. She pleats dumplings without looking, the way other people drum their fingers.
-> DONE
= hello
{
- trading: "Don't talk. Eat."
- clock_lit: "I see it, I see it. Now make @Tudge see it. Until he blows that whistle, it is a clock."
- else: "You look terrible. You need a @dumpling. Well, you can't have one, there is no @moon."
}
-> DONE
= about_name
# also: halina
"Halina. It was on the sign, but the steam took it off."
-> DONE
= about_job
# also: work, stall
"Thirty years, one @dumpling. When I get it right I will try a second kind."
-> DONE
= about_dumpling
# also: food, supper, pork, buy, hungry, steamers
{trading: "It is in your hand. What do you want, a speech?" -> DONE}
{clock_lit: "The first one is yours, the second that @Tudge blows his whistle. Go and make him look up." -> DONE}
"Four hundred, ready now. In an hour they are glue. You want to know what is in them?" # optional
+ [Yes]
    "So does my sister."
+ [No]
    "Good. You, I like."
- "Get me a @moon, and the first one is yours."
-> DONE
= about_moon
# also: market
{clock_lit: "Best one we ever had. And it can't blow away." -> DONE}
"Every night @Pim winds it up on the rope. Tonight, no moon, no Pim, and somebody has been at my @milk. And @Tudge stands out there with his book."
{not kittens_found:
    ~ goal("find", "Find the missing moon")
}
-> DONE
= about_pim
# also: girl, child
"My granddaughter. When she is quiet, she has broken something or adopted it. Go up the iron stair. She won't tell me, but you are nobody, she may tell you."
-> DONE
= about_tudge
# also: inspector, bylaw
{clock_lit: "{trading: He will be here in four minutes. That is his stool.|He has his nose in the book. Somebody must tell him to look up.}" -> DONE}
"Every night he shuts his book, takes off his cap and eats twelve. He wants a moon more than I do. Ask him what the book really says."
-> DONE
= about_milk
"Three saucers since yesterday. And the @cat has not been round, who is usually here like the rent."
-> DONE
= about_cat
# also: kittens, sardine, fish
{kittens_found: "In the moon? Four?" She pleats for a while. "Well, nobody moves them. Take her a sardine, there is always one on the floor in Fish Row."|"Grey. Got very fat lately. Duchess, Pim calls her, because she does no work."}
-> DONE
= about_clock
"When I was a girl it was lit up all night. You could see it from the bridge. Drunks used to sing to it."
-> DONE
= about_lamp
# also: light, key
"In the trunk in Lost Property, straight across. For keys, ask @Pim."
-> DONE
= unknown
{&"Can you eat it? Then I don't know."|She shrugs, without missing a pleat.}
-> DONE
= bye
"Stand up straight."
-> DONE
= before_give
-> before_show
= before_show
{other() == "sardine": "Off my counter. Give it to the @cat."|"Very nice. Mind the flour."}
~ stop()
-> DONE

=== pim ===
# person: Pim
# also: girl, child
# is: female
# in: gallery
# portrait: pictures/pim.png
About nine, in a conductor's jacket that comes to her knees. She is standing in front of the doorway and trying to be wider.
-> DONE
= hello
{
- clock_lit: "I'm still in charge of it," she says. "Even if it's a clock."
- kittens_found: "You saw the @kittens. You can't move them. I'll bite."
- else: "There's nothing in the @loft," she says. "And I don't know where the @moon is."
}
-> DONE
= about_name
# also: pim
"Pim. It's short for something, but I'm not telling you what."
-> DONE
= about_job
# also: work, winch, jacket
"I do the @moon. I get a shilling a week and all the burst dumplings."
-> DONE
= about_moon
# also: wrong, matter
{kittens_found: "It's being used. They'll have to get another one. It only has to be round and light up, like the @clock used to."|"Maybe it's an eclipse." Her eyes go to the @loft and come back. "They can last eight weeks."}
-> DONE
= about_loft
# also: doorway, dark
{kittens_found: "It's the only dry place. Her basket's got a gutter in it."|"It's dark, so you wouldn't see anything without a @lamp. If you did go in, you'd have to whisper. For no reason."}
-> DONE
= about_lamp
# also: light, torch
"There's one in the trunk in Lost Property. Down, south, east." She looks cross with herself. "I didn't say that."
-> DONE
= about_kittens
# also: cat, milk, duchess
{not kittens_found: "What cat?" says Pim, who is covered in grey hairs. -> DONE}
"She had them last night, right in it. If you move them she might stop feeding them. You won't tell?" # optional
+ [Yes, I promise]
    She spits on her hand and holds it out. There is no way round it.
+ [But people are hungry]
    "So are they, and they're smaller."
- "We just need something else round. There's the @clock, only it isn't lit."
-> DONE
= about_clock
# also: key, door
{clock_lit: "It's a bit better than mine," she admits. -> DONE}
"South along the catwalk. You'd have to hang a @lamp in it."
{not kittens_found: "Only it's locked, and I can't get at the key just now." Her eyes go to the @loft. "For no reason." -> DONE}
~ key_told = true
{cat_fed: "You got her off the key, so you can borrow it."|"I kept the key in the moon, to be safe. Now somebody's lying on it, and she won't get up for anything but a @sardine."}
-> DONE
= about_sardine
# also: fish
"Fish Row. Down, then west. If it's on the floor it isn't stealing."
-> DONE
= about_tudge
# also: inspector, bylaw
"He's all right. He wants you to find a way round him. He just isn't allowed to say."
-> DONE
= about_halina
# also: gran, grandmother, dumpling
{kittens_found: "Gran'll say we can't keep them. Then she'll give them names."|"That's my gran. Is she cross? Don't say you saw me."}
-> DONE
= unknown
{&"We haven't done that at school."|"Don't know. Keep your voice down."}
-> DONE
= bye
"Walk quietly."
-> DONE
= before_give
-> before_show
= before_show
{other() == "sardine": "{kittens_found:Not me. In there.|I don't know anybody who'd want that.}"|"You keep it. I've got to have my hands free."}
~ stop()
-> DONE
