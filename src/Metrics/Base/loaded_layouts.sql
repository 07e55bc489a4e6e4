-- The raw files that gave rows, by table and layout.
-- stored: no
select
  table_name,
  coalesce(mapping, 'the table''s own') || if(confirmed is false, ' (unconfirmed)', '') as layout,
  count(distinct path) as files,
  sum(rows_loaded) as rows_loaded,
  sum(rows_passed_over) as rows_passed_over,
  confirmed is false as is_unconfirmed,
  sum(unknown_values) as unknown_values
from source_files
semi join named_files using (path)
where rows_loaded > 0
group by all
