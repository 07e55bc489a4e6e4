-- The days that the figures of bids and reruns show: the sample days that have offers. Days of highest conformance
-- that have offers make up the usual number, unless --days named a day with offers. Outlier days come last among those.
-- needs: nothing
with offered as (
  select distinct
    trade_date,
    trade_date in (select trade_date from sample_days) as is_sample,
    trade_date in (select trade_date from excluded_days) as is_outlier
  from (select distinct interval_start from offers where in_period(interval_start))
  join calendar using (interval_start)
),
ranked as (
  select *, row_number() over (order by is_sample desc, is_outlier, conformance_rank nulls last, trade_date) as place
  from offered
  left join focus_days using (trade_date)
)
select trade_date, is_sample
from ranked, method_settings
where is_sample or (place <= 2 * sample_days_each and not exists (from requested_days join offered using (trade_date)))
