# Machine-made translation of en/in_season.yaml.
method: |
  Les prises par unité d’effort d’un stock mesurent son abondance en mer, et la pêche elle-même retire des poissons qui seraient revenus. Si $C$ désigne les prises de la saison
  à ce jour pour un stock et un âge, et $E$ l’effort de la flottille, la montaison est donc

  $$ R = \delta_1 \frac{C}{E} - \delta_2 \frac{C^2}{E} + \varepsilon $$

  Les coefficients, dont aucun ne peut être négatif, sont ajustés par les moindres carrés au même moment de la saison, sur
  {% set windows = models | map(attribute="window") | unique | list -%}
  {% if windows | length == 1 %}les {{ windows[0] | words }} dernières années{% else %}une fenêtre mobile d’années{% endif %}. $C$ est la somme, sur les périodes, des prises totales
  multipliées par la part de ce stock et de cet âge.
  {% if models | selectattr("genetics") | list -%}
  Lorsque les parts sont génétiques, les échantillons donnent celle de chaque stock, et la composition modélisée la répartit entre les âges. Cette composition sert aussi pour toute période sans échantillon.
  {% endif %}

  La variance de la prévision est celle de la moyenne ajustée, plus le carré moyen résiduel. Son intervalle suit la loi *t* de Student, avec deux degrés de liberté de moins qu’il n’y a d’années.
  Le total d’un stock est la somme de ses âges, et sa variance tient compte de la corrélation de leurs résidus.
intro: |
  {% if totals | length <= 4 %}En fin {{ say("grammar.of", what=period) }},
  {% for each in totals %}la prévision pour {{ each.stock | name("stock") }} est de {{ say("grammar.count", n=each.forecast | forecast, of="poissons") }}
  {%- if each.low_95 is not none %} (intervalle à 95&nbsp;% de {{ each.low_95 }} à {{ each.high_95 }}{% if several %}, modèle {{ each.model }}{% endif %}){% endif %}{{ "." if loop.last else ", et" if loop.revindex == 2 else "," }}
  {% endfor %}{% endif -%}
  Le {{ tables[0] }} donne les prévisions par âge, et le {{ tables[1] }} les ajustements dont elles découlent.
  {% if figures %}{{ say("grammar.run", refs=figures, verb="montre") }} les résultats du modèle au même moment des saisons antérieures.{% endif %}
of: '{% if stocks | length <= 3 %} pour {{ say("terms.names", ids=stocks) }}{% endif %}'
caption: >-
  Prévisions en cours de saison des montaisons de {{ year }}{{ say("in_season.of", stocks=stocks) }}, en poissons. Chacune repose sur les prises et l’effort jusqu’à la fin de sa période.
fits: >-
  Ajustements des dernières prévisions{{ say("in_season.of", stocks=stocks) }}, en fin {{ say("grammar.of", what=period) }}. Les années échantillonnées sont celles dont toutes les parts
  proviennent d’échantillons génétiques.
held: Fixé à zéro, car les moindres carrés rendraient un coefficient négatif.
figure:
  caption: >-
    Montaisons{{ say("in_season.of", stocks=names) }}, en regard des prévisions faites chaque année en fin {{ say("grammar.of", what=period) }}{{ say("figures.part", part=part, parts=parts) }}.
    Chaque prévision est ajustée sur les seules années antérieures.
  alt: "Prévisions en cours de saison, avec leurs intervalles à 95\u00a0%, et montaisons réelles, par année, pour {{ names }}."
