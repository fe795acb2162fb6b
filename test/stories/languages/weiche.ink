// A story of choices in German.
# title: Die Weiche
# language: de
Der Weg gabelt sich. # location: Kreuzung
* [Nach Norden in den Wald gehen] Es wird dunkel. # location: Wald
* [Nach Süden an den See gehen] Es wird hell. # location: See
- -> END
