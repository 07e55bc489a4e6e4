caption: Upward tests that each area failed, by month
note: The capacity test and the flexibility test are counted together.
query: |
  select area, area_name, month, percent_of(sum(failures), sum(intervals)) as failure_percent,
    bool_or(covers_too_little_of_month(intervals, (month || '-01')::date)) as is_partial
  from failure_rates
  where direction = 'up'
  group by area, area_name, month
  order by lower(area_name), area, month
heat:
  row: area_name
  column: month
  value: failure_percent
  decimals: 1
  unit: Percent of tests
  partial: is_partial
  color: up
