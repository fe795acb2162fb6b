=== quiroga ===
# person: el inspector Quiroga
# also: guardia
# is: male
# in: porton
# portrait: pictures/quiroga.png
Un hombre largo y húmedo, con gorra de plato, silbato y reglamento. Le suena el estómago, y él lo mira con severidad.
-> DONE
= hello
{reloj_encendido and not abierto: -> dictamen}
{abierto: —El mercado está abierto. Salgo de servicio en cuatro minutos y ya tengo elegido el taburete.|—Pasar, puede pasar. Comprar, no. No hay @luna.}
{\(Las palabras en negrita son temas. Escribe una, o toca su botón. Todo el mundo responde además a NOMBRE y TRABAJO. Di ADIÓS, o vete sin más.)|}
-> DONE
= about_nombre
# also: quiroga, inspector
—Quiroga. Abastos, Pesas y Medidas.
-> DONE
= about_trabajo
# also: silbato, gorra
—Compruebo que hay @luna y toco el silbato. No suele ser un cargo exigente.
-> DONE
= about_luna
# also: mercado, oscuro, cerrado, fila, problema
{reloj_encendido and not abierto: -> dictamen}
{abierto: —La he registrado como llena. -> DONE}
—Este mercado tiene licencia para vender a la luz de la luna. En vista del clima, izan una de papel, cosa que el @reglamento admite. Esta noche el gancho está vacío.
—La responsable es una menor, de nombre @Pía —añade—. Mientras no aparezca esa luna, aquí no se vende ni una @empanada.
{not hallazgo:
    ~ goal("buscar", "Encontrar la luna perdida")
}
-> DONE
= about_reglamento
# also: ley, normas, libro, licencia, artículo
No necesita abrirlo.
—Artículo nueve: «Se entenderá por luna todo cuerpo redondo, pálido y luminoso situado encima del mercado». De papel no dice nada. Siempre pensé que alguien terminaría por notarlo.
Y se queda mirando el @reloj, sin ningún motivo.
-> DONE
= about_reloj
# also: arriba
{reloj_encendido and not abierto: -> dictamen}
{abierto: —Eso era el reloj. He dictaminado que es la @luna.|—Redondo es. Pálido, también. Antes lo iluminaban por detrás. No me corresponde dar consejos, pero las llaves de allá arriba las tiene todas @Pía.}
-> DONE
= about_Pía
# also: niña, menor, chica
—Nueve años, y ni un retraso en el expediente. Tiene su puesto en lo alto de la escalera, al norte. La llamé y me contestó que no estaba.
-> DONE
= about_empanada
# also: comida, cena, hambre, estómago
—Las de doña @Amparo. Al oeste de la rotonda. No tengo opinión al respecto. —Traga saliva—. Las de carne.
-> DONE
= about_Amparo
—Una gran mujer. Su balanza no se desvía ni un gramo.
-> DONE
= about_gata
# also: gato, gatitos
{not hallazgo: —Los animales son de otra ventanilla. Creo que doña @Amparo le da de comer a una. -> DONE}
—La tenencia de animales en la luna no está prevista, así que no he oído nada. —Pausa—. ¿Hay alguno naranja?
-> DONE
= about_farol
# also: luz, lámpara, linterna, llave
—En Objetos Perdidos hay de casi todo. Al este de la rotonda.
-> DONE
= unknown
{&—Eso es en otra ventanilla.|Consulta el índice. —No consta.}
-> DONE
= bye
Se toca la gorra, y el agua de la visera se le mete por la manga.
-> DONE
= before_give
—No puedo aceptar obsequios.
~ stop()
-> DONE
= before_show
{other() == "reloj":
    ~ stop()
    -> about_reloj
}
{other() == "sardina": —No da el peso —dictamina.|Lo inspecciona y lo encuentra conforme.}
~ stop()
-> DONE

=== amparo ===
# person: doña Amparo
# also: cocinera, vendedora, abuela
# is: female
# in: puesto
# portrait: pictures/amparo.png
Bajita y maciza, enharinada hasta los codos. Cierra empanadas sin mirar, como otros tamborilean con los dedos.
-> DONE
= hello
{
- abierto: —No hables. Come.
- reloj_encendido: —Ya la vi, ya la vi. Ahora falta que la vea @Quiroga. Mientras no suene ese silbato, es un reloj.
- else: —Qué mala cara traes. A ti te hace falta una @empanada. Pues no se puede, que no hay @luna.
}
-> DONE
= about_nombre
# also: amparo
—Amparo. Estaba en el letrero, pero lo despegó el vapor.
-> DONE
= about_trabajo
# also: puesto
—Treinta años haciendo la misma @empanada. Cuando me salga bien, pruebo con otra.
-> DONE
= about_empanada
# also: comida, cena, carne, comprar, hambre, bandejas
{abierto: —La tienes en la mano. ¿Qué esperas, un discurso? -> DONE}
{reloj_encendido: —La primera es tuya en cuanto @Quiroga toque el silbato. Anda, haz que mire para arriba. -> DONE}
—Cuatrocientas, en su punto. Dentro de una hora, suela de zapato. ¿Quieres saber qué llevan? # optional
+ [Sí]
    —Mi cuñada también.
+ [No]
    —Así me gusta. Tú y yo nos vamos a entender.
- —Consígueme una @luna y la primera es tuya —remata.
-> DONE
= about_luna
# also: mercado
{reloj_encendido: —La mejor que hemos tenido. Y esta no se vuela. -> DONE}
—Todas las noches la sube @Pía con la soga. Hoy, ni luna, ni Pía, y alguien me anda sacando la @leche. Y @Quiroga ahí plantado con su librito.
{not hallazgo:
    ~ goal("buscar", "Encontrar la luna perdida")
}
-> DONE
= about_Pía
# also: niña, nieta, chica
—Mi nieta. Cuando no se la oye, es que rompió algo o lo adoptó. Sube por la escalera de caracol. A mí no me cuenta nada, pero como tú no eres nadie, a lo mejor a ti sí.
-> DONE
= about_Quiroga
# also: inspector, reglamento
{reloj_encendido: —{abierto:En cuatro minutos lo tienes aquí. Ese es su taburete.|Tiene la nariz metida en el libro. Alguien tendrá que decirle que mire para arriba.} -> DONE}
—Cada noche cierra el libro, se quita la gorra y se come una docena. Tiene más ganas de luna que yo. Pregúntale qué dice de verdad el reglamento.
-> DONE
= about_leche
—Tres platitos desde ayer. Y la @gata sin aparecer, ella que es más puntual que el casero.
-> DONE
= about_gata
# also: gato, gatitos, sardina, pescado
{hallazgo: —¿En la luna? ¿Cuatro? —Cierra un par de empanadas en silencio—. Pues de ahí no los mueve nadie. Llévale una sardina, que en la pescadería siempre hay alguna por el suelo.|—Gris. Últimamente, muy gorda. Pía le puso Marquesa, porque no trabaja.}
-> DONE
= about_reloj
—Cuando yo era niña estaba encendido toda la noche. Se veía desde el puente. Los borrachos le daban serenatas.
-> DONE
= about_farol
# also: luz, lámpara, linterna, llave
—En el baúl de Objetos Perdidos, ahí enfrente. De llaves, pregúntale a @Pía.
-> DONE
= unknown
{&—¿Eso se come? Entonces no sé.|Se encoge de hombros sin saltarse un pliegue.}
-> DONE
= bye
—Y endereza esa espalda.
-> DONE
= before_give
-> before_show
= before_show
{other() == "sardina": —Fuera eso de mi mostrador. Dásela a la @gata.|—Muy bonito. Cuidado con la harina.}
~ stop()
-> DONE

=== pia ===
# person: Pía
# also: niña, chica, nena
# is: female
# in: galeria
# portrait: pictures/pia.png
Unos nueve años, y un abrigo de revisor que le llega a las rodillas. Está plantada delante del hueco, tratando de ser más ancha.
-> DONE
= hello
{
- reloj_encendido: —La encargada sigo siendo yo —avisa—. Aunque sea un reloj.
- hallazgo: —Ya viste a los @gatitos. No se pueden mover. Mira que muerdo.
- else: —En el @desván no hay nada —dice—. Y no sé dónde está la @luna.
}
-> DONE
= about_nombre
# also: pía
—Pía. Tengo otros dos nombres, pero no te los pienso decir.
-> DONE
= about_trabajo
# also: manivela, abrigo
—Yo subo la @luna. Me pagan una moneda por semana y todas las empanadas que se revientan.
-> DONE
= about_luna
# also: problema
{hallazgo: —Está ocupada. Que se busquen otra. Con que sea redonda y dé luz, como el @reloj antes...|—Será un eclipse. —Se le van los ojos al @desván, y vuelven—. Hay eclipses que duran dos meses.}
-> DONE
= about_desván
# also: hueco, oscuro
{hallazgo: —Es el único lugar seco. En su cesta cae una gotera.|—Está oscuro, así que sin un @farol no verías nada. Y si entraras, tendrías que hablar bajito. Por nada.}
-> DONE
= about_farol
# also: luz, lámpara, linterna
—Hay uno en el baúl de Objetos Perdidos. Abajo, sur, este. —Se tapa la boca—. Yo no dije nada.
-> DONE
= about_gatitos
# also: gata, gato, leche, marquesa
{not hallazgo: —¿Qué gata? —dice Pía, cubierta de pelos grises. -> DONE}
—Los tuvo anoche, ahí dentro. Si los mueven, a lo mejor ya no les da de mamar. ¿Me guardas el secreto? # optional
+ [Sí, te lo prometo]
    Se escupe en la mano y te la tiende. No hay escapatoria.
+ [Pero la gente tiene hambre]
    —Ellos también, y son más chiquitos.
- —Solo hace falta otra cosa redonda —sigue—. Está el @reloj, pero no tiene luz.
-> DONE
= about_reloj
# also: llave, puerta
{reloj_encendido: —Es un poquito mejor que la mía —reconoce. -> DONE}
—Por la pasarela, al sur. Habría que colgarle un @farol dentro.
{not hallazgo: —Pero está cerrado, y ahora mismo no puedo sacar la llave. —Se le van los ojos al @desván—. Por nada. -> DONE}
~ sabe_de_la_llave = true
{gata_comida: —Como tú la sacaste de encima de la llave, te la presto —concede.|—La llave la guardé en la luna, para que no se perdiera —confiesa—. Ahora tiene a alguien encima, y solo se levanta por una @sardina.}
-> DONE
= about_sardina
# also: pescado
—En la pescadería. Abajo y al oeste. Si está en el suelo, no es robar.
-> DONE
= about_Quiroga
# also: inspector, reglamento
—No es malo. Está deseando que alguien le encuentre la trampa, pero no lo dejan decirlo.
-> DONE
= about_Amparo
# also: abuela, empanada
{hallazgo: —La abuela va a decir que no nos los podemos quedar. Y después les va a poner nombre.|—Es mi abuela. ¿Está enojada? No le digas que me viste.}
-> DONE
= unknown
{&—Eso todavía no lo vimos en la escuela.|—No sé. Habla más bajo.}
-> DONE
= bye
—Vete de puntillas.
-> DONE
= before_give
-> before_show
= before_show
{other() == "sardina": —{hallazgo:A mí no. Ahí dentro.|No conozco a nadie que quiera eso.}|—Para ti. Yo necesito las manos libres.}
~ stop()
-> DONE
