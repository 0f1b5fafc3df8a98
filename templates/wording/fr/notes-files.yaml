# Machine-made translation of en/notes-files.yaml.
far_from_neighbours: >-
  Pour {{ stock | name }}, le nombre de {{ what | what(stock) }} de
  {{ "la ponte de " if what.startswith("age") }}{{ year }} ({{ value | about }}) est environ
  {{ (value / usual if value > usual else usual / value) | about(1) }} fois plus
  {{ "grand" if value > usual else "petit" }} que ses voisins ({{ usual | about }}). Vérifiez son unité.
does_not_add_up: >-
  Pour {{ stock | name }}, la somme des parties est de {{ summed | about(7) }}, mais le total est de
  {{ stated | about(7) }}.
rows_do_not_add_up: >-
  Dans {{ file }}, la somme des parties diffère du total indiqué (lignes en cause : {{ count }}).
  Les nombres par âge sont utilisés tels quels.
gap: >-
  Pour {{ stock | name }}, il y a une lacune avant cette ligne : aucune valeur en {{ years | years }} pour
  {% if what | length > 2 %}{{ what | length | words }} séries
  {%- else %}{% for each in what %}{{ " et " if not loop.first }}les {{ each | what(stock) }}{% endfor %}{% endif %}.
zeros_as_placeholders: >-
  Pour {{ stock | name }}, les retours de {{ years | years }} sont tous nuls, comme les cellules des années
  à venir, et ont été lus comme non encore dénombrés. Si aucun poisson n’est revenu, videz les
  cellules des années suivantes.
rows_not_read: >-
  {{ rows | length | plural("La ligne", "Les lignes") }} {{ rows | years }} de {{ file }}{% if sheet %} ({{ sheet }}){% endif %}
  {{ rows | length | plural("a été prise", "ont été prises") }} pour des notes, des totaux ou un autre tableau.
ages_without_values: >-
  Le fichier {{ file }}{% if sheet %} ({{ sheet }}){% endif %} ne compte aucun poisson de plus de {{ age }} ans, bien
  qu’une colonne leur soit réservée. Les retours et la prévision excluent les poissons plus âgés.
residues_as_zero: >-
  Pour {{ stock | name }}, {{ count | words }} {{ count | plural("retour", "retours") }} de moins d’un millième
  de poisson {{ count | plural("a été lu comme nul", "ont été lus comme nuls") }}.
footnote_marks: >-
  Des nombres {{ rows | length | plural("de la ligne", "des lignes") }} {{ rows | years }} de
  {{ file }}{% if sheet %} ({{ sheet }}){% endif %} portent un appel de note, et ont été utilisés comme les autres.
missing_code: Dans {{ file }}, {% for code in codes %}{{ " ou " if not loop.first }}{{ code | exact }}{% endfor %} désigne une valeur manquante.
