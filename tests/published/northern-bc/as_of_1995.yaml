# The conventions of Wood et al. (1997), Appendix A, on the data of that appendix.
format: 1
report: {id: wood-appendix-a, year: 1996, title: Appendix A}
data:
  - {kind: returns, file: ../../../data/northern-bc/as_of_1995/returns.csv}
  - {kind: broods, file: ../../../data/northern-bc/as_of_1995/sockeye_broods.csv}
  - {kind: broods, file: ../../../data/northern-bc/as_of_1995/pink_broods.csv}
models:
  - {id: AVGBY, base: AVGBY, lag: 7}
  - {id: 5YAVGBY, base: 5YAVGBY, lag: 7, min_years: 5}
  - {id: 5YAVGCY, base: 5YAVGCY, min_years: 5}
  - {id: LSRESC-sockeye, base: LSRESC, gap: 3}
  - {id: NLSRESC-sockeye, base: NLSRESC, gap: 3}
  - {id: LSIB-owikeno, base: LSIB, youngest: {mean: arithmetic, lag: 6}}
  - {id: NLSIB-owikeno, base: NLSIB, youngest: {mean: arithmetic, lag: 6}}
stock_defaults: {species: sockeye, model: AVGCY, age_shares: {lag: 7}}
stocks:
  - {id: skeena, ages: [3, 4, 5], candidates: [AVGCY, 5YAVGCY, AVGBY, 5YAVGBY]}
  - id: long
    ages: [4, 5]
    candidates: [AVGCY, 5YAVGCY, AVGBY, 5YAVGBY, LSRESC-sockeye, NLSRESC-sockeye, LSIB, NLSIB]
  - id: owikeno
    ages: [4, 5]
    candidates: [AVGCY, 5YAVGCY, AVGBY, 5YAVGBY, LSIB-owikeno, NLSIB-owikeno]
  - id: area_8
    species: pink
    ages: [2]
    cycle: 2
    candidates: [AVGCY, 5YAVGCY, LSRESC, LSRJUV, NLSRESC, NLSRJUV]
evaluation: {against: returns}
