comparison:
  intro: >-
    {% if tops | length == 1 -%}
    {{ say("terms.in_scenario", scenario=scenario, lower="le") }} meilleur modèle dans l’analyse rétrospective de
    {{ tops[0].first_year | to(tops[0].last_year) }} a été {{ tops[0].model }} ({{ refs }}).
    {%- elif winners | length == 1 -%}
    {{ say("terms.in_scenario", scenario=scenario, lower="le") }} meilleur modèle en analyse rétrospective a été
    {{ winners[0][0] }} pour tous les stocks ({{ refs }}).
    {%- else -%}
    {{ say("terms.in_scenario", scenario=scenario, lower="aucun") }} modèle ne l’a emporté partout :
    {{ winners | length | words }} modèles différents se sont classés premiers parmi les {{ tops | length | words }} stocks
    {%- if winners[0][1] > winners[1][1] %}, le plus souvent {{ winners[0][0] }} ({{ winners[0][1] | words }} stocks){% endif %}.
    Le modèle retenu pour la prévision {{ "s’est" if agreed else "ne s’est" }} classé premier pour {{ "aucun" if not agreed else "chacun" if agreed == tops | length else agreed | words }} d’entre eux ({{ refs }}).
    {%- endif %}
    Les rangs reposent sur peu d’années, et une seule grande erreur peut les bouleverser; les petits écarts signifient donc peu.
  ranks_intro: '{{ say("grammar.subject", refs=refs, verb="donne") }} le rang de chaque modèle pour chaque stock{{ say("terms.scenario", scenario=scenario) }}.'
  overview: >-
    Modèle le mieux classé et modèle retenu pour chaque stock{{ say("terms.scenario", scenario=scenario) }}.
    Les modèles sont classés selon la moyenne de leurs rangs pour {{ measures }}, sur leurs années communes.
    MAPE désigne l’erreur absolue moyenne en pourcentage.
  ranks: >-
    Rang global de chaque modèle{{ " propre à quelques stocks" if others }} en analyse rétrospective, par stock{{ say("terms.scenario", scenario=scenario) }}.
    Le rang 1 est le meilleur, selon la moyenne des rangs pour {{ measures }}. Le gras marque le modèle retenu, et un tiret
    un modèle qui n’a pas été essayé ou n’a pas pu être classé.
  mean_rank: >-
    Résultats et rangs en analyse rétrospective{% if only %} pour le stock {{ only.stock | name("stock") }}, {{ only.first_year | to(only.last_year) }}{% endif %}{{ say("terms.scenario", scenario=scenario) }}.
    Les mesures sont {{ say("terms.measure_list", measures=measures) }}, l’erreur étant la prévision moins l’observation, en nombre de poissons.
    Le rang global suit la moyenne des rangs. Le modèle ombré est celui qui est retenu.
  percent_of_worst: >-
    Résultats de l’analyse rétrospective, en pourcentage de ceux du pire modèle{% if only %}, pour le stock {{ only.stock | name("stock") }}{% endif %}{{ say("terms.scenario", scenario=scenario) }}.
    Les mesures sont {{ say("terms.measure_list", measures=measures) }}. Une valeur proche de zéro est meilleure, et une
    valeur négative signale des prévisions trop basses. Le rang global est établi selon {{ ranked_by }}. Le modèle ombré est celui qui est retenu.
  stock_heading: '{{ row.stock | name("stock") }}, {{ row.first_year | to(row.last_year) }} ({{ row.years }} {{ row.years | plural("année", "années") }})'
  left_out: >-
    {% if stock %}{{ stock | name("stock") }} : {% endif %}
    {%- if unranked %}{{ unranked }} {{ unranked | length | plural("avait", "avaient") }} trop peu de prévisions rétrospectives pour être {{ unranked | length | plural("classé", "classés") }}{{ "; " if failed else "." }}{% endif %}
    {%- if failed %}{{ failed }} {{ failed | length | plural("n’a", "n’ont") }} pas pu prévoir {{ year }}.{% endif %}

top:
  intro: >-
    Lorsque des modèles bien classés divergent, le choix du modèle ajoute à l’incertitude que montre
    chacun d’eux ({{ refs }}).
  caption: >-
    Prévisions pour {{ year }} des modèles les mieux classés, en nombre de poissons{{ say("terms.scenario", scenario=scenario) }}.
    Pour chaque stock figurent les modèles {{ "de premier rang" if count == 1 else "des rangs 1 à " ~ count }}, et le modèle retenu, qui est ombré. Chaque modèle prévoit ici
    tous les âges; un stock dont un âge relève d’un autre modèle a donc une prévision finale différente.

review:
  intro: >-
    {% set inside = rows | selectattr("within_80") | list -%}
    {% set low = rows | selectattr("percentile", "lt", 0.1) | map(attribute="stock") | list -%}
    {% set high = rows | rejectattr("within_80") | selectattr("percentile", "gt", 0.9) | map(attribute="stock") | list -%}
    {{ say("grammar.subject", refs=refs, verb="compare") }} les montaisons de {{ last_run }} à leurs prévisions{{ " rétrospectives" if hindcast }}{{ say("terms.scenario", scenario=scenario) }}.
    {% if rows | length == 1 %}La montaison se situait {{ "dans" if inside else "au-dessous de" if low else "au-dessus de" }} l’intervalle à 80 %.
    {% elif rows %}Sur {{ rows | length | words }} montaisons, {{ "aucune ne" if not inside else "toutes" if inside | length == rows | length else say("grammar.feminine", n=inside | length) }}
    se {{ inside | length | plural("situait", "situaient") }} dans l’intervalle à 80 %.
    {% if low %}La montaison était au-dessous pour {{ say("terms.names", ids=low) }}.{% endif %}
    {% if high %}{{ "Elle" if low else "La montaison" }} était au-dessus pour {{ say("terms.names", ids=high) }}.{% endif %}{% endif %}
    {% if some_hindcast %}{% if not hindcast %}À défaut de prévision consignée, la prévision est rétrospective. {% endif %}Une prévision rétrospective est ce que la méthode de ce rapport aurait donné avant cette montaison. Elle utilise les
    données révisées d’aujourd’hui, ce qui l’avantage face à une prévision publiée à l’époque.{% endif %}
  hindcast: Aucune distribution publiée n’est consignée; il s’agit donc d’une prévision rétrospective.
  caption: >-
    Montaisons de {{ last_run }} et leurs prévisions{{ " rétrospectives" if hindcast }}, en nombre de poissons{{ say("terms.scenario", scenario=scenario) }}.
    Les valeurs basse et haute bornent l’intervalle à 80 %. Le centile est la probabilité qui avait été donnée à une montaison au plus égale à celle observée.
    {% if beside %}La médiane publiée à l’époque est indiquée lorsqu’elle est consignée.{% endif %}

skill:
  intro: >-
    {{ say("terms.in_scenario", scenario=scenario, lower="les") }} méthodes de ce rapport ont été appliquées à
    {{ say("grammar.feminine", n=pooled.years) }} {{ pooled.years | plural("montaison passée", "montaisons passées") }} de {{ pooled.first_year | to(pooled.last_year) }} ({{ refs }}).
    L’erreur logarithmique absolue moyenne a été de {{ pooled.error | decimals(2) }}, soit un écart typique d’un facteur de
    {{ pooled.typical_factor | decimals(1) }}.
    {% if pooled.baseline_years %}{% set gain = 1 - pooled.own_baseline_error / pooled.baseline_error if pooled.baseline_error else 0 -%}
    C’est {% if gain | abs < 0.03 %}à peu près autant{% else %}{{ gain | abs | percent }} de {{ "moins" if gain > 0 else "plus" }}{% endif %} que
    l’erreur de la prévision naïve, qui reprend la dernière montaison (de la même lignée, si le stock est cyclique).{% endif %}
    {% if pooled.issued_years %}Dans {% if pooled.issued_years == 1 %}le seul{% else %}les {{ pooled.issued_years | words }}{% endif %} cas où une prévision
    est consignée, l’erreur a été de {{ pooled.own_issued_error | decimals(2) }}, contre {{ pooled.issued_error | decimals(2) }} pour la prévision publiée; les prévisions rétrospectives
    utilisent les données révisées d’aujourd’hui, ce qui les avantage.{% endif %}
    {% if pooled.within_80 is not none %}L’intervalle à 80 % contenait {{ pooled.within_80 }} des montaisons, et l’intervalle à 50 % en contenait {{ pooled.within_50 }}
    {%- if pooled.years >= 30 and pooled.within_80 < 0.72 %}; les intervalles annoncés sont donc trop étroits
    {%- elif pooled.years >= 30 and pooled.within_80 > 0.88 %}; les intervalles annoncés sont donc plus larges que nécessaire{% endif %}.{% endif %}
  caption: >-
    Justesse des prévisions rétrospectives{{ say("terms.scenario", scenario=scenario) }}. L’erreur logarithmique est la moyenne de |ln(médiane ÷ observée)|,
    et la perte quantile évalue les cinq quantiles à l’échelle logarithmique; dans les deux cas, une valeur faible est meilleure. Chaque prévision rivale
    est comparée sur les années où elle existe. Des intervalles à 50 % et à 80 % bien calibrés contiennent ces proportions des montaisons.

ensemble:
  intro: >-
    Un ensemble fait la moyenne de plusieurs modèles, puisqu’aucun d’eux n’est toujours le meilleur.
    {{ say("grammar.subject", refs=refs, verb="donne") }} le poids de chaque membre. Les poids ne proviennent que des
    années antérieures à {{ year }}.
  caption: >-
    Poids des membres de l’ensemble pour {{ year }}{% if stock %}, stock {{ stock | name("stock") }}{% endif %}{{ say("terms.scenario", scenario=scenario) }}.
    Un tiret marque un membre qui n’entre pas dans la prévision de cet âge.
