# What every year's Fraser report shares: the method of Grant and MacDonald (2012).
format: 1

report:
  id: fraser
  title:
    en: >-
      Pre-season forecasts for Fraser River sockeye (*Oncorhynchus nerka*) and pink salmon
      (*O.&nbsp;gorbuscha*) in {{ year }}
    fr: >-
      Prévisions d’avant-saison pour le saumon rouge (*Oncorhynchus nerka*) et le saumon rose
      (*O.&nbsp;gorbuscha*) du fleuve Fraser en {{ year }}
  short_title:
    en: Fraser River salmon forecasts for {{ year }}
    fr: Prévisions pour le saumon du fleuve Fraser en {{ year }}
  subtitle:
    en: A re-analysis with the methods of Grant and MacDonald (2012)
    fr: Nouvelle analyse selon les méthodes de Grant et MacDonald (2012)
  series: {en: reportgen example report, fr: Rapport d’exemple de reportgen}
  notice:
    en: >-
      This is a worked example, and not an agency forecast. It applies the methods of Canadian
      Science Advisory Secretariat Research Document 2011/134 [@grant2012] to data compiled by the
      Pacific Salmon Commission and by Fisheries and Oceans Canada. Neither had any part in it.
    fr: >-
      Ceci est un exemple, et non la prévision d’un organisme. Il applique les méthodes du Document
      de recherche 2011/134 du Secrétariat canadien de consultation scientifique [@grant2012] à des
      données compilées par la Commission du saumon du Pacifique et par Pêches et Océans Canada, qui
      n’y ont pas participé. Le texte français est une traduction automatique, qu’aucun traducteur
      n’a révisée.
  style: research-document

data:
  - id: sockeye
    kind: broods
    layout: psc_detailed
    file: Stock-recruit-Data_Detailed-Format.csv
    url: https://raw.githubusercontent.com/SOLV-Code/SalmonPrize_DataManagement/66fdb789ec61a91c7e679aafbbe1447b028b5670/DATA/2026_Sockeye_International/Fraser/1_SourceData/PSC_Download/Stock-recruit-Data_Detailed-Format.csv
    sha256: 7c0ab6653ea9492335a80ba1609e1b4fd28c6383d2db05d7c515b2575cc77b19
    juveniles_by_stock: {Nadina: total_broodyr_fry_estimate, Weaver: total_broodyr_fry_estimate}
    credit:
      en: Sockeye spawners, juveniles and recruits, from the Pacific Salmon Commission.
      fr: Géniteurs, juvéniles et recrues de saumon rouge, de la Commission du saumon du Pacifique.
  - id: pink
    kind: broods
    layout: catch_escapement
    file: fr_pk_spw_har.csv
    url: https://raw.githubusercontent.com/Pacific-salmon-assess/FR-PK-ResDoc/2ccc67bb19cb32f95e48023e3243617b90e1af7e/analysis/data/raw/fr_pk_spw_har.csv
    sha256: 4bdfe12515440185896fc1ddae241b3dd34f1f1821e28f7fec1edb5142be214c
    stock: pink
    age: 2
    columns: {catch: harvest, escapement: spawn}
    credit:
      en: Pink salmon spawners and harvest, from Fisheries and Oceans Canada.
      fr: Géniteurs et captures de saumon rose, de Pêches et Océans Canada.
  - id: environment
    kind: covariates
    file: FC_Environmental_Data.csv
    url: https://raw.githubusercontent.com/kbbodner/cefi_shortcourse_students_2023/08a5562172548c205820da0aaf3beaacd461b217/CaseStudy_Fisheries/DataIn/FC_Environmental_Data.csv
    sha256: d2928709adac7d6a7208031864f23ee85cced8b4e0f6cac0a1d801a0351fba62
    columns: {year: Real_Year}
    credit:
      en: River discharge, sea temperature and the PDO, as compiled by Fisheries and Oceans Canada.
      fr: >-
        Débit du fleuve, température de la mer et oscillation décennale du Pacifique (PDO), compilés
        par Pêches et Océans Canada.
  - id: salinity
    kind: covariates
    file: GENERATED_COVARS_DFOFraserRiverForecasts.csv
    url: https://raw.githubusercontent.com/SOLV-Code/Open-Source-Env-Cov-PacSalmon/1fc038f15586a9b0158168ffff8094346dd8b5d4/DATA/DFO_FraserSockeyeForecast/GENERATED_COVARS_DFOFraserRiverForecasts.csv
    sha256: da304d5576b417bf4960bbea1106cf0a043fdc010e0710638b0e27d8127eebe0
    columns: {year: Year}
    series: [SSSIndexJulToSep]
    credit:
      en: >-
        Salinity at the Race Rocks and Amphitrite Point lighthouses of Fisheries and Oceans Canada.
      fr: Salinité aux phares de Race Rocks et de la pointe Amphitrite, de Pêches et Océans Canada.

# Sockeye go to sea two years after their brood year, and pink salmon one.
covariates:
  PDO:
    name: {en: the winter PDO, fr: l’indice PDO hivernal}
    columns: [pdo]
    lag: 2
  Ei:
    name: {en: Entrance Island sea temperature, fr: la température de la mer à l’île Entrance}
    columns: [apesst, maesst, jnesst]
    lag: 2
  Pi:
    name: {en: Pine Island sea temperature, fr: la température de la mer à l’île Pine}
    columns: [appsst, mapsst, jnpsst, jlpsst]
    lag: 2
  FrD-mean:
    name: {en: mean Fraser discharge, fr: le débit moyen du Fraser}
    columns: [aflow, mflow, jflow]
    lag: 2
  FrD-peak:
    name: {en: peak Fraser discharge, fr: le débit de pointe du Fraser}
    columns: [peak]
    lag: 2
  SSS:
    name: {en: sea-surface salinity, fr: la salinité de surface}
    columns: [SSSIndexJulToSep]
    lag: 1

corrections:
  - stock: cultus
    variable: recruits
    return_years: 2000-2024
    action: include
    reason:
      en: >-
        The source excludes these because hatchery releases broke the link with spawners. The smolt
        counts include hatchery fish, so smolt models can use them; spawner models are not
        candidates.
      fr: >-
        La source exclut ces valeurs parce que les lâchers d’écloserie ont rompu le lien avec les
        géniteurs. Les dénombrements de smolts comprennent les poissons d’écloserie, de sorte que
        les modèles fondés sur les smolts peuvent s’en servir; ceux fondés sur les géniteurs ne sont
        pas candidats.

# The sockeye file's reasons for excluding a brood, each known by a word or two of its comment.
labels:
  reason:
    misc: {fr: Stock divers.}
    "stock. Biased": {fr: Stock divers. Valeur sous-estimée.}
    biased: {fr: Valeur probablement sous-estimée.}
    minimums: {fr: Données insuffisantes; les échappées sont des minimums.}
    Creek: {fr: "Barrière de dénombrement hors service, à cause d’un feu de forêt."}
    access: {fr: Accès restreint par les feux de forêt.}
    abundance: {fr: Effectif faible.}
    "data. Low a": {fr: Estimation en cours de saison. Effectif faible.}
    differentiation: {fr: "Estimation en cours de saison. Effectif faible, et stock génétiquement proche de ses voisins."}
    distinguished: {fr: Estimation en cours de saison. Stock difficile à séparer du Shuswap tardif.}
    gear: {fr: "Estimation en cours de saison, sans échantillon d’un engin approprié."}
    fertiliz: {fr: Fertilisation.}
    systematic: {fr: Pas de dénombrement systématique avant 1980.}
    Hannah: {fr: Relevés irréguliers des lacs Hannah et Nahatlatch avant 1976.}
    "2001": {fr: Échappées estimées en partie seulement avant 2001.}
    time-series: {fr: "Échappées estimées en partie seulement avant 2001, et série hétérogène avant 1982."}
    "1953": {fr: Données peu fiables avant 1953.}
    "1967": {fr: Apports d’écloserie de 1952 à 1967.}
    captive: {fr: "Programmes d’écloserie et d’élevage en captivité; les smolts remplacent les géniteurs."}
    channel: {fr: Avant la mise en service de la frayère artificielle.}
    Scotch: {fr: "Avant 1980, données lacunaires et très influencées par les apports d’écloserie."}

models:
  - {id: Ricker-PDO, base: Ricker, covariates: [PDO]}
  - {id: Ricker-Ei, base: Ricker, covariates: [Ei]}
  - {id: Ricker-Pi, base: Ricker, covariates: [Pi]}
  - {id: Ricker-FrD-mean, base: Ricker, covariates: [FrD-mean]}
  - {id: Ricker-FrD-peak, base: Ricker, covariates: [FrD-peak]}
  - {id: Power-juv-PDO, base: Power-juv, covariates: [PDO]}
  - {id: Power-juv-Ei, base: Power-juv, covariates: [Ei]}
  - {id: Power-juv-Pi, base: Power-juv, covariates: [Pi]}
  - {id: Power-juv-FrD-mean, base: Power-juv, covariates: [FrD-mean]}
  - {id: Power-juv-FrD-peak, base: Power-juv, covariates: [FrD-peak]}
  - {id: Power-SSS, base: Power, covariates: [SSS]}
  - {id: Smolt-Jack-6yr, base: Smolt-Jack, years: last 6}
  # Proxy productivity for the miscellaneous stocks: over all broods, and over the last eight.
  - {id: RS-ScSe, family: proxy, stocks: [scotch, seymour]}
  - {id: RS8-ScSe, base: RS-ScSe, years: last 8}
  - {id: RS-RaFe, family: proxy, stocks: [raft, fennell]}
  - {id: RS8-RaFe, base: RS-RaFe, years: last 8}
  - {id: RS-ESum, family: proxy, stocks: [bowron, fennell, gates, nadina, pitt, raft, scotch, seymour]}
  - {id: RS8-ESum, base: RS-ESum, years: last 8}
  - {id: RS-Birk, family: proxy, stocks: [birkenhead]}
  - {id: RS8-Birk, base: RS-Birk, years: last 8}
  - {id: RS-Chil, family: proxy, stocks: [chilko]}
  - {id: RS8-Chil, base: RS-Chil, years: last 8}

stock_defaults:
  species: sockeye
  ages: [4, 5]
  cycle: 4
  model: best
  age_shares: {years: from 1980}
  spawners_are: {en: effective female spawners, fr: géniteurs femelles effectifs}

stocks:
  - {id: early_stuart, name: {en: Early Stuart, fr: Stuart hâtif}}
  - {id: bowron}
  - {id: fennell, data_name: North Barriere}
  - {id: gates}
  - id: nadina
    juveniles_are: {en: fry, fr: alevins}
    extra_candidates: &juvenile_models
      [Power-juv, Power-juv-PDO, Power-juv-Ei, Power-juv-Pi, Power-juv-FrD-mean, Power-juv-FrD-peak,
       MRJ, RJ4yr, RJ8yr, KF-juv]
  - {id: pitt}
  - {id: raft}
  - {id: scotch}
  - {id: seymour}
  - id: misc_early_shuswap
    name: {en: Misc. Early Shuswap, fr: Divers Shuswap hâtif}
    data_name: Misc. Early Shuswap
    candidates: [RS-ScSe, RS8-ScSe]
  - id: misc_north_thompson_tributaries
    name: {en: Misc. N. Thompson tribs., fr: Divers affl. Thompson N.}
    data_name: Misc. N. Thompson Tribs.
    candidates: [RS-RaFe, RS8-RaFe]
  - id: misc_north_thompson_river
    name: {en: Misc. N. Thompson River, fr: Divers riv. Thompson N.}
    data_name: Misc. N. Thompson Main.
    candidates: [RS-RaFe, RS8-RaFe]
  - id: misc_chilliwack
    name: {en: Misc. Chilliwack, fr: Divers Chilliwack}
    data_name: Misc. Chilliwack
    candidates: [RS-ESum, RS8-ESum]
  - id: misc_nahatlatch
    name: {en: Misc. Nahatlatch, fr: Divers Nahatlatch}
    data_name: Misc. Nahatlatch
    candidates: [RS-ESum, RS8-ESum]
  - id: misc_taseko
    name: {en: Misc. Taseko, fr: Divers Taseko}
    data_name: Misc. Taseko
    candidates: [RS-Chil, RS8-Chil]
  - id: chilko
    juveniles_are: {en: smolts, fr: smolts}
    productivity_per: juveniles
    extra_candidates: *juvenile_models
  - {id: late_stuart, name: {en: Late Stuart, fr: Stuart tardif}}
  - {id: quesnel}
  - {id: stellako}
  - id: cultus
    juveniles_are: {en: smolts, fr: smolts}
    productivity_per: juveniles
    candidates: [LLY, TSA, R1C, R2C, RAC, Smolt-Jack, Smolt-Jack-6yr]
    extra_candidates: *juvenile_models
  - {id: harrison, ages: [3, 4]}
  - {id: late_shuswap, name: {en: Late Shuswap, fr: Shuswap tardif}}
  - {id: portage}
  - {id: weaver, juveniles_are: {en: fry, fr: alevins}, extra_candidates: *juvenile_models}
  - {id: birkenhead}
  - id: misc_harrison_lillooet
    name: {en: Misc. Harrison/Lillooet, fr: Divers Harrison/Lillooet}
    data_name: Misc. Harrison/Lillooet
    candidates: [RS-Birk, RS8-Birk]
  - id: misc_widgeon
    name: {en: Misc. Widgeon, fr: Divers Widgeon}
    data_name: Misc. Widgeon
    candidates: [RS-Birk, RS8-Birk]
  - id: pink
    name: {en: Fraser pink, fr: Saumon rose du Fraser}
    species: pink
    ages: [2]
    cycle: 2
    spawners_are: {en: spawners of both sexes, fr: géniteurs des deux sexes}
    candidates: [LLY, TSA, MRS, RS4yr, Ricker, Power, Power-SSS]

groups:
  - id: early_summer
    name: {en: Early Summer, fr: Début d’été}
    stocks: [bowron, fennell, gates, nadina, pitt, raft, scotch, seymour, misc_early_shuswap,
             misc_north_thompson_tributaries, misc_north_thompson_river, misc_chilliwack,
             misc_nahatlatch, misc_taseko]
  - id: summer
    name: {en: Summer, fr: Été}
    stocks: [chilko, late_stuart, quesnel, stellako]
  - id: late
    name: {en: Late, fr: Tardive}
    stocks: [cultus, harrison, late_shuswap, portage, weaver, birkenhead, misc_harrison_lillooet,
             misc_widgeon]

evaluation:
  candidates: [LLY, TSA, R1C, R2C, RAC, MRS, RS1, RS2, RSC, RS4yr, RS8yr, Ricker, Ricker-cyc,
               Ricker-PDO, Ricker-Ei, Ricker-Pi, Ricker-FrD-mean, Ricker-FrD-peak, Power, Power-cyc,
               Larkin, KF]
  spawner_rule: true

scenarios:
  - id: long_term
    name: {en: Long-term productivity, fr: Productivité à long terme}
    evaluation:
      years: second half
      barred: [LLY, R1C, R2C, RS1, RS2, RS4yr, RS8yr, KF, RJ4yr, RJ8yr, KF-juv, Smolt-Jack-6yr,
               RS8-ScSe, RS8-RaFe, RS8-ESum, RS8-Birk, RS8-Chil]
  - id: recent
    name: {en: Recent productivity, fr: Productivité récente}
    evaluation:
      years: last 8
      barred: [RS-ScSe, RS-RaFe, RS-ESum, RS-Birk, RS-Chil]

productivity:
  ages: [4]
  reference: from 1980
  periods: [to 1979, last 8, last 4]

sections:
  - type: abstract
    languages: [en, fr]
    file: {en: abstract.en.md, fr: abstract.fr.md}
  - {type: summary, table: false, figure: false, sections: [{type: intervals, title: "", totals: true}]}
  - {type: forecasts, detail: true}
  - id: introduction
    title: {en: Background, fr: Contexte}
    file: {en: background.md, fr: background.fr.md}
  - methods
  - id: broods
    title: {en: Productivity and age, fr: Productivité et âge}
    sections:
      - type: productivity
        title: {en: Productivity by period, fr: Productivité par période}
        implied: true
      - {type: productivity_trends, stocks: [sockeye]}
      - ages
  - stocks
  - type: performance
    sections:
      - {type: comparison, tables: [overview]}
      - top_models
      - skill
  - references
  - id: ranks
    type: comparison
    title: {en: Ranks of all the models, fr: Rangs de tous les modèles}
    tables: [ranks]
    appendix: true
  - {type: stock_appendix, stocks: [chilko]}
  - provenance

references:
  grant2012:
    authors: ["Grant, S.C.H.", "MacDonald, B.L."]
    year: 2012
    title: >-
      Pre-season run size forecasts for Fraser River sockeye (*Oncorhynchus nerka*) and pink
      (*O.&nbsp;gorbuscha*) salmon in 2011
    source: DFO Canadian Science Advisory Secretariat Research Document 2011/134
