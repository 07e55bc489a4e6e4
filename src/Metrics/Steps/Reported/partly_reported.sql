-- The intervals of the trade dates on which a run reported some outcomes but not all.
select area, run, interval_start from reported_runs join calendar using (trade_date) where not is_fully_reported
