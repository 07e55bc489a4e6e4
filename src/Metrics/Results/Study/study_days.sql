-- The days that the study shows in detail: the sample days, and the days whose offers it draws. Peak conformance is the
-- highest in HASP or FMM.
-- keys: area, trade_date
-- needs: forecasts or markets or rse_inputs or rse_tests or offers
select
  area,
  trade_date,
  coalesce(reason, 'its offers') as reason,
  peak_load_mw,
  peak_conformance_mw,
  is_sample is not null as has_offers
from sample_days
full join offer_days using (trade_date)
left join focus_days using (trade_date)
cross join focus_area
