like: data_completeness
reads:
  filled_cells: same
columns:
  column_name: The column.
  blank_percent: The share of rows in which it is blank.
counts:
  area_count: Areas that fill the column in some row of the period.
  intervals: The period's rows of the areas that fill the column.
  blank_cells: Rows in which the column is blank, in the areas that fill it elsewhere.
