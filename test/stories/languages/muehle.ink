// A small story in German: three genders, plurals, weak nouns, and each kind of puzzle.
# title: Die stille Mühle
# language: de
# start: hof
# clock: 17:00
# max score: 10
# verb: läute, klingle
INCLUDE lanternfish.ink

Seit drei Tagen steht die Mühle still, und im Dorf geht das Brot aus. Also bist du hinaufgestiegen, um nachzusehen.
~ goal("rad", "Bring die Mühle wieder zum Laufen.")

=== hof
# room: Vor der Mühle
# is: outdoors
# terrain: meadow
# exit: north stube through tür
# exit: east steg
# scenery: der alte Brunnen, Schacht = Tief unten glänzt das Wasser.
# scenery: die Bäume, Linden = Zwei Linden, älter als die Mühle.
Zwischen hohen Bäumen duckt sich die Mühle an den Hang. Neben dem alten Brunnen führt eine Tür nach Norden in die Mahlstube, und im Osten liegt der Steg.

=== stube
# room: Mahlstube
# exit: down keller
# exit: up boden
# scenery: der Mühlstein = Er rührt sich nicht.
# scenery: die steile Leiter = Sie führt auf den Dachboden.
Mehlstaub liegt auf dem Mühlstein. Eine steile Leiter führt nach oben, ein paar Stufen führen in den Keller.

=== keller
# room: Feuchter Keller
# is: dark
# terrain: cellar
Es riecht nach nassem Stein.

=== boden
# room: Dachboden
# exit: "rutsch die Sackrutsche hinunter" hof
Unter den Balken ist es warm. Eine Sackrutsche führt in den Hof.

=== steg
# room: Steg
# is: outdoors
# terrain: shore
# exit: east wehr
Der Mühlteich liegt glatt wie ein Spiegel. Weiter östlich ragt das Wehr aus dem Wasser.

=== wehr
# room: Am Wehr
# is: outdoors
# terrain: water
# needs: boot
Hier zweigt der Graben zum Mühlrad ab.

=== tür
# thing: die schwere Eichentür
# is: locked
# key: schlüssel
Sie ist mit Eisen beschlagen.

=== schlüssel
# thing: rostiger Schlüssel
# in: korb
Er ist so lang wie deine Hand.

=== korb
# thing: der Weidenkorb
# is: container, openable
# in: hof
Ein Korb mit Deckel.

=== bank
# thing: die Bank
# is: enterable, supporter, fixed
# in: hof
Das Holz ist glatt gesessen.

=== apfel
# thing: roter Apfel
# count: 3
# is: edible
# in: bank
Er duftet.

=== glocke
# thing: kleine Glocke
# is: fixed
# in: hof
Wer Mehl will, soll sie läuten.
= after_läute
Es scheppert. Der Geselle hält sich die Ohren zu.

=== laterne
# thing: Laterne
# is: feminine, switchable, light
# in: stube
Ihr Glas ist {state("laterne", "on"): warm|kalt}.

=== stiefel
# thing: die hohen Stiefel
# is: wearable
# in: stube
Sie reichen bis übers Knie.

=== mehl
# thing: feines Mehl
# in: fass
Der letzte Rest.

=== fass
# thing: das leichte Fass
# is: container, pushable
# in: stube
Es ist fast leer.

=== truhe
# thing: die Truhe
# also: Zahlenschloss, Schloss
# is: container, openable, locked, fixed
# in: keller
Sie hat ein Zahlenschloss.
= after_set
{typed_number() == 21:
  Es klickt.
  ~ set_state("truhe", "locked", false)
- else:
  Nichts rührt sich.
}

=== kurbel
# thing: eiserne Kurbel
# in: truhe
Ihr Vierkant ist blank gescheuert.

=== boot
# thing: das flache Boot
# also: Kahn
# is: vehicle, container
# range: steg, wehr
# in: steg
Es hält dicht, mehr oder weniger.

=== schleuse
# thing: die Schleuse
# is: fixed
# in: wehr
Sie ist zu. Oben fehlt die Kurbel.
= before_open
{not carrying("kurbel"):
  Mit bloßen Händen schaffst du das nicht.
  ~ stop()
- else:
  -> kurbeln
}
= before_unlock
{other() == "kurbel": -> kurbeln}
= kurbeln
Du setzt die Kurbel an und drehst. Das Wasser schießt in den Graben, und hinter dir beginnt das Rad zu knarren.
~ achieve("rad")
~ award(10)
~ finish("Morgen gibt es wieder Brot.")
~ stop()

=== geselle
# person: der junge Geselle
# also: Hannes
# is: male
# in: hof
# obeys: any
Er hat Mehl in den Haaren.
= hello
„Die @Müllerin ist oben“, sagt er. „Seit die @Schleuse zu ist, redet sie kaum noch.“
= name
„Hannes.“
= about_müllerin
„Sie sitzt auf dem Dachboden. Der Schlüssel liegt im Korb.“
= about_schleuse
„Ohne die @Kurbel geht sie nicht auf.“

=== greta
# person: Greta
# also: Müllerin
# is: female
# in: boden
Sie sieht aus, als hätte sie lange nichts gegessen.
= hello
„Wenn du wegen der @Kurbel kommst: Mit leerem Magen fällt mir nichts ein.“
= about_kurbel
{place_of("apfel") == "greta" or satt: „In der Truhe im Keller. Stell das Schloss auf einundzwanzig.“|„Erst etwas zu essen.“}
= after_give
-> satt
= satt
Sie beißt hinein. „Willst du wirklich aufs Wasser?“
* [Ja] „Dann zieh die Stiefel an.“
* [Nein] „Jemand muss es tun.“
- -> DONE
