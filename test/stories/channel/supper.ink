// A goal, points and an ending in one move, and a list of chores that fills two pages of the journal.
# title: Supper
# start: kitchen
INCLUDE lanternfish.ink
~ goal("eat", "Eat")

=== kitchen ===
# room: Kitchen
It is warm here.
-> DONE

=== pie ===
# thing: pie
# in: kitchen
It steams.
-> DONE
= before_eat
~ award(5)
~ finish("You have eaten.")
-> DONE

=== chores ===
# thing: list
# in: kitchen
~ temp chore = 0
- (next)
~ chore++
~ goal("chore{chore}", "Chore {chore}, which can wait")
{chore < 40: -> next}
It is long.
-> DONE
