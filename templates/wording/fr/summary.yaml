# Follows "montaison".
whose: >-
  {%- set species = say("grammar.of", what=total.stock | name("all")) -%}
  {%- if total.members | length == 1 and not total.lacking %}
  {%- if total.stock != "salmon" and (total.stock | lower) not in (total.members[0] | lower) %}{{ species }} {% endif -%}
  du stock {{ total.members[0] | name("stock") }}
  {%- else %}{{ species }}{% endif -%}

abstract: |
  Ce rapport prévoit la montaison de {{ year }} pour {{ count | words }} {{ count | plural("stock", "stocks") }} de saumon.
  {% for total in totals if total.forecast -%}
  {% if loop.first %}{{ say("terms.in_scenario", scenario=scenario, lower="la") }}{% else %}La{% endif %}
  prévision médiane de la montaison {{ say("summary.whose", total=total) }} est de {{ say("grammar.count", n=total.forecast.p50, of="poissons") }}
  {%- if total.forecast.p90 %}, avec un intervalle à 80 % allant de {{ total.forecast.p10 }} à {{ total.forecast.p90 }}{% endif %}.
  {% if total.lacking %}Ce chiffre exclut {{ say("terms.names", ids=total.lacking) }}, faute de prévision.
  {% endif -%}
  {% endfor -%}
  {% if skill and skill.years >= 5 -%}
  Dans {{ skill.years | words }} prévisions rétrospectives, chacune fondée sur ce qui était connu à l’époque, la médiane
  s’écartait typiquement de la montaison d’un facteur de {{ skill.typical_factor | decimals(1) }}
  {%- if skill.within_80 is not none %}, et l’intervalle à 80 % contenait {{ skill.within_80 }} des montaisons{% endif %}.
  {%- endif %}

totals: |
  {% for total in totals %}{% set f = total.forecast %}
  {% if not f -%}
  {% if total.lacking %}Aucune prévision n’a pu être établie pour la montaison {{ say("grammar.of", what=total.stock | name("all")) }}.
  {%- else %}Il n’y a pas de montaison {{ say("grammar.of", what=total.stock | name("all")) }} en {{ year }}.{% endif %}
  {%- else -%}
  {% if loop.first or scenario %}{{ say("terms.in_scenario", scenario=scenario, lower="la") }}{% else %}La{% endif %}
  prévision médiane de la montaison {{ say("summary.whose", total=total) }} en {{ year }} est de
  **{{ say("grammar.count", n=f.p50, of="poissons") }}**{% if total.members | length > 1 %}, pour {{ total.members | length | words }} stocks{% endif %}.
  {% if f.p25 is none -%}
  Les données sont trop peu nombreuses pour l’assortir d’un intervalle.
  {% elif not f.p90 -%}
  Le modèle ne donne aucun intervalle, mais une montaison ne peut être exclue.
  {% else -%}
  Il y a une chance sur quatre que la montaison ne dépasse pas {{ f.p25 }}, et une sur quatre qu’elle dépasse {{ f.p75 }};
  l’intervalle à 80 % va de {{ f.p10 }} à {{ f.p90 }}.
  {% endif -%}
  {% if total.members | length > 1 -%}
  La plus forte montaison devrait être celle du stock {{ total.largest.stock | name("stock") }}, soit {{ total.largest.p50 }}.
  {% endif -%}
  {% if total.lacking %}Le total exclut {{ say("terms.names", ids=total.lacking) }}, faute de prévision.{% endif %}
  {%- endif %}

  {% endfor %}

standing: |
  {% set coloured = colours.red + colours.yellow + colours.green -%}
  {% if count == 1 and coloured -%}
  {{ say("terms.in_scenario", scenario=scenario, lower="la") }} médiane est
  {{ "inférieure à" if colours.red else "supérieure à" if colours.green else "proche de" }} la montaison moyenne du stock.
  {% elif coloured -%}
  {{ say("terms.in_scenario", scenario=scenario, lower="la") }} médiane est
  {% if not colours.red and not colours.green %}proche de la moyenne pour tous les stocks dont l’historique permet d’en juger
  {%- endif %}
  {%- for word, ids in (("inférieure", colours.red), ("supérieure", colours.green)) if ids %}{{ ", et " if not loop.first }}{{ word }} à la moyenne pour
  {% if ids | length > 6 %}{{ ids | length | words }} stocks sur {{ coloured | length | words }}{% else %}{{ say("terms.names", ids=ids) }}{% endif %}
  {%- endfor %}.
  {% endif -%}
  {% if short -%}
  {% if count == 1 %}La montaison a{% elif short | length > 8 %}Au total, {{ short | length | words }} stocks ont
  {%- else %}{{ short | length | plural("Le stock", "Les stocks") }} {{ say("terms.names", ids=short | map(attribute="stock") | list) }} {{ short | length | plural("a", "ont") }}{% endif %}
  plus d’une chance sur deux de ne pas atteindre {{ short | length | plural("son", "leur") }} objectif d’échappée, même sans pêche.
  {% endif -%}
  {% if skill and skill.years >= 5 -%}
  Dans les prévisions rétrospectives, la médiane{{ " d’un stock" if count > 1 }} s’écartait typiquement de la montaison d’un facteur de
  {{ skill.typical_factor | decimals(1) }}; les plans devraient donc tenir compte de tout l’intervalle{% if refs %} ({{ refs }}){% endif %}.
  {%- elif refs %}{{ say("grammar.subject", refs=refs, verb="présente") }} la prévision.{% endif %}
