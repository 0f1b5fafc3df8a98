# The four stocks that were forecast for 1996, from the data as they stood after the 1995 season.
extends: northern-bc/base.yaml

report:
  year: 1996

data:
  - kind: returns
    file: ../data/northern-bc/as_of_1995/returns.csv
    credit:
      en: Machine-transcribed from Appendix A of @wood1997.
      fr: Transcription automatique de l’annexe A de @wood1997.
  - kind: broods
    file: ../data/northern-bc/as_of_1995/sockeye_broods.csv
    credit:
      en: Machine-transcribed from Appendix A of @wood1997.
      fr: Transcription automatique de l’annexe A de @wood1997.
  - kind: broods
    file: ../data/northern-bc/as_of_1995/pink_broods.csv
    credit:
      en: Machine-transcribed from Appendix A of @wood1997.
      fr: Transcription automatique de l’annexe A de @wood1997.

stock_defaults: {species: sockeye, model: 5YAVGCY}

stocks:
  - {id: skeena, ages: [3, 4, 5]}
  - {id: owikeno, ages: [4, 5]}
  - {id: long, name: {en: Long Lake, fr: Lac Long}, ages: [4, 5]}
  - id: area_8
    name: {en: Area 8, fr: Zone 8}
    species: pink
    ages: [2]
    cycle: 2
    model: NLSRESC
    candidates: [AVGCY, 5YAVGCY, LSRESC, LSRJUV, NLSRESC, NLSRJUV]
    juveniles_are: {en: eggs and alevins per square foot, fr: œufs et alevins par pied carré}
