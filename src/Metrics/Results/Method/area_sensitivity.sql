-- Each area's headlines under the other reading of each setting that can move them.
-- keys: area, headline, setting, other_reading
-- readings: each
-- works without: assistance, priced_what_if
with own as (from area_headlines where span = 'period')
select area, 'episodes' as headline, episodes as value from own
union all select area, 'failed_intervals', failure_intervals from own
union all select area, 'shortfall_mwh', shortfall_mwh from own
union all select area, 'added_mwh', added_mwh from assistance
union all select area, 'assistance_cost', cost from assistance
union all select area, 'surcharge_low', surcharge_low from priced_what_if
union all select area, 'surcharge_high', surcharge_high from priced_what_if
