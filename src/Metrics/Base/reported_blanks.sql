-- blank_values of the areas that a report is about, for the columns that have a blank cell.
-- stored: no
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
having blank_cells > 0
