-- The solved intervals that had conformance, under days = 'all'. If some of a market's fall on outlier days, the rest
-- come again under days = 'without outliers'.
with conformed as (
  select
    conformance_changes.*,
    clock_hour + 1 as hour_ending,
    trade_date in (select trade_date from excluded_days) as is_outlier
  from conformance_changes
  join calendar using (interval_start)
  where conformance_mw <> 0
)
select *, 'all' as days from conformed
union all
select *, 'without outliers' from conformed
where not is_outlier and market in (select market from conformed where is_outlier)
