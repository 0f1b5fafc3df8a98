# Table 1A's Nass totals, which the report's Appendix B supersedes, beside the Skeena's.
format: 1
report: {id: wood-table-1a, year: 1997, title: Table 1A}
data:
  - {kind: returns, file: returns_as_of_1996.csv}
stocks:
  - {id: nass, species: sockeye, model: 5YAVGCY}
  - {id: skeena, species: sockeye, model: 5YAVGCY}
