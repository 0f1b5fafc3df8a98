# Nine sockeye and five pink stocks, forecast for 1997 as in Wood et al. (1997).
extends: northern-bc/base.yaml

report:
  year: 1997

previous: northern-bc-1996.yaml

data:
  - kind: returns
    file: ../data/northern-bc/returns.csv
    credit: Machine-transcribed from the tables and appendices of @wood1997.
  - kind: broods
    file: ../data/northern-bc/sockeye_broods.csv
    credit: Machine-transcribed from the tables and appendices of @wood1997.
  - kind: broods
    file: ../data/northern-bc/pink_broods.csv
    credit: Machine-transcribed from the tables and appendices of @wood1997.
  - kind: forecasts
    file: ../data/northern-bc/printed_forecasts.csv
    credit: The forecasts for 1996 and 1997 as printed by @wood1997, machine-transcribed.

stock_defaults: {species: sockeye, model: 5YAVGCY}

stocks:
  - {id: yakoun, target: [5000, 10000]}
  - {id: skidegate, target: 9525}
  - {id: nass, ages: [4, 5, 6], target: 245700}
  - {id: skeena, ages: [3, 4, 5], target: 1159011}
  - {id: kitlope, target: 20000}
  - {id: atnarko, target: 75000}
  - {id: kimsquit, target: 30000}
  - {id: owikeno, ages: [4, 5], target: 200000}
  - {id: long, name: Long Lake, ages: [4, 5], target: 200000}
  - &pink
    id: area_2e
    name: Area 2E
    target: 720909
    species: pink
    ages: [2]
    cycle: 2
    model: NLSRESC
    candidates: [AVGCY, 5YAVGCY, LSRESC, LSRJUV, NLSRESC, NLSRJUV]
  - {<<: *pink, id: area_6, name: Area 6, target: 1447200}
  - {<<: *pink, id: area_8, name: Area 8, target: 1475400, juveniles_are: eggs and alevins per square foot}
  - {<<: *pink, id: area_9, name: Area 9, target: 342450}
  - {<<: *pink, id: area_10, name: Area 10, target: 65600}

groups:
  - {id: haida_gwaii, stocks: [yakoun, skidegate]}
  - {id: north_coast, name: North coast, stocks: [nass, skeena]}
  - {id: central_coast, name: Central coast, stocks: [kitlope, atnarko, kimsquit, owikeno, long]}

sections:
  - {type: abstract, file: northern-bc/abstract.md, year: 1997}
  - summary
  - {id: introduction, title: Introduction, file: northern-bc/introduction.md, year: 1997}
  - methods
  - id: history
    title: The record of returns
    sections: [trends, fits, correlations]
  - type: performance
    sections:
      - type: comparison
        stocks: [skeena, owikeno, long, area_8]
        tables: [percent_of_worst, mean_rank]
        text: >-
          The comparison covers the four stocks for which @wood1997 made one. The juvenile models
          can run only for even-year pink salmon in Area 8, because the Skeena smolt counts were
          not printed.
      - hindcasts
      - residuals
      - skill
      - review
  - type: results
    text: The forecasts themselves are in @tbl:summary.
    sections: [distributions, targets, status, productivity]
  - changes
  - stocks
  - {id: discussion, title: Discussion, file: northern-bc/discussion.md, year: 1997}
  - type: other_forecasts
    title: Where this report differs from the printed one
    levels: [50, 75, 90]
    sections:
      - {id: differences, file: northern-bc/differences.md, year: 1997}
  - references
  - {type: stock_appendix, stocks: [skeena, long, area_8]}
  - provenance

edits:
  - at: tbl:targets
    row: owikeno
    column: target
    year: 1997
    note: A minimum. The management plan raises the target as the run grows.
  - {at: "tbl:targets", row: yakoun, column: target, year: 1997, note: Under review.}
  - at: tbl:other_forecasts
    year: 1997
    note: The other forecast is that of @wood1997. A dash marks a value that was lost in scanning it.
  - at: sec:stocks-area_2e
    year: 1997
    add: >-
      The even-year line is far the stronger here, and the target is on its scale; the odd-year run
      has never come near it.
