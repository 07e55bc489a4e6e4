-- What made up the focus area's upward bid range (capacity) and ramp capability (flexibility) on event and sample days,
-- by type of resource or by fuel, beside the requirement. On a day without resources, the area's total stands in by
-- type. The layer other is the capacity requirement had the rule on uncertainty been the reverse.
-- The layer failed repeats the requirement where the test failed. A series that is zero all day has no rows.
-- keys: area, interval_start, test, grouped_by, series
-- needs: event_capability or event_tests
-- works without: final_failures
with forms as (
  from unnest(['capacity', 'flexibility']) as each_test (test), unnest(['type', 'fuel']) as each_way (grouped_by)
),
fleet as (
  select
    *,
    if(test = 'capacity', bid_range_mw, ramp_mw) as mw,
    if(test = 'capacity' and grouped_by = 'type', out_of_reach_mw, 0) as unreachable_mw
  from event_capability, forms
),
tests as (
  select *, trade_date in (select trade_date from event_capability) as has_fleet
  from event_tests, forms
  where not has_fleet or interval_start in (select interval_start from event_capability)
),
parts (area, interval_start, trade_date, test, grouped_by, part, mw) as (
  select
    area, interval_start, trade_date, test, grouped_by,
    case when kind <> 'generator' then kind || 's' when grouped_by = 'fuel' then fuel else 'generation' end,
    mw - unreachable_mw
  from fleet
  union all
  select area, interval_start, trade_date, test, grouped_by, 'generation out of reach', unreachable_mw
  from fleet where unreachable_mw > 0
  union all
  select area, interval_start, trade_date, test, grouped_by, 'all resources',
    if(test = 'capacity', bid_range_mw, ramp_mw)
  from tests where grouped_by = 'type' and not has_fleet
),
shown_tests as (
  from tests semi join parts using (trade_date, test, grouped_by)
)
select
  area, interval_start, test, grouped_by, capitalised(part) as series,
  trade_date, 'supply' as layer, whole_sum(mw) as mw
from parts
semi join (from parts where mw <> 0) as drawn using (trade_date, test, grouped_by, part)
group by area, interval_start, trade_date, test, grouped_by, part
union all
select
  area, interval_start, test, grouped_by, 'Requirement', trade_date, 'requirement',
  if(test = 'capacity', capacity_requirement_mw, flexibility_requirement_mw)
from shown_tests
union all
select
  area, interval_start, test, grouped_by, 'Failed', trade_date, 'failed',
  if(test = 'capacity', capacity_requirement_mw, flexibility_requirement_mw)
from shown_tests
semi join (from final_failures where direction = 'up') using (area, interval_start, test)
union all
select
  area, interval_start, test, grouped_by, if(capacity_uncertainty, 'Without uncertainty', 'With uncertainty'),
  trade_date, 'other', if(capacity_uncertainty, without_uncertainty_mw, with_uncertainty_mw)
from shown_tests
join calendar using (interval_start, trade_date)
where test = 'capacity'
