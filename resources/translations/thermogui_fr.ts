<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <context>
    <name>analysis</name>
    <message>
      <source>"{name}" has a U of 0, which only a party wall can have.</source>
      <translation>« {name} » a un U de 0, ce que seul un mur mitoyen peut avoir.</translation>
    </message>
    <message>
      <source>"{name}" has no layers to draw. Choose an assembly that has.</source>
      <translation>« {name} » n’a pas de couches à dessiner. Choisissez une paroi qui en a.</translation>
    </message>
    <message>
      <source>"{name}" has no resistance at all. Add a layer or a film.</source>
      <translation>« {name} » n’a aucune résistance. Ajoutez une couche ou un échange superficiel.</translation>
    </message>
    <message>
      <source>"{name}" has no χ for a façade. {cause}</source>
      <translation>« {name} » n’a pas de χ pour une façade. {cause}</translation>
    </message>
    <message>
      <source>"{name}" has no ψ for a façade. {cause}</source>
      <translation>« {name} » n’a pas de ψ pour une façade. {cause}</translation>
    </message>
    <message>
      <source>"{name}" is a membrane, but here a material with a conductivity is needed.</source>
      <translation>« {name} » est une membrane, mais il faut ici un matériau ayant une conductivité.</translation>
    </message>
    <message>
      <source>"{name}" is empty. Give it layers, or a declared u.</source>
      <translation>« {name} » est vide. Donnez-lui des couches ou un u déclaré.</translation>
    </message>
    <message>
      <source>"{name}" lacks a figure: {figure}.</source>
      <translation>Il manque une valeur à « {name} » : {figure}.</translation>
    </message>
    <message>
      <source>"{name}" lies outside a well ventilated cavity, so its thickness changes nothing.</source>
      <translation>« {name} » est au-delà d’une lame d’air fortement ventilée : son épaisseur ne change rien.</translation>
    </message>
    <message>
      <source>"{name}" resists no more than its films, so no block can stand for it.</source>
      <translation>« {name} » ne résiste pas plus que ses résistances superficielles : aucun bloc ne peut en tenir lieu.</translation>
    </message>
    <message>
      <source>"{new}" cannot replace "{old}" in "{user}", which takes one of the {table}.</source>
      <translation>« {new} » ne peut pas remplacer « {old} » dans « {user} », qui attend un élément de la table {table}.</translation>
    </message>
    <message>
      <source>"{result}" does not depend on "{input}". Pick another pair.</source>
      <translation>« {result} » ne dépend pas de « {input} ». Choisissez un autre couple.</translation>
    </message>
    <message>
      <source>A box needs at least one layer.</source>
      <translation>Une enceinte demande au moins une couche.</translation>
    </message>
    <message>
      <source>A cavity needs a 2D model. Give it its own λ.</source>
      <translation>Une cavité demande un modèle 2D. Donnez-lui son propre λ.</translation>
    </message>
    <message>
      <source>A fan cannot cool the inside down to the air that it draws in.</source>
      <translation>Un ventilateur ne peut pas refroidir l’intérieur jusqu’à la température de l’air aspiré.</translation>
    </message>
    <message>
      <source>A frame needs one inside and one outside temperature.</source>
      <translation>Un cadre demande une seule température intérieure et une seule température extérieure.</translation>
    </message>
    <message>
      <source>A layer is a pair: its material and its thickness.</source>
      <translation>Une couche est un couple : son matériau et son épaisseur.</translation>
    </message>
    <message>
      <source>A loft needs a pitch of at least 5°. For a flat roof, take the parapet.</source>
      <translation>Un comble demande une pente d’au moins 5°. Pour un toit plat, prenez l’acrotère.</translation>
    </message>
    <message>
      <source>A variant cannot set this.</source>
      <translation>Une variante ne peut pas fixer cela.</translation>
    </message>
    <message>
      <source>All blocks are glazing or panel. Draw the frame too.</source>
      <translation>Tous les blocs sont du vitrage ou du panneau. Dessinez aussi le cadre.</translation>
    </message>
    <message>
      <source>Arrays of shapes {shapes} do not broadcast.</source>
      <translation>Des tableaux de formes {shapes} ne sont pas compatibles.</translation>
    </message>
    <message>
      <source>Bar {number}</source>
      <translation>Barre {number}</translation>
    </message>
    <message>
      <source>Block</source>
      <translation>Bloc</translation>
    </message>
    <message>
      <source>Boxes with the key {key} differ in temperature. Give each its own key.</source>
      <translation>Des volumes de clé {key} diffèrent en température. Donnez à chacun sa propre clé.</translation>
    </message>
    <message>
      <source>Crossing studs take too long to size with the numerical U. Switch it off meanwhile.</source>
      <translation>Des ossatures croisées sont trop longues à dimensionner avec le U numérique. Désactivez-le le temps du calcul.</translation>
    </message>
    <message>
      <source>Flow in a pipe needs a speed.</source>
      <translation>Un écoulement en conduite demande une vitesse.</translation>
    </message>
    <message>
      <source>For ψ or χ, fill in every field of the flanking elements.</source>
      <translation>Pour ψ ou χ, remplissez tous les champs des éléments adjacents.</translation>
    </message>
    <message>
      <source>For ψ or χ, let a plain wall, roof or floor run on for 1 m to each cut, with air along both faces and none beyond the cut. For any other shape, point at the flanking elements or type them.</source>
      <translation>Pour ψ ou χ, prolongez un mur, un toit ou un plancher courant de 1 m jusqu’à chaque coupe, avec de l’air le long des deux faces et sans air au-delà de la coupe. Pour toute autre forme, désignez les éléments adjacents ou saisissez-les.</translation>
    </message>
    <message>
      <source>Give the specific heat of air this hot or cold.</source>
      <translation>Donnez la chaleur massique d’un air aussi chaud ou froid.</translation>
    </message>
    <message>
      <source>Glazing seems to leave the frame on two sides. Draw half of a mullion, or mark the glazing.</source>
      <translation>Le vitrage semble sortir du cadre de deux côtés. Dessinez la moitié d’un meneau, ou désignez le vitrage.</translation>
    </message>
    <message>
      <source>Ice grows only if the air is below the melting point.</source>
      <translation>La glace ne croît que si l’air est sous le point de fusion.</translation>
    </message>
    <message>
      <source>Inside and outside are equally warm, so no thickness changes the result.</source>
      <translation>L’intérieur et l’extérieur sont à la même température : aucune épaisseur ne change le résultat.</translation>
    </message>
    <message>
      <source>It is a 2D model.</source>
      <translation>C’est un modèle 2D.</translation>
    </message>
    <message>
      <source>It is a 3D model.</source>
      <translation>C’est un modèle 3D.</translation>
    </message>
    <message>
      <source>It is a window frame, whose Uf and ψ count in the windows that use it.</source>
      <translation>C’est un cadre de fenêtre, dont Uf et ψ comptent dans les fenêtres qui l’utilisent.</translation>
    </message>
    <message>
      <source>It melts only if the fluid is above the melting point.</source>
      <translation>La fusion n’a lieu que si le fluide est au-dessus du point de fusion.</translation>
    </message>
    <message>
      <source>It melts only if the warm end is above the melting point.</source>
      <translation>La glace ne fond que si l’extrémité chaude est au-dessus du point de fusion.</translation>
    </message>
    <message>
      <source>Later blocks cut this cavity into {count} pieces. Fill each apart.</source>
      <translation>Des blocs suivants coupent cette cavité en {count} morceaux. Remplissez-les un à un.</translation>
    </message>
    <message>
      <source>Layer {layer} is not a layer of solid material.</source>
      <translation>La couche {layer} n’est pas une couche de matériau solide.</translation>
    </message>
    <message>
      <source>Negative thermal bridges outweigh this unheated room.</source>
      <translation>Les ponts thermiques négatifs l’emportent sur ce local non chauffé.</translation>
    </message>
    <message>
      <source>No face passes heat. Make at least one of them a wall.</source>
      <translation>Aucune face ne transmet de chaleur. Il en faut au moins une.</translation>
    </message>
    <message>
      <source>No glazing or panel was found. Draw a piece of it that stands out of the frame, level or upright, and tick "Glazing or panel" for its blocks.</source>
      <translation>Aucun vitrage ni panneau n’a été trouvé. Dessinez-en un morceau qui dépasse du cadre, horizontal ou vertical, et cochez « Vitrage ou panneau » pour ses blocs.</translation>
    </message>
    <message>
      <source>No path leads to a known temperature from: {names}. Add a link to a fixed node.</source>
      <translation>Aucun chemin ne mène à une température connue depuis : {names}. Ajoutez une branche vers un nœud imposé.</translation>
    </message>
    <message>
      <source>No room of the plan stands on this floor. Put one on it, or delete the floor.</source>
      <translation>Aucune pièce du plan ne repose sur ce plancher. Placez-en une, ou supprimez-le.</translation>
    </message>
    <message>
      <source>No thickness gives {target}: however thick "{name}" is, it only nears {limit}.</source>
      <translation>Aucune épaisseur ne donne {target} : même en épaississant « {name} » sans fin, on ne fait qu’approcher {limit}.</translation>
    </message>
    <message>
      <source>No thickness gives {target}: with "{name}" at its thinnest, it is already {limit}.</source>
      <translation>Aucune épaisseur ne donne {target} : avec « {name} » au plus mince, on a déjà {limit}.</translation>
    </message>
    <message>
      <source>No value of "{input}" brings "{result}" to {target}.</source>
      <translation>Aucune valeur de « {input} » n’amène « {result} » à {target}.</translation>
    </message>
    <message>
      <source>Nothing holds the heat back. Add a layer or a film.</source>
      <translation>Rien ne retient la chaleur. Ajoutez une couche ou un échange superficiel.</translation>
    </message>
    <message>
      <source>Nothing is built of this assembly, so it has no loss. Give an area.</source>
      <translation>Cette paroi n’est utilisée nulle part et n’a donc pas de déperditions. Donnez une surface.</translation>
    </message>
    <message>
      <source>Rooms of this storey touch each other. Give the build-up of its partitions.</source>
      <translation>Des pièces de ce niveau se touchent. Indiquez la composition de ses cloisons.</translation>
    </message>
    <message>
      <source>Say along which axis the heat flows: the cavities need it.</source>
      <translation>Indiquez selon quel axe la chaleur circule : les cavités en dépendent.</translation>
    </message>
    <message>
      <source>That much cooling would take the temperature below absolute zero.</source>
      <translation>Un tel refroidissement ferait passer la température sous le zéro absolu.</translation>
    </message>
    <message>
      <source>The block {name} at {corner} touches no environment, not even through other blocks.</source>
      <translation>Le bloc {name} en {corner} ne touche aucune ambiance, même par d’autres blocs.</translation>
    </message>
    <message>
      <source>The bore must be narrower than the tube.</source>
      <translation>Le diamètre intérieur doit être inférieur à celui du tube.</translation>
    </message>
    <message>
      <source>The detail has no blocks yet.</source>
      <translation>Le détail n’a pas encore de blocs.</translation>
    </message>
    <message>
      <source>The detail has no environments yet. Paint its faces with Boundary, or place air beside them.</source>
      <translation>Le détail n’a pas encore d’ambiance. Peignez ses faces avec l’outil Limite, ou placez de l’air à côté.</translation>
    </message>
    <message>
      <source>The edge insulation reaches too far for ISO 13370 on so small a floor.</source>
      <translation>L’isolation périphérique est trop étendue pour l’ISO 13370 sur un si petit plancher.</translation>
    </message>
    <message>
      <source>The flanking element at {corner} finds no cut of its own. That must be square to the faces, with the room on one side and outside air on the other.</source>
      <translation>L’élément adjacent en {corner} ne trouve pas de coupe qui lui soit propre. Elle doit être d’équerre avec les faces, entre la pièce et l’air extérieur.</translation>
    </message>
    <message>
      <source>The glazing or panel lies at a slant. Rotate all blocks to level it.</source>
      <translation>Le vitrage ou le panneau est de biais. Faites pivoter tous les blocs pour le mettre d’aplomb.</translation>
    </message>
    <message>
      <source>The glazing or panel must stand out of the frame.</source>
      <translation>Le vitrage ou le panneau doit dépasser du cadre.</translation>
    </message>
    <message>
      <source>The glazing's Ug is that of a single pane, which has no spacer.</source>
      <translation>Le Ug du vitrage est celui d’un simple verre, qui n’a pas d’intercalaire.</translation>
    </message>
    <message>
      <source>The grid would have {count} cells; the limit is {limit}. Use fewer blocks, or line up their edges.</source>
      <translation>Le maillage aurait {count} mailles ; la limite est de {limit}. Utilisez moins de blocs, ou alignez leurs bords.</translation>
    </message>
    <message>
      <source>The ground term of EN 12831 needs the yearly mean outside. Choose a climate.</source>
      <translation>Le calcul du sol selon EN 12831 demande la moyenne annuelle extérieure. Choisissez un climat.</translation>
    </message>
    <message>
      <source>The heat flows do not balance. Check for extreme conductivities, films and sizes.</source>
      <translation>Les flux ne s’équilibrent pas. Cherchez des conductivités, résistances superficielles ou dimensions extrêmes.</translation>
    </message>
    <message>
      <source>The nearest is {value}.</source>
      <translation>La valeur la plus proche est {value}.</translation>
    </message>
    <message>
      <source>The network does not balance. Check its heat sources, and the units of its resistances.</source>
      <translation>Le réseau ne s’équilibre pas. Vérifiez ses sources de chaleur et les unités de ses résistances.</translation>
    </message>
    <message>
      <source>The network is empty. Add a fixed node, then free nodes and links.</source>
      <translation>Le réseau est vide. Ajoutez un nœud imposé, puis des nœuds libres et des branches.</translation>
    </message>
    <message>
      <source>The part at {corner} does not touch the rest.</source>
      <translation>L’élément en {corner} ne touche pas le reste.</translation>
    </message>
    <message>
      <source>The probe {key} lies in no block.</source>
      <translation>La sonde {key} n’est dans aucun bloc.</translation>
    </message>
    <message>
      <source>The room beyond is this same room. Choose another.</source>
      <translation>La pièce voisine est cette même pièce. Choisissez-en une autre.</translation>
    </message>
    <message>
      <source>The room cannot lie at an end of the glass. Choose a face of it.</source>
      <translation>La pièce ne peut pas être à un bout du vitrage. Choisissez l’une de ses faces.</translation>
    </message>
    <message>
      <source>The rules for walls do not apply here. Give a coefficient h, or "none".</source>
      <translation>Les règles des parois ne valent pas ici. Donnez un coefficient h, ou "none".</translation>
    </message>
    <message>
      <source>The section is over 2 m across, which no frame is. Check its unit.</source>
      <translation>La coupe dépasse 2 m, ce que ne fait aucun cadre. Vérifiez son unité.</translation>
    </message>
    <message>
      <source>The shapes are too thin to be meshed. Check the unit of their sizes.</source>
      <translation>Les formes sont trop minces pour être maillées. Vérifiez l’unité de leurs dimensions.</translation>
    </message>
    <message>
      <source>The target must lie between {low} and {high}.</source>
      <translation>L’objectif doit être compris entre {low} et {high}.</translation>
    </message>
    <message>
      <source>The temperature field is being solved.</source>
      <translation>Le champ de température est en cours de calcul.</translation>
    </message>
    <message>
      <source>The walls fill the whole box. Its sizes are the outer ones.</source>
      <translation>Les parois remplissent toute l’enceinte. Ses dimensions sont les dimensions extérieures.</translation>
    </message>
    <message>
      <source>These sizes are too far apart to calculate with. Check their units.</source>
      <translation>Ces grandeurs sont trop éloignées les unes des autres pour le calcul. Vérifiez leurs unités.</translation>
    </message>
    <message>
      <source>This fluid is known only from {low} to {high}.</source>
      <translation>Ce fluide n’est connu que de {low} à {high}.</translation>
    </message>
    <message>
      <source>This needs a film coefficient, such as 10 W/(m²·K).</source>
      <translation>Il faut ici un coefficient d’échange, par exemple 10 W/(m²·K).</translation>
    </message>
    <message>
      <source>This storey lies over rooms or over outside air. Give the build-up of its floor.</source>
      <translation>Ce niveau est au-dessus de pièces ou de l’air extérieur. Indiquez la composition de son plancher.</translation>
    </message>
    <message>
      <source>Uf comes out below zero. Check the frame's width and its environments.</source>
      <translation>Uf est négatif. Vérifiez la largeur du cadre et ses ambiances.</translation>
    </message>
    <message>
      <source>Use one of: {words}.</source>
      <translation>Choisissez parmi : {words}.</translation>
    </message>
    <message>
      <source>With a flux on both faces, nothing sets the temperature. Hold one face, or give it a film.</source>
      <translation>Avec un flux sur les deux faces, rien ne fixe la température. Imposez celle d’une face, ou donnez-lui un échange.</translation>
    </message>
    <message>
      <source>With no air flow and no loss through the walls, nothing sets the temperature.</source>
      <translation>Sans débit d’air ni perte par les parois, rien ne fixe la température.</translation>
    </message>
    <message>
      <source>Without an inside film, the surface has the inside temperature at any thickness.</source>
      <translation>Sans résistance superficielle intérieure, la surface est à la température intérieure, quelle que soit l’épaisseur.</translation>
    </message>
    <message>
      <source>finite and at least 0</source>
      <translation>finie et au moins égale à 0</translation>
    </message>
    <message>
      <source>finite and more than 0</source>
      <translation>finie et supérieure à 0</translation>
    </message>
    <message>
      <source>{key} is a membrane, and has no conductivity.</source>
      <translation>{key} est une membrane et n’a pas de conductivité.</translation>
    </message>
    <message>
      <source>{key} is not among the {table}.</source>
      <translation>{key} ne figure pas dans la table {table}.</translation>
    </message>
    <message>
      <source>{value} is not a choice.</source>
      <translation>{value} n’est pas un choix possible.</translation>
    </message>
    <message>
      <source>{value} is not a result of this calculation.</source>
      <translation>{value} n’est pas un résultat de ce calcul.</translation>
    </message>
    <message>
      <source>{value} is not an input with a number to start from.</source>
      <translation>{value} n’est pas une donnée ayant une valeur de départ.</translation>
    </message>
    <message>
      <source>{value} is out of range. It must be {wanted}.</source>
      <translation>{value} est hors limites. La valeur doit être {wanted}.</translation>
    </message>
    <message>
      <source>ψ and χ need one inside and one outside temperature, and a finite flow between them.</source>
      <translation>ψ et χ demandent une température intérieure, une extérieure, et un flux fini entre elles.</translation>
    </message>
  </context>
  <context>
    <name>base</name>
    <message>
      <source>"{text}"</source>
      <translation>« {text} »</translation>
    </message>
    <message>
      <source>Cannot read {file}: {cause}.</source>
      <translation>Impossible de lire {file} : {cause}.</translation>
    </message>
    <message>
      <source>Cannot write {file}: {cause}.</source>
      <translation>Impossible d’écrire {file} : {cause}.</translation>
    </message>
    <message>
      <source>Did you mean "{word}"?</source>
      <translation>Vouliez-vous dire « {word} » ?</translation>
    </message>
    <message>
      <source>The file is not all Unicode, so {code_page} is assumed. If names look wrong, save it as UTF-8 in the program that made it.</source>
      <translation>Le fichier n’est pas entièrement en Unicode : il est lu en {code_page}. Si des noms sont illisibles, enregistrez-le en UTF-8 dans le logiciel qui l’a créé.</translation>
    </message>
    <message>
      <source>a huge number</source>
      <translation>un nombre démesuré</translation>
    </message>
    <message>
      <source>a list</source>
      <translation>une liste</translation>
    </message>
    <message>
      <source>a table</source>
      <translation>une table</translation>
    </message>
    <message>
      <source>it is a folder</source>
      <translation>c’est un dossier</translation>
    </message>
    <message>
      <source>it is not an ordinary file</source>
      <translation>ce n’est pas un fichier ordinaire</translation>
    </message>
    <message>
      <source>no such file or folder</source>
      <translation>fichier ou dossier introuvable</translation>
    </message>
    <message>
      <source>permission denied</source>
      <translation>accès refusé</translation>
    </message>
    <message>
      <source>the disk is full</source>
      <translation>le disque est plein</translation>
    </message>
    <message>
      <source>the disk is read-only</source>
      <translation>le disque est en lecture seule</translation>
    </message>
    <message>
      <source>{file} is a ZIP archive. Unpack it, and choose the file that it holds.</source>
      <translation>{file} est une archive ZIP. Décompressez-la, puis choisissez le fichier qu’elle contient.</translation>
    </message>
    <message>
      <source>{file} is empty.</source>
      <translation>{file} est vide.</translation>
    </message>
    <message>
      <source>{file} is larger than the limit of {size} MB.</source>
      <translation>{file} dépasse la limite de {size} Mo.</translation>
    </message>
    <message>
      <source>{file} is not a text file.</source>
      <translation>{file} n’est pas un fichier texte.</translation>
    </message>
    <message>
      <source>{label}: {text}</source>
      <translation>{label} : {text}</translation>
    </message>
  </context>
  <context>
    <name>cli</name>
    <message>
      <source>--match takes LAYER=KEY here, or LAYER=none.</source>
      <translation>Ici, --match prend CALQUE=CLÉ ou CALQUE=none.</translation>
    </message>
    <message>
      <source>. or , to settle "1,200"</source>
      <translation>. ou , pour trancher "1,200"</translation>
    </message>
    <message>
      <source>ACTION</source>
      <translation>ACTION</translation>
    </message>
    <message>
      <source>COLUMN=FIELD[:UNIT]</source>
      <translation>COLONNE=CHAMP[:UNITÉ]</translation>
    </message>
    <message>
      <source>COMMAND</source>
      <translation>COMMANDE</translation>
    </message>
    <message>
      <source>Cannot write the output: {cause}.</source>
      <translation>Impossible d’écrire la sortie : {cause}.</translation>
    </message>
    <message>
      <source>FILE</source>
      <translation>FICHIER</translation>
    </message>
    <message>
      <source>Heat loss of building envelopes. Without a command, it opens the window.</source>
      <translation>Déperditions de l’enveloppe des bâtiments. Sans commande, ouvre la fenêtre.</translation>
    </message>
    <message>
      <source>Import one drawing at a time.</source>
      <translation>Importez un seul dessin à la fois.</translation>
    </message>
    <message>
      <source>It is a window frame, with the room {side}.</source>
      <translation>C’est un cadre de fenêtre, avec la pièce {side}.</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>Clé</translation>
    </message>
    <message>
      <source>Leave these files out, or pass over them with --skip-bad-rows.</source>
      <translation>Retirez ces fichiers, ou ignorez-les avec --skip-bad-rows.</translation>
    </message>
    <message>
      <source>MARK</source>
      <translation>SIGNE</translation>
    </message>
    <message>
      <source>Materials</source>
      <translation>Matériaux</translation>
    </message>
    <message>
      <source>Mend these rows, or leave them out with --skip-bad-rows.</source>
      <translation>Corrigez ces lignes, ou écartez-les avec --skip-bad-rows.</translation>
    </message>
    <message>
      <source>NAME</source>
      <translation>NOM</translation>
    </message>
    <message>
      <source>NAME=KEY</source>
      <translation>NOM=CLÉ</translation>
    </message>
    <message>
      <source>NAME=KIND</source>
      <translation>NOM=TYPE</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <source>Nothing was imported from {file}.</source>
      <translation>Rien n’a été importé de {file}.</translation>
    </message>
    <message>
      <source>Nothing was imported.</source>
      <translation>Rien n’a été importé.</translation>
    </message>
    <message>
      <source>OUT</source>
      <translation>SORTIE</translation>
    </message>
    <message>
      <source>Read in {unit}, it measures {size}.</source>
      <translation>Lu en {unit}, il mesure {size}.</translation>
    </message>
    <message>
      <source>SIZE</source>
      <translation>TAILLE</translation>
    </message>
    <message>
      <source>Say what a column holds, as in --column B=conductivity:W/mK, or leave it out with --column B=skip.</source>
      <translation>Indiquez le contenu d’une colonne, comme dans --column B=conductivity:W/mK, ou ignorez-la avec --column B=skip.</translation>
    </message>
    <message>
      <source>TEXT</source>
      <translation>TEXTE</translation>
    </message>
    <message>
      <source>The drawing has no layer {name}.</source>
      <translation>Le dessin n’a pas de calque {name}.</translation>
    </message>
    <message>
      <source>The drawing shows no frame whose glass has a face on that side.</source>
      <translation>Le dessin ne montre aucun cadre dont le vitrage ait une face de ce côté.</translation>
    </message>
    <message>
      <source>The model has nothing named {name} to which this applies.</source>
      <translation>Le modèle n’a rien du nom de {name} à quoi cela s’applique.</translation>
    </message>
    <message>
      <source>The window cannot open: there is no display, or a system library for it is missing. The commands need neither; see thermogui --help.</source>
      <translation>La fenêtre ne peut pas s’ouvrir : il n’y a pas d’affichage, ou il manque une bibliothèque du système. Les commandes s’en passent ; voir thermogui --help.</translation>
    </message>
    <message>
      <source>There is no worksheet {name}.</source>
      <translation>Il n’y a pas de feuille {name}.</translation>
    </message>
    <message>
      <source>This was a dry run: your library is as it was.</source>
      <translation>C’était un essai : votre bibliothèque n’a pas changé.</translation>
    </message>
    <message>
      <source>To import without column {column}, add --column {name}=skip.</source>
      <translation>Pour importer sans la colonne {column}, ajoutez --column {name}=skip.</translation>
    </message>
    <message>
      <source>WORD</source>
      <translation>MOT</translation>
    </message>
    <message>
      <source>Warning: {text}</source>
      <translation>Avertissement : {text}</translation>
    </message>
    <message>
      <source>What is not given here is as the project has it.</source>
      <translation>Ce qui n’est pas donné ici reste tel que dans le projet.</translation>
    </message>
    <message>
      <source>Wrote {file}</source>
      <translation>{file} a été écrit</translation>
    </message>
    <message>
      <source>Wrote {file}. Constructions: {constructions}; rooms: {rooms}; façades: {facades}; ground floors: {floors}.</source>
      <translation>{file} est écrit. Ouvrages : {constructions} ; pièces : {rooms} ; façades : {facades} ; planchers bas : {floors}.</translation>
    </message>
    <message>
      <source>Wrote {file}. Materials: {count}.</source>
      <translation>{file} a été écrit. Matériaux : {count}.</translation>
    </message>
    <message>
      <source>a .csv or .xlsx file</source>
      <translation>un fichier .csv ou .xlsx</translation>
    </message>
    <message>
      <source>a .pdf, .xlsx or .csv file</source>
      <translation>un fichier .pdf, .xlsx ou .csv</translation>
    </message>
    <message>
      <source>a PNG or JPEG picture</source>
      <translation>une image PNG ou JPEG</translation>
    </message>
    <message>
      <source>a model, and any files of its materials</source>
      <translation>un modèle, et les éventuels fichiers de ses matériaux</translation>
    </message>
    <message>
      <source>a section from DXF</source>
      <translation>une coupe DXF</translation>
    </message>
    <message>
      <source>add a CSV or XLSX sheet, or panes from Optics files, to your library</source>
      <translation>ajouter à votre bibliothèque une feuille CSV ou XLSX, ou les vitres de fichiers Optics</translation>
    </message>
    <message>
      <source>add the working to the client report</source>
      <translation>ajouter le détail des calculs au rapport client</translation>
    </message>
    <message>
      <source>all sections but these</source>
      <translation>toutes les sections sauf celles-ci</translation>
    </message>
    <message>
      <source>ambiguous option: {option} could match {matches}</source>
      <translation>option ambiguë : {option} peut désigner {matches}</translation>
    </message>
    <message>
      <source>an .idf file</source>
      <translation>un fichier .idf</translation>
    </message>
    <message>
      <source>argument {name}: {reason}</source>
      <translation>argument {name} : {reason}</translation>
    </message>
    <message>
      <source>display units; JSON is always SI</source>
      <translation>unités affichées ; le JSON est toujours en SI</translation>
    </message>
    <message>
      <source>expected at least one argument</source>
      <translation>au moins un argument est attendu</translation>
    </message>
    <message>
      <source>expected one argument</source>
      <translation>un argument est attendu</translation>
    </message>
    <message>
      <source>further Optics files</source>
      <translation>autres fichiers Optics</translation>
    </message>
    <message>
      <source>ignored explicit argument {value}</source>
      <translation>cette option ne prend pas de valeur, or {value} est donné</translation>
    </message>
    <message>
      <source>import the good rows even if some are bad</source>
      <translation>importer les bonnes lignes même si d’autres sont mauvaises</translation>
    </message>
    <message>
      <source>in place of the day of printing</source>
      <translation>à la place du jour d’impression</translation>
    </message>
    <message>
      <source>invalid choice: {value} (choose from {choices})</source>
      <translation>choix non valide : {value} (choisissez parmi {choices})</translation>
    </message>
    <message>
      <source>invalid int value: {value}</source>
      <translation>{value} n’est pas un nombre entier</translation>
    </message>
    <message>
      <source>its address, with a semicolon between lines</source>
      <translation>son adresse, avec un point-virgule entre les lignes</translation>
    </message>
    <message>
      <source>join ends this near, such as "0.1 mm"</source>
      <translation>relier les extrémités aussi proches, par exemple « 0,1 mm »</translation>
    </message>
    <message>
      <source>keep each surface alone, and make no plan</source>
      <translation>garder chaque paroi seule, sans créer de plan</translation>
    </message>
    <message>
      <source>left out</source>
      <translation>ignoré</translation>
    </message>
    <message>
      <source>list the library's materials</source>
      <translation>lister les matériaux de la bibliothèque</translation>
    </message>
    <message>
      <source>make a plan of an IFC model, though its areas grow</source>
      <translation>créer un plan d’un modèle IFC, bien que ses surfaces augmentent</translation>
    </message>
    <message>
      <source>make a project from IDF, epJSON, gbXML, IFC or DXF</source>
      <translation>créer un projet à partir d’un fichier IDF, epJSON, gbXML, IFC ou DXF</translation>
    </message>
    <message>
      <source>of text and numbers; by default, the system's</source>
      <translation>langue du texte et des nombres ; par défaut, celle du système</translation>
    </message>
    <message>
      <source>of the drawing's coordinates</source>
      <translation>des coordonnées du dessin</translation>
    </message>
    <message>
      <source>only these sections</source>
      <translation>ces sections seulement</translation>
    </message>
    <message>
      <source>options</source>
      <translation>options</translation>
    </message>
    <message>
      <source>positional arguments</source>
      <translation>arguments positionnels</translation>
    </message>
    <message>
      <source>prefer a declared U to layers that are guessed or contradict it</source>
      <translation>préférer un U déclaré à des couches supposées ou qui le contredisent</translation>
    </message>
    <message>
      <source>print a project's results</source>
      <translation>afficher les résultats d’un projet</translation>
    </message>
    <message>
      <source>print what is built nowhere too</source>
      <translation>imprimer aussi ce qui n’est construit nulle part</translation>
    </message>
    <message>
      <source>reverse the layers of every opaque construction</source>
      <translation>inverser les couches de chaque paroi opaque</translation>
    </message>
    <message>
      <source>reverse this one</source>
      <translation>inverser celle-ci</translation>
    </message>
    <message>
      <source>show the version and exit</source>
      <translation>afficher la version et quitter</translation>
    </message>
    <message>
      <source>show this help message and exit</source>
      <translation>afficher cette aide et quitter</translation>
    </message>
    <message>
      <source>show what would be imported, and change nothing</source>
      <translation>montrer ce qui serait importé, sans rien changer</translation>
    </message>
    <message>
      <source>take this library material for an IFC one</source>
      <translation>prendre ce matériau de la bibliothèque pour un matériau IFC</translation>
    </message>
    <message>
      <source>take this room as heated</source>
      <translation>considérer cette pièce comme chauffée</translation>
    </message>
    <message>
      <source>take this room as unheated</source>
      <translation>considérer cette pièce comme non chauffée</translation>
    </message>
    <message>
      <source>the client report or the calculation file</source>
      <translation>le rapport client ou la note de calcul</translation>
    </message>
    <message>
      <source>the data sheet of a wall, window, glazing or junction</source>
      <translation>la fiche technique d’une paroi, d’une fenêtre, d’un vitrage ou d’une liaison</translation>
    </message>
    <message>
      <source>the following arguments are required: {names}</source>
      <translation>arguments obligatoires manquants : {names}</translation>
    </message>
    <message>
      <source>the header's row, or 0 for none</source>
      <translation>la ligne d’en-tête, ou 0 s’il n’y en a pas</translation>
    </message>
    <message>
      <source>the name under the line to sign on</source>
      <translation>le nom sous la ligne de signature</translation>
    </message>
    <message>
      <source>the practice's name</source>
      <translation>le nom du bureau d’études</translation>
    </message>
    <message>
      <source>the project to write</source>
      <translation>le projet à écrire</translation>
    </message>
    <message>
      <source>the project's number</source>
      <translation>le numéro d’affaire</translation>
    </message>
    <message>
      <source>the report's revision</source>
      <translation>l’indice du rapport</translation>
    </message>
    <message>
      <source>the size of the page</source>
      <translation>le format de la page</translation>
    </message>
    <message>
      <source>the worksheet, if not the likeliest one</source>
      <translation>la feuille, si ce n’est pas la plus probable</translation>
    </message>
    <message>
      <source>thermogui [FILE] | thermogui COMMAND ...</source>
      <translation>thermogui [FICHIER] | thermogui COMMANDE ...</translation>
    </message>
    <message>
      <source>unrecognized arguments: {words}</source>
      <translation>arguments inconnus : {words}</translation>
    </message>
    <message>
      <source>unrounded, as JSON</source>
      <translation>sans arrondi, en JSON</translation>
    </message>
    <message>
      <source>usage: </source>
      <translation>utilisation : </translation>
    </message>
    <message>
      <source>what a column holds, as in "B=conductivity:mW/mK" or "Price=skip"</source>
      <translation>ce que contient une colonne, comme "B=conductivity:mW/mK" ou "Prix=skip"</translation>
    </message>
    <message>
      <source>what lies beyond this surface: outside, ground or neighbour</source>
      <translation>ce sur quoi donne cette paroi : outside, ground ou neighbour</translation>
    </message>
    <message>
      <source>where a frame's room lies</source>
      <translation>où se trouve la pièce, pour un cadre</translation>
    </message>
    <message>
      <source>whether it is a window frame</source>
      <translation>s’il s’agit d’un cadre de fenêtre</translation>
    </message>
    <message>
      <source>who the report is for</source>
      <translation>le destinataire du rapport</translation>
    </message>
    <message>
      <source>with every figure and the source, as JSON</source>
      <translation>avec toutes les valeurs et la source, en JSON</translation>
    </message>
    <message>
      <source>with the built-in materials</source>
      <translation>avec les matériaux fournis</translation>
    </message>
    <message>
      <source>with the retrofit plan</source>
      <translation>avec le plan de rénovation</translation>
    </message>
    <message>
      <source>words that the name must hold</source>
      <translation>des mots que le nom doit contenir</translation>
    </message>
    <message>
      <source>work with the material library</source>
      <translation>travailler avec la bibliothèque de matériaux</translation>
    </message>
    <message>
      <source>write a project's constructions as IDF</source>
      <translation>écrire les constructions d’un projet en IDF</translation>
    </message>
    <message>
      <source>write a project's report</source>
      <translation>écrire le rapport d’un projet</translation>
    </message>
    <message>
      <source>write your materials as a sheet</source>
      <translation>écrire vos matériaux dans un tableau</translation>
    </message>
    <message>
      <source>{file} is the file being read, so the output needs another name.</source>
      <translation>{file} est le fichier lu : la sortie doit porter un autre nom.</translation>
    </message>
    <message>
      <source>{key} is no library material with a conductivity.</source>
      <translation>{key} n’est pas un matériau de la bibliothèque ayant une conductivité.</translation>
    </message>
    <message>
      <source>{name} is given two different values.</source>
      <translation>{name} reçoit deux valeurs différentes.</translation>
    </message>
    <message>
      <source>{name} is named in both --heated and --unheated. Choose one.</source>
      <translation>{name} figure à la fois dans --heated et --unheated. Choisissez l’un des deux.</translation>
    </message>
    <message>
      <source>{option} does not apply to this kind of file.</source>
      <translation>{option} ne s’applique pas à ce type de fichier.</translation>
    </message>
    <message>
      <source>{program}: error: {reason}</source>
      <translation>{program} : erreur : {reason}</translation>
    </message>
    <message>
      <source>{value} is not a choice. Use one of: {choices}.</source>
      <translation>{value} n’est pas un choix possible. Choisissez parmi : {choices}.</translation>
    </message>
    <message>
      <source>{value} is not a field.</source>
      <translation>{value} n’est pas un champ.</translation>
    </message>
    <message>
      <source>{value} names no column. Write its letter or header, as in "B=density".</source>
      <translation>{value} ne désigne aucune colonne. Écrivez sa lettre ou son en-tête, comme dans "B=density".</translation>
    </message>
    <message>
      <source>{word} is not a command.</source>
      <translation>{word} n’est pas une commande.</translation>
    </message>
  </context>
  <context>
    <name>editing</name>
    <message>
      <source> (edited)</source>
      <translation> (modifié)</translation>
    </message>
    <message>
      <source>"{name}" has no height to build on.</source>
      <translation>« {name} » n’a pas de hauteur sur laquelle bâtir.</translation>
    </message>
    <message>
      <source>"{name}" has none of these: {junction}.</source>
      <translation>« {name} » n’a aucune de ces liaisons : {junction}.</translation>
    </message>
    <message>
      <source>"{name}" is used by "{user}". Change that first.</source>
      <translation>« {name} » est utilisé par « {user} ». Modifiez d’abord cela.</translation>
    </message>
    <message>
      <source>1 m² of {name}</source>
      <translation>1 m² de {name}</translation>
    </message>
    <message>
      <source>A box of air stays upright. Delete it, and paint its boundary along the edges instead.</source>
      <translation>Une boîte d’air reste d’aplomb. Supprimez-la et peignez plutôt sa limite le long des arêtes.</translation>
    </message>
    <message>
      <source>A negative ψ or correction cannot be a link of a network.</source>
      <translation>Un ψ ou une correction de signe négatif ne peut pas être une branche de réseau.</translation>
    </message>
    <message>
      <source>A room cannot run all the way round another. Draw it in two parts.</source>
      <translation>Une pièce ne peut pas faire tout le tour d’une autre. Dessinez-la en deux parties.</translation>
    </message>
    <message>
      <source>A room must be at least {width} wide everywhere.</source>
      <translation>Une pièce doit avoir partout au moins {width} de large.</translation>
    </message>
    <message>
      <source>A window or a door lies across the end of this piece. Move it first.</source>
      <translation>Une fenêtre ou une porte chevauche le bout de ce pan. Déplacez-la d’abord.</translation>
    </message>
    <message>
      <source>Add an assembly with layers first; then one of them can be sized.</source>
      <translation>Ajoutez d’abord une paroi avec des couches ; vous pourrez alors en dimensionner une.</translation>
    </message>
    <message>
      <source>Add an assembly, a glazing or a window to the project first.</source>
      <translation>Ajoutez d’abord au projet une paroi, un vitrage ou une fenêtre.</translation>
    </message>
    <message>
      <source>Add façades, rooms or a floor, or start with File ▸ New house.</source>
      <translation>Ajoutez des façades, des pièces ou un plancher, ou partez de Fichier ▸ Nouvelle maison.</translation>
    </message>
    <message>
      <source>Attic</source>
      <translation>Combles aménagés</translation>
    </message>
    <message>
      <source>Basement</source>
      <translation>Sous-sol</translation>
    </message>
    <message>
      <source>Basement floor</source>
      <translation>Plancher du sous-sol</translation>
    </message>
    <message>
      <source>Block wall, insulated inside</source>
      <translation>Mur en parpaing, isolé par l’intérieur</translation>
    </message>
    <message>
      <source>Boarded ceiling</source>
      <translation>Plafond en planches</translation>
    </message>
    <message>
      <source>Brick wall, insulated outside</source>
      <translation>Mur en brique, isolé par l’extérieur</translation>
    </message>
    <message>
      <source>Ceiling under a loft</source>
      <translation>Plafond sous combles perdus</translation>
    </message>
    <message>
      <source>Choose a material for it, or type its λ.</source>
      <translation>Choisissez-lui un matériau, ou saisissez son λ.</translation>
    </message>
    <message>
      <source>Clear "{field}" in {owner}</source>
      <translation>Vider « {field} » dans {owner}</translation>
    </message>
    <message>
      <source>Cold loft</source>
      <translation>Combles perdus</translation>
    </message>
    <message>
      <source>Concrete block wall</source>
      <translation>Mur en parpaing</translation>
    </message>
    <message>
      <source>Concrete ceiling</source>
      <translation>Plafond en béton</translation>
    </message>
    <message>
      <source>Concrete roof</source>
      <translation>Toiture en béton</translation>
    </message>
    <message>
      <source>Door</source>
      <translation>Porte</translation>
    </message>
    <message>
      <source>Draw a façade with a layered wall first, so that there is something to cool.</source>
      <translation>Dessinez d’abord une façade dont le mur a des couches, pour qu’il y ait une masse à refroidir.</translation>
    </message>
    <message>
      <source>Draw the line across a room.</source>
      <translation>Tracez la ligne à travers une pièce.</translation>
    </message>
    <message>
      <source>Draw the rooms of "{name}" first.</source>
      <translation>Dessinez d’abord les pièces de « {name} ».</translation>
    </message>
    <message>
      <source>Drop this warning, also from the report, and change no figure</source>
      <translation>Retirer cet avertissement, aussi du rapport, sans changer aucun chiffre</translation>
    </message>
    <message>
      <source>Empty cavity wall</source>
      <translation>Mur creux non isolé</translation>
    </message>
    <message>
      <source>Façade {number}</source>
      <translation>Façade {number}</translation>
    </message>
    <message>
      <source>First floor</source>
      <translation>Premier étage</translation>
    </message>
    <message>
      <source>Flat roof</source>
      <translation>Toiture-terrasse</translation>
    </message>
    <message>
      <source>Floor of {room}</source>
      <translation>Plancher : {room}</translation>
    </message>
    <message>
      <source>Floor slab</source>
      <translation>Dalle</translation>
    </message>
    <message>
      <source>Floor {number}</source>
      <translation>Étage {number}</translation>
    </message>
    <message>
      <source>Front door</source>
      <translation>Porte d’entrée</translation>
    </message>
    <message>
      <source>Gabled</source>
      <translation>À deux pans</translation>
    </message>
    <message>
      <source>Glazing of {name}</source>
      <translation>Vitrage de {name}</translation>
    </message>
    <message>
      <source>Ground floor</source>
      <translation>Plancher bas</translation>
    </message>
    <message>
      <source>Ground slab</source>
      <translation>Dalle sur terre-plein</translation>
    </message>
    <message>
      <source>Ground storey</source>
      <translation>Rez-de-chaussée</translation>
    </message>
    <message>
      <source>Heated attic</source>
      <translation>Combles chauffés</translation>
    </message>
    <message>
      <source>Hipped</source>
      <translation>À croupes</translation>
    </message>
    <message>
      <source>House</source>
      <translation>Maison</translation>
    </message>
    <message>
      <source>Inside</source>
      <translation>Intérieur</translation>
    </message>
    <message>
      <source>Insulated cavity wall</source>
      <translation>Mur creux isolé</translation>
    </message>
    <message>
      <source>Insulated ceiling</source>
      <translation>Plafond isolé</translation>
    </message>
    <message>
      <source>Insulated concrete ceiling</source>
      <translation>Plafond en béton isolé</translation>
    </message>
    <message>
      <source>Insulated concrete roof</source>
      <translation>Toiture en béton isolée</translation>
    </message>
    <message>
      <source>Insulated flat roof</source>
      <translation>Toiture-terrasse isolée</translation>
    </message>
    <message>
      <source>Insulated pitched roof</source>
      <translation>Toiture en pente isolée</translation>
    </message>
    <message>
      <source>Insulated slab</source>
      <translation>Dalle isolée</translation>
    </message>
    <message>
      <source>L-shaped</source>
      <translation>En L</translation>
    </message>
    <message>
      <source>Lightweight block wall</source>
      <translation>Mur en briques allégées</translation>
    </message>
    <message>
      <source>Lined pitched roof</source>
      <translation>Toiture en pente doublée</translation>
    </message>
    <message>
      <source>Loft</source>
      <translation>Comble</translation>
    </message>
    <message>
      <source>Losses</source>
      <translation>Déperditions</translation>
    </message>
    <message>
      <source>Make {owner} unheated</source>
      <translation>Ne plus chauffer {owner}</translation>
    </message>
    <message>
      <source>Neighbours that were as warm as their rooms follow them: {count}.</source>
      <translation>Voisins à la température de leur pièce, qui la suivent : {count}.</translation>
    </message>
    <message>
      <source>New floor</source>
      <translation>Nouveau plancher</translation>
    </message>
    <message>
      <source>New house</source>
      <translation>Nouvelle maison</translation>
    </message>
    <message>
      <source>New roof</source>
      <translation>Nouvelle toiture</translation>
    </message>
    <message>
      <source>New wall</source>
      <translation>Nouveau mur</translation>
    </message>
    <message>
      <source>Next door</source>
      <translation>Local voisin</translation>
    </message>
    <message>
      <source>No block of your own lies under it. Draw the shape over the block that it is to cut.</source>
      <translation>Aucun de vos blocs ne se trouve dessous. Dessinez la forme sur le bloc à découper.</translation>
    </message>
    <message>
      <source>No heat passes through this façade.</source>
      <translation>Aucune chaleur ne traverse cette façade.</translation>
    </message>
    <message>
      <source>No wall crosses the end of this length. Drag its corner instead.</source>
      <translation>Aucun mur ne croise le bout de cette cote. Faites plutôt glisser son angle.</translation>
    </message>
    <message>
      <source>On a house of this length, the wing can be at most {most} wide.</source>
      <translation>Sur une maison de cette longueur, la largeur de l’aile ne peut dépasser {most}.</translation>
    </message>
    <message>
      <source>Only rooms that share a wall can be merged.</source>
      <translation>Seules des pièces qui ont un mur commun peuvent être fusionnées.</translation>
    </message>
    <message>
      <source>Outer wall</source>
      <translation>Mur extérieur</translation>
    </message>
    <message>
      <source>Outside</source>
      <translation>Extérieur</translation>
    </message>
    <message>
      <source>Own climate</source>
      <translation>Climat personnel</translation>
    </message>
    <message>
      <source>Perforated brick wall</source>
      <translation>Mur en briques perforées</translation>
    </message>
    <message>
      <source>Pitched roof</source>
      <translation>Toiture en pente</translation>
    </message>
    <message>
      <source>Rectangle</source>
      <translation>Rectangle</translation>
    </message>
    <message>
      <source>Remove the edge insulation of {owner}</source>
      <translation>Retirer l’isolation périphérique de {owner}</translation>
    </message>
    <message>
      <source>Room</source>
      <translation>Pièce</translation>
    </message>
    <message>
      <source>Rooms that keep their own temperature: {count} of {all}.</source>
      <translation>Pièces qui gardent leur propre température : {count} sur {all}.</translation>
    </message>
    <message>
      <source>Sample façade</source>
      <translation>Façade d’exemple</translation>
    </message>
    <message>
      <source>Second floor</source>
      <translation>Deuxième étage</translation>
    </message>
    <message>
      <source>Set "{field}" in {owner} to {value}</source>
      <translation>Régler « {field} » de {owner} sur {value}</translation>
    </message>
    <message>
      <source>Soil</source>
      <translation>Sol</translation>
    </message>
    <message>
      <source>Solid brick wall</source>
      <translation>Mur en briques pleines</translation>
    </message>
    <message>
      <source>Stone wall</source>
      <translation>Mur en pierre</translation>
    </message>
    <message>
      <source>T-shaped</source>
      <translation>En T</translation>
    </message>
    <message>
      <source>That leaves a gap of less than {width}. Let the rooms touch, or leave more space.</source>
      <translation>Il resterait un vide de moins de {width}. Accolez les pièces, ou laissez plus d’espace.</translation>
    </message>
    <message>
      <source>The glazings mix EN 673 and ISO 15099, which cannot be compared. Give them one method.</source>
      <translation>Les vitrages mêlent EN 673 et ISO 15099, qui ne sont pas comparables. Donnez-leur la même méthode.</translation>
    </message>
    <message>
      <source>The outline crosses itself or encloses no area.</source>
      <translation>Le contour se recoupe ou n’enferme aucune surface.</translation>
    </message>
    <message>
      <source>The windows have a declared U, which hides their glazing. Give them a frame and a glazing.</source>
      <translation>Les fenêtres ont un U déclaré, qui masque leur vitrage. Donnez-leur un cadre et un vitrage.</translation>
    </message>
    <message>
      <source>There is a room here already. To divide it, draw a line across it with Split.</source>
      <translation>Il y a déjà une pièce ici. Pour la partager, tracez-y une ligne avec Diviser.</translation>
    </message>
    <message>
      <source>There is no glazing to compare. Draw a window on a façade first.</source>
      <translation>Il n’y a aucun vitrage à comparer. Dessinez d’abord une fenêtre sur une façade.</translation>
    </message>
    <message>
      <source>There is no room for that here.</source>
      <translation>Il n’y a pas la place ici.</translation>
    </message>
    <message>
      <source>Thickness for a target</source>
      <translation>Épaisseur pour un objectif</translation>
    </message>
    <message>
      <source>Third floor</source>
      <translation>Troisième étage</translation>
    </message>
    <message>
      <source>This façade has lost its wall. Choose another.</source>
      <translation>Cette façade n’a plus de mur. Choisissez-en une autre.</translation>
    </message>
    <message>
      <source>This piece has bands, thermal bridges or values in a variant. Delete those first.</source>
      <translation>Ce pan a des bandes, des ponts thermiques ou des valeurs dans une variante. Supprimez-les d’abord.</translation>
    </message>
    <message>
      <source>This room is no rectangle. Click one of its lengths to type it.</source>
      <translation>Cette pièce n’est pas un rectangle. Cliquez sur l’une de ses cotes pour la saisir.</translation>
    </message>
    <message>
      <source>This variant sets values of "{name}", which this project lacks. Paste that first.</source>
      <translation>Cette variante fixe des valeurs de « {name} », absent de ce projet. Collez-le d’abord.</translation>
    </message>
    <message>
      <source>Timber frame wall</source>
      <translation>Mur à ossature bois</translation>
    </message>
    <message>
      <source>Too few vertices would be left.</source>
      <translation>Il resterait trop peu de sommets.</translation>
    </message>
    <message>
      <source>Trust the declared U of {owner}, and set the layers aside</source>
      <translation>Se fier au U déclaré de {owner}, et mettre les couches de côté</translation>
    </message>
    <message>
      <source>Trust the layers of {owner}, and drop the declared U</source>
      <translation>Se fier aux couches de {owner}, et abandonner le U déclaré</translation>
    </message>
    <message>
      <source>Two rooms cannot stand in one place.</source>
      <translation>Deux pièces ne peuvent pas occuper la même place.</translation>
    </message>
    <message>
      <source>Unheated room</source>
      <translation>Local non chauffé</translation>
    </message>
    <message>
      <source>Uninsulated slab</source>
      <translation>Dalle non isolée</translation>
    </message>
    <message>
      <source>What is on the clipboard cannot be pasted here.</source>
      <translation>Le contenu du presse-papiers ne peut pas être collé ici.</translation>
    </message>
    <message>
      <source>Window</source>
      <translation>Fenêtre</translation>
    </message>
    <message>
      <source>Window {number}</source>
      <translation>Fenêtre {number}</translation>
    </message>
    <message>
      <source>Window, clear double</source>
      <translation>Fenêtre, double clair</translation>
    </message>
    <message>
      <source>Window, clear triple</source>
      <translation>Fenêtre, triple clair</translation>
    </message>
    <message>
      <source>Window, low-e double</source>
      <translation>Fenêtre, double peu émissif</translation>
    </message>
    <message>
      <source>Window, low-e triple</source>
      <translation>Fenêtre, triple peu émissif</translation>
    </message>
    <message>
      <source>Window, single glazed</source>
      <translation>Fenêtre, simple vitrage</translation>
    </message>
    <message>
      <source>Window, {frame}</source>
      <translation>Fenêtre, {frame}</translation>
    </message>
    <message>
      <source>{facade}, {room}</source>
      <translation>{facade}, {room}</translation>
    </message>
    <message>
      <source>{glazing}, with the window's own films</source>
      <translation>{glazing}, avec les échanges superficiels de la fenêtre</translation>
    </message>
    <message>
      <source>{name} (copy)</source>
      <translation>{name} (copie)</translation>
    </message>
    <message>
      <source>{name} (layers)</source>
      <translation>{name} (couches)</translation>
    </message>
    <message>
      <source>{name} (trial)</source>
      <translation>{name} (essai)</translation>
    </message>
    <message>
      <source>{name}, glazed</source>
      <translation>{name}, vitrée</translation>
    </message>
    <message>
      <source>{name}, heating off</source>
      <translation>{name}, chauffage coupé</translation>
    </message>
    <message>
      <source>{name}, in windows</source>
      <translation>{name}, dans les fenêtres</translation>
    </message>
    <message>
      <source>{name}, without glass</source>
      <translation>{name}, sans vitrage</translation>
    </message>
  </context>
  <context>
    <name>examples</name>
    <message>
      <source>240 mm of EPS on the walls</source>
      <translation>240 mm de PSE sur les murs</translation>
    </message>
    <message>
      <source>A 2 kg ball of ice hangs in a room at 22 °C. How much is left after six hours? Solve for the time at which half has gone: is that half the time to melt?</source>
      <translation>Une boule de glace de 2 kg est suspendue dans une pièce à 22 °C. Qu’en reste-t-il après six heures ? Cherchez quand la moitié a fondu : est-ce la moitié de la durée de fusion ?</translation>
    </message>
    <message>
      <source>A balcony as a fin</source>
      <translation>Un balcon, une ailette</translation>
    </message>
    <message>
      <source>A ball of ice 40 mm across floats in a large jug of water at 12 °C. How long does it last, and does twice the diameter last twice as long?</source>
      <translation>Une boule de glace de 40 mm flotte dans une grande carafe d’eau à 12 °C. Combien de temps dure-t-elle, et un diamètre double dure-t-il deux fois plus ?</translation>
    </message>
    <message>
      <source>A bare foot at 33 °C steps on tiles at 18 °C. What temperature does the skin feel? Change the floor to oak, which is just as cold, and compare.</source>
      <translation>Un pied nu à 33 °C se pose sur un carrelage à 18 °C. Quelle température la peau ressent-elle ? Remplacez le sol par du chêne, tout aussi froid, et comparez.</translation>
    </message>
    <message>
      <source>A box with no floor</source>
      <translation>Une caisse sans fond</translation>
    </message>
    <message>
      <source>A cable in its sheath</source>
      <translation>Un câble dans sa gaine</translation>
    </message>
    <message>
      <source>A cold room</source>
      <translation>Une chambre froide</translation>
    </message>
    <message>
      <source>A concrete balcony leaves a wall at 12 °C and reaches 1.4 m into air at −4 °C. How much heat does it draw, and would half the length save any?</source>
      <translation>Un balcon en béton sort d’un mur à 12 °C et s’avance de 1,4 m dans un air à −4 °C. Quel flux soutire-t-il, et gagnerait-on à le raccourcir de moitié ?</translation>
    </message>
    <message>
      <source>A concrete partition in a holiday house is at 5 °C when the rooms on both sides are heated to 20 °C. How long until its middle reaches 17 °C?</source>
      <translation>Dans une maison de vacances, une cloison en béton est à 5 °C quand on chauffe à 20 °C les pièces des deux côtés. En combien de temps son milieu atteint-il 17 °C ?</translation>
    </message>
    <message>
      <source>A copper bar and a brass bar, end to end, run from boiling water into ice. How much ice melts in ten minutes, and how warm is the joint? Then lay the bars side by side.</source>
      <translation>Une barre de cuivre et une barre de laiton, bout à bout, relient de l’eau bouillante à de la glace. Combien de glace fond en dix minutes, et quelle est la température de la jonction ? Placez ensuite les barres côte à côte.</translation>
    </message>
    <message>
      <source>A copper wire in 1 mm of PVC carries 30 A in air at 30 °C. How hot is the copper, and is it cooler with a thicker sheath? Solve for the current that brings it to 70 °C.</source>
      <translation>Un fil de cuivre gainé de 1 mm de PVC conduit 30 A dans un air à 30 °C. Quelle température atteint le cuivre, et baisse-t-elle avec une gaine plus épaisse ? Cherchez le courant qui le porte à 70 °C.</translation>
    </message>
    <message>
      <source>A cylinder holds water at 60 °C in a cupboard at 18 °C. What does it lose through 50 mm of wool, and what share of that leaves by the ends?</source>
      <translation>Un ballon contient de l’eau à 60 °C dans un placard à 18 °C. Que perd-il à travers 50 mm de laine, et quelle part sort par les fonds ?</translation>
    </message>
    <message>
      <source>A fan for a cabinet</source>
      <translation>Ventiler une armoire</translation>
    </message>
    <message>
      <source>A florist keeps a small room at 4 °C in a shop at 24 °C. How much heat must the cooler remove, and how much does it matter which area you count?</source>
      <translation>Un fleuriste maintient un petit local à 4 °C dans une boutique à 24 °C. Quelle chaleur le groupe froid doit-il extraire, et le choix de la surface comptée importe-t-il beaucoup ?</translation>
    </message>
    <message>
      <source>A foam hood stands on an insulating floor, with its back against an insulated wall. A 40 W heater within keeps a pump from frost at −10 °C. How warm does it get? Then free its back.</source>
      <translation>Un capot en mousse est posé sur un sol isolant, adossé à un mur isolé. Un chauffage de 40 W y protège une pompe du gel par −10 °C. Quelle température atteint-il ? Dégagez ensuite sa face arrière.</translation>
    </message>
    <message>
      <source>A fuse wire</source>
      <translation>Un fil fusible</translation>
    </message>
    <message>
      <source>A hot-water cylinder</source>
      <translation>Un ballon d’eau chaude</translation>
    </message>
    <message>
      <source>A lagged copper wire carries 20 A between clamps at 20 and 40 °C. Where is it hottest, and how much heat does each clamp take? Solve for the current that brings it to 200 °C.</source>
      <translation>Un fil de cuivre calorifugé conduit 20 A entre deux bornes à 20 et 40 °C. Où est-il le plus chaud, et quelle chaleur reçoit chaque borne ? Cherchez le courant qui le porte à 200 °C.</translation>
    </message>
    <message>
      <source>A party wall, an unheated garage and a cold loft. The variants seal the leaks and add heat recovery.</source>
      <translation>Mur mitoyen, garage et combles froids. En variantes : fuites colmatées, double flux.</translation>
    </message>
    <message>
      <source>A stainless tube carries 900 A. It is insulated outside, and water at 20 °C flows within. How hot does it get? Then let air cool the outside too, and see where the peak moves.</source>
      <translation>Un tube en inox conduit 900 A. Il est isolé à l’extérieur et parcouru par de l’eau à 20 °C. Quelle température atteint-il ? Laissez ensuite l’air refroidir aussi l’extérieur, et voyez où se déplace le maximum.</translation>
    </message>
    <message>
      <source>A textbook wall with four panes and a door, between known surface temperatures.</source>
      <translation>Un mur de manuel, avec quatre vitres et une porte, entre des températures de surface connues.</translation>
    </message>
    <message>
      <source>A tin wire carries 10 A in air at 20 °C. How hot does it run? Tin melts at 232 °C: solve for the diameter at which this current just blows it.</source>
      <translation>Un fil d’étain est parcouru par 10 A dans un air à 20 °C. Quelle température atteint-il ? L’étain fond à 232 °C : cherchez le diamètre pour lequel ce courant le fait tout juste fondre.</translation>
    </message>
    <message>
      <source>A tube heated by a current</source>
      <translation>Un tube chauffé par un courant</translation>
    </message>
    <message>
      <source>A wall 2.6 m high is at 16 °C in a room at 20 °C. Is the air that slides down it laminar? How does convection compare with radiation, and what does a draught of 1 m/s change?</source>
      <translation>Un mur de 2,6 m de haut est à 16 °C dans une pièce à 20 °C. L’air qui descend le long du mur est-il laminaire ? Que vaut la convection face au rayonnement, et que change un courant d’air de 1 m/s ?</translation>
    </message>
    <message>
      <source>A whole house in timber frame, with rooms, roof, floor and the climate of Lyon.</source>
      <translation>Une maison entière à ossature bois, avec pièces, toiture, plancher et le climat de Lyon.</translation>
    </message>
    <message>
      <source>A wire cooled at its ends</source>
      <translation>Un fil refroidi par ses bouts</translation>
    </message>
    <message>
      <source>Air at −8 °C blows over a pond at its freezing point. How thick is the ice after two days? Solve for the time that 120 mm takes.</source>
      <translation>Un air à −8 °C souffle sur un étang à son point de congélation. Quelle est l’épaisseur de glace après deux jours ? Cherchez le temps qu’il faut pour 120 mm.</translation>
    </message>
    <message>
      <source>Air on a wall</source>
      <translation>Air le long d’un mur</translation>
    </message>
    <message>
      <source>Aluminium foil, 0.05 mm</source>
      <translation>Feuille d’aluminium, 0,05 mm</translation>
    </message>
    <message>
      <source>An igloo</source>
      <translation>Un igloo</translation>
    </message>
    <message>
      <source>Attic bedrooms</source>
      <translation>Chambres sous combles</translation>
    </message>
    <message>
      <source>Autoclaved aerated concrete, 500 kg/m³</source>
      <translation>Béton cellulaire autoclavé, 500 kg/m³</translation>
    </message>
    <message>
      <source>Back door</source>
      <translation>Porte de service</translation>
    </message>
    <message>
      <source>Balconies</source>
      <translation>Balcons</translation>
    </message>
    <message>
      <source>Ball of ice</source>
      <translation>Boule de glace</translation>
    </message>
    <message>
      <source>Bath</source>
      <translation>Salle de bains</translation>
    </message>
    <message>
      <source>Bed 1</source>
      <translation>Ch. 1</translation>
    </message>
    <message>
      <source>Bed 2</source>
      <translation>Ch. 2</translation>
    </message>
    <message>
      <source>Bedroom over the garage</source>
      <translation>Chambre sur garage</translation>
    </message>
    <message>
      <source>Brackets of the canopy</source>
      <translation>Consoles de l’auvent</translation>
    </message>
    <message>
      <source>Breather membrane</source>
      <translation>Écran respirant</translation>
    </message>
    <message>
      <source>Brick</source>
      <translation>Brique</translation>
    </message>
    <message>
      <source>Brick façade</source>
      <translation>Façade en brique</translation>
    </message>
    <message>
      <source>Brick wall</source>
      <translation>Mur en brique</translation>
    </message>
    <message>
      <source>Brick, EPS outside</source>
      <translation>Brique, PSE par l’extérieur</translation>
    </message>
    <message>
      <source>Brussels (BE)</source>
      <translation>Bruxelles (BE)</translation>
    </message>
    <message>
      <source>Calcium silicate masonry, 1800 kg/m³</source>
      <translation>Maçonnerie silico-calcaire, 1800 kg/m³</translation>
    </message>
    <message>
      <source>Cavity wall, EPS boards</source>
      <translation>Mur creux, panneaux de PSE</translation>
    </message>
    <message>
      <source>Cavity wall, filled with wool</source>
      <translation>Mur creux, rempli de laine</translation>
    </message>
    <message>
      <source>Ceiling under a loft, 300 mm of wool</source>
      <translation>Plafond sous combles, 300 mm de laine</translation>
    </message>
    <message>
      <source>Ceiling, with the loft as a room</source>
      <translation>Plafond, le comble étant une pièce</translation>
    </message>
    <message>
      <source>Cement screed</source>
      <translation>Chape de ciment</translation>
    </message>
    <message>
      <source>Clamped wire</source>
      <translation>Fil entre deux bornes</translation>
    </message>
    <message>
      <source>Clay roof tile</source>
      <translation>Tuile de terre cuite</translation>
    </message>
    <message>
      <source>Cold partition</source>
      <translation>Cloison froide</translation>
    </message>
    <message>
      <source>Cold room</source>
      <translation>Chambre froide</translation>
    </message>
    <message>
      <source>Concrete block masonry, 1800 kg/m³</source>
      <translation>Maçonnerie de blocs de béton, 1800 kg/m³</translation>
    </message>
    <message>
      <source>Concrete floor, insulated screed</source>
      <translation>Dalle en béton, chape isolée</translation>
    </message>
    <message>
      <source>Concrete floor, uninsulated</source>
      <translation>Dalle en béton, non isolée</translation>
    </message>
    <message>
      <source>Concrete, wool outside</source>
      <translation>Béton, laine à l’extérieur</translation>
    </message>
    <message>
      <source>Copper and brass</source>
      <translation>Cuivre et laiton</translation>
    </message>
    <message>
      <source>Dense cellulose fill</source>
      <translation>Ouate de cellulose dense</translation>
    </message>
    <message>
      <source>Dijon (FR)</source>
      <translation>Dijon (FR)</translation>
    </message>
    <message>
      <source>Dining</source>
      <translation>Salle à manger</translation>
    </message>
    <message>
      <source>Double 4-12-4</source>
      <translation>Double 4-12-4</translation>
    </message>
    <message>
      <source>Douglas fir or larch</source>
      <translation>Douglas ou mélèze</translation>
    </message>
    <message>
      <source>Drive cabinet</source>
      <translation>Armoire de variateurs</translation>
    </message>
    <message>
      <source>Drives give off 900 W in a steel cabinet that stands against a wall, in a shop at 25 °C. What air flow holds it at 40 °C, and how hot does it get if the fan stops?</source>
      <translation>Des variateurs dégagent 900 W dans une armoire en acier adossée à un mur, dans un atelier à 25 °C. Quel débit d’air la maintient à 40 °C, et quelle température atteint-elle si le ventilateur s’arrête ?</translation>
    </message>
    <message>
      <source>EPDM rubber sheet</source>
      <translation>Membrane EPDM</translation>
    </message>
    <message>
      <source>East wall</source>
      <translation>Mur est</translation>
    </message>
    <message>
      <source>East, over the garage</source>
      <translation>Est, au-dessus du garage</translation>
    </message>
    <message>
      <source>Electricity</source>
      <translation>Électricité</translation>
    </message>
    <message>
      <source>Electricity, heat pump</source>
      <translation>Électricité, pompe à chaleur</translation>
    </message>
    <message>
      <source>Entrance</source>
      <translation>Entrée</translation>
    </message>
    <message>
      <source>Expanded polystyrene (EPS), λ 0.035</source>
      <translation>Polystyrène expansé (PSE), λ 0,035</translation>
    </message>
    <message>
      <source>Expanded polystyrene (EPS), λ 0.040</source>
      <translation>Polystyrène expansé (PSE), λ 0,040</translation>
    </message>
    <message>
      <source>Fired clay brick, 1920 kg/m³</source>
      <translation>Brique de terre cuite, 1920 kg/m³</translation>
    </message>
    <message>
      <source>Flat 1</source>
      <translation>Logement 1</translation>
    </message>
    <message>
      <source>Flat 2</source>
      <translation>Logement 2</translation>
    </message>
    <message>
      <source>Flat 3</source>
      <translation>Logement 3</translation>
    </message>
    <message>
      <source>Flat 4</source>
      <translation>Logement 4</translation>
    </message>
    <message>
      <source>Flat 5</source>
      <translation>Logement 5</translation>
    </message>
    <message>
      <source>Flats with balconies</source>
      <translation>Immeuble à balcons</translation>
    </message>
    <message>
      <source>Floor over the garage</source>
      <translation>Plancher sur garage</translation>
    </message>
    <message>
      <source>Floor over the living rooms</source>
      <translation>Plancher sur le séjour</translation>
    </message>
    <message>
      <source>Foot on a floor</source>
      <translation>Pied sur un sol</translation>
    </message>
    <message>
      <source>Front</source>
      <translation>Façade avant</translation>
    </message>
    <message>
      <source>Frost depth</source>
      <translation>Profondeur de gel</translation>
    </message>
    <message>
      <source>Frost under a footing</source>
      <translation>Le gel sous une fondation</translation>
    </message>
    <message>
      <source>Fuse wire</source>
      <translation>Fil fusible</translation>
    </message>
    <message>
      <source>Garage door</source>
      <translation>Porte du garage</translation>
    </message>
    <message>
      <source>Garage floor</source>
      <translation>Dalle du garage</translation>
    </message>
    <message>
      <source>Garage walls and roof</source>
      <translation>Murs et toit du garage</translation>
    </message>
    <message>
      <source>General-purpose masonry mortar</source>
      <translation>Mortier de maçonnerie courant</translation>
    </message>
    <message>
      <source>Germany, GEG annex 7, zone: heated to 19 °C or more</source>
      <translation>Allemagne, GEG annexe 7, zone : chauffé à 19 °C ou plus</translation>
    </message>
    <message>
      <source>Glass pane</source>
      <translation>Vitre</translation>
    </message>
    <message>
      <source>Glass wool board, λ 0.035</source>
      <translation>Panneau de laine de verre, λ 0,035</translation>
    </message>
    <message>
      <source>Ground at 7 °C has its surface held at −10 °C for three weeks. How deep does 0 °C reach, and is a water main at 0.8 m safe?</source>
      <translation>La surface d’un sol à 7 °C est maintenue à −10 °C pendant trois semaines. Jusqu’où descend le 0 °C, et une conduite d’eau à 0,8 m est-elle à l’abri ?</translation>
    </message>
    <message>
      <source>Gypsum plaster, 1300 kg/m³</source>
      <translation>Enduit de plâtre, 1300 kg/m³</translation>
    </message>
    <message>
      <source>Gypsum plasterboard, 900 kg/m³</source>
      <translation>Plaque de plâtre, 900 kg/m³</translation>
    </message>
    <message>
      <source>Hanging ice</source>
      <translation>Glace suspendue</translation>
    </message>
    <message>
      <source>Heated tube</source>
      <translation>Tube chauffé</translation>
    </message>
    <message>
      <source>Hollow brick partition, 100 mm</source>
      <translation>Cloison en briques creuses, 100 mm</translation>
    </message>
    <message>
      <source>Hot-water cylinder</source>
      <translation>Ballon d’eau chaude</translation>
    </message>
    <message>
      <source>House with a garage</source>
      <translation>Maison avec garage</translation>
    </message>
    <message>
      <source>IWEC weather files (ASHRAE Handbook 2009); Dijon, 1 km away</source>
      <translation>Fichiers météo IWEC (ASHRAE Handbook 2009) ; Dijon, à 1 km</translation>
    </message>
    <message>
      <source>Ice in a drink</source>
      <translation>Un glaçon dans un verre</translation>
    </message>
    <message>
      <source>Ice on a pond</source>
      <translation>La glace d’un étang</translation>
    </message>
    <message>
      <source>Igloo</source>
      <translation>Igloo</translation>
    </message>
    <message>
      <source>Insulated door</source>
      <translation>Porte isolée</translation>
    </message>
    <message>
      <source>Kitchen, bath and study</source>
      <translation>Cuisine, bains et bureau</translation>
    </message>
    <message>
      <source>L-shaped bungalow</source>
      <translation>Plain-pied en L</translation>
    </message>
    <message>
      <source>Lagged pipe</source>
      <translation>Tuyau calorifugé</translation>
    </message>
    <message>
      <source>Lagging a pipe</source>
      <translation>Calorifuger un tuyau</translation>
    </message>
    <message>
      <source>Landing</source>
      <translation>Palier</translation>
    </message>
    <message>
      <source>Leaks sealed</source>
      <translation>Fuites colmatées</translation>
    </message>
    <message>
      <source>Light mineral wool roll, λ 0.035</source>
      <translation>Laine minérale légère en rouleau, λ 0,035</translation>
    </message>
    <message>
      <source>Lime and sand render</source>
      <translation>Enduit de chaux et sable</translation>
    </message>
    <message>
      <source>Living</source>
      <translation>Séjour</translation>
    </message>
    <message>
      <source>Living rooms</source>
      <translation>Pièces de vie</translation>
    </message>
    <message>
      <source>Lounge</source>
      <translation>Salon</translation>
    </message>
    <message>
      <source>Low-e double, argon</source>
      <translation>Double peu émissif, argon</translation>
    </message>
    <message>
      <source>Low-e double, argon 4-16Ar-4e</source>
      <translation>Double peu émissif, argon 4-16Ar-4e</translation>
    </message>
    <message>
      <source>Low-e triple, argon 4e-16Ar-4-16Ar-4e</source>
      <translation>Triple peu émissif, argon 4e-16Ar-4-16Ar-4e</translation>
    </message>
    <message>
      <source>Low-e triple, on the slope</source>
      <translation>Triple peu émissif, en pente</translation>
    </message>
    <message>
      <source>Lyon (FR)</source>
      <translation>Lyon (FR)</translation>
    </message>
    <message>
      <source>Main bedroom</source>
      <translation>Chambre principale</translation>
    </message>
    <message>
      <source>Mineral wool, λ 0.040</source>
      <translation>Laine minérale, λ 0,040</translation>
    </message>
    <message>
      <source>Monthly CLIMAT station reports, March 2003 to July 2021 (raw version), and station list; Dijon-Longvic, 2003-2021, at least 18 years per month</source>
      <translation>Rapports mensuels CLIMAT des stations, de mars 2003 à juillet 2021 (version brute), et liste des stations ; Dijon-Longvic, 2003-2021, au moins 18 années par mois</translation>
    </message>
    <message>
      <source>Natural gas</source>
      <translation>Gaz naturel</translation>
    </message>
    <message>
      <source>North gable</source>
      <translation>Pignon nord</translation>
    </message>
    <message>
      <source>Old house</source>
      <translation>Maison ancienne</translation>
    </message>
    <message>
      <source>Oriented strand board (OSB)</source>
      <translation>Panneau OSB</translation>
    </message>
    <message>
      <source>PVC, clear double</source>
      <translation>PVC, double vitrage clair</translation>
    </message>
    <message>
      <source>PVC, low-e double</source>
      <translation>PVC, double peu émissif</translation>
    </message>
    <message>
      <source>PVC, low-e triple</source>
      <translation>PVC, triple peu émissif</translation>
    </message>
    <message>
      <source>Pane 1</source>
      <translation>Vitre 1</translation>
    </message>
    <message>
      <source>Pane 2</source>
      <translation>Vitre 2</translation>
    </message>
    <message>
      <source>Pane 3</source>
      <translation>Vitre 3</translation>
    </message>
    <message>
      <source>Pane 4</source>
      <translation>Vitre 4</translation>
    </message>
    <message>
      <source>Pantry</source>
      <translation>Cellier</translation>
    </message>
    <message>
      <source>Partition, hollow brick</source>
      <translation>Cloison, brique creuse</translation>
    </message>
    <message>
      <source>Party wall, solid</source>
      <translation>Mur mitoyen, plein</translation>
    </message>
    <message>
      <source>Pitched roof, uninsulated</source>
      <translation>Toiture en pente, non isolée</translation>
    </message>
    <message>
      <source>Pitched roof, wool between rafters</source>
      <translation>Toiture en pente, laine entre chevrons</translation>
    </message>
    <message>
      <source>Polyethylene vapour barrier, 0.25 mm</source>
      <translation>Pare-vapeur en polyéthylène, 0,25 mm</translation>
    </message>
    <message>
      <source>Polyisocyanurate board (PIR)</source>
      <translation>Panneau de polyisocyanurate (PIR)</translation>
    </message>
    <message>
      <source>Pond ice</source>
      <translation>Glace d’étang</translation>
    </message>
    <message>
      <source>Pump hood</source>
      <translation>Capot de pompe</translation>
    </message>
    <message>
      <source>Read in the legal text; for renovation; line 1a, 1b; 2020 wording, not compared with the 2024 amendment</source>
      <translation>Lu dans le texte officiel ; pour la rénovation ; ligne 1a, 1b ; rédaction de 2020, non comparée à la modification de 2024</translation>
    </message>
    <message>
      <source>Read in the legal text; for renovation; line 4; 2020 wording, not compared with the 2024 amendment</source>
      <translation>Lu dans le texte officiel ; pour la rénovation ; ligne 4 ; rédaction de 2020, non comparée à la modification de 2024</translation>
    </message>
    <message>
      <source>Read in the legal text; for renovation; line 5a, 5b; 2020 wording, not compared with the 2024 amendment</source>
      <translation>Lu dans le texte officiel ; pour la rénovation ; ligne 5a, 5b ; rédaction de 2020, non comparée à la modification de 2024</translation>
    </message>
    <message>
      <source>Read in the legal text; for renovation; line 5c; 2020 wording, not compared with the 2024 amendment</source>
      <translation>Lu dans le texte officiel ; pour la rénovation ; ligne 5c ; rédaction de 2020, non comparée à la modification de 2024</translation>
    </message>
    <message>
      <source>Read in the legal text; for renovation; line 6a, 6b; 2020 wording, not compared with the 2024 amendment</source>
      <translation>Lu dans le texte officiel ; pour la rénovation ; ligne 6a, 6b ; rédaction de 2020, non comparée à la modification de 2024</translation>
    </message>
    <message>
      <source>Read in the legal text; for renovation; line 6c; 2020 wording, not compared with the 2024 amendment</source>
      <translation>Lu dans le texte officiel ; pour la rénovation ; ligne 6c ; rédaction de 2020, non comparée à la modification de 2024</translation>
    </message>
    <message>
      <source>Read in the legal text; for renovation; line 6d, 6e; 2020 wording, not compared with the 2024 amendment</source>
      <translation>Lu dans le texte officiel ; pour la rénovation ; ligne 6d, 6e ; rédaction de 2020, non comparée à la modification de 2024</translation>
    </message>
    <message>
      <source>Reinforced concrete, 1% steel</source>
      <translation>Béton armé, 1 % d’acier</translation>
    </message>
    <message>
      <source>Reinforced mineral base coat</source>
      <translation>Sous-enduit minéral armé</translation>
    </message>
    <message>
      <source>Roof window</source>
      <translation>Fenêtre de toit</translation>
    </message>
    <message>
      <source>Roof, east</source>
      <translation>Toiture est</translation>
    </message>
    <message>
      <source>Roof, west</source>
      <translation>Toiture ouest</translation>
    </message>
    <message>
      <source>Sealed, with heat recovery</source>
      <translation>Étanche, avec récupération</translation>
    </message>
    <message>
      <source>Second bedroom</source>
      <translation>Deuxième chambre</translation>
    </message>
    <message>
      <source>Sectional garage door</source>
      <translation>Porte de garage sectionnelle</translation>
    </message>
    <message>
      <source>Semi-detached house</source>
      <translation>Maison jumelée</translation>
    </message>
    <message>
      <source>Sheathed cable</source>
      <translation>Câble gainé</translation>
    </message>
    <message>
      <source>Single 4</source>
      <translation>Simple vitrage 4</translation>
    </message>
    <message>
      <source>Six rooms drawn as a plan, under a cold loft. Are its radiators large enough for a heat pump?</source>
      <translation>Six pièces dessinées en plan, sous combles perdus. Ses radiateurs suffisent-ils à une pompe à chaleur ?</translation>
    </message>
    <message>
      <source>Skin</source>
      <translation>Peau</translation>
    </message>
    <message>
      <source>Skylight</source>
      <translation>Lanterneau</translation>
    </message>
    <message>
      <source>Softwood timber, 500 kg/m³</source>
      <translation>Bois résineux, 500 kg/m³</translation>
    </message>
    <message>
      <source>Solid brick, single glazing and a bare roof: compare glazing, and see what to do first.</source>
      <translation>Brique pleine, simple vitrage et toiture nue : comparez les vitrages et voyez par quoi commencer.</translation>
    </message>
    <message>
      <source>Solid brick, uninsulated</source>
      <translation>Brique pleine, non isolée</translation>
    </message>
    <message>
      <source>Solid clay brick masonry, 1800 kg/m³</source>
      <translation>Maçonnerie de briques pleines, 1800 kg/m³</translation>
    </message>
    <message>
      <source>Solid timber door</source>
      <translation>Porte pleine en bois</translation>
    </message>
    <message>
      <source>South 2</source>
      <translation>Sud 2</translation>
    </message>
    <message>
      <source>South façade</source>
      <translation>Façade sud</translation>
    </message>
    <message>
      <source>South gable</source>
      <translation>Pignon sud</translation>
    </message>
    <message>
      <source>Steel</source>
      <translation>Acier</translation>
    </message>
    <message>
      <source>Steel frame, wool outside</source>
      <translation>Ossature acier, laine à l’extérieur</translation>
    </message>
    <message>
      <source>Steel garage door</source>
      <translation>Porte de garage en acier</translation>
    </message>
    <message>
      <source>Stone wool facade board, λ 0.035</source>
      <translation>Panneau de laine de roche pour façade, λ 0,035</translation>
    </message>
    <message>
      <source>Study</source>
      <translation>Bureau</translation>
    </message>
    <message>
      <source>The film on a wall</source>
      <translation>La convection sur un mur</translation>
    </message>
    <message>
      <source>Thermal bridges and steel studs: give the balcony a break, and watch the loss fall.</source>
      <translation>Ponts thermiques et ossature acier : donnez un rupteur au balcon.</translation>
    </message>
    <message>
      <source>Three sleepers give off 270 W in a snow dome 2.4 m across, with −25 °C outside. How warm does it get? Then solve for the wall that keeps the inside at 0 °C.</source>
      <translation>Trois dormeurs dégagent 270 W sous un dôme de neige de 2,4 m de diamètre, par −25 °C dehors. Quelle température y fait-il ? Cherchez ensuite la paroi qui maintient l’intérieur à 0 °C.</translation>
    </message>
    <message>
      <source>Tiles or wood?</source>
      <translation>Carrelage ou bois ?</translation>
    </message>
    <message>
      <source>Tiles over a cold loft</source>
      <translation>Tuiles sur comble froid</translation>
    </message>
    <message>
      <source>Timber floor, wool between joists</source>
      <translation>Plancher en bois, laine entre solives</translation>
    </message>
    <message>
      <source>Timber frame, wood fibre and cladding</source>
      <translation>Ossature bois, fibre de bois et bardage</translation>
    </message>
    <message>
      <source>Timber house</source>
      <translation>Maison en bois</translation>
    </message>
    <message>
      <source>Timber, low-e triple</source>
      <translation>Bois, triple peu émissif</translation>
    </message>
    <message>
      <source>Timber, single glazed</source>
      <translation>Bois, simple vitrage</translation>
    </message>
    <message>
      <source>Top storey</source>
      <translation>Dernier étage</translation>
    </message>
    <message>
      <source>Triple-glazed windows</source>
      <translation>Fenêtres à triple vitrage</translation>
    </message>
    <message>
      <source>Twelve metres of copper pipe carry water at 60 °C through a cellar at 10 °C. What do they lose under 20 mm of foam, and how much foam would bring that down to 80 W?</source>
      <translation>Douze mètres de tuyau de cuivre mènent de l’eau à 60 °C à travers une cave à 10 °C. Que perdent-ils sous 20 mm de mousse, et quelle épaisseur ramènerait les pertes à 80 W ?</translation>
    </message>
    <message>
      <source>Two storeys drawn as a plan, with ψ at the junctions. The unheated garage lies partly under a bedroom.</source>
      <translation>Deux niveaux dessinés en plan, avec les ψ des liaisons. Le garage non chauffé est en partie sous une chambre.</translation>
    </message>
    <message>
      <source>Upper floor, concrete</source>
      <translation>Plancher d’étage, béton</translation>
    </message>
    <message>
      <source>Wall to the garage</source>
      <translation>Mur sur garage</translation>
    </message>
    <message>
      <source>Walls and roof</source>
      <translation>Murs et toit</translation>
    </message>
    <message>
      <source>Warm flat roof</source>
      <translation>Toiture-terrasse chaude</translation>
    </message>
    <message>
      <source>Warming a cold wall</source>
      <translation>Réchauffer un mur froid</translation>
    </message>
    <message>
      <source>West wall</source>
      <translation>Mur ouest</translation>
    </message>
    <message>
      <source>What is left of the ice</source>
      <translation>Ce qui reste de la glace</translation>
    </message>
    <message>
      <source>Wind-packed snow</source>
      <translation>Neige tassée par le vent</translation>
    </message>
    <message>
      <source>Window 1</source>
      <translation>Fenêtre 1</translation>
    </message>
    <message>
      <source>Window 10</source>
      <translation>Fenêtre 10</translation>
    </message>
    <message>
      <source>Window 11</source>
      <translation>Fenêtre 11</translation>
    </message>
    <message>
      <source>Window 2</source>
      <translation>Fenêtre 2</translation>
    </message>
    <message>
      <source>Window 3</source>
      <translation>Fenêtre 3</translation>
    </message>
    <message>
      <source>Window 4</source>
      <translation>Fenêtre 4</translation>
    </message>
    <message>
      <source>Window 5</source>
      <translation>Fenêtre 5</translation>
    </message>
    <message>
      <source>Window 6</source>
      <translation>Fenêtre 6</translation>
    </message>
    <message>
      <source>Window 7</source>
      <translation>Fenêtre 7</translation>
    </message>
    <message>
      <source>Window 8</source>
      <translation>Fenêtre 8</translation>
    </message>
    <message>
      <source>Window 9</source>
      <translation>Fenêtre 9</translation>
    </message>
    <message>
      <source>Window reveal</source>
      <translation>Tableau de fenêtre</translation>
    </message>
    <message>
      <source>Wood fibre insulation, λ 0.040</source>
      <translation>Isolant en fibres de bois, λ 0,040</translation>
    </message>
    <message>
      <source>Wood fibre sarking board</source>
      <translation>Panneau pare-pluie en fibres de bois</translation>
    </message>
    <message>
      <source>Wood parquet</source>
      <translation>Parquet en bois</translation>
    </message>
    <message>
      <source>Wooden door</source>
      <translation>Porte en bois</translation>
    </message>
  </context>
  <context>
    <name>exchange</name>
    <message>
      <source>"{layer}" is taken as the inner layer. Flip the layers if it is not.</source>
      <translation>« {layer} » est pris comme couche intérieure. Sinon, inversez les couches.</translation>
    </message>
    <message>
      <source>"{name}" does not line up with the rooms beside it or over it.</source>
      <translation>« {name} » n’est pas alignée sur les pièces voisines ou du dessus.</translation>
    </message>
    <message>
      <source>"{name}" lacks a density or a specific heat, so it has no mass.</source>
      <translation>Il manque à « {name} » une masse volumique ou une chaleur massique : sa masse est nulle.</translation>
    </message>
    <message>
      <source>"{name}" meets the ground with more build-ups than a plan allows.</source>
      <translation>« {name} » touche le sol avec plus de compositions qu’un plan n’en admet.</translation>
    </message>
    <message>
      <source>A corner needs three coordinates.</source>
      <translation>Un sommet demande trois coordonnées.</translation>
    </message>
    <message>
      <source>A flow of leaks needs the room's volume. Give that first.</source>
      <translation>Un débit de fuites demande le volume de la pièce. Indiquez-le d’abord.</translation>
    </message>
    <message>
      <source>A g-value of {value} stands in.</source>
      <translation>Un facteur g de {value} est pris par défaut.</translation>
    </message>
    <message>
      <source>A heated room is open here to the cold. The air that moves through is not counted.</source>
      <translation>Une pièce chauffée est ici ouverte sur le froid. L’air qui y passe n’est pas compté.</translation>
    </message>
    <message>
      <source>A layer has over {limit} loops.</source>
      <translation>Un calque a plus de {limit} contours.</translation>
    </message>
    <message>
      <source>A multiplier must be at least 1.</source>
      <translation>Un multiplicateur doit valoir au moins 1.</translation>
    </message>
    <message>
      <source>A plan has one build-up for each partition and each room's floor. These had doors or several, and get one.</source>
      <translation>Un plan a une seule composition par cloison et par plancher de pièce. Ceux-ci avaient des portes ou plusieurs compositions, et n’en gardent qu’une.</translation>
    </message>
    <message>
      <source>A plan has overall dimensions, which add 5 to 12 % to a small building's conductance.</source>
      <translation>Un plan a des dimensions hors tout, qui ajoutent 5 à 12 % à la conductance d’un petit bâtiment.</translation>
    </message>
    <message>
      <source>A second pane starts at line {line}. Give each its own file.</source>
      <translation>Une deuxième vitre commence à la ligne {line}. Donnez à chacune son fichier.</translation>
    </message>
    <message>
      <source>A second, different object has this name. The first is used.</source>
      <translation>Un second objet, différent, porte ce nom. Le premier est utilisé.</translation>
    </message>
    <message>
      <source>A spline has over {limit} points.</source>
      <translation>Une spline a plus de {limit} points.</translation>
    </message>
    <message>
      <source>A stand-in, since the model gives no conductivity</source>
      <translation>Valeur provisoire, car le modèle ne donne pas de conductivité</translation>
    </message>
    <message>
      <source>A strip of insulation under the edge of a basement's floor is left out.</source>
      <translation>Une bande d’isolant sous le pourtour du plancher d’un sous-sol est ignorée.</translation>
    </message>
    <message>
      <source>A thickness of {size} mm is not that of a pane.</source>
      <translation>Une épaisseur de {size} mm n’est pas celle d’une vitre.</translation>
    </message>
    <message>
      <source>A {kind} cannot be turned into layers.</source>
      <translation>Un objet {kind} ne peut pas être converti en couches.</translation>
    </message>
    <message>
      <source>An outline needs 3 to {limit} corners.</source>
      <translation>Un contour demande de 3 à {limit} sommets.</translation>
    </message>
    <message>
      <source>Another element has the same id. The first is used.</source>
      <translation>Un autre élément a le même id. Le premier est utilisé.</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Surface</translation>
    </message>
    <message>
      <source>Areas are those of the elements' faces, without the ends of walls and the edges of floors. Add thermal bridges for them, or import it as a plan (--plan), which has overall dimensions.</source>
      <translation>Les surfaces sont celles des faces des éléments, sans les abouts de murs ni les nez de planchers. Ajoutez des ponts thermiques pour ceux-ci, ou importez le modèle comme un plan (--plan), qui a des dimensions hors tout.</translation>
    </message>
    <message>
      <source>Around an unheated room</source>
      <translation>Autour d’un local non chauffé</translation>
    </message>
    <message>
      <source>At {at} µm, the transmittance and a reflectance are not shares that add up to 1 at most.</source>
      <translation>À {at} µm, la transmission et une réflexion ne sont pas des parts dont la somme vaut au plus 1.</translation>
    </message>
    <message>
      <source>Beyond</source>
      <translation>Donne sur</translation>
    </message>
    <message>
      <source>Blocks lie within each other more than {limit} deep.</source>
      <translation>Des blocs sont imbriqués sur plus de {limit} niveaux.</translation>
    </message>
    <message>
      <source>Cavity</source>
      <translation>Lame</translation>
    </message>
    <message>
      <source>Cellar</source>
      <translation>Cave</translation>
    </message>
    <message>
      <source>Changed by the user from: {source}</source>
      <translation>Modifié par l’utilisateur d’après : {source}</translation>
    </message>
    <message>
      <source>Check the unit: a conductivity of {value} is unlikely.</source>
      <translation>Vérifiez l’unité : une conductivité de {value} est peu probable.</translation>
    </message>
    <message>
      <source>Check the unit: a density of {value} is unlikely.</source>
      <translation>Vérifiez l’unité : une masse volumique de {value} est peu probable.</translation>
    </message>
    <message>
      <source>Check μ: no material is more open to vapour than air, which has 1.</source>
      <translation>Vérifiez μ : aucun matériau n’est plus ouvert à la vapeur que l’air, qui vaut 1.</translation>
    </message>
    <message>
      <source>Choose a material for these layers, or leave them out: {names}.</source>
      <translation>Choisissez un matériau pour ces calques, ou ignorez-les : {names}.</translation>
    </message>
    <message>
      <source>Column {column} is guessed to be "{field}".</source>
      <translation>La colonne {column} est supposée contenir « {field} ».</translation>
    </message>
    <message>
      <source>Column {column} is not imported.</source>
      <translation>La colonne {column} n’est pas importée.</translation>
    </message>
    <message>
      <source>Column {column} is used only where the conductivity is missing.</source>
      <translation>La colonne {column} ne sert que là où la conductivité manque.</translation>
    </message>
    <message>
      <source>Column {column} names no unit; {unit} is assumed.</source>
      <translation>La colonne {column} n’indique pas d’unité ; l’unité supposée est {unit}.</translation>
    </message>
    <message>
      <source>Column {column}: {cause}</source>
      <translation>Colonne {column} : {cause}</translation>
    </message>
    <message>
      <source>Columns, which bound no space of their own.</source>
      <translation>Poteaux, qui ne délimitent aucun espace.</translation>
    </message>
    <message>
      <source>Concrete</source>
      <translation>Béton</translation>
    </message>
    <message>
      <source>Confirmed as "{match}". {source}</source>
      <translation>Confirmé comme « {match} ». {source}</translation>
    </message>
    <message>
      <source>Construction</source>
      <translation>Ouvrage</translation>
    </message>
    <message>
      <source>Constructions</source>
      <translation>Ouvrages</translation>
    </message>
    <message>
      <source>Constructions on no surface get the films of a wall.</source>
      <translation>Les ouvrages qu’aucune surface n’utilise reçoivent les résistances superficielles d’un mur.</translation>
    </message>
    <message>
      <source>Crossing</source>
      <translation>Croisement</translation>
    </message>
    <message>
      <source>Declared value</source>
      <translation>Valeur déclarée</translation>
    </message>
    <message>
      <source>Each bridged layer becomes an even one, and the total R is kept.</source>
      <translation>Chaque couche hétérogène devient homogène, et le R total est conservé.</translation>
    </message>
    <message>
      <source>Each tapered layer gets its mean thickness, and the total R is kept.</source>
      <translation>Chaque couche en pente prend son épaisseur moyenne, et la R totale est conservée.</translation>
    </message>
    <message>
      <source>Edge insulation</source>
      <translation>Isolation périphérique</translation>
    </message>
    <message>
      <source>Elements that lie within one room, outdoors or in the ground.</source>
      <translation>Éléments situés à l’intérieur d’une pièce, dehors ou dans le sol.</translation>
    </message>
    <message>
      <source>EnergyPlus follows ISO 15099, so its U of a glazing differs from EN 673's.</source>
      <translation>EnergyPlus suit l’ISO 15099 : son U d’un vitrage diffère de celui de l’EN 673.</translation>
    </message>
    <message>
      <source>EnergyPlus takes neither a vacuum nor more than four panes, so it becomes a simple glazing.</source>
      <translation>EnergyPlus n’accepte ni le vide ni plus de quatre vitres : il devient un vitrage simplifié.</translation>
    </message>
    <message>
      <source>EnergyPlus takes ten layers, so the lightest are joined and lose their mass.</source>
      <translation>EnergyPlus admet dix couches : les plus légères sont réunies et perdent leur masse.</translation>
    </message>
    <message>
      <source>Faces</source>
      <translation>Orientation</translation>
    </message>
    <message>
      <source>Façade</source>
      <translation>Façade</translation>
    </message>
    <message>
      <source>Façades</source>
      <translation>Façades</translation>
    </message>
    <message>
      <source>Floor by its F-factor</source>
      <translation>Plancher selon son facteur F</translation>
    </message>
    <message>
      <source>Frames and dividers are left out, so that these openings are their glass alone.</source>
      <translation>Les cadres et petits-bois sont ignorés : ces baies se réduisent à leur vitrage.</translation>
    </message>
    <message>
      <source>Gap</source>
      <translation>Jeu</translation>
    </message>
    <message>
      <source>Gaps of under 0.5 mm between parts: {count}, the first at {corner}.</source>
      <translation>Jeux de moins de 0,5 mm entre éléments : {count}, le premier en {corner}.</translation>
    </message>
    <message>
      <source>Garage</source>
      <translation>Garage</translation>
    </message>
    <message>
      <source>Given temperature</source>
      <translation>Température donnée</translation>
    </message>
    <message>
      <source>Gross area</source>
      <translation>Surface brute</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Sol</translation>
    </message>
    <message>
      <source>Guessed</source>
      <translation>Supposé</translation>
    </message>
    <message>
      <source>Guessed from its name as "{match}". {source}</source>
      <translation>Supposé d’après son nom : « {match} ». {source}</translation>
    </message>
    <message>
      <source>Heated</source>
      <translation>Chauffé</translation>
    </message>
    <message>
      <source>Hole</source>
      <translation>Trou</translation>
    </message>
    <message>
      <source>Imported from {files}.</source>
      <translation>Importé de {files}.</translation>
    </message>
    <message>
      <source>In this unit the section would measure {size}.</source>
      <translation>Dans cette unité, la coupe mesurerait {size}.</translation>
    </message>
    <message>
      <source>Inner surfaces adjoin these ones, which are missing. Check that the file is whole.</source>
      <translation>Des surfaces intérieures jouxtent celles-ci, qui manquent. Vérifiez que le fichier est complet.</translation>
    </message>
    <message>
      <source>Insulation</source>
      <translation>Isolant</translation>
    </message>
    <message>
      <source>Insulation that covers only the top of a buried wall is left out.</source>
      <translation>L’isolant qui ne couvre que le haut d’un mur enterré est ignoré.</translation>
    </message>
    <message>
      <source>It already had {names}.</source>
      <translation>Elle contenait déjà {names}.</translation>
    </message>
    <message>
      <source>It becomes a simple glazing with its U at the standard size, {u}.</source>
      <translation>Devient un vitrage simplifié, avec son U à la taille normalisée, {u}.</translation>
    </message>
    <message>
      <source>It belongs to another table, which starts in row {row}.</source>
      <translation>Elle appartient à un autre tableau, qui commence à la ligne {row}.</translation>
    </message>
    <message>
      <source>It counts {count} times, so it is repeated.</source>
      <translation>Cet élément compte {count} fois ; il est donc répété.</translation>
    </message>
    <message>
      <source>It gives no terrain, so the ground is taken as level with the ground floor, at a height of {height}.</source>
      <translation>Il n’indique aucun terrain : le sol est pris au niveau du rez-de-chaussée, à une hauteur de {height}.</translation>
    </message>
    <message>
      <source>It has more cells than the header. Put quotes around a cell that holds the separator.</source>
      <translation>Elle a plus de cellules que l’en-tête. Mettez entre guillemets une cellule qui contient le séparateur.</translation>
    </message>
    <message>
      <source>It has more than the limit of {limit} openings.</source>
      <translation>Cet élément dépasse la limite de {limit} baies.</translation>
    </message>
    <message>
      <source>It has neither a thickness with a conductivity, nor an R-value.</source>
      <translation>Cet élément n’a ni épaisseur avec conductivité, ni résistance R.</translation>
    </message>
    <message>
      <source>It has neither layers nor a U-value.</source>
      <translation>Cet élément n’a ni couches ni coefficient U.</translation>
    </message>
    <message>
      <source>It has no conductivity and no match, so {value} stands in. Replace it.</source>
      <translation>Sans conductivité ni correspondance : {value} est pris par défaut. Remplacez cette valeur.</translation>
    </message>
    <message>
      <source>It has no figures, and is skipped.</source>
      <translation>Elle n’a aucune valeur et est ignorée.</translation>
    </message>
    <message>
      <source>It has no layers.</source>
      <translation>Cet élément n’a pas de couches.</translation>
    </message>
    <message>
      <source>It has no name.</source>
      <translation>Elle n’a pas de nom.</translation>
    </message>
    <message>
      <source>It has no shape that can be measured.</source>
      <translation>Cet élément n’a pas de forme mesurable.</translation>
    </message>
    <message>
      <source>It has no solar transmittance.</source>
      <translation>Elle n’a pas de transmission solaire.</translation>
    </message>
    <message>
      <source>It is an inner surface in the sun, so it counts as an outer one.</source>
      <translation>Cette paroi intérieure est exposée au soleil : elle compte donc comme extérieure.</translation>
    </message>
    <message>
      <source>It is left out, since its surface {name} is missing.</source>
      <translation>Cet élément est omis, car sa surface {name} manque.</translation>
    </message>
    <message>
      <source>It is left out, since no given file defines {materials}.</source>
      <translation>Cet élément est omis, car aucun des fichiers ne définit {materials}.</translation>
    </message>
    <message>
      <source>It is marked as inner, but nothing lies beyond it, so it counts as facing outdoors.</source>
      <translation>Cet élément est marqué comme intérieur, mais rien ne se trouve au-delà : il compte comme donnant sur l’extérieur.</translation>
    </message>
    <message>
      <source>It is marked as outer, but no enclosed room lies behind it.</source>
      <translation>Cet élément est marqué comme extérieur, mais aucune pièce fermée ne se trouve derrière lui.</translation>
    </message>
    <message>
      <source>It is not clear what lies beyond it.</source>
      <translation>On ne sait pas ce qui se trouve au-delà.</translation>
    </message>
    <message>
      <source>It is not flat, and is measured on its mean plane.</source>
      <translation>Cet élément n’est pas plan ; il est mesuré sur son plan moyen.</translation>
    </message>
    <message>
      <source>It is not in the plane of its surface. It keeps its size, but not its place.</source>
      <translation>Cette baie n’est pas dans le plan de sa paroi. Elle garde sa taille, mais pas sa place.</translation>
    </message>
    <message>
      <source>It is of the type {kind}, a part of a laminate and no whole pane.</source>
      <translation>Il est du type {kind}, un composant de feuilleté et non une vitre entière.</translation>
    </message>
    <message>
      <source>It is taken as "{match}", with {value}.</source>
      <translation>Pris comme « {match} », avec {value}.</translation>
    </message>
    <message>
      <source>It is taken as a closed air layer.</source>
      <translation>Pris comme une lame d’air non ventilée.</translation>
    </message>
    <message>
      <source>It is taken as a well ventilated air layer.</source>
      <translation>Pris comme une lame d’air fortement ventilée.</translation>
    </message>
    <message>
      <source>It lets infrared through, as some films do. Only panes that stop it can be calculated.</source>
      <translation>Elle laisse passer l’infrarouge, comme certains films. Seules les vitres qui l’arrêtent peuvent être calculées.</translation>
    </message>
    <message>
      <source>It lets infrared through, which is ignored, so U comes out too low.</source>
      <translation>Ce matériau laisse passer l’infrarouge, ce qui est ignoré : le U obtenu est trop faible.</translation>
    </message>
    <message>
      <source>It lies against the ground, but the model has no floor at its foot.</source>
      <translation>Cette paroi est contre le sol, mais le modèle n’a pas de plancher à son pied.</translation>
    </message>
    <message>
      <source>It lists {count} corners, but states {stated}.</source>
      <translation>Cet élément énumère {count} sommets, mais en annonce {stated}.</translation>
    </message>
    <message>
      <source>It names no unit of length, so metres are assumed.</source>
      <translation>Aucune unité de longueur n’est indiquée : le mètre est supposé.</translation>
    </message>
    <message>
      <source>It repeats row {row}, and is skipped.</source>
      <translation>Elle répète la ligne {row} et est ignorée.</translation>
    </message>
    <message>
      <source>It repeats the header, and is skipped.</source>
      <translation>Elle répète l’en-tête et est ignorée.</translation>
    </message>
    <message>
      <source>It stands above the header, and is skipped.</source>
      <translation>Elle est au-dessus de l’en-tête et est ignorée.</translation>
    </message>
    <message>
      <source>It sticks out of its surface or overlaps another opening, so it is moved.</source>
      <translation>Cette baie dépasse de sa paroi ou en chevauche une autre ; elle est donc déplacée.</translation>
    </message>
    <message>
      <source>It sums up other rows, and is skipped.</source>
      <translation>Elle récapitule d’autres lignes et est ignorée.</translation>
    </message>
    <message>
      <source>It updates your material: {changes}.</source>
      <translation>Elle met à jour votre matériau : {changes}.</translation>
    </message>
    <message>
      <source>Its C-factor becomes one fixed resistance, without the soil.</source>
      <translation>Son facteur C devient une résistance fixe, sans le sol.</translation>
    </message>
    <message>
      <source>Its U at the standard size becomes one layer without mass, less the films.</source>
      <translation>Son U à la taille normalisée devient une couche sans masse, résistances superficielles déduites.</translation>
    </message>
    <message>
      <source>Its U is that of the glass alone, without {shades}.</source>
      <translation>Son U est celui du vitrage seul, sans {shades}.</translation>
    </message>
    <message>
      <source>Its allowance for dirt is left out.</source>
      <translation>Sa correction d’encrassement est ignorée.</translation>
    </message>
    <message>
      <source>Its building has no surfaces. Check that the file is whole.</source>
      <translation>Son bâtiment n’a pas de surfaces. Vérifiez que le fichier est complet.</translation>
    </message>
    <message>
      <source>Its corners and its declared azimuth face opposite ways. The corners are used.</source>
      <translation>Ses sommets et son azimut déclaré indiquent des sens opposés. Les sommets sont utilisés.</translation>
    </message>
    <message>
      <source>Its corners run the wrong way round, so it is turned over.</source>
      <translation>Ses sommets tournent dans le mauvais sens ; l’élément est donc retourné.</translation>
    </message>
    <message>
      <source>Its corrections of {delta} are left out.</source>
      <translation>Ses corrections de {delta} sont omises.</translation>
    </message>
    <message>
      <source>Its declared U becomes one layer without mass, less the films.</source>
      <translation>Son U déclaré devient une couche sans masse, résistances superficielles déduites.</translation>
    </message>
    <message>
      <source>Its declared U of {u} cannot be right.</source>
      <translation>Son U déclaré de {u} ne peut pas être juste.</translation>
    </message>
    <message>
      <source>Its guessed materials give {found}, far from the declared U of {declared}, which is used. One of the two is wrong: confirm the materials to use the layers instead.</source>
      <translation>Ses matériaux supposés donnent {found}, loin du U déclaré de {declared}, qui est retenu. L’un des deux est faux : confirmez les matériaux pour retenir plutôt les couches.</translation>
    </message>
    <message>
      <source>Its layers give {found}, but its declared U of {declared} is used.</source>
      <translation>Ses couches donnent {found}, mais son U déclaré de {declared} est utilisé.</translation>
    </message>
    <message>
      <source>Its layers lack conductivities, so its declared U of {declared} is used.</source>
      <translation>Il manque des conductivités à ses couches : son U déclaré de {declared} est donc retenu.</translation>
    </message>
    <message>
      <source>Its materials have no thicknesses.</source>
      <translation>Ses matériaux n’ont pas d’épaisseur.</translation>
    </message>
    <message>
      <source>Its materials lie side by side, and become one fixed resistance.</source>
      <translation>Ses matériaux sont côte à côte et deviennent une résistance fixe.</translation>
    </message>
    <message>
      <source>Its name or its mark makes it an inner or a party wall, but the model has nothing beyond it. A heated neighbour is assumed, so it loses no heat.</source>
      <translation>Son nom ou son marquage en fait un mur intérieur ou mitoyen, mais le modèle ne contient rien au-delà. Un voisin chauffé est supposé : ce mur ne perd donc pas de chaleur.</translation>
    </message>
    <message>
      <source>Its opening does not go through {host}, but it is counted.</source>
      <translation>Sa baie ne traverse pas {host}, mais elle est comptée.</translation>
    </message>
    <message>
      <source>Its opening misses {host}, the element that it belongs to.</source>
      <translation>Sa baie tombe à côté de {host}, l’élément auquel elle appartient.</translation>
    </message>
    <message>
      <source>Its optics are given by refraction and extinction, which are not read.</source>
      <translation>Son optique est donnée par réfraction et extinction, qui ne sont pas lues.</translation>
    </message>
    <message>
      <source>Its outline touches or crosses itself. Check its area.</source>
      <translation>Son contour se touche ou se recoupe. Vérifiez sa surface.</translation>
    </message>
    <message>
      <source>Its set point {name} is missing.</source>
      <translation>Sa consigne {name} est absente.</translation>
    </message>
    <message>
      <source>Its shape has more than the limit of {limit} faces.</source>
      <translation>Sa forme dépasse la limite de {limit} faces.</translation>
    </message>
    <message>
      <source>Its shape is irregular, and is measured as seen from its broadest side. Check its area.</source>
      <translation>Sa forme est irrégulière ; elle est mesurée vue de son plus grand côté. Vérifiez sa surface.</translation>
    </message>
    <message>
      <source>Its thermostat follows comfort, and names no temperature.</source>
      <translation>Son thermostat suit le confort et ne donne aucune température.</translation>
    </message>
    <message>
      <source>Its typed g-value of {value} is left out: EnergyPlus calculates its own.</source>
      <translation>Son facteur solaire saisi de {value} est omis : EnergyPlus calcule le sien.</translation>
    </message>
    <message>
      <source>Its units are {units}. Only "SI Microns" can be read.</source>
      <translation>Ses unités sont {units}. Seul « SI Microns » peut être lu.</translation>
    </message>
    <message>
      <source>Its walls and roofs do not enclose a room. Those that seem to face outdoors are taken whole, with any overhang. Check them, and which way they face.</source>
      <translation>Ses murs et ses toitures ne ferment aucune pièce. Ceux qui semblent donner sur l’extérieur sont comptés en entier, débords compris. Vérifiez-les, ainsi que leur orientation.</translation>
    </message>
    <message>
      <source>Its {count} elements lie one behind another, and are taken in series.</source>
      <translation>Ses {count} éléments sont placés les uns derrière les autres et sont comptés en série.</translation>
    </message>
    <message>
      <source>Kinds of object that EnergyPlus does not know today; check their spelling.</source>
      <translation>Types d’objets qu’EnergyPlus ne connaît pas aujourd’hui ; vérifiez leur orthographe.</translation>
    </message>
    <message>
      <source>Kinds of object that are not imported.</source>
      <translation>Types d’objets qui ne sont pas importés.</translation>
    </message>
    <message>
      <source>Layers that add next to nothing to R are left out: {names}.</source>
      <translation>Les couches qui n’ajoutent presque rien à R sont omises : {names}.</translation>
    </message>
    <message>
      <source>Layers, from the inside</source>
      <translation>Couches (int. → ext.)</translation>
    </message>
    <message>
      <source>Line {line} is {text}, not a wavelength, a transmittance and two reflectances.</source>
      <translation>La ligne {line} est {text}, et non une longueur d’onde, une transmission et deux réflexions.</translation>
    </message>
    <message>
      <source>Lines that close no loop, and are left out: {count}, the first at {corner}.</source>
      <translation>Lignes ignorées, qui ne ferment aucun contour : {count}, la première en {corner}.</translation>
    </message>
    <message>
      <source>Materials that no imported construction uses.</source>
      <translation>Matériaux qu’aucun ouvrage importé n’utilise.</translation>
    </message>
    <message>
      <source>Names in IDF must be short, unlike each other and without commas, so some are changed.</source>
      <translation>En IDF, les noms doivent être courts, distincts et sans virgule : certains sont modifiés.</translation>
    </message>
    <message>
      <source>Neighbour</source>
      <translation>Voisin</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Nouveau</translation>
    </message>
    <message>
      <source>New: {new}. Updated: {updated}. Unchanged: {unchanged}. Bad rows: {bad}.</source>
      <translation>Nouveaux : {new}. Mis à jour : {updated}. Inchangés : {unchanged}. Lignes erronées : {bad}.</translation>
    </message>
    <message>
      <source>No building material has a conductivity of {value}.</source>
      <translation>Aucun matériau de construction n’a une conductivité de {value}.</translation>
    </message>
    <message>
      <source>No floor</source>
      <translation>Pas de plancher</translation>
    </message>
    <message>
      <source>No given file defines its spectrum {name}.</source>
      <translation>Aucun des fichiers fournis ne définit son spectre {name}.</translation>
    </message>
    <message>
      <source>No heat passes</source>
      <translation>Sans échange de chaleur</translation>
    </message>
    <message>
      <source>No line closes a loop. Join ends that lie further apart, or take other layers.</source>
      <translation>Aucune ligne ne ferme de contour. Reliez des extrémités plus éloignées, ou prenez d’autres calques.</translation>
    </message>
    <message>
      <source>No roof</source>
      <translation>Pas de toiture</translation>
    </message>
    <message>
      <source>No surface bounds these spaces, so they are left out.</source>
      <translation>Aucune paroi ne délimite ces espaces : ils sont ignorés.</translation>
    </message>
    <message>
      <source>No wall</source>
      <translation>Pas de mur</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Remarque</translation>
    </message>
    <message>
      <source>Of two figures for μ, the higher is taken as dry and the lower as damp.</source>
      <translation>Des deux valeurs de μ, la plus haute est prise à sec et la plus basse à l’état humide.</translation>
    </message>
    <message>
      <source>Open air</source>
      <translation>Passage libre</translation>
    </message>
    <message>
      <source>Open loop</source>
      <translation>Contour ouvert</translation>
    </message>
    <message>
      <source>Openings</source>
      <translation>Baies</translation>
    </message>
    <message>
      <source>Outlines that cross themselves: {count}, the first at {corner}.</source>
      <translation>Contours qui se croisent : {count}, le premier en {corner}.</translation>
    </message>
    <message>
      <source>Outside air</source>
      <translation>Air extérieur</translation>
    </message>
    <message>
      <source>Overlap</source>
      <translation>Recouvrement</translation>
    </message>
    <message>
      <source>Overlaps, where the smaller part counts: {count}, the first at {corner}.</source>
      <translation>Recouvrements, où le plus petit élément l’emporte : {count}, le premier en {corner}.</translation>
    </message>
    <message>
      <source>Panes added to your library: {count}.</source>
      <translation>Vitres ajoutées à votre bibliothèque : {count}.</translation>
    </message>
    <message>
      <source>Panes without solar or light figures get those of clear glass.</source>
      <translation>Les vitres sans données solaires ou lumineuses reçoivent celles du verre clair.</translation>
    </message>
    <message>
      <source>Reading IFC needs the package ifcopenshell. The manual's page on installing says how to add it.</source>
      <translation>La lecture de l’IFC demande le paquet ifcopenshell. La page « Installing » du manuel dit comment l’ajouter.</translation>
    </message>
    <message>
      <source>Recesses that do not pierce their wall or roof.</source>
      <translation>Niches qui ne percent pas leur mur ou leur toiture.</translation>
    </message>
    <message>
      <source>Rest of the building</source>
      <translation>Reste du bâtiment</translation>
    </message>
    <message>
      <source>Roof space</source>
      <translation>Combles</translation>
    </message>
    <message>
      <source>Rooms</source>
      <translation>Pièces</translation>
    </message>
    <message>
      <source>Row {row} has the same name; both are kept.</source>
      <translation>La ligne {row} a le même nom ; les deux sont gardées.</translation>
    </message>
    <message>
      <source>Row {row}, {name}: {text}</source>
      <translation>Ligne {row}, {name} : {text}</translation>
    </message>
    <message>
      <source>Save the section alone in a drawing of its own.</source>
      <translation>Enregistrez la coupe seule dans un dessin à part.</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Coupe</translation>
    </message>
    <message>
      <source>Shading surfaces.</source>
      <translation>Masques solaires.</translation>
    </message>
    <message>
      <source>Skipped</source>
      <translation>Ignoré</translation>
    </message>
    <message>
      <source>So much of it sticks out of its surface or overlaps another opening.</source>
      <translation>Cette surface dépasse de sa paroi ou chevauche une autre ouverture.</translation>
    </message>
    <message>
      <source>Some rooms or surfaces count several times, but are drawn only once.</source>
      <translation>Des pièces ou des parois comptent plusieurs fois, mais ne sont dessinées qu’une fois.</translation>
    </message>
    <message>
      <source>Some surfaces belong to no room.</source>
      <translation>Des parois n’appartiennent à aucune pièce.</translation>
    </message>
    <message>
      <source>Spaces that lie outdoors, or within other spaces.</source>
      <translation>Espaces situés dehors ou à l’intérieur d’autres espaces.</translation>
    </message>
    <message>
      <source>Spaces without a shape. The rooms are found from the walls, floors and roofs instead.</source>
      <translation>Espaces sans forme. Les pièces sont déduites des murs, des planchers et des toitures.</translation>
    </message>
    <message>
      <source>State</source>
      <translation>État</translation>
    </message>
    <message>
      <source>Storey {number}</source>
      <translation>Niveau {number}</translation>
    </message>
    <message>
      <source>Storeys of one height and one pitch would miss the areas by {area} and the conductance by {loss}.</source>
      <translation>Des niveaux d’une seule hauteur et d’une seule pente fausseraient les surfaces de {area} et la conductance de {loss}.</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Surface</translation>
    </message>
    <message>
      <source>Surfaces</source>
      <translation>Parois</translation>
    </message>
    <message>
      <source>Surfaces name these zones, which are missing, so their north and their multiplier are not known.</source>
      <translation>Des surfaces citent ces zones, qui manquent : leur nord et leur multiplicateur sont donc inconnus.</translation>
    </message>
    <message>
      <source>Surfaces that the file gives twice.</source>
      <translation>Parois que le fichier donne deux fois.</translation>
    </message>
    <message>
      <source>Surfaces within one room, through which no heat is lost.</source>
      <translation>Parois internes à une pièce, sans déperdition.</translation>
    </message>
    <message>
      <source>Suspended ceilings. The room is taken up to the floor or roof above them.</source>
      <translation>Faux plafonds. La pièce est comptée jusqu’au plancher ou à la toiture au-dessus.</translation>
    </message>
    <message>
      <source>Temperature</source>
      <translation>Température</translation>
    </message>
    <message>
      <source>The areas balance. The file does not place all surfaces, so holes cannot be looked for.</source>
      <translation>Les surfaces s’équilibrent. Le fichier ne place pas toutes les parois : les trous ne peuvent pas être cherchés.</translation>
    </message>
    <message>
      <source>The block {name} contains itself.</source>
      <translation>Le bloc {name} se contient lui-même.</translation>
    </message>
    <message>
      <source>The blower door values of these rooms are not imported. Enter the airtightness.</source>
      <translation>Les mesures d’infiltrométrie de ces pièces ne sont pas importées. Saisissez l’étanchéité à l’air.</translation>
    </message>
    <message>
      <source>The boundary condition {name} is unknown.</source>
      <translation>La condition aux limites {name} est inconnue.</translation>
    </message>
    <message>
      <source>The cell holds the error {value}.</source>
      <translation>La cellule contient l’erreur {value}.</translation>
    </message>
    <message>
      <source>The climate, planned ventilation and thermal bridges are not imported.</source>
      <translation>Le climat, la ventilation prévue et les ponts thermiques ne sont pas importés.</translation>
    </message>
    <message>
      <source>The conditions are NFRC's, at which glazing is rated: {inside} inside, {outside} outside and a wind of {wind}. Enter those of the site for its heat loss.</source>
      <translation>Les conditions sont celles du NFRC, qui servent à classer les vitrages : {inside} dedans, {outside} dehors et un vent de {wind}. Saisissez celles du site pour ses déperditions.</translation>
    </message>
    <message>
      <source>The conductivity is the thickness divided by the resistance.</source>
      <translation>La conductivité est l’épaisseur divisée par la résistance.</translation>
    </message>
    <message>
      <source>The custom blocks of a foundation are left out.</source>
      <translation>Les blocs personnalisés d’une fondation sont ignorés.</translation>
    </message>
    <message>
      <source>The declared R of {declared} contradicts its thickness and conductivity. Their {found} is used.</source>
      <translation>Le R déclaré de {declared} contredit l’épaisseur et la conductivité. Leur résultat, {found}, est utilisé.</translation>
    </message>
    <message>
      <source>The declared U of {declared} contradicts the layers. Their {found} is used.</source>
      <translation>Le U déclaré de {declared} contredit les couches. Leur résultat, {found}, est utilisé.</translation>
    </message>
    <message>
      <source>The drawing has lines on over {limit} layers.</source>
      <translation>Le dessin a des lignes sur plus de {limit} calques.</translation>
    </message>
    <message>
      <source>The drawing has over {limit} parts.</source>
      <translation>Le dessin a plus de {limit} éléments.</translation>
    </message>
    <message>
      <source>The envelope is closed.</source>
      <translation>L’enveloppe est fermée.</translation>
    </message>
    <message>
      <source>The envelope is open over about {area}. That loss is missing. Holes: {count}.</source>
      <translation>L’enveloppe est ouverte sur environ {area}. Cette déperdition manque. Trous : {count}.</translation>
    </message>
    <message>
      <source>The fault is in line {line}, or just before it.</source>
      <translation>L’erreur est à la ligne {line}, ou juste avant.</translation>
    </message>
    <message>
      <source>The file does not say where all its surfaces lie.</source>
      <translation>Le fichier ne dit pas où se trouvent toutes ses parois.</translation>
    </message>
    <message>
      <source>The file does not say where its surfaces lie.</source>
      <translation>Le fichier ne dit pas où se trouvent ses parois.</translation>
    </message>
    <message>
      <source>The file ends in the middle of this row.</source>
      <translation>Le fichier s’arrête au milieu de cette ligne.</translation>
    </message>
    <message>
      <source>The file ends within a comment. Check that it is whole.</source>
      <translation>Le fichier s’arrête dans un commentaire. Vérifiez qu’il est complet.</translation>
    </message>
    <message>
      <source>The file gives it no resistance, so it adds nothing to R.</source>
      <translation>Le fichier ne lui donne aucune résistance : il n’ajoute donc rien à R.</translation>
    </message>
    <message>
      <source>The file has no {kind} with the id {id}.</source>
      <translation>Le fichier n’a pas d’élément {kind} d’id {id}.</translation>
    </message>
    <message>
      <source>The floor of {name} is in several pieces, or surrounds another room.</source>
      <translation>Le plancher de {name} est en plusieurs morceaux, ou entoure une autre pièce.</translation>
    </message>
    <message>
      <source>The floor of {name} is not at one level.</source>
      <translation>Le plancher de {name} n’est pas à une seule hauteur.</translation>
    </message>
    <message>
      <source>The formula has no stored result. Open the file in a spreadsheet and save it.</source>
      <translation>La formule n’a pas de résultat enregistré. Ouvrez le fichier dans un tableur et enregistrez-le.</translation>
    </message>
    <message>
      <source>The gap between them is taken as a closed air layer.</source>
      <translation>L’espace qui les sépare est compté comme une lame d’air non ventilée.</translation>
    </message>
    <message>
      <source>The green roof counts as dry soil, without its plants.</source>
      <translation>La toiture végétalisée compte comme de la terre sèche, sans ses plantes.</translation>
    </message>
    <message>
      <source>The layer {name} has a coordinate that is no usable number.</source>
      <translation>Le calque {name} a une coordonnée qui n’est pas un nombre utilisable.</translation>
    </message>
    <message>
      <source>The layer {name} has no material.</source>
      <translation>La couche {name} n’a pas de matériau.</translation>
    </message>
    <message>
      <source>The line {title} is damaged: {value}.</source>
      <translation>La ligne {title} est endommagée : {value}.</translation>
    </message>
    <message>
      <source>The line {title} is missing, or has no value.</source>
      <translation>La ligne {title} manque, ou n’a pas de valeur.</translation>
    </message>
    <message>
      <source>The lines of a layer meet or pass each other over {limit} times.</source>
      <translation>Les lignes d’un calque se rencontrent ou se frôlent plus de {limit} fois.</translation>
    </message>
    <message>
      <source>The list of {field} is damaged.</source>
      <translation>La liste {field} est endommagée.</translation>
    </message>
    <message>
      <source>The model does not hold the schedule {name}.</source>
      <translation>Le modèle ne contient pas le scénario {name}.</translation>
    </message>
    <message>
      <source>The model has more than the limit of {limit} façades.</source>
      <translation>Le modèle dépasse la limite de {limit} façades.</translation>
    </message>
    <message>
      <source>The model has more than the limit of {limit} surfaces.</source>
      <translation>Le modèle dépasse la limite de {limit} parois.</translation>
    </message>
    <message>
      <source>The model has no {kind} named {name}.</source>
      <translation>Le modèle n’a pas de {kind} nommé {name}.</translation>
    </message>
    <message>
      <source>The model mixes several temperatures beyond. Only that with the greatest weight is taken.</source>
      <translation>Le modèle combine plusieurs températures de l’autre côté. Seule celle de plus grand poids est retenue.</translation>
    </message>
    <message>
      <source>The model names no room beyond these inner surfaces, so no heat passes through them.</source>
      <translation>Le modèle ne nomme aucune pièce derrière ces parois intérieures : aucune chaleur ne les traverse.</translation>
    </message>
    <message>
      <source>The model's air leaks follow the weather, and are not imported. Enter them by room.</source>
      <translation>Les infiltrations du modèle dépendent de la météo et ne sont pas importées. Saisissez-les par pièce.</translation>
    </message>
    <message>
      <source>The name of {file} must end in .idf.</source>
      <translation>Le nom de {file} doit se terminer par .idf.</translation>
    </message>
    <message>
      <source>The project has a plan already, and can have only one.</source>
      <translation>Le projet a déjà un plan, et ne peut en avoir qu’un.</translation>
    </message>
    <message>
      <source>The project has façades of these names already, and both will count.</source>
      <translation>Le projet a déjà des façades de ces noms ; les unes et les autres compteront.</translation>
    </message>
    <message>
      <source>The project has no construction to export.</source>
      <translation>Le projet n’a aucun ouvrage à exporter.</translation>
    </message>
    <message>
      <source>The project has rooms of these names already, and both will count.</source>
      <translation>Le projet a déjà des pièces de ces noms, et les deux compteront.</translation>
    </message>
    <message>
      <source>The rooms become a plan with overall dimensions. That changes the areas by up to {area}, and the conductance by up to {loss}.</source>
      <translation>Les pièces deviennent un plan en dimensions hors tout. Cela change les surfaces d’au plus {area}, et la conductance d’au plus {loss}.</translation>
    </message>
    <message>
      <source>The rooms become a plan with the same areas and the same conductance.</source>
      <translation>Les pièces deviennent un plan de mêmes surfaces et de même conductance.</translation>
    </message>
    <message>
      <source>The rooms become a plan, which keeps the areas within {area} and the conductance within {loss}.</source>
      <translation>Les pièces deviennent un plan, qui garde les surfaces à {area} près et la conductance à {loss} près.</translation>
    </message>
    <message>
      <source>The rooms come without a plan, and each surface stands alone. {reason}</source>
      <translation>Les pièces arrivent sans plan, et chaque paroi reste seule. {reason}</translation>
    </message>
    <message>
      <source>The shares of the layer {name} do not add up to 100 %.</source>
      <translation>Les parts de la couche {name} ne totalisent pas 100 %.</translation>
    </message>
    <message>
      <source>The sheet has decimal commas, so 1,200 is read as 1.2 and 1.200 as 1200.</source>
      <translation>La feuille a des virgules décimales : 1,200 est lu comme 1,2 et 1.200 comme 1200.</translation>
    </message>
    <message>
      <source>The sheet has decimal points, so 1,200 is read as 1200.</source>
      <translation>La feuille a des points décimaux : 1,200 est lu comme 1200.</translation>
    </message>
    <message>
      <source>The spectrum has a hole after {at} µm.</source>
      <translation>Le spectre a une lacune après {at} µm.</translation>
    </message>
    <message>
      <source>The spectrum must cover 0.3 to 2.5 µm. It may be cut short, or in other units.</source>
      <translation>Le spectre doit couvrir 0,3 à 2,5 µm. Il est peut-être tronqué, ou dans d’autres unités.</translation>
    </message>
    <message>
      <source>The spreadsheet has made a date of this cell. Type it again as a number.</source>
      <translation>Le tableur a changé cette cellule en date. Saisissez-la de nouveau comme un nombre.</translation>
    </message>
    <message>
      <source>The surfaces keep the sizes that the file gives.</source>
      <translation>Les surfaces gardent les dimensions données par le fichier.</translation>
    </message>
    <message>
      <source>The text has {count} characters; the limit is {limit}.</source>
      <translation>Le texte compte {count} caractères ; la limite est de {limit}.</translation>
    </message>
    <message>
      <source>The type of surface {name} is unknown.</source>
      <translation>Le type de paroi {name} est inconnu.</translation>
    </message>
    <message>
      <source>The unit {unit} of {field} is missing or unknown.</source>
      <translation>L’unité {unit} de {field} manque ou est inconnue.</translation>
    </message>
    <message>
      <source>The value of {field} is missing.</source>
      <translation>La valeur de {field} manque.</translation>
    </message>
    <message>
      <source>The wavelengths do not rise after {at} µm.</source>
      <translation>Les longueurs d’onde ne croissent plus après {at} µm.</translation>
    </message>
    <message>
      <source>The width and the height must be more than zero.</source>
      <translation>La largeur et la hauteur doivent être supérieures à zéro.</translation>
    </message>
    <message>
      <source>The worksheet {name} is not imported.</source>
      <translation>La feuille {name} n’est pas importée.</translation>
    </message>
    <message>
      <source>There are no usable thermal data, so a U of {u} stands in. Replace it.</source>
      <translation>Faute de données thermiques utilisables, un U de {u} est pris par défaut. Remplacez-le.</translation>
    </message>
    <message>
      <source>There are several, and the first is used for all surfaces.</source>
      <translation>Il y en a plusieurs, et le premier sert pour toutes les surfaces.</translation>
    </message>
    <message>
      <source>There are {count} entries; the limit is {limit}.</source>
      <translation>Il y a {count} entrées ; la limite est de {limit}.</translation>
    </message>
    <message>
      <source>There is no usable construction, outer wall or roof in {files}.</source>
      <translation>Il n’y a ni ouvrage, ni mur extérieur, ni toiture utilisable dans {files}.</translation>
    </message>
    <message>
      <source>There must be one gap between each two panes.</source>
      <translation>Il faut une lame entre deux verres voisins.</translation>
    </message>
    <message>
      <source>Thermal resistance R</source>
      <translation>Résistance thermique R</translation>
    </message>
    <message>
      <source>These are not read; explode them if they are parts: {kinds}.</source>
      <translation>Ces entités ne sont pas lues ; décomposez-les si ce sont des éléments : {kinds}.</translation>
    </message>
    <message>
      <source>These are used at several slopes or from both sides, and come once for each.</source>
      <translation>Ces ouvrages servent à plusieurs pentes ou des deux côtés, et sont importés une fois pour chaque cas.</translation>
    </message>
    <message>
      <source>These count several times, so their rooms and surfaces are repeated.</source>
      <translation>Ces zones comptent plusieurs fois : leurs pièces et leurs parois sont répétées.</translation>
    </message>
    <message>
      <source>These openings lie against the ground, and count as part of their wall or floor.</source>
      <translation>Ces baies sont contre le sol et comptent comme une partie de leur mur ou plancher.</translation>
    </message>
    <message>
      <source>These plenums have no thermostat, so they are unheated. The warmth of their return air is left out.</source>
      <translation>Ces plénums n’ont pas de thermostat : ils sont non chauffés. La chaleur de leur air repris est ignorée.</translation>
    </message>
    <message>
      <source>These rooms keep a temperature of their own, and do not follow the project's {inside}.</source>
      <translation>Ces pièces gardent leur propre température et ne suivent pas les {inside} du projet.</translation>
    </message>
    <message>
      <source>These rooms keep the model's volume or floor area. Clear them if you change the outline.</source>
      <translation>Ces pièces gardent le volume ou la surface au sol du modèle. Effacez ces valeurs si vous changez le contour.</translation>
    </message>
    <message>
      <source>These unheated rooms take their air from ISO 13789: 3/h in a vented loft or crawl space, else 0.5/h.</source>
      <translation>Ces locaux non chauffés prennent leur air de l’ISO 13789 : 3/h dans des combles ou un vide sanitaire ventilés, sinon 0,5/h.</translation>
    </message>
    <message>
      <source>These zones lack a floor or a ceiling. Check that the file is whole.</source>
      <translation>Ces zones n’ont pas de plancher ou pas de plafond. Vérifiez que le fichier est complet.</translation>
    </message>
    <message>
      <source>Thicknesses without a unit are read in {unit}.</source>
      <translation>Les épaisseurs sans unité sont lues en {unit}.</translation>
    </message>
    <message>
      <source>This part of a wall lies in the ground, and the model has no room behind it.</source>
      <translation>Cette partie de mur est enterrée, et le modèle n’a aucune pièce derrière elle.</translation>
    </message>
    <message>
      <source>Tilt</source>
      <translation>Inclinaison</translation>
    </message>
    <message>
      <source>To give a conductivity, the thickness and the resistance both need their unit.</source>
      <translation>Pour donner une conductivité, l’épaisseur et la résistance doivent toutes deux avoir leur unité.</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <source>Unchanged</source>
      <translation>Inchangé</translation>
    </message>
    <message>
      <source>Unfilled opening</source>
      <translation>Baie sans menuiserie</translation>
    </message>
    <message>
      <source>Unit of the figure on its left</source>
      <translation>Unité de la valeur à sa gauche</translation>
    </message>
    <message>
      <source>Unmatched</source>
      <translation>Sans correspondance</translation>
    </message>
    <message>
      <source>Unnamed material</source>
      <translation>Matériau sans nom</translation>
    </message>
    <message>
      <source>Updated</source>
      <translation>Mis à jour</translation>
    </message>
    <message>
      <source>Usual thickness</source>
      <translation>Épaisseur courante</translation>
    </message>
    <message>
      <source>Void</source>
      <translation>Vide d’air</translation>
    </message>
    <message>
      <source>Volume</source>
      <translation>Volume</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Avertissement</translation>
    </message>
    <message>
      <source>What its panes leave unsaid is taken from uncoated glass.</source>
      <translation>Ce que ses verres ne précisent pas est repris du verre sans couche.</translation>
    </message>
    <message>
      <source>With its blocks opened, the drawing has over {limit} entities.</source>
      <translation>Une fois ses blocs décomposés, le dessin a plus de {limit} entités.</translation>
    </message>
    <message>
      <source>With its curves as chords, the drawing has over {limit} points.</source>
      <translation>Une fois ses courbes réduites en cordes, le dessin a plus de {limit} points.</translation>
    </message>
    <message>
      <source>as a wall</source>
      <translation>en mur</translation>
    </message>
    <message>
      <source>from the other side</source>
      <translation>depuis l’autre face</translation>
    </message>
    <message>
      <source>heat flow downward</source>
      <translation>flux descendant</translation>
    </message>
    <message>
      <source>heat flow upward</source>
      <translation>flux ascendant</translation>
    </message>
    <message>
      <source>slope {angle}</source>
      <translation>pente {angle}</translation>
    </message>
    <message>
      <source>{cause} Glazing with this pane gets no g-value.</source>
      <translation>{cause} Un vitrage avec cette vitre n’a pas de facteur solaire.</translation>
    </message>
    <message>
      <source>{cause} Its declared U is used instead.</source>
      <translation>{cause} Son U déclaré est utilisé à la place.</translation>
    </message>
    <message>
      <source>{cause} The outdoor air is taken to lie beyond.</source>
      <translation>{cause} L’air extérieur est supposé se trouver de l’autre côté.</translation>
    </message>
    <message>
      <source>{cause} The room is heated to the project's temperature.</source>
      <translation>{cause} La pièce est chauffée à la température du projet.</translation>
    </message>
    <message>
      <source>{file} defines XML entities, which are not read.</source>
      <translation>{file} définit des entités XML, qui ne sont pas lues.</translation>
    </message>
    <message>
      <source>{file} has more than {limit} cells.</source>
      <translation>{file} a plus de {limit} cellules.</translation>
    </message>
    <message>
      <source>{file} has more than {limit} columns.</source>
      <translation>{file} a plus de {limit} colonnes.</translation>
    </message>
    <message>
      <source>{file} has more than {limit} rows.</source>
      <translation>{file} a plus de {limit} lignes.</translation>
    </message>
    <message>
      <source>{file} has more than {limit} worksheets.</source>
      <translation>{file} a plus de {limit} feuilles.</translation>
    </message>
    <message>
      <source>{file} has no column of conductivities, such as "Conductivity", "λ" or "k".</source>
      <translation>{file} n’a pas de colonne de conductivités, telle que « Conductivité », « λ » ou « k ».</translation>
    </message>
    <message>
      <source>{file} has no column of names, such as "Name" or "Material".</source>
      <translation>{file} n’a pas de colonne de noms, telle que « Nom » ou « Matériau ».</translation>
    </message>
    <message>
      <source>{file} has no lines in its model space. Explode regions and solids first.</source>
      <translation>{file} n’a aucune ligne dans son espace objet. Décomposez d’abord les régions et les solides.</translation>
    </message>
    <message>
      <source>{file} has no rows under its header.</source>
      <translation>{file} n’a aucune ligne sous son en-tête.</translation>
    </message>
    <message>
      <source>{file} has too many lines, or too long a line, for a table of materials.</source>
      <translation>{file} a trop de lignes, ou une ligne trop longue, pour un tableau de matériaux.</translation>
    </message>
    <message>
      <source>{file} holds macros, which EP-Macro must expand first.</source>
      <translation>{file} contient des macros, qu’EP-Macro doit d’abord développer.</translation>
    </message>
    <message>
      <source>{file} holds too much. Copy the table into a workbook of its own.</source>
      <translation>{file} contient trop de choses. Copiez le tableau dans un classeur à part.</translation>
    </message>
    <message>
      <source>{file} is XML, but not gbXML.</source>
      <translation>{file} est du XML, mais pas du gbXML.</translation>
    </message>
    <message>
      <source>{file} is a DWG file. Save it as DXF in a CAD program.</source>
      <translation>{file} est un fichier DWG. Enregistrez-le en DXF dans un logiciel de CAO.</translation>
    </message>
    <message>
      <source>{file} is a STEP file, but neither IFC 2x3 nor IFC 4.</source>
      <translation>{file} est un fichier STEP, mais ni IFC 2x3 ni IFC 4.</translation>
    </message>
    <message>
      <source>{file} is a damaged DXF file: {cause}</source>
      <translation>{file} est un fichier DXF endommagé : {cause}</translation>
    </message>
    <message>
      <source>{file} is cut short or damaged: it is not valid JSON.</source>
      <translation>{file} est tronqué ou endommagé : ce n’est pas du JSON valide.</translation>
    </message>
    <message>
      <source>{file} is cut short or damaged: its XML breaks at line {line}.</source>
      <translation>{file} est tronqué ou endommagé : son XML est incorrect à la ligne {line}.</translation>
    </message>
    <message>
      <source>{file} is cut short: it lacks the end of a DXF file.</source>
      <translation>{file} est tronqué : il lui manque la fin d’un fichier DXF.</translation>
    </message>
    <message>
      <source>{file} is cut short: its last object has no closing semicolon.</source>
      <translation>{file} est tronqué : son dernier objet n’a pas de point-virgule final.</translation>
    </message>
    <message>
      <source>{file} is cut short: the closing lines of an IFC file are missing.</source>
      <translation>{file} est tronqué : les dernières lignes d’un fichier IFC manquent.</translation>
    </message>
    <message>
      <source>{file} is damaged at {place}.</source>
      <translation>{file} est endommagé à {place}.</translation>
    </message>
    <message>
      <source>{file} is damaged, or no XLSX workbook. Save it as XLSX or CSV.</source>
      <translation>{file} est endommagé, ou n’est pas un classeur XLSX. Enregistrez-le en XLSX ou en CSV.</translation>
    </message>
    <message>
      <source>{file} is damaged: some of its IFC entities are missing or unreadable.</source>
      <translation>{file} est endommagé : certaines de ses entités IFC manquent ou sont illisibles.</translation>
    </message>
    <message>
      <source>{file} is in an old Office format, or has a password. Save it as XLSX or CSV.</source>
      <translation>{file} est dans un ancien format Office, ou a un mot de passe. Enregistrez-le en XLSX ou en CSV.</translation>
    </message>
    <message>
      <source>{file} is not a DXF file.</source>
      <translation>{file} n’est pas un fichier DXF.</translation>
    </message>
    <message>
      <source>{file} is not a text file of Optics or the IGDB.</source>
      <translation>{file} n’est pas un fichier texte d’Optics ou de l’IGDB.</translation>
    </message>
    <message>
      <source>{file} is not an IDF, epJSON, gbXML or IFC file.</source>
      <translation>{file} n’est pas un fichier IDF, epJSON, gbXML ou IFC.</translation>
    </message>
    <message>
      <source>{file} lacks materials, such as {material}: import it together with the file that defines them.</source>
      <translation>Il manque à {file} des matériaux, tels que {material} : importez-le avec le fichier qui les définit.</translation>
    </message>
    <message>
      <source>{file} must end in .xlsx or .csv.</source>
      <translation>{file} doit se terminer par .xlsx ou .csv.</translation>
    </message>
    <message>
      <source>{file} was not read within the limit of {limit} minutes.</source>
      <translation>{file} n’a pas été lu dans la limite de {limit} minutes.</translation>
    </message>
    <message>
      <source>{file}, row {row}: a quotation mark is not closed, or text follows it.</source>
      <translation>{file}, ligne {row} : un guillemet n’est pas fermé, ou du texte le suit.</translation>
    </message>
    <message>
      <source>{file}: {cause}</source>
      <translation>{file} : {cause}</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} et {count} de plus</translation>
    </message>
    <message>
      <source>{name} (guessed layers)</source>
      <translation>{name} (couches supposées)</translation>
    </message>
    <message>
      <source>{name} (mean, {u})</source>
      <translation>{name} (moyenne, {u})</translation>
    </message>
    <message>
      <source>{name} ({number} of {count})</source>
      <translation>{name} ({number} sur {count})</translation>
    </message>
    <message>
      <source>{name} has no ceiling.</source>
      <translation>{name} n’a pas de plafond.</translation>
    </message>
    <message>
      <source>{name} has no floor.</source>
      <translation>{name} n’a pas de plancher.</translation>
    </message>
    <message>
      <source>{name}, above ground</source>
      <translation>{name}, hors sol</translation>
    </message>
    <message>
      <source>{name}, frame</source>
      <translation>{name}, cadre</translation>
    </message>
    <message>
      <source>{name}, insulated</source>
      <translation>{name}, avec isolant</translation>
    </message>
    <message>
      <source>{tick} guessed</source>
      <translation>{tick} supposé</translation>
    </message>
    <message>
      <source>{value} has two readings, {small} and {large}, and the rest of the sheet does not settle it. Choose the decimal mark.</source>
      <translation>{value} se lit de deux façons, {small} et {large}, et le reste de la feuille ne tranche pas. Choisissez le séparateur décimal.</translation>
    </message>
    <message>
      <source>{value} has two readings. Write {small} or {large}.</source>
      <translation>{value} se lit de deux façons. Écrivez {small} ou {large}.</translation>
    </message>
    <message>
      <source>{value} holds two figures. Keep one.</source>
      <translation>{value} contient deux valeurs. Gardez-en une.</translation>
    </message>
    <message>
      <source>{value} is none of our families, so the conductivity picks one.</source>
      <translation>{value} n’est pas une de nos familles : la conductivité en désigne une.</translation>
    </message>
    <message>
      <source>{value} is not a usable number for {field}.</source>
      <translation>{value} n’est pas un nombre utilisable pour {field}.</translation>
    </message>
    <message>
      <source>{value} is too small for J/(kg·K). Name the unit, such as kJ/(kg·K).</source>
      <translation>{value} est trop petit pour des J/(kg·K). Indiquez l’unité, par exemple kJ/(kg·K).</translation>
    </message>
  </context>
  <context>
    <name>gui</name>
    <message>
      <source> (one part only)</source>
      <translation> (une seule composante)</translation>
    </message>
    <message>
      <source>"Compare glazing" sets single, double, triple and vacuum glazing side by side. "New variant" lets you swap any wall, roof or window for another, and set any value.</source>
      <translation>« Comparer les vitrages » met côte à côte le simple, le double, le triple et le vitrage sous vide. « Nouvelle variante » permet de remplacer tout mur, toit ou fenêtre, et de fixer toute valeur.</translation>
    </message>
    <message>
      <source>"{name}" can be copied but not cut, since it is used by:</source>
      <translation>« {name} » peut être copié mais pas coupé, car il est utilisé par :</translation>
    </message>
    <message>
      <source>"{name}" cannot be deleted, since it is used by:</source>
      <translation>Impossible de supprimer « {name} », qui est utilisé par :</translation>
    </message>
    <message>
      <source>"{name}" is bare again; only the plan can remove it. Undo brings the rest back.</source>
      <translation>« {name} » est remise à nu ; seul le plan peut la supprimer. Annuler rétablit le reste.</translation>
    </message>
    <message>
      <source>"{name}" is not a whole picture or PDF that can be read.</source>
      <translation>« {name} » n’est pas une image ou un PDF entier et lisible.</translation>
    </message>
    <message>
      <source>"{name}" is now in your library.</source>
      <translation>« {name} » est maintenant dans votre bibliothèque.</translation>
    </message>
    <message>
      <source>"{name}" is removed. Undo brings it back.</source>
      <translation>« {name} » est supprimé. Annuler le rétablit.</translation>
    </message>
    <message>
      <source>"{name}" leads to this room, and already counts for it.</source>
      <translation>« {name} » donne sur cette pièce, et y compte déjà.</translation>
    </message>
    <message>
      <source>&amp;Add</source>
      <translation>A&amp;jouter</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>Éd&amp;ition</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Fichier</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>Ai&amp;de</translation>
    </message>
    <message>
      <source>&amp;Library</source>
      <translation>&amp;Bibliothèque</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Affichage</translation>
    </message>
    <message>
      <source>(as the storey)</source>
      <translation>(comme le niveau)</translation>
    </message>
    <message>
      <source>(none)</source>
      <translation>(aucun)</translation>
    </message>
    <message>
      <source>(nothing)</source>
      <translation>(rien)</translation>
    </message>
    <message>
      <source>, as on the data sheet: 0.89 uncoated, 0.01 to 0.2 for low-e.</source>
      <translation>, comme sur la fiche technique : 0,89 sans couche, 0,01 à 0,2 si peu émissif.</translation>
    </message>
    <message>
      <source>1 warning</source>
      <translation>1 avertissement</translation>
    </message>
    <message>
      <source>3D</source>
      <translation>3D</translation>
    </message>
    <message>
      <source>A boiler</source>
      <translation>Une chaudière</translation>
    </message>
    <message>
      <source>A box has only two corners, which the Blocks tab has.</source>
      <translation>Un rectangle n’a que deux coins, qui figurent dans l’onglet Blocs.</translation>
    </message>
    <message>
      <source>A building from gbXML, IFC or EnergyPlus</source>
      <translation>Un bâtiment au format gbXML, IFC ou EnergyPlus</translation>
    </message>
    <message>
      <source>A climate sets the outside temperature and the degree-days</source>
      <translation>Un climat fixe la température extérieure et les degrés-jours</translation>
    </message>
    <message>
      <source>A condensing boiler, or a heat pump in an older house</source>
      <translation>Une chaudière à condensation, ou une pompe à chaleur dans une maison ancienne</translation>
    </message>
    <message>
      <source>A declared U has no layers to draw.</source>
      <translation>Un U déclaré n’a pas de couches à dessiner.</translation>
    </message>
    <message>
      <source>A detail is solved in 2D or 3D for its ψ or χ and its coldest point. A template is built from the project's assemblies, and follows them.</source>
      <translation>Un détail est résolu en 2D ou en 3D pour son ψ ou son χ et son point le plus froid. Un modèle type est construit à partir des parois du projet, et les suit.</translation>
    </message>
    <message>
      <source>A façade</source>
      <translation>Une façade</translation>
    </message>
    <message>
      <source>A glazing has at most {count} panes.</source>
      <translation>Un vitrage compte au plus {count} verres.</translation>
    </message>
    <message>
      <source>A glazing needs at least one pane.</source>
      <translation>Un vitrage doit garder au moins un verre.</translation>
    </message>
    <message>
      <source>A ground floor of its own</source>
      <translation>Son propre plancher bas</translation>
    </message>
    <message>
      <source>A heat pump</source>
      <translation>Une pompe à chaleur</translation>
    </message>
    <message>
      <source>A heat pump at its best</source>
      <translation>Une pompe à chaleur à son meilleur rendement</translation>
    </message>
    <message>
      <source>A new unheated room</source>
      <translation>Un nouveau local non chauffé</translation>
    </message>
    <message>
      <source>A part needs both a width and a height.</source>
      <translation>Il faut à un élément une largeur et une hauteur.</translation>
    </message>
    <message>
      <source>A plain area is a wall, a ceiling or a window that you give by its size, without drawing it.</source>
      <translation>Une surface simple est un mur, un plafond ou une fenêtre dont vous donnez l’aire, sans la dessiner.</translation>
    </message>
    <message>
      <source>A plan, typical of its country and year.</source>
      <translation>Un plan, typique de son pays et de son année.</translation>
    </message>
    <message>
      <source>A quote for one {unit} of this glass, fitted: some {low} to {high} in euros.</source>
      <translation>Un devis pour un {unit} de ce vitrage posé : de {low} à {high} environ, en euros.</translation>
    </message>
    <message>
      <source>A room has its own temperature and ventilation. Façades and floors name the room behind them.</source>
      <translation>Une pièce a sa propre température et sa ventilation. Façades et planchers désignent la pièce qu’ils ferment.</translation>
    </message>
    <message>
      <source>A slab, a suspended floor or a basement, with the soil around it.</source>
      <translation>Un terre-plein, un vide sanitaire ou un sous-sol, avec le sol qui l’entoure.</translation>
    </message>
    <message>
      <source>A type of window or door: its frame and what fills it. On a façade, each gets the U of its own size.</source>
      <translation>Un type de fenêtre ou de porte : son cadre et son remplissage. Sur une façade, chacune reçoit le U de sa propre taille.</translation>
    </message>
    <message>
      <source>A unit of one to four panes, with its coatings and gas.</source>
      <translation>Un ensemble d’un à quatre verres, avec ses couches et son gaz.</translation>
    </message>
    <message>
      <source>A variant swaps constructions across the project, to show what they would save.</source>
      <translation>Une variante remplace des ouvrages dans tout le projet, pour montrer l’économie possible.</translation>
    </message>
    <message>
      <source>A wall</source>
      <translation>Un mur</translation>
    </message>
    <message>
      <source>A whole house, or an example</source>
      <translation>Une maison entière, ou un exemple</translation>
    </message>
    <message>
      <source>About ThermoGUI</source>
      <translation>À propos de ThermoGUI</translation>
    </message>
    <message>
      <source>Above the membrane (inverted roof)</source>
      <translation>Sur l’étanchéité (toiture inversée)</translation>
    </message>
    <message>
      <source>Accept as it is</source>
      <translation>Accepter tel quel</translation>
    </message>
    <message>
      <source>Across the whole width</source>
      <translation>Sur toute la largeur</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Ajouter</translation>
    </message>
    <message>
      <source>Add a coating</source>
      <translation>Ajouter une couche</translation>
    </message>
    <message>
      <source>Add a door</source>
      <translation>Ajouter une porte</translation>
    </message>
    <message>
      <source>Add a layer</source>
      <translation>Ajouter une couche</translation>
    </message>
    <message>
      <source>Add a layer of solid material, and its thickness can be sized here.</source>
      <translation>Ajoutez une couche de matériau solide pour dimensionner ici son épaisseur.</translation>
    </message>
    <message>
      <source>Add a layer: type its name</source>
      <translation>Nom d’une couche à ajouter</translation>
    </message>
    <message>
      <source>Add a linear bridge</source>
      <translation>Ajouter un pont linéique</translation>
    </message>
    <message>
      <source>Add a linear bridge along it</source>
      <translation>Ajouter un pont linéique sur sa longueur</translation>
    </message>
    <message>
      <source>Add a pane</source>
      <translation>Ajouter un verre</translation>
    </message>
    <message>
      <source>Add a plinth</source>
      <translation>Ajouter un soubassement</translation>
    </message>
    <message>
      <source>Add a roof light</source>
      <translation>Ajouter une fenêtre de toit</translation>
    </message>
    <message>
      <source>Add a room</source>
      <translation>Ajouter une pièce</translation>
    </message>
    <message>
      <source>Add a sample façade</source>
      <translation>Ajouter une façade d’exemple</translation>
    </message>
    <message>
      <source>Add a vertex</source>
      <translation>Ajouter un sommet</translation>
    </message>
    <message>
      <source>Add a window</source>
      <translation>Ajouter une fenêtre</translation>
    </message>
    <message>
      <source>Add an assembly to see its verdicts here.</source>
      <translation>Ajoutez une paroi pour voir ici ses verdicts.</translation>
    </message>
    <message>
      <source>Add an element</source>
      <translation>Ajouter un élément</translation>
    </message>
    <message>
      <source>Add area</source>
      <translation>Ajouter une surface</translation>
    </message>
    <message>
      <source>Add bar</source>
      <translation>Ajouter</translation>
    </message>
    <message>
      <source>Add layer</source>
      <translation>Ajouter</translation>
    </message>
    <message>
      <source>Add link</source>
      <translation>Ajouter une branche</translation>
    </message>
    <message>
      <source>Add node</source>
      <translation>Ajouter un nœud</translation>
    </message>
    <message>
      <source>Add point bridges</source>
      <translation>Ajouter des ponts ponctuels</translation>
    </message>
    <message>
      <source>Add secondary glazing</source>
      <translation>Ajouter un survitrage</translation>
    </message>
    <message>
      <source>Add the first area</source>
      <translation>Ajouter la première surface</translation>
    </message>
    <message>
      <source>Add the first layer</source>
      <translation>Ajouter la première couche</translation>
    </message>
    <message>
      <source>Add to the detail</source>
      <translation>Ajouter au détail</translation>
    </message>
    <message>
      <source>Add to this workspace</source>
      <translation>Ajouter à cet espace</translation>
    </message>
    <message>
      <source>Add variant</source>
      <translation>Ajouter une variante</translation>
    </message>
    <message>
      <source>Add {name}</source>
      <translation>Ajouter {name}</translation>
    </message>
    <message>
      <source>Add {name} to your library</source>
      <translation>Ajouter {name} à votre bibliothèque</translation>
    </message>
    <message>
      <source>Add…</source>
      <translation>Ajouter…</translation>
    </message>
    <message>
      <source>Adiabatic (erase)</source>
      <translation>Adiabatique (effacer)</translation>
    </message>
    <message>
      <source>Admittances and heat capacities</source>
      <translation>Admittances et capacités thermiques</translation>
    </message>
    <message>
      <source>After TABULA's example house. Each value stays marked as typical until you change or confirm it.</source>
      <translation>D’après la maison type de TABULA. Chaque valeur reste signalée comme typique jusqu’à ce que vous la changiez ou la confirmiez.</translation>
    </message>
    <message>
      <source>Against resistance</source>
      <translation>Selon la résistance</translation>
    </message>
    <message>
      <source>Air</source>
      <translation>Air</translation>
    </message>
    <message>
      <source>Air, closed</source>
      <translation>Lame d’air non ventilée</translation>
    </message>
    <message>
      <source>Air, foil-faced</source>
      <translation>Lame d’air à face réfléchissante</translation>
    </message>
    <message>
      <source>Air, slightly ventilated</source>
      <translation>Lame d’air faiblement ventilée</translation>
    </message>
    <message>
      <source>Air, well ventilated</source>
      <translation>Lame d’air fortement ventilée</translation>
    </message>
    <message>
      <source>Align</source>
      <translation>Aligner</translation>
    </message>
    <message>
      <source>Align left</source>
      <translation>Aligner à gauche</translation>
    </message>
    <message>
      <source>Align right</source>
      <translation>Aligner à droite</translation>
    </message>
    <message>
      <source>Align sills</source>
      <translation>Aligner les allèges</translation>
    </message>
    <message>
      <source>Align tops</source>
      <translation>Aligner les linteaux</translation>
    </message>
    <message>
      <source>All categories</source>
      <translation>Tout</translation>
    </message>
    <message>
      <source>All façades</source>
      <translation>Toutes les façades</translation>
    </message>
    <message>
      <source>All figures</source>
      <translation>Tous les chiffres</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Tous les fichiers</translation>
    </message>
    <message>
      <source>All materials</source>
      <translation>Tous les matériaux</translation>
    </message>
    <message>
      <source>All surfaces</source>
      <translation>Toutes les parois</translation>
    </message>
    <message>
      <source>All windows reglazed</source>
      <translation>Toutes les fenêtres revitrées</translation>
    </message>
    <message>
      <source>Along {name}</source>
      <translation>Le long de {name}</translation>
    </message>
    <message>
      <source>Aluminium frame with a break</source>
      <translation>Cadre aluminium à rupture</translation>
    </message>
    <message>
      <source>Always prefer a declared U to guesses</source>
      <translation>Toujours préférer un U déclaré aux suppositions</translation>
    </message>
    <message>
      <source>An assembly is a wall, roof, floor or door, built of layers from inside to outside.</source>
      <translation>Une paroi est un mur, une toiture, un plancher ou une porte, faits de couches de l’intérieur vers l’extérieur.</translation>
    </message>
    <message>
      <source>An old boiler; radiators give their rating</source>
      <translation>Une chaudière ancienne ; les radiateurs donnent leur puissance nominale</translation>
    </message>
    <message>
      <source>An unheated garage, loft or porch settles where its gains and losses balance.</source>
      <translation>Un garage, des combles ou un porche non chauffés s’établissent là où apports et pertes s’équilibrent.</translation>
    </message>
    <message>
      <source>Another air</source>
      <translation>Une autre ambiance</translation>
    </message>
    <message>
      <source>Another climate…</source>
      <translation>Autre climat…</translation>
    </message>
    <message>
      <source>Apply</source>
      <translation>Appliquer</translation>
    </message>
    <message>
      <source>Apply {thickness}</source>
      <translation>Appliquer {thickness}</translation>
    </message>
    <message>
      <source>Arc</source>
      <translation>Arc</translation>
    </message>
    <message>
      <source>Arrange</source>
      <translation>Disposer</translation>
    </message>
    <message>
      <source>As designed</source>
      <translation>Projet de base</translation>
    </message>
    <message>
      <source>As in the file</source>
      <translation>Comme dans le fichier</translation>
    </message>
    <message>
      <source>As the sheet shows</source>
      <translation>D’après la feuille</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>Celle du système</translation>
    </message>
    <message>
      <source>Assemblies</source>
      <translation>Parois</translation>
    </message>
    <message>
      <source>Assembly</source>
      <translation>Paroi</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Hypothèses</translation>
    </message>
    <message>
      <source>At least one bar must stay.</source>
      <translation>Il doit rester au moins une barre.</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Retour</translation>
    </message>
    <message>
      <source>Balcony with a break</source>
      <translation>Balcon avec rupteur</translation>
    </message>
    <message>
      <source>Bars, from the warm end</source>
      <translation>Barres, du côté chaud</translation>
    </message>
    <message>
      <source>Bend an edge</source>
      <translation>Courber une arête</translation>
    </message>
    <message>
      <source>Bend into an arc</source>
      <translation>Courber en arc</translation>
    </message>
    <message>
      <source>Beyond the selected surfaces lies:</source>
      <translation>Les parois sélectionnées donnent sur :</translation>
    </message>
    <message>
      <source>Blocks</source>
      <translation>Blocs</translation>
    </message>
    <message>
      <source>Boiler or heater</source>
      <translation>Chaudière, poêle</translation>
    </message>
    <message>
      <source>Boundary</source>
      <translation>Limite</translation>
    </message>
    <message>
      <source>Brackets</source>
      <translation>Consoles</translation>
    </message>
    <message>
      <source>Bridges</source>
      <translation>Ponts</translation>
    </message>
    <message>
      <source>Build it from inside to outside</source>
      <translation>De l’intérieur vers l’extérieur</translation>
    </message>
    <message>
      <source>Build or change a build-up in the editor, then choose "Keep in your library".</source>
      <translation>Créez ou modifiez une composition dans l’éditeur, puis choisissez « Garder dans votre bibliothèque ».</translation>
    </message>
    <message>
      <source>Build-up</source>
      <translation>Composition</translation>
    </message>
    <message>
      <source>Build-up, from outside</source>
      <translation>Composition, depuis l’extérieur</translation>
    </message>
    <message>
      <source>Build-ups</source>
      <translation>Compositions</translation>
    </message>
    <message>
      <source>Building</source>
      <translation>Bâtiment</translation>
    </message>
    <message>
      <source>Building models</source>
      <translation>Modèles de bâtiment</translation>
    </message>
    <message>
      <source>Built as</source>
      <translation>Mise en œuvre</translation>
    </message>
    <message>
      <source>By inner dimensions, which errs on the safe side</source>
      <translation>En dimensions intérieures, ce qui va dans le sens de la sécurité</translation>
    </message>
    <message>
      <source>By its conductivity</source>
      <translation>Par sa conductivité</translation>
    </message>
    <message>
      <source>By outer dimensions; usually −0.1 to 0.8 W/(m·K). Empty: not counted.</source>
      <translation>En dimensions extérieures ; en général de −0,1 à 0,8 W/(m·K). Vide : non compté.</translation>
    </message>
    <message>
      <source>Calculate</source>
      <translation>Calculer</translation>
    </message>
    <message>
      <source>Calculation file</source>
      <translation>Note de calcul</translation>
    </message>
    <message>
      <source>Calculators</source>
      <translation>Calculateurs</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <source>Cancelled.</source>
      <translation>Annulé.</translation>
    </message>
    <message>
      <source>Category</source>
      <translation>Catégorie</translation>
    </message>
    <message>
      <source>Cavities conduct by their depth along x or y. Check how the heat flows.</source>
      <translation>Les cavités conduisent selon leur profondeur en x ou en y. Vérifiez le sens du flux.</translation>
    </message>
    <message>
      <source>Cavity width</source>
      <translation>Épaisseur de lame</translation>
    </message>
    <message>
      <source>Centre on the façade</source>
      <translation>Centrer sur la façade</translation>
    </message>
    <message>
      <source>Change a length</source>
      <translation>Modifier une cote</translation>
    </message>
    <message>
      <source>Change build-up</source>
      <translation>Modifier la composition</translation>
    </message>
    <message>
      <source>Change coating</source>
      <translation>Modifier la couche du verre</translation>
    </message>
    <message>
      <source>Change cost</source>
      <translation>Modifier le coût</translation>
    </message>
    <message>
      <source>Change currency</source>
      <translation>Changer de monnaie</translation>
    </message>
    <message>
      <source>Change layer</source>
      <translation>Modifier la couche</translation>
    </message>
    <message>
      <source>Change link</source>
      <translation>Modifier la branche</translation>
    </message>
    <message>
      <source>Change material</source>
      <translation>Changer de matériau</translation>
    </message>
    <message>
      <source>Change node</source>
      <translation>Modifier le nœud</translation>
    </message>
    <message>
      <source>Change outline</source>
      <translation>Modifier le contour</translation>
    </message>
    <message>
      <source>Change pane</source>
      <translation>Changer de vitre</translation>
    </message>
    <message>
      <source>Change position</source>
      <translation>Modifier la position</translation>
    </message>
    <message>
      <source>Change report</source>
      <translation>Modifier le rapport</translation>
    </message>
    <message>
      <source>Change shape</source>
      <translation>Changer de forme</translation>
    </message>
    <message>
      <source>Change temperature</source>
      <translation>Modifier la température</translation>
    </message>
    <message>
      <source>Change the climate</source>
      <translation>Modifier le climat</translation>
    </message>
    <message>
      <source>Change the limit</source>
      <translation>Modifier l’exigence</translation>
    </message>
    <message>
      <source>Change the order</source>
      <translation>Modifier l’ordre</translation>
    </message>
    <message>
      <source>Change the reference</source>
      <translation>Changer de référence</translation>
    </message>
    <message>
      <source>Change thickness</source>
      <translation>Modifier l’épaisseur</translation>
    </message>
    <message>
      <source>Change times</source>
      <translation>Modifier les instants</translation>
    </message>
    <message>
      <source>Change variant</source>
      <translation>Modifier la variante</translation>
    </message>
    <message>
      <source>Change window</source>
      <translation>Modifier la fenêtre</translation>
    </message>
    <message>
      <source>Change {field}</source>
      <translation>Modifier « {field} »</translation>
    </message>
    <message>
      <source>Change {name} in your library</source>
      <translation>Modifier {name} dans votre bibliothèque</translation>
    </message>
    <message>
      <source>Changes are stored at once, and alter no project.</source>
      <translation>Les modifications sont enregistrées aussitôt et ne changent aucun projet.</translation>
    </message>
    <message>
      <source>Change…</source>
      <translation>Changer…</translation>
    </message>
    <message>
      <source>Checking…</source>
      <translation>Vérification…</translation>
    </message>
    <message>
      <source>Choose a city</source>
      <translation>Choisir une ville</translation>
    </message>
    <message>
      <source>Choose a city, load a weather file or type twelve months. A climate sets the design temperature and the degree-days, and lets the moisture check follow the year.</source>
      <translation>Choisissez une ville, chargez un fichier météo ou saisissez douze mois. Un climat fixe la température de base et les degrés-jours, et permet de suivre l’humidité sur l’année.</translation>
    </message>
    <message>
      <source>Choose a climate</source>
      <translation>Choisir un climat</translation>
    </message>
    <message>
      <source>Choose a climate to follow the water month by month.</source>
      <translation>Choisissez un climat pour suivre l’eau mois par mois.</translation>
    </message>
    <message>
      <source>Choose a climate to see the months.</source>
      <translation>Choisissez un climat pour voir les mois.</translation>
    </message>
    <message>
      <source>Choose a rule</source>
      <translation>Choisir une réglementation</translation>
    </message>
    <message>
      <source>Choose a rule above to judge the heat loss.</source>
      <translation>Choisissez ci-dessus une réglementation pour juger les déperditions.</translation>
    </message>
    <message>
      <source>Choose from the library</source>
      <translation>Choisir dans la bibliothèque</translation>
    </message>
    <message>
      <source>Choose junction</source>
      <translation>Choisir la liaison</translation>
    </message>
    <message>
      <source>Choose one to start from</source>
      <translation>Choisissez un point de départ</translation>
    </message>
    <message>
      <source>Choose the flow and return temperatures above to size the radiators.</source>
      <translation>Choisissez ci-dessus le régime d’eau pour dimensionner les radiateurs.</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Choisir…</translation>
    </message>
    <message>
      <source>Choosing one assumes an efficiency of 0.9 or a seasonal COP of 3. Give the real one below.</source>
      <translation>Ce choix suppose un rendement de 0,9 ou un COP saisonnier de 3. Donnez la vraie valeur ci-dessous.</translation>
    </message>
    <message>
      <source>Circle</source>
      <translation>Cercle</translation>
    </message>
    <message>
      <source>City</source>
      <translation>Ville</translation>
    </message>
    <message>
      <source>Clear glass</source>
      <translation>Verre clair</translation>
    </message>
    <message>
      <source>Clear the parts and settings of "{name}"</source>
      <translation>Effacer les éléments et réglages de « {name} »</translation>
    </message>
    <message>
      <source>Clear the unused value</source>
      <translation>Effacer la valeur inutilisée</translation>
    </message>
    <message>
      <source>Clear {name}</source>
      <translation>Effacer {name}</translation>
    </message>
    <message>
      <source>Click a face, or drag along the edge. Shift and a click paint on from the last point.</source>
      <translation>Cliquez sur une face, ou glissez le long du bord. Maj et un clic peignent depuis le dernier point.</translation>
    </message>
    <message>
      <source>Click a space that blocks enclose on all sides, or a block of your own.</source>
      <translation>Cliquez dans un vide fermé de tous côtés par des blocs, ou sur un de vos blocs.</translation>
    </message>
    <message>
      <source>Click an enclosed space to fill it, or a block to change what it is made of.</source>
      <translation>Cliquez dans un vide fermé pour le remplir, ou sur un bloc pour changer son matériau.</translation>
    </message>
    <message>
      <source>Click an outer wall or a roof.</source>
      <translation>Cliquez sur un mur extérieur ou sur un toit.</translation>
    </message>
    <message>
      <source>Click an outer wall, or press Enter. Type a size first, such as 1.2 x 1.4, for another.</source>
      <translation>Cliquez sur un mur extérieur, ou appuyez sur Entrée. Pour une autre taille, tapez-la d’abord, par exemple 1,2 x 1,4.</translation>
    </message>
    <message>
      <source>Click an outer wall.</source>
      <translation>Cliquez sur un mur extérieur.</translation>
    </message>
    <message>
      <source>Click each corner of a room, or type each length; then the first corner again.</source>
      <translation>Cliquez sur chaque angle d’une pièce, ou tapez chaque longueur ; puis de nouveau sur le premier angle.</translation>
    </message>
    <message>
      <source>Click each corner of the façade, then the first again.</source>
      <translation>Cliquez sur chaque angle de la façade, puis de nouveau sur le premier.</translation>
    </message>
    <message>
      <source>Click each corner of the part, then the first again.</source>
      <translation>Cliquez sur chaque angle de l’élément, puis de nouveau sur le premier.</translation>
    </message>
    <message>
      <source>Click each corner, or type each length or point; then the first corner again.</source>
      <translation>Cliquez sur chaque sommet, ou saisissez chaque longueur ou point ; puis revenez au premier.</translation>
    </message>
    <message>
      <source>Click or drag along the edge of the blocks.</source>
      <translation>Cliquez ou glissez le long du bord des blocs.</translation>
    </message>
    <message>
      <source>Click or drag on the wall, or press Enter. Type a size, such as 1.2 x 1.4, at any time.</source>
      <translation>Cliquez ou glissez sur le mur, ou appuyez sur Entrée. Tapez à tout moment une taille, comme 1,2 x 1,4.</translation>
    </message>
    <message>
      <source>Click the box, or press Space, to make a room heated or unheated.</source>
      <translation>Cliquez sur la case, ou appuyez sur Espace, pour rendre une pièce chauffée ou non chauffée.</translation>
    </message>
    <message>
      <source>Click the cut end of each plain wall, roof or floor; Enter takes them all. Drag where their lengths end.</source>
      <translation>Cliquez sur la coupe de chaque mur, toit ou plancher courant ; Entrée les prend tous. Faites glisser la fin de leurs longueurs.</translation>
    </message>
    <message>
      <source>Click to place a free node, or press Enter.</source>
      <translation>Cliquez pour placer un nœud libre, ou appuyez sur Entrée.</translation>
    </message>
    <message>
      <source>Click to place a heat source, or press Enter.</source>
      <translation>Cliquez pour placer une source de chaleur, ou appuyez sur Entrée.</translation>
    </message>
    <message>
      <source>Click to place a known temperature, or press Enter.</source>
      <translation>Cliquez pour placer une température connue, ou appuyez sur Entrée.</translation>
    </message>
    <message>
      <source>Click two points of the picture whose distance you know, best the two lower corners of the façade.</source>
      <translation>Cliquez deux points de l’image dont vous connaissez la distance, au mieux les deux angles bas de la façade.</translation>
    </message>
    <message>
      <source>Click two points of the picture whose distance you know.</source>
      <translation>Cliquez sur deux points de l’image dont vous connaissez la distance.</translation>
    </message>
    <message>
      <source>Click where the temperature is to be read.</source>
      <translation>Cliquez là où lire la température.</translation>
    </message>
    <message>
      <source>Client report</source>
      <translation>Rapport client</translation>
    </message>
    <message>
      <source>Climate</source>
      <translation>Climat</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fermer</translation>
    </message>
    <message>
      <source>Close the library (Esc)</source>
      <translation>Fermer la bibliothèque (Échap)</translation>
    </message>
    <message>
      <source>Coarse figures</source>
      <translation>Valeurs grossières</translation>
    </message>
    <message>
      <source>Coating</source>
      <translation>Couche</translation>
    </message>
    <message>
      <source>Coefficient h</source>
      <translation>Coefficient h</translation>
    </message>
    <message>
      <source>Coefficient or resistance</source>
      <translation>Coefficient ou résistance</translation>
    </message>
    <message>
      <source>Coefficients</source>
      <translation>Coefficients</translation>
    </message>
    <message>
      <source>Cold side</source>
      <translation>Côté froid</translation>
    </message>
    <message>
      <source>Colour by heat flux</source>
      <translation>Colorer selon le flux thermique</translation>
    </message>
    <message>
      <source>Colour by load per area</source>
      <translation>Colorer selon la charge par surface</translation>
    </message>
    <message>
      <source>Colour the rooms by load per floor area, or else by load.</source>
      <translation>Colorer les pièces selon la charge par surface au sol, ou sinon selon la charge.</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Colonne</translation>
    </message>
    <message>
      <source>Columns</source>
      <translation>Colonnes</translation>
    </message>
    <message>
      <source>Comma: 1.200,5</source>
      <translation>Virgule : 1.200,5</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Comparer</translation>
    </message>
    <message>
      <source>Compare glazing</source>
      <translation>Comparer les vitrages</translation>
    </message>
    <message>
      <source>Compare with a copy</source>
      <translation>Comparer avec une copie</translation>
    </message>
    <message>
      <source>Confirm</source>
      <translation>Confirmer</translation>
    </message>
    <message>
      <source>Confirm all</source>
      <translation>Tout confirmer</translation>
    </message>
    <message>
      <source>Confirm one</source>
      <translation>En confirmer une</translation>
    </message>
    <message>
      <source>Confirm typical values</source>
      <translation>Confirmer les valeurs typiques</translation>
    </message>
    <message>
      <source>Confirmed</source>
      <translation>Confirmé</translation>
    </message>
    <message>
      <source>Constructions ({count})</source>
      <translation>Ouvrages ({count})</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Sommaire</translation>
    </message>
    <message>
      <source>Convection alone</source>
      <translation>Convection seule</translation>
    </message>
    <message>
      <source>Convection and radiation</source>
      <translation>Convection et rayonnement</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Copier</translation>
    </message>
    <message>
      <source>Copy a built-in entry to change it.</source>
      <translation>Copiez une entrée fournie pour la modifier.</translation>
    </message>
    <message>
      <source>Copy above</source>
      <translation>Copier au-dessus</translation>
    </message>
    <message>
      <source>Copy picture</source>
      <translation>Copier l’image</translation>
    </message>
    <message>
      <source>Copy table</source>
      <translation>Copier le tableau</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Coût</translation>
    </message>
    <message>
      <source>Cost of a {unit} of glass, fitted</source>
      <translation>Coût du {unit} de vitrage posé</translation>
    </message>
    <message>
      <source>Costs</source>
      <translation>Coûts</translation>
    </message>
    <message>
      <source>Count in euros, with the indicative costs</source>
      <translation>Compter en euros, avec les coûts indicatifs</translation>
    </message>
    <message>
      <source>Country</source>
      <translation>Pays</translation>
    </message>
    <message>
      <source>Currency</source>
      <translation>Monnaie</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>Couper</translation>
    </message>
    <message>
      <source>Cut at {storey}</source>
      <translation>Coupe : {storey}</translation>
    </message>
    <message>
      <source>Cut out</source>
      <translation>Découper</translation>
    </message>
    <message>
      <source>Cut out of the blocks below</source>
      <translation>Découper dans les blocs dessous</translation>
    </message>
    <message>
      <source>Cut {name}</source>
      <translation>Couper {name}</translation>
    </message>
    <message>
      <source>Cylinder</source>
      <translation>Cylindre</translation>
    </message>
    <message>
      <source>DXF drawings</source>
      <translation>Dessins DXF</translation>
    </message>
    <message>
      <source>Daily wave</source>
      <translation>Onde journalière</translation>
    </message>
    <message>
      <source>Dark theme</source>
      <translation>Thème sombre</translation>
    </message>
    <message>
      <source>Data sheet</source>
      <translation>Fiche technique</translation>
    </message>
    <message>
      <source>Data sheet of</source>
      <translation>Fiche technique de</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Séparateur décimal</translation>
    </message>
    <message>
      <source>Degree-days leave out the sun and the people in the house, so the year's heat and cost are too high.</source>
      <translation>Les degrés-jours ignorent le soleil et les occupants : la chaleur et le coût annuels sont donc trop élevés.</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Supprimer</translation>
    </message>
    <message>
      <source>Delete "{name}"</source>
      <translation>Supprimer « {name} »</translation>
    </message>
    <message>
      <source>Delete "{name}"? Projects keep their copies.</source>
      <translation>Supprimer « {name} » ? Les projets gardent leur copie.</translation>
    </message>
    <message>
      <source>Delete bridge</source>
      <translation>Supprimer le pont</translation>
    </message>
    <message>
      <source>Delete layer</source>
      <translation>Supprimer la couche</translation>
    </message>
    <message>
      <source>Delete the whole façade "{name}"</source>
      <translation>Supprimer toute la façade « {name} »</translation>
    </message>
    <message>
      <source>Delete {name}</source>
      <translation>Supprimer {name}</translation>
    </message>
    <message>
      <source>Delete {name} from your library</source>
      <translation>Supprimer {name} de votre bibliothèque</translation>
    </message>
    <message>
      <source>Design conditions</source>
      <translation>Conditions de base</translation>
    </message>
    <message>
      <source>Design temperature</source>
      <translation>Température de base</translation>
    </message>
    <message>
      <source>Design temperature: {design}</source>
      <translation>Température de base : {design}</translation>
    </message>
    <message>
      <source>Detail</source>
      <translation>Détail</translation>
    </message>
    <message>
      <source>Detail drawing</source>
      <translation>Dessin du détail</translation>
    </message>
    <message>
      <source>Directions</source>
      <translation>Orientations</translation>
    </message>
    <message>
      <source>Distribute</source>
      <translation>Répartir</translation>
    </message>
    <message>
      <source>Document</source>
      <translation>Document</translation>
    </message>
    <message>
      <source>Door type</source>
      <translation>Type de porte</translation>
    </message>
    <message>
      <source>Doors</source>
      <translation>Portes</translation>
    </message>
    <message>
      <source>Drag a shape, a vertex or an edge; with Shift an edge bends. A double click adds or removes a vertex.</source>
      <translation>Glissez une forme, un sommet ou une arête ; avec Maj, l’arête se courbe. Un double clic ajoute ou retire un sommet.</translation>
    </message>
    <message>
      <source>Drag a wall, a corner, a room or a window. Click a length to type it. A double click opens.</source>
      <translation>Faites glisser un mur, un angle, une pièce ou une fenêtre. Cliquez sur une cote pour la saisir. Un double clic ouvre.</translation>
    </message>
    <message>
      <source>Drag from corner to corner, or type a size such as 4 x 3.5.</source>
      <translation>Faites glisser d’un angle à l’autre, ou tapez une taille, par exemple 4 x 3,5.</translation>
    </message>
    <message>
      <source>Drag from corner to corner, type a size such as 200 x 80, or press Enter.</source>
      <translation>Glissez d’un coin à l’autre, saisissez une taille telle que 200 x 80, ou appuyez sur Entrée.</translation>
    </message>
    <message>
      <source>Drag from one node to another, or select two and press Enter.</source>
      <translation>Glissez d’un nœud à un autre, ou sélectionnez-en deux et appuyez sur Entrée.</translation>
    </message>
    <message>
      <source>Drag from the centre, or type the diameter.</source>
      <translation>Glissez depuis le centre, ou saisissez le diamètre.</translation>
    </message>
    <message>
      <source>Drag in the drawing, or press Enter for one of a usual size.</source>
      <translation>Faites glisser dans le dessin, ou appuyez sur Entrée pour une taille courante.</translation>
    </message>
    <message>
      <source>Drag or use the arrow keys to turn the house, and with Shift to move it. The wheel, + and − zoom, and Home fits. N selects the next face, and Enter opens it.</source>
      <translation>Faites glisser ou utilisez les flèches pour tourner la maison, et avec Maj pour la déplacer. La molette, + et − zooment, et Début ajuste la vue. N sélectionne la face suivante, et Entrée l’ouvre.</translation>
    </message>
    <message>
      <source>Drag or use the arrow keys to turn the model. The wheel, + and − zoom.</source>
      <translation>Faites glisser ou utilisez les flèches pour tourner le modèle. La molette, + et − zooment.</translation>
    </message>
    <message>
      <source>Drag the picture.</source>
      <translation>Faites glisser l’image.</translation>
    </message>
    <message>
      <source>Drag to draw a room</source>
      <translation>Faites glisser pour dessiner une pièce</translation>
    </message>
    <message>
      <source>Draw a façade, build its walls, and see where the heat goes.</source>
      <translation>Dessinez une façade, composez ses parois et voyez où part la chaleur.</translation>
    </message>
    <message>
      <source>Draw a line across a room.</source>
      <translation>Tracez une ligne à travers une pièce.</translation>
    </message>
    <message>
      <source>Draw a plan</source>
      <translation>Dessiner un plan</translation>
    </message>
    <message>
      <source>Draw a room</source>
      <translation>Dessiner une pièce</translation>
    </message>
    <message>
      <source>Draw a wall from outside, with its windows and doors, and see where it loses heat.</source>
      <translation>Dessinez un mur vu de l’extérieur, avec ses fenêtres et ses portes, et voyez où il perd sa chaleur.</translation>
    </message>
    <message>
      <source>Draw any network of resistances, heat sources and capacities.</source>
      <translation>Dessinez un réseau quelconque de résistances, de sources et de capacités.</translation>
    </message>
    <message>
      <source>Draw each layer as wide as its resistance: the profile is then straight.</source>
      <translation>Dessiner chaque couche aussi large que sa résistance : le profil devient une droite.</translation>
    </message>
    <message>
      <source>Draw its windows and doors, and see where the heat goes.</source>
      <translation>Dessinez ses fenêtres et ses portes, et voyez où part la chaleur.</translation>
    </message>
    <message>
      <source>Draw the rooms of each storey. Their walls, floors, roofs and loads follow from the plan.</source>
      <translation>Dessinez les pièces de chaque niveau. Leurs murs, planchers, toits et charges découlent du plan.</translation>
    </message>
    <message>
      <source>Draw windows on a façade to see what each glazing saves there, frames included. Or try a sample façade.</source>
      <translation>Dessinez des fenêtres sur une façade pour voir ce que chaque vitrage y économise, cadres compris. Ou essayez une façade d’exemple.</translation>
    </message>
    <message>
      <source>Draw with</source>
      <translation>Dessiner avec</translation>
    </message>
    <message>
      <source>Drawing the chart…</source>
      <translation>Tracé du graphique…</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>Dupliquer</translation>
    </message>
    <message>
      <source>Duplicate layer</source>
      <translation>Dupliquer la couche</translation>
    </message>
    <message>
      <source>Each heated room gets its load and its radiator here.</source>
      <translation>Chaque pièce chauffée trouve ici sa charge et son radiateur.</translation>
    </message>
    <message>
      <source>Edit the blocks</source>
      <translation>Modifier les blocs</translation>
    </message>
    <message>
      <source>Edit the other one</source>
      <translation>Modifier l’autre</translation>
    </message>
    <message>
      <source>Element</source>
      <translation>Élément</translation>
    </message>
    <message>
      <source>Element by heat flow</source>
      <translation>Selon le sens du flux</translation>
    </message>
    <message>
      <source>Element {number}</source>
      <translation>Élément {number}</translation>
    </message>
    <message>
      <source>Elevation of {name}</source>
      <translation>Élévation : {name}</translation>
    </message>
    <message>
      <source>Empty detail</source>
      <translation>Détail vide</translation>
    </message>
    <message>
      <source>Empty detail, in 3D</source>
      <translation>Détail vide, en 3D</translation>
    </message>
    <message>
      <source>Envelope</source>
      <translation>Enveloppe</translation>
    </message>
    <message>
      <source>Erase a boundary</source>
      <translation>Effacer une limite</translation>
    </message>
    <message>
      <source>Even gaps across</source>
      <translation>Égaliser les écarts horizontaux</translation>
    </message>
    <message>
      <source>Even gaps upwards</source>
      <translation>Égaliser les écarts verticaux</translation>
    </message>
    <message>
      <source>Every project without a letterhead of its own now prints this one.</source>
      <translation>Tout projet sans en-tête propre imprime désormais celui-ci.</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>Exemples</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exporter</translation>
    </message>
    <message>
      <source>Export PDF…</source>
      <translation>Exporter en PDF…</translation>
    </message>
    <message>
      <source>Export constructions to IDF…</source>
      <translation>Exporter les ouvrages en IDF…</translation>
    </message>
    <message>
      <source>Export materials</source>
      <translation>Exporter des matériaux</translation>
    </message>
    <message>
      <source>Export materials…</source>
      <translation>Exporter des matériaux…</translation>
    </message>
    <message>
      <source>Export tables…</source>
      <translation>Exporter les tableaux…</translation>
    </message>
    <message>
      <source>Fabric: {conductance}</source>
      <translation>Parois : {conductance}</translation>
    </message>
    <message>
      <source>Facing</source>
      <translation>Orientation</translation>
    </message>
    <message>
      <source>Façade drawing</source>
      <translation>Dessin de la façade</translation>
    </message>
    <message>
      <source>Façades ({count})</source>
      <translation>Façades ({count})</translation>
    </message>
    <message>
      <source>Figure</source>
      <translation>Figure</translation>
    </message>
    <message>
      <source>Figures</source>
      <translation>Chiffres</translation>
    </message>
    <message>
      <source>Fill</source>
      <translation>Remplir</translation>
    </message>
    <message>
      <source>Fill a space</source>
      <translation>Remplir un vide</translation>
    </message>
    <message>
      <source>Film</source>
      <translation>Échange</translation>
    </message>
    <message>
      <source>First value</source>
      <translation>Première valeur</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Cadrer</translation>
    </message>
    <message>
      <source>Fit. The wheel, + and − zoom; a drag of the background pans.</source>
      <translation>Ajuster. La molette, + et − zooment ; glisser le fond déplace la vue.</translation>
    </message>
    <message>
      <source>Fit. The wheel, + and − zoom; the middle or right button pans.</source>
      <translation>Ajuster. La molette, + et − zooment ; le bouton du milieu ou de droite déplace la vue.</translation>
    </message>
    <message>
      <source>Fixed node</source>
      <translation>Nœud imposé</translation>
    </message>
    <message>
      <source>Fixed resistance</source>
      <translation>Résistance fixe</translation>
    </message>
    <message>
      <source>Fixed temperature</source>
      <translation>Température imposée</translation>
    </message>
    <message>
      <source>Flanking elements</source>
      <translation>Éléments adjacents</translation>
    </message>
    <message>
      <source>Flanks</source>
      <translation>Adjacents</translation>
    </message>
    <message>
      <source>Flip</source>
      <translation>Inverser</translation>
    </message>
    <message>
      <source>Flip all opaque ones</source>
      <translation>Inverser toutes les parois</translation>
    </message>
    <message>
      <source>Flip the layers</source>
      <translation>Inverser les couches</translation>
    </message>
    <message>
      <source>Floor build-up</source>
      <translation>Composition de plancher</translation>
    </message>
    <message>
      <source>Floors</source>
      <translation>Planchers</translation>
    </message>
    <message>
      <source>Flow and return</source>
      <translation>Régime d’eau</translation>
    </message>
    <message>
      <source>For all that is not a flat wall. Each starts as a worked problem, and can solve for any input.</source>
      <translation>Pour tout ce qui n’est pas une paroi plane. Chacun part d’un problème résolu et peut chercher n’importe quelle donnée.</translation>
    </message>
    <message>
      <source>Form</source>
      <translation>Volume</translation>
    </message>
    <message>
      <source>Found</source>
      <translation>Détecté</translation>
    </message>
    <message>
      <source>Free node</source>
      <translation>Nœud libre</translation>
    </message>
    <message>
      <source>Free outline</source>
      <translation>Contour libre</translation>
    </message>
    <message>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <source>From the library</source>
      <translation>De la bibliothèque</translation>
    </message>
    <message>
      <source>From the library…</source>
      <translation>Depuis la bibliothèque…</translation>
    </message>
    <message>
      <source>From the plan</source>
      <translation>D’après le plan</translation>
    </message>
    <message>
      <source>From the wind speed</source>
      <translation>Selon le vent</translation>
    </message>
    <message>
      <source>From {file}</source>
      <translation>Depuis {file}</translation>
    </message>
    <message>
      <source>Full storeys</source>
      <translation>Niveaux complets</translation>
    </message>
    <message>
      <source>Gable</source>
      <translation>Pignon</translation>
    </message>
    <message>
      <source>Gains</source>
      <translation>Apports</translation>
    </message>
    <message>
      <source>Give a room its share…</source>
      <translation>Donner sa part à une pièce…</translation>
    </message>
    <message>
      <source>Give it to a window</source>
      <translation>L’attribuer à une fenêtre</translation>
    </message>
    <message>
      <source>Give the new air its name, temperature and film on the right.</source>
      <translation>Donnez à droite son nom, sa température et son échange à la nouvelle ambiance.</translation>
    </message>
    <message>
      <source>Give the transmittance first.</source>
      <translation>Donnez d’abord la transmission.</translation>
    </message>
    <message>
      <source>Give your own</source>
      <translation>Les donner vous-même</translation>
    </message>
    <message>
      <source>Glazed door</source>
      <translation>Porte vitrée</translation>
    </message>
    <message>
      <source>Glazing</source>
      <translation>Vitrage</translation>
    </message>
    <message>
      <source>Go to it</source>
      <translation>Y aller</translation>
    </message>
    <message>
      <source>Go to the house</source>
      <translation>Aller à la maison</translation>
    </message>
    <message>
      <source>Grey figures are assumptions. Type your quotes over them.</source>
      <translation>Les chiffres en gris sont des hypothèses. Remplacez-les par vos devis.</translation>
    </message>
    <message>
      <source>Ground floor or basement</source>
      <translation>Plancher bas ou sous-sol</translation>
    </message>
    <message>
      <source>Ground floors</source>
      <translation>Planchers bas</translation>
    </message>
    <message>
      <source>Guesses and warnings to check under Remarks: {count}.</source>
      <translation>Suppositions et avertissements à vérifier sous Remarques : {count}.</translation>
    </message>
    <message>
      <source>Hard low-e coatings</source>
      <translation>Couches dures peu émissives</translation>
    </message>
    <message>
      <source>Hatch</source>
      <translation>Trappe</translation>
    </message>
    <message>
      <source>Header</source>
      <translation>En-tête</translation>
    </message>
    <message>
      <source>Heat</source>
      <translation>Chaleur</translation>
    </message>
    <message>
      <source>Heat generator</source>
      <translation>Générateur de chaleur</translation>
    </message>
    <message>
      <source>Heat pump</source>
      <translation>Pompe à chaleur</translation>
    </message>
    <message>
      <source>Heat-flow lines</source>
      <translation>Lignes de flux</translation>
    </message>
    <message>
      <source>Heater</source>
      <translation>Source</translation>
    </message>
    <message>
      <source>Heater or cooler</source>
      <translation>Source de chaleur ou de froid</translation>
    </message>
    <message>
      <source>Heating</source>
      <translation>Chauffage</translation>
    </message>
    <message>
      <source>Heating and bills</source>
      <translation>Chauffage et factures</translation>
    </message>
    <message>
      <source>Heating, as designed</source>
      <translation>Chauffage du projet de base</translation>
    </message>
    <message>
      <source>Holds</source>
      <translation>Contenu</translation>
    </message>
    <message>
      <source>Hole {number}</source>
      <translation>Trou {number}</translation>
    </message>
    <message>
      <source>House or open room, with the heating off</source>
      <translation>Maison ou pièce ouverte, chauffage coupé</translation>
    </message>
    <message>
      <source>How far across and up, such as 10; -20, or how far at an angle, such as 40 &lt; 30. Then Enter.</source>
      <translation>Le déplacement en x et en y, tel que 10 ; -20, ou une distance et un angle, tels que 40 &lt; 30. Puis Entrée.</translation>
    </message>
    <message>
      <source>How far apart are the two points, in reality?</source>
      <translation>Quelle est la distance réelle entre les deux points ?</translation>
    </message>
    <message>
      <source>How far from the selected room's left or lower end; then Enter.</source>
      <translation>Distance depuis le bout gauche ou bas de la pièce sélectionnée ; puis Entrée.</translation>
    </message>
    <message>
      <source>Humidity</source>
      <translation>Humidité</translation>
    </message>
    <message>
      <source>ISO 6946, by direction</source>
      <translation>ISO 6946, selon le sens</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importer</translation>
    </message>
    <message>
      <source>Import a model</source>
      <translation>Importer un modèle</translation>
    </message>
    <message>
      <source>Import a model…</source>
      <translation>Importer un modèle…</translation>
    </message>
    <message>
      <source>Import a section</source>
      <translation>Importer une coupe</translation>
    </message>
    <message>
      <source>Import a section from DXF…</source>
      <translation>Importer une coupe DXF…</translation>
    </message>
    <message>
      <source>Import materials</source>
      <translation>Importer des matériaux</translation>
    </message>
    <message>
      <source>Import materials from {file}</source>
      <translation>Importer des matériaux depuis {file}</translation>
    </message>
    <message>
      <source>Import materials…</source>
      <translation>Importer des matériaux…</translation>
    </message>
    <message>
      <source>Import panes</source>
      <translation>Importer des vitres</translation>
    </message>
    <message>
      <source>Import panes (Optics, IGDB)…</source>
      <translation>Importer des vitres (Optics, IGDB)…</translation>
    </message>
    <message>
      <source>Import {name}</source>
      <translation>Importer {name}</translation>
    </message>
    <message>
      <source>In and out</source>
      <translation>Entrées et sorties</translation>
    </message>
    <message>
      <source>In mm, with the outer pane first: 4/16/4 argon, 44.2-16Ar-4 low-e, 4e-0.2V-4. A gas is a 90 % fill, e a low-e coating, V a vacuum, and 44.2 a laminate.</source>
      <translation>En mm, la vitre extérieure d’abord : 4/16/4 argon, 44,2-16Ar-4 ITR, 4e-0,2V-4. Un gaz est un remplissage à 90 %, e une couche peu émissive, V le vide, et 44,2 un feuilleté.</translation>
    </message>
    <message>
      <source>In the library</source>
      <translation>Dans la bibliothèque</translation>
    </message>
    <message>
      <source>In the model</source>
      <translation>Dans le modèle</translation>
    </message>
    <message>
      <source>In time</source>
      <translation>Dans le temps</translation>
    </message>
    <message>
      <source>Input to solve for</source>
      <translation>Donnée à chercher</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Données</translation>
    </message>
    <message>
      <source>Inside humidity</source>
      <translation>Humidité int.</translation>
    </message>
    <message>
      <source>Installed radiators</source>
      <translation>Radiateurs installés</translation>
    </message>
    <message>
      <source>Instead of {name}</source>
      <translation>À la place de « {name} »</translation>
    </message>
    <message>
      <source>Isotherms</source>
      <translation>Isothermes</translation>
    </message>
    <message>
      <source>It counts for</source>
      <translation>Il compte pour</translation>
    </message>
    <message>
      <source>It follows {name}.</source>
      <translation>Il suit {name}.</translation>
    </message>
    <message>
      <source>It has a U but no layers to draw.</source>
      <translation>Il a un U, mais pas de couches à dessiner.</translation>
    </message>
    <message>
      <source>It is a window frame</source>
      <translation>C’est un cadre de fenêtre</translation>
    </message>
    <message>
      <source>It sets more values. The calculation file lists them all.</source>
      <translation>Elle fixe d’autres valeurs. La note de calcul les donne toutes.</translation>
    </message>
    <message>
      <source>Its cavities and its air are then found, for Uf and ψ after ISO 10077-2.</source>
      <translation>Ses cavités et ses ambiances sont alors déduites, pour Uf et ψ selon l’ISO 10077-2.</translation>
    </message>
    <message>
      <source>Its rooms give the loads and the radiators.</source>
      <translation>Ses pièces donnent les charges et les radiateurs.</translation>
    </message>
    <message>
      <source>Its walls, floor and ceiling come from the plan. Add an area only for what the plan cannot show.</source>
      <translation>Ses murs, son plancher et son plafond viennent du plan. N’ajoutez une surface que pour ce que le plan ne peut pas montrer.</translation>
    </message>
    <message>
      <source>Join ends within</source>
      <translation>Relier les extrémités à</translation>
    </message>
    <message>
      <source>Join it to its wall again</source>
      <translation>Le rattacher à son mur</translation>
    </message>
    <message>
      <source>Joists</source>
      <translation>Solives</translation>
    </message>
    <message>
      <source>Junction</source>
      <translation>Liaison</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Garder</translation>
    </message>
    <message>
      <source>Keep both</source>
      <translation>Garder les deux</translation>
    </message>
    <message>
      <source>Keep in your library</source>
      <translation>Garder dans votre bibliothèque</translation>
    </message>
    <message>
      <source>Keep the answer</source>
      <translation>Garder la solution</translation>
    </message>
    <message>
      <source>Keep the build-up in your library</source>
      <translation>Garder la paroi dans votre bibliothèque</translation>
    </message>
    <message>
      <source>Keep the material in your library</source>
      <translation>Garder le matériau dans votre bibliothèque</translation>
    </message>
    <message>
      <source>Keep {name} in your library</source>
      <translation>Garder {name} dans votre bibliothèque</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Type</translation>
    </message>
    <message>
      <source>Lab</source>
      <translation>Labo</translation>
    </message>
    <message>
      <source>Laminated glass</source>
      <translation>Verre feuilleté</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Langue</translation>
    </message>
    <message>
      <source>Last year's bills</source>
      <translation>Factures de l’an dernier</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>Plus tard</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Couche</translation>
    </message>
    <message>
      <source>Layer to size</source>
      <translation>Couche à dimensionner</translation>
    </message>
    <message>
      <source>Layer {number}</source>
      <translation>Couche {number}</translation>
    </message>
    <message>
      <source>Layers, inside first</source>
      <translation>Couches (int. → ext.)</translation>
    </message>
    <message>
      <source>Learn</source>
      <translation>Apprendre</translation>
    </message>
    <message>
      <source>Leave it out</source>
      <translation>Ignorer</translation>
    </message>
    <message>
      <source>Leave out the bad rows</source>
      <translation>Écarter les lignes erronées</translation>
    </message>
    <message>
      <source>Length of the wing</source>
      <translation>Longueur de l’aile</translation>
    </message>
    <message>
      <source>Lengths as proposed</source>
      <translation>Longueurs proposées</translation>
    </message>
    <message>
      <source>Letterhead</source>
      <translation>En-tête</translation>
    </message>
    <message>
      <source>Library</source>
      <translation>Bibliothèque</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Lumière</translation>
    </message>
    <message>
      <source>Light: τ, ρ of the room face, ρ of the outer face</source>
      <translation>Lumière : τ, ρ côté pièce, ρ côté extérieur</translation>
    </message>
    <message>
      <source>Limit of heat loss</source>
      <translation>Limite de déperdition</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Ligne</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Branche</translation>
    </message>
    <message>
      <source>Link the two nodes</source>
      <translation>Relier les deux nœuds</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Branches</translation>
    </message>
    <message>
      <source>List the warnings</source>
      <translation>Lister les avertissements</translation>
    </message>
    <message>
      <source>Load EPW…</source>
      <translation>Charger un EPW…</translation>
    </message>
    <message>
      <source>Load a weather file</source>
      <translation>Charger un fichier météo</translation>
    </message>
    <message>
      <source>Loading the library…</source>
      <translation>Chargement de la bibliothèque…</translation>
    </message>
    <message>
      <source>Loft under a foil-faced roof</source>
      <translation>Comble sous toiture à écran réfléchissant</translation>
    </message>
    <message>
      <source>Loft under bare tiles</source>
      <translation>Comble sous tuiles nues</translation>
    </message>
    <message>
      <source>Loft under boards and felt</source>
      <translation>Comble sous voliges et écran</translation>
    </message>
    <message>
      <source>Loft under tiles and felt</source>
      <translation>Comble sous tuiles et écran</translation>
    </message>
    <message>
      <source>Logo</source>
      <translation>Logo</translation>
    </message>
    <message>
      <source>Logo…</source>
      <translation>Logo…</translation>
    </message>
    <message>
      <source>Loose lines whose ends lie this near make a loop; 0.01 to 0.5 mm.</source>
      <translation>Des lignes isolées aux extrémités aussi proches forment un contour ; 0,01 à 0,5 mm.</translation>
    </message>
    <message>
      <source>Low-iron glass</source>
      <translation>Verre extra-clair</translation>
    </message>
    <message>
      <source>Make a plan that can be edited</source>
      <translation>Créer un plan modifiable</translation>
    </message>
    <message>
      <source>Make a whole house from a few sizes, or build it up from rooms, façades and floors.</source>
      <translation>Créez une maison entière à partir de quelques dimensions, ou composez-la de pièces, de façades et de planchers.</translation>
    </message>
    <message>
      <source>Make a window of it</source>
      <translation>En faire une fenêtre</translation>
    </message>
    <message>
      <source>Make it a variant</source>
      <translation>En faire une variante</translation>
    </message>
    <message>
      <source>Make it the design</source>
      <translation>Adopter</translation>
    </message>
    <message>
      <source>Make the house</source>
      <translation>Créer la maison</translation>
    </message>
    <message>
      <source>Make the variant the design</source>
      <translation>Adopter la variante comme projet</translation>
    </message>
    <message>
      <source>Make them variants</source>
      <translation>En faire des variantes</translation>
    </message>
    <message>
      <source>Making the report…</source>
      <translation>Création du rapport…</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Manuel (en anglais)</translation>
    </message>
    <message>
      <source>Marked in the library</source>
      <translation>Choisi dans la bibliothèque</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Matériau</translation>
    </message>
    <message>
      <source>Material from the library…</source>
      <translation>Matériau de la bibliothèque…</translation>
    </message>
    <message>
      <source>Material of each layer</source>
      <translation>Matériau de chaque calque</translation>
    </message>
    <message>
      <source>Materials to confirm ({count})</source>
      <translation>Matériaux à confirmer ({count})</translation>
    </message>
    <message>
      <source>Measures</source>
      <translation>Mesures</translation>
    </message>
    <message>
      <source>Membrane</source>
      <translation>Membrane</translation>
    </message>
    <message>
      <source>Merge rooms</source>
      <translation>Fusionner les pièces</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Méthode</translation>
    </message>
    <message>
      <source>Mirror</source>
      <translation>Symétrie</translation>
    </message>
    <message>
      <source>Mirror left to right</source>
      <translation>Symétrie gauche-droite</translation>
    </message>
    <message>
      <source>Mirror top to bottom</source>
      <translation>Symétrie haut-bas</translation>
    </message>
    <message>
      <source>Moisture</source>
      <translation>Humidité</translation>
    </message>
    <message>
      <source>Monthly balance</source>
      <translation>Bilan mensuel</translation>
    </message>
    <message>
      <source>Months</source>
      <translation>Mois</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Autres commandes</translation>
    </message>
    <message>
      <source>Mortar joints</source>
      <translation>Joints de mortier</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Déplacer</translation>
    </message>
    <message>
      <source>Move a corner</source>
      <translation>Déplacer un angle</translation>
    </message>
    <message>
      <source>Move a vertex</source>
      <translation>Déplacer un sommet</translation>
    </message>
    <message>
      <source>Move a wall</source>
      <translation>Déplacer un mur</translation>
    </message>
    <message>
      <source>Move an edge</source>
      <translation>Déplacer une arête</translation>
    </message>
    <message>
      <source>Move by…</source>
      <translation>Déplacer de…</translation>
    </message>
    <message>
      <source>Move inward</source>
      <translation>Déplacer vers l’intérieur</translation>
    </message>
    <message>
      <source>Move inward (Alt+Up)</source>
      <translation>Vers l’intérieur (Alt+Haut)</translation>
    </message>
    <message>
      <source>Move inwards</source>
      <translation>Vers l’intérieur</translation>
    </message>
    <message>
      <source>Move it all to…</source>
      <translation>Tout déplacer vers…</translation>
    </message>
    <message>
      <source>Move layer</source>
      <translation>Déplacer la couche</translation>
    </message>
    <message>
      <source>Move node</source>
      <translation>Déplacer le nœud</translation>
    </message>
    <message>
      <source>Move outward</source>
      <translation>Déplacer vers l’extérieur</translation>
    </message>
    <message>
      <source>Move outward (Alt+Down)</source>
      <translation>Vers l’extérieur (Alt+Bas)</translation>
    </message>
    <message>
      <source>Move outwards</source>
      <translation>Vers l’extérieur</translation>
    </message>
    <message>
      <source>Move the coating</source>
      <translation>Déplacer la couche</translation>
    </message>
    <message>
      <source>Move the picture</source>
      <translation>Déplacer l’image</translation>
    </message>
    <message>
      <source>NFRC winter</source>
      <translation>Hiver NFRC</translation>
    </message>
    <message>
      <source>Name, films and limit</source>
      <translation>Nom, surfaces et limite</translation>
    </message>
    <message>
      <source>Neighbour, or a given temperature</source>
      <translation>Voisin, ou température donnée</translation>
    </message>
    <message>
      <source>Network</source>
      <translation>Réseau</translation>
    </message>
    <message>
      <source>Network {number}</source>
      <translation>Réseau {number}</translation>
    </message>
    <message>
      <source>Networks</source>
      <translation>Réseaux</translation>
    </message>
    <message>
      <source>New calculation…</source>
      <translation>Nouveau calcul…</translation>
    </message>
    <message>
      <source>New coefficient</source>
      <translation>Nouveau coefficient</translation>
    </message>
    <message>
      <source>New detail…</source>
      <translation>Nouveau détail…</translation>
    </message>
    <message>
      <source>New door</source>
      <translation>Nouvelle porte</translation>
    </message>
    <message>
      <source>New façade</source>
      <translation>Nouvelle façade</translation>
    </message>
    <message>
      <source>New glazing</source>
      <translation>Nouveau vitrage</translation>
    </message>
    <message>
      <source>New glazing…</source>
      <translation>Nouveau vitrage…</translation>
    </message>
    <message>
      <source>New house…</source>
      <translation>Nouvelle maison…</translation>
    </message>
    <message>
      <source>New material</source>
      <translation>Nouveau matériau</translation>
    </message>
    <message>
      <source>New pane</source>
      <translation>Nouvelle vitre</translation>
    </message>
    <message>
      <source>New project</source>
      <translation>Nouveau projet</translation>
    </message>
    <message>
      <source>New variant</source>
      <translation>Nouvelle variante</translation>
    </message>
    <message>
      <source>New window</source>
      <translation>Nouvelle fenêtre</translation>
    </message>
    <message>
      <source>New window or door…</source>
      <translation>Nouvelle fenêtre ou porte…</translation>
    </message>
    <message>
      <source>Next edge</source>
      <translation>Arête suivante</translation>
    </message>
    <message>
      <source>Next pane</source>
      <translation>Volet suivant</translation>
    </message>
    <message>
      <source>Next warning</source>
      <translation>Avertissement suivant</translation>
    </message>
    <message>
      <source>No climate yet</source>
      <translation>Pas encore de climat</translation>
    </message>
    <message>
      <source>No enclosed space is left to fill.</source>
      <translation>Il ne reste aucun vide fermé à remplir.</translation>
    </message>
    <message>
      <source>No façade yet</source>
      <translation>Pas encore de façade</translation>
    </message>
    <message>
      <source>No files yet</source>
      <translation>Aucun fichier</translation>
    </message>
    <message>
      <source>No gaps, overlaps or open loops. Check the size and the materials.</source>
      <translation>Ni jeu, ni recouvrement, ni contour ouvert. Vérifiez la taille et les matériaux.</translation>
    </message>
    <message>
      <source>No header</source>
      <translation>Pas d’en-tête</translation>
    </message>
    <message>
      <source>No heated rooms yet</source>
      <translation>Pas encore de pièce chauffée</translation>
    </message>
    <message>
      <source>No house yet</source>
      <translation>Pas encore de maison</translation>
    </message>
    <message>
      <source>No match</source>
      <translation>Sans correspondance</translation>
    </message>
    <message>
      <source>No measure saves anything here. It takes a façade, and a difference in temperature.</source>
      <translation>Aucune mesure n’économise quoi que ce soit ici. Il faut une façade et un écart de température.</translation>
    </message>
    <message>
      <source>No plain element ends there. A cut is square to its faces, and has air on both sides.</source>
      <translation>Aucun élément courant ne finit là. Une coupe est d’équerre avec ses faces, et a de l’air des deux côtés.</translation>
    </message>
    <message>
      <source>No recovery copy could be kept, so save often. {cause}</source>
      <translation>Aucune copie de secours n’a pu être faite : enregistrez souvent. {cause}</translation>
    </message>
    <message>
      <source>No rule</source>
      <translation>Aucune réglementation</translation>
    </message>
    <message>
      <source>No total: {reason}</source>
      <translation>Pas de total : {reason}</translation>
    </message>
    <message>
      <source>No warnings</source>
      <translation>Aucun avertissement</translation>
    </message>
    <message>
      <source>No windows yet</source>
      <translation>Pas encore de fenêtres</translation>
    </message>
    <message>
      <source>Node</source>
      <translation>Nœud</translation>
    </message>
    <message>
      <source>Nodes</source>
      <translation>Nœuds</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Aucune</translation>
    </message>
    <message>
      <source>None (surface temperature)</source>
      <translation>Aucun (temp. de surface)</translation>
    </message>
    <message>
      <source>None of it is on the wall, so no heat passes.</source>
      <translation>Rien n’en est sur le mur : aucune chaleur ne passe.</translation>
    </message>
    <message>
      <source>Normal ε (data sheet)</source>
      <translation>ε normale (fiche)</translation>
    </message>
    <message>
      <source>Normal ε of the outer face</source>
      <translation>ε normale de la face extérieure</translation>
    </message>
    <message>
      <source>Normal ε of the room face</source>
      <translation>ε normale de la face côté pièce</translation>
    </message>
    <message>
      <source>Not chosen</source>
      <translation>Non choisie</translation>
    </message>
    <message>
      <source>Not imported</source>
      <translation>Non importée</translation>
    </message>
    <message>
      <source>Nothing has these words.</source>
      <translation>Rien ne contient ces mots.</translation>
    </message>
    <message>
      <source>Nothing is guessed. Remarks lists all that is skipped.</source>
      <translation>Rien n’est supposé. L’onglet Remarques énumère tout ce qui est ignoré.</translation>
    </message>
    <message>
      <source>Nothing is painted here. The air of a box or of a template cannot be erased.</source>
      <translation>Rien n’est peint ici. L’air d’une boîte ou d’un modèle type ne s’efface pas.</translation>
    </message>
    <message>
      <source>Nothing to compare yet</source>
      <translation>Rien à comparer pour l’instant</translation>
    </message>
    <message>
      <source>Nothing to improve yet</source>
      <translation>Rien à améliorer pour l’instant</translation>
    </message>
    <message>
      <source>Nothing to judge yet</source>
      <translation>Rien à évaluer pour l’instant</translation>
    </message>
    <message>
      <source>Now click where it goes, or press Enter.</source>
      <translation>Cliquez maintenant à son emplacement, ou appuyez sur Entrée.</translation>
    </message>
    <message>
      <source>Now drag the wall's top to the picture's, or pick Outline; then draw the windows.</source>
      <translation>Amenez maintenant le haut du mur sur celui de l’image, ou choisissez Contour ; puis dessinez les fenêtres.</translation>
    </message>
    <message>
      <source>Now draw over the picture.</source>
      <translation>Dessinez maintenant par-dessus l’image.</translation>
    </message>
    <message>
      <source>Of every price and cost in the project. Choosing another converts nothing.</source>
      <translation>De tous les prix et coûts du projet. En choisir une autre ne convertit rien.</translation>
    </message>
    <message>
      <source>Of this floor under the room; often 5 to 50 m². Empty takes its share away.</source>
      <translation>De ce plancher sous la pièce ; souvent 5 à 50 m². Vide : sa part est retirée.</translation>
    </message>
    <message>
      <source>On both faces</source>
      <translation>Sur les deux faces</translation>
    </message>
    <message>
      <source>On face {face}</source>
      <translation>En face {face}</translation>
    </message>
    <message>
      <source>On the ground</source>
      <translation>Sur le sol</translation>
    </message>
    <message>
      <source>Only rooms of one storey can be merged.</source>
      <translation>Seules des pièces d’un même niveau peuvent être fusionnées.</translation>
    </message>
    <message>
      <source>Only the plan of this variant has that wall or roof.</source>
      <translation>Seul le plan de cette variante a ce mur ou ce toit.</translation>
    </message>
    <message>
      <source>Only this room's piece</source>
      <translation>Seulement ce pan de mur</translation>
    </message>
    <message>
      <source>Opaque panel</source>
      <translation>Panneau opaque</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Ouvrir</translation>
    </message>
    <message>
      <source>Open a project</source>
      <translation>Ouvrir un projet</translation>
    </message>
    <message>
      <source>Open as network</source>
      <translation>Ouvrir en réseau</translation>
    </message>
    <message>
      <source>Open in the editor</source>
      <translation>Ouvrir dans l’éditeur</translation>
    </message>
    <message>
      <source>Open its construction</source>
      <translation>Ouvrir son ouvrage</translation>
    </message>
    <message>
      <source>Open its frame</source>
      <translation>Ouvrir son cadre</translation>
    </message>
    <message>
      <source>Open its glazing</source>
      <translation>Ouvrir son vitrage</translation>
    </message>
    <message>
      <source>Open recent</source>
      <translation>Fichiers récents</translation>
    </message>
    <message>
      <source>Open the façade</source>
      <translation>Ouvrir la façade</translation>
    </message>
    <message>
      <source>Open the ground floor</source>
      <translation>Ouvrir le plancher bas</translation>
    </message>
    <message>
      <source>Open the room</source>
      <translation>Ouvrir la pièce</translation>
    </message>
    <message>
      <source>Open the year</source>
      <translation>Ouvrir l’année</translation>
    </message>
    <message>
      <source>Open {name}</source>
      <translation>Ouvrir {name}</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Ouvrir…</translation>
    </message>
    <message>
      <source>Optional. Typing one month fills the row, and emptying one clears it.</source>
      <translation>Facultatif. Saisir un mois remplit la ligne, et en vider un l’efface.</translation>
    </message>
    <message>
      <source>Or type its size, such as 4 x 3.5. Draw the outer faces of outer walls, and the middle of partitions.</source>
      <translation>Ou tapez sa taille, par exemple 4 x 3,5. Dessinez le nu extérieur des murs, et l’axe des cloisons.</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>Autre</translation>
    </message>
    <message>
      <source>Outer length</source>
      <translation>Longueur extérieure</translation>
    </message>
    <message>
      <source>Outer width</source>
      <translation>Largeur extérieure</translation>
    </message>
    <message>
      <source>Outline</source>
      <translation>Contour</translation>
    </message>
    <message>
      <source>Outside in this project: {outside}
Its degree-days: {days}</source>
      <translation>Extérieur dans ce projet : {outside}
Ses degrés-jours : {days}</translation>
    </message>
    <message>
      <source>Overview</source>
      <translation>Vue d’ensemble</translation>
    </message>
    <message>
      <source>PVC frame</source>
      <translation>Cadre PVC</translation>
    </message>
    <message>
      <source>Package</source>
      <translation>Bouquet</translation>
    </message>
    <message>
      <source>Packages</source>
      <translation>Bouquets</translation>
    </message>
    <message>
      <source>Page, from 1 to {count}:</source>
      <translation>Page, de 1 à {count} :</translation>
    </message>
    <message>
      <source>Pages of this workspace</source>
      <translation>Pages de cet espace</translation>
    </message>
    <message>
      <source>Paint a boundary</source>
      <translation>Peindre une limite</translation>
    </message>
    <message>
      <source>Paint with</source>
      <translation>Peindre avec</translation>
    </message>
    <message>
      <source>Pane</source>
      <translation>Vitre</translation>
    </message>
    <message>
      <source>Pane or cavity</source>
      <translation>Verre ou lame</translation>
    </message>
    <message>
      <source>Panes</source>
      <translation>Vitres</translation>
    </message>
    <message>
      <source>Partition</source>
      <translation>Cloison</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Coller</translation>
    </message>
    <message>
      <source>Payback</source>
      <translation>Retour</translation>
    </message>
    <message>
      <source>Pick Block, Polygon or Circle above, then draw here.</source>
      <translation>Choisissez Bloc, Polygone ou Cercle ci-dessus, puis dessinez ici.</translation>
    </message>
    <message>
      <source>Pick Roof light above, then click or drag on the roof.</source>
      <translation>Choisissez Fenêtre de toit ci-dessus, puis cliquez ou glissez sur le toit.</translation>
    </message>
    <message>
      <source>Pick Window or Door above, then click or drag on the wall.</source>
      <translation>Choisissez Fenêtre ou Porte ci-dessus, puis cliquez ou glissez sur le mur.</translation>
    </message>
    <message>
      <source>Pick a variant to change it, to give its cost, or to make it the design.</source>
      <translation>Choisissez une variante pour la modifier, donner son coût ou l’adopter.</translation>
    </message>
    <message>
      <source>Picture behind</source>
      <translation>Image de fond</translation>
    </message>
    <message>
      <source>Pictures</source>
      <translation>Images</translation>
    </message>
    <message>
      <source>Pictures and PDF</source>
      <translation>Images et PDF</translation>
    </message>
    <message>
      <source>Plain area</source>
      <translation>Surface simple</translation>
    </message>
    <message>
      <source>Plain areas</source>
      <translation>Surfaces simples</translation>
    </message>
    <message>
      <source>Plain layers need no 2D field. To add studs or joints, select a layer and tick their box.</source>
      <translation>Des couches homogènes se passent de champ 2D. Pour ajouter des montants ou des joints, sélectionnez une couche et cochez leur case.</translation>
    </message>
    <message>
      <source>Plain panes</source>
      <translation>Vitres seules</translation>
    </message>
    <message>
      <source>Plain wall, to draw on</source>
      <translation>Mur courant, à compléter</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <source>Plan drawing</source>
      <translation>Dessin du plan</translation>
    </message>
    <message>
      <source>Plinth</source>
      <translation>Soubassement</translation>
    </message>
    <message>
      <source>Plots</source>
      <translation>Courbes</translation>
    </message>
    <message>
      <source>Point at them in the drawing</source>
      <translation>Les désigner sur le dessin</translation>
    </message>
    <message>
      <source>Point: 1,200.5</source>
      <translation>Point : 1,200.5</translation>
    </message>
    <message>
      <source>Polygon</source>
      <translation>Polygone</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Position</translation>
    </message>
    <message>
      <source>Prefer a declared U to the layers</source>
      <translation>Préférer un U déclaré aux couches</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Aperçu</translation>
    </message>
    <message>
      <source>Previous pane</source>
      <translation>Volet précédent</translation>
    </message>
    <message>
      <source>Print…</source>
      <translation>Imprimer…</translation>
    </message>
    <message>
      <source>Probe</source>
      <translation>Sonde</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Progression</translation>
    </message>
    <message>
      <source>Project</source>
      <translation>Projet</translation>
    </message>
    <message>
      <source>Put a room on this floor…</source>
      <translation>Placer une pièce dessus…</translation>
    </message>
    <message>
      <source>Put it in the report</source>
      <translation>Le mettre dans le rapport</translation>
    </message>
    <message>
      <source>Put the answer in its field, and stop solving.</source>
      <translation>Reporter la solution dans son champ et arrêter la recherche.</translation>
    </message>
    <message>
      <source>Put the coating on this face (Ctrl+← or Ctrl+→)</source>
      <translation>Mettre la couche sur cette face (Ctrl+← ou Ctrl+→)</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>Quitter</translation>
    </message>
    <message>
      <source>Radiation</source>
      <translation>Rayonnement</translation>
    </message>
    <message>
      <source>Radiation alone</source>
      <translation>Rayonnement seul</translation>
    </message>
    <message>
      <source>Radiators</source>
      <translation>Radiateurs</translation>
    </message>
    <message>
      <source>Rafters</source>
      <translation>Chevrons</translation>
    </message>
    <message>
      <source>Read them from the model</source>
      <translation>Les lire dans le modèle</translation>
    </message>
    <message>
      <source>Reading {file}…</source>
      <translation>Lecture de {file}…</translation>
    </message>
    <message>
      <source>Ready build-up…</source>
      <translation>Composition type…</translation>
    </message>
    <message>
      <source>Recent</source>
      <translation>Récents</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Récupérer</translation>
    </message>
    <message>
      <source>Recover unsaved work…</source>
      <translation>Récupérer le travail non enregistré…</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Rétablir</translation>
    </message>
    <message>
      <source>Redone: {edit}</source>
      <translation>Rétabli : {edit}</translation>
    </message>
    <message>
      <source>Refine</source>
      <translation>Affiner</translation>
    </message>
    <message>
      <source>Refining the grid…</source>
      <translation>Affinage du maillage…</translation>
    </message>
    <message>
      <source>Reflectance of the outer face</source>
      <translation>Réflexion côté extérieur</translation>
    </message>
    <message>
      <source>Reflectance of the room face</source>
      <translation>Réflexion côté pièce</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>Remarques</translation>
    </message>
    <message>
      <source>Remarks ({count})</source>
      <translation>Remarques ({count})</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Retirer</translation>
    </message>
    <message>
      <source>Remove area</source>
      <translation>La retirer</translation>
    </message>
    <message>
      <source>Remove bar</source>
      <translation>Retirer la barre</translation>
    </message>
    <message>
      <source>Remove layer</source>
      <translation>Retirer la couche</translation>
    </message>
    <message>
      <source>Remove logo</source>
      <translation>Retirer le logo</translation>
    </message>
    <message>
      <source>Remove the climate</source>
      <translation>Retirer le climat</translation>
    </message>
    <message>
      <source>Remove the installed radiators</source>
      <translation>Retirer les radiateurs installés</translation>
    </message>
    <message>
      <source>Remove the picture</source>
      <translation>Retirer l’image</translation>
    </message>
    <message>
      <source>Remove the vertex</source>
      <translation>Retirer le sommet</translation>
    </message>
    <message>
      <source>Remove {name}</source>
      <translation>Retirer {name}</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>Renommer</translation>
    </message>
    <message>
      <source>Repeat in a row</source>
      <translation>Répéter en rangée</translation>
    </message>
    <message>
      <source>Replace a construction…</source>
      <translation>Remplacer un ouvrage…</translation>
    </message>
    <message>
      <source>Replace it</source>
      <translation>Remplacer</translation>
    </message>
    <message>
      <source>Replace the material</source>
      <translation>Remplacer le matériau</translation>
    </message>
    <message>
      <source>Replace the material…</source>
      <translation>Remplacer le matériau…</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <source>Reset the view</source>
      <translation>Rétablir la vue</translation>
    </message>
    <message>
      <source>Resistance</source>
      <translation>Résistance</translation>
    </message>
    <message>
      <source>Resize</source>
      <translation>Redimensionner</translation>
    </message>
    <message>
      <source>Result to fix</source>
      <translation>Résultat à imposer</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Résultats</translation>
    </message>
    <message>
      <source>Ribs</source>
      <translation>Nervures</translation>
    </message>
    <message>
      <source>Roof</source>
      <translation>Toiture</translation>
    </message>
    <message>
      <source>Roof build-up</source>
      <translation>Composition de toiture</translation>
    </message>
    <message>
      <source>Roof light</source>
      <translation>Fenêtre de toit</translation>
    </message>
    <message>
      <source>Roofs</source>
      <translation>Toitures</translation>
    </message>
    <message>
      <source>Room loads</source>
      <translation>Charges des pièces</translation>
    </message>
    <message>
      <source>Room schedule</source>
      <translation>Bilan par pièce</translation>
    </message>
    <message>
      <source>Rotate</source>
      <translation>Pivoter</translation>
    </message>
    <message>
      <source>Rotate…</source>
      <translation>Pivoter…</translation>
    </message>
    <message>
      <source>Row {row}: {text}</source>
      <translation>Ligne {row} : {text}</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Réglementation</translation>
    </message>
    <message>
      <source>SI units</source>
      <translation>Unités SI</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Enregistrer</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>Enregistrer sous</translation>
    </message>
    <message>
      <source>Save as PNG or SVG…</source>
      <translation>Enregistrer en PNG ou SVG…</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Enregistrer sous…</translation>
    </message>
    <message>
      <source>Save figure</source>
      <translation>Enregistrer la figure</translation>
    </message>
    <message>
      <source>Save the changes to {name}?</source>
      <translation>Enregistrer les modifications de {name} ?</translation>
    </message>
    <message>
      <source>Savings</source>
      <translation>Économies</translation>
    </message>
    <message>
      <source>Savings against</source>
      <translation>Gains par rapport à</translation>
    </message>
    <message>
      <source>Savings are no longer scaled: the bills are those of the old design.</source>
      <translation>Les économies ne sont plus recalées : les factures sont celles de l’ancien projet.</translation>
    </message>
    <message>
      <source>Scale by two points</source>
      <translation>Échelle par deux points</translation>
    </message>
    <message>
      <source>Scale the picture</source>
      <translation>Mettre l’image à l’échelle</translation>
    </message>
    <message>
      <source>Search the library</source>
      <translation>Chercher dans la bibliothèque</translation>
    </message>
    <message>
      <source>Search the library…</source>
      <translation>Rechercher…</translation>
    </message>
    <message>
      <source>Searching for the best package…</source>
      <translation>Recherche du meilleur bouquet…</translation>
    </message>
    <message>
      <source>Second bridge or void</source>
      <translation>Second pont ou vide d’air</translation>
    </message>
    <message>
      <source>Second window inside</source>
      <translation>Seconde fenêtre côté intérieur</translation>
    </message>
    <message>
      <source>Sections</source>
      <translation>Sections</translation>
    </message>
    <message>
      <source>Select</source>
      <translation>Choisir</translation>
    </message>
    <message>
      <source>Select a polygon or a painted boundary of a 2D detail to type its vertices here.</source>
      <translation>Sélectionnez un polygone ou une limite peinte d’un détail 2D pour saisir ici ses sommets.</translation>
    </message>
    <message>
      <source>Select a roof over it…</source>
      <translation>Choisir un toit au-dessus…</translation>
    </message>
    <message>
      <source>Select a room first.</source>
      <translation>Sélectionnez d’abord une pièce.</translation>
    </message>
    <message>
      <source>Select a wall or a roof…</source>
      <translation>Choisir un mur ou un toit…</translation>
    </message>
    <message>
      <source>Select all</source>
      <translation>Tout sélectionner</translation>
    </message>
    <message>
      <source>Select the room behind</source>
      <translation>Sélectionner la pièce derrière</translation>
    </message>
    <message>
      <source>Select two nodes first: Space picks the next, and Shift+Space adds it.</source>
      <translation>Sélectionnez d’abord deux nœuds : Espace prend le suivant, et Maj+Espace l’ajoute.</translation>
    </message>
    <message>
      <source>Selected room</source>
      <translation>Pièce sélectionnée</translation>
    </message>
    <message>
      <source>Separate a piece of wall</source>
      <translation>Séparer un pan de mur</translation>
    </message>
    <message>
      <source>Set the climate</source>
      <translation>Définir le climat</translation>
    </message>
    <message>
      <source>Set the project to NFRC winter</source>
      <translation>Passer le projet en hiver NFRC</translation>
    </message>
    <message>
      <source>Set values of</source>
      <translation>Fixer les valeurs de</translation>
    </message>
    <message>
      <source>Set values of…</source>
      <translation>Fixer les valeurs de…</translation>
    </message>
    <message>
      <source>Shade</source>
      <translation>Masques</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Forme</translation>
    </message>
    <message>
      <source>Share the floor</source>
      <translation>Partager le plancher</translation>
    </message>
    <message>
      <source>Shares</source>
      <translation>Parts</translation>
    </message>
    <message>
      <source>Shift adds; arrows nudge; a double click opens the construction.</source>
      <translation>Maj ajoute ; les flèches déplacent ; un double-clic ouvre l’ouvrage.</translation>
    </message>
    <message>
      <source>Shift-click two nodes for the resistance between them.</source>
      <translation>Maj+clic sur deux nœuds donne la résistance entre eux.</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Afficher</translation>
    </message>
    <message>
      <source>Show in the plan</source>
      <translation>Voir sur le plan</translation>
    </message>
    <message>
      <source>Show more</source>
      <translation>Afficher la suite</translation>
    </message>
    <message>
      <source>Show the better value</source>
      <translation>Voir le plus rentable</translation>
    </message>
    <message>
      <source>Show the inspector</source>
      <translation>Afficher les propriétés</translation>
    </message>
    <message>
      <source>Show the list</source>
      <translation>Afficher la liste</translation>
    </message>
    <message>
      <source>Show the unheated rooms</source>
      <translation>Afficher les locaux non chauffés</translation>
    </message>
    <message>
      <source>Shutter</source>
      <translation>Volet</translation>
    </message>
    <message>
      <source>Side by side</source>
      <translation>Côte à côte</translation>
    </message>
    <message>
      <source>Single, double or triple: see what each one saves.</source>
      <translation>Simple, double ou triple : voyez ce que chacun économise.</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Taille</translation>
    </message>
    <message>
      <source>Size layer</source>
      <translation>Dimensionner la couche</translation>
    </message>
    <message>
      <source>Sizing</source>
      <translation>Dimensionner</translation>
    </message>
    <message>
      <source>Slab</source>
      <translation>Plaque</translation>
    </message>
    <message>
      <source>Slice</source>
      <translation>Coupe</translation>
    </message>
    <message>
      <source>Slightly ventilated cavity</source>
      <translation>Cavité faiblement ventilée</translation>
    </message>
    <message>
      <source>Snap</source>
      <translation>Aimanter</translation>
    </message>
    <message>
      <source>Soft low-e coatings</source>
      <translation>Couches tendres peu émissives</translation>
    </message>
    <message>
      <source>Solar control</source>
      <translation>Contrôle solaire</translation>
    </message>
    <message>
      <source>Solve for</source>
      <translation>Chercher</translation>
    </message>
    <message>
      <source>Solve for an input</source>
      <translation>Chercher une donnée</translation>
    </message>
    <message>
      <source>Some figures are still coarse. Try again once the grid is refined.</source>
      <translation>Certaines valeurs sont encore grossières. Réessayez une fois le maillage affiné.</translation>
    </message>
    <message>
      <source>Something else has changed {file}. Open it again to see that.</source>
      <translation>Autre chose a modifié {file}. Rouvrez-le pour le voir.</translation>
    </message>
    <message>
      <source>Something went wrong in ThermoGUI. Your work is still open, but what is shown may be out of date: undo the last step, or save and reopen.

The details are in {file}.</source>
      <translation>Une erreur s’est produite dans ThermoGUI. Votre travail est toujours ouvert, mais l’affichage n’est peut-être plus à jour : annulez la dernière action, ou enregistrez et rouvrez.

Les détails sont dans {file}.</translation>
    </message>
    <message>
      <source>Source: {source}.</source>
      <translation>Source : {source}.</translation>
    </message>
    <message>
      <source>Source: {title}</source>
      <translation>Source : {title}</translation>
    </message>
    <message>
      <source>Space gives the selected surfaces the next boundary.</source>
      <translation>Espace passe au milieu suivant pour les parois sélectionnées.</translation>
    </message>
    <message>
      <source>Sphere</source>
      <translation>Sphère</translation>
    </message>
    <message>
      <source>Split</source>
      <translation>Diviser</translation>
    </message>
    <message>
      <source>Split a room</source>
      <translation>Diviser une pièce</translation>
    </message>
    <message>
      <source>Split in two</source>
      <translation>Diviser en deux</translation>
    </message>
    <message>
      <source>Spread over the façade</source>
      <translation>Répartir sur la façade</translation>
    </message>
    <message>
      <source>Spreadsheets</source>
      <translation>Feuilles de calcul</translation>
    </message>
    <message>
      <source>Stack its layers, and read its U-value and its verdicts.</source>
      <translation>Empilez ses couches, et lisez son coefficient U et ses verdicts.</translation>
    </message>
    <message>
      <source>Stand it on the ground</source>
      <translation>Le poser sur le sol</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Accueil</translation>
    </message>
    <message>
      <source>Still air, as indoors</source>
      <translation>Air calme, comme dedans</translation>
    </message>
    <message>
      <source>Stop comparing</source>
      <translation>Arrêter la comparaison</translation>
    </message>
    <message>
      <source>Storey</source>
      <translation>Niveau</translation>
    </message>
    <message>
      <source>Storey above</source>
      <translation>Niveau au-dessus</translation>
    </message>
    <message>
      <source>Straighten</source>
      <translation>Redresser</translation>
    </message>
    <message>
      <source>Studs</source>
      <translation>Montants</translation>
    </message>
    <message>
      <source>Summer</source>
      <translation>Été</translation>
    </message>
    <message>
      <source>Sun</source>
      <translation>Soleil</translation>
    </message>
    <message>
      <source>Sun and light</source>
      <translation>Soleil et lumière</translation>
    </message>
    <message>
      <source>Sun: {source}</source>
      <translation>Soleil : {source}</translation>
    </message>
    <message>
      <source>Sun: τ, ρ of the room face, ρ of the outer face</source>
      <translation>Soleil : τ, ρ côté pièce, ρ côté extérieur</translation>
    </message>
    <message>
      <source>Swap its ends</source>
      <translation>Inverser ses extrémités</translation>
    </message>
    <message>
      <source>System</source>
      <translation>Système</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tableau</translation>
    </message>
    <message>
      <source>Take a pane from the library…</source>
      <translation>Prendre une vitre de la bibliothèque…</translation>
    </message>
    <message>
      <source>Take a usual frame…</source>
      <translation>Choisir un cadre courant…</translation>
    </message>
    <message>
      <source>Take a usual spacer…</source>
      <translation>Choisir un intercalaire courant…</translation>
    </message>
    <message>
      <source>Take the library's nearest</source>
      <translation>Prendre les plus proches</translation>
    </message>
    <message>
      <source>Take ψ from a usual junction or a detail</source>
      <translation>Prendre le ψ d’une liaison courante ou d’un détail</translation>
    </message>
    <message>
      <source>Take ψ from a usual junction…</source>
      <translation>ψ d’une liaison courante…</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>Objectif</translation>
    </message>
    <message>
      <source>Temperatures</source>
      <translation>Températures</translation>
    </message>
    <message>
      <source>Template</source>
      <translation>Modèle type</translation>
    </message>
    <message>
      <source>That glass is already there</source>
      <translation>Ce vitrage est déjà en place</translation>
    </message>
    <message>
      <source>That is unusual. Is this meant?</source>
      <translation>C’est inhabituel. Est-ce bien cela ?</translation>
    </message>
    <message>
      <source>The angle, anticlockwise, about the selected vertex or else the middle. Then Enter.</source>
      <translation>L’angle, dans le sens antihoraire, autour du sommet sélectionné ou sinon du milieu. Puis Entrée.</translation>
    </message>
    <message>
      <source>The bridge follows the detail. Check its length.</source>
      <translation>Le pont suit le détail. Vérifiez sa longueur.</translation>
    </message>
    <message>
      <source>The cheapest packages</source>
      <translation>Les bouquets les moins chers</translation>
    </message>
    <message>
      <source>The design temperature is an estimate. Type the national value.</source>
      <translation>La température de base est une estimation. Saisissez la valeur nationale.</translation>
    </message>
    <message>
      <source>The diameter, or the centre x; y. Then Enter.</source>
      <translation>Le diamètre, ou le centre x ; y. Puis Entrée.</translation>
    </message>
    <message>
      <source>The house</source>
      <translation>La maison</translation>
    </message>
    <message>
      <source>The house in 3D</source>
      <translation>La maison en 3D</translation>
    </message>
    <message>
      <source>The library has no climate of this country. Take the nearest, or load a weather file later.</source>
      <translation>La bibliothèque n’a pas de climat de ce pays. Prenez le plus proche, ou chargez ensuite un fichier météo.</translation>
    </message>
    <message>
      <source>The model gives no conductivity for these. Tick a match to confirm it; the rest stay marked as guesses.</source>
      <translation>Le modèle ne donne pas leur conductivité. Cochez une correspondance pour la confirmer ; les autres restent marquées comme supposées.</translation>
    </message>
    <message>
      <source>The model in 3D</source>
      <translation>Le modèle en 3D</translation>
    </message>
    <message>
      <source>The month's sum on a horizontal surface.</source>
      <translation>Le cumul du mois sur un plan horizontal.</translation>
    </message>
    <message>
      <source>The monthly mean.</source>
      <translation>La moyenne mensuelle.</translation>
    </message>
    <message>
      <source>The new length; then Enter. The wall at its right or upper end moves.</source>
      <translation>La nouvelle longueur ; puis Entrée. Le mur à son bout droit ou haut se déplace.</translation>
    </message>
    <message>
      <source>The next edge's length, such as 4, or 4 &lt; 30 with its angle, or the point x; y. Then Enter.</source>
      <translation>La longueur de l’arête suivante, telle que 4, ou 4 &lt; 30 avec son angle, ou le point x ; y. Puis Entrée.</translation>
    </message>
    <message>
      <source>The next edge's length, such as 40, or 40 &lt; 30 with its angle, or the point x; y. Then Enter.</source>
      <translation>La longueur de l’arête suivante, telle que 40, ou 40 &lt; 30 avec son angle, ou le point x ; y. Puis Entrée.</translation>
    </message>
    <message>
      <source>The next wall's length, or its length and angle, such as 4 &lt; 30; then Enter.</source>
      <translation>La longueur du mur suivant, ou sa longueur et son angle, par exemple 4 &lt; 30 ; puis Entrée.</translation>
    </message>
    <message>
      <source>The outline already has this point.</source>
      <translation>Le contour a déjà ce point.</translation>
    </message>
    <message>
      <source>The pages appear here, and follow every change.</source>
      <translation>Les pages s’affichent ici, et suivent chaque modification.</translation>
    </message>
    <message>
      <source>The pasted flanking elements replace those read from the model.</source>
      <translation>Les éléments adjacents collés remplacent ceux qui sont lus dans le modèle.</translation>
    </message>
    <message>
      <source>The plan has</source>
      <translation>Le plan comporte</translation>
    </message>
    <message>
      <source>The plan of this variant has no such wall or roof.</source>
      <translation>Le plan de cette variante n’a pas ce mur ou ce toit.</translation>
    </message>
    <message>
      <source>The point x; y, or how far and at what angle it moves, such as 40 &lt; 30. Then Enter.</source>
      <translation>Le point x ; y, ou la distance et l’angle du déplacement, tels que 40 &lt; 30. Puis Entrée.</translation>
    </message>
    <message>
      <source>The point x; y. Then Enter.</source>
      <translation>Le point x ; y. Puis Entrée.</translation>
    </message>
    <message>
      <source>The preview is out of date.</source>
      <translation>L’aperçu n’est plus à jour.</translation>
    </message>
    <message>
      <source>The printer, or the file to print to, could not be opened.</source>
      <translation>Impossible d’ouvrir l’imprimante ou le fichier d’impression.</translation>
    </message>
    <message>
      <source>The problem</source>
      <translation>Énoncé</translation>
    </message>
    <message>
      <source>The project keeps its own copy of each material that it uses. Changing one here leaves the library alone.</source>
      <translation>Le projet garde sa propre copie de chaque matériau utilisé. Le modifier ici ne change pas la bibliothèque.</translation>
    </message>
    <message>
      <source>The recovery file {file} cannot be read: {cause}</source>
      <translation>Le fichier de secours {file} est illisible : {cause}</translation>
    </message>
    <message>
      <source>The report has none of these pages. Its last is page {count}.</source>
      <translation>Le rapport n’a aucune de ces pages. Sa dernière est la page {count}.</translation>
    </message>
    <message>
      <source>The room is</source>
      <translation>La pièce est</translation>
    </message>
    <message>
      <source>The rule that all of the project's assemblies are checked against.</source>
      <translation>La réglementation à laquelle toutes les parois du projet sont comparées.</translation>
    </message>
    <message>
      <source>The template becomes plain blocks, which no longer follow the assemblies.</source>
      <translation>Le modèle type devient de simples blocs, qui ne suivent plus les parois.</translation>
    </message>
    <message>
      <source>The template draws this block. Press “Edit the blocks” to change it by hand.</source>
      <translation>Ce bloc vient du modèle type. Appuyez sur « Modifier les blocs » pour le changer à la main.</translation>
    </message>
    <message>
      <source>The typed g-value was for other glass, and has been cleared.</source>
      <translation>Le facteur g saisi valait pour un autre verre : il a été effacé.</translation>
    </message>
    <message>
      <source>The unit of the numbers that have none of their own, such as mW/(m·K).</source>
      <translation>L’unité des nombres qui n’en ont pas, par exemple mW/(m·K).</translation>
    </message>
    <message>
      <source>The usual way follows the wall and what meets it.</source>
      <translation>La mise en œuvre courante dépend du mur et de ce qui le rejoint.</translation>
    </message>
    <message>
      <source>The variant whose results are shown</source>
      <translation>La variante dont les résultats sont affichés</translation>
    </message>
    <message>
      <source>The whole detail</source>
      <translation>Le détail entier</translation>
    </message>
    <message>
      <source>The whole floor is shared out. Make another room's area smaller first.</source>
      <translation>Tout le plancher est réparti. Réduisez d’abord la surface d’une autre pièce.</translation>
    </message>
    <message>
      <source>The whole project now has NFRC winter conditions, and all glazing uses ISO 15099.</source>
      <translation>Tout le projet est maintenant aux conditions d’hiver NFRC, et tous les vitrages suivent l’ISO 15099.</translation>
    </message>
    <message>
      <source>The year</source>
      <translation>L’année</translation>
    </message>
    <message>
      <source>The year needs something that loses heat: a façade, a room or a whole house.</source>
      <translation>L’année demande quelque chose qui perd de la chaleur : une façade, une pièce ou une maison entière.</translation>
    </message>
    <message>
      <source>Then the whole cost of another must be paid back. Otherwise only the difference, as in a new building.</source>
      <translation>Tout le coût d’un autre est alors à amortir. Sinon la différence seule, comme dans le neuf.</translation>
    </message>
    <message>
      <source>There is no report until this is mended. {reason}</source>
      <translation>Pas de rapport tant que ceci n’est pas corrigé. {reason}</translation>
    </message>
    <message>
      <source>There were no windows, so a sample façade was added. It counts in the total.</source>
      <translation>Faute de fenêtres, une façade d’exemple a été ajoutée. Elle compte dans le total.</translation>
    </message>
    <message>
      <source>Thermal bridge</source>
      <translation>Pont thermique</translation>
    </message>
    <message>
      <source>Thermal bridges</source>
      <translation>Ponts thermiques</translation>
    </message>
    <message>
      <source>Thermal bridges: {count}</source>
      <translation>Ponts thermiques : {count}</translation>
    </message>
    <message>
      <source>ThermoGUI ended with unsaved work on {name}. Recover it?</source>
      <translation>ThermoGUI s’est arrêté sans que {name} soit enregistré. Récupérer ce travail ?</translation>
    </message>
    <message>
      <source>ThermoGUI projects</source>
      <translation>Projets ThermoGUI</translation>
    </message>
    <message>
      <source>ThermoGUI {version}, under the MIT licence.

Each result names its method. A product's declared values come before the library's.</source>
      <translation>ThermoGUI {version}, sous licence MIT.

Chaque résultat nomme sa méthode. Les valeurs déclarées d’un produit priment sur celles de la bibliothèque.</translation>
    </message>
    <message>
      <source>These three add to the open project, {name}.</source>
      <translation>Ces trois choix complètent le projet ouvert, {name}.</translation>
    </message>
    <message>
      <source>They are read from the model's cuts, unless you give your own.</source>
      <translation>Ils sont lus aux coupes du modèle, sauf si vous les donnez.</translation>
    </message>
    <message>
      <source>They are the façade's lower corners: give it this width</source>
      <translation>Ce sont les angles bas de la façade : lui donner cette largeur</translation>
    </message>
    <message>
      <source>This assembly has a declared U. Clear that first, to build it from layers.</source>
      <translation>Cette paroi a un U déclaré. Effacez-le d’abord pour la composer de couches.</translation>
    </message>
    <message>
      <source>This calculation takes no material.</source>
      <translation>Ce calcul n’utilise pas de matériau.</translation>
    </message>
    <message>
      <source>This is the project's own copy; every layer made of it follows.</source>
      <translation>C’est la copie propre au projet ; toutes les couches de ce matériau suivent.</translation>
    </message>
    <message>
      <source>This material, in the whole project</source>
      <translation>Ce matériau, dans tout le projet</translation>
    </message>
    <message>
      <source>Ties or fixings</source>
      <translation>Attaches ou fixations</translation>
    </message>
    <message>
      <source>Times</source>
      <translation>Instants</translation>
    </message>
    <message>
      <source>Tinted glass</source>
      <translation>Verre teinté</translation>
    </message>
    <message>
      <source>To</source>
      <translation>À</translation>
    </message>
    <message>
      <source>To assign a façade or a floor, choose this room on its own page.</source>
      <translation>Pour affecter une façade ou un plancher, choisissez cette pièce sur sa page.</translation>
    </message>
    <message>
      <source>To the back</source>
      <translation>À l’arrière-plan</translation>
    </message>
    <message>
      <source>To the front</source>
      <translation>Au premier plan</translation>
    </message>
    <message>
      <source>Toolbar</source>
      <translation>Barre d’outils</translation>
    </message>
    <message>
      <source>Total {loss} · {conductance}</source>
      <translation>Total {loss} · {conductance}</translation>
    </message>
    <message>
      <source>Trace a picture</source>
      <translation>Décalquer une image</translation>
    </message>
    <message>
      <source>Trace a picture…</source>
      <translation>Décalquer une image…</translation>
    </message>
    <message>
      <source>Transmittance</source>
      <translation>Coefficient de transmission</translation>
    </message>
    <message>
      <source>Trying each measure…</source>
      <translation>Essai de chaque mesure…</translation>
    </message>
    <message>
      <source>Turn</source>
      <translation>Tourner</translation>
    </message>
    <message>
      <source>Turn into a polygon</source>
      <translation>Convertir en polygone</translation>
    </message>
    <message>
      <source>Turn round</source>
      <translation>Retourner</translation>
    </message>
    <message>
      <source>Turn the pane round</source>
      <translation>Retourner le verre</translation>
    </message>
    <message>
      <source>Turn the picture</source>
      <translation>Tourner l’image</translation>
    </message>
    <message>
      <source>Type</source>
      <translation>Ouvrage</translation>
    </message>
    <message>
      <source>Type a material's name above and press Enter, then its thickness and Enter, and go on to the next.</source>
      <translation>Tapez ci-dessus le nom d’un matériau puis Entrée, son épaisseur puis Entrée, et passez au suivant.</translation>
    </message>
    <message>
      <source>Type both coordinates, such as 10; 20.</source>
      <translation>Saisissez les deux coordonnées, telles que 10 ; 20.</translation>
    </message>
    <message>
      <source>Type the panes and cavities to calculate the unit.</source>
      <translation>Saisissez les vitres et les lames pour calculer le vitrage.</translation>
    </message>
    <message>
      <source>Type the reference points</source>
      <translation>Saisir les points de référence</translation>
    </message>
    <message>
      <source>Type the width and the height, such as 1.2 x 1.4.</source>
      <translation>Tapez la largeur et la hauteur, comme 1,2 x 1,4.</translation>
    </message>
    <message>
      <source>Type the width and the height, such as 200 x 80.</source>
      <translation>Saisissez la largeur et la hauteur, telles que 200 x 80.</translation>
    </message>
    <message>
      <source>Type the width and the length, such as 4 x 3.5.</source>
      <translation>Tapez la largeur et la longueur, par exemple 4 x 3,5.</translation>
    </message>
    <message>
      <source>Type those that are installed to find the lowest flow temperature; 800+600 adds two.</source>
      <translation>Saisissez celles qui sont installées pour trouver la température de départ minimale ; 800+600 en additionne deux.</translation>
    </message>
    <message>
      <source>Type twelve months</source>
      <translation>Saisir douze mois</translation>
    </message>
    <message>
      <source>Typical</source>
      <translation>Typique</translation>
    </message>
    <message>
      <source>Typical of {house}. Change it or confirm it.</source>
      <translation>Valeur typique ({house}), à modifier ou à confirmer.</translation>
    </message>
    <message>
      <source>Typical, not yet confirmed</source>
      <translation>Typique, à confirmer</translation>
    </message>
    <message>
      <source>U {u}, inner surface {temperature}</source>
      <translation>U {u}, face intérieure {temperature}</translation>
    </message>
    <message>
      <source>U {u}, over {inner} inside and {outer} outside.</source>
      <translation>U {u}, sur {inner} à l’intérieur et {outer} à l’extérieur.</translation>
    </message>
    <message>
      <source>US units</source>
      <translation>Unités américaines</translation>
    </message>
    <message>
      <source>Under it</source>
      <translation>En dessous</translation>
    </message>
    <message>
      <source>Under the roof</source>
      <translation>Sous le toit</translation>
    </message>
    <message>
      <source>Under {room}</source>
      <translation>Sous {room}</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <source>Undone: {edit}</source>
      <translation>Annulé : {edit}</translation>
    </message>
    <message>
      <source>Unexpected error</source>
      <translation>Erreur inattendue</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unité</translation>
    </message>
    <message>
      <source>Unit of column {column}</source>
      <translation>Unité de la colonne {column}</translation>
    </message>
    <message>
      <source>Unit of the drawing</source>
      <translation>Unité du dessin</translation>
    </message>
    <message>
      <source>Unsaved work</source>
      <translation>Travail non enregistré</translation>
    </message>
    <message>
      <source>Unsaved work from an earlier run waits under File ▸ Recover unsaved work.</source>
      <translation>Un travail non enregistré d’une session précédente attend sous Fichier ▸ Récupérer le travail non enregistré.</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Sans titre</translation>
    </message>
    <message>
      <source>Unventilated cavity</source>
      <translation>Cavité non ventilée</translation>
    </message>
    <message>
      <source>Use for all my reports</source>
      <translation>Garder pour tous mes rapports</translation>
    </message>
    <message>
      <source>Use in the plan</source>
      <translation>Utiliser dans le plan</translation>
    </message>
    <message>
      <source>Use on a façade</source>
      <translation>Utiliser sur une façade</translation>
    </message>
    <message>
      <source>Use the climate's values</source>
      <translation>Prendre les valeurs du climat</translation>
    </message>
    <message>
      <source>Use the monthly balance</source>
      <translation>Passer au bilan mensuel</translation>
    </message>
    <message>
      <source>Use the numerical U</source>
      <translation>Utiliser le U numérique</translation>
    </message>
    <message>
      <source>Use {name}</source>
      <translation>Utiliser {name}</translation>
    </message>
    <message>
      <source>Use {value}, the 99 % value</source>
      <translation>Prendre {value}, valeur à 99 %</translation>
    </message>
    <message>
      <source>Use {value}, the 99.6 % value</source>
      <translation>Prendre {value}, valeur à 99,6 %</translation>
    </message>
    <message>
      <source>Use {value}, the French base</source>
      <translation>Prendre {value}, base française</translation>
    </message>
    <message>
      <source>Use {value}, the winters' low</source>
      <translation>Prendre {value}, minimum d’hiver</translation>
    </message>
    <message>
      <source>Usual junction</source>
      <translation>Liaison courante</translation>
    </message>
    <message>
      <source>Vacuum</source>
      <translation>Vide</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valeur</translation>
    </message>
    <message>
      <source>Value of the result</source>
      <translation>Valeur du résultat</translation>
    </message>
    <message>
      <source>Variant</source>
      <translation>Variante</translation>
    </message>
    <message>
      <source>Variant {number}</source>
      <translation>Variante {number}</translation>
    </message>
    <message>
      <source>Variants</source>
      <translation>Variantes</translation>
    </message>
    <message>
      <source>Verdicts</source>
      <translation>Verdicts</translation>
    </message>
    <message>
      <source>Vertex</source>
      <translation>Sommet</translation>
    </message>
    <message>
      <source>Vertices</source>
      <translation>Sommets</translation>
    </message>
    <message>
      <source>View</source>
      <translation>Vue</translation>
    </message>
    <message>
      <source>View on the drawing</source>
      <translation>Voir sur le dessin</translation>
    </message>
    <message>
      <source>Voids</source>
      <translation>Vides</translation>
    </message>
    <message>
      <source>Wall</source>
      <translation>Mur</translation>
    </message>
    <message>
      <source>Wall build-up</source>
      <translation>Composition de mur</translation>
    </message>
    <message>
      <source>Walls</source>
      <translation>Murs</translation>
    </message>
    <message>
      <source>Warm side</source>
      <translation>Côté chaud</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Avertissements</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>Eau</translation>
    </message>
    <message>
      <source>Weather files</source>
      <translation>Fichiers météo</translation>
    </message>
    <message>
      <source>What column {column} holds</source>
      <translation>Contenu de la colonne {column}</translation>
    </message>
    <message>
      <source>What first?</source>
      <translation>Par quoi commencer ?</translation>
    </message>
    <message>
      <source>What is shown</source>
      <translation>Ce qui est montré</translation>
    </message>
    <message>
      <source>What is wrong, skipped or guessed</source>
      <translation>Ce qui est erroné, ignoré ou supposé</translation>
    </message>
    <message>
      <source>What it changes</source>
      <translation>Ce qu’elle change</translation>
    </message>
    <message>
      <source>What the outer face meets. List a partition once; it counts for both rooms.</source>
      <translation>Ce que rencontre la face extérieure. Saisissez une cloison une seule fois ; elle compte pour les deux pièces.</translation>
    </message>
    <message>
      <source>Where and when</source>
      <translation>Lieu et époque</translation>
    </message>
    <message>
      <source>Where the model states a U, it is used instead of the layers.</source>
      <translation>Là où le modèle déclare un U, il est utilisé à la place des couches.</translation>
    </message>
    <message>
      <source>Which is meant?</source>
      <translation>Que voulez-vous dire ?</translation>
    </message>
    <message>
      <source>Which line of the rule applies to this assembly.</source>
      <translation>La ligne de la réglementation qui s’applique à cette paroi.</translation>
    </message>
    <message>
      <source>While these are empty, your usual letterhead is printed.</source>
      <translation>Tant que ces champs sont vides, votre en-tête habituel est imprimé.</translation>
    </message>
    <message>
      <source>Whole house</source>
      <translation>Maison entière</translation>
    </message>
    <message>
      <source>Whole pages</source>
      <translation>Pages entières</translation>
    </message>
    <message>
      <source>Width of the wing</source>
      <translation>Largeur de l’aile</translation>
    </message>
    <message>
      <source>Width x height, in any unit; then Enter.</source>
      <translation>Largeur x hauteur, en toute unité ; puis Entrée.</translation>
    </message>
    <message>
      <source>Width x height, such as 200 x 80, or a corner x; y. Then Enter.</source>
      <translation>Largeur x hauteur, telles que 200 x 80, ou un coin x ; y. Puis Entrée.</translation>
    </message>
    <message>
      <source>Width x length, in any unit; then Enter.</source>
      <translation>Largeur x longueur, dans toute unité ; puis Entrée.</translation>
    </message>
    <message>
      <source>Window or door</source>
      <translation>Fenêtre ou porte</translation>
    </message>
    <message>
      <source>Window type</source>
      <translation>Type de fenêtre</translation>
    </message>
    <message>
      <source>Windows</source>
      <translation>Fenêtres</translation>
    </message>
    <message>
      <source>Windows and doors</source>
      <translation>Menuiseries</translation>
    </message>
    <message>
      <source>Windows and doors that found no wall, and were left out: {count}</source>
      <translation>Fenêtres et portes omises faute de mur : {count}</translation>
    </message>
    <message>
      <source>Windows' share of the walls</source>
      <translation>Part des fenêtres dans les murs</translation>
    </message>
    <message>
      <source>With a climate, what passes through soil counts as in the coldest month, so the load may fall.</source>
      <translation>Avec un climat, ce qui traverse le sol compte comme au mois le plus froid ; la charge peut donc baisser.</translation>
    </message>
    <message>
      <source>With a copy, to try changes on</source>
      <translation>Avec une copie, pour essayer des modifications</translation>
    </message>
    <message>
      <source>With a spectrum</source>
      <translation>Avec un spectre</translation>
    </message>
    <message>
      <source>Wood frame</source>
      <translation>Cadre bois</translation>
    </message>
    <message>
      <source>Working</source>
      <translation>Détail du calcul</translation>
    </message>
    <message>
      <source>Worksheet</source>
      <translation>Feuille</translation>
    </message>
    <message>
      <source>Workspaces</source>
      <translation>Espaces de travail</translation>
    </message>
    <message>
      <source>Year built</source>
      <translation>Année de construction</translation>
    </message>
    <message>
      <source>Your library</source>
      <translation>Votre bibliothèque</translation>
    </message>
    <message>
      <source>Your library already has a "{name}".</source>
      <translation>Votre bibliothèque contient déjà « {name} ».</translation>
    </message>
    <message>
      <source>Your library…</source>
      <translation>Votre bibliothèque…</translation>
    </message>
    <message>
      <source>Your materials</source>
      <translation>Vos matériaux</translation>
    </message>
    <message>
      <source>Your own figures</source>
      <translation>Vos propres valeurs</translation>
    </message>
    <message>
      <source>Your own value</source>
      <translation>Valeur personnelle</translation>
    </message>
    <message>
      <source>Your windows</source>
      <translation>Vos fenêtres</translation>
    </message>
    <message>
      <source>Your work is still open, and any earlier file is unchanged.</source>
      <translation>Votre travail est toujours ouvert, et tout fichier antérieur est intact.</translation>
    </message>
    <message>
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <source>Zone of another build-up</source>
      <translation>Zone d’une autre composition</translation>
    </message>
    <message>
      <source>a new house</source>
      <translation>nouvelle maison</translation>
    </message>
    <message>
      <source>across {axis}</source>
      <translation>normale à {axis}</translation>
    </message>
    <message>
      <source>air gap cavity</source>
      <translation>air lame vide</translation>
    </message>
    <message>
      <source>kcal units</source>
      <translation>Unités en kcal</translation>
    </message>
    <message>
      <source>so that</source>
      <translation>pour que</translation>
    </message>
    <message>
      <source>the climate's</source>
      <translation>ceux du climat</translation>
    </message>
    <message>
      <source>your own</source>
      <translation>personnelle</translation>
    </message>
    <message>
      <source>{axis} from</source>
      <translation>{axis} de</translation>
    </message>
    <message>
      <source>{axis} to</source>
      <translation>{axis} à</translation>
    </message>
    <message>
      <source>{count} warnings</source>
      <translation>{count} avertissements</translation>
    </message>
    <message>
      <source>{figure}, of this pane alone: from 0 to 1.</source>
      <translation>{figure}, de cette vitre seule : de 0 à 1.</translation>
    </message>
    <message>
      <source>{file} is not a PNG or JPEG picture.</source>
      <translation>{file} n’est pas une image PNG ou JPEG.</translation>
    </message>
    <message>
      <source>{file} is written, with these simplifications.</source>
      <translation>{file} est écrit, avec ces simplifications.</translation>
    </message>
    <message>
      <source>{file} was changed by something else while it was open. Replace it?</source>
      <translation>{file} a été modifié par ailleurs depuis son ouverture. Le remplacer ?</translation>
    </message>
    <message>
      <source>{file} was not opened.</source>
      <translation>{file} n’a pas été ouvert.</translation>
    </message>
    <message>
      <source>{name} (your own)</source>
      <translation>{name} (personnel)</translation>
    </message>
    <message>
      <source>{studs} go into a layer: add or select the insulation first</source>
      <translation>{studs} : ajoutez ou sélectionnez d’abord l’isolant qui les reçoit</translation>
    </message>
    <message>
      <source>{studs} in layer {number}</source>
      <translation>{studs} dans la couche {number}</translation>
    </message>
    <message>
      <source>{way} (usual)</source>
      <translation>{way} (courant)</translation>
    </message>
    <message>
      <source>ψ from the floor's top</source>
      <translation>ψ depuis le sol fini</translation>
    </message>
    <message>
      <source>ψ of the junctions</source>
      <translation>ψ des liaisons</translation>
    </message>
  </context>
  <context>
    <name>library</name>
    <message>
      <source>; </source>
      <translation> ; </translation>
    </message>
    <message>
      <source>An order of magnitude: the geometric mean of {low} to {high} W/(m²·K).</source>
      <translation>Un ordre de grandeur : la moyenne géométrique de {low} à {high} W/(m²·K).</translation>
    </message>
    <message>
      <source>Austria</source>
      <translation>Autriche</translation>
    </message>
    <message>
      <source>Belgium</source>
      <translation>Belgique</translation>
    </message>
    <message>
      <source>Bulgaria</source>
      <translation>Bulgarie</translation>
    </message>
    <message>
      <source>Cyprus</source>
      <translation>Chypre</translation>
    </message>
    <message>
      <source>Czechia</source>
      <translation>Tchéquie</translation>
    </message>
    <message>
      <source>Denmark</source>
      <translation>Danemark</translation>
    </message>
    <message>
      <source>England</source>
      <translation>Angleterre</translation>
    </message>
    <message>
      <source>France</source>
      <translation>France</translation>
    </message>
    <message>
      <source>From one transcription</source>
      <translation>D’après une seule transcription</translation>
    </message>
    <message>
      <source>From transcriptions that agree</source>
      <translation>D’après des transcriptions concordantes</translation>
    </message>
    <message>
      <source>From transcriptions that disagree</source>
      <translation>D’après des transcriptions discordantes</translation>
    </message>
    <message>
      <source>Germany</source>
      <translation>Allemagne</translation>
    </message>
    <message>
      <source>Hungary</source>
      <translation>Hongrie</translation>
    </message>
    <message>
      <source>Ireland</source>
      <translation>Irlande</translation>
    </message>
    <message>
      <source>Italy</source>
      <translation>Italie</translation>
    </message>
    <message>
      <source>Netherlands</source>
      <translation>Pays-Bas</translation>
    </message>
    <message>
      <source>Norway</source>
      <translation>Norvège</translation>
    </message>
    <message>
      <source>Poland</source>
      <translation>Pologne</translation>
    </message>
    <message>
      <source>Read in the legal text</source>
      <translation>Lu dans le texte officiel</translation>
    </message>
    <message>
      <source>Serbia</source>
      <translation>Serbie</translation>
    </message>
    <message>
      <source>Slovenia</source>
      <translation>Slovénie</translation>
    </message>
    <message>
      <source>Spain</source>
      <translation>Espagne</translation>
    </message>
    <message>
      <source>Sweden</source>
      <translation>Suède</translation>
    </message>
    <message>
      <source>The letterhead in {file} cannot be read: {cause}</source>
      <translation>L’en-tête dans {file} est illisible : {cause}</translation>
    </message>
    <message>
      <source>The source counts no thermal bridges; 0.05 to 0.10 is usual.</source>
      <translation>La source ne compte aucun pont thermique ; 0,05 à 0,10 est courant.</translation>
    </message>
    <message>
      <source>The source has no door, so it takes the windows' U.</source>
      <translation>La source n’a pas de porte : celle-ci prend le U des fenêtres.</translation>
    </message>
    <message>
      <source>The source has no later house of this country.</source>
      <translation>La source n’a pas de maison plus récente pour ce pays.</translation>
    </message>
    <message>
      <source>Your library {file} cannot be used: {cause}. It was not changed.</source>
      <translation>Votre bibliothèque {file} est inutilisable : {cause}. Elle n’a pas été modifiée.</translation>
    </message>
    <message>
      <source>estimated from “{pane}”</source>
      <translation>estimé d’après « {pane} »</translation>
    </message>
    <message>
      <source>for new buildings</source>
      <translation>pour le neuf</translation>
    </message>
    <message>
      <source>for renovation</source>
      <translation>pour la rénovation</translation>
    </message>
    <message>
      <source>interpolated between {pane} and {size}</source>
      <translation>interpolé entre {pane} et {size}</translation>
    </message>
    <message>
      <source>it cannot hold all of "{name}"</source>
      <translation>elle ne peut pas contenir « {name} » en entier</translation>
    </message>
    <message>
      <source>it comes from a later release</source>
      <translation>elle provient d’une version plus récente</translation>
    </message>
    <message>
      <source>its entry {key} is damaged</source>
      <translation>son entrée {key} est endommagée</translation>
    </message>
    <message>
      <source>optical data borrowed from “{pane}”</source>
      <translation>données optiques empruntées à « {pane} »</translation>
    </message>
    <message>
      <source>something else has changed "{name}" meanwhile</source>
      <translation>« {name} » a été modifié par ailleurs entre-temps</translation>
    </message>
    <message>
      <source>{country}, from {first}</source>
      <translation>{country}, depuis {first}</translation>
    </message>
    <message>
      <source>{country}, up to {last}</source>
      <translation>{country}, jusqu’en {last}</translation>
    </message>
    <message>
      <source>{country}, {first} to {last}</source>
      <translation>{country}, de {first} à {last}</translation>
    </message>
    <message>
      <source>{file} is damaged, or too large for a weather file.</source>
      <translation>{file} est endommagé, ou trop gros pour un fichier météo.</translation>
    </message>
    <message>
      <source>{file} is not an EPW weather file: it must start with a LOCATION line.</source>
      <translation>{file} n’est pas un fichier météo EPW : il doit commencer par une ligne LOCATION.</translation>
    </message>
    <message>
      <source>{file} lacks temperatures or humidities for part of the year.</source>
      <translation>Il manque à {file} des températures ou des humidités pour une partie de l’année.</translation>
    </message>
    <message>
      <source>{file}, line {line}: {text} has no month.</source>
      <translation>{file}, ligne {line} : {text} n’a pas de mois.</translation>
    </message>
    <message>
      <source>{rule}, zone: {zone}</source>
      <translation>{rule}, zone : {zone}</translation>
    </message>
    <message>
      <source>{title}; {station}, {distance} km away</source>
      <translation>{title} ; {station}, à {distance} km</translation>
    </message>
  </context>
  <context>
    <name>library data</name>
    <message>
      <source>0.024 Btu/(h.ft2.F)</source>
      <translation>0,024 Btu/(h·ft²·°F)</translation>
    </message>
    <message>
      <source>0.026 Btu/(h.ft2.F)</source>
      <translation>0,026 Btu/(h·ft²·°F)</translation>
    </message>
    <message>
      <source>0.028 Btu/(h.ft2.F)</source>
      <translation>0,028 Btu/(h·ft²·°F)</translation>
    </message>
    <message>
      <source>0.033 Btu/(h.ft2.F)</source>
      <translation>0,033 Btu/(h·ft²·°F)</translation>
    </message>
    <message>
      <source>0.035 Btu/(h.ft2.F)</source>
      <translation>0,035 Btu/(h·ft²·°F)</translation>
    </message>
    <message>
      <source>0.045 Btu/(h.ft2.F)</source>
      <translation>0,045 Btu/(h·ft²·°F)</translation>
    </message>
    <message>
      <source>0.047 Btu/(h.ft2.F)</source>
      <translation>0,047 Btu/(h·ft²·°F)</translation>
    </message>
    <message>
      <source>0.060 Btu/(h.ft2.F)</source>
      <translation>0,060 Btu/(h·ft²·°F)</translation>
    </message>
    <message>
      <source>0.064 Btu/(h.ft2.F)</source>
      <translation>0,064 Btu/(h·ft²·°F)</translation>
    </message>
    <message>
      <source>0.084 Btu/(h.ft2.F)</source>
      <translation>0,084 Btu/(h·ft²·°F)</translation>
    </message>
    <message>
      <source>0.300 Btu/(h.ft2.F)</source>
      <translation>0,300 Btu/(h·ft²·°F)</translation>
    </message>
    <message>
      <source>0.400 Btu/(h.ft2.F)</source>
      <translation>0,400 Btu/(h·ft²·°F)</translation>
    </message>
    <message>
      <source>0.500 Btu/(h.ft2.F)</source>
      <translation>0,500 Btu/(h·ft²·°F)</translation>
    </message>
    <message>
      <source>2003-2013, at least 9 years per month</source>
      <translation>2003-2013, au moins 9 ans par mois</translation>
    </message>
    <message>
      <source>2003-2021, at least 12 years per month</source>
      <translation>2003-2021, au moins 12 ans par mois</translation>
    </message>
    <message>
      <source>2003-2021, at least 13 years per month</source>
      <translation>2003-2021, au moins 13 ans par mois</translation>
    </message>
    <message>
      <source>2003-2021, at least 15 years per month</source>
      <translation>2003-2021, au moins 15 ans par mois</translation>
    </message>
    <message>
      <source>2003-2021, at least 16 years per month</source>
      <translation>2003-2021, au moins 16 ans par mois</translation>
    </message>
    <message>
      <source>2003-2021, at least 17 years per month</source>
      <translation>2003-2021, au moins 17 ans par mois</translation>
    </message>
    <message>
      <source>2003-2021, at least 18 years per month</source>
      <translation>2003-2021, au moins 18 ans par mois</translation>
    </message>
    <message>
      <source>2003-2021, at least 9 years per month</source>
      <translation>2003-2021, au moins 9 ans par mois</translation>
    </message>
    <message>
      <source>2004-2021, at least 15 years per month</source>
      <translation>2004-2021, au moins 15 ans par mois</translation>
    </message>
    <message>
      <source>2004-2021, at least 16 years per month</source>
      <translation>2004-2021, au moins 16 ans par mois</translation>
    </message>
    <message>
      <source>2020 wording, not compared with the 2024 amendment</source>
      <translation>rédaction de 2020, non comparée à la modification de 2024</translation>
    </message>
    <message>
      <source>A</source>
      <translation>A</translation>
    </message>
    <message>
      <source>ASHRAE Handbook Fundamentals material values, as reproduced in the ht library</source>
      <translation>Valeurs des matériaux de l’ASHRAE Handbook Fundamentals, reprises dans la bibliothèque ht</translation>
    </message>
    <message>
      <source>Abstract of "Mechanical, Thermal, and Moisture Buffering Properties of Novel Insulating Hemp-Lime Composite Building Materials" (2020)</source>
      <translation>Résumé de « Mechanical, Thermal, and Moisture Buffering Properties of Novel Insulating Hemp-Lime Composite Building Materials » (2020)</translation>
    </message>
    <message>
      <source>Air film resistances of ASHRAE Fundamentals 2005, as used in OpenStudio-HPXML</source>
      <translation>Résistances superficielles de l’ASHRAE Fundamentals 2005, utilisées dans OpenStudio-HPXML</translation>
    </message>
    <message>
      <source>Ajaccio</source>
      <translation>Ajaccio</translation>
    </message>
    <message>
      <source>Algiers</source>
      <translation>Alger</translation>
    </message>
    <message>
      <source>Anchorage</source>
      <translation>Anchorage</translation>
    </message>
    <message>
      <source>Annaba</source>
      <translation>Annaba</translation>
    </message>
    <message>
      <source>Arrêté du 22 mars 2017, article 2</source>
      <translation>Arrêté du 22 mars 2017, article 2</translation>
    </message>
    <message>
      <source>Atlanta</source>
      <translation>Atlanta</translation>
    </message>
    <message>
      <source>B</source>
      <translation>B</translation>
    </message>
    <message>
      <source>Barcelona</source>
      <translation>Barcelone</translation>
    </message>
    <message>
      <source>Batna</source>
      <translation>Batna</translation>
    </message>
    <message>
      <source>Berlin</source>
      <translation>Berlin</translation>
    </message>
    <message>
      <source>Biskra</source>
      <translation>Biskra</translation>
    </message>
    <message>
      <source>Blue, 6 mm</source>
      <translation>Bleu, 6 mm</translation>
    </message>
    <message>
      <source>Bologna</source>
      <translation>Bologne</translation>
    </message>
    <message>
      <source>Bordeaux</source>
      <translation>Bordeaux</translation>
    </message>
    <message>
      <source>Boston</source>
      <translation>Boston</translation>
    </message>
    <message>
      <source>Brest</source>
      <translation>Brest</translation>
    </message>
    <message>
      <source>Bronze, 6 mm</source>
      <translation>Bronze, 6 mm</translation>
    </message>
    <message>
      <source>Brussels</source>
      <translation>Bruxelles</translation>
    </message>
    <message>
      <source>Bucharest</source>
      <translation>Bucarest</translation>
    </message>
    <message>
      <source>Budapest</source>
      <translation>Budapest</translation>
    </message>
    <message>
      <source>Building Regs U Values (Approved Document L 2021 with 2023 amendments)</source>
      <translation>Building Regs U Values (Approved Document L 2021, modifié en 2023)</translation>
    </message>
    <message>
      <source>BuildingSystems material records (DIN V 4108-4 and MASEA values)</source>
      <translation>Fiches de matériaux de BuildingSystems (valeurs DIN V 4108-4 et MASEA)</translation>
    </message>
    <message>
      <source>Burlington</source>
      <translation>Burlington</translation>
    </message>
    <message>
      <source>Béchar</source>
      <translation>Béchar</translation>
    </message>
    <message>
      <source>C</source>
      <translation>C</translation>
    </message>
    <message>
      <source>CTE DB-HE 2019 table 3.1.1.a-HE1, several agreeing transcriptions</source>
      <translation>CTE DB-HE 2019, tableau 3.1.1.a-HE1, plusieurs transcriptions concordantes</translation>
    </message>
    <message>
      <source>Casablanca</source>
      <translation>Casablanca</translation>
    </message>
    <message>
      <source>Chicago</source>
      <translation>Chicago</translation>
    </message>
    <message>
      <source>Chosen to give the usual g of 0.63 in a double and about 0.5 in a triple</source>
      <translation>Choisie pour donner le g usuel de 0,63 en double vitrage et d’environ 0,5 en triple</translation>
    </message>
    <message>
      <source>Clear float, 12 mm</source>
      <translation>Verre clair, 12 mm</translation>
    </message>
    <message>
      <source>Clear float, 3 mm</source>
      <translation>Verre clair, 3 mm</translation>
    </message>
    <message>
      <source>Clear float, 4 mm</source>
      <translation>Verre clair, 4 mm</translation>
    </message>
    <message>
      <source>Clear float, 6 mm</source>
      <translation>Verre clair, 6 mm</translation>
    </message>
    <message>
      <source>Clermont-Ferrand</source>
      <translation>Clermont-Ferrand</translation>
    </message>
    <message>
      <source>Conductivity ranges in the preview of the book "Dämmstoffe"</source>
      <translation>Plages de conductivité de l’extrait du livre « Dämmstoffe »</translation>
    </message>
    <message>
      <source>Constantine</source>
      <translation>Constantine</translation>
    </message>
    <message>
      <source>Convection Heat Transfer, notes to the Cengel textbook</source>
      <translation>Convection Heat Transfer, notes sur le manuel de Cengel</translation>
    </message>
    <message>
      <source>Conventional surface coefficients of ISO 13789 in the Home Energy Model</source>
      <translation>Coefficients superficiels conventionnels de l’ISO 13789 dans le Home Energy Model</translation>
    </message>
    <message>
      <source>Conventional surface resistances (those of ISO 6946) as used for the CTE</source>
      <translation>Résistances superficielles conventionnelles (celles de l’ISO 6946) utilisées pour le CTE</translation>
    </message>
    <message>
      <source>Crosslam timber / CLT, performance characteristics</source>
      <translation>Bois lamellé-croisé (CLT), caractéristiques de performance</translation>
    </message>
    <message>
      <source>D</source>
      <translation>D</translation>
    </message>
    <message>
      <source>DIN V 4108-4 design values, as quoted in notes on a building handbook</source>
      <translation>Valeurs de calcul de la DIN V 4108-4, citées dans des notes sur un manuel de construction</translation>
    </message>
    <message>
      <source>DIN V 4108-4 design values, table 3 of "Kalksandstein - Wärmeschutz" (2009)</source>
      <translation>Valeurs utiles de la DIN V 4108-4, tableau 3 de « Kalksandstein - Wärmeschutz » (2009)</translation>
    </message>
    <message>
      <source>Dallas</source>
      <translation>Dallas</translation>
    </message>
    <message>
      <source>Declared U-values of PVC window profiles</source>
      <translation>Valeurs U déclarées de profilés de fenêtre en PVC</translation>
    </message>
    <message>
      <source>Default frame U-values of the Belgian energy rules</source>
      <translation>Valeurs U par défaut des châssis dans la réglementation énergétique belge</translation>
    </message>
    <message>
      <source>Default psi sets of the Building Envelope Thermal Bridging Guide, as used in TBD</source>
      <translation>Valeurs de psi par défaut du Building Envelope Thermal Bridging Guide, utilisées dans TBD</translation>
    </message>
    <message>
      <source>Default spacer ψ-values of the Belgian energy rules (PEB, annex VII)</source>
      <translation>Valeurs ψ par défaut des intercalaires dans la réglementation énergétique belge (PEB, annexe VII)</translation>
    </message>
    <message>
      <source>Denver</source>
      <translation>Denver</translation>
    </message>
    <message>
      <source>Detroit</source>
      <translation>Détroit</translation>
    </message>
    <message>
      <source>Dijon</source>
      <translation>Dijon</translation>
    </message>
    <message>
      <source>Djelfa</source>
      <translation>Djelfa</translation>
    </message>
    <message>
      <source>Dublin</source>
      <translation>Dublin</translation>
    </message>
    <message>
      <source>Duluth</source>
      <translation>Duluth</translation>
    </message>
    <message>
      <source>Düsseldorf</source>
      <translation>Düsseldorf</translation>
    </message>
    <message>
      <source>E</source>
      <translation>E</translation>
    </message>
    <message>
      <source>EN 12524 design values (forerunner of ISO 10456), as reproduced in the ht library</source>
      <translation>Valeurs utiles de l’EN 12524 (devenue ISO 10456), reprises dans la bibliothèque ht</translation>
    </message>
    <message>
      <source>Embrun</source>
      <translation>Embrun</translation>
    </message>
    <message>
      <source>EnergyPlus 25.2, WindowGlassMaterials.idf</source>
      <translation>EnergyPlus 25.2, WindowGlassMaterials.idf</translation>
    </message>
    <message>
      <source>England, Part L 2021, limits for new dwellings</source>
      <translation>Angleterre, Part L 2021, limites des logements neufs</translation>
    </message>
    <message>
      <source>England, Part L 2021, new elements in existing dwellings</source>
      <translation>Angleterre, Part L 2021, éléments neufs dans l’existant</translation>
    </message>
    <message>
      <source>England, Part L 2021, notional dwelling</source>
      <translation>Angleterre, Part L 2021, logement de référence</translation>
    </message>
    <message>
      <source>England, Part L 2021, upgraded existing elements</source>
      <translation>Angleterre, Part L 2021, éléments existants rénovés</translation>
    </message>
    <message>
      <source>Example single-family houses of the IEE projects TABULA and EPISCOPE (episcope.eu)</source>
      <translation>Maisons individuelles types des projets IEE TABULA et EPISCOPE (episcope.eu)</translation>
    </message>
    <message>
      <source>France, RT existant par élément, 2018-2022 (superseded)</source>
      <translation>France, RT existant par élément, 2018-2022 (remplacée)</translation>
    </message>
    <message>
      <source>France, insulation criteria for tax incentives</source>
      <translation>France, critères d’isolation des aides fiscales</translation>
    </message>
    <message>
      <source>Frankfurt</source>
      <translation>Francfort</translation>
    </message>
    <message>
      <source>Gabès</source>
      <translation>Gabès</translation>
    </message>
    <message>
      <source>Gebäudeenergiegesetz of 8 August 2020, annexes 7 and 9</source>
      <translation>Gebäudeenergiegesetz du 8 août 2020, annexes 7 et 9</translation>
    </message>
    <message>
      <source>Generic material data (membrane and timber pages)</source>
      <translation>Données génériques de matériaux (pages sur les membranes et le bois)</translation>
    </message>
    <message>
      <source>Geneva</source>
      <translation>Genève</translation>
    </message>
    <message>
      <source>German test reference years 2015</source>
      <translation>Années de référence allemandes 2015</translation>
    </message>
    <message>
      <source>Germany, GEG annex 7</source>
      <translation>Allemagne, GEG annexe 7</translation>
    </message>
    <message>
      <source>Ghardaïa</source>
      <translation>Ghardaïa</translation>
    </message>
    <message>
      <source>Glossary entry on the vapour resistance factor</source>
      <translation>Article de glossaire sur le facteur de résistance à la vapeur</translation>
    </message>
    <message>
      <source>Green, 6 mm</source>
      <translation>Vert, 6 mm</translation>
    </message>
    <message>
      <source>Grey, 6 mm</source>
      <translation>Gris, 6 mm</translation>
    </message>
    <message>
      <source>H1</source>
      <translation>H1</translation>
    </message>
    <message>
      <source>H2, and H3 above 800 m</source>
      <translation>H2, et H3 au-dessus de 800 m</translation>
    </message>
    <message>
      <source>H3 below 800 m</source>
      <translation>H3 sous 800 m</translation>
    </message>
    <message>
      <source>Hamburg</source>
      <translation>Hambourg</translation>
    </message>
    <message>
      <source>Hanfdämmung, system overview</source>
      <translation>Hanfdämmung, présentation du système</translation>
    </message>
    <message>
      <source>Hard (pyrolytic) low-e, 3 mm</source>
      <translation>Peu émissif à couche dure (pyrolytique), 3 mm</translation>
    </message>
    <message>
      <source>Hard (pyrolytic) low-e, 6 mm</source>
      <translation>Peu émissif à couche dure (pyrolytique), 6 mm</translation>
    </message>
    <message>
      <source>Helsinki</source>
      <translation>Helsinki</translation>
    </message>
    <message>
      <source>Houston</source>
      <translation>Houston</translation>
    </message>
    <message>
      <source>IDEAS material records</source>
      <translation>Fiches de matériaux d’IDEAS</translation>
    </message>
    <message>
      <source>IECC 2021 table R402.1.2, two transcriptions</source>
      <translation>IECC 2021, tableau R402.1.2, deux transcriptions</translation>
    </message>
    <message>
      <source>IGDG weather file, Venezia-Tessera; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo IGDG, Venezia-Tessera ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>ISD-TMYx weather file, Barcelona El Prat AP; design temperature from its header (ASHRAE Handbook 2017)</source>
      <translation>Fichier météo ISD-TMYx, Barcelona El Prat AP ; température de base de son en-tête (ASHRAE Handbook 2017)</translation>
    </message>
    <message>
      <source>ISD-TMYx weather file, Bologna Marconi AP; design temperature from its header (ASHRAE Handbook 2017)</source>
      <translation>Fichier météo ISD-TMYx, Bologna Marconi AP ; température de base de son en-tête (ASHRAE Handbook 2017)</translation>
    </message>
    <message>
      <source>ISD-TMYx weather file, Karup Midtjyllands AP; design temperature from its header (ASHRAE Handbook 2017)</source>
      <translation>Fichier météo ISD-TMYx, Karup Midtjyllands AP ; température de base de son en-tête (ASHRAE Handbook 2017)</translation>
    </message>
    <message>
      <source>ISD-TMYx weather file, Larisa AP; design temperature from its header (ASHRAE Handbook 2017)</source>
      <translation>Fichier météo ISD-TMYx, Larisa AP ; température de base de son en-tête (ASHRAE Handbook 2017)</translation>
    </message>
    <message>
      <source>ISD-TMYx weather file, Lelystad AP; design temperature from its header (ASHRAE Handbook 2017)</source>
      <translation>Fichier météo ISD-TMYx, Lelystad AP ; température de base de son en-tête (ASHRAE Handbook 2017)</translation>
    </message>
    <message>
      <source>ISD-TMYx weather file, Lyon Bron AP; design temperature from its header (ASHRAE Handbook 2017)</source>
      <translation>Fichier météo ISD-TMYx, Lyon Bron AP ; température de base de son en-tête (ASHRAE Handbook 2017)</translation>
    </message>
    <message>
      <source>ISD-TMYx weather file, New Delhi Gandhi Intl AP; design temperature from its header (ASHRAE Handbook 2017)</source>
      <translation>Fichier météo ISD-TMYx, New Delhi Gandhi Intl AP ; température de base de son en-tête (ASHRAE Handbook 2017)</translation>
    </message>
    <message>
      <source>ISD-TMYx weather file, Santiago Benitez Intl AP; design temperature from its header (ASHRAE Handbook 2017)</source>
      <translation>Fichier météo ISD-TMYx, Santiago Benitez Intl AP ; température de base de son en-tête (ASHRAE Handbook 2017)</translation>
    </message>
    <message>
      <source>IWEC weather file, BERLIN; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo IWEC, BERLIN ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>IWEC weather file, DUSSELDORF; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo IWEC, DUSSELDORF ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>IWEC weather file, FRANKFURT AM MAIN; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo IWEC, FRANKFURT AM MAIN ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>IWEC weather file, GENEVA; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo IWEC, GENEVA ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>IWEC weather file, HAMBURG; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo IWEC, HAMBURG ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>IWEC weather file, HELSINKI; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo IWEC, HELSINKI ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>IWEC weather file, MADRID; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo IWEC, MADRID ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>IWEC weather file, PARIS_ ORLY; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo IWEC, PARIS_ ORLY ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>IWEC weather file, SALZBURG; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo IWEC, SALZBURG ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>IWEC weather file, STUTTGART; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo IWEC, STUTTGART ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>IWEC weather file, SYDNEY; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo IWEC, SYDNEY ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>IWEC weather files (ASHRAE Handbook 2009)</source>
      <translation>Fichiers météo IWEC (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>Interpolated in thickness between 3 and 6 mm</source>
      <translation>Interpolée en épaisseur entre 3 et 6 mm</translation>
    </message>
    <message>
      <source>Karup</source>
      <translation>Karup</translation>
    </message>
    <message>
      <source>Laminated clear 33.1, 6.38 mm</source>
      <translation>Feuilleté clair 33.1, 6,38 mm</translation>
    </message>
    <message>
      <source>Laminated clear 44.2, 8.76 mm</source>
      <translation>Feuilleté clair 44.2, 8,76 mm</translation>
    </message>
    <message>
      <source>Larissa</source>
      <translation>Larissa</translation>
    </message>
    <message>
      <source>Lelystad</source>
      <translation>Lelystad</translation>
    </message>
    <message>
      <source>Like the coated pane of reference glazing C in EN 14501</source>
      <translation>Proche de la vitre à couche du vitrage de référence C de l’EN 14501</translation>
    </message>
    <message>
      <source>Lille</source>
      <translation>Lille</translation>
    </message>
    <message>
      <source>Lisbon</source>
      <translation>Lisbonne</translation>
    </message>
    <message>
      <source>London</source>
      <translation>Londres</translation>
    </message>
    <message>
      <source>Los Angeles</source>
      <translation>Los Angeles</translation>
    </message>
    <message>
      <source>Low-iron, 4 mm</source>
      <translation>Extra-clair, 4 mm</translation>
    </message>
    <message>
      <source>Lyon</source>
      <translation>Lyon</translation>
    </message>
    <message>
      <source>Madrid</source>
      <translation>Madrid</translation>
    </message>
    <message>
      <source>Marrakesh</source>
      <translation>Marrakech</translation>
    </message>
    <message>
      <source>Marseille</source>
      <translation>Marseille</translation>
    </message>
    <message>
      <source>Materials database of the Spanish building code (CTE), as shipped with the official HULC tool</source>
      <translation>Base de matériaux du code espagnol de la construction (CTE), fournie avec l’outil officiel HULC</translation>
    </message>
    <message>
      <source>Miami</source>
      <translation>Miami</translation>
    </message>
    <message>
      <source>Monthly CLIMAT station reports, March 2003 to July 2021 (raw version), and station list</source>
      <translation>Relevés mensuels CLIMAT des stations, de mars 2003 à juillet 2021 (version brute), et liste des stations</translation>
    </message>
    <message>
      <source>Montpellier</source>
      <translation>Montpellier</translation>
    </message>
    <message>
      <source>Montreal</source>
      <translation>Montréal</translation>
    </message>
    <message>
      <source>NF P52-612, as copied in two public calculators</source>
      <translation>NF P52-612, d’après deux calculateurs publics</translation>
    </message>
    <message>
      <source>Nairobi</source>
      <translation>Nairobi</translation>
    </message>
    <message>
      <source>Nancy</source>
      <translation>Nancy</translation>
    </message>
    <message>
      <source>Nantes</source>
      <translation>Nantes</translation>
    </message>
    <message>
      <source>New Delhi</source>
      <translation>New Delhi</translation>
    </message>
    <message>
      <source>New York</source>
      <translation>New York</translation>
    </message>
    <message>
      <source>Nice</source>
      <translation>Nice</translation>
    </message>
    <message>
      <source>Official Chilean list of materials (ISO 10456 and DITEC values), third-party transcription</source>
      <translation>Liste officielle chilienne des matériaux (valeurs ISO 10456 et DITEC), transcrite par un tiers</translation>
    </message>
    <message>
      <source>Oran</source>
      <translation>Oran</translation>
    </message>
    <message>
      <source>Oslo</source>
      <translation>Oslo</translation>
    </message>
    <message>
      <source>Oujda</source>
      <translation>Oujda</translation>
    </message>
    <message>
      <source>Paris</source>
      <translation>Paris</translation>
    </message>
    <message>
      <source>Part L 2021 limiting U-values, three agreeing transcriptions (two other pages give different figures)</source>
      <translation>U limites de la Part L 2021, trois transcriptions concordantes (deux autres pages donnent d’autres valeurs)</translation>
    </message>
    <message>
      <source>Passive House requirements</source>
      <translation>Exigences de la maison passive</translation>
    </message>
    <message>
      <source>Passive House, cool-temperate</source>
      <translation>Maison passive, climat tempéré frais</translation>
    </message>
    <message>
      <source>Philadelphia</source>
      <translation>Philadelphie</translation>
    </message>
    <message>
      <source>Phoenix</source>
      <translation>Phoenix</translation>
    </message>
    <message>
      <source>Prague</source>
      <translation>Prague</translation>
    </message>
    <message>
      <source>Reflective (titanium), 6 mm</source>
      <translation>Réfléchissant (titane), 6 mm</translation>
    </message>
    <message>
      <source>Rennes</source>
      <translation>Rennes</translation>
    </message>
    <message>
      <source>SRC-TMYx weather file, London.City.AP; design temperature from its header (ASHRAE Handbook 2021)</source>
      <translation>Fichier météo SRC-TMYx, London.City.AP ; température de base de son en-tête (ASHRAE Handbook 2021)</translation>
    </message>
    <message>
      <source>SRC-TMYx weather file, Shanghai-Hongqiao.Intl.AP; design temperature from its header (ASHRAE Handbook 2021)</source>
      <translation>Fichier météo SRC-TMYx, Shanghai-Hongqiao.Intl.AP ; température de base de son en-tête (ASHRAE Handbook 2021)</translation>
    </message>
    <message>
      <source>SRC-TMYx weather file, Uccle; design temperature from its header (ASHRAE Handbook 2021)</source>
      <translation>Fichier météo SRC-TMYx, Uccle ; température de base de son en-tête (ASHRAE Handbook 2021)</translation>
    </message>
    <message>
      <source>SWERA weather file, NAIROBI/WILSON; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo SWERA, NAIROBI/WILSON ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>Salt Lake City</source>
      <translation>Salt Lake City</translation>
    </message>
    <message>
      <source>Salzburg</source>
      <translation>Salzbourg</translation>
    </message>
    <message>
      <source>San Francisco</source>
      <translation>San Francisco</translation>
    </message>
    <message>
      <source>Santiago</source>
      <translation>Santiago</translation>
    </message>
    <message>
      <source>Seattle</source>
      <translation>Seattle</translation>
    </message>
    <message>
      <source>Selective solar control on tinted glass, 6 mm</source>
      <translation>Contrôle solaire sélectif sur verre teinté, 6 mm</translation>
    </message>
    <message>
      <source>Selective solar control, 3 mm</source>
      <translation>Contrôle solaire sélectif, 3 mm</translation>
    </message>
    <message>
      <source>Selective solar control, 6 mm</source>
      <translation>Contrôle solaire sélectif, 6 mm</translation>
    </message>
    <message>
      <source>Shanghai</source>
      <translation>Shanghai</translation>
    </message>
    <message>
      <source>Soft low-e, European type, 4 mm</source>
      <translation>Peu émissif à couche tendre, type européen, 4 mm</translation>
    </message>
    <message>
      <source>Soft low-e, emissivity 0.10, 3 mm</source>
      <translation>Peu émissif à couche tendre, émissivité 0,10, 3 mm</translation>
    </message>
    <message>
      <source>Soft low-e, emissivity 0.10, 6 mm</source>
      <translation>Peu émissif à couche tendre, émissivité 0,10, 6 mm</translation>
    </message>
    <message>
      <source>Soft low-e, older European type, 4 mm</source>
      <translation>Peu émissif à couche tendre, ancien type européen, 4 mm</translation>
    </message>
    <message>
      <source>Spain, CTE DB-HE 2019, table 3.1.1.a</source>
      <translation>Espagne, CTE DB-HE 2019, tableau 3.1.1.a</translation>
    </message>
    <message>
      <source>Spanish conversion factors (RITE recognised document, 2014), mainland</source>
      <translation>Facteurs de conversion espagnols (document reconnu RITE, 2014), péninsule</translation>
    </message>
    <message>
      <source>St. Louis</source>
      <translation>Saint-Louis</translation>
    </message>
    <message>
      <source>Station index of Climate.OneBuilding.Org</source>
      <translation>Index des stations de Climate.OneBuilding.Org</translation>
    </message>
    <message>
      <source>Stockholm</source>
      <translation>Stockholm</translation>
    </message>
    <message>
      <source>Strasbourg</source>
      <translation>Strasbourg</translation>
    </message>
    <message>
      <source>Stuttgart</source>
      <translation>Stuttgart</translation>
    </message>
    <message>
      <source>Sydney</source>
      <translation>Sydney</translation>
    </message>
    <message>
      <source>Sétif</source>
      <translation>Sétif</translation>
    </message>
    <message>
      <source>TABULA calculates this house at a wall U of 0.27 and an allowance of 0.10</source>
      <translation>TABULA calcule cette maison avec un U des murs de 0,27 et un forfait de 0,10</translation>
    </message>
    <message>
      <source>TABULA calculates this house with further insulation, at a wall U of 0.16</source>
      <translation>TABULA calcule cette maison mieux isolée, avec un U des murs de 0,16</translation>
    </message>
    <message>
      <source>TABULA calculates this house with further insulation, at a wall U of 0.17</source>
      <translation>TABULA calcule cette maison mieux isolée, avec un U des murs de 0,17</translation>
    </message>
    <message>
      <source>TEASER material templates</source>
      <translation>Modèles de matériaux de TEASER</translation>
    </message>
    <message>
      <source>TMY3 weather file, Anchorage Intl Ap; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, Anchorage Intl Ap ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, Atlanta Hartsfield Intl Ap; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, Atlanta Hartsfield Intl Ap ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, Boston Logan IntL Arpt; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, Boston Logan IntL Arpt ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, Burlington International Ap; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, Burlington International Ap ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, Chicago Ohare Intl Ap; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, Chicago Ohare Intl Ap ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, Dallas Fort Worth Intl Ap; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, Dallas Fort Worth Intl Ap ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, Denver Intl Ap; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, Denver Intl Ap ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, Detroit Metropolitan Arpt; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, Detroit Metropolitan Arpt ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, Duluth International Arpt; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, Duluth International Arpt ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, Houston Bush Intercontinental; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, Houston Bush Intercontinental ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, Los Angeles Intl Arpt; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, Los Angeles Intl Arpt ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, Miami Intl Ap; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, Miami Intl Ap ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, New York J F Kennedy IntL Ar; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, New York J F Kennedy IntL Ar ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, Philadelphia International Ap; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, Philadelphia International Ap ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, Phoenix Sky Harbor Intl Ap; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, Phoenix Sky Harbor Intl Ap ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, Salt Lake City IntL Arpt  Isis; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, Salt Lake City IntL Arpt  Isis ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, San Francisco Intl Ap; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, San Francisco Intl Ap ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, Seattle Seattle Tacoma Intl A; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, Seattle Seattle Tacoma Intl A ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>TMY3 weather file, St Louis Lambert IntL Arpt; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo TMY3, St Louis Lambert IntL Arpt ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>Table 50 of "Stoffliche Nutzung nachwachsender Rohstoffe"</source>
      <translation>Tableau 50 de « Stoffliche Nutzung nachwachsender Rohstoffe »</translation>
    </message>
    <message>
      <source>Tamanrasset</source>
      <translation>Tamanrasset</translation>
    </message>
    <message>
      <source>Technical criteria for the insulation works of article 30-0 D (French tax rules)</source>
      <translation>Critères techniques des travaux d’isolation de l’article 30-0 D (règles fiscales françaises)</translation>
    </message>
    <message>
      <source>The floor's U is that of a surface film alone</source>
      <translation>Le U du plancher est celui d’un seul échange superficiel</translation>
    </message>
    <message>
      <source>The leaks are unusually small for its age</source>
      <translation>Les infiltrations sont étonnamment faibles pour son âge</translation>
    </message>
    <message>
      <source>The roof is uninsulated, unlike the walls and the floor</source>
      <translation>La toiture n’est pas isolée, contrairement aux murs et au plancher</translation>
    </message>
    <message>
      <source>The solar transmittance may be off by 0.04</source>
      <translation>La transmission solaire peut s’écarter de 0,04</translation>
    </message>
    <message>
      <source>The source's wall U of 0.24 is that of a new house, so the next period's stands in</source>
      <translation>Le U des murs de la source, 0,24, est celui d’une maison neuve : celui de la période suivante le remplace</translation>
    </message>
    <message>
      <source>The wall is an empty cavity wall, and an insulated one loses far less</source>
      <translation>Le mur est un mur creux vide ; isolé, il perd bien moins</translation>
    </message>
    <message>
      <source>The wall's U is low for its age, and may include later insulation</source>
      <translation>Le U des murs est faible pour son âge, et peut inclure une isolation ultérieure</translation>
    </message>
    <message>
      <source>Thermal bridge table and emission factors of the French 3CL-DPE 2021 method</source>
      <translation>Tableau des ponts thermiques et facteurs d’émission de la méthode 3CL-DPE 2021</translation>
    </message>
    <message>
      <source>This example is a passive house, far better than the next period's</source>
      <translation>Cet exemple est une maison passive, bien meilleure que celle de la période suivante</translation>
    </message>
    <message>
      <source>Tlemcen</source>
      <translation>Tlemcen</translation>
    </message>
    <message>
      <source>Toronto</source>
      <translation>Toronto</translation>
    </message>
    <message>
      <source>Toulouse</source>
      <translation>Toulouse</translation>
    </message>
    <message>
      <source>Tunis</source>
      <translation>Tunis</translation>
    </message>
    <message>
      <source>Typical figures, not checked against a document</source>
      <translation>Valeurs typiques, non vérifiées dans un document</translation>
    </message>
    <message>
      <source>Typical h values</source>
      <translation>Valeurs courantes de h</translation>
    </message>
    <message>
      <source>Typical years of the French regulation RT 2012</source>
      <translation>Années types de la réglementation RT 2012</translation>
    </message>
    <message>
      <source>USA, IECC 2021 residential, table R402.1.2</source>
      <translation>États-Unis, IECC 2021 résidentiel, tableau R402.1.2</translation>
    </message>
    <message>
      <source>Venice</source>
      <translation>Venise</translation>
    </message>
    <message>
      <source>Vienna</source>
      <translation>Vienne</translation>
    </message>
    <message>
      <source>WYEC2-B-04714 weather file, Toronto Int'l; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo WYEC2-B-04714, Toronto Int’l ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>WYEC2-B-94792 weather file, Montreal Int'l; design temperature from its header (ASHRAE Handbook 2009)</source>
      <translation>Fichier météo WYEC2-B-94792, Montreal Int’l ; température de base de son en-tête (ASHRAE Handbook 2009)</translation>
    </message>
    <message>
      <source>Warsaw</source>
      <translation>Varsovie</translation>
    </message>
    <message>
      <source>Zurich</source>
      <translation>Zurich</translation>
    </message>
    <message>
      <source>a second transcription has 0.060</source>
      <translation>une seconde transcription donne 0,060</translation>
    </message>
    <message>
      <source>alpha</source>
      <translation>alpha</translation>
    </message>
    <message>
      <source>condition for an incentive, not a building rule</source>
      <translation>condition d’une aide, et non règle de construction</translation>
    </message>
    <message>
      <source>conductivity = thickness / R, with R = 0.059 m2K/W</source>
      <translation>conductivité = épaisseur / R, avec R = 0,059 m²·K/W</translation>
    </message>
    <message>
      <source>conductivity = thickness / R, with R = 0.078 m2K/W</source>
      <translation>conductivité = épaisseur / R, avec R = 0,078 m²·K/W</translation>
    </message>
    <message>
      <source>conductivity = thickness / R, with R = 0.14 m2K/W</source>
      <translation>conductivité = épaisseur / R, avec R = 0,14 m²·K/W</translation>
    </message>
    <message>
      <source>conductivity = thickness / R, with R = 0.26 m2K/W</source>
      <translation>conductivité = épaisseur / R, avec R = 0,26 m²·K/W</translation>
    </message>
    <message>
      <source>conductivity = thickness / R, with R = 0.42 m2K/W</source>
      <translation>conductivité = épaisseur / R, avec R = 0,42 m²·K/W</translation>
    </message>
    <message>
      <source>conductivity = thickness / R, with R = 0.47 m2K/W</source>
      <translation>conductivité = épaisseur / R, avec R = 0,47 m²·K/W</translation>
    </message>
    <message>
      <source>conductivity = thickness / R, with R = 0.53 m2K/W</source>
      <translation>conductivité = épaisseur / R, avec R = 0,53 m²·K/W</translation>
    </message>
    <message>
      <source>conductivity = thickness / R, with R = 0.985 m2K/W</source>
      <translation>conductivité = épaisseur / R, avec R = 0,985 m²·K/W</translation>
    </message>
    <message>
      <source>conductivity = thickness / R, with R = 1.92 m2K/W</source>
      <translation>conductivité = épaisseur / R, avec R = 1,92 m²·K/W</translation>
    </message>
    <message>
      <source>conductivity and density of a faced polyurethane board, since the handbook's 0.019 is below all other sources</source>
      <translation>conductivité et masse volumique d’un panneau de polyuréthane parementé, car la valeur 0,019 du manuel est inférieure à toutes les autres sources</translation>
    </message>
    <message>
      <source>converted from R = 0.17 h.ft2.F/Btu</source>
      <translation>converti de R = 0,17 h·ft²·°F/Btu</translation>
    </message>
    <message>
      <source>converted from R = 0.25 h.ft2.F/Btu</source>
      <translation>converti de R = 0,25 h·ft²·°F/Btu</translation>
    </message>
    <message>
      <source>converted from R = 0.61 h.ft2.F/Btu</source>
      <translation>converti de R = 0,61 h·ft²·°F/Btu</translation>
    </message>
    <message>
      <source>converted from R = 0.68 h.ft2.F/Btu</source>
      <translation>converti de R = 0,68 h·ft²·°F/Btu</translation>
    </message>
    <message>
      <source>converted from R = 0.92 h.ft2.F/Btu</source>
      <translation>converti de R = 0,92 h·ft²·°F/Btu</translation>
    </message>
    <message>
      <source>density and specific heat stand for wide ranges</source>
      <translation>la masse volumique et la chaleur massique représentent de larges plages</translation>
    </message>
    <message>
      <source>density is that of the concrete, not of the whole block</source>
      <translation>la masse volumique est celle du béton, pas du bloc entier</translation>
    </message>
    <message>
      <source>dry-state conductivity, not a design value</source>
      <translation>conductivité à l’état sec, et non valeur utile</translation>
    </message>
    <message>
      <source>emissivity of the family, from ideas</source>
      <translation>émissivité de la famille, d’après ideas</translation>
    </message>
    <message>
      <source>equivalent conductivity, valid near the listed thickness</source>
      <translation>conductivité équivalente, valable près de l’épaisseur indiquée</translation>
    </message>
    <message>
      <source>figures of one product</source>
      <translation>valeurs d’un seul produit</translation>
    </message>
    <message>
      <source>h = 1/R</source>
      <translation>h = 1/R</translation>
    </message>
    <message>
      <source>heated to 19 °C or more</source>
      <translation>chauffé à 19 °C ou plus</translation>
    </message>
    <message>
      <source>line 1a, 1b</source>
      <translation>ligne 1a, 1b</translation>
    </message>
    <message>
      <source>line 2a</source>
      <translation>ligne 2a</translation>
    </message>
    <message>
      <source>line 2b</source>
      <translation>ligne 2b</translation>
    </message>
    <message>
      <source>line 2c</source>
      <translation>ligne 2c</translation>
    </message>
    <message>
      <source>line 2d</source>
      <translation>ligne 2d</translation>
    </message>
    <message>
      <source>line 2e</source>
      <translation>ligne 2e</translation>
    </message>
    <message>
      <source>line 4</source>
      <translation>ligne 4</translation>
    </message>
    <message>
      <source>line 5a, 5b</source>
      <translation>ligne 5a, 5b</translation>
    </message>
    <message>
      <source>line 5c</source>
      <translation>ligne 5c</translation>
    </message>
    <message>
      <source>line 6a, 6b</source>
      <translation>ligne 6a, 6b</translation>
    </message>
    <message>
      <source>line 6c</source>
      <translation>ligne 6c</translation>
    </message>
    <message>
      <source>line 6d, 6e</source>
      <translation>ligne 6d, 6e</translation>
    </message>
    <message>
      <source>measured boards can be far tighter: see disagreements.csv</source>
      <translation>les panneaux mesurés peuvent être bien plus étanches : voir disagreements.csv</translation>
    </message>
    <message>
      <source>mu at 1800 kg/m³, from din4108-notes</source>
      <translation>mu à 1800 kg/m³, d’après din4108-notes</translation>
    </message>
    <message>
      <source>mu borrowed from a similar material: 1 pie LP métrico o catalán 40 mm&lt; G &lt; 60 mm</source>
      <translation>mu repris d’un matériau voisin : 1 pie LP métrico o catalán 40 mm&lt; G &lt; 60 mm</translation>
    </message>
    <message>
      <source>mu borrowed from a similar material: 1/2 pie LM métrico o catalán 40 mm&lt; G &lt; 50 mm</source>
      <translation>mu repris d’un matériau voisin : 1/2 pie LM métrico o catalán 40 mm&lt; G &lt; 50 mm</translation>
    </message>
    <message>
      <source>mu borrowed from a similar material: BH convencional espesor 200 mm</source>
      <translation>mu repris d’un matériau voisin : BH convencional espesor 200 mm</translation>
    </message>
    <message>
      <source>mu borrowed from a similar material: HygroThermal/Masea/InsulatingBrick</source>
      <translation>mu repris d’un matériau voisin : HygroThermal/Masea/InsulatingBrick</translation>
    </message>
    <message>
      <source>mu borrowed from a similar material: MW Lana mineral [0.031 W/[mK]]</source>
      <translation>mu repris d’un matériau voisin : MW Lana mineral [0.031 W/[mK]]</translation>
    </message>
    <message>
      <source>mu borrowed from a similar material: MW Lana mineral [0.04 W/[mK]]</source>
      <translation>mu repris d’un matériau voisin : MW Lana mineral [0.04 W/[mK]]</translation>
    </message>
    <message>
      <source>mu borrowed from a similar material: MW Lana mineral [0.05 W/[mK]]</source>
      <translation>mu repris d’un matériau voisin : MW Lana mineral [0.05 W/[mK]]</translation>
    </message>
    <message>
      <source>mu borrowed from a similar material: PUR Plancha con HFC o Pentano y rev. permeable gases [ 0.027 W/[mK]]</source>
      <translation>mu repris d’un matériau voisin : PUR Plancha con HFC o Pentano y rev. permeable gases [ 0.027 W/[mK]]</translation>
    </message>
    <message>
      <source>mu borrowed from a similar material: Panel de vidrio celular [CG]</source>
      <translation>mu repris d’un matériau voisin : Panel de vidrio celular [CG]</translation>
    </message>
    <message>
      <source>mu borrowed from a similar material: Placas de yeso armado con fibras minerales 800 &lt; d &lt; 1000</source>
      <translation>mu repris d’un matériau voisin : Placas de yeso armado con fibras minerales 800 &lt; d &lt; 1000</translation>
    </message>
    <message>
      <source>mu borrowed from a similar material: XPS Expandido con hidrofluorcarbonos HFC [ 0.032 W/[mK]]</source>
      <translation>mu repris d’un matériau voisin : XPS Expandido con hidrofluorcarbonos HFC [ 0.032 W/[mK]]</translation>
    </message>
    <message>
      <source>mu includes the facings</source>
      <translation>mu comprend les parements</translation>
    </message>
    <message>
      <source>mu of earth building materials, from din4108-notes</source>
      <translation>mu des matériaux en terre crue, d’après din4108-notes</translation>
    </message>
    <message>
      <source>mu of the material family, from ks-glossary</source>
      <translation>mu de la famille de matériaux, d’après ks-glossary</translation>
    </message>
    <message>
      <source>mu of the material family, from minvu-list</source>
      <translation>mu de la famille de matériaux, d’après minvu-list</translation>
    </message>
    <message>
      <source>mu of the material family, from natural-insulation</source>
      <translation>mu de la famille de matériaux, d’après natural-insulation</translation>
    </message>
    <message>
      <source>non-residential, 12 to 19 °C</source>
      <translation>non résidentiel, 12 à 19 °C</translation>
    </message>
    <message>
      <source>not for cavities, where convection and radiation dominate</source>
      <translation>pas pour les lames d’air, où dominent convection et rayonnement</translation>
    </message>
    <message>
      <source>one end of the source range 0.052-0.080, density 90-110</source>
      <translation>une extrémité de la plage de la source, 0,052-0,080, masse volumique 90-110</translation>
    </message>
    <message>
      <source>one part of the surface coefficient only</source>
      <translation>une seule composante du coefficient superficiel</translation>
    </message>
    <message>
      <source>order of magnitude</source>
      <translation>ordre de grandeur</translation>
    </message>
    <message>
      <source>raised on 1 January 2023</source>
      <translation>relevé le 1er janvier 2023</translation>
    </message>
    <message>
      <source>reference value, not a limit</source>
      <translation>valeur de référence, et non limite</translation>
    </message>
    <message>
      <source>source density 16-70</source>
      <translation>masse volumique de la source : 16-70</translation>
    </message>
    <message>
      <source>source density 25-65</source>
      <translation>masse volumique de la source : 25-65</translation>
    </message>
    <message>
      <source>source density 30-40</source>
      <translation>masse volumique de la source : 30-40</translation>
    </message>
    <message>
      <source>source density 30-60</source>
      <translation>masse volumique de la source : 30-60</translation>
    </message>
    <message>
      <source>source density 480-500</source>
      <translation>masse volumique de la source : 480-500</translation>
    </message>
    <message>
      <source>source density 70-110</source>
      <translation>masse volumique de la source : 70-110</translation>
    </message>
    <message>
      <source>source density 70-80</source>
      <translation>masse volumique de la source : 70-80</translation>
    </message>
    <message>
      <source>source density 75-85</source>
      <translation>masse volumique de la source : 75-85</translation>
    </message>
    <message>
      <source>source range 0.017-0.021</source>
      <translation>plage de la source : 0,017-0,021</translation>
    </message>
    <message>
      <source>source range 0.070-0.093</source>
      <translation>plage de la source : 0,070-0,093</translation>
    </message>
    <message>
      <source>source ranges: conductivity 0.037-0.043, density 70-130</source>
      <translation>plages de la source : conductivité 0,037-0,043, masse volumique 70-130</translation>
    </message>
    <message>
      <source>source ranges: conductivity 0.040-0.045, density 30-40</source>
      <translation>plages de la source : conductivité 0,040-0,045, masse volumique 30-40</translation>
    </message>
    <message>
      <source>source ranges: conductivity 0.087-0.10, density 300-400, specific heat 1250-1557</source>
      <translation>plages de la source : conductivité 0,087-0,10, masse volumique 300-400, chaleur massique 1250-1557</translation>
    </message>
    <message>
      <source>source ranges: density 40-80, specific heat 1600-2200</source>
      <translation>plages de la source : masse volumique 40-80, chaleur massique 1600-2200</translation>
    </message>
    <message>
      <source>specific heat borrowed from a similar material: EPS_040_15</source>
      <translation>chaleur massique reprise d’un matériau voisin : EPS_040_15</translation>
    </message>
    <message>
      <source>specific heat borrowed from a similar material: MORgt1600</source>
      <translation>chaleur massique reprise d’un matériau voisin : MORgt1600</translation>
    </message>
    <message>
      <source>specific heat borrowed from a similar material: Mortero de cemento o cal para albañilería y para revoco/enlucido 1800 &lt; d &lt; 2000</source>
      <translation>chaleur massique reprise d’un matériau voisin : Mortero de cemento o cal para albañilería y para revoco/enlucido 1800 &lt; d &lt; 2000</translation>
    </message>
    <message>
      <source>specific heat borrowed from a similar material: Placa de yeso laminado [PYL] 750 &lt; d &lt; 900</source>
      <translation>chaleur massique reprise d’un matériau voisin : Placa de yeso laminado [PYL] 750 &lt; d &lt; 900</translation>
    </message>
    <message>
      <source>specific heat borrowed from a similar material: Plasters and renders, cement sand</source>
      <translation>chaleur massique reprise d’un matériau voisin : Plasters and renders, cement sand</translation>
    </message>
    <message>
      <source>specific heat borrowed from a similar material: Thermal/DIN_V_4108/Kalkputz</source>
      <translation>chaleur massique reprise d’un matériau voisin : Thermal/DIN_V_4108/Kalkputz</translation>
    </message>
    <message>
      <source>specific heat borrowed from a similar material: Thermal/DIN_V_4108/Kalksandstein1800</source>
      <translation>chaleur massique reprise d’un matériau voisin : Thermal/DIN_V_4108/Kalksandstein1800</translation>
    </message>
    <message>
      <source>specific heat borrowed from a similar material: Timber, 500 kg/m^3</source>
      <translation>chaleur massique reprise d’un matériau voisin : Timber, 500 kg/m^3</translation>
    </message>
    <message>
      <source>specific heat borrowed from a similar material: cement_screed</source>
      <translation>chaleur massique reprise d’un matériau voisin : cement_screed</translation>
    </message>
    <message>
      <source>specific heat borrowed from a similar material: lime_gypsum_plaster</source>
      <translation>chaleur massique reprise d’un matériau voisin : lime_gypsum_plaster</translation>
    </message>
    <message>
      <source>specific heat of the material family, from ashrae-ht</source>
      <translation>chaleur massique de la famille de matériaux, d’après ashrae-ht</translation>
    </message>
    <message>
      <source>specific heat of the material family, from en12524-ht</source>
      <translation>chaleur massique de la famille de matériaux, d’après en12524-ht</translation>
    </message>
    <message>
      <source>the new values were not found</source>
      <translation>les nouvelles valeurs n’ont pas été trouvées</translation>
    </message>
    <message>
      <source>the page gives the classic criteria without naming the climate zone</source>
      <translation>la page donne les critères classiques sans nommer la zone climatique</translation>
    </message>
    <message>
      <source>the thickness looks assumed, so keep it and rely on R</source>
      <translation>l’épaisseur semble supposée : gardez-la et fiez-vous à R</translation>
    </message>
    <message>
      <source>typical year (IGDG)</source>
      <translation>année type (IGDG)</translation>
    </message>
    <message>
      <source>typical year (ISD-TMYx)</source>
      <translation>année type (ISD-TMYx)</translation>
    </message>
    <message>
      <source>typical year (SRC-TMYx)</source>
      <translation>année type (SRC-TMYx)</translation>
    </message>
    <message>
      <source>typical year (SWERA)</source>
      <translation>année type (SWERA)</translation>
    </message>
    <message>
      <source>typical year (TMY3)</source>
      <translation>année type (TMY3)</translation>
    </message>
    <message>
      <source>typical year (WYEC2-B-04714)</source>
      <translation>année type (WYEC2-B-04714)</translation>
    </message>
    <message>
      <source>typical year (WYEC2-B-94792)</source>
      <translation>année type (WYEC2-B-94792)</translation>
    </message>
    <message>
      <source>voluntary standard</source>
      <translation>label volontaire</translation>
    </message>
  </context>
  <context>
    <name>model</name>
    <message>
      <source>"{first}" and "{second}" overlap by {area}. Two rooms cannot stand in one place.</source>
      <translation>« {first} » et « {second} » se recouvrent sur {area}. Deux pièces ne peuvent pas occuper la même place.</translation>
    </message>
    <message>
      <source>"{first}" and "{second}" take the same wall or roof. Let one end where the other starts.</source>
      <translation>« {first} » et « {second} » prennent le même mur ou la même toiture. Faites finir l’une là où l’autre commence.</translation>
    </message>
    <message>
      <source>"{name}" is not a floor of the plan. Give it a storey.</source>
      <translation>« {name} » n’est pas un plancher du plan. Donnez-lui un niveau.</translation>
    </message>
    <message>
      <source>"{name}" refers to what this would remove. Change that first.</source>
      <translation>« {name} » se réfère à ce qui serait supprimé. Modifiez-le d’abord.</translation>
    </message>
    <message>
      <source>"{name}" sticks out of the façade. Move it or make it smaller.</source>
      <translation>« {name} » dépasse de la façade. Déplacez cet élément ou réduisez-le.</translation>
    </message>
    <message>
      <source>"{window}" takes its frame from "{name}", which must be a window frame for that.</source>
      <translation>« {window} » tire son cadre de « {name} », qui doit pour cela être un cadre de fenêtre.</translation>
    </message>
    <message>
      <source>(a typed value)</source>
      <translation>(une valeur saisie)</translation>
    </message>
    <message>
      <source>(as its type)</source>
      <translation>(selon son type)</translation>
    </message>
    <message>
      <source>(no type)</source>
      <translation>(sans type)</translation>
    </message>
    <message>
      <source>(not in the plan)</source>
      <translation>(hors du plan)</translation>
    </message>
    <message>
      <source>0 for open water.</source>
      <translation>0 pour une eau libre.</translation>
    </message>
    <message>
      <source>0 if insulated; 50 W/m² from floor heating, 0.06 from the depths of the earth.</source>
      <translation>0 si isolé ; 50 W/m² pour un plancher chauffant, 0,06 pour le flux géothermique.</translation>
    </message>
    <message>
      <source>0 if the outer surface is insulated.</source>
      <translation>0 si la surface extérieure est isolée.</translation>
    </message>
    <message>
      <source>0 in still fluid; wind is usually 1 to 10 m/s.</source>
      <translation>0 dans un fluide au repos ; le vent fait en général 1 à 10 m/s.</translation>
    </message>
    <message>
      <source>0 °C for fresh water, −1.9 °C for the sea.</source>
      <translation>0 °C pour l’eau douce, −1,9 °C pour la mer.</translation>
    </message>
    <message>
      <source>0 °C gives the depth of frost.</source>
      <translation>0 °C donne la profondeur de gel.</translation>
    </message>
    <message>
      <source>0.02 in a town centre, 0.05 in a suburb, 0.10 in the open.</source>
      <translation>0,02 en centre-ville, 0,05 en banlieue, 0,10 en rase campagne.</translation>
    </message>
    <message>
      <source>0.03 to 0.11 W/(m·K). It does not count for a single pane.</source>
      <translation>0,03 à 0,11 W/(m·K). Il ne compte pas pour un simple vitrage.</translation>
    </message>
    <message>
      <source>0.03 to 0.11 W/(m·K). It does not count for a single pane. For vacuum glazing, take the maker's ψ of the sealed edge.</source>
      <translation>0,03 à 0,11 W/(m·K). Il ne compte pas pour un simple vitrage. Pour un vitrage sous vide, prenez le ψ du bord scellé donné par le fabricant.</translation>
    </message>
    <message>
      <source>0.04 W/(m·K) for wool, 2 for concrete, 50 for steel.</source>
      <translation>0,04 W/(m·K) pour la laine, 2 pour le béton, 50 pour l’acier.</translation>
    </message>
    <message>
      <source>0.08 m²·K/W for open slats, up to 0.25 for thick wood.</source>
      <translation>0,08 m²·K/W pour des lames ajourées, jusqu’à 0,25 pour du bois épais.</translation>
    </message>
    <message>
      <source>0.4 to 0.6 m for a domestic cylinder.</source>
      <translation>0,4 à 0,6 m pour un ballon domestique.</translation>
    </message>
    <message>
      <source>0° for a flat roof; tiles need 20° to 50°.</source>
      <translation>0° pour un toit plat ; les tuiles demandent 20° à 50°.</translation>
    </message>
    <message>
      <source>1 W/(m·K) for glass, 0.2 for plastic.</source>
      <translation>1 W/(m·K) pour le verre, 0,2 pour le plastique.</translation>
    </message>
    <message>
      <source>1 mm in a radiator, 200 in a balcony.</source>
      <translation>1 mm dans un radiateur, 200 pour un balcon.</translation>
    </message>
    <message>
      <source>1.5 W/(m·K) for clay, 2 for sand or if unknown, 3.5 for rock.</source>
      <translation>1,5 W/(m·K) pour l’argile, 2 pour le sable ou à défaut, 3,5 pour la roche.</translation>
    </message>
    <message>
      <source>10 to 200 kg/m³ for insulation, 400 to 2500 for masonry.</source>
      <translation>10 à 200 kg/m³ pour un isolant, 400 à 2500 pour la maçonnerie.</translation>
    </message>
    <message>
      <source>100 °C in steam or boiling water.</source>
      <translation>100 °C dans la vapeur ou l’eau bouillante.</translation>
    </message>
    <message>
      <source>1: empty, dry storage</source>
      <translation>1 : vide, stockage sec</translation>
    </message>
    <message>
      <source>20 °C, or 24 °C in a bathroom. Empty takes its type's, or else the project's.</source>
      <translation>20 °C, ou 24 °C dans une salle de bains. Vide : celle de son type, sinon celle du projet.</translation>
    </message>
    <message>
      <source>2: offices, dwellings</source>
      <translation>2 : bureaux, logements</translation>
    </message>
    <message>
      <source>334 kJ/kg for ice.</source>
      <translation>334 kJ/kg pour la glace.</translation>
    </message>
    <message>
      <source>3: use unknown</source>
      <translation>3 : usage inconnu</translation>
    </message>
    <message>
      <source>4: kitchens, sports halls</source>
      <translation>4 : cuisines, gymnases</translation>
    </message>
    <message>
      <source>5 to 25 W/(m²·K) in air, 100 to 5000 in water.</source>
      <translation>5 à 25 W/(m²·K) dans l’air, 100 à 5000 dans l’eau.</translation>
    </message>
    <message>
      <source>5 to 25 W/(m²·K) in air.</source>
      <translation>5 à 25 W/(m²·K) dans l’air.</translation>
    </message>
    <message>
      <source>5 to 7 K under the flow for a heat pump, 10 to 20 K for a boiler. Empty: 10 K.</source>
      <translation>5 à 7 K sous le départ pour une pompe à chaleur, 10 à 20 K pour une chaudière. Vide : 10 K.</translation>
    </message>
    <message>
      <source>50 % for a dome; no floor is counted.</source>
      <translation>50 % pour un dôme ; le sol n’est pas compté.</translation>
    </message>
    <message>
      <source>50 % halves the loss through this assembly.</source>
      <translation>50 % divise par deux les déperditions de cette paroi.</translation>
    </message>
    <message>
      <source>50 W/(m·K) for mild steel and 17 for stainless.</source>
      <translation>50 W/(m·K) pour l’acier doux et 17 pour l’inox.</translation>
    </message>
    <message>
      <source>5: laundries, pools</source>
      <translation>5 : laveries, piscines</translation>
    </message>
    <message>
      <source>90° for a wall, 0° for a ceiling, 180° for a floor. Empty: as the construction is calculated.</source>
      <translation>90° pour un mur, 0° pour un plafond, 180° pour un plancher. Vide : comme la paroi est calculée.</translation>
    </message>
    <message>
      <source>90° for a wall, 0° for a flat roof, 180° for a soffit.</source>
      <translation>90° pour un mur, 0° pour une toiture-terrasse, 180° pour une sous-face.</translation>
    </message>
    <message>
      <source>90° upright, 0° for a flat skylight.</source>
      <translation>90° à la verticale, 0° pour un lanterneau plat.</translation>
    </message>
    <message>
      <source>917 kg/m³ for ice.</source>
      <translation>917 kg/m³ pour la glace.</translation>
    </message>
    <message>
      <source>A band takes the façade's width; leave x and width out.</source>
      <translation>Une bande prend la largeur de la façade ; omettez x et width.</translation>
    </message>
    <message>
      <source>A band, such as a plinth, which follows the façade's width.</source>
      <translation>Une bande, tel un soubassement, qui suit la largeur de la façade.</translation>
    </message>
    <message>
      <source>A basement needs its depth below ground.</source>
      <translation>Un sous-sol demande sa profondeur sous le terrain.</translation>
    </message>
    <message>
      <source>A block needs a material or a conductivity.</source>
      <translation>Un bloc demande un matériau ou une conductivité.</translation>
    </message>
    <message>
      <source>A bridge needs either a material, or air = true for a void.</source>
      <translation>Un pont demande soit un matériau, soit air = true pour un vide d’air.</translation>
    </message>
    <message>
      <source>A cavity has neither a material nor a conductivity.</source>
      <translation>Une cavité n’a ni matériau ni conductivité.</translation>
    </message>
    <message>
      <source>A declared value, without films; 0 for a membrane, up to 10 m²·K/W for insulation.</source>
      <translation>Valeur déclarée, sans résistances superficielles ; 0 pour une membrane, jusqu’à 10 m²·K/W pour un isolant.</translation>
    </message>
    <message>
      <source>A drawn frame gives Uf, the width and the spacer's ψ, and follows.</source>
      <translation>Un cadre dessiné donne Uf, la largeur et le ψ de l’intercalaire, qui suivent ses modifications.</translation>
    </message>
    <message>
      <source>A few mm for a tube, 10 to 200 mm for lagging.</source>
      <translation>Quelques mm pour un tube, 10 à 200 mm pour un calorifuge.</translation>
    </message>
    <message>
      <source>A figure of a pressure test, at 50 Pa, counts about a twentieth.</source>
      <translation>Le résultat d’un test d’étanchéité, sous 50 Pa, compte pour environ un vingtième.</translation>
    </message>
    <message>
      <source>A film is a coefficient h, a resistance with its unit, or "none".</source>
      <translation>Un échange superficiel est un coefficient h, une résistance avec son unité, ou "none".</translation>
    </message>
    <message>
      <source>A film needs exactly one of rule, h and resistance.</source>
      <translation>Un échange superficiel demande une seule des clés rule, h et resistance.</translation>
    </message>
    <message>
      <source>A frame is a 2D section without a template.</source>
      <translation>Un cadre est une coupe 2D sans modèle.</translation>
    </message>
    <message>
      <source>A gauge needs profile = "c" or "u", and a lip needs "c".</source>
      <translation>gauge demande profile = "c" ou "u", et lip demande "c".</translation>
    </message>
    <message>
      <source>A generic one, for glazing that is drawn without.</source>
      <translation>Un intercalaire générique, pour un vitrage dessiné sans le sien.</translation>
    </message>
    <message>
      <source>A ground floor's U from a table or a certificate has the soil in it.</source>
      <translation>Le U d’un plancher bas tiré d’un tableau ou d’un certificat comprend le sol.</translation>
    </message>
    <message>
      <source>A key or a number has more than {limit} characters.</source>
      <translation>Une clé ou un nombre a plus de {limit} caractères.</translation>
    </message>
    <message>
      <source>A layer needs exactly one of material, air and resistance.</source>
      <translation>Une couche demande une seule des clés material, air et resistance.</translation>
    </message>
    <message>
      <source>A link must join two different nodes.</source>
      <translation>Une branche doit relier deux nœuds différents.</translation>
    </message>
    <message>
      <source>A link needs exactly one of: {ways}.</source>
      <translation>Une branche demande une seule des clés : {ways}.</translation>
    </message>
    <message>
      <source>A material needs a conductivity, or an sd if it is a membrane.</source>
      <translation>Un matériau demande une conductivité, ou un sd si c’est une membrane.</translation>
    </message>
    <message>
      <source>A node with a fixed temperature takes no power and no capacity.</source>
      <translation>Un nœud à température imposée ne prend ni puissance ni capacité.</translation>
    </message>
    <message>
      <source>A path needs two different points.</source>
      <translation>Un tracé demande deux points distincts.</translation>
    </message>
    <message>
      <source>A point of the element's cut end, within 2 m or so.</source>
      <translation>Un point de la coupe de l’élément, à moins de 2 m environ.</translation>
    </message>
    <message>
      <source>A profile needs its gauge, its flange's width and its spacing.</source>
      <translation>Un profilé demande son épaisseur de tôle (gauge), sa largeur d’aile et son entraxe.</translation>
    </message>
    <message>
      <source>A profile of folded sheet has a web through the layer and a flange on each face.</source>
      <translation>Un profilé en tôle pliée a une âme à travers la couche et une aile sur chaque face.</translation>
    </message>
    <message>
      <source>A recessed fastener cannot be longer than its layer is thick.</source>
      <translation>Une fixation encastrée ne peut pas être plus longue que l’épaisseur de sa couche.</translation>
    </message>
    <message>
      <source>A room of the plan needs both a storey and an outline.</source>
      <translation>Une pièce du plan doit avoir un niveau et un contour.</translation>
    </message>
    <message>
      <source>A second bridge needs a first. Give this one as bridge.</source>
      <translation>Un second pont en suppose un premier. Donnez celui-ci comme bridge.</translation>
    </message>
    <message>
      <source>A single pane holds no gas. Write panes and cavities in turn, as in 4-16Ar-4.</source>
      <translation>Une vitre seule ne contient pas de gaz. Alternez vitres et lames, comme dans 4-16Ar-4.</translation>
    </message>
    <message>
      <source>A slab is wide, and a rod long.</source>
      <translation>Une plaque est large, et une tige longue.</translation>
    </message>
    <message>
      <source>A stream runs along a plate and across a cylinder.</source>
      <translation>Un écoulement longe une plaque et traverse l’axe d’un cylindre.</translation>
    </message>
    <message>
      <source>A typed length</source>
      <translation>Une longueur saisie</translation>
    </message>
    <message>
      <source>A vacuum is less than 1 mm wide. Write it as 4-0.2V-4.</source>
      <translation>Une lame sous vide fait moins de 1 mm. Écrivez 4-0,2V-4.</translation>
    </message>
    <message>
      <source>A vertex is [x, y], or [x, y, arc] where an arc follows.</source>
      <translation>Un sommet s’écrit [x, y], ou [x, y, arc] s’il est suivi d’un arc.</translation>
    </message>
    <message>
      <source>A void cannot be a profile.</source>
      <translation>Un vide d’air ne peut pas être un profilé.</translation>
    </message>
    <message>
      <source>A void cannot bridge a layer that is air already.</source>
      <translation>Un vide d’air ne peut pas traverser une couche qui est déjà de l’air.</translation>
    </message>
    <message>
      <source>A year. Empty: the package that pays best.</source>
      <translation>Par an. Vide : le bouquet le plus rentable.</translation>
    </message>
    <message>
      <source>A year: what the money costs, or would earn elsewhere. The 3 % is an assumption.</source>
      <translation>Par an : ce que l’argent coûte, ou rapporterait ailleurs. Les 3 % sont une hypothèse.</translation>
    </message>
    <message>
      <source>About 0.13 m²·K/W indoors and 0.04 outdoors.</source>
      <translation>Environ 0,13 m²·K/W à l’intérieur et 0,04 à l’extérieur.</translation>
    </message>
    <message>
      <source>About 0.15 W/(m²·K) for a passive house, 0.25 for a renovation.</source>
      <translation>Environ 0,15 W/(m²·K) pour une maison passive, 0,25 en rénovation.</translation>
    </message>
    <message>
      <source>About 0.9, but 0.05 to 0.2 for bright metal.</source>
      <translation>Environ 0,9, mais 0,05 à 0,2 pour un métal brillant.</translation>
    </message>
    <message>
      <source>About 1000 J/(kg·K) for minerals and 1600 for wood.</source>
      <translation>Environ 1000 J/(kg·K) pour les minéraux et 1600 pour le bois.</translation>
    </message>
    <message>
      <source>About 15 % for timber framing and 7 % for mortar joints.</source>
      <translation>Environ 15 % pour une ossature bois et 7 % pour des joints de mortier.</translation>
    </message>
    <message>
      <source>About 2 W/(m²·K) for timber, 5.9 for bare metal.</source>
      <translation>Environ 2 W/(m²·K) pour le bois, 5,9 pour le métal nu.</translation>
    </message>
    <message>
      <source>About 20 W/(m·K) for stainless steel, 2 for ceramic.</source>
      <translation>Environ 20 W/(m·K) pour l’acier inoxydable, 2 pour la céramique.</translation>
    </message>
    <message>
      <source>Above</source>
      <translation>En haut</translation>
    </message>
    <message>
      <source>Above ground</source>
      <translation>Hors sol</translation>
    </message>
    <message>
      <source>Above the dew point</source>
      <translation>Au-dessus du point de rosée</translation>
    </message>
    <message>
      <source>Above the roof; usually 150 to 1000 mm.</source>
      <translation>Au-dessus du toit ; en général de 150 à 1000 mm.</translation>
    </message>
    <message>
      <source>Across the current.</source>
      <translation>Perpendiculairement au courant.</translation>
    </message>
    <message>
      <source>Across the flow of heat.</source>
      <translation>Perpendiculairement au flux de chaleur.</translation>
    </message>
    <message>
      <source>Added to the U of every area to the outside air, for the thermal bridges that are not listed: 0.10 W/(m²·K) as a rule, 0.05 with good details, 0.15 with inside insulation.</source>
      <translation>S’ajoute au U de toute surface sur l’air extérieur, pour les ponts thermiques non saisis : 0,10 W/(m²·K) en général, 0,05 avec des détails soignés, 0,15 en isolation intérieure.</translation>
    </message>
    <message>
      <source>Address</source>
      <translation>Adresse</translation>
    </message>
    <message>
      <source>After a set-back, 5 to 25 W/m². Empty takes the building's.</source>
      <translation>Après un réduit, 5 à 25 W/m². Vide : celle du bâtiment.</translation>
    </message>
    <message>
      <source>After a time of</source>
      <translation>Au bout de</translation>
    </message>
    <message>
      <source>Against unheated space or ground</source>
      <translation>Sur local non chauffé ou sur le sol</translation>
    </message>
    <message>
      <source>Air (a void)</source>
      <translation>Air (un vide)</translation>
    </message>
    <message>
      <source>Air after ISO 10077-2. A slit of 2 to 10 mm to the room or outdoors makes it slightly ventilated.</source>
      <translation>De l’air selon l’ISO 10077-2. Une fente de 2 à 10 mm vers la pièce ou l’extérieur la rend faiblement ventilée.</translation>
    </message>
    <message>
      <source>Air cavity</source>
      <translation>Cavité d’air</translation>
    </message>
    <message>
      <source>Air changes</source>
      <translation>Renouv. d’air</translation>
    </message>
    <message>
      <source>Air density</source>
      <translation>Masse vol. de l’air</translation>
    </message>
    <message>
      <source>Air drawn in at</source>
      <translation>Air transféré à</translation>
    </message>
    <message>
      <source>Air flow</source>
      <translation>Débit d’air</translation>
    </message>
    <message>
      <source>Air voids</source>
      <translation>Vides d’air</translation>
    </message>
    <message>
      <source>Air volume</source>
      <translation>Volume d’air</translation>
    </message>
    <message>
      <source>Airtightness n50</source>
      <translation>Étanchéité n50</translation>
    </message>
    <message>
      <source>All the heat given off within; negative for cooling.</source>
      <translation>Toute la chaleur dégagée à l’intérieur ; négative pour un refroidissement.</translation>
    </message>
    <message>
      <source>All the heat then leaves by the first.</source>
      <translation>Toute la chaleur sort alors par le premier.</translation>
    </message>
    <message>
      <source>Along the axis.</source>
      <translation>Le long de l’axe.</translation>
    </message>
    <message>
      <source>Along the flow of heat.</source>
      <translation>Dans le sens du flux de chaleur.</translation>
    </message>
    <message>
      <source>Along the wall.</source>
      <translation>Le long du mur.</translation>
    </message>
    <message>
      <source>Also the build-ups and windows that are built nowhere.</source>
      <translation>Aussi les compositions et les fenêtres qui ne sont construites nulle part.</translation>
    </message>
    <message>
      <source>Aluminium</source>
      <translation>Aluminium</translation>
    </message>
    <message>
      <source>Among trees or houses</source>
      <translation>Entre arbres ou maisons</translation>
    </message>
    <message>
      <source>An assembly can have at most {limit} bridges.</source>
      <translation>Une paroi peut compter au plus {limit} ponts.</translation>
    </message>
    <message>
      <source>An import guessed this, and results warn of it. Untick it once it is checked.</source>
      <translation>Un import a supposé cette valeur, et les résultats le signalent. Décochez la case une fois la valeur vérifiée.</translation>
    </message>
    <message>
      <source>An insulated wall takes its room but passes no heat. Nor does a face with no wall, as on a floor.</source>
      <translation>Une paroi isolée occupe sa place, mais ne transmet pas de chaleur. Une face sans paroi, posée au sol par exemple, non plus.</translation>
    </message>
    <message>
      <source>An outline holds its own position; leave x and y out.</source>
      <translation>Un contour porte sa propre position ; omettez x et y.</translation>
    </message>
    <message>
      <source>And all else but heating: about twelve times a summer month.</source>
      <translation>Et tout ce qui n’est pas chauffage : environ douze fois un mois d’été.</translation>
    </message>
    <message>
      <source>Any text about the project.</source>
      <translation>Un texte libre sur le projet.</translation>
    </message>
    <message>
      <source>Any text. It is shown in drawings and reports.</source>
      <translation>Un texte libre. Il figure dans les dessins et les rapports.</translation>
    </message>
    <message>
      <source>Arch</source>
      <translation>Cintre</translation>
    </message>
    <message>
      <source>Argon</source>
      <translation>Argon</translation>
    </message>
    <message>
      <source>As a share of the height within the frame, from the bottom.</source>
      <translation>En part de la hauteur dans le cadre, depuis le bas.</translation>
    </message>
    <message>
      <source>As drawn</source>
      <translation>Tel que dessiné</translation>
    </message>
    <message>
      <source>As is usual</source>
      <translation>Selon l’usage</translation>
    </message>
    <message>
      <source>As it is drawn in. Gives the inside temperature.</source>
      <translation>À l’aspiration. Donne la température intérieure.</translation>
    </message>
    <message>
      <source>As on stilts, or over a passage.</source>
      <translation>Comme sur pilotis, ou au-dessus d’un passage.</translation>
    </message>
    <message>
      <source>As seen, with the sash; usually 70 to 130 mm.</source>
      <translation>Largeur vue, ouvrant compris ; en général 70 à 130 mm.</translation>
    </message>
    <message>
      <source>As the façades are drawn. The detail has a ψ for each way.</source>
      <translation>Comme les façades sont dessinées. Le détail a un ψ pour chaque manière.</translation>
    </message>
    <message>
      <source>At</source>
      <translation>En</translation>
    </message>
    <message>
      <source>At 1 atm.</source>
      <translation>Sous 1 atm.</translation>
    </message>
    <message>
      <source>At 50 Pa, per m² of envelope: 2 to 3 m³/(h·m²) if tight, 6 to 12 if not.</source>
      <translation>Sous 50 Pa, par m² d’enveloppe : 2 à 3 m³/(h·m²) si elle est étanche, 6 à 12 sinon.</translation>
    </message>
    <message>
      <source>At 50 Pa: 0.6/h in a passive house, 1.5 to 3 in a new one, 4 to 15 in an old one.</source>
      <translation>Sous 50 Pa : 0,6/h en maison passive, 1,5 à 3 dans le neuf, 4 à 15 dans l’ancien.</translation>
    </message>
    <message>
      <source>At least {limit} entries are needed.</source>
      <translation>Il faut au moins {limit} entrées.</translation>
    </message>
    <message>
      <source>At most</source>
      <translation>Au plus</translation>
    </message>
    <message>
      <source>At the design conditions: 15 to 20 °C next door, 5 to 15 °C in a stairwell.</source>
      <translation>Aux conditions de base : 15 à 20 °C chez le voisin, 5 à 15 °C dans une cage d’escalier.</translation>
    </message>
    <message>
      <source>At the probe</source>
      <translation>À la sonde</translation>
    </message>
    <message>
      <source>At the start</source>
      <translation>Au départ</translation>
    </message>
    <message>
      <source>Back face</source>
      <translation>Face arrière</translation>
    </message>
    <message>
      <source>Balcony</source>
      <translation>Balcon</translation>
    </message>
    <message>
      <source>Bar width</source>
      <translation>Larg. des profilés</translation>
    </message>
    <message>
      <source>Bare parapet</source>
      <translation>Acrotère nu</translation>
    </message>
    <message>
      <source>Base</source>
      <translation>Base</translation>
    </message>
    <message>
      <source>Bathroom</source>
      <translation>Salle de bains</translation>
    </message>
    <message>
      <source>Bearing</source>
      <translation>Appui</translation>
    </message>
    <message>
      <source>Bedroom</source>
      <translation>Chambre</translation>
    </message>
    <message>
      <source>Below</source>
      <translation>En bas</translation>
    </message>
    <message>
      <source>Below ground</source>
      <translation>Sous le sol</translation>
    </message>
    <message>
      <source>Beside the bar before</source>
      <translation>À côté de la barre précédente</translation>
    </message>
    <message>
      <source>Between any studs or joints; within 3 K of the room feels comfortable.</source>
      <translation>Entre les montants ou les joints ; à moins de 3 K de la pièce, c’est confortable.</translation>
    </message>
    <message>
      <source>Between the core and its first layer.</source>
      <translation>Entre l’âme et sa première couche.</translation>
    </message>
    <message>
      <source>Between the room and the surface; usually 0.10 to 0.17 m²·K/W.</source>
      <translation>Entre la pièce et la surface ; en général 0,10 à 0,17 m²·K/W.</translation>
    </message>
    <message>
      <source>Between the rooms and an unheated basement.</source>
      <translation>Entre les pièces et un sous-sol non chauffé.</translation>
    </message>
    <message>
      <source>Between the surface and the outdoor air; usually 0.04 m²·K/W.</source>
      <translation>Entre la surface et l’air extérieur ; en général 0,04 m²·K/W.</translation>
    </message>
    <message>
      <source>Between the walls. In a plan, empty takes it from there.</source>
      <translation>Entre les murs. Vide : celle du plan, s’il y en a un.</translation>
    </message>
    <message>
      <source>Biot number</source>
      <translation>Nombre de Biot</translation>
    </message>
    <message>
      <source>Bore held at</source>
      <translation>Face interne à</translation>
    </message>
    <message>
      <source>Both corners need the same number of coordinates.</source>
      <translation>Les deux coins demandent le même nombre de coordonnées.</translation>
    </message>
    <message>
      <source>Both faces</source>
      <translation>Faces</translation>
    </message>
    <message>
      <source>Both have the layers of the side.</source>
      <translation>Tous deux ont les couches de la virole.</translation>
    </message>
    <message>
      <source>Bottom face</source>
      <translation>Dessous</translation>
    </message>
    <message>
      <source>Boxes with the same key are one environment, with one heat flow.</source>
      <translation>Les volumes de même clé forment une seule ambiance, avec un seul flux.</translation>
    </message>
    <message>
      <source>Bridge allowance</source>
      <translation>Forfait de ponts</translation>
    </message>
    <message>
      <source>Bridge material</source>
      <translation>Matériau du pont</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>Budget</translation>
    </message>
    <message>
      <source>Buried wall</source>
      <translation>Mur enterré</translation>
    </message>
    <message>
      <source>By a clamp or a terminal.</source>
      <translation>Par une pince ou une borne.</translation>
    </message>
    <message>
      <source>By all that is within, with the fan's motor if it blows in.</source>
      <translation>Par tout le contenu, y compris le moteur du ventilateur s’il souffle vers l’intérieur.</translation>
    </message>
    <message>
      <source>By inner area</source>
      <translation>Par la surface intérieure</translation>
    </message>
    <message>
      <source>By its temperature</source>
      <translation>Selon sa température</translation>
    </message>
    <message>
      <source>By mean area</source>
      <translation>Par la surface moyenne</translation>
    </message>
    <message>
      <source>By outer area</source>
      <translation>Par la surface extérieure</translation>
    </message>
    <message>
      <source>By the window</source>
      <translation>Selon la fenêtre</translation>
    </message>
    <message>
      <source>C profile, with lips</source>
      <translation>Profilé en C, à retours</translation>
    </message>
    <message>
      <source>CO₂ factor</source>
      <translation>Facteur CO₂</translation>
    </message>
    <message>
      <source>Carried by the air</source>
      <translation>Emporté par l’air</translation>
    </message>
    <message>
      <source>Ceiling under an attic</source>
      <translation>Plafond sous combles</translation>
    </message>
    <message>
      <source>Cellar or store</source>
      <translation>Cave ou réserve</translation>
    </message>
    <message>
      <source>Centre</source>
      <translation>Centre</translation>
    </message>
    <message>
      <source>Client</source>
      <translation>Client</translation>
    </message>
    <message>
      <source>Clockwise from north: 0° is north, 90° east, 180° south.</source>
      <translation>Dans le sens horaire depuis le nord : 0° au nord, 90° à l’est, 180° au sud.</translation>
    </message>
    <message>
      <source>Clockwise from north: 90° is east, 180° south, 270° west.</source>
      <translation>Depuis le nord, en sens horaire : 90° à l’est, 180° au sud, 270° à l’ouest.</translation>
    </message>
    <message>
      <source>Concrete, 200 mm</source>
      <translation>Béton, 200 mm</translation>
    </message>
    <message>
      <source>Conductivity λ</source>
      <translation>Conductivité λ</translation>
    </message>
    <message>
      <source>Contact resistance</source>
      <translation>Résistance de contact</translation>
    </message>
    <message>
      <source>Contact temperature</source>
      <translation>Température de contact</translation>
    </message>
    <message>
      <source>Convection and radiation together: about 8 W/(m²·K) indoors and 25 outdoors.</source>
      <translation>Convection et rayonnement réunis : environ 8 W/(m²·K) à l’intérieur et 25 à l’extérieur.</translation>
    </message>
    <message>
      <source>Convection h</source>
      <translation>h convectif</translation>
    </message>
    <message>
      <source>Copies</source>
      <translation>Copies</translation>
    </message>
    <message>
      <source>Corners this near the frame's back meet the wall: 3 mm, or the length of a flange.</source>
      <translation>Les angles aussi proches du dos du cadre touchent le mur : 3 mm, ou la longueur d’une aile.</translation>
    </message>
    <message>
      <source>Corrected ε</source>
      <translation>ε corrigée</translation>
    </message>
    <message>
      <source>Cost of work, ±</source>
      <translation>Travaux, ±</translation>
    </message>
    <message>
      <source>Cost per thickness</source>
      <translation>Coût par épaisseur</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Critical radius</source>
      <translation>Rayon critique</translation>
    </message>
    <message>
      <source>Cross-section</source>
      <translation>Section</translation>
    </message>
    <message>
      <source>Cut at</source>
      <translation>Coupe en</translation>
    </message>
    <message>
      <source>Dark, unshaded roof</source>
      <translation>Toiture sombre, sans ombre</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Date</translation>
    </message>
    <message>
      <source>Decay length</source>
      <translation>Longueur caractéristique</translation>
    </message>
    <message>
      <source>Declared U</source>
      <translation>U déclaré</translation>
    </message>
    <message>
      <source>Declared Ug</source>
      <translation>Ug déclaré</translation>
    </message>
    <message>
      <source>Declared g</source>
      <translation>g déclaré</translation>
    </message>
    <message>
      <source>Degree-days</source>
      <translation>Degrés-jours</translation>
    </message>
    <message>
      <source>Density ρ</source>
      <translation>Masse vol. ρ</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Profondeur</translation>
    </message>
    <message>
      <source>Depth of the peak</source>
      <translation>Profondeur du maximum</translation>
    </message>
    <message>
      <source>Depth of the target</source>
      <translation>Profondeur de la cible</translation>
    </message>
    <message>
      <source>Design load</source>
      <translation>Charge de base</translation>
    </message>
    <message>
      <source>Design loss by</source>
      <translation>Déperdition selon</translation>
    </message>
    <message>
      <source>Design value: 0.02 to 0.05 W/(m·K) for insulation, 0.1 to 2.5 for masonry.</source>
      <translation>Valeur utile : 0,02 à 0,05 W/(m·K) pour un isolant, 0,1 à 2,5 pour la maçonnerie.</translation>
    </message>
    <message>
      <source>Dew point outside</source>
      <translation>Point de rosée extérieur</translation>
    </message>
    <message>
      <source>Diameter</source>
      <translation>Diamètre</translation>
    </message>
    <message>
      <source>Diameter at first</source>
      <translation>Diamètre initial</translation>
    </message>
    <message>
      <source>Diameter left</source>
      <translation>Diamètre restant</translation>
    </message>
    <message>
      <source>Difference across</source>
      <translation>Écart entre faces</translation>
    </message>
    <message>
      <source>Direct, or r.m.s.</source>
      <translation>Continu, ou efficace.</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Sens</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Distance</translation>
    </message>
    <message>
      <source>Downward (floor)</source>
      <translation>Descendant (plancher)</translation>
    </message>
    <message>
      <source>Drainage factor f·x</source>
      <translation>Drainage f·x</translation>
    </message>
    <message>
      <source>EN 12831</source>
      <translation>EN 12831</translation>
    </message>
    <message>
      <source>EN 12831-1:2017</source>
      <translation>EN 12831-1:2017</translation>
    </message>
    <message>
      <source>EN 12831:2003</source>
      <translation>EN 12831:2003</translation>
    </message>
    <message>
      <source>EN 673 gives the European data sheet's value; ISO 15099 uses the project's conditions.</source>
      <translation>L’EN 673 donne la valeur des fiches techniques européennes ; l’ISO 15099 prend les conditions du projet.</translation>
    </message>
    <message>
      <source>EN 673:2011</source>
      <translation>EN 673:2011</translation>
    </message>
    <message>
      <source>Each formula with its numbers put in. The calculation file always has it.</source>
      <translation>Chaque formule avec ses valeurs. La note de calcul les donne toujours.</translation>
    </message>
    <message>
      <source>Each hole must lie within the outline, and apart from the others.</source>
      <translation>Chaque trou doit être dans le contour, et séparé des autres.</translation>
    </message>
    <message>
      <source>Each needs a density and a specific heat.</source>
      <translation>Chacun demande une masse volumique et une chaleur massique.</translation>
    </message>
    <message>
      <source>East</source>
      <translation>Est</translation>
    </message>
    <message>
      <source>East roof</source>
      <translation>Toiture est</translation>
    </message>
    <message>
      <source>Eaves</source>
      <translation>Rive de toit</translation>
    </message>
    <message>
      <source>Eaves of a cold loft</source>
      <translation>Rive d’un comble perdu</translation>
    </message>
    <message>
      <source>Eaves with a pitch need a build, such as "usual".</source>
      <translation>Une rive en pente demande une clé build, par exemple "usual".</translation>
    </message>
    <message>
      <source>Edge strip</source>
      <translation>Isolant de rive</translation>
    </message>
    <message>
      <source>Efficiency</source>
      <translation>Rendement</translation>
    </message>
    <message>
      <source>Efficiency or COP</source>
      <translation>Rendement ou COP</translation>
    </message>
    <message>
      <source>Electrical, when hot. At 20 °C: about 7 mΩ/m for 2.5 mm² of copper.</source>
      <translation>Électrique, à chaud. À 20 °C : environ 7 mΩ/m pour 2,5 mm² de cuivre.</translation>
    </message>
    <message>
      <source>Embedment</source>
      <translation>Ancrage</translation>
    </message>
    <message>
      <source>Emissivities</source>
      <translation>Émissivités</translation>
    </message>
    <message>
      <source>Emissivity ε</source>
      <translation>Émissivité ε</translation>
    </message>
    <message>
      <source>Empty for the usual case of at most 5 K; more stirs the air.</source>
      <translation>Vide dans le cas courant, jusqu’à 5 K ; au-delà, l’air est brassé.</translation>
    </message>
    <message>
      <source>Empty takes the climate's. About 1000 K·d in Seville, 2500 in Paris and 4500 in Helsinki.</source>
      <translation>Vide : ceux du climat. Environ 1000 K·d à Séville, 2500 à Paris et 4500 à Helsinki.</translation>
    </message>
    <message>
      <source>Empty: the day of printing.</source>
      <translation>Vide : le jour de l’impression.</translation>
    </message>
    <message>
      <source>Empty: the project's for that side, such as 20 or −5 °C.</source>
      <translation>Vide : celle du projet pour ce côté, par exemple 20 ou −5 °C.</translation>
    </message>
    <message>
      <source>Ends</source>
      <translation>Fonds</translation>
    </message>
    <message>
      <source>Energy price, ±</source>
      <translation>Prix de l’énergie, ±</translation>
    </message>
    <message>
      <source>Equivalent air thickness sd</source>
      <translation>Valeur sd</translation>
    </message>
    <message>
      <source>Exposed perimeter</source>
      <translation>Périmètre exposé</translation>
    </message>
    <message>
      <source>Extra loss of one, per kelvin: 0.002 W/K for an anchor, 0.04 for a bracket, 0.5 for a steel beam.</source>
      <translation>Perte supplémentaire d’un seul, par kelvin : 0,002 W/K pour une cheville, 0,04 pour une console, 0,5 pour une poutre en acier.</translation>
    </message>
    <message>
      <source>Extra loss per metre and kelvin: −0.1 W/(m·K) at a good corner, up to 1 at a balcony.</source>
      <translation>Déperdition supplémentaire par mètre et par kelvin : −0,1 W/(m·K) pour un bon angle, jusqu’à 1 pour un balcon.</translation>
    </message>
    <message>
      <source>Extra loss per metre and kelvin; usually −0.1 to 0.8 W/(m·K).</source>
      <translation>Déperdition en plus par mètre et par kelvin ; en général −0,1 à 0,8 W/(m·K).</translation>
    </message>
    <message>
      <source>Extracted air</source>
      <translation>Air extrait</translation>
    </message>
    <message>
      <source>Faces (N = 0°)</source>
      <translation>Azimut (N = 0°)</translation>
    </message>
    <message>
      <source>Family</source>
      <translation>Famille</translation>
    </message>
    <message>
      <source>Fan diameter</source>
      <translation>Diamètre du ventilateur</translation>
    </message>
    <message>
      <source>Fans are off while reheating</source>
      <translation>Ventilation arrêtée pendant la relance</translation>
    </message>
    <message>
      <source>Far end</source>
      <translation>Second bout</translation>
    </message>
    <message>
      <source>Far end held at</source>
      <translation>Second bout à</translation>
    </message>
    <message>
      <source>Far face</source>
      <translation>Face opposée</translation>
    </message>
    <message>
      <source>Far face held at</source>
      <translation>Face opposée à</translation>
    </message>
    <message>
      <source>Far fluid</source>
      <translation>Fluide opposé</translation>
    </message>
    <message>
      <source>Fastener λ</source>
      <translation>λ de la fixation</translation>
    </message>
    <message>
      <source>Fasteners per area</source>
      <translation>Densité de fixations</translation>
    </message>
    <message>
      <source>Fill in: {inputs}.</source>
      <translation>À renseigner : {inputs}.</translation>
    </message>
    <message>
      <source>Films included; from 0.1 W/(m²·K) for a new wall to 6 for glass. A party wall may have 0.</source>
      <translation>Résistances superficielles comprises ; de 0,1 W/(m²·K) pour un mur neuf à 6 pour du verre. Un mur mitoyen peut avoir 0.</translation>
    </message>
    <message>
      <source>Find the depth of</source>
      <translation>Profondeur de</translation>
    </message>
    <message>
      <source>First end held at</source>
      <translation>Premier bout à</translation>
    </message>
    <message>
      <source>First face</source>
      <translation>Première face</translation>
    </message>
    <message>
      <source>Fixed cost</source>
      <translation>Coût fixe</translation>
    </message>
    <message>
      <source>Flat</source>
      <translation>Plats</translation>
    </message>
    <message>
      <source>Flat roof, parapet</source>
      <translation>Toit-terrasse, acrotère</translation>
    </message>
    <message>
      <source>Floor</source>
      <translation>Plancher</translation>
    </message>
    <message>
      <source>Floor above</source>
      <translation>Plancher au-dessus</translation>
    </message>
    <message>
      <source>Floor area</source>
      <translation>Surface au sol</translation>
    </message>
    <message>
      <source>Floor edges</source>
      <translation>Rives de plancher</translation>
    </message>
    <message>
      <source>Floor junction</source>
      <translation>Plancher intermédiaire</translation>
    </message>
    <message>
      <source>Floor over outside air</source>
      <translation>Plancher sur l’extérieur</translation>
    </message>
    <message>
      <source>Floor over unheated space</source>
      <translation>Plancher sur local non chauffé</translation>
    </message>
    <message>
      <source>Floor over unheated space or ground</source>
      <translation>Plancher sur local non chauffé ou terre-plein</translation>
    </message>
    <message>
      <source>Floor renewed from above</source>
      <translation>Plancher refait par le dessus</translation>
    </message>
    <message>
      <source>Flow temperature</source>
      <translation>Température de départ</translation>
    </message>
    <message>
      <source>Fluid</source>
      <translation>Fluide</translation>
    </message>
    <message>
      <source>Fluid in the bore</source>
      <translation>Fluide interne</translation>
    </message>
    <message>
      <source>Fluid temperature</source>
      <translation>Temp. du fluide</translation>
    </message>
    <message>
      <source>For a m² and a cm of insulation.</source>
      <translation>Pour un m² et un cm d’isolant.</translation>
    </message>
    <message>
      <source>For a m², a metre, a piece or the house.</source>
      <translation>Pour un m², un mètre, une pièce ou la maison.</translation>
    </message>
    <message>
      <source>For a round pin or wire.</source>
      <translation>Pour une tige ronde ou un fil.</translation>
    </message>
    <message>
      <source>For a window's sun: 90° is east, 180° south, 270° west.</source>
      <translation>Pour le soleil d’une fenêtre : 90° est l’est, 180° le sud, 270° l’ouest.</translation>
    </message>
    <message>
      <source>For all the work. Empty: the package that pays best.</source>
      <translation>Pour tous les travaux. Vide : le bouquet le plus rentable.</translation>
    </message>
    <message>
      <source>For how long the savings count. The 30 years are an assumption.</source>
      <translation>La durée pendant laquelle les économies comptent. Les 30 ans sont une hypothèse.</translation>
    </message>
    <message>
      <source>For membranes: 0.02 m (breather) to 1500 m (foil). It replaces μ·d.</source>
      <translation>Pour les membranes : de 0,02 m (pare-pluie) à 1500 m (aluminium). Il remplace μ·d.</translation>
    </message>
    <message>
      <source>For the loss. Empty takes what the project builds of this assembly.</source>
      <translation>Pour les déperditions. Vide : la surface de cette paroi dans le projet.</translation>
    </message>
    <message>
      <source>For the ψ on this page. A window takes the ψ of its own glazing.</source>
      <translation>Pour le ψ de cette page. Une fenêtre prend le ψ de son propre vitrage.</translation>
    </message>
    <message>
      <source>Fourier number</source>
      <translation>Nombre de Fourier</translation>
    </message>
    <message>
      <source>Frame</source>
      <translation>Cadre</translation>
    </message>
    <message>
      <source>Frame Uf</source>
      <translation>Uf du cadre</translation>
    </message>
    <message>
      <source>Frame at the inner face</source>
      <translation>Pose au nu intérieur</translation>
    </message>
    <message>
      <source>Frame at the outer face</source>
      <translation>Pose au nu extérieur</translation>
    </message>
    <message>
      <source>Frame in mid-wall</source>
      <translation>Pose en tunnel</translation>
    </message>
    <message>
      <source>Frame width</source>
      <translation>Largeur du cadre</translation>
    </message>
    <message>
      <source>Framed wall</source>
      <translation>Mur à ossature</translation>
    </message>
    <message>
      <source>From 0.5 W/(m²·K) if insulated to 3.5 for thin wood.</source>
      <translation>De 0,5 W/(m²·K) s’il est isolé à 3,5 pour du bois mince.</translation>
    </message>
    <message>
      <source>From 0.8 W/(m²·K) for an insulated frame to 5.9 for bare metal.</source>
      <translation>De 0,8 W/(m²·K) pour un cadre isolé à 5,9 pour du métal sans rupture de pont.</translation>
    </message>
    <message>
      <source>From centre to centre; usually 400 to 625 mm.</source>
      <translation>D’axe en axe ; en général 400 à 625 mm.</translation>
    </message>
    <message>
      <source>From edge to edge of the tapered layers. It serves to check their slope, and does not change U.</source>
      <translation>D’un bord à l’autre des couches en pente. Elle sert à vérifier leur pente et ne change pas U.</translation>
    </message>
    <message>
      <source>From end to end.</source>
      <translation>D’un bout à l’autre.</translation>
    </message>
    <message>
      <source>From face to face.</source>
      <translation>D’une face à l’autre.</translation>
    </message>
    <message>
      <source>From floor to floor, about 2.8 m. Under a pitched roof, at the eaves; it may then be 0.</source>
      <translation>De plancher à plancher, environ 2,8 m. Sous un toit en pente, à l’égout ; elle peut alors valoir 0.</translation>
    </message>
    <message>
      <source>From glass to glass; usually 50 to 200 mm. The air between them is taken as closed.</source>
      <translation>De vitre à vitre ; en général 50 à 200 mm. La lame d’air est supposée fermée.</translation>
    </message>
    <message>
      <source>From one part to the next; often 0.5 to 2 m.</source>
      <translation>D’une partie à la suivante ; souvent 0,5 à 2 m.</translation>
    </message>
    <message>
      <source>From pillar to pillar; usually 20 to 50 mm.</source>
      <translation>De plot à plot ; en général 20 à 50 mm.</translation>
    </message>
    <message>
      <source>From that axis, anticlockwise, for a section that is drawn at a slant; usually 0°.</source>
      <translation>Par rapport à cet axe, dans le sens antihoraire, pour une coupe dessinée en biais ; en général 0°.</translation>
    </message>
    <message>
      <source>From the base to the tip.</source>
      <translation>De la base à l’extrémité.</translation>
    </message>
    <message>
      <source>From the catalogue: 1.2 to 1.3 for panels and columns, up to 1.5 for convectors.</source>
      <translation>D’après le catalogue : 1,2 à 1,3 pour les panneaux et les colonnes, jusqu’à 1,5 pour les convecteurs.</translation>
    </message>
    <message>
      <source>From the cut, on the outside; 1 to 2 m.</source>
      <translation>Depuis la coupe, côté extérieur ; 1 à 2 m.</translation>
    </message>
    <message>
      <source>From the cut, on the room side; about 1 m.</source>
      <translation>Depuis la coupe, côté pièce ; environ 1 m.</translation>
    </message>
    <message>
      <source>From the data sheet: 0.5 W/(m²·K) for triple, 5.8 for single.</source>
      <translation>D’après la fiche technique : 0,5 W/(m²·K) en triple vitrage, 5,8 en simple.</translation>
    </message>
    <message>
      <source>From the eaves to the ridge; 0 for none, often 2 to 5 m.</source>
      <translation>De l’égout au faîtage ; 0 sans pignon, souvent 2 à 5 m.</translation>
    </message>
    <message>
      <source>From the façade's origin; often −1 to −5 m.</source>
      <translation>Depuis l’origine de la façade ; souvent −1 à −5 m.</translation>
    </message>
    <message>
      <source>From the floor of its own storey; about 0.9 m for a window.</source>
      <translation>Depuis le plancher de son niveau ; environ 0,9 m pour une fenêtre.</translation>
    </message>
    <message>
      <source>From the inner dimensions. In a plan, empty takes it from there.</source>
      <translation>D’après les dimensions intérieures. Dans un plan, un champ vide prend celui du plan.</translation>
    </message>
    <message>
      <source>From the left</source>
      <translation>Depuis la gauche</translation>
    </message>
    <message>
      <source>From the room to outdoors. A cavity conducts by its depth in this direction.</source>
      <translation>De la pièce vers l’extérieur. Une cavité conduit selon sa profondeur dans cette direction.</translation>
    </message>
    <message>
      <source>From the top of the opening; often 0.2 to 0.6 m.</source>
      <translation>Depuis le haut de la baie ; souvent 0,2 à 0,6 m.</translation>
    </message>
    <message>
      <source>From the wall to the sightline, without gaskets; 50 to 150 mm. Empty: as drawn.</source>
      <translation>Du mur au clair de vitrage, sans les joints ; 50 à 150 mm. Vide : selon le dessin.</translation>
    </message>
    <message>
      <source>From the wall's face back to the glass of its windows; 50 to 250 mm.</source>
      <translation>Du nu du mur au vitrage de ses fenêtres ; 50 à 250 mm.</translation>
    </message>
    <message>
      <source>From the wall's face back to the glass, 50 to 250 mm. Empty: the façade's.</source>
      <translation>Du nu du mur au vitrage, 50 à 250 mm. Vide : celui de la façade.</translation>
    </message>
    <message>
      <source>From the wall's outer face; usually 1 to 2 m.</source>
      <translation>Depuis la face extérieure du mur ; en général 1 à 2 m.</translation>
    </message>
    <message>
      <source>From time zero on.</source>
      <translation>À partir de l’instant zéro.</translation>
    </message>
    <message>
      <source>Front face</source>
      <translation>Face avant</translation>
    </message>
    <message>
      <source>Fuel</source>
      <translation>Énergie</translation>
    </message>
    <message>
      <source>Fuel bought</source>
      <translation>Énergie achetée</translation>
    </message>
    <message>
      <source>Gable at a cold loft</source>
      <translation>Pignon d’un comble perdu</translation>
    </message>
    <message>
      <source>Gable rise</source>
      <translation>Haut. du pignon</translation>
    </message>
    <message>
      <source>Gabled, front to back</source>
      <translation>Deux pans, d’avant en arrière</translation>
    </message>
    <message>
      <source>Gabled, left to right</source>
      <translation>Deux pans, de gauche à droite</translation>
    </message>
    <message>
      <source>Gables at the loft</source>
      <translation>Pignons du comble</translation>
    </message>
    <message>
      <source>Gain over the bare base</source>
      <translation>Gain par rapport à la base nue</translation>
    </message>
    <message>
      <source>Gap between</source>
      <translation>Intervalle</translation>
    </message>
    <message>
      <source>Gaps in the insulation add up to 0.04 W/(m²·K).</source>
      <translation>Des vides dans l’isolant ajoutent jusqu’à 0,04 W/(m²·K).</translation>
    </message>
    <message>
      <source>Gaps through the layer</source>
      <translation>Vides traversants</translation>
    </message>
    <message>
      <source>Gaps with circulating air</source>
      <translation>Vides avec circulation d’air</translation>
    </message>
    <message>
      <source>Give a frame with its u and width, or a declared u.</source>
      <translation>Donnez un cadre (frame) avec u et width, ou un u déclaré.</translation>
    </message>
    <message>
      <source>Give a glazing, or a panel of the whole height.</source>
      <translation>Donnez un vitrage, ou un panneau sur toute la hauteur.</translation>
    </message>
    <message>
      <source>Give a temperature, or a side ("inside" or "outside").</source>
      <translation>Donnez une température, ou un côté (side = "inside" ou "outside").</translation>
    </message>
    <message>
      <source>Give either a declared u, or a frame with its filling.</source>
      <translation>Donnez soit un u déclaré, soit un cadre et son remplissage.</translation>
    </message>
    <message>
      <source>Give either a frame with its u and width, or a section.</source>
      <translation>Donnez soit un cadre (frame) avec u et width, soit une coupe (section).</translation>
    </message>
    <message>
      <source>Give either a room or a temperature beyond, not both.</source>
      <translation>Donnez soit une pièce, soit une température de l’autre côté, pas les deux.</translation>
    </message>
    <message>
      <source>Give either a shape with its width and height, or an outline.</source>
      <translation>Donnez soit une forme avec sa largeur et sa hauteur, soit un contour.</translation>
    </message>
    <message>
      <source>Give either chi, or conductivity and cross_section.</source>
      <translation>Donnez soit chi, soit conductivity et cross_section.</translation>
    </message>
    <message>
      <source>Give either chi, or the detail that it comes from.</source>
      <translation>Indiquez soit chi, soit le détail dont il provient.</translation>
    </message>
    <message>
      <source>Give either fraction, or width and spacing.</source>
      <translation>Donnez soit fraction, soit width et spacing.</translation>
    </message>
    <message>
      <source>Give either layers or a declared u, not both.</source>
      <translation>Donnez soit des couches, soit un u déclaré, pas les deux.</translation>
    </message>
    <message>
      <source>Give either n50 or q50.</source>
      <translation>Donnez soit n50, soit q50.</translation>
    </message>
    <message>
      <source>Give either panes or a declared u.</source>
      <translation>Donnez soit des verres, soit un u déclaré.</translation>
    </message>
    <message>
      <source>Give either psi, or the detail that it comes from.</source>
      <translation>Donnez soit psi, soit le détail dont il vient.</translation>
    </message>
    <message>
      <source>Give either the soil or what lies beyond, not both.</source>
      <translation>Indiquez soit la terre, soit ce qui se trouve au-delà, pas les deux.</translation>
    </message>
    <message>
      <source>Give either two corners or vertices, not both.</source>
      <translation>Donnez soit deux coins, soit des sommets, mais pas les deux.</translation>
    </message>
    <message>
      <source>Give either u_max or r_min.</source>
      <translation>Donnez soit u_max, soit r_min.</translation>
    </message>
    <message>
      <source>Give either width and height, or an outline, not both.</source>
      <translation>Donnez soit une largeur et une hauteur, soit un contour, pas les deux.</translation>
    </message>
    <message>
      <source>Give exactly one of {targets}.</source>
      <translation>Donnez une seule des clés {targets}.</translation>
    </message>
    <message>
      <source>Give it to check for condensation; usually 40 to 90 %.</source>
      <translation>À donner pour vérifier la condensation ; en général 40 à 90 %.</translation>
    </message>
    <message>
      <source>Give it, usually 0.9, to add radiation to the surroundings.</source>
      <translation>À donner, en général 0,9, pour ajouter le rayonnement vers l’environnement.</translation>
    </message>
    <message>
      <source>Give one temperature, or two for the faces of a slab.</source>
      <translation>Donnez une température, ou deux pour les faces d’une plaque.</translation>
    </message>
    <message>
      <source>Give only one of ground, temperature_below and over_air.</source>
      <translation>Ne donnez qu’une des clés ground, temperature_below et over_air.</translation>
    </message>
    <message>
      <source>Give only one of: {keys}.</source>
      <translation>Ne donnez qu’une des clés : {keys}.</translation>
    </message>
    <message>
      <source>Give psi and length, or chi and count, not both.</source>
      <translation>Indiquez psi et length, ou chi et count, pas les deux.</translation>
    </message>
    <message>
      <source>Give the bills as energy or as money, not both.</source>
      <translation>Donnez les factures en énergie ou en argent, pas les deux.</translation>
    </message>
    <message>
      <source>Give the bills first, in the same way as the hot water.</source>
      <translation>Donnez d’abord les factures, de la même façon que l’eau chaude.</translation>
    </message>
    <message>
      <source>Give the build-up.</source>
      <translation>Indiquez la composition.</translation>
    </message>
    <message>
      <source>Give the flow temperature first.</source>
      <translation>Donnez d’abord la température de départ.</translation>
    </message>
    <message>
      <source>Give the laminate's plies and foils, such as 44.2.</source>
      <translation>Donnez les feuilles et les films du feuilleté, par exemple 44,2.</translation>
    </message>
    <message>
      <source>Give two different points.</source>
      <translation>Indiquez deux points distincts.</translation>
    </message>
    <message>
      <source>Give width and height, or an outline.</source>
      <translation>Donnez une largeur et une hauteur, ou un contour.</translation>
    </message>
    <message>
      <source>Give x and y, the lower left corner.</source>
      <translation>Donnez x et y, l’angle inférieur gauche.</translation>
    </message>
    <message>
      <source>Gives the mass melted by then.</source>
      <translation>Donne la masse fondue à cet instant.</translation>
    </message>
    <message>
      <source>Gives the speed of the air.</source>
      <translation>Donne la vitesse de l’air.</translation>
    </message>
    <message>
      <source>Gives the temperatures then.</source>
      <translation>Donne les températures à cet instant.</translation>
    </message>
    <message>
      <source>Gives the time that it takes to melt.</source>
      <translation>Donne sa durée de fusion.</translation>
    </message>
    <message>
      <source>Gives the time that this takes.</source>
      <translation>Donne le temps nécessaire.</translation>
    </message>
    <message>
      <source>Gives what is left by then.</source>
      <translation>Donne ce qui reste à cet instant.</translation>
    </message>
    <message>
      <source>Glazing or panel</source>
      <translation>Vitrage ou panneau</translation>
    </message>
    <message>
      <source>Grashof number</source>
      <translation>Nombre de Grashof</translation>
    </message>
    <message>
      <source>Guessed, not yet checked</source>
      <translation>Supposé, pas encore vérifié</translation>
    </message>
    <message>
      <source>Half spheres</source>
      <translation>Hémisphériques</translation>
    </message>
    <message>
      <source>Hall</source>
      <translation>Dégagement</translation>
    </message>
    <message>
      <source>Heat capacity</source>
      <translation>Capacité thermique</translation>
    </message>
    <message>
      <source>Heat flow</source>
      <translation>Sens du flux</translation>
    </message>
    <message>
      <source>Heat flows along</source>
      <translation>Flux de chaleur selon</translation>
    </message>
    <message>
      <source>Heat flux</source>
      <translation>Densité de flux</translation>
    </message>
    <message>
      <source>Heat flux then</source>
      <translation>Densité de flux à cet instant</translation>
    </message>
    <message>
      <source>Heat from the base</source>
      <translation>Flux à la base</translation>
    </message>
    <message>
      <source>Heat given off</source>
      <translation>Chaleur dégagée</translation>
    </message>
    <message>
      <source>Heat into the bore</source>
      <translation>Chaleur vers l’intérieur</translation>
    </message>
    <message>
      <source>Heat into the ice</source>
      <translation>Chaleur reçue par la glace</translation>
    </message>
    <message>
      <source>Heat loss</source>
      <translation>Déperditions</translation>
    </message>
    <message>
      <source>Heat made</source>
      <translation>Chaleur produite</translation>
    </message>
    <message>
      <source>Heat made evenly in the solid; about 1000 W/m³ in a heated screed.</source>
      <translation>Chaleur produite uniformément dans le solide ; environ 1000 W/m³ dans une chape chauffante.</translation>
    </message>
    <message>
      <source>Heat out of the tip</source>
      <translation>Flux sortant de l’extrémité</translation>
    </message>
    <message>
      <source>Heat per floor area</source>
      <translation>Chaleur par surface</translation>
    </message>
    <message>
      <source>Heat recovery</source>
      <translation>Récupération</translation>
    </message>
    <message>
      <source>Heat source</source>
      <translation>Source de chaleur</translation>
    </message>
    <message>
      <source>Heat to the outside</source>
      <translation>Chaleur vers l’extérieur</translation>
    </message>
    <message>
      <source>Heated floor area</source>
      <translation>Surface chauffée</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Hauteur</translation>
    </message>
    <message>
      <source>Height of the lower edge; about 0.9 m for a window.</source>
      <translation>Hauteur du bord inférieur ; environ 0,9 m pour une fenêtre.</translation>
    </message>
    <message>
      <source>Height of the rooms' floor; usually 0.2 to 1 m.</source>
      <translation>Hauteur du plancher des pièces ; en général 0,2 à 1 m.</translation>
    </message>
    <message>
      <source>Held at</source>
      <translation>Imposé à</translation>
    </message>
    <message>
      <source>High groundwater</source>
      <translation>Nappe phréatique haute</translation>
    </message>
    <message>
      <source>Highest temperature</source>
      <translation>Température maximale</translation>
    </message>
    <message>
      <source>Hipped all round</source>
      <translation>En croupe tout autour</translation>
    </message>
    <message>
      <source>Holes need an outline, in place of two corners.</source>
      <translation>Les trous demandent un contour, à la place de deux coins.</translation>
    </message>
    <message>
      <source>Hollow cylinder</source>
      <translation>Cylindre creux</translation>
    </message>
    <message>
      <source>Horizon</source>
      <translation>Horizon</translation>
    </message>
    <message>
      <source>Horizontal</source>
      <translation>Horizontal</translation>
    </message>
    <message>
      <source>Horizontal (wall)</source>
      <translation>Horizontal (mur)</translation>
    </message>
    <message>
      <source>Horizontal cylinder</source>
      <translation>Cylindre horizontal</translation>
    </message>
    <message>
      <source>How deep the wall's outer layers go; usually 300 to 800 mm.</source>
      <translation>Profondeur des couches extérieures du mur ; en général 300 à 800 mm.</translation>
    </message>
    <message>
      <source>How far eaves or a balcony above it stand out from the wall; 0.3 to 2 m.</source>
      <translation>Avancée du toit ou du balcon au-dessus, depuis le mur ; 0,3 à 2 m.</translation>
    </message>
    <message>
      <source>How far it may be off, for the range of the payback. The 20 % is an assumption.</source>
      <translation>L’écart possible, pour la fourchette du temps de retour. Les 20 % sont une hypothèse.</translation>
    </message>
    <message>
      <source>How far it may be off, for the range of the payback. The 25 % is an assumption.</source>
      <translation>L’écart possible, pour la fourchette du temps de retour. Les 25 % sont une hypothèse.</translation>
    </message>
    <message>
      <source>How far the layers before the frame cover it; 0 to 50 mm.</source>
      <translation>De combien les couches devant le dormant le recouvrent ; 0 à 50 mm.</translation>
    </message>
    <message>
      <source>How far the slab reaches into the wall; 100 to 250 mm. Empty: through its bearing layer.</source>
      <translation>De combien la dalle entre dans le mur ; 100 à 250 mm. Vide : à travers sa couche porteuse.</translation>
    </message>
    <message>
      <source>How high houses, trees or hills stand before it: 0° in the open, 15 to 30° in a street.</source>
      <translation>Hauteur des maisons, arbres ou collines en face : 0° en site dégagé, 15 à 30° dans une rue.</translation>
    </message>
    <message>
      <source>How high it stands from the wall's foot, or how deep it lies on a roof.</source>
      <translation>Sa hauteur depuis le pied du mur, ou son épaisseur sur un toit.</translation>
    </message>
    <message>
      <source>How many there are.</source>
      <translation>Combien il y en a.</translation>
    </message>
    <message>
      <source>How many to add; 1 to 500.</source>
      <translation>Combien en ajouter ; 1 à 500.</translation>
    </message>
    <message>
      <source>How much vapour the rooms add (ISO 13788). Indoor humidities typed by month replace it.</source>
      <translation>La vapeur que produisent les locaux (ISO 13788). Les humidités intérieures saisies par mois la remplacent.</translation>
    </message>
    <message>
      <source>Humidity class</source>
      <translation>Classe d’hygrométrie</translation>
    </message>
    <message>
      <source>ISO 13370</source>
      <translation>ISO 13370</translation>
    </message>
    <message>
      <source>ISO 13370 takes the coldest month. EN 12831 takes 1.45 times the loss at the yearly mean, on usual soil.</source>
      <translation>ISO 13370 prend le mois le plus froid. EN 12831 prend 1,45 fois la déperdition à la moyenne annuelle, sur un sol courant.</translation>
    </message>
    <message>
      <source>ISO 15099</source>
      <translation>ISO 15099</translation>
    </message>
    <message>
      <source>Ice at the start</source>
      <translation>Glace au départ</translation>
    </message>
    <message>
      <source>Ice thickness</source>
      <translation>Épaisseur de glace</translation>
    </message>
    <message>
      <source>In 2D, give at, or u, inner and outer; in 3D, give u and area, or psi and length.</source>
      <translation>En 2D, donnez at, ou u, inner et outer ; en 3D, donnez u et area, ou psi et length.</translation>
    </message>
    <message>
      <source>In W·d/(m²·K·mm): 0.04 for butt joints under gravel, less with a sheet above.</source>
      <translation>En W·d/(m²·K·mm) : 0,04 pour des bords droits sous gravier, moins avec un écran par-dessus.</translation>
    </message>
    <message>
      <source>In a frame, what the standard's panel replaces. Mostly it is recognised.</source>
      <translation>Dans un cadre, ce que remplace le panneau de la norme. Il est le plus souvent reconnu.</translation>
    </message>
    <message>
      <source>In a year, for the house as designed. Give this or the money.</source>
      <translation>En un an, pour la maison telle que conçue. Donnez ceci ou le montant.</translation>
    </message>
    <message>
      <source>In a year, without standing charges, at the price per kWh above.</source>
      <translation>En un an, hors abonnement, au prix du kWh ci-dessus.</translation>
    </message>
    <message>
      <source>In line with those before</source>
      <translation>Alignés sur les précédents</translation>
    </message>
    <message>
      <source>In parallel, with both ends joined. Otherwise it follows in series.</source>
      <translation>En parallèle, les deux bouts réunis. Sinon, elle suit en série.</translation>
    </message>
    <message>
      <source>In place of</source>
      <translation>À la place de</translation>
    </message>
    <message>
      <source>In place of a material.</source>
      <translation>À la place d’un matériau.</translation>
    </message>
    <message>
      <source>In place of the storey's.</source>
      <translation>À la place de celle du niveau.</translation>
    </message>
    <message>
      <source>In the wall</source>
      <translation>Dans le mur</translation>
    </message>
    <message>
      <source>Includes the soil</source>
      <translation>Sol compris</translation>
    </message>
    <message>
      <source>Indoor design temperature; usually 18 to 24 °C.</source>
      <translation>Température intérieure de base ; en général 18 à 24 °C.</translation>
    </message>
    <message>
      <source>Inner corner</source>
      <translation>Angle rentrant</translation>
    </message>
    <message>
      <source>Inner corners</source>
      <translation>Angles rentrants</translation>
    </message>
    <message>
      <source>Inner diameter</source>
      <translation>Diamètre intérieur</translation>
    </message>
    <message>
      <source>Inner length</source>
      <translation>Longueur intérieure</translation>
    </message>
    <message>
      <source>Inner length to</source>
      <translation>Longueur intérieure jusqu’à</translation>
    </message>
    <message>
      <source>Inner surface temperature</source>
      <translation>Température de surface intérieure</translation>
    </message>
    <message>
      <source>Inner surfaces are checked for mould. Unless it is given, the coldest air is outside.</source>
      <translation>Les surfaces intérieures sont vérifiées contre les moisissures. Sauf indication, l’air le plus froid est l’extérieur.</translation>
    </message>
    <message>
      <source>Inside a pipe</source>
      <translation>Dans une conduite</translation>
    </message>
    <message>
      <source>Inside film</source>
      <translation>Échange int.</translation>
    </message>
    <message>
      <source>Inside held at</source>
      <translation>Intérieur tenu à</translation>
    </message>
    <message>
      <source>Inside of the sheath</source>
      <translation>Intérieur de la gaine</translation>
    </message>
    <message>
      <source>Inside temperature</source>
      <translation>Température intérieure</translation>
    </message>
    <message>
      <source>Inside, with the fan stopped</source>
      <translation>Intérieur, ventilateur arrêté</translation>
    </message>
    <message>
      <source>Insulated slab edge</source>
      <translation>About de dalle isolé</translation>
    </message>
    <message>
      <source>Insulated, no loss</source>
      <translation>Isolée, sans perte</translation>
    </message>
    <message>
      <source>Insulation at the slab's edge; 20 to 120 mm.</source>
      <translation>Isolant en about de dalle ; de 20 à 120 mm.</translation>
    </message>
    <message>
      <source>Insulation on top</source>
      <translation>Isolant en tête</translation>
    </message>
    <message>
      <source>Insulation over the wall</source>
      <translation>Isolant sur l’arase</translation>
    </message>
    <message>
      <source>Interest</source>
      <translation>Taux d’intérêt</translation>
    </message>
    <message>
      <source>Internal gains</source>
      <translation>Apports internes</translation>
    </message>
    <message>
      <source>Into the bearing layer; usually 40 to 100 mm.</source>
      <translation>Dans la couche porteuse ; en général 40 à 100 mm.</translation>
    </message>
    <message>
      <source>Into the wall; 0 if the bore is insulated.</source>
      <translation>Vers la paroi ; 0 si la face interne est isolée.</translation>
    </message>
    <message>
      <source>It gives the usual temperature and air, unless you type them. A garage, loft or cellar is unheated.</source>
      <translation>Il donne la température et l’air usuels, sauf si vous les saisissez. Un garage, des combles ou une cave ne sont pas chauffés.</translation>
    </message>
    <message>
      <source>It is square; usually 5 to 20 mm.</source>
      <translation>Elle est carrée ; en général 5 à 20 mm.</translation>
    </message>
    <message>
      <source>It may be a flow in m³/h.</source>
      <translation>C’est peut-être un débit en m³/h.</translation>
    </message>
    <message>
      <source>It replaces the material's: for a cavity, or a layer with studs. 0.03 to 1 W/(m·K).</source>
      <translation>Il remplace celui du matériau : pour une cavité, ou une couche à ossature. 0,03 à 1 W/(m·K).</translation>
    </message>
    <message>
      <source>It replaces the rule's; usually 0.1 to 0.3 W/(m²·K).</source>
      <translation>Il remplace celui de la réglementation ; en général 0,1 à 0,3 W/(m²·K).</translation>
    </message>
    <message>
      <source>Its bearing layer enters the wall.</source>
      <translation>Sa couche porteuse entre dans le mur.</translation>
    </message>
    <message>
      <source>Its build-up, without soil; none is bare.</source>
      <translation>Sa composition, sans le sol ; aucune s’il est nu.</translation>
    </message>
    <message>
      <source>Its faces keep their film in the mould check, and are not judged.</source>
      <translation>Ses faces gardent leur résistance superficielle dans la vérification des moisissures, et ne sont pas jugées.</translation>
    </message>
    <message>
      <source>Its frame's Uf</source>
      <translation>Uf de son cadre</translation>
    </message>
    <message>
      <source>Its frame's width</source>
      <translation>Largeur de son cadre</translation>
    </message>
    <message>
      <source>Its glazing</source>
      <translation>Son vitrage</translation>
    </message>
    <message>
      <source>Its length is taken off that junction of the plan, so that it counts once.</source>
      <translation>Sa longueur est déduite de cette liaison du plan, pour ne compter qu’une fois.</translation>
    </message>
    <message>
      <source>Its length is that of these edges of the façade, and follows them. Two façades share a corner or a ridge.</source>
      <translation>Sa longueur est celle de ces bords de la façade, et les suit. Deux façades se partagent un angle ou un faîtage.</translation>
    </message>
    <message>
      <source>Its length is the façade's width, and follows it.</source>
      <translation>Sa longueur est la largeur de la façade, et la suit.</translation>
    </message>
    <message>
      <source>Its name, at the head of the first page.</source>
      <translation>Son nom, en tête de la première page.</translation>
    </message>
    <message>
      <source>Its name, for the report.</source>
      <translation>Son nom, pour le rapport.</translation>
    </message>
    <message>
      <source>Its size comes from the plan. Change it there.</source>
      <translation>Ses dimensions viennent du plan. Modifiez-les sur le plan.</translation>
    </message>
    <message>
      <source>Its spacer's ψ</source>
      <translation>ψ de son intercalaire</translation>
    </message>
    <message>
      <source>Its specific heat</source>
      <translation>Sa chaleur massique</translation>
    </message>
    <message>
      <source>Its temperature at time zero.</source>
      <translation>Sa température à l’instant zéro.</translation>
    </message>
    <message>
      <source>Its thickness: 80 to 120 mm, or 0 for none.</source>
      <translation>Son épaisseur : 80 à 120 mm, ou 0 sans rupteur.</translation>
    </message>
    <message>
      <source>Jambs</source>
      <translation>Tableaux</translation>
    </message>
    <message>
      <source>Joists, which stop at the wall</source>
      <translation>Solives arrêtées au mur</translation>
    </message>
    <message>
      <source>Junction {number}</source>
      <translation>Jonction {number}</translation>
    </message>
    <message>
      <source>Kitchen</source>
      <translation>Cuisine</translation>
    </message>
    <message>
      <source>Krypton</source>
      <translation>Krypton</translation>
    </message>
    <message>
      <source>Latent heat</source>
      <translation>Chaleur latente</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Latitude</translation>
    </message>
    <message>
      <source>Layers count from 0, so {value} names none.</source>
      <translation>Les couches se comptent à partir de 0 : {value} n’en désigne aucune.</translation>
    </message>
    <message>
      <source>Layers run from the inside out.</source>
      <translation>Les couches vont de l’intérieur vers l’extérieur.</translation>
    </message>
    <message>
      <source>Leaks</source>
      <translation>Fuites</translation>
    </message>
    <message>
      <source>Leaks add to a fan's air. With windows alone, the larger flow counts.</source>
      <translation>Les fuites s’ajoutent à l’air d’un ventilateur. Avec les seules fenêtres, le plus grand débit compte.</translation>
    </message>
    <message>
      <source>Leave U and g out here. A data sheet's values have fields of their own.</source>
      <translation>N’indiquez ici ni U ni g. Les valeurs de la fiche technique ont leurs propres champs.</translation>
    </message>
    <message>
      <source>Leave all three sizes empty to neglect the walls.</source>
      <translation>Laissez les trois dimensions vides pour négliger les parois.</translation>
    </message>
    <message>
      <source>Leave it empty for a free tip.</source>
      <translation>Laissez vide pour une extrémité libre.</translation>
    </message>
    <message>
      <source>Leave it empty for a square.</source>
      <translation>Laissez vide pour un carré.</translation>
    </message>
    <message>
      <source>Leave it empty for dry air at sea level; about 1 kg/m³ at 1500 m.</source>
      <translation>Laissez vide pour de l’air sec au niveau de la mer ; environ 1 kg/m³ à 1500 m.</translation>
    </message>
    <message>
      <source>Leave it empty for dry air, with about 1006 J/(kg·K).</source>
      <translation>Laissez vide pour de l’air sec, soit environ 1006 J/(kg·K).</translation>
    </message>
    <message>
      <source>Leave it empty if it is like the first.</source>
      <translation>Laissez vide s’il est comme le premier.</translation>
    </message>
    <message>
      <source>Left face</source>
      <translation>Face gauche</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Longueur</translation>
    </message>
    <message>
      <source>Length in the layer</source>
      <translation>Long. dans la couche</translation>
    </message>
    <message>
      <source>Length of the fall</source>
      <translation>Longueur de la pente</translation>
    </message>
    <message>
      <source>Less hot water</source>
      <translation>Moins l’eau chaude</translation>
    </message>
    <message>
      <source>Letter</source>
      <translation>Lettre US</translation>
    </message>
    <message>
      <source>Level bars, evenly spaced; usually 0 or 1.</source>
      <translation>Profilés horizontaux, régulièrement espacés ; en général 0 ou 1.</translation>
    </message>
    <message>
      <source>Lifetime, years</source>
      <translation>Durée de vie, ans</translation>
    </message>
    <message>
      <source>Lip</source>
      <translation>Retour</translation>
    </message>
    <message>
      <source>List a partition once; it counts for both rooms.</source>
      <translation>Ne déclarez une cloison qu’une fois ; elle compte pour les deux pièces.</translation>
    </message>
    <message>
      <source>Living room</source>
      <translation>Séjour</translation>
    </message>
    <message>
      <source>Loss per length</source>
      <translation>Pertes linéiques</translation>
    </message>
    <message>
      <source>Lowest temperature</source>
      <translation>Température minimale</translation>
    </message>
    <message>
      <source>Made in each metre.</source>
      <translation>Produite dans chaque mètre.</translation>
    </message>
    <message>
      <source>Mass at first</source>
      <translation>Masse initiale</translation>
    </message>
    <message>
      <source>Mass flow</source>
      <translation>Débit massique</translation>
    </message>
    <message>
      <source>Mass left</source>
      <translation>Masse restante</translation>
    </message>
    <message>
      <source>Mass melted</source>
      <translation>Masse fondue</translation>
    </message>
    <message>
      <source>Mass of ice</source>
      <translation>Masse de glace</translation>
    </message>
    <message>
      <source>Mass times specific heat: 4.2 kJ/K for a litre of water.</source>
      <translation>La masse fois la chaleur massique : 4,2 kJ/K pour un litre d’eau.</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Moyenne</translation>
    </message>
    <message>
      <source>Mean wind</source>
      <translation>Vent moyen</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Mesuré</translation>
    </message>
    <message>
      <source>Measured over the walls.</source>
      <translation>Mesurée hors tout.</translation>
    </message>
    <message>
      <source>Melting at first</source>
      <translation>Fusion initiale</translation>
    </message>
    <message>
      <source>Melting point</source>
      <translation>Point de fusion</translation>
    </message>
    <message>
      <source>Middle</source>
      <translation>Milieu</translation>
    </message>
    <message>
      <source>Middle reaches</source>
      <translation>Le milieu atteint</translation>
    </message>
    <message>
      <source>Mullions</source>
      <translation>Meneaux</translation>
    </message>
    <message>
      <source>Multiplies them by the fuel billed over the fuel calculated.</source>
      <translation>Les multiplie par le rapport de la consommation facturée à la consommation calculée.</translation>
    </message>
    <message>
      <source>Negative for cooling.</source>
      <translation>Négative pour un refroidissement.</translation>
    </message>
    <message>
      <source>No outer wall of the plan runs between these two points.</source>
      <translation>Aucun mur extérieur du plan ne passe entre ces deux points.</translation>
    </message>
    <message>
      <source>No parapet</source>
      <translation>Sans acrotère</translation>
    </message>
    <message>
      <source>No wall, no loss</source>
      <translation>Sans paroi ni perte</translation>
    </message>
    <message>
      <source>None for a solid door.</source>
      <translation>Aucun pour une porte pleine.</translation>
    </message>
    <message>
      <source>None of note</source>
      <translation>Négligeables</translation>
    </message>
    <message>
      <source>North</source>
      <translation>Nord</translation>
    </message>
    <message>
      <source>North is positive. Solar gains need it; Europe lies between 35 and 70°.</source>
      <translation>Positive au nord. Les apports solaires en ont besoin ; l’Europe va de 35 à 70°.</translation>
    </message>
    <message>
      <source>North roof</source>
      <translation>Toiture nord</translation>
    </message>
    <message>
      <source>North-east</source>
      <translation>Nord-est</translation>
    </message>
    <message>
      <source>North-east roof</source>
      <translation>Toiture nord-est</translation>
    </message>
    <message>
      <source>North-west</source>
      <translation>Nord-ouest</translation>
    </message>
    <message>
      <source>North-west roof</source>
      <translation>Toiture nord-ouest</translation>
    </message>
    <message>
      <source>Not given</source>
      <translation>Non précisé</translation>
    </message>
    <message>
      <source>Not said</source>
      <translation>Non précisé</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Notes</translation>
    </message>
    <message>
      <source>Nothing</source>
      <translation>Rien</translation>
    </message>
    <message>
      <source>Nothing is left for heating. The bills must be more than the hot water.</source>
      <translation>Il ne reste rien pour le chauffage. Les factures doivent dépasser l’eau chaude.</translation>
    </message>
    <message>
      <source>Nusselt number</source>
      <translation>Nombre de Nusselt</translation>
    </message>
    <message>
      <source>Of a C profile: 6 to 15 mm. Empty: 10 mm.</source>
      <translation>D’un profilé en C : 6 à 15 mm. Vide : 10 mm.</translation>
    </message>
    <message>
      <source>Of a linear bridge within the model; −0.1 to 1 W/(m·K).</source>
      <translation>D’un pont linéique dans le modèle ; −0,1 à 1 W/(m·K).</translation>
    </message>
    <message>
      <source>Of a neighbour under it, where no room is; 15 to 20 °C.</source>
      <translation>D’un voisin en dessous, là où il n’y a pas de pièce ; 15 à 20 °C.</translation>
    </message>
    <message>
      <source>Of a round section.</source>
      <translation>D’une section ronde.</translation>
    </message>
    <message>
      <source>Of all storeys, for the load per area. Empty: that of the rooms.</source>
      <translation>De tous les niveaux, pour la charge par m². Vide : celle des pièces.</translation>
    </message>
    <message>
      <source>Of all that no part covers.</source>
      <translation>De tout ce qu’aucun élément ne couvre.</translation>
    </message>
    <message>
      <source>Of an unheated basement; about 0.3/h.</source>
      <translation>D’un sous-sol non chauffé ; environ 0,3/h.</translation>
    </message>
    <message>
      <source>Of energy, a year, with inflation if the interest has it. The 2 % is an assumption.</source>
      <translation>De l’énergie, par an, inflation comprise si l’intérêt la comprend. Les 2 % sont une hypothèse.</translation>
    </message>
    <message>
      <source>Of mullions and transoms. Empty: that of the frame.</source>
      <translation>Des meneaux et des traverses. Vide : celle du cadre.</translation>
    </message>
    <message>
      <source>Of one fastener; usually 12.5 to 80 mm².</source>
      <translation>D’une fixation ; en général 12,5 à 80 mm².</translation>
    </message>
    <message>
      <source>Of one stud, joint or flange; usually 38 to 60 mm for timber and 10 mm for mortar.</source>
      <translation>D’un montant, d’un joint ou d’une aile ; en général 38 à 60 mm pour le bois et 10 mm pour le mortier.</translation>
    </message>
    <message>
      <source>Of people and appliances, per floor area, day and night: 2 to 5 W/m² in a home.</source>
      <translation>Des occupants et des appareils, par surface de plancher, jour et nuit : 2 à 5 W/m² dans un logement.</translation>
    </message>
    <message>
      <source>Of that bridge within the model; 1 to 2 m.</source>
      <translation>De ce pont dans le modèle ; 1 à 2 m.</translation>
    </message>
    <message>
      <source>Of the air layer; ISO 6946 covers up to 300 mm.</source>
      <translation>De la lame d’air ; l’ISO 6946 va jusqu’à 300 mm.</translation>
    </message>
    <message>
      <source>Of the air or water beyond the film.</source>
      <translation>De l’air ou de l’eau, au-delà de la couche limite.</translation>
    </message>
    <message>
      <source>Of the air or water, away from the surface.</source>
      <translation>De l’air ou de l’eau, loin de la surface.</translation>
    </message>
    <message>
      <source>Of the air that is drawn in, and around the walls.</source>
      <translation>De l’air aspiré, et autour des parois.</translation>
    </message>
    <message>
      <source>Of the air that is left; usually 0.1 Pa.</source>
      <translation>De l’air résiduel ; en général 0,1 Pa.</translation>
    </message>
    <message>
      <source>Of the bore.</source>
      <translation>Du creux.</translation>
    </message>
    <message>
      <source>Of the cavity; usually 6 to 20 mm.</source>
      <translation>De la lame ; en général 6 à 20 mm.</translation>
    </message>
    <message>
      <source>Of the cylinder inside, without domed ends.</source>
      <translation>Du cylindre intérieur, sans les fonds bombés.</translation>
    </message>
    <message>
      <source>Of the element within the model; 1 to 4 m².</source>
      <translation>De l’élément dans le modèle ; 1 à 4 m².</translation>
    </message>
    <message>
      <source>Of the floor below ground; usually 1 to 3 m.</source>
      <translation>Du plancher sous le terrain ; en général 1 à 3 m.</translation>
    </message>
    <message>
      <source>Of the frame from the outer face; 0 to 250 mm. Empty: as it is built.</source>
      <translation>Du dormant depuis la face extérieure ; 0 à 250 mm. Vide : selon la mise en œuvre.</translation>
    </message>
    <message>
      <source>Of the fuel, without standing charges; about 0.12 for gas and 0.25 for electricity.</source>
      <translation>De l’énergie, hors abonnement ; environ 0,12 pour le gaz et 0,25 pour l’électricité.</translation>
    </message>
    <message>
      <source>Of the fuel: 0.02 kg/kWh for wood, 0.24 for gas, 0.05 to 0.6 for electricity.</source>
      <translation>De l’énergie : 0,02 kg/kWh pour le bois, 0,24 pour le gaz, 0,05 à 0,6 pour l’électricité.</translation>
    </message>
    <message>
      <source>Of the glass, for ISO 15099; 1 m is the convention.</source>
      <translation>Du verre, pour l’ISO 15099 ; 1 m par convention.</translation>
    </message>
    <message>
      <source>Of the glass; usually 4 to 10 mm.</source>
      <translation>Du verre ; en général 4 à 10 mm.</translation>
    </message>
    <message>
      <source>Of the inner and the outer face: 0.9, or 0.05 to 0.2 for foil.</source>
      <translation>Des faces intérieure et extérieure : 0,9, ou 0,05 à 0,2 pour un film réfléchissant.</translation>
    </message>
    <message>
      <source>Of the junction; often the façade's width.</source>
      <translation>De la liaison ; souvent la largeur de la façade.</translation>
    </message>
    <message>
      <source>Of the outer wall; 200 to 500 mm.</source>
      <translation>Du mur extérieur ; 200 à 500 mm.</translation>
    </message>
    <message>
      <source>Of the plain element; usually 0.1 to 2 W/(m²·K).</source>
      <translation>De l’élément courant ; en général 0,1 à 2 W/(m²·K).</translation>
    </message>
    <message>
      <source>Of the planned air, not of the leaks; usually 70 to 90 %.</source>
      <translation>De l’air prévu, pas des fuites ; en général 70 à 90 %.</translation>
    </message>
    <message>
      <source>Of the practice. A semicolon starts a new line.</source>
      <translation>Celle du bureau d’études. Un point-virgule commence une nouvelle ligne.</translation>
    </message>
    <message>
      <source>Of the rooms that make up for the extracted air; 15 to 20 °C. Empty: the project's.</source>
      <translation>Celle des pièces qui compensent l’air extrait ; 15 à 20 °C. Vide : celle du projet.</translation>
    </message>
    <message>
      <source>Of the second window, on the room's side.</source>
      <translation>De la seconde fenêtre, côté pièce.</translation>
    </message>
    <message>
      <source>Of the sphere at the start.</source>
      <translation>De la sphère au départ.</translation>
    </message>
    <message>
      <source>Of the surface that the fluid touches.</source>
      <translation>De la surface au contact du fluide.</translation>
    </message>
    <message>
      <source>Of the two bodies before they touch; skin is at about 33 °C.</source>
      <translation>Des deux corps avant le contact ; la peau est à environ 33 °C.</translation>
    </message>
    <message>
      <source>Of the whole floor; 50 to 200 m² for a house.</source>
      <translation>De tout le plancher ; 50 à 200 m² pour une maison.</translation>
    </message>
    <message>
      <source>Of the whole link, not per area.</source>
      <translation>De toute la branche, et non par unité de surface.</translation>
    </message>
    <message>
      <source>Of the whole, at any size; usually 0.8 to 5 W/(m²·K).</source>
      <translation>De l’ensemble, à toute taille ; en général 0,8 à 5 W/(m²·K).</translation>
    </message>
    <message>
      <source>Of the whole, with its frame: 0.35 to 0.6 for a window, and 0 for a solid door.</source>
      <translation>De l’ensemble, cadre compris : 0,35 à 0,6 pour une fenêtre, 0 pour une porte pleine.</translation>
    </message>
    <message>
      <source>Of the work that turns the design into this variant.</source>
      <translation>Des travaux qui mènent du projet à cette variante.</translation>
    </message>
    <message>
      <source>Of the year at 10 m; 2 to 6 m/s.</source>
      <translation>Sur l’année, à 10 m ; 2 à 6 m/s.</translation>
    </message>
    <message>
      <source>Of this floor under the room.</source>
      <translation>De ce plancher sous la pièce.</translation>
    </message>
    <message>
      <source>Office</source>
      <translation>Bureau</translation>
    </message>
    <message>
      <source>On the design day: 35 to 55 °C from a heat pump, 55 to 75 °C from a boiler.</source>
      <translation>Aux conditions de base : 35 à 55 °C avec une pompe à chaleur, 55 à 75 °C avec une chaudière.</translation>
    </message>
    <message>
      <source>On the inside</source>
      <translation>À l’intérieur</translation>
    </message>
    <message>
      <source>On the outside</source>
      <translation>À l’extérieur</translation>
    </message>
    <message>
      <source>One corner, usually within 2 m of the origin.</source>
      <translation>Un coin, en général à moins de 2 m de l’origine.</translation>
    </message>
    <message>
      <source>Only a node with a capacity has a temperature to start from.</source>
      <translation>Seul un nœud doté d’une capacité a une température initiale.</translation>
    </message>
    <message>
      <source>Only a rectangular zone can run across the whole width.</source>
      <translation>Seule une zone rectangulaire peut courir sur toute la largeur.</translation>
    </message>
    <message>
      <source>Only a storey under a pitched roof can have a height of 0.</source>
      <translation>Seul un niveau sous un toit en pente peut avoir une hauteur de 0.</translation>
    </message>
    <message>
      <source>Only for a narrow void, under ten times its thickness.</source>
      <translation>Seulement pour une cavité étroite, de moins de dix fois son épaisseur.</translation>
    </message>
    <message>
      <source>Only for recessed fasteners, which stop short of the layer's far face.</source>
      <translation>Seulement pour des fixations encastrées, qui s’arrêtent avant l’autre face de la couche.</translation>
    </message>
    <message>
      <source>Only the formula of EN 12831 allows for groundwater.</source>
      <translation>Seule la formule de EN 12831 tient compte de la nappe phréatique.</translation>
    </message>
    <message>
      <source>Only vacuum glazing has such a gap. It is calculated here as filled with gas, so make it a vacuum.</source>
      <translation>Seul un vitrage sous vide a une telle lame. Elle est calculée ici comme remplie de gaz : mettez-la sous vide.</translation>
    </message>
    <message>
      <source>Or give a film and a fluid temperature.</source>
      <translation>Ou donnez un coefficient d’échange et une température de fluide.</translation>
    </message>
    <message>
      <source>Or give it a film or a flux.</source>
      <translation>Ou donnez-lui un échange ou un flux.</translation>
    </message>
    <message>
      <source>Or money paid</source>
      <translation>Ou montant payé</translation>
    </message>
    <message>
      <source>Or permeability q50</source>
      <translation>Ou perméabilité q50</translation>
    </message>
    <message>
      <source>Or type its properties below.</source>
      <translation>Ou saisissez ses propriétés ci-dessous.</translation>
    </message>
    <message>
      <source>Otherwise a free tip is insulated.</source>
      <translation>Sinon, une extrémité libre est isolée.</translation>
    </message>
    <message>
      <source>Otherwise the bridges of two layers cross.</source>
      <translation>Sinon, les ponts de deux couches se croisent.</translation>
    </message>
    <message>
      <source>Out of the far end</source>
      <translation>Par le second bout</translation>
    </message>
    <message>
      <source>Out of the far face</source>
      <translation>Par la face opposée</translation>
    </message>
    <message>
      <source>Out of the first end</source>
      <translation>Par le premier bout</translation>
    </message>
    <message>
      <source>Out of the first face</source>
      <translation>Par la première face</translation>
    </message>
    <message>
      <source>Outdoor design temperature; usually −25 to 5 °C for heating.</source>
      <translation>Température extérieure de base ; en général −25 à 5 °C pour le chauffage.</translation>
    </message>
    <message>
      <source>Outer corner</source>
      <translation>Angle sortant</translation>
    </message>
    <message>
      <source>Outer corners</source>
      <translation>Angles sortants</translation>
    </message>
    <message>
      <source>Outer depth</source>
      <translation>Profondeur ext.</translation>
    </message>
    <message>
      <source>Outer height</source>
      <translation>Hauteur extérieure</translation>
    </message>
    <message>
      <source>Outer length to</source>
      <translation>Longueur extérieure jusqu’à</translation>
    </message>
    <message>
      <source>Outer size, along the slope for a roof; a storey is about 2.7 m.</source>
      <translation>Cote extérieure, suivant la pente pour une toiture ; un niveau fait environ 2,7 m.</translation>
    </message>
    <message>
      <source>Outer size: 3 to 20 m for a façade, 0.6 to 3 m for an opening.</source>
      <translation>Cote extérieure : 3 à 20 m pour une façade, 0,6 à 3 m pour une baie.</translation>
    </message>
    <message>
      <source>Outer surface</source>
      <translation>Face extérieure</translation>
    </message>
    <message>
      <source>Outer walls</source>
      <translation>Murs extérieurs</translation>
    </message>
    <message>
      <source>Outside film</source>
      <translation>Échange ext.</translation>
    </message>
    <message>
      <source>Outside humidity</source>
      <translation>Humidité ext.</translation>
    </message>
    <message>
      <source>Over a room, outside air or a neighbour.</source>
      <translation>Au-dessus d’une pièce, de l’air extérieur ou d’un voisin.</translation>
    </message>
    <message>
      <source>Over another storey or over outside air; not on the ground.</source>
      <translation>Au-dessus d’un autre niveau ou de l’air extérieur ; pas sur le sol.</translation>
    </message>
    <message>
      <source>Over its floor</source>
      <translation>Depuis son plancher</translation>
    </message>
    <message>
      <source>Over outside air</source>
      <translation>Sur l’air extérieur</translation>
    </message>
    <message>
      <source>Over the outer edge of the wall's head; usually 60 to 150 mm.</source>
      <translation>Sur le bord extérieur de l’arase ; en général de 60 à 150 mm.</translation>
    </message>
    <message>
      <source>Over the season: 0.7 to 0.95 for a boiler, 2.5 to 4.5 for a heat pump.</source>
      <translation>Sur la saison : 0,7 à 0,95 pour une chaudière, 2,5 à 4,5 pour une pompe à chaleur.</translation>
    </message>
    <message>
      <source>Over whatever no storey covers.</source>
      <translation>Sur tout ce qu’aucun niveau ne recouvre.</translation>
    </message>
    <message>
      <source>Overhang</source>
      <translation>Porte-à-faux</translation>
    </message>
    <message>
      <source>Overhang above</source>
      <translation>Débord au-dessus</translation>
    </message>
    <message>
      <source>Own U limit</source>
      <translation>U maximal personnel</translation>
    </message>
    <message>
      <source>Own λ</source>
      <translation>λ propre</translation>
    </message>
    <message>
      <source>PVC</source>
      <translation>PVC</translation>
    </message>
    <message>
      <source>Panel Up</source>
      <translation>Up du panneau</translation>
    </message>
    <message>
      <source>Panel height</source>
      <translation>Haut. du panneau</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>Papier</translation>
    </message>
    <message>
      <source>Parapet height</source>
      <translation>Hauteur d’acrotère</translation>
    </message>
    <message>
      <source>Parapet wrapped in insulation</source>
      <translation>Acrotère enveloppé d’isolant</translation>
    </message>
    <message>
      <source>Parapets</source>
      <translation>Acrotères</translation>
    </message>
    <message>
      <source>Part of a window</source>
      <translation>Partie d’une fenêtre</translation>
    </message>
    <message>
      <source>Part of this storey needs a roof.</source>
      <translation>Une partie de ce niveau a besoin d’un toit.</translation>
    </message>
    <message>
      <source>Partitions</source>
      <translation>Cloisons</translation>
    </message>
    <message>
      <source>Passes heat</source>
      <translation>Déperditive</translation>
    </message>
    <message>
      <source>Peak, from the first end</source>
      <translation>Maximum, depuis le premier bout</translation>
    </message>
    <message>
      <source>Per floor area, to recover from a set-back; as a rule 0. To regain 2 K in two hours takes 10 W/m² in a light building and 15 in a heavy one, and 3 K take 15 and 25.</source>
      <translation>Par m² de plancher, pour remonter après un réduit ; 0 en général. Regagner 2 K en deux heures demande 10 W/m² dans un bâtiment léger et 15 dans un lourd ; 3 K en demandent 15 et 25.</translation>
    </message>
    <message>
      <source>Per floor area: 110 kJ/(m²·K) in a light house, 165 in a medium one, 260 in a heavy one. Empty: from the build-ups.</source>
      <translation>Par surface de plancher : 110 kJ/(m²·K) en inertie légère, 165 en moyenne, 260 en lourde. Vide : d’après les parois.</translation>
    </message>
    <message>
      <source>Per metre of perimeter; often 1500 mm².</source>
      <translation>Par mètre de périmètre ; souvent 1500 mm².</translation>
    </message>
    <message>
      <source>Per metre of wall or m² of roof: closed up to 500 mm², well ventilated from 1500 mm².</source>
      <translation>Par mètre de mur ou m² de toiture : non ventilée jusqu’à 500 mm², fortement ventilée dès 1500 mm².</translation>
    </message>
    <message>
      <source>Picks the ISO 6946 films. A roof of 60° or more counts as a wall.</source>
      <translation>Fixe les résistances superficielles de l’ISO 6946. Une toiture à 60° ou plus compte comme un mur.</translation>
    </message>
    <message>
      <source>Picks the formulas of ISO 13370.</source>
      <translation>Fixe les formules de l’ISO 13370.</translation>
    </message>
    <message>
      <source>Picks the hatch and the colour in sections.</source>
      <translation>Fixe les hachures et la couleur dans les coupes.</translation>
    </message>
    <message>
      <source>Picture width</source>
      <translation>Largeur d’image</translation>
    </message>
    <message>
      <source>Picture's foot</source>
      <translation>Bas de l’image</translation>
    </message>
    <message>
      <source>Picture's left</source>
      <translation>Bord gauche</translation>
    </message>
    <message>
      <source>Pillar diameter</source>
      <translation>Diamètre des plots</translation>
    </message>
    <message>
      <source>Pillar pitch</source>
      <translation>Pas des plots</translation>
    </message>
    <message>
      <source>Pillar λ</source>
      <translation>λ des plots</translation>
    </message>
    <message>
      <source>Pitch</source>
      <translation>Pente</translation>
    </message>
    <message>
      <source>Plain blocks</source>
      <translation>Blocs simples</translation>
    </message>
    <message>
      <source>Plate facing down</source>
      <translation>Plaque tournée vers le bas</translation>
    </message>
    <message>
      <source>Plate facing up</source>
      <translation>Plaque tournée vers le haut</translation>
    </message>
    <message>
      <source>Plies</source>
      <translation>Feuilles</translation>
    </message>
    <message>
      <source>Point fixing, in 3D</source>
      <translation>Fixation ponctuelle, en 3D</translation>
    </message>
    <message>
      <source>Point transmittance χ</source>
      <translation>Pont ponctuel χ</translation>
    </message>
    <message>
      <source>Power density</source>
      <translation>Puissance volumique</translation>
    </message>
    <message>
      <source>Practice</source>
      <translation>Bureau d’études</translation>
    </message>
    <message>
      <source>Prandtl number</source>
      <translation>Nombre de Prandtl</translation>
    </message>
    <message>
      <source>Pressure</source>
      <translation>Pression</translation>
    </message>
    <message>
      <source>Price per kWh</source>
      <translation>Prix du kWh</translation>
    </message>
    <message>
      <source>Price rise</source>
      <translation>Hausse des prix</translation>
    </message>
    <message>
      <source>Probe depth</source>
      <translation>Prof. de la sonde</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>Profil</translation>
    </message>
    <message>
      <source>Project number</source>
      <translation>N° d’affaire</translation>
    </message>
    <message>
      <source>Radiator exponent</source>
      <translation>Exposant des radiateurs</translation>
    </message>
    <message>
      <source>Radius of the peak</source>
      <translation>Rayon du maximum</translation>
    </message>
    <message>
      <source>Rainfall</source>
      <translation>Précipitations</translation>
    </message>
    <message>
      <source>Rate of melting</source>
      <translation>Vitesse de fusion</translation>
    </message>
    <message>
      <source>Rayleigh number</source>
      <translation>Nombre de Rayleigh</translation>
    </message>
    <message>
      <source>Reach of the change</source>
      <translation>Profondeur de pénétration</translation>
    </message>
    <message>
      <source>Reheating</source>
      <translation>Relance</translation>
    </message>
    <message>
      <source>Relative humidity indoors; usually 40 to 60 %.</source>
      <translation>Humidité relative intérieure ; en général 40 à 60 %.</translation>
    </message>
    <message>
      <source>Relative humidity outdoors; usually 70 to 90 % in winter.</source>
      <translation>Humidité relative extérieure ; en général 70 à 90 % en hiver.</translation>
    </message>
    <message>
      <source>Reports and the heat view never show it.</source>
      <translation>Les rapports et la vue thermique ne la montrent jamais.</translation>
    </message>
    <message>
      <source>Resistance R</source>
      <translation>Résistance R</translation>
    </message>
    <message>
      <source>Resistivity</source>
      <translation>Résistivité</translation>
    </message>
    <message>
      <source>Return temperature</source>
      <translation>Température de retour</translation>
    </message>
    <message>
      <source>Reveal</source>
      <translation>Tableau</translation>
    </message>
    <message>
      <source>Reveals</source>
      <translation>Tableaux</translation>
    </message>
    <message>
      <source>Revision</source>
      <translation>Indice</translation>
    </message>
    <message>
      <source>Reynolds number</source>
      <translation>Nombre de Reynolds</translation>
    </message>
    <message>
      <source>Ridge</source>
      <translation>Faîtage</translation>
    </message>
    <message>
      <source>Ridges</source>
      <translation>Faîtages</translation>
    </message>
    <message>
      <source>Right face</source>
      <translation>Face droite</translation>
    </message>
    <message>
      <source>Rod or wire</source>
      <translation>Tige ou fil</translation>
    </message>
    <message>
      <source>Room beyond</source>
      <translation>Pièce voisine</translation>
    </message>
    <message>
      <source>Room face, then outer face: 0.837 uncoated, 0.01 to 0.2 for low-e.</source>
      <translation>Face côté pièce, puis face extérieure : 0,837 sans couche, 0,01 à 0,2 si peu émissif.</translation>
    </message>
    <message>
      <source>Room loads by</source>
      <translation>Charges selon</translation>
    </message>
    <message>
      <source>Room type</source>
      <translation>Type de pièce</translation>
    </message>
    <message>
      <source>Round</source>
      <translation>Rond</translation>
    </message>
    <message>
      <source>Runs along</source>
      <translation>Longe</translation>
    </message>
    <message>
      <source>Scale the savings to the bills</source>
      <translation>Recaler les économies sur les factures</translation>
    </message>
    <message>
      <source>Set-back a day</source>
      <translation>Réduit par jour</translation>
    </message>
    <message>
      <source>Setback</source>
      <translation>Retrait</translation>
    </message>
    <message>
      <source>Shading factor</source>
      <translation>Facteur d’ombrage</translation>
    </message>
    <message>
      <source>Shape factor</source>
      <translation>Facteur de forme</translation>
    </message>
    <message>
      <source>Share of a sphere</source>
      <translation>Part de sphère</translation>
    </message>
    <message>
      <source>Share of the area</source>
      <translation>Part de la surface</translation>
    </message>
    <message>
      <source>Share of the cavity's gas. A declared fill is 90 %, with air for the rest.</source>
      <translation>Part du gaz de la lame. Un remplissage déclaré est de 90 %, le reste étant de l’air.</translation>
    </message>
    <message>
      <source>Share of today's loss</source>
      <translation>Part des pertes actuelles</translation>
    </message>
    <message>
      <source>Sheet thickness</source>
      <translation>Épaisseur de tôle</translation>
    </message>
    <message>
      <source>Shop</source>
      <translation>Commerce</translation>
    </message>
    <message>
      <source>Show the picture</source>
      <translation>Montrer l’image</translation>
    </message>
    <message>
      <source>Shutter ΔR</source>
      <translation>ΔR du volet</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Virole</translation>
    </message>
    <message>
      <source>Side of the bar</source>
      <translation>Côté de la tige</translation>
    </message>
    <message>
      <source>Signed by</source>
      <translation>Signataire</translation>
    </message>
    <message>
      <source>Sill</source>
      <translation>Allège</translation>
    </message>
    <message>
      <source>Sills</source>
      <translation>Appuis de fenêtre</translation>
    </message>
    <message>
      <source>Since the start, such as 20 min or 15 days.</source>
      <translation>Depuis le départ, par exemple 20 min ou 15 jours.</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Site</translation>
    </message>
    <message>
      <source>Slab between the walls</source>
      <translation>Dallage entre les murs</translation>
    </message>
    <message>
      <source>Slab on the ground</source>
      <translation>Dalle sur terre-plein</translation>
    </message>
    <message>
      <source>Slab through the bearing layer</source>
      <translation>Dalle traversant le mur porteur</translation>
    </message>
    <message>
      <source>Slightly ventilated</source>
      <translation>Faiblement ventilée</translation>
    </message>
    <message>
      <source>Soil against it</source>
      <translation>Hauteur de terre</translation>
    </message>
    <message>
      <source>Soil λ</source>
      <translation>λ du sol</translation>
    </message>
    <message>
      <source>Solid</source>
      <translation>Solide</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Source</translation>
    </message>
    <message>
      <source>South</source>
      <translation>Sud</translation>
    </message>
    <message>
      <source>South roof</source>
      <translation>Toiture sud</translation>
    </message>
    <message>
      <source>South-east</source>
      <translation>Sud-est</translation>
    </message>
    <message>
      <source>South-east roof</source>
      <translation>Toiture sud-est</translation>
    </message>
    <message>
      <source>South-west</source>
      <translation>Sud-ouest</translation>
    </message>
    <message>
      <source>South-west roof</source>
      <translation>Toiture sud-ouest</translation>
    </message>
    <message>
      <source>Spacer</source>
      <translation>Intercalaire</translation>
    </message>
    <message>
      <source>Spacer ψ</source>
      <translation>ψ d’intercalaire</translation>
    </message>
    <message>
      <source>Spacing</source>
      <translation>Entraxe</translation>
    </message>
    <message>
      <source>Specific heat c</source>
      <translation>Chaleur mass. c</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Vitesse</translation>
    </message>
    <message>
      <source>Speed at the fan</source>
      <translation>Vitesse au ventilateur</translation>
    </message>
    <message>
      <source>Stands on</source>
      <translation>Repose sur</translation>
    </message>
    <message>
      <source>Straight length</source>
      <translation>Longueur droite</translation>
    </message>
    <message>
      <source>Strip width</source>
      <translation>Largeur de bande</translation>
    </message>
    <message>
      <source>Such as A or 2, printed on every page.</source>
      <translation>Par exemple A ou 2, imprimé sur chaque page.</translation>
    </message>
    <message>
      <source>Surface at</source>
      <translation>Surface à</translation>
    </message>
    <message>
      <source>Surface flux</source>
      <translation>Flux en surface</translation>
    </message>
    <message>
      <source>Surface held at</source>
      <translation>Surface imposée à</translation>
    </message>
    <message>
      <source>Surface of the bore</source>
      <translation>Face interne</translation>
    </message>
    <message>
      <source>Surface of the core</source>
      <translation>Surface de l’âme</translation>
    </message>
    <message>
      <source>Suspended floor</source>
      <translation>Plancher sur vide sanitaire</translation>
    </message>
    <message>
      <source>Tapers to</source>
      <translation>En pente jusqu’à</translation>
    </message>
    <message>
      <source>Target temperature</source>
      <translation>Température visée</translation>
    </message>
    <message>
      <source>Temperature below</source>
      <translation>Température en dessous</translation>
    </message>
    <message>
      <source>Temperature beyond</source>
      <translation>Température au-delà</translation>
    </message>
    <message>
      <source>The air leaves at this temperature. Gives the air flow.</source>
      <translation>L’air sort à cette température. Donne le débit d’air.</translation>
    </message>
    <message>
      <source>The area across the flow of heat, of any shape.</source>
      <translation>L’aire traversée par la chaleur, de forme quelconque.</translation>
    </message>
    <message>
      <source>The bore, or the conductor of a cable.</source>
      <translation>L’alésage, ou l’âme d’un câble.</translation>
    </message>
    <message>
      <source>The bridge takes this detail's ψ or χ, and follows it.</source>
      <translation>Le pont prend le ψ ou le χ de ce détail, et le suit.</translation>
    </message>
    <message>
      <source>The build-up that holds the layer.</source>
      <translation>La paroi qui contient la couche.</translation>
    </message>
    <message>
      <source>The building's design heat loss. Empty: the package that pays best.</source>
      <translation>Les déperditions de base du bâtiment. Vide : le bouquet le plus rentable.</translation>
    </message>
    <message>
      <source>The cavity of secondary glazing is not sealed, and holds only air.</source>
      <translation>La lame d’un survitrage n’est pas scellée, et ne contient que de l’air.</translation>
    </message>
    <message>
      <source>The cheapest package that meets a demand or a load, or the one that saves most within a budget.</source>
      <translation>Le bouquet le moins cher qui atteint un besoin ou une puissance, ou celui qui économise le plus pour un budget.</translation>
    </message>
    <message>
      <source>The client report answers in a few pages. The calculation file has all that a checker needs.</source>
      <translation>Le rapport client répond en quelques pages. La note de calcul contient tout ce qu’il faut pour vérifier.</translation>
    </message>
    <message>
      <source>The construction that fills this part.</source>
      <translation>L’ouvrage qui remplit cet élément.</translation>
    </message>
    <message>
      <source>The corners have the same {axis}, so the box has no size.</source>
      <translation>Les coins ont le même {axis} : le volume n’a pas d’épaisseur.</translation>
    </message>
    <message>
      <source>The detail follows every change to this assembly.</source>
      <translation>Le détail suit chaque modification de cette paroi.</translation>
    </message>
    <message>
      <source>The edge to outside or to unheated space.</source>
      <translation>La rive donnant sur l’extérieur ou sur un local non chauffé.</translation>
    </message>
    <message>
      <source>The editions differ in the air: 2003 shares the leaks by volume, and 2017 by envelope area.</source>
      <translation>Les éditions diffèrent par l’air : 2003 répartit les fuites selon le volume, et 2017 selon la surface d’enveloppe.</translation>
    </message>
    <message>
      <source>The effective one, with any view factor; often 0.9.</source>
      <translation>L’émissivité effective, facteur de forme compris ; souvent 0,9.</translation>
    </message>
    <message>
      <source>The even temperature of the solid at time zero.</source>
      <translation>La température uniforme du solide à l’instant zéro.</translation>
    </message>
    <message>
      <source>The far end is insulated</source>
      <translation>Le second bout est isolé</translation>
    </message>
    <message>
      <source>The file is nested too deeply to be a project.</source>
      <translation>Le fichier a trop de niveaux d’imbrication pour être un projet.</translation>
    </message>
    <message>
      <source>The first bar has none before it to lie beside.</source>
      <translation>La première barre ne peut pas être à côté d’une précédente.</translation>
    </message>
    <message>
      <source>The floor lies under its rooms, and takes its sizes from the plan.</source>
      <translation>Le plancher s’étend sous ses pièces et prend ses dimensions dans le plan.</translation>
    </message>
    <message>
      <source>The formula of EN 12831 knows no edge insulation. Use ISO 13370.</source>
      <translation>La formule de EN 12831 ignore l’isolation périphérique. Utilisez ISO 13370.</translation>
    </message>
    <message>
      <source>The gas fractions add up to {total}. They must add up to 1.</source>
      <translation>La somme des fractions de gaz vaut {total}. Elle doit valoir 1.</translation>
    </message>
    <message>
      <source>The gases fill more than the cavity. Give their shares, as in 16Ar50+Kr40.</source>
      <translation>Les gaz remplissent plus que la lame. Donnez leurs parts, comme dans 16Ar50+Kr40.</translation>
    </message>
    <message>
      <source>The generic frame that is drawn for a window with no section of its own.</source>
      <translation>Le cadre générique dessiné pour une fenêtre sans coupe propre.</translation>
    </message>
    <message>
      <source>The ground floor under it, where no room is.</source>
      <translation>Le plancher bas sous elle, là où il n’y a pas de pièce.</translation>
    </message>
    <message>
      <source>The height if upright, and the run of a stream.</source>
      <translation>La hauteur à la verticale, et la longueur parcourue par un écoulement.</translation>
    </message>
    <message>
      <source>The humidity class is 1, 2, 3, 4 or 5.</source>
      <translation>La classe d’hygrométrie est 1, 2, 3, 4 ou 5.</translation>
    </message>
    <message>
      <source>The inside temperature is taken as the same all along.</source>
      <translation>La température intérieure est supposée la même sur toute la longueur.</translation>
    </message>
    <message>
      <source>The layer needs a thickness, such as "100 mm".</source>
      <translation>La couche demande une épaisseur, par exemple "100 mm".</translation>
    </message>
    <message>
      <source>The layer whose thickness is sought.</source>
      <translation>La couche dont on cherche l’épaisseur.</translation>
    </message>
    <message>
      <source>The level of air voids is 0, 1 or 2.</source>
      <translation>Le niveau des vides d’air est 0, 1 ou 2.</translation>
    </message>
    <message>
      <source>The line is {line}.</source>
      <translation>La ligne est {line}.</translation>
    </message>
    <message>
      <source>The logo must be a PNG or JPEG picture of at most 2 MB, which a file holds in base64.</source>
      <translation>Le logo doit être une image PNG ou JPEG d’au plus 2 Mo, que le fichier contient en base64.</translation>
    </message>
    <message>
      <source>The lower figure of a pair or range; often half of μ.</source>
      <translation>La plus faible valeur d’un couple ou d’une plage ; souvent la moitié de μ.</translation>
    </message>
    <message>
      <source>The main ridge of a gabled roof follows the walls that run nearest to this direction.</source>
      <translation>Le faîtage principal d’un toit à deux pans suit les murs les plus proches de cette direction.</translation>
    </message>
    <message>
      <source>The maker's equivalent value, with its bars: 0.08 to 0.3 W/(m·K).</source>
      <translation>La valeur équivalente du fabricant, aciers compris : 0,08 à 0,3 W/(m·K).</translation>
    </message>
    <message>
      <source>The maker's value for one fastener; usually 0.001 to 0.008 W/K.</source>
      <translation>La valeur du fabricant pour une fixation ; en général 0,001 à 0,008 W/K.</translation>
    </message>
    <message>
      <source>The mean of the heating season; usually 1 to 3 mm a day.</source>
      <translation>La moyenne de la saison de chauffe ; en général 1 à 3 mm par jour.</translation>
    </message>
    <message>
      <source>The mean temperature of the heated screed on the design day; 25 to 35 °C.</source>
      <translation>La température moyenne de la chape chauffante au jour de base ; 25 à 35 °C.</translation>
    </message>
    <message>
      <source>The moisture check takes such a roof as 2 K colder than the air.</source>
      <translation>La vérification d’humidité suppose une telle toiture plus froide que l’air de 2 K.</translation>
    </message>
    <message>
      <source>The monthly balance (ISO 52016-1) counts the sun and the people in the house. Degree-days leave both out.</source>
      <translation>Le bilan mensuel (ISO 52016-1) compte le soleil et les occupants. Les degrés-jours les ignorent.</translation>
    </message>
    <message>
      <source>The more wind, the more air leaks in.</source>
      <translation>Plus il y a de vent, plus l’air s’infiltre.</translation>
    </message>
    <message>
      <source>The name under the line to sign on. Empty: no line.</source>
      <translation>Le nom sous la ligne de signature. Vide : pas de ligne.</translation>
    </message>
    <message>
      <source>The opposite corner, usually within 2 m of the origin.</source>
      <translation>Le coin opposé, en général à moins de 2 m de l’origine.</translation>
    </message>
    <message>
      <source>The picture must be a PNG or JPEG of at most 8 MB, which a file holds in base64.</source>
      <translation>L’image doit être un PNG ou un JPEG d’au plus 8 Mo, qu’un fichier contient en base64.</translation>
    </message>
    <message>
      <source>The pillars must be at least two diameters apart.</source>
      <translation>Les plots doivent être espacés d’au moins deux diamètres.</translation>
    </message>
    <message>
      <source>The plan has no such roof. A pitched one runs along its eaves, from left to right seen from outside.</source>
      <translation>Le plan n’a pas cette toiture. Un pan suit son égout, de gauche à droite vu de l’extérieur.</translation>
    </message>
    <message>
      <source>The plan has {count} corners; the limit is {limit}.</source>
      <translation>Le plan a {count} sommets ; la limite est de {limit}.</translation>
    </message>
    <message>
      <source>The planned air, in place of the air changes.</source>
      <translation>L’air prévu, à la place du taux de renouvellement.</translation>
    </message>
    <message>
      <source>The planned air. Empty takes its type's, or 0.5/h. A flow such as 120 m³/h will do too.</source>
      <translation>L’air prévu. Vide : celui de son type, ou 0,5/h. Un débit tel que 120 m³/h convient aussi.</translation>
    </message>
    <message>
      <source>The plies together are thicker than the pane.</source>
      <translation>Ensemble, les feuilles sont plus épaisses que la vitre.</translation>
    </message>
    <message>
      <source>The power that warms their air then goes to the reheating.</source>
      <translation>La puissance qui chauffe son air sert alors à la relance.</translation>
    </message>
    <message>
      <source>The practice's own, printed on every page.</source>
      <translation>Celui du bureau d’études, imprimé sur chaque page.</translation>
    </message>
    <message>
      <source>The project holds too many values. Split it into several files.</source>
      <translation>Le projet contient trop de valeurs. Répartissez-le en plusieurs fichiers.</translation>
    </message>
    <message>
      <source>The reference point, usually within 0.5 m of the junction.</source>
      <translation>Le point de référence, en général à moins de 0,5 m de la liaison.</translation>
    </message>
    <message>
      <source>The return must be colder than the flow.</source>
      <translation>Le retour doit être plus froid que le départ.</translation>
    </message>
    <message>
      <source>The room behind the façade, whose temperature it takes.</source>
      <translation>La pièce derrière la façade, qui lui donne sa température.</translation>
    </message>
    <message>
      <source>The room on all of the floor that no other room has.</source>
      <translation>La pièce sur toute la part du plancher qu’aucune autre n’occupe.</translation>
    </message>
    <message>
      <source>The rooms' areas add up to more than the floor's.</source>
      <translation>La somme des surfaces des pièces dépasse celle du plancher.</translation>
    </message>
    <message>
      <source>The section has {count} vertices; the limit is {limit}.</source>
      <translation>La coupe a {count} sommets ; la limite est de {limit}.</translation>
    </message>
    <message>
      <source>The share of the sun that gets in: 0.85 for single, 0.5 for triple.</source>
      <translation>La part du soleil qui entre : 0,85 en simple vitrage, 0,5 en triple.</translation>
    </message>
    <message>
      <source>The share of the sun that gets in: 0.85 for single, 0.5 for triple. Empty: calculated from the panes.</source>
      <translation>La part du soleil qui entre : 0,85 en simple vitrage, 0,5 en triple. Vide : calculée d’après les vitres.</translation>
    </message>
    <message>
      <source>The share of the sun that shade, curtains and dirt leave to the windows: 0.5 to 0.8 as a rule, and about 0.9 once the façades have their horizon, reveals and overhangs.</source>
      <translation>Part du soleil que l’ombre, les rideaux et la saleté laissent aux fenêtres : 0,5 à 0,8 en général, et environ 0,9 une fois l’horizon, les tableaux et les débords saisis sur les façades.</translation>
    </message>
    <message>
      <source>The sheet cannot be thicker than half the flange's width.</source>
      <translation>La tôle ne peut dépasser la moitié de la largeur de l’aile.</translation>
    </message>
    <message>
      <source>The sheets of glass in a laminate, usually 3 to 6 mm each. The rest is interlayer.</source>
      <translation>Les feuilles de verre d’un feuilleté, en général de 3 à 6 mm chacune. Le reste est du film.</translation>
    </message>
    <message>
      <source>The size of the page.</source>
      <translation>Le format de la page.</translation>
    </message>
    <message>
      <source>The slope of a roof's air layers, 0 to 60°. Empty counts as flat.</source>
      <translation>La pente des lames d’air d’une toiture, de 0 à 60°. Vide : horizontale.</translation>
    </message>
    <message>
      <source>The spectrum is damaged. Remove it, or import the pane again.</source>
      <translation>Le spectre est endommagé. Retirez-le, ou importez de nouveau la vitre.</translation>
    </message>
    <message>
      <source>The sun helps such a roof to dry in the summer of DIN 4108-3.</source>
      <translation>Le soleil aide une telle toiture à sécher pendant l’été de la DIN 4108-3.</translation>
    </message>
    <message>
      <source>The temperature beyond that film.</source>
      <translation>La température au-delà de cet échange superficiel.</translation>
    </message>
    <message>
      <source>The temperature of the surface itself.</source>
      <translation>La température de la surface elle-même.</translation>
    </message>
    <message>
      <source>The temperature of the surroundings.</source>
      <translation>La température de l’environnement.</translation>
    </message>
    <message>
      <source>The temperature that this node keeps.</source>
      <translation>La température que garde ce nœud.</translation>
    </message>
    <message>
      <source>The temperature where the fin leaves the wall.</source>
      <translation>La température là où l’ailette quitte la paroi.</translation>
    </message>
    <message>
      <source>The temperature within. Or give the power.</source>
      <translation>La température à l’intérieur. Ou donnez la puissance.</translation>
    </message>
    <message>
      <source>The thickness at the other edge of an even fall, thinner or thicker. Empty for an even layer.</source>
      <translation>L’épaisseur à l’autre bord d’une pente régulière, plus faible ou plus forte. Vide pour une épaisseur constante.</translation>
    </message>
    <message>
      <source>The time to reach it is shown under the diagram.</source>
      <translation>Le temps pour l’atteindre s’affiche sous le schéma.</translation>
    </message>
    <message>
      <source>The tip has the film too</source>
      <translation>L’extrémité échange aussi</translation>
    </message>
    <message>
      <source>The transmittance and a reflectance add up to {total}. They cannot exceed 1.</source>
      <translation>La somme de la transmission et d’une réflexion vaut {total}. Elle ne peut dépasser 1.</translation>
    </message>
    <message>
      <source>The two bridges take {first} and {second} of the area. Together they cannot pass 100 %.</source>
      <translation>Les deux ponts occupent {first} et {second} de la surface. Ensemble, ils ne peuvent dépasser 100 %.</translation>
    </message>
    <message>
      <source>The type that stands in the wall.</source>
      <translation>Le type posé dans le mur.</translation>
    </message>
    <message>
      <source>The void's walls above ground; 0.3 to 2.</source>
      <translation>Les murs hors sol du vide sanitaire ; 0,3 à 2.</translation>
    </message>
    <message>
      <source>The wall here faces the other way. Give the points from left to right, seen from outside.</source>
      <translation>Ici le mur est tourné dans l’autre sens. Donnez les points de gauche à droite, vus de l’extérieur.</translation>
    </message>
    <message>
      <source>The walls between its rooms.</source>
      <translation>Les murs entre ses pièces.</translation>
    </message>
    <message>
      <source>The width cannot be more than its spacing.</source>
      <translation>La largeur ne peut pas dépasser l’entraxe.</translation>
    </message>
    <message>
      <source>The words and the numbers differ in how many panes there are.</source>
      <translation>Les mots et les nombres ne donnent pas le même nombre de verres.</translation>
    </message>
    <message>
      <source>The year by</source>
      <translation>Méthode</translation>
    </message>
    <message>
      <source>Their ratings at 75/65/20 °C, added up.</source>
      <translation>La somme de leurs puissances nominales à 75/65/20 °C.</translation>
    </message>
    <message>
      <source>There are {count} entries, far more than a list may hold.</source>
      <translation>Il y a {count} entrées, bien plus qu’une liste ne peut en contenir.</translation>
    </message>
    <message>
      <source>There are {count} values. Give 12, from January to December.</source>
      <translation>Il y a {count} valeurs. Donnez-en 12, de janvier à décembre.</translation>
    </message>
    <message>
      <source>There is a no-break or invisible space. Type an ordinary one.</source>
      <translation>Il y a une espace insécable ou invisible. Tapez une espace ordinaire.</translation>
    </message>
    <message>
      <source>There is no face {face}: they count from 1, outdoors, to {last}.</source>
      <translation>Il n’y a pas de face {face} : elles vont de 1, à l’extérieur, à {last}.</translation>
    </message>
    <message>
      <source>There is no room for that on this façade.</source>
      <translation>Il n’y a pas de place pour cela sur cette façade.</translation>
    </message>
    <message>
      <source>Thermal break</source>
      <translation>Rupteur</translation>
    </message>
    <message>
      <source>Thermal break in the slab</source>
      <translation>Rupteur dans la dalle</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>Épaisseur</translation>
    </message>
    <message>
      <source>This applies only to the first bridge, which the second runs along.</source>
      <translation>Ceci ne vaut que pour le premier pont, que le second longe.</translation>
    </message>
    <message>
      <source>This applies to a wall or roof of the plan, which has along or roof.</source>
      <translation>Cela vaut pour un mur ou un toit du plan, qui a along ou roof.</translation>
    </message>
    <message>
      <source>This bridge takes the façade's width; leave its length out.</source>
      <translation>Ce pont prend la largeur de la façade ; omettez sa longueur.</translation>
    </message>
    <message>
      <source>This bridge takes the length of its edges; give it no other.</source>
      <translation>Ce pont prend la longueur de ses bords ; ne lui en donnez pas d’autre.</translation>
    </message>
    <message>
      <source>This comes from the plan; leave it out.</source>
      <translation>Cela vient du plan ; ne l’indiquez pas.</translation>
    </message>
    <message>
      <source>This detail takes {count} coordinates.</source>
      <translation>Ce détail prend {count} coordonnées.</translation>
    </message>
    <message>
      <source>This does not apply to a floor of kind "{kind}".</source>
      <translation>Cela ne s’applique pas à un plancher de type "{kind}".</translation>
    </message>
    <message>
      <source>This does not apply to a layer given by {kind}.</source>
      <translation>Cela ne s’applique pas à une couche donnée par {kind}.</translation>
    </message>
    <message>
      <source>This does not apply to a template of kind "{kind}".</source>
      <translation>Ceci ne s’applique pas à un modèle type « {kind} ».</translation>
    </message>
    <message>
      <source>This goes with a declared u. Otherwise the glazing has the g-value.</source>
      <translation>Cela accompagne un u déclaré. Sinon, le facteur g est celui du vitrage.</translation>
    </message>
    <message>
      <source>This has no meaning with the other inputs. Leave it out.</source>
      <translation>Cela n’a pas de sens avec les autres données. Omettez-le.</translation>
    </message>
    <message>
      <source>This is not a project file in TOML: {cause}.</source>
      <translation>Ce n’est pas un fichier de projet en TOML : {cause}.</translation>
    </message>
    <message>
      <source>This is required, but missing.</source>
      <translation>Cette valeur obligatoire manque.</translation>
    </message>
    <message>
      <source>This is required. Make it the first line, with the value {current}.</source>
      <translation>Cette clé est obligatoire. Mettez-la en première ligne, avec la valeur {current}.</translation>
    </message>
    <message>
      <source>This key is also in {table}. Give each construction its own.</source>
      <translation>Cette clé figure aussi dans {table}. Donnez la sienne à chaque ouvrage.</translation>
    </message>
    <message>
      <source>This storey has outer walls.</source>
      <translation>Ce niveau a des murs extérieurs.</translation>
    </message>
    <message>
      <source>Through all of this assembly in the project, at the design temperatures.</source>
      <translation>À travers toute cette paroi dans le projet, aux températures de base.</translation>
    </message>
    <message>
      <source>Through bar {number}</source>
      <translation>Par la barre {number}</translation>
    </message>
    <message>
      <source>Through the ends</source>
      <translation>Par les fonds</translation>
    </message>
    <message>
      <source>Through the side</source>
      <translation>Par la virole</translation>
    </message>
    <message>
      <source>Through the walls</source>
      <translation>Par les parois</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Temps</translation>
    </message>
    <message>
      <source>Time closed</source>
      <translation>Temps fermé</translation>
    </message>
    <message>
      <source>Time to melt</source>
      <translation>Durée de fusion</translation>
    </message>
    <message>
      <source>Tip</source>
      <translation>Extrémité</translation>
    </message>
    <message>
      <source>Tip held at</source>
      <translation>Extrémité à</translation>
    </message>
    <message>
      <source>To the left</source>
      <translation>À gauche</translation>
    </message>
    <message>
      <source>To the part's left edge, seen from outside.</source>
      <translation>Jusqu’au bord gauche de l’élément, vu de l’extérieur.</translation>
    </message>
    <message>
      <source>To the right</source>
      <translation>À droite</translation>
    </message>
    <message>
      <source>To the right, usually within 2 m of the origin.</source>
      <translation>Vers la droite, en général à moins de 2 m de l’origine.</translation>
    </message>
    <message>
      <source>Toilet</source>
      <translation>WC</translation>
    </message>
    <message>
      <source>Top face</source>
      <translation>Dessus</translation>
    </message>
    <message>
      <source>Top of the ice</source>
      <translation>Dessus de la glace</translation>
    </message>
    <message>
      <source>Top of the plan faces</source>
      <translation>Cap du haut du plan</translation>
    </message>
    <message>
      <source>Town centre, forest</source>
      <translation>Centre-ville, forêt</translation>
    </message>
    <message>
      <source>Transmittance, then reflectance of the room face and of the outer face: 0.82, 0.07, 0.07 if clear.</source>
      <translation>Transmission, puis réflexion de la face intérieure et de la face extérieure : 0,82 ; 0,07 ; 0,07 pour un verre clair.</translation>
    </message>
    <message>
      <source>Transmittance, then reflectance of the room face and of the outer face: 0.89, 0.08, 0.08 if clear.</source>
      <translation>Transmission, puis réflexion de la face intérieure et de la face extérieure : 0,89 ; 0,08 ; 0,08 pour un verre clair.</translation>
    </message>
    <message>
      <source>Transoms</source>
      <translation>Traverses</translation>
    </message>
    <message>
      <source>Triangle</source>
      <translation>Triangle</translation>
    </message>
    <message>
      <source>Turned by</source>
      <translation>Tourné de</translation>
    </message>
    <message>
      <source>Type the national value here, such as −5 to −25 °C. Empty: a rough estimate.</source>
      <translation>Saisissez ici la valeur nationale, par exemple −5 à −25 °C. Vide : une estimation grossière.</translation>
    </message>
    <message>
      <source>Typed values</source>
      <translation>Valeurs saisies</translation>
    </message>
    <message>
      <source>U</source>
      <translation>U</translation>
    </message>
    <message>
      <source>U in the model</source>
      <translation>U dans le modèle</translation>
    </message>
    <message>
      <source>U of the plinth</source>
      <translation>U du soubassement</translation>
    </message>
    <message>
      <source>U of the walls</source>
      <translation>U des parois</translation>
    </message>
    <message>
      <source>U profile</source>
      <translation>Profilé en U</translation>
    </message>
    <message>
      <source>U-value</source>
      <translation>Valeur U</translation>
    </message>
    <message>
      <source>Under a cold loft, the insulated ceiling.</source>
      <translation>Sous un comble perdu, le plafond isolé.</translation>
    </message>
    <message>
      <source>Under the open sky</source>
      <translation>Exposée au ciel</translation>
    </message>
    <message>
      <source>Under the slab, or down its side.</source>
      <translation>Sous la dalle, ou le long de sa rive.</translation>
    </message>
    <message>
      <source>Underfloor heating</source>
      <translation>Plancher chauffant</translation>
    </message>
    <message>
      <source>Unheated</source>
      <translation>Non chauffé</translation>
    </message>
    <message>
      <source>Unless a façade has its own.</source>
      <translation>Sauf si une façade a la sienne.</translation>
    </message>
    <message>
      <source>Unventilated</source>
      <translation>Non ventilée</translation>
    </message>
    <message>
      <source>Up to the overhang</source>
      <translation>Jusqu’au débord</translation>
    </message>
    <message>
      <source>Upright bars, evenly spaced; usually 0 to 2.</source>
      <translation>Profilés verticaux, régulièrement espacés ; en général 0 à 2.</translation>
    </message>
    <message>
      <source>Upward (roof)</source>
      <translation>Ascendant (toiture)</translation>
    </message>
    <message>
      <source>Upward, usually within 2 m of the origin.</source>
      <translation>Vers le haut, en général à moins de 2 m de l’origine.</translation>
    </message>
    <message>
      <source>Use straight quotation marks: "text".</source>
      <translation>Utilisez des guillemets droits : "texte".</translation>
    </message>
    <message>
      <source>Usually 0.13 m²·K/W inside and 0.04 outside.</source>
      <translation>En général 0,13 m²·K/W à l’intérieur et 0,04 à l’extérieur.</translation>
    </message>
    <message>
      <source>Usually 0.25 to 0.5 mm.</source>
      <translation>En général 0,25 à 0,5 mm.</translation>
    </message>
    <message>
      <source>Usually 0.5 to 1.5 m.</source>
      <translation>En général 0,5 à 1,5 m.</translation>
    </message>
    <message>
      <source>Usually 0.6 to 2 mm.</source>
      <translation>En général 0,6 à 2 mm.</translation>
    </message>
    <message>
      <source>Usually 10 to 20 mm for linings, 100 to 400 mm otherwise.</source>
      <translation>En général 10 à 20 mm pour les parements, 100 à 400 mm sinon.</translation>
    </message>
    <message>
      <source>Usually 2.5 to 8 per m².</source>
      <translation>En général 2,5 à 8 par m².</translation>
    </message>
    <message>
      <source>Usually 20 to 80 mm, and 0 for a bare pane.</source>
      <translation>En général 20 à 80 mm, et 0 pour une vitre nue.</translation>
    </message>
    <message>
      <source>Usually 20° to 50°. Empty: that of the plan or the roof, or else 35°.</source>
      <translation>En général de 20° à 50°. Vide : celle du plan ou du toit, sinon 35°.</translation>
    </message>
    <message>
      <source>Usually 50 %. It counts in the year, and not in the design load.</source>
      <translation>En général 50 %. Cela compte dans l’année, pas dans la charge de base.</translation>
    </message>
    <message>
      <source>Usually 50 to 150 mm.</source>
      <translation>En général 50 à 150 mm.</translation>
    </message>
    <message>
      <source>Usually {low} to {high}.</source>
      <translation>En général de {low} à {high}.</translation>
    </message>
    <message>
      <source>Utility room</source>
      <translation>Buanderie</translation>
    </message>
    <message>
      <source>Vapour factor μ</source>
      <translation>Facteur μ</translation>
    </message>
    <message>
      <source>Vapour resistance against still air, dry: 1 for wool, 10 for brick, ∞ if tight.</source>
      <translation>Résistance à la vapeur par rapport à l’air calme, à sec : 1 pour la laine, 10 pour la brique, ∞ si étanche.</translation>
    </message>
    <message>
      <source>Vent area</source>
      <translation>Aérations</translation>
    </message>
    <message>
      <source>Ventilated by a fan</source>
      <translation>Ventilation mécanique</translation>
    </message>
    <message>
      <source>Verge</source>
      <translation>Rive de pignon</translation>
    </message>
    <message>
      <source>Verges</source>
      <translation>Rives de pignon</translation>
    </message>
    <message>
      <source>Vertical</source>
      <translation>Vertical</translation>
    </message>
    <message>
      <source>Vertical cylinder</source>
      <translation>Cylindre vertical</translation>
    </message>
    <message>
      <source>Vertical plate</source>
      <translation>Plaque verticale</translation>
    </message>
    <message>
      <source>Vertical section</source>
      <translation>Coupe verticale</translation>
    </message>
    <message>
      <source>Void width</source>
      <translation>Largeur de cavité</translation>
    </message>
    <message>
      <source>Volume flow factor</source>
      <translation>Facteur de débit</translation>
    </message>
    <message>
      <source>Wall thickness</source>
      <translation>Ép. du mur</translation>
    </message>
    <message>
      <source>Wall through the insulation</source>
      <translation>Mur traversant l’isolant</translation>
    </message>
    <message>
      <source>Wall to unheated space</source>
      <translation>Mur sur local non chauffé</translation>
    </message>
    <message>
      <source>Wall to unheated space or ground</source>
      <translation>Mur sur local non chauffé ou enterré</translation>
    </message>
    <message>
      <source>Warm edge</source>
      <translation>Bord chaud</translation>
    </message>
    <message>
      <source>Warm end</source>
      <translation>Côté chaud</translation>
    </message>
    <message>
      <source>West</source>
      <translation>Ouest</translation>
    </message>
    <message>
      <source>West roof</source>
      <translation>Toiture ouest</translation>
    </message>
    <message>
      <source>What a fan takes out of this room. Empty: as much as a fan brings in.</source>
      <translation>Ce qu’un ventilateur extrait de cette pièce. Vide : autant qu’un ventilateur y insuffle.</translation>
    </message>
    <message>
      <source>What an imported model declares beside the layers. It only serves to check them.</source>
      <translation>Ce qu’un modèle importé déclare à côté des couches. Il ne sert qu’à les vérifier.</translation>
    </message>
    <message>
      <source>What fills the width and the height.</source>
      <translation>Ce qui occupe la largeur et la hauteur.</translation>
    </message>
    <message>
      <source>What the area is built of.</source>
      <translation>Ce dont la surface est faite.</translation>
    </message>
    <message>
      <source>What the block is made of.</source>
      <translation>Ce dont le bloc est fait.</translation>
    </message>
    <message>
      <source>What the heat passes through.</source>
      <translation>Ce que traverse la chaleur.</translation>
    </message>
    <message>
      <source>What the layer is made of.</source>
      <translation>Ce dont la couche est faite.</translation>
    </message>
    <message>
      <source>What the next edge sweeps, anticlockwise: 0° is straight, and 180° half a circle.</source>
      <translation>L’angle que décrit le côté suivant, dans le sens antihoraire : 0° pour une droite, 180° pour un demi-cercle.</translation>
    </message>
    <message>
      <source>What the strip is made of.</source>
      <translation>Ce dont la bande est faite.</translation>
    </message>
    <message>
      <source>What the studs or joints are made of.</source>
      <translation>Ce dont les montants ou les joints sont faits.</translation>
    </message>
    <message>
      <source>What the whole picture spans; usually 10 to 40 m.</source>
      <translation>Ce que couvre l’image entière ; en général 10 à 40 m.</translation>
    </message>
    <message>
      <source>When hot. At 20 °C: 0.017 μΩ·m for copper, 1.1 for nichrome.</source>
      <translation>À chaud. À 20 °C : 0,017 μΩ·m pour le cuivre, 1,1 pour le nichrome.</translation>
    </message>
    <message>
      <source>Where the figures come from. Reports print it.</source>
      <translation>L’origine des valeurs. Elle figure dans les rapports.</translation>
    </message>
    <message>
      <source>Where the room lies in the drawing.</source>
      <translation>Où se trouve la pièce sur le dessin.</translation>
    </message>
    <message>
      <source>Where the temperature is read, usually within 2 m of the origin.</source>
      <translation>Où la température est lue, en général à moins de 2 m de l’origine.</translation>
    </message>
    <message>
      <source>Where to give the temperature.</source>
      <translation>L’endroit où donner la température.</translation>
    </message>
    <message>
      <source>While the heating is turned down: 0 h if never, about 8 h for the night.</source>
      <translation>Durée du chauffage réduit : 0 h s’il ne l’est jamais, environ 8 h pour la nuit.</translation>
    </message>
    <message>
      <source>Who the report is for.</source>
      <translation>Le destinataire du rapport.</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Largeur</translation>
    </message>
    <message>
      <source>Width or depth</source>
      <translation>Larg. ou prof.</translation>
    </message>
    <message>
      <source>Wind</source>
      <translation>Vent</translation>
    </message>
    <message>
      <source>Wind shielding</source>
      <translation>Exposition au vent</translation>
    </message>
    <message>
      <source>Wind speed for films taken from the wind and for ISO 15099; usually 1 to 10 m/s.</source>
      <translation>Vitesse du vent, pour les échanges qui en dépendent et pour l’ISO 15099 ; en général 1 à 10 m/s.</translation>
    </message>
    <message>
      <source>Window head</source>
      <translation>Linteau de fenêtre</translation>
    </message>
    <message>
      <source>Window heads</source>
      <translation>Linteaux</translation>
    </message>
    <message>
      <source>Window jamb</source>
      <translation>Tableau de fenêtre</translation>
    </message>
    <message>
      <source>Window reveal, simplified</source>
      <translation>Tableau de fenêtre simplifié</translation>
    </message>
    <message>
      <source>Window sill</source>
      <translation>Appui de fenêtre</translation>
    </message>
    <message>
      <source>Windows and doors are cut out of whatever wall lies under them.</source>
      <translation>Fenêtres et portes sont déduites du mur qui se trouve dessous.</translation>
    </message>
    <message>
      <source>With an insulating course</source>
      <translation>Avec un rang isolant</translation>
    </message>
    <message>
      <source>With both faces exposed. Double it if one is insulated.</source>
      <translation>Les deux faces étant exposées. Doublez-la si l’une est isolée.</translation>
    </message>
    <message>
      <source>With both films. Leave it empty to give films and layers.</source>
      <translation>Avec les deux échanges. Laissez vide pour donner les échanges et les couches.</translation>
    </message>
    <message>
      <source>With bridges or corrections, R must be more than 0.</source>
      <translation>Avec des ponts ou des corrections, R doit être supérieure à 0.</translation>
    </message>
    <message>
      <source>With bridges or corrections, a declared R needs its thickness, such as "89 mm".</source>
      <translation>Avec des ponts ou des corrections, une R déclarée demande son épaisseur, par exemple "89 mm".</translation>
    </message>
    <message>
      <source>With its films.</source>
      <translation>Avec ses résistances superficielles.</translation>
    </message>
    <message>
      <source>With nothing given, the far face is like the first.</source>
      <translation>Sans indication, la face opposée est comme la première.</translation>
    </message>
    <message>
      <source>With radiation</source>
      <translation>Avec le rayonnement</translation>
    </message>
    <message>
      <source>With studs or joints, take R from the temperature field instead of the bounds.</source>
      <translation>Avec des montants ou des joints, tirer R du champ de température plutôt que des bornes.</translation>
    </message>
    <message>
      <source>With the wind on this room: 0.05/h in a tight house, up to 1/h in a draughty one. Empty: from the building's airtightness.</source>
      <translation>Avec le vent sur cette pièce : 0,05/h dans une maison étanche, jusqu’à 1/h dans une maison à courants d’air. Vide : d’après l’étanchéité du bâtiment.</translation>
    </message>
    <message>
      <source>With the working</source>
      <translation>Avec le détail du calcul</translation>
    </message>
    <message>
      <source>With what is unused</source>
      <translation>Avec ce qui est inutilisé</translation>
    </message>
    <message>
      <source>Within 1 m. It adds 15 % to the design loss by EN 12831.</source>
      <translation>À moins de 1 m. Elle ajoute 15 % aux déperditions de base selon l’EN 12831.</translation>
    </message>
    <message>
      <source>Within the first layer.</source>
      <translation>En deçà de la première couche.</translation>
    </message>
    <message>
      <source>Within the shell.</source>
      <translation>À l’intérieur de la coque.</translation>
    </message>
    <message>
      <source>Without a plan, draw a heated basement's walls above ground as façades.</source>
      <translation>Sans plan, dessinez en façades les murs hors sol d’un sous-sol chauffé.</translation>
    </message>
    <message>
      <source>Without any layers around it.</source>
      <translation>Sans les couches qui l’entourent.</translation>
    </message>
    <message>
      <source>Without soil; none is bare.</source>
      <translation>Sans le sol ; aucune s’il est nu.</translation>
    </message>
    <message>
      <source>Without the soil</source>
      <translation>Sans le sol</translation>
    </message>
    <message>
      <source>Without the windows and doors in it.</source>
      <translation>Sans ses fenêtres ni ses portes.</translation>
    </message>
    <message>
      <source>Wood</source>
      <translation>Bois</translation>
    </message>
    <message>
      <source>Write a decimal point, or put the number in quotation marks: "0,035".</source>
      <translation>Écrivez un point décimal, ou mettez le nombre entre guillemets droits : "0,035".</translation>
    </message>
    <message>
      <source>Xenon</source>
      <translation>Xénon</translation>
    </message>
    <message>
      <source>a plain number</source>
      <translation>un nombre sans unité</translation>
    </message>
    <message>
      <source>a text in quotes</source>
      <translation>un texte entre guillemets</translation>
    </message>
    <message>
      <source>a whole number</source>
      <translation>un nombre entier</translation>
    </message>
    <message>
      <source>at least {bound}</source>
      <translation>d’au moins {bound}</translation>
    </message>
    <message>
      <source>at most {bound}</source>
      <translation>d’au plus {bound}</translation>
    </message>
    <message>
      <source>fqv of EN 12831-1:2017: 0.05 for a house in normal shelter, more in the open.</source>
      <translation>fqv de EN 12831-1:2017 : 0,05 pour une maison normalement abritée, davantage en site dégagé.</translation>
    </message>
    <message>
      <source>g-value</source>
      <translation>Facteur solaire g</translation>
    </message>
    <message>
      <source>more than {bound}</source>
      <translation>supérieure à {bound}</translation>
    </message>
    <message>
      <source>or</source>
      <translation>ou</translation>
    </message>
    <message>
      <source>or air flow</source>
      <translation>ou débit d’air</translation>
    </message>
    <message>
      <source>or conductivity λ</source>
      <translation>ou conductivité λ</translation>
    </message>
    <message>
      <source>or current</source>
      <translation>ou courant</translation>
    </message>
    <message>
      <source>or density ρ</source>
      <translation>ou masse vol. ρ</translation>
    </message>
    <message>
      <source>or diameter</source>
      <translation>ou diamètre</translation>
    </message>
    <message>
      <source>or diffusivity a</source>
      <translation>ou diffusivité a</translation>
    </message>
    <message>
      <source>or film</source>
      <translation>ou échange</translation>
    </message>
    <message>
      <source>or film in the bore</source>
      <translation>ou échange interne</translation>
    </message>
    <message>
      <source>or flux from the bore</source>
      <translation>ou flux interne</translation>
    </message>
    <message>
      <source>or flux into it</source>
      <translation>ou flux entrant</translation>
    </message>
    <message>
      <source>or its film</source>
      <translation>ou son échange</translation>
    </message>
    <message>
      <source>or mass</source>
      <translation>ou masse</translation>
    </message>
    <message>
      <source>or power</source>
      <translation>ou puissance</translation>
    </message>
    <message>
      <source>or power per length</source>
      <translation>ou puissance linéique</translation>
    </message>
    <message>
      <source>or resistance per length</source>
      <translation>ou résistance linéique</translation>
    </message>
    <message>
      <source>or section</source>
      <translation>ou section</translation>
    </message>
    <message>
      <source>or time</source>
      <translation>ou temps</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true ou false</translation>
    </message>
    <message>
      <source>x</source>
      <translation>x</translation>
    </message>
    <message>
      <source>y</source>
      <translation>y</translation>
    </message>
    <message>
      <source>y points up, or z in 3D: ISO films are 0.10 m²·K/W on ceilings and 0.17 on floors.</source>
      <translation>y pointe vers le haut, ou z en 3D : les résistances ISO sont de 0,10 m²·K/W aux plafonds et de 0,17 aux sols.</translation>
    </message>
    <message>
      <source>{first} and {second} overlap. Move one of them.</source>
      <translation>{first} et {second} se chevauchent. Déplacez l’un des deux.</translation>
    </message>
    <message>
      <source>{key} cannot be a key. Use letters, digits, - and _, and put other text in "name".</source>
      <translation>{key} ne peut pas être une clé. Utilisez des lettres, des chiffres, - et _, et mettez tout autre texte dans "name".</translation>
    </message>
    <message>
      <source>{key} comes twice. An assembly stands beside one other.</source>
      <translation>{key} figure deux fois. Une paroi n’est comparée qu’à une seule autre.</translation>
    </message>
    <message>
      <source>{key} is not a known key.</source>
      <translation>{key} n’est pas une clé connue.</translation>
    </message>
    <message>
      <source>{name} (no radiation)</source>
      <translation>{name} (sans rayonnement)</translation>
    </message>
    <message>
      <source>{part} does not cross the façade in one piece. Move it or make it lower.</source>
      <translation>{part} ne traverse pas la façade d’un seul tenant. Déplacez cette bande ou réduisez sa hauteur.</translation>
    </message>
    <message>
      <source>{part} sticks out of the façade. Move it or make it smaller.</source>
      <translation>{part} dépasse de la façade. Déplacez ou réduisez cet élément.</translation>
    </message>
    <message>
      <source>{value} comes from a later release; this one reads up to {current}. Update ThermoGUI.</source>
      <translation>{value} provient d’une version plus récente ; celle-ci lit jusqu’à {current}. Mettez ThermoGUI à jour.</translation>
    </message>
    <message>
      <source>{value} is no build-up. Write panes and cavities in turn, as in 4-16-4.</source>
      <translation>{value} n’est pas une composition. Alternez vitres et lames, comme dans 4-16-4.</translation>
    </message>
    <message>
      <source>{value} is no currency. Give its three capitals, such as "EUR".</source>
      <translation>{value} n’est pas une monnaie. Donnez ses trois majuscules, par exemple "EUR".</translation>
    </message>
    <message>
      <source>{value} is no format number. Use {current}.</source>
      <translation>{value} n’est pas un numéro de format. Utilisez {current}.</translation>
    </message>
    <message>
      <source>{value} is not a choice. Use "none", or a table of inside and outside.</source>
      <translation>{value} n’est pas un choix possible. Utilisez "none", ou une table avec inside et outside.</translation>
    </message>
    <message>
      <source>{value} is not a kind of calculation.</source>
      <translation>{value} n’est pas un type de calcul.</translation>
    </message>
    <message>
      <source>{value} is not a known gas.</source>
      <translation>{value} n’est pas un gaz connu.</translation>
    </message>
    <message>
      <source>{value} is not {quantity}.</source>
      <translation>{value} n’est pas {quantity}.</translation>
    </message>
    <message>
      <source>{value} is too small for a coefficient h, and is surely a resistance. Give it its unit, as in "0.13 m²K/W".</source>
      <translation>{value} est trop petit pour un coefficient h ; c’est sûrement une résistance. Donnez son unité, comme dans « 0,13 m²K/W ».</translation>
    </message>
    <message>
      <source>{word} is not understood. Try argon, low-e, laminated or vacuum.</source>
      <translation>{word} n’est pas compris. Essayez argon, ITR, feuilleté ou sous vide.</translation>
    </message>
    <message>
      <source>λ of the break</source>
      <translation>λ du rupteur</translation>
    </message>
    <message>
      <source>λ/(ρc): about 0.15 mm²/s for wood, 0.5 for soil and brick, 14 for steel.</source>
      <translation>λ/(ρc) : environ 0,15 mm²/s pour le bois, 0,5 pour le sol et la brique, 14 pour l’acier.</translation>
    </message>
    <message>
      <source>μ when damp</source>
      <translation>μ humide</translation>
    </message>
    <message>
      <source>χ</source>
      <translation>χ</translation>
    </message>
    <message>
      <source>ψ</source>
      <translation>ψ</translation>
    </message>
  </context>
  <context>
    <name>physics</name>
    <message>
      <source>Every width and thickness must be more than 0 m.</source>
      <translation>Toute largeur et toute épaisseur doivent dépasser 0 m.</translation>
    </message>
    <message>
      <source>Give a list, with a transmittance and two reflectances for each pane.</source>
      <translation>Donnez une liste, avec une transmission et deux réflexions par vitre.</translation>
    </message>
    <message>
      <source>Give a list, with an entry for each cavity.</source>
      <translation>Donnez une liste, avec une entrée par lame.</translation>
    </message>
    <message>
      <source>Give one for each cavity, above 0 and at most 1.</source>
      <translation>Donnez-en une par lame, supérieure à 0 et d’au plus 1.</translation>
    </message>
    <message>
      <source>Give one number, not an array.</source>
      <translation>Donnez un seul nombre, et non un tableau.</translation>
    </message>
    <message>
      <source>No pitched roof was found for this outline. Move a corner a little, or make it flat.</source>
      <translation>Aucun toit en pente n’a été trouvé pour ce contour. Déplacez un peu un sommet, ou faites un toit plat.</translation>
    </message>
    <message>
      <source>Rooms lie over each other in more than {limit} pieces. Split the plan.</source>
      <translation>Les pièces se superposent en plus de {limit} morceaux. Scindez le plan.</translation>
    </message>
    <message>
      <source>The outline is narrower than 2 mm in places.</source>
      <translation>Le contour a par endroits moins de 2 mm de large.</translation>
    </message>
    <message>
      <source>The pitched roofs have more than {limit} corners in all.</source>
      <translation>Les toits en pente ont plus de {limit} angles en tout.</translation>
    </message>
    <message>
      <source>The plan is too intricate: its rooms and walls pass each other more than {limit} times. Split it up.</source>
      <translation>Le plan est trop enchevêtré : ses pièces et ses murs se côtoient plus de {limit} fois. Scindez-le.</translation>
    </message>
    <message>
      <source>The transmittance and a reflectance must be shares that add up to 1 at most.</source>
      <translation>La transmission et une réflexion doivent être des parts dont la somme vaut au plus 1.</translation>
    </message>
    <message>
      <source>This roof has {count} corners; the limit is {limit}.</source>
      <translation>Ce toit a {count} sommets ; la limite est de {limit}.</translation>
    </message>
    <message>
      <source>Use air, argon, krypton or xenon, a fill from 0 to 1, and a tilt from 0 to 180°.</source>
      <translation>Utilisez air, argon, krypton ou xenon, un remplissage de 0 à 1 et une inclinaison de 0 à 180°.</translation>
    </message>
  </context>
  <context>
    <name>presentation</name>
    <message>
      <source> and </source>
      <translation> et </translation>
    </message>
    <message>
      <source>"{detail}" is built of "{assembly}", which the plan does not use, so its ψ may not hold.</source>
      <translation>« {detail} » est construit avec « {assembly} », que le plan n’utilise pas ; son ψ peut donc ne pas convenir.</translation>
    </message>
    <message>
      <source>"{input}" = {other} meets the target too.</source>
      <translation>« {input} » = {other} atteint aussi l’objectif.</translation>
    </message>
    <message>
      <source>"{layer}" has no sd, and counts as open to vapour.</source>
      <translation>« {layer} » n’a pas de sd et compte comme ouvert à la vapeur.</translation>
    </message>
    <message>
      <source>"{name}" and "{other}" both list a partition between them; each counts for both rooms.</source>
      <translation>« {name} » et « {other} » déclarent chacune une cloison commune ; chaque cloison compte pour les deux pièces.</translation>
    </message>
    <message>
      <source>"{name}" gives only a share of the area; the {bridges} are taken {spacing} apart.</source>
      <translation>« {name} » ne donne qu’une part de la surface ; l’entraxe des {bridges} est pris à {spacing}.</translation>
    </message>
    <message>
      <source>"{name}" has a U of 0 but faces the outside air. Only a party wall loses nothing.</source>
      <translation>« {name} » a un U de 0 mais donne sur l’air extérieur. Seul un mur mitoyen ne perd rien.</translation>
    </message>
    <message>
      <source>"{name}" has a declared U and keeps its glazing.</source>
      <translation>« {name} » a un U déclaré et garde son vitrage.</translation>
    </message>
    <message>
      <source>"{name}" has no cost, and counts as costing nothing. So does whatever the design has that is better.</source>
      <translation>« {name} » n’a pas de coût et compte comme gratuit, de même que tout ce que le projet de base a de mieux.</translation>
    </message>
    <message>
      <source>"{name}" has no g-value and so lets in no sun, which makes the yearly saving untrue. Give its g-value.</source>
      <translation>« {name} » n’a pas de facteur solaire et ne laisse donc pas entrer le soleil, ce qui fausse l’économie annuelle. Donnez son facteur solaire.</translation>
    </message>
    <message>
      <source>"{name}" has no volume, so no ventilation loss is counted.</source>
      <translation>« {name} » n’a pas de volume : ses déperditions par ventilation ne sont pas comptées.</translation>
    </message>
    <message>
      <source>"{old}" has a frame and "{new}" has none, so the saving leaves the frame out.</source>
      <translation>« {old} » a un cadre et « {new} » n’en a pas : l’économie ne tient donc pas compte du cadre.</translation>
    </message>
    <message>
      <source>"{room}" sets the flow</source>
      <translation>« {room} » fixe le départ</translation>
    </message>
    <message>
      <source>(Φ/ΔT)/(h·Afin)</source>
      <translation>(Φ/ΔT)/(h·Af)</translation>
    </message>
    <message>
      <source>1/χ, for one</source>
      <translation>1/χ, pour un seul</translation>
    </message>
    <message>
      <source>1/ψ, for a unit length</source>
      <translation>1/ψ, par unité de longueur</translation>
    </message>
    <message>
      <source>A = Agross − ΣAparts</source>
      <translation>A = Abrute − ΣAparties</translation>
    </message>
    <message>
      <source>A branch of a bridged layer is its R over its share of the area, scaled to give the total R.</source>
      <translation>Chaque branche d’une couche hétérogène vaut sa R divisée par sa part de surface, ajustée pour donner la R totale.</translation>
    </message>
    <message>
      <source>A declared U has no layers to check.</source>
      <translation>Un U déclaré n’a pas de couches à vérifier.</translation>
    </message>
    <message>
      <source>A declared Ug says nothing of the sun. Type the data sheet's g-value.</source>
      <translation>Un Ug déclaré ne dit rien du soleil. Saisissez le facteur g de la fiche technique.</translation>
    </message>
    <message>
      <source>A fixed cost alone is the whole price, and buys the usual thickness, or the nearest that is safe. Add a cost per thickness to have the best one found.</source>
      <translation>Un coût fixe seul est le prix complet, pour l’épaisseur usuelle ou la plus proche qui soit sans risque. Ajoutez un coût par épaisseur pour que la meilleure soit cherchée.</translation>
    </message>
    <message>
      <source>A gap of under {width} at {corner} parts two blocks, and no heat crosses it. Close it.</source>
      <translation>Un jeu de moins de {width} en {corner} sépare deux blocs, et aucune chaleur ne le traverse. Fermez-le.</translation>
    </message>
    <message>
      <source>A glazing without a cost has no payback.</source>
      <translation>Un vitrage sans coût n’a pas de temps de retour.</translation>
    </message>
    <message>
      <source>A heavy layer or denser insulation helps.</source>
      <translation>Une couche lourde ou un isolant plus dense aiderait.</translation>
    </message>
    <message>
      <source>A junction with no ψ is counted only through the bridge allowance, if there is one.</source>
      <translation>Une liaison sans ψ n’est comptée que par le forfait de ponts thermiques, s’il y en a un.</translation>
    </message>
    <message>
      <source>A little water, which dries</source>
      <translation>Un peu d’eau, qui sèche</translation>
    </message>
    <message>
      <source>A moisture risk remains</source>
      <translation>Un risque d’humidité demeure</translation>
    </message>
    <message>
      <source>A moisture risk remains in {count} build-ups</source>
      <translation>Un risque d’humidité demeure dans {count} parois</translation>
    </message>
    <message>
      <source>A negative loss is a gain.</source>
      <translation>Une perte négative est un gain.</translation>
    </message>
    <message>
      <source>A package takes measures that have a cost. Type these under Costs.</source>
      <translation>Un bouquet demande des mesures chiffrées. Saisissez leurs coûts sous Coûts.</translation>
    </message>
    <message>
      <source>A perimeter of {perimeter} is too short for {area}, so the loss is too low. Enter a slab once, whole, and give each room its share of it.</source>
      <translation>Un périmètre de {perimeter} est trop court pour {area} ; les déperditions sont donc trop faibles. Saisissez une dalle une seule fois, entière, et donnez sa part à chaque pièce.</translation>
    </message>
    <message>
      <source>A size of {size} is unusual. In a file, a bare number is in metres.</source>
      <translation>Une dimension de {size} est inhabituelle. Dans un fichier, un nombre sans unité est en mètres.</translation>
    </message>
    <message>
      <source>A spacer's ψ of {psi} is counted, but secondary glazing has no spacer.</source>
      <translation>Un ψ d’intercalaire de {psi} est compté, mais un survitrage n’a pas d’intercalaire.</translation>
    </message>
    <message>
      <source>A sphere at its melting point, with the same film as it shrinks.</source>
      <translation>Une sphère à son point de fusion, dont le coefficient d’échange reste le même quand elle fond.</translation>
    </message>
    <message>
      <source>A target for the year's heat takes a climate or degree-days.</source>
      <translation>Un objectif de chaleur annuelle demande un climat ou des degrés-jours.</translation>
    </message>
    <message>
      <source>A target per floor area takes the heated floor area.</source>
      <translation>Un objectif par surface demande la surface chauffée.</translation>
    </message>
    <message>
      <source>A thickness of {size} is beyond what the method is meant for.</source>
      <translation>Une épaisseur de {size} sort du domaine de la méthode.</translation>
    </message>
    <message>
      <source>A window is judged by misting, with its own films, and not by the mould rule for walls.</source>
      <translation>Une fenêtre se juge sur la buée, avec ses propres résistances superficielles, et non sur le critère de moisissure des murs.</translation>
    </message>
    <message>
      <source>A window's U is the mean over its drawn sizes; the surface is the glass.</source>
      <translation>Le U d’une fenêtre est la moyenne sur ses dimensions dessinées ; la surface est celle du verre.</translation>
    </message>
    <message>
      <source>A year</source>
      <translation>Par an</translation>
    </message>
    <message>
      <source>A year of heating</source>
      <translation>Une année de chauffage</translation>
    </message>
    <message>
      <source>A year, before gains</source>
      <translation>Par an, hors apports</translation>
    </message>
    <message>
      <source>Absorbed</source>
      <translation>Absorbé</translation>
    </message>
    <message>
      <source>Absorbed by pane {number}, from outside</source>
      <translation>Absorbé par la vitre {number}, depuis l’extérieur</translation>
    </message>
    <message>
      <source>Adding the soil turns the declared U of "{name}" from {declared} into {result}. A U from a table or a certificate has the soil in it already: say which this is.</source>
      <translation>Ajouter le sol fait passer le U déclaré de « {name} » de {declared} à {result}. Un U tiré d’un tableau ou d’un certificat comprend déjà le sol : précisez ce qu’il en est.</translation>
    </message>
    <message>
      <source>Adiabatic</source>
      <translation>Adiabatique</translation>
    </message>
    <message>
      <source>Admittance inside</source>
      <translation>Admittance intérieure</translation>
    </message>
    <message>
      <source>Admittance outside</source>
      <translation>Admittance extérieure</translation>
    </message>
    <message>
      <source>Advised</source>
      <translation>Conseillé</translation>
    </message>
    <message>
      <source>Against another space: U {u}</source>
      <translation>Contre un autre local : U {u}</translation>
    </message>
    <message>
      <source>Against lagging</source>
      <translation>Selon le calorifuge</translation>
    </message>
    <message>
      <source>Against the air flow</source>
      <translation>Selon le débit d’air</translation>
    </message>
    <message>
      <source>Against the ground</source>
      <translation>Contre le sol</translation>
    </message>
    <message>
      <source>Against the soil</source>
      <translation>Contre le terrain</translation>
    </message>
    <message>
      <source>Against the soil it does not dry out, and gains {amount} a year.</source>
      <translation>Contre le sol, la paroi ne sèche pas et gagne {amount} par an.</translation>
    </message>
    <message>
      <source>Against {baseline}, the design saves {own}, and “{name}” saves most: {saving}.</source>
      <translation>Par rapport à la référence ({baseline}), le projet économise {own}, et « {name} » économise le plus : {saving}.</translation>
    </message>
    <message>
      <source>Against {baseline}, “{name}” saves most: {saving}.</source>
      <translation>Par rapport à la référence ({baseline}), « {name} » économise le plus : {saving}.</translation>
    </message>
    <message>
      <source>Against {baseline}, “{name}” saves {saving}.</source>
      <translation>Par rapport à la référence ({baseline}), « {name} » économise {saving}.</translation>
    </message>
    <message>
      <source>Against {name}</source>
      <translation>Par rapport à : {name}</translation>
    </message>
    <message>
      <source>Air from other rooms</source>
      <translation>Air venant d’autres pièces</translation>
    </message>
    <message>
      <source>Air that does not enter all rooms at once</source>
      <translation>Air qui n’entre pas partout à la fois</translation>
    </message>
    <message>
      <source>Air voids in {layer}</source>
      <translation>Vides d’air dans {layer}</translation>
    </message>
    <message>
      <source>All else on this page is as designed.</source>
      <translation>Tout le reste de cette page est tel que conçu.</translation>
    </message>
    <message>
      <source>All in parallel</source>
      <translation>Le tout en parallèle</translation>
    </message>
    <message>
      <source>All in series</source>
      <translation>Le tout en série</translation>
    </message>
    <message>
      <source>All is for one {unit} of glass, fitted in a frame that stays.</source>
      <translation>Tout vaut pour un {unit} de vitrage, posé dans un cadre conservé.</translation>
    </message>
    <message>
      <source>Along the fall (Annex E)</source>
      <translation>Le long de la pente (annexe E)</translation>
    </message>
    <message>
      <source>Along the fall, in strips (Annex E)</source>
      <translation>Le long de la pente, par bandes (annexe E)</translation>
    </message>
    <message>
      <source>Also behind it</source>
      <translation>Aussi derrière</translation>
    </message>
    <message>
      <source>An assumed one, for want of the project's own: {floor} of floor, {conductance} through walls, roof and floor, half an air change an hour, and {glass} of glass on each side, of which one is reglazed.</source>
      <translation>Une maison supposée, faute de celle du projet : {floor} de plancher, {conductance} par les murs, le toit et le sol, un demi-volume d’air par heure, et {glass} de vitrage sur chaque côté, dont un est revitré.</translation>
    </message>
    <message>
      <source>An estimate, with a shading factor of {factor}, and all of the sun taken as useful. A façade needs its direction, and its windows their g-values, for its sun to be counted.</source>
      <translation>Estimation, avec un facteur d’ombrage de {factor} et tous les apports solaires supposés utiles. Pour que son soleil compte, une façade doit avoir une orientation, et ses fenêtres un facteur g.</translation>
    </message>
    <message>
      <source>April</source>
      <translation>avril</translation>
    </message>
    <message>
      <source>Area over perimeter</source>
      <translation>Surface sur périmètre</translation>
    </message>
    <message>
      <source>As</source>
      <translation>Rôle</translation>
    </message>
    <message>
      <source>As damp as the soil</source>
      <translation>Humide comme le sol</translation>
    </message>
    <message>
      <source>As it is</source>
      <translation>En l’état</translation>
    </message>
    <message>
      <source>Assumed</source>
      <translation>Supposé</translation>
    </message>
    <message>
      <source>Assumed prices</source>
      <translation>Prix supposés</translation>
    </message>
    <message>
      <source>Assumed rates</source>
      <translation>Taux supposés</translation>
    </message>
    <message>
      <source>Assumed: payback is simple, and its range takes the energy price ± {price} and the cost of the work ± {cost}. Net present value counts {years} years, at {interest} interest, with energy {rise} dearer each year.</source>
      <translation>Hypothèses : le temps de retour est simple, et sa fourchette prend le prix de l’énergie ± {price} et le coût des travaux ± {cost}. La valeur actuelle nette compte {years} ans, à {interest} d’intérêt, avec une énergie plus chère de {rise} chaque année.</translation>
    </message>
    <message>
      <source>At best</source>
      <translation>Au mieux</translation>
    </message>
    <message>
      <source>At first</source>
      <translation>Au départ</translation>
    </message>
    <message>
      <source>At the standard size</source>
      <translation>À la taille normalisée</translation>
    </message>
    <message>
      <source>At worst</source>
      <translation>Au pire</translation>
    </message>
    <message>
      <source>At {humidity} humidity, its coldest place mists when it is below {limit} outside.</source>
      <translation>À {humidity} d’humidité, son point le plus froid s’embue quand il fait moins de {limit} dehors.</translation>
    </message>
    <message>
      <source>At {temperature} it gains {gain}, which is taken off the total as if it were cooled. Without heating it would settle warmer.</source>
      <translation>À {temperature}, la pièce reçoit {gain}, retranchés du total comme si elle était refroidie. Sans chauffage, elle serait plus chaude.</translation>
    </message>
    <message>
      <source>August</source>
      <translation>août</translation>
    </message>
    <message>
      <source>Averages of its measured spectrum</source>
      <translation>Moyennes de son spectre mesuré</translation>
    </message>
    <message>
      <source>Balance</source>
      <translation>Équilibre</translation>
    </message>
    <message>
      <source>Bar</source>
      <translation>Barre</translation>
    </message>
    <message>
      <source>Bars that melt ice</source>
      <translation>Barres qui fondent la glace</translation>
    </message>
    <message>
      <source>Behind furniture, the surface falls below the dew point of {value}.</source>
      <translation>Derrière un meuble, la surface passe sous le point de rosée de {value}.</translation>
    </message>
    <message>
      <source>Best facing {direction}</source>
      <translation>Le meilleur, côté {direction}</translation>
    </message>
    <message>
      <source>Better value</source>
      <translation>Plus rentable</translation>
    </message>
    <message>
      <source>Better value, for {cost}: {package}.</source>
      <translation>Plus rentable, pour {cost} : {package}.</translation>
    </message>
    <message>
      <source>Between</source>
      <translation>Entre</translation>
    </message>
    <message>
      <source>Blended by the vent area</source>
      <translation>Pondération par la section d’aération</translation>
    </message>
    <message>
      <source>Bore</source>
      <translation>Face interne</translation>
    </message>
    <message>
      <source>Both, each with R = 1/Uw − Rsi − Rse</source>
      <translation>Les deux, chacune avec R = 1/Uw − Rsi − Rse</translation>
    </message>
    <message>
      <source>Box, cold room or oven</source>
      <translation>Enceinte, chambre froide ou four</translation>
    </message>
    <message>
      <source>By a rule of thumb, good is 10 h or more and 30 % or less. Shading and night airing matter more.</source>
      <translation>En règle générale, on vise au moins 10 h et au plus 30 %. Les protections solaires et l’aération nocturne comptent davantage.</translation>
    </message>
    <message>
      <source>By the bills</source>
      <translation>D’après les factures</translation>
    </message>
    <message>
      <source>CO₂</source>
      <translation>CO₂</translation>
    </message>
    <message>
      <source>CO₂ saved a year</source>
      <translation>CO₂ évité par an</translation>
    </message>
    <message>
      <source>Cabinet walls</source>
      <translation>Parois de l’armoire</translation>
    </message>
    <message>
      <source>Cabinet with a fan</source>
      <translation>Armoire ventilée</translation>
    </message>
    <message>
      <source>Cable in its sheath</source>
      <translation>Câble dans sa gaine</translation>
    </message>
    <message>
      <source>Calculated</source>
      <translation>Calcul</translation>
    </message>
    <message>
      <source>Calculated, and not used</source>
      <translation>Calculé, et non retenu</translation>
    </message>
    <message>
      <source>Cavity between faces {outer} and {room}</source>
      <translation>Lame entre les faces {outer} et {room}</translation>
    </message>
    <message>
      <source>Ceiling</source>
      <translation>Plafond</translation>
    </message>
    <message>
      <source>Ceiling under {room}</source>
      <translation>Plafond sous {room}</translation>
    </message>
    <message>
      <source>Cells</source>
      <translation>Mailles</translation>
    </message>
    <message>
      <source>Characteristic size</source>
      <translation>Dimension caractéristique</translation>
    </message>
    <message>
      <source>Charged to {rooms}.</source>
      <translation>Compté dans : {rooms}.</translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>Vérifications</translation>
    </message>
    <message>
      <source>Choose a climate to see the season's net loss and the payback.</source>
      <translation>Choisissez un climat pour voir la perte nette de la saison et le temps de retour.</translation>
    </message>
    <message>
      <source>Choose a climate, or give the degree-days under Heating, to see energy, cost, CO₂ and payback.</source>
      <translation>Choisissez un climat, ou indiquez les degrés-jours sous Chauffage, pour voir l’énergie, le coût, le CO₂ et le temps de retour.</translation>
    </message>
    <message>
      <source>Choose a rule that covers this element, or type your own U limit.</source>
      <translation>Choisissez une réglementation qui couvre cet élément, ou saisissez votre propre U maximal.</translation>
    </message>
    <message>
      <source>Climate through the year</source>
      <translation>Le climat au fil de l’année</translation>
    </message>
    <message>
      <source>Closed air between them</source>
      <translation>Lame d’air fermée entre elles</translation>
    </message>
    <message>
      <source>Coldest face</source>
      <translation>Face la plus froide</translation>
    </message>
    <message>
      <source>Coldest, with Rsi {resistance}</source>
      <translation>Point froid, avec Rsi {resistance}</translation>
    </message>
    <message>
      <source>Condensation is not checked in air this hot or cold.</source>
      <translation>La condensation n’est pas vérifiée dans un air aussi chaud ou aussi froid.</translation>
    </message>
    <message>
      <source>Condensation mid-pane</source>
      <translation>Condensation au centre de la vitre</translation>
    </message>
    <message>
      <source>Conditions</source>
      <translation>Conditions</translation>
    </message>
    <message>
      <source>Conductance</source>
      <translation>Conductance</translation>
    </message>
    <message>
      <source>Convection</source>
      <translation>Convection</translation>
    </message>
    <message>
      <source>Corrections in U</source>
      <translation>Corrections de U</translation>
    </message>
    <message>
      <source>Cost against demand</source>
      <translation>Coût et besoin</translation>
    </message>
    <message>
      <source>Cost of work</source>
      <translation>Coût des travaux</translation>
    </message>
    <message>
      <source>Cost per cm</source>
      <translation>Coût par cm</translation>
    </message>
    <message>
      <source>Cost per inch</source>
      <translation>Coût par pouce</translation>
    </message>
    <message>
      <source>Costs as typed</source>
      <translation>Coûts saisis</translation>
    </message>
    <message>
      <source>Costs of the measures</source>
      <translation>Coûts des mesures</translation>
    </message>
    <message>
      <source>Coupling</source>
      <translation>Couplage</translation>
    </message>
    <message>
      <source>Coupling, with the glazing</source>
      <translation>Couplage, avec le vitrage</translation>
    </message>
    <message>
      <source>Coupling, with the panel</source>
      <translation>Couplage, avec le panneau</translation>
    </message>
    <message>
      <source>DIN 4108-3: no water collects in winter.</source>
      <translation>DIN 4108-3 : aucune eau ne s’accumule en hiver.</translation>
    </message>
    <message>
      <source>DIN 4108-3: {amount} collects in winter {places}.</source>
      <translation>DIN 4108-3 : il s’accumule {amount} en hiver {places}.</translation>
    </message>
    <message>
      <source>DIN winter</source>
      <translation>Hiver DIN</translation>
    </message>
    <message>
      <source>DIN winter, {place}</source>
      <translation>Hiver DIN, {place}</translation>
    </message>
    <message>
      <source>Daily wave (ISO 13786)</source>
      <translation>Onde journalière (ISO 13786)</translation>
    </message>
    <message>
      <source>Dashed where only the surfaces are known</source>
      <translation>En tirets là où seules les surfaces sont connues</translation>
    </message>
    <message>
      <source>December</source>
      <translation>décembre</translation>
    </message>
    <message>
      <source>Declared with its soil, in place of that</source>
      <translation>Déclaré avec son sol, à la place</translation>
    </message>
    <message>
      <source>Declared, films included</source>
      <translation>Déclaré, échanges superficiels compris</translation>
    </message>
    <message>
      <source>Decrement factor</source>
      <translation>Facteur d’amortissement</translation>
    </message>
    <message>
      <source>Deep down</source>
      <translation>En profondeur</translation>
    </message>
    <message>
      <source>Deep solid, frost depth</source>
      <translation>Massif, profondeur de gel</translation>
    </message>
    <message>
      <source>Degree-days overstate savings</source>
      <translation>Les degrés-jours surestiment les économies</translation>
    </message>
    <message>
      <source>Degree-days to {base}</source>
      <translation>Degrés-jours, base {base}</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Masse volumique</translation>
    </message>
    <message>
      <source>Derived from {source}</source>
      <translation>Déduit de {source}</translation>
    </message>
    <message>
      <source>Developed laminar flow</source>
      <translation>Écoulement laminaire établi</translation>
    </message>
    <message>
      <source>Dew point</source>
      <translation>Point de rosée</translation>
    </message>
    <message>
      <source>Dew point {value}</source>
      <translation>Point de rosée {value}</translation>
    </message>
    <message>
      <source>Did you mean {value}?</source>
      <translation>Vouliez-vous dire {value} ?</translation>
    </message>
    <message>
      <source>Diffusivity</source>
      <translation>Diffusivité</translation>
    </message>
    <message>
      <source>Does not apply</source>
      <translation>Sans objet</translation>
    </message>
    <message>
      <source>Does not dry out</source>
      <translation>Ne sèche pas</translation>
    </message>
    <message>
      <source>Does not pay for itself</source>
      <translation>Non rentable</translation>
    </message>
    <message>
      <source>Does not pay for itself within {years} years: {measures}.</source>
      <translation>Non rentable en {years} ans : {measures}.</translation>
    </message>
    <message>
      <source>Double glazing</source>
      <translation>Double vitrage</translation>
    </message>
    <message>
      <source>Draught-proofing reaches an n50 of {rate}; without a fan it saves only while the leaks exceed the planned air. Heat recovery wins back {share} of that air's heat, and none of the leaks'.</source>
      <translation>L’étanchéité atteint un n50 de {rate} ; sans ventilateur, elle n’économise que tant que les fuites dépassent l’air prévu. Le double flux récupère {share} de la chaleur de cet air, et rien de celle des fuites.</translation>
    </message>
    <message>
      <source>Draw a façade to see its losses part by part.</source>
      <translation>Dessinez une façade pour voir ses déperditions élément par élément.</translation>
    </message>
    <message>
      <source>Draw the house, and choose a climate or give the degree-days, to see its fuel.</source>
      <translation>Dessinez la maison, puis choisissez un climat ou donnez les degrés-jours, pour voir sa consommation.</translation>
    </message>
    <message>
      <source>Drawn in by the building's extraction</source>
      <translation>Appelé par l’extraction du bâtiment</translation>
    </message>
    <message>
      <source>Dry all year</source>
      <translation>Sec toute l’année</translation>
    </message>
    <message>
      <source>EN 410, with he = {outside} and hi = {inside}</source>
      <translation>EN 410, avec he = {outside} et hi = {inside}</translation>
    </message>
    <message>
      <source>EN 673 and ISO 15099 values are mixed, and cannot be compared. Give all glazings one method.</source>
      <translation>Des valeurs EN 673 et ISO 15099 sont mêlées et ne sont pas comparables. Donnez la même méthode à tous les vitrages.</translation>
    </message>
    <message>
      <source>EN 673 gives no credit for a coating on the outdoor face.</source>
      <translation>L’EN 673 ne tient pas compte d’une couche sur la face extérieure.</translation>
    </message>
    <message>
      <source>EN 673:2011 gives a single pane the same U at every slope. With the inner film of a roof it would be {u}. ISO 15099 follows the slope.</source>
      <translation>L’EN 673:2011 donne à un simple vitrage le même U à toute pente. Avec la résistance superficielle intérieure d’un toit, il serait de {u}. L’ISO 15099 tient compte de la pente.</translation>
    </message>
    <message>
      <source>Each measure is taken alone, in a usual thickness, and ranked by the load that it saves. To rank by cost per kWh saved, give a climate and a fuel price.</source>
      <translation>Chaque mesure est prise seule, à une épaisseur courante, et classée selon la puissance évitée. Pour classer selon le coût par kWh évité, donnez un climat et un prix de l’énergie.</translation>
    </message>
    <message>
      <source>Each measure is taken alone, in the thickness of the best net present value (NPV), or in a usual one while it has no cost per thickness. Its cost per kWh of heat saved is spread over {years} years at {interest}.</source>
      <translation>Chaque mesure est prise seule, dans l’épaisseur de meilleure valeur actuelle nette (VAN), ou dans une épaisseur usuelle tant qu’elle n’a pas de coût par épaisseur. Son coût par kWh de chaleur économisé est réparti sur {years} ans à {interest}.</translation>
    </message>
    <message>
      <source>Each place dries in its turn.</source>
      <translation>Chaque zone sèche à son tour.</translation>
    </message>
    <message>
      <source>Each room is sized for the wind on its own side and for its own airing. These never come to all rooms at once, so the generator counts half of them.</source>
      <translation>Chaque pièce est dimensionnée pour le vent de son côté et pour sa propre aération. Cela n’arrive jamais partout à la fois : le générateur en compte la moitié.</translation>
    </message>
    <message>
      <source>Each room is sized for the wind on its own side. The wind blows on one side at a time, so the generator counts half of the leaks, and no less than the planned air.</source>
      <translation>Chaque pièce est dimensionnée pour le vent de son côté. Le vent ne souffle que d’un côté à la fois : le générateur compte la moitié des fuites, et au moins l’air prévu.</translation>
    </message>
    <message>
      <source>Effusivity of {name}</source>
      <translation>Effusivité : {name}</translation>
    </message>
    <message>
      <source>Empty its field to use the calculated one.</source>
      <translation>Videz son champ pour prendre la valeur calculée.</translation>
    </message>
    <message>
      <source>Environment</source>
      <translation>Ambiance</translation>
    </message>
    <message>
      <source>Equivalent U (EN 12831)</source>
      <translation>U équivalent (EN 12831)</translation>
    </message>
    <message>
      <source>Equivalent thickness</source>
      <translation>Épaisseur équivalente</translation>
    </message>
    <message>
      <source>Estimated</source>
      <translation>Estimée</translation>
    </message>
    <message>
      <source>Exponent</source>
      <translation>Exposant</translation>
    </message>
    <message>
      <source>Extra cost</source>
      <translation>Surcoût</translation>
    </message>
    <message>
      <source>Extra cost a year</source>
      <translation>Surcoût par an</translation>
    </message>
    <message>
      <source>Extra heat a year</source>
      <translation>Chaleur en plus par an</translation>
    </message>
    <message>
      <source>Extra loss</source>
      <translation>Perte en plus</translation>
    </message>
    <message>
      <source>Face {face} has a soft coating (ε = {emissivity}), which lasts only in a sealed cavity, so Ug is too good. An open face takes a hard coating, of about 0.2.</source>
      <translation>La face {face} porte une couche tendre (ε = {emissivity}), qui ne tient que dans une lame scellée : Ug est trop favorable. Une face exposée reçoit une couche dure, d’environ 0,2.</translation>
    </message>
    <message>
      <source>Facing {direction}, no glazing saves heat against “{baseline}”.</source>
      <translation>Côté {direction}, aucun vitrage n’économise de chaleur par rapport à « {baseline} ».</translation>
    </message>
    <message>
      <source>Facing {direction}, “{name}” saves most against “{baseline}”: {saving}.</source>
      <translation>Côté {direction}, « {name} » économise le plus par rapport à « {baseline} » : {saving}.</translation>
    </message>
    <message>
      <source>Factor b</source>
      <translation>Facteur b</translation>
    </message>
    <message>
      <source>Failing</source>
      <translation>En défaut</translation>
    </message>
    <message>
      <source>Fails DIN 4108-3 only</source>
      <translation>Échoue à la seule DIN 4108-3</translation>
    </message>
    <message>
      <source>Fair, {lag} lag</source>
      <translation>Moyen, déphasage {lag}</translation>
    </message>
    <message>
      <source>Falling square on</source>
      <translation>Sous incidence normale</translation>
    </message>
    <message>
      <source>Fasteners through {layer}</source>
      <translation>Fixations à travers {layer}</translation>
    </message>
    <message>
      <source>February</source>
      <translation>février</translation>
    </message>
    <message>
      <source>Fin</source>
      <translation>Ailette</translation>
    </message>
    <message>
      <source>Fin theory, one temperature across the section: T = T∞ + θs + a·exp(−x/δ) + b·exp(−(L − x)/δ).</source>
      <translation>Théorie des ailettes, à température uniforme dans la section : T = T∞ + θs + a·exp(−x/δ) + b·exp(−(L − x)/δ).</translation>
    </message>
    <message>
      <source>First</source>
      <translation>En premier</translation>
    </message>
    <message>
      <source>First end</source>
      <translation>Premier bout</translation>
    </message>
    <message>
      <source>First root of ζ·tan ζ = Bi</source>
      <translation>Première racine de ζ·tan ζ = Bi</translation>
    </message>
    <message>
      <source>Fixing</source>
      <translation>Fixation</translation>
    </message>
    <message>
      <source>Flat plate</source>
      <translation>Plaque plane</translation>
    </message>
    <message>
      <source>Floor and void in series</source>
      <translation>Plancher et vide sanitaire en série</translation>
    </message>
    <message>
      <source>Floor area estimated</source>
      <translation>Surface estimée</translation>
    </message>
    <message>
      <source>Floor over {room}</source>
      <translation>Plancher sur {room}</translation>
    </message>
    <message>
      <source>Floor with its soil</source>
      <translation>Plancher avec le sol</translation>
    </message>
    <message>
      <source>Floor, with the soil</source>
      <translation>Plancher, avec le sol</translation>
    </message>
    <message>
      <source>Floor, without the soil</source>
      <translation>Plancher, sans le sol</translation>
    </message>
    <message>
      <source>Flow</source>
      <translation>Flux</translation>
    </message>
    <message>
      <source>Flow in</source>
      <translation>Flux entrant</translation>
    </message>
    <message>
      <source>Flux at the first end</source>
      <translation>Flux au premier bout</translation>
    </message>
    <message>
      <source>Flux out of the bore</source>
      <translation>Flux entrant par la face interne</translation>
    </message>
    <message>
      <source>For comparison, {table} gives {value} by inner dimensions: {case}. That is a flat rate, and takes no account of the sizes here.</source>
      <translation>À titre de comparaison, {table} donne {value} en dimensions intérieures : {case}. C’est une valeur forfaitaire, qui ignore les dimensions de ce détail.</translation>
    </message>
    <message>
      <source>For each</source>
      <translation>Par</translation>
    </message>
    <message>
      <source>For the course in time, give "{node}" a temperature at the start.</source>
      <translation>Pour l’évolution dans le temps, donnez une température initiale à « {node} ».</translation>
    </message>
    <message>
      <source>For the spacer's ψ, choose a glazing with a spacer, or draw its panes and gas.</source>
      <translation>Pour le ψ de l’intercalaire, choisissez un vitrage qui en a un, ou dessinez ses verres et son gaz.</translation>
    </message>
    <message>
      <source>Forced</source>
      <translation>Forcée</translation>
    </message>
    <message>
      <source>French base temperature</source>
      <translation>Température de base française</translation>
    </message>
    <message>
      <source>From a face</source>
      <translation>Depuis une face</translation>
    </message>
    <message>
      <source>From outside: {parts}</source>
      <translation>Depuis l’extérieur : {parts}</translation>
    </message>
    <message>
      <source>From the base</source>
      <translation>Depuis la base</translation>
    </message>
    <message>
      <source>From the contact</source>
      <translation>Depuis le contact</translation>
    </message>
    <message>
      <source>From the first end</source>
      <translation>Depuis le premier bout</translation>
    </message>
    <message>
      <source>From the first face</source>
      <translation>Depuis la première face</translation>
    </message>
    <message>
      <source>From the frame's shape, the room is taken to lie {side}. Confirm it or choose the other side.</source>
      <translation>D’après la forme du cadre, la pièce est supposée {side}. Confirmez, ou choisissez l’autre côté.</translation>
    </message>
    <message>
      <source>From the inner face</source>
      <translation>Depuis la face intérieure</translation>
    </message>
    <message>
      <source>From the inner surface</source>
      <translation>Depuis la face intérieure</translation>
    </message>
    <message>
      <source>From the temperature field, in place of that mean</source>
      <translation>D’après le champ de température, à la place de cette moyenne</translation>
    </message>
    <message>
      <source>From the two ends</source>
      <translation>Par les deux extrémités</translation>
    </message>
    <message>
      <source>From the warm end</source>
      <translation>Depuis le côté chaud</translation>
    </message>
    <message>
      <source>From {near} to {far}</source>
      <translation>De {near} vers {far}</translation>
    </message>
    <message>
      <source>Fuel a year, calculated</source>
      <translation>Consommation calculée, par an</translation>
    </message>
    <message>
      <source>Fuel cost</source>
      <translation>Coût de l’énergie</translation>
    </message>
    <message>
      <source>Fuel costs {price}, at an efficiency of {efficiency}.</source>
      <translation>L’énergie coûte {price}, avec un rendement de {efficiency}.</translation>
    </message>
    <message>
      <source>Fuel for heating</source>
      <translation>Consommation de chauffage</translation>
    </message>
    <message>
      <source>Fuel is assumed to cost {price}, at an efficiency of {efficiency}.</source>
      <translation>L’énergie est supposée coûter {price}, avec un rendement de {efficiency}.</translation>
    </message>
    <message>
      <source>Gained</source>
      <translation>Accumulé</translation>
    </message>
    <message>
      <source>Gains and losses, which balance</source>
      <translation>Apports et pertes, en équilibre</translation>
    </message>
    <message>
      <source>Gains over losses</source>
      <translation>Rapport apports/déperditions</translation>
    </message>
    <message>
      <source>Gains used</source>
      <translation>Apports utiles</translation>
    </message>
    <message>
      <source>Generator load</source>
      <translation>Charge du générateur</translation>
    </message>
    <message>
      <source>Generic, aluminium</source>
      <translation>Générique, aluminium</translation>
    </message>
    <message>
      <source>Generic, warm edge</source>
      <translation>Générique, bord chaud</translation>
    </message>
    <message>
      <source>Gets wet, then dries</source>
      <translation>S’humidifie, puis sèche</translation>
    </message>
    <message>
      <source>Give a node a heat capacity and a temperature at the start to follow it in time.</source>
      <translation>Donnez à un nœud une capacité thermique et une température initiale pour le suivre dans le temps.</translation>
    </message>
    <message>
      <source>Give its g-value.</source>
      <translation>Indiquez son facteur g.</translation>
    </message>
    <message>
      <source>Give the price per kWh under Heating, to see money and payback.</source>
      <translation>Donnez le prix du kWh sous Chauffage, pour voir les montants et le temps de retour.</translation>
    </message>
    <message>
      <source>Give the price per kWh, to turn the money into fuel.</source>
      <translation>Donnez le prix du kWh, pour convertir le montant en énergie.</translation>
    </message>
    <message>
      <source>Glaser diagram: DIN 4108-3 winter</source>
      <translation>Diagramme de Glaser : hiver DIN 4108-3</translation>
    </message>
    <message>
      <source>Glaser diagram: {month}</source>
      <translation>Diagramme de Glaser : {month}</translation>
    </message>
    <message>
      <source>Glass</source>
      <translation>Verre</translation>
    </message>
    <message>
      <source>Glass, {size}</source>
      <translation>Verre, {size}</translation>
    </message>
    <message>
      <source>Glazing facing {direction}</source>
      <translation>Vitrages, côté {direction}</translation>
    </message>
    <message>
      <source>Glazing is calculated after {method}.</source>
      <translation>Le vitrage est calculé selon {method}.</translation>
    </message>
    <message>
      <source>Glazing {build_up}</source>
      <translation>Vitrage {build_up}</translation>
    </message>
    <message>
      <source>Glazing, with its gas as a solid</source>
      <translation>Vitrage, son gaz pris comme un solide</translation>
    </message>
    <message>
      <source>Good, {lag} lag</source>
      <translation>Bon, déphasage {lag}</translation>
    </message>
    <message>
      <source>Ground (ISO 13370)</source>
      <translation>Sol (ISO 13370)</translation>
    </message>
    <message>
      <source>Ground floors (ISO 13370)</source>
      <translation>Planchers bas (ISO 13370)</translation>
    </message>
    <message>
      <source>Ground floors change that by {gap}: what passes through soil lags behind the weather.</source>
      <translation>Les planchers bas changent cela de {gap} : ce qui traverse le sol suit le temps avec retard.</translation>
    </message>
    <message>
      <source>Growth</source>
      <translation>Croissance</translation>
    </message>
    <message>
      <source>Heat a year</source>
      <translation>Chaleur par an</translation>
    </message>
    <message>
      <source>Heat capacity inside</source>
      <translation>Capacité thermique intérieure</translation>
    </message>
    <message>
      <source>Heat capacity outside</source>
      <translation>Capacité thermique extérieure</translation>
    </message>
    <message>
      <source>Heat flows of {name}</source>
      <translation>Flux de chaleur : {name}</translation>
    </message>
    <message>
      <source>Heat flux through {name}</source>
      <translation>Flux de chaleur à travers {name}</translation>
    </message>
    <message>
      <source>Heat loss by part</source>
      <translation>Déperditions par élément</translation>
    </message>
    <message>
      <source>Heat loss of the house</source>
      <translation>Déperditions de la maison</translation>
    </message>
    <message>
      <source>Heat lost by month, before gains</source>
      <translation>Déperditions mensuelles, hors apports</translation>
    </message>
    <message>
      <source>Heat saved</source>
      <translation>Chaleur évitée</translation>
    </message>
    <message>
      <source>Heat saved a year</source>
      <translation>Chaleur économisée par an</translation>
    </message>
    <message>
      <source>Heat taken in</source>
      <translation>Chaleur absorbée</translation>
    </message>
    <message>
      <source>Heated rooms</source>
      <translation>Pièces chauffées</translation>
    </message>
    <message>
      <source>Heating need</source>
      <translation>Besoin de chauffage</translation>
    </message>
    <message>
      <source>Heating need a year</source>
      <translation>Besoin annuel</translation>
    </message>
    <message>
      <source>Heating season</source>
      <translation>Saison de chauffe</translation>
    </message>
    <message>
      <source>Held at the end</source>
      <translation>Stock en fin de mois</translation>
    </message>
    <message>
      <source>Hollow cylinder with a source</source>
      <translation>Cylindre creux avec source</translation>
    </message>
    <message>
      <source>Hot water and the losses of pipes are not included.</source>
      <translation>L’eau chaude sanitaire et les pertes des tuyaux ne sont pas comprises.</translation>
    </message>
    <message>
      <source>ISO 13788: no water collects in any month.</source>
      <translation>ISO 13788 : aucune eau ne s’accumule, quel que soit le mois.</translation>
    </message>
    <message>
      <source>ISO 13788: water collects {places}, up to {amount} at the end of {month}.</source>
      <translation>ISO 13788 : de l’eau s’accumule {places}, jusqu’à {amount} fin {month}.</translation>
    </message>
    <message>
      <source>ISO 15099, at NFRC summer</source>
      <translation>ISO 15099, en été NFRC</translation>
    </message>
    <message>
      <source>ISO 6946 covers air layers up to a thickness of {limit}; this one has {thickness}.</source>
      <translation>L’ISO 6946 couvre les lames d’air jusqu’à {limit} d’épaisseur ; celle-ci mesure {thickness}.</translation>
    </message>
    <message>
      <source>Ice</source>
      <translation>Glace</translation>
    </message>
    <message>
      <source>Ice growth</source>
      <translation>Croissance de la glace</translation>
    </message>
    <message>
      <source>If the design conditions lasted 90 days, {amount} would collect {places}.</source>
      <translation>Si les conditions de base duraient 90 jours, il s’accumulerait {amount} {places}.</translation>
    </message>
    <message>
      <source>Imbalance of the flows</source>
      <translation>Déséquilibre des flux</translation>
    </message>
    <message>
      <source>In "{name}", the second bridge lies half on each side of the first.</source>
      <translation>Dans « {name} », le second pont se répartit par moitié de chaque côté du premier.</translation>
    </message>
    <message>
      <source>In a cavity wall the outer leaf takes this water up, as it does the rain.</source>
      <translation>Dans un mur creux, le parement absorbe cette eau, comme il le fait de la pluie.</translation>
    </message>
    <message>
      <source>In all, {count} rooms stay too cold.</source>
      <translation>En tout, {count} pièces restent trop froides.</translation>
    </message>
    <message>
      <source>In no room</source>
      <translation>Hors pièces</translation>
    </message>
    <message>
      <source>In parallel</source>
      <translation>En parallèle</translation>
    </message>
    <message>
      <source>In section</source>
      <translation>En coupe</translation>
    </message>
    <message>
      <source>In series</source>
      <translation>En série</translation>
    </message>
    <message>
      <source>In the imported model, {names} lie against each other over {area}, but lose heat as outer surfaces. If they part two rooms, the loss is too high.</source>
      <translation>Dans le modèle importé, {names} sont accolées sur {area}, mais perdent de la chaleur comme des parois extérieures. Si elles séparent deux pièces, la déperdition est trop élevée.</translation>
    </message>
    <message>
      <source>In the middle of the inner pane, at {humidity} humidity. Its edge is colder.</source>
      <translation>Au centre du verre intérieur, à {humidity} d’humidité. Son bord est plus froid.</translation>
    </message>
    <message>
      <source>In the variant: U {u}</source>
      <translation>Dans la variante : U {u}</translation>
    </message>
    <message>
      <source>In the void</source>
      <translation>Dans le vide</translation>
    </message>
    <message>
      <source>In use in its place</source>
      <translation>Utilisée à sa place</translation>
    </message>
    <message>
      <source>Indicative</source>
      <translation>Indicatif</translation>
    </message>
    <message>
      <source>Indicative cost</source>
      <translation>Coût indicatif</translation>
    </message>
    <message>
      <source>Indicative costs, in {currency} of {year}, not brought up to date: {title}; {note}.</source>
      <translation>Coûts indicatifs, en {currency} de {year}, non actualisés : {title} ; {note}.</translation>
    </message>
    <message>
      <source>Indicative costs, not brought up to date, to be replaced with quotes</source>
      <translation>Coûts indicatifs, non actualisés, à remplacer par des devis</translation>
    </message>
    <message>
      <source>Infiltration</source>
      <translation>Infiltrations</translation>
    </message>
    <message>
      <source>Inner area</source>
      <translation>Surface intérieure</translation>
    </message>
    <message>
      <source>Inner surface</source>
      <translation>Face intérieure</translation>
    </message>
    <message>
      <source>Inner surface at the {bridges}</source>
      <translation>Surface intérieure au droit des {bridges}</translation>
    </message>
    <message>
      <source>Inner surface, between the {bridges}</source>
      <translation>Surface intérieure, entre les {bridges}</translation>
    </message>
    <message>
      <source>Inner surface, thin edge</source>
      <translation>Face intérieure, bord mince</translation>
    </message>
    <message>
      <source>Inner surface, thin edge, in a bay</source>
      <translation>Face intérieure, bord mince, entre montants</translation>
    </message>
    <message>
      <source>Inner surface: fRsi is {value}, and {required} is needed against mould {when}.</source>
      <translation>Face intérieure : fRsi vaut {value}, et il faut {required} contre les moisissures {when}.</translation>
    </message>
    <message>
      <source>Inner surface: it is too warm on the other side for mould to grow, whatever the build-up.</source>
      <translation>Surface intérieure : il fait trop chaud de l’autre côté pour que des moisissures apparaissent, quelle que soit la paroi.</translation>
    </message>
    <message>
      <source>Inside and outside meet at {corner}, where heat takes a short cut. Erase the paint on a cut end.</source>
      <translation>L’intérieur et l’extérieur se touchent en {corner}, où la chaleur passe directement. Effacez la condition peinte sur une coupe.</translation>
    </message>
    <message>
      <source>Inside vapour</source>
      <translation>Vapeur intérieure</translation>
    </message>
    <message>
      <source>Insulating a wall inside usually worsens its junctions, above all with concrete floors. That is not in the saving, and they are not checked for mould: calculate them before building.</source>
      <translation>Isoler un mur par l’intérieur aggrave d’ordinaire ses liaisons, surtout avec des planchers en béton. L’économie n’en tient pas compte, et leur risque de moisissures n’est pas vérifié : calculez-les avant les travaux.</translation>
    </message>
    <message>
      <source>Insulating course</source>
      <translation>Rang isolant</translation>
    </message>
    <message>
      <source>Internal</source>
      <translation>Internes</translation>
    </message>
    <message>
      <source>Internal gains used</source>
      <translation>Apports internes utiles</translation>
    </message>
    <message>
      <source>Into the room; dotted without mass</source>
      <translation>Vers la pièce ; en pointillé sans inertie</translation>
    </message>
    <message>
      <source>It buys "{fuel}" at the price of the old fuel. Give it its own price.</source>
      <translation>Elle achète « {fuel} » au prix de l’ancienne énergie. Donnez-lui son propre prix.</translation>
    </message>
    <message>
      <source>It changes the heating system, but keeps the old fuel and its price. Give it its own.</source>
      <translation>Elle change de système de chauffage, mais garde l’ancienne énergie et son prix. Donnez-lui les siens.</translation>
    </message>
    <message>
      <source>It does not dry out: {amount} of condensed water is left.</source>
      <translation>La paroi ne sèche pas : il reste {amount} d’eau condensée.</translation>
    </message>
    <message>
      <source>It does not dry: {amount} is left after a year.</source>
      <translation>Elle ne sèche pas : il reste {amount} au bout d’un an.</translation>
    </message>
    <message>
      <source>It does not enclose the heated space.</source>
      <translation>Elle ne délimite pas le volume chauffé.</translation>
    </message>
    <message>
      <source>It dries in summer.</source>
      <translation>Elle sèche en été.</translation>
    </message>
    <message>
      <source>It dries in {month}.</source>
      <translation>Elle sèche en {month}.</translation>
    </message>
    <message>
      <source>It has no direction, so its {area} of windows get the mean sun of north, east, south and west. Give the way it faces.</source>
      <translation>Faute d’orientation, ses {area} de fenêtres reçoivent le soleil moyen du nord, de l’est, du sud et de l’ouest. Indiquez son orientation.</translation>
    </message>
    <message>
      <source>It has no floor area, so no reheating is counted.</source>
      <translation>Elle n’a pas de surface au sol : aucune relance n’est comptée.</translation>
    </message>
    <message>
      <source>It has no rooms, so the storeys over and under it face outside air. Draw them, or delete it.</source>
      <translation>Il n’a aucune pièce : les niveaux du dessus et du dessous donnent donc sur l’air extérieur. Dessinez-les, ou supprimez-le.</translation>
    </message>
    <message>
      <source>It has no wall in the plan, so its thermal bridges are not counted.</source>
      <translation>Elle n’a pas de mur dans le plan : ses ponts thermiques ne sont donc pas comptés.</translation>
    </message>
    <message>
      <source>It has no wall or roof in the plan, so its {area} are not counted. Move or delete it.</source>
      <translation>Cet élément n’a ni mur ni toiture dans le plan : ses {area} ne sont pas comptés. Déplacez-le ou supprimez-le.</translation>
    </message>
    <message>
      <source>It is checked against saturated soil at {temperature}.</source>
      <translation>Elle est vérifiée contre un sol saturé à {temperature}.</translation>
    </message>
    <message>
      <source>It is checked between rooms at {inside} and {beyond}.</source>
      <translation>Elle est vérifiée entre des locaux à {inside} et {beyond}.</translation>
    </message>
    <message>
      <source>It is poor in summer: {share} of the day's heat comes through, after only {lag}.</source>
      <translation>Médiocre en été : {share} de la chaleur du jour passe, après seulement {lag}.</translation>
    </message>
    <message>
      <source>It is unheated, and no heat reaches it. Choose it as what lies beyond a façade or an area.</source>
      <translation>Ce local n’est pas chauffé, et aucune chaleur ne l’atteint. Choisissez-le comme ce sur quoi donne une façade ou une surface.</translation>
    </message>
    <message>
      <source>It is unheated, so it settles at {balance}, and its temperature of {given} is not used.</source>
      <translation>Ce local n’est pas chauffé ; il s’établit donc à {balance}, et sa température de {given} n’est pas utilisée.</translation>
    </message>
    <message>
      <source>It is warmer outside than inside. The negative loads hold no sun, people or moisture, so they size no cooling.</source>
      <translation>Il fait plus chaud dehors que dedans. Les charges négatives ne comptent ni soleil, ni occupants, ni humidité ; elles ne dimensionnent donc pas un rafraîchissement.</translation>
    </message>
    <message>
      <source>It is warmer outside, so the heat flow through "{name}" is reversed: U is then {other}, not {u}.</source>
      <translation>Il fait plus chaud dehors ; le flux de chaleur à travers « {name} » s’inverse donc : U vaut alors {other}, et non {u}.</translation>
    </message>
    <message>
      <source>It is within the limit and dries in summer.</source>
      <translation>Elle reste sous la limite et sèche en été.</translation>
    </message>
    <message>
      <source>It lies at</source>
      <translation>Il se trouve en</translation>
    </message>
    <message>
      <source>It saves only {saving}</source>
      <translation>Il n’économise que {saving}</translation>
    </message>
    <message>
      <source>It settles at</source>
      <translation>Il s’établit à</translation>
    </message>
    <message>
      <source>It shares no wall with "{name}", so the partition that it names is not counted.</source>
      <translation>Elle n’a aucun mur commun avec « {name} » : la cloison indiquée n’est donc pas comptée.</translation>
    </message>
    <message>
      <source>It stands on a ground floor, which has its own build-up, so "{name}" is not counted.</source>
      <translation>Elle repose sur un plancher bas, qui a sa propre composition : « {name} » n’est donc pas compté.</translation>
    </message>
    <message>
      <source>Its U is a guess. Enter the real one, or untick "Guessed" once it is checked.</source>
      <translation>Son U est une supposition. Saisissez le vrai, ou décochez « Supposé » une fois vérifié.</translation>
    </message>
    <message>
      <source>Its U rests on guesses for {materials}. Enter each λ, or untick "Guessed" once it is checked.</source>
      <translation>Son U repose sur des suppositions pour {materials}. Saisissez chaque λ, ou décochez « Supposé » une fois vérifié.</translation>
    </message>
    <message>
      <source>Its loss</source>
      <translation>Sa perte</translation>
    </message>
    <message>
      <source>Its outer face is the warm one, so the charts show its layers in reverse.</source>
      <translation>Sa face extérieure est la face chaude ; les graphiques montrent donc ses couches à l’envers.</translation>
    </message>
    <message>
      <source>Its partition to "{name}" is given two build-ups, of which "{counted}" counts. Keep one.</source>
      <translation>Sa cloison vers « {name} » a deux compositions, dont seule « {counted} » compte. N’en gardez qu’une.</translation>
    </message>
    <message>
      <source>Its range</source>
      <translation>Fourchette</translation>
    </message>
    <message>
      <source>Its roof rises {rise} into "{name}", so the areas there are wrong. Lower the pitch, or move the room.</source>
      <translation>Son toit pénètre de {rise} dans « {name} » : les surfaces y sont donc fausses. Réduisez la pente ou déplacez la pièce.</translation>
    </message>
    <message>
      <source>Its underfloor heating is not counted, since no heated room stands on it.</source>
      <translation>Son plancher chauffant n’est pas compté, car aucune pièce chauffée ne repose dessus.</translation>
    </message>
    <message>
      <source>Its variants go by degree-days, and so save more.</source>
      <translation>Ses variantes suivent les degrés-jours, et économisent donc davantage.</translation>
    </message>
    <message>
      <source>Its wall has gone from the plan, so nothing here is counted. Move it all to another façade, or delete it.</source>
      <translation>Son mur a disparu du plan : rien ici n’est compté. Déplacez le tout vers une autre façade, ou supprimez-la.</translation>
    </message>
    <message>
      <source>Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec</source>
      <translation>janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.</translation>
    </message>
    <message>
      <source>January</source>
      <translation>janvier</translation>
    </message>
    <message>
      <source>Judged between a heated room and outside air</source>
      <translation>Évaluée entre une pièce chauffée et l’air extérieur</translation>
    </message>
    <message>
      <source>July</source>
      <translation>juillet</translation>
    </message>
    <message>
      <source>Junctions of the plan, by outer dimensions</source>
      <translation>Liaisons du plan, en dimensions extérieures</translation>
    </message>
    <message>
      <source>June</source>
      <translation>juin</translation>
    </message>
    <message>
      <source>Laminated {code}, {size}</source>
      <translation>Feuilleté {code}, {size}</translation>
    </message>
    <message>
      <source>Laminated, {size}</source>
      <translation>Feuilleté, {size}</translation>
    </message>
    <message>
      <source>Largest saving</source>
      <translation>Plus forte économie</translation>
    </message>
    <message>
      <source>Last change in flows</source>
      <translation>Dernier écart des flux</translation>
    </message>
    <message>
      <source>Last change in temperatures</source>
      <translation>Dernier écart des températures</translation>
    </message>
    <message>
      <source>Last year's bills, less hot water</source>
      <translation>Factures de l’an dernier, hors eau chaude</translation>
    </message>
    <message>
      <source>Layer {number}, {bridges}</source>
      <translation>Couche {number}, {bridges}</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Couches</translation>
    </message>
    <message>
      <source>Layers and panes have the inner film on both faces.</source>
      <translation>Couches et vitrages ont la résistance superficielle intérieure sur les deux faces.</translation>
    </message>
    <message>
      <source>Layers of {name}</source>
      <translation>Couches : {name}</translation>
    </message>
    <message>
      <source>Leaks (EN 12831-1:2017)</source>
      <translation>Fuites (EN 12831-1:2017)</translation>
    </message>
    <message>
      <source>Leaks (EN 12831:2003)</source>
      <translation>Fuites (EN 12831:2003)</translation>
    </message>
    <message>
      <source>Leaks pass the heat recovery by, and none are counted. Even a tight house, with an n50 of {n50}, loses {loss} by them.</source>
      <translation>Les fuites contournent la récupération de chaleur, et aucune n’est comptée. Même une maison étanche, avec un n50 de {n50}, perd ainsi {loss}.</translation>
    </message>
    <message>
      <source>Least air that the fans leave to the windows</source>
      <translation>Air minimal que les ventilateurs laissent aux fenêtres</translation>
    </message>
    <message>
      <source>Least extra</source>
      <translation>Plus faible hausse</translation>
    </message>
    <message>
      <source>Left after a year</source>
      <translation>Reste au bout d’un an</translation>
    </message>
    <message>
      <source>Left after the DIN summer ({pressures})</source>
      <translation>Reste après l’été DIN ({pressures})</translation>
    </message>
    <message>
      <source>Left in the middle</source>
      <translation>Écart restant au milieu</translation>
    </message>
    <message>
      <source>Left out for want of a cost: {measures}.</source>
      <translation>Écartées faute de coût : {measures}.</translation>
    </message>
    <message>
      <source>Light transmittance</source>
      <translation>Transmission lumineuse</translation>
    </message>
    <message>
      <source>Light τ</source>
      <translation>τ lumière</translation>
    </message>
    <message>
      <source>Light, transmitted</source>
      <translation>Lumière transmise</translation>
    </message>
    <message>
      <source>Likewise, at the thick edge</source>
      <translation>De même, au bord épais</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Charge</translation>
    </message>
    <message>
      <source>Loss</source>
      <translation>Pertes</translation>
    </message>
    <message>
      <source>Loss and sun over the heating season</source>
      <translation>Pertes et soleil sur la saison de chauffe</translation>
    </message>
    <message>
      <source>Loss at the design temperatures</source>
      <translation>Pertes aux températures de base</translation>
    </message>
    <message>
      <source>Loss of heated rooms</source>
      <translation>Déperditions des pièces chauffées</translation>
    </message>
    <message>
      <source>Loss, on the safe side</source>
      <translation>Pertes, par excès</translation>
    </message>
    <message>
      <source>Losses by month, and what covers them</source>
      <translation>Déperditions par mois, et ce qui les couvre</translation>
    </message>
    <message>
      <source>Losses of {name}</source>
      <translation>Déperditions : {name}</translation>
    </message>
    <message>
      <source>Lost</source>
      <translation>Pertes</translation>
    </message>
    <message>
      <source>Low-e double glazing</source>
      <translation>Double vitrage peu émissif</translation>
    </message>
    <message>
      <source>Lower bound: the layers in series</source>
      <translation>Limite inférieure : couches en série</translation>
    </message>
    <message>
      <source>Lowest U</source>
      <translation>U le plus bas</translation>
    </message>
    <message>
      <source>Lowest flow temperature</source>
      <translation>Départ minimal</translation>
    </message>
    <message>
      <source>Lowest temperature factor</source>
      <translation>Facteur de température minimal</translation>
    </message>
    <message>
      <source>Make it a variant, and see the moisture of its build-up.</source>
      <translation>Faites-en une variante, et voyez l’humidité de sa paroi.</translation>
    </message>
    <message>
      <source>March</source>
      <translation>mars</translation>
    </message>
    <message>
      <source>Mass</source>
      <translation>Masse</translation>
    </message>
    <message>
      <source>May</source>
      <translation>mai</translation>
    </message>
    <message>
      <source>Mc = δ0·t·[Δp/Δsd in − Δp/Δsd out]</source>
      <translation>Mc = δ0·t·[Δp/Δsd entrant − Δp/Δsd sortant]</translation>
    </message>
    <message>
      <source>Mean U</source>
      <translation>U moyen</translation>
    </message>
    <message>
      <source>Mean coefficients from correlations that are good to about 20 %. Natural and forced add as cubes.</source>
      <translation>Coefficients moyens tirés de corrélations précises à 20 % environ. Convections naturelle et forcée s’ajoutent par leurs cubes.</translation>
    </message>
    <message>
      <source>Mean of the bounds</source>
      <translation>Moyenne des limites</translation>
    </message>
    <message>
      <source>Mean thickness</source>
      <translation>Épaisseur moyenne</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>Mesure</translation>
    </message>
    <message>
      <source>Melting</source>
      <translation>Fusion</translation>
    </message>
    <message>
      <source>Metal bridges the insulation, which ISO 6946 does not cover: this U needs a 2D calculation.</source>
      <translation>Du métal traverse l’isolant, ce que l’ISO 6946 ne couvre pas : ce U demande un calcul 2D.</translation>
    </message>
    <message>
      <source>Mid-pane, with {inside} and {humidity} inside, and {outside} outside. The edge is colder.</source>
      <translation>Au milieu de la vitre, avec {inside} et {humidity} dedans, et {outside} dehors. Le bord est plus froid.</translation>
    </message>
    <message>
      <source>Mists below</source>
      <translation>Buée sous</translation>
    </message>
    <message>
      <source>Mists below {temperature} outside</source>
      <translation>Buée sous {temperature} dehors</translation>
    </message>
    <message>
      <source>Moisture not checked</source>
      <translation>Humidité non vérifiée</translation>
    </message>
    <message>
      <source>Moisture: working</source>
      <translation>Humidité : détail du calcul</translation>
    </message>
    <message>
      <source>Money saved a year</source>
      <translation>Économie annuelle</translation>
    </message>
    <message>
      <source>Month</source>
      <translation>Mois</translation>
    </message>
    <message>
      <source>Monthly balance (ISO 13788)</source>
      <translation>Bilan mensuel (ISO 13788)</translation>
    </message>
    <message>
      <source>Monthly balance (ISO 52016-1)</source>
      <translation>Bilan mensuel (ISO 52016-1)</translation>
    </message>
    <message>
      <source>Monthly means</source>
      <translation>Moyennes mensuelles</translation>
    </message>
    <message>
      <source>More insulation or drier air helps.</source>
      <translation>Plus d’isolant ou un air plus sec aiderait.</translation>
    </message>
    <message>
      <source>Mould below</source>
      <translation>Moisissures sous</translation>
    </message>
    <message>
      <source>Mould not judged</source>
      <translation>Moisissures non évaluées</translation>
    </message>
    <message>
      <source>Mould possible at the studs</source>
      <translation>Moisissures possibles aux montants</translation>
    </message>
    <message>
      <source>Mould possible at the {bridges}</source>
      <translation>Moisissures possibles au droit des {bridges}</translation>
    </message>
    <message>
      <source>Much of it is a declared R, whose mass is not known.</source>
      <translation>Une grande part est un R déclaré, dont la masse est inconnue.</translation>
    </message>
    <message>
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <source>NPV</source>
      <translation>VAN</translation>
    </message>
    <message>
      <source>Natural</source>
      <translation>Naturelle</translation>
    </message>
    <message>
      <source>Need</source>
      <translation>Besoin</translation>
    </message>
    <message>
      <source>Needs a cost</source>
      <translation>Coût à saisir</translation>
    </message>
    <message>
      <source>Negative linear bridges outweigh the whole façade. Check their ψ and lengths.</source>
      <translation>Les ponts linéiques négatifs l’emportent sur toute la façade. Vérifiez leurs ψ et leurs longueurs.</translation>
    </message>
    <message>
      <source>Neighbours, unheated</source>
      <translation>Voisins, non chauffé</translation>
    </message>
    <message>
      <source>Net loss</source>
      <translation>Pertes nettes</translation>
    </message>
    <message>
      <source>Net loss a season</source>
      <translation>Perte nette par saison</translation>
    </message>
    <message>
      <source>Net loss a season, by direction</source>
      <translation>Perte nette par saison, selon l’orientation</translation>
    </message>
    <message>
      <source>Net loss is that of all windows less their sun, over the heating season.</source>
      <translation>La perte nette est celle de toutes les fenêtres moins leur soleil, sur la saison de chauffe.</translation>
    </message>
    <message>
      <source>Net present value</source>
      <translation>Valeur actuelle nette</translation>
    </message>
    <message>
      <source>Network of {name}</source>
      <translation>Réseau : {name}</translation>
    </message>
    <message>
      <source>New work: no moisture risk</source>
      <translation>Travaux sans risque d’humidité</translation>
    </message>
    <message>
      <source>No city chosen</source>
      <translation>Aucune ville choisie</translation>
    </message>
    <message>
      <source>No fan is needed: the walls alone keep the inside at {temperature}.</source>
      <translation>Aucun ventilateur n’est nécessaire : les parois seules maintiennent l’intérieur à {temperature}.</translation>
    </message>
    <message>
      <source>No floor area</source>
      <translation>Sans surface</translation>
    </message>
    <message>
      <source>No floor is given under {area} of it, so no heat passes there. Give the storey a ground floor.</source>
      <translation>Aucun plancher n’est donné sous {area} de ce niveau : aucune chaleur n’y passe. Donnez-lui un plancher bas.</translation>
    </message>
    <message>
      <source>No fuel price</source>
      <translation>Pas de prix de l’énergie</translation>
    </message>
    <message>
      <source>No ground floor takes in {names} ({area}), so it counts without its soil, as if it faced the outside air.</source>
      <translation>Aucun plancher bas ne reprend {names} ({area}) : le calcul ignore le sol, comme face à l’air extérieur.</translation>
    </message>
    <message>
      <source>No heat leaves at these temperatures.</source>
      <translation>Aucune chaleur ne sort à ces températures.</translation>
    </message>
    <message>
      <source>No heated room is built of it.</source>
      <translation>Aucune pièce chauffée n’en est construite.</translation>
    </message>
    <message>
      <source>No layer is made of it.</source>
      <translation>Aucune couche n’en est faite.</translation>
    </message>
    <message>
      <source>No layer resists vapour. Give the layers an sd.</source>
      <translation>Aucune couche ne freine la vapeur. Donnez un sd aux couches.</translation>
    </message>
    <message>
      <source>No light data for faces {faces}, so the light cannot be calculated.</source>
      <translation>Pas de données lumineuses pour les faces {faces} : la lumière ne peut pas être calculée.</translation>
    </message>
    <message>
      <source>No limit applies</source>
      <translation>Aucune limite ne s’applique</translation>
    </message>
    <message>
      <source>No limit chosen</source>
      <translation>Sans exigence</translation>
    </message>
    <message>
      <source>No limit for this element</source>
      <translation>Élément sans exigence</translation>
    </message>
    <message>
      <source>No measure can be had for {target}.</source>
      <translation>Aucune mesure n’est possible pour {target}.</translation>
    </message>
    <message>
      <source>No measure that has a cost pays for itself by its savings alone.</source>
      <translation>Aucune mesure chiffrée n’est rentable par ses seules économies.</translation>
    </message>
    <message>
      <source>No measure within it pays for itself by its savings alone.</source>
      <translation>Dans ce budget, aucune mesure n’est remboursée par ses seules économies.</translation>
    </message>
    <message>
      <source>No misting down to {temperature}</source>
      <translation>Pas de buée jusqu’à {temperature}</translation>
    </message>
    <message>
      <source>No misting mid-pane</source>
      <translation>Pas de buée au centre</translation>
    </message>
    <message>
      <source>No misting mid-pane down to {temperature}</source>
      <translation>Pas de buée au centre jusqu’à {temperature}</translation>
    </message>
    <message>
      <source>No mould</source>
      <translation>Pas de moisissures</translation>
    </message>
    <message>
      <source>No mould: fRsi is {factor}, and {needed} is needed.</source>
      <translation>Pas de moisissures : fRsi vaut {factor}, et il faut {needed}.</translation>
    </message>
    <message>
      <source>No optical data for faces {faces}, so g and light cannot be calculated.</source>
      <translation>Pas de données optiques pour les faces {faces} : g et la lumière ne peuvent pas être calculés.</translation>
    </message>
    <message>
      <source>No rooms yet</source>
      <translation>Pas encore de pièce</translation>
    </message>
    <message>
      <source>No spacer ψ is given, so the edge of the glass is left out.</source>
      <translation>Le ψ de l’intercalaire n’est pas donné : le bord du vitrage n’est pas compté.</translation>
    </message>
    <message>
      <source>No storey stands over this basement, so the house itself lies {depth} deep in the soil. For a cellar under it, mark the floor as not heated, or draw the cellar as a storey.</source>
      <translation>Aucun niveau ne surmonte ce sous-sol : la maison elle-même est donc enterrée de {depth}. Pour une cave sous la maison, marquez le plancher comme non chauffé, ou dessinez la cave comme un niveau.</translation>
    </message>
    <message>
      <source>No sun</source>
      <translation>Sans soleil</translation>
    </message>
    <message>
      <source>No thermal bridge is counted. The usual allowance of {allowance} would add {loss}.</source>
      <translation>Aucun pont thermique n’est compté. Le forfait usuel de {allowance} ajouterait {loss}.</translation>
    </message>
    <message>
      <source>No usual measure saves enough here to be worth its cost.</source>
      <translation>Aucune mesure courante n’économise assez ici pour valoir son coût.</translation>
    </message>
    <message>
      <source>No variant replaces a construction yet.</source>
      <translation>Aucune variante ne remplace encore d’ouvrage.</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>N°</translation>
    </message>
    <message>
      <source>Nodal analysis: the flows into each free node add up to zero</source>
      <translation>Analyse nodale : la somme des flux entrant dans chaque nœud libre est nulle</translation>
    </message>
    <message>
      <source>None pays back in {years} years</source>
      <translation>Aucun n’est amorti en {years} ans</translation>
    </message>
    <message>
      <source>Not checked</source>
      <translation>Non vérifié</translation>
    </message>
    <message>
      <source>Not checked, since no heated room is built of them: {names}.</source>
      <translation>Parois non vérifiées, car elles ne bordent aucune pièce chauffée : {names}.</translation>
    </message>
    <message>
      <source>Not counted: {layer}</source>
      <translation>Non comptée : {layer}</translation>
    </message>
    <message>
      <source>Notes on the retrofit plan</source>
      <translation>Notes sur le plan de rénovation</translation>
    </message>
    <message>
      <source>Notes on the schedule</source>
      <translation>Notes sur le bilan</translation>
    </message>
    <message>
      <source>Nothing changes in time, since no node has a heat capacity.</source>
      <translation>Rien n’évolue dans le temps, car aucun nœud n’a de capacité thermique.</translation>
    </message>
    <message>
      <source>Nothing is built of "{old}", so replacing it changes nothing.</source>
      <translation>« {old} » n’est utilisé nulle part : le remplacer ne change rien.</translation>
    </message>
    <message>
      <source>Nothing that was compared saves anything against {baseline}.</source>
      <translation>Aucune des solutions comparées n’économise par rapport à la référence ({baseline}).</translation>
    </message>
    <message>
      <source>November</source>
      <translation>novembre</translation>
    </message>
    <message>
      <source>Numerical result (ISO 10211)</source>
      <translation>Résultat numérique (ISO 10211)</translation>
    </message>
    <message>
      <source>October</source>
      <translation>octobre</translation>
    </message>
    <message>
      <source>Of all</source>
      <translation>Du total</translation>
    </message>
    <message>
      <source>Of area</source>
      <translation>Part surf.</translation>
    </message>
    <message>
      <source>Of loss</source>
      <translation>Part pertes</translation>
    </message>
    <message>
      <source>Of the calculated</source>
      <translation>Part du calcul</translation>
    </message>
    <message>
      <source>Of the façade</source>
      <translation>De la façade</translation>
    </message>
    <message>
      <source>Of the glazings compared, “{name}” has the lowest Ug: {u}.</source>
      <translation>Parmi les vitrages comparés, « {name} » a le plus faible Ug : {u}.</translation>
    </message>
    <message>
      <source>Of whole measures, this package saves most within {target}.</source>
      <translation>En mesures entières, ce bouquet économise le plus pour {target} au maximum.</translation>
    </message>
    <message>
      <source>Of {count} combinations, each package shown is calculated whole.</source>
      <translation>Sur {count} combinaisons, chaque bouquet affiché est calculé en entier.</translation>
    </message>
    <message>
      <source>Off the design load</source>
      <translation>Puissance en moins</translation>
    </message>
    <message>
      <source>One cut runs through the bridge, and is taken as its plane of symmetry: ψ is that of this half.</source>
      <translation>Une coupe traverse le pont et est prise pour son plan de symétrie : ψ est celui de cette moitié.</translation>
    </message>
    <message>
      <source>One value is typical of {house}, and not yet confirmed.</source>
      <translation>Une valeur typique ({house}) reste à confirmer.</translation>
    </message>
    <message>
      <source>Only layers that bear damp get wet, as under any floor on the ground.</source>
      <translation>Seules des couches qui supportent l’humidité se mouillent, comme sous tout plancher sur terre-plein.</translation>
    </message>
    <message>
      <source>Only measures with a cost compete</source>
      <translation>Seules les mesures chiffrées concourent</translation>
    </message>
    <message>
      <source>Only one of "{old}" and "{new}" has surface films, so the saving is not a true one.</source>
      <translation>De « {old} » et « {new} », un seul a des résistances superficielles : l’économie est faussée.</translation>
    </message>
    <message>
      <source>Only rooms that are just kept from freezing are built of it.</source>
      <translation>Seuls des locaux maintenus hors gel en sont construits.</translation>
    </message>
    <message>
      <source>Only {bedded} of the frame's {depth} meet the wall, and the rest of its back is exposed. If that is a flange, give its length under "In the wall".</source>
      <translation>Seuls {bedded} des {depth} du cadre touchent le mur, et le reste de son dos est exposé. S’il s’agit d’une aile, donnez sa longueur sous « Dans le mur ».</translation>
    </message>
    <message>
      <source>Other rooms</source>
      <translation>Autres pièces</translation>
    </message>
    <message>
      <source>Other ventilation</source>
      <translation>Autre ventilation</translation>
    </message>
    <message>
      <source>Outdoor temperature at which it mists</source>
      <translation>Température extérieure d’apparition de la buée</translation>
    </message>
    <message>
      <source>Outer area</source>
      <translation>Surface extérieure</translation>
    </message>
    <message>
      <source>Outer layer</source>
      <translation>Couche extérieure</translation>
    </message>
    <message>
      <source>Outer window</source>
      <translation>Fenêtre extérieure</translation>
    </message>
    <message>
      <source>Output</source>
      <translation>Émission</translation>
    </message>
    <message>
      <source>Output over rating (EN 442)</source>
      <translation>Émission sur puissance nominale (EN 442)</translation>
    </message>
    <message>
      <source>Outside of {layer}</source>
      <translation>Face extérieure de « {layer} »</translation>
    </message>
    <message>
      <source>Outside temperature about its mean</source>
      <translation>Température extérieure autour de sa moyenne</translation>
    </message>
    <message>
      <source>Outside vapour</source>
      <translation>Vapeur extérieure</translation>
    </message>
    <message>
      <source>Outside, as the soil damps it</source>
      <translation>Extérieur, amorti par le sol</translation>
    </message>
    <message>
      <source>Over the {bridges} it may be as low as {value}.</source>
      <translation>Au droit des {bridges}, il peut descendre à {value}.</translation>
    </message>
    <message>
      <source>Over {amount} can run off a surface that soaks nothing up.</source>
      <translation>Au-delà de {amount}, l’eau peut ruisseler sur une surface non absorbante.</translation>
    </message>
    <message>
      <source>Package of {count} measures, {cost}</source>
      <translation>Bouquet de {count} mesures, {cost}</translation>
    </message>
    <message>
      <source>Package {number}</source>
      <translation>Bouquet {number}</translation>
    </message>
    <message>
      <source>Pane with faces {outer} and {room}</source>
      <translation>Verre des faces {outer} et {room}</translation>
    </message>
    <message>
      <source>Pane, from outside</source>
      <translation>Vitre, depuis l’extérieur</translation>
    </message>
    <message>
      <source>Panel</source>
      <translation>Panneau</translation>
    </message>
    <message>
      <source>Part</source>
      <translation>Élément</translation>
    </message>
    <message>
      <source>Partition to {room}</source>
      <translation>Cloison vers {room}</translation>
    </message>
    <message>
      <source>Partly indicative cost</source>
      <translation>Coût en partie indicatif</translation>
    </message>
    <message>
      <source>Party wall</source>
      <translation>Mur mitoyen</translation>
    </message>
    <message>
      <source>Passed in</source>
      <translation>Cédé dedans</translation>
    </message>
    <message>
      <source>Passed out</source>
      <translation>Cédé dehors</translation>
    </message>
    <message>
      <source>Passed to the room</source>
      <translation>Cédé à la pièce</translation>
    </message>
    <message>
      <source>Passes through</source>
      <translation>Flux traversant</translation>
    </message>
    <message>
      <source>Payback against the design</source>
      <translation>Temps de retour par rapport au projet de base</translation>
    </message>
    <message>
      <source>Payback against {name}</source>
      <translation>Temps de retour par rapport à « {name} »</translation>
    </message>
    <message>
      <source>Payback, years</source>
      <translation>Retour, ans</translation>
    </message>
    <message>
      <source>Pays first</source>
      <translation>Amorti en premier</translation>
    </message>
    <message>
      <source>Per floor area</source>
      <translation>Par surface de plancher</translation>
    </message>
    <message>
      <source>Per kWh</source>
      <translation>Par kWh</translation>
    </message>
    <message>
      <source>Per kWh saved</source>
      <translation>Par kWh évité</translation>
    </message>
    <message>
      <source>Perimeter</source>
      <translation>Périmètre</translation>
    </message>
    <message>
      <source>Periodic transmittance</source>
      <translation>Transmission périodique</translation>
    </message>
    <message>
      <source>Permeability q50</source>
      <translation>Perméabilité q50</translation>
    </message>
    <message>
      <source>Permeability q50, assumed</source>
      <translation>Perméabilité q50, supposée</translation>
    </message>
    <message>
      <source>Permeance</source>
      <translation>Perméance</translation>
    </message>
    <message>
      <source>Pick Link, then drag from one node to another.</source>
      <translation>Choisissez Branche, puis faites glisser d’un nœud à un autre.</translation>
    </message>
    <message>
      <source>Pick a variant and give its cost, to see its payback and net present value.</source>
      <translation>Choisissez une variante et donnez son coût, pour voir son temps de retour et sa valeur actuelle nette.</translation>
    </message>
    <message>
      <source>Pieces</source>
      <translation>Éléments</translation>
    </message>
    <message>
      <source>Pipe, duct or cable</source>
      <translation>Tuyau, gaine ou câble</translation>
    </message>
    <message>
      <source>Planned air</source>
      <translation>Air prévu</translation>
    </message>
    <message>
      <source>Plinth and air</source>
      <translation>Soubassement et air</translation>
    </message>
    <message>
      <source>Plinth and vents</source>
      <translation>Soubassement et aérations</translation>
    </message>
    <message>
      <source>Poor, {lag} lag</source>
      <translation>Faible, déphasage {lag}</translation>
    </message>
    <message>
      <source>Present worth factor</source>
      <translation>Facteur d’actualisation</translation>
    </message>
    <message>
      <source>Probes</source>
      <translation>Sondes</translation>
    </message>
    <message>
      <source>Profile in mid-wall</source>
      <translation>Profil en milieu de paroi</translation>
    </message>
    <message>
      <source>Profile in time</source>
      <translation>Profil dans le temps</translation>
    </message>
    <message>
      <source>Properties taken at</source>
      <translation>Propriétés prises à</translation>
    </message>
    <message>
      <source>Published</source>
      <translation>Publiée</translation>
    </message>
    <message>
      <source>Published in {source}</source>
      <translation>Publié dans {source}</translation>
    </message>
    <message>
      <source>Quasi-steady growth on water at its melting point; the heat held in the ice itself is left out.</source>
      <translation>Croissance quasi stationnaire sur une eau à son point de fusion ; la chaleur sensible de la glace est négligée.</translation>
    </message>
    <message>
      <source>R at least</source>
      <translation>R minimal</translation>
    </message>
    <message>
      <source>R in {r} in the boxes; temperatures in {t} at the nodes</source>
      <translation>R en {r} dans les cases ; températures en {t} aux nœuds</translation>
    </message>
    <message>
      <source>R of the insulation</source>
      <translation>Le R de l’isolant</translation>
    </message>
    <message>
      <source>R reaches {limit}</source>
      <translation>R ≥ {limit}</translation>
    </message>
    <message>
      <source>R under {limit}</source>
      <translation>R &lt; {limit}</translation>
    </message>
    <message>
      <source>R without films</source>
      <translation>Le R hors résistances superficielles</translation>
    </message>
    <message>
      <source>R, lower bound</source>
      <translation>R, limite inférieure</translation>
    </message>
    <message>
      <source>R, upper bound</source>
      <translation>R, limite supérieure</translation>
    </message>
    <message>
      <source>R, with films</source>
      <translation>R, avec Rsi et Rse</translation>
    </message>
    <message>
      <source>R, without films</source>
      <translation>R, sans Rsi ni Rse</translation>
    </message>
    <message>
      <source>Radiator rating for {water}</source>
      <translation>Radiateur pour {water}</translation>
    </message>
    <message>
      <source>Radiators for {water}</source>
      <translation>Radiateurs pour {water}</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Rayon</translation>
    </message>
    <message>
      <source>Rain under {layer}</source>
      <translation>Pluie sous {layer}</translation>
    </message>
    <message>
      <source>Rating installed</source>
      <translation>Puissance installée</translation>
    </message>
    <message>
      <source>Rating needed</source>
      <translation>Puissance nominale requise</translation>
    </message>
    <message>
      <source>Rating needed at {rated}</source>
      <translation>Puissance requise à {rated}</translation>
    </message>
    <message>
      <source>Ratings are those of catalogues, at {rated} (EN 442), with an exponent of {exponent}.</source>
      <translation>Les puissances nominales sont celles des catalogues, à {rated} (EN 442), avec un exposant de {exponent}.</translation>
    </message>
    <message>
      <source>Recovered heat, from the mixed exhaust</source>
      <translation>Chaleur récupérée sur l’air extrait mélangé</translation>
    </message>
    <message>
      <source>Reflected</source>
      <translation>Réfléchi</translation>
    </message>
    <message>
      <source>Regime</source>
      <translation>Régime</translation>
    </message>
    <message>
      <source>Reinforced concrete</source>
      <translation>Béton armé</translation>
    </message>
    <message>
      <source>Remark</source>
      <translation>Remarque</translation>
    </message>
    <message>
      <source>Required</source>
      <translation>Exigé</translation>
    </message>
    <message>
      <source>Required factor</source>
      <translation>Facteur exigé</translation>
    </message>
    <message>
      <source>Resistance from {a} to {b}</source>
      <translation>Résistance entre {a} et {b}</translation>
    </message>
    <message>
      <source>Rise from the source</source>
      <translation>Échauffement dû à la source</translation>
    </message>
    <message>
      <source>Risk of mould</source>
      <translation>Risque de moisissures</translation>
    </message>
    <message>
      <source>Risk of mould: fRsi is {factor}, but {needed} is needed.</source>
      <translation>Risque de moisissures : fRsi vaut {factor}, mais il faut {needed}.</translation>
    </message>
    <message>
      <source>Risk of mould: the room's air is too humid for any build-up. Ventilate or heat more.</source>
      <translation>Risque de moisissures : l’air de la pièce est trop humide pour toute paroi. Ventilez ou chauffez davantage.</translation>
    </message>
    <message>
      <source>Room loads ({method})</source>
      <translation>Charges des pièces ({method})</translation>
    </message>
    <message>
      <source>Rooms lie under all of it, so what it gives as lying below is not counted.</source>
      <translation>Elle est entièrement au-dessus d’autres pièces : ce qui est indiqué en dessous n’est donc pas compté.</translation>
    </message>
    <message>
      <source>Rooms that gain heat</source>
      <translation>Pièces qui gagnent de la chaleur</translation>
    </message>
    <message>
      <source>Rooms with no radiator: {count}</source>
      <translation>Pièces sans radiateur : {count}</translation>
    </message>
    <message>
      <source>Rooms' load</source>
      <translation>Charge des pièces</translation>
    </message>
    <message>
      <source>Rooms: {count}</source>
      <translation>Pièces : {count}</translation>
    </message>
    <message>
      <source>Rounded, as on a data sheet</source>
      <translation>Arrondi (fiche technique)</translation>
    </message>
    <message>
      <source>S = Ai/e + 0.54·Σ edges + 0.15·corners·e</source>
      <translation>S = Ai/e + 0,54·Σ arêtes + 0,15·coins·e</translation>
    </message>
    <message>
      <source>S = Ai/e + 0.54·Σ edges + 1.2·e</source>
      <translation>S = Ai/e + 0,54·Σ arêtes + 1,2·e</translation>
    </message>
    <message>
      <source>SHGC after ISO 15099, upright, at NFRC summer: {outside} and {wind} outside, {inside} inside, {sun}.</source>
      <translation>SHGC selon l’ISO 15099, à la verticale, en été NFRC : {outside} et {wind} dehors, {inside} dedans, {sun}.</translation>
    </message>
    <message>
      <source>Saturation</source>
      <translation>Saturation</translation>
    </message>
    <message>
      <source>Saved by the set-back</source>
      <translation>Gain du réduit</translation>
    </message>
    <message>
      <source>Saving</source>
      <translation>Économie</translation>
    </message>
    <message>
      <source>Savings against the design</source>
      <translation>Gains par rapport au projet de base</translation>
    </message>
    <message>
      <source>Savings against {name}</source>
      <translation>Gains par rapport à « {name} »</translation>
    </message>
    <message>
      <source>Savings are against this variant</source>
      <translation>Cette variante sert de référence</translation>
    </message>
    <message>
      <source>Savings are as calculated, and not scaled to the bills.</source>
      <translation>Les économies sont celles du calcul, sans recalage sur les factures.</translation>
    </message>
    <message>
      <source>Savings of the measures</source>
      <translation>Économies des mesures</translation>
    </message>
    <message>
      <source>Savings scaled to the bills, × {factor}</source>
      <translation>Gains recalés sur factures, × {factor}</translation>
    </message>
    <message>
      <source>Savings, cost and CO₂ rest on degree-days, which leave out the sun and the people and overstate savings.</source>
      <translation>Économies, coût et CO₂ reposent sur les degrés-jours, qui ignorent le soleil et les occupants et surestiment les économies.</translation>
    </message>
    <message>
      <source>Savings, cost and CO₂ rest on the monthly balance, but this climate has no sun.</source>
      <translation>Économies, coût et CO₂ reposent sur le bilan mensuel, mais ce climat n’a pas d’ensoleillement.</translation>
    </message>
    <message>
      <source>Savings, cost and CO₂ rest on the monthly balance, which counts the sun and the people.</source>
      <translation>Économies, coût et CO₂ reposent sur le bilan mensuel, qui compte le soleil et les occupants.</translation>
    </message>
    <message>
      <source>Savings, cost and CO₂ rest on the monthly balance, with the sun but no internal gains.</source>
      <translation>Les économies, le coût et le CO₂ reposent sur le bilan mensuel, avec le soleil mais sans apports internes.</translation>
    </message>
    <message>
      <source>Seasonal COP</source>
      <translation>COP saisonnier</translation>
    </message>
    <message>
      <source>Second window</source>
      <translation>Seconde fenêtre</translation>
    </message>
    <message>
      <source>Secondary glazing</source>
      <translation>Survitrage</translation>
    </message>
    <message>
      <source>Section, not to scale</source>
      <translation>Coupe, sans échelle</translation>
    </message>
    <message>
      <source>September</source>
      <translation>septembre</translation>
    </message>
    <message>
      <source>Set to</source>
      <translation>Fixée à</translation>
    </message>
    <message>
      <source>Set-back</source>
      <translation>Réduit</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Part</translation>
    </message>
    <message>
      <source>Share of area and of loss</source>
      <translation>Part de la surface et des pertes</translation>
    </message>
    <message>
      <source>Share of glass</source>
      <translation>Part vitrée</translation>
    </message>
    <message>
      <source>Share of the gains used</source>
      <translation>Taux d’utilisation des apports</translation>
    </message>
    <message>
      <source>Shared by area</source>
      <translation>Réparti selon la surface</translation>
    </message>
    <message>
      <source>Shared out</source>
      <translation>Répartition</translation>
    </message>
    <message>
      <source>Sheath, per area of the core</source>
      <translation>Gaine, par aire de l’âme</translation>
    </message>
    <message>
      <source>Shortest fall for this U (5 %)</source>
      <translation>Longueur minimale pour ce U (5 %)</translation>
    </message>
    <message>
      <source>Shutter open, for the design load</source>
      <translation>Volet ouvert, pour la charge de base</translation>
    </message>
    <message>
      <source>Single glazing</source>
      <translation>Simple vitrage</translation>
    </message>
    <message>
      <source>Slab warming or cooling</source>
      <translation>Plaque chauffée ou refroidie</translation>
    </message>
    <message>
      <source>Slope</source>
      <translation>Pente</translation>
    </message>
    <message>
      <source>So, at the thin edge</source>
      <translation>Soit, au bord mince</translation>
    </message>
    <message>
      <source>Solved: {input}</source>
      <translation>Solution : {input}</translation>
    </message>
    <message>
      <source>Some parts have films and others none, so air and surface temperatures are mixed.</source>
      <translation>Certains éléments ont des résistances superficielles et d’autres non : températures d’air et de surface sont mêlées.</translation>
    </message>
    <message>
      <source>Some values are only typical of {house}. Change them, or confirm them on the Building page.</source>
      <translation>Certaines valeurs sont seulement typiques ({house}). Modifiez-les, ou confirmez-les sur la page Bâtiment.</translation>
    </message>
    <message>
      <source>Some water, which dries</source>
      <translation>De l’eau, qui sèche</translation>
    </message>
    <message>
      <source>Sound</source>
      <translation>Sans défaut</translation>
    </message>
    <message>
      <source>Source per outer area</source>
      <translation>Source par aire extérieure</translation>
    </message>
    <message>
      <source>Specific heat</source>
      <translation>Chaleur massique</translation>
    </message>
    <message>
      <source>Sphere or dome</source>
      <translation>Sphère ou dôme</translation>
    </message>
    <message>
      <source>Standing</source>
      <translation>Statut</translation>
    </message>
    <message>
      <source>Stays dry</source>
      <translation>Reste sec</translation>
    </message>
    <message>
      <source>Steady</source>
      <translation>Permanent</translation>
    </message>
    <message>
      <source>Steady conduction along bars with insulated sides, into ice that is at its melting point.</source>
      <translation>Conduction stationnaire le long de barres aux flancs isolés, vers de la glace à son point de fusion.</translation>
    </message>
    <message>
      <source>Steady conduction along the wire, whose side loses nothing. For a side that does, use a fin.</source>
      <translation>Conduction stationnaire le long du fil, sans perte latérale. S’il y en a, utilisez une ailette.</translation>
    </message>
    <message>
      <source>Steady conduction in one dimension, with an even source and constant properties.</source>
      <translation>Conduction stationnaire à une dimension, avec source uniforme et propriétés constantes.</translation>
    </message>
    <message>
      <source>Steady heat balance. The air is well mixed, and leaves at the inside temperature.</source>
      <translation>Bilan en régime permanent. L’air est bien brassé et sort à la température intérieure.</translation>
    </message>
    <message>
      <source>Steady heat flow</source>
      <translation>Flux en régime permanent</translation>
    </message>
    <message>
      <source>Steady radial conduction through films and layers in series; no heat through a dome's floor.</source>
      <translation>Conduction radiale stationnaire, échanges superficiels et couches en série ; aucun flux par le sol d’un dôme.</translation>
    </message>
    <message>
      <source>Steady radial conduction through films and layers in series; the same temperatures all along.</source>
      <translation>Conduction radiale stationnaire, échanges superficiels et couches en série ; mêmes températures sur toute la longueur.</translation>
    </message>
    <message>
      <source>Still air, in place of the ventilated layer and all outside it</source>
      <translation>Air calme, à la place de la lame ventilée et de tout ce qui est au-delà</translation>
    </message>
    <message>
      <source>Storeys</source>
      <translation>Niveaux</translation>
    </message>
    <message>
      <source>Sum of the rooms</source>
      <translation>Somme des pièces</translation>
    </message>
    <message>
      <source>Sum of the rooms' loads</source>
      <translation>Somme des charges des pièces</translation>
    </message>
    <message>
      <source>Summer is judged for the outer walls and roofs of heated rooms.</source>
      <translation>L’été est jugé pour les murs extérieurs et les toits des pièces chauffées.</translation>
    </message>
    <message>
      <source>Summer: working, with Z = Zse·ZN·…·Z1·Zsi</source>
      <translation>Été : détail du calcul, avec Z = Zse·ZN·…·Z1·Zsi</translation>
    </message>
    <message>
      <source>Sun that is used</source>
      <translation>Soleil utile</translation>
    </message>
    <message>
      <source>Sun through windows</source>
      <translation>Apports solaires</translation>
    </message>
    <message>
      <source>Sun used</source>
      <translation>Soleil utile</translation>
    </message>
    <message>
      <source>Sun ρ, in</source>
      <translation>ρ soleil, int.</translation>
    </message>
    <message>
      <source>Sun ρ, out</source>
      <translation>ρ soleil, ext.</translation>
    </message>
    <message>
      <source>Sun τ</source>
      <translation>τ soleil</translation>
    </message>
    <message>
      <source>Sun, reflected</source>
      <translation>Soleil réfléchi</translation>
    </message>
    <message>
      <source>Sun, transmitted</source>
      <translation>Soleil transmis</translation>
    </message>
    <message>
      <source>Supplies</source>
      <translation>Fournit</translation>
    </message>
    <message>
      <source>Surface and misting</source>
      <translation>Surface et buée</translation>
    </message>
    <message>
      <source>Surface factor</source>
      <translation>Facteur de surface</translation>
    </message>
    <message>
      <source>Surface temperature</source>
      <translation>Température de surface</translation>
    </message>
    <message>
      <source>Surfaces in no room</source>
      <translation>Parois hors de toute pièce</translation>
    </message>
    <message>
      <source>Tank</source>
      <translation>Ballon ou cuve</translation>
    </message>
    <message>
      <source>Temperature difference</source>
      <translation>Écart de température</translation>
    </message>
    <message>
      <source>Temperature factor, with Rsi at least {resistance}</source>
      <translation>Facteur de température, avec Rsi d’au moins {resistance}</translation>
    </message>
    <message>
      <source>Temperature field through the {bridges}</source>
      <translation>Champ de température à travers les {bridges}</translation>
    </message>
    <message>
      <source>Temperatures through {name}</source>
      <translation>Températures : {name}</translation>
    </message>
    <message>
      <source>Temperatures through {name}, at the thin edge</source>
      <translation>Températures dans {name}, au bord mince</translation>
    </message>
    <message>
      <source>Temperatures: {name}</source>
      <translation>Températures : {name}</translation>
    </message>
    <message>
      <source>That is more than DIN 4108-3 would allow.</source>
      <translation>C’est plus que n’admettrait la DIN 4108-3.</translation>
    </message>
    <message>
      <source>That is with the panel. The edge of real glazing is colder.</source>
      <translation>Cela vaut avec le panneau. Le bord d’un vrai vitrage est plus froid.</translation>
    </message>
    <message>
      <source>That leaves out {load} in rooms with no radiator: {rooms}.</source>
      <translation>Cela laisse de côté {load} dans des pièces sans radiateur : {rooms}.</translation>
    </message>
    <message>
      <source>That takes layers, each with its vapour factor μ.</source>
      <translation>Il faut pour cela des couches, chacune avec son facteur μ.</translation>
    </message>
    <message>
      <source>The Biot number is above 0.2: fin theory, with one temperature a section, overstates the loss.</source>
      <translation>Le nombre de Biot dépasse 0,2 : la théorie des ailettes, à une température par section, surestime les pertes.</translation>
    </message>
    <message>
      <source>The Rayleigh number is outside the range of the {name} correlation.</source>
      <translation>Le nombre de Rayleigh sort du domaine de la corrélation de {name}.</translation>
    </message>
    <message>
      <source>The Reynolds number is outside the range of the {name} correlation.</source>
      <translation>Le nombre de Reynolds sort du domaine de la corrélation de {name}.</translation>
    </message>
    <message>
      <source>The air layer of "{name}" is calculated for another direction of heat flow than it has here.</source>
      <translation>La lame d’air de « {name} » est calculée pour un autre sens du flux de chaleur que celui qu’elle a ici.</translation>
    </message>
    <message>
      <source>The air of the building enters all at once here, so the generator counts all of it.</source>
      <translation>Ici, tout l’air du bâtiment entre à la fois : le générateur le compte en entier.</translation>
    </message>
    <message>
      <source>The balance by month</source>
      <translation>Le bilan par mois</translation>
    </message>
    <message>
      <source>The bills are taken to be those of the design, and are not corrected for that year's weather.</source>
      <translation>Les factures sont supposées être celles du projet, et ne sont pas corrigées de la météo de l’année.</translation>
    </message>
    <message>
      <source>The boundary {name} leaves the edge of the blocks at {corner}, and passes no heat there.</source>
      <translation>La condition limite {name} quitte le bord des blocs en {corner}, et n’y échange aucune chaleur.</translation>
    </message>
    <message>
      <source>The bridge still acts at the cut at {corner}. Move it away, unless it is a plane of symmetry.</source>
      <translation>Le pont agit encore à la coupe en {corner}. Éloignez-la, sauf si c’est un plan de symétrie.</translation>
    </message>
    <message>
      <source>The building has no windows yet. Draw them before you rely on its heat loss.</source>
      <translation>Le bâtiment n’a pas encore de fenêtres. Dessinez-les avant de vous fier à ses déperditions.</translation>
    </message>
    <message>
      <source>The building's leaks at 50 Pa</source>
      <translation>Fuites du bâtiment sous 50 Pa</translation>
    </message>
    <message>
      <source>The building's leaks in the wind</source>
      <translation>Fuites du bâtiment dans le vent</translation>
    </message>
    <message>
      <source>The calculated fuel is shared out by each part's losses. “What first?” tells what a measure would save.</source>
      <translation>La consommation calculée est répartie selon les déperditions de chaque poste. « Par quoi commencer ? » indique ce qu’une mesure économiserait.</translation>
    </message>
    <message>
      <source>The cavity at {corner} runs from the room to outdoors. Is a gasket missing?</source>
      <translation>La cavité en {corner} relie la pièce à l’extérieur. Manque-t-il un joint ?</translation>
    </message>
    <message>
      <source>The cavity of {width} counts as {counted}, since more width gains nothing. It is taken as closed.</source>
      <translation>La lame de {width} compte pour {counted}, car plus de largeur n’apporte rien. Elle est supposée fermée.</translation>
    </message>
    <message>
      <source>The climate has no figures for the sun. Load an EPW weather file of the place, or type them by month.</source>
      <translation>Le climat n’a pas de données d’ensoleillement. Chargez un fichier météo EPW du lieu, ou saisissez-les par mois.</translation>
    </message>
    <message>
      <source>The climate has no latitude. Type it, or load an EPW weather file of the place.</source>
      <translation>Le climat n’a pas de latitude. Saisissez-la, ou chargez un fichier météo EPW du lieu.</translation>
    </message>
    <message>
      <source>The climate's design temperature is {climate}, but losses are calculated at {in_use}: for a difference of {used} instead of {wanted}.</source>
      <translation>La température de base du climat est {climate}, mais les déperditions sont calculées à {in_use} : pour un écart de {used} au lieu de {wanted}.</translation>
    </message>
    <message>
      <source>The correction for fasteners does not hold between two metal sheets; give their χ.</source>
      <translation>La correction pour fixations ne vaut pas entre deux tôles ; donnez leur χ.</translation>
    </message>
    <message>
      <source>The course in time is left out for more than {limit} capacities.</source>
      <translation>L’évolution dans le temps n’est pas calculée au-delà de {limit} capacités.</translation>
    </message>
    <message>
      <source>The cylinder is too slender to count as a plate: the true coefficient is higher.</source>
      <translation>Le cylindre est trop élancé pour être assimilé à une plaque : le vrai coefficient est plus élevé.</translation>
    </message>
    <message>
      <source>The daily wave, outside and inside</source>
      <translation>L’onde journalière, dehors et dedans</translation>
    </message>
    <message>
      <source>The day's heat arrives inside {lag} later, damped to {share}.</source>
      <translation>La chaleur du jour arrive à l’intérieur {lag} plus tard, amortie à {share}.</translation>
    </message>
    <message>
      <source>The declared Ug of "{name}" is for upright glass; at a tilt of {tilt} it is up to half as high again. Give the panes, or the maker's Ug with its tilt.</source>
      <translation>Le Ug déclaré de « {name} » vaut pour un vitrage vertical ; incliné à {tilt}, il est jusqu’à moitié plus élevé. Indiquez les verres, ou le Ug du fabricant avec son inclinaison.</translation>
    </message>
    <message>
      <source>The design already has</source>
      <translation>Déjà dans le projet de base</translation>
    </message>
    <message>
      <source>The design temperature of {value} is {basis}. Check it against the national value.</source>
      <translation>La température de base de {value} est {basis}. Comparez-la à la valeur nationale.</translation>
    </message>
    <message>
      <source>The element that ends at {corner} is no flanking element yet, so ψ holds all its loss. Point at it.</source>
      <translation>L’élément qui finit en {corner} n’est pas encore un élément adjacent ; ψ contient donc toutes ses pertes. Désignez-le.</translation>
    </message>
    <message>
      <source>The environment {name} touches no block.</source>
      <translation>L’ambiance {name} ne touche aucun bloc.</translation>
    </message>
    <message>
      <source>The error-function solution. Latent heat is left out, so frost in wet soil goes less deep.</source>
      <translation>Solution par la fonction d’erreur. La chaleur latente est négligée : dans un sol humide, le gel descend moins.</translation>
    </message>
    <message>
      <source>The fall in the house's heating need, as for a variant. It is not quite the difference of the net losses, since better glass also leaves more of the other gains unused.</source>
      <translation>La baisse du besoin de chauffage de la maison, comme pour une variante. Ce n’est pas tout à fait l’écart des pertes nettes, car un meilleur vitrage laisse aussi plus d’autres apports inutilisés.</translation>
    </message>
    <message>
      <source>The fans' power is not counted.</source>
      <translation>La consommation des ventilateurs n’est pas comptée.</translation>
    </message>
    <message>
      <source>The field and its temperatures are those of the thin edge; each U is of the whole fall.</source>
      <translation>Le champ et ses températures sont ceux du bord mince ; chaque U vaut pour toute la pente.</translation>
    </message>
    <message>
      <source>The film, as ice</source>
      <translation>L’échange, en épaisseur de glace</translation>
    </message>
    <message>
      <source>The finest grid within the limit of cells still changed the flows by {flows}, and the temperatures by {levels} of their range.</source>
      <translation>Le maillage le plus fin permis a encore changé les flux de {flows}, et les températures de {levels} de leur étendue.</translation>
    </message>
    <message>
      <source>The frame is so wide that it fills the window. In a file, a bare number is in metres.</source>
      <translation>Le cadre est si large qu’il remplit la fenêtre. Dans un fichier, un nombre sans unité est en mètres.</translation>
    </message>
    <message>
      <source>The g-value is an estimate from the panes' averages.</source>
      <translation>Le facteur solaire est estimé d’après les moyennes des vitres.</translation>
    </message>
    <message>
      <source>The g-value is an estimate from the panes' averages. With two silver coatings it may be 0.03 too low: import their spectra, or type the data sheet's value.</source>
      <translation>Le facteur solaire est estimé d’après les moyennes des vitres. Avec deux couches d’argent, il peut être trop bas de 0,03 : importez leurs spectres, ou saisissez la valeur de la fiche technique.</translation>
    </message>
    <message>
      <source>The generator counts half of the rooms' {leaks} of leaks, but no less than the planned air, {planned}. So here nothing is taken off.</source>
      <translation>Le générateur compte la moitié des {leaks} de fuites des pièces, mais au moins l’air prévu, {planned}. Rien n’est donc déduit ici.</translation>
    </message>
    <message>
      <source>The generator would count only half of the leaks, but none are given.</source>
      <translation>Le générateur ne compterait que la moitié des fuites, mais aucune n’est donnée.</translation>
    </message>
    <message>
      <source>The glazing is {thickness} thick, but the frame is drawn for {rebate}, so Uf and ψ are not its own.</source>
      <translation>Le vitrage fait {thickness} d’épaisseur, mais le cadre est dessiné pour {rebate} : Uf et ψ ne sont pas les siens.</translation>
    </message>
    <message>
      <source>The glazing to compare against has no g-value.</source>
      <translation>Le vitrage de référence n’a pas de facteur g.</translation>
    </message>
    <message>
      <source>The heating need is too high, since the windows get no sun. {lack}</source>
      <translation>Le besoin de chauffage est trop élevé, car les fenêtres ne reçoivent pas de soleil. {lack}</translation>
    </message>
    <message>
      <source>The hollow at {corner} holds no block and no air, so it passes no heat.</source>
      <translation>Le creux en {corner} ne contient ni bloc ni air : il ne laisse passer aucune chaleur.</translation>
    </message>
    <message>
      <source>The house from the other side</source>
      <translation>La maison vue de l’autre côté</translation>
    </message>
    <message>
      <source>The house is within {target} as it is.</source>
      <translation>En l’état, la maison ne dépasse pas {target}.</translation>
    </message>
    <message>
      <source>The ice is so cold that its own heat counts: the true thickness is less.</source>
      <translation>La glace est si froide que sa chaleur sensible compte : l’épaisseur réelle est moindre.</translation>
    </message>
    <message>
      <source>The import left out {names} ({area}), which may change the loss. {reason}</source>
      <translation>L’import a omis {names} ({area}), ce qui peut changer les déperditions. {reason}</translation>
    </message>
    <message>
      <source>The imported model declares a U of {declared}, but these layers give {found}. One of them is wrong.</source>
      <translation>Le modèle importé déclare un U de {declared}, mais ces couches donnent {found}. L’un des deux est faux.</translation>
    </message>
    <message>
      <source>The imported model does not place {names} ({area}), so the exposed perimeter is a guess.</source>
      <translation>Le modèle importé ne place pas {names} ({area}) : le périmètre exposé est supposé.</translation>
    </message>
    <message>
      <source>The imported model does not say what is heated. Taken as heated: {names} ({area}).</source>
      <translation>Le modèle importé ne dit pas ce qui est chauffé. Supposé chauffé : {names} ({area}).</translation>
    </message>
    <message>
      <source>The imported model does not say what is heated. Taken as unheated: {names} ({area}).</source>
      <translation>Le modèle importé ne dit pas ce qui est chauffé. Supposé non chauffé : {names} ({area}).</translation>
    </message>
    <message>
      <source>The imported model has no floor under about {area}, at {names}. That loss is missing.</source>
      <translation>Le modèle importé n’a pas de plancher sous environ {area}, à {names}. Cette déperdition manque.</translation>
    </message>
    <message>
      <source>The imported model has no roof or ceiling over about {area}, at {names}. That loss is missing.</source>
      <translation>Le modèle importé n’a ni toiture ni plafond sur environ {area}, à {names}. Cette déperdition manque.</translation>
    </message>
    <message>
      <source>The imported model lacks about {area} of wall, at {names}. That loss is missing.</source>
      <translation>Il manque au modèle importé environ {area} de mur, à {names}. Ces déperditions manquent.</translation>
    </message>
    <message>
      <source>The indicative costs are in {currency}, which is not this project's currency, so none is used.</source>
      <translation>Les coûts indicatifs sont en {currency}, qui n’est pas la monnaie de ce projet ; aucun n’est donc utilisé.</translation>
    </message>
    <message>
      <source>The installed radiators need a flow of {flow}, with the return {spread} colder; "{room}" sets that.</source>
      <translation>Les radiateurs installés demandent un départ à {flow}, avec un retour plus froid de {spread} ; c’est « {room} » qui l’impose.</translation>
    </message>
    <message>
      <source>The insulation below ground is in this ψ, and "{floor}" takes {credit} off again for its edge insulation.</source>
      <translation>L’isolation enterrée est comprise dans ce ψ, et « {floor} » retranche encore {credit} pour son isolation périphérique.</translation>
    </message>
    <message>
      <source>The insulation outside this well ventilated layer does not count.</source>
      <translation>L’isolant situé au-delà de cette lame fortement ventilée ne compte pas.</translation>
    </message>
    <message>
      <source>The last {cost} save only {saving}</source>
      <translation>Les derniers {cost} n’économisent que {saving}</translation>
    </message>
    <message>
      <source>The layers, the panes and frames, and all that lies within the house or over its loft.</source>
      <translation>Les couches, les vitres et les cadres, les parois intérieures et la couverture des combles.</translation>
    </message>
    <message>
      <source>The limit is {amount}.</source>
      <translation>La limite est de {amount}.</translation>
    </message>
    <message>
      <source>The loads are for {outside} outside. Choose a city, or type the design temperature of the site.</source>
      <translation>Les charges valent pour {outside} dehors. Choisissez une ville, ou saisissez la température de base du site.</translation>
    </message>
    <message>
      <source>The loss less the sun that is used, over the months that need heat, by the monthly balance of ISO 52016-1. The sun counts by 0.9 for its angle and {shading} for shade. Summer is not judged.</source>
      <translation>Les pertes moins le soleil utile, sur les mois à chauffer, par le bilan mensuel de l’ISO 52016-1. Le soleil compte pour 0,9 du fait de son incidence et pour {shading} du fait des ombres. L’été n’est pas jugé.</translation>
    </message>
    <message>
      <source>The main result uses Langmuir's shape factor, with edges and corners, and the wall's mean conductivity. The three by area treat the box as one flat wall.</source>
      <translation>Le résultat principal utilise le facteur de forme de Langmuir, avec arêtes et coins, et la conductivité moyenne de la paroi. Les trois calculs par la surface traitent l’enceinte comme une paroi plane.</translation>
    </message>
    <message>
      <source>The material has no conductivity, so its thickness of {thickness} resists no heat.</source>
      <translation>Le matériau n’a pas de conductivité : son épaisseur de {thickness} n’apporte aucune résistance thermique.</translation>
    </message>
    <message>
      <source>The measures that have a cost cannot reach {target}. This package comes nearest.</source>
      <translation>Les mesures qui ont un coût ne peuvent atteindre {target}. Ce bouquet s’en approche le plus.</translation>
    </message>
    <message>
      <source>The moisture checks count diffusion only: no air leaks, rain, sun or capillary transport. They are pessimistic for capillary-active insulation.</source>
      <translation>Les vérifications d’humidité ne comptent que la diffusion : ni fuites d’air, ni pluie, ni soleil, ni transport capillaire. Elles sont pessimistes pour les isolants capillaires.</translation>
    </message>
    <message>
      <source>The monthly balance needs a climate. Until you choose one, the year and its cost rest on the typed degree-days, without the sun and the people in the house.</source>
      <translation>Le bilan mensuel demande un climat. D’ici là, l’année et son coût reposent sur les degrés-jours saisis, sans le soleil ni les occupants.</translation>
    </message>
    <message>
      <source>The net loss needs a climate with sun, and g-values.</source>
      <translation>La perte nette demande un climat avec ensoleillement et des facteurs solaires.</translation>
    </message>
    <message>
      <source>The outer radius is below the critical radius: more lagging adds to the loss.</source>
      <translation>Le rayon extérieur est inférieur au rayon critique : plus de calorifuge augmente les pertes.</translation>
    </message>
    <message>
      <source>The pane mists below that temperature outside, at {humidity} inside.</source>
      <translation>La vitre s’embue sous cette température extérieure, à {humidity} à l’intérieur.</translation>
    </message>
    <message>
      <source>The panes' optical data</source>
      <translation>Données optiques des vitres</translation>
    </message>
    <message>
      <source>The path between the {bridges} is checked.</source>
      <translation>La vérification porte sur le trajet entre les {bridges}.</translation>
    </message>
    <message>
      <source>The plain build-up is interrupted more than once. ψ holds all of it, studs too, which a U may count.</source>
      <translation>La paroi courante est interrompue plus d’une fois. ψ contient tout cela, y compris des montants qu’un U compte peut-être déjà.</translation>
    </message>
    <message>
      <source>The plan already has such a surface, so these {area} may count twice. Keep it only if it is extra.</source>
      <translation>Le plan a déjà une telle surface : ces {area} comptent peut-être deux fois. Ne la gardez que si elle est en plus.</translation>
    </message>
    <message>
      <source>The plinth is drawn on another floor than "{floor}". Its ψ holds for its own floor alone.</source>
      <translation>Le soubassement est dessiné sur un autre plancher que « {floor} ». Son ψ ne vaut que pour son propre plancher.</translation>
    </message>
    <message>
      <source>The plinth is drawn on other soil than the floor "{floor}". Its ψ holds for that soil alone.</source>
      <translation>Le soubassement est dessiné sur un autre sol que le plancher « {floor} ». Son ψ ne vaut que pour ce sol.</translation>
    </message>
    <message>
      <source>The project uses {outside}</source>
      <translation>Le projet utilise {outside}</translation>
    </message>
    <message>
      <source>The project's, with the {area} of glass that face this way reglazed, clear of reveals and overhangs.</source>
      <translation>Celle du projet, dont les {area} de vitrage ainsi orientés sont remplacés, sans tableaux ni débords.</translation>
    </message>
    <message>
      <source>The project's, with {area} of glass added on this side.</source>
      <translation>Celle du projet, avec {area} de vitrage ajouté de ce côté.</translation>
    </message>
    <message>
      <source>The radiators of "{room}" are too small for a flow of {flow}: they need {needed}.</source>
      <translation>Les radiateurs de « {room} » sont trop petits pour un départ à {flow} : il leur faut {needed}.</translation>
    </message>
    <message>
      <source>The resistances are those of {length}.</source>
      <translation>Les résistances sont celles d’une longueur de {length}.</translation>
    </message>
    <message>
      <source>The return of {back} is no warmer than "{room}" at {temperature}, so no radiator can be sized there. Raise the return temperature.</source>
      <translation>Le retour à {back} n’est pas plus chaud que « {room} » à {temperature} : aucun radiateur ne peut y être dimensionné. Relevez la température de retour.</translation>
    </message>
    <message>
      <source>The room's air is too humid for any build-up: ventilate or heat more.</source>
      <translation>L’air de la pièce est trop humide, quelle que soit la paroi : ventilez ou chauffez davantage.</translation>
    </message>
    <message>
      <source>The rooms' plain areas ({area}) seem to count the same surfaces as the façades, such as "{other}". Keep one of the two, or draw a plan.</source>
      <translation>Les surfaces saisies des pièces ({area}) semblent compter les mêmes parois que les façades, comme « {other} ». Gardez les unes ou les autres, ou dessinez un plan.</translation>
    </message>
    <message>
      <source>The savings are not scaled: that needs bills, a calculated year, and for money a price per kWh.</source>
      <translation>Les économies ne sont pas recalées : il faut des factures, une année calculée et, pour un montant, un prix du kWh.</translation>
    </message>
    <message>
      <source>The savings are scaled to bills that are {share} of the calculation. Are both for the same house?</source>
      <translation>Les économies sont recalées sur des factures qui valent {share} du calcul. S’agit-il de la même maison ?</translation>
    </message>
    <message>
      <source>The second window, in the same way</source>
      <translation>La seconde fenêtre, de la même façon</translation>
    </message>
    <message>
      <source>The shape factor holds only for inner sides longer than a fifth of the wall.</source>
      <translation>Le facteur de forme ne vaut que si les côtés intérieurs dépassent le cinquième de l’épaisseur de la paroi.</translation>
    </message>
    <message>
      <source>The side and the two ends in parallel; flat ends are taken to the middle of the wall.</source>
      <translation>La virole et les deux fonds en parallèle ; les fonds plats sont pris à mi-épaisseur de la paroi.</translation>
    </message>
    <message>
      <source>The side is insulated</source>
      <translation>Flanc isolé</translation>
    </message>
    <message>
      <source>The slightly ventilated cavity counts as closed.</source>
      <translation>La lame faiblement ventilée compte comme non ventilée.</translation>
    </message>
    <message>
      <source>The soil resists too, by the size and the shape of the floor (ISO 13370).</source>
      <translation>Le sol résiste aussi, selon la taille et la forme du plancher (ISO 13370).</translation>
    </message>
    <message>
      <source>The soil should reach five times the floor's length outward and downward. With less, ψ is too low.</source>
      <translation>Le sol devrait s’étendre sur cinq fois la longueur du plancher, vers l’extérieur et vers le bas. Sinon, ψ est trop faible.</translation>
    </message>
    <message>
      <source>The surface of {name} has no film and meets one of another temperature, so its flow is infinite.</source>
      <translation>La surface de {name}, sans résistance superficielle, en touche une d’une autre température : son flux est infini.</translation>
    </message>
    <message>
      <source>The table of losses lists all parts.</source>
      <translation>Le tableau des déperditions donne tous les éléments.</translation>
    </message>
    <message>
      <source>The taper has a slope of {slope}. ISO 6946 holds only up to 5 %, so this U needs a 2D calculation.</source>
      <translation>La pente est de {slope}. L’ISO 6946 ne vaut que jusqu’à 5 % : ce U demande un calcul 2D.</translation>
    </message>
    <message>
      <source>The tapered layers stand as the even ones that give the same U.</source>
      <translation>Les couches en pente figurent comme les couches d’épaisseur constante qui donnent le même U.</translation>
    </message>
    <message>
      <source>The temperatures of the rooms change that by {gap}.</source>
      <translation>Les températures des pièces changent cela de {gap}.</translation>
    </message>
    <message>
      <source>The thermal bridges are listed one by one, so the allowance of {loss} may count them twice.</source>
      <translation>Les ponts thermiques sont saisis un à un ; le forfait de {loss} risque donc de les compter deux fois.</translation>
    </message>
    <message>
      <source>The thin edge of the taper is checked.</source>
      <translation>La vérification porte sur le bord mince de la pente.</translation>
    </message>
    <message>
      <source>The tilt is {tilt}, but "{name}" keeps its own, different, heat flow direction or tilt.</source>
      <translation>L’inclinaison est de {tilt}, mais « {name} » garde un sens de flux ou une inclinaison qui en diffère.</translation>
    </message>
    <message>
      <source>The two edges stand for the whole fall, with the shares of the area that give its U.</source>
      <translation>Les deux bords représentent toute la pente, avec les parts de surface qui donnent son U.</translation>
    </message>
    <message>
      <source>The typed degree-days count for all rooms, though "{room}" is kept at {temperature}. With a climate in their place, the year follows each room.</source>
      <translation>Les degrés-jours saisis valent pour toutes les pièces, bien que « {room} » soit maintenue à {temperature}. Avec un climat à leur place, l’année suit chaque pièce.</translation>
    </message>
    <message>
      <source>The typed degree-days do not count in the heating need, which takes the climate's months.</source>
      <translation>Les degrés-jours saisis ne comptent pas dans le besoin de chauffage, qui suit les mois du climat.</translation>
    </message>
    <message>
      <source>The typed g wins over the calculated {value}</source>
      <translation>Le g saisi prime sur le {value} calculé</translation>
    </message>
    <message>
      <source>The upper bound of R is {ratio} times the lower. ISO 6946 holds only up to 1.5, so this U needs a 2D calculation.</source>
      <translation>La limite supérieure de R vaut {ratio} fois la limite inférieure. L’ISO 6946 ne vaut que jusqu’à 1,5 : ce U demande un calcul 2D.</translation>
    </message>
    <message>
      <source>The wall has metal studs, but its plates are drawn as timber, so ψ is too low. Edit the blocks.</source>
      <translation>Le mur a des montants métalliques, mais ses lisses sont dessinées en bois ; ψ est donc trop faible. Modifiez les blocs.</translation>
    </message>
    <message>
      <source>The wall is thick for so small a tank, so the loss at the rims is only rough.</source>
      <translation>La paroi est épaisse pour une si petite cuve : les pertes aux bords ne sont qu’approchées.</translation>
    </message>
    <message>
      <source>The water may freeze or boil, which these correlations leave out.</source>
      <translation>L’eau peut geler ou bouillir, ce que ces corrélations ignorent.</translation>
    </message>
    <message>
      <source>The weather file's header gives a design temperature of {value}, but its coldest hour has {coldest}, and its hours give {hourly}. One of them is wrong: type the national value, or take that one.</source>
      <translation>L’en-tête du fichier météo donne une température de base de {value}, mais son heure la plus froide est à {coldest} et ses heures donnent {hourly}. L’une des deux est fausse : saisissez la valeur nationale, ou prenez cette dernière.</translation>
    </message>
    <message>
      <source>The well ventilated cavity and all beyond it count as outside.</source>
      <translation>La lame fortement ventilée et tout ce qui est au-delà comptent comme l’extérieur.</translation>
    </message>
    <message>
      <source>The whole</source>
      <translation>Ensemble</translation>
    </message>
    <message>
      <source>The whole Fourier series θ = Σ Cₙ·exp(−ζₙ²·Fo)·cos(ζₙx/L), with L half the thickness.</source>
      <translation>Série de Fourier complète θ = Σ Cₙ·exp(−ζₙ²·Fo)·cos(ζₙx/L), où L est la demi-épaisseur.</translation>
    </message>
    <message>
      <source>The work starts from “{name}”.</source>
      <translation>Les travaux partent de « {name} ».</translation>
    </message>
    <message>
      <source>The year's heat, in and out</source>
      <translation>La chaleur de l’année, entrées et sorties</translation>
    </message>
    <message>
      <source>The {power} that pass between heated rooms cancel in the sum.</source>
      <translation>Les {power} qui passent entre pièces chauffées s’annulent dans la somme.</translation>
    </message>
    <message>
      <source>The ψ of "{name}" comes from a detail of another wall. Choose this wall in the detail.</source>
      <translation>Le ψ de « {name} » vient d’un détail d’un autre mur. Choisissez ce mur dans le détail.</translation>
    </message>
    <message>
      <source>There is a gap of {gap} between "{name}" and "{other}", so {area} count as outer walls. Let rooms meet on the centre line of their partition.</source>
      <translation>Il y a un vide de {gap} entre « {name} » et « {other} » : {area} comptent donc comme murs extérieurs. Faites se toucher les pièces sur l’axe de leur cloison.</translation>
    </message>
    <message>
      <source>Thermal bridges keep today's ψ unless they are treated, and rooms keep their size.</source>
      <translation>Les ponts thermiques non traités gardent leur ψ actuel, et les pièces leur taille.</translation>
    </message>
    <message>
      <source>These costs are assumptions, not quotes: {costs}.</source>
      <translation>Ces coûts sont des hypothèses, non des devis : {costs}.</translation>
    </message>
    <message>
      <source>These figures come from a coarse grid. The fine one is not solved yet.</source>
      <translation>Ces valeurs viennent d’un maillage grossier. Le maillage fin n’est pas encore résolu.</translation>
    </message>
    <message>
      <source>These figures include the outer faces of unheated rooms: {rooms}.</source>
      <translation>Ces valeurs comprennent les parois extérieures de locaux non chauffés : {rooms}.</translation>
    </message>
    <message>
      <source>These in parallel</source>
      <translation>Le tout en parallèle</translation>
    </message>
    <message>
      <source>They may still change as the grid is refined.</source>
      <translation>Les valeurs peuvent encore changer quand le maillage s’affine.</translation>
    </message>
    <message>
      <source>Thickness needed</source>
      <translation>Épaisseur nécessaire</translation>
    </message>
    <message>
      <source>Thickness of {name}</source>
      <translation>Épaisseur de « {name} »</translation>
    </message>
    <message>
      <source>Thickness today</source>
      <translation>Épaisseur actuelle</translation>
    </message>
    <message>
      <source>Thickness, by repeating the calculation until it gives that U</source>
      <translation>Épaisseur, en répétant le calcul jusqu’à obtenir ce U</translation>
    </message>
    <message>
      <source>This climate has no sun. Choose a city, or load an EPW file.</source>
      <translation>Ce climat n’a pas d’ensoleillement. Choisissez une ville, ou chargez un fichier EPW.</translation>
    </message>
    <message>
      <source>This counts a second cellar under the one that is drawn, and no soil against its walls. Mark the floor as heated; the drawn rooms stay unheated.</source>
      <translation>Cela compte une seconde cave sous celle qui est dessinée, et aucune terre contre ses murs. Marquez le plancher comme chauffé ; les pièces dessinées restent non chauffées.</translation>
    </message>
    <message>
      <source>This declared U is too high to hold the films.</source>
      <translation>Ce U déclaré est trop élevé pour contenir les résistances superficielles.</translation>
    </message>
    <message>
      <source>This glazing has no cavity that holds gas.</source>
      <translation>Ce vitrage n’a pas de lame de gaz.</translation>
    </message>
    <message>
      <source>This is the cheapest package within {target}.</source>
      <translation>C’est le bouquet le moins cher pour ne pas dépasser {target}.</translation>
    </message>
    <message>
      <source>This is the strictest line that could apply.</source>
      <translation>C’est la ligne la plus stricte qui puisse s’appliquer.</translation>
    </message>
    <message>
      <source>This package has the best net present value.</source>
      <translation>Ce bouquet a la meilleure valeur actuelle nette.</translation>
    </message>
    <message>
      <source>Through</source>
      <translation>À travers</translation>
    </message>
    <message>
      <source>Through the ground</source>
      <translation>Par le sol</translation>
    </message>
    <message>
      <source>Timber</source>
      <translation>Bois</translation>
    </message>
    <message>
      <source>Time constant</source>
      <translation>Constante de temps</translation>
    </message>
    <message>
      <source>Time constant, assumed</source>
      <translation>Constante de temps, supposée</translation>
    </message>
    <message>
      <source>Time constants</source>
      <translation>Constantes de temps</translation>
    </message>
    <message>
      <source>Time lag</source>
      <translation>Déphasage</translation>
    </message>
    <message>
      <source>To consider, but does not pay for itself</source>
      <translation>À envisager, mais non rentable</translation>
    </message>
    <message>
      <source>To look at</source>
      <translation>À examiner</translation>
    </message>
    <message>
      <source>To outside</source>
      <translation>Vers l’extérieur</translation>
    </message>
    <message>
      <source>To the room</source>
      <translation>Vers la pièce</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>Actuel</translation>
    </message>
    <message>
      <source>Too large to draw; see the tables.</source>
      <translation>Trop grand pour être dessiné ; voir les tableaux.</translation>
    </message>
    <message>
      <source>Too much water</source>
      <translation>Trop d’eau</translation>
    </message>
    <message>
      <source>Too much water condenses in it: {amount}.</source>
      <translation>Trop d’eau y condense : {amount}.</translation>
    </message>
    <message>
      <source>Towards a room, a loft or a void, the air on the outer face is still.</source>
      <translation>Vers une pièce, un comble ou un vide sanitaire, l’air est calme sur la face extérieure.</translation>
    </message>
    <message>
      <source>Transmission</source>
      <translation>Transmission</translation>
    </message>
    <message>
      <source>Transmitted</source>
      <translation>Transmis</translation>
    </message>
    <message>
      <source>Triangles</source>
      <translation>Triangles</translation>
    </message>
    <message>
      <source>Triple glazing</source>
      <translation>Triple vitrage</translation>
    </message>
    <message>
      <source>Two blocks touch only at an edge, at {corner}; too much heat passes there. Overlap or part them.</source>
      <translation>Deux blocs ne se touchent que par une arête, en {corner} ; trop de chaleur y passe. Superposez-les ou écartez-les.</translation>
    </message>
    <message>
      <source>Two deep solids in perfect contact. The temperature holds until the change reaches a far side.</source>
      <translation>Deux massifs en contact parfait. La température se maintient tant que la perturbation n’atteint pas une face opposée.</translation>
    </message>
    <message>
      <source>Type a target to have a package chosen.</source>
      <translation>Saisissez un objectif pour qu’un bouquet soit choisi.</translation>
    </message>
    <message>
      <source>Type last year's bills on the right, as energy or as money, to see them here.</source>
      <translation>Saisissez à droite les factures de l’an dernier, en énergie ou en argent, pour les voir ici.</translation>
    </message>
    <message>
      <source>Type the cost</source>
      <translation>Saisissez le coût</translation>
    </message>
    <message>
      <source>Typed</source>
      <translation>Saisi</translation>
    </message>
    <message>
      <source>Typed per thickness, with an indicative fixed cost</source>
      <translation>Coût par épaisseur saisi, avec un coût fixe indicatif</translation>
    </message>
    <message>
      <source>Typed, and used in its place</source>
      <translation>Saisi, et retenu à sa place</translation>
    </message>
    <message>
      <source>Typed, for {thickness}</source>
      <translation>Saisi, pour {thickness}</translation>
    </message>
    <message>
      <source>Typical of</source>
      <translation>Typique de</translation>
    </message>
    <message>
      <source>Typical values</source>
      <translation>Valeurs typiques</translation>
    </message>
    <message>
      <source>Typical values, not confirmed</source>
      <translation>Valeurs typiques, non confirmées</translation>
    </message>
    <message>
      <source>U = 1/(1/Uf + 1/Uvoid)</source>
      <translation>U = 1/(1/Uf + 1/Uvide)</translation>
    </message>
    <message>
      <source>U against cavity width</source>
      <translation>U selon l’épaisseur de la lame</translation>
    </message>
    <message>
      <source>U and loss against thickness</source>
      <translation>U et pertes selon l’épaisseur</translation>
    </message>
    <message>
      <source>U at most</source>
      <translation>U maximal</translation>
    </message>
    <message>
      <source>U at the thick edge</source>
      <translation>U au bord épais</translation>
    </message>
    <message>
      <source>U at the thin edge</source>
      <translation>U au bord mince</translation>
    </message>
    <message>
      <source>U is {value}; the most allowed is {limit}.</source>
      <translation>U vaut {value} ; le maximum admis est {limit}.</translation>
    </message>
    <message>
      <source>U of the buried wall</source>
      <translation>U du mur enterré</translation>
    </message>
    <message>
      <source>U of the lower bound of R</source>
      <translation>U de la borne basse de R</translation>
    </message>
    <message>
      <source>U of the upper bound of R</source>
      <translation>U de la borne haute de R</translation>
    </message>
    <message>
      <source>U over {limit}</source>
      <translation>U &gt; {limit}</translation>
    </message>
    <message>
      <source>U within {limit}</source>
      <translation>U ≤ {limit}</translation>
    </message>
    <message>
      <source>U, ISO 6946</source>
      <translation>U, ISO 6946</translation>
    </message>
    <message>
      <source>U, numerical</source>
      <translation>U, numérique</translation>
    </message>
    <message>
      <source>U, the inner surface and its loss are those of "{name}", and of what replaces it.</source>
      <translation>U, la surface intérieure et sa perte sont ceux de « {name} », et de ce qui le remplace.</translation>
    </message>
    <message>
      <source>U, with films</source>
      <translation>U, avec Rsi et Rse</translation>
    </message>
    <message>
      <source>U, with the soil</source>
      <translation>U, avec le sol</translation>
    </message>
    <message>
      <source>U, without films</source>
      <translation>U, sans Rsi ni Rse</translation>
    </message>
    <message>
      <source>U-value that meets the target</source>
      <translation>Coefficient U qui atteint l’objectif</translation>
    </message>
    <message>
      <source>Ug after {method}, with 90 % of each gas. A diamond marks its best width, and a ring the unit as it is.</source>
      <translation>Ug selon {method}, avec 90 % de chaque gaz. Un losange marque sa meilleure largeur, et un cercle le vitrage tel qu’il est.</translation>
    </message>
    <message>
      <source>Ug holds for the middle of the glass. The sealed edge of a vacuum unit is a strong thermal bridge, which no table of spacers covers: give the window the ψ that the maker states for it.</source>
      <translation>Ug vaut pour le centre du vitrage. Le bord scellé d’un vitrage sous vide est un fort pont thermique, qu’aucune table d’intercalaires ne couvre : donnez à la fenêtre le ψ indiqué par le fabricant.</translation>
    </message>
    <message>
      <source>Unheated (ISO 13789)</source>
      <translation>Non chauffé (ISO 13789)</translation>
    </message>
    <message>
      <source>Unsafe</source>
      <translation>À risque</translation>
    </message>
    <message>
      <source>Upper bound: the paths in parallel</source>
      <translation>Limite supérieure : sections en parallèle</translation>
    </message>
    <message>
      <source>Use {value}</source>
      <translation>Prendre {value}</translation>
    </message>
    <message>
      <source>Vacuum glazing</source>
      <translation>Vitrage sous vide</translation>
    </message>
    <message>
      <source>Values that the variants set</source>
      <translation>Valeurs fixées par les variantes</translation>
    </message>
    <message>
      <source>Vapour</source>
      <translation>Vapeur</translation>
    </message>
    <message>
      <source>Vapour inside</source>
      <translation>Vapeur intérieure</translation>
    </message>
    <message>
      <source>Variants as calculated</source>
      <translation>Variantes selon le calcul</translation>
    </message>
    <message>
      <source>Ventilation</source>
      <translation>Ventilation</translation>
    </message>
    <message>
      <source>Ventilation is not counted, since there are no rooms.</source>
      <translation>La ventilation n’est pas comptée, faute de pièces.</translation>
    </message>
    <message>
      <source>Wall's equivalent thickness</source>
      <translation>Épaisseur équivalente du mur</translation>
    </message>
    <message>
      <source>Wall, per area of the bore</source>
      <translation>Paroi, par aire interne</translation>
    </message>
    <message>
      <source>Walls and roofs</source>
      <translation>Murs et toits</translation>
    </message>
    <message>
      <source>Walls and roofs without parts</source>
      <translation>Murs et toits sans éléments</translation>
    </message>
    <message>
      <source>Walls, neglected</source>
      <translation>Parois négligées</translation>
    </message>
    <message>
      <source>Warmest face</source>
      <translation>Face la plus chaude</translation>
    </message>
    <message>
      <source>Water condenses on the outer surface, which is below the dew point of {dew}.</source>
      <translation>De l’eau se condense sur la face extérieure, plus froide que le point de rosée de {dew}.</translation>
    </message>
    <message>
      <source>Water flow</source>
      <translation>Débit d’eau</translation>
    </message>
    <message>
      <source>Water held through the year (ISO 13788)</source>
      <translation>Eau retenue au fil de l’année (ISO 13788)</translation>
    </message>
    <message>
      <source>Water is densest near {temperature}, where natural convection is not well predicted.</source>
      <translation>L’eau est la plus dense vers {temperature}, où la convection naturelle est mal prédite.</translation>
    </message>
    <message>
      <source>Water through the year</source>
      <translation>L’eau au fil de l’année</translation>
    </message>
    <message>
      <source>Wet</source>
      <translation>Condensation</translation>
    </message>
    <message>
      <source>Wet at design conditions</source>
      <translation>Humide au froid de base</translation>
    </message>
    <message>
      <source>Wet at the outer leaf</source>
      <translation>Humide au parement</translation>
    </message>
    <message>
      <source>Wet in cold spells only</source>
      <translation>Humide par grand froid</translation>
    </message>
    <message>
      <source>What is compared</source>
      <translation>Ce qui est comparé</translation>
    </message>
    <message>
      <source>What is left</source>
      <translation>Ce qui reste</translation>
    </message>
    <message>
      <source>What the fuel pays for</source>
      <translation>Où passe la consommation</translation>
    </message>
    <message>
      <source>What the package holds</source>
      <translation>Contenu du bouquet</translation>
    </message>
    <message>
      <source>What the year assumes</source>
      <translation>Hypothèses de l’année</translation>
    </message>
    <message>
      <source>What usually helps where vapour flows inwards: no tight layer on the cooled side.</source>
      <translation>Remède habituel quand la vapeur migre vers l’intérieur : aucune couche étanche du côté rafraîchi.</translation>
    </message>
    <message>
      <source>What usually helps: a vapour retarder on the warm side of the insulation, more open or ventilated layers on its cold side, or moving insulation outwards.</source>
      <translation>Remèdes habituels : un pare-vapeur du côté chaud de l’isolant, des couches plus ouvertes ou ventilées du côté froid, ou un isolant placé plus à l’extérieur.</translation>
    </message>
    <message>
      <source>What usually helps: insulation on the soil's side, or a lining that damp does not harm.</source>
      <translation>Ce qui aide en général : une isolation côté sol, ou un doublage que l’humidité n’abîme pas.</translation>
    </message>
    <message>
      <source>Where</source>
      <translation>Où</translation>
    </message>
    <message>
      <source>Where it is used</source>
      <translation>Où il est utilisé</translation>
    </message>
    <message>
      <source>Where no leaks are given, rooms keep at least {rate} of fresh air, and {share} of its heat can be recovered.</source>
      <translation>Là où les fuites ne sont pas données, les pièces gardent au moins {rate} d’air neuf, dont {share} de la chaleur est récupérable.</translation>
    </message>
    <message>
      <source>Where the heat goes</source>
      <translation>Où part la chaleur</translation>
    </message>
    <message>
      <source>Where the sun goes</source>
      <translation>Où va le soleil</translation>
    </message>
    <message>
      <source>Where today's glass has no g-value, no sun is counted before or after, and none is lost.</source>
      <translation>Là où le vitrage actuel n’a pas de facteur g, le soleil n’est compté ni avant ni après, et rien n’en est perdu.</translation>
    </message>
    <message>
      <source>Why they differ</source>
      <translation>Origine de l’écart</translation>
    </message>
    <message>
      <source>Width of each cavity</source>
      <translation>Épaisseur de chaque lame</translation>
    </message>
    <message>
      <source>Windows in the months under {temperature}</source>
      <translation>Fenêtres pendant les mois sous {temperature}</translation>
    </message>
    <message>
      <source>Windows over the heating season</source>
      <translation>Fenêtres sur la saison de chauffe</translation>
    </message>
    <message>
      <source>Windows, net</source>
      <translation>Fenêtres, net</translation>
    </message>
    <message>
      <source>Wire</source>
      <translation>Fil</translation>
    </message>
    <message>
      <source>Wire cooled at its ends</source>
      <translation>Fil refroidi par ses bouts</translation>
    </message>
    <message>
      <source>With a perimeter of {perimeter}, {area} would be a strip {width} wide. Check both.</source>
      <translation>Avec un périmètre de {perimeter}, {area} feraient une bande large de {width}. Vérifiez les deux.</translation>
    </message>
    <message>
      <source>With the air, which does not lag</source>
      <translation>Avec l’air, qui n’a pas de retard</translation>
    </message>
    <message>
      <source>With the edge</source>
      <translation>Avec la rive</translation>
    </message>
    <message>
      <source>With the glazing, for ψ</source>
      <translation>Avec le vitrage, pour ψ</translation>
    </message>
    <message>
      <source>With the ground: U {u}</source>
      <translation>Avec le sol : U {u}</translation>
    </message>
    <message>
      <source>With the panel, for Uf</source>
      <translation>Avec le panneau, pour Uf</translation>
    </message>
    <message>
      <source>With the set-back (ISO 13790)</source>
      <translation>Avec le réduit (ISO 13790)</translation>
    </message>
    <message>
      <source>With the shutter, over the year</source>
      <translation>Avec le volet, sur l’année</translation>
    </message>
    <message>
      <source>With unheated rooms</source>
      <translation>Avec les pièces non chauffées</translation>
    </message>
    <message>
      <source>Without the parts</source>
      <translation>Sans les éléments</translation>
    </message>
    <message>
      <source>Without ventilation</source>
      <translation>Sans la ventilation</translation>
    </message>
    <message>
      <source>Work from outside covers each face whole, also before a cold loft or a garage.</source>
      <translation>Les travaux par l’extérieur couvrent chaque face en entier, y compris devant des combles froids ou un garage.</translation>
    </message>
    <message>
      <source>Work indoors is costed only along heated rooms. Areas are as drawn: by outer dimensions, as in a plan, its cost errs on the high side.</source>
      <translation>Les travaux intérieurs ne sont chiffrés qu’au droit des pièces chauffées. Les surfaces sont celles du dessin : en dimensions extérieures, comme dans un plan, leur coût est plutôt surestimé.</translation>
    </message>
    <message>
      <source>Working, for {month}</source>
      <translation>Détail du calcul : {month}</translation>
    </message>
    <message>
      <source>Yearly heat, before gains</source>
      <translation>Chaleur annuelle, hors apports</translation>
    </message>
    <message>
      <source>Yearly mean</source>
      <translation>Moyenne annuelle</translation>
    </message>
    <message>
      <source>Yearly peak</source>
      <translation>Maximum annuel</translation>
    </message>
    <message>
      <source>Yearly savings, and with them payback and net present value, are scaled to the bills: × {factor}.</source>
      <translation>Les économies annuelles, et donc le temps de retour et la valeur actuelle nette, sont recalées sur les factures : × {factor}.</translation>
    </message>
    <message>
      <source>Yearly savings, scaled to the bills by</source>
      <translation>Économies annuelles, recalées sur les factures par</translation>
    </message>
    <message>
      <source>Your own limit.</source>
      <translation>Votre propre exigence.</translation>
    </message>
    <message>
      <source>a rough estimate from the coldest month</source>
      <translation>une estimation grossière d’après le mois le plus froid</translation>
    </message>
    <message>
      <source>absorbed</source>
      <translation>absorbé</translation>
    </message>
    <message>
      <source>across {size}</source>
      <translation>sur {size}</translation>
    </message>
    <message>
      <source>air</source>
      <translation>air</translation>
    </message>
    <message>
      <source>an estimate: the 99.6 % value of one year's hours</source>
      <translation>une estimation : la valeur à 99,6 % des heures d’une année</translation>
    </message>
    <message>
      <source>an estimate: the median of the winters' lowest temperatures</source>
      <translation>une estimation : la médiane des minimums hivernaux</translation>
    </message>
    <message>
      <source>an unstated year</source>
      <translation>une année non précisée</translation>
    </message>
    <message>
      <source>and gains</source>
      <translation>et apports</translation>
    </message>
    <message>
      <source>and {count} more</source>
      <translation>et {count} de plus</translation>
    </message>
    <message>
      <source>area unknown</source>
      <translation>surface inconnue</translation>
    </message>
    <message>
      <source>argon</source>
      <translation>argon</translation>
    </message>
    <message>
      <source>at the design conditions</source>
      <translation>aux conditions de base</translation>
    </message>
    <message>
      <source>below {temperature} outside</source>
      <translation>sous {temperature} dehors</translation>
    </message>
    <message>
      <source>between "{inner}" and "{outer}"</source>
      <translation>entre « {inner} » et « {outer} »</translation>
    </message>
    <message>
      <source>between the {bridges}</source>
      <translation>entre les {bridges}</translation>
    </message>
    <message>
      <source>bridges</source>
      <translation>ponts</translation>
    </message>
    <message>
      <source>but the typed {value} counts</source>
      <translation>mais le {value} saisi compte</translation>
    </message>
    <message>
      <source>by degree-days, which overstate savings</source>
      <translation>par les degrés-jours, qui surestiment les économies</translation>
    </message>
    <message>
      <source>by the monthly balance</source>
      <translation>par le bilan mensuel</translation>
    </message>
    <message>
      <source>calculated</source>
      <translation>calculé</translation>
    </message>
    <message>
      <source>coated on face {face}</source>
      <translation>couche en face {face}</translation>
    </message>
    <message>
      <source>corrections</source>
      <translation>corrections</translation>
    </message>
    <message>
      <source>dew point</source>
      <translation>point de rosée</translation>
    </message>
    <message>
      <source>dew point; shaded where water forms</source>
      <translation>point de rosée ; condensation en grisé</translation>
    </message>
    <message>
      <source>each {figures}</source>
      <translation>{figures} l’unité</translation>
    </message>
    <message>
      <source>empty</source>
      <translation>vide</translation>
    </message>
    <message>
      <source>fRsi is {factor} with the metal studs smeared, and {studs} over a stud; {needed} is needed. Where a stud meets the junction it is colder still: draw it to judge the mould.</source>
      <translation>fRsi vaut {factor} avec l’ossature métallique homogénéisée, et {studs} au droit d’un montant ; il faut {needed}. Là où un montant rejoint la liaison, il fait plus froid encore : dessinez-le pour juger des moisissures.</translation>
    </message>
    <message>
      <source>fRsi is {factor}. Mould is judged only where it is colder outside.</source>
      <translation>fRsi vaut {factor}. Les moisissures ne sont jugées que s’il fait plus froid dehors.</translation>
    </message>
    <message>
      <source>fRsi there, with Rsi {resistance}</source>
      <translation>fRsi en ce point, avec Rsi {resistance}</translation>
    </message>
    <message>
      <source>forced</source>
      <translation>convection forcée</translation>
    </message>
    <message>
      <source>frame</source>
      <translation>cadre</translation>
    </message>
    <message>
      <source>g after EN 410, upright, with the films of EN 673:2011: he = {outside} and hi = {inside} {unit}. It is not for declaring a product.</source>
      <translation>g selon l’EN 410, à la verticale, avec les échanges de l’EN 673:2011 : he = {outside} et hi = {inside} {unit}. Il ne sert pas à déclarer un produit.</translation>
    </message>
    <message>
      <source>g is an estimate</source>
      <translation>g est une estimation</translation>
    </message>
    <message>
      <source>g of the whole</source>
      <translation>g de l’ensemble</translation>
    </message>
    <message>
      <source>gas</source>
      <translation>gaz</translation>
    </message>
    <message>
      <source>gasket</source>
      <translation>joint</translation>
    </message>
    <message>
      <source>glass</source>
      <translation>verre</translation>
    </message>
    <message>
      <source>house</source>
      <translation>maison</translation>
    </message>
    <message>
      <source>in a zone from "{inner}" to "{outer}"</source>
      <translation>dans une zone allant de « {inner} » à « {outer} »</translation>
    </message>
    <message>
      <source>in the wind</source>
      <translation>au vent</translation>
    </message>
    <message>
      <source>in {month}</source>
      <translation>en {month}</translation>
    </message>
    <message>
      <source>infinite: the faces are held</source>
      <translation>infini : températures de face imposées</translation>
    </message>
    <message>
      <source>inside</source>
      <translation>intérieur</translation>
    </message>
    <message>
      <source>insulated</source>
      <translation>sans perte</translation>
    </message>
    <message>
      <source>interlayer {size}</source>
      <translation>film {size}</translation>
    </message>
    <message>
      <source>joints</source>
      <translation>joints</translation>
    </message>
    <message>
      <source>joists</source>
      <translation>solives</translation>
    </message>
    <message>
      <source>krypton</source>
      <translation>krypton</translation>
    </message>
    <message>
      <source>laminar</source>
      <translation>laminaire</translation>
    </message>
    <message>
      <source>layer {number}</source>
      <translation>couche {number}</translation>
    </message>
    <message>
      <source>mixed</source>
      <translation>convection mixte</translation>
    </message>
    <message>
      <source>natural</source>
      <translation>convection naturelle</translation>
    </message>
    <message>
      <source>never</source>
      <translation>jamais</translation>
    </message>
    <message>
      <source>no</source>
      <translation>non</translation>
    </message>
    <message>
      <source>no film</source>
      <translation>sans résistance superficielle</translation>
    </message>
    <message>
      <source>no optical data</source>
      <translation>sans données optiques</translation>
    </message>
    <message>
      <source>no wall</source>
      <translation>sans paroi</translation>
    </message>
    <message>
      <source>none</source>
      <translation>aucun</translation>
    </message>
    <message>
      <source>none, however cold outside</source>
      <translation>aucune, quel que soit le froid</translation>
    </message>
    <message>
      <source>none: every heated room is always kept warm</source>
      <translation>aucun : chaque pièce chauffée l’est en permanence</translation>
    </message>
    <message>
      <source>not counted, since the climate has none</source>
      <translation>non compté, car le climat n’en a pas</translation>
    </message>
    <message>
      <source>not counted, since there are no rooms</source>
      <translation>non comptée, faute de pièces</translation>
    </message>
    <message>
      <source>not given: no internal gains are counted, the sun offsets only the losses that are drawn, and the time constant is that of a medium house, {hours}</source>
      <translation>non indiquée : aucun apport interne n’est compté, le soleil ne compense que les déperditions dessinées, et la constante de temps est celle d’une maison d’inertie moyenne, {hours}</translation>
    </message>
    <message>
      <source>number: {count}</source>
      <translation>nombre : {count}</translation>
    </message>
    <message>
      <source>of area</source>
      <translation>surface</translation>
    </message>
    <message>
      <source>of loss</source>
      <translation>pertes</translation>
    </message>
    <message>
      <source>of that, between faces {outer} and {room}</source>
      <translation>dont entre les faces {outer} et {room}</translation>
    </message>
    <message>
      <source>off the wall</source>
      <translation>hors du mur</translation>
    </message>
    <message>
      <source>outside</source>
      <translation>extérieur</translation>
    </message>
    <message>
      <source>panel</source>
      <translation>panneau</translation>
    </message>
    <message>
      <source>piece</source>
      <translation>pièce</translation>
    </message>
    <message>
      <source>pillars</source>
      <translation>plots</translation>
    </message>
    <message>
      <source>rad.</source>
      <translation>ray.</translation>
    </message>
    <message>
      <source>rafters</source>
      <translation>chevrons</translation>
    </message>
    <message>
      <source>reinforcement</source>
      <translation>renfort</translation>
    </message>
    <message>
      <source>ribs</source>
      <translation>nervures</translation>
    </message>
    <message>
      <source>sd from the inside</source>
      <translation>sd depuis l’intérieur</translation>
    </message>
    <message>
      <source>sd of each layer from the inside, not to scale</source>
      <translation>sd de chaque couche depuis l’intérieur, sans échelle</translation>
    </message>
    <message>
      <source>spacer</source>
      <translation>intercalaire</translation>
    </message>
    <message>
      <source>still air</source>
      <translation>air calme</translation>
    </message>
    <message>
      <source>studs</source>
      <translation>montants</translation>
    </message>
    <message>
      <source>temperature</source>
      <translation>température</translation>
    </message>
    <message>
      <source>the 99 % value, as a rule {difference} milder than the 99.6 % value</source>
      <translation>la valeur à 99 %, en général plus douce de {difference} que celle à 99,6 %</translation>
    </message>
    <message>
      <source>the French base temperature of the département, at sea level and at second hand</source>
      <translation>la température de base du département, au niveau de la mer et de seconde main</translation>
    </message>
    <message>
      <source>the design</source>
      <translation>le projet</translation>
    </message>
    <message>
      <source>the months that need heat: {count} of 12</source>
      <translation>les mois qui demandent du chauffage : {count} sur 12</translation>
    </message>
    <message>
      <source>the published 99.6 % value</source>
      <translation>la valeur publiée à 99,6 %</translation>
    </message>
    <message>
      <source>thick edge</source>
      <translation>bord épais</translation>
    </message>
    <message>
      <source>thin edge</source>
      <translation>bord mince</translation>
    </message>
    <message>
      <source>thin edge, across {size}</source>
      <translation>bord mince, sur {size}</translation>
    </message>
    <message>
      <source>through glass alone, with a shading factor of {factor}, and behind any horizon, reveal and overhang</source>
      <translation>par les seuls vitrages, avec un facteur d’ombrage de {factor}, et derrière l’horizon, les tableaux et les débords éventuels</translation>
    </message>
    <message>
      <source>through the weakest bridge</source>
      <translation>par le pont le plus conducteur</translation>
    </message>
    <message>
      <source>through the {bridges}</source>
      <translation>par les {bridges}</translation>
    </message>
    <message>
      <source>turbulent</source>
      <translation>turbulent</translation>
    </message>
    <message>
      <source>typed</source>
      <translation>saisi</translation>
    </message>
    <message>
      <source>typed in this project</source>
      <translation>saisie dans ce projet</translation>
    </message>
    <message>
      <source>unheated</source>
      <translation>non chauffé</translation>
    </message>
    <message>
      <source>vacuum</source>
      <translation>vide</translation>
    </message>
    <message>
      <source>vacuum, pillars every {pitch}</source>
      <translation>vide, plots tous les {pitch}</translation>
    </message>
    <message>
      <source>voids</source>
      <translation>vides</translation>
    </message>
    <message>
      <source>within "{layer}"</source>
      <translation>dans « {layer} »</translation>
    </message>
    <message>
      <source>xenon</source>
      <translation>xénon</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>oui</translation>
    </message>
    <message>
      <source>{amount} a year</source>
      <translation>{amount} par an</translation>
    </message>
    <message>
      <source>{amount} is left after summer.</source>
      <translation>Il reste {amount} après l’été.</translation>
    </message>
    <message>
      <source>{area} of it lie beside the basement, and count as over outside air. Give the storey a ground floor.</source>
      <translation>{area} se trouvent à côté du sous-sol et comptent comme sur l’air extérieur. Donnez un plancher bas à ce niveau.</translation>
    </message>
    <message>
      <source>{area} of it lie off the wall or roof, and are not counted. Move it.</source>
      <translation>{area} de cet élément dépassent du mur ou de la toiture et ne sont pas comptés. Déplacez-le.</translation>
    </message>
    <message>
      <source>{area} of windows have no g-value and let in no sun, so the heating need is too high. {cure}</source>
      <translation>{area} de fenêtres n’ont pas de facteur g et ne laissent pas entrer le soleil : le besoin de chauffage est donc trop élevé. {cure}</translation>
    </message>
    <message>
      <source>{area}, estimated from rooms {height} high</source>
      <translation>{area}, estimée pour des pièces hautes de {height}</translation>
    </message>
    <message>
      <source>{assembly}: {thickness} of "{name}" is hardly buildable. Try a material that insulates better.</source>
      <translation>{assembly} : {thickness} de « {name} », c’est difficilement réalisable. Essayez un matériau plus isolant.</translation>
    </message>
    <message>
      <source>{conductance} × {difference} would give {loss}.</source>
      <translation>{conductance} × {difference} donneraient {loss}.</translation>
    </message>
    <message>
      <source>{correction}, mean along the fall</source>
      <translation>{correction}, moyenne le long de la pente</translation>
    </message>
    <message>
      <source>{count} combinations are too many to try all, so a slightly better package may exist.</source>
      <translation>{count} combinaisons sont trop nombreuses pour être toutes essayées ; un bouquet un peu meilleur peut exister.</translation>
    </message>
    <message>
      <source>{count} doors like "{name}"</source>
      <translation>{count} portes comme « {name} »</translation>
    </message>
    <message>
      <source>{count} of {total}</source>
      <translation>{count} sur {total}</translation>
    </message>
    <message>
      <source>{count} roof lights like "{name}"</source>
      <translation>{count} fenêtres de toit comme « {name} »</translation>
    </message>
    <message>
      <source>{count} rooms</source>
      <translation>{count} pièces</translation>
    </message>
    <message>
      <source>{count} selected</source>
      <translation>Sélection de {count}</translation>
    </message>
    <message>
      <source>{count} values are typical of {house}, and not yet confirmed.</source>
      <translation>{count} valeurs typiques ({house}) restent à confirmer.</translation>
    </message>
    <message>
      <source>{count} windows like "{name}"</source>
      <translation>{count} fenêtres comme « {name} »</translation>
    </message>
    <message>
      <source>{count} zones like "{name}"</source>
      <translation>{count} zones comme « {name} »</translation>
    </message>
    <message>
      <source>{depth} deep</source>
      <translation>à {depth} de profondeur</translation>
    </message>
    <message>
      <source>{figures} (coarse)</source>
      <translation>{figures} (grossier)</translation>
    </message>
    <message>
      <source>{flux} of the whole</source>
      <translation>{flux} de l’ensemble</translation>
    </message>
    <message>
      <source>{glazing} (as designed)</source>
      <translation>{glazing} (projet de base)</translation>
    </message>
    <message>
      <source>{layer} in {assembly}</source>
      <translation>{layer} dans {assembly}</translation>
    </message>
    <message>
      <source>{layer}, at the thick edge</source>
      <translation>{layer}, au bord épais</translation>
    </message>
    <message>
      <source>{lowest} has the lowest net loss, but its sun displaces other gains: the house needs least with {best}.</source>
      <translation>{lowest} a la plus faible perte nette, mais son soleil évince d’autres apports : le besoin est le plus bas avec {best}.</translation>
    </message>
    <message>
      <source>{method}, upright, without frame and spacer.</source>
      <translation>{method}, à la verticale, sans cadre ni intercalaire.</translation>
    </message>
    <message>
      <source>{names} came in as heated, but lies outside the insulation, with {area} of bare walls and roof. If it is unheated, the loss is far too high.</source>
      <translation>Le local {names} a été importé comme chauffé, mais se trouve hors de l’isolation, avec {area} de murs et de toit nus. S’il n’est pas chauffé, la déperdition est bien trop élevée.</translation>
    </message>
    <message>
      <source>{name} (unheated)</source>
      <translation>{name} (non chauffé)</translation>
    </message>
    <message>
      <source>{name} at {temperature}</source>
      <translation>{name} à {temperature}</translation>
    </message>
    <message>
      <source>{name}, against the soil</source>
      <translation>{name}, contre terre</translation>
    </message>
    <message>
      <source>{name}, partly against the soil</source>
      <translation>{name}, en partie contre terre</translation>
    </message>
    <message>
      <source>{name}, reglazed with {glazing}</source>
      <translation>{name}, vitrage remplacé par {glazing}</translation>
    </message>
    <message>
      <source>{name}, with lengths in {unit}</source>
      <translation>{name}, cotes en {unit}</translation>
    </message>
    <message>
      <source>{name}, with the inner film on both faces</source>
      <translation>{name}, avec Rsi sur les deux faces</translation>
    </message>
    <message>
      <source>{name}: The film "{film}" has {old}, but its calculation now gives {new}. Pick it again.</source>
      <translation>{name} : l’échange « {film} » vaut {old}, mais son calcul donne maintenant {new}. Choisissez-le de nouveau.</translation>
    </message>
    <message>
      <source>{name}: the floor above counts only if it is unheated.</source>
      <translation>{name} : le plancher au-dessus ne compte que si le sous-sol n’est pas chauffé.</translation>
    </message>
    <message>
      <source>{node} reaches {target}</source>
      <translation>{node} atteint {target}</translation>
    </message>
    <message>
      <source>{own} on {area} of the area = {flux} of the whole</source>
      <translation>{own} sur {area} de la surface = {flux} de l’ensemble</translation>
    </message>
    <message>
      <source>{property} is missing for {materials}.</source>
      <translation>{property} : valeur manquante pour {materials}.</translation>
    </message>
    <message>
      <source>{rate} on average, all year as in the rooms' design loads</source>
      <translation>{rate} en moyenne, toute l’année comme dans les charges de base des pièces</translation>
    </message>
    <message>
      <source>{shape} profile, {sizes}, at {spacing}.</source>
      <translation>Profilé en {shape}, {sizes}, à {spacing} d’entraxe.</translation>
    </message>
    <message>
      <source>{share} less loss than {name}</source>
      <translation>{share} de pertes en moins que {name}</translation>
    </message>
    <message>
      <source>{share} more loss than {name}</source>
      <translation>{share} de pertes en plus que {name}</translation>
    </message>
    <message>
      <source>{size}; emissivity {room} on the room face, {outer} on the outer one</source>
      <translation>{size} ; émissivité {room} côté intérieur, {outer} côté extérieur</translation>
    </message>
    <message>
      <source>{source} table, inner</source>
      <translation>Table {source}, int.</translation>
    </message>
    <message>
      <source>{subject} is {value}; the least allowed is {limit}.</source>
      <translation>{subject} vaut {value} ; le minimum admis est {limit}.</translation>
    </message>
    <message>
      <source>{symbol} at {size}</source>
      <translation>{symbol} pour {size}</translation>
    </message>
    <message>
      <source>{text} is read as {value}, but may mean {other}. Write {first} or {second}.</source>
      <translation>{text} est lu comme {value}, mais peut signifier {other}. Écrivez {first} ou {second}.</translation>
    </message>
    <message>
      <source>{thickness} of it has an R of {resistance}.</source>
      <translation>Sur {thickness}, son R vaut {resistance}.</translation>
    </message>
    <message>
      <source>{title}, scaled to the bills (× {factor})</source>
      <translation>{title}, après recalage sur les factures (× {factor})</translation>
    </message>
    <message>
      <source>{title}: transmittance {passed}; reflectance {room} on the room face, {outer} on the outer one</source>
      <translation>{title} : transmission {passed} ; réflexion {room} côté intérieur, {outer} côté extérieur</translation>
    </message>
    <message>
      <source>{u} with the soil</source>
      <translation>{u} avec le sol</translation>
    </message>
    <message>
      <source>{value} is unlikely; expect at least {bound}.</source>
      <translation>{value} est peu plausible ; on attend au moins {bound}.</translation>
    </message>
    <message>
      <source>{value} is unlikely; expect at most {bound}.</source>
      <translation>{value} est peu plausible ; on attend au plus {bound}.</translation>
    </message>
    <message>
      <source>{value}, as typed</source>
      <translation>{value}, valeur saisie</translation>
    </message>
    <message>
      <source>{value}, from the build-ups (ISO 13786); one of unknown mass counts as medium</source>
      <translation>{value}, d’après les parois (ISO 13786) ; une paroi de masse inconnue compte comme moyenne</translation>
    </message>
    <message>
      <source>{value}, that of a medium house, since no build-up has a known mass</source>
      <translation>{value}, celle d’une maison d’inertie moyenne, car aucune paroi n’a de masse connue</translation>
    </message>
    <message>
      <source>{value}, that of a very light house, since the build-ups give less</source>
      <translation>{value}, celle d’une maison très légère, car les parois donnent moins</translation>
    </message>
    <message>
      <source>{width} every {spacing}</source>
      <translation>{width} tous les {spacing}</translation>
    </message>
    <message>
      <source>{years} ({best} to {worst})</source>
      <translation>{years} ({best} à {worst})</translation>
    </message>
    <message>
      <source>Σ faces that pass heat</source>
      <translation>Σ faces déperditives</translation>
    </message>
    <message>
      <source>Φ = H·(θi − θe,mean)</source>
      <translation>Φ = H·(θi − θe,moy)</translation>
    </message>
    <message>
      <source>ε, in</source>
      <translation>ε, int.</translation>
    </message>
    <message>
      <source>ε, out</source>
      <translation>ε, ext.</translation>
    </message>
    <message>
      <source>ε, outer face</source>
      <translation>ε, face extérieure</translation>
    </message>
    <message>
      <source>ε, room face</source>
      <translation>ε, face intérieure</translation>
    </message>
    <message>
      <source>θg = θe,mean + (Hpe/H)·θe,swing</source>
      <translation>θg = θe,moy + (Hpe/H)·θe,ampl</translation>
    </message>
    <message>
      <source>λ, up to</source>
      <translation>λ, jusqu’à</translation>
    </message>
    <message>
      <source>μ is missing for {materials}.</source>
      <translation>μ manque pour {materials}.</translation>
    </message>
    <message>
      <source>ψ, inner dimensions</source>
      <translation>ψ, cotes intérieures</translation>
    </message>
    <message>
      <source>ψ, outer dimensions</source>
      <translation>ψ, cotes extérieures</translation>
    </message>
    <message>
      <source>“{measure}” costs {cost} and does not fit the budget as a whole; doing part of it first may save more.</source>
      <translation>« {measure} » coûte {cost} et n’entre pas en entier dans le budget ; en faire d’abord une partie peut économiser davantage.</translation>
    </message>
  </context>
  <context>
    <name>report</name>
    <message>
      <source>A data sheet is a PDF, so {file} must end in .pdf.</source>
      <translation>Une fiche technique est un PDF : {file} doit donc finir par .pdf.</translation>
    </message>
    <message>
      <source>A heat balance at every node of a network</source>
      <translation>Un bilan thermique à chaque nœud d’un réseau</translation>
    </message>
    <message>
      <source>A payback is stated only where the cost of the work is known.</source>
      <translation>Le temps de retour n’est donné que si le coût des travaux est connu.</translation>
    </message>
    <message>
      <source>A year, per floor area</source>
      <translation>Par an et par surface</translation>
    </message>
    <message>
      <source>All inputs</source>
      <translation>Toutes les données</translation>
    </message>
    <message>
      <source>All that leaves the heated space</source>
      <translation>Tout ce qui quitte le volume chauffé</translation>
    </message>
    <message>
      <source>Along</source>
      <translation>Le long de</translation>
    </message>
    <message>
      <source>Also</source>
      <translation>En outre</translation>
    </message>
    <message>
      <source>Assumptions and methods</source>
      <translation>Hypothèses et méthodes</translation>
    </message>
    <message>
      <source>Bars</source>
      <translation>Barres</translation>
    </message>
    <message>
      <source>Beyond it</source>
      <translation>De l’autre côté</translation>
    </message>
    <message>
      <source>Beyond it lies the soil, at its mean temperature there.</source>
      <translation>De l’autre côté se trouve le sol, à sa température moyenne en ce lieu.</translation>
    </message>
    <message>
      <source>Calculated with ThermoGUI {version}.</source>
      <translation>Calculé avec ThermoGUI {version}.</translation>
    </message>
    <message>
      <source>Calculations</source>
      <translation>Calculs</translation>
    </message>
    <message>
      <source>Cavities</source>
      <translation>Lames</translation>
    </message>
    <message>
      <source>Compared against</source>
      <translation>Comparé à</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Comparaison</translation>
    </message>
    <message>
      <source>Corners</source>
      <translation>Sommets</translation>
    </message>
    <message>
      <source>Date and signature</source>
      <translation>Date et signature</translation>
    </message>
    <message>
      <source>Design load of the rooms and of the heat generator</source>
      <translation>Charge de base des pièces et du générateur</translation>
    </message>
    <message>
      <source>Design loss of a slab, by its equivalent U</source>
      <translation>Déperdition de base d’un dallage, par son U équivalent</translation>
    </message>
    <message>
      <source>Doubts</source>
      <translation>Réserves</translation>
    </message>
    <message>
      <source>Each calculation states its own</source>
      <translation>Chaque calcul indique la sienne</translation>
    </message>
    <message>
      <source>Each part's U·A and each bridge's ψ·l, added up</source>
      <translation>Somme des U·A des éléments et des ψ·l des ponts thermiques</translation>
    </message>
    <message>
      <source>Each path of heat is drawn once, in the first network that has it.</source>
      <translation>Chaque chemin de la chaleur n’est dessiné qu’une fois, dans le premier réseau qui le contient.</translation>
    </message>
    <message>
      <source>Each saving is that of the measure alone.</source>
      <translation>Chaque économie est celle de la mesure prise seule.</translation>
    </message>
    <message>
      <source>Economics</source>
      <translation>Données économiques</translation>
    </message>
    <message>
      <source>Environments</source>
      <translation>Ambiances</translation>
    </message>
    <message>
      <source>Floors on the ground, and basements</source>
      <translation>Planchers bas et sous-sols</translation>
    </message>
    <message>
      <source>Fuel cost a year</source>
      <translation>Coût annuel d’énergie</translation>
    </message>
    <message>
      <source>Given by the user</source>
      <translation>Donné par l’utilisateur</translation>
    </message>
    <message>
      <source>Glazing at the declared conditions</source>
      <translation>Vitrages aux conditions normalisées</translation>
    </message>
    <message>
      <source>Glazing at the project's conditions</source>
      <translation>Vitrages aux conditions du projet</translation>
    </message>
    <message>
      <source>Glazing compared</source>
      <translation>Vitrages comparés</translation>
    </message>
    <message>
      <source>Greatest U</source>
      <translation>U maximal</translation>
    </message>
    <message>
      <source>Heat loss at {outside}</source>
      <translation>Déperditions à {outside}</translation>
    </message>
    <message>
      <source>Heat loss report</source>
      <translation>Rapport de déperditions</translation>
    </message>
    <message>
      <source>Here each build-up stands between the design temperatures inside and outside, wherever it is built. The rooms' losses and the moisture checks take the temperatures that are really beside it.</source>
      <translation>Ici, chaque composition est placée entre les températures de base intérieure et extérieure, où qu’elle soit construite. Les déperditions des pièces et les vérifications d’humidité prennent les températures qui règnent réellement de part et d’autre.</translation>
    </message>
    <message>
      <source>Holes</source>
      <translation>Trous</translation>
    </message>
    <message>
      <source>In</source>
      <translation>Dans</translation>
    </message>
    <message>
      <source>In variants only</source>
      <translation>Dans les variantes seulement</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Donnée</translation>
    </message>
    <message>
      <source>It is already there</source>
      <translation>Il est déjà en place</translation>
    </message>
    <message>
      <source>Least R</source>
      <translation>R minimale</translation>
    </message>
    <message>
      <source>Limits</source>
      <translation>Exigences</translation>
    </message>
    <message>
      <source>Materials and their sources</source>
      <translation>Les matériaux et leurs sources</translation>
    </message>
    <message>
      <source>Methods</source>
      <translation>Méthodes</translation>
    </message>
    <message>
      <source>Moisture, summer and limits</source>
      <translation>Humidité, été et exigences</translation>
    </message>
    <message>
      <source>Nodal analysis</source>
      <translation>Analyse nodale</translation>
    </message>
    <message>
      <source>Nothing is advised for the other parts.</source>
      <translation>Rien n’est conseillé pour les autres éléments.</translation>
    </message>
    <message>
      <source>Of the insulation alone</source>
      <translation>De l’isolant seul</translation>
    </message>
    <message>
      <source>Of the measures worth considering, these save most.</source>
      <translation>Parmi les mesures à envisager, celles-ci économisent le plus.</translation>
    </message>
    <message>
      <source>Of those with openings, these {count} lose most. The calculation file draws all.</source>
      <translation>Parmi celles qui ont des baies, ces {count} perdent le plus. La note de calcul les dessine toutes.</translation>
    </message>
    <message>
      <source>Output of radiators, from their rating at {rated}</source>
      <translation>Émission des radiateurs, d’après leur puissance nominale à {rated}</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Page</translation>
    </message>
    <message>
      <source>Panes and cavities count from the room, and a pane's room face comes first.</source>
      <translation>Les vitres et les lames se comptent depuis la pièce, et la face côté pièce d’une vitre vient en premier.</translation>
    </message>
    <message>
      <source>Parallel paths</source>
      <translation>Flux parallèles</translation>
    </message>
    <message>
      <source>Parts</source>
      <translation>Éléments</translation>
    </message>
    <message>
      <source>Per degree of difference</source>
      <translation>Par degré d’écart</translation>
    </message>
    <message>
      <source>Quantity</source>
      <translation>Grandeur</translation>
    </message>
    <message>
      <source>Replaces</source>
      <translation>Remplace</translation>
    </message>
    <message>
      <source>Resistances, bounds for bridged layers, air layers and corrections</source>
      <translation>Résistances, limites des couches hétérogènes, lames d’air et corrections</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Résultat</translation>
    </message>
    <message>
      <source>Retrofit plan</source>
      <translation>Plan de rénovation</translation>
    </message>
    <message>
      <source>Revision {name}</source>
      <translation>Indice {name}</translation>
    </message>
    <message>
      <source>Rooms and radiators</source>
      <translation>Pièces et radiateurs</translation>
    </message>
    <message>
      <source>Round the heated space</source>
      <translation>Autour du volume chauffé</translation>
    </message>
    <message>
      <source>Sun and light through glazing whose panes have optical data</source>
      <translation>Soleil et lumière à travers les vitrages dont les verres ont des données optiques</translation>
    </message>
    <message>
      <source>Surface humidity and condensation within the layers</source>
      <translation>Humidité superficielle et condensation dans la masse</translation>
    </message>
    <message>
      <source>Textbook solutions</source>
      <translation>Solutions classiques</translation>
    </message>
    <message>
      <source>The PDF could not be made: {cause}</source>
      <translation>Le PDF n’a pas pu être créé : {cause}</translation>
    </message>
    <message>
      <source>The better value</source>
      <translation>Le bouquet le plus rentable</translation>
    </message>
    <message>
      <source>The building and its year</source>
      <translation>Le bâtiment et son année</translation>
    </message>
    <message>
      <source>The design loss is steady, and takes no credit for sun or internal gains. Areas are those drawn, less their openings. Thermal bridges and ventilation count only as listed or allowed for.</source>
      <translation>Les déperditions de base sont en régime permanent, sans apports solaires ni internes. Les surfaces sont celles du dessin, moins leurs ouvertures. Ponts thermiques et ventilation ne comptent que saisis ou forfaitisés.</translation>
    </message>
    <message>
      <source>The logo is damaged, or has more than 50 million pixels.</source>
      <translation>Le logo est endommagé, ou compte plus de 50 millions de pixels.</translation>
    </message>
    <message>
      <source>The lowest cost per kWh saved comes first.</source>
      <translation>Le plus faible coût par kWh économisé vient en premier.</translation>
    </message>
    <message>
      <source>The methods follow published accounts of the standards. This report is no certified proof of conformity. Library figures are generic: a product's declared values take precedence.</source>
      <translation>Les méthodes suivent des exposés publiés des normes. Ce rapport n’est pas une preuve certifiée de conformité. Les valeurs de la bibliothèque sont génériques : les valeurs déclarées d’un produit priment.</translation>
    </message>
    <message>
      <source>The one for {cost} is better value.</source>
      <translation>Celui à {cost} est plus rentable.</translation>
    </message>
    <message>
      <source>The package</source>
      <translation>Le bouquet de travaux</translation>
    </message>
    <message>
      <source>The package that saves most</source>
      <translation>Le bouquet qui économise le plus</translation>
    </message>
    <message>
      <source>The plan</source>
      <translation>Le plan</translation>
    </message>
    <message>
      <source>The project has no wall, window, glazing or junction {name}.</source>
      <translation>Le projet n’a ni paroi, ni fenêtre, ni vitrage, ni liaison {name}.</translation>
    </message>
    <message>
      <source>The project names no currency: sums of money are in that of its prices.</source>
      <translation>Le projet n’indique pas de monnaie : les montants sont dans celle de ses prix.</translation>
    </message>
    <message>
      <source>The retrofit plan has a package for {cost}.</source>
      <translation>Le plan de rénovation propose un bouquet à {cost}.</translation>
    </message>
    <message>
      <source>The year and its cost are not calculated, since no climate is chosen.</source>
      <translation>L’année et son coût ne sont pas calculés, car aucun climat n’est choisi.</translation>
    </message>
    <message>
      <source>The year's heating need, by the monthly balance</source>
      <translation>Besoin de chauffage de l’année, par le bilan mensuel</translation>
    </message>
    <message>
      <source>There are no warnings.</source>
      <translation>Il n’y a aucun avertissement.</translation>
    </message>
    <message>
      <source>Thermal bridges in 2D and 3D</source>
      <translation>Ponts thermiques en 2D et en 3D</translation>
    </message>
    <message>
      <source>These {count} lose most. The calculation file draws all.</source>
      <translation>Voici les {count} qui perdent le plus. La note de calcul dessine l’ensemble.</translation>
    </message>
    <message>
      <source>This is being calculated…</source>
      <translation>Calcul en cours…</translation>
    </message>
    <message>
      <source>This work starts from the design, not from “{name}”.</source>
      <translation>Ces travaux partent du projet, et non de « {name} ».</translation>
    </message>
    <message>
      <source>Time lag, decrement and heat capacities</source>
      <translation>Déphasage, amortissement et capacités thermiques</translation>
    </message>
    <message>
      <source>U as built in</source>
      <translation>U en œuvre</translation>
    </message>
    <message>
      <source>Uf and the spacer's ψ of drawn frames, with cavities as equivalent solids</source>
      <translation>Uf et ψ d’intercalaire des cadres dessinés, les cavités étant des solides équivalents</translation>
    </message>
    <message>
      <source>Unheated rooms at their balance</source>
      <translation>Locaux non chauffés à leur équilibre</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Valeurs</translation>
    </message>
    <message>
      <source>Water in the layers is judged over a winter or a year; the diagrams are for the design temperatures.</source>
      <translation>L’eau dans les couches est jugée sur un hiver ou une année ; les diagrammes valent pour les températures de base.</translation>
    </message>
    <message>
      <source>What is not listed has its default.</source>
      <translation>Ce qui ne figure pas ici a sa valeur par défaut.</translation>
    </message>
    <message>
      <source>What the heated rooms lose through the façades, by side</source>
      <translation>Déperditions des pièces chauffées par les façades, selon l’orientation</translation>
    </message>
    <message>
      <source>What to do first</source>
      <translation>Que faire d’abord</translation>
    </message>
    <message>
      <source>Whole windows and doors, each at its own size</source>
      <translation>Fenêtres et portes complètes, chacune à sa taille</translation>
    </message>
    <message>
      <source>With the inner film on both faces, U is {u}.</source>
      <translation>Avec l’échange intérieur sur les deux faces, U vaut {u}.</translation>
    </message>
    <message>
      <source>of</source>
      <translation>sur</translation>
    </message>
    <message>
      <source>{count} more follow under Doubts.</source>
      <translation>Il en reste {count}, sous Réserves.</translation>
    </message>
    <message>
      <source>{file} must end in .pdf, .xlsx or .csv.</source>
      <translation>{file} doit se terminer par .pdf, .xlsx ou .csv.</translation>
    </message>
    <message>
      <source>{name} stands for several. Use one of: {choices}.</source>
      <translation>{name} désigne plusieurs éléments. Prenez l’un de ceux-ci : {choices}.</translation>
    </message>
    <message>
      <source>{name}, by its declared U</source>
      <translation>{name}, selon son U déclaré</translation>
    </message>
    <message>
      <source>{name}, scale {scale}, lengths in {unit}</source>
      <translation>{name}, échelle {scale}, cotes en {unit}</translation>
    </message>
  </context>
  <context>
    <name>units</name>
    <message>
      <source>Give plain numbers or pint quantities: other units cannot be read.</source>
      <translation>Donnez de simples nombres ou des grandeurs pint : les autres unités ne peuvent pas être lues.</translation>
    </message>
    <message>
      <source>Leave the unit out.</source>
      <translation>Omettez l’unité.</translation>
    </message>
    <message>
      <source>Use one such as {units}.</source>
      <translation>Utilisez par exemple {units}.</translation>
    </message>
    <message>
      <source>a U-value or film coefficient</source>
      <translation>un coefficient U ou h</translation>
    </message>
    <message>
      <source>a bearing</source>
      <translation>une orientation</translation>
    </message>
    <message>
      <source>a conductance</source>
      <translation>une conductance</translation>
    </message>
    <message>
      <source>a conductivity</source>
      <translation>une conductivité</translation>
    </message>
    <message>
      <source>a current</source>
      <translation>un courant</translation>
    </message>
    <message>
      <source>a density</source>
      <translation>une masse volumique</translation>
    </message>
    <message>
      <source>a diffusivity</source>
      <translation>une diffusivité</translation>
    </message>
    <message>
      <source>a drainage factor</source>
      <translation>un facteur de drainage</translation>
    </message>
    <message>
      <source>a fraction</source>
      <translation>une fraction</translation>
    </message>
    <message>
      <source>a heat capacity</source>
      <translation>une capacité thermique</translation>
    </message>
    <message>
      <source>a heat capacity per area</source>
      <translation>une capacité thermique surfacique</translation>
    </message>
    <message>
      <source>a heat flow</source>
      <translation>un flux de chaleur</translation>
    </message>
    <message>
      <source>a heat flow per length</source>
      <translation>un flux linéique</translation>
    </message>
    <message>
      <source>a heat flux</source>
      <translation>une densité de flux</translation>
    </message>
    <message>
      <source>a humidity</source>
      <translation>une humidité</translation>
    </message>
    <message>
      <source>a latent heat</source>
      <translation>une chaleur latente</translation>
    </message>
    <message>
      <source>a length</source>
      <translation>une longueur</translation>
    </message>
    <message>
      <source>a linear transmittance</source>
      <translation>un coefficient linéique</translation>
    </message>
    <message>
      <source>a mass</source>
      <translation>une masse</translation>
    </message>
    <message>
      <source>a mass per area</source>
      <translation>une masse surfacique</translation>
    </message>
    <message>
      <source>a mass per energy</source>
      <translation>une masse par énergie</translation>
    </message>
    <message>
      <source>a mass per time</source>
      <translation>un débit massique</translation>
    </message>
    <message>
      <source>a number of degree-days</source>
      <translation>un nombre de degrés-jours</translation>
    </message>
    <message>
      <source>a number per area</source>
      <translation>un nombre par unité de surface</translation>
    </message>
    <message>
      <source>a power per volume</source>
      <translation>une puissance volumique</translation>
    </message>
    <message>
      <source>a pressure</source>
      <translation>une pression</translation>
    </message>
    <message>
      <source>a price per kWh</source>
      <translation>un prix du kWh</translation>
    </message>
    <message>
      <source>a rate of rainfall</source>
      <translation>une intensité de pluie</translation>
    </message>
    <message>
      <source>a resistance</source>
      <translation>une résistance</translation>
    </message>
    <message>
      <source>a slope</source>
      <translation>une pente</translation>
    </message>
    <message>
      <source>a specific heat</source>
      <translation>une chaleur massique</translation>
    </message>
    <message>
      <source>a speed</source>
      <translation>une vitesse</translation>
    </message>
    <message>
      <source>a temperature</source>
      <translation>une température</translation>
    </message>
    <message>
      <source>a temperature difference</source>
      <translation>un écart de température</translation>
    </message>
    <message>
      <source>a thermal resistance</source>
      <translation>une résistance thermique</translation>
    </message>
    <message>
      <source>a time</source>
      <translation>une durée</translation>
    </message>
    <message>
      <source>a vapour factor</source>
      <translation>un facteur de résistance à la vapeur</translation>
    </message>
    <message>
      <source>a volume</source>
      <translation>un volume</translation>
    </message>
    <message>
      <source>an air change rate</source>
      <translation>un taux de renouvellement d’air</translation>
    </message>
    <message>
      <source>an air change rate at 50 Pa</source>
      <translation>un taux de renouvellement d’air sous 50 Pa</translation>
    </message>
    <message>
      <source>an air flow</source>
      <translation>un débit d’air</translation>
    </message>
    <message>
      <source>an air flow per area</source>
      <translation>un débit d’air par surface</translation>
    </message>
    <message>
      <source>an amount of money</source>
      <translation>une somme d’argent</translation>
    </message>
    <message>
      <source>an angle</source>
      <translation>un angle</translation>
    </message>
    <message>
      <source>an area</source>
      <translation>une surface</translation>
    </message>
    <message>
      <source>an effusivity</source>
      <translation>une effusivité</translation>
    </message>
    <message>
      <source>an electrical resistance per length</source>
      <translation>une résistance électrique linéique</translation>
    </message>
    <message>
      <source>an electrical resistivity</source>
      <translation>une résistivité électrique</translation>
    </message>
    <message>
      <source>an energy</source>
      <translation>une énergie</translation>
    </message>
    <message>
      <source>an energy per area</source>
      <translation>une énergie surfacique</translation>
    </message>
    <message>
      <source>an equivalent air thickness</source>
      <translation>une épaisseur d’air équivalente</translation>
    </message>
    <message>
      <source>{given} cannot be converted to {wanted}.</source>
      <translation>{given} ne peut pas être converti en {wanted}.</translation>
    </message>
    <message>
      <source>{unit} has two readings. Write it with its proper capitals.</source>
      <translation>{unit} se lit de deux façons. Respectez ses majuscules.</translation>
    </message>
    <message>
      <source>{unit} is no unit for {quantity}.</source>
      <translation>{unit} n’est pas une unité pour {quantity}.</translation>
    </message>
    <message>
      <source>{value} cannot be worked out. Use numbers, units, + − × / and brackets.</source>
      <translation>{value} ne peut pas être calculé. Utilisez des nombres, des unités, + − × / et des parenthèses.</translation>
    </message>
    <message>
      <source>{value} divides by zero.</source>
      <translation>{value} divise par zéro.</translation>
    </message>
    <message>
      <source>{value} does not start with a number.</source>
      <translation>{value} ne commence pas par un nombre.</translation>
    </message>
    <message>
      <source>{value} has two readings. Give each term its unit.</source>
      <translation>{value} se lit de deux façons. Donnez son unité à chaque terme.</translation>
    </message>
    <message>
      <source>{value} has two readings. Write °C or °F.</source>
      <translation>{value} a deux lectures. Écrivez °C ou °F.</translation>
    </message>
    <message>
      <source>{value} is no bearing. Give degrees from north, or a point such as "SW".</source>
      <translation>{value} n’est pas une orientation. Donnez des degrés depuis le nord, ou un point cardinal comme « SO ».</translation>
    </message>
    <message>
      <source>{value} is not a number or an array of numbers.</source>
      <translation>{value} n’est ni un nombre ni un tableau de nombres.</translation>
    </message>
    <message>
      <source>{value} is not a number.</source>
      <translation>{value} n’est pas un nombre.</translation>
    </message>
    <message>
      <source>{value} is not in {currency}, the project's currency, which you choose under Heating.</source>
      <translation>{value} n’est pas en {currency}, la monnaie du projet, qui se choisit sous Chauffage.</translation>
    </message>
    <message>
      <source>{value} is too large.</source>
      <translation>{value} est trop grand.</translation>
    </message>
    <message>
      <source>{value} is too long for {quantity}.</source>
      <translation>{value} est trop long pour {quantity}.</translation>
    </message>
    <message>
      <source>{value} looks like a range. Give one value.</source>
      <translation>{value} ressemble à une plage. Donnez une seule valeur.</translation>
    </message>
    <message>
      <source>{value} mixes US and metric. Write "R-13" or "RSI 2.3", "U-0.30" or "1.7 W/m²K".</source>
      <translation>{value} mêle unités américaines et métriques. Écrivez « R-13 » ou « RSI 2,3 », « U-0.30 » ou « 1,7 W/m²K ».</translation>
    </message>
    <message>
      <source>{value} names a size of lumber. Give its real depth, as in "3.5 in".</source>
      <translation>{value} désigne une section de bois. Donnez sa profondeur réelle, comme « 3,5 in ».</translation>
    </message>
    <message>
      <source>{value} names two currencies. Keep to one.</source>
      <translation>{value} cite deux monnaies. N’en gardez qu’une.</translation>
    </message>
    <message>
      <source>{year}-{month}-{day}</source>
      <translation>{day}/{month}/{year}</translation>
    </message>
  </context>
</TS>
