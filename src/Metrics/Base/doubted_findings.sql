-- The findings that depend on a doubtful row of the period, or for some tables of the year before it too.
-- stored: no
with sources (findings, table_name, column_pattern, years_back) as (
  values
    (['failures', 'alerts', 'advisory', 'assistance', 'limits', 'reconciliation', 'study'], 'rse_tests', '', 0),
    (['change'], 'rse_tests', '', 1),
    (['what-ifs', 'reconciliation', 'additional-demand', 'coverage', 'study'], 'rse_inputs', '', 0),
    (['assistance'], 'assistance_optins', '', 0),
    (['assistance', 'limits'], 'markets', 'transfer|import_', 0),
    (['assistance'], 'markets', 'credit|bid_cap', 0),
    (['conformance'], 'markets', 'conformance', 0),
    (['what-ifs', 'additional-demand', 'demand'], 'markets', 'conformance|pump|loss', 0),
    (['study'], 'markets', '', 0),
    (['additional-demand', 'demand', 'study'], 'forecasts', 'load', 0),
    (['renewables'], 'forecasts', 'solar|wind', 0),
    (['coverage'], 'forecasts', '', 1),
    (['load-coverage'], 'forecasts', 'load', 1),
    (['study'], 'offers', '', 0),
    (['study'], 'resource_states', '', 0)
),
doubted as (
  select unnest(findings) as finding, area
  from sources
  join doubted_days using (table_name)
  cross join report_period
  where regexp_matches(column_name, column_pattern) and is_reported(doubted_days.area)
    and coalesce(trade_date between first_day - to_years(years_back) and last_day, true)
)
select distinct finding from doubted
where finding not in ('additional-demand', 'demand', 'study') or area is null or area in (select area from focus_area)
