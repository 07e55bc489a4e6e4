-- Reported tests whose outcome is known. A row failed if failed says so; without it, if shortfall_mw is above 0;
-- without that, if requirement_mw exceeds available_mw (for flexibility, by more than the tolerance).
-- A missing shortfall is requirement minus available.
-- A failure with room to spare, as when flexibility fails because capacity did, has no shortfall of its own.
-- A failure is invalid if the data says so, or if it is excluded.
-- stored: no
with judged as (
  select *, coalesce(failed, shortfall_mw > 0) as reported_failed
  from rse_tests
  where is_wanted_run(run, interval_start) and (failed is not null or shortfall_mw is not null)
  union all
  select
    unjudged_tests.*,
    coalesce(
      requirement_mw - available_mw > if(test = 'capacity', 0,
        flexibility_tolerance(choices, if(direction = 'up', uncertainty_up_mw, uncertainty_down_mw))),
      case when invalid then true end)
  from unjudged_tests
  left join rse_inputs using (area, interval_start, run)
  cross join method_settings as choices
)
select
  area,
  interval_start,
  run,
  test,
  direction,
  reported_failed,
  coalesce(invalid, false) or (reported_failed and excluded.area is not null) as invalid,
  case when reported_failed and coalesce(shortfall_mw, requirement_mw - available_mw) >= 0
    then coalesce(shortfall_mw, requirement_mw - available_mw) end as shortfall_mw,
  coalesce(shortfall_mw, requirement_mw - available_mw) < 0 as had_room
from judged
left join excluded_tests as excluded using (area, interval_start, test, direction)
where reported_failed is not null
