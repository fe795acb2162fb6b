// A pie de calle

=== parada ===
# room: Parada del tranvía
# area: Las Cocheras
# terrain: street
# is: outdoors
# exit: north porton
# scenery: la marquesina, techo, parada = Tres paredes y casi todo un techo.
# scenery: los rieles, raíles, vías, vía = Hace treinta años que no llevan un tranvía a las cocheras. Los del asfalto los esquivan por respeto.
# scenery: las cocheras, mercado, edificio = Ladrillo tiznado, grande como una catedral y con más fieles.
# scenery: la llovizna, lluvia, garúa, nube, nubes, cielo = Es la misma nube desde hace tres meses. Ya se la considera del barrio.
Una marquesina gotea sobre un cartel. Unos rieles viejos tuercen hacia el norte bajo la llovizna y se meten en las cocheras, donde se monta el mercado.
{\(Puedes mirar de cerca todo lo que se nombra: EXAMINA EL CARTEL, o X CARTEL.)|}
-> DONE
= before_go
{direction() == "in":
    Se entra por el NORTE.
    ~ stop()
}
-> DONE

=== cartel ===
# thing: el cartel
# also: afiche, anuncio, letrero, póster
# in: parada
# is: scenery
MERCADO NOCTURNO. CUARENTA PUESTOS. ABRIMOS SIEMPRE QUE HAY LUNA.
Y debajo, en letra pequeña: «La luna la pone la casa».
-> DONE

=== porton ===
# room: Portón de las cocheras
# also: mercado, nocturno, entrada
# area: Las Cocheras
# terrain: street
# is: outdoors
# exit: north rotonda
# scenery: el arco, portón, ladrillo, cocheras = TRANVÍAS MUNICIPALES, dicen los ladrillos, con ladrillos de otro color.
# scenery: la fila, cola, gente, clientes = Enfermeras, taxistas y un señor con un contrabajo. Guardan el silencio de quien está pensando en comida.
# scenery: la llovizna, lluvia, garúa, nube, nubes, cielo = Puede que detrás haya una luna de verdad. No hay pruebas.
Un arco de ladrillo, alto como para un tranvía, se abre al norte. Muy arriba {reloj_encendido:brilla|está} el reloj de las cocheras. {abierto: La fila entra en tropel.|Una fila espera pegada al muro.}
{\(Para conocer a alguien, háblale. Prueba con HABLA CON EL INSPECTOR.)|}
-> DONE

=== reloj ===
# thing: el reloj
# also: esfera
# in: porton
# is: scenery
{reloj_encendido: Flota en la llovizna, redondo y amarillo, con su halo y todo.|Una gran esfera de vidrio blanco, apagada. Las agujas se las llevó un temporal y nadie las ha reclamado.}
-> DONE

=== rotonda ===
# room: Rotonda
# area: Las Cocheras
# terrain: stone
# exit: west puesto
# exit: east objetos_perdidos
# exit: north escalera
# scenery: la plataforma, rotonda, suelo, piso = El plato de hierro donde daban la vuelta los tranvías. Todavía gira un dedo si todos se inclinan a la vez.
# scenery: los puestos, vendedores, lonas = Churros, cordones, maíz asado, lentes de segunda mano. Detrás de cada uno hay alguien con los brazos cruzados.
# scenery: el techo, vidrio, vigas = Hierro y vidrio. Desde aquí se ve el revés del reloj, al final de una pasarela.
# scenery: la escalera = Queda al norte.
Cuarenta puestos rodean la vieja plataforma de los tranvías, {abierto: todos pregonando a la vez|todos con la lona puesta}. Del techo cuelga una soga larga con un gancho vacío.
Del oeste llega olor a horno. Al este queda Objetos Perdidos; al norte, una escalera, y al sur, el portón.
{\(El mapa crece a medida que caminas. Cada ? es un camino que no has probado. MAPA lo muestra entero.)|}
-> DONE

=== gancho ===
# thing: el gancho vacío
# also: soga, cuerda
# in: rotonda
# is: scenery
Tiene prendido un jirón de papel blanco. La soga sube hasta la galería, en lo alto de la escalera.
-> DONE

=== puesto ===
# room: Puesto de empanadas
# area: Las Cocheras
# terrain: wood
# exit: north pescaderia
# scenery: el mostrador, puesto, puerta = Fue la puerta de un tranvía. Todavía dice EMPUJE.
# scenery: el vapor, olor, horno = Te quedas un momento ahí, con la boca abierta. No alimenta.
Cinco taburetes y un mostrador hecho con una puerta de tranvía. Detrás, una torre de bandejas suelta vapor por debajo de los paños.
La pescadería queda al norte, y la rotonda, al este.
-> DONE
= before_smell
Carne, comino y algo que doña Amparo se llevará a la tumba.
~ stop()
-> DONE

=== taburete ===
# thing: el taburete
# also: banco, banqueta, silla
# in: puesto
# is: scenery, enterable
Son cinco, y no hay dos de la misma altura.
-> DONE

=== bandejas ===
# thing: las bandejas
# also: torre, paños, empanadas
# in: puesto
# is: scenery
Once pisos de empanadas.
-> DONE
= before_buy
-> quieto
= before_take
-> quieto
= before_open
-> quieto
= before_eat
-> quieto
= quieto
Una cuchara de palo te aterriza en los nudillos.
—{abierto:Ya tienes una. Cómetela|Hasta que {reloj_encendido:@Quiroga no toque el silbato|no haya @luna}, nada} —dice doña Amparo.
~ stop()
-> DONE

=== servir_la_cena ===
# on: turn
{abierto and place_of("empanada") == "nowhere" and present("amparo"):
    ~ move("empanada", "player")
    Doña Amparo te ve por encima de la fila. Levanta diez bandejas para llegar a la de abajo y te pone una empanada en la mano.
    —La primera no se vende —dice—. Come.
}
-> DONE

=== empanada ===
# thing: la empanada
# also: cena, comida, empanadilla
# is: edible
Trece pliegues, y quema tanto que hay que cambiarla de mano.
-> DONE
= after_eat
Tiene caldo dentro. Del caldo no te había avisado nadie. Te baja por la muñeca, y tú vas detrás.
El inspector Quiroga ocupa el taburete de al lado y se guarda la gorra en el bolsillo, con lo cual pasa a ser un particular. Pía cruza con un platito de leche, pisando como sobre huevos.
—¿Y? —dice doña Amparo.
Mañana, en el trabajo, no vas a hablar de otra cosa.
~ achieve("cena")
~ award(2)
~ finish("Has cenado a la luz de la luna.")
-> DONE

=== pescaderia ===
# room: Pescadería
# area: Las Cocheras
# terrain: stone
# exit: north embarcadero
# exit: east escalera
# scenery: las mesas, mármol, hielo, merluzas = Merluzas alineadas como cubiertos. Ninguna es tuya.
# scenery: las huellas, pisadas, rastro = Pequeñas, mojadas y muy abiertas, como de alguien que va cargando peso. Siguen hacia el este, a la escalera.
# scenery: el letrero, cartel = PESCADO QUE CAE AL SUELO NO TIENE DUEÑO.
Mesas de mármol colmadas de hielo, bajo un letrero pintado a mano. Unas huellas de gato cruzan el suelo.
Las empanadas quedan al sur; la escalera, al este, y el canal, al norte.
{\(Con TOMA te llevas una cosa. INVENTARIO, o I, te dice qué llevas.)|}
-> DONE
= before_follow
Las huellas van hacia el este.
~ stop()
-> DONE

=== sardina ===
# thing: la sardina caída
# also: pescado, pez
# in: pescaderia
Alguien la ha pisado, pero solo por una punta.
-> DONE
= before_eat
Hambre tienes, pero no cruzaste la ciudad para esto.
~ stop()
-> DONE

=== embarcadero ===
# room: Embarcadero
# also: canal
# area: Las Cocheras
# terrain: water
# is: outdoors
# scenery: el canal, agua = Negro, y todo picoteado de lluvia.
# scenery: los escalones, peldaños = Cinco por encima del agua y vaya uno a saber cuántos por debajo.
# scenery: la barcaza, barco, barca, cebollas = La Perseverancia, con nueve toneladas de cebollas.
# scenery: la cesta, canasta, cesto, cojín = Dice MARQUESA en un costado, con mayúsculas de escuela. El cojín está empapado. Ninguna gata tendría ahí a sus crías.
Unos escalones bajan al canal, donde hay amarrada una barcaza de cebollas. Bajo una canaleta rota, una cesta de gato se va llenando sin prisa.
Al mercado se vuelve por el sur.
-> DONE

=== canaleta ===
# thing: la canaleta rota
# also: canalón, gotera
# in: embarcadero
# is: scenery
Junta la lluvia de media hectárea de tejado y la entrega puntualmente en la cesta.
-> DONE

=== objetos_perdidos ===
# room: Objetos Perdidos
# area: Las Cocheras
# terrain: wood
# scenery: los paraguas, sombrillas = Seiscientos, todos negros. Nunca has tenido menos ganas de uno.
# scenery: los estantes, estanterías, etiquetas = Cada cosa lleva su fecha y su línea. En la 14 viajaba gente muy distraída.
# scenery: la dentadura postiza, dientes = La de arriba. Línea 14.
# scenery: el loro disecado, pájaro = Alguien se bajó del tranvía sin él y no notó el silencio.
Los tranvías se fueron, pero nadie vino por sus cosas. En los estantes hay paraguas, una dentadura postiza y un loro disecado. En el suelo, un baúl con el rótulo PERSONAL.
Se sale por el oeste.
{\(Hay cosas que se abren. Prueba con ABRE EL BAÚL.)|}
-> DONE

=== baul ===
# thing: el baúl
# also: cofre, caja, arcón
# in: objetos_perdidos
# is: scenery, container, openable
Debajo de PERSONAL, alguien ha escrito con tiza: «Se presta, no se regala».
-> DONE

=== farol ===
# thing: el farol de revisor
# also: lámpara, linterna, luz
# in: baul
# is: switchable, light
Un buen farol de hojalata, con una argolla para colgarlo. Está {state("farol", "on"):encendido, y ni parpadea|apagado}.
-> DONE
= after_take
{Algo chapotea dentro, así que aceite no le falta. (ENCIENDE EL FAROL cuando lo necesites.)|Tomas el farol.}
-> DONE
= before_take
{reloj_encendido: -> ni_tocarlo}
-> DONE
= before_switch_off
{reloj_encendido: -> ni_tocarlo}
-> DONE
= ni_tocarlo
Ahora es la luna. Mejor no tocarla.
~ stop()
-> DONE

=== escalera ===
# room: Escalera de caracol
# area: Las Cocheras
# terrain: stone
# exit: up galeria
# scenery: la escalera de caracol, peldaños, escalones = Hierro fundido, con dibujo de helechos.
# scenery: las gotas, leche = Alguien ha subido por aquí más de una vez con un platito lleno, y va mejorando.
Una escalera de caracol se enrosca hasta el techo. Hay gotas de leche cada tres peldaños.
La pescadería queda al oeste, y la rotonda, al sur.
{\(También puedes ir ARRIBA y ABAJO, o decir SUBE y BAJA. Cada piso tiene su mapa.)|}
-> DONE

// Bajo el tejado

=== galeria ===
# room: Galería
# area: Las Cocheras
# terrain: wood
# exit: east desvan
# exit: south pasarela
# scenery: la baranda, barandilla, mercado, puestos = Desde aquí, los puestos parecen una caja de bombones.
# scenery: el hueco, entrada = Bajo y muy oscuro.
# scenery: la escalera = Baja al mercado.
Una galería de tablones con su baranda, muy por encima de los puestos. Aquí está atornillada la manivela de izar la luna.
Un hueco bajo da al este, una pasarela sale hacia el sur y la escalera lleva abajo.
-> DONE

=== manivela ===
# thing: la manivela
# also: torno, soga, cuerda
# in: galeria
# is: scenery
Tiene un cajón al lado, para que llegue el personal de poca estatura.
-> DONE
= before_use
-> before_turn
= before_turn
El gancho vacío sube un palmo. Cuarenta caras lo siguen, y vuelves a bajarlo.
~ stop()
-> DONE

=== desvan ===
# room: Desván
# also: desván, altillo, ático
# area: Las Cocheras
# terrain: wood
# is: dark
# scenery: las latas, pintura = Verde Municipal, Crema Municipal y una latita de dorado para el escudo.
# scenery: el tubo caliente, tubería, caño = Sube del horno de las empanadas. Este es el único rincón seco y tibio de las cocheras.
# scenery: el platito, plato, leche = Lamido hasta sacarle brillo.
Latas de pintura de tranvía, un tubo caliente y un platito. A la galería se vuelve por el oeste.
{not hallazgo: -> hallazgo}
La luna de papel sigue en su rincón, llena de gata y de gatitos.
-> DONE

=== luz_en_el_desvan ===
# on: turn
{not hallazgo and place_of("player") == "desvan":
    {present("farol") and state("farol", "on"): -> hallazgo}
    Algo dice «miu» en la oscuridad. {carrying("farol"): (ENCIENDE EL FAROL.)|(Necesitas luz. Ve al OESTE y PREGUNTA A PÍA POR EL FAROL.)}
}
-> DONE

=== luna ===
# thing: la luna de papel
# also: caña
# in: desvan
# is: scenery
Tiene la cara pintada y llena de remiendos, y el gesto de quien se entera ahora mismo de la noticia.
-> DONE
= before_take
La gata pone una pata en el borde y te mira. Sueltas.
~ stop()
-> DONE

=== gatitos ===
# thing: los gatitos
# also: gatito, crías, cachorros
# in: desvan
# is: scenery
Tres grises y uno naranja, de un día de edad. El naranja está puesto al revés y se queja del servicio.
-> DONE
= before_take
Hasta dentro de dos meses, nada. Y hay lista de espera.
~ stop()
-> DONE
= before_acariciar
Usas un solo dedo. Es como tocar un aliento tibio.
-> DONE

=== gata ===
# thing: la gata gris
# also: gato, marquesa, madre
# in: desvan
# is: scenery, female
Tiene cara de cansancio, de orgullo y de hambre.{not gata_comida: Debajo de ella brilla algo de bronce.}
-> DONE
= before_take
De pronto pesa una barbaridad.
~ stop()
-> DONE
= before_push
-> before_take
= before_acariciar
Lo consiente{not gata_comida:, y de paso te revisa la mano por si hay pescado}.
-> DONE
= before_give
~ stop()
{other() == "sardina": -> banquete}
Lo olfatea. No es pescado.
-> DONE
= before_show
-> before_give

=== llave ===
# thing: la llave de bronce
Todavía está tibia. La etiqueta dice @RELOJ.
-> DONE

=== pasarela ===
# room: Pasarela
# area: Las Cocheras
# terrain: roof
# exit: south tras_el_reloj through puerta
# scenery: la pasarela, rejilla = Casi todo son agujeros, pero bien repartidos.
# scenery: las palomas = Se desplazan un puesto, como en la sala de espera del médico.
# scenery: las vigas, techo = Hierro remachado, con tapicería de palomas.
Una pasarela de rejilla avanza bajo el techo, entre vigas cargadas de palomas. Termina al sur, en una puerta verde. La galería queda al norte.
-> DONE

=== puerta ===
# thing: la puerta verde
# also: cerradura
# is: door, openable, locked, scenery
# key: llave
Dice @RELOJ, y tiene una cerradura pequeña de bronce.
-> DONE

=== tras_el_reloj ===
# room: Detrás del reloj
# area: Las Cocheras
# terrain: roof
# scenery: los números, cifras = De este lado, el tiempo va para atrás.
# scenery: el espejo, reflector = Cóncavo, grande como una rueda de carro, y apunta al vidrio.
Una pared entera es la esfera del reloj: dos metros de vidrio lechoso con los números al revés. Enfrente, delante de un espejo, sobresale un soporte de hierro.
La pasarela queda al norte.
{\(Algunas órdenes llevan dos cosas, como PON una cosa EN otra.)|}
-> DONE

=== esfera ===
# thing: la esfera del reloj
# also: reloj, vidrio, cristal, pared
# in: tras_el_reloj
# is: scenery
Redonda. Pálida. {reloj_encendido: Luminosa.|Dos de tres.}
-> DONE
= before_put
En el vidrio no hay de dónde colgar nada. El soporte ya es otra cosa.
~ stop()
-> DONE

=== soporte ===
# thing: el soporte de hierro
# also: gancho
# in: tras_el_reloj
# is: scenery, supporter
{reloj_encendido: Está sosteniendo la luna.|Tiene encima un cerco de hollín viejo. Aquí colgaba un farol.}
-> DONE
