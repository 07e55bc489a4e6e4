-- The focus area's trade dates in the period, ranked by peak load, by peak HASP or FMM conformance, and by
-- upward failures. Equal peaks go to the higher daily average, then to the earlier day. A day without such data has no
-- rank.
-- needs: nothing
-- works without: failed_intervals
with observed as (
  select area, interval_start, load_mw, null as conformance_mw, false as failed from forecasts
  union all select area, interval_start, load_mw, null, false from rse_inputs
  union all select area, interval_start, null, conformance_mw, false from markets where market in ('HASP', 'FMM')
  union all select area, interval_start, null, null, true from failed_intervals where direction = 'up'
),
days as (
  select
    trade_date,
    max(load_mw) as peak_load_mw,
    avg(load_mw) as average_load_mw,
    max(conformance_mw) as peak_conformance_mw,
    avg(conformance_mw) as average_conformance_mw,
    how_many(failed) as upward_failures
  from observed
  join calendar using (interval_start)
  where in_period(interval_start) and area = (select area from focus_area)
  group by trade_date
)
select
  trade_date,
  peak_load_mw,
  peak_conformance_mw,
  upward_failures,
  case when peak_load_mw is not null then
    row_number() over (order by peak_load_mw desc nulls last, average_load_mw desc, trade_date) end as load_rank,
  case when peak_conformance_mw > 0 then
    row_number() over (order by peak_conformance_mw desc nulls last, average_conformance_mw desc, trade_date)
  end as conformance_rank,
  case when upward_failures > 0 then
    row_number() over (order by upward_failures desc, peak_load_mw desc nulls last, trade_date) end as failure_rank
from days
