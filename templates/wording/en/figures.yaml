axis:
  fish: '{{ what }}{% if log %} (log scale){% endif %}'
  thousands: '{{ what }} (thousands{% if log %}, log scale{% endif %})'
  millions: '{{ what }} (millions{% if log %}, log scale{% endif %})'
  return: Return
  number: Fish
  year: Year
  brood_year: Brood year
  recruits: Recruits
  younger: Younger age
  older: Older age
  cumulative: Chance of this or fewer (%)
  rate: Recruits per spawner (log scale)
  survival: Survival (%, log scale)
  log_ratio: Natural log of the ratio
  residual: Residual (natural log)
  stated: Stated chance (%)
  share: Returns at or below (%)
legend:
  middle_half: Middle half of the forecast
  average: Average return
  forecast: "{{ year }} forecast"
  past: Past returns
  target: Escapement target
  band: Average band
  brood: One brood
  smoothed: Running mean of four
  return: Return
  escapement: Escapement
  fit: Fitted curve
  this_brood: Main brood of the {{ year }} run
  range: 80% range
  median: Median hindcast
  observed: Observed
  errors: Hindcast ÷ observed return
  residuals: Recruits ÷ stock–recruit curve
  ideal: Perfect calibration
  hindcasts: Hindcasts
part: "{% if parts > 1 %} (part {{ part }} of {{ parts }}){% endif %}"
fit_title: >-
  {% if named %}{{ fit.stock | name("stock") }}{% if age %}, age {{ age }} on {{ younger }}{% endif %}
  {%- elif age %}Age {{ age }} on age {{ younger }}{% else %}Stock–recruit fit ({{ fit.model }}){% endif %}

intervals:
  intro: '{{ refs }} shows the forecast ranges side by side.'
  caption: >-
    Forecast returns for {{ year }} by {{ "group" if totals else "stock" }}{{ " and scenario" if several }}. The tick is the median
    {%- if ranged %}, the box holds the middle half of the distribution, and the line spans the 80% range{% endif %}.
    {% if averages %}Diamonds mark the average return in earlier years{{ " of the same cycle line" if cyclic }}.{% endif %}
    {% if left_out %}The {{ left_out | words }} smallest stocks are not drawn.{% endif %}
  alt: Forecast ranges for {{ year }}. The largest is {{ name }}, with a median of {{ largest.p50 }}.

cdf:
  intro: >-
    The curves in {{ refs }} give the chance of any run size. A curve to the left of the points
    forecasts a smaller run than has been usual, and a steeper curve is a surer forecast.
  caption: >-
    Forecast distributions for {{ species | name("all") }} against past returns{{ say("figures.part", part=part, parts=parts) }}.
    Each curve is the chance that the {{ year }} return is at or below a given size. Points are the stock's
    past returns{{ " on the same cycle line" if cyclic }}, in order of size.
  alt: Cumulative forecast distributions for {{ names }}, each rising from a 1% to a 99% chance, beside past returns.

trends:
  intro: "{{ refs }} {{ refs | length | plural('shows', 'show') }} the record of returns that the forecasts rest on."
  caption: >-
    Returns{{ " and escapement" if escapement }} of {% if odd is not none %}{{ "odd" if odd else "even" }}-year {% endif %}{{ species | name("all") }}{{ say("figures.part", part=part, parts=parts) }}.
    {% if forecast %}The last point is the median forecast for {{ year }}{{ ", with its 80% range" if ranged }}{{ say("terms.scenario", scenario=scenario) }}.{% endif %}
    {% if names | length > 1 %}Each panel has its own scale.{% endif %}
  alt: Yearly returns of {{ names }}{% if forecast %}, ending in the {{ year }} forecast{{ " and its range" if ranged }}{% endif %}.

productivity:
  intro: >-
    {{ refs }} {{ refs | length | plural("follows", "follow") }} productivity from brood to brood. A running mean that stays
    outside the band marks a lasting change, which a long-term average will miss.
  caption: >-
    Productivity of {{ species | name("all") }} by brood year{{ say("figures.part", part=part, parts=parts) }}. Values are recruits divided by
    {{ parents }}, with their running geometric mean and the band that the tables colour yellow. Excluded broods and those with no recruits are not drawn.
  alt: Recruits per spawner by brood year for {{ names }}, against each stock's average band.
survival:
  caption: >-
    Marine survival of {{ names }} {{ species | name("all") }} by brood year. Values are recruits as a
    percentage of {{ parents }}, with their running geometric mean and the band that the tables colour yellow.
  alt: Survival from juvenile to adult by brood year for {{ names }}, against the average band.

explained: >-
  {%- if explained | length == 1 %}{{ explained[0] | percent }}
  {%- else %}between {{ explained | min | percent }} and {{ explained | max | percent }}{% endif -%}
stock_recruit:
  intro: >-
    Recruits scatter widely about the stock–recruit curves ({{ refs }}).
    {% if explained %}The regressions account for {{ say("figures.explained", explained=explained) }} of the
    variance in what they fit, which is the log of recruits per spawner or, for a power curve, of recruits.{% endif %}
  caption: >-
    Stock–recruit relationships for {{ species | name("all") }}{{ say("figures.part", part=part, parts=parts) }}. Curves are the
    least-squares fits of {{ models }} to complete broods; any other terms are held at their means.
  alt: Recruits against spawners for {{ names }}, with a fitted curve through each scatter.
zeros: A brood with no fish at either age is fitted, but cannot be drawn on a log scale.
sibling:
  intro: >-
    Fish of one brood share their early life, so those that return young say something about those
    still at sea ({{ refs }}).
    {% if explained %}The younger age accounts for {{ say("figures.explained", explained=explained) }} of the variance in
    the log of the older.{% endif %}
  caption: >-
    Sibling relationships for {{ species | name("all") }}{{ say("figures.part", part=part, parts=parts) }}. Each point is a brood's
    return at one age against its return a year younger, with the log–log regression.
    {% if zeros %}{{ say("figures.zeros") }}{% endif %}
  alt: Each brood's older return against its younger one, with the fitted line, for {{ names }}.

hindcasts:
  intro: >-
    {{ refs }} {{ refs | length | plural("shows", "show") }} what the method used for each stock would have forecast in
    earlier years. About one return in five should fall outside the band.
  caption: >-
    Hindcasts against observed returns of {{ species | name("all") }}{{ say("terms.scenario", scenario=scenario) }}{{ say("figures.part", part=part, parts=parts) }}.
    Each hindcast uses only what was known before that year's run.
  alt: Median hindcasts with their 80% range, and the observed returns, by year for {{ names }}.

residuals:
  intro: >-
    {{ refs }} shows how far hindcasts and fitted curves have been from the truth. On this scale
    0.7 is a factor of two, and 2.3 a factor of ten.
  caption: >-
    Spread of hindcast errors and of stock–recruit residuals{{ say("terms.scenario", scenario=scenario) }}. The tick is the median,
    the box holds the middle half of the values, and the line spans the 10th to the 90th percentile.
  alt: >-
    The spread of log errors by stock.{% if worst %} Hindcasts were furthest out for
    {{ worst.stock | name("stock") }}, typically by a factor of {{ worst.typical_factor | decimals(1) }}.{% endif %}

correlations:
  log_return: Log returns
  residual: Stock–recruit residuals
  intro: >-
    {% for relation, pairs in found.items() %}{% set clear = pairs | selectattr("significant") | sort(attribute="r", reverse=true) | list -%}
    {% if relation == "log_return" %}Log returns of {{ species | name("all") }} are{% elif loop.first %}Stock–recruit residuals of {{ species | name("all") }} are
    {%- else %}With the effect of spawners removed, residuals are{% endif %}
    significantly correlated in {{ "none" if not clear else clear | length | words }} of {{ pairs | length | words }} {{ pairs | length | plural("pair", "pairs") }}
    {%- if loop.first %} ({{ refs }}){% endif %}
    {%- if clear %}{{ ", most strongly" if clear | length > 1 else ":" }} {{ clear[0].stock | name("stock") }} and {{ clear[0].other | name("stock") }}
    (*r* = {{ clear[0].r | decimals(2) }}){% endif %}. {% endfor %}
  caption: >-
    Correlation between stocks of {{ species | name("all") }}. Values are Pearson's *r* over the years that two stocks share, where
    there are at least ten. Blue is positive and red negative. An asterisk marks significance at 5%, with
    Bonferroni's correction for the number of pairs.
  alt: >-
    Correlations between stocks. The strongest is between {{ strongest.stock | name("stock") }} and
    {{ strongest.other | name("stock") }}, at {{ strongest.r | decimals(2) }}.

calibration:
  intro: >-
    {{ refs }} checks every probability level. A curve above the diagonal means that returns came in lower
    than forecast, and one flatter than it means ranges that were too narrow.
  caption: >-
    Calibration of the hindcasts. For each stated chance, the curve gives the share of returns that
    were at or below the forecast for that chance.
  alt: >-
    Observed against stated probabilities. The 80% range held {{ pooled.within_80 }} of returns, and
    the 50% range {{ pooled.within_50 }}.
