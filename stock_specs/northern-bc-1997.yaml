# Nine sockeye and five pink stocks, forecast for 1997 as in Wood et al. (1997).
extends: northern-bc/base.yaml

report:
  year: 1997

previous: northern-bc-1996.yaml

data:
  - kind: returns
    file: ../data/northern-bc/returns.csv
    credit:
      en: Machine-transcribed from the tables and appendices of @wood1997.
      fr: Transcription automatique des tableaux et des annexes de @wood1997.
  - kind: broods
    file: ../data/northern-bc/sockeye_broods.csv
    credit:
      en: Machine-transcribed from the tables and appendices of @wood1997.
      fr: Transcription automatique des tableaux et des annexes de @wood1997.
  - kind: broods
    file: ../data/northern-bc/pink_broods.csv
    credit:
      en: Machine-transcribed from the tables and appendices of @wood1997.
      fr: Transcription automatique des tableaux et des annexes de @wood1997.
  - kind: forecasts
    file: ../data/northern-bc/printed_forecasts.csv
    credit:
      en: The forecasts for 1996 and 1997 as printed by @wood1997, machine-transcribed.
      fr: Prévisions pour 1996 et 1997 publiées par @wood1997, transcrites automatiquement.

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
  - {id: long, name: {en: Long Lake, fr: Lac Long}, ages: [4, 5], target: 200000}
  - &pink
    id: area_2e
    name: {en: Area 2E, fr: Zone 2E}
    target: 720909
    species: pink
    ages: [2]
    cycle: 2
    model: NLSRESC
    candidates: [AVGCY, 5YAVGCY, LSRESC, LSRJUV, NLSRESC, NLSRJUV]
  - {<<: *pink, id: area_6, name: {en: Area 6, fr: Zone 6}, target: 1447200}
  - <<: *pink
    id: area_8
    name: {en: Area 8, fr: Zone 8}
    target: 1475400
    juveniles_are: {en: eggs and alevins per square foot, fr: œufs et alevins par pied carré}
  - {<<: *pink, id: area_9, name: {en: Area 9, fr: Zone 9}, target: 342450}
  - {<<: *pink, id: area_10, name: {en: Area 10, fr: Zone 10}, target: 65600}

groups:
  - {id: haida_gwaii, stocks: [yakoun, skidegate]}
  - {id: north_coast, name: {en: North coast, fr: Côte nord}, stocks: [nass, skeena]}
  - id: central_coast
    name: {en: Central coast, fr: Côte centrale}
    stocks: [kitlope, atnarko, kimsquit, owikeno, long]

sections:
  - type: abstract
    file: {en: northern-bc/abstract.md, fr: northern-bc/abstract.fr.md}
    year: 1997
  - summary
  - id: introduction
    title: {en: Introduction, fr: Introduction}
    file: {en: northern-bc/introduction.md, fr: northern-bc/introduction.fr.md}
    year: 1997
  - methods
  - id: history
    title: {en: The record of returns, fr: L’historique des montaisons}
    sections: [trends, fits, correlations]
  - type: performance
    sections:
      - type: comparison
        stocks: [skeena, owikeno, long, area_8]
        tables: [percent_of_worst, mean_rank]
        text:
          en: >-
            The comparison covers the four stocks for which @wood1997 made one. The juvenile models
            can run only for even-year pink salmon in Area 8, because the Skeena smolt counts were
            not printed.
          fr: >-
            La comparaison porte sur les quatre stocks pour lesquels @wood1997 en ont fait une. Les
            modèles fondés sur les juvéniles ne s’appliquent qu’au saumon rose des années paires de
            la zone 8, car les dénombrements de smolts de la Skeena n’ont pas été publiés.
      - hindcasts
      - residuals
      - skill
      - review
  - type: results
    text:
      en: The forecasts themselves are in @tbl:summary.
      fr: Les prévisions elles-mêmes figurent au @tbl:summary.
    sections: [distributions, targets, status, productivity]
  - changes
  - stocks
  - id: discussion
    title: {en: Discussion, fr: Discussion}
    file: {en: northern-bc/discussion.md, fr: northern-bc/discussion.fr.md}
    year: 1997
  - type: other_forecasts
    title:
      en: Where this report differs from the printed one
      fr: Écarts entre ce rapport et le rapport publié
    levels: [50, 75, 90]
    sections:
      - id: differences
        file: {en: northern-bc/differences.md, fr: northern-bc/differences.fr.md}
        year: 1997
  - references
  - {type: stock_appendix, stocks: [skeena, long, area_8]}
  - provenance

edits:
  - at: tbl:targets
    row: owikeno
    column: target
    year: 1997
    note:
      en: A minimum. The management plan raises the target as the run grows.
      fr: Valeur minimale. Le plan de gestion relève l’objectif à mesure que la montaison augmente.
  - {at: "tbl:targets", row: yakoun, column: target, year: 1997, note: {en: Under review., fr: En révision.}}
  - at: tbl:other_forecasts
    year: 1997
    note:
      en: >-
        The other forecast is that of @wood1997. A dash marks a value that was lost in scanning it.
      fr: >-
        L’autre prévision est celle de @wood1997. Un tiret marque une valeur perdue à la
        numérisation.
  - at: sec:stocks-area_2e
    year: 1997
    add:
      en: >-
        The even-year line is far the stronger here, and the target is on its scale; the odd-year
        run has never come near it.
      fr: >-
        La lignée des années paires est ici de loin la plus forte, et l’objectif est à sa mesure; la
        montaison des années impaires ne s’en est jamais approchée.
