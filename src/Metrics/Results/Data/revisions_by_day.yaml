reads:
  others: none
columns:
  table_name: The input table.
  file: The raw file that gave the new values.
counts:
  revised: Values that it revised.
