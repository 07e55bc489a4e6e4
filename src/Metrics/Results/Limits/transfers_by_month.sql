-- Net transfers into each area, for the 15 months up to the period's last day.
-- keys: area, market, month
-- needs: markets(transfer_mw)
select
  area,
  market,
  strftime(trade_date, '%Y-%m') as month,
  sum(known_transfers)::bigint as intervals,
  percent_of(sum(net_imports), intervals) as importing_percent,
  ratio(sum(summed_transfer_mw), intervals) as average_mw,
  covers_too_little_of_month(intervals * series_minutes(market) / 15, min(trade_date)) as is_partial
from daily_markets, report_period
where trade_date >= trend_first_day and known_transfers > 0
group by area, market, month
