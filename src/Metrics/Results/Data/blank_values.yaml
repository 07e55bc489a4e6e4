like: data_completeness
reads:
  filled_cells: same
columns:
  column_name: The column.
  blank_percent: The share of rows in which it is blank.
counts:
  area_count: Areas that fill the column in some row of the period.
  intervals: Their rows in the period.
  blank_cells: Those in which the column is blank.
