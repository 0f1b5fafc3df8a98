titles:
  data: Data
  models: Models
  evaluation: Hindcasts and the choice of model
  uncertainty: Probability distributions
  colours: Colour coding

data: |
  {% set aged = stocks | selectattr("classes") | list -%}
  {% set lines = stocks | selectattr("step", "gt", 1) | list -%}
  {% if first %}The {{ returns }} {{ "are of" if first == last else "span" }} {{ first | to(last) }}{{ ", though not for every stock" if stocks | length > 1 }}.
  {% endif -%}
  {% if 1 < stocks | length == aged | length == with_spawners | length -%}
  Every stock has returns by age and counts of {{ spawners }} by brood.
  {% elif stocks | length > 1 -%}
  Of the {{ stocks | length | words }} stocks, {{ "all" if aged | length == stocks | length else "none" if not aged else aged | length | words }}
  {{ "has" if aged | length == 1 else "have" }} returns by age and
  {{ "all" if with_spawners | length == stocks | length else "none" if not with_spawners else with_spawners | length | words }}
  {{ "has" if with_spawners | length == 1 else "have" }} counts of {{ spawners }} by brood.
  {% endif -%}
  A brood is the offspring of one year's spawners, and its recruits are the adults that it returns, summed over the ages forecast.
  {% if lines -%}
  {{ say("terms.names", ids=lines | map(attribute="stock") | list) }} {{ lines | length | plural("returns", "return") }} at a single age,
  so that each cycle line is a separate population; only the line of the forecast year is used.
  {% endif -%}
  The forecast for any year sees {% if lag == 1 %}spawners and returns up to the year before{% else %}spawners up to the year before, and returns up to
  {{ lag | words }} years before{% endif %}{% if late %} (the lag differs for {{ say("terms.names", ids=late) }}){% endif %}.
  {% if preliminary -%}
  The latest {{ "year" if preliminary == 1 else preliminary | words ~ " years" }} of those returns
  {{ preliminary | plural("is", "are") }} treated as preliminary: never fitted or scored, but allowed to predict older fish of the same brood.
  {% endif -%}
  {% if excluded %}Values that are marked as excluded are never fitted, though one may predict its own brood.{% endif %}

models: |
  {{ ref }} lists the {{ "model that was" if count == 1 else count | words ~ " models that were" }} tried, with their options. Below, $N_t$ is the return in year $t$,
  and $R_b$ and $S_b$ are the recruits and the spawners (or juveniles) of brood $b$. A window counts years, so a gap in the data
  shortens the sample and does not reach further back.

model_table: Models and their options. Those in bold are used for a forecast in this report.

families:
  mean_return: |
    **Mean return** ({{ names }}). The forecast is an average of $n$ earlier returns, and needs no biological data.
    {% if models | selectattr("mean", "eq", "geometric") | list -%}
    {% if models | selectattr("mean", "eq", "arithmetic") | list %}The mean is either arithmetic or geometric; the geometric form is{% else %}The mean is geometric:{% endif %}

    $$ \ln \hat{N}_t = \frac{1}{n} \sum_i \ln N_i $$
    {% else -%}
    The mean is arithmetic:

    $$ \hat{N}_t = \frac{1}{n} \sum_i N_i $$
    {% endif %}
  mean_recruits: |
    **Mean recruits** ({{ names }}). Every brood that contributes to the run is expected to leave the average recruits of earlier complete broods.
  rate: |
    **Mean productivity** ({{ names }}). Recruits are taken to be proportional to spawners or juveniles, at the average rate of $n$ earlier complete broods.
    {% if models | selectattr("mean", "eq", "geometric") | list -%}
    With a geometric mean,

    $$ \ln \hat{R}_b = \ln S_b + \frac{1}{n} \sum_i \ln (R_i / S_i) $$
    {% endif %}
  proxy: |
    **Proxy productivity.** A stock with no reliable recruit data borrows the geometric mean productivity, and the mean age shares, of
    similar stocks, whose broods are pooled. Its range reflects the spread of those broods, and not how far the stock may differ from its proxies.
  ricker: |
    **Ricker** ({{ names }}). Productivity falls as spawners crowd one another, at a rate $\beta$ (*b* in the tables), with normal errors $\varepsilon$:

    $$ \ln (R_b / S_b) = \alpha - \beta S_b + \varepsilon_b $$
  power: |
    **Power** ({{ names }}). Recruits are a power of spawners or juveniles, so that the curve has no peak:

    $$ \ln R_b = \alpha + \beta \ln S_b + \varepsilon_b $$
  larkin: |
    {% if names == ["Larkin"] %}**Larkin.**{% else %}**Larkin** ({{ names }}).{% endif %} The Ricker curve is extended so that the three earlier broods also depress productivity:

    $$ \ln (R_b / S_b) = \alpha - \beta_0 S_b - \beta_1 S_{b-1} - \beta_2 S_{b-2} - \beta_3 S_{b-3} + \varepsilon_b $$
  sibling: |
    {% set relations = models | map(attribute="relation") | list -%}
    **Sibling** ({{ names }}). A brood's return at age $a$ is predicted from its return a year earlier.
    {% if "ratio" in relations %}The ratio form multiplies by the mean ratio of the two ages.
    {% endif %}{% if "shares" in relations %}The shares form multiplies by the older age's mean share over the younger's, which carries the brood's own survival so far into the forecast.
    {% endif %}{% if "linear" in relations %}The linear form regresses one count on the other.
    {% endif %}{% if relations | reject("eq", "shares") | list %}Used alone, these models forecast an age that has no younger sibling by its own mean.
    {% endif %}{% if "log" in relations %}The log–log form is

    $$ \ln R_{a,b} = \alpha + \beta \ln R_{a-1,b} + \varepsilon_b $$
    {% endif %}
  smolt_jack: |
    **Smolt-jack** ({{ names }}). Smolts times mean marine survival give one estimate of log recruits, $x_S$, and the brood's jacks times the mean
    recruits per jack give another, $x_J$. They are weighted by the inverse of their variances:

    $$ \ln \hat{R}_b = \frac{x_S / s_S^2 + x_J / s_J^2}{1 / s_S^2 + 1 / s_J^2} $$
  given: |
    **Given** ({{ names }}). The forecast was made elsewhere. Its quantiles are joined by lognormal pieces.
  ets: |
    **Exponential smoothing** ({{ names }}). Returns follow a level that is updated each year, with no trend, a trend or a damped trend, whichever has the least AICc.
  arima: |
    **ARIMA** ({{ names }}). Returns are modelled from their own past values and errors. The series is differenced if the KPSS test finds it not stationary, and the order is that of least AICc.
  ensemble: |
    {% set kinds = models | map(attribute="weights") | list -%}
    **Ensemble** ({{ names }}). For each age, the members' quantiles are averaged on the log scale.
    {% if "equal" in kinds %}Equal weights give every member the same say.
    {% endif %}{% if "inverse_error" in kinds %}Inverse-error weights are proportional to one over the mean squared log error of each member's earlier hindcasts.
    {% endif %}{% if "aicc" in kinds %}AICc weights are Akaike's, from the members' residuals on the broods that they share.{% endif %}
  auto: |
    **Recommended ensemble** ({{ names }}). Each age is forecast by each member that its data allow, and the medians are averaged on the log scale.
    Three quarters of the weight is shared equally, and the rest in inverse proportion to each member's mean squared log error over the previous 20 runs.
    Members that use the brood's younger fish form a second group. The weight $w$ given to that group is the one that would have done best in earlier
    years, shrunk toward one half:

    $$ \ln \hat{N} = (1 - w) \ln \hat{N}_{\text{others}} + w \ln \hat{N}_{\text{siblings}} $$

    Stocks tend to do well or badly together, and such spells last. So where three or more stocks of a species are forecast, a quarter of their median error
    in the latest year is taken off the first term. The distribution is Student's *t* on the log scale, with the spread of the ensemble's own earlier
    errors, pooled with other stocks' where a stock has few. Each age has a spread of its own, but none of its quantiles may exceed the total's.
  regression: |
    **Multiple regression** ({{ names }}). The return, or its logarithm, is regressed by least squares on columns $x_i$, each as it stood
    $k_i$ years earlier. The forecast is Student's *t* with the full prediction error.

    $$ N_t = \alpha + \sum_i \beta_i x_{i,\,t - k_i} + \varepsilon_t $$
  scaled: |
    **Scaled to a total** ({{ names }}). One model forecasts several stocks together, and each stock takes the share that its own median has among
    all of theirs. The shares are taken as certain, so a single stock's range is too narrow, though the total's is not.
  in_season: |
    **In season** ({{ names }}). {{ say("in_season.method", models=models) }}

common: |
  {% if siblings -%}
  In {{ siblings }} the log of the brood's return a year younger is a further term.
  {% endif -%}
  {% if drift -%}
  In {{ drift }} the intercept $\alpha$ is not fixed, but follows a random walk from brood to brood, so that the forecast tracks recent
  survival. It is estimated as by a Kalman filter, with the signal-to-noise ratio that maximises the restricted likelihood.
  {% endif -%}
  {% if covariates -%}
  {% set lags = covariates | map(attribute="lag") | unique | list -%}
  A covariate enters a regression as a further linear term
  {%- if lags | length == 1 %}, measured {{ "in the brood year" if lags[0] == 0 else lags[0] | abs | words ~ (" year " if lags[0] | abs == 1 else " years ") ~ ("after" if lags[0] > 0 else "before") ~ " the brood year" }}{% endif %}.
  {% endif -%}
  {% if shares -%}
  A model of a brood's recruits is applied to each brood that contributes to the run, and the result is multiplied by the share due to
  return at that age. The share is the mean of each complete brood's own{% if share_span and share_span.years != "all" %}, over {{ say("models.broods", m=share_span) }}{% endif %}.
  {% endif -%}
  {% if zeros -%}
  Zeros are data: under a logarithm, or as a divisor, a zero counts as half the smallest positive value of its series.
  {%- endif %}

evaluation: |
  Models are judged by hindcasts. Each past year is forecast afresh from the data that would have been known before its run, and the error is
  the median minus the observed return. The models of a stock are scored on the years that they share, by
  {{ say("terms.measure_list", measures=measures) }}.
  {% if measures | length > 1 %}Each score ranks the models by its distance from zero, with ties sharing the lowest rank, and the mean of those ranks gives the overall rank.{% endif %}

selection: |
  {{ say("terms.in_scenario", scenario=scenario, lower="the") }} scores cover {{ say("terms.period", period=rule.years, one="year", many="years") }}{{ " (or runs, for a separate cycle line)" if lines and rule.years.startswith("last") }}
  {%- if rule.against == "returns" %}, and every model is scored against the total return{% endif %}.
  A model is ranked only if it has at least {{ rule.min_years | words }} hindcasts, and half as many as the model with the most.
  {% if ranked -%}
  {{ "Unless a model is named for a stock, the" if named else "The" }} top-ranked model is used.
  {% if rule.barred %}{{ rule.barred }} may not be chosen.
  {% endif -%}
  {% if rule.spawner_rule %}Where the main brood was below or above its average band, only a model that uses spawners or juveniles may be chosen.{% endif %}
  {%- else %}The ranks are for information: the model used for each stock was fixed beforehand.{% endif %}

uncertainty: |
  Each forecast is a distribution, and its central value is the median{{ ", corrected for lognormal bias where the table of models says so" if corrected else ", with no correction for lognormal bias" }}.
  {% if families | select("in", ("ricker", "power", "larkin", "sibling")) | list -%}
  For a regression it is Student's *t* on the log scale with the full prediction error, which is the Bayesian predictive distribution under flat priors.
  {% if truncated %}Where the Ricker curve holds $\beta$ positive, the posterior of $\beta$ is truncated at zero and integrated over.
  {% endif %}{% endif -%}
  {% if sample -%}
  A geometric mean of $n$ returns has Student's *t* about the log mean, with the sample's own standard deviation and $n - 1$ degrees of freedom; that leaves out the error of the mean itself.
  {% endif -%}
  {% if errors -%}
  {{ "Any other" if sample else "An" }} average or ratio is lognormal about its forecast, with the root mean square of its own past log errors as the spread.
  {% if mixed %}Where it forecasts only some of a stock's ages, the errors of years with a forecast of like size count most.
  {% endif -%}
  {% endif -%}
  {% if by_age and families | reject("eq", "auto") | list -%}
  Within one model the ages of a stock share one residual, so their quantiles add{% if independent %}, except for {{ say("terms.names", ids=independent) }}, whose ages are drawn independently{% endif %}.
  {% endif -%}
  Tables give the chance that the return {{ "exceeds" if probabilities == "exceedance" else "is at or below" }} each size.

  {% if totals and method == "summed" -%}
  Totals add the stocks' quantiles level by level. This supposes that every stock does equally well or badly, and so overstates the range of the total.
  {%- elif totals -%}
  Totals are simulated by drawing the stocks together, with the rank correlation of their past hindcast errors. Each pair's correlation is shrunk toward the mean of all pairs (taken as at least zero)
  {%- for total in totals if total.correlation is not none %}{{ ", which is " if loop.first else " and " }}{{ total.correlation | decimals(2) }} for {{ total.stock | name("all") }}{% endfor %}.
  {% if totals | selectattr("correlation", "none") | list %}Where no two stocks share enough hindcasts, they are taken to move together.
  {% endif -%}
  Because the distributions are skewed, the median of a total is usually larger than the sum of its stocks' medians.
  {%- endif %}

colours: |
  A value is red (▼) if it lies more than {{ rule.band | exact }} standard deviations below its reference mean, green (▲) if it lies that far above, and yellow (●) between.
  Spawners and returns are compared with {{ say("terms.period", period=rule.reference, one="year", many="earlier years" if rule.reference == "all" else "years") }}{{ " on the same cycle line" if cyclic and rule.cycle_line }}, on the {{ rule.scale }} scale.
  {% if productivity -%}
  Productivity is compared with {{ say("terms.period", period=productivity.reference, one="brood", many="broods") }}, on the {{ productivity.scale }} scale
  {%- if productivity.band != rule.band %}, with a band of {{ productivity.band | exact }} standard deviations{% endif %}.
  {% endif -%}
  With fewer than {{ rule.min_years | words }} reference values there is no colour. The colours describe a stock against its own past; they are not conservation benchmarks.
