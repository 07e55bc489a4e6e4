# How Explain gets from a row of a result back to raw rows.
#
# working: the rows that the result sums up. They are narrowed to those that agree with the row's keys, and kept as the
#          table `working`. The row itself is the table `explained`.
# inputs:  for each input table, the condition that picks its contributing rows. The table `nearby` has each
#          quarter hour from the one before a working row's hour to the end of a rerun's look-ahead.
#
# A result that is not listed is still explained, with every input row of the period that shares its keys.

- results: [failure_rates]
  working: from test_outcomes where run = 'T-40' and in_history(interval_start)
  inputs: &tests
    rse_tests: (area, interval_start, run, test, direction) in (select area, interval_start, run, test, direction from working)
    rse_inputs: (area, interval_start, run) in (select area, interval_start, run from working where recomputed)

- results: [failures_by_day, failures_by_hour]
  working: from test_outcomes where run = 'T-40' and in_period(interval_start)
  inputs: *tests

- results: [failure_changes]
  working: |
    select test_outcomes.* from test_outcomes join calendar using (interval_start), report_period
    where run = 'T-40' and (in_period(interval_start) or trade_date between year_before_first_day and year_before_last_day)
  inputs: *tests

- results: [failure_concurrence]
  working: from test_outcomes where run = 'T-40' and failed and in_period(interval_start)
  inputs: *tests

- results: [advisory_runs]
  working: |
    from test_outcomes where run <> 'T-75' and minute(interval_start) = 0 and in_period(interval_start)
    qualify bool_or(failed) over (partition by area, interval_start, direction)
  inputs: *tests

- results: [assistance, assistance_intervals]
  working: from assistance_intervals
  totals: [cost]
  inputs:
    assistance_optins: area in (select area from explained)
    rse_tests: &upward_tests run = 'T-40' and direction = 'up' and (area, interval_start) in (select area, quarter_hour(interval_start) from working)
    rse_inputs: &upward_stand_ins |
      run = 'T-40' and (area, interval_start) in (select area, interval_start from stand_in_outcomes where direction = 'up'
        intersect select area, quarter_hour(interval_start) from working)
    # A limit may rest on the limits before it, back to the start of a run of failures under opt-in.
    markets: &limit_transfers |
      market = 'RTD' and (area, quarter_hour(interval_start)) in (select area, quarter_hour(interval_start) from working)
        and (area, interval_start) in (select area, interval_start from failure_five_minutes)
      or market = 'FMM' and (area, interval_start) in (
        with recursive needed (area, interval_start, is_limit) as (
          select area, quarter_hour(interval_start), true from working
          union
          select limits.area, limits.last_start, coalesce(earlier.opted_in, false)
          from needed
          join failure_transfers as limits on is_limit and limits.direction = 'up' and (limits.area, limits.interval_start) = (needed.area, needed.interval_start)
          left join failure_transfers as earlier on earlier.direction = 'up' and (earlier.area, earlier.interval_start) = (limits.area, limits.last_start))
        select area, interval_start from needed)

- results: [import_limits, dynamic_import_limits, import_limit_levels]
  working: |
    select area, interval_start, base_transfer_mw, last_transfer_mw, limit_mw, import_capacity_mw, limit_source, transfer_mw, opted_in
    from upward_limits
  inputs:
    rse_tests: *upward_tests
    rse_inputs: *upward_stand_ins
    markets: *limit_transfers
    assistance_optins: area in (select area from working where opted_in)

- results: [assistance_periods]
  inputs:
    assistance_optins: |
      exists (from explained where explained.area = assistance_optins.area and assistance_optins.start_date <= explained.end_date
        and coalesce(assistance_optins.end_date, explained.end_date) >= explained.start_date)

- results: [market_deltas, market_delta_profile]
  working: from market_changes
  inputs: &both_markets
    forecasts: |
      (area, source, interval_start) in (select area, split_part(step, '-', 2), if(step = 'HASP-FMM', quarter_hour(interval_start), interval_start)
        from working where quantity <> 'transfer'
        union select area, split_part(step, '-', 1), quarter_hour(interval_start) from working where quantity <> 'transfer')
    markets: |
      (area, market, interval_start) in (select area, split_part(step, '-', 2), if(step = 'HASP-FMM', quarter_hour(interval_start), interval_start)
        from working where quantity in ('demand', 'transfer')
        union select area, split_part(step, '-', 1), quarter_hour(interval_start) from working where quantity in ('demand', 'transfer'))

- results: [demand_changes]
  working: select * exclude (transfer_mw, solar_mw, wind_mw), 'demand' as quantity from market_steps where demand_mw is not null
  inputs: *both_markets

- results: [demand_bridge]
  inputs:
    rse_inputs: run = 'T-40' and (area, interval_start) in (select area, interval_start from explained)
    forecasts: source in ('RSE', 'FMM') and (area, interval_start) in (select area, interval_start from explained)
    markets: market = 'FMM' and (area, interval_start) in (select area, interval_start from explained)

- results: [conformance, conformance_profile]
  working: select area, market, interval_start, conformance_mw, load_mw from market_demand where conformance_mw is not null
  inputs:
    markets: (area, market, interval_start) in (select area, market, interval_start from working)
    forecasts: (area, source, interval_start) in (select area, market, interval_start from working where conformance_mw <> 0)

- results: [limiter, limiter_summary]
  working: from limiter
  inputs:
    # The carry reaches back to the last feasible interval.
    markets: |
      (area, market, interval_start) in (
        with recursive needed (area, market, interval_start) as (
          select area, market, interval_start from working
          union select area, market, earlier_start from needed join infeasible_intervals using (area, market, interval_start))
        from needed)

- results: [reconciliation, reconciliation_differences]
  working: |
    select compared_tests.*, requirement_mw, available_mw, tolerance_mw
    from compared_tests left join recomputed_tests using (area, interval_start, run, test, direction)
  inputs: &recomputation
    rse_tests: (area, interval_start, run, test, direction) in (select area, interval_start, run, test, direction from working)
    # Other areas count where the diversity benefit has to be worked out.
    rse_inputs: |
      (area, interval_start, run) in (select area, interval_start, run from working)
      or (interval_start, run) in (select interval_start, run from rse_inputs semi join working using (area, interval_start, run)
        where diversity_up_mw + diversity_down_mw is null)
      or run = 'T-40' and demand_response_mw is not null and (area, interval_start) in (select area, before_hour(interval_start) from working)
    markets: market = 'FMM' and (area, interval_start) in (select area, interval_start from working union select area, before_hour(interval_start) from working)
    intertie_schedules: &intertie_sample |
      area in (select area from working)
      and interval_start between (select min(interval_start) - interval 5 month from working) and (select max(interval_start) from working)
    resources: area in (select area from working)
    resource_states: |
      (resource, interval_start) in (select resource, unnest([interval_start, before_hour(interval_start)]) from working join resources using (area))
    offers: (resource, interval_start) in (select resource, hour_of(interval_start) from working join resources using (area))

- results: [what_if_failures]
  working: select *, 'T-40' as run from what_if_tests where failed_after is not null
  inputs: *recomputation

- results: [event_tests]
  working: |
    select area, interval_start, run, test, direction, requirement_mw, available_mw, tolerance_mw, failed
    from recomputed_tests where run = 'T-40' and in_period(interval_start)
  inputs: *recomputation

- results: [uncertainty_adder]
  working: |
    select area, interval_start, run, test, direction, without_uncertainty_mw, uncertainty_mw, diversity_mw, available_mw
    from recomputed_tests where run = 'T-40' and test = 'capacity' and in_history(interval_start)
  inputs: *recomputation

- results: [intertie_adder]
  working: |
    select area, interval_start, intertie_up_mw, intertie_down_mw, sample_hours, absolute_low_mw, absolute_high_mw, relative_low, relative_high
    from (select area, interval_start, hour_start, month from calendar, area_directory where interval_start = hour_start and in_period(interval_start))
    left join intertie_uncertainty using (area, hour_start) left join intertie_percentiles using (area, month)
  inputs:
    intertie_schedules: *intertie_sample
    rse_inputs: run = 'T-40' and in_period(interval_start) and coalesce(intertie_up_mw, intertie_down_mw) is not null and area in (select area from explained)

- results: [event_capability]
  working: |
    select * replace (if(kind = 'generator', coalesce(lower(fuel), 'other'), kind) as fuel) from resource_capability
  totals: [bid_range_up_mw, ramp_up_mw]
  inputs: &resource_rows
    resources: resource in (select resource from working)
    resource_states: (resource, interval_start) in (select resource, unnest([interval_start, before_hour(interval_start)]) from working)
    offers: (resource, interval_start) in (select resource, hour_of(interval_start) from working)

- results: [event_transfers]
  working: from event_transfers
  inputs:
    rse_tests: *upward_tests
    markets: |
      (area, interval_start) in (select area, unnest([interval_start, quarter_hour(interval_start)]) from working) and market <> 'HASP'
      or market = 'FMM' and (area, interval_start) in (select area, last_start from upward_limits
        where (area, interval_start) in (select area, quarter_hour(interval_start) from working))

- results: [data_completeness]
  inputs:
    rse_tests: run = 'T-40' and in_period(interval_start) and ('rse_tests', test || ' ' || direction, area) in (select table_name, series, area from explained)
    rse_inputs: in_period(interval_start) and ('rse_inputs', run, area) in (select table_name, series, area from explained)
    forecasts: in_period(interval_start) and ('forecasts', source, area) in (select table_name, series, area from explained)
    markets: in_period(interval_start) and ('markets', market, area) in (select table_name, series, area from explained)
    intertie_schedules: in_period(interval_start) and ('intertie_schedules', area) in (select table_name, area from explained)

- results: [uncertainty_requirements, uncertainty_coverage, uncertainty_interval_coverage, uncertainty_scores, uncertainty_gaps]
  working: from uncertainty_methods
  inputs: &forecast_history
    # Samples, thresholds and calibration between them draw on every hour of up to a year and 45 days before.
    forecasts: |
      source in ('RSE', 'ADVISORY', 'RTD') and area in (select area from explained)
      and interval_start >= (select coalesce(min(interval_start), getvariable('period_start')) - interval 412 day from working)
      and interval_start < (select coalesce(max(interval_start) + interval 15 minute, getvariable('period_end')) from working)

- results: [uncertainty_thresholds, uncertainty_profile]
  working: |
    select uncertainty_directions.*, clock_hour + (interval_of_hour - 1) * 0.25 as hour_of_day
    from uncertainty_directions join calendar using (interval_start)
  inputs: *forecast_history

- results: [uncertainty_sources]
  working: select area, interval_start, source from uncertainty_bands
  inputs:
    forecasts: (area, source, interval_start) in (select area, source, interval_start from working)

- results: [conformance_counterfactual, rerun_benchmark]
  working: from conformance_runs
  inputs: &market_case
    # A case solves all areas together.
    forecasts: source in (select market from working) and interval_start in (from nearby)
    markets: (market in ('FMM', 'RTD') or market in (select market from working)) and quarter_hour(interval_start) in (from nearby)
    rse_tests: run = 'T-40' and failed is not false and interval_start in (from nearby)
    assistance_optins: "true"
    resources: "true"
    offers: interval_start in (select hour_of(instant) from nearby)
    resource_states: interval_start in (from nearby)
    ties: interval_start is null or interval_start in (from nearby)

- results: [conformance_by_fuel]
  working: |
    select rerun_levels.*, coalesce(lower(fuel), 'other') as fuel, benchmark_mw - without_conformance_mw as change_mw
    from rerun_levels join resources using (resource) where kind = 'generator'
  totals: [change_mw]
  inputs: *market_case

- results: [conformance_sweep]
  working: from conformance_sweep
  inputs: *market_case

- results: [rerun_fit]
  working: from rerun_comparisons
  inputs: *market_case

- results: [rerun_cases]
  working: from rerun_cases
  inputs: *market_case

- results: [conformance_effects]
  working: select *, if(conformance_mw > 0, 'up', 'down') as direction from conformed_intervals
  inputs: *market_case

- results: [induced_transfer_curves]
  working: |
    select intervals.* exclude (hour_ending) rename (conformance_mw as observed_conformance_mw), explained.hour_ending
    from conformed_intervals as intervals join explained on explained.hour_ending in (0, intervals.hour_ending)
  inputs: *market_case

- results: [lost_ramp]
  working: select *, 'FMM' as market from lost_ramp
  inputs: *market_case

- results: [lost_ramp_by_horizon]
  working: select *, 'FMM' as market from lost_ramp where conformance_mw > 0 and lost_mw is not null
  totals: [lost_mw, conformance_mw]
  inputs: *market_case

- results: [unrealised_transfers, unrealised_cases]
  working: |
    select area, interval_start, 'HASP' as market, solved, benchmark_transfer_mw, realised_transfer_mw
    from unrealised_transfers full join unrealised_cases using (area, interval_start)
  inputs: *market_case

- results: [monthly_distributions, monthly_histograms, hourly_distributions]
  working: select *, if(quantity = 'conformance', year::varchar, month) as span from binned_values
  inputs:
    markets: &shown_markets |
      (area, market, interval_start) in (select area, split_part(market, '-', -1), interval_start from working
        union select area, 'HASP', quarter_hour(interval_start) from working where market = 'HASP-RTD')
    forecasts: |
      (area, source, interval_start) in (select area, 'RTD', interval_start from working where market = 'HASP-RTD'
        union select area, 'HASP', quarter_hour(interval_start) from working where market = 'HASP-RTD')
    rse_inputs: &tested_load run = 'T-40' and (area, interval_start) in (select area, interval_start from working where market = 'RSE')

- results: [sample_day_markets]
  working: from sample_day_markets
  inputs:
    markets: *shown_markets
    forecasts: (area, source, interval_start) in (select area, market, interval_start from working)
    rse_inputs: *tested_load

- results: [sample_day_changes]
  working: from sample_day_changes
  inputs: *both_markets

- results: [transfer_agreement]
  working: from transfer_pairs
  inputs:
    markets: |
      (area, market, interval_start) in (select area, market, interval_start from working
        union select area, 'HASP', quarter_hour(interval_start) from working)

- results: [import_capability_binding]
  working: |
    select area, interval_start, run, transfer_capability_mw, diversity_mw, credit_mw
    from test_terms where run = 'T-40' and direction = 'up' and in_period(interval_start)
  inputs:
    rse_inputs: run = 'T-40' and interval_start in (select interval_start from working)

- results: [capacity_breakdown]
  working: select * replace (coalesce(lower(fuel), 'other') as fuel) from resource_capability where kind = 'generator'
  inputs: *resource_rows

- results: [intertie_bids, exports_against_transfers]
  working: select * exclude (band_order) from intertie_offers
  inputs:
    resources: resource in (select resource from working)
    offers: (resource, interval_start, segment) in (select resource, interval_start, segment from working)
    markets: market = 'RTD' and (area, hour_of(interval_start)) in (select area, interval_start from working)
