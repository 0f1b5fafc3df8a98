# Words and short labels that every part of a report shares.
and: "{{ most }} et {{ last }}"
or: "{{ most }} ou {{ last }}"
a: un {{ word }}
an: un {{ word }}
millions: '{{ number }} {{ "million" if size < 2 else "millions" }}'
capital: "{{ words | capital }}"
what: "{{ what | what(stock) }}"
span: "{{ row.first_year | to(row.last_year) }}"
age: '{{ "Tous" if age == "total" else age }}'
value: '{% if value is boolean %}{{ "oui" if value else "non" }}{% else %}{{ value }}{% endif %}'
numbers: {n0: zéro, n1: un, n2: deux, n3: trois, n4: quatre, n5: cinq, n6: six, n7: sept, n8: huit, n9: neuf}
ordinal: >-
  {%- set n = rank | int -%}
  {%- if n < 10 -%}
  {{ ["premier", "deuxième", "troisième", "quatrième", "cinquième", "sixième", "septième", "huitième", "neuvième"][n - 1] }}
  {%- else %}{{ rank }}ᵉ{% endif -%}
names: '{{ ids | map("name") | listed }}'
species:
  salmon: saumon
  sockeye: saumon rouge
  pink: saumon rose
  chum: saumon kéta
  coho: saumon coho
  chinook: saumon chinook
  steelhead: saumon arc-en-ciel
species_heading: '{{ species | name("all") | capital }}'
species_total: Total, {{ species | name("all") }}
all_stocks: Tous les stocks
series:
  spawners: géniteurs
  juveniles: juvéniles
  recruits: recrues
  returns: montaisons
  total_return: montaisons
  escapement: échappées
  proxy_recruits: recrues d’un stock de substitution
  proxy_spawners: géniteurs d’un stock de substitution
  age: retours d’âge {{ detail }}
  covariate: "{{ detail }}"
other_measure: "{{ own | capital }}, et non {{ usual }}."
colour: '{{ {"red": "au-dessous", "yellow": "proche", "green": "au-dessus"}[colour] }}'
scenario: '{% if scenario %} (« {{ scenario }} »){% endif %}'
in_scenario: '{% if scenario %}Dans le scénario « {{ scenario }} », {{ lower }}{% else %}{{ lower | capital }}{% endif %}'
# `one` and `many` are feminine nouns. With `de`, the period follows that word: "des années".
period: >-
  {%- set p = period | period -%}
  {%- set la, les = ("de la", "des") if de is defined and de else ("la", "les") -%}
  {%- if p.length == 1 %}{{ la }} dernière {{ one }}
  {%- elif p.length %}{{ les }} {{ p.length | words }} dernières {{ many }}
  {%- elif p.second_half %}{{ la }} seconde moitié de la série
  {%- elif p.first and p.last %}{{ les }} {{ many }} {{ p.first | to(p.last) }}
  {%- elif p.first %}{{ les }} {{ many }} depuis {{ p.first }}
  {%- elif p.last %}{{ les }} {{ many }} jusqu’en {{ p.last }}
  {%- else %}{{ "de " if les == "des" }}toutes les {{ many }}{% endif -%}
# The abbreviations stay as a spec writes them.
measures:
  MRE: l’erreur brute moyenne (MRE)
  MAE: l’erreur absolue moyenne (MAE)
  MPE: l’erreur moyenne en pourcentage (MPE)
  MAPE: l’erreur absolue moyenne en pourcentage (MAPE)
  MSE: l’erreur quadratique moyenne (MSE)
  RMSE: la racine de l’erreur quadratique moyenne (RMSE)
  MDE: l’erreur médiane (MDE)
  MASE: l’erreur absolue moyenne normalisée (MASE)
  COUP: la surestimation ou sous-estimation cumulée (COUP)
  MALE: l’erreur logarithmique absolue moyenne (MALE)
measure_list: '{% for m in measures %}{{ say("terms.measures." ~ m) }}{{ "" if loop.last else " et " if loop.revindex == 2 else ", " }}{% endfor %}'
key: {red: sous la moyenne, yellow: près de la moyenne, green: au-dessus de la moyenne}
label:
  table: "Tableau\u00a0{{ number }}"
  figure: "Figure\u00a0{{ number }}"
  equation: "Équation\u00a0{{ number }}"
  section: "Section\u00a0{{ number }}"
  appendix: "Annexe\u00a0{{ number }}"
  titled: « {{ title }} »
continued: "{{ label }} (suite)"
contents: Table des matières
tables: Liste des tableaux
figures: Liste des figures
logo: Logo
cite_as: Pour citer ce rapport
citation: >-
  {% if authors %}{{ authors }}{{ "" if authors[-1].endswith(".") else "." }} {{ year }}. {{ title }}.
  {%- else %}{{ title }}.{% endif %}
  {%- if series %} {{ series }}.{% endif %}{% if publisher %} {{ publisher }}.{% endif %}
cite:
  who: "{% if names | length > 2 %}{{ names[0] }} et al.{% else %}{{ names }}{% endif %}"
  narrative: "{{ who }} ({{ when }})"
  parenthetical: "{{ who }} {{ when }}"
  entry: '{{ authors }}{{ "" if authors[-1].endswith(".") else "." }} {{ when }}. {{ title }}.{% if source %} {{ source }}.{% endif %}'
  undated: s. d.
nothing_to_show: Les données ne contiennent rien pour cette section.

# Authors' own tables and citations, drafts, and the report in a browser.
range_key: {red: sous la plage, yellow: dans la plage, green: au-dessus de la plage}
band:
  range: La plage va de {{ low }} à {{ high }}.
  average: Les valeurs de {{ low }} à {{ high }} sont près de la moyenne de cette colonne.
mention: "{{ label[:1] | lower }}{{ label[1:] }}"
draft: Ébauche
footnotes: Notes
back_to_text: Retour au texte
download: "{{ label }} : télécharger en CSV"
