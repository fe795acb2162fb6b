# title: El mercado nocturno
# author: Lanternfish
# blurb: El mercado solo puede abrir a la luz de la luna, la luna no aparece y tú estás sin cenar. Dura diez minutos y te enseña a jugar.
# language: es
# cover: pictures/portada.png
# start: parada
# clock: 21:00
# minutes per turn: 1
# verb: acariciar, mimar
INCLUDE lanternfish.ink
INCLUDE lugares.ink
INCLUDE personas.ink

VAR gata_comida = false
VAR sabe_de_la_llave = false
VAR reloj_encendido = false
VAR abierto = false

No pruebas bocado desde la manzana de las once, y has cruzado la ciudad bajo la llovizna porque en el trabajo hay alguien que no habla de otra cosa que de estas empanadas.
El tranvía se aleja. Tienes delante el Mercado Nocturno, y está oscuro como boca de lobo.
(Tú decides qué hacer. Prueba con NORTE, o solo N. Si no sabes cómo seguir, pide una PISTA.)
~ goal("cena", "Cenar de una vez")

=== consejo ===
# on: hint
{
- abierto and place_of("empanada") != "nowhere": Para esto viniste. COME LA EMPANADA.
- abierto: Doña Amparo ya destapó las bandejas. VE AL PUESTO DE EMPANADAS.
- reloj_encendido: No será luna hasta que lo diga el inspector. VE AL PORTÓN y HABLA CON QUIROGA.
- tras_el_reloj: La esfera ya es redonda y pálida. ENCIENDE EL FAROL, si está apagado, y PON EL FAROL EN EL SOPORTE.
- gata_comida: TOMA LA LLAVE del desván. Abre la puerta que hay al sur de la pasarela.
- hallazgo and sabe_de_la_llave: La gata está echada sobre la llave. TOMA LA SARDINA en la pescadería, al norte de las empanadas, y DALE LA SARDINA A LA GATA.
- hallazgo: Esa luna está ocupada. PREGUNTA A QUIROGA POR EL REGLAMENTO para saber qué otra cosa serviría, y luego PREGUNTA A PÍA POR EL RELOJ.
- galeria and carrying("farol"): ENCIENDE EL FAROL y asómate al desván, al este de la galería.
- galeria: El desván está a oscuras. En Objetos Perdidos, al este de la rotonda, ABRE EL BAÚL y TOMA EL FAROL.
- heard("luna"): De la luna se encarga Pía. Ve al norte hasta la escalera de caracol, y SUBE.
- else: Ve al NORTE, hasta el portón, y HABLA CON EL INSPECTOR. Luego escribe cualquier palabra que diga en negrita.
}
-> DONE

=== hallazgo ===
Ahí está la luna, volcada en un rincón: metro y medio de papel y caña. Dentro hay una gata gris y cuatro gatitos del tamaño de una empanada.
~ achieve("buscar")
~ award(2)
~ goal("otra_luna", "Conseguirle otra luna al mercado")
(Cuanto más sabes, más te cuenta la gente. Prueba con PREGUNTA A PÍA POR LOS GATITOS.)
-> DONE

=== banquete ===
~ gata_comida = true
~ move("sardina", "nowhere")
~ move("llave", "desvan")
~ award(2)
La gata sale de la luna goteando gatitos y despacha la sardina empezando por la cabeza. Algo que llevaba pegado a la barriga tintinea en las tablas: una llave de bronce.
Vuelve a acostarse sin dar las gracias a nadie.
-> DONE

// Da igual colgar el farol antes de encenderlo o después.
=== vigilar_el_farol ===
# on: turn
{not gata_comida and place_of("sardina") == "desvan" and present("gata"): -> banquete}
{not reloj_encendido and place_of("farol") == "soporte" and state("farol", "on"):
    ~ reloj_encendido = true
    ~ set_state("farol", "fixed", true)
    ~ achieve("otra_luna")
    ~ award(2)
    ~ goal("dictamen", "Lograr que el inspector mire hacia arriba")
    El espejo atrapa la llama y dos metros de vidrio se ponen del color de la miel. De abajo sube el ruido que hacen cuarenta personas al levantar la cabeza a la vez.
    (No hace falta desandar el camino paso a paso. Escribe VE AL PORTÓN.)
}
-> DONE

=== dictamen ===
~ abierto = true
Quiroga retrocede hasta el medio de la calle con la cabeza echada hacia atrás, y allí se queda, mojándose.
—Redonda —dice—. Pálida. Luminosa. Encima del mercado. —Pasa una página y la vuelve a pasar al revés—. Tiene números.
No respira nadie.
—Aquí de números no dice nada. —Y hace sonar el silbato. De una punta a otra de las cocheras se levantan las tapas.
~ achieve("dictamen")
~ award(2)
-> DONE
