# Machine-made translation of en/accuracy.yaml.
composite: Composite
name: "{{ name }}"
group: '{% for part in parts %}{{ part }}{{ "" if loop.last else ", " }}{% endfor %}'
part:
  age: âge {{ name }}
  period: période {{ name }}
of: '{% if scoring.of %} {{ say("grammar.of", what=scoring.of) }}{% endif %}'
measure: >-
  {% if m == "root_mse" %}la moyenne des racines de la MSE{% elif m == "coverage" %}la couverture{% else %}{{ say("terms.measures." ~ m) }}{% endif %}
measures: '{% for m in measures %}{{ say("accuracy.measure", m=m) }}{{ "" if loop.last else " et " if loop.revindex == 2 else ", " }}{% endfor %}'
header:
  MSE: MSE
  RMSE: RMSE
  MAE: MAE
  MDE: Erreur médiane
  MASE: MASE
  MPE: MPE (%)
  MAPE: MAPE (%)
  root_mse: Racine de la MSE, moyenne
  coverage: Dans l’intervalle
axis:
  MSE: Erreur quadratique moyenne
  RMSE: Racine de l’erreur quadratique moyenne
  MAE: Erreur absolue moyenne
  MDE: Erreur médiane
  MASE: Erreur absolue moyenne normalisée
  MPE: Erreur moyenne (%)
  MAPE: Erreur absolue moyenne (%)
  root_mse: Racine de la MSE, moyenne
  coverage: Dans l’intervalle (%)
covered: "{{ row.covered }} sur {{ row.intervals }}"
mean:
  MPE: MPE
  MAPE: MAPE
  MAPE_reduction: Baisse de la MAPE (%)
  MDE: Médiane
  MAE: MAE
  mean_forecast: Moyenne
  mean_truth: Moyenne
shown:
  percent_error: Erreur en pourcentage
  error: Erreur
  forecast: Prévision
  truth: Valeur réelle

intro: |
  {% set by = "cette mesure" if measures | length == 1 else say("accuracy.measure", m=scoring.rank_by) -%}
  {{ say("grammar.run", refs=refs, verb="donne") }} {{ say("accuracy.measures", measures=measures) }}.
  {% if best -%}
  Selon {{ by }}, le meilleur modèle est
  {% for each in best %}{{ each.model }}{% if each.composite %} pour le composite{% elif each.group %} pour {{ each.group }}{% endif %}{{ "" if loop.last else " et " if loop.revindex == 2 else ", " }}{% endfor %}.
  {% endif -%}
  {% if wins -%}
  Selon {{ by }},
  {% for each in wins %}{{ each.model }}{{ " arrive en tête" if loop.first }} {{ each.wins }} fois{% if loop.first or each.groups != wins[0].groups %} sur {{ each.groups }}{% endif %}{{ "" if loop.last else " et " if loop.revindex == 2 else ", " }}{% endfor %}.
  {% endif -%}
  {% if coverage -%}
  Les intervalles à {{ scoring.level }} ont contenu la valeur réelle
  {% for each in coverage %}{{ each.covered }} fois sur {{ each.intervals }} ({{ each.coverage }}) pour {{ each.model }}{{ "" if loop.last else " et " if loop.revindex == 2 else ", " }}{% endfor %}.
  {% endif %}
caption: >-
  {{ say("accuracy.measures", measures=measures) | capital }} des prévisions{{ say("accuracy.of", scoring=scoring) }}, {{ first | to(last) }}
  {{- ", en poissons" if scoring.unit == "fish" and measures | select("in", ("RMSE", "MAE", "MDE", "root_mse")) | list }}.
  {% if measures != ["coverage"] %}La valeur la plus proche de zéro est en gras sur fond ombré{{ ", et la suivante sur fond plus pâle" if second }}.{% endif %}
  {% if baseline %}Le modèle de référence, {{ baseline }}, n’est pas classé.{% endif %}
  {% if composite %}{% set apart = ["MASE"] + (["MSE", "RMSE"] if scoring.composite_mse == "sum" else []) -%}
  {{ "La MSE composite est une somme." if measures | select("in", apart[1:]) | list }}
  {{ "La MASE composite est une moyenne." if "MASE" in measures }}
  {% if measures | reject("in", apart) | list %}{{ "Tout autre" if measures | select("in", apart) | list else "Un" }} composite regroupe les erreurs.{% endif %}{% endif %}
  {% if "coverage" in measures and scoring.level %}La couverture compte les intervalles à {{ scoring.level }} qui ont contenu la valeur réelle.{% endif %}
  {% if "root_mse" in measures %}La MSE d’une prévision est la somme de sa variance et du carré de son erreur.{% endif %}
  {% if uneven and scoring.compare_on == "shared" %}Certains scores ne portent que sur une partie de ces années.{% endif %}
  {% if scoring.compare_on == "own" %}Chaque modèle est évalué sur les années qu’il a prévues.{% endif %}

windows:
  intro: |
    {{ say("grammar.subject", refs=ref, verb="montre") }} si le choix dépend des années évaluées.
    {% if not steady %}C’est le cas : aucun modèle n’est le meilleur dans toutes les fenêtres.
    {% elif count == 1 %}Ce n’est pas le cas : {{ steady[0].model }} est le meilleur dans toutes les fenêtres.
    {% else %}Un même modèle est le meilleur dans toutes les fenêtres pour
    {% for each in steady %}{{ "le composite" if each.composite else each.group }} ({{ each.model }}){{ "" if loop.last else " et " if loop.revindex == 2 else ", " }}{% endfor %}.
    {{ "Ailleurs, le meilleur varie." if steady | length < count }}{% endif %}
  caption: >-
    Meilleur modèle selon {{ say("accuracy.measure", m=scoring.rank_by) }}, de {{ first }} à chaque dernière année. L’avance est l’écart
    qui le sépare du deuxième.

by_year:
  intro: >-
    {{ say("grammar.run", refs=refs, verb="donne") }} {{ say("accuracy.shown." ~ show) | lower | elided("la ", "l’") }} de chaque année.
  caption: >-
    {% if show == "truth" %}Valeurs réelles{% elif show == "forecast" %}Prévisions{% else %}{{ say("accuracy.shown." ~ show) }} des prévisions{% endif %}
    {{- say("accuracy.of", scoring=scoring) }}{% if part %} ({{ part }}){% endif %}.
    {% if show == "percent_error" %}Une erreur positive indique une prévision trop élevée.
    {% if baseline %}La dernière ligne donne la baisse de la MAPE par rapport au modèle de référence, {{ baseline }}.{% endif %}{% endif %}
    {% if unscored %}Les moyennes omettent les années qui manquent à l’un des modèles.{% endif %}

details:
  intro: >-
    {{ say("grammar.run", refs=refs, verb="donne") }} chaque prévision en regard de la valeur réelle.
    {% if scoring.level %}Les limites sont celles de l’intervalle de prévision à {{ scoring.level }}{{ ", et la limite inférieure n’est jamais négative" if scoring.unit == "fish" }}.
    La MSE est la somme de la variance et du carré de l’erreur.{% endif %} Un tiret indique une valeur manquante.
  caption: >-
    Prévisions{{ say("accuracy.of", scoring=scoring) }}{% if part %} ({{ part }}){% endif %}.
    {% if scoring.unit == "fish" %}Les valeurs sont en poissons{% if scoring.level %}, avec leurs limites à {{ scoring.level }}{% endif %}.
    {% elif scoring.level %}Les limites sont celles de l’intervalle à {{ scoring.level }}.{% endif %}

plots:
  value: '{{ "Montaison" if scoring.unit == "fish" else scoring.of | capital if scoring.of else "Valeur" }}'
  own_truth: "{{ model }}, valeur réelle"
  intro: >-
    {{ say("grammar.run", refs=refs, verb="montre") }} les {{ "prévisions" if show == "values" else "erreurs" }} d’année en année.
  caption: >-
    {{ "Prévisions" if show == "values" else "Erreur en pourcentage des prévisions" }}{{ say("accuracy.of", scoring=scoring) }}
    {{- ", en regard des valeurs réelles" if show == "values" }}{{ say("figures.part", part=part, parts=parts) }}.
    {{ "Les points au-dessus de la ligne sont des prévisions trop élevées." if show != "values" }}
  alt: >-
    {{ "Prévisions et valeurs réelles" if show == "values" else "Erreurs en pourcentage" }} par année, à raison d’une courbe par modèle, pour {{ names }}.

scores:
  intro: >-
    {{ say("grammar.run", refs=refs, verb="montre") }} les mesures côte à côte.
  caption: >-
    {{ say("accuracy.measures", measures=measures) | capital }} des prévisions{{ say("accuracy.of", scoring=scoring) }}.
    {{ "La meilleure valeur est la plus proche de zéro." if "coverage" not in measures }} {{ "Chaque panneau a sa propre échelle." if panels > 1 }}
  alt: >-
    Graphiques à points des mesures de chaque modèle.{% if wins %} Le modèle le plus souvent en tête est {{ (wins | max(attribute="wins")).model }}.{% endif %}
