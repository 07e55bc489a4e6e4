-- The doubts about each column of each area, with the first of them as an example.
-- stored: no
select
  check_name, table_name, column_name, area,
  count(distinct path) as files,
  sum(row_count) as rows,
  unnest(first(
    {file: concat_ws(': ', path, member), first_row: source_row, value: value, why: why}
    order by path, member, source_row))
from doubts
semi join named_files using (path)
where is_reported(doubts.area)
group by check_name, table_name, column_name, area
