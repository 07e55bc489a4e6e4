-- What conformance added to the margin of each of the focus area's final tests, by the way in which it acts.
-- Capacity gains the hourly supply that HASP added. Flexibility gains that supply's change from the hour before, the
-- change in the ramp capability of other resources, and the changes in its discount and its undersupply.
-- The induced transfer uses up transfer capability and credit MW for MW. An area with no credit gains some only once
-- the transfer that it had the other way is gone: that is the opposite credit, else FMM's transfer minus its base.
with tested as (
  select *, if(direction = 'up', 1, -1) as sign, hour_of(interval_start) as hour_start
  from recomputed_tests
  where area = (select area from focus_area) and is_final(run) and in_period(interval_start) and failed is not null
),
opposed as (
  select area, interval_start, credit_up_mw, credit_down_mw, transfer_mw - base_transfer_mw as dynamic_mw
  from (select *, before_hour(interval_start) as start_at from rse_inputs where is_final(run)) as given
  left join (
    select area, interval_start as start_at, transfer_mw, base_transfer_mw from markets where market = 'FMM'
  ) using (area, start_at)
  where area = (select area from focus_area) and in_period(interval_start)
),
shifted as (
  select
    tested.*,
    start_changes.* exclude (area, interval_start),
    sign * (this_hour.counted_supply_mw - if(test = 'capacity', 0, hour_before.counted_supply_mw)) as hourly_effect_mw,
    sign * transfer_change_mw as freed_mw,
    coalesce(if(direction = 'up', credit_down_mw, credit_up_mw), larger(0, sign * dynamic_mw)) as other_way_mw,
    larger(0, credit_mw + freed_mw - if(credit_mw > 0 or freed_mw <= 0, 0, other_way_mw)) as credit_without_mw
  from tested
  join hourly_shifts as this_hour using (hour_start)
  left join hourly_shifts as hour_before on hour_before.hour_start = tested.hour_start - interval 1 hour
  left join start_changes using (area, interval_start)
  left join opposed using (area, interval_start)
)
select
  area,
  interval_start,
  test,
  direction,
  exact(available_mw + tolerance_mw - requirement_mw) as margin_mw,
  exact(hourly_effect_mw) as hourly_effect_mw,
  exact(case when test = 'capacity' then 0 when direction = 'up' then ramp_up_change_mw else ramp_down_change_mw end)
    as ramp_effect_mw,
  exact(if(test = 'capacity', 0,
    discount_mw - smaller(larger(0, transfer_capability_mw + freed_mw), diversity_mw + credit_without_mw)))
    as discount_effect_mw,
  exact(if(test = 'flexibility' and direction = 'up' and flexibility_undersupply,
    larger(0, undersupply_mw - undersupply_change_mw) - undersupply_mw, 0)) as undersupply_effect_mw
from shifted
