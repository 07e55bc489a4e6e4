reads:
  offers: where this.table_name = 'offers' and in_period(interval_start)
  resource_states: where this.table_name = 'resource_states' and in_period(interval_start)
  resources: where this.table_name in ('offers', 'resource_states')
columns:
  lowest_percent: The lowest share present in any one area.
  first_day: The first trade date with a row.
  last_day: The last trade date with a row.
counts:
  area_count: Areas that have the series.
  intervals: Intervals of the period that have a row, summed over areas.
  blank_cells: Blank cells in the period's rows, in the columns that the area fills elsewhere in the period.
