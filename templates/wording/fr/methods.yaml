titles:
  data: Données
  models: Modèles
  evaluation: Analyse rétrospective et choix du modèle
  uncertainty: Distributions de probabilités
  colours: Code de couleurs

data: |
  {% set aged = stocks | selectattr("classes") | list -%}
  {% set lines = stocks | selectattr("step", "gt", 1) | list -%}
  {% if first %}Les {{ returns }} {{ "datent de" if first == last else "couvrent la période" }} {{ first | to(last) }}{{ ", mais pas pour tous les stocks" if stocks | length > 1 }}.
  {% endif -%}
  {% if 1 < stocks | length == aged | length == with_spawners | length -%}
  Pour chaque stock, on dispose des retours par âge et du nombre {{ say("grammar.of", what=spawners) }} par année d’éclosion.
  {% elif stocks | length > 1 -%}
  Sur les {{ stocks | length | words }} stocks,
  {% if not aged %}aucun n’a de{% else %}{{ "tous" if aged | length == stocks | length else aged | length | words }} {{ aged | length | plural("a", "ont") }} des{% endif %} retours par âge et
  {% if not with_spawners %}aucun n’a de{% else %}{{ "tous" if with_spawners | length == stocks | length else with_spawners | length | words }} {{ with_spawners | length | plural("a", "ont") }} des{% endif %}
  dénombrements {{ say("grammar.of", what=spawners) }} par année d’éclosion.
  {% endif -%}
  Une cohorte est la descendance des géniteurs d’une même année, dite année d’éclosion; ses recrues sont les adultes qui en reviennent, à tous les âges prévus.
  {% if lines -%}
  {{ lines | length | plural("Le stock", "Les stocks") }} {{ say("terms.names", ids=lines | map(attribute="stock") | list) }} {{ lines | length | plural("revient", "reviennent") }} à un seul âge,
  si bien que chaque lignée du cycle est une population distincte; seule la lignée de l’année de prévision est utilisée.
  {% endif -%}
  La prévision d’une année s’appuie sur {% if lag == 1 %}les géniteurs et les montaisons jusqu’à l’année précédente{% else %}les géniteurs jusqu’à l’année précédente, et sur les montaisons jusqu’à
  {{ lag | words }} ans auparavant{% endif %}{% if late %} (le délai diffère pour {{ say("terms.names", ids=late) }}){% endif %}.
  {% if preliminary -%}
  Les retours {% if preliminary == 1 %}de la dernière année{% else %}des {{ preliminary | words }} dernières années{% endif %}
  sont tenus pour provisoires : ils ne servent ni à l’ajustement ni à l’évaluation, mais peuvent servir à prévoir les poissons plus âgés de la même cohorte.
  {% endif -%}
  {% if excluded %}Les valeurs déclarées exclues ne servent jamais à l’ajustement, mais chacune peut servir à prévoir sa propre cohorte.{% endif %}

models: |
  Le {{ ref }} présente {% if count == 1 %}le modèle essayé, avec ses{% else %}les {{ count | words }} modèles essayés, avec leurs{% endif %} options. Ci-dessous, $N_t$ est la montaison de l’année $t$,
  et $R_b$ et $S_b$ sont les recrues et les géniteurs (ou les juvéniles) de l’année d’éclosion $b$. Une fenêtre se compte en années : une lacune dans les données
  raccourcit l’échantillon, sans le faire remonter plus loin.

model_table: Modèles et options. Les modèles en gras servent à une prévision de ce rapport.

families:
  mean_return: |
    **Montaison moyenne** ({{ names }}). La prévision est une moyenne de $n$ montaisons antérieures, et n’exige aucune donnée biologique.
    {% if models | selectattr("mean", "eq", "geometric") | list -%}
    {% if models | selectattr("mean", "eq", "arithmetic") | list %}La moyenne est arithmétique ou géométrique; la forme géométrique est{% else %}La moyenne est géométrique :{% endif %}

    $$ \ln \hat{N}_t = \frac{1}{n} \sum_i \ln N_i $$
    {% else -%}
    La moyenne est arithmétique :

    $$ \hat{N}_t = \frac{1}{n} \sum_i N_i $$
    {% endif %}
  mean_recruits: |
    **Recrutement moyen** ({{ names }}). Chaque cohorte qui contribue à la montaison est censée laisser le nombre moyen de recrues des cohortes complètes antérieures.
  rate: |
    **Productivité moyenne** ({{ names }}). Les recrues sont supposées proportionnelles aux géniteurs ou aux juvéniles, selon le taux moyen de $n$ cohortes complètes antérieures.
    {% if models | selectattr("mean", "eq", "geometric") | list -%}
    Avec une moyenne géométrique,

    $$ \ln \hat{R}_b = \ln S_b + \frac{1}{n} \sum_i \ln (R_i / S_i) $$
    {% endif %}
  proxy: |
    **Productivité de substitution.** Un stock sans données fiables sur les recrues emprunte la productivité moyenne géométrique et les proportions moyennes par âge de
    stocks semblables, dont les cohortes sont regroupées. Son intervalle reflète la dispersion de ces cohortes, et non l’écart possible entre le stock et ses substituts.
  ricker: |
    **Ricker** ({{ names }}). La productivité baisse quand la densité des géniteurs augmente, à un taux $\beta$ (*b* dans les tableaux), avec des erreurs normales $\varepsilon$ :

    $$ \ln (R_b / S_b) = \alpha - \beta S_b + \varepsilon_b $$
  power: |
    **Puissance** ({{ names }}). Les recrues sont une puissance des géniteurs ou des juvéniles, si bien que la courbe n’a pas de sommet :

    $$ \ln R_b = \alpha + \beta \ln S_b + \varepsilon_b $$
  larkin: |
    {% if names == ["Larkin"] %}**Larkin.**{% else %}**Larkin** ({{ names }}).{% endif %} La courbe de Ricker est étendue de sorte que les trois cohortes précédentes réduisent aussi la productivité :

    $$ \ln (R_b / S_b) = \alpha - \beta_0 S_b - \beta_1 S_{b-1} - \beta_2 S_{b-2} - \beta_3 S_{b-3} + \varepsilon_b $$
  sibling: |
    {% set relations = models | map(attribute="relation") | list -%}
    **Classes d’âge sœurs** ({{ names }}). Les retours d’une cohorte à l’âge $a$ sont prévus d’après ses retours de l’année précédente.
    {% if "ratio" in relations %}La forme par rapport les multiplie par le rapport moyen des deux âges.
    {% endif %}{% if "shares" in relations %}La forme par proportions les multiplie par la proportion moyenne de l’âge aîné divisée par celle de l’âge cadet, ce qui reporte dans la prévision la survie déjà observée de la cohorte.
    {% endif %}{% if "linear" in relations %}La forme linéaire est la régression d’un effectif sur l’autre.
    {% endif %}{% if relations | reject("eq", "shares") | list %}Employés seuls, ces modèles prévoient par sa propre moyenne un âge qui n’a pas de classe cadette.
    {% endif %}{% if "log" in relations %}La forme log–log est

    $$ \ln R_{a,b} = \alpha + \beta \ln R_{a-1,b} + \varepsilon_b $$
    {% endif %}
  smolt_jack: |
    **Smolts et unibermarins** ({{ names }}). Les smolts multipliés par la survie moyenne en mer donnent une estimation du logarithme des recrues, $x_S$; les unibermarins de la cohorte,
    multipliés par le nombre moyen de recrues par unibermarin, en donnent une autre, $x_J$. Chacune est pondérée par l’inverse de sa variance :

    $$ \ln \hat{R}_b = \frac{x_S / s_S^2 + x_J / s_J^2}{1 / s_S^2 + 1 / s_J^2} $$
  given: |
    **Prévision fournie** ({{ names }}). La prévision a été établie ailleurs. Ses quantiles sont reliés par des segments log-normaux.
  ets: |
    **Lissage exponentiel** ({{ names }}). Les montaisons suivent un niveau mis à jour chaque année, sans tendance, avec tendance ou avec tendance amortie, selon l’AICc le plus faible.
  arima: |
    **ARIMA** ({{ names }}). Les montaisons sont modélisées d’après leurs propres valeurs et erreurs passées. La série est différenciée si le test KPSS la juge non stationnaire, et l’ordre est celui dont l’AICc est le plus faible.
  ensemble: |
    {% set kinds = models | map(attribute="weights") | list -%}
    **Ensemble** ({{ names }}). Pour chaque âge, on prend la moyenne des quantiles des membres à l’échelle logarithmique.
    {% if "equal" in kinds %}Des poids égaux donnent à chaque membre la même influence.
    {% endif %}{% if "inverse_error" in kinds %}Les poids inverses de l’erreur sont inversement proportionnels à l’erreur logarithmique quadratique moyenne des prévisions rétrospectives antérieures de chaque membre.
    {% endif %}{% if "aicc" in kinds %}Les poids fondés sur l’AICc sont ceux d’Akaike, tirés des résidus des membres sur leurs cohortes communes.{% endif %}
  auto: |
    **Ensemble recommandé** ({{ names }}). Chaque âge est prévu par tous les membres que ses données permettent, et l’on prend la moyenne des médianes à l’échelle logarithmique.
    Les trois quarts du poids sont répartis également, et le reste en raison inverse de l’erreur logarithmique quadratique moyenne de chaque membre sur les 20 montaisons précédentes.
    Les membres qui utilisent les poissons plus jeunes de la cohorte forment un second groupe. Le poids $w$ de ce groupe est celui qui aurait le mieux réussi les années
    antérieures, rapproché d’un demi :

    $$ \ln \hat{N} = (1 - w) \ln \hat{N}_{\text{autres}} + w \ln \hat{N}_{\text{cadets}} $$

    Les stocks tendent à réussir ou à échouer ensemble, et ces périodes durent. Lorsque la prévision porte sur au moins trois stocks d’une espèce, le quart de leur erreur médiane
    de la dernière année est donc retranché du premier terme. La distribution est une loi *t* de Student à l’échelle logarithmique, dont la dispersion est celle des erreurs antérieures de
    l’ensemble, regroupées avec celles d’autres stocks lorsqu’un stock en a peu. Chaque âge a sa propre dispersion, mais aucun de ses quantiles ne peut dépasser celui du total.
  regression: |
    **Régression multiple** ({{ names }}). La montaison, ou son logarithme, est ajustée par les moindres carrés sur des colonnes $x_i$, chacune prise
    $k_i$ ans plus tôt. La prévision suit la loi *t* de Student, avec l’erreur de prévision complète.

    $$ N_t = \alpha + \sum_i \beta_i x_{i,\,t - k_i} + \varepsilon_t $$
  scaled: |
    **Mise à l’échelle d’un total** ({{ names }}). Un modèle prévoit plusieurs stocks ensemble, et chaque stock reçoit la part que sa propre médiane représente dans
    la somme des leurs. Ces parts étant tenues pour certaines, l’intervalle d’un stock pris seul est trop étroit, mais non celui du total.
  in_season: |
    **En cours de saison** ({{ names }}). {{ say("in_season.method", models=models) }}

common: |
  {% if siblings -%}
  Dans {{ siblings }}, le logarithme des retours de la cohorte à l’âge précédent est un terme supplémentaire.
  {% endif -%}
  {% if drift -%}
  Dans {{ drift }}, l’ordonnée à l’origine $\alpha$ n’est pas fixe : elle suit une marche aléatoire d’une cohorte à l’autre, de sorte que la prévision reflète la survie
  récente. Elle est estimée comme par un filtre de Kalman, avec le rapport signal sur bruit qui maximise la vraisemblance restreinte.
  {% endif -%}
  {% if covariates -%}
  {% set lags = covariates | map(attribute="lag") | unique | list -%}
  Une covariable entre dans une régression comme terme linéaire supplémentaire
  {%- if lags | length == 1 %}, mesuré {% if lags[0] %}{{ lags[0] | abs | words }} {{ lags[0] | abs | plural("an", "ans") }} {{ "après" if lags[0] > 0 else "avant" }} {% endif %}l’année d’éclosion{% endif %}.
  {% endif -%}
  {% if shares -%}
  Un modèle de recrutement est appliqué à chaque cohorte qui contribue à la montaison, et le résultat est multiplié par la proportion attendue
  à cet âge. Cette proportion est la moyenne de celles des cohortes complètes{% if share_span and share_span.years != "all" %}, sur {{ say("models.broods", m=share_span) }}{% endif %}.
  {% endif -%}
  {% if zeros -%}
  Les zéros sont des données : dans un logarithme ou comme diviseur, un zéro compte pour la moitié de la plus petite valeur positive de sa série.
  {%- endif %}

evaluation: |
  Les modèles sont jugés sur leurs prévisions rétrospectives. Chaque année passée est prévue à nouveau à partir des données qui auraient été connues avant sa montaison, et l’erreur est
  la médiane moins la montaison observée. Les modèles d’un stock sont évalués sur leurs années communes, selon
  {{ say("terms.measure_list", measures=measures) }}.
  {% if measures | length > 1 %}Chaque mesure classe les modèles selon son écart à zéro, les ex æquo partageant le meilleur rang, et la moyenne de ces rangs donne le rang global.{% endif %}

selection: |
  {{ say("terms.in_scenario", scenario=scenario, lower="l’évaluation") }} porte sur {{ say("terms.period", period=rule.years, one="année", many="années") }}{{ " (ou montaisons, pour une lignée distincte)" if lines and rule.years.startswith("last") }}
  {%- if rule.against == "returns" %}, et chaque modèle est comparé à la montaison totale{% endif %}.
  Un modèle n’est classé que s’il compte au moins {{ say("grammar.feminine", n=rule.min_years) }} {{ rule.min_years | plural("prévision rétrospective", "prévisions rétrospectives") }}, et au moins la moitié du nombre qu’en compte le modèle qui en a le plus.
  {% if ranked -%}
  {{ "À moins qu’un modèle ne soit désigné pour un stock, le" if named else "Le" }} modèle le mieux classé est retenu.
  {% if rule.barred %}{{ rule.barred }} ne {{ rule.barred | length | plural("peut être choisi", "peuvent être choisis") }}.
  {% endif -%}
  {% if rule.spawner_rule %}Lorsque l’effectif de la principale année d’éclosion sort de sa bande moyenne, seul un modèle fondé sur les géniteurs ou les juvéniles peut être choisi.{% endif %}
  {%- else %}Les rangs sont donnés à titre indicatif : le modèle de chaque stock a été fixé d’avance.{% endif %}

uncertainty: |
  Chaque prévision est une distribution, dont la valeur centrale est la médiane{{ ", corrigée du biais log-normal lorsque le tableau des modèles l’indique" if corrected else ", sans correction du biais log-normal" }}.
  {% if families | select("in", ("ricker", "power", "larkin", "sibling")) | list -%}
  Pour une régression, il s’agit d’une loi *t* de Student à l’échelle logarithmique, avec toute l’erreur de prédiction, soit la distribution prédictive bayésienne pour des lois a priori uniformes.
  {% if truncated %}Lorsque la courbe de Ricker maintient $\beta$ positif, la loi a posteriori de $\beta$ est tronquée à zéro, puis intégrée.
  {% endif %}{% endif -%}
  {% if sample -%}
  Une moyenne géométrique de $n$ montaisons suit une loi *t* de Student autour de la moyenne des logarithmes, avec l’écart-type de l’échantillon et $n - 1$ degrés de liberté; l’erreur de la moyenne elle-même est ainsi omise.
  {% endif -%}
  {% if errors -%}
  {{ "Toute autre moyenne, comme tout rapport," if sample else "Une moyenne ou un rapport" }} suit une loi log-normale autour de sa prévision, avec pour dispersion la moyenne quadratique de ses erreurs logarithmiques passées.
  {% if mixed %}Lorsque le modèle ne prévoit que certains âges d’un stock, les erreurs des années dont la prévision était de taille semblable comptent le plus.
  {% endif -%}
  {% endif -%}
  {% if by_age and families | reject("eq", "auto") | list -%}
  Dans un même modèle, les âges d’un stock partagent un seul résidu, si bien que leurs quantiles s’additionnent{% if independent %}, sauf pour {{ say("terms.names", ids=independent) }}, dont les âges sont tirés indépendamment{% endif %}.
  {% endif -%}
  Les tableaux donnent la probabilité que la montaison {{ "dépasse" if probabilities == "exceedance" else "ne dépasse pas" }} chaque effectif.

  {% if totals and method == "summed" -%}
  Les totaux additionnent les quantiles des stocks pour chaque probabilité. Cela suppose que tous les stocks réussissent ou échouent dans la même mesure, et élargit donc trop l’intervalle du total.
  {%- elif totals -%}
  Les totaux sont simulés par un tirage conjoint des stocks, selon la corrélation de rang de leurs erreurs rétrospectives. La corrélation de chaque paire est rapprochée de la moyenne de toutes les paires (ramenée à zéro si elle est négative)
  {%- for total in totals if total.correlation is not none %}{{ ", qui est de " if loop.first else " et de " }}{{ total.correlation | decimals(2) }} pour les stocks {{ say("grammar.of", what=total.stock | name("all")) }}{% endfor %}.
  {% if totals | selectattr("correlation", "none") | list %}Lorsqu’aucune paire de stocks n’a assez de prévisions rétrospectives en commun, on suppose qu’ils varient ensemble.
  {% endif -%}
  Les distributions étant asymétriques, la médiane d’un total dépasse d’ordinaire la somme des médianes de ses stocks.
  {%- endif %}

colours: |
  Une valeur est rouge (▼) si elle se situe à plus de {{ say("grammar.deviations", band=rule.band) }} sous sa moyenne de référence, verte (▲) si elle la dépasse d’autant, et jaune (●) entre les deux.
  Les géniteurs et les montaisons sont comparés avec {{ say("terms.period", period=rule.reference, one="année", many="années antérieures" if rule.reference == "all" else "années") }}{{ " de la même lignée" if cyclic and rule.cycle_line }}, à l’échelle {{ say("grammar.scale", scale=rule.scale) }}.
  {% if productivity -%}
  La productivité est comparée avec {{ say("terms.period", period=productivity.reference, one="cohorte", many="cohortes") }}, à l’échelle {{ say("grammar.scale", scale=productivity.scale) }}
  {%- if productivity.band != rule.band %}, selon une bande de {{ say("grammar.deviations", band=productivity.band) }}{% endif %}.
  {% endif -%}
  Avec moins {{ say("grammar.of", what=say("grammar.feminine", n=rule.min_years)) }} {{ rule.min_years | plural("valeur", "valeurs") }} de référence, il n’y a pas de couleur. Les couleurs situent un stock par rapport à son propre passé; ce ne sont pas des points de référence pour la conservation.

# Machine-made translation of en/methods-chinook.yaml.
