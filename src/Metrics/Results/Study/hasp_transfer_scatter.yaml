# All transfers, and which of them are missing, set the size of the cells.
reads:
  transfer_pairs: by area where this.grouped_by = 'hour'
  trend_pairs: by area where this.grouped_by = 'year'
  markets: >
    by area where market <> 'ADVISORY'
    and if(this.grouped_by = 'year', in_study_trend(interval_start), in_period(interval_start))
columns:
  grouped_by: Whether the panels are years or blocks of hours.
  part: The year, or the block's first hour ending. [year or hour]
  hasp_bin_mw: The HASP transfer at the cell's centre.
  later_bin_mw: This market's transfer at the cell's centre.
  last_hour_ending: The block's last hour ending. [hour]
counts:
  intervals: Intervals in the cell.
