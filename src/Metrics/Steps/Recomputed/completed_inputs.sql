-- rse_inputs with each trade date's rules, and absent terms worked out where they can be:
-- base schedules, bid range and ramp come from the resources, and the intertie adder from intertie_schedules;
-- the diversity benefit is the area's uncertainty x (1 - the footprint's / the sum over areas), where that sum has
-- every area whose first and last trade dates in rse_inputs enclose the day;
-- undersupply is that of the last FMM interval before the hour, less its conformance;
-- credit and transfer capability come from transfers and ties, if the setting missing_transfer_terms says so.
-- works without: reported_runs, intertie_uncertainty, derived_transfer_terms, derived_undersupply
-- stored: no
with spans as (
  select pacific_clock(min(interval_start))::date as first_day, pacific_clock(max(interval_start))::date as last_day
  from rse_inputs
  group by area
),
expected as (
  select hour_start, count(*) as expected_areas
  from calendar_hours
  join spans on trade_date between first_day and last_day
  group by all
),
summed_uncertainty as (
  select *
  from (
    select
      interval_start,
      run,
      count(*) as summed_areas,
      whole_sum(uncertainty_up_mw) as up_mw,
      whole_sum(uncertainty_down_mw) as down_mw
    from rse_inputs
    where is_wanted_run(run, interval_start)
    group by all
  )
  semi join expected on expected.hour_start = hour_of(interval_start) and expected_areas = summed_areas
)
select
  given.* replace (
    coalesce(given.intertie_up_mw, adder.intertie_up_mw) as intertie_up_mw,
    coalesce(given.intertie_down_mw, adder.intertie_down_mw) as intertie_down_mw,
    coalesce(given.undersupply_mw, earlier.undersupply_mw) as undersupply_mw,
    coalesce(given.credit_up_mw, derived.credit_up_mw) as credit_up_mw,
    coalesce(given.credit_down_mw, derived.credit_down_mw) as credit_down_mw,
    coalesce(given.import_capability_mw, derived.import_capability_mw) as import_capability_mw,
    coalesce(given.export_capability_mw, derived.export_capability_mw) as export_capability_mw,
    coalesce(diversity_up_mw, diversity_benefit(uncertainty_up_mw, footprint_uncertainty_up_mw, summed.up_mw))
      as diversity_up_mw,
    coalesce(diversity_down_mw, diversity_benefit(uncertainty_down_mw, footprint_uncertainty_down_mw, summed.down_mw))
      as diversity_down_mw),
  coalesce(is_fully_reported, false) as is_fully_reported,
  capacity_uncertainty,
  capacity_intertie,
  flexibility_undersupply
from scheduled_inputs as given
join calendar using (interval_start)
left join reported_runs using (area, run, trade_date)
left join summed_uncertainty as summed using (interval_start, run)
left join intertie_uncertainty as adder using (area, hour_start)
left join derived_transfer_terms as derived using (area, hour_start)
left join derived_undersupply as earlier using (area, hour_start)
where is_wanted_run(run, interval_start)
