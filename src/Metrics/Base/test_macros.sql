-- The run whose result counts.
create or replace temp macro is_final(run) as run = 'T-40';

-- Trends use the final run only, so advisory runs matter only within the period.
create or replace temp macro is_wanted_run(run, instant) as in_reach(instant) and (is_final(run) or in_period(instant));

-- A footprint above the sum shows that areas are missing from the data, so the benefit is unknown.
create or replace temp macro diversity_benefit(area_mw, footprint_mw, summed_mw) as case
  when area_mw = 0 then 0
  when footprint_mw <= summed_mw then exact(area_mw * (1 - footprint_mw / summed_mw)) end;

-- choices is the row of method_settings. Without an uncertainty, the tolerance in MW applies.
create or replace temp macro flexibility_tolerance(choices, uncertainty_mw) as
  greatest(
    choices.flexibility_tolerance_mw,
    exact(uncertainty_mw::double * choices.flexibility_tolerance_percent / 100));

create or replace temp macro failure_counts(choices, is_invalid) as not is_invalid or choices.invalid_failures = 'fail';
