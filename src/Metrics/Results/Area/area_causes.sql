-- Explained failures by their main cause, with the parts of the day that had most of them. Morning runs from 06:00,
-- afternoon from 12:00, evening from 17:00 and night from 22:00.
-- keys: area, term
with by_part as (
  select
    coalesce(area, 'all') as area, term, part_of_day(clock_hour) as day_part,
    count(*) as tests, exact_sum(effect_mw) as summed_mw, tests = max(tests) over (partition by area, term) as is_most
  from failure_causes
  join calendar using (interval_start)
  where main
  group by rollup (area), term, part_of_day(clock_hour)
),
meanings (term, meaning) as (
  values
    ('bid_range', 'the area offered the market less room to move its supply'),
    ('imbalance', 'the area''s hourly plan missed its forecast demand by more'),
    ('adders', 'the test allowed for larger forecast errors'),
    ('ramp', 'the area''s plants could change their output less'),
    ('load_change', 'demand was changing faster'),
    ('uncertainty', 'the test allowed for larger forecast errors'),
    ('discount', 'the test gave less credit for trade with other areas'),
    ('undersupply', 'the area began the hour shorter of supply')
)
select
  area,
  term,
  sum(tests)::bigint as failures,
  percent_of(sum(tests), sum(sum(tests)) over (partition by area)) as failures_percent,
  sum(summed_mw) / sum(tests) as average_effect_mw,
  string_agg(day_part, ', ' order by day_part) filter (is_most) as day_parts,
  if(area = 'all', count(*) over (partition by term) - 1, 1) as area_count,
  meaning
from by_part
join meanings using (term)
group by area, term, meaning
