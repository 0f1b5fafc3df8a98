# Competing forecasts, scored against a later estimate.
composite: Composite
name: "{{ name }}"
group: '{% for part in parts %}{{ part }}{{ "" if loop.last else ", " }}{% endfor %}'
part:
  age: age {{ name }}
  period: period {{ name }}
of: '{% if scoring.of %} of {{ scoring.of }}{% endif %}'
measure: >-
  {% if m == "root_mse" %}mean root MSE{% elif m == "coverage" %}coverage{% else %}{{ say("terms.measures." ~ m) }}{% endif %}
measures: '{% for m in measures %}{{ say("accuracy.measure", m=m) }}{{ "" if loop.last else " and " if loop.revindex == 2 else ", " }}{% endfor %}'
header:
  MSE: MSE
  RMSE: RMSE
  MAE: MAE
  MDE: Median error
  MASE: MASE
  MPE: MPE (%)
  MAPE: MAPE (%)
  root_mse: Mean root MSE
  coverage: Within limits
axis:
  MSE: Mean squared error
  RMSE: Root mean squared error
  MAE: Mean absolute error
  MDE: Median error
  MASE: Mean absolute scaled error
  MPE: Mean percent error
  MAPE: Mean absolute percent error
  root_mse: Mean root MSE
  coverage: Within limits (%)
covered: "{{ row.covered }} of {{ row.intervals }}"
mean:
  MPE: MPE
  MAPE: MAPE
  MAPE_reduction: Cut in MAPE (%)
  MDE: Median
  MAE: MAE
  mean_forecast: Mean
  mean_truth: Mean
shown:
  percent_error: Percent error
  error: Error
  forecast: Forecast
  truth: Actual value

intro: |
  {% set by = "that score" if measures | length == 1 else "mean root MSE" if scoring.rank_by == "root_mse" else say("accuracy.axis." ~ scoring.rank_by) | lower -%}
  {{ say("run_size.refs", refs=refs) }} {{ refs | length | plural("gives", "give") }} the {{ say("accuracy.measures", measures=measures) }}.
  {% if best -%}
  By {{ by }}, the best is
  {% for each in best %}{{ each.model }}{% if each.composite %} on the composite{% elif each.group %} for {{ each.group }}{% endif %}{{ "" if loop.last else " and " if loop.revindex == 2 else ", " }}{% endfor %}.
  {% endif -%}
  {% if wins -%}
  By {{ by }},
  {% for each in wins %}{{ each.model }}{{ " comes first" if loop.first }} in {{ each.wins }}{% if loop.first or each.groups != wins[0].groups %} of {{ each.groups }} comparisons{% endif %}{{ "" if loop.last else " and " if loop.revindex == 2 else ", " }}{% endfor %}.
  {% endif -%}
  {% if coverage -%}
  The {{ scoring.level }} intervals held the actual value
  {% for each in coverage %}{{ each.covered }} times in {{ each.intervals }} ({{ each.coverage }}) for {{ each.model }}{{ "" if loop.last else " and " if loop.revindex == 2 else ", " }}{% endfor %}.
  {% endif %}
caption: >-
  {{ say("accuracy.measures", measures=measures) | capital }} of the forecasts{{ say("accuracy.of", scoring=scoring) }}, {{ first | to(last) }}
  {{- ", in fish" if scoring.unit == "fish" and measures | select("in", ("RMSE", "MAE", "MDE", "root_mse")) | list }}.
  {% if measures != ["coverage"] %}The score nearest zero is bold and shaded{{ ", and the next is lightly shaded" if second }}.{% endif %}
  {% if baseline %}The baseline, {{ baseline }}, is not ranked.{% endif %}
  {% if composite %}{% set apart = ["MASE"] + (["MSE", "RMSE"] if scoring.composite_mse == "sum" else []) -%}
  {{ "The composite MSE is a sum." if measures | select("in", apart[1:]) | list }}
  {{ "The composite MASE is a mean." if "MASE" in measures }}
  {% if measures | reject("in", apart) | list %}{{ "Any other" if measures | select("in", apart) | list else "A" }} composite pools the errors.{% endif %}{% endif %}
  {% if "coverage" in measures and scoring.level %}Coverage counts the {{ scoring.level }} intervals that held the actual value.{% endif %}
  {% if "root_mse" in measures %}A forecast's MSE is its variance plus its squared error.{% endif %}
  {% if uneven and scoring.compare_on == "shared" %}Some scores cover only part of those years.{% endif %}
  {% if scoring.compare_on == "own" %}Each model is scored on the years that it forecast.{% endif %}

windows:
  intro: |
    {{ ref }} shows whether the choice depends on the years that are scored.
    {% if not steady %}It does: no model is best in every window.
    {% elif count == 1 %}It does not: {{ steady[0].model }} is best in every window.
    {% else %}One model is best in every window for
    {% for each in steady %}{{ "the composite" if each.composite else each.group }} ({{ each.model }}){{ "" if loop.last else " and " if loop.revindex == 2 else ", " }}{% endfor %}.
    {{ "Elsewhere the best changes." if steady | length < count }}{% endif %}
  caption: >-
    The best model by {{ say("accuracy.measure", m=scoring.rank_by) }}, over the years from {{ first }} to each last year. The lead is its margin
    over the next best.

by_year:
  intro: >-
    {{ say("run_size.refs", refs=refs) }} {{ refs | length | plural("gives", "give") }} each year's {{ say("accuracy.shown." ~ show) | lower }}.
  caption: >-
    {% if show == "truth" %}Actual values{% elif show == "forecast" %}Forecasts{% else %}{{ say("accuracy.shown." ~ show) }} of the forecasts{% endif %}
    {{- say("accuracy.of", scoring=scoring) }}{% if part %} ({{ part }}){% endif %}.
    {% if show == "percent_error" %}A positive error is a forecast that was too high.
    {% if baseline %}The last row is the cut in MAPE from that of the baseline, {{ baseline }}.{% endif %}{% endif %}
    {% if unscored %}The means leave out years that some model lacks.{% endif %}

details:
  intro: >-
    {{ say("run_size.refs", refs=refs) }} {{ refs | length | plural("gives", "give") }} every forecast beside the actual value.
    {% if scoring.level %}The limits are those of the {{ scoring.level }} prediction interval{{ ", and the lower is never below zero" if scoring.unit == "fish" }}.
    MSE is the variance plus the squared error.{% endif %} A dash marks a value that is missing.
  caption: >-
    Forecasts{{ say("accuracy.of", scoring=scoring) }}{% if part %} ({{ part }}){% endif %}.
    {% if scoring.unit == "fish" %}Values are in fish{% if scoring.level %}, with {{ scoring.level }} limits{% endif %}.
    {% elif scoring.level %}The limits are those of the {{ scoring.level }} interval.{% endif %}

plots:
  value: '{{ "Return" if scoring.unit == "fish" else scoring.of | capital if scoring.of else "Value" }}'
  own_truth: "{{ model }}, actual"
  intro: >-
    {{ say("run_size.refs", refs=refs) }} {{ refs | length | plural("follows", "follow") }} the {{ "forecasts" if show == "values" else "errors" }} from year to year.
  caption: >-
    {{ "Forecasts" if show == "values" else "Percent error of the forecasts" }}{{ say("accuracy.of", scoring=scoring) }}
    {{- ", against the actual values" if show == "values" }}{{ say("figures.part", part=part, parts=parts) }}.
    {{ "Points above the line are forecasts that were too high." if show != "values" }}
  alt: >-
    {{ "Forecasts and actual values" if show == "values" else "Percent errors" }} by year, a line for each model, for {{ names }}.

scores:
  intro: >-
    {{ say("run_size.refs", refs=refs) }} {{ refs | length | plural("shows", "show") }} the scores side by side.
  caption: >-
    {{ say("accuracy.measures", measures=measures) | capital }} of the forecasts{{ say("accuracy.of", scoring=scoring) }}.
    {{ "Nearer zero is better." if "coverage" not in measures }} {{ "Each panel has its own scale." if panels > 1 }}
  alt: >-
    Dot plots of each model's scores.{% if wins %} The model that most often comes first is {{ (wins | max(attribute="wins")).model }}.{% endif %}
