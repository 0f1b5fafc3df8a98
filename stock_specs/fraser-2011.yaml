# The 2011 forecast, with the models that Grant and MacDonald (2012) chose, on today's data.
extends: fraser/base.yaml

report:
  year: 2011
  rounding: {nearest: 1000}

# The 2010 returns were preliminary: they predict their own brood's older fish, and are not fitted.
preliminary_years: 1
totals: summed

data:
  - {id: sockeye, ages: classes}
  - kind: forecasts
    file: ../data/fraser-2011/printed_forecasts.csv
    credit:
      en: The forecasts as printed by @grant2012, machine-transcribed.
      fr: Prévisions publiées par @grant2012, transcrites automatiquement.

# Age 5 from the same brood's age-4 return, with the age shares of all cycles or of its own.
models:
  - {id: Siblings, base: Sibling-shares}
  - {id: Siblings-cyc, base: Sibling-shares, age_shares: {cycle_line: true}}

stocks:
  - id: early_stuart
    scenario_models: {long_term: Ricker-Pi, recent: {4: RS4yr, 5: Siblings}}
  - id: bowron
    scenario_models: {long_term: Ricker-PDO, recent: {4: RS4yr, 5: Siblings}}
  - id: fennell
    scenario_models: {long_term: TSA, recent: Power}
  - id: gates
    scenario_models: {long_term: Power, recent: KF}
  - id: nadina
    scenario_models: {long_term: Power-juv-Ei, recent: Ricker-FrD-mean}
  - id: pitt
    scenario_models: {long_term: Ricker-Pi, recent: Ricker}
  - id: raft
    scenario_models: {long_term: Power, recent: Ricker-PDO}
  - id: scotch
    scenario_models: {long_term: {4: Ricker-PDO, 5: Siblings-cyc}, recent: {4: KF, 5: Siblings-cyc}}
  - id: seymour
    scenario_models: {long_term: {4: Power, 5: Siblings-cyc}, recent: {4: RS4yr, 5: Siblings-cyc}}
  - id: misc_early_shuswap
    scenario_models: {long_term: RS-ScSe, recent: RS8-ScSe}
  - id: misc_north_thompson_tributaries
    scenario_models: {long_term: RS-RaFe, recent: RS8-RaFe}
  - id: misc_north_thompson_river
    scenario_models: {long_term: RS-RaFe, recent: RS8-RaFe}
  - id: misc_chilliwack
    scenario_models: {long_term: RS-ESum, recent: RS8-ESum}
  - id: misc_nahatlatch
    scenario_models: {long_term: RS-ESum, recent: RS8-ESum}
  - id: chilko
    scenario_models: {long_term: Power-juv, recent: {4: RJ4yr, 5: Siblings}}
  - id: late_stuart
    scenario_models: {long_term: Power, recent: {4: RS8yr, 5: Siblings}}
  - id: quesnel
    scenario_models: {long_term: Ricker-cyc, recent: RAC}
  - id: stellako
    scenario_models: {long_term: Ricker-PDO, recent: RS4yr}
  - id: cultus
    scenario_models: {long_term: Power-juv-FrD-peak, recent: Smolt-Jack-6yr}
  - id: harrison
    productivity_ages: ["0.3"]
    scenario_models: {long_term: Ricker-FrD-peak, recent: Ricker-FrD-mean}
  - id: late_shuswap
    scenario_models: {long_term: {4: Larkin, 5: Siblings-cyc}, recent: {4: Ricker-Pi, 5: Siblings-cyc}}
  - id: portage
    scenario_models: {long_term: Power, recent: {4: KF, 5: Siblings}}
  - id: weaver
    scenario_models: {long_term: Power-juv-PDO, recent: Ricker-FrD-peak}
  - id: birkenhead
    scenario_models: {long_term: Ricker-PDO, recent: KF}
  - id: misc_harrison_lillooet
    scenario_models: {long_term: RS-Birk, recent: RS8-Birk}
  - {id: pink, model: Power-SSS}
  - {id: misc_taseko, remove: true}
  - {id: misc_widgeon, remove: true}

# As printed, of the main age class alone: four years old, with one winter in a lake.
productivity:
  ages: ["1.2"]
  reference: 1980-2004
  periods: [to 1979, 1997-2004, 2001-2004]

sections:
  - type: other_forecasts
    title:
      en: Where this report differs from the printed one
      fr: Écarts entre ce rapport et le rapport publié
    before: references
    levels: [10, 50, 90]
    sections:
      - id: differences
        file: {en: fraser/differences-2011.md, fr: fraser/differences-2011.fr.md}
        year: 2011

edits:
  - at: tbl:forecasts-long_term
    row: pink
    column: model
    year: 2011
    note:
      en: Fitted to spawners. The printed forecast used fry, a series that has no public address.
      fr: >-
        Ajusté aux géniteurs. La prévision publiée utilisait les alevins, une série qui n’a pas
        d’adresse publique.
  - at: tbl:forecasts-recent
    row: pink
    column: model
    year: 2011
    note:
      en: Fitted to spawners, and the same in both scenarios.
      fr: Ajusté aux géniteurs, et identique dans les deux scénarios.
  - at: sec:stocks-harrison
    year: 2011
    add:
      en: >-
        Harrison fish go to sea as fry and return a year younger than other Fraser sockeye. The
        stock's recent broods were many times larger than those before them, so a fitted curve rests
        on very few points at this size.
      fr: >-
        Les poissons de la Harrison gagnent la mer au stade d’alevin et reviennent un an plus jeunes
        que les autres saumons rouges du Fraser. Les dernières cohortes du stock étaient plusieurs
        fois plus fortes que les précédentes; une courbe ajustée repose donc sur très peu de points
        de cette taille.
