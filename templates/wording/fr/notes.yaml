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
latest_missing: La montaison de {{ year }} est manquante ou incomplète; la prévision repose donc sur les années antérieures.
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
