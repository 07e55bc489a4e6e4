-- What keeps an interval from being rerun. A fault without a market holds for both.
with offer_faults as (
  select
    rerun_resources.interval_start,
    'Segment ' || segment || ' of ' || resource || case
      when mw is null then ' has no width.'
      when mw < 0 then ' has a negative width.'
      when price is null and priority = 'economic' then ' is economic but has no price.'
    end as reason
  from offers
  join (select *, hour_of(interval_start) as hour_start from rerun_resources) as rerun_resources using (resource)
  where offers.interval_start = hour_start and (mw is null or mw < 0 or price is null)
),
found (market, interval_start, reason) as (
  select market, interval_start, case
    when demand_mw is null then area || ' has no ' || market || ' load forecast.'
    when is_focus and conformance_mw is null then area || ' has no ' || market || ' conformance.'
    when limit_unknown then area || ' failed a test, and its transfer limit is unknown.'
  end
  from rerun_areas
  union all
  select null, interval_start, 'Resource ' || resource || case
    when area is null then ' has no area.'
    when kind is null then ' has no kind.'
    when limits_cross then ' has a minimum above its maximum.'
    when ramp_mw < 0 then ' has a negative ramp rate.'
  end
  from rerun_resources
  union all
  select 'FMM', interval_start, 'Resource ' || resource || ' is hourly but has no schedule.'
  from rerun_resources
  where hourly and schedule_mw is null
  union all
  select null, interval_start, 'The tie from ' || from_area || ' to ' || to_area || case
    when limit_mw is null then ' has no limit.'
    when limit_mw < 0 then ' has a negative limit.'
  end
  from rerun_ties
  union all
  select null, interval_start, reason from offer_faults
)
from found where reason is not null
