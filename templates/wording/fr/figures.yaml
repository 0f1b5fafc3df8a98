axis:
  fish: '{{ what }}{% if log %} (échelle log.){% endif %}'
  thousands: '{{ what }} (milliers{% if log %}, échelle log.{% endif %})'
  millions: '{{ what }} (millions{% if log %}, échelle log.{% endif %})'
  return: Montaison
  number: Poissons
  year: Année
  brood_year: Année d’éclosion
  recruits: Recrues
  younger: Âge cadet
  older: Âge aîné
  cumulative: Probabilité cumulée (%)
  rate: Recrues par géniteur (échelle log.)
  survival: Survie (%, échelle log.)
  log_ratio: Logarithme naturel du rapport
  residual: Résidu (log. naturel)
  stated: Probabilité annoncée (%)
  share: Montaisons au plus égales (%)
legend:
  middle_half: Moitié centrale de la prévision
  average: Montaison moyenne
  forecast: Prévision de {{ year }}
  past: Montaisons passées
  target: Objectif d’échappée
  band: Bande moyenne
  brood: Une cohorte
  smoothed: Moyenne mobile sur quatre
  return: Montaison
  escapement: Échappée
  fit: Courbe ajustée
  this_brood: Cohorte principale de {{ year }}
  range: Intervalle à 80 %
  median: Médiane rétrospective
  observed: Observée
  errors: Prévision rétrospective ÷ montaison
  residuals: Recrues ÷ courbe stock–recrutement
  ideal: Calibration parfaite
  hindcasts: Prévisions rétrospectives
part: "{% if parts > 1 %} (partie {{ part }} de {{ parts }}){% endif %}"
fit_title: >-
  {% if named %}{{ fit.stock | name("stock") }}{% if age %}, âge {{ age }} selon {{ younger }}{% endif %}
  {%- elif age %}Âge {{ age }} selon l’âge {{ younger }}{% else %}Stock–recrutement ({{ fit.model }}){% endif %}

intervals:
  intro: '{{ say("grammar.subject", refs=refs, verb="montre") }} les intervalles de prévision côte à côte.'
  caption: >-
    Montaisons prévues pour {{ year }} par {{ "groupe" if totals else "stock" }}{{ " et par scénario" if several }}. Le trait est la médiane
    {%- if ranged %}, la boîte contient la moitié centrale de la distribution, et la ligne couvre l’intervalle à 80 %{% endif %}.
    {% if averages %}Les losanges marquent la montaison moyenne des années antérieures{{ " de la même lignée" if cyclic }}.{% endif %}
    {% if left_out == 1 %}Le plus petit stock n’est pas représenté.{% elif left_out %}Les {{ left_out | words }} plus petits stocks ne sont pas représentés.{% endif %}
  alt: "Intervalles de prévision pour {{ year }}. Plus forte montaison : {{ name }}, avec une médiane de {{ largest.p50 }}."

cdf:
  intro: >-
    {{ say("grammar.subject", refs=refs, verb="donne") }} la probabilité de tout effectif de montaison. Une courbe située à gauche des points
    annonce une montaison plus faible que d’habitude, et une courbe plus raide, une prévision plus sûre.
  caption: >-
    Distributions des prévisions et montaisons passées {{ say("grammar.of", what=species | name("all")) }}{{ say("figures.part", part=part, parts=parts) }}.
    Chaque courbe est la probabilité que la montaison de {{ year }} ne dépasse pas un effectif donné. Les points sont les
    montaisons passées du stock{{ " pour la même lignée" if cyclic }}, en ordre croissant.
  alt: Distributions cumulées des prévisions pour {{ names }}, chacune montant de 1 % à 99 %, à côté des montaisons passées.

trends:
  intro: '{{ say("grammar.subject", refs=refs, verb="montre") }} les séries de montaisons sur lesquelles reposent les prévisions.'
  caption: >-
    Montaisons{{ " et échappées" if escapement }} {{ say("grammar.of", what=species | name("all")) }}{% if odd is not none %} des années {{ "impaires" if odd else "paires" }}{% endif %}{{ say("figures.part", part=part, parts=parts) }}.
    {% if forecast %}Le dernier point est la prévision médiane pour {{ year }}{% if ranged %}, avec son intervalle à 80 %{% endif %}{{ say("terms.scenario", scenario=scenario) }}.{% endif %}
    {% if names | length > 1 %}Chaque graphique a sa propre échelle.{% endif %}
  alt: Montaisons annuelles pour {{ names }}{% if forecast %}, suivies de la prévision de {{ year }}{{ " et de son intervalle" if ranged }}{% endif %}.

productivity:
  intro: >-
    {{ say("grammar.subject", refs=refs, verb="retrace") }} la productivité d’une cohorte à l’autre. Une moyenne mobile qui reste
    hors de la bande signale un changement durable, qui échappe à une moyenne à long terme.
  caption: >-
    Productivité des stocks {{ say("grammar.of", what=species | name("all")) }} par année d’éclosion{{ say("figures.part", part=part, parts=parts) }}. Les valeurs sont les recrues divisées par les
    {{ parents }}, avec leur moyenne géométrique mobile et la bande que les tableaux colorent en jaune. Les cohortes exclues ou sans recrues ne sont pas représentées.
  alt: Recrues par géniteur selon l’année d’éclosion pour {{ names }}, par rapport à la bande moyenne de chaque stock.
survival:
  caption: >-
    Survie en mer des stocks {{ say("grammar.of", what=species | name("all")) }} ({{ names }}) par année d’éclosion. Les valeurs sont les recrues en
    pourcentage des {{ parents }}, avec leur moyenne géométrique mobile et la bande que les tableaux colorent en jaune.
  alt: Survie du stade juvénile au stade adulte selon l’année d’éclosion pour {{ names }}, par rapport à la bande moyenne.

explained: >-
  {%- if explained | length == 1 %}{{ explained[0] | percent }}
  {%- else %}entre {{ explained | min | percent }} et {{ explained | max | percent }}{% endif -%}
stock_recruit:
  intro: >-
    Les recrues sont très dispersées autour des courbes stock–recrutement ({{ refs }}).
    {% if explained %}Les régressions expliquent {{ say("figures.explained", explained=explained) }} de la
    variance de la grandeur ajustée, soit le logarithme des recrues par géniteur ou, pour une courbe de puissance, celui des recrues.{% endif %}
  caption: >-
    Relations stock–recrutement des stocks {{ say("grammar.of", what=species | name("all")) }}{{ say("figures.part", part=part, parts=parts) }}. Les courbes sont les
    ajustements {{ say("grammar.of", what=models) }} aux cohortes complètes, par les moindres carrés; tout autre terme est fixé à sa moyenne.
  alt: Recrues en fonction des géniteurs pour {{ names }}, avec une courbe ajustée à chaque nuage de points.
zeros: Une cohorte sans poisson à l’un des deux âges sert à l’ajustement, mais ne peut figurer sur une échelle logarithmique.
sibling:
  intro: >-
    Les poissons d’une cohorte ont partagé le début de leur vie; ceux qui reviennent jeunes renseignent donc sur ceux qui sont
    encore en mer ({{ refs }}).
    {% if explained %}L’âge cadet explique {{ say("figures.explained", explained=explained) }} de la variance du
    logarithme de l’âge aîné.{% endif %}
  caption: >-
    Relations entre classes d’âge des stocks {{ say("grammar.of", what=species | name("all")) }}{{ say("figures.part", part=part, parts=parts) }}. Chaque point représente les
    retours d’une cohorte à un âge en fonction de ses retours à l’âge précédent, avec la régression log–log.
    {% if zeros %}{{ say("figures.zeros") }}{% endif %}
  alt: Retours de chaque cohorte à l’âge aîné en fonction de ceux de l’âge cadet, avec la droite ajustée, pour {{ names }}.

hindcasts:
  intro: >-
    {{ say("grammar.subject", refs=refs, verb="montre") }} ce que la méthode retenue pour chaque stock aurait prévu les
    années antérieures. Environ une montaison sur cinq devrait sortir de la bande.
  caption: >-
    Prévisions rétrospectives et montaisons observées {{ say("grammar.of", what=species | name("all")) }}{{ say("terms.scenario", scenario=scenario) }}{{ say("figures.part", part=part, parts=parts) }}.
    Chaque prévision n’utilise que ce qui était connu avant la montaison de l’année.
  alt: Médianes rétrospectives avec leur intervalle à 80 %, et montaisons observées, par année, pour {{ names }}.

residuals:
  intro: >-
    {{ say("grammar.subject", refs=refs, verb="montre") }} de combien les prévisions rétrospectives et les courbes ajustées se sont écartées de la réalité. À cette échelle,
    0,7 correspond à un facteur de deux, et 2,3 à un facteur de dix.
  caption: >-
    Dispersion des erreurs rétrospectives et des résidus stock–recrutement{{ say("terms.scenario", scenario=scenario) }}. Le trait est la médiane,
    la boîte contient la moitié centrale des valeurs, et la ligne va du 10ᵉ au 90ᵉ centile.
  alt: >-
    Dispersion des erreurs logarithmiques par stock.{% if worst %} Les prévisions rétrospectives s’écartaient le plus pour
    {{ worst.stock | name("stock") }}, typiquement d’un facteur de {{ worst.typical_factor | decimals(1) }}.{% endif %}

correlations:
  log_return: Logarithme des montaisons
  residual: Résidus stock–recrutement
  intro: >-
    {% for relation, pairs in found.items() %}{% set clear = pairs | selectattr("significant") | sort(attribute="r", reverse=true) | list -%}
    {% if relation == "log_return" %}Les logarithmes des montaisons {{ say("grammar.of", what=species | name("all")) }}{% elif loop.first %}Les résidus stock–recrutement des stocks {{ say("grammar.of", what=species | name("all")) }}
    {%- else %}Une fois l’effet des géniteurs retiré, les résidus{% endif %}
    {{ "sont" if clear else "ne sont" }} corrélés de façon significative dans {{ say("grammar.feminine", n=clear | length) if clear else "aucune" }}
    {{ clear | length | plural("paire", "paires") }} sur {{ say("grammar.feminine", n=pairs | length) }}
    {%- if loop.first %} ({{ refs }}){% endif %}
    {%- if clear %}{% if clear | length > 1 %}, surtout{% else %} :{% endif %} {{ clear[0].stock | name("stock") }} et {{ clear[0].other | name("stock") }}
    (*r* = {{ clear[0].r | decimals(2) }}){% endif %}. {% endfor %}
  caption: >-
    Corrélation entre les stocks {{ say("grammar.of", what=species | name("all")) }}. Les valeurs sont le *r* de Pearson sur les années communes à deux stocks, lorsqu’il
    y en a au moins dix. Le bleu est positif et le rouge négatif. Un astérisque marque une valeur significative au seuil de 5 %, après
    correction de Bonferroni pour le nombre de paires.
  alt: >-
    Corrélations entre les stocks. La plus forte, entre {{ strongest.stock | name("stock") }} et
    {{ strongest.other | name("stock") }}, est de {{ strongest.r | decimals(2) }}.

calibration:
  intro: >-
    {{ say("grammar.subject", refs=refs, verb="vérifie") }} chaque niveau de probabilité. Une courbe au-dessus de la diagonale indique des montaisons plus faibles
    que prévu, et une courbe plus plate qu’elle, des intervalles trop étroits.
  caption: >-
    Calibration des prévisions rétrospectives. Pour chaque probabilité annoncée, la courbe donne la part des montaisons qui
    n’ont pas dépassé la prévision correspondante.
  alt: >-
    Probabilités observées en fonction des probabilités annoncées. L’intervalle à 80 % contenait {{ pooled.within_80 }} des montaisons, et
    l’intervalle à 50 % en contenait {{ pooled.within_50 }}.
