// A small story in Spanish, for what the bundled one lacks: a vehicle, orders, a code, things alike and agreement.
# title: La isla
# language: es
# start: muelle
# clock: 17:00
# minutes per turn: 1
# verb: arrodillarse
INCLUDE lanternfish.ink

=== muelle
# room: Muelle
# is: outdoors
# exit: east bahia
# exit: northwest caseta
La bahía se abre al este, y hay una caseta al noroeste.
= before_arrodillarse
Las tablas crujen.

=== caseta
# room: Caseta
Huele a brea.

=== bahia
# room: Bahía
# needs: bote
El agua está en calma.

=== bote
# thing: el bote
# is: vehicle, container
# range: muelle, bahia
# in: muelle
Flota.

=== moneda
# thing: moneda antigua de oro
# count: 3
# in: muelle
Pesa.

=== hacha
# thing: hacha
# in: muelle
Corta.

=== iman
# thing: imán
# in: muelle
Atrae.

=== tijeras
# thing: tijeras
# is: openable
# in: caseta
Están oxidadas.

=== sal
# thing: sal
# in: caseta
Es gruesa.

=== cafe
# thing: café
# is: drinkable
# in: caseta
Humea.

=== cofre
# thing: cofre
# also: dial, teclado
# is: container, openable, locked, fixed
# in: caseta
Tiene un dial y un teclado.
= after_set
-> probar
= after_type
-> probar
= probar
{typed_number() == 42: Clic.|Nada.}

=== grumete
# person: el grumete
# is: male
# obeys: any
# in: muelle
Espera órdenes.
