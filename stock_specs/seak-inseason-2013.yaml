# In-season forecasts from an ocean troll fishery, as in Hyun et al. (2013). The catch and effort
# behind that report were never published. So this scores its printed forecasts, and runs the model
# itself on a SIMULATED fishery.
format: 1

report:
  id: seak-inseason
  year: 2013
  title: >-
    In-season forecasts of Chinook salmon (*Oncorhynchus tshawytscha*) runs from the Southeast Alaska
    troll fishery
  short_title: In-season Chinook forecasts from the Southeast Alaska troll fishery
  subtitle: A re-analysis of the forecasts of Hyun et al. (2013), with the model shown on simulated data
  series: reportgen example report
  notice: >-
    This is a worked example, and not an agency forecast. Its method and its real data come from a
    report to NOAA Fisheries [@hyun2013], whose authors had no part in it. Every forecast for
    {{ year }} in it is of a simulated fishery.

data:
  - kind: table
    file: ../data/seak-inseason/printed_forecasts.csv
    keys: [method, stock, age, period, year]
    credit: &credit Machine-transcribed from the appendix of @hyun2013.
  - {kind: table, file: ../data/seak-inseason/actual_runs.csv, keys: [stock, age, year], credit: *credit}
  # To update the forecast, add the next period's row here, and its samples to the genetics.
  - kind: table
    file: ../data/simulated-fishery/simulated_catch.csv
    keys: [year, period]
    credit: &simulated Simulated, from a fixed seed. These are not real data.
  - {kind: table, file: ../data/simulated-fishery/simulated_composition.csv, keys: [stock, year, age], credit: *simulated}
  - {kind: table, file: ../data/simulated-fishery/simulated_genetics.csv, keys: [stock, year, period], credit: *simulated}
  - {kind: broods, file: ../data/simulated-fishery/simulated_returns.csv, credit: *simulated}

stock_defaults: {species: chinook, model: none, candidates: []}

stocks:
  - {id: AKS, name: Alaska Spring}
  - {id: ORC, name: Oregon Coastal}
  - {id: CWF, name: Bonneville Tules}
  - {id: URB+SUM, name: Upper Columbia and Brights}
  - {id: FRE, name: Fraser Early}
  - {id: FRL, name: Fraser Late}
  - {id: RBH+RBT, name: West Coast Vancouver Island}
  - {id: WCH+WCN, name: Washington Coastal}
  - &stock
    id: simulated_a
    name: Simulated stock A
    species: simulated salmon
    model: Genetic
    candidates: [Genetic, Modelled]
  - {<<: *stock, id: simulated_b, name: Simulated stock B}

models:
  - id: Modelled
    family: in_season
    catch: simulated_catch
    composition: simulated_composition
    window: 11
    min_years: 11
  - {id: Genetic, base: Modelled, genetics: simulated_genetics}

analyses:
  # Each forecast was fitted on eleven years, with two coefficients.
  - &printed
    id: printed
    type: accuracy
    table: printed_forecasts
    model: method
    truth: actual_runs.actual
    variance: variance
    df: 9
    unit: fish
    rank_by: root_mse
    compare_on: own
  - {<<: *printed, id: shared, compare_on: shared}
  - id: simulated
    type: accuracy
    table: in_season
    where: {age: total}
    by: [stock, period]
    variance: variance
    df: df
    unit: fish
    rank_by: root_mse

labels:
  model: &methods {psc_model: PSC model, gsi: GSI}
  method: *methods
  period: {1: July, 2: August}

sections:
  - id: summary
    title: Summary
    file: seak-inseason/summary.md
    sections:
      - type: accuracy
        id: mse
        <<: &plain {title: "", intro: false, analysis: printed, of: &runs terminal runs}
        across: [period, model]
  - {id: introduction, title: The forecasts compared, file: seak-inseason/introduction.md}
  - id: comparison
    title: Comparison of the two methods
    file: seak-inseason/comparison.md
    year: 2013
    sections:
      - {type: accuracy, id: error, <<: *plain, measures: [MPE], across: [period, model]}
      - {type: accuracy, id: coverage, <<: *plain, measures: [coverage], across: [period, model]}
      - {type: score_plots, id: error, <<: *plain, measures: [MPE], panels: stock}
      - {type: score_plots, id: mse, <<: *plain, panels: stock}
  - id: simulated
    title: The model on a simulated fishery
    file: seak-inseason/simulated.md
    sections:
      - {type: in_season, title: The simulated season so far}
      - type: accuracy
        id: simulated-scores
        title: Earlier simulated seasons
        analysis: simulated
        of: simulated total returns
        measures: [root_mse, MAPE, coverage]
  - id: differences
    title: Where this report differs from the printed one
    file: seak-inseason/differences.md
    year: 2013
  - references
  - type: forecast_details
    title: The printed forecasts in full
    appendix: true
    analysis: printed
    of: *runs
    split: [model, stock]
  - {type: provenance, appendix: true}

references:
  hyun2013:
    authors: ["Hyun, S.-Y.", "Sharma, R.", "Templin, B.D.", "Gilk-Baumer, S.E."]
    year: 2013
    title: >-
      Incorporation of genetic stock identification data into ocean fishery real-time forecasts of
      Chinook salmon (*Oncorhynchus tshawytscha*) runs
    source: Joint Technical Report to NOAA NMFS
