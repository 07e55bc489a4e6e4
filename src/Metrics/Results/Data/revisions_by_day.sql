-- The values that a correction or a later download revised, for the 15 months up to the period's last day.
-- keys: area, trade_date, table_name, file
-- needs: nothing
-- optional: yes
with owners as (select area, area as owner from area_directory union select area, resource from resources),
dated as (
  select *, pacific_clock(try_cast(regexp_extract(row_key, ' (\S{19})Z', 1) as timestamp))::date as trade_date
  from revised_values
)
select area, trade_date, table_name, new_path as file, count(distinct (row_key, column_name)) as revised
from dated
join owners on starts_with(row_key, owner || ' ')
cross join report_period
where trade_date between trend_first_day and last_day
group by all
