-- Load conformance, for the 15 months up to the period's last day.
-- keys: area, market, month
-- needs: markets(conformance_mw)
select
  area,
  market,
  strftime(trade_date, '%Y-%m') as month,
  sum(known_conformances)::bigint as intervals,
  percent_of(sum(adjustments), intervals) as adjusted_percent,
  ratio(sum(summed_conformance_mw), intervals) as average_mw,
  ratio(sum(summed_size_mw), intervals) as average_absolute_mw,
  covers_too_little_of_month(intervals * series_minutes(market) / 15, min(trade_date)) as is_partial
from daily_markets, report_period
where trade_date >= trend_first_day and known_conformances > 0
group by area, market, month
