-- Blank cells by column, in the rows that data_completeness counts. An area counts only for the columns that it fills
-- somewhere. Columns that are normally blank are left out. A test's "result" is blank if no column gives its outcome.
-- An area's own report counts that area alone.
-- keys: table_name, series, column_name
-- needs: nothing
select
  table_name,
  series,
  column_name,
  count(*) as area_count,
  sum(all_rows)::bigint as intervals,
  sum(all_rows - filled)::bigint as blank_cells,
  percent_of(sum(all_rows - filled), sum(all_rows)) as blank_percent
from filled_cells
where is_reported(filled_cells.area)
group by all
