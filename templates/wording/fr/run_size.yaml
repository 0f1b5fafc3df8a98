# Machine-made translation of en/run_size.yaml.
refs: '{% if refs | length > 2 %}du {{ refs[0] }} au {{ refs[-1] }}{% else %}{{ refs }}{% endif %}'
check:
  differs: Les données indiquent {{ check.given | exact }}.
  given: Valeur fournie; il manque une valeur qu’exige la formule.
  undefined: La formule n’a pas de valeur ici{% if check.given is not none %}; la valeur fournie est donc conservée{% endif %}.
  summary: >-
    {% if count == 1 %}Une valeur a été calculée à partir des autres colonnes et comparée aux données; elle {{ "en diffère" if differ else "concorde" }}.
    {%- else %}En tout, {{ count | words }} valeurs ont été calculées à partir des autres colonnes et comparées aux données;
    {% if differ %}{{ say("grammar.feminine", n=differ) }} {{ differ | plural("s’en écarte", "s’en écartent") }} au-delà de la tolérance{% else %}toutes concordent, à la tolérance près{% endif %}.{% endif %}

broods:
  intro: >-
    {{ say("grammar.run", refs=refs, verb="retrace") }} chaque cohorte, de ses géniteurs à ses retours à chaque âge.
  caption: >-
    Tableau des cohortes pour {{ name }}{% if members %}, qui réunit {{ say("terms.names", ids=members) }}{% endif %} :
    {{ spawners }}, et {{ returns }} par âge, en poissons.
  incomplete: La cohorte est incomplète; son total et ses retours par géniteur sont donc partiels.

scaling:
  intro: >-
    Chaque stock et chaque âge est d’abord prévu séparément. Ces médianes sont ensuite mises à l’échelle pour que leur somme égale la prévision du
    total ({{ refs }}). Le {{ models }} décrit les modèles.
  caption: >-
    Montaisons prévues pour {{ year }} par stock et par âge, en poissons{{ say("terms.scenario", scenario=scenario) }}
    {%- if detail %}, avant et après la mise à l’échelle du total du modèle {{ totals }}{% endif %}.
  overridden: Une dérogation remplace la prévision pour {{ say("terms.names", ids=stocks) }}, qui ne figure pas ici. Les autres sont mises à l’échelle sans en tenir compte; leur somme peut donc différer du total.
  rounding: Chaque nombre est arrondi séparément; un total peut donc différer de la somme de ses parties.
  models: Modèles des prévisions par stock et par âge.

# Follows an article: "des montaisons d’âge 4".
of: >-
  {{ "logarithmes des " if log and fit.scale == "log" }}montaisons{% if fit.age != "total" %} d’âge {{ fit.age }}{% endif %}
  {%- if fit.stock %} {{ say("grammar.of", what=fit.stock | name) }}{% endif %}
regression:
  intercept: Ordonnée à l’origine
  term: >-
    {{ ("log " ~ name) | capital if term.log else name | capital }}
    {%- if term.lag %}, {{ term.lag | words }} {{ term.lag | plural("an", "ans") }} plus tôt{% endif %}
  intro: |
    {% set weak = terms | selectattr("p_value", "number") | selectattr("p_value", "ge", 0.05) | list -%}
    Le modèle {{ fit.model }} est une régression des {{ say("run_size.of", fit=fit, log=true) }} sur {{ terms | length | words }}
    {{ terms | length | plural("prédicteur", "prédicteurs") }}, ajustée sur {{ fit.observations | words }} années de la période {{ fit.first_year | to(fit.last_year) }}
    ({{ say("run_size.refs", refs=refs) }}).{% if fit.r_squared is not none %} Il explique {{ fit.r_squared | percent }} de la variance.{% endif %}
    {% if weak -%}
    {{ weak | length | plural("Le coefficient", "Les coefficients") }} de {% for term in weak %}« {{ term.name }} »{{ "" if loop.last else " et de " }}{% endfor %}
    ne se {{ weak | length | plural("distingue", "distinguent") }} pas de zéro au seuil de 5&nbsp;%.
    {% endif -%}
    La prévision pour {{ year }} est de {{ say("grammar.count", n=fit.p50, of="poissons") }}
    {%- if fit.low_80 is not none %}, avec un intervalle de prévision à 80&nbsp;% de {{ fit.low_80 }} à {{ fit.high_80 }}, et un intervalle à 95&nbsp;% de {{ fit.low_95 }} à {{ fit.high_95 }}{% endif %}.
  checks: |
    La {{ ref }} montre les résidus.
    {% if fit.normality_p_value is not none -%}
    Ils {{ "s’écartent d’une" if fit.normality_p_value < 0.05 else "sont compatibles avec une" }} loi normale (Shapiro–Wilk, *p*&nbsp;=&nbsp;{{ fit.normality_p_value | digits(2) }}).
    {% endif -%}
    {% if fit.constant_variance_p_value is not none -%}
    {% if fit.constant_variance_p_value < 0.05 -%}
    Leur dispersion varie avec les prédicteurs (Breusch–Pagan, *p*&nbsp;=&nbsp;{{ fit.constant_variance_p_value | digits(2) }}); l’intervalle, qui suppose la même dispersion
    chaque année, est donc trop étroit certaines années et trop large d’autres années.
    {% else -%}
    Rien n’indique clairement que leur dispersion varie avec les prédicteurs (Breusch–Pagan, *p*&nbsp;=&nbsp;{{ fit.constant_variance_p_value | digits(2) }}).
    {% endif %}{% endif -%}
    {% if fit.durbin_watson is not none -%}
    La statistique de Durbin–Watson est de {{ fit.durbin_watson | decimals(2) }}; une valeur de 2 signifie que le résidu d’une année ne dit rien du suivant.
    {% endif -%}
    {% if influential -%}
    L’ajustement dépend fortement de {{ influential | years }} (distance de Cook supérieure à 0,5).
    {% endif -%}
    {% if vif and vif > 5 -%}
    Les prédicteurs sont largement redondants; leurs coefficients respectifs sont donc mal connus.
    {% endif -%}
    Pris ensemble, les prédicteurs de {{ year }} {{ "sont plus éloignés de leurs moyennes que dans toutes les années de l’ajustement; la prévision extrapole donc" if fit.extrapolates else "ne sont pas plus éloignés de leurs moyennes que dans certaines années de l’ajustement" }}.
  coefficients: >-
    Coefficients de la régression des {{ say("run_size.of", fit=fit, log=true) }} (modèle {{ fit.model }}), {{ fit.first_year | to(fit.last_year) }}.
    FIV est le facteur d’inflation de la variance.
  statistics: >-
    {% if fit.r_squared is not none %}*R* multiple {{ fit.multiple_r | decimals(3) }}; *R*^2^ {{ fit.r_squared | decimals(3) }}; *R*^2^ ajusté {{ fit.adjusted_r_squared | decimals(3) }};
    erreur-type{% else %}Erreur-type{% endif %} résiduelle {{ fit.standard_error }}; {{ fit.observations }} observations.
  anova: Analyse de la variance de la régression des {{ say("run_size.of", fit=fit, log=true) }} (modèle {{ fit.model }}).
  source: {regression: Régression, residual: Résidus, total: Total}
  data: >-
    Données de la régression des {{ say("run_size.of", fit=fit, log=true) }} (modèle {{ fit.model }}), par année de montaison. La dernière ligne donne les prédicteurs de la prévision.

diagnostics:
  spread: Selon l’ajustement
  time: Au fil du temps
  normality: Face à la loi normale
  influence: Influence de chaque année
  residual: Résidu
  fitted: Montaison ajustée
  score: Score normal
  cook: Distance de Cook
  caption: >-
    Diagnostics de la régression des {{ say("run_size.of", fit=fit, log=true) }} (modèle {{ fit.model }}). Les résidus sont studentisés; environ
    19 sur 20 devraient donc se situer entre −2 et 2.
  alt: Quatre graphiques des résidus du modèle {{ fit.model }}. L’année qui influe le plus sur l’ajustement est {{ worst.year }}.

record:
  intro: |
    {{ say("grammar.subject", refs=refs, verb="compare") }} les prévisions des années passées aux montaisons réelles. Pour {{ mean.first_year | to(mean.last_year) }}, les valeurs ajustées du
    modèle {{ fit.model }} s’en écartent de {{ mean.fitted_error | decimals(1) }}&nbsp;% en moyenne, mais chacune a été calculée en connaissant la réponse.
    {% if mean.one_step_error is not none -%}
    Réajusté chaque année sur les seules années antérieures, comme l’exige une vraie prévision, le modèle se trompe de {{ mean.one_step_error | decimals(1) }}&nbsp;%.
    {% if mean.issued_error is not none -%}
    {% set gap = mean.one_step_error - mean.issued_error -%}
    L’erreur des prévisions publiées à l’époque était de {{ mean.issued_error | decimals(1) }}&nbsp;%; le modèle aurait donc fait
    {{ "à peu près aussi bien" if gap | abs < 0.1 * mean.issued_error else "moins bien" if gap > 0 else "mieux" }}. Il dispose en outre des données révisées d’aujourd’hui, qui leur manquaient.
    {% endif %}{% endif %}
  caption: >-
    {{ say("run_size.of", fit=fit, log=false) | capital }}, en regard {{ "des prévisions publiées et de celles" if issued else "des prévisions" }} du modèle {{ fit.model }}.
    L’erreur est la prévision moins la montaison, en pourcentage de la montaison. Seules les erreurs des prévisions rétrospectives mesurent la justesse de la régression.
  mean: Moy. absolue, {{ mean.first_year | to(mean.last_year) }}
  legend:
    observed: Réelle
    fitted: Ajustée
    one_step: Rétrospective
    issued: Publiée
    forecast: Prévision de {{ year }}
  figure:
    caption: >-
      {{ say("run_size.of", fit=fit, log=false) | capital }}, avec les valeurs ajustées et les prévisions rétrospectives du modèle {{ fit.model }}. La
      prévision de {{ year }} est accompagnée de son intervalle à 80&nbsp;%.
    alt: Montaisons et prévisions par année, depuis {{ fit.first_year }}. La prévision pour {{ year }} est de {{ say("grammar.count", n=fit.p50, of="poissons") }}.
