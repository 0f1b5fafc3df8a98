# What the 1996 and 1997 reports share: the method of Wood et al. (1997).
format: 1

report:
  id: northern-bc
  title:
    en: >-
      Forecasts of sockeye (*Oncorhynchus nerka*) and pink salmon (*O.&nbsp;gorbuscha*) returns to
      northern British Columbia in {{ year }}
    fr: >-
      Prévisions des montaisons de saumon rouge (*Oncorhynchus nerka*) et de saumon rose
      (*O.&nbsp;gorbuscha*) dans le nord de la Colombie-Britannique en {{ year }}
  short_title:
    en: Northern British Columbia salmon forecasts for {{ year }}
    fr: Prévisions pour le saumon du nord de la Colombie-Britannique en {{ year }}
  subtitle:
    en: A re-analysis of the data of Wood et al. (1997)
    fr: Nouvelle analyse des données de Wood et al. (1997)
  series: {en: reportgen example report, fr: Rapport d’exemple de reportgen}
  notice:
    en: >-
      This is a worked example, and not an agency forecast. Its data and methods come from Canadian
      Technical Report of Fisheries and Aquatic Sciences 2187 [@wood1997], whose authors had no part
      in it.
    fr: >-
      Ceci est un exemple, et non la prévision d’un organisme. Ses données et ses méthodes
      proviennent du Rapport technique canadien des sciences halieutiques et aquatiques 2187
      [@wood1997], dont les auteurs n’y ont pas participé. Le texte français est une traduction
      automatique, qu’aucun traducteur n’a révisée.
  style: technical-report
  probabilities: exceedance

evaluation:
  candidates: [AVGCY, 5YAVGCY, AVGBY, 5YAVGBY, LSRESC, LSRJUV, NLSRESC, NLSRJUV, LSIB, NLSIB]
  years: last 15
  rank_by: [RMSE, MAD, MAPE, COUP]
  against: returns

productivity:
  periods: [last 8, last 4]

references:
  wood1997:
    authors: ["Wood, C.C.", "Rutherford, D.T.", "Peacock, D.", "Cox-Rogers, S.", "Jantz, L."]
    year: 1997
    title: >-
      Assessment of recruitment forecasting methods for major sockeye and pink salmon stocks in
      northern British Columbia
    source: Canadian Technical Report of Fisheries and Aquatic Sciences 2187, 85 p.
