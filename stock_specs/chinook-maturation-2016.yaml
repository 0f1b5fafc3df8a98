# An evaluation of ways to project Chinook maturation rates, as in CTC (2016).
format: 1

report:
  id: chinook-maturation
  year: 2016
  title: >-
    Projecting the maturation rates of Chinook salmon (*Oncorhynchus tshawytscha*), and the effect on
    abundance indices
  short_title: Chinook maturation rates and abundance indices
  subtitle: A re-analysis of the data of the Chinook Technical Committee (2016)
  series: reportgen example report
  notice: >-
    This is a worked example, and not an agency forecast. Its data and methods come from the Pacific
    Salmon Commission's report TCCHINOOK (16)-1 [@ctc2016], whose authors had no part in it.
  numbering: by-chapter

data:
  - kind: table
    file: ../data/psc-maturation/abundance_indices.csv
    keys: [fishery, model, year]
    credit: &credit Machine-transcribed from the tables and appendices of @ctc2016.
    # The indices were printed to two decimals, and their errors to more.
    derived:
      error: sign(percent_error) * sqrt(squared_error)
  - {kind: table, file: ../data/psc-maturation/maturation_observed.csv, keys: [stock, year, age], credit: *credit}
  - {kind: table, file: ../data/psc-maturation/maturation_estimates.csv, keys: [stock, age, model, year], credit: *credit}
  - {kind: table, file: ../data/psc-maturation/excluded_broods.csv, keys: [stock, brood_year], credit: *credit}
  - {kind: table, file: ../data/psc-maturation/cohorts.csv, keys: [stock, brood_year, age], credit: *credit}

# The rates are those of the 2015 analysis, which had the returns of 2014 for Alaskan and Canadian
# stocks, and of 2013 for the rest.
reporting_lag: 2
stock_defaults: {species: chinook, ages: [2, 3, 4, 5], model: none, candidates: []}

stocks:
  - {id: AKS, name: Alaska Spring, ages: [3, 4, 5, 6]}
  - {id: BON, name: Lower Bonneville Hatchery, reporting_lag: 3}
  - {id: CWF, name: Cowlitz Fall Hatchery, reporting_lag: 3}
  - {id: GSH, name: Lower Georgia Strait Hatchery}
  - {id: LRW, name: Lewis River Wild, reporting_lag: 3}
  # Oregon Coastal fish return at age 6 too, but no age-5 rate was printed.
  - {id: ORC, name: Oregon Coastal, reporting_lag: 3}
  - {id: RBH, name: WCVI Hatchery}
  - {id: RBT, name: WCVI Wild}
  - {id: SPR, name: Spring Creek Hatchery, reporting_lag: 3}
  - {id: URB, name: Columbia Upriver Bright, reporting_lag: 3}
  - {id: WSH, name: Willamette Spring Hatchery, ages: [3, 4, 5, 6], reporting_lag: 3}
  - {id: FRL, name: Fraser Late}

analyses:
  - id: indices
    type: accuracy
    table: abundance_indices
    forecast: preseason_ai
    truth: postseason_ai
    error: error
    percent_error: percent_error
    baseline: original
    composite: {over: fishery, mse: sum}
  - id: printed_rates
    type: accuracy
    table: maturation_estimates
    forecast: maturation_rate
    truth: maturation_observed.maturation_rate
    by: [stock, age_index]
    years: 2004-2010
    composite: {over: stock}
  - id: rates
    type: maturation
    table: maturation_observed
    excluded: excluded_broods
    method: 9YA
    survival: &survival {2: 0.7, 3: 0.8, 4: 0.9, 5: 0.9}
    # Spring stocks go to sea a year older.
    stock_survival:
      AKS: &spring {3: 0.7, 4: 0.8, 5: 0.9}
      WSH: *spring
  - {id: oregon, type: cohorts, table: cohorts, survival: *survival}

labels:
  model: {original: Original}
  age_index: {1: 1st age, 2: 2nd age, 3: 3rd age}
  column:
    indicator_ptf: Indicator PTF
    indicator_tr: Indicator TR
    aggregate_tr: Aggregate TR

sections:
  - type: acronyms
    terms:
      3YA–11YA: Average of the latest three to eleven complete broods
      AEQ: Adult equivalent
      AI: Abundance index
      AICc: Akaike's information criterion, corrected for small samples
      CO: Cohort size before fishing
      CTC: Chinook Technical Committee
      ETS: Exponential smoothing (error, trend, seasonal)
      LTA: Long-term average
      MAPE: Mean absolute percent error
      MASE: Mean absolute scaled error
      MATAEQ: The CTC's program, and its file, of maturation rates and adult equivalents
      MDE: Median error
      MPE: Mean percent error
      MR: Maturation rate
      MSE: Mean squared error
      NBC: Northern British Columbia fishery
      PSC: Pacific Salmon Commission
      PTF: Pre-terminal fishing mortality
      SEAK: Southeast Alaska fishery
      TR: Terminal return
      WCVI: West coast of Vancouver Island, and its fishery
  - id: summary
    title: Summary
    file: chinook-maturation/summary.md
    sections:
      - {type: accuracy, id: mse, title: "", analysis: indices, of: &index abundance indices}
  - {id: introduction, title: Data and methods, file: chinook-maturation/methods.md}
  - id: indices
    title: Abundance indices
    sections:
      - type: accuracy
        id: scores
        title: Bias, and other scores
        text: >-
          @tbl:scores gives two measures of bias, and @tbl:scores-mase two more of accuracy.
          @fig:score_plots draws four of the scores, fishery by fishery.
        intro: false
        analysis: indices
        of: *index
        measures: [MDE, MPE, MASE, MAPE]
        sections:
          - type: score_plots
            <<: &plain {title: "", intro: false, analysis: indices, of: *index}
            measures: [MSE, MDE, MASE, MPE]
            series: fishery
      - {type: best_by_window, analysis: indices}
      - id: years
        title: Year by year
        text: >-
          @tbl:errors_by_year and @fig:error_plots give the errors of three of the methods, beside those
          of the original calibrations. The methods rise and fall together: the year matters far more to
          the error than the method does. @tbl:preseason, @tbl:postseason and @fig:values give the indices themselves.
        year: 2016
        sections:
          - {type: errors_by_year, <<: *plain, where: &four {model: [3YA, 9YA, ETS, original]}}
          - {type: error_plots, <<: *plain, where: *four}
          - {type: errors_by_year, id: preseason, <<: *plain, show: forecast, where: &two {model: [9YA, original]}}
          - {type: errors_by_year, id: postseason, <<: *plain, show: truth, where: *two}
          - {type: error_plots, id: values, <<: *plain, show: values, where: *two}
  - id: rates
    title: Maturation rates
    sections:
      - maturation
      - type: accuracy
        id: rate-scores
        title: Past projections against complete broods
        text: >-
          The CTC printed the rates that three of the methods gave in each year's calibration. We score
          them against the rates found once the broods were complete, at each stock's first three ages.
          The two WCVI stocks have the same rates, and so count twice.
        analysis: printed_rates
        of: &rates maturation rates
        measures: [MPE, MSE]
        across: [age_index, model]
      - maturation_plots
  - type: cohorts
    title: An indicator stock and its aggregate
    text: >-
      The rates above come mostly from tagged hatchery fish, and are applied to natural stocks. Here the
      indicator is the Salmon River Hatchery, and the aggregate is the natural stocks of the north Oregon coast.
  - id: differences
    title: Where this report differs from the printed one
    file: chinook-maturation/differences.md
    year: 2016
  - references
  - {type: mataeq, appendix: true}
  - type: error_plots
    id: past-rates
    title: Past projections of maturation rates
    appendix: true
    analysis: printed_rates
    of: *rates
    show: values
  - {type: provenance, appendix: true}

references:
  ctc2016:
    authors: [Chinook Technical Committee]
    year: 2016
    title: >-
      Special report: investigation of maturation-rate estimation models and their influence on PSC
      Chinook Model abundance indices
    source: Pacific Salmon Commission report TCCHINOOK (16)-1
  hyndman2006:
    authors: ["Hyndman, R.J.", "Koehler, A.B."]
    year: 2006
    title: Another look at measures of forecast accuracy
    source: "International Journal of Forecasting 22: 679–688"
