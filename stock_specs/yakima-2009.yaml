# A run-size memo: Yakima River spring Chinook, forecast for 2009 as in Bosch (2008).
format: 1

report:
  id: yakima
  year: 2009
  title: Run size forecast for Yakima River adult spring Chinook, {{ year }}
  short_title: Yakima River spring Chinook forecast for {{ year }}
  subtitle: A re-analysis of the data of Bosch (2008)
  series: reportgen example report
  notice: >-
    This is a worked example, and not an agency forecast. Its data and methods come from a report of
    the Yakima Klickitat Fisheries Project [@bosch2008], whose author had no part in it.
  style: memo
  rounding: {nearest: 10}

data:
  - kind: broods
    file: ../data/yakima/broods.csv
    credit: &credit Machine-transcribed from the tables of @bosch2008.
  - {kind: covariates, file: ../data/yakima/predictors.csv, credit: *credit}
  - kind: forecasts
    file: ../data/yakima/past_forecasts.csv
    stock: chinook
    columns: {p50: forecast}
    credit: *credit

  # A derived column that the file also has is checked against it. Counts were rounded to whole
  # fish before they were printed, so a sum may be out by one or two.
  - id: run
    kind: table
    file: ../data/yakima/run_reconstruction.csv
    credit: *credit
    keys: [year]
    known_after: 1
    derived:
      prosser_count: prosser.total
      escapement_upper_yakima:
        formula: roza_count - roza_removals
        tolerance: 1
        cases:
          - where: {year: 1991}
            formula: >-
              (prosser_count - harvest_above_prosser - roza_removals)
              * redds_upper_yakima / (redds_upper_yakima + redds_naches)
            reason: >-
              With no count at Roza Dam, the fish left above Prosser Dam are divided between the
              rivers as their redds were.
      escapement_naches:
        formula: >-
          prosser_count - harvest_above_prosser - spawners_below_roza
          - escapement_upper_yakima - roza_removals
        tolerance: 2
        cases:
          - where: {year: [1983, 1990]}
            formula: redds_naches * escapement_upper_yakima / redds_upper_yakima
            reason: Naches redds times the upper Yakima's fish per redd.
      total:
        formula: >-
          harvest_below_prosser + max(prosser_count, harvest_above_prosser + spawners_below_roza
          + roza_removals + escapement_upper_yakima + escapement_naches)
        tolerance: 2
      adults: {formula: total - jacks, tolerance: 2}
  - id: prosser
    kind: table
    file: ../data/yakima/prosser_counts.csv
    credit: *credit
    keys: [year]
    known_after: 1
    derived:
      total: {formula: adults_total + jacks_total, tolerance: 1}
  - id: roza
    kind: table
    file: ../data/yakima/roza_counts.csv
    credit: *credit
    keys: [year]
    known_after: 1
    derived:
      total: {formula: adults_total + jacks_total, tolerance: 1}
  - kind: table
    file: ../data/yakima/harvest.csv
    credit: *credit
    keys: [year]
    known_after: 1
    derived:
      total: {formula: tribal_cesrf + tribal_natural + nontribal_cesrf + nontribal_natural, tolerance: 2}
      harvest_rate_pct: {formula: 100 * total / run.total, tolerance: 0.1}
  - kind: table
    file: ../data/yakima/redds.csv
    credit: *credit
    keys: [year]
    known_after: 1
    derived:
      upper_total: upper_mainstem + cle_elum + teanaway
      naches_total: american + naches + bumping + little_naches
  - kind: table
    file: ../data/yakima/smolt_releases.csv
    credit: *credit
    keys: [brood_year]
    known_after: 3
  - {kind: table, file: ../data/yakima/printed_forecast.csv, keys: [stock], credit: *credit}

stock_defaults:
  species: chinook
  ages: [4, 5]
  model: Scaled
  candidates: [Sibling-linear, Sibling-ratio]
  returns_are: returns to the river mouth

stocks:
  - {id: upper_yakima_natural, name: Upper Yakima natural}
  - {id: naches_american, name: Naches/American wild}
  - {id: cesrf, name: Cle Elum hatchery (CESRF), spawners_are: broodstock}

groups:
  - {id: all_natural, name: Wild and natural, stocks: [upper_yakima_natural, naches_american]}

models:
  - id: Adults
    family: regression
    response: adult_return
    predictors:
      - {column: age_4_spawners, lag: 4}
      - {column: jack_return, lag: 1}
      - {column: jack_size_cm, lag: 1}
    min_years: 10
  - id: Jacks-only
    family: regression
    response: adult_return
    predictors:
      - {column: jack_return, lag: 1}
    min_years: 10
  # The two natural stocks are forecast together by age, and divided as their own forecasts are.
  - id: Natural
    family: scaled
    total: Sibling-linear
    parts: {upper_yakima_natural: Sibling-linear, naches_american: Sibling-linear}
  - id: Scaled
    family: scaled
    total: Adults
    parts: {upper_yakima_natural: Natural, naches_american: Natural, cesrf: Sibling-ratio}

labels:
  column:
    adult_return: Adult return
    age_4_spawners: Age-4 spawners
    jack_return: Jacks
    jack_size_cm: Jack length (cm)
  stock:
    all: All Chinook salmon
    all_natural: Wild and natural

sections:
  - id: summary
    title: Summary
    file: yakima/summary.md
    sections:
      - {type: scaling, id: forecast, title: "", detail: false}
  - id: review
    title: The {{ year - 1 }} return
    file: yakima/review.md
    sections:
      - type: table
        id: run
        table: run
        caption: >-
          Reconstruction of the run, in fish: hatchery and natural fish together, with jacks included
          in every column but that of adults.
        columns:
          year: Year
          adults: {header: Adults, over: Run at the river mouth}
          jacks: {header: Jacks, over: Run at the river mouth}
          total:
            header: Total
            over: Run at the river mouth
            note: >-
              Harvest below Prosser Dam, plus the greater of the dam's count and the fish accounted for
              above it.
          harvest_below_prosser: {header: Harvest below, over: Prosser Dam}
          prosser_count: {header: Count, over: Prosser Dam}
          harvest_above_prosser: {header: Harvest above, over: Prosser Dam}
          spawners_below_roza: {header: Spawners below, over: Roza Dam}
          roza_count: {header: Count, over: Roza Dam}
          roza_removals:
            header: Removed
            over: Roza Dam
            note: Broodstock, other removals and harvest above the dam.
          escapement_upper_yakima:
            header: Upper Yakima
            over: Escapement
            note: The Roza count less removals.
          escapement_naches:
            header: Naches
            over: Escapement
            note: The Prosser count, less harvest above it and the fish that stayed in the Yakima.
        decimals: {adults: 0, total: 0, escapement_upper_yakima: 0, escapement_naches: 0}
  - {type: regression, title: The forecast of the total, models: [Adults]}
  - scaling
  - {type: track_record, models: [Adults], since: [2001]}
  - brood_tables
  - id: counts
    title: Dam counts, harvest, redds and releases
    text: >-
      @tbl:prosser and @tbl:roza give the dam counts, @tbl:harvest the harvest and @tbl:redds the redds
      behind the reconstruction. @tbl:smolts gives the hatchery's releases, which no model here uses.
    sections:
      - type: table
        id: prosser
        table: prosser
        caption: Spring Chinook counted at Prosser Dam. Before 2000 all are taken to be wild.
        columns:
          year: Year
          adults_cesrf: {header: CESRF, over: Adults}
          adults_natural: {header: Natural, over: Adults}
          adults_total: {header: All, over: Adults}
          jacks_cesrf: {header: CESRF, over: Jacks}
          jacks_natural: {header: Natural, over: Jacks}
          jacks_total: {header: All, over: Jacks}
          total: Total
          actual_cesrf_pct: {header: Actual, over: CESRF share (%)}
          forecast_cesrf_pct: {header: Forecast, over: CESRF share (%)}
      - type: table
        id: roza
        table: roza
        caption: Spring Chinook counted at Roza Dam, with those taken for broodstock. There was no count in 1991.
        columns:
          year: Year
          adults_cesrf: {header: CESRF, over: Adults}
          adults_natural: {header: Natural, over: Adults}
          adults_total: {header: All, over: Adults}
          jacks_cesrf: {header: CESRF, over: Jacks}
          jacks_natural: {header: Natural, over: Jacks}
          jacks_total: {header: All, over: Jacks}
          total: Total
      - type: table
        id: harvest
        table: harvest
        caption: Spring Chinook harvested in the Yakima basin, adults and jacks together.
        columns:
          year: Year
          tribal_cesrf: {header: CESRF, over: Tribal}
          tribal_natural: {header: Natural, over: Tribal}
          nontribal_cesrf: {header: CESRF, over: Non-tribal}
          nontribal_natural: {header: Natural, over: Non-tribal}
          total: Total
          harvest_rate_pct: {header: Share of the run (%), decimals: 1}
      - type: table
        id: redds
        table: redds
        caption: Spring Chinook redds counted in the Yakima basin.
        columns:
          year: Year
          upper_mainstem:
            header: Mainstem
            over: Upper Yakima system
            note: With the reach between the Naches River and Roza Dam.
          cle_elum: {header: Cle Elum, over: Upper Yakima system}
          teanaway: {header: Teanaway, over: Upper Yakima system}
          upper_total: {header: Total, over: Upper Yakima system}
          american: {header: American, over: Naches system}
          naches: {header: Naches, over: Naches system}
          bumping: {header: Bumping, over: Naches system}
          little_naches: {header: Little Naches, over: Naches system}
          naches_total: {header: Total, over: Naches system}
      - type: table
        id: smolts
        table: smolt_releases
        caption: Smolts released from the Cle Elum hatchery, two years after their brood year.
        columns: {brood_year: Brood year, smolts_released: Smolts}
  - id: differences
    title: Where this report differs from the printed one
    file: yakima/differences.md
    year: 2009
    sections:
      - type: table
        id: printed
        table: printed_forecast
        caption: The forecast for 2009 as printed by @bosch2008, in fish.
        columns: {stock: Stock, age_4: Age 4, age_5: Age 5, adults: All ages}
  - references
  - provenance

references:
  bosch2008:
    authors: ["Bosch, B."]
    year: 2008
    title: Run size forecast for Yakima River adult spring Chinook, 2009
    source: Preliminary report, Yakima Klickitat Fisheries Project, Yakama Nation Fisheries Resource Management, Yakima, Washington
