# All transfers, and which of them are missing, set the size of the cells.
reads:
  trend_pairs: by area
  markets: by area where market <> 'ADVISORY' and in_study_trend(interval_start)
columns:
  year: The calendar year of the trade dates. [year]
  hasp_bin_mw: The HASP transfer at the cell's centre.
  later_bin_mw: This market's transfer at the cell's centre.
counts:
  intervals: Intervals in the cell.
