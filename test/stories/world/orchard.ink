# title: The Orchard
# start: lane
# clock: 09:00
# minutes per turn: 1
INCLUDE lanternfish.ink

=== lane ===
# room: Lane
# is: outdoors
# exit: north yard
An arch leads north to the yard. A sign hangs over a crate.
-> DONE

=== sign ===
# thing: sign
# in: lane
# is: scenery
CIDER.
-> DONE

=== crate ===
# thing: crate
# in: lane
# is: scenery, container, openable
Slatted.
-> DONE

=== lamp ===
# thing: brass lamp
# in: crate
# is: switchable, light
Dented.
-> DONE

=== apple ===
# thing: apple
# in: lane
# is: edible
Red.
-> DONE

=== yard ===
# room: Yard
# is: outdoors
# exit: east barn
Cobbles. The barn is east.
-> DONE

=== barn ===
# room: Barn
# exit: up hayloft
A ladder goes up to the hayloft. There is a hook, and a heap of straw.
-> DONE

=== hook ===
# thing: hook
# in: barn
# is: scenery, supporter
Iron.
-> DONE

=== straw ===
# thing: straw
# in: barn
# is: scenery
Dry.
-> DONE
= before_search
~ stop()
~ move("coin", "barn")
A coin rolls out.
-> DONE

=== coin ===
# thing: coin
Worn.
-> DONE

=== hayloft ===
# room: Hayloft
Rafters.
-> DONE

=== ada ===
# person: Ada
# is: female
# in: yard
Muddy.
-> DONE
= hello
"Ask me about @cider, or the @harvest."
-> DONE
= about_cider
"Will you have some?"
+ [Yes]
    She pours.
+ [No]
    She shrugs.
- -> DONE
= about_harvest
"Shall I go on?" # optional
+ [Go on]
    She goes on.
- -> DONE
= about_job
"I press."
-> DONE
= unknown
"Eh?"
-> DONE
= bye
"Bye now."
-> DONE

=== carter ===
# person: Tom
# is: male
# schedule: 08:00 barn, 09:30 yard, 12:00 barn
Tall.
-> DONE

=== advice ===
# on: hint
Try the straw.
-> DONE
