-- The blank cells in the rows that data_completeness counts, for each column of a series that some area fills. An area
-- that never fills a column does not count for it. Columns that are rightly blank in most rows are left out, and a test
-- counts as its "result", which is blank if none of its columns gives one.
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
group by all
