# Reasons and warnings. Each is a whole sentence, about the stock that it is printed beside.
placed: >-
  {% if stocks %}{{ say("terms.names", ids=stocks) }}{% if scenario %} ({{ scenario | name("scenario") }}){% endif %} :
  {% elif scenario %}{{ scenario | name("scenario") }} : {% endif %}{{ sentence }}

# Why a model cannot run.
no_series: Les données ne comprennent pas {{ say("grammar.of", what=what | what(stock)) }}.
no_predictor: Il n’y a pas de dénombrement {{ say("grammar.of", what=what | what(stock)) }} pour l’année d’éclosion {{ brood }}.
no_sibling: La cohorte de {{ brood }} n’a pas de retours d’âge {{ age }} sur lesquels fonder la prévision.
no_siblings: Les données ne comprennent aucun âge plus jeune sur lequel fonder la prévision.
no_covariate: Il n’y a pas de valeur pour {{ ("covariate:" ~ name) | what }} (année d’éclosion {{ brood }}).
no_age_shares: Aucune cohorte complète ne donne les proportions par âge.
too_few: >-
  {% if least == 1 %}Les {{ "années" if unit == "years" else "cohortes" }} sur lesquelles il repose sont manquantes ou exclues.
  {% else %}Il faut {{ say("grammar.feminine", n=least) }} {{ "années" if unit == "years" else "cohortes" }} de données, et il
  {% if count == 0 %}n’y en a aucune{% else %}y en a {{ say("grammar.feminine", n=count) }}{% endif %}.{% endif %}
all_zero: Tous les dénombrements {{ say("grammar.of", what=what | what(stock)) }} sont nuls.
collinear: Une série de l’ajustement ne varie pas, ou en répète une autre.
b_negative: Ses rares cohortes donnent un effet de densité de signe contraire à celui attendu.
total_only: Il prévoit la montaison totale, et ne peut pas servir pour certains âges seulement.
proxy_ages: Ses stocks de substitution n’ont pas les mêmes âges que celui-ci.
not_one_given: >-
  {% if count %}Les données contiennent {{ count | words }} prévisions pour {{ year }}, et le modèle ne précise pas laquelle retenir.
  {%- else %}Les données ne contiennent aucune prévision pour {{ year }}.{% endif %}
has_gaps: Le lissage exponentiel exige une série sans lacune.
not_converged: L’ajustement n’a pas convergé.
no_members: Aucun de ses membres ne dispose des données nécessaires.
member_failed: Son membre {{ member }} ne peut pas être appliqué. {{ say("notes." ~ why, stock=stock, **details) }}
aicc_unlike: >-
  Les poids fondés sur l’AICc exigent que tous les membres soient des régressions des mêmes retours, sans dérive, et
  aient plus de cohortes en commun que de paramètres.

# How a model was chosen.
named: Le modèle est désigné dans la spécification.
top_ranked: Il s’est classé {{ say("terms.ordinal", rank=rank) }} sur {{ of | words }} en analyse rétrospective.
first_unranked: Les années passées sont trop peu nombreuses pour classer les modèles; le premier qui soit applicable est donc retenu.
only_candidate: C’est le seul candidat à la fois admis et applicable.
rule_not_met: >-
  Le nombre {{ say("grammar.of", what=what | what(stock)) }} de {{ brood }} était {{ say("grammar.beside", colour=colour) }} la moyenne, mais aucun
  modèle qui en tient compte n’était applicable.
no_candidate: Aucun modèle candidat n’est à la fois admis et pourvu des données nécessaires.
not_forecast: Ce stock ne fait pas l’objet d’une prévision dans ce rapport.
no_run: Il n’y a pas de montaison en {{ year }}.
override: Le modèle a été choisi sur avis d’expert.
override_number: >-
  La prévision a été fixée sur avis d’expert{% if median is not none %}; {{ model }} donnait une médiane de
  {{ median | forecast }}{% endif %}.
barred: Ce scénario n’admet pas le modèle.
ignores_parents: >-
  Écarté : le nombre {{ say("grammar.of", what=what | what(stock)) }} de {{ brood }} était {{ say("grammar.beside", colour=colour) }}
  la moyenne, et le modèle n’en tient pas compte.
not_ranked: >-
  Non classé : il {% if count %}compte {{ say("grammar.feminine", n=count) }}{% else %}ne compte aucune{% endif %}
  {{ count | plural("prévision rétrospective", "prévisions rétrospectives") }}, et il en faut
  {{ say("grammar.feminine", n=least) }} dans les années communes aux autres modèles.

# Warnings.
outside_range: >-
  La prévision est une extrapolation : pour l’année d’éclosion {{ brood }},
  {% if what.startswith("covariate") %}{{ what | what(stock) }}{% else %}le nombre {{ say("grammar.of", what=what | what(stock)) }}{% endif %} ({{ value | about(3) }})
  se situe {{ "au-dessous" if value < low else "au-dessus" }} de la plage
  d’ajustement (de {{ low | about(3) }} à {{ high | about(3) }}).
excluded_predictor: >-
  Le dénombrement {{ say("grammar.of", what=what | what(stock)) }} de {{ brood }} est exclu de l’ajustement, mais sert à
  prévoir cette cohorte.
excluded_predictors: >-
  Les dénombrements {{ say("grammar.of", what=what | what(stock)) }} de {{ broods }} sont exclus de l’ajustement, mais
  servent à prévoir ces cohortes.
excluded_sibling: >-
  Les retours d’âge {{ age }} de la cohorte de {{ brood }} sont exclus de l’ajustement, mais servent à prévoir cette
  cohorte.
no_interval: Les données donnent une médiane, mais sont trop peu nombreuses ou trop uniformes pour l’assortir d’un intervalle.
negative_as_zero: >-
  Le modèle{% if age %} de l’âge {{ age }}{% endif %} donne à une montaison négative une probabilité d’au moins 10 %;
  elle est comptée comme la probabilité qu’aucun poisson ne revienne.
latest_missing: >-
  La montaison de {{ year }} est manquante ou incomplète; la prévision repose donc sur les années antérieures.
  {%- if last is defined and last %} La dernière consignée est celle de {{ last }}.{% endif %}
short_age: >-
  L’âge {{ age }} n’a été dénombré que pour {{ say("grammar.feminine", n=count) }} {{ count | plural("année", "années") }} sur {{ of | words }}, et une année où il manque n’a pas de somme des âges.
  S’il s’agit d’un âge mineur, il vaut mieux l’omettre des âges prévus.
returns_unlike: >-
  La montaison totale diffère habituellement de plus d’un quart de la somme des âges prévus. Les modèles de totaux et
  les modèles par âge ne prévoient donc pas la même chose.
beyond_record: >-
  {{ "La médiane" if in_median else "Le haut de l’intervalle à 80 %" }} dépasse de loin la plus forte montaison consignée, soit {{ largest | about }}.
  Il faut vérifier le modèle et ses prédicteurs avant de s’en servir.
collapsed: >-
  La montaison de {{ year }} n’a été que de {{ latest | about }}, contre {{ usual | about }} d’ordinaire. La prévision suppose un rétablissement.
zero_forecast: Le modèle ne prévoit aucun poisson, bien que la montaison de {{ year }} ait été de {{ latest | about }}. Un autre modèle est à envisager.
went_to_zero: >-
  La montaison est nulle depuis {{ since }}. La plupart des modèles ne peuvent pas prévoir zéro; toute prévision
  positive est donc à lire comme une borne supérieure.
few_years: La prévision ne repose que sur {{ say("grammar.feminine", n=count) }} {{ count | plural("année", "années") }} de montaison.
total_lacks: Le total « {{ total | name }} » exclut {{ say("terms.names", ids=stocks) }}, faute de prévision.
total_without_range: >-
  L’intervalle du total « {{ total | name }} » omet l’incertitude pour
  {{ say("terms.names", ids=stocks) }}.
override_other_year: La dérogation rédigée pour {{ year }} n’est pas appliquée.
carried_text: Le texte de l’auteur à {{ at }} a été rédigé pour {{ year }}. Vérifiez qu’il est toujours valable.
dropped_out: >-
  {{ models }} {{ "ont été écartés" if models is not string and models | length > 1 else "a été écarté" }} pour
  {% if stocks | length > 3 %}{{ stocks | length | words }} stocks, dont {{ stocks[0] | name }}
  {%- else %}{{ say("terms.names", ids=stocks) }}{% endif %}.
  {{ say("notes." ~ why, stock=stocks[0], **details) }}
columns_not_read: "Ces colonnes de {{ file }} n’ont pas été lues : {{ columns }}."

# Remarks.
preliminary_sibling: Les retours d’âge {{ age }} de la cohorte de {{ brood }}, utilisés comme prédicteur, sont provisoires.
zeros: >-
  Les nombres nuls {{ say("grammar.of", what=what | what(stock)) }} ({{ years | length | plural("année", "années") }}{{ " d’éclosion" if what != "returns" }}
  {{ years | years }}) ont été comptés pour {{ value | about(2) }} dans le logarithme.
zeros_in_errors: La règle des zéros a été appliquée {{ years | length | plural("à l’erreur rétrospective", "aux erreurs rétrospectives") }} de {{ years | years }}.
youngest_by_mean: L’âge {{ age }} n’a pas de classe cadette dans les données, et est prévu par sa propre moyenne.
pooled_adjustment: >-
  L’ensemble tient compte des montaisons de {{ year }} de {{ count | words }} stocks, typiquement
  {{ "supérieures" if ratio > 1 else "inférieures" }} de {{ (1 - ratio) | abs | percent }} à ses prévisions.
wild_member: >-
  {{ member }} est exclu de l’ensemble{% if age != "total" %} pour l’âge {{ age }}{% endif %} : sa médiane s’écarte de celle des autres membres d’un facteur de plus de
  {{ factor }}.
form_chosen: La forme dont l’AICc était le plus faible est {{ form }}.
returns_mismatch: >-
  La montaison totale diffère de plus de 1 % de la somme des âges prévus pour {{ say("grammar.feminine", n=count) }} {{ count | plural("année", "années") }} sur
  {{ of | words }}, et de {{ largest | percent }} au plus.
stocks_not_used: "{{ file }} contient aussi {{ names }}, que ce rapport ne prévoit pas."

# Machine-made translation of en/notes-chinook.yaml.
some_rows: '{{ "la ligne" if of == 1 else "les lignes" }} de {{ rows }}{% if of > rows | length %} (et {{ say("grammar.feminine", n=of - rows | length) }} de plus){% endif %}'
derived_differs: >-
  Dans {{ file }}, {{ column }} s’écarte de sa formule au-delà de la tolérance pour
  {{ say("notes.some_rows", rows=rows, of=of) }}. Les valeurs calculées sont utilisées.
undefined: >-
  Dans {{ file }}, la formule de {{ column }} n’a pas de valeur pour {{ say("notes.some_rows", rows=rows, of=of) }} :
  elle divise par zéro, ou prend une racine ou un logarithme qui n’existe pas.
given_not_derived: >-
  Dans {{ file }}, {{ column }} ne peut pas se calculer pour {{ say("notes.some_rows", rows=rows, of=of) }}, faute
  d’une valeur qu’exige sa formule. Les valeurs fournies sont conservées sans vérification.

no_value: Aucune valeur de {{ column }} pour {{ year }} n’était connue avant la montaison.
negative_log: La colonne {{ column }} contient des valeurs négatives, qui n’ont pas de logarithme.
negative_response: Sa variable réponse, {{ column }}, contient des valeurs négatives, et n’est donc pas une montaison.
response_differs: >-
  La régression prévoit {{ column }}, qui s’écarte habituellement de {{ gap | percent }} de la montaison du stock. Le rapport en fait pourtant cette montaison.
one_age_or_all: Il prévoit un seul âge ou tous les âges. Définissez un modèle par âge.
beyond_fit: >-
  La prévision extrapole : la valeur de {{ column }} pour {{ year }} ({{ value | about(3) }}) est
  {{ "inférieure" if value < low else "supérieure" }} à celles de l’ajustement (de {{ low | about(3) }} à {{ high | about(3) }}).
not_fitted: La régression {{ model }} est omise. {{ say("notes." ~ why, stock=none, **details) }}
not_a_part: Le stock ne figure pas sous la clé « parts » du modèle.
total_combined: Son total, {{ model }}, combine d’autres modèles, et seul un modèle simple peut s’appliquer à plusieurs stocks réunis.
part_failed: >-
  {{ model }} ne peut pas être calculé pour {{ of | name("stock") if of else "le total" }}.
  {{ say("notes." ~ why, stock=of, **details) }}
no_shares: La prévision individuelle de chaque stock est nulle; rien ne permet donc de répartir le total.

few_shared: >-
  Dans {{ table }}, les modèles{% if group %} pour {{ group }}{% endif %} ne sont évalués que sur {{ say("grammar.feminine", n=count) }} {{ count | plural("année", "années") }} sur {{ of | words }}, soit celles qu’ils ont tous prévues. {{ model }} en a le moins.
  {%- if others %} {{ others | words | capital }} {{ others | plural("autre groupe perd", "autres groupes perdent") }} aussi des années.{% endif %}
truths_differ: Dans {{ table }}, les modèles{% if group %} pour {{ group }}{% endif %} n’ont pas la même valeur réelle pour {{ years | years }}.
zero_truth: >-
  Dans {{ table }}, {{ say("grammar.feminine", n=count) }} {{ count | plural("prévision porte", "prévisions portent") }} sur une valeur réelle nulle, et
  {{ count | plural("n’a", "n’ont") }} donc pas d’erreur en pourcentage. Les autres mesures en tiennent compte.
bound_reached: Le taux de maturation projeté à l’âge {{ age }} sortait de l’intervalle de 0 à 1, et a été ramené à la limite.
rates_missing: >-
  Il manque un taux de maturation pour {{ say("grammar.broods_of", broods=broods) }}, pourtant {{ broods | length | plural("complète", "complètes") }};
  la moyenne à long terme le remplace. Si les derniers taux ne sont pas encore connus, augmentez le reporting_lag du stock.
rates_excluded: Les taux de maturation {{ say("grammar.broods_of", broods=broods, de=true) }} sont exclus.
rates_not_used: >-
  {{ say("grammar.broods_of", broods=broods) | capital }} {{ broods | length | plural("est incomplète", "sont incomplètes") }};
  les taux de maturation projetés remplacent donc ceux des données.
no_rate_hindcasts: Il y a trop peu de cohortes pour que {{ model }} projette un taux de maturation passé.
cohort_incomplete: Il manque un dénombrement à un âge de la cohorte de {{ brood }}, qui ne peut donc pas être reconstituée.

no_catch: Les données ne comprennent ni prises ni effort pour {% if period is not none %}la période {{ period }} de {% endif %}{{ year }}.
no_share: Pour {{ year }}, il n’y a pas encore d’effort, ou pas de part des prises{% if age != "total" %} à l’âge {{ age }}{% endif %}.
never_caught: >-
  {% if age == "total" %}Le stock{% else %}L’âge {{ age }}{% endif %} est absent des prises dans toutes les années de l’ajustement; elles ne disent donc rien de sa montaison.
past_the_curve: >-
  Les prises{% if age != "total" %} à l’âge {{ age }}{% endif %} sont si fortes que la courbe ajustée passe sous zéro, ce qui compte pour aucun poisson.
  Ne vous fiez pas à cette prévision.
catch_outside: >-
  La prévision extrapole : les prises{% if age != "total" %} à l’âge {{ age }}{% endif %} ({{ value | about(3) }}) sont
  {{ "inférieures" if value < low else "supérieures" }} à celles de l’ajustement (de {{ low | about(3) }} à {{ high | about(3) }}).
not_sampled: >-
  Il n’y a pas d’échantillon génétique pour {{ periods | length | plural("la période", "les périodes") }} {{ periods }} de cette saison; la composition modélisée est donc utilisée.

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
untranslated_phrase: La formule {{ key }} n’a pas de traduction, et est imprimée en anglais.
untranslated_text: >-
  {% if where %}{{ where }} : {% endif %}« {{ start }} » n’a pas de version « {{ language }} », et est imprimé tel quel.
no_font: >-
  Aucune police du rapport ne contient le caractère {{ character }} ({{ code }}), comme dans « {{ near }} ».
  Indiquez sous report.fonts.fallback un fichier de police qui le contient.
extension_refused: "{{ reason }}"
extension_no_number: Le modèle n’a donné aucun nombre, ce qui arrive lorsqu’une valeur nécessaire manque.

# Editions, and refitting an earlier report.
refit_failed: "Cette version ne peut pas réajuster le rapport enregistré : {{ fault }}"
refit_lacks: >-
  Les étapes ne peuvent pas toutes être séparées, car {% if model %}{{ model }} ne peut pas{% else %}aucun modèle ne peut{% endif %} prévoir
  {{ lacking | name("stock") }} pour {{ when }}. {{ say("notes." ~ why, stock=lacking, **details) }}
edition_altered: >-
  Les résultats de l’édition {{ name }} ont été modifiés depuis sa publication. Rétablissez-les à partir du gestionnaire de versions.
