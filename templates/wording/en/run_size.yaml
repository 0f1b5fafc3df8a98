# Derived tables, brood tables, regressions and forecasts scaled to a total.
refs: '{% if refs | length > 2 %}{{ refs[0] }} to {{ refs[-1] }}{% else %}{{ refs }}{% endif %}'
check:
  differs: The data give {{ check.given | exact }}.
  given: As given; a value that the formula needs is missing.
  undefined: The formula has no value here{% if check.given is not none %}, so this is as given{% endif %}.
  summary: >-
    {% if count == 1 %}One value was derived from the other columns and checked against the data; it {{ "differs" if differ else "agrees" }}.
    {%- else %}In all, {{ count | words }} values were derived from the other columns and checked against the data;
    {% if differ %}{{ differ | words }} {{ differ | plural("differs", "differ") }} by more than the tolerance{% else %}all agree, within the tolerance{% endif %}.{% endif %}

broods:
  intro: >-
    {{ say("run_size.refs", refs=refs) }} {{ refs | length | plural("follows", "follow") }} each brood from its spawners to its returns at every age.
  caption: >-
    Brood table for {{ name }}{% if members %}, the sum of {{ say("terms.names", ids=members) }}{% endif %}:
    {{ spawners }}, and {{ returns }} by age, in fish.
  incomplete: The brood is incomplete, so its total and its returns per spawner are those so far.

scaling:
  intro: >-
    Each stock and age is first forecast on its own. Those medians are then scaled, so that they add up to the forecast of the
    total ({{ refs }}). {{ models }} describes the models.
  caption: >-
    Forecast returns for {{ year }} by stock and age, in fish{{ say("terms.scenario", scenario=scenario) }}
    {%- if detail %}, before and after scaling to the total from the model {{ totals }}{% endif %}.
  overridden: An override replaces the forecast of {{ say("terms.names", ids=stocks) }}, which is not shown. The rest are scaled as if it did not, so the stocks may no longer add up to the total.
  rounding: Each figure is rounded on its own, so a total may differ from the sum of its parts.
  models: The models behind the forecasts by stock and age.

of: >-
  {% if fit.age != "total" %}age-{{ fit.age }} {% endif %}{{ "log " if log and fit.scale == "log" }}
  {{- "returns" }}{% if fit.stock %} of {{ fit.stock | name }}{% endif %}
regression:
  intercept: Intercept
  term: >-
    {{ ("log " ~ name) | capital if term.log else name | capital }}
    {%- if term.lag %}, {{ term.lag | words }} {{ term.lag | plural("year", "years") }} earlier{% endif %}
  intro: |
    {% set weak = terms | selectattr("p_value", "number") | selectattr("p_value", "ge", 0.05) | list -%}
    The model {{ fit.model }} regresses {{ say("run_size.of", fit=fit, log=true) }} on {{ terms | length | words }}
    {{ terms | length | plural("predictor", "predictors") }}, over {{ fit.observations | words }} years in {{ fit.first_year | to(fit.last_year) }}
    ({{ say("run_size.refs", refs=refs) }}).{% if fit.r_squared is not none %} It accounts for {{ fit.r_squared | percent }} of the variance.{% endif %}
    {% if weak -%}
    The {{ weak | length | plural("coefficient", "coefficients") }} of {% for term in weak %}“{{ term.name }}”{{ "" if loop.last else " and " }}{% endfor %}
    cannot be told from zero at the 5% level.
    {% endif -%}
    The forecast for {{ year }} is {{ fit.p50 }} fish
    {%- if fit.low_80 is not none %}, with an 80% prediction interval of {{ fit.low_80 }} to {{ fit.high_80 }}, and a 95% interval of {{ fit.low_95 }} to {{ fit.high_95 }}{% endif %}.
  checks: |
    {{ ref }} shows the residuals.
    {% if fit.normality_p_value is not none -%}
    They {{ "depart from" if fit.normality_p_value < 0.05 else "are consistent with" }} a normal distribution (Shapiro–Wilk *p*&nbsp;=&nbsp;{{ fit.normality_p_value | digits(2) }}).
    {% endif -%}
    {% if fit.constant_variance_p_value is not none -%}
    {% if fit.constant_variance_p_value < 0.05 -%}
    Their spread changes with the predictors (Breusch–Pagan *p*&nbsp;=&nbsp;{{ fit.constant_variance_p_value | digits(2) }}), so the interval, which supposes one spread for
    all years, is too narrow in some years and too wide in others.
    {% else -%}
    There is no clear sign that their spread changes with the predictors (Breusch–Pagan *p*&nbsp;=&nbsp;{{ fit.constant_variance_p_value | digits(2) }}).
    {% endif %}{% endif -%}
    {% if fit.durbin_watson is not none -%}
    The Durbin–Watson statistic is {{ fit.durbin_watson | decimals(2) }}, where 2 means that one year's residual says nothing of the next.
    {% endif -%}
    {% if influential -%}
    The fit leans heavily on {{ influential | years }} (Cook's distance above 0.5).
    {% endif -%}
    {% if vif and vif > 5 -%}
    The predictors largely repeat one another, so their separate coefficients are poorly known.
    {% endif -%}
    Taken together, the predictors for {{ year }} lie {{ "further from their means than in any year fitted, so the forecast extrapolates" if fit.extrapolates else "no further from their means than in some of the years fitted" }}.
  coefficients: >-
    Coefficients of the regression of {{ say("run_size.of", fit=fit, log=true) }} (model {{ fit.model }}), {{ fit.first_year | to(fit.last_year) }}.
    VIF is the variance inflation factor.
  statistics: >-
    {% if fit.r_squared is not none %}Multiple *R* {{ fit.multiple_r | decimals(3) }}; *R*^2^ {{ fit.r_squared | decimals(3) }}; adjusted *R*^2^ {{ fit.adjusted_r_squared | decimals(3) }};
    residual{% else %}Residual{% endif %} standard error {{ fit.standard_error }}; {{ fit.observations }} observations.
  anova: Analysis of variance for the regression of {{ say("run_size.of", fit=fit, log=true) }} (model {{ fit.model }}).
  source: {regression: Regression, residual: Residual, total: Total}
  data: >-
    The data of the regression of {{ say("run_size.of", fit=fit, log=true) }} (model {{ fit.model }}), by year of return. The last row has the predictors of the forecast.

diagnostics:
  spread: Against the fit
  time: Through time
  normality: Against the normal distribution
  influence: Influence of each year
  residual: Residual
  fitted: Fitted return
  score: Normal score
  cook: Cook's distance
  caption: >-
    Diagnostics of the regression of {{ say("run_size.of", fit=fit, log=true) }} (model {{ fit.model }}). Residuals are studentised, so about
    19 in 20 should lie between −2 and 2.
  alt: Four plots of the residuals of {{ fit.model }}. The year with the most influence on the fit is {{ worst.year }}.

record:
  intro: |
    {{ refs[0] }} and {{ refs[1] }} set the forecasts of past years against what came. Over {{ mean.first_year | to(mean.last_year) }} the fitted values of
    the model {{ fit.model }} miss by {{ mean.fitted_error | decimals(1) }}% on average, but each was fitted with the answer in hand.
    {% if mean.one_step_error is not none -%}
    Refitted every year on earlier years alone, as a real forecast must be, the model misses by {{ mean.one_step_error | decimals(1) }}%.
    {% if mean.issued_error is not none -%}
    {% set gap = mean.one_step_error - mean.issued_error -%}
    The forecasts issued at the time missed by {{ mean.issued_error | decimals(1) }}%, so the model would have done
    {{ "about as well" if gap | abs < 0.1 * mean.issued_error else "worse" if gap > 0 else "better" }}. The refitted model also has today's revised data, which they lacked.
    {% endif %}{% endif %}
  caption: >-
    Actual {{ say("run_size.of", fit=fit, log=false) }}, against {{ "the forecasts issued and those" if issued else "the forecasts" }} of the model {{ fit.model }}.
    Error is the forecast less the return, as a percentage of the return. Only the one-step-ahead errors measure the regression's skill.
  mean: Mean absolute, {{ mean.first_year | to(mean.last_year) }}
  legend:
    observed: Actual
    fitted: Fitted, in sample
    one_step: One step ahead
    issued: Issued
    forecast: "{{ year }} forecast"
  figure:
    caption: >-
      Actual {{ say("run_size.of", fit=fit, log=false) }}, with the fitted values and one-step-ahead forecasts of the model {{ fit.model }}. The
      {{ year }} forecast has its 80% prediction interval.
    alt: Returns and forecasts by year, from {{ fit.first_year }}. The forecast for {{ year }} is {{ fit.p50 }} fish.
