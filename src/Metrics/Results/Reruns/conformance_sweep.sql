-- Each case with 0%, 10% and so on to 100% of the focus area's conformance: its net transfer and price, and the
-- changes from the run at 0%. An unsolved case has no rows.
-- keys: area, market, interval_start, conformance_percent
select
  area,
  market,
  interval_start,
  swept.conformance_percent,
  exact(swept.conformance_mw) as conformance_mw,
  exact(swept.transfer_mw) as transfer_mw,
  exact(swept.price_per_mwh) as price_per_mwh,
  unnest(run_changes(swept, zeroed))
from sweep_runs as swept
join sweep_runs as zeroed using (market, interval_start)
cross join focus_area
where zeroed.conformance_percent = 0
