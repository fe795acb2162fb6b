# title: Crossroads
VAR coins = 0
-> road

=== road ===
You have {coins} coins. # location: Road
+ [Beg]
  ~ coins++
  -> road
+ [Go to the mill] -> mill

=== mill ===
The wheel turns. # location: Mill
+ [Go back] -> road
+ [Stay for good] You become a miller. -> END
