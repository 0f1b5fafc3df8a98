# A comparison of two reports. Every sentence knows them as `old` and `new`.
title: >-
  {% if old.year != new.year %}Changements entre les prévisions de {{ old.year }} et celles de {{ new.year }}
  {%- else %}Changements apportés aux prévisions de {{ new.year }}{% endif %}
titles:
  summary: Sommaire
  typed: Nombres saisis à vérifier
  forecasts: Prévisions
  steps: Pourquoi les prévisions ont changé
  decisions: Décisions
  data: Données
  outcomes: Bilan des prévisions de {{ old.year }}
  words: Texte
columns:
  old: '{{ old.year if old.year != new.year else "Avant" }}'
  new: '{{ new.year if old.year != new.year else "Après" }}'
  old_median: '{% if old.year != new.year %}Médiane de {{ old.year }}{% else %}Ancienne médiane{% endif %}'
  new_median: '{% if old.year != new.year %}Médiane de {{ new.year }}{% else %}Nouvelle médiane{% endif %}'
  stock: Stock
  stocks: Stocks
  p10: Basse
  p50: Médiane
  p90: Haute
  change: Variation
  fish: Poissons
  percent: En %
  due_to: Cause de la variation
  software: Logiciel
  data: Données révisées
  settings: Modèle ou réglages
  year: Nouvelle année
  unexplained: Non ventilée
  used: Modèle retenu
  top: Modèle le mieux classé
  setting: Réglage
  what: Grandeur
  series: Série
  data_year: Année
  kind: Modification
  row: Ligne
  column: Colonne
kinds: {revised: Révision, added: Ajout, deleted: Suppression}

# Follows "proviennent".
origin: >-
  {%- if side.origin == "previous" %}de {{ side.name }}, que la spécification désigne comme rapport précédent
  {%- elif side.origin == "edition" %}de l’édition {{ side.name }}, publiée le {{ side.date }}
  {%- elif side.origin == "rebuilt" %}d’une reconstitution pour {{ side.year }} à partir des données actuelles, car aucune édition n’est consignée pour cette année-là
  {%- elif side.origin == "refitted" %}d’une reconstitution pour {{ side.year }} à partir des données enregistrées avec les résultats les plus récents, car aucun rapport antérieur ne les accompagnait
  {%- else %}de {{ side.name }}{% endif -%}
sides: >-
  Les {% if old.year != new.year %}chiffres de {{ old.year }}{% else %}anciens chiffres{% endif %} proviennent {{ say("changes.origin", side=old) }}.
  {% if new.name %}Les {% if old.year != new.year %}chiffres de {{ new.year }}{% else %}nouveaux chiffres{% endif %} proviennent {{ say("changes.origin", side=new) }}.{% endif %}
  {% if old.origin in ("rebuilt", "refitted") %}Une reconstitution n’est pas ce qui a été publié à l’époque, et ne montre aucune révision des données.{% endif %}
  {% if old.origin == "previous" and new.year - old.year != 1 %}Il ne s’agit pas de l’année précédente.{% endif %}
  {% if old.report != new.report %}Les rapports appartiennent à des séries différentes, {{ old.report }} et {{ new.report }}.{% endif %}
  {% if old.software != new.software %}Le logiciel est passé de la version {{ old.software }} à la version {{ new.software }}.{% endif %}
  {% if not found %}**Il n’y a aucun changement.**{% endif %}
move: >-
  {% set alike = (row.old_p50 | forecast | plain) == (row.new_p50 | forecast | plain) -%}
  a {{ "augmenté" if row.change > 0 else "diminué" }}, passant de {{ row.old_p50 | fish if alike else row.old_p50 | forecast }} à {{ row.new_p50 | fish if alike else row.new_p50 | forecast }}
  {%- if row.relative_change is not none %} ({{ row.relative_change | percent(1 if row.relative_change | abs < 0.0995 else 0, signed=true) }}){% endif %}
headline: >-
  {% for row in totals -%}
  {% if loop.first %}{{ say("terms.in_scenario", scenario=scenario, lower="la") }}{% else %}La{% endif %}
  médiane pour l’ensemble des stocks {{ say("grammar.of", what=row.stock | name("all")) }} **{{ say("changes.move", row=row) }}**.
  {% endfor -%}
  {% if totals and unlike %}Les deux rapports ne portent pas sur les mêmes stocks; leurs totaux ne sont donc pas comparables.{% endif %}
  {% if stocks | length == 1 -%}
  {% if totals %}La{% else %}{{ say("terms.in_scenario", scenario=scenario, lower="la") }}{% endif %}
  médiane pour {{ stocks[0].name }} {{ say("changes.move", row=stocks[0]) }}.
  {%- elif stocks -%}
  {% set up = stocks | selectattr("change", "gt", 0) | list | length -%}
  {% if totals %}Les{% else %}{{ say("terms.in_scenario", scenario=scenario, lower="les") }}{% endif %} médianes ont
  {% if up == stocks | length or not up %}{{ "augmenté" if up else "diminué" }} pour {{ stocks | length | words }} stocks.
  {% else %}augmenté pour {{ up | words }} {{ up | plural("stock", "stocks") }} et diminué pour {{ (stocks | length - up) | words }}.{% endif %}
  La plus forte variation touche {{ stocks[0].name }}, dont la médiane {{ say("changes.move", row=stocks[0]) }}.
  {%- endif %}
tally: >-
  {% if forecast and not moved %}Aucune prévision n’a changé.{% endif %}
  {% if added %}{{ added | length | plural("Le scénario", "Les scénarios") }} {{ added }} {{ added | length | plural("est nouveau", "sont nouveaux") }}.{% endif %}
  {% if removed %}{{ removed | length | plural("Le scénario", "Les scénarios") }} {{ removed }} {{ removed | length | plural("a été retiré", "ont été retirés") }}.{% endif %}
  {% if models %}Le modèle a changé pour {{ models | words }} {{ models | plural("stock", "stocks") }}.{% endif %}
  {% if overrides %}Une dérogation d’expert a commencé, pris fin ou changé pour {{ overrides | words }} {{ overrides | plural("stock", "stocks") }}.{% endif %}
  {% if settings %}{{ settings | words | capital }} {{ settings | plural("réglage a", "réglages ont") }} changé.{% endif %}
  {% if history %}{{ say("grammar.feminine", n=history) | capital }} {{ history | plural("valeur passée a été révisée, ajoutée ou supprimée", "valeurs passées ont été révisées, ajoutées ou supprimées") }}.{% endif %}
  {% if cells %}Dans les autres tableaux, {{ say("grammar.feminine", n=cells) }} {{ cells | plural("cellule a", "cellules ont") }} changé.{% endif %}

forecasts:
  intro: >-
    {% if refs %}{{ say("grammar.subject", refs=refs, verb="montre") }} les prévisions qui ont changé, en commençant par la plus forte variation.{% endif %}
    {% if idle %}Il n’y a pas de montaison en {{ new.year }} pour {{ say("terms.names", ids=idle) }}.{% endif %}
    {% if added %}Le rapport comprend désormais {{ added | map(attribute="new_name") | list }}.{% endif %}
    {% if removed %}Le rapport ne comprend plus {{ removed | map(attribute="old_name") | list }}.{% endif %}
    {% for row in renamed %}{% if row.old_name != row.new_name %}{{ row.old_name }} s’appelle désormais {{ row.new_name }}.
    {% else %}L’identifiant du stock {{ row.new_name }} est passé de {{ row.old_id }} à {{ row.stock }}.{% endif %} {% endfor %}
  caption: >-
    Prévisions qui ont changé, en nombre de poissons{{ say("terms.scenario", scenario=scenario) }}. Les valeurs basse et haute bornent l’intervalle à 80 %,
    et la variation est celle de la médiane. Un tiret marque une prévision absente de l’un des rapports.
figure:
  caption: >-
    Prévisions des deux rapports, par stock. Le trait est la médiane, la boîte la moitié
    centrale, et la ligne l’intervalle à 80 %. Les médianes qui ont le plus varié, en nombre de poissons, sont en haut.
  alt: Intervalles de prévision des deux rapports. La médiane qui a le plus varié est celle du stock {{ name }}; elle {{ say("changes.move", row=largest) }}.

steps:
  names: {software: du logiciel, data: des données révisées, settings: des changements de modèle ou de réglages, year: de la nouvelle année, period: de la nouvelle période}
  intro: >-
    {% if most %}L’essentiel de la variation provient {{ say("changes.steps.names." ~ ("period" if most == "year" and old.year == new.year else most)) }} ({{ refs }}).
    {% else %}La variation n’a pas pu être ventilée par étape ({{ refs }}).{% endif %}
    {% if idle and idle | length < 3 %}Rien ne provient {% for name in idle %}{{ " ni " if not loop.first }}{{ say("changes.steps.names." ~ name) }}{% endfor %}.{% endif %}
    L’ancienne prévision a été réajustée avec un changement à la fois, dans cet ordre : le logiciel, les données révisées, le modèle ou
    les réglages, puis la nouvelle année. La somme des étapes égale la variation, mais un autre ordre la répartirait autrement.
  caption: >-
    Causes de la variation de chaque médiane, en nombre de poissons{{ say("terms.scenario", scenario=scenario) }}. Un changement de modèle compte sous « modèle ou réglages »,
    même s’il découle des rangs, tout comme une dérogation ou un changement de la liste des stocks. La nouvelle année apporte de nouvelles cohortes et
    les dernières montaisons. L’arrondi peut fausser d’une unité la somme d’une ligne.

decisions:
  intro: >-
    {% if refs %}{{ say("grammar.subject", refs=refs, verb="énumère") }} les décisions qui ont changé.{% endif %}
    {% if ranks %}En tout, {{ ranks | words }} {{ ranks | plural("rang de modèle a", "rangs de modèles ont") }} changé dans l’analyse rétrospective.{% endif %}
settings:
  caption: Dérogations et réglages qui ont changé. Un tiret marque ce qui n’était pas défini.
  setting: "{{ row.item }}"
  override: 'Dérogation{% if scenario %} ({{ scenario }}){% endif %} : {{ row.item }}'
models:
  caption: Stocks dont le modèle retenu ou le modèle le mieux classé a changé{{ say("terms.scenario", scenario=scenario) }}.
colours:
  caption: Couleurs qui ont changé. Chacune compare une grandeur à la moyenne du stock, et un tiret marque un historique trop court.
  what: >-
    {%- if what == "median" %}Médiane{% if scenario %} ({{ scenario }}){% endif %}
    {%- elif what == "productivity" %}Productivité {{ say("terms.period", period=detail, one="cohorte", many="cohortes", de=true) }}
    {%- else %}{{ what | what | capital }} de la cohorte d’âge {{ detail }}{% endif -%}

data:
  years: >-
    {%- for each in listed %}{{ "" if loop.first else "; " }}
    {%- if each.variable == "covariates" %}{{ say("grammar.feminine", n=each.count) }} {{ each.count | plural("covariable", "covariables") }} pour {{ each.years | years }}
    {%- else %}{{ "retours par âge" if each.variable == "recruits" else "montaisons totales" if each.variable == "total_return" else each.variable | what }} pour
    {{ each.years | years }} ({{ each.count | words }} {{ each.count | plural("stock", "stocks") }}){% endif %}{% endfor -%}
  intro: >-
    {% if new_year %}Les nouvelles années de données sont les suivantes : {{ say("changes.data.years", listed=new_year) }}.{% endif %}
    {% if dropped_year %}Ces dernières années ne figurent plus dans les données : {{ say("changes.data.years", listed=dropped_year) }}.{% endif %}
    {% if refs %}Parmi les valeurs antérieures,
    {% for count, verb in ((revised, "révisée"), (added, "ajoutée"), (deleted, "supprimée")) | selectattr(0) | list -%}
    {{ "" if loop.first else " et " if loop.last else ", " }}{{ say("grammar.feminine", n=count) }}{% if loop.first %} {{ count | plural("a été", "ont été") }}{% endif %} {{ verb }}{{ "s" if count > 1 }}
    {%- endfor %} ({{ refs }}).
    {% else %}Aucune valeur antérieure n’a été révisée, ajoutée ni supprimée.{% endif %}
  caption: >-
    Modifications des données passées. Les plus fortes révisions et suppressions viennent en premier, et les ajouts en dernier.
    L’année est l’année d’éclosion pour les géniteurs, les juvéniles et les recrues, et
    l’année civile pour le reste.
    {% if left_out %}Le fichier changes.data.csv, joint à ce rapport, en contient {{ say("grammar.feminine", n=left_out) }} de plus.{% endif %}
  series: >-
    {%- if not row.stock %}{{ row.variable }}{% elif row.age %}Recrues, âge {{ row.age }}
    {%- elif row.variable == "total_return" %}Montaison totale{% else %}{{ row.variable | what | capital }}{% endif -%}
  preliminary: Valeur provisoire.
  excluded: Valeur exclue de l’ajustement.
cells:
  intro: 'Dans les tableaux comparés ligne à ligne, {{ say("grammar.feminine", n=count) }} {{ count | plural("cellule a", "cellules ont") }} changé ({{ refs }}).'
  caption: >-
    Cellules qui ont changé dans les {{ "données" if is_data else "résultats" }} « {{ table }} ». La plus forte variation relative vient en premier, et un tiret
    marque une valeur absente de l’un des rapports.{% if left_out %} Il en reste {{ say("grammar.feminine", n=left_out) }}, qui ne {{ left_out | plural("figure", "figurent") }} pas ici.{% endif %}

outcomes:
  below: "<1 %"
  above: ">99 %"
  intro: >-
    {% set count = below | length + within | length + above | length -%}
    {% if count == 1 -%}
    {{ say("terms.in_scenario", scenario=scenario, lower="la") }} montaison du stock {{ (below + within + above)[0] }} se situait
    {{ "dans" if within else "au-dessous de" if below else "au-dessus de" }} son intervalle à 80 % ({{ refs }}).
    {% elif count -%}
    {{ say("terms.in_scenario", scenario=scenario, lower="sur") }} les {{ count | words }} stocks dont la montaison de {{ old.year }} est connue,
    {{ "aucun ne" if not within else "tous" if within | length == count else within | length | words }} se {{ within | length | plural("situait", "situaient") }} dans l’intervalle à 80 % ({{ refs }}).
    {% if below %}La montaison était au-dessous pour {{ below }}.{% endif %}
    {% if above %}{{ "Elle" if below else "La montaison" }} était au-dessus pour {{ above }}.{% endif %}
    {% elif refs %}{{ say("grammar.subject", refs=refs, verb="compare") }} les montaisons de {{ old.year }} à leurs prévisions.
    {% endif -%}
    {% if unknown %}La montaison de {{ old.year }} est manquante ou incomplète pour
    {% if unknown | length > 6 %}{{ unknown | length | words }} stocks{% else %}{{ unknown }}{% endif %}.{% endif %}
  caption: >-
    Montaisons de {{ old.year }} et leurs prévisions, en nombre de poissons{{ say("terms.scenario", scenario=scenario) }}. Les valeurs basse et haute bornent
    l’intervalle à 80 %. Le centile est la probabilité qui avait été donnée à une montaison au plus égale à celle observée.

typed:
  intro: >-
    {{ count | words | capital }} {{ count | plural("nombre saisi à la main est resté le même", "nombres saisis à la main sont restés les mêmes") }}, alors que le résultat auquel
    {{ count | plural("il", "chacun") }} était égal a changé. La concordance peut être fortuite; sinon, utilisez un champ calculé.
  what:
    year: l’année de la prévision
    last_year: l’année précédant la prévision
    brood_year: l’année d’éclosion de l’âge {{ row.age }}
    forecasts: 'la prévision {{ "médiane" if column == "p50" else column }} pour {{ name }}{% if row.age != "total" %} à l’âge {{ row.age }}{% endif %}'
    return_status: 'la {{ "dernière montaison" if column == "latest" else "montaison moyenne" }} du stock {{ name }}'
    brood_status: l’effectif de la cohorte d’âge {{ row.age }} du stock {{ name }}
    targets: 'la probabilité que le stock {{ name }} soit {{ {"below": "en deçà de", "above": "au-delà de"}.get(column, "dans la plage de") }} son objectif'
    productivity: la productivité du stock {{ name }}
    cell: une valeur d’un tableau{% if name %}, pour {{ name }}{% endif %}
    printed: un nombre imprimé ailleurs dans le rapport
  item: >-
    {% set table, dot, column = row.what.partition(".") -%}
    **{{ row.typed }}**, {% if row.title %}dans « {{ row.title }} »{% else %}sur la couverture{% endif %}, était
    {{ say("changes.typed.what." ~ table, row=row, name=name, column=column) }}, qui
    {% if now is none %}ne figure plus dans le rapport{% else %}vaut maintenant {{ now }}{% endif %}. *{{ row.sentence }}*

words:
  cover: Couverture
  not_compared: Les textes n’ont pas été comparés, car l’un des rapports n’en a pas.
  intro: >-
    {% set kinds = (("réécrite", counts.get("rewritten")), ("ajoutée", counts.get("added")), ("supprimée", counts.get("removed"))) | selectattr(1) | list -%}
    Le texte a changé dans {{ say("grammar.feminine", n=sections) }} {{ sections | plural("section", "sections") }}.
    {% for verb, count in kinds -%}
    {% if loop.first %}{{ say("grammar.feminine", n=count) | capital }} {{ count | plural("phrase a été", "phrases ont été") }}{% else %}{{ " et " if loop.last else ", " }}{{ say("grammar.feminine", n=count) }}{% endif %} {{ verb }}{{ "s" if count > 1 }}
    {%- if loop.last %}.{% endif %}{% endfor %}
    {% if counts.get("updated") %}Dans {{ say("grammar.feminine", n=counts.updated) }} {{ "autre" if kinds else "phrase" }}{{ "s" if counts.updated > 1 }}, seuls des nombres ont changé.{% endif %}
    {% if not brief %}Chaque passage modifié suit. Les mots retirés sont barrés, et les nouveaux soulignés. Un nombre
    simplement mis à jour est surligné{% if old.year != new.year %} et, dans le texte d’un auteur, suit son ancienne valeur{% endif %}.{% endif %}

terminal:
  more: … et {{ count | fish }} de plus. Ajoutez --out ou --json pour tout voir.
  explain: Ajoutez --explain pour voir pourquoi chaque prévision a changé.
